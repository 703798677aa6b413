:- module(bench_precedence, []).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2, maplist/3]).
:- use_module(library(debug), [assertion/1]).
:- use_module(library(lists), [append/3, member/2, numlist/3, reverse/2, sum_list/2]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module(library(random), [random_permutation/2]).
:- use_module('../../runtime/prolog/precedence').

:- initialization(main, main).

/** <module> Benchmark of the precedence solver

Run `swipl tests/bench/precedence.pl`. It prints two Markdown tables of CPU
time: how the solver grows, and how it compares with Reape's domain union.
*/

main :-
    set_random(seed(1)),
    growth_table,
    nl,
    comparison_table.

% The better of two batches, as the first also pays for resizing the stacks.
milliseconds(Goal, Milliseconds) :-
    aggregate_all(min(Mean), (between(1, 2, _), batch_mean(Goal, Mean)), Milliseconds).

% The mean over enough runs to fill a twentieth of a second.
batch_mean(Goal, Milliseconds) :-
    garbage_collect,
    statistics(cputime, Start),
    between(1, inf, Runs),
    assertion(Goal),
    statistics(cputime, Now),
    Now - Start >= 0.05,
    !,
    Milliseconds is 1000 * (Now - Start) / Runs.

                /*******************************
                *            GROWTH            *
                *******************************/

growth_table :-
    Sizes = [50, 100, 200, 350, 500],
    format('| Nodes (ms) |'),
    forall(member(Size, Sizes), format(' ~d |', [Size])),
    format(' Exponent |~n|---|--:|--:|--:|--:|--:|--:|~n'),
    forall(workload(Title, Workload), growth_row(Title, Workload, Sizes)).

growth_row(Title, Workload, Sizes) :-
    maplist(workload_time(Workload), Sizes, Times),
    exponent(Sizes, Times, Exponent),
    format('| ~w |', [Title]),
    forall(member(Time, Times), format(' ~1f |', [Time])),
    format(' ~2f |~n', [Exponent]).

workload_time(Workload, Size, Milliseconds) :-
    length(Nodes, Size),
    milliseconds(call(Workload, Nodes), Milliseconds).

% The least-squares slope of log time against log size.
exponent(Sizes, Times, Slope) :-
    centred_logs(Sizes, Xs),
    centred_logs(Times, Ys),
    pairs_keys_values(Points, Xs, Ys),
    aggregate_all(sum(X * Y), member(X-Y, Points), Covariance),
    aggregate_all(sum(X * X), member(X, Xs), Variance),
    Slope is Covariance / Variance.

centred_logs(Values, Centred) :-
    findall(Log, (member(Value, Values), Log is log(Value)), Logs),
    sum_list(Logs, Sum),
    length(Logs, Count),
    findall(Offset, (member(Log, Logs), Offset is Log - Sum / Count), Centred).

workload('Chain, posted forwards', chain(precedes, =)).
workload('Chain, posted backwards', chain(precedes, reverse)).
workload('Chain, posted at random', chain(precedes, random_permutation)).
workload('Immediate chain, posted at random', chain(immediately_precedes, random_permutation)).
workload('Every pair, posted at random', every_pair).
workload('Weak cycle, collapsed', weak_cycle).
workload('Two ordered domains, filled in turn', two_domains).
workload('Nested domains, each before its head', nested_domains).
workload('First order of a free set', first_order).

chain(Relation, Arrange, [Node|Nodes]) :-
    foldl(link, Nodes, Links, Node, _),
    call(Arrange, Links, Arranged),
    maplist(post(Relation), Arranged).

link(Node, Previous-Node, Previous, Node).

post(Relation, X-Y) :-
    call(Relation, X, Y).

every_pair(Nodes) :-
    phrase(pairs(Nodes), Pairs),
    random_permutation(Pairs, Shuffled),
    maplist(post(precedes), Shuffled).

pairs([]) --> [].
pairs([X|Ys]) --> foldl(pair(X), Ys), pairs(Ys).

pair(X, Y) --> [X-Y].

weak_cycle([Node|Nodes]) :-
    append([Node|Nodes], [Node], Cycle),
    chain(precedes_or_equals, =, Cycle).

two_domains(Nodes) :-
    all_precede(Left, Right),
    foldl(join_in_turn, Nodes, Left-Right, _).

join_in_turn(Node, Set-Other, Other-Set) :-
    element(Node, Set).

nested_domains(Nodes) :-
    foldl(embed, Nodes, _, _).

embed(Head, Inner, Outer) :-
    only(Head, Heads),
    all_precede(Inner, Heads),
    included(Inner, Outer),
    element(Head, Outer).

first_order(Nodes) :-
    maplist(element_of(Set), Nodes),
    linearize(Set, _).

element_of(Set, Node) :-
    element(Node, Set).

                /*******************************
                *         DOMAIN UNION         *
                *******************************/

% Constituents are pronouns (0), full phrases (1) and verbs (2) in rotation,
% and must stand in that order. Each method starts from the bare constituents.
% Domain union adds one at a time, and tests either the finished domain or,
% more cleverly, every domain on the way.

comparison_table :-
    format('| Constituents | Task | Orders | Solver (ms) | Union, tested last (ms) | Ratio \c
            | Union, tested at each step (ms) | Ratio |~n'),
    format('|--:|---|--:|--:|--:|--:|--:|--:|~n'),
    forall(( member(Task, [all, first]), between(4, 9, Size) ),
           comparison_row(Task, Size)).

comparison_row(Task, Size) :-
    numlist(1, Size, Numbers),
    maplist(constituent, Numbers, Constituents),
    count(Task, solver(Constituents), Count),
    milliseconds(count(Task, solver(Constituents), Count), Solver),
    milliseconds(count(Task, tested_last(Constituents), Count), Last),
    milliseconds(count(Task, tested_each_step(Constituents), Count), Each),
    format('| ~d | ~w | ~d | ~3f | ~3f | ~2f | ~3f | ~2f |~n',
           [Size, Task, Count, Solver, Last, Last / Solver, Each, Each / Solver]).

constituent(Number, Rank-_Node) :-
    Rank is Number mod 3.

count(all, Method, Count) :-
    aggregate_all(count, call(Method, _), Count).
count(first, Method, 1) :-
    \+ \+ call(Method, _).

solver(Constituents, Order) :-
    Fields = [0-Pronouns, 1-Phrases, 2-Verbs],
    all_precede(Pronouns, Phrases),
    all_precede(Phrases, Verbs),
    maplist(enter(Fields, Domain), Constituents),
    linearize(Domain, Order).

enter(Fields, Domain, Rank-Node) :-
    memberchk(Rank-Field, Fields),
    element(Node, Field),
    element(Node, Domain).

tested_last(Constituents, Order) :-
    foldl(unite, Constituents, [], Order),
    well_ordered(Order).

tested_each_step(Constituents, Order) :-
    foldl(unite_and_test, Constituents, [], Order).

unite_and_test(Constituent, Domain0, Domain) :-
    unite(Constituent, Domain0, Domain),
    well_ordered(Domain).

unite(Constituent, Domain0, Domain) :-
    domain_union([Constituent], Domain0, Domain).

domain_union([], Ys, Ys).
domain_union([X|Xs], Ys, Zs) :-
    interleave(Ys, X, Xs, Zs).

interleave(Ys, X, Xs, [X|Zs]) :-
    domain_union(Xs, Ys, Zs).
interleave([Y|Ys], X, Xs, [Y|Zs]) :-
    interleave(Ys, X, Xs, Zs).

well_ordered(Domain) :-
    foldl(no_lower, Domain, 0, _).

no_lower(Rank-_, Previous, Rank) :-
    Previous =< Rank.
