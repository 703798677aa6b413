:- module(hpsgc_why_attempts,
          [ chart_attempts/6
          ]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2, nth1/3, reverse/2, sum_list/2]).
:- use_module(library(pairs), [pairs_keys/2, pairs_values/2]).
:- use_module(library(solution_sequences), [call_nth/2, limit/2]).
:- use_module('../engine/chart', [full_chart/4, rule_source/3]).
:- use_module('../engine/store', [begin_derivation/0, live_constraints/1, take_over/1]).
:- use_module(completion, [completion/6]).
:- use_module(pieces, [fewest_pieces/4]).
:- use_module(plans, [plan_causes/5, plan_gaps/2, plan_words/2, tree_plan/2, try_root/3]).
:- use_module(replay, [replay/2, replay_clause/2]).
:- use_module(trials, [bounded_findall/4, new_trial/3, trial_faults/3]).

/** <module> The nearest attempts to join the edges of a chart

  1. Rules are tried on neighbouring edges, and the start symbol on edges over all words, with a
     small budget for faults. Edges that leave the fewest pieces outside come first.
  2. The parse goes on from each mother that this gives. If it reaches a reading, the faults were
     all that stood in the way.
  3. The best attempts are built again from their words, for the causes of their faults.

Work is bounded in inferences and not in seconds, so the answer does not depend on the machine.
*/

%!  chart_attempts(+Grammar, +Words, +Start, +Options, -Pieces, -Attempts) is det.
%
%   Start is a prepared description. Attempts, the nearest first, has Distance-Goal, where
%   call(Goal, Attempt) gives attempt(Step, IsEnough, Causes), and may fail. Step is root(Words) or
%   rule(Source, WordsOfEachDaughter).

chart_attempts(Grammar, Words, Start, Options, Pieces, Attempts) :-
    begin_derivation,
    full_chart(Grammar, Words, [trees(true)|Options], Found),
    foldl(column, Found, Lists, 0, Length),
    Columns =.. [columns|Lists],
    append(Lists, Edges),
    findall(From-To, member(edge(From, To, _, _, _), Edges), AllSpans),
    sort(AllSpans, Spans),
    fewest_pieces(Spans, 0, Length, Pieces),
    jobs(Grammar, Columns, Spans, Length, Jobs),
    Task = task(Grammar, Words, Start, Options, Columns),
    search([4, 10], Jobs, Task, Scored),
    keysort(Scored, Attempts).

column(Found, Edges, Start, Next) :-
    maplist(starting_at(Start), Found, Edges),
    Next is Start + 1.

starting_at(Start, edge(Node, End, Constraints, Tree), edge(Start, End, Node, Constraints, Tree)).

% The greater budget is for when the smaller has found no way to a reading.
search([Budget|Greater], Jobs, Task, Scored) :-
    bounded_findall(12_000_000, Miss, ( member(Job, Jobs), near_miss(Job, Task, Budget, Miss) ),
                    Misses),
    keysort(Misses, Ranked),
    pairs_values(Ranked, Promising),
    bounded_findall(8_000_000, Attempt, ( varied(Promising, Miss), score(Miss, Task, Attempt) ),
                    Own),
    (   ( Greater == [] ; member(_-(_:explained(_, _, _, _, true)), Own) )
    ->  Scored = Own
    ;   search(Greater, Jobs, Task, More),
        append(Own, More, Scored)
    ).

% A job is job(Step, Outside, Seeds). Its first daughters are edge(Start, Number) of the chart or
% empty(Position, Number), and it takes any others that it needs.
jobs(Grammar, Columns, Spans, Length, Jobs) :-
    findall(seed(From, To, Gaps, Seed), seed(Grammar, Columns, From, To, Gaps, Seed), Seeds),
    findall(Position-(Before-After),
            ( between(0, Length, Position),
              piece_count(Spans, 0, Position, Before),
              piece_count(Spans, Position, Length, After) ),
            Counts),
    bounded_findall(5_000_000, Rank-job(Step, Outside, Given),
                    ( seeds(Seeds, Length, Step, From, To, Gaps, Given),
                      memberchk(From-(Before-_), Counts),
                      memberchk(To-(_-After), Counts),
                      Outside is Before + After,
                      Rank is Outside + 2 * Gaps ),
                    Ranked),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, Jobs).

piece_count(Spans, From, To, Count) :-
    fewest_pieces(Spans, From, To, Pieces),
    length(Pieces, Count).

