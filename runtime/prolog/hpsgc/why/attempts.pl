:- module(hpsgc_why_attempts,
          [ chart_attempts/5
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(library(solution_sequences), [distinct/2, limit/2]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(charts,
              [changed_table/5, is_costly/1, seeded_table/3, table_edge/3, table_reading/4]).
:- use_module(misses, [jobs/5, list_doubt/2, near_miss/5, numbered_columns/2]).
:- use_module(plans, [plan_attempt/5, plan_gaps/2, plan_words/2]).

/** <module> The nearest attempts to join the edges of a chart

  1. Rules are tried on neighbouring edges, and the start symbol on edges over all words, with a
     small budget for faults.
  2. The parse goes on from each mother that this gives. If it reaches a reading, the faults were
     all that stood in the way. If none does, the budget grows.
  3. The best attempts are built again from their words, for the causes of their faults.
*/

%!  chart_attempts(+Task, +Table, +Spans, +Repairs, -Attempts) is det.
%
%   Attempts, the nearest first, has Distance-Goal. call(Goal, Attempt) is as plan_attempt/5, and
%   may fail. If there are Repairs, the search is shorter, and begins where they change the words.

chart_attempts(Task, Table, Spans, Repairs, Attempts) :-
    arg(2, Task, Source),
    numbered_columns(Table, Columns),
    findall(Seam,
            ( member(repair(_, Position, _), Repairs), ( Seam = Position ; succ(Position, Seam) ) ),
            Focus),
    jobs(Source, Columns, Spans, Focus, Jobs),
    rounds(Repairs, Source, Rounds),
    search(Rounds, Jobs, Task, Table, Columns, best(inf), Scored),
    keysort(Scored, Attempts).

% A round has a range of costs, and the inferences for it.
rounds([], _, [round(1-2, 6_000_000), round(3-4, 5_000_000), round(5-10, 4_000_000)]).
rounds([_|_], Source, Rounds) :-
    (   is_costly(Source)
    ->  Rounds = [round(1-2, 1_200_000), round(3-4, 200_000), round(5-5, 100_000)]
    ;   Rounds = [round(1-2, 4_000_000), round(3-4, 2_000_000), round(5-5, 300_000)]
    ).

search([], _, _, _, _, _, []).
search([round(Costs, Inferences)|Rounds], Jobs, Task, Table, Columns, Best, Scored) :-
    bounded_findall(Inferences, Miss,
                    ( member(Job, Jobs), near_miss(Task, Columns, Costs, Job, Miss) ),
                    Found),
    keysort(Found, Ranked),
    pairs_values(Ranked, Misses),
    Half is Inferences // 2,
    bounded_findall(Half, Attempt,
                    ( varied(Misses, Miss), score(Miss, Task, Table, Best, Attempt) ),
                    Own),
    (   member(_-(_:plan_attempt(_, Plan, _, true)), Own),
        \+ ( Plan = phrase(_, Plans), member(Daughter, Plans), plan_words(Daughter, []) )
    ->  Scored = Own
    ;   bounded_findall(Half, Attempt, once(recurring(Misses, Task, Table, Attempt)), [Again])
    ->  Scored = [Again|Own]
    ;   search(Rounds, Jobs, Task, Table, Columns, Best, More),
        append(Own, More, Scored)
    ).

% A faulty line of the grammar may spoil several phrases of a sentence, all in the same way.
recurring(Misses, Task, Table, Score-(hpsgc_why_attempts:plan_attempt(Task, Plan, [Key], again))) :-
    limit(3, distinct(Rule-Kind,
                      ( member(miss(Distance, [Key], Plan, edge(_, _, _, _, _)), Misses),
                        Key = 2-(Kind-_),
                        Plan = phrase(Rule, _) ))),
    Table = table(Seeds, _),
    parses_despite(again(Rule, Key), Task, Seeds, Table, 0, 4),
    Score is Distance + 1.

parses_despite(Fault, Task, Seeds, Table, Known, Passes) :-
    succ(Fewer, Passes),
    arg(2, Task, Source),
    numbered_columns(Table, Columns),
    Table = table(_, Edges),
    findall(From-To, table_edge(Edges, From, edge(_, To, _, _)), All),
    sort(All, Spans),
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

% The same faults on the same words are followed up no more than three times.
varied(Misses, Miss) :-
    trie_new(Seen),
    member(Miss, Misses),
    Miss = miss(_, Keys, _, Edge),
    (   Edge = edge(From, To, _, _, _)
    ->  findall(Kind, member(_-(Kind-_), Keys), Kinds),
        once(( between(1, 3, Time), trie_insert(Seen, From-To-Kinds-Time) ))
    ;   true
    ).

score(miss(Distance, Keys, Plan, Edge), Task, Table, Best, Score-Explain) :-
    arg(5, Task, Options),
    arg(1, Best, Lowest),
    ( memberchk(max(_), Options) -> true ; Distance - 1 =< Lowest ),
    (   Edge == none
    ->  Outcome = reading(0)
    ;   bounded_findall(1_000_000, Found, completion(Task, Table, Edge, Found), [Outcome])
    ),
    (   Outcome = reading(Gaps)
    ->  IsEnough = true,
        Score is Distance + Gaps
    ;   Outcome = short(Missing),
        IsEnough = false,
        list_doubt(Keys, Doubt),
        Score is Distance + Doubt + 20 + Missing
    ),
    ( Score < Lowest -> nb_setarg(1, Best, Score) ; true ),
    Explain = hpsgc_why_attempts:plan_attempt(Task, Plan, Keys, IsEnough).

% Outcome is reading(Gaps), for one with so many further empty categories, or short(Count) if the
% largest phrase around the edge leaves out so many words.
completion(Task, Table, edge(From, To, Node, Constraints, _), Outcome) :-
    arg(2, Task, Source),
    changed_table(Source, Table, From-To, [seed(Node, Constraints, word([], none))], Columns),
    (   aggregate_all(min(Gaps), ( table_reading(Task, Columns, Plan, _), plan_gaps(Plan, Gaps) ),
                      Fewest)
    ->  Outcome = reading(Fewest)
    ;   length(Columns, Length),
        aggregate_all(min(Length - End + Start),
                      ( table_edge(Columns, Start, edge(_, End, _, _)), Start =< From, From < End ),
                      Missing),
        Outcome = short(Missing)
    ).
