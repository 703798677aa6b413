:- module(hpsgc_empties,
          [ close_empties/4
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, member/2, nth1/3, reverse/2]).
:- use_module('../chart/daughters', [put_all_back/3]).
:- use_module('../chart/steps', [rule_source/3]).
:- use_module('../nodes/store', [begin_derivation/0, live_constraints/1, set_remembered/1, wake/0]).
:- use_module('../nodes/subsumption', [subsumes_node/3]).
:- use_module('../system/limits', [limit/3]).
:- use_module(empty_filters, [write_empty_filters/4]).
:- use_module(expectations, [common_part/3, top_of/3]).
:- use_module(loops, [bounded/4]).
:- use_module(storing, [write_stored/3]).

/** <module> Empty categories, closed under the rules at compile time

Empty categories are matched against the leftmost daughters of each rule. A rule that is matched in
full gives a new empty category. One that wants more is a *start*: the parser tries it, with those
empty categories, before each edge that fits what it expects next. So an edge is always built from
its first overt daughter, and each derivation is found once.

An empty category is empty(Node, Constraints, Tree), and known by its place in the list of all.
*/

%!  close_empties(+Grammar, +Written, +Options, +Out) is det.
%
%   Writes the clauses of empty/4 and started/3, and of the filters that go with them.
%
%   @error hpsgc(endless_empties(Limit, Chain)) if there is no end to them.

close_empties(_, [], _, _) :- !.
close_empties(Grammar, Written, Options, Out) :-
    begin_derivation,  % Sets unify as nodes only within one.
    findall(start(Rule, [], _), Grammar:origin(rule, 5, Rule, _), Bare),
    add_empties(Written, Grammar, Options, [], Empties0),
    close_(Bare, 0, [], Empties0, Grammar, Options, Empties, Starts),
    format(Out, "~n% empty(Number, Node, Constraints, Tree)~n~n", []),
    forall(nth1(Number, Empties, empty(Node, Constraints, Tree)),
           write_stored(Out, empty(Number, Node, Constraints, Tree), true)),
    write_empty_filters(Grammar, Empties, Starts, Out).

% Each of the Tried starts has met the first Known empty categories. The New ones have met none.
close_(New, Known, Tried, Empties0, Grammar, Options, Empties, Starts) :-
    length(Empties0, Count),
    (   New == [],
        Known =:= Count
    ->  Empties = Empties0,
        Starts = Tried
    ;   First is Known + 1,
        findall(Outcome,
                ( (   member(Start, Tried), between(First, Count, Empty)
                  ;   member(Start, New), between(1, Count, Empty)
                  ),
                  extend(Start, Empty, Empties0, Grammar, Options, Outcome) ),
                Outcomes),
        findall(start(Rule, Taken, Next), member(start(Rule, Taken, Next), Outcomes), Longer),
        findall(empty(Node, Cs, Tree), member(empty(Node, Cs, Tree), Outcomes), Derived),
        add_empties(Derived, Grammar, Options, Empties0, Empties1),
        append(Tried, New, AllTried),
        check_size(AllTried, Grammar, Options),
        close_(Longer, Count, AllTried, Empties1, Grammar, Options, Empties, Starts)
    ).

extend(start(Rule, Taken0, _), Empty, Empties, Grammar, Options, Outcome) :-
    append(Taken0, [Empty], Taken),
    Wishes = wishes([]),
    rule_source(Grammar, Rule, Source),
    bounded(Grammar, Options, Source,
            findall(Mother, apply_rule(Grammar, Rule, Taken, Empties, Wishes, Mother), Mothers)),
    (   member(Outcome, Mothers)
    ;   arg(1, Wishes, [Wish|Others]),
        foldl(common_part, Others, Wish, Expected),
        Outcome = start(Rule, Taken, Expected)
    ).

apply_rule(Grammar, Rule, Taken, Empties, Wishes, empty(Mother, Constraints, Tree)) :-
    begin_derivation,
    foldl(instance(Empties), Taken, Instances, [], Waiting),
    set_remembered(Waiting),
    maplist(node_and_tree, Instances, Nodes, Trees),
    End = asking(hpsgc_empties:note_wish(Wishes, Grammar, Rule, Nodes)),
    put_all_back(Nodes, End, given(First, State)),
    Grammar:rule(Rule, First, Mother, State, Left),
    Left = asking(_),
    wake,
    live_constraints(Constraints),
    Tree = phrase(Rule, Mother, Trees).

instance(Empties, Number, Instance, Waiting0, Waiting) :-
    nth1(Number, Empties, Empty),
    duplicate_term(Empty, Instance),
    Instance = empty(_, Constraints, _),
    append(Constraints, Waiting0, Waiting).

node_and_tree(empty(Node, _, Tree), Node, Tree).

note_wish(Wishes, Grammar, Rule, Taken, Node) :-
    (   Taken = [First],
        \+ \+ clause(Grammar:fits(Rule, _, _), _)
    ->  Grammar:fits(Rule, First, Node)
    ;   true
    ),
    top_of(Grammar, Node, Wish),
    arg(1, Wishes, Earlier),
    nb_setarg(1, Wishes, [Wish|Earlier]).

add_empties([], _, _, Empties, Empties).
add_empties([Empty|More], Grammar, Options, Empties0, Empties) :-
    Empty = empty(Node, _, Tree),
    limit(max_empties, Options, Most),
    limit(max_chain, Options, Deepest),
    spine(Tree, Rules),
    (   Grammar:setting(subtest, true),
        member(empty(Other, _, _), Empties0),
        subsumes_node(Grammar, Other, Node)
    ->  Empties1 = Empties0
    ;   length(Rules, Depth),
        Depth > Deepest
    ->  endless(Grammar, max_chain, Deepest, Rules)
    ;   length(Empties0, Count),
        Count >= Most
    ->  endless(Grammar, max_empties, Most, Rules)
    ;   append(Empties0, [Empty], Empties1)
    ),
    add_empties(More, Grammar, Options, Empties1, Empties).

check_size(Starts, Grammar, Options) :-
    limit(max_empties, Options, Most),
    (   length(Starts, Count),
        Count > 20 * Most
    ->  reverse(Starts, [start(Rule, _, _)|_]),
        endless(Grammar, max_empties, Most, [Rule])
    ;   true
    ).

% The rules on the way from the top of a tree down to its deepest leaf.
spine(empty(_, _), []).
spine(phrase(Rule, _, Trees), [Rule|Longest]) :-
    foldl(longer_spine, Trees, [], Longest).

longer_spine(Tree, Spine0, Spine) :-
    spine(Tree, Own),
    length(Own, Length),
    length(Spine0, Length0),
    (   Length > Length0
    ->  Spine = Own
    ;   Spine = Spine0
    ).

endless(Grammar, Limit, Value, Rules) :-
    (   append(_, [Rule|Below], Rules),
        append(Between, [Rule|_], Below)
    ->  reverse([Rule|Between], Loop)
    ;   reverse(Rules, Loop)
    ),
    maplist(rule_source(Grammar), Loop, Chain),
    throw(hpsgc(endless_empties(Limit, Value, Chain))).
