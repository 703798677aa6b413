:- module(hpsgc_proof_goals,
          [ new_search/4,
            with_openness/3,
            new_goals/3,
            verdict/3,
            ways_forward/4,
            expand/3,
            unproved_goals/4,
            task_node/2,
            is_sign/2,
            is_sign_task/2,
            has_words/2,
            is_bounded/2,
            is_endless_type/2
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(option), [option/3]).
:- use_module('../constraints/cases', [open_case/3, try_case/2]).
:- use_module('../constraints/conditions', [is_complete/3]).
:- use_module('../constraints/recursion', [ends_by_itself/1, release/1]).
:- use_module('../constraints/waiting', [resume/1]).
:- use_module('../nodes/hierarchy', [appropriate/3, species/3, subsumes_type/3]).
:- use_module('../nodes/identity', [identical/2]).
:- use_module('../nodes/node_lists', [list_prefix/4]).
:- use_module('../nodes/nodes', [node_type/3, path_value/4, raise/3]).
:- use_module('../nodes/outline', [reachable_nodes/3]).
:- use_module('../nodes/store',
              [claim/3, is_live/1, is_tentative/0, remembered/1, set_remembered/1, wake/0]).
:- use_module(proof_marks, [mark/2, mark_of/2, unchecked_values/4]).

/** <module> The single goals of a proof

A task is check(Type, Node); apply(Constraint, Node), in a program that is not pruned; or a
constraint that waits. A search is search(Grammar, Options, Roots, IsParsed, Proved, Openness).

A node is checked once, and then marked. Extensional nodes have no variable to mark, and are listed
in Proved. Openness is as in open_values.pl.
*/

%!  new_search(+Grammar, +Options, +Roots, -Search) is det.

new_search(Grammar, Options, Roots, search(Grammar, Options, Roots, IsParsed, [], none)) :-
    option(parsed(IsParsed), Options, false).

%!  with_openness(+Openness, +Search0, -Search) is det.

with_openness(Openness, search(Grammar, Options, Roots, IsParsed, Proved, _),
              search(Grammar, Options, Roots, IsParsed, Proved, Openness)).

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
task_goals([Task|Tasks], Depth, [goal(Depth, Task)|Goals0], Goals) :-
    task_goals(Tasks, Depth, Goals0, Goals).

add_goal(Depth, Constraint, Goals0, Goals) :-
    (   Constraint = unproved(Done, Node)
    ->  ( var(Done) -> Goals = [goal(Depth, check(bot, Node))|Goals0] ; Goals = Goals0 )
    ;   Constraint = cuts(_, _)
    ->  Goals = Goals0
    ;   Goals = [goal(Depth, Constraint)|Goals0]
    ).

%!  task_node(+Task, -Node) is semidet.

task_node(check(_, Node), Node).
task_node(apply(_, Node), Node).

%!  verdict(+Goal, +Search, -Verdict) is semidet.
%
%   Verdict is `done`, `determined` or `open`. Fails if there is no way forward.

verdict(goal(_, Task), Search, Verdict) :-
    (   Task = check(Implied, Node),
        var(Node),
        \+ arg(6, Search, none),
        is_endless_type(Search, Implied)
    ->  Verdict = open
    ;   Task = check(Implied, Node)
    ->  arg(1, Search, Grammar),
        (   var(Node)
        ->  Grammar:skeleton(Implied, Node)
        ;   true
        ),
        (   needs_no_check(Search, Node)
        ->  Verdict = done
        ;   nonvar(Node),
            mark_of(Node, applied)
        ->  Verdict = determined
        ;   is_sign_task(Grammar, Task)
        ->  Verdict = open
        ;   count_verdict(Task, Search, Verdict)
        )
    ;   Task = apply(_, _)
    ->  count_verdict(Task, Search, Verdict)
    ;   is_live(Task)
    ->  Verdict = open
    ;   Verdict = done
    ).

%!  is_endless_type(+Search, +Type) is semidet.
%
%   A bare node of Type has endlessly many proofs. The option endless_type(Test) finds that out.

is_endless_type(Search, Type) :-
    Search = search(Grammar, Options, _, _, _, _),
    (   Grammar:known_endless(Type, IsEndless)
    ->  IsEndless == true
    ;   memberchk(endless_type(Test), Options),
        call(Test, Search, Type)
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

%!  is_sign(+Grammar, +Type) is semidet.
%
%   In a theory without rules, objects of Type have words.

is_sign(Grammar, Type) :-
    Grammar:setting(has_rules, false),
    (   Grammar:setting(phon_path, [Feature|_])
    ;   Grammar:backbone(1, _, domains(Domains), _),
        member(Feature-_, Domains)
    ),
    Grammar:feature(Feature, Sign, _),
    subsumes_type(Grammar, Sign, Type),
    !.

%!  is_sign_task(+Grammar, +Task) is semidet.

is_sign_task(Grammar, check(_, Node)) :-
    node_type(Grammar, Node, Type),
    is_sign(Grammar, Type).

%!  has_words(+Grammar, +Task) is semidet.

has_words(Grammar, Task) :-
    task_node(Task, Node),
    Grammar:setting(phon_path, Path),
    path_value(Grammar, Path, Node, Phon),
    list_prefix(Grammar, Phon, _, closed).

%!  is_bounded(+Grammar, +Task) is semidet.
%
%   A value that drives the recursion of Task is complete.

is_bounded(Grammar, Task) :-
    task_node(Task, Node),
    Grammar:driver(Feature, Descent),
    path_value(Grammar, [Feature], Node, Value),
    is_complete(Grammar, Descent, Value),
    !.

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
    (   Task = check(_, Node),
        nonvar(Node),
        mark_of(Node, applied)
    ->  unchecked_values(Grammar, Node, Tasks, [])
    ;   task_node(Task, Node)
    ->  clause_for(Task, Search, Tasks, Action),
        (   Task = check(_, _)
        ->  mark_proved(Search, Node)
        ;   true
        ),
        wake,
        (   ( Action == true ; is_tentative )
        ->  true
        ;   call(Grammar:Action),
            wake
        )
    ;   Task = finally(done, Goal)
    ->  ( is_tentative -> true ; call(Goal) ),
        wake,
        Tasks = []
    ;   ends_by_itself(Task)
    ->  release(Task),
        Tasks = []
    ;   open_case(Grammar, Task, Case),
        try_case(Grammar, Case),
        (   is_tentative
        ->  Tasks = []
        ;   Task = inequation(_, _, _)
        ->  Tasks = [Task]
        ;   resume(Task),
            wake,
            Tasks = [Task]
        )
    ).

is_proved(Search, Node) :-
    nonvar(Node),
    arg(1, Node, Identity),
    (   var(Identity)
    ->  mark_of(Node, proved)
    ;   arg(5, Search, Proved),
        member(Other, Proved),
        identical(Node, Other)
    ->  true
    ).

mark_proved(Search, Node) :-
    (   mark(Node, proved)
    ->  true
    ;   arg(5, Search, Proved),
        setarg(5, Search, [Node|Proved])
    ).

%!  unproved_goals(+Search, +Left, +Depth, -Goals) is det.
%
%   Goals check the nodes that the clauses have missed. Pruning leaves a node to a check above it,
%   and in a cycle each of two checks may leave it to the other. No clause sees into a set. The
%   goals that are Left open need no second check.

unproved_goals(Search, Left, Depth, Goals) :-
    Search = search(Grammar, _, Roots, _, _, _),
    (   ( cyclic_term(Roots) ; Grammar:setting(has_sets, true) )
    ->  reachable_nodes(Grammar, Roots, Nodes),
        exclude(needs_no_check(Search), Nodes, Unchecked),
        foldl(add_node, Left, [], Open),
        (   Unchecked == []
        ->  Unproved = []
        ;   reachable_nodes(Grammar, Open, Within),
            exclude(is_among(Within), Unchecked, Unproved)
        ),
        maplist(node_check, Unproved, Tasks),
        new_goals(Depth, Tasks, Goals)
    ;   Goals = []
    ).

node_check(Node, check(bot, Node)).

add_node(goal(_, Task), Nodes0, Nodes) :-
    ( task_node(Task, Node) -> Nodes = [Node|Nodes0] ; Nodes = Nodes0 ).

is_among(Nodes, Node) :-
    member(Other, Nodes),
    identical(Node, Other),
    !.
