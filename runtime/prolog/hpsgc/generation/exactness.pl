:- module(hpsgc_exactness,
          [ is_exact_way/3,
            has_untouched_cuts/2
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, foldl/5, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, same_length/2]).
:- use_module('../chart/steps', [rebuild/4]).
:- use_module('../nodes/hierarchy', [appropriate/3, meet/4]).
:- use_module('../nodes/nodes', [node_type/3]).
:- use_module('../nodes/store', [set_remembered/1]).
:- use_module(edges, [use_edge/3]).

/** <module> Where the packed edges of a TDL grammar can be trusted

A constraint in TDL only looks downwards. So what was cut from an edge matters only if something is
unified with it. A rule does that to each list that it appends, but it then says nothing of the
members. A rule that does no more than this applies to all the signs that an edge stands for.
*/

%!  is_exact_way(+Grammar, +Rule, +Edges) is semidet.
%
%   Rule asks nothing of what the packed Edges have cut, and hands none of it on for others to ask.

is_exact_way(Grammar, Rule, Edges) :-
    forall(( set_remembered([]),
             foldl(use_daughter, Edges, Signs, [], _),
             rebuild(chart(Grammar, _, _, _, _), Rule, Signs, Mother) ),
           ( untouched_cuts(Grammar, Signs, Identities),
             Grammar:restrict(Mother),
             untouched_cuts(Grammar, [Mother], Own),
             term_variables(Mother, Kept),
             forall(( member(Identity, Identities), is_among(Identity, Kept) ),
                    is_among(Identity, Own)) )).

is_among(Variable, Variables) :-
    member(Other, Variables),
    Other == Variable,
    !.

use_daughter(Edge, Sign, Used, [Edge|Used]) :-
    use_edge(Edge, Used, Sign).

%!  has_untouched_cuts(+Grammar, +Sign) is semidet.

has_untouched_cuts(Grammar, Sign) :-
    untouched_cuts(Grammar, [Sign], _).

% If two cut parts have become one, each asks something of the other.
untouched_cuts(Grammar, Signs, Identities) :-
    Grammar:restrictor(Restrictor),
    foldl(cuts(Restrictor, Grammar), Signs, Identities, []),
    sort(Identities, Different),
    same_length(Identities, Different).

cuts(cut, Grammar, Node, Identities0, Identities) :-
    (   var(Node)
    ->  \+ attvar(Node),
        Identities0 = [Node|Identities]
    ;   arg(1, Node, Identity),
        (   is_open_list(Grammar, Node)
        ->  Identities0 = [Identity|Identities]
        ;   values(Grammar, Node, Values),
            memberchk(list-List, Values),
            % An empty difference list is one that ends where it begins.
            \+ ( member(last-Last, Values), Last == List ),
            maplist(is_open_value(Grammar), Values),
            ( var(List) -> Own = List ; arg(1, List, Own) ),
            Identities0 = [Identity, Own|Identities]
        )
    ).
cuts(keep(Restrictors), Grammar, Node, Identities0, Identities) :-
    values(Grammar, Node, Values),
    foldl(inner_cuts(Grammar, Values), Restrictors, Identities0, Identities).

inner_cuts(Grammar, Values, Feature-Restrictor, Identities0, Identities) :-
    (   memberchk(Feature-Value, Values)
    ->  cuts(Restrictor, Grammar, Value, Identities0, Identities)
    ;   Identities0 = Identities
    ).

values(Grammar, Node, Values) :-
    node_type(Grammar, Node, Type),
    appropriate(Grammar, Type, Pairs),
    convlist(with_value(Grammar, Node), Pairs, Values).

with_value(Grammar, Node, Feature:_, Feature-Value) :-
    Grammar:value(Feature, Node, Value).

is_open_value(Grammar, _-Value) :-
    ( var(Value) -> true ; is_open_list(Grammar, Value) ).

is_open_list(Grammar, Node) :-
    node_type(Grammar, Node, Type),
    Grammar:setting(empty_list, Empty),
    Grammar:feature(first, Cell, _),
    meet(Grammar, Type, Empty, _),
    meet(Grammar, Type, Cell, _).
