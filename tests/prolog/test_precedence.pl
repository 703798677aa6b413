:- module(test_precedence, []).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, nth1/3]).
:- use_module(library(plunit)).
:- use_module('../../runtime/prolog/precedence').

/** <module> The precedence library on plain variables

plunit reports a test that leaves a choice point, so each test also checks
determinism.
*/

elements(Xs, Set) :-
    maplist(element_of(Set), Xs).

element_of(Set, X) :-
    element(X, Set).

% Each linear order of Set, as positions in Nodes.
orders(Set, Nodes, Orders) :-
    findall(Order, (linearize(Set, List), maplist(position(Nodes), List, Order)), Found),
    msort(Found, Orders).

position(Nodes, X, Position) :-
    nth1(Position, Nodes, Node),
    Node == X,
    !.

in_order(Nodes, X, Y) :-
    position(Nodes, X, I),
    position(Nodes, Y, J),
    I < J.

% Log is a list with an open end.
log(Log, Entry) :-
    (   var(Log)
    ->  Log = [Entry|_]
    ;   Log = [_|Rest],
        log(Rest, Entry)
    ).

log_pair(Log, X, Y) :-
    log(Log, X-Y).

logged(Log, Sorted) :-
    once(append(Entries, [], Log)),
    msort(Entries, Sorted).

shows(Term, Expected) :-
    copy_term(Term, Copy, Qualified),
    copy_term_nat(Term-Expected, Copy-Wanted),
    maplist(unqualified, Qualified, Goals),
    msort(Goals, SortedGoals),
    msort(Wanted, SortedWanted),
    SortedGoals == SortedWanted.

unqualified(precedence:Goal, Goal).

:- begin_tests(precedence_order).

test(precedence_is_irreflexive, fail) :-
    precedes(A, A).
test(a_strict_cycle_fails, fail) :-
    precedes(A, B), precedes_or_equals(B, C), precedes_or_equals(C, A).
test(a_weak_cycle_unifies, A-B == C-C) :-
    precedes_or_equals(A, B), precedes_or_equals(B, C), precedes_or_equals(C, A).
test(ordered_nodes_do_not_unify, fail) :-
    precedes(A, B), precedes(B, C), A = C.
test(unifying_ends_collapses_a_weak_path, B == A) :-
    precedes_or_equals(A, B), precedes_or_equals(B, C), A = C.
test(unifying_nodes_joins_their_paths) :-
    precedes(A, B), precedes(C, D), B = C,
    relation_status(precedes(A, D), entailed).
test(simultaneous_unifications_close_a_cycle, fail) :-
    precedes(A, B), precedes(C, D), A-B = D-C.
test(named_orders_are_independent) :-
    precedes(surface, A, B), precedes(scope, B, A),
    relation_status(precedes(A, B), open).
test(a_collapse_in_one_order_reaches_another, fail) :-
    precedes(scope, A, B), precedes_or_equals(A, B), precedes_or_equals(B, A).
test(backtracking_undoes_a_constraint) :-
    precedes(A, C), precedes(B, C), \+ \+ precedes(A, B), precedes(B, A).
test(a_constant_cannot_be_ordered, error(type_error(orderable, a))) :-
    precedes(_, a).
test(an_ordered_node_cannot_become_a_constant, error(type_error(orderable, f(_)))) :-
    precedes(A, _), A = f(_).
test(an_order_is_named_by_an_atom, error(instantiation_error)) :-
    precedes(_, _, _).

test(a_node_has_one_successor, B == C) :-
    immediately_precedes(A, B), immediately_precedes(A, C).
test(a_node_has_one_predecessor, A == B) :-
    immediately_precedes(A, C), immediately_precedes(B, C).
test(nothing_stands_between_neighbours, fail) :-
    precedes(A, X), precedes(X, B), immediately_precedes(A, B).
test(a_node_squeezed_against_a_neighbour_is_that_neighbour, X == B) :-
    immediately_precedes(A, B), precedes(A, X), precedes_or_equals(X, B).
test(unifying_nodes_zips_their_chains, A-C == X-Z) :-
    immediately_precedes(A, B), immediately_precedes(B, C),
    immediately_precedes(X, Y), immediately_precedes(Y, Z),
    B = Y.
test(chains_keep_in_step) :-
    immediately_precedes(A, B), immediately_precedes(X, Y), precedes(A, X),
    relation_status(precedes(B, Y), entailed).

:- end_tests(precedence_order).

:- begin_tests(precedence_sets).

test(an_unconstrained_set_is_empty_and_open) :-
    set_members(S, [], open), \+ attvar(S).
test(members_are_listed_once_oldest_first, Members == [A, b, C]) :-
    elements([A, b, A, C, b, D], S), D = A, set_members(S, Members, open).
