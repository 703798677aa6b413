:- module(hpsgc_open_values,
          [ is_bare/3,
            stays_open/4
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../constraints/cases', [open_case/3]).
:- use_module('../nodes/hierarchy', [appropriate/3]).
:- use_module('../nodes/nodes', [node_type/4]).
:- use_module(proof_goals, [is_endless_type/2, task_node/2]).

:- meta_predicate
    stays_open(2, +, +, +).

/** <module> Values that an answer leaves open

Once the words of a sign are given, a value that could be filled in endlessly many ways is no part
of the tree. It stays open, and the proof only shows that it can be filled. The openness of a
search says which values that goes for:

  - `none`
  - `bare`: those of which nothing is known but their type. Any other may still be a daughter
  - `all`: any, as the chart has built the tree
*/

%!  stays_open(:AreEndless, +Search, +Goals, +Goal) is semidet.
%
%   call(AreEndless, Search, Tasks) says whether the tasks have endlessly many proofs.

stays_open(AreEndless, Search, Goals, goal(_, Task)) :-
    Search = search(Grammar, _, _, _, _, Openness),
    (   Task = check(Implied, Node),
        is_bare(Grammar, Implied-Node, Type)
    ->  is_endless_type(Search, Type)
    ;   Openness == all,
        surveyed(Task, Grammar, Value, Tasks),
        % A set may still get members from it before it is linearized.
        \+ ( member(goal(_, finally(_, _)), Goals), Grammar:setting(has_sets, true),
             term_attvars(Value, Variables), member(Variable, Variables),
             get_attr(Variable, precedence_set, _) ),
        call(AreEndless, Search, Tasks)
    ).

surveyed(Task, Grammar, Node, Tasks) :-
    (   task_node(Task, Node)
    ->  Tasks = [Task]
    ;   Task = waiting(_, Demand, _, _, _, _),
        memberchk(Demand, [principle, recursion]),
        open_case(Grammar, Task, type(Node, _)),
        Tasks = [Task, check(bot, Node)]
    ).

%!  is_bare(+Grammar, +ImpliedAndNode, -Type) is semidet.
%
%   Nothing is known of the node but its Type, and no goal waits for it.

is_bare(Grammar, Implied-Node, Type) :-
    (   var(Node)
    ->  \+ attvar(Node),
        Type = Implied
    ;   node_type(Grammar, Node, Type, Open),
        appropriate(Grammar, Type, []),
        var(Open),
        \+ ( get_attr(Open, hpsgc_suspension, Sleepers), member(Done-_, Sleepers), var(Done) ),
        arg(1, Node, Identity),
        \+ attvar(Identity)
    ).
