:- module(hpsgc_traces,
          [ gaps/2,
            lacks_antecedent/4,
            with_antecedent/5
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module('../chart/restrictor', [without_paths/4]).
:- use_module('../nodes/hierarchy', [appropriate/3, subsumes_type/3]).
:- use_module('../nodes/identity', [identical/2]).
:- use_module('../nodes/node_lists', [list_prefix/4]).
:- use_module('../nodes/nodes', [node_type/3, node_type/4, path_value/4, value/4]).
:- use_module('../nodes/outline', [reachable_nodes/3]).
:- use_module('../nodes/store', [begin_derivation/0, wake/0]).
:- use_module(edges, [edge_sign/2, tree_words/2, use_edge/3]).
:- use_module(reach, [daughter_paths/2]).

/** <module> Edges that owe their valence to a trace

Left open, such an edge would take any phrases in any order. So it is held back, and joins the chart
once for each antecedent. A trace is known by having a copy of a part of itself. Own leads to that
part, and the *gap* is where the copy is:

  - head(Location, Own, Path), as with DSL in German. Path leads from that part to the copy, and the
    two share an open list. The antecedent is a value that a word or phrase has for that feature, as
    a verb in first position does. If none has one, it is any phrase of the same category.
  - filler(Own, Path), as with SLASH. Path leads from the sign to the member of a list. Only a
    phrase that has attracted the arguments of this trace is held back, and any phrase may be the
    antecedent.
*/

%!  gaps(+Grammar, -Gaps) is det.

gaps(Grammar, Gaps) :-
    (   Grammar:known_gaps(Gaps)
    ->  true
    ;   findall(Gap,
                ( begin_derivation,
                  Grammar:empty(_, Sign, _, empty(_, Location)),
                  once(gap(Grammar, Sign, Location, Gap)) ),
                Gaps),
        assertz(Grammar:known_gaps(Gaps))
    ).

gap(Grammar, Sign, Location, head(Location, Own, [Feature|Path])) :-
    inner_node(Grammar, [], Sign, Own, Part),
    inner_node(Grammar, [], Part, [Feature|Path], Copy),
    node_type(Grammar, Part, Type),
    node_type(Grammar, Copy, Type),
    open_in_both(Grammar, Part, Copy, Rest, Same),
    identical(Rest, Same).
gap(Grammar, Sign, _, filler(Own, Path)) :-
    inner_node(Grammar, [], Sign, Front, List),
    path_value(Grammar, [hd], List, Copy),
    nonvar(Copy),
    inner_node(Grammar, [], Sign, Own, Part),
    identical(Part, Copy),
    append(Front, [hd], Path).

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

is_list_type(Grammar, Type) :-
    Grammar:type(list, _, _, _),
    subsumes_type(Grammar, list, Type).

% The two have lists at the same path, with these open ends.
open_in_both(Grammar, Part, Copy, Rest, Other) :-
    inner_node(Grammar, [], Part, Valence, List),
    open_end(Grammar, List, Rest),
    path_value(Grammar, Valence, Copy, Its),
    open_end(Grammar, Its, Other).

open_end(Grammar, List, Rest) :-
    node_type(Grammar, List, Type),
    is_list_type(Grammar, Type),
    list_prefix(Grammar, List, _, open(Rest)).

%!  lacks_antecedent(+Grammar, +Gaps, +Edge, -Gap) is semidet.

lacks_antecedent(Grammar, Gaps, edge(_, content(Sign, _, _, _), Label, _, _), Gap) :-
    ( Label = packed(_, Tree) -> true ; Tree = Label ),
    member(Gap, Gaps),
    \+ \+ is_open(Gap, Tree, Grammar, Sign),
    !.

is_open(head(Location, Own, Path), empty(_, Location), Grammar, Sign) :-
    gap(Grammar, Sign, Location, head(_, Own, Path)).
is_open(filler(Own, Path), phrase(_, _, _), Grammar, Sign) :-
    path_value(Grammar, Path, Sign, Copy),
    path_value(Grammar, Own, Sign, Part),
    \+ identical(Part, Copy),
    open_in_both(Grammar, Part, Copy, Rest, Other),
    ( identical(Rest, Other) ; is_awaited(Grammar, Rest), is_awaited(Grammar, Other) ).

is_awaited(Grammar, List) :-
    node_type(Grammar, List, _, Open),
    attvar(Open).

%!  with_antecedent(+Grammar, +Gap, +Edge, +Others, -Sign) is nondet.
%
%   Sign is that of Edge, with an antecedent from the Others. Its constraints are the remembered
%   ones.

with_antecedent(Grammar, head(_, Own, Path), Trace, Others, Sign) :-
    arg(2, Trace, content(Sign, _, _, _)),
    path_value(Grammar, Own, Sign, Part),
    path_value(Grammar, Path, Part, Copy),
    (   member(Edge, Others),
        offered_value(Grammar, Path, Copy, Edge, Antecedent)
    *-> true
    ;   member(Edge, Others),
        edge_sign(Edge, Phrase),
        path_value(Grammar, Own, Phrase, Antecedent),
        have_one_category(Grammar, Path, Part, Antecedent)
    ),
    use_edge(Trace, [], Sign),
    Copy = Antecedent,
    wake.
with_antecedent(Grammar, filler(Own, Path), Held, Others, Sign) :-
    edge_sign(Held, Sign),
    path_value(Grammar, Path, Sign, Copy),
    arg(1, Held, Set),
    member(Edge, Others),
    Edge = edge(Its, _, Label, _, _),
    Its /\ Set =:= 0,
    tree_words(Label, [_|_]),
    use_edge(Edge, [], Phrase),
    path_value(Grammar, Own, Phrase, Copy),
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