seed(_, Columns, From, To, Gaps, edge(From, Number)) :-
    arg(_, Columns, Column),
    call_nth(member(edge(From, To, _, _, Tree), Column), Number),
    tree_gaps(Tree, Gaps).
seed(Grammar, Columns, Position, Position, Gaps, empty(Position, Number)) :-
    Grammar:empty(Number, _, _, Tree),
    tree_gaps(Tree, Gaps),
    functor(Columns, _, Length),
    between(0, Length, Position).

tree_gaps(Tree, Gaps) :-
    tree_plan(Tree, Plan),
    plan_gaps(Plan, Gaps).

seeds(Seeds, Length, root, 0, Length, Gaps, [Seed]) :-
    member(seed(0, Length, Gaps, Seed), Seeds).
seeds(Seeds, _, rule, From, To, Gaps, [Seed]) :-
    member(seed(From, To, Gaps, Seed), Seeds),
    From < To.
seeds(Seeds, _, rule, From, To, Gaps, [First, Second]) :-
    member(seed(From, Middle, Gaps1, First), Seeds),
    member(seed(Middle, To, Gaps2, Second), Seeds),
    Gaps is Gaps1 + Gaps2.

seed_edge(_, Columns, edge(Start, Number), Edge) :-
    Place is Start + 1,
    arg(Place, Columns, Column),
    nth1(Number, Column, Edge).
seed_edge(Grammar, _, empty(Position, Number), edge(Position, Position, Node, Constraints, Tree)) :-
    Grammar:empty(Number, Node, Constraints, Tree).

% Miss is Rank-miss(Keys, Plan, Edge), with the edge that would have been built.
near_miss(job(Step, Outside, Seeds), Task, Budget, Rank-miss(Keys, Plan, Edge)) :-
    Task = task(Grammar, _, Start, _, Columns),
    maplist(seed_edge(Grammar, Columns), Seeds, [First|Others]),
    First = edge(From, _, Node, Constraints, Tree),
    new_trial(Grammar, [budget(Budget)], Trial),
    (   Step == root
    ->  tree_plan(Tree, Below),
        Plan = root(Below),
        Edge = none,
        Goal = try_root(Trial, Start, Node)
    ;   Grammar:origin(rule, 5, Rule, _),
        Goal = apply_rule(Trial, Rule, First, Others, Columns, Plan, Edge)
    ),
    bounded_findall(300_000, Keys-Plan-Edge,
                    limit(20, ( take_over(Constraints),
                                call(Goal),
                                trial_faults(Trial, Keys, _),
                                Keys \== [] )),
                    Found),
    member(Keys-Plan-Edge, Found),
    Edge \= edge(From, From, _, _, _),
    distance(Keys, Plan, Distance),
    Rank is Distance + Outside.

apply_rule(Trial, Rule, First, Others, Columns, phrase(Rule, Plans), Edge) :-
    First = edge(From, _, Node, _, _),
    (   Others == []
    ->  Further = none
    ;   Further = Columns
    ),
    replay_clause(Trial,
                  rule(Rule, Node, Mother, offered(Others, Further, [First]), offered([], _, Taken))),
    replay(Trial, wake),
    Taken = [edge(_, To, _, _, _)|_],
    reverse(Taken, Daughters),
    maplist(edge_plan, Daughters, Plans),
    live_constraints(Constraints),
    Edge = edge(From, To, Mother, Constraints, none).

edge_plan(edge(_, _, _, _, Tree), Plan) :-
    tree_plan(Tree, Plan).

% With enough empty categories, almost anything comes close to fitting.
distance(Keys, Plan, Distance) :-
    pairs_keys(Keys, Costs),
    sum_list(Costs, Cost),
    plan_gaps(Plan, Gaps),
    Distance is Cost + Gaps.

varied(Misses, Miss) :-
    member(Miss, Misses).

score(miss(Keys, Plan, Edge), task(Grammar, Words, Start, Options, _), Score-Explain) :-
    (   Edge == none
    ->  Outcome = reading(0)
    ;   completion(Grammar, Words, Start, Edge, Options, Outcome)
    ),
    distance(Keys, Plan, Distance),
    (   Outcome = reading(Gaps)
    ->  IsEnough = true,
        Score is Distance + Gaps
    ;   Outcome = short(Missing),
        IsEnough = false,
        Score is Distance + 20 + Missing
    ),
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
