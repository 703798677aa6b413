:- module(hpsgc_bag_unpacking,
          [ wordings/4,
            worded/5
          ]).
:- use_module(library(apply), [foldl/4, foldl/6, maplist/3]).
:- use_module(library(lists), [append/2, member/2, reverse/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2]).
:- use_module('../chart/steps', [rebuild/4]).
:- use_module('../nodes/store', [set_remembered/1]).
:- use_module(edges, [tree_leaves/2, use_edge/3]).

/** <module> The sentences in the generator's forest

Many trees have the same words, and one of them is enough to show that they are a sentence. So the
words are read off the forest first, and then trees are built from whole structures until one fits.

A *wording* of an edge is wording(Words, Ways), with the forms of each word as tree_leaves/2 has
them. Each way is seed(Edge) or rule(Rule, Wordings).
*/

%!  wordings(+Seeds, +Ways, +Roots, -Wordings) is semidet.
%
%   Wordings are those of the edges whose numbers are in Roots. Fails if an edge below them is built
%   from itself.

wordings(Seeds, Ways, Roots, Wordings) :-
    keysort(Ways, Sorted),
    group_pairs_by_key(Sorted, Groups),
    pairs_values(Groups, Lists),
    compound_name_arguments(ByEdge, ways, Lists),
    compound_name_arguments(ByPlace, seeds, Seeds),
    compound_name_arity(ByEdge, _, Size),
    compound_name_arity(Known, known, Size),
    maplist(edge_ways(ByEdge), Roots, Own),
    append(Own, All),
    ways_wordings(forest(ByEdge, ByPlace, Known), All, Wordings).

edge_ways(ByEdge, Number, Ways) :-
    arg(Number, ByEdge, Ways).

edge_wordings(Forest, Number, Wordings) :-
    Forest = forest(ByEdge, _, Known),
    arg(Number, Known, Slot),
    (   var(Slot)
    ->  Slot = known(Found),
        edge_ways(ByEdge, Number, Ways),
        ways_wordings(Forest, Ways, Wordings),
        Found = Wordings
    ;   Slot = known(Wordings),
        nonvar(Wordings)
    ).

ways_wordings(Forest, Ways, Wordings) :-
    sort(Ways, Different),
    foldl(add_way(Forest), Different, Pairs, []),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(new_wording, Groups, Wordings).

new_wording(Words-Ways, wording(Words, Ways)).

add_way(Forest, Way, Pairs0, Pairs) :-
    (   Way = leaf(Place)
    ->  arg(2, Forest, ByPlace),
        arg(Place, ByPlace, Edge),
        arg(3, Edge, Tree),
        tree_leaves(Tree, Words),
        Pairs0 = [Words-seed(Edge)|Pairs]
    ;   Way = as(Held)
    ->  edge_wordings(Forest, Held, Wordings),
        foldl(add_ways_of, Wordings, Pairs0, Pairs)
    ;   Way = rule(Rule, Numbers),
        maplist(edge_wordings(Forest), Numbers, Choices),
        add_choices(Choices, Rule, [], Pairs0, Pairs)
    ).

add_ways_of(wording(Words, Ways), Pairs0, Pairs) :-
    foldl(add_pair(Words), Ways, Pairs0, Pairs).

add_pair(Words, Way, [Words-Way|Pairs], Pairs).

% No findall/3, which would copy the wordings below.
add_choices([], Rule, Latest, [Words-rule(Rule, Daughters)|Pairs], Pairs) :-
    reverse(Latest, Daughters),
    maplist(arg(1), Daughters, Parts),
    append(Parts, Words).
add_choices([Wordings|Choices], Rule, Latest, Pairs0, Pairs) :-
    foldl(add_choice(Choices, Rule, Latest), Wordings, Pairs0, Pairs).

add_choice(Choices, Rule, Latest, Wording, Pairs0, Pairs) :-
    add_choices(Choices, Rule, [Wording|Latest], Pairs0, Pairs).

%!  worded(+Grammar, +Wording, -Sign, -Set, -Tree) is nondet.
%
%   Sign is a whole edge with those words, which claim Set. What its rules add is still to be
%   claimed. Its constraints are the remembered ones.

worded(Grammar, Wording, Sign, Set, Tree) :-
    set_remembered([]),
    built(Grammar, Wording, Sign, Tree, 0-[], Set-_).

% The state has the relations that are claimed so far, and the seeds that are in use.
built(Grammar, wording(_, Ways), Sign, Tree, State0, State) :-
    member(Way, Ways),
    built_by(Way, Grammar, Sign, Tree, State0, State).

built_by(seed(Edge), _, Sign, Tree, Set0-Used, Set-[Edge|Used]) :-
    Edge = edge(Own, _, Tree, _, _),
    Set0 /\ Own =:= 0,
    Set is Set0 \/ Own,
    use_edge(Edge, Used, Sign).
built_by(rule(Rule, Daughters), Grammar, Sign, phrase(Rule, _, Trees), State0, State) :-
    foldl(built(Grammar), Daughters, Signs, Trees, State0, State),
    rebuild(chart(Grammar, _, _, _, _), Rule, Signs, Sign).
