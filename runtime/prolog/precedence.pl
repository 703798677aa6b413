:- module(precedence,
          [ element/2,                  % ?X, ?Set
            only/2,                     % ?X, ?Set
            included/2,                 % ?Subset, ?Set
            precedes/2,                 % ?X, ?Y
            precedes/3,                 % +Order, ?X, ?Y
            precedes_or_equals/2,       % ?X, ?Y
            precedes_or_equals/3,       % +Order, ?X, ?Y
            immediately_precedes/2,     % ?X, ?Y
            immediately_precedes/3,     % +Order, ?X, ?Y
            all_precede/2,              % ?Set1, ?Set2
            all_precede/3,              % +Order, ?Set1, ?Set2
            all_precede_or_equal/2,     % ?Set1, ?Set2
            all_precede_or_equal/3,     % +Order, ?Set1, ?Set2
            first/2,                    % ?X, ?Set
            first/3,                    % +Order, ?X, ?Set
            linearize/2,                % ?Set, ?List
            linearize/3,                % +Order, ?Set, ?List
            guard/3,                    % +Condition, :Then, :Else
            for_pairs/4,                % -X, -Y, ?Set, :Goal
            for_members/2,              % ?Set, :Closure
            for_member_pairs/2,         % ?Set, :Closure
            set_members/3,              % ?Set, -Members, -Openness
            close_members/1,            % ?Set
            on_news/2,                  % ?Set, :Goal
            relation_status/2,          % +Relation, -Status
            on_change/2,                % +Relation, :Goal
            posted_relations/2          % +Term, -Relations
          ]).
:- use_module(library(error), [must_be/2]).
:- use_module(precedence/guard, [await/2, condition/2, condition_status/2]).
:- use_module(precedence/linearize, [linear_order/3]).
:- use_module(precedence/order, [order_nodes/4, make_adjacent/3]).
:- use_module(precedence/posted, [reachable_relations/2]).
:- use_module(precedence/rule, [pair_template/4]).
:- use_module(precedence/set,
              [add_members/2, add_rule/2, close_on/2, close_set/2, members/2, is_closed/1]).
:- use_module(precedence/watch, [watch/3]).

:- meta_predicate
    guard(+, 0, 0),
    for_pairs(?, ?, ?, 0),
    for_members(?, 1),
    for_member_pairs(?, 2),
    on_news(?, 0),
    on_change(+, 0).

/** <module> Constraints on sets and linear precedence

The logic of Manandhar (1995), "Deterministic consistency checking of LP
constraints". Nodes and sets are variables, and unifying two of them merges
their constraints.

    ?- precedes(A, B), element(A, S), element(B, S), element(C, S),
       findall(I, (linearize(S, L), nth1(I, L, X), X == C), Places).
    Places = [3, 2, 1], ...

A predicate marked semidet leaves no choice point of its own, though a goal
that it wakes may. Without an Order argument, the order is `default`.

Precedence on a constant raises type_error(orderable, Term), and a constant in
the place of a set raises type_error(set, Term). The hooks through which a host
supplies its own nodes and scheduling are in precedence/host.pl.
*/

%!  element(?X, ?Set) is semidet.
%
%   X is a member of Set. If Set is closed, X is one of the members it has:
%   the constraint waits until at most one of them can be X.

element(X, Set) :-
    add_members(Set, [X]).

%!  only(?X, ?Set) is semidet.
%
%   X is the only member of Set, which is thereby closed.

only(X, Set) :-
    close_on(Set, X).

%!  included(?Subset, ?Set) is semidet.
%
%   Every member of Subset, now or later, is a member of Set.

included(Subset, Set) :-
    add_rule(Subset, subset_of(Set)).

%!  precedes(?X, ?Y) is semidet.
%!  precedes(+Order, ?X, ?Y) is semidet.
%
%   X stands somewhere before Y.

precedes(X, Y) :-
    precedes(default, X, Y).

precedes(Order, X, Y) :-
    must_be(atom, Order),
    order_nodes(Order, strict, [X], [Y]).

%!  precedes_or_equals(?X, ?Y) is semidet.
%!  precedes_or_equals(+Order, ?X, ?Y) is semidet.
%
%   X precedes Y or is Y. The nodes on a cycle are unified.

precedes_or_equals(X, Y) :-
    precedes_or_equals(default, X, Y).

precedes_or_equals(Order, X, Y) :-
    must_be(atom, Order),
    order_nodes(Order, weak, [X], [Y]).

%!  immediately_precedes(?X, ?Y) is semidet.
%!  immediately_precedes(+Order, ?X, ?Y) is semidet.
%
%   Y is the one successor of X, and X the one predecessor of Y.

immediately_precedes(X, Y) :-
    immediately_precedes(default, X, Y).

immediately_precedes(Order, X, Y) :-
    must_be(atom, Order),
    make_adjacent(Order, X, Y).

