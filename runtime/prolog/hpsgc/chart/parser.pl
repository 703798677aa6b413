:- module(hpsgc_parser,
          [ new_parser/6,
            tests_subsumption/1,
            admit/6,
            note_answer/1,
            too_long_chain/2,
            restart/1
          ]).
:- use_module(library(apply), [include/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/3]).
:- use_module(library(terms), [term_size/2]).
:- use_module('../nodes/store', [set_remembered/1]).
:- use_module('../nodes/subsumption', [is_new_edge/5]).
:- use_module('../system/limits', [limit/3]).
:- use_module(steps, [new_chart/5, origin_source/3]).

/** <module> The state of a chart parser, and its watch over each new edge

A parser is parser(Grammar, Chart, KeepsTrees, Watches, Count, Due, LongestChain, Gauge). It counts
the edges, and looks at its gauge when the count is Due.

The gauge is gauge(MostEdges, Packing, Start, Rounds, Cells, Answers). The last look was in the
column Start, as were so many Rounds before it. Cells estimates the size of the chart.
*/

edges_between_looks(32).
% With fewer edges in a column, packing costs more than it saves.
crowded_after_rounds(4).

%!  new_parser(+Source, +Words, +Options, +Manner, -Parser, -Columns) is det.
%
%   Source is as for new_chart/5. Manner is `plain`, `packed`, or `packable` for a plain parser that
%   throws hpsgc(crowded(Answers)) when packing would pay. Options are the limits, and
%
%     - trees(Boolean): without them, each tree is `none` and parsing is faster
%     - weighted(true): answers are only counted, so those that were given can be taken back
%     - on_edge(:Goal): called as call(Goal, Start, End, Node, Origin) for each new edge
%     - on_restart(:Goal): called when the edges so far are thrown away
%     - on_warning(:Goal): called on a message, in place of printing it

new_parser(Source, Words, Options, Manner, Parser, Columns) :-
    set_remembered([]),
    arg(1, Source, Grammar),
    length(Words, Length),
    functor(Columns, columns, Length),
    arg(Length, Columns, []),
    new_chart(Source, Words, Manner, Columns, Chart),
    ( memberchk(trees(KeepsTrees), Options) -> true ; KeepsTrees = true ),
    watches(Grammar, Options, Watches),
    limit(max_edges, Options, MostEdges),
    limit(max_chain, Options, LongestChain),
    packing(Manner, Options, Packing),
    edges_between_looks(Interval),
    Due is min(Interval, MostEdges),
    Parser = parser(Grammar, Chart, KeepsTrees, Watches, 0, Due, LongestChain,
                    gauge(MostEdges, Packing, none, 0, 0, 0)).

watches(Grammar, Options, Watches) :-
    (   memberchk(on_edge(_), Options)
    ->  include(is_watch, Options, Given)
    ;   Given = []
    ),
    (   Grammar:setting(subtest, true)
    ->  Tests = [subtest(seen(none, []))|Given]
    ;   Tests = Given
    ),
    (   Grammar:setting(edgelimit, Limit)
    ->  option(on_warning(Warn), Options, print_message(warning)),
        Watches = [edgelimit(Limit, Warn)|Tests]
    ;   Watches = Tests
    ).

is_watch(on_edge(_)).

packing(Manner, Options, Packing) :-
    (   Manner == packable
    ->  ( memberchk(weighted(IsWeighted), Options) -> true ; IsWeighted = false ),
        Packing = if_crowded(IsWeighted)
    ;   Packing = no
    ).

%!  tests_subsumption(+Parser) is semidet.

tests_subsumption(parser(_, _, _, Watches, _, _, _, _)) :-
    Watches \== [],
    memberchk(subtest(_), Watches).

%!  note_answer(+Parser) is det.

note_answer(parser(_, _, _, _, _, _, _, Gauge)) :-
    arg(6, Gauge, Before),
    Answers is Before + 1,
    nb_setarg(6, Gauge, Answers).

%!  restart(+Options) is det.

restart(Options) :-
    forall(member(on_restart(Goal), Options), Goal).

%!  admit(+Parser, +Start, +End, +Node, +Tree, +Origin) is semidet.
%
%   Counts a new edge. Fails if it is to be left out.

admit(Parser, Start, End, Node, Tree, Origin) :-
    Parser = parser(Grammar, _, _, Watches, Count0, Due, _, _),
    Count is Count0 + 1,
    nb_setarg(5, Parser, Count),
    (   Count > Due
    ->  look_at_gauge(Parser, Start, Node-Tree, Origin)
    ;   true
    ),
    (   Watches == []
    ->  true
    ;   \+ ( member(Watch, Watches),
             \+ passes(Watch, Grammar, Count, Start, End, Node, Origin) )
    ).

look_at_gauge(Parser, Start, Edge, Origin) :-
    Parser = parser(Grammar, _, _, _, Count, _, _, Gauge),
    Gauge = gauge(MostEdges, Packing, Before, Rounds0, _, Answers),
    ( Start == Before -> Rounds is Rounds0 + 1 ; Rounds = 0 ),
    (   Packing = if_crowded(IsWeighted),
        crowded_after_rounds(Most),
        ( Rounds >= Most ; Count > MostEdges ),
        ( Answers == 0 ; IsWeighted == true )
    ->  throw(hpsgc(crowded(Answers)))
    ;   Count > MostEdges
    ->  origin_source(Origin, Grammar, Source),
        throw(hpsgc(limit(max_edges, MostEdges, Source)))
    ;   edges_between_looks(Interval),
        weigh(Gauge, Start, Rounds, Interval, Edge),
        Due is min(Count + Interval - 1, MostEdges),
        nb_setarg(6, Parser, Due),
        nb_setarg(3, Gauge, Start),
        nb_setarg(4, Gauge, Rounds)
    ).

% A column is collected outside the stacks, where Prolog's own limit does not see it. It exists
% twice while it is moved there.
weigh(Gauge, Start, Rounds, Edges, Sample) :-
    (   Start > 0,
        Rounds > 0
    ->  term_size(Sample, Size),
        arg(5, Gauge, Before),
        Cells is Before + Edges * Size,
        current_prolog_flag(stack_limit, Limit),
        statistics(globalused, Used),
        (   Used + 16 * Cells > Limit
        ->  Megabytes is Limit >> 20,
            throw(hpsgc(limit(max_memory, Megabytes, none)))
        ;   nb_setarg(5, Gauge, Cells)
        )
    ;   nb_setarg(5, Gauge, 0)
    ).

passes(edgelimit(Limit, Warn), _, Count, _, _, _, _) :-
    (   Count =:= Limit + 1
    ->  call(Warn, hpsgc(edgelimit(Limit)))
    ;   true
    ),
    Count =< Limit.
passes(subtest(Seen), Grammar, _, Start, End, Node, _) :-
    is_new_edge(Grammar, Seen, Start, End, Node).
passes(on_edge(Goal), _, _, Start, End, Node, Origin) :-
    call(Goal, Start, End, Node, Origin).

%!  too_long_chain(+Parser, +Rule) is det.
%
%   @error hpsgc(limit(max_chain, Most, Source)), always.

too_long_chain(parser(Grammar, _, _, _, _, _, LongestChain, _), Rule) :-
    origin_source(rule(Rule), Grammar, Source),
    throw(hpsgc(limit(max_chain, LongestChain, Source))).
