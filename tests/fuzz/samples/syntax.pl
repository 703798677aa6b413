% -*- coding: utf-8 -*-
:- op(200, xf, !!). :- op(1100, xfy, or). :- multifile if/2, fun/1.
empty sub []. /* a comment */ empty (a, b).
n(0'a, 0''', 0'\n, 0x1F, 16'FF, 1.5e3, -1, "a\"b", `c`, {a, b}, 'a\x41\\u00e4', [a|_]).
ბავშვი ---> (f:±, g: @m(X), h:a_ 中文, i: =\= X, mod:none).
r rule a ===> cat> (a | b), goal> p(Ärger).
p(X) :- ( q(X) -> r ; \+ (s(Y), t(Y)) or u ).
