:- module(precedence_closure,
          [ new_vertex/2,               % ?Node, -Vertex
            vertex_node/2,              % +Vertex, -Node
            connect/1,                  % +Vertices
            component/2,                % +Vertex, -Vertices
            add_edges/5,                % +Strength, +Froms, +Tos, -Changed, -Cycle
            reaches/3,                  % +Strength, +From, +To
            not_yet_beyond/4,           % +Side, +Vertex, +Neighbour, -Vertices
            possibly_between/3,         % +Left, +Right, -Vertex
            minimal/2,                  % +Vertices, -Minimal
            covers/2                    % +Vertex, -Covers
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, include/3, maplist/2]).
:- use_module(library(lists), [append/3]).

:- set_prolog_flag(optimise, true).

/** <module> The transitive closure of one order

Vertices and graphs are private variables, which no unification ever binds.
A graph is a set of connected vertices, and has the attribute

    vertices(Vertex1, ..., VertexN)

A vertex has the attribute

    vertex(Node, Graph, Index, Before, After)

Before and After are cones: cone(Weak, Strict) holds two bit sets, of the
vertices on that side by p* and by p+. Indices mean something only within
Graph and are renumbered when graphs join, so a copy shares nothing with its
original.

A new edge touches only the vertices whose cones grow. All the edges among N
vertices therefore cost O(N^2) updates together, in whatever order they come.
Nothing here calls out, so the closure is whole whenever other code sees it.
*/

%!  new_vertex(?Node, -Vertex) is det.
%
%   Vertex stands for Node, alone in a graph.

new_vertex(Node, Vertex) :-
    put_attr(Graph, precedence_closure, vertices(Vertex)),
    store(Vertex, vertex(Node, Graph, 0, cone(1, 0), cone(1, 0))).

%!  vertex_node(+Vertex, -Node) is det.

vertex_node(Vertex, Node) :-
    fetch(Vertex, vertex(Node, _, _, _, _)).

fetch(Variable, Value) :-
    get_attr(Variable, precedence_closure, Value).

store(Variable, Value) :-
    put_attr(Variable, precedence_closure, Value).

cone(before, Vertex, Cone) :-
    fetch(Vertex, vertex(_, _, _, Cone, _)).
cone(after, Vertex, Cone) :-
    fetch(Vertex, vertex(_, _, _, _, Cone)).

graph_table(Vertex, Table) :-
    fetch(Vertex, vertex(_, Graph, _, _, _)),
    fetch(Graph, Table).

bits_vertices(0, _, []) :-
    !.
bits_vertices(Bits, Table, [Vertex|Vertices]) :-
    Position is lsb(Bits) + 1,
    arg(Position, Table, Vertex),
    Rest is Bits /\ (Bits - 1),
    bits_vertices(Rest, Table, Vertices).

%!  component(+Vertex, -Vertices) is det.
%
%   Vertices are those in the graph of Vertex.

component(Vertex, Vertices) :-
    graph_table(Vertex, Table),
    Table =.. [_|Vertices].

%!  connect(+Vertices) is det.
%
%   Put Vertices in one graph, without ordering them.

connect([]).
connect([Vertex|Vertices]) :-
    maplist(join(Vertex), Vertices).

join(Vertex1, Vertex2) :-
    fetch(Vertex1, vertex(_, Graph1, _, _, _)),
    fetch(Vertex2, vertex(_, Graph2, _, _, _)),
    (   Graph1 == Graph2
    ->  true
    ;   size(Graph1, Size1),
        size(Graph2, Size2),
        (   Size1 >= Size2
        ->  absorb(Graph1, Size1, Graph2)
        ;   absorb(Graph2, Size2, Graph1)
        )
    ).

size(Graph, Size) :-
    fetch(Graph, Table),
    functor(Table, _, Size).

absorb(Graph, Size, Smaller) :-
    fetch(Graph, Table0),
    fetch(Smaller, Table1),
    Table0 =.. [vertices|Residents],
    Table1 =.. [vertices|Newcomers],
    maplist(renumber(Graph, Size), Newcomers),
    append(Residents, Newcomers, Vertices),
    Table =.. [vertices|Vertices],
    store(Graph, Table).

