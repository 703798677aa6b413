:- module(test_precedence_host, []).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(plunit)).
:- use_module('../../runtime/prolog/precedence').

/** <module> The precedence library inside a host

The host here has records record(Identity, Content), and a queue of goals.
*/

:- multifile precedence:identity/2.

precedence:identity(record(Identity, _), Identity).

record(Content, record(_, Content)).

content(record(_, Content), Content).

records(Contents, Records, Set) :-
    maplist(record, Contents, Records),
    maplist(element_of(Set), Records).

element_of(Set, X) :-
    element(X, Set).

% The cut keeps out the hooks of any other host that is loaded.
install_queue([Defer, Settle]) :-
    nb_setval(test_queue, []),
    asserta((precedence:defer(Goal) :- enqueue(Goal)), Defer),
    asserta((precedence:settle :- !, run_queue), Settle).

remove_queue(Clauses) :-
    maplist(erase, Clauses).

enqueue(Goal) :-
    b_getval(test_queue, Goals0),
    append(Goals0, [Goal], Goals),
    b_setval(test_queue, Goals).

run_queue :-
    (   b_getval(test_queue, [Goal|Goals])
    ->  b_setval(test_queue, Goals),
        call(Goal),
        run_queue
    ;   true
    ).

ascending(record(_, M), record(_, N)) :-
    M < N.

bind(Value, Value).

through_text(Term, Restored) :-
    term_attvars(Term, Variables),
    maplist(get_attrs, Variables, Attributes),
    copy_term_nat(saved(Term, Variables, Attributes), Plain),
    format(string(Text), '~k', [Plain]),
    term_string(saved(Restored0, Fresh, Read), Text),
    maplist(put_attrs, Fresh, Read),
    Restored = Restored0.

:- begin_tests(precedence_records).

test(a_cycle_unifies_whole_records, X == a) :-
    record(a, A), record(X, B), precedes_or_equals(A, B), precedes_or_equals(B, A).
test(a_cycle_fails_on_clashing_records, fail) :-
    record(a, A), record(b, B), precedes_or_equals(A, B), precedes_or_equals(B, A).
test(a_variable_takes_its_constraints_into_a_record) :-
    precedes(A, B), record(b, R), precedes(R, C), B = R,
    relation_status(precedes(A, C), entailed).
test(a_set_may_become_a_record, Members == [a, b]) :-
    element(b, S), record(set, T), element(a, T), S = T, set_members(T, Members, open).
test(a_guard_follows_a_variable_into_a_record, R == then) :-
    guard(precedes(A, B), R = then, R = else), record(a, A), record(b, B), precedes(A, B).
test(goals_receive_records, Seen == A) :-
    record(a, A), element(A, S), for_members(S, bind(Seen)).
test(records_may_be_cyclic, [nondet, A == B]) :-
    A = record(_, A), B = record(_, B), record(c, C),
    element(A, S), element(B, S), element(C, S), precedes(A, C),
    guard(A = B, true, fail), precedes_or_equals(A, B), precedes_or_equals(B, A),
    linearize(S, [_, _]), posted_relations(S, [_]).
test(a_bound_identity_makes_a_constant, error(type_error(orderable, record(a, x)))) :-
    precedes(record(a, x), _).
test(binding_the_identity_later_is_the_same_error,
     error(type_error(orderable, record(a, x)))) :-
    precedes(record(Identity, x), _), Identity = a.
test(members_that_become_equal_constants_count_once, Members == [record(a, x)]) :-
    element(record(I, x), S), element(record(J, x), S), I-J = a-a,
    set_members(S, Members, _).
test(described_items_select_members, all(Contents == [[b, a, c], [b, c, a]])) :-
    records([a, b, c], _, S), record(b, Item),
    linearize(S, [Item|Rest]), maplist(content, [Item|Rest], Contents).
test(alike_members_fit_an_item_in_turn, Count == 2) :-
    records([a, a, b], _, S), maplist(record, [a, b, a], Items),
    aggregate_all(count, linearize(S, Items), Count).
test(an_item_that_fits_no_member_needs_no_search, fail) :-
    length(Contents, 30), maplist(=(a), Contents), records(Contents, _, S),
    length(Front, 29), record(b, Last), append(Front, [Last], List),
    linearize(S, List).
test(a_late_description_finds_its_member, [nondet, X == B]) :-
    records([a, b], [A, B], S), linearize(S, [A, B]), record(b, X), element(X, S).
test(posted_relations_are_over_records, Relations == [precedes(default, A, B)]) :-
    precedes(A, B), record(a, A), record(b, B), posted_relations(A, Relations).

:- end_tests(precedence_records).

:- begin_tests(precedence_copies).

test(a_copy_is_independent) :-
    precedes(A, B), precedes(A, C), copy_term(B-C, B1-C1),
    precedes(B, C), precedes(C1, B1).
test(two_copies_can_be_chained) :-
    precedes(A, B), findall(A-B, member(_, [1, 2]), [A1-B1, A2-B2]),
    relation_status(precedes(A1, B2), open),
    precedes(B1, A2),
    relation_status(precedes(A1, B2), entailed).
test(a_copy_unifies_with_its_original, Relations == [immediately_precedes(default, A, B)]) :-
    immediately_precedes(A, B), copy_term(A, Copy), A = Copy, posted_relations(A, Relations).
test(a_copied_guard_fires_for_the_copy_alone, R1 == then) :-
    guard(precedes(A, B), R = then, R = else), copy_term(A-B-R, A1-B1-R1),
    precedes(A1, B1), var(R).
test(attributes_survive_as_text, R == then) :-
    records([a, b], [A0, B0], S0), precedes(A0, B0), all_precede(S0, T0),
    guard(precedes(A0, X0), R0 = then, R0 = else),
    through_text(T0-X0-R0, T-X-R),
    element(X, T).

:- end_tests(precedence_copies).

:- begin_tests(precedence_deferral).

test(a_guard_branch_is_deferred,
     [setup(install_queue(Hooks)), cleanup(remove_queue(Hooks)), R == then]) :-
    guard(precedes(A, B), R = then, R = else), precedes(A, B), var(R), run_queue.
test(member_goals_are_deferred,
     [setup(install_queue(Hooks)), cleanup(remove_queue(Hooks)), Seen-R == a-pair]) :-
    for_members(S, bind(Seen)), element(a, S),
    for_pairs(_, _, T, R = pair), element(a, T), element(b, T),
    var(Seen), var(R), run_queue.
test(a_callback_is_deferred,
     [setup(install_queue(Hooks)), cleanup(remove_queue(Hooks)), R == changed]) :-
    on_change(element(a, S), R = changed), element(a, S), var(R), run_queue.
test(settling_prunes_the_search,
     [setup(install_queue(Hooks)), cleanup(remove_queue(Hooks)), Count == 1]) :-
    records([7, 3, 11, 1, 9, 5, 12, 2, 8, 4, 10, 6], _, S),
    for_pairs(X, Y, S, guard(precedes(X, Y), ascending(X, Y), true)),
    aggregate_all(count, linearize(S, _), Count).

:- end_tests(precedence_deferral).
