:- module(hpsgc_bag_unpacking,
          [ wordings/5,
            worded/6,
            trust/2,
            is_trusted/1
          ]).
:- use_module(library(apply), [foldl/4, foldl/6, maplist/2, maplist/3]).
:- use_module(library(lists), [append/2, member/2, reverse/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2]).
:- use_module('../chart/steps', [rebuild/4]).
:- use_module('../nodes/store', [set_remembered/1]).
:- use_module(edges, [tree_leaves/2, use_edge/3]).
:- use_module(exactness, [is_exact_way/3]).

/** <module> The sentences in the generator's forest

Many trees have the same words, and one of them is enough to show that they are a sentence. So the
words are read off the forest first, and then trees are built from whole structures until one fits.

A *wording* of an edge is wording(Words, Ways), with the forms of each word as tree_leaves/2 has
them. Each way is Step-Wordings, with the wordings of its daughters. A step is step(State, Origin),
and is shared by all the wordings that one way in the forest gives. Its origin is seed(Edge), or
rule(Rule, Edges) with the packed daughters. Its state is `new`, `trusted` or `doubted`.
*/

%!  wordings(+Seeds, +Edges, +Ways, +Roots, -Wordings) is semidet.
%
%   Wordings are those of the Edges whose numbers are in Roots. Fails if an edge below them is built
%   from itself.

wordings(Seeds, Edges, Ways, Roots, Wordings) :-
    keysort(Ways, Sorted),
    group_pairs_by_key(Sorted, Groups),
    pairs_values(Groups, Lists),
    compound_name_arguments(ByEdge, ways, Lists),
    compound_name_arguments(ByPlace, seeds, Seeds),
    compound_name_arity(ByEdge, _, Size),
    compound_name_arity(Known, known, Size),
    compound_name_arity(Packed, edges, Size),
    maplist(is_numbered(Packed), Edges),
    maplist(numbered(ByEdge), Roots, Own),
    append(Own, All),
    ways_wordings(forest(ByEdge, ByPlace, Packed, Known), All, Wordings).

is_numbered(Packed, Edge) :-
    arg(3, Edge, packed(Number, _)),
    numbered(Packed, Number, Edge).

numbered(Array, Number, Member) :-
    arg(Number, Array, Member).

edge_wordings(Forest, Number, Wordings) :-
    Forest = forest(ByEdge, _, _, Known),
    arg(Number, Known, Slot),
    (   var(Slot)
    ->  Slot = known(Found),
        arg(Number, ByEdge, Ways),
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
        Pairs0 = [Words-(step(new, seed(Edge))-[])|Pairs]
    ;   Way = as(Held)
    ->  edge_wordings(Forest, Held, Wordings),
        foldl(add_ways_of, Wordings, Pairs0, Pairs)
    ;   Way = rule(Rule, Numbers),
        maplist(edge_wordings(Forest), Numbers, Choices),
        arg(3, Forest, Packed),
        maplist(numbered(Packed), Numbers, Edges),
        add_choices(Choices, step(new, rule(Rule, Edges)), [], Pairs0, Pairs)
    ).

add_ways_of(wording(Words, Ways), Pairs0, Pairs) :-
    foldl(add_pair(Words), Ways, Pairs0, Pairs).

add_pair(Words, Way, [Words-Way|Pairs], Pairs).

% No findall/3, which would copy the wordings below.
add_choices([], Step, Latest, [Words-(Step-Daughters)|Pairs], Pairs) :-
    reverse(Latest, Daughters),
    maplist(arg(1), Daughters, Parts),
    append(Parts, Words).
add_choices([Wordings|Choices], Step, Latest, Pairs0, Pairs) :-
    foldl(add_choice(Choices, Step, Latest), Wordings, Pairs0, Pairs).

add_choice(Choices, Step, Latest, Wording, Pairs0, Pairs) :-
    add_choices(Choices, Step, [Wording|Latest], Pairs0, Pairs).

%!  worded(+Grammar, +Wording, -Sign, -Set, -Tree, -Steps) is nondet.
%
%   Sign is a whole edge with those words, which claim Set. What its rules add is still to be
%   claimed. Its constraints are the remembered ones, and Steps are those that have built it.

worded(Grammar, Wording, Sign, Set, Tree, Steps) :-
    set_remembered([]),
    built(Grammar, Wording, Sign, Tree, used(0, [], []), used(Set, _, Steps)).

% The state has the relations that are claimed so far, and the seeds and steps that are in use.
built(Grammar, wording(_, Ways), Sign, Tree, used(Set, Seeds, Steps), State) :-
    member(Step-Daughters, Ways),
    arg(2, Step, Origin),
    built_by(Origin, Daughters, Grammar, Sign, Tree, used(Set, Seeds, [Step|Steps]), State).

built_by(seed(Edge), [], _, Sign, Tree, used(Set0, Seeds, Steps), used(Set, [Edge|Seeds], Steps)) :-
    Edge = edge(Own, _, Tree, _, _),
    Set0 /\ Own =:= 0,
    Set is Set0 \/ Own,
    use_edge(Edge, Seeds, Sign).
built_by(rule(Rule, _), Daughters, Grammar, Sign, phrase(Rule, _, Trees), State0, State) :-
    foldl(built(Grammar), Daughters, Signs, Trees, State0, State),
    rebuild(chart(Grammar, _, _, _, _), Rule, Signs, Sign).

%!  trust(+Grammar, +Steps) is det.
%
%   The Steps of a TDL grammar have built a sentence. Those that did not look at what the packed
%   edges have cut need not be taken again. This outlasts backtracking.

trust(Grammar, Steps) :-
    forall(( member(Step, Steps), Step = step(new, Origin) ),
           (   ( Origin = rule(Rule, Edges) -> is_exact_way(Grammar, Rule, Edges) ; true )
           ->  nb_setarg(1, Step, trusted)
           ;   nb_setarg(1, Step, doubted)
           )).

%!  is_trusted(+Wording) is semidet.
%
%   It has a tree whose steps are all trusted.

is_trusted(wording(_, Ways)) :-
    member(step(trusted, _)-Daughters, Ways),
    maplist(is_trusted, Daughters),
    !.