renumber(Graph, Offset, Vertex) :-
    fetch(Vertex, vertex(Node, _, Index0, Before0, After0)),
    Index is Index0 + Offset,
    shifted(Before0, Offset, Before),
    shifted(After0, Offset, After),
    store(Vertex, vertex(Node, Graph, Index, Before, After)).

shifted(cone(Weak0, Strict0), Offset, cone(Weak, Strict)) :-
    Weak is Weak0 << Offset,
    Strict is Strict0 << Offset.

%!  add_edges(+Strength, +Froms, +Tos, -Changed, -Cycle) is semidet.
%
%   Put all of Froms before all of Tos, two nonempty lists, by p+ if Strength
%   is `strict` and by p* if it is `weak`. Changed are the vertices whose cones
%   grew, and Cycle those that must now be one. Fails on a cycle through p+.

add_edges(Strength, Froms, Tos, Changed, Cycle) :-
    Froms = [From|_],
    connect(Froms),
    connect([From|Tos]),
    span(Froms, Strength, before, Sources, AfterAllFroms),
    span(Tos, Strength, after, Targets, BeforeAllTos),
    Sources = cone(WeakSources, StrictSources),
    Targets = cone(WeakTargets, StrictTargets),
    (StrictSources /\ WeakTargets) \/ (WeakSources /\ StrictTargets) =:= 0,
    graph_table(From, Table),
    lacking(Sources, BeforeAllTos, Table, Earlier),
    lacking(Targets, AfterAllFroms, Table, Later),
    extend_after(Earlier, StrictSources, Targets),
    extend_before(Later, StrictTargets, Sources),
    append(Earlier, Later, Changed),
    OnCycle is WeakSources /\ WeakTargets,
    bits_vertices(OnCycle, Table, Cycle).

% Any is the union of the cones on Side, as seen across an edge of Strength.
% All is the intersection of the cones on the other side.
span(Vertices, Strength, Side, Any, All) :-
    span(Vertices, cone(0, 0), cone(-1, -1), Side, Any0, All),
    across(Strength, Any0, Any).

span([], Any, All, _, Any, All).
span([Vertex|Vertices], cone(AnyWeak0, AnyStrict0), cone(AllWeak0, AllStrict0),
     Side, Any, All) :-
    cones(Side, Vertex, cone(NearWeak, NearStrict), cone(FarWeak, FarStrict)),
    AnyWeak is AnyWeak0 \/ NearWeak,
    AnyStrict is AnyStrict0 \/ NearStrict,
    AllWeak is AllWeak0 /\ FarWeak,
    AllStrict is AllStrict0 /\ FarStrict,
    span(Vertices, cone(AnyWeak, AnyStrict), cone(AllWeak, AllStrict), Side, Any, All).

cones(before, Vertex, Before, After) :-
    fetch(Vertex, vertex(_, _, _, Before, After)).
cones(after, Vertex, After, Before) :-
    fetch(Vertex, vertex(_, _, _, Before, After)).

across(weak, Cone, Cone).
across(strict, cone(Weak, _), cone(Weak, Weak)).

lacking(cone(Weak, Strict), cone(KnownWeak, KnownStrict), Table, Vertices) :-
    Bits is (Weak /\ \KnownWeak) \/ (Strict /\ \KnownStrict),
    bits_vertices(Bits, Table, Vertices).

extend_after([], _, _).
extend_after([Vertex|Vertices], StrictSide, Gain) :-
    fetch(Vertex, vertex(Node, Graph, Index, Before, After0)),
    widened(After0, Index, StrictSide, Gain, After),
    store(Vertex, vertex(Node, Graph, Index, Before, After)),
    extend_after(Vertices, StrictSide, Gain).

