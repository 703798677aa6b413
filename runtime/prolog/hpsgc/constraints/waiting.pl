:- module(hpsgc_waiting,
          [ when/2,
            guard/3,
            implication/2,
            restriction/2,
            restriction/3,
            when_bounded/2,
            finally/1,
            resume/1,
            review/2
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module('../../precedence', [on_change/2, on_news/2]).
:- use_module('../nodes/identity', [identity_variables/2]).
:- use_module('../nodes/nodes', [node_type/4]).
:- use_module('../nodes/store', [remember/1]).
:- use_module('../nodes/suspension', [suspend/3]).
:- use_module(conditions, [condition_status/3]).
:- use_module(stalling, [note_call/1]).

:- meta_predicate
    when(:, +),
    guard(:, +, +),
    implication(:, +),
    restriction(:, +),
    restriction(:, +, +),
    when_bounded(:, +),
    finally(0).

/** <module> Goals that wait for a condition

All of these wait alike. They differ in their demand, which says what becomes of one that still
waits when an analysis is complete.
*/

%!  when(:Condition, +Then) is nondet.
%!  guard(:Condition, +Then, +Else) is nondet.
%
%   A grammar's own delays. Their demand is `goal`.

when(Grammar:Condition, Then) :-
    wait(waiting(_, goal, Grammar, Condition, Then, true)).

guard(Grammar:Condition, Then, Else) :-
    wait(waiting(_, goal, Grammar, Condition, Then, Else)).

%!  implication(:Antecedent, +Consequent) is nondet.

implication(Grammar:Condition, Then) :-
    wait(waiting(_, principle, Grammar, Condition, Then, true)).

%!  restriction(:Condition, +Then) is nondet.
%!  restriction(:Condition, +Then, +Else) is nondet.
%
%   An FCR, or a part of an LP statement.

restriction(Grammar:Condition, Then) :-
    wait(waiting(_, restriction, Grammar, Condition, Then, true)).

restriction(Grammar:Condition, Then, Else) :-
    wait(waiting(_, restriction, Grammar, Condition, Then, Else)).

%!  when_bounded(:Condition, +Call) is nondet.
%
%   A call of a recursive relation that its writer has not delayed. Its demand is `recursion`.

when_bounded(Grammar:Condition, Call) :-
    wait(waiting(_, recursion, Grammar, Condition, Call, true)).

%!  finally(:Goal) is det.
%
%   Goal runs when the rest of the analysis is done.

finally(Goal) :-
    remember(finally(_, Goal)).

wait(Waiting) :-
    review(Waiting, Goal),
    (   Goal == none
    ->  remember(Waiting)
    ;   note_call(Goal),
        call(Goal)
    ).

%!  resume(+Waiting) is nondet.
%
%   Tests the condition again, and acts on it.

resume(Waiting) :-
    review(Waiting, Goal),
    (   Goal == none
    ->  true
    ;   note_call(Goal),
        call(Goal)
    ).

%!  review(+Waiting, -Goal) is det.
%
%   Goal is the branch that is now to run, or `none`.

review(Waiting, Goal) :-
    Waiting = waiting(Done, _, Grammar, Condition, Then, Else),
    (   nonvar(Done)
    ->  Goal = none
    ;   condition_status(Grammar, Condition, Status),
        (   Status = open(Rest)
        ->  Goal = none,
            watch(Rest, Grammar, Done, hpsgc_waiting:resume(Waiting))
        ;   Done = done,
            (   Status == entailed
            ->  Goal = Grammar:Then
            ;   Goal = Grammar:Else
            )
        )
    ).

watch((Left, Right), Grammar, Done, Goal) :-
    watch(Left, Grammar, Done, Goal),
    watch(Right, Grammar, Done, Goal).
watch((Left ; Right), Grammar, Done, Goal) :-
    watch(Left, Grammar, Done, Goal),
    watch(Right, Grammar, Done, Goal).
watch(not(Rest), Grammar, Done, Goal) :-
    watch(Rest, Grammar, Done, Goal).
watch(type(_, _, Open, _), _, Done, Goal) :-
    suspend(Open, Done, Goal).
watch(same(Node1, Node2), Grammar, Done, Goal) :-
    identity_variables([Node1, Node2], Identities),
    node_type(Grammar, Node1, _, Open1),
    node_type(Grammar, Node2, _, Open2),
    watch_variables(Identities-Open1-Open2, Done, Goal).
watch(atom(Node, Term, _), _, Done, Goal) :-
    watch_variables(Node-Term, Done, Goal).
watch(relation(Relation), _, _, Goal) :-
    on_change(Relation, Goal).
watch(closed(Set), _, _, Goal) :-
    on_news(Set, hpsgc_store:later(Goal)).
watch(uncaptured, _, _, _).

watch_variables(Term, Done, Goal) :-
    term_variables(Term, Variables),
    maplist(suspend_on(Done, Goal), Variables).

suspend_on(Done, Goal, Variable) :-
    suspend(Variable, Done, Goal).
