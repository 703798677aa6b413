:- module(hpsgc_bag_forest,
          [ bag_forest/6
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [append/2, member/2, nth1/3]).
:- use_module('../nodes/store', [set_mode/1, wake/0]).
:- use_module('../system/limits', [within_steps/3]).
:- use_module(bag_chart,
              [ add_edges/3, admit/3, attempts/2, chart_edges/2, mother/6, new_chart/3, release/3,
                released/5 ]).
:- use_module(edges, [all_edges/3, edge_sign/2, new_edge/5]).
:- use_module(packing, [are_alike/2, packed_content/3, rough_key/3]).

/** <module> The chart of the generator, with its edges packed

Edges with the same relations that packing.pl cannot tell apart are one, and rules apply to it once.
It has a number in place of a tree. A way to build it is rule(Rule, Numbers), leaf(Place) for the
seed at that place, or as(Number) if it is that edge with an antecedent.
*/

% A relation may recurse without end on a value that was cut.
most_steps_for_edge(30_000_000).

%!  bag_forest(+Target, +Packer, +Seeds, +Options, -Edges, -Ways) is semidet.
%
%   Ways has Number-Way. Fails if a rule does not end, or cannot run, on what the edges keep.

bag_forest(Target, Packer, Seeds, Options, Edges, Ways) :-
    new_chart(Target, Options, Chart0),
    empty_assoc(None),
    catch(( results([seeds(Seeds)], Packer, First),
            grow(First, add_edges, Packer, Chart0, Chart, forest(0, None, []), Forest) ),
          Exception,
          ( spoils_packing(Exception) -> fail ; throw(Exception) )),
    chart_edges(Chart, Edges),
    arg(3, Forest, Ways).

spoils_packing(error(Error, _)) :-
    Error \= resource_error(_).
spoils_packing(hpsgc(open_daughters)).
spoils_packing(hpsgc(relations_are_read)).
spoils_packing(hpsgc(limit(max_chain, _, _))).

results(Sources, Packer, Results) :-
    maplist(results_of(Packer), Sources, Lists),
    append(Lists, Results).

results_of(Packer, Source, Results) :-
    Goal = all_edges(Result, result(Source, Packer, Result), Results),
    arg(1, Packer, Grammar),
    (   Grammar:setting(world, open)
    ->  call(Goal)
    ;   most_steps_for_edge(Steps),
        within_steps(Steps, Goal, solved)
    ).

result(Source, Packer, result(Set, Rough-Packed, Way, Tree, Chain)) :-
    set_mode(patient),
    built(Source, Way, Tree, Sign, Set, Chain),
    wake,
    packed_content(Packer, Sign, Packed),
    arg(1, Packer, Grammar),
    rough_key(Grammar, Packed, Rough).

built(seeds(Seeds), leaf(Place), Tree, Sign, Set, 0) :-
    nth1(Place, Seeds, Edge),
    Edge = edge(Set, _, Tree, _, _),
    edge_sign(Edge, Sign).
built(Binding, as(Number), Tree, Sign, Set, Chain) :-
    released(Binding, packed(Number, Tree), Sign, Set, Chain).
built(Attempt, rule(Rule, Numbers), phrase(Rule, _, Trees), Sign, Set, Chain) :-
    mother(Attempt, Rule, Labels, Sign, Set, Chain),
    maplist(arg(1), Labels, Numbers),
    maplist(arg(2), Labels, Trees).

grow(Results, Add, Packer, Chart0, Chart, Forest0, Forest) :-
    foldl(pack(Add), Results, Edges-Forest0, []-Forest1),
    (   Edges \== []
    ->  call(Add, Edges, Chart0, Chart1),
        attempts(Chart1, Attempts),
        results(Attempts, Packer, Next),
        grow(Next, add_edges, Packer, Chart1, Chart, Forest1, Forest)
    ;   release(Chart0, Bindings, Chart1)
    ->  results(Bindings, Packer, Next),
        grow(Next, admit, Packer, Chart1, Chart, Forest1, Forest)
    ;   Chart-Forest = Chart0-Forest1
    ).

% A forest is forest(Count, ByKey, Ways), with a list of Number-Packed for each set and rough key.
% An edge that has been released must not vanish into one that is held back.
pack(Add, result(Set, Rough-Packed, Way, Tree, Chain), Edges0-Forest0, Edges-Forest) :-
    Forest0 = forest(Count, ByKey, Ways),
    Key = key(Set, Rough, Add),
    ( get_assoc(Key, ByKey, Rivals) -> true ; Rivals = [] ),
    (   member(Number-Other, Rivals),
        are_alike(Packed, Other)
    ->  Edges0 = Edges,
        Forest = forest(Count, ByKey, [Number-Way|Ways])
    ;   Number is Count + 1,
        arg(1, Packed, Content),
        new_edge(Set, Content, packed(Number, Tree), Chain, Edge),
        Edges0 = [Edge|Edges],
        put_assoc(Key, ByKey, [Number-Packed|Rivals], Wider),
        Forest = forest(Number, Wider, [Number-Way|Ways])
    ).
