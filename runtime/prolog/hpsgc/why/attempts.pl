:- module(hpsgc_why_attempts,
          [ chart_attempts/5
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(completion, [completion/6]).
:- use_module(engine, [rule_source/3]).
:- use_module(misses, [jobs/4, near_miss/5]).
:- use_module(plans, [plan_causes/5, plan_words/2]).
:- use_module(trials, [bounded_findall/4]).

/** <module> The nearest attempts to join the edges of a chart

  1. Rules are tried on neighbouring edges, and the start symbol on edges over all words, with a
     small budget for faults.
  2. The parse goes on from each mother that this gives. If it reaches a reading, the faults were
     all that stood in the way. If none does, the budget grows.
  3. The best attempts are built again from their words, for the causes of their faults.

Work is bounded in inferences and not in seconds, so the answer does not depend on the machine.
*/

%!  chart_attempts(+Task, +Columns, +Spans, +Rounds, -Attempts) is det.
%
%   Task is task(Grammar, Words, PreparedStart, Options), and Rounds has the ranges of costs to try.
%   Attempts, the nearest first, has Distance-Goal. call(Goal, attempt(Step, IsEnough, Causes)) may
%   fail. Step is root(Words) or rule(Source, WordsOfEachDaughter).

chart_attempts(Task, Columns, Spans, Rounds, Attempts) :-
    arg(1, Task, Grammar),
    jobs(Grammar, Columns, Spans, Jobs),
    search(Rounds, Jobs, Task, Columns, best(inf), Scored),
    keysort(Scored, Attempts).

search([], _, _, _, _, []).
search([Costs|Rounds], Jobs, Task, Columns, Best, Scored) :-
    bounded_findall(5_000_000, Miss,
                    ( member(Job, Jobs), near_miss(Task, Columns, Costs, Job, Miss) ),
                    Found),
    keysort(Found, Ranked),
    pairs_values(Ranked, Misses),
    bounded_findall(6_000_000, Attempt, ( varied(Misses, Miss), score(Miss, Task, Best, Attempt) ),
                    Own),
    (   member(_-(_:explained(_, _, Plan, _, true)), Own),
        \+ ( Plan = phrase(_, Plans), member(Daughter, Plans), plan_words(Daughter, []) )
    ->  Scored = Own
    ;   search(Rounds, Jobs, Task, Columns, Best, More),
        append(Own, More, Scored)
    ).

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

score(miss(Distance, Keys, Plan, Edge), Task, Best, Score-Explain) :-
    Task = task(Grammar, Words, Start, Options),
    arg(1, Best, Lowest),
    ( memberchk(max(_), Options) -> true ; Distance - 1 =< Lowest ),
    (   Edge == none
    ->  Outcome = reading(0)
    ;   completion(Grammar, Words, Start, Edge, Options, Outcome)
    ),
    (   Outcome = reading(Gaps)
    ->  IsEnough = true,
        Score is Distance + Gaps
    ;   Outcome = short(Missing),
        IsEnough = false,
        Score is Distance + 20 + Missing
    ),
    ( Score < Lowest -> nb_setarg(1, Best, Score) ; true ),
    Explain = hpsgc_why_attempts:explained(Grammar, Start, Plan, Keys, IsEnough).

explained(Grammar, Start, Plan, Keys, IsEnough, attempt(Step, IsEnough, Causes)) :-
    plan_causes(Grammar, Start, Plan, Keys, Causes),
    (   Plan = phrase(Rule, Plans)
    ->  rule_source(Grammar, Rule, Source),
        maplist(plan_words, Plans, Daughters),
        Step = rule(Source, Daughters)
    ;   plan_words(Plan, Words),
        Step = root(Words)
    ).
