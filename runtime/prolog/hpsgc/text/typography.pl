:- module(hpsgc_typography,
          [ retyped/4
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2, reverse/2]).

:- meta_predicate
    retyped(1, +, +, -).

:- encoding(utf8).

/** <module> Sentences from word processors and papers, typed again plainly

A token is taken apart into piece(Before, Word, After), each a list of codes. Before and After are
the marks around the word. Whatever the grammar knows as a word stays as the grammar spells it.
*/

%!  retyped(:IsKnown, +Depth, +Tokens, -Plain) is nondet.
%
%   Plain is a way to type Tokens, a list of atoms, on a typewriter. Those that drop less come
%   first. At the Depth `characters` each mark gives way to its plain form. At the Depth `marks`
%   quotation marks and judgements go, and at most one mark closes the sentence.

retyped(IsKnown, characters, Tokens, Plain) :-
    sure_marks(Sure),
    foldl(pieces(IsKnown, [single|Sure]), Tokens, Pieces, []),
    maplist(straight_token, Pieces, Plain).
retyped(IsKnown, marks, Tokens, Plain) :-
    sure_marks(Sure),
    foldl(pieces(IsKnown, Sure), Tokens, Pieces, []),
    (   plain_tokens(Pieces, Plain)
    ;   has_single_quotes(Pieces, IsKnown),
        foldl(pieces(IsKnown, [single|Sure]), Tokens, Unquoted, []),
        plain_tokens(Unquoted, Plain)
    ).

% A single quotation mark without its partner is an apostrophe, as in "the owls' nest".
sure_marks([double, opener, judgement, pause, ellipsis, stop, question, exclamation]).

has_single_quotes(Pieces, IsKnown) :-
    append(_, [piece(_, [First|Word], _)|Later], Pieces),
    mark(First, single),
    \+ is_word(IsKnown, [First|Word]),
    (   Rest = Word
    ;   member(piece(_, Rest, _), Later)
    ),
    reverse(Rest, Backwards),
    leading(is_mark, Backwards, Marks, _),
    has_class(Marks, single),
    !.

