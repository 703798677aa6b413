:- module(hpsgc_bag_unpacking,
          [ unpacked/8
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3, partition/4]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(lists), [append/3, member/2, nth1/3, reverse/2]).
:- use_module(library(ordsets), [ord_intersect/2, ord_subtract/3, ord_union/2, ord_union/3]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_keys_values/3, pairs_values/2]).
:- use_module('../chart/steps', [rebuild/4]).
:- use_module('../nodes/store', [set_remembered/1]).
:- use_module(claims, [claim/5]).
:- use_module(edges,
              [ all_edges/3, chain/3, check_chain/3, edge_sign/2, new_edge/5, use_edge/3,
                whole_content/2 ]).

/** <module> The sentences in the generator's forest

The edges below the roots are built again from whole structures, in rounds as in the chart. So an
edge that is built from itself gives ever longer phrases, up to the limit on chains.

A rule may make several edges of the same daughters, and building one of them again gives them all.
So a whole edge has all of these as its *owners*. The stock has, for the number of a packed edge, a
list of Id-Edge. The ids count up, so that those from Since onwards are new.
*/

%!  unpacked(+Target, +Seeds, +Ways, +Roots, +Options, -Sign, -Set, -Tree) is nondet.
%
%   Sign is a whole edge for one of the numbers in Roots. Its constraints are the remembered ones.

unpacked(Target, Seeds, Ways, Roots, Options, Sign, Set, Tree) :-
    sort(Ways, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, ByOwner),
    below(Roots, ByOwner, [], Inner, Pairs),
    sort(Pairs, ByWay),
    group_pairs_by_key(ByWay, Uses),
    partition(is_by_rule, Uses, Steps, Leaves),
    maplist(leaf_edge(Seeds), Leaves, Edges),
    empty_assoc(None),
    (   member(Edge-Owners, Edges),
        root(Roots, Owners, Edge, Sign, Set, Tree)
    ;   rounds(Edges, None-0, plan(Target, Options, Steps, Roots, Inner), Sign, Set, Tree)
    ).

% Inner are the edges that are daughters, and Pairs has Way-Owner for them and for the roots.
below(Numbers, ByOwner, Inner0, Inner, Pairs) :-
    (   Numbers == []
    ->  Inner-Pairs = Inner0-[]
    ;   findall(Way-Number, ( member(Number, Numbers), way(ByOwner, Number, Way) ), Own),
        findall(Daughter, ( member(rule(_, All)-_, Own), member(Daughter, All) ), Found),
        sort(Found, Daughters),
        ord_subtract(Daughters, Inner0, New),
        ord_union(Inner0, New, Inner1),
        append(Own, Later, Pairs),
        below(New, ByOwner, Inner1, Inner, Later)
    ).

is_by_rule(rule(_, _)-_).

way(ByOwner, Number, Way) :-
    get_assoc(Number, ByOwner, Ways),
    member(Own, Ways),
    ( Own = as(Held) -> way(ByOwner, Held, Way) ; Way = Own ).

leaf_edge(Seeds, leaf(Place)-Owners, Edge-Owners) :-
    nth1(Place, Seeds, Edge).

root(Roots, Owners, Edge, Sign, Set, Tree) :-
    ord_intersect(Owners, Roots),
    Edge = edge(Set, _, Tree, _, _),
    edge_sign(Edge, Sign).

rounds([First|Others], Stock0-Since, Plan, Sign, Set, Tree) :-
    Plan = plan(Target, Options, Steps, Roots, Inner),
    foldl(add_to_stock, [First|Others], Stock0-Since, Stock-Count),
    foldl(add_tasks(Stock, Since), Steps, Pairs, []),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(task, Groups, Tasks),
    % What is no daughter of anything need not be copied.
    partition(is_daughter(Inner), Tasks, Kept, Last),
    (   member(Task, Last),
        rebuilt(Target, Options, Task, Sign, Set, Tree, _)
    ;   all_edges(Owned, ( member(Task, Kept), owned_edge(Target, Options, Task, Owned) ), Edges),
        (   member(Edge-Owners, Edges),
            root(Roots, Owners, Edge, Sign, Set, Tree)
        ;   rounds(Edges, Stock-Count, Plan, Sign, Set, Tree)
        )
    ).

owned_edge(Target, Options, Task, Edge-Owners) :-
    arg(3, Task, Owners),
    rebuilt(Target, Options, Task, Sign, Set, Tree, Chain),
    whole_content(Sign, Content),
    new_edge(Set, Content, Tree, Chain, Edge).

add_to_stock(Edge-Owners, Stock0-Id, Stock-Next) :-
    Next is Id + 1,
    foldl(add_for_owner(Id-Edge), Owners, Stock0, Stock).

add_for_owner(Entry, Owner, Stock0, Stock) :-
    in_stock(Stock0, Owner, Entries),
    put_assoc(Owner, Stock0, [Entry|Entries], Stock).

in_stock(Stock, Number, Entries) :-
    ( get_assoc(Number, Stock, Entries) -> true ; Entries = [] ).

% Each choice of daughters with a new one among them gives (Rule-Ids)-(Daughters-Owners).
add_tasks(Stock, Since, rule(Rule, Numbers)-Owners, Pairs0, Pairs) :-
    maplist(in_stock(Stock), Numbers, Lists),
    (   member([Latest-_|_], Lists),
        Latest >= Since
    ->  choices(Lists, [], for(Rule, Owners, Since), Pairs0, Pairs)
    ;   Pairs0 = Pairs
    ).

choices([], Latest, for(Rule, Owners, Since), Pairs0, Pairs) :-
    (   member(Id-_, Latest),
        Id >= Since
    ->  reverse(Latest, Chosen),
        pairs_keys_values(Chosen, Ids, Daughters),
        Pairs0 = [(Rule-Ids)-(Daughters-Owners)|Pairs]
    ;   Pairs0 = Pairs
    ).
choices([Entries|Lists], Latest, For, Pairs0, Pairs) :-
    foldl(choice(Lists, Latest, For), Entries, Pairs0, Pairs).

choice(Lists, Latest, For, Entry, Pairs0, Pairs) :-
    choices(Lists, [Entry|Latest], For, Pairs0, Pairs).

task((Rule-_)-Uses, task(Rule, Daughters, Owners)) :-
    Uses = [Daughters-_|_],
    pairs_values(Uses, Lists),
    ord_union(Lists, Owners).

is_daughter(Inner, task(_, _, Owners)) :-
    ord_intersect(Owners, Inner).

rebuilt(Target, Options, task(Rule, Daughters, _), Sign, Set, phrase(Rule, _, Trees), Chain) :-
    arg(1, Target, Grammar),
    set_remembered([]),
    foldl(use_daughter, Daughters, Signs, 0-[], Union-_),
    rebuild(chart(Grammar, _, _, _, _), Rule, Signs, Sign),
    claim(Target, early, Sign, Union, Set),
    maplist(arg(3), Daughters, Trees),
    chain(Daughters, Set, Chain),
    check_chain(Chain, Options, Grammar:Rule).

use_daughter(Edge, Sign, Set0-Used, Set-[Edge|Used]) :-
    arg(1, Edge, Own),
    Set0 /\ Own =:= 0,
    Set is Set0 \/ Own,
    use_edge(Edge, Used, Sign).
