:- module(hpsgc_why_recurring,
          [ recurring_attempt/4
          ]).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(solution_sequences), [distinct/2, limit/2]).
:- use_module(misses, [jobs/5, near_miss/5, numbered_columns/2]).
:- use_module(plans, [plan_attempt/5]).
:- use_module(tables, [seeded_table/3, table_reading/4, table_spans/2]).

/** <module> A faulty line that spoils several phrases of a sentence, all in the same way
*/

most_tries(4).
most_passes(4).

%!  recurring_attempt(+Task, +Table, +Misses, -Attempt) is semidet.
%
%   The sentence has a reading if the fault of one of the first Misses is overlooked wherever its
%   rule has it. Attempt is Score-Goal, as from follow_up/4.

recurring_attempt(Task, Table, Misses, score(Score, 0)-Explain) :-
    most_tries(Most),
    limit(Most, distinct(Rule-Kind,
                         ( member(miss(Distance, [Key], Plan, edge(_, _, _, _, _)), Misses),
                           Key = 2-(Kind-_),
                           Plan = phrase(Rule, _) ))),
    Table = table(Seeds, _),
    most_passes(Passes),
    parses_despite(again(Rule, Key), Task, Seeds, Table, 0, Passes),
    !,
    Score is Distance + 1,
    Explain = hpsgc_why_recurring:plan_attempt(Task, Plan, [Key], again).

parses_despite(Fault, Task, Seeds, Table, Known, Passes) :-
    succ(Fewer, Passes),
    arg(2, Task, Source),
    numbered_columns(Table, Columns),
    table_spans(Table, Spans),
    jobs(Source, Columns, Spans, [], Jobs),
    findall(Plan-Edge,
            ( member(Job, Jobs), near_miss(Task, Columns, Fault, Job, _-miss(_, _, Plan, Edge)) ),
            Found),
    (   memberchk(_-none, Found)
    ->  true
    ;   length(Found, Count),
        Count > Known,
        foldl(with_phrases(Found), Seeds, More, 0, _),
        seeded_table(Source, More, Larger),
        (   Larger = table(_, Filled),
            table_reading(Task, Filled, _, _)
        ->  true
        ;   parses_despite(Fault, Task, Seeds, Larger, Count, Fewer)
        )
    ).

with_phrases(Found, Seeds, More, Start, Next) :-
    findall(seed(Node, Constraints, Plan), member(Plan-edge(Start, _, Node, Constraints, _), Found),
            Phrases),
    append(Seeds, Phrases, More),
    Next is Start + 1.
