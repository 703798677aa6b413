:- module(hpsgc_show_unfold,
          [ unfold/5,                   % +Nodes, +Roots, +Residue, +Alternatives, -View
            node_type/3                 % +Nodes, +Id, -Type
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2]).
:- use_module(library(pairs), [pairs_keys/2, pairs_keys_values/3, pairs_values/2]).

/** <module> Unfold a graph into matrices with tags

A Value is a finite tree, in which tags stand for sharing and cycles:

  - type(Type)
  - atom(String)
  - matrix(Type, [Feature-Value, ...])
  - sequence(Kind, [Value, ...], End), where Kind is `list` or `set`, and
    End is `closed`, `open` or rest(Value)
  - tagged(N, Value), where a shared node first appears
  - tag(N), wherever it appears again

One walk finds the shared nodes and a second builds the values. Each leaves
its findings in mark(Shared, Tag), of which there is one for every node.

Valence and gap lists share their ends all over a sign, which tells a reader
nothing. So an empty list takes a tag only if a note names it.
*/

%!  unfold(+Nodes, +Roots, +Residue, +Alternatives, -View) is det.
%
%   View is view(Values, Notes), with a value for each id in Roots. Notes
%   is notes(Constraints, Choices, Others). Constraints and Choices are
%   Residue and Alternatives with tag(N) in place of each reference. Others
%   are the tagged values that these name and no root reaches.

unfold(Nodes, Roots, Residue, Alternatives,
       view(Values, notes(Constraints, Choices, Others))) :-
    compound_name_arity(Nodes, _, Size),
    compound_name_arity(Marks, marks, Size),
    Graph = graph(Nodes, Marks),
    foldl(foldl(piece_reference), Residue, Constraints, References, Rest),
    foldl(alternative_references, Alternatives, Choices, Rest, []),
    pairs_keys(References, Named),
    maplist(visit(Graph), Roots),
    maplist(visit(Graph), Named),
    maplist(share(Graph), Named),
    foldl(value(Graph), Roots, Values, 1, Next),
    resolve(References, Graph, Next, Others).

piece_reference(ref(Id), Tag) -->
    !,
    [Id-Tag].
piece_reference(Text, Text) -->
    [].

alternative_references(more, more) -->
    !.
alternative_references(Pairs, Choice) -->
    foldl(pair_reference, Pairs, Choice).

pair_reference(Id-Type, Tag-Type) -->
    [Id-Tag].

resolve([], _, _, []).
resolve([Id-tag(N)|References], Graph, Next0, Others0) :-
    value(Graph, Id, Value, Next0, Next),
    (   Value = tag(N)
    ->  Others0 = Others
    ;   Value = tagged(N, _),
        Others0 = [Value|Others]
    ),
    resolve(References, Graph, Next, Others).

visit(Graph, Id) :-
    lookup(Graph, Id, Node, Mark),
    (   var(Mark)
    ->  Mark = mark(_, _),
        successors(Node, Ids),
        maplist(visit(Graph), Ids)
    ;   Node = nil(_)
    ->  true
    ;   share(Graph, Id)
    ).

share(Graph, Id) :-
    lookup(Graph, Id, _, mark(shared, _)).

lookup(graph(Nodes, Marks), Id, Node, Mark) :-
    arg(Id, Nodes, Node),
    arg(Id, Marks, Mark).

successors(node(_, Features), Ids) :-
    pairs_values(Features, Ids).
successors(cell(_, Head, Tail), [Head, Tail]).
successors(nil(_), []).
successors(atom(_), []).
successors(set(Ids, _), Ids).

value(Graph, Id, Value, Next0, Next) :-
    lookup(Graph, Id, Node, mark(Shared, Tag)),
    (   var(Shared)
    ->  body(Node, Graph, Value, Next0, Next)
    ;   var(Tag)
    ->  Tag = Next0,
        Next1 is Next0 + 1,
        Value = tagged(Tag, Body),
        body(Node, Graph, Body, Next1, Next)
    ;   Value = tag(Tag),
        Next = Next0
    ).

body(node(Type, Features), Graph, Value) -->
    (   { Features == [] }
    ->  { Value = type(Type) }
    ;   { pairs_keys_values(Features, Names, Ids) },
        foldl(value(Graph), Ids, Values),
        { pairs_keys_values(Rows, Names, Values),
          Value = matrix(Type, Rows)
        }
    ).
body(cell(_, Head, Tail), Graph, sequence(list, [Item|Items], End)) -->
    value(Graph, Head, Item),
    list_tail(Graph, Tail, Items, End).
body(nil(_), _, sequence(list, [], closed)) -->
    [].
body(atom(Text), _, atom(Text)) -->
    [].
body(set(Ids, End), Graph, sequence(set, Items, End)) -->
    foldl(value(Graph), Ids, Items).

% A shared cell ends the run of items, since its tag needs a place to stand.
list_tail(Graph, Id, Items, End) -->
    { lookup(Graph, Id, Node, mark(Shared, _)) },
    (   { var(Shared), ( Node = cell(_, _, _) ; Node = nil(_) ) }
    ->  body(Node, Graph, sequence(list, Items, End))
    ;   { Items = [], End = rest(Value) },
        value(Graph, Id, Value)
    ).

%!  node_type(+Nodes, +Id, -Type) is det.
%
%   Type is the text that stands for node Id in a tree.

node_type(Nodes, Id, Type) :-
    arg(Id, Nodes, Node),
    node_type_(Node, Type).

node_type_(node(Type, _), Type).
node_type_(cell(Type, _, _), Type).
node_type_(nil(Type), Type).
node_type_(atom(Text), Text).
node_type_(set(_, _), set).
