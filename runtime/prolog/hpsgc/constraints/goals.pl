:- module(hpsgc_goals,
          [ prepare_goal/3
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module('../nodes/identity', [identical/2]).
:- use_module('../nodes/store', [wake/0]).
:- use_module('../program/contract', [relation_call/3, relation_predicate/2]).
:- use_module(descriptions, [impose/3, prepare_description/3, unknown_call/3]).

/** <module> Goals that are typed at the toplevel
*/

%!  prepare_goal(+Grammar, +Body, -Goal) is det.
%
%   Body is a goal of the grammar's language, without `when` or cuts. call(Goal, Calls) runs it,
%   and gives Relation-Nodes for each of its calls that was proved.

prepare_goal(Grammar, Body, hpsgc_goals:solve(Prepared, Grammar)) :-
    body(Body, Grammar, Prepared).

body(Body, _, _) :-
    \+ callable(Body),
    !,
    throw(hpsgc(malformed(goal, Body))).
body(true, _, true) :- !.
body(prolog(Goal), _, prolog(Goal)) :- !.
body(\+ Body, Grammar, \+ Prepared) :-
    !,
    body(Body, Grammar, Prepared).
body(Body, Grammar, Prepared) :-
    Body =.. [Control, Left, Right],
    memberchk(Control, [',', ;, ->]),
    !,
    body(Left, Grammar, Left1),
    body(Right, Grammar, Right1),
    Prepared =.. [Control, Left1, Right1].
body(Call, Grammar, call(Name, Prepared)) :-
    Call =.. [Name|Arguments],
    length(Arguments, Arity),
    relation_predicate(Name, Predicate),
    (   ( current_predicate(Grammar:Predicate/Arity) ; memberchk(Name/Arity, [(=)/2, (=@)/2]) )
    ->  maplist(prepare_description(Grammar), Arguments, Prepared)
    ;   unknown_call(Grammar, relation, Call)
    ).

solve(true, _, []).
solve(prolog(Goal), Grammar, []) :-
    Grammar:setting(prolog, Module),
    call(Module:Goal),
    wake.
solve(\+ Body, Grammar, []) :-
    \+ solve(Body, Grammar, _).
solve((Left, Right), Grammar, Calls) :-
    solve(Left, Grammar, LeftCalls),
    solve(Right, Grammar, RightCalls),
    append(LeftCalls, RightCalls, Calls).
solve((If -> Then), Grammar, Calls) :-
    solve(((If -> Then) ; \+ true), Grammar, Calls).
solve((Left ; Right), Grammar, Calls) :-
    (   Left = (If -> Then)
    ->  (   solve(If, Grammar, _)
        ->  solve(Then, Grammar, Calls)
        ;   solve(Right, Grammar, Calls)
        )
    ;   (   solve(Left, Grammar, Calls)
        ;   solve(Right, Grammar, Calls)
        )
    ).
solve(call(Name, Arguments), Grammar, [Name-Nodes]) :-
    maplist(impose(Grammar), Arguments, Nodes),
    call_relation(Name, Nodes, Grammar).

call_relation(=, [Node, Other], _) :-
    !,
    Node = Other,
    wake.
call_relation(=@, [Node, Other], _) :-
    !,
    identical(Node, Other).
call_relation(Name, Nodes, Grammar) :-
    relation_call(Goal, Name, Nodes),
    call(Grammar:Goal).
