% The grammar of the saved runs in this folder. They are never saved again: every later release
% must read them, and find no difference.

bot sub [sign, number, bag].
  sign sub [word, phrase] intro [num:number, form:bot, extra:bot].
    phrase intro [left:sign, parts:bag].
  number sub [one, many].
  bag intro [items:set_of(sign)].

owl   ---> (word, num:one, form:(a_ 'Eule "ü"')).
owls  ---> (word, num:many, form:(a_ pair(X, Y)), extra:(a_ pair(Y, X))).
hoot  ---> (word, extra:(Self, sign, extra:Self)).

join rule (phrase, num:N, left:Left, parts:items:Set)
===> cat> (Left, sign, num:N), cat> (Right, sign, num:N),
     goal> (element(Left, Set), element(Right, Set), element((word, num:many), Set)).

t(1, "owl hoot", bot, 1, 'sharing, a cycle and a set').
t(2, "owls", word, 1, 'atoms with variables').
t(3, "owls hoot hoot", phrase, 2, 'two trees').
t(4, "owl owls", bot, 0, 'no reading').
