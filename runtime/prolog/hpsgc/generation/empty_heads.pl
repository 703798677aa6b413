:- module(hpsgc_empty_heads,
          [ head_gap/3,
            bound_trace/4
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module('../chart/restrictor', [without_paths/4]).
:- use_module('../nodes/hierarchy', [appropriate/3, subsumes_type/3]).
:- use_module('../nodes/identity', [identical/2]).
:- use_module('../nodes/node_lists', [list_shape/3]).
:- use_module('../nodes/nodes', [node_type/3, path_value/4, value/4]).
:- use_module('../nodes/outline', [reachable_nodes/3]).
:- use_module('../nodes/store', [begin_derivation/0, take_over/1, wake/0]).
:- use_module(edges, [edge_sign/2]).
:- use_module(reach, [daughter_paths/2]).

/** <module> The trace of a head takes its valence from what has been built without it

Such a trace has an open list of complements, which it shares with a value inside itself, as with
DSL in German. Left open, it would take any phrases in any order. So it joins the chart last, once
for each value that a word or phrase has for that feature, as a verb in first position does. If none
has one, a rule must bind the trace, and then each phrase of its category may be the antecedent.

The place of that value is gap(Own, Path). Own leads to the part of a sign that it is a copy of, and
Path from there to the value.
*/

%!  head_gap(+Grammar, +Number, -Gap) is det.
%
%   Gap is `none` if the empty category with that Number is no such trace.

head_gap(Grammar, Number, Gap) :-
    (   Grammar:known_gap(Number, Known)
    ->  true
    ;   findall(Found, once(( gap(Grammar, Number, Found) ; Found = none )), [Known]),
        assertz(Grammar:known_gap(Number, Known))
    ),
    Gap = Known.

gap(Grammar, Number, gap(Own, [Feature|Path])) :-
    begin_derivation,
    Grammar:empty(Number, Sign, _, _),
    inner_node(Grammar, [], Sign, Own, Part),
    inner_node(Grammar, [], Part, [Feature|Path], Copy),
    node_type(Grammar, Part, Type),
    node_type(Grammar, Copy, Type),
    inner_node(Grammar, [], Part, Valence, List),
    is_open_list(Grammar, List),
    path_value(Grammar, Valence, Copy, Same),
    identical(List, Same).

% The members of lists are left out. A value that is unbound counts only if it is a list.
inner_node(_, _, Node, [], Node).
inner_node(Grammar, Above, Node, [Feature|Path], Inner) :-
    \+ ( member(Other, Above), identical(Other, Node) ),
    node_type(Grammar, Node, Type),
    appropriate(Grammar, Type, Pairs),
    member(Feature:Restriction, Pairs),
    \+ memberchk(Feature, [hd, tl]),
    Grammar:value(Feature, Node, Value),
    (   nonvar(Value)
    ->  inner_node(Grammar, [Node|Above], Value, Path, Inner)
    ;   is_list_type(Grammar, Restriction),
        value(Grammar, Feature, Node, Inner),
        Path = []
    ).

is_open_list(Grammar, List) :-
    node_type(Grammar, List, Type),
    is_list_type(Grammar, Type),
    list_shape(Grammar, List, open).

is_list_type(Grammar, Type) :-
    Grammar:type(list, _, _, _),
    subsumes_type(Grammar, list, Type).

%!  bound_trace(+Grammar, +Trace, +Edges, -Sign) is nondet.
%
%   Trace is Gap-Edge, and Sign is that edge with an antecedent from Edges. Its constraints are
%   the remembered ones.

bound_trace(Grammar, gap(Own, Path)-Trace, Edges, Sign) :-
    arg(2, Trace, content(Sign, Constraints, _, _)),
    path_value(Grammar, Own, Sign, Part),
    path_value(Grammar, Path, Part, Copy),
    (   member(Edge, Edges),
        offered_value(Grammar, Path, Copy, Edge, Antecedent)
    *-> true
    ;   member(Edge, Edges),
        edge_sign(Edge, Phrase),
        path_value(Grammar, Own, Phrase, Antecedent),
        have_one_category(Grammar, Path, Part, Antecedent)
    ),
    take_over(Constraints),
    Copy = Antecedent,
    wake.

offered_value(Grammar, Path, Copy, Edge, Value) :-
    last(Path, Feature),
    node_type(Grammar, Copy, Wanted),
    edge_sign(Edge, Sign),
    daughter_paths(Grammar, Daughters),
    without_paths(Grammar, Daughters, Sign, Outer),
    reachable_nodes(Grammar, [Outer], Nodes),
    foldl(add_value(Grammar, Feature, Wanted), Nodes, Values, []),
    member(Value, Values).

add_value(Grammar, Feature, Wanted, Node, Values0, Values) :-
    (   path_value(Grammar, [Feature], Node, Value),
        node_type(Grammar, Value, Type),
        subsumes_type(Grammar, Wanted, Type)
    ->  Values0 = [Value|Values]
    ;   Values0 = Values
    ).

% The category is the type of the node that has the feature.
have_one_category(Grammar, Path, Part, Antecedent) :-
    once(append(Front, [_], Path)),
    path_value(Grammar, Front, Part, Head),
    path_value(Grammar, Front, Antecedent, Other),
    node_type(Grammar, Head, Type),
    node_type(Grammar, Other, OtherType),
    subsumes_type(Grammar, Type, OtherType).
