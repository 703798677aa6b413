:- module(hpsgc_selection,
          [ certain_move/4,
            guess/5,
            is_constrained/2
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2, select/3]).
:- use_module('../checks/proof_goals',
              [has_words/2, is_bounded/2, is_sign_task/2, task_node/2, ways_forward/4]).
:- use_module('../constraints/cases', [has_demand/2, open_case/3]).
:- use_module('../constraints/recursion', [ends_by_itself/1]).
:- use_module('../nodes/hierarchy', [appropriate/3]).
:- use_module('../nodes/nodes', [node_type/3]).
:- use_module('../nodes/store', [is_tentative/0]).
:- use_module(backbones, [backbone_for/4]).

/** <module> Which goal a proof takes when it has to choose

The most determined goal comes first. These are certain to lead somewhere:

  1. one whose recursion is bounded, because the value that drives it is complete
  2. a sign whose words are known
  3. a sign with only one clause that fits
  4. a recursive relation that has been held back, but would end

The others are guesses:

  5. an implication whose antecedent is undecided
  6. the constrained node with the fewest clauses that fit
  7. a goal that was put off until the end
  8. a node that may hide constrained ones, or has no type at all: others may yet fill it in.
     Those that have values come first
  9. any other recursive relation that has been held back
  10. for a witness, any other constraint that waits

Among equals, the first on the agenda is taken, which is how feature_order/1 has its say.
*/

%!  certain_move(+Goals, +Search, -Move, -Others) is semidet.
%
%   Move is expand(Goal, step) or build(Goal, Backbone, Words), and Others are the remaining goals.

certain_move(Goals, Search, Move, Others) :-
    arg(1, Search, Grammar),
    (   pick(is_bounded(Grammar), Goals, Goal, Others)
    ->  Move = expand(Goal, step)
    ;   \+ is_tentative,
        pick(has_backbone(Search, Backbone, Words), Goals, Goal, Others)
    ->  Move = build(Goal, Backbone, Words)
    ;   are_words_telling(Search),
        pick(has_words(Grammar), Goals, Goal, Others)
    ->  Move = expand(Goal, step)
    ;   pick(is_determined(Search), Goals, Goal, Others)
    ->  Move = expand(Goal, step)
    ;   pick(ends_by_itself, Goals, Goal, Others),
        Move = expand(Goal, step)
    ).

% Where rules build the trees, the constraints alone let any number of signs have the same words.
are_words_telling(search(Grammar, _, _, IsParsed, _, _)) :-
    (   IsParsed == true
    ->  true
    ;   Grammar:setting(has_rules, false)
    ).

%!  guess(+Phase, +Goals, +Search, -Goal, -Others) is semidet.
%
%   Fails if nothing is to be done.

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
    ;   pick(is_undecided(Grammar, recursion), Goals, Goal, Others)
    ->  true
    ;   Phase == witness,
        pick(is_undecided(Grammar, _), Goals, Goal, Others)
    ).

pick(Test, Goals, Goal, Others) :-
    select(Goal, Goals, Others),
    arg(2, Goal, Task),
    call(Test, Task),
    !.

same_term_as(goal(_, Task), Other) :-
    same_term(Task, Other).

has_backbone(Search, Backbone, Words, check(_, Node)) :-
    backbone_for(Search, Node, Backbone, Words).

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

is_determined(Search, Task) :-
    arg(1, Search, Grammar),
    is_sign_task(Grammar, Task),
    ways_forward(Task, Search, 2, Ways),
    Ways < 2.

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

%!  is_constrained(+Search, +Task) is semidet.

is_constrained(_, apply(_, _)).
is_constrained(Search, check(_, Node)) :-
    nonvar(Node),
    arg(1, Search, Grammar),
    node_type(Grammar, Node, Type),
    Grammar:type(Type, _, constrained, _).
