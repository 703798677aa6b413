:- module(hpsgc_why_completion,
          [ new_pursuit/4,
            follow_up/4
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [member/2]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(causes, [clause_source/3, contradiction/3]).
:- use_module(charts, [for_length/3, is_costly/1]).
:- use_module(misses, [list_doubt/2]).
:- use_module(plans,
              [has_empty_daughter/1, plan_attempt/5, plan_gaps/2, plan_part/2, plan_words/2]).
:- use_module(ranking, [has_way_round/3]).
:- use_module(tables, [changed_table/5, table_edge/3, table_reading/4]).

/** <module> How far the parse would get from an edge that was nearly built

A pursuit is pursuit(Task, Table, Repairs, Tried, Lowest). Tried is a trie of what has been followed
up, and Lowest is the best distance so far.
*/

%!  new_pursuit(+Task, +Table, +Repairs, -Pursuit) is det.

new_pursuit(Task, Table, Repairs, pursuit(Task, Table, Repairs, Tried, inf)) :-
    trie_new(Tried).

%!  follow_up(+Pursuit, +Inferences, +Misses, -Judged) is det.
%
%   Takes Misses in turn until the Inferences are spent. Judged has Verdict-(Score-Goal), with a
%   Goal as in chart_attempts/6. A score is score(Distance, Width): of two attempts that are equally
%   far off, the one on fewer words is nearer to the fault. The verdict is `firm` if no other
%   attempt need be looked for, `fair` if only another wrong value could be better, and else `weak`.

follow_up(Pursuit, Inferences, Misses, Judged) :-
    statistics(inferences, Start),
    findall(Verdict-Attempt,
            ( member(Miss, Misses),
              statistics(inferences, Now),
              Now - Start < Inferences,
              is_worth_trying(Pursuit, Miss),
              outcome(Pursuit, Miss, Outcome),
              judged(Outcome, Pursuit, Misses, Miss, Verdict, Attempt),
              note_distance(Pursuit, Attempt) ),
            Judged).

% The same faults of a rule are tried three times on the same words, and not again if twice they
% have had no end.
is_worth_trying(pursuit(Task, _, _, Tried, Lowest), Miss) :-
    Miss = miss(Distance, Keys, Plan, Edge),
    arg(5, Task, Options),
    ( memberchk(max(_), Options) -> true ; Distance - 1 =< Lowest ),
    (   Edge = edge(From, To, _, _, _)
    ->  miss_kind(Miss, Kind),
        \+ trie_lookup(Tried, endless(Kind)-2, _),
        trie_insert(Tried, miss(From, Plan, Keys), true),
        count_up(Tried, words(From, To, Kind), 3)
    ;   trie_insert(Tried, miss(0, Plan, Keys), true)
    ).

miss_kind(miss(_, Keys, Plan, _), kind(Rule, Keys, Gaps)) :-
    Plan = phrase(Rule, _),
    plan_gaps(Plan, Gaps).

count_up(Tried, Event, Most) :-
    once(( between(1, Most, Time), trie_insert(Tried, Event-Time, true) )).

% Beside empty categories, a phrase whose valence is open fits almost anywhere.
outcome(pursuit(Task, Table, Repairs, Tried, _), Miss, Outcome) :-
    arg(4, Miss, Edge),
    Task = task(Grammar, Source, _, _, _),
    (   \+ is_costly(Source)
    ->  Inferences = 1_000_000
    ;   Repairs == []
    ->  for_length(Task, 300_000, Inferences)
    ;   Inferences = 300_000
    ),
    (   Edge == none
    ->  Outcome = reading(0)
    ;   bounded_findall(Inferences, Each, completion(Task, Table, Edge, Each), [Found])
    ->  Outcome = Found
    ;   miss_kind(Miss, Kind),
        count_up(Tried, endless(Kind), 2),
        % A constraint that contradicts itself says nothing of the mother, but is surely a fault.
        Kind = kind(_, [_-(broken-Clause)], _),
        Clause \== none,
        clause_source(Grammar, Clause, Constraint),
        contradiction(Grammar, Constraint, _),
        Outcome = contradiction
    ).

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

judged(reading(Gaps), Pursuit, Misses, miss(Own, Keys, Plan, _), Verdict,
       score(Distance, Width)-Explain) :-
    arg(1, Pursuit, Task),
    Explain = hpsgc_why_completion:plan_attempt(Task, Plan, Keys, true),
    plan_words(Plan, Words),
    length(Words, Width),
    (   lacks_unary_rule(Pursuit, Misses, Plan, Explain)
    ->  Verdict-Doubt = fair-5
    ;   has_empty_daughter(Plan)
    ->  Doubt = 0,
        ( arg(3, Pursuit, []) -> Verdict = fair ; Verdict = weak )
    ;   Verdict-Doubt = firm-0
    ),
    Distance is Own + Gaps + Doubt.
judged(contradiction, Pursuit, _, miss(Own, Keys, Plan, _), firm, score(Distance, 0)-Explain) :-
    arg(1, Pursuit, Task),
    Explain = hpsgc_why_completion:plan_attempt(Task, Plan, Keys, unknown),
    Distance is Own - 2.
judged(short(Missing), Pursuit, _, miss(Own, Keys, Plan, Edge), weak, score(Distance, 0)-Explain) :-
    Pursuit = pursuit(Task, table(_, Columns), _, _, _),
    Explain = hpsgc_why_completion:plan_attempt(Task, Plan, Keys, false),
    list_doubt(Keys, Doubt),
    ( is_built(Columns, Plan, Edge) -> Idle = 5 ; Idle = 0 ),
    Distance is Own + Doubt + Idle + 20 + Missing.

% With other entries, that rule does join these words.
is_built(Columns, phrase(Rule, _), edge(From, To, _, _, _)) :-
    once(table_edge(Columns, From, edge(_, To, _, phrase(Rule, _)))).

note_distance(Pursuit, score(Distance, _)-_) :-
    arg(5, Pursuit, Lowest),
    ( Distance < Lowest -> nb_setarg(5, Pursuit, Distance) ; true ).

% Unless the words are out of order, a tree without verb movement, say, is hardly the one meant.
lacks_unary_rule(pursuit(Task, table(_, Columns), Repairs, _, _), Misses, Plan, Explain) :-
    \+ memberchk(repair(order(_, _, _), _, _), Repairs),
    Unary = phrase(Rule, [Part]),
    Leaf = word(_, _),
    findall(Leaf-Node,
            ( (   table_edge(Columns, _, edge(Node, _, _, Unary))
              ;   member(miss(_, [2-_], Unary, edge(_, _, Node, _, _)), Misses)
              ),
              once(plan_part(Plan, Part)),
              plan_part(Part, Leaf),
              \+ ( plan_part(Plan, phrase(Rule, [Below])), plan_part(Below, Leaf) ) ),
            [First|Others]),
    call(Explain, Attempt),
    arg(1, Task, Grammar),
    has_way_round(Grammar, [First|Others], Attempt).