extend_before([], _, _).
extend_before([Vertex|Vertices], StrictSide, Gain) :-
    fetch(Vertex, vertex(Node, Graph, Index, Before0, After)),
    widened(Before0, Index, StrictSide, Gain, Before),
    store(Vertex, vertex(Node, Graph, Index, Before, After)),
    extend_before(Vertices, StrictSide, Gain).

% A path is strict if either of its halves is.
widened(cone(Weak0, Strict0), Index, StrictSide, cone(WeakGain, StrictGain),
        cone(Weak, Strict)) :-
    Weak is Weak0 \/ WeakGain,
    (   getbit(StrictSide, Index) =:= 1
    ->  Strict is Strict0 \/ WeakGain
    ;   Strict is Strict0 \/ StrictGain
    ).

%!  reaches(+Strength, +From, +To) is semidet.
%
%   From is known to stand before To, by p+ (`strict`) or p* (`weak`).

reaches(Strength, From, To) :-
    fetch(From, vertex(_, Graph1, _, _, After)),
    fetch(To, vertex(_, Graph2, Index, _, _)),
    Graph1 == Graph2,
    cone_bits(Strength, After, Bits),
    getbit(Bits, Index) =:= 1.

cone_bits(weak, cone(Bits, _), Bits).
cone_bits(strict, cone(_, Bits), Bits).

%!  not_yet_beyond(+Side, +Vertex, +Neighbour, -Vertices) is det.
%
%   Vertices lie strictly on Side of Vertex, but are not yet known to lie at
%   or on that side of Neighbour, which is in the same graph.

not_yet_beyond(Side, Vertex, Neighbour, Vertices) :-
    cone(Side, Vertex, cone(_, Strict)),
    cone(Side, Neighbour, cone(Known, _)),
    Bits is Strict /\ \Known,
    graph_table(Vertex, Table),
    bits_vertices(Bits, Table, Vertices).

%!  possibly_between(+Left, +Right, -Vertex) is semidet.
%
%   Vertex is in the graph of Left and Right, and is known neither to be at or
%   before Left nor to be at or after Right.

possibly_between(Left, Right, Vertex) :-
    cone(before, Left, cone(Before, _)),
    cone(after, Right, cone(After, _)),
    Position is lsb((Before \/ After) + 1) + 1,     % of the lowest clear bit
    graph_table(Left, Table),
    arg(Position, Table, Vertex).

%!  minimal(+Vertices, -Minimal) is det.
%
%   Minimal are those of the connected Vertices with no other at or before them.

minimal(Vertices, Minimal) :-
    foldl(add_bit, Vertices, 0, Bits),
    include(alone_before(Bits), Vertices, Minimal).

add_bit(Vertex, Bits0, Bits) :-
    fetch(Vertex, vertex(_, _, Index, _, _)),
    Bits is Bits0 \/ (1 << Index).

alone_before(Bits, Vertex) :-
    cone(before, Vertex, cone(Before, _)),
    popcount(Before /\ Bits) =:= 1.

%!  covers(+Vertex, -Covers) is det.
%
%   Covers holds Strength-To for each edge from Vertex that does not follow
%   from others by transitivity.

covers(Vertex, Covers) :-
    proper_cone(after, Vertex, After),
    After = cone(Weak, _),
    graph_table(Vertex, Table),
    bits_vertices(Weak, Table, Tos),
    convlist(cover(Vertex, After), Tos, Covers).

cover(From, cone(WeakAfter, StrictAfter), To, Strength-To) :-
    proper_cone(before, To, cone(WeakBefore, StrictBefore)),
    (   reaches(strict, From, To)
    ->  Strength = strict,
        (StrictAfter /\ WeakBefore) \/ (WeakAfter /\ StrictBefore) =:= 0
    ;   Strength = weak,
        WeakAfter /\ WeakBefore =:= 0
    ).

% The cone without Vertex and the vertices that are one with it.
proper_cone(Side, Vertex, cone(Weak, Strict)) :-
    cones(Side, Vertex, cone(Near, Strict), cone(Far, _)),
    Weak is Near /\ \Far.

attribute_goals(_) --> [].
