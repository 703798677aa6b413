:- module(hpsgc_accents,
          [ word_as_typed/3
          ]).

/** <module> Accents as the grammar has typed them

Within hpsgc a letter and its accent are one character where Unicode has one. Other tools compare
byte by byte, so a word that goes out is spelt as its stem and affixes are in the grammar's files.
*/

%!  word_as_typed(+Grammar, +Word, -Typed) is det.

word_as_typed(Grammar, Word, Typed) :-
    (   atom(Word),
        Grammar:setting(as_typed, _)
    ->  pieces(Word, Grammar, Pieces),
        atomic_list_concat(Pieces, Typed)
    ;   Typed = Word
    ).

% The longest piece that the grammar has typed otherwise goes first.
pieces('', _, []) :-
    !.
pieces(Word, Grammar, [Typed|Pieces]) :-
    (   atom_length(Word, Length),
        between(0, Length, Left),
        sub_atom(Word, 0, _, Left, Piece),
        Grammar:setting(as_typed, Piece-Typed)
    ->  true
    ;   sub_atom(Word, 0, 1, Left, Typed)
    ),
    sub_atom(Word, _, Left, 0, Rest),
    pieces(Rest, Grammar, Pieces).
