:- module(hpsgc_proof_goals,
          [ new_search/4,
            new_goals/3,
            verdict/3,
            ways_forward/4,
            expand/3,
            unproved_goals/3,
            task_node/2,
            is_tabled/2,
            assume_proved/1
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(option), [option/3]).
:- use_module('../answers/outline', [reachable_nodes/3]).
:- use_module(cases, [open_case/3, try_case/2]).
:- use_module(hierarchy, [appropriate/3, species/3, subsumes_type/3]).
:- use_module(identity, [identical/2]).
:- use_module(nodes, [node_type/3, raise/3]).
:- use_module(store, [claim/3, is_live/1, remembered/1, set_remembered/1, wake/0]).
:- use_module(waiting, [resume/1]).

/** <module> The single goals of a proof

A task is check(Type, Node); apply(Constraint, Node), in a program that is not pruned; or a
constraint that waits. A search is search(Grammar, Options, Roots, IsParsed, Proved, Table).

A node is checked once. It is marked on its identity, so the mark survives unification. Extensional
nodes have no variable to mark, and are listed in Proved.
*/

%!  new_search(+Grammar, +Options, +Roots, -Search) is det.

new_search(Grammar, Options, Roots, search(Grammar, Options, Roots, IsParsed, [], Table)) :-
    option(parsed(IsParsed), Options, false),
    (   IsParsed == false,
        option(tabling(true), Options, true),
        Grammar:tabled(_, _)
    ->  trie_new(Table)
    ;   Table = none
    ).

%!  new_goals(+Depth, +Tasks, -Goals) is det.
%
%   Goals has the Tasks, and takes over what has been remembered since the last call.

new_goals(Depth, Tasks, Goals) :-
    remembered(Constraints),
    (   Constraints == []
    ->  Later = []
    ;   set_remembered([]),
        foldl(add_goal(Depth), Constraints, [], Later)
    ),
    task_goals(Tasks, Depth, Goals, Later).

task_goals([], _, Goals, Goals).
task_goals([Task|Tasks], Depth, [goal(Depth, Task, _)|Goals0], Goals) :-
    task_goals(Tasks, Depth, Goals0, Goals).

add_goal(Depth, Constraint, Goals, [goal(Depth, Task, _)|Goals]) :-
    (   Constraint = unproved(_, Node)
    ->  Task = check(bot, Node)
    ;   Task = Constraint
    ).

%!  task_node(+Task, -Node) is semidet.

task_node(check(_, Node), Node).
task_node(apply(_, Node), Node).

%!  verdict(+Goal, +Search, -Verdict) is semidet.
%
%   Verdict is `done`, `determined` or `open`. Fails if there is no way forward.

verdict(goal(_, Task, _), Search, Verdict) :-
    (   Task = check(Implied, Node)
    ->  arg(1, Search, Grammar),
        (   var(Node)
        ->  Grammar:skeleton(Implied, Node)
        ;   true
        ),
        (   needs_no_check(Search, Node)
        ->  Verdict = done
        ;   is_tabled(Search, Node)
        ->  Verdict = open
        ;   count_verdict(Task, Search, Verdict)
        )
    ;   Task = apply(_, _)
    ->  count_verdict(Task, Search, Verdict)
    ;   is_live(Task)
    ->  Verdict = open
    ;   Verdict = done
    ).

count_verdict(Task, Search, Verdict) :-
    ways_forward(Task, Search, 2, Ways),
    nth1(Ways, [determined, open], Verdict).

needs_no_check(Search, Node) :-
    (   is_proved(Search, Node)
    ->  true
    ;   arg(1, Search, Grammar),
        node_type(Grammar, Node, Type),
        Grammar:type(Type, _, simple, _),
        ( Grammar:pruned(true) ; var(Node) )
    ).

%!  is_tabled(+Search, +Node) is semidet.

is_tabled(search(Grammar, _, _, _, _, Table), Node) :-
    Table \== none,
    Grammar:tabled(Sign, _),
    node_type(Grammar, Node, Type),
    subsumes_type(Grammar, Sign, Type).

%!  ways_forward(+Task, +Search, +Most, -Count) is det.
%
%   Count is the number of clauses that match, or Most if there are more.

ways_forward(Task, Search, Most, Count) :-
    Counter = count(0),
    \+ \+ (   clause_for(Task, Search, _, _),
              arg(1, Counter, Before),
              Now is Before + 1,
              nb_setarg(1, Counter, Now),
              Now >= Most
          ;   true
          ),
    arg(1, Counter, Count).

clause_for(apply(Constraint, Node), search(Grammar, _, _, _, _, _), Tasks, Action) :-
    Grammar:applied(Constraint, Node, Tasks, Action).
clause_for(check(_, Node), search(Grammar, _, _, IsParsed, _, _), Tasks, Action) :-
    node_type(Grammar, Node, Type),
    (   IsParsed == true,
        Grammar:type(Type, _, constrained, _)
    ->  complete_parsed(Grammar, Type, Node, Tasks, Action)
    ;   Grammar:admissible(Type, Node, Tasks, Action)
    ).

% A parse has run some of a node's constraints, and their goals must not run twice. So the others
% are inherited here, one by one, in place of a clause that has them all.
complete_parsed(Grammar, Type, Node, Checks, hpsgc_proof_goals:obey_rest(Grammar, Species, Node)) :-
    species(Grammar, Type, Candidates),
    member(Species, Candidates),
    raise(Grammar, Species, Node),
    appropriate(Grammar, Species, Pairs),
    maplist(value_check(Grammar, Node), Pairs, Checks).

value_check(Grammar, Node, Feature:Type, check(Type, Value)) :-
    Grammar:value(Feature, Node, Value).

obey_rest(Grammar, Species, Node) :-
    findall(Flag/Flags-Constraints,
            ( Grammar:defined(Type, Flag, Flags, Constraints),
              subsumes_type(Grammar, Type, Species) ),
            Inherited),
    maplist(obey_once(Grammar, Node), Inherited).

obey_once(Grammar, Node, Flag/Flags-Constraints) :-
    (   claim(Node, Flag, Flags)
    ->  maplist(run_constraint(Grammar, Node), Constraints)
    ;   true
    ).

run_constraint(Grammar, Node, Constraint) :-
    Grammar:constraint(Constraint, Node).

%!  expand(+Task, +Search, -Tasks) is nondet.
%
%   Takes a way forward. Tasks, and whatever is remembered now, are left to do.

expand(Task, Search, Tasks) :-
    Search = search(Grammar, Options, _, _, _, _),
    (   memberchk(on_goal(Watch), Options)
    ->  call(Watch)
    ;   true
    ),
    (   task_node(Task, Node)
    ->  clause_for(Task, Search, Tasks, Action),
        (   Task = check(_, _)
        ->  mark_proved(Search, Node)
        ;   true
        ),
        wake,
        (   Action == true
        ->  true
        ;   call(Grammar:Action),
            wake
        )
    ;   Task = finally(done, Goal)
    ->  call(Goal),
        wake,
        Tasks = []
    ;   open_case(Grammar, Task, Case),
        try_case(Grammar, Case),
        (   Task = inequation(_, _, _)
        ->  true
        ;   resume(Task),
            wake
        ),
        Tasks = [Task]
    ).

is_proved(Search, Node) :-
    nonvar(Node),
    arg(1, Node, Identity),
    (   var(Identity)
    ->  get_attr(Identity, hpsgc_proof_goals, proved)
    ;   arg(5, Search, Proved),
        member(Other, Proved),
        identical(Node, Other)
    ->  true
    ).

mark_proved(Search, Node) :-
    (   assume_proved(Node)
    ->  true
    ;   arg(5, Search, Proved),
        setarg(5, Search, [Node|Proved])
    ).

%!  assume_proved(+Node) is semidet.
%
%   Fails for a node that has no variable as its identity.

assume_proved(Node) :-
    Node \= a_(_),
    arg(1, Node, Identity),
    var(Identity),
    put_attr(Identity, hpsgc_proof_goals, proved).

attr_unify_hook(proved, Other) :-
    (   var(Other)
    ->  put_attr(Other, hpsgc_proof_goals, proved)
    ;   true
    ).

attribute_goals(_) --> [].

%!  unproved_goals(+Search, +Depth, -Goals) is det.
%
%   Goals check the nodes that the clauses have missed. Pruning leaves a node to a check above it,
%   and in a cycle each of two checks may leave it to the other. No clause sees into a set.

unproved_goals(Search, Depth, Goals) :-
    Search = search(Grammar, _, Roots, _, _, _),
    (   ( cyclic_term(Roots) ; Grammar:setting(has_sets, true) )
    ->  reachable_nodes(Grammar, Roots, Nodes),
        exclude(needs_no_check(Search), Nodes, Unproved),
        maplist(node_check, Unproved, Tasks),
        new_goals(Depth, Tasks, Goals)
    ;   Goals = []
    ).

node_check(Node, check(bot, Node)).