pieces(IsKnown, Classes, Token, Pieces0, Pieces) :-
    atom_codes(Token, Codes),
    (   known_piece(IsKnown, Classes, Codes, Piece)
    ->  Pieces0 = [Piece|Pieces]
    ;   parts(IsKnown, Classes, Codes, Parts)
    ->  foldl(pieces(IsKnown, Classes), Parts, Pieces0, Pieces)
    ;   exclude(is_invisible, Codes, Visible),
        around(Classes, Visible, Before, Core, After),
        straight(0'\', Core, Word),
        (   Visible == []
        ->  Pieces0 = Pieces
        ;   Pieces0 = [piece(Before, Word, After)|Pieces]
        )
    ).

% A space of no width may also be a mere hint at where to break a word.
parts(IsKnown, Classes, Codes, Parts) :-
    member(Class, [space, break]),
    has_class(Codes, Class),
    !,
    characters(Class, Separators),
    split_string(Codes, Separators, "", Parts),
    (   Class == space
    ->  true
    ;   member(Part, Parts),
        atom_codes(Part, Own),
        known_piece(IsKnown, Classes, Own, _)
    ->  true
    ).

% A word of the grammar may begin or end in a few marks, as "'tis" and "etc." do.
known_piece(IsKnown, Classes, Codes, piece(Before, Word, After)) :-
    around(Classes, Codes, Front, Core, Back),
    reverse(Front, Inwards),
    few_first(Inwards, Reversed, Outwards),
    reverse(Reversed, Opening),
    few_first(Back, Closing, After),
    append([Opening, Core, Closing], Typed),
    (   Core == []
    ->  Outwards-After == []-[]
    ;   true
    ),
    spelling(Typed, Word),
    is_word(IsKnown, Word),
    !,
    reverse(Outwards, Before).

few_first(List, Few, Rest) :-
    member(Few, [[_, _, _], [_, _], [_], []]),
    append(Few, Rest, List).

spelling(Typed, Typed).
spelling(Typed, Word) :-
    exclude(is_invisible, Typed, Visible),
    (   Word = Visible
    ;   member(Apostrophe, `'’ʼ`),
        straight(Apostrophe, Visible, Word)
    ),
    Word \== Typed.

is_word(IsKnown, Codes) :-
    atom_codes(Word, Codes),
    (   call(IsKnown, Word)
    ->  true
    ;   downcase_atom(Word, Lower),
        call(IsKnown, Lower)
    ).

% Marks alone count as coming after the word before them.
around(Classes, Codes, Before, Core, After) :-
    reverse(Codes, Backwards),
    leading(is_outside(Classes), Backwards, Last, Rest),
    reverse(Last, After),
    reverse(Rest, Front),
    leading(is_outside(Classes), Front, Before, Core).

is_outside(Classes, Code) :-
    (   is_invisible(Code)
    ->  true
    ;   mark(Code, Class),
        memberchk(Class, Classes)
    ->  true
    ).

:- meta_predicate leading(1, +, -, -).

leading(Test, [Code|Codes], [Code|Leading], Rest) :-
    call(Test, Code),
    !,
    leading(Test, Codes, Leading, Rest).
leading(_, Rest, [], Rest).

straight_token(piece(Before, Word, After), Token) :-
    maplist(straight_marks, [Before, After], [Front, Back]),
    append([Front, Word, Back], Codes),
    atom_codes(Token, Codes).

straight_marks(Marks, Codes) :-
    exclude(is_invisible, Marks, Visible),
    straight(0'\', Visible, Codes).

straight(Apostrophe, Codes, Plain) :-
    maplist(plain_form(Apostrophe), Codes, Forms),
    append(Forms, Plain).

plain_form(Apostrophe, Code, Form) :-
    (   mark(Code, single)
    ->  Form = [Apostrophe]
    ;   stands_for(Characters, Plain),
        memberchk(Code, Characters)
    ->  Form = Plain
    ;   mark(Code, Class),
        plain_mark(Class, Plain)
    ->  Form = Plain
    ;   Form = [Code]
    ).

plain_tokens(Pieces, Tokens) :-
    without_judgement(Pieces, Sentence),
    joined(Sentence, Words),
    words_tokens(Words, Tokens).

% A star anywhere else says that a word may not stand there, which no count can express.
without_judgement([piece(_, [], _)|Pieces], Sentence) :-
    !,
    without_judgement(Pieces, Sentence).
without_judgement([piece(_, Word, After)|Pieces], [piece([], Word, After)|Pieces]).

joined([], []).
joined([piece(Before, Word, After), piece(_, [], Marks)|Pieces], Words) :-
    \+ has_class(Marks, judgement),
    !,
    append(Marks, After, Both),
    joined([piece(Before, Word, Both)|Pieces], Words).
joined([Piece|Pieces], [Piece|Words]) :-
    joined(Pieces, Words).

words_tokens([], []).
words_tokens([piece(Before, Word, After)|Pieces], [Token|Tokens]) :-
    include(stays_before, Before, Front),
    include(is_of(judgement), After, Stars),
    (   Pieces == []
    ->  closing_mark(After, Mark)
    ;   inner_mark(After, Mark)
    ),
    append([Front, Word, Stars, Mark], Codes),
    atom_codes(Token, Codes),
    words_tokens(Pieces, Tokens).

stays_before(Code) :-
    mark(Code, Class),
    \+ memberchk(Class, [single, double, opener, ellipsis]).

closing_mark(Marks, Mark) :-
    (   member(Class-Mark, [question-`?`, exclamation-`!`, stop-`.`, ellipsis-`.`]),
        has_class(Marks, Class)
    ->  true
    ;   inner_mark(Marks, Mark)
    ).

% An end within the line stays, as two sentences are not one.
inner_mark(Marks, Mark) :-
    (   member(Class, [question, exclamation, stop, pause]),
        include(is_of(Class), Marks, [Code|More]),
        \+ ( Class == stop, More = [_, _|_] )
    ->  straight(0'\', [Code], Mark)
    ;   Mark = []
    ).

has_class(Codes, Class) :-
    member(Code, Codes),
    mark(Code, Class),
    !.

is_of(Class, Code) :-
    mark(Code, Class).

is_mark(Code) :-
    mark(Code, _).

is_invisible(Code) :-
    mark(Code, Class),
    memberchk(Class, [break, invisible]).

characters(space, "\n\v\f\r\u0085\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\c
                   \u2009\u200A\u2028\u2029\u202F\u205F").
characters(break, "\u200B").
characters(invisible, "\u00AD\u034F\u061C\u180E\u200C\u200D\u200E\u200F\u202A\u202B\u202C\u202D\c
                       \u202E\u2060\u2066\u2067\u2068\u2069\uFE0E\uFE0F\uFEFF").
characters(single, "'`´‘’‚‛ʼ′＇").
characters(double, "\"“”„‟«»‹›″⹂〝〞〟＂「」『』｢｣《》〈〉﹁﹂﹃﹄❝❞").
characters(opener, "¿¡").
characters(judgement, "*∗＊⁎#%").
characters(pause, ",;:，、；：،؛፣·").
characters(ellipsis, "…⋯‥").
characters(stop, ".。．｡।॥۔։።။។").
characters(question, "?？؟፧‽⁇⁈⁉").
characters(exclamation, "!！‼").

plain_mark(double, `"`).
plain_mark(pause, `,`).
plain_mark(ellipsis, `...`).
plain_mark(stop, `.`).
plain_mark(question, `?`).
plain_mark(exclamation, `!`).

stands_for(`;；؛`, `;`).
stands_for(`:：`, `:`).
stands_for(`·`, `·`).
stands_for(`‐‑`, `-`).
stands_for(`ﬀ`, `ff`).
stands_for(`ﬁ`, `fi`).
stands_for(`ﬂ`, `fl`).
stands_for(`ﬃ`, `ffi`).
stands_for(`ﬄ`, `ffl`).

term_expansion(marks, Facts) :-
    findall(mark(Code, Class),
            ( characters(Class, Text), string_codes(Text, Codes), member(Code, Codes) ),
            Facts).

% mark(Code, Class), for a look-up by the code.
marks.
