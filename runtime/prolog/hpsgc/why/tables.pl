:- module(hpsgc_why_tables,
          [ new_table/3,
            seeded_table/3,
            changed_table/5,
            table_edge/3,
            table_spans/2,
            table_reading/4
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth0/3, reverse/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(charts, [begin_chart/1, is_costly/1, own_seeds/3, tree_plan/2]).
:- use_module(engine,
              [ close_column/3, conclude/1, impose/3, live_constraints/1, new_chart/5, rule_width/3,
                step/9, take_over/1, without_empties/2 ]).
:- use_module(pieces, [stretch/4]).

/** <module> Charts in which any word may be replaced

A table is table(Seeds, Columns), with a member of both for each position: the list of its
seed(Node, Constraints, Plan), and that of the edge(Node, End, Constraints, Plan) that start there.

A chart is filled as filling(Source, Signs, Chart). Signs is `exact`, or `vague` if a seed may have
a fault or stand for several words.
*/

most_edges_in_column(500).
longest_chain(6).

%!  new_table(+Source, +Words, -Table) is det.
%!  seeded_table(+Source, +Seeds, -Table) is det.

new_table(Source, Words, table(Seeds, Columns)) :-
    maplist(own_seeds(Source), Words, Seeds),
    filled(Source, exact, Seeds, Columns).

seeded_table(Source, Seeds, table(Seeds, Columns)) :-
    filled(Source, vague, Seeds, Columns).

filled(Source, Signs, Seeds, Columns) :-
    length(Seeds, Length),
    new_filling(Source, Signs, Length, Filling),
    from_the_right(seeded_column(Filling), Seeds, 0, Columns).

%!  changed_table(+Source, +Table, +Span, +Choices, -Columns) is det.
%
%   Columns are those for the seeds Choices in place of the words of Span. Only the edges that have
%   one of them are new.

changed_table(Source, table(_, Old), From-To, Choices, Columns) :-
    length(Old, OldLength),
    Next is From + 1,
    Shift is Next - To,
    Length is OldLength + Shift,
    new_filling(Source, vague, Length, Filling),
    stretch(Old, To, OldLength, Later),
    from_the_right(shifted_column(Filling, Shift), Later, Next, Back),
    seeded_column(Filling, From, Choices, Middle),
    stretch(Old, 0, From, Earlier),
    ( has_only_pairs(Source) -> Sisters = new ; Sisters = any ),
    from_the_right(continued_column(Filling, Sisters, From), Earlier, 0, Front),
    append(Front, [Middle|Back], Columns).

new_filling(Source, Signs, Length, filling(Source, Signs, Chart)) :-
    length(Words, Length),
    functor(Columns, columns, Length),
    arg(Length, Columns, []),
    new_chart(Source, Words, plain, Columns, Chart).

from_the_right(_, [], _, []).
from_the_right(Goal, [Given|Later], Start, [Edges|Columns]) :-
    Next is Start + 1,
    from_the_right(Goal, Later, Next, Columns),
    call(Goal, Start, Given, Edges).

seeded_column(Filling, Start, Seeds, Edges) :-
    column_edges(Filling, Edge,
                 ( member(seed(Node, Constraints, Plan), Seeds),
                   take_over(Constraints),
                   seed_end(Plan, Start, End),
                   grow(Filling, Start, Node, End, Plan, [], Edge) ),
                 Edges),
    offer(Filling, Start, Edges).

seed_end(word(_, _), Start, End) :-
    End is Start + 1.
seed_end(empty(_), End, End).
seed_end(phrase(_, Plans), Start, End) :-
    foldl(seed_end, Plans, Start, End).

shifted_column(Filling, Shift, Start, Old, Edges) :-
    maplist(shifted(Shift), Old, Edges),
    offer(Filling, Start, Edges).

shifted(Shift, edge(Node, End0, Constraints, Plan), edge(Node, End, Constraints, Plan)) :-
    End is End0 + Shift.

% The edges that end before the Change stay, and take one step that leads past it.
continued_column(Filling, Sisters, Change, Start, Old, Edges) :-
    include(ends_by(Change), Old, Kept),
    arg(3, Filling, Whole),
    ( Sisters == new -> without_empties(Whole, Chart) ; Chart = Whole ),
    column_edges(Filling, Edge,
                 ( member(edge(Node, Middle, Constraints, Plan), Kept),
                   take_over(Constraints),
                   step(Chart, Start, Node, Middle, Plan, Rule, Mother, End, Latest),
                   End > Change,
                   phrase_plan(Rule, Latest, Above),
                   grow(Filling, Start, Mother, End, Above, [], Edge) ),
                 New),
    append(New, Kept, Edges),
    ( Sisters == new -> offer(Filling, Start, New) ; offer(Filling, Start, Edges) ).

ends_by(Position, edge(_, End, _, _)) :-
    End =< Position.

% Then an old edge and an old or empty sister give nothing new. Only in a costly grammar does that
% save more than it takes to look at the rules.
has_only_pairs(Source) :-
    is_costly(Source),
    arg(1, Source, Grammar),
    forall(rule_width(Grammar, _, Width), memberchk(Width, [1, 2])).

column_edges(filling(Source, _, _), Edge, Goal, Edges) :-
    most_edges_in_column(Most),
    findall(Edge, limit(Most, ( begin_chart(Source), call(Goal) )), Edges).

% The edges of the first word are never a later daughter.
offer(filling(_, _, Chart), Start, Edges) :-
    ( Start == 0 -> true ; close_column(Chart, Start, Edges) ).

grow(_, _, Node, End, Plan, _, edge(Node, End, Constraints, Plan)) :-
    live_constraints(Constraints).
grow(Filling, Start, Daughter, Middle, Plan, Chain0, Edge) :-
    Filling = filling(_, Signs, Chart),
    step(Chart, Start, Daughter, Middle, Plan, Rule, Mother, End, Latest),
    phrase_plan(Rule, Latest, Above),
    ( End == Middle -> longer_chain(Signs, Plan, Above, Chain0, Chain) ; Chain = [] ),
    grow(Filling, Start, Mother, End, Above, Chain, Edge).

% A chain has Rule-Place for each step that has added no word. A vague sign may have an open list,
% which one rule would fill with empty categories for ever.
longer_chain(Signs, Daughter, phrase(Rule, Daughters), Chain, [Rule-Place|Chain]) :-
    length(Chain, Length),
    longest_chain(Longest),
    Length < Longest,
    once(nth0(Place, Daughters, Daughter)),
    \+ ( Signs == vague, Daughters = [_, _|_], memberchk(Rule-Place, Chain) ).

phrase_plan(Rule, Latest, phrase(Rule, Plans)) :-
    reverse(Latest, Trees),
    maplist(tree_plan, Trees, Plans).

%!  table_edge(+Columns, ?Start, -Edge) is nondet.

table_edge(Columns, Start, Edge) :-
    nth0(Start, Columns, Column),
    member(Edge, Column).

%!  table_spans(+Table, -Spans) is det.
%
%   Spans is the set of Start-End for which there is an edge.

table_spans(table(_, Columns), Spans) :-
    findall(Start-End, table_edge(Columns, Start, edge(_, End, _, _)), All),
    sort(All, Spans).

%!  table_reading(+Task, +Columns, -Plan, -Node) is nondet.
%
%   Plan covers all the words and fits the start symbol.

table_reading(task(Grammar, Source, _, _-Start, _), Columns, Plan, Node) :-
    length(Columns, Length),
    table_edge(Columns, 0, edge(Node, Length, Constraints, Plan)),
    \+ \+ ( begin_chart(Source),
            take_over(Constraints),
            impose(Grammar, Start, Node),
            conclude(Grammar) ).
