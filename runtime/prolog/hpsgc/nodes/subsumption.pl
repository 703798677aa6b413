:- module(hpsgc_subsumption,
          [ subsumes_node/3,
            plainly_subsumes/3,
            is_new_edge/5,
            most_general/3
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(hierarchy, [subsumes_type/3]).
:- use_module(identity, [inequations_in/2]).
:- use_module(nodes, [narrowed_type/2, node_type/3]).
:- use_module(outline, [structure_key/3]).

/** <module> Subsumption between feature structures
*/

%!  subsumes_node(+Grammar, +General, +Specific) is semidet.
%
%   Unifying the nodes would tell nothing new about Specific, and General has no inequation that
%   Specific lacks. As in ALE, other constraints that wait are not compared. The nodes must have no
%   part in common.

subsumes_node(Grammar, General, Specific) :-
    \+ General \= Specific,
    structure_key(Grammar, Specific, Before),
    inequation_count(Specific, Inequations),
    \+ \+ ( General = Specific,
            structure_key(Grammar, Specific, Before),
            inequation_count(Specific, Inequations) ).

inequation_count(Node, Count) :-
    inequations_in(Node, Pairs),
    maplist(msort, Pairs, Unordered),
    sort(Unordered, Different),
    length(Different, Count).

%!  plainly_subsumes(+Grammar, +General, +Specific) is semidet.
%
%   As subsumes_node/3 for nodes on which nothing waits, and many times as fast. It also fails if
%   General spells out a value that Specific has left unbuilt.

plainly_subsumes(Grammar, General, Specific) :-
    \+ \+ ( unifiable(General, Specific, _),
            subsumes_term(General, Specific),
            term_attvars(General, Opens),
            maplist(narrowed_type, Opens, Types),
            maplist(del_attrs, Opens),
            General = Specific,
            maplist(has_type(Grammar), Types, Opens) ).

has_type(Grammar, Type, Level) :-
    ( var(Level) -> narrowed_type(Level, Own) ; node_type(Grammar, Level, Own) ),
    subsumes_type(Grammar, Type, Own).

%!  is_new_edge(+Grammar, +Seen, +Start, +End, +Node) is semidet.
%
%   No earlier edge over the same words subsumes Node, which is added to them. Seen is
%   seen(Start, Edges) for the current column, and outlasts backtracking.

is_new_edge(Grammar, Seen, Start, End, Node) :-
    ( arg(1, Seen, Start) -> arg(2, Seen, Earlier) ; Earlier = [] ),
    \+ ( member(End-Other, Earlier), subsumes_node(Grammar, Other, Node) ),
    nb_setarg(1, Seen, Start),
    % Only the new cell is copied.
    nb_setarg(2, Seen, [End-Node]),
    arg(2, Seen, Cell),
    nb_linkarg(2, Cell, Earlier).

%!  most_general(+Edges0, +Grammar, -Edges) is det.
%
%   No edge is subsumed by an earlier one, so only later ones can make it needless.

most_general([], _, []).
most_general([Edge|Later], Grammar, Edges0) :-
    Edge = edge(Node, End, _, _),
    (   member(edge(Other, End, _, _), Later),
        subsumes_node(Grammar, Other, Node)
    ->  Edges0 = Edges
    ;   Edges0 = [Edge|Edges]
    ),
    most_general(Later, Grammar, Edges).
