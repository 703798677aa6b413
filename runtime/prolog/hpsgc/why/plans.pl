:- module(hpsgc_why_plans,
          [ tree_plan/2,
            plan_words/2,
            plan_gaps/2,
            plan_causes/5,
            try_root/3
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/3, maplist/4]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(demands, [describe/4, replay_conclusion/1]).
:- use_module(engine, [begin_derivation/0, reachable_nodes/3, take_over/1]).
:- use_module(replay, [replay/2, replay_clause/2]).
:- use_module(trials,
              [ bounded_findall/4, new_trial/3, note/2, note_nodes/3, strictly/2, trial_faults/3,
                trial_grammar/2, within/3 ]).

/** <module> Building an edge again, to see where each of its types comes from

A plan is a tree without its nodes: word(Word, Derivation), empty(Location), phrase(Rule, Plans),
or at the top root(Plan), for the test against the start symbol.
*/

%!  tree_plan(+Tree, -Plan) is det.

tree_plan(word(Word, _, Derivation), word(Word, Derivation)).
tree_plan(empty(_, Location), empty(Location)).
tree_plan(phrase(Rule, _, Trees), phrase(Rule, Plans)) :-
    maplist(tree_plan, Trees, Plans).

%!  plan_words(+Plan, -Words) is det.
%!  plan_gaps(+Plan, -Count) is det.
%
%   Count is the number of its empty categories.

plan_words(Plan, Words) :-
    findall(Word, leaf(Plan, word(Word, _)), Words).

plan_gaps(Plan, Count) :-
    aggregate_all(count, leaf(Plan, empty(_)), Count).

leaf(word(Word, Derivation), word(Word, Derivation)).
leaf(empty(Location), empty(Location)).
leaf(root(Plan), Leaf) :-
    leaf(Plan, Leaf).
leaf(phrase(_, Plans), Leaf) :-
    member(Plan, Plans),
    leaf(Plan, Leaf).

%!  plan_causes(+Grammar, +Start, +Plan, +Keys, -Causes) is semidet.
%
%   The last step of Plan has the faults Keys, and these are their Causes.

plan_causes(Grammar, Start, Plan, Keys, Causes) :-
    new_trial(Grammar, [traced(true), only(Keys)], Trial),
    bounded_findall(20_000_000, Found,
                    once(( begin_derivation,
                           build(Plan, Start, Trial, _),
                           trial_faults(Trial, Keys, Found) )),
                    [Causes]).

build(word(Word, Derivation), _, Trial, Node) :-
    trial_grammar(Trial, Grammar),
    Grammar:lex(Word, Node, Constraints, Derivation),
    enter(Trial, word(Word, Derivation, Node), [Word], Node, Constraints).
build(empty(Location), _, Trial, Node) :-
    trial_grammar(Trial, Grammar),
    Grammar:empty(_, Node, Constraints, empty(_, Location)),
    enter(Trial, empty(Location, Node), [], Node, Constraints).
build(phrase(Rule, Plans), _, Trial, Mother) :-
    maplist(daughter(Trial), Plans, Nodes, Edges),
    plan_words(phrase(Rule, Plans), Words),
    note(Trial, sign(Mother, words(Words))),
    append([Nodes, [Mother]], Signs),
    within(signs(Signs), Trial, Inner),
    Edges = [edge(_, _, First, _, _)|Others],
    replay_clause(Inner, rule(Rule, First, Mother, offered(Others, none, []), offered([], _, _))),
    replay(Inner, wake).
build(root(Plan), Start, Trial, Node) :-
    daughter(Trial, Plan, Node, _),
    try_root(Trial, Start, Node).

daughter(Trial, Plan, Node, edge(_, _, Node, [], _)) :-
    strictly(Trial, Strict),
    build(Plan, _, Strict, Node).

enter(Trial, Origin, Words, Node, Constraints) :-
    trial_grammar(Trial, Grammar),
    take_over(Constraints),
    reachable_nodes(Grammar, [Node], Nodes),
    note_nodes(Trial, Origin, Nodes),
    note(Trial, sign(Node, words(Words))).

%!  try_root(+Trial, +Start, +Node) is nondet.
%
%   Node is a reading with the prepared start symbol Start, but for the faults of Trial.

try_root(Trial, Start, Node) :-
    within(signs([Node]), Trial, Inner),
    describe(Inner, source('start symbol', '', nowhere), Start, Node),
    replay_conclusion(Inner).
