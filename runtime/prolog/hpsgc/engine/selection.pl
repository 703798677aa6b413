:- module(hpsgc_selection,
          [ choose/6
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2, select/3]).
:- use_module(cases, [has_demand/2, open_case/3]).
:- use_module(hierarchy, [appropriate/3, meet/4]).
:- use_module(node_lists, [list_prefix/4]).
:- use_module(nodes, [node_type/3, path_value/4]).
:- use_module(proof_goals, [is_tabled/2, task_node/2, ways_forward/4]).

/** <module> Which goal a proof takes when it has to choose

The most determined goal comes first. In order:

  1. one whose recursion is bounded, because the value that drives it is complete
  2. a sign whose words are known
  3. a sign with only one clause that fits
  4. an implication whose antecedent is undecided
  5. the constrained node with the fewest clauses that fit
  6. a goal that was put off until the end
  7. a node that may hide constrained ones, or has no type at all: others may yet fill it in.
     Those that have values come first
  8. for a witness, any other constraint that waits

Among equals, the first on the agenda is taken, which is how feature_order/1 has its say.
*/

%!  choose(+Phase, +Goals, +Search, -Move, -Unvetted, -Others) is semidet.
%
%   Move is expand(Goal, step), expand(Goal, guess) or look_up(Node), and Others are the remaining
%   goals. Unvetted are signs with known words that the table has not been asked about. Fails if
%   nothing is to be done.

choose(Phase, Goals, Search, Move, Unvetted, Others) :-
    arg(1, Search, Grammar),
    (   pick(is_bounded(Grammar), Goals, Goal, Others)
    ->  Move = expand(Goal, step),
        Unvetted = []
    ;   pick(has_words(Grammar), Goals, Goal, Others)
    ->  spelt_move(Phase, Goal, Goals, Search, Move, Unvetted)
    ;   pick(is_determined(Search), Goals, Goal, Others)
    ->  Move = expand(Goal, step),
        Unvetted = []
    ;   Phase \== recognise,
        guess(Phase, Goals, Search, Goal, Others),
        Move = expand(Goal, guess),
        Unvetted = []
    ).

guess(Phase, Goals, Search, Goal, Others) :-
    arg(1, Search, Grammar),
    (   pick(is_undecided(Grammar, principle), Goals, Goal, Others)
    ->  true
    ;   foldl(fewer_ways(Search), Goals, none, best(_, Goal))
    ->  pick(same_term_as(Goal), Goals, _, Others)
    ;   pick(is_final, Goals, Goal, Others)
    ->  true
    ;   pick(has_values(Grammar), Goals, Goal, Others)
    ->  true
    ;   pick(is_check, Goals, Goal, Others)
    ->  true
    ;   Phase == witness,
        pick(is_undecided(Grammar, _), Goals, Goal, Others)
    ).

pick(Test, Goals, Goal, Others) :-
    select(Goal, Goals, Others),
    arg(2, Goal, Task),
    call(Test, Task),
    !.

same_term_as(goal(_, Task, _), Other) :-
    same_term(Task, Other).

is_final(finally(_, _)).

is_check(Task) :-
    task_node(Task, _).

% Such a node leads deepest. Taken last, it would meet the bound under each choice for the others.
has_values(Grammar, Task) :-
    task_node(Task, Node),
    node_type(Grammar, Node, Type),
    appropriate(Grammar, Type, Pairs),
    member(Feature:_, Pairs),
    Grammar:value(Feature, Node, Value),
    nonvar(Value),
    !.

is_undecided(Grammar, Demand, Task) :-
    (   var(Demand)
    ->  true
    ;   has_demand(Demand, Task)
    ),
    open_case(Grammar, Task, _).

is_determined(Search, check(_, Node)) :-
    is_tabled(Search, Node),
    ways_forward(check(bot, Node), Search, 2, Ways),
    Ways < 2.

is_bounded(Grammar, Task) :-
    task_node(Task, Node),
    Grammar:driver(Feature, Descent),
    path_value(Grammar, [Feature], Node, Value),
    is_complete(Grammar, Descent, Value),
    !.

is_complete(Grammar, Descent, Value) :-
    acyclic_term(Value),
    ends(Descent, Descent, Grammar, Value).

ends([], _, _, _).
ends([Feature|Features], Descent, Grammar, Node) :-
    Grammar:feature(Feature, Introducer, _),
    node_type(Grammar, Node, Type),
    (   meet(Grammar, Introducer, Type, Meet)
    ->  Meet == Type,
        Grammar:value(Feature, Node, Value),
        ends(Descent, Descent, Grammar, Value)
    ;   true
    ),
    ends(Features, Descent, Grammar, Node).

has_words(Grammar, Task) :-
    task_node(Task, Node),
    Grammar:setting(phon_path, Path),
    path_value(Grammar, Path, Node, Phon),
    list_prefix(Grammar, Phon, _, closed).

spelt_move(Phase, Goal, Goals, Search, Move, Unvetted) :-
    (   Phase == recognise
    ->  Unvetted = [],
        (   Goal = goal(_, check(_, Node), _),
            is_tabled(Search, Node)
        ->  Move = look_up(Node)
        ;   Move = expand(Goal, step)
        )
    ;   Move = expand(Goal, step),
        foldl(unvetted(Search), Goals, Unvetted, [])
    ).

unvetted(Search, goal(_, Task, Vetted), Nodes0, Nodes) :-
    (   var(Vetted),
        Task = check(_, Node),
        is_tabled(Search, Node),
        arg(1, Search, Grammar),
        has_words(Grammar, Task)
    ->  Vetted = true,
        Nodes0 = [Node|Nodes]
    ;   Nodes0 = Nodes
    ).

fewer_ways(Search, Goal, Best0, Best) :-
    (   Best0 = best(Fewest, _)
    ->  Most = Fewest
    ;   Most = 8
    ),
    (   arg(2, Goal, Task),
        is_constrained(Search, Task),
        ways_forward(Task, Search, Most, Ways),
        ( Best0 == none ; Ways < Most )
    ->  Best = best(Ways, Goal)
    ;   Best = Best0
    ).

is_constrained(_, apply(_, _)).
is_constrained(Search, check(_, Node)) :-
    nonvar(Node),
    arg(1, Search, Grammar),
    node_type(Grammar, Node, Type),
    Grammar:type(Type, _, constrained, _).
