:- module(hpsgc_why_completion,
          [ completion/6
          ]).
:- use_module(library(lists), [append/3, min_list/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(engine, [begin_derivation/0, conclude/1, impose/3, spanning_edge/5]).
:- use_module(pieces, [stretch/4]).
:- use_module(plans, [plan_gaps/2, tree_plan/2]).
:- use_module(trials, [bounded_findall/4]).

/** <module> How far a parse would get if one more edge had been built

The sentence is parsed again, with a single new word in place of the edge's. The grammar for this
is a module that inherits everything but that word's entry.
*/

%!  completion(+Grammar, +Words, +Start, +Edge, +Options, -Outcome) is det.
%
%   Outcome is reading(Gaps), for one with so many further empty categories, or short(Count) if the
%   largest phrase around Edge leaves out so many words.

completion(Grammar, Words, Start, edge(From, To, Node, Constraints, _), Options, Outcome) :-
    stretch(Words, 0, From, Before),
    length(Words, Length),
    stretch(Words, To, Length, After),
    append(Before, [[]|After], Shorter),
    length(Shorter, Count),
    extended(Grammar, Extended),
    b_setval(hpsgc_why_entry, Node-Constraints),
    Widest = widest(1),
    Watch = on_edge(hpsgc_why_completion:note_width(From, Widest)),
    bounded_findall(1_000_000, Gaps,
                    limit(5, ( begin_derivation,
                               spanning_edge(Extended, Shorter, [Watch|Options], Root, Tree),
                               impose(Grammar, Start, Root),
                               conclude(Grammar),
                               tree_plan(Tree, Plan),
                               plan_gaps(Plan, Gaps) )),
                    Found),
    (   min_list(Found, Fewest)
    ->  Outcome = reading(Fewest)
    ;   arg(1, Widest, Width),
        Missing is Count - Width,
        Outcome = short(Missing)
    ).

note_width(Position, Widest, Start, End, _, _) :-
    (   Start =< Position,
        Position < End
    ->  arg(1, Widest, Before),
        Width is max(Before, End - Start),
        nb_setarg(1, Widest, Width)
    ;   true
    ).

% The new word is [], which no sentence has, as it is not an atom.
extended(Grammar, Extended) :-
    atom_concat(Grammar, '_extended', Extended),
    (   current_module(Extended)
    ->  true
    ;   set_module(Extended:base(Grammar)),
        assertz(( Extended:lex([], Node, Constraints, none) :-
                      b_getval(hpsgc_why_entry, Node-Constraints) )),
        assertz(( Extended:lex(Word, Node, Constraints, Derivation) :-
                      Grammar:lex(Word, Node, Constraints, Derivation) ))
    ).
