:- module(hpsgc_covering,
          [ covered/1
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [member/2]).
:- use_module('../nodes/hierarchy', [appropriate/3, subsumes_type/3]).
:- use_module('../nodes/nodes', [add_type/3, node_type/3, node_type/4, raise/3, value/4]).
:- use_module('../nodes/suspension', [suspend/3]).

:- meta_predicate
    covered(:).

/** <module> Subtype covering while parsing

A node's values must fit one of the species of its type. If only one combination is left, the
values are narrowed to it, though the node keeps its type. A type with a single subtype is taken
to have objects of its own, as grammar writers use such a branch to say just that.
*/

%!  covered(:Node) is nondet.

covered(Grammar:Node) :-
    review(_, Grammar, Node).

review(Done, _, _) :-
    nonvar(Done),
    !.
review(Done, Grammar, Node) :-
    node_type(Grammar, Node, Type, Open),
    appropriate(Grammar, Type, Pairs),
    maplist(pair_value(Grammar, Node), Pairs, Values),
    combinations(Grammar, Type, All),
    (   member(Combination, All),
        maplist(has_type(Grammar), Combination, Values)
    ->  Done = done
    ;   include(fits(Grammar, Values), All, Fitting),
        (   Fitting = [Only]
        ->  Done = done,
            maplist(add_type(Grammar), Only, Values)
        ;   Fitting = [_, _|_],
            foldl(open_variables(Grammar), Values, [Open], Variables0),
            term_variables(Variables0, Variables),
            maplist(watch(Done, Grammar, Node), Variables)
        )
    ).

pair_value(Grammar, Node, Feature:_, Value) :-
    value(Grammar, Feature, Node, Value).

has_type(Grammar, Type, Node) :-
    node_type(Grammar, Node, Now),
    subsumes_type(Grammar, Type, Now).

fits(Grammar, Values, Combination) :-
    \+ \+ maplist(raise(Grammar), Combination, Values).

open_variables(Grammar, Value, Variables, [Open|Variables]) :-
    node_type(Grammar, Value, _, Open).

watch(Done, Grammar, Node, Variable) :-
    suspend(Variable, Done, hpsgc_covering:review(Done, Grammar, Node)).

% The different lists of value types that the species of Type allow for the features of Type.
combinations(Grammar, Type, Combinations) :-
    Grammar:known_combinations(Type, Combinations),
    !.
combinations(Grammar, Type, Combinations) :-
    appropriate(Grammar, Type, Pairs),
    Grammar:type(Type, _, _, Subtypes),
    (   Subtypes = [_, _|_]
    ->  findall(Combination, subtype_combination(Grammar, Subtypes, Pairs, Combination), All),
        sort(All, Combinations)
    ;   maplist(value_in(Pairs), Pairs, Own),
        Combinations = [Own]
    ),
    assertz(Grammar:known_combinations(Type, Combinations)).

subtype_combination(Grammar, Subtypes, Pairs, Combination) :-
    member(Subtype, Subtypes),
    appropriate(Grammar, Subtype, Wider),
    combinations(Grammar, Subtype, Combinations),
    member(Longer, Combinations),
    maplist(with_value, Wider, Longer, Restricted),
    maplist(value_in(Restricted), Pairs, Combination).

with_value(Feature:_, Value, Feature:Value).

value_in(Pairs, Feature:_, Value) :-
    memberchk(Feature:Value, Pairs).
