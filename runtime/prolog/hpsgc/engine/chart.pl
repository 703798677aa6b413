:- module(hpsgc_chart,
          [ spanning_edge/5,
            full_chart/4,
            rule_source/3
          ]).
:- use_module(library(apply), [exclude/3, include/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(option), [option/3]).
:- use_module(bag, [keep/1, take_kept/1, with_bag/1]).
:- use_module(limits, [limit/3]).
:- use_module(store, [live_constraints/1, set_remembered/1, take_over/1]).
:- use_module(subsumption, [subsumes_node/3]).

/** <module> The chart parser

It works bottom-up and from right to left, as ALE does. All edges that start at a word are built
depth first, each on top of the bindings of its first daughter, and are copied once, into that
word's column. Edges that start at the first word are never a later daughter, so they are not
copied at all.

A tree is one of

  - word(Word, Node, Derivation), where Derivation is from(Stem, Location, LexicalRules)
  - empty(Node, Location)
  - phrase(Rule, Node, Trees)
*/

%!  spanning_edge(+Grammar, +Words, +Options, -Node, -Tree) is nondet.
%
%   An edge over all Words. Its constraints are the remembered ones. Options are the limits, and
%
%     - trees(Boolean): without them, Tree is `none` and parsing is faster
%     - on_edge(:Goal): called as call(Goal, Start, End, Node, Origin) for each new edge
%     - on_warning(:Goal): called on a message, in place of printing it

spanning_edge(Grammar, [], _, Node, Tree) :-
    Grammar:empty(_, Node, Constraints, Tree),
    set_remembered(Constraints).
spanning_edge(Grammar, [Word|Words], Options, Node, Tree) :-
    new_parser(Grammar, [Word|Words], Options, Parser, Columns),
    with_bag(fill_columns(Words, 1, Parser, Columns)),
    functor(Columns, _, End),
    (   tests_subsumption(Parser)
    ->  with_bag(column(Word, 0, Parser, Edges)),
        member(edge(Node, End, Constraints, Tree), Edges),
        set_remembered(Constraints)
    ;   edge(Word, 0, Parser, Node, End, Tree)
    ).

%!  full_chart(+Grammar, +Words, +Options, -Columns) is det.
%
%   Columns has, for each word, the list of edge(Node, End, Constraints, Tree) that start there.

full_chart(Grammar, [Word|Words], Options, [First|Later]) :-
    new_parser(Grammar, [Word|Words], Options, Parser, Columns),
    with_bag(( fill_columns(Words, 1, Parser, Columns), column(Word, 0, Parser, First) )),
    Columns =.. [_|All],
    once(append(Later, [_], All)).

% parser(Grammar, Chart, KeepsTrees, Watch, Count, MostEdges, LongestChain), with a mutable count.
new_parser(Grammar, Words, Options, Parser, Columns) :-
    set_remembered([]),
    length(Words, Length),
    functor(Columns, columns, Length),
    arg(Length, Columns, []),
    ( memberchk(trees(KeepsTrees), Options) -> true ; KeepsTrees = true ),
    (   memberchk(on_edge(_), Options)
    ->  include(is_watch, Options, Given)
    ;   Given = []
    ),
    (   Grammar:setting(subtest, true)
    ->  Tests = [subtest(seen([]))|Given]
    ;   Tests = Given
    ),
    (   Grammar:setting(edgelimit, Limit)
    ->  option(on_warning(Warn), Options, print_message(warning)),
        Watches = [edgelimit(Limit, Warn)|Tests]
    ;   Watches = Tests
    ),
    limit(max_edges, Options, MostEdges),
    limit(max_chain, Options, LongestChain),
    (   \+ Grammar:empty(_, _, _, _)
    ->  Samples = none
    ;   findall(Sample, Grammar:empty(_, Sample, _, _), Empties),
        Samples =.. [samples|Empties]
    ),
    Chart = chart(Grammar, Columns, Samples),
    Parser = parser(Grammar, Chart, KeepsTrees, Watches, 0, MostEdges, LongestChain).

is_watch(on_edge(_)).

tests_subsumption(parser(_, _, _, Watches, _, _, _)) :-
    Watches \== [],
    memberchk(subtest(_), Watches).

fill_columns([], _, _, _).
fill_columns([Word|Words], Position, Parser, Columns) :-
    Next is Position + 1,
    fill_columns(Words, Next, Parser, Columns),
    column(Word, Position, Parser, Edges),
    arg(Position, Columns, Edges).

column(Word, Start, Parser, Edges) :-
    (   edge(Word, Start, Parser, Node, End, Tree),
        live_constraints(Constraints),
        keep(edge(Node, End, Constraints, Tree))
    ;   take_kept(All)
    ),
    (   tests_subsumption(Parser)
    ->  arg(1, Parser, Grammar),
        most_general(All, Grammar, Edges)
    ;   Edges = All
    ).

edge(Word, Start, Parser, Node, End, Tree) :-
    Parser = parser(Grammar, _, KeepsTrees, _, _, _, _),
    Grammar:lex(Word, Entry, Constraints, Derivation),
    ( Constraints == [] -> true ; take_over(Constraints) ),
    (   KeepsTrees == true
    ->  Leaf = word(Word, Entry, Derivation)
    ;   Leaf = none
    ),
    Next is Start + 1,
    admit(Parser, Start, Next, Entry, word(Word)),
    grow(Entry, Next, Leaf, 0, Start, Parser, Node, End, Tree).

% The edge itself, and then all that have it as their first overt daughter. Chain counts the rules
% that have applied without taking a further word.
grow(Node, End, Tree, _, _, _, Node, End, Tree).
grow(Daughter, Middle, DaughterTree, Chain0, Start, Parser, Node, End, Tree) :-
    Parser = parser(Grammar, Chart, KeepsTrees, _, _, _, LongestChain),
    (   Grammar:rule(Rule, Daughter, Mother, at(Middle, Chart, [DaughterTree]), at(Next, _, Trees))
    ;   Chart = chart(_, _, Samples),
        Samples \== none,
        \+ \+ Grammar:expects(_, Daughter),
        findall(Number, Grammar:expects(Number, Daughter), Numbers),
        member(Number, Numbers),
        Grammar:started(Number, Rule, Empties),
        after_empties(Empties, Grammar, Daughter, Trees0, [], State0, given(First, State)),
        State0 = at(Middle, Chart, [DaughterTree|Trees0]),
        Grammar:rule(Rule, First, Mother, State, at(Next, _, Trees))
    ),
    (   Next \== Middle
    ->  Chain = 0
    ;   Chain0 < LongestChain
    ->  Chain is Chain0 + 1
    ;   rule_source(Grammar, Rule, Source),
        throw(hpsgc(limit(max_chain, LongestChain, Source)))
    ),
    (   KeepsTrees == true
    ->  reverse(Trees, InOrder),
        MotherTree = phrase(Rule, Mother, InOrder)
    ;   MotherTree = none
    ),
    admit(Parser, Start, Next, Mother, rule(Rule)),
    grow(Mother, Next, MotherTree, Chain, Start, Parser, Node, End, Tree).

% State gives the empty categories and then Daughter, and goes on as Rest.
after_empties([], _, Daughter, Trees, Trees, Rest, given(Daughter, Rest)).
after_empties([Empty|Empties], Grammar, Daughter, Trees, Trees0, Rest, given(Node, State)) :-
    Grammar:empty(Empty, Node, Constraints, Tree),
    take_over(Constraints),
    after_empties(Empties, Grammar, Daughter, Trees, [Tree|Trees0], Rest, State).

admit(Parser, Start, End, Node, Origin) :-
    Parser = parser(Grammar, _, _, Watches, Count0, MostEdges, _),
    Count is Count0 + 1,
    nb_setarg(5, Parser, Count),
    (   Count > MostEdges
    ->  origin_source(Origin, Grammar, Source),
        throw(hpsgc(limit(max_edges, MostEdges, Source)))
    ;   Watches == []
    ->  true
    ;   \+ ( member(Watch, Watches),
             \+ passes(Watch, Grammar, Count, Start, End, Node, Origin) )
    ).

passes(edgelimit(Limit, Warn), _, Count, _, _, _, _) :-
    (   Count =:= Limit + 1
    ->  call(Warn, hpsgc(edgelimit(Limit)))
    ;   true
    ),
    Count =< Limit.
passes(subtest(Seen), Grammar, _, Start, End, Node, _) :-
    arg(1, Seen, All),
    \+ ( member(seen(Start, End, Earlier), All),
         subsumes_node(Grammar, Earlier, Node) ),
    duplicate_term(Node, Copy),
    exclude(starts_later(Start), All, Column),
    nb_setarg(1, Seen, [seen(Start, End, Copy)|Column]).
passes(on_edge(Goal), _, _, Start, End, Node, Origin) :-
    call(Goal, Start, End, Node, Origin).

starts_later(Start, seen(Other, _, _)) :-
    Other > Start.

% No edge is subsumed by an earlier one, so only later ones can make it needless.
most_general([], _, []).
most_general([Edge|Later], Grammar, Edges0) :-
    Edge = edge(Node, End, _, _),
    (   member(edge(Other, End, _, _), Later),
        subsumes_node(Grammar, Other, Node)
    ->  Edges0 = Edges
    ;   Edges0 = [Edge|Edges]
    ),
    most_general(Later, Grammar, Edges).

origin_source(word(Word), _, source(word, Word, nowhere)).
origin_source(rule(Rule), Grammar, Source) :-
    rule_source(Grammar, Rule, Source).

%!  rule_source(+Grammar, +Rule, -Source) is det.
%
%   Source is source(rule, Name, Location) for the rule with that number.

rule_source(Grammar, Rule, Source) :-
    once(Grammar:origin(rule, 5, Rule, Source)).
