:- module(hpsgc_show_json,
          [ json_result/1,              % +Result
            result_json/2,              % +Result, -Json
            reading_json/2              % +Reading, -Json
          ]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(solution_sequences), [call_nth/2]).
:- use_module(json_writer, [write_json/1, write_pairs/1]).

/** <module> Results as JSON Lines

The schema is in docs/output.md. Ids count from 0 there, so that they index
the array of nodes.
*/

%!  json_result(+Result) is det.
%
%   Write Result as one line.

json_result(Result) :-
    (   arg(3, Result, many(_, Generator))
    ->  % The outcome is known only after the last reading.
        write('{"readings":['),
        forall(call_nth(call(Generator, Reading), Index),
               ( ( Index > 1 -> put_char(',') ; true ),
                 reading_json(Reading, Json),
                 write_json(Json) )),
        write('],'),
        result_json(Result, json(Pairs)),
        write_pairs(Pairs),
        put_char('}')
    ;   result_json(Result, Json),
        write_json(Json)
    ),
    nl.

%!  result_json(+Result, -Json) is det.
%
%   Json is Result as a term for write_json/1. It lacks the readings if they are many.

result_json(result(Command, Input, Readings0, Outcome0, Chart0),
            json([version-1, command-Command, input-Input, outcome-json(Outcome)|Rest])) :-
    outcome(Outcome0, Outcome),
    (   is_list(Readings0)
    ->  maplist(reading_json, Readings0, Readings),
        Rest = [readings-Readings, chart-Chart]
    ;   Rest = [chart-Chart]
    ),
    maplist(edge, Chart0, Chart).

outcome(complete,       [status-complete]).
outcome(limit(Message), [status-limit, message-Message]).
outcome(error(Message), [status-error, message-Message]).

edge(edge(From, To, Label, Type), json([from-From, to-To, label-Label, type-Type])).

%!  reading_json(+Reading, -Json) is det.

reading_json(with(meaning(Mrs, Derivation), Reading), json(Pairs)) :-
    reading_json(Reading, json(Others)),
    ( Mrs == "" -> Meaning = @(null) ; Meaning = Mrs ),
    Pairs = [mrs-Meaning, derivation-Derivation|Others].
reading_json(reading(Root0, Tree0, Graph, Residue0, Alternatives0),
             json([ root-Root, tree-Tree, nodes-Nodes, residue-Residue,
                    instantiations-Alternatives, more_instantiations- @(More)
                  ])) :-
    id(Root0, Root),
    tree(Tree0, Tree),
    compound_name_arguments(Graph, _, Nodes0),
    maplist(node, Nodes0, Nodes),
    maplist(maplist(piece), Residue0, Residue),
    exclude(==(more), Alternatives0, Listed),
    maplist(maplist(instantiation), Listed, Alternatives),
    (   Listed == Alternatives0
    ->  More = false
    ;   More = true
    ).

id(Position, Index) :-
    Index is Position - 1.

tree(none, @(null)).
tree(word(Word), json([word-Word])).
tree(tree(Label, Id0, Children0), json([label-Label, node-Id, children-Children])) :-
    id(Id0, Id),
    maplist(tree, Children0, Children).

node(node(Type, Features0), json([kind-node, type-Type, features-json(Features)])) :-
    maplist(feature, Features0, Features).
node(cell(Type, Head0, Tail0), json([kind-cell, type-Type, head-Head, tail-Tail])) :-
    id(Head0, Head),
    id(Tail0, Tail).
node(nil(Type), json([kind-nil, type-Type])).
node(atom(Text), json([kind-atom, text-Text])).
node(set(Ids0, End), json([kind-set, members-Ids, open- @(Open)])) :-
    maplist(id, Ids0, Ids),
    end_is_open(End, Open).

end_is_open(open, true).
end_is_open(closed, false).

feature(Name-Id0, Name-Id) :-
    id(Id0, Id).

piece(ref(Id0), json([node-Id])) :-
    !,
    id(Id0, Id).
piece(Text, Text).

instantiation(Id0-Type, json([node-Id, type-Type])) :-
    id(Id0, Id).
