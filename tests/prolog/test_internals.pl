:- module(test_internals, []).
:- use_module(library(plunit)).
:- use_module('../../runtime/prolog/hpsgc/system/internals', []).
:- use_module('../../runtime/prolog/hpsgc/system/portable', []).

/** <module> SWI-Prolog's private predicates and their stand-ins do the same
*/

way(hpsgc_internals).
way(hpsgc_portable).

keep_all(Way, Terms) :-
    \+ ( member(Term, Terms), Way:keep(Term) ).

:- begin_tests(internals).

test(a_bag_gives_its_terms_in_order_and_is_then_empty,
     [forall(way(Way)), true(Taken == [[a, b], [], [c]])]) :-
    Taken = [First, Second, Third],
    with(Way, ( keep_all(Way, [a, b]), Way:take_kept(First), Way:take_kept(Second),
                keep_all(Way, [c]), Way:take_kept(Third) )).

test(an_inner_bag_is_apart, [forall(way(Way)), true(Inner-Outer == [b]-[a, c])]) :-
    with(Way, ( keep_all(Way, [a]),
                with(Way, ( keep_all(Way, [b]), Way:take_kept(Inner) )),
                keep_all(Way, [c]),
                Way:take_kept(Outer) )).

test(a_bag_copies_sharing_and_attributes, [forall(way(Way)), true(Value == 1)]) :-
    put_attr(Variable, test_internals, 1),
    with(Way, ( keep_all(Way, [Variable-Variable]), Way:take_kept([Copy-Same]) )),
    Copy == Same,
    Copy \== Variable,
    get_attr(Copy, test_internals, Value).

test(a_cycle_becomes_an_equation, [forall(way(Way)), true(Skeleton =@= Original)]) :-
    Cycle = f(Cycle, _),
    duplicate_term(g(Cycle, Cycle), Original),
    Way:factorized(g(Cycle, Cycle), Skeleton, Equations),
    acyclic_term(Skeleton-Equations),
    maplist(call, Equations).

test(only_a_modules_own_predicates_count, [forall(way(Way)), true(Own == [empty/1, full/0])]) :-
    dynamic([sample:empty/1, sample:full/0]),
    assertz(sample:full),
    sample:use_module(library(lists), [append/3]),
    findall(Predicate, Way:own_predicate(sample, Predicate), Found),
    msort(Found, Own),
    Way:defines(sample, full/0),
    \+ Way:defines(sample, empty/1),
    \+ Way:defines(sample, missing/2).

with(Way, Goal) :-
    context_module(Here),
    Way:with_bag(Here:Goal).

:- end_tests(internals).
