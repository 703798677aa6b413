:- module(precedence_guard,
          [ condition/2,                % +Written, -Condition
            condition_status/2,         % +Condition, ?Status
            await/2                     % +Condition, +Action
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(error), [domain_error/2, instantiation_error/1, must_be/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(equality, [candidates/4, equality_status/3]).
:- use_module(host, [dispatch/1, occurs_among/2, required_key/3]).
:- use_module(order, [known_before/4]).
:- use_module(set, [guests/2, is_closed/1, members/2, rules/2]).
:- use_module(watch, [watch/3]).

/** <module> Entailment, and goals that wait for it

Within this module a status is `entailed`, `disentailed` or open(Triggers): it
stays open until one of the terms in Triggers is bound or notified.
*/

%!  condition(+Written, -Condition) is det.
%
%   Condition is the well-formed condition Written, with every order named.

condition(Written, _) :-
    var(Written),
    instantiation_error(Written).
condition((A0, B0), (A, B)) :-
    !,
    condition(A0, A),
    condition(B0, B).
condition((A0 ; B0), (A ; B)) :-
    !,
    condition(A0, A),
    condition(B0, B).
condition(precedes(X, Y), precedes(default, X, Y)) :-
    !.
condition(precedes(Order, X, Y), precedes(Order, X, Y)) :-
    !,
    must_be(atom, Order).
condition(element(X, Set), element(X, Set)) :-
    !.
condition(X = Y, X = Y) :-
    !.
condition(Written, _) :-
    domain_error(guard_condition, Written).

%!  condition_status(+Condition, ?Status) is semidet.
%
%   Status is `entailed`, `disentailed` or `open`.

condition_status(Condition, Status) :-
    status(Condition, Detailed),
    functor(Detailed, Status, _).

%!  await(+Condition, +Action) is semidet.
%
%   Once Condition is decided, act: on branches(Then, Else) according to the
%   outcome, on callback(Goal) regardless of it.

await(Condition, Action) :-
    status(Condition, Status),
    (   Status = open(Triggers)
    ->  waiting_goal(Action, Condition, Shown),
        watch(Triggers, await(Condition, Action), Shown)
    ;   chosen_goal(Action, Status, Goal),
        dispatch(Goal)
    ).

waiting_goal(branches(Then, Else), Condition, guard(Condition, Then, Else)).
waiting_goal(callback(Goal), Condition, on_change(Condition, Goal)).

chosen_goal(branches(Then, Else), Status, Goal) :-
    (   Status == entailed
    ->  Goal = Then
    ;   Goal = Else
    ).
chosen_goal(callback(Goal), _, Goal).

status((A, B), Status) :-
    junction_status(disentailed, A, B, Status).
status((A ; B), Status) :-
    junction_status(entailed, A, B, Status).
status(X = Y, Status) :-
    equality_status(X, Y, Status).
status(precedes(Order, X, Y), Status) :-
    required_key(orderable, X, _),
    required_key(orderable, Y, _),
    (   known_before(Order, strict, X, Y)
    ->  Status = entailed
    ;   known_before(Order, weak, Y, X)
    ->  Status = disentailed
    ;   Status = open([X, Y])
    ).
status(element(X, Set), Status) :-
    members(Set, Members),
    guests(Set, Guests),
    append(Members, Guests, Known),
    (   occurs_among(X, Known)
    ->  Status = entailed
    ;   supersets([Set], [], Sets),
        foldl(may_join(X), Sets, Triggers, Own)
    ->  candidates(X, Known, _, Own),
        Status = open([X|Triggers])
    ;   Status = disentailed
    ).

% One side with the Decisive status decides the whole.
junction_status(Decisive, A, B, Status) :-
    status(A, StatusA),
    (   StatusA == Decisive
    ->  Status = Decisive
    ;   status(B, StatusB),
        (   StatusB == Decisive
        ->  Status = Decisive
        ;   undecisive(StatusA, StatusB, Status)
        )
    ).

undecisive(StatusA, StatusB, Status) :-
    (   StatusA = open(TriggersA)
    ->  (   StatusB = open(TriggersB)
        ->  append(TriggersA, TriggersB, Triggers),
            Status = open(Triggers)
        ;   Status = StatusA
        )
    ;   Status = StatusB
    ).

supersets([], Sets, Sets).
supersets([Set|Agenda0], Seen, Sets) :-
    (   occurs_among(Set, Seen)
    ->  supersets(Agenda0, Seen, Sets)
    ;   rules(Set, Rules),
        foldl(push_superset, Rules, Agenda0, Agenda),
        supersets(Agenda, [Set|Seen], Sets)
    ).

push_superset(Rule, Agenda0, Agenda) :-
    (   Rule = subset_of(Superset)
    ->  Agenda = [Superset|Agenda0]
    ;   Agenda = Agenda0
    ).

% Nothing known of Set itself keeps X out. Yields the triggers of that verdict.
may_join(X, Set) -->
    [Set],
    (   { is_closed(Set) }
    ->  { members(Set, Members),
          candidates(X, Members, [_|_], Triggers)
        },
        foldl(trigger, Triggers)
    ;   []
    ),
    { rules(Set, Rules) },
    foldl(may_obey(X), Rules).

trigger(Term) --> [Term].

may_obey(X, before(Order, Strength, Set)) -->
    !,
    { opposite(Strength, Contrary),
      members(Set, Later),
      \+ ( member(Y, Later), known_before(Order, Contrary, Y, X) )
    },
    foldl(trigger, [Set|Later]).
may_obey(X, after(Order, Strength, Set)) -->
    !,
    { opposite(Strength, Contrary),
      members(Set, Earlier),
      \+ ( member(Y, Earlier), known_before(Order, Contrary, X, Y) )
    },
    foldl(trigger, [Set|Earlier]).
may_obey(X, first(Order, First)) -->
    !,
    { \+ known_before(Order, strict, X, First) },
    [First].
may_obey(_, _) -->
    [].

% X < Y contradicts Y =< X, and X =< Y contradicts Y < X.
opposite(strict, weak).
opposite(weak, strict).

:- multifile prolog:error_message//1.

prolog:error_message(domain_error(guard_condition, Written)) -->
    [ '~p is not a condition: join precedes, element and = with "," and ";"'-[Written] ].
