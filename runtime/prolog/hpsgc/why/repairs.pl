:- module(hpsgc_why_repairs,
          [ repairs/6
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [convlist/3, foldl/4, include/3, maplist/3, maplist/4, partition/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../answers/analyses', [reading/5]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(charts, [for_length/3, is_costly/1]).
:- use_module(classes, [word_classes/3]).
:- use_module(edits, [added_word/4, edit/6, repaired/5]).
:- use_module(forms, [other_forms/4]).
:- use_module(likelihood, [traits_cost/2]).
:- use_module(misfits, [first_faults/6]).
:- use_module(plans, [has_empty_daughter/1, plan_attempt/5]).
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
    near_and_far(Forms, Near, Far),
    foldl(try_kind(Search, Spans, brief), [form-Near, order-[]], [], Small),
    ( Small == [] -> Others = Far ; Others = [] ),
    foldl(try_kind(Search, Spans, brief), [form-Others, part-Parts, drop-Near], Small, Likely),
    (   Likely == []
    ->  foldl(try_kind(Search, Spans, long), [form-Near, order-[], drop-Near, form-Far], [], Late)
    ;   Late = Likely
    ),
    foldl(try_rare_kind(Search, Spans), [add-Vocabulary, move-[]], Late, Found),
    margin(Margin),
    findall(Repair-Own,
            limit(3, ( Found = [Lowest-_|_],
                       member(Cost-(Repair-Own), Found),
                       Cost =< Lowest + Margin )),
            Pairs),
    pairs_keys_values(Pairs, Repairs, Explanations),
    ( member(Attempts, Explanations), Attempts \== [] -> true ; Attempts = [] ).

% A far form, such as another noun, is only worth its time if no smaller change will do.
near_and_far(Forms, Near, Far) :-
    maplist(parted, Forms, Nearer, Further),
    maplist(include(has_choices), [Nearer, Further], [Near, Far]).

has_choices(_-[_|_]).

parted(Position-Choices, Position-Near, Position-Far) :-
    partition(is_near, Choices, Near, Far).

is_near(Distance-_) :-
    Distance < 6.

try_rare_kind(Search, Spans, Kind, Found0, Found) :-
    (   Found0 == []
    ->  Effort = long
    ;   % A word that only its empty sister refuses may well lack an overt one.
        Found0 = [_-(_-[attempt(rule(_, Daughters), _, _)|_])|_],
        memberchk([], Daughters)
    ->  Effort = usual
    ;   Effort = brief
    ),
    try_kind(Search, Spans, Effort, Kind, Found0, Found).

% Found has Cost-(Repair-Attempts) for the best of each kind so far, the cheapest first.
try_kind(Search, Spans, Effort, Kind-Given, Found0, Found) :-
    arg(1, Search, Task),
    Task = task(_, Source, Words, _, _),
    (   steps(Effort, Source, Kind, Usual),
        ( Kind == add, Effort \== long -> for_length(Task, Usual, Steps) ; Steps = Usual ),
        ( Kind-Given = add-[_|_] -> word_classes(Source, Given, Choices) ; Choices = Given ),
        findall(Turn-(Rank-Edit),
                ( edit(Kind, Words, Spans, Choices, Rank, Edit), turn(Found0, Rank, Edit, Turn) ),
                Edits),
        keysort(Edits, Sorted),
        bounded_findall(Steps, Cost-(Repair-Plan),
                        ( member(_-(Rank-Edit), Sorted),
                          repaired(Edit, Search, Repair, Plan, Traits),
                          ( Kind == form -> Pieces = Rank ; Pieces = 0 ),
                          traits_cost([Kind-1, pieces-Pieces|Traits], Cost) ),
                        All),
        maplist(with_choices(All), All, Revised),
        keysort(Revised, Ranked),
        confirmed(Kind, Search, Ranked, Best)
    ->  keysort([Best|Found0], Found)
    ;   Found = Found0
    ).

% If a word is missing, then mostly beside the one that another repair has changed.
turn(Found, Rank, Edit, Turn) :-
    (   Edit = add(Place, _),
        Found = [_-(repair(_, Position, _)-_)|_]
    ->  Turn is Rank + abs(Place - Position - 0.25) / 32
    ;   Turn = Rank
    ).

% The more words would fill a place, the likelier it is that one is missing there.
with_choices(All, Cost0-(Repair-Plan), Cost-(Repair-Plan)) :-
    (   Repair = repair(any(_), Position, _)
    ->  aggregate_all(count, ( member(_-(repair(any(Members), Position, _)-_), All),
                               member(_, Members) ),
                      Count),
        traits_cost([choices-log(Count)], Bonus),
        Cost is Cost0 + Bonus
    ;   Cost = Cost0
    ).

% The inferences for a kind of change. The likeliest edits come first, so the others are only worth
% waiting for if nothing else has been found. Fails if the search is not to be made.
steps(brief, Source, Kind, Steps) :-
    budgets(Kind, Costly, Usual, _),
    ( is_costly(Source) -> Steps = Costly ; Steps = Usual ),
    Steps > 0.
steps(usual, _, Kind, Steps) :-
    budgets(Kind, _, Steps, _),
    Steps > 0.
steps(long, Source, Kind, Steps) :-
    budgets(Kind, _, Usual, Steps),
    once(( is_costly(Source) ; Steps > Usual )).

% A brief search in a costly grammar, a usual one, and a long one.
budgets(form, 1_500_000, 5_000_000, 10_000_000).
budgets(order, 1_500_000, 5_000_000, 5_000_000).
budgets(part, 600_000, 2_000_000, 2_000_000).
budgets(drop, 1_200_000, 5_000_000, 5_000_000).
budgets(add, 600_000, 2_000_000, 25_000_000).
budgets(move, 0, 0, 6_000_000).

% The tree that another form of a word would have is the one that was meant. So no search is
% needed: the fault is where the word as it stands does not fit into that tree.
confirmed(form, Search, Ranked, Cost-(Repair-Attempts)) :-
    !,
    Search = search(Task, Table, _),
    member(Budget, [2, 4, 6, 8]),
    limit(6, member(Plain-(Repair-Plan), Ranked)),
    arg(2, Repair, Position),
    first_faults(Task, Table, Plan, Position, Budget, All),
    % Another kind of sign altogether is no other form.
    findall(Fault, ( member(Fault, All), Fault = fault(_, Keys, _), \+ memberchk(5-_, Keys) ),
            [First|Others]),
    has_reading(Search, Repair),
    convlist(fault_attempt(Task), [First|Others], Attempts),
    Attempts \== [],
    ( arg(1, First, Step), has_empty_daughter(Step) -> Beside = 1 ; Beside = 0 ),
    traits_cost([beside_gap-Beside], Extra),
    Cost is Plain + Extra.
confirmed(add, Search, Ranked, Cost-(Repair-[])) :-
    !,
    bounded_findall(10_000_000, Each-Own,
                    once(( member(Each-(repair(any(Members), Position, _)-_), Ranked),
                           added_word(Search, Position, Members, Own),
                           has_reading(Search, Own) )),
                    [Cost-Repair]).
confirmed(_, _, [Cost-(Repair-_)|_], Cost-(Repair-[])).

fault_attempt(Task, fault(Step, Keys, IsOnly), Attempt) :-
    plan_attempt(Task, Step, Keys, IsOnly, Attempt).

% A theory's chart leaves something to the proof.
has_reading(search(task(Grammar, _, _, _, Options), _, Start), repair(_, _, Sentence)) :-
    bounded_findall(5_000_000, yes, once(reading(Grammar, Sentence, Start, Options, _)), [yes]).
