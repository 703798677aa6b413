:- module(hpsgc_morphs,
          [ morph/3,
            morphed/3
          ]).
:- use_module(library(lists), [append/3]).

/** <module> The spelling changes of lexical rules

A template is becomes(From, To, Condition). A pattern is a list of pieces: atoms, lists of
characters, and variables for such lists.
*/

%!  morph(+Templates, +Word0, -Word) is nondet.
%
%   Templates is Module:List, with the module in which conditions run. The first template that
%   fits is taken. As in ALE, the last alone may split the word in several ways.

morph(Module:Templates, Word0, Word) :-
    atom_chars(Word0, Characters0),
    first_template(Templates, Module, Characters0, Characters),
    atomic_list_concat(Characters, Word).

first_template([Template|Templates], Module, Characters0, Characters) :-
    (   Templates == []
    ->  rewrite(Template, Module, Characters0, Characters)
    ;   rewrite(Template, Module, Characters0, Rewritten)
    ->  Characters = Rewritten
    ;   first_template(Templates, Module, Characters0, Characters)
    ).

rewrite(becomes(From, To, Condition), Module, Characters0, Characters) :-
    spells(From, Characters0),
    call(Module:Condition),
    spells(To, Characters).

spells([Piece|Pieces], Characters) :-
    piece_characters(Piece, Own),
    (   Pieces == []
    ->  Characters = Own
    ;   append(Own, Rest, Characters),
        spells(Pieces, Rest)
    ).

piece_characters(Piece, Characters) :-
    (   atomic(Piece),
        Piece \== []
    ->  atom_chars(Piece, Characters)
    ;   Characters = Piece
    ).

%!  morphed(+Template, +Word0, +Word) is semidet.
%
%   The patterns of Template fit the two words.

morphed(becomes(From, To, _), Word0, Word) :-
    atom_chars(Word0, Characters0),
    atom_chars(Word, Characters),
    once(( spells(From, Characters0), spells(To, Characters) )).
