:- module(hpsgc_shortfall,
          [ shortfall/3
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2]).
:- use_module(edges, [tree_words/2]).
:- use_module(target, [uncovered/3]).

/** <module> How far the generator got, when no sentence comes out
*/

%!  shortfall(+Target, +Edges, -Message) is det.

shortfall(Target, Edges, hpsgc(Message)) :-
    foldl(add_set, Edges, 0, Supplied),
    uncovered(Target, Supplied, Unsupplied),
    (   Unsupplied \== []
    ->  Message = unsupplied(Unsupplied)
    ;   largest_pieces(Edges, 0, Pieces),
        Message = unjoined(Pieces)
    ).

add_set(Edge, Set0, Set) :-
    arg(1, Edge, Own),
    Set is Set0 \/ Own.

largest_pieces(Edges, Taken, Pieces) :-
    (   aggregate_all(min(Rank, Set-Words),
                      ( member(edge(Set, _, Label, _, _), Edges),
                        Set =\= 0,
                        Set /\ Taken =:= 0,
                        tree_words(Label, Words),
                        length(Words, Length),
                        Rank is Length - 1000 * popcount(Set) ),
                      min(_, Best-Piece))
    ->  Pieces = [Piece|Rest],
        More is Taken \/ Best,
        largest_pieces(Edges, More, Rest)
    ;   Pieces = []
    ).

:- multifile prolog:message//1.

prolog:message(hpsgc(unsupplied(Names))) -->
    { atomic_list_concat(Names, ', ', Text) },
    [ 'no word or phrase supplies ~w with these arguments and properties'-[Text] ].
prolog:message(hpsgc(unjoined(Pieces))) -->
    { findall(Text, ( member(Words, Pieces), atomic_list_concat(Words, ' ', Text) ), Texts),
      atomic_list_concat(Texts, '] [', All)
    },
    (   { Pieces == [] }
    ->  [ 'the meaning has no relation, and no sentence is without one' ]
    ;   { Pieces = [_] }
    ->  [ 'a phrase has all the relations, but not the start symbol, index or scope: [~w]'-[All] ]
    ;   [ 'no sentence has all the relations; the largest pieces are [~w]'-[All] ]
    ).
