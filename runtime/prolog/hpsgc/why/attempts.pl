:- module(hpsgc_why_attempts,
          [ chart_attempts/6
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module(library(pairs), [group_pairs_by_key/2, map_list_to_pairs/3, pairs_values/2]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(charts, [for_length/3, is_costly/1]).
:- use_module(completion, [follow_up/4, new_pursuit/4]).
:- use_module(misses, [jobs/5, near_miss/5, numbered_columns/2]).
:- use_module(recurring, [recurring_attempt/4]).

/** <module> The nearest attempts to join the edges of a chart

  1. Rules are tried on neighbouring edges, and the start symbol on edges over all words, with a
     small budget for faults.
  2. The parse goes on from each mother that this gives. If it reaches a reading, the faults were
     all that stood in the way. If none does, the budget grows.
  3. The best attempts are built again from their words, for the causes of their faults.

A search is search(Task, Table, Columns, Jobs, Done, Pursuit), where Done is a trie of the jobs that
have been run, and Pursuit is for follow_up/4.
*/

%!  chart_attempts(+Task, +Table, +Spans, +Repairs, +Effort, -Attempts) is det.
%
%   Attempts, the nearest first, has Distance-Goal. call(Goal, Attempt) is as plan_attempt/5, and
%   may fail. The search begins where the Repairs change the words. Effort is `glance`, `brief`,
%   `usual` or `long`.

chart_attempts(Task, Table, Spans, Repairs, Effort, Attempts) :-
    arg(2, Task, Source),
    numbered_columns(Table, Columns),
    findall(Seam,
            ( member(repair(_, Position, _), Repairs), ( Seam = Position ; succ(Position, Seam) ) ),
            Focus),
    jobs(Source, Columns, Spans, Focus, Jobs),
    ( is_costly(Source) -> Size = costly ; Size = plain ),
    once(rounds(Effort, Size, Usual)),
    ( Effort == long -> Rounds = Usual ; maplist(scaled(Task), Usual, Rounds) ),
    trie_new(Done),
    new_pursuit(Task, Table, Repairs, Pursuit),
    search(Rounds, search(Task, Table, Columns, Jobs, Done, Pursuit), [], Scored),
    keysort(Scored, Sorted),
    findall(Distance-Explain, member(score(Distance, _)-Explain, Sorted), Attempts).

% A round has Costs as for near_miss/5, and the inferences for finding misses and for following them
% up. It goes on where an earlier one has stopped. again(Inferences) looks for a recurring fault.
rounds(glance, _, [round(sifted(1, 2), 700_000, 300_000)]).
rounds(brief, costly, [round(sifted(1, 2), 300_000, 300_000), round(all(1, 5), 200_000, 100_000)]).
rounds(usual, costly,
       [ round(sifted(1, 2), 400_000, 400_000), round(sifted(1, 2), 500_000, 700_000),
         again(300_000), round(all(1, 5), 200_000, 100_000) ]).
rounds(long, costly,
       [ round(sifted(1, 2), 1_500_000, 2_500_000), round(sifted(1, 2), 3_000_000, 5_000_000),
         again(4_000_000), round(sifted(1, 2), 5_000_000, 10_000_000),
         round(all(1, 4), 4_000_000, 3_000_000), round(all(5, 10), 2_000_000, 2_000_000) ]).
rounds(long, plain,
       [ round(all(1, 2), 6_000_000, 3_000_000), again(3_000_000),
         round(all(3, 4), 5_000_000, 2_500_000), round(all(5, 10), 4_000_000, 2_000_000) ]).
rounds(_, plain,
       [ round(all(1, 2), 4_000_000, 2_000_000), again(2_000_000),
         round(all(3, 4), 2_000_000, 1_000_000), round(all(5, 5), 300_000, 150_000) ]).

scaled(_, again(Inferences), again(Inferences)).
scaled(Task, round(Costs, Finding0, Following0), round(Costs, Finding, Following)) :-
    maplist(for_length(Task), [Finding0, Following0], [Finding, Following]).

search([], _, _, []).
search([Round|Rounds], Search, Earlier, Scored) :-
    round(Round, Search, Earlier, Found, Judged),
    pairs_values(Judged, Own),
    (   memberchk(firm-_, Judged)
    ->  Later = []
    ;   memberchk(fair-_, Judged)
    ->  include(is_for_values, Rounds, Later)
    ;   Later = Rounds
    ),
    search(Later, Search, Found, More),
    append(Own, More, Scored).

is_for_values(round(Costs, _, _)) :-
    arg(2, Costs, 2).

round(again(Inferences), search(Task, Table, _, _, _, _), Found, Found, Judged) :-
    promising_first(Found, Misses),
    bounded_findall(Inferences, firm-Attempt, recurring_attempt(Task, Table, Misses, Attempt),
                    Judged).
round(round(Costs, Finding, Following), Search, Earlier, Found, Judged) :-
    bounded_findall(Finding, Miss, new_miss(Search, Costs, Miss), New),
    ( is_for_values(round(Costs, _, _)) -> append(Earlier, New, Found) ; Found = New ),
    promising_first(Found, Misses),
    arg(6, Search, Pursuit),
    follow_up(Pursuit, Following, Misses, Judged).

new_miss(search(Task, _, Columns, Jobs, Done, _), Costs, Miss) :-
    nth1(Number, Jobs, Job),
    \+ trie_lookup(Done, Costs-Number, _),
    (   near_miss(Task, Columns, Costs, Job, Miss)
    ;   trie_insert(Done, Costs-Number, true),
        fail
    ).

% A clash that stops one phrase after another is mostly the grammar doing its work.
promising_first(Found, Misses) :-
    keysort(Found, Sorted),
    map_list_to_pairs(faults_of, Sorted, Pairs),
    keysort(Pairs, Together),
    group_pairs_by_key(Together, Groups),
    foldl(later_and_later, Groups, Revised, []),
    keysort(Revised, Ranked),
    pairs_values(Ranked, Misses).

faults_of(_-miss(_, Keys, _, _), Keys).

later_and_later(_-Group, Revised0, Revised) :-
    foldl(postponed, Group, 0-Revised0, _-Revised).

postponed(Rank-Miss, Before-[Later-Miss|Revised], Count-Revised) :-
    Later is Rank + Before / 3,
    Count is Before + 1.
