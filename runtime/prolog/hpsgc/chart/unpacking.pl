:- module(hpsgc_unpacking,
          [ roots/3,
            forest_count/4,
            unpack/5
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_keys/2]).
:- use_module('../nodes/store', [set_remembered/1, take_over/1]).
:- use_module(restrictor, [has_intact_cuts/1]).
:- use_module(steps, [empty_edge/4, rebuild/4]).

:- meta_predicate
    roots(+, 1, -),
    forest_count(+, +, 2, -).

/** <module> The readings in a forest

Roots is roots(Edges, Counts): the spanning edges that may be readings, and for each edge below them
the number of its trees, or `inexact`.
*/

%!  roots(+Forest, :Fits, -Roots) is semidet.
%
%   Fails if an edge is built from itself. The whole edges may or may not be.

roots(forest(_, Spanning, Ways), Fits, roots(Edges, Counts)) :-
    include(fits(Fits), Spanning, Edges),
    compound_name_arity(Ways, _, Size),
    compound_name_arity(Counts, counts, Size),
    maplist(arg(4), Edges, Numbers),
    maplist(tree_count(Ways, Counts), Numbers, _).

fits(Fits, edge(Node, _, Constraints, _)) :-
    \+ \+ ( set_remembered(Constraints), call(Fits, Node) ).

tree_count(Ways, Counts, Number, Count) :-
    (   Number = empty(_)
    ->  Count = 1
    ;   arg(Number, Counts, Slot),
        (   var(Slot)
        ->  Slot = count(Count),
            arg(Number, Ways, Own),
            foldl(add_way(Ways, Counts), Own, 0, Sum),
            Count = Sum
        ;   Slot = count(Count),
            nonvar(Count)
        )
    ).

add_way(Ways, Counts, way(_, Daughters, _, IsExact), Sum0, Sum) :-
    maplist(tree_count(Ways, Counts), Daughters, Factors),
    (   ( IsExact == false ; memberchk(inexact, [Sum0|Factors]) )
    ->  Sum = inexact
    ;   foldl(times, Factors, 1, Product),
        Sum is Sum0 + Product
    ).

times(Factor, Product0, Product) :-
    Product is Product0 * Factor.

%!  forest_count(+Forest, +Roots, :Finish, -Count) is semidet.
%
%   Count is the number of solutions of call(Finish, Node, Tree) for all trees. Fails if that may
%   depend on what the edges have cut.

forest_count(_, roots(Edges, Counts), Finish, Count) :-
    foldl(add_root(Counts, Finish), Edges, 0, Count).

add_root(Counts, Finish, edge(Node, _, Constraints, Number), Count0, Count) :-
    arg(Number, Counts, count(Trees)),
    integer(Trees),
    Finished = ( set_remembered(Constraints), call(Finish, Node, none) ),
    \+ ( Finished, \+ has_intact_cuts(Constraints) ),
    aggregate_all(count, Finished, Solutions),
    Count is Count0 + Trees * Solutions.

%!  unpack(+Forest, +Roots, +Options, -Node, -Tree) is nondet.
%
%   Each whole edge over all the words, built again rule by rule. Its constraints are the remembered
%   ones.

unpack(Forest, roots(Edges, _), Options, Node, Tree) :-
    ( memberchk(trees(false), Options) -> KeepsTrees = false ; KeepsTrees = true ),
    maplist(arg(4), Edges, Numbers),
    sort(Numbers, Sorted),
    set_remembered([]),
    whole_edge(Sorted, Forest, Node, Whole, _),
    ( KeepsTrees == true -> Tree = Whole ; Tree = none ).

% A rule may make several edges of the same daughters, and building one of them again gives them
% all. So edges over the same words are unpacked together, and each tree of rules comes once. Among
% are those of Numbers that have this tree.
whole_edge([empty(Number)], forest(Chart, _, _), Node, Tree, [empty(Number)]) :-
    !,
    empty_edge(Chart, Number, Node, Tree).
whole_edge(Numbers, Forest, Node, Tree, Among) :-
    Forest = forest(Chart, _, Ways),
    foldl(add_shapes(Ways), Numbers, Pairs, []),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(Shape-Uses0, Groups),
    (   Shape = Rule-_
    ->  daughters(Uses0, Forest, Daughters, Trees, Uses),
        rebuild(Chart, Rule, Daughters, Node),
        Tree = phrase(Rule, Node, Trees)
    ;   Uses0 = [Number-Origin],
        whole_entry(Origin, Chart, Node, Tree),
        Uses = [Number-[]]
    ),
    pairs_keys(Uses, Owners),
    sort(Owners, Among).

whole_entry(whole(Origin, Node, Constraints), _, Node, Tree) :-
    take_over(Constraints),
    ( Origin = word(Word, Derivation) -> Tree = word(Word, Node, Derivation) ; Tree = none ).
whole_entry(word(Word, Derivation), chart(Grammar, _, _, _, _), Node,
            word(Word, Node, Derivation)) :-
    once(Grammar:lex(Word, Node, _, Derivation)).

add_shapes(Ways, Number, Pairs0, Pairs) :-
    arg(Number, Ways, Own),
    foldl(add_shape(Ways, Number), Own, 1-Pairs0, _-Pairs).

add_shape(Ways, Number, way(Origin, Daughters, _, _), Place-[Pair|Pairs], Next-Pairs) :-
    Next is Place + 1,
    (   Origin = rule(Rule)
    ->  maplist(extent(Ways), Daughters, Extents),
        Pair = (Rule-Extents)-(Number-Daughters)
    ;   Pair = entry(Number, Place)-(Number-Origin)
    ).

extent(Ways, Daughter, Extent) :-
    (   integer(Daughter)
    ->  arg(Daughter, Ways, [way(_, _, Extent, _)|_])
    ;   Extent = Daughter
    ).

daughters(Uses0, Forest, Nodes, Trees, Uses) :-
    (   Uses0 = [_-[]|_]
    ->  Nodes-Trees-Uses = []-[]-Uses0
    ;   findall(First, member(_-[First|_], Uses0), Firsts),
        sort(Firsts, Numbers),
        Nodes-Trees = [Node|Others]-[Tree|OtherTrees],
        whole_edge(Numbers, Forest, Node, Tree, Among),
        findall(Owner-Rest, ( member(Owner-[First|Rest], Uses0), memberchk(First, Among) ), Uses1),
        daughters(Uses1, Forest, Others, OtherTrees, Uses)
    ).
