:- module(hpsgc_empties,
          [ close_empties/4
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, member/2, nth1/3, reverse/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../engine/chart', [rule_source/3]).
:- use_module('../engine/limits', [limit/3]).
:- use_module('../engine/store',
              [begin_derivation/0, live_constraints/1, set_remembered/1, wake/0]).
:- use_module('../engine/subsumption', [subsumes_node/3]).
:- use_module(expectations, [common_part/3, factored/3, top_of/3]).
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
    findall(start(Rule, [], _), Grammar:origin(rule, 5, Rule, _), Bare),
    add_empties(Written, Grammar, Options, [], Empties0),
    close_(Bare, 0, [], Empties0, Grammar, Options, Empties, Starts),
    format(Out, "~n% empty(Number, Node, Constraints, Tree)~n~n", []),
    forall(nth1(Number, Empties, empty(Node, Constraints, Tree)),
           write_stored(Out, empty(Number, Node, Constraints, Tree), true)),
    write_starts(Starts, Out),
    write_second_empties(Grammar, Empties, Out).

write_starts(Starts, Out) :-
    format(Out, "~n% started(Start, Rule, Empties): Rule may begin with these empty categories, \c
                 before an edge~n% that expects(Start, Node) lets through.~n~n", []),
    forall(nth1(Number, Starts, start(Rule, [First|Rest], _)),
           write_stored(Out, started(Number, Rule, [First|Rest]), true)),
    findall(Number-Expected, nth1(Number, Starts, start(_, [_|_], Expected)), Expectations),
    pairs_values(Expectations, Patterns),
    (   factored(Patterns, Common, Parts)
    ->  append(Parts, [Start], Arguments),
        Goal =.. [expects_parts|Arguments],
        write_stored(Out, expects(Start, Common), Goal),
        forall(member(Start-Common, Expectations), write_stored(Out, Goal, true))
    ;   true
    ).

write_second_empties(Grammar, Empties, Out) :-
    format(Out, "~n% second_empty(Rule, Empty): the rule's filter may let it be the second \c
                 daughter. None can be,~n% unless before_empty(Rule, First) lets the first \c
                 through.~n~n", []),
    findall(second(Rule, Number, Top),
            ( Grammar:origin(rule, 5, Rule, _),
              nth1(Number, Empties, empty(Node, _, _)),
              once(Grammar:fits(Rule, First, Node)),
              top_of(Grammar, First, Top) ),
            Seconds),
    forall(member(second(Rule, Number, _), Seconds),
           write_stored(Out, second_empty(Rule, Number), true)),
    forall(member(second(Rule, _, Top), Seconds), write_stored(Out, before_empty(Rule, Top), true)),
    write_stored(Out, no_second_empty(Rule, First), \+ before_empty(Rule, First)).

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
    reverse(Nodes, Backwards),
    foldl(give, Backwards, End, given(First, State)),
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

give(Node, State, given(Node, State)).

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
