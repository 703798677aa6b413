:- module(hpsgc_why_unproved,
          [ unproved_attempt/5
          ]).
:- use_module(library(apply), [include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(solution_sequences), [distinct/2, limit/2]).
:- use_module('../answers/analyses', [reading/5, tree_nodes/2]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(charts, [tree_plan/2]).
:- use_module(demands, [replay_case/2, replay_species/2]).
:- use_module(engine,
              [ appropriate/3, begin_derivation/0, has_demand/2, has_proof/3,
                live_constraints/1, node_type/3, path_value/4, reachable_nodes/3, take_over/1 ]).
:- use_module(places, [same_node/2, shortest_path/5]).
:- use_module(plans, [plan_words/2]).
:- use_module(trials,
              [ new_trial/3, note/2, note_nodes/3, trial_faults/3, within/3 ]).

/** <module> Why a reading has no proof under the closed world

Either a node fits none of its species, or a constraint that still waits fails whichever way its
condition is decided. The cause is unproved(Place, Type, Causes), with one of Causes for each way.
*/

%!  unproved_attempt(+Grammar, +Words, +Start, +Options, -Attempt) is semidet.
%
%   Fails unless Words have a reading when no proof is asked for.

unproved_attempt(Grammar, Words, Start, Options, attempt(unproved, false, Causes)) :-
    findall(Found,
            ( once(reading(Grammar, Words, Start, [resolve(false)|Options], Answer)),
              Answer = answer(_, _, Tree, Constraints),
              begin_derivation,
              bounded_findall(60_000_000, Cause,
                              once(unproved(Grammar, Options, Tree, Constraints, Cause)), Found) ),
            [Causes]).

unproved(Grammar, Options, Tree, Constraints, unproved(Place, Type, Causes)) :-
    phrase(subtrees(Tree), Subtrees),
    new_trial(Grammar, [traced(true)], Trial0),
    (   member(Subtree, Subtrees),
        subtree_sign(Subtree, Sign),
        lacks_proof(Grammar, Options, Sign)
    ->  lowest(Grammar, Options, [Sign], Sign, Node),
        node_place(Grammar, Subtrees, Node, Place),
        node_type(Grammar, Node, Type),
        Way = replay_species(Trial, Node)
    ;   maplist(drop_if_idle(Grammar, Options, Constraints), Constraints),
        include(has_demand(_), Constraints, Needed),
        subtree_sign(Tree, Sign),
        Place-Type = unknown-none,
        Way = ( member(Constraint, Needed), replay_case(Trial, Constraint) )
    ),
    maplist(note_subtree(Trial0), Subtrees),
    tree_nodes(Tree, Signs),
    reachable_nodes(Grammar, Signs, Nodes),
    note_nodes(Trial0, parse, Nodes),
    within(signs([Sign]), Trial0, Trial),
    bounded_findall(10_000_000, Cause,
                    limit(8, distinct(Cause, ( Way, first_fault(Trial, 4, Cause) ))),
                    Causes).

node_place(Grammar, Subtrees, Node, at(Path, words(Words))) :-
    maplist(subtree_sign, Subtrees, Signs),
    shortest_path(Grammar, Signs, [Node], Nearest, Path),
    once(( member(Subtree, Subtrees), subtree_sign(Subtree, Sign), same_node(Sign, Nearest) )),
    subtree_words(Subtree, Words).

subtree_sign(Tree, Sign) :-
    tree_nodes(Tree, [Sign|_]).

first_fault(Trial, Depth, Cause) :-
    (   trial_faults(Trial, _, [First|_])
    ->  Cause = First
    ;   succ(Less, Depth),
        live_constraints(Constraints),
        member(Constraint, Constraints),
        has_demand(_, Constraint),
        replay_case(Trial, Constraint),
        first_fault(Trial, Less, Cause)
    ).

lacks_proof(Grammar, Options, Node) :-
    \+ has_proof(Grammar, Options, [Node]).

drop_if_idle(Grammar, Options, Constraints, Constraint) :-
    ignore(( arg(1, Constraint, done),
             \+ ( take_over(Constraints), has_proof(Grammar, Options, []) ) )).

% The daughters come before their mother.
subtrees(Tree) -->
    ( { Tree = phrase(_, _, Trees) } -> all_subtrees(Trees) ; [] ),
    [Tree].

all_subtrees([]) --> [].
all_subtrees([Tree|Trees]) --> subtrees(Tree), all_subtrees(Trees).

subtree_words(Tree, Words) :-
    tree_plan(Tree, Plan),
    plan_words(Plan, Words).

lowest(Grammar, Options, Above, Node, Lowest) :-
    node_type(Grammar, Node, Type),
    appropriate(Grammar, Type, Pairs),
    (   member(Feature:_, Pairs),
        path_value(Grammar, [Feature], Node, Value),
        nonvar(Value),
        \+ ( member(Seen, Above), same_node(Seen, Value) ),
        lacks_proof(Grammar, Options, Value)
    ->  lowest(Grammar, Options, [Value|Above], Value, Lowest)
    ;   Lowest = Node
    ).

note_subtree(Trial, Tree) :-
    subtree_sign(Tree, Sign),
    subtree_words(Tree, Words),
    note(Trial, sign(Sign, words(Words))).
