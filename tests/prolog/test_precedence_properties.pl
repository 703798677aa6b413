:- module(test_precedence_properties, []).
:- use_module(library(apply), [include/3, maplist/2, maplist/3, maplist/4]).
:- use_module(library(debug), [assertion/1]).
:- use_module(library(lists), [append/3, max_list/2, member/2, nth1/3, numlist/3]).
:- use_module(library(pairs), [pairs_keys_values/3, pairs_values/2]).
:- use_module(library(plunit)).
:- use_module(library(random), [random_between/3, random_member/2, random_permutation/2]).
:- use_module('../../runtime/prolog/precedence').

/** <module> The precedence library against brute force

A problem is a list of constraints on nodes n(1)...n(5) and sets s(1)...s(3).
A model gives each node a position, where equal positions mean one node, and
each set the fewest members it can have. A failing test names its seed.
*/

:- multifile precedence:identity/2.

precedence:identity(labelled(Identity, _), Identity).

node(n(I)) :- between(1, 5, I).
set(s(I)) :- between(1, 3, I).

                /*******************************
                *           PROBLEMS           *
                *******************************/

problem(Seed, Problem) :-
    set_random(seed(Seed)),
    random_between(2, 10, Length),
    length(Problem, Length),
    maplist(random_constraint, Problem).

random_constraint(Constraint) :-
    numlist(1, 5, Nodes), random_permutation(Nodes, [I, J, K, L|_]),
    random_permutation([1, 2, 3], [M, N, O]),
    X = n(I), Y = n(J), S = s(M), T = s(N),
    random_member(Constraint,
                  [ precedes(X, Y), precedes(X, Y), immediately_precedes(X, Y),
                    immediately_precedes(X, Y), precedes_or_equals(X, Y),
                    precedes_or_equals(X, Y), precedes_or_equals(X, Y),
                    element(X, S), element(X, S), element(X, S), element(X, S),
                    element(X, s(1)), element(X, s(1)), only(X, S), first(X, S),
                    included(S, T), included(S, T),
                    all_precede(S, T), all_precede_or_equal(S, T),
                    [X] = [Y], [S] = [T], [X, n(K), S] = [Y, n(L), s(O)]
                  ]).

% A store is store(Nodes, Sets), of variables or of a host's records.
new_store(store(Nodes, Sets)) :-
    length(Nodes, 5),
    length(Sets, 3).

instance(store(Nodes, _), n(I), Node) :- !, nth1(I, Nodes, Node).
instance(store(_, Sets), s(I), Set) :- !, nth1(I, Sets, Set).
instance(Store, Term0, Term) :-
    Term0 =.. [Name|Arguments0],
    maplist(instance(Store), Arguments0, Arguments),
    Term =.. [Name|Arguments].

post(Store, Constraint) :-
    instance(Store, Constraint, Goal),
    call(Goal).

solve(Problem, Store) :-
    new_store(Store),
    maplist(post(Store), Problem).

status(Store, Relation, Status) :-
    instance(Store, Relation, Instance),
    relation_status(Instance, Status).

relation(precedes(X, Y)) :- node(X), node(Y).
relation(element(X, S)) :- node(X), set(S).
relation(X = Y) :- node(X), node(Y), X @< Y.

statuses(Store, Statuses) :-
    findall(Relation-Status, (relation(Relation), status(Store, Relation, Status)), Statuses).

outcome(Problem, Outcome) :-
    (   solve(Problem, Store)
    ->  statuses(Store, Outcome)
    ;   Outcome = inconsistent
    ).

                /*******************************
                *            MODELS            *
                *******************************/

:- table placement/1.

% Gaps between positions would add no model that differs in any relation.
placement(Placement) :-
    length(Positions, 5),
    maplist(between(1, 5), Positions),
    max_list(Positions, Last),
    sort(Positions, Used),
    length(Used, Last),
    Placement =.. [at|Positions].

models(Problem, Models) :-
    memberships(Problem, Memberships),
    findall(model(Placement, Memberships),
            ( placement(Placement),
              maplist(holds(model(Placement, Memberships)), Problem)
            ),
            Models).

memberships(Problem, Memberships) :-
    findall(X-S, (node(X), set(S), once(belongs(Problem, X, S, [S]))), Memberships).

belongs(Problem, X, S, _) :-
    member(Constraint, [element(X, S), only(X, S), first(X, S)]),
    memberchk(Constraint, Problem).
