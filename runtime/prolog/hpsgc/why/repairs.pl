:- module(hpsgc_why_repairs,
          [ repairs/6
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [convlist/3, foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../answers/analyses', [reading/5]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(charts, [is_costly/1]).
:- use_module(edits, [edit/6, repaired/5]).
:- use_module(forms, [other_forms/4]).
:- use_module(likelihood, [traits_cost/2]).
:- use_module(plans, [first_faults/5, plan_attempt/5]).
:- use_module(vocabulary, [missing_part/5, short_words/2]).

/** <module> The likeliest changes after which a sentence has a reading

A repair is repair(Change, Position, Sentence), where Position counts the words before the change.
The changes are

  - form(Word, Other)
  - order(Left, Right, Sources) for two pieces, with the rule that then joins them, if any
  - drop(Word)
  - add(Word)
*/

margin(10).

%!  repairs(+Task, +Table, +Start, +Spans, -Repairs, -Attempts) is det.
%
%   Repairs has the likeliest first, and up to two that are nearly as likely. If one of them is a
%   form, Attempts has, for each of the given word's nearest entries, the step at which it does not
%   fit that tree. Without a chart, Table is `none`, and words are only moved or dropped.

repairs(Task, Table, Start, Spans, Repairs, Attempts) :-
    Task = task(Grammar, Source, Words, _, _),
    (   Table = table(Seeds, _)
    ->  short_words(Source, Vocabulary),
        other_forms(Source, Seeds, Vocabulary, Forms),
        findall(Position-Part, missing_part(Grammar, Words, Seeds, Position, Part), Parts)
    ;   Vocabulary-Forms-Parts = []-[]-[]
    ),
    Search = search(Task, Table, Start),
    foldl(try_kind(Search, Spans, choices(Forms, Parts, Vocabulary)),
          [form, order, part, drop, add, move], [], Found),
    margin(Margin),
    findall(Repair-Own,
            limit(3, ( Found = [Lowest-_|_],
                       member(Cost-(Repair-Own), Found),
                       Cost =< Lowest + Margin )),
            Pairs),
    pairs_keys_values(Pairs, Repairs, Explanations),
    ( member(Attempts, Explanations), Attempts \== [] -> true ; Attempts = [] ).

% Found has Cost-(Repair-Attempts) for the best of each kind so far, the cheapest first.
try_kind(Search, Spans, Choices, Kind, Found0, Found) :-
    Search = search(task(_, Source, Words, _, _), _, _),
    traits_cost([Kind-1], Floor),
    (   Found0 = [Lowest-(repair(Change, _, _)-_)|_]
    ->  functor(Change, Rival, _),
        ( Lowest > Floor -> steps(Source, Kind, Rival, Steps) ; Steps = 0 )
    ;   steps(Source, Kind, none, Steps)
    ),
    (   Steps > 0,
        findall(Rank-Edit, edit(Kind, Words, Spans, Choices, Rank, Edit), Edits),
        keysort(Edits, Sorted),
        bounded_findall(Steps, Cost-(Repair-Plan),
                        ( member(_-Edit, Sorted),
                          repaired(Edit, Search, Repair, Plan, Traits),
                          traits_cost([Kind-1|Traits], Cost) ),
                        All),
        maplist(with_choices(All), All, Revised),
        keysort(Revised, Ranked),
        confirmed(Kind, Search, Ranked, Best)
    ->  keysort([Best|Found0], Found)
    ;   Found = Found0
    ).

% The more words would fill a place, the likelier it is that one is missing there.
with_choices(All, Cost0-(Repair-Plan), Cost-(Repair-Plan)) :-
    (   Repair = repair(add(_), Position, _)
    ->  aggregate_all(count, member(_-(repair(_, Position, _)-_), All), Count),
        traits_cost([choices-log(Count)], Bonus),
        Cost is Cost0 + Bonus
    ;   Cost = Cost0
    ).

% The inferences for a kind of change, where Rival is the kind of the best so far, or `none`.
steps(Source, Kind, Rival, Steps) :-
    (   is_costly(Source),
        fewer_steps(Kind, Rival, Fewer)
    ->  Steps = Fewer
    ;   steps(Kind, First, Later),
        ( Rival == none -> Steps = First ; Steps = Later )
    ).

fewer_steps(form, none, 1_200_000).
fewer_steps(add, drop, 1_500_000).
fewer_steps(_, Rival, 600_000) :-
    memberchk(Rival, [form, order]).

steps(form, 4_000_000, 4_000_000).
steps(order, 6_000_000, 2_000_000).
steps(part, 2_000_000, 2_000_000).
steps(drop, 6_000_000, 2_000_000).
steps(add, 25_000_000, 2_500_000).
steps(move, 6_000_000, 500_000).

% The tree that another form of a word would have is the one that was meant. So no search is
% needed: the fault is where the word as it stands does not fit into that tree.
confirmed(form, Search, Ranked, Cost-(Repair-Attempts)) :-
    !,
    Search = search(Task, _, _),
    member(Budget, [2, 4, 7]),
    limit(6, member(Cost-(Repair-Plan), Ranked)),
    arg(2, Repair, Position),
    first_faults(Task, Plan, Position, Budget, All),
    % Another kind of sign altogether is no other form.
    findall(Fault, ( member(Fault, All), Fault = fault(_, Keys, _), \+ memberchk(5-_, Keys) ),
            [First|Others]),
    has_reading(Search, Repair),
    convlist(fault_attempt(Task), [First|Others], Attempts),
    Attempts \== [].
confirmed(Kind, Search, Ranked, Cost-(Repair-[])) :-
    member(Cost-(Repair-_), Ranked),
    ( Kind == add -> has_reading(Search, Repair) ; true ).

fault_attempt(Task, fault(Step, Keys, IsOnly), Attempt) :-
    plan_attempt(Task, Step, Keys, IsOnly, Attempt).

% A theory's chart leaves something to the proof.
has_reading(search(task(Grammar, _, _, _, Options), _, Start), repair(_, _, Sentence)) :-
    bounded_findall(5_000_000, yes, once(reading(Grammar, Sentence, Start, Options, _)), [yes]).
