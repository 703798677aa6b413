:- module(hpsgc_node_lists,
          [ list_shape/3,
            list_prefix/4,
            list_node/3,
            list_before/4,
            list_cell/4
          ]).
:- use_module(hierarchy, [subsumes_type/3]).
:- use_module(nodes, [add_type/3, node_type/3, value/4]).
:- use_module(store, [wake/0]).

/** <module> Lists that are feature structures
*/

%!  list_shape(+Grammar, ?List, -Shape) is det.
%
%   Shape is `empty`, cell(Head, Tail), or `open` if the node is not known to be either.

list_shape(Grammar, List, Shape) :-
    (   Grammar:shape(List, Plain)
    ->  Shape = Plain
    ;   shape_by_type(Grammar, List, Shape)
    ).

shape_by_type(Grammar, List, Shape) :-
    node_type(Grammar, List, Type),
    (   Grammar:known_list_kind(Type, Kind)
    ->  true
    ;   list_kind(Grammar, Type, Kind),
        assertz(Grammar:known_list_kind(Type, Kind))
    ),
    (   Kind == cell
    ->  value(Grammar, hd, List, Head),
        value(Grammar, tl, List, Tail),
        Shape = cell(Head, Tail)
    ;   Shape = Kind
    ).

list_kind(Grammar, Type, Kind) :-
    (   Grammar:feature(hd, Cell, _),
        Grammar:feature(tl, Cell, _),
        subsumes_type(Grammar, Cell, Type)
    ->  Kind = cell
    ;   Grammar:type(e_list, _, _, _),
        subsumes_type(Grammar, e_list, Type)
    ->  Kind = empty
    ;   Kind = open
    ).

%!  list_prefix(+Grammar, ?List, -Members, -End) is det.
%
%   Members are the known members of List. End is `closed`, `cyclic` or open(Rest).

list_prefix(Grammar, List, Members, End) :-
    list_prefix(Grammar, List, none, 1, 1, Members, End).

% Brent's method: a cycle comes back to the cell that was last marked.
list_prefix(Grammar, List, Marked, Steps, Stride, Members, End) :-
    list_shape(Grammar, List, Shape),
    (   Shape = cell(Head, Tail)
    ->  arg(1, List, Id),
        (   Id == Marked
        ->  Members = [],
            End = cyclic
        ;   Members = [Head|Rest],
            (   Steps == Stride
            ->  Longer is 2 * Stride,
                list_prefix(Grammar, Tail, Id, 1, Longer, Rest, End)
            ;   More is Steps + 1,
                list_prefix(Grammar, Tail, Marked, More, Stride, Rest, End)
            )
        )
    ;   Members = [],
        (   Shape == empty
        ->  End = closed
        ;   End = open(List)
        )
    ).

%!  list_node(+Grammar, +Members, ?List) is nondet.
%
%   List has just these Members.

list_node(Grammar, Members, List) :-
    list_before(Members, Grammar, List, Rest),
    add_type(Grammar, e_list, Rest).

%!  list_before(+Members, +Grammar, ?List, -Rest) is nondet.
%
%   List has Members, and goes on as Rest.

list_before([], _, List, List).
list_before([Member|Members], Grammar, List, Rest) :-
    list_cell(Grammar, List, Member, Tail),
    list_before(Members, Grammar, Tail, Rest).

%!  list_cell(+Grammar, ?List, ?Head, -Tail) is nondet.

list_cell(Grammar, List, Head, Tail) :-
    Grammar:feature(hd, Cell, _),
    add_type(Grammar, Cell, List),
    value(Grammar, hd, List, Head),
    value(Grammar, tl, List, Tail),
    wake.
