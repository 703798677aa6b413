:- module(hpsgc_morphs,
          [ morph/4,
            spells/2
          ]).
:- use_module(library(lists), [append/3]).

/** <module> The spelling changes of lexical rules

A template is becomes(From, To, Condition). A pattern is a list of pieces: atoms, lists of
characters, and variables for such lists.
*/

%!  morph(+Templates, +Word0, -Word, -Change) is nondet.
%
%   Templates is Module:List, with the module in which conditions run. The first template that
%   fits is taken. As in ALE, the last alone may split the word in several ways. Change is
%   became(From, To), with the pieces of that template as atoms, joined by commas.

morph(Module:Templates, Word0, Word, became(From, To)) :-
    atom_chars(Word0, Characters0),
    first_template(Templates, Module, Characters0, Characters, becomes(Pieces0, Pieces, _)),
    atomic_list_concat(Characters, Word),
    joined(Pieces0, From),
    joined(Pieces, To).

first_template([Template|Templates], Module, Characters0, Characters, Taken) :-
    (   Templates == []
    ->  rewrite(Template, Module, Characters0, Characters),
        Taken = Template
    ;   rewrite(Template, Module, Characters0, Rewritten)
    ->  Characters = Rewritten,
        Taken = Template
    ;   first_template(Templates, Module, Characters0, Characters, Taken)
    ).

joined([Piece|Pieces], Joined) :-
    (   is_list(Piece)
    ->  atomic_list_concat(Piece, Atom)
    ;   Atom = Piece
    ),
    (   Pieces == []
    ->  Joined = Atom
    ;   Joined = (Atom, Rest),
        joined(Pieces, Rest)
    ).

rewrite(becomes(From, To, Condition), Module, Characters0, Characters) :-
    spells(From, Characters0),
    call(Module:Condition),
    spells(To, Characters).

%!  spells(+Pattern, ?Characters) is nondet.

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