%!  all_precede(?Set1, ?Set2) is semidet.
%!  all_precede(+Order, ?Set1, ?Set2) is semidet.
%
%   Every member of Set1 precedes every member of Set2, now or later.

all_precede(Set1, Set2) :-
    all_precede(default, Set1, Set2).

all_precede(Order, Set1, Set2) :-
    order_sets(Order, strict, Set1, Set2).

%!  all_precede_or_equal(?Set1, ?Set2) is semidet.
%!  all_precede_or_equal(+Order, ?Set1, ?Set2) is semidet.
%
%   As all_precede/3, with precedes_or_equals/3 between the members.

all_precede_or_equal(Set1, Set2) :-
    all_precede_or_equal(default, Set1, Set2).

all_precede_or_equal(Order, Set1, Set2) :-
    order_sets(Order, weak, Set1, Set2).

order_sets(Order, Strength, Set1, Set2) :-
    must_be(atom, Order),
    add_rule(Set1, before(Order, Strength, Set2)),
    add_rule(Set2, after(Order, Strength, Set1)).

%!  first(?X, ?Set) is semidet.
%!  first(+Order, ?X, ?Set) is semidet.
%
%   X is a member of Set that precedes or equals every member.

first(X, Set) :-
    first(default, X, Set).

first(Order, X, Set) :-
    must_be(atom, Order),
    add_rule(Set, first(Order, X)),
    element(X, Set).

%!  linearize(?Set, ?List) is nondet.
%!  linearize(+Order, ?Set, ?List) is nondet.
%
%   Close Set, and impose on its members each total order that the constraints
%   allow. List holds the members in that order; what is known of it prunes
%   the search.

linearize(Set, List) :-
    linearize(default, Set, List).

linearize(Order, Set, List) :-
    must_be(atom, Order),
    must_be(list_or_partial_list, List),
    linear_order(Order, Set, List).

%!  guard(+Condition, :Then, :Else) is semidet.
%
%   Call Then once Condition is entailed, or Else once it is disentailed.
%   Condition joins precedes/2,3, element/2 and =/2 with `,` and `;`.

guard(Condition0, Then, Else) :-
    condition(Condition0, Condition),
    await(Condition, branches(Then, Else)).

%!  for_pairs(-X, -Y, ?Set, :Goal) is semidet.
%
%   Call Goal for each ordered pair X, Y of distinct members, now or later.
%   X and Y are local to Goal; its other variables are shared by all the calls.

for_pairs(X, Y, Set, Goal) :-
    pair_template(X, Y, Goal, Template),
    add_rule(Set, pairs(Template)).

%!  for_members(?Set, :Closure) is semidet.
%
%   call(Closure, X) for each member X, now or later. A Closure identical to
%   one that Set already has is dropped.

for_members(Set, Closure) :-
    add_rule(Set, each(Closure)).

%!  for_member_pairs(?Set, :Closure) is semidet.
%
%   As for_members/2, with call(Closure, X, Y) for each ordered pair of
%   distinct members.

for_member_pairs(Set, Closure) :-
    add_rule(Set, pairs(closure(Closure))).

%!  set_members(?Set, -Members, -Openness) is det.
%
%   Members are the distinct members known so far, oldest first. Openness is
%   `closed` after only/2, linearize/3 or close_members/1 on Set itself, and
%   otherwise `open`.

set_members(Set, Members, Openness) :-
    members(Set, Members),
    (   is_closed(Set)
    ->  Openness = closed
    ;   Openness = open
    ).

%!  close_members(?Set) is semidet.
%
%   Set has no members but those it has now.

close_members(Set) :-
    close_set(Set, listed).

%!  on_news(?Set, :Goal) is det.
%
%   Call Goal once, when Set next gains a member or a constraint, is closed, or
%   is unified with another.

on_news(Set, Goal) :-
    watch([Set], Goal, on_news(Set, Goal)).

%!  relation_status(+Relation, -Status) is det.
%
%   Status is `entailed`, `disentailed` or `open`. Relation is any condition
%   that guard/3 accepts.

relation_status(Relation, Status) :-
    condition(Relation, Condition),
    condition_status(Condition, Status).

%!  on_change(+Relation, :Goal) is det.
%
%   Call Goal when the status of Relation changes. Only `open` can change, so
%   Goal is called at most once, and never if Relation is decided already.

on_change(Relation, Goal) :-
    condition(Relation, Condition),
    (   condition_status(Condition, open)
    ->  await(Condition, callback(Goal))
    ;   true
    ).

%!  posted_relations(+Term, -Relations) is det.
%
%   Relations are the constraints among the nodes and sets that Term reaches,
%   also through attributes, each with its order named. Memberships, waiting
%   goals and what follows by transitivity are left out.

posted_relations(Term, Relations) :-
    reachable_relations(Term, Relations).