belongs(Problem, X, S, Visited) :-
    member(Constraint, Problem),
    feeds(Constraint, Subset, S),
    \+ memberchk(Subset, Visited),
    belongs(Problem, X, Subset, [Subset|Visited]).

feeds(included(S, T), S, T).
feeds(Left = Right, S, T) :-
    pairs_keys_values(Pairs, Left, Right),
    ( member(S-T, Pairs) ; member(T-S, Pairs) ).

at(model(Placement, _), n(I), Position) :-
    arg(I, Placement, Position).

holds(M, precedes(X, Y)) :- at(M, X, P), at(M, Y, Q), P < Q.
holds(M, precedes_or_equals(X, Y)) :- at(M, X, P), at(M, Y, Q), P =< Q.
holds(M, immediately_precedes(X, Y)) :- at(M, X, P), at(M, Y, Q), Q =:= P + 1.
holds(M, element(X, S)) :- once((in(M, Y, S), equal(M, X, Y))).
holds(M, only(X, S)) :- forall(in(M, Y, S), equal(M, X, Y)).
holds(M, first(X, S)) :- forall(in(M, Y, S), holds(M, precedes_or_equals(X, Y))).
holds(_, included(_, _)).
holds(M, all_precede(S, T)) :-
    forall((in(M, X, S), in(M, Y, T)), holds(M, precedes(X, Y))).
holds(M, all_precede_or_equal(S, T)) :-
    forall((in(M, X, S), in(M, Y, T)), holds(M, precedes_or_equals(X, Y))).
holds(M, X = Y) :- equal(M, X, Y).

in(model(_, Memberships), X, S) :-
    member(X-S, Memberships).

equal(M, n(I), Y) :- !, at(M, n(I), P), at(M, Y, P).
equal(_, s(_), _) :- !.
equal(M, Xs, Ys) :- maplist(equal(M), Xs, Ys).

true_status(Models, Relation, Status) :-
    (   forall(member(M, Models), holds(M, Relation))
    ->  Status = entailed
    ;   member(M, Models), holds(M, Relation)
    ->  Status = open
    ;   Status = disentailed
    ).

                /*******************************
                *          PROPERTIES          *
                *******************************/

:- meta_predicate for_seeds(+, 1).

for_seeds(Count, Property) :-
    forall(between(1, Count, Seed), assertion(holds_for_seed(Property, Seed))).

holds_for_seed(Property, Seed) :-
    problem(Seed, Problem),
    call(Property, Problem).

agrees_with_models(Problem) :-
    models(Problem, Models),
    outcome(Problem, Outcome),
    (   Models == []
    ->  Outcome == inconsistent
    ;   maplist(justified(Problem, Models), Outcome)
    ).

% Precedence and equality are decided exactly. Membership is sound: least
% models cannot refute it, and an open one may hinge on a disjunction.
justified(Problem, Models, Relation-Status) :-
    true_status(Models, Relation, True),
    (   Relation = precedes(_, _)
    ->  Status == True
    ;   Status == disentailed
    ->  refuted(Problem, Relation, True)
    ;   Status == entailed
    ->  True == entailed
    ;   Relation = (_ = _)
    ->  True == open
    ;   ( True \== entailed ; memberchk(immediately_precedes(_, _), Problem) )
    ).

refuted(_, _ = _, disentailed).
refuted(Problem, element(X, S), _) :-
    models([element(X, S)|Problem], []).

ignores_posting_order(Problem) :-
    outcome(Problem, Outcome),
    random_permutation(Problem, Shuffled),
    outcome(Shuffled, Outcome).

% Every variable becomes a record in one unification, at a random moment.
ignores_representation(Problem) :-
    outcome(Problem, Outcome),
    split(Problem, Early, Late),
    length(Records, 8),
    maplist(labelled, _, Records),
    (   solve(Early, Store),
        Store = store(Nodes, Sets),
        append(Nodes, Sets, Variables),
        Variables = Records,
        maplist(post(Store), Late)
    ->  statuses(Store, Outcome)
    ;   Outcome == inconsistent
    ).

labelled(Label, labelled(_, Label)).

split(Problem, Early, Late) :-
    length(Problem, Length),
    random_between(0, Length, Cut),
    length(Early, Cut),
    append(Early, Late, Problem).