test(a_set_is_not_a_constant, error(type_error(set, []))) :-
    element(_, S), S = [].
test(only_absorbs_earlier_and_later_members, A-B == X-X) :-
    element(A, S), only(X, S), element(B, S), set_members(S, [_], closed).
test(only_rejects_another_constant, fail) :-
    only(a, S), element(b, S).
test(only_bounds_a_subset, A == X) :-
    included(S, T), only(X, T), element(A, S).
test(inclusion_passes_members_upwards, Members-Below == [a, c, b]-[a, b]) :-
    element(a, S), included(S, T), included(T, U), element(c, U), element(b, S),
    set_members(U, Members, _), set_members(S, Below, _).
test(inclusion_may_be_cyclic, Members == [a]) :-
    included(S, T), included(T, S), element(a, S), set_members(T, Members, _).
test(domain_precedence_reaches_later_members) :-
    element(A, S), all_precede(S, T), element(B, T), element(C, S),
    relation_status((precedes(A, B), precedes(C, B)), entailed).
test(domain_precedence_does_not_cross_an_empty_set) :-
    all_precede(S, T), all_precede(T, U), element(A, S), element(A, U).
test(weak_domain_precedence_lets_sets_share_one_member, A == B) :-
    all_precede_or_equal(S, T), elements([A, B], S), elements([A, B], T).
test(domain_precedence_rejects_a_constant, error(type_error(orderable, a))) :-
    all_precede(S, T), element(a, S), element(_, T).
test(nothing_precedes_the_first_member, fail) :-
    first(A, S), precedes(B, A), element(B, S).
test(a_set_has_one_first_member, A == B) :-
    first(A, S), first(B, S).
test(unifying_sets_crosses_members_with_rules) :-
    element(A, S1), all_precede(S2, T1), element(B, T2),
    S1-T1 = S2-T2,
    relation_status(precedes(A, B), entailed).

test(for_members_meets_each_member_once, Seen == [a, b]) :-
    element(a, S), for_members(S, log(Log)), elements([b, a], S), logged(Log, Seen).
test(an_equal_closure_is_dropped, Seen == [a, b]) :-
    element(a, S), for_members(S, log(Log)), for_members(S, log(Log)),
    for_members(T, log(Log)), element(b, T), S = T,
    logged(Log, Seen).
test(merged_sets_meet_each_pair_once, Seen == [a-b, a-c, b-a, b-c, c-a, c-b]) :-
    for_member_pairs(S, log_pair(Log)), for_member_pairs(T, log_pair(Log)),
    elements([a, b], S), elements([b, c], T), S = T,
    logged(Log, Seen).
test(for_pairs_renames_only_the_pair, Seen == [a-b, b-a]) :-
    for_pairs(X, Y, S, log(Log, X-Y)), elements([a, b], S),
    var(X), var(Y), logged(Log, Seen).
test(for_pairs_needs_two_variables, error(domain_error(distinct_variables, _))) :-
    for_pairs(X, X, _, true).

:- end_tests(precedence_sets).

:- begin_tests(precedence_linearize).

test(the_empty_set_has_one_order, all(List == [[]])) :-
    linearize(_, List).
test(every_allowed_order_comes_once, Orders == [[1,2,3], [1,3,2], [3,1,2]]) :-
    elements([A, B, C], S), precedes(A, B), orders(S, [A, B, C], Orders).
test(neighbours_stay_together, Orders == [[1,2,3], [3,1,2]]) :-
    elements([A, B, C], S), immediately_precedes(A, B), orders(S, [A, B, C], Orders).
test(a_member_may_be_a_link_in_a_chain, Orders == [[1,2,3], [1,3,2], [3,1,2]]) :-
    elements([A, B, C], S), immediately_precedes(A, N), immediately_precedes(N, B),
    orders(S, [A, B, C], Orders).
test(a_member_caught_in_a_chain_must_fit_a_link, Orders == [[1,2,3], [3,1,2]]) :-
    elements([A, B, C], S), dif(C, M), dif(C, N),
    immediately_precedes(A, M), immediately_precedes(M, N), immediately_precedes(N, B),
    orders(S, [A, B, C], Orders).
test(distinct_members_stay_distinct, Orders == [[1,2]]) :-
    elements([A, B], S), precedes_or_equals(A, B), orders(S, [A, B], Orders).
test(the_order_is_imposed, fail) :-
    elements([A, B], S), linearize(S, [A, B]), precedes(B, A).
test(a_list_that_repeats_a_member_fails, fail) :-
    elements([A, _], S), linearize(S, [A, A]).
test(a_known_list_needs_no_search, nondet) :-
    length(Nodes, 40), elements(Nodes, S), linearize(S, Nodes).
