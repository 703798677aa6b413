:- module(hpsgc_chart,
          [ spanning_edge/5,
            full_chart/4,
            chart_answer/7
          ]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(solution_sequences), [offset/2]).
:- use_module('../nodes/store', [live_constraints/1, set_remembered/1]).
:- use_module('../nodes/subsumption', [most_general/3]).
:- use_module('../system/internals', [keep/1, take_kept/1, with_bag/1]).
:- use_module(forest, [forest/3]).
:- use_module(parser,
              [ admit/6, new_parser/6, note_answer/1, restart/1, tests_subsumption/1,
                too_long_chain/2 ]).
:- use_module(steps, [close_column/3, seed/7, step/9]).
:- use_module(unpacking, [forest_count/4, roots/3, unpack/5]).

:- meta_predicate
    chart_answer(+, +, +, :, -, -, -).

/** <module> The chart parser

It works bottom-up and from right to left, as ALE does. All edges that start at a word are built
depth first, each on top of the bindings of its first daughter, and are copied once, into that
word's column. Edges that start at the first word are never a later daughter, so they are not
copied at all.

That is the fastest way with few edges. Once a column gets crowded, the parser starts again and
packs them, as forest.pl has it.

A tree is one of

  - word(Word, Node, Derivation), where Derivation is from(Stem, Location, LexicalRules)
  - empty(Node, Location)
  - phrase(Rule, Node, Trees)
*/

%!  chart_answer(+Source, +Words, +Options, :Demand, -Node, -Tree, -Weight) is nondet.
%
%   An edge over all Words that meets Demand. Source is as for new_parser/6, and so are Options,
%   with packing(When) besides, where When is `auto`, `always` or `never`.
%   Demand is demand(Fits, Finish): call(Finish, Node, Tree) completes the answer, and cannot
%   succeed if call(Fits, General) fails for a node that subsumes Node.
%
%   Weight is 1. With the option weighted(true) it may be more: the answer then stands for so many,
%   and Node is not given.

chart_answer(Source, Words, Options, Module:demand(Fits, Finish), Node, Tree, Weight) :-
    Plain = plain_answer(Parser, Words, Columns, Module:Finish, Node, Tree, Weight),
    Packed = packed_answer(Source, Words, Options, demand(Module:Fits, Module:Finish), Given, Node,
                           Tree, Weight),
    packing(Source, Options, When),
    (   When == always
    ->  Given = 0,
        call(Packed)
    ;   When == auto
    ->  new_parser(Source, Words, Options, packable, Parser, Columns),
        catch(( Plain, note_answer(Parser) ), hpsgc(crowded(Given)), ( restart(Options), Packed ))
    ;   new_parser(Source, Words, Options, plain, Parser, Columns),
        call(Plain)
    ).

% An open world's edges shrink so much that packing always pays.
packing(Source, Options, When) :-
    arg(1, Source, Grammar),
    (   \+ Grammar:restrictor(_)
    ->  When = never
    ;   memberchk(packing(When), Options),
        When \== auto
    ->  true
    ;   Grammar:setting(world, open)
    ->  When = always
    ;   When = auto
    ).

plain_answer(Parser, Words, Columns, Finish, Node, Tree, 1) :-
    edge_over(Words, Parser, Columns, Node, Tree),
    call(Finish, Node, Tree).

% The Given answers were only counted, so it does not matter which they were.
packed_answer(Source, Words, Options, demand(Fits, Finish), Given, Node, Tree, Weight) :-
    new_parser(Source, Words, Options, packed, Packer, _),
    (   forest(Packer, Words, Forest),
        roots(Forest, Fits, Roots)
    ->  (   memberchk(weighted(true), Options),
            forest_count(Forest, Roots, Finish, Count)
        ->  Weight is Count - Given,
            Weight > 0
        ;   offset(Given, ( unpack(Forest, Roots, Options, Node, Tree), call(Finish, Node, Tree) )),
            Weight = 1
        )
    ;   restart(Options),
        new_parser(Source, Words, Options, plain, Parser, Columns),
        offset(Given, plain_answer(Parser, Words, Columns, Finish, Node, Tree, Weight))
    ).

%!  spanning_edge(+Grammar, +Words, +Options, -Node, -Tree) is nondet.
%
%   An edge of the grammar's rules over all Words, without packing. Its constraints are the
%   remembered ones.

spanning_edge(Grammar, [], _, Node, Tree) :-
    Grammar:empty(_, Node, Constraints, Tree),
    set_remembered(Constraints).
spanning_edge(Grammar, [Word|Words], Options, Node, Tree) :-
    new_parser(rules(Grammar), [Word|Words], Options, plain, Parser, Columns),
    edge_over([Word|Words], Parser, Columns, Node, Tree).

edge_over([Word|Words], Parser, Columns, Node, Tree) :-
    with_bag(fill_columns(Words, 1, Parser)),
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
    new_parser(rules(Grammar), [Word|Words], Options, plain, Parser, Columns),
    with_bag(( fill_columns(Words, 1, Parser), column(Word, 0, Parser, First) )),
    Columns =.. [_|All],
    once(append(Later, [_], All)).

fill_columns([], _, _).
fill_columns([Word|Words], Position, Parser) :-
    Next is Position + 1,
    fill_columns(Words, Next, Parser),
    column(Word, Position, Parser, Edges),
    arg(2, Parser, Chart),
    close_column(Chart, Position, Edges).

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
    Parser = parser(_, Chart, KeepsTrees, _, _, _, _, _),
    seed(Chart, Word, Start, Origin, Entry, Next, _),
    (   KeepsTrees == true
    ->  Origin = word(Spelt, Derivation),
        Leaf = word(Spelt, Entry, Derivation)
    ;   Leaf = none
    ),
    admit(Parser, Start, Next, Entry, Leaf, Origin),
    grow(Entry, Next, Leaf, 0, Start, Parser, Node, End, Tree).

% The edge itself, and then all that have it as their first overt daughter. Chain counts the rules
% that have applied without taking a further word.
grow(Node, End, Tree, _, _, _, Node, End, Tree).
grow(Daughter, Middle, DaughterTree, Chain0, Start, Parser, Node, End, Tree) :-
    Parser = parser(_, Chart, KeepsTrees, _, _, _, LongestChain, _),
    % The simplest case of step/9 is spelt out, as small grammars spend their time here.
    (   Chart = chart(Grammar, _, none, _, _-none)
    ->  Grammar:rule(Rule, Daughter, Mother, at(Middle, Chart, [DaughterTree]), at(Next, _, Trees))
    ;   step(Chart, Start, Daughter, Middle, DaughterTree, Rule, Mother, Next, Trees)
    ),
    (   Next \== Middle
    ->  Chain = 0
    ;   Chain0 < LongestChain
    ->  Chain is Chain0 + 1
    ;   too_long_chain(Parser, Rule)
    ),
    (   KeepsTrees == true
    ->  reverse(Trees, InOrder),
        MotherTree = phrase(Rule, Mother, InOrder)
    ;   MotherTree = none
    ),
    admit(Parser, Start, Next, Mother, MotherTree, rule(Rule)),
    grow(Mother, Next, MotherTree, Chain, Start, Parser, Node, End, Tree).
