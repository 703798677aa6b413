:- module(precedence_order,
          [ order_nodes/4,              % +Order, +Strength, ?Xs, ?Ys
            make_adjacent/3,            % +Order, ?X, ?Y
            known_before/4,             % +Order, +Strength, @X, @Y
            known_apart/2,              % @X, @Y
            node_vertex/3,              % +Order, ?Node, -Vertex
            order_vertices/3,           % +Strength, +Froms, +Tos
            neighbour/3,                % +Side, +Vertex, -Neighbour
            node_relations//1           % @Variable
          ]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(closure,
              [ add_edges/5, covers/2, new_vertex/2, not_yet_beyond/4, reaches/3,
                vertex_node/2
              ]).
:- use_module(host, [key/2, make_same/2, required_key/3, same/2]).
:- use_module(watch, [notify/1, residual_goals//1]).

/** <module> Precedence between nodes

The key of a node has the attribute node(Node, Places), where Places holds
Order-Vertex for each order that mentions the node. A vertex with an immediate
neighbour has the attribute neighbours(Pairs), with a Side-Vertex for `before`,
`after` or both.

When two nodes are unified, their vertices are put on a p* cycle and the key
keeps one of them. So while the hooks of one unification run in turn, the
graph is merely behind on the equations, and never wrong.
*/

%!  node_vertex(+Order, ?Node, -Vertex) is det.
%
%   Vertex stands for Node in Order, and is created if need be.

node_vertex(Order, Node, Vertex) :-
    required_key(orderable, Node, Key),
    places(Key, Places),
    (   memberchk(Order-Known, Places)
    ->  Vertex = Known
    ;   new_vertex(Node, Vertex),
        put_attr(Key, precedence_order, node(Node, [Order-Vertex|Places]))
    ).

places(Key, Places) :-
    (   get_attr(Key, precedence_order, node(_, Known))
    ->  Places = Known
    ;   Places = []
    ).

known_vertex(Order, Node, Vertex) :-
    key(Node, Key),
    places(Key, Places),
    memberchk(Order-Vertex, Places).

%!  order_nodes(+Order, +Strength, ?Xs, ?Ys) is semidet.
%
%   Each of Xs stands before each of Ys, by p+ (`strict`) or p* (`weak`).

order_nodes(Order, Strength, Xs, Ys) :-
    (   ( Xs == [] ; Ys == [] )
    ->  true
    ;   maplist(node_vertex(Order), Xs, Froms),
        maplist(node_vertex(Order), Ys, Tos),
        order_vertices(Strength, Froms, Tos)
    ).

%!  order_vertices(+Strength, +Froms, +Tos) is semidet.
%
%   As order_nodes/4, on vertices.

order_vertices(Strength, Froms, Tos) :-
    (   ( Froms == [] ; Tos == [] )
    ->  true
    ;   add_edges(Strength, Froms, Tos, Changed, Cycle),
        collapse(Cycle),
        propagate(Changed)
    ).

collapse([]).
collapse([Vertex|Vertices]) :-
    maplist(unify_nodes(Vertex), Vertices).

unify_nodes(Vertex1, Vertex2) :-
    vertex_node(Vertex1, Node1),
    vertex_node(Vertex2, Node2),
    make_same(Node1, Node2).

propagate([]).
propagate([Vertex|Vertices]) :-
    (   get_attr(Vertex, precedence_order, neighbours(Pairs))
    ->  maplist(keep_gap_empty(Vertex), Pairs)
    ;   true
    ),
    vertex_node(Vertex, Node),
    notify(Node),
    propagate(Vertices).

%!  make_adjacent(+Order, ?X, ?Y) is semidet.
%
%   X immediately precedes Y.

make_adjacent(Order, X, Y) :-
    node_vertex(Order, X, Left),
    node_vertex(Order, Y, Right),
    order_vertices(strict, [Left], [Right]),
    add_neighbour(Left, after-Right),
    add_neighbour(Right, before-Left).

%!  neighbour(+Side, +Vertex, -Neighbour) is semidet.
%
%   Neighbour stands immediately `before` or `after` Vertex.

neighbour(Side, Vertex, Neighbour) :-
    neighbours(Vertex, Pairs),
    memberchk(Side-Neighbour, Pairs).

neighbours(Vertex, Pairs) :-
    (   get_attr(Vertex, precedence_order, neighbours(Known))
    ->  Pairs = Known
    ;   Pairs = []
    ).

add_neighbour(Vertex, Side-Neighbour) :-
    neighbours(Vertex, Pairs),
    (   memberchk(Side-Known, Pairs)
    ->  unify_nodes(Known, Neighbour)
    ;   put_attr(Vertex, precedence_order, neighbours([Side-Neighbour|Pairs])),
        keep_gap_empty(Vertex, Side-Neighbour)
    ).

% Every path from a vertex leads through its neighbour. The paper's rules omit
% this, and so accept a node between two neighbours.
keep_gap_empty(Vertex, Side-Neighbour) :-
    not_yet_beyond(Side, Vertex, Neighbour, Others),
    (   Side == after
    ->  order_vertices(weak, [Neighbour], Others)
    ;   order_vertices(weak, Others, [Neighbour])
    ).

%!  known_before(+Order, +Strength, @X, @Y) is semidet.
%
%   The constraints entail that X stands before Y, by p+ or p*.

known_before(Order, Strength, X, Y) :-
    (   same(X, Y)
    ->  Strength == weak
    ;   known_vertex(Order, X, From),
        known_vertex(Order, Y, To),
        reaches(Strength, From, To)
    ).

%!  known_apart(@X, @Y) is semidet.
%
%   In some order, one of X and Y precedes the other.

known_apart(X, Y) :-
    key(X, Key),
    places(Key, Places),
    member(Order-Vertex1, Places),
    known_vertex(Order, Y, Vertex2),
    (   reaches(strict, Vertex1, Vertex2)
    ;   reaches(strict, Vertex2, Vertex1)
    ),
    !.

% The node is asked for its key anew: that covers a variable bound to a host's
% term as well as one key bound to another.
attr_unify_hook(node(Node, Places), _) :-
    required_key(orderable, Node, Key),
    places(Key, Kept),
    partition(has_order(Kept), Places, Twins, Others),
    append(Kept, Others, Merged),
    put_attr(Key, precedence_order, node(Node, Merged)),
    maplist(merge_vertex(Kept), Twins),
    notify(Node).

has_order(Places, Order-_) :-
    memberchk(Order-_, Places).

merge_vertex(Places, Order-Twin) :-
    memberchk(Order-Vertex, Places),
    order_vertices(weak, [Vertex, Twin], [Vertex, Twin]),
    neighbours(Twin, Pairs),
    maplist(add_neighbour(Vertex), Pairs).

%!  node_relations(@Variable)// is det.
%
%   If Variable is the key of a node, the edges from that node in the
%   transitive reduction of each order.

node_relations(Variable) -->
    (   { get_attr(Variable, precedence_order, node(Node, Places)) }
    ->  foldl(place_relations(Node), Places)
    ;   []
    ).

place_relations(Node, Order-Vertex) -->
    { covers(Vertex, Covers) },
    foldl(cover_relation(Order, Node, Vertex), Covers).

cover_relation(Order, X, From, Strength-To) -->
    { vertex_node(To, Y) },
    (   { known_vertex(Order, Y, Kept), Kept \== To }
    ->  []
    ;   { Strength == weak }
    ->  [precedes_or_equals(Order, X, Y)]
    ;   { neighbour(after, From, Next), reaches(weak, To, Next) }
    ->  [immediately_precedes(Order, X, Y)]
    ;   [precedes(Order, X, Y)]
    ).

attribute_goals(Variable) -->
    { phrase(node_relations(Variable), Relations) },
    residual_goals(Relations).