test(a_misplaced_last_item_needs_no_search, fail) :-
    length(Nodes, 40), elements([A, B|Nodes], S), precedes(A, B),
    length(Front, 41), append(Front, [A], List), linearize(S, List).
test(guards_prune_the_search, Count == 1) :-
    length(Nodes, 12), elements(Nodes, S),
    for_pairs(X, Y, S, guard(precedes(X, Y), in_order(Nodes, X, Y), true)),
    aggregate_all(count, linearize(S, _), Count).
test(a_constant_member_cannot_be_placed, error(type_error(orderable, a))) :-
    element(a, S), linearize(S, _).
test(a_closed_set_can_be_linearized_in_another_order, Count == 4) :-
    elements([_, _], S),
    aggregate_all(count, (linearize(S, _), linearize(scope, S, _)), Count).
test(a_late_element_waits_for_a_single_candidate, [nondet, X == B]) :-
    elements([A, B], S), linearize(S, [A, B]), element(X, S),
    X \== A, X \== B, set_members(S, [_, _], closed),
    precedes(scope, A, X).
test(a_late_element_of_a_subset_is_bounded_too, fail) :-
    included(Sub, S), elements([A, B], S), linearize(S, [A, B]),
    precedes(B, X), element(X, Sub).
test(linearized_sets_unify_by_position, [nondet, A-B == X-Y]) :-
    elements([A, B], S), linearize(S, [A, B]),
    elements([Y, X], T), linearize(T, [X, Y]),
    S = T.

:- end_tests(precedence_linearize).

:- begin_tests(precedence_guards).

test(a_guard_waits_for_transitivity, R == then) :-
    guard(precedes(A, C), R = then, R = else),
    precedes(A, B), var(R), precedes_or_equals(B, C).
test(equal_nodes_disentail_precedence, R == else) :-
    guard(precedes(A, B), R = then, R = else), A = B.
test(precedence_disentails_equality, R == else) :-
    guard(f(A) = f(B), R = then, R = else), precedes(scope, B, A).
test(equality_is_entailed_by_bindings, R == then) :-
    guard(A = f(B), R = then, R = else), A = f(C), var(R), B = C.
test(membership_is_entailed_by_unifying_with_a_member, R == then) :-
    element(A, S), guard(element(X, S), R = then, R = else), X = A.
test(a_closed_superset_disentails_membership, R == else) :-
    guard(element(a, S), R = then, R = else), included(S, T), var(R), only(b, T).
test(domain_precedence_disentails_membership, R == else) :-
    guard(element(X, S), R = then, R = else), all_precede(S, T), element(X, T).
test(a_conjunction_needs_both_sides, R == then) :-
    guard((A = 1, B = 2), R = then, R = else), A = 1, var(R), B = 2.
test(a_disjunction_needs_one_side, R == then) :-
    guard((_ = 1 ; B = 2), R = then, R = else), B = 2.
test(a_guard_fires_once, Seen == [then]) :-
    guard((precedes(A, B) ; precedes(A, C)), log(Log, then), log(Log, else)),
    precedes(B, C), precedes(A, B), logged(Log, Seen).
test(an_unknown_condition_is_an_error, error(domain_error(guard_condition, foo))) :-
    guard((_ = 1, foo), true, true).
test(on_change_follows_a_merge, R == changed) :-
    precedes(A, B), on_change(precedes(default, X, B), R = changed), var(R), X = A.
test(on_change_ignores_a_decided_relation) :-
    precedes(A, B), on_change(precedes(default, A, B), fail), precedes(B, _).

:- end_tests(precedence_guards).

:- begin_tests(precedence_printing).

test(implied_precedence_is_not_shown) :-
    precedes(A, C), precedes(A, B), precedes_or_equals(B, C), precedes(scope, C, A),
    shows([A, B, C], [precedes(A, B), precedes_or_equals(B, C), precedes(scope, C, A)]).
test(merged_nodes_are_shown_once) :-
    immediately_precedes(A, B), precedes(X, Y), A-B = X-Y,
    shows([A, B], [immediately_precedes(A, B)]).
test(sets_are_shown_as_posted) :-
    only(A, S), included(S, T), all_precede(T, U),
    shows([A, S, T, U], [only(A, S), included(S, T), element(A, T), all_precede(T, U)]).
test(a_guard_is_shown_once, Count == 1) :-
    guard((precedes(A, B), element(A, S)), true, fail),
    copy_term([A, B, S], _, Goals), length(Goals, Count).
test(posted_relations_omits_members_and_implied_inclusions) :-
    included(S, U), included(S, T), included(T, U), elements([A, B], S), precedes(A, B),
    posted_relations(S, Relations),
    msort(Relations, Sorted),
    msort([precedes(default, A, B), included(S, T), included(T, U)], Expected),
    Sorted == Expected.

:- end_tests(precedence_printing).