unifying_stores_conjoins_them(Problem) :-
    outcome(Problem, Outcome),
    split(Problem, Early, Late),
    (   solve(Early, Store), solve(Late, Other), copy_term(Store, Copy),
        Store-Other = Other-Copy
    ->  statuses(Store, Outcome)
    ;   Outcome == inconsistent
    ).

residual_goals_restore_the_store(Problem) :-
    (   solve(Problem, Store)
    ->  statuses(Store, Statuses),
        copy_term(Store, Copy, Goals),
        maplist(call, Goals),
        statuses(Copy, Statuses)
    ;   true
    ).

guards_miss_no_change(Problem) :-
    findall(Relation-_, relation(Relation), Flags),
    new_store(Store),
    maplist(guard_flag(Store), Flags),
    (   maplist(post(Store), Problem)
    ->  maplist(default_to_open, Flags),
        outcome(Problem, Flags)
    ;   outcome(Problem, inconsistent)
    ).

guard_flag(Store, Relation-Flag) :-
    instance(Store, Relation, Condition),
    guard(Condition, Flag = entailed, Flag = disentailed).

default_to_open(_-Flag) :-
    ignore(Flag = open).

% Nodes with different labels cannot be one, which the solver learns only by
% trying to unify them.
linearizes_exactly(Problem) :-
    length(Labels, 5),
    maplist(random_label, Labels),
    maplist(labelled, Labels, Nodes),
    copy_term(Labels, Given),
    models(Problem, Loose),
    include(respects(Given), Loose, Models),
    Store = store(Nodes, [Set, _, _]),
    (   maplist(post(Store), Problem)
    ->  set_members(Set, Members, _),
        maplist(node_name(Nodes), Members, Names),
        findall(Order, (member(M, Models), model_order(M, Names, Order)), Orders),
        sort(Orders, Allowed),
        maplist(random_hint(Names), Names, Pattern),
        finds(Store, Members-Names, _, Allowed),
        finds(Store, Members-Names, Pattern, Allowed)
    ;   Models == []
    ).

random_label(Label) :-
    random_member(Label, [a, b, _, _]).

respects(Labels, model(Placement, _)) :-
    Placement =.. [_|Positions],
    functor(ByPosition, labels, 5),
    \+ \+ maplist(label_at(ByPosition), Positions, Labels).

label_at(ByPosition, Position, Label) :-
    arg(Position, ByPosition, Label).

node_name(Nodes, Node, n(I)) :-
    nth1(I, Nodes, Other),
    Other == Node,
    !.

model_order(Model, Names, Order) :-
    maplist(at(Model), Names, Positions),
    pairs_keys_values(Pairs, Positions, Names),
    sort(1, @<, Pairs, Sorted),
    length(Pairs, Count),
    length(Sorted, Count),
    pairs_values(Sorted, Order).

random_hint(Names, _, Hint) :-
    random_member(Name, Names),
    random_member(Hint, [Name, _, _]).

finds(Store, Members-Names, Pattern, Allowed) :-
    findall(Pattern, member(Pattern, Allowed), Expected),
    (   var(Pattern)
    ->  true
    ;   maplist(hint_item(Store), Pattern, List)
    ),
    instance(Store, s(1), Set),
    findall(Order, (linearize(Set, List), maplist(name_of(Members, Names), List, Order)), Found),
    msort(Found, Expected).

hint_item(Store, Hint, Item) :-
    (   var(Hint)
    ->  true
    ;   instance(Store, Hint, Item)
    ).

name_of(Members, Names, Member, Name) :-
    node_name(Members, Member, n(I)),
    nth1(I, Names, Name).

:- begin_tests(precedence_properties).

test(consistency_and_entailment_agree_with_the_models) :-
    for_seeds(600, agrees_with_models).
test(the_order_of_posting_is_irrelevant) :-
    for_seeds(600, ignores_posting_order).
test(records_behave_as_variables) :-
    for_seeds(400, ignores_representation).
test(unifying_two_stores_conjoins_them) :-
    for_seeds(400, unifying_stores_conjoins_them).
test(residual_goals_restore_the_store) :-
    for_seeds(400, residual_goals_restore_the_store).
test(guards_miss_no_change) :-
    for_seeds(300, guards_miss_no_change).
test(linearize_gives_exactly_the_allowed_orders) :-
    for_seeds(800, linearizes_exactly).

:- end_tests(precedence_properties).
