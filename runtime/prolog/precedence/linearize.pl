:- module(precedence_linearize,
          [ linear_order/3              % +Order, ?Set, ?List
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, same_length/2]).
:- use_module(closure,
              [component/2, connect/1, minimal/2, possibly_between/3, reaches/3, vertex_node/2]).
:- use_module(equality, [candidates/4]).
:- use_module(host, [occurs_among/2, run_deferred/0, same/2]).
:- use_module(order, [neighbour/3, node_vertex/3, order_vertices/3]).
:- use_module(set, [close_set/2, members/2]).

/** <module> Enumerating the total orders of a set

The list is filled from the left. Each member placed is put before all that
remain, so that a guard on any of those pairs can prune at once.

A position in the list is a slot: pinned(Vertex) if its item is already a
member, and free(Item) otherwise.
*/

%!  linear_order(+Order, ?Set, ?List) is nondet.
%
%   See linearize/3.

linear_order(Order, Set, List) :-
    members(Set, Members),
    maplist(node_vertex(Order), Members, Vertices),
    connect(Vertices),
    same_length(Members, Items),
    close_set(Set, linearize(Order, Items)),
    List = Items,
    maplist(slot(Order, Members), Items, Slots),
    pin(Slots, Vertices, Pinned),
    place(Slots, Vertices, Pinned),
    has_linear_model(Vertices).

% An item that fits no member fails before the search, wherever it stands.
slot(Order, Members, Item, Slot) :-
    (   var(Item),
        \+ attvar(Item)
    ->  Slot = free(Item)
    ;   occurs_among(Item, Members)
    ->  node_vertex(Order, Item, Vertex),
        Slot = pinned(Vertex)
    ;   candidates(Item, Members, [Member|Others], _),
        (   Others == []
        ->  Item = Member,
            node_vertex(Order, Item, Vertex),
            Slot = pinned(Vertex)
        ;   Slot = free(Item)
        )
    ).

% Order the pinned members among themselves, and see that each has room on
% both sides for the members that must go there.
pin(Slots, Vertices, Pinned) :-
    foldl(pinned_vertex, Slots, Pinned, []),
    chain(Pinned),
    (   same_length(Pinned, Slots)
    ->  true
    ;   length(Slots, Length),
        foldl(has_room(Vertices, Length), Slots, 0, _)
    ).

pinned_vertex(pinned(Vertex)) --> [Vertex].
pinned_vertex(free(_)) --> [].

chain([]).
chain([Vertex|Vertices]) :-
    foldl(follow, Vertices, Vertex, _).

follow(Vertex, Previous, Vertex) :-
    order_vertices(strict, [Previous], [Vertex]).

has_room(Vertices, Length, Slot, Index, Next) :-
    Next is Index + 1,
    (   Slot = pinned(Vertex)
    ->  count(reached_from(Vertex), Vertices, AtOrBefore),
        count(reaches(weak, Vertex), Vertices, AtOrAfter),
        AtOrBefore =< Next,
        AtOrAfter =< Length - Index
    ;   true
    ).

reached_from(To, From) :-
    reaches(weak, From, To).

count(Test, Items, Count) :-
    include(Test, Items, Passed),
    length(Passed, Count).

place([], [], _).
place([Slot|Slots], Remaining, Pinned) :-
    minimal(Remaining, Minimal),
    fill(Slot, Minimal, Pinned, Vertex),
    exclude(==(Vertex), Remaining, Rest),
    order_vertices(strict, [Vertex], Rest),
    run_deferred,
    place(Slots, Rest, Pinned).

fill(pinned(Pin), Minimal, _, Vertex) :-
    one_with(Pin, Minimal, Vertex).
fill(free(Item), Minimal, Pinned, Vertex) :-
    member(Vertex, Minimal),
    \+ one_with(Vertex, Pinned, _),
    vertex_node(Vertex, Item).

% A node that has been merged has several vertices.
one_with(Vertex, Vertices, Twin) :-
    vertex_node(Vertex, Node),
    member(Twin, Vertices),
    vertex_node(Twin, Other),
    same(Node, Other),
    !.

% Under immediate precedence, consistency does not promise a linear model: a
% node caught within a chain must be one of its links, and may unify with none.
% A model exists if every node can be moved out of every gap.
has_linear_model([]).
has_linear_model([Vertex|_]) :-
    \+ \+ clear_gaps(Vertex).

clear_gaps(Anchor) :-
    component(Anchor, Vertices),
    (   member(Left, Vertices),
        neighbour(after, Left, Right),
        possibly_between(Left, Right, Vertex)
    ->  (   order_vertices(weak, [Vertex], [Left])
        ;   order_vertices(weak, [Right], [Vertex])
        ),
        run_deferred,
        clear_gaps(Anchor)
    ;   true
    ).
