:- module(hpsgc_why_repairs,
          [ repairs/6
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [convlist/3, foldl/4, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2, nth0/3, nth0/4]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_keys_values/3, pairs_values/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../answers/analyses', [reading/5]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(charts, [changed_table/5, table_reading/4, tree_plan/2, word_seeds/3]).
:- use_module(engine, [origin_source/3]).
:- use_module(forms, [other_forms/4]).
:- use_module(likelihood, [reading_traits/4, traits_cost/2]).
:- use_module(pieces, [piece_count/4, stretch/4]).
:- use_module(plans, [first_faults/5, plan_attempt/5, plan_words/2]).
:- use_module(vocabulary, [missing_part/5, short_words/2]).

/** <module> The smallest change after which a sentence has a reading

A repair is repair(Change, Position, Sentence), where Position counts the words before the change.
From the smallest to the largest, the changes are

  - form(Word, Other)
  - order(Left, Right, Sources) for two pieces, with the rule that then joins them, if any
  - drop(Word)
  - add(Word)
*/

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

margin(10).

% Found has Cost-(Repair-Attempts) for the best of each kind so far, the cheapest first.
try_kind(Search, Spans, Choices, Kind, Found0, Found) :-
    Search = search(task(_, _, Words, _, _), _, _),
    traits_cost([Kind-1], Floor),
    (   Found0 = [Lowest-_|_]
    ->  ( Lowest > Floor -> steps(Kind, _, Steps) ; Steps = 0 )
    ;   steps(Kind, Steps, _)
    ),
    (   Steps > 0,
        findall(Rank-Edit, edit(Kind, Words, Spans, Choices, Rank, Edit), Edits),
        keysort(Edits, Sorted),
        bounded_findall(Steps, Cost-(Repair-Plan),
                        ( member(Rank-Edit, Sorted),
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

% The inferences for a kind of change while there is no repair, and once there is one.
steps(form, 4_000_000, 4_000_000).
steps(order, 6_000_000, 2_000_000).
steps(part, 2_000_000, 2_000_000).
steps(drop, 6_000_000, 2_000_000).
steps(add, 14_000_000, 2_500_000).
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

% Rank says how much an edit disturbs the pieces that did parse.
edit(Kind, Words, Spans, Choices, Rank, Edit) :-
    length(Words, Length),
    edit(Kind, Length, Spans, Choices, From-To, Lateness, Edit),
    piece_count(Spans, 0, From, Before),
    piece_count(Spans, To, Length, After),
    piece_count(Spans, 0, Length, Fewest),
    Rank is Before + After - Fewest + Lateness.

edit(form, _, _, choices(Forms, _, _), From-To, 0, form(From, Choices)) :-
    member(From-Choices, Forms),
    To is From + 1.
edit(order, Length, _, _, From-To, 0, order(From, Middle, To)) :-
    between(2, Length, To),
    Middle is To - 1,
    From is To - 2.
edit(move, _, Spans, _, From-To, 0, order(From, Middle, To)) :-
    member(From-Middle, Spans),
    member(Middle-To, Spans),
    To - From > 2.
edit(drop, Length, _, _, From-To, 0, drop(From)) :-
    Length > 1,
    between(1, Length, To),
    From is To - 1.
edit(part, _, _, choices(_, Parts, _), Position-Position, 0, part(Position, Part)) :-
    member(Position-Part, Parts).
edit(add, Length, _, choices(_, _, Vocabulary), Position-Position, Lateness, add(Position, Lot)) :-
    lot(Vocabulary, 0, Number, Lot),
    Lateness is Number / 8,
    between(0, Length, Position).

lot(Words, Number0, Number, Lot) :-
    length(First, 12),
    (   append(First, Rest, Words)
    ->  ( Number-Lot = Number0-First ; Next is Number0 + 1, lot(Rest, Next, Number, Lot) )
    ;   Words \== [],
        Number-Lot = Number0-Words
    ).

repaired(form(Position, Choices), Search, repair(form(Word, Other), Position, Sentence), Plan,
         [distance-Distance|Traits]) :-
    Search = search(task(_, _, Words, _, _), _, _),
    nth0(Position, Words, Word),
    End is Position + 1,
    pairs_values(Choices, Others),
    chart_reading(Search, Position-End, Others, Sentence, Plan, Traits),
    nth0(Position, Sentence, Other),
    memberchk(Distance-Other, Choices).
repaired(add(Position, Lot), Search, repair(add(Word), Position, Sentence), Plan, Traits) :-
    chart_reading(Search, Position-Position, Lot, Sentence, Plan, Traits),
    nth0(Position, Sentence, Word).
repaired(part(Position, Word), Search, repair(add(Word), Position, Sentence), Plan, Traits) :-
    Search = search(task(_, _, Words, _, _), _, _),
    nth0(Position, Sentence, Word, Words),
    plainest_reading(Search, Sentence, Plan, Traits).
repaired(drop(Position), Search, repair(drop(Word), Position, Sentence), Plan, Traits) :-
    Search = search(task(_, _, Words, _, _), _, _),
    nth0(Position, Words, Word, Sentence),
    plainest_reading(Search, Sentence, Plan, Traits).
repaired(order(From, Middle, To), Search, repair(order(Left, Right, Sources), From, Sentence), Plan,
         Traits) :-
    Search = search(task(Grammar, _, Words, _, _), _, _),
    length(Words, Length),
    stretch(Words, 0, From, Before),
    stretch(Words, From, Middle, Left),
    stretch(Words, Middle, To, Right),
    stretch(Words, To, Length, After),
    append([Before, Right, Left, After], Sentence),
    plainest_reading(Search, Sentence, Plan, Traits),
    (   joins(Plan, Right, Left, Rule),
        integer(Rule)
    ->  origin_source(rule(Rule), Grammar, Source),
        Sources = [Source]
    ;   Sources = []
    ).

joins(phrase(Own, Plans), First, Second, Rule) :-
    (   maplist(plan_words, Plans, [First, Second])
    ->  Rule = Own
    ;   member(Plan, Plans),
        joins(Plan, First, Second, Rule)
    ).

plainest_reading(search(Task, _, Start), Sentence, Plan, Traits) :-
    Task = task(Grammar, _, _, _, Options),
    findall(Cost-(Each-Own),
            ( limit(20, reading(Grammar, Sentence, Start, Options, answer(_, Root, Tree, _))),
              tree_plan(Tree, Each),
              reading_traits(Task, Each, Root, Own),
              traits_cost(Own, Cost) ),
            All),
    keysort(All, [_-(Plan-Traits)|_]).

% The plainest reading with each of Choices in place of the words of Span.
chart_reading(search(Task, Table, _), Span, Choices, Sentence, Plan, Traits) :-
    arg(2, Task, Source),
    word_seeds(Source, Choices, Seeds),
    changed_table(Source, Table, Span, Seeds, Columns),
    findall(Words-(Cost-(Each-Own)),
            ( limit(100, table_reading(Task, Columns, Each, Root)),
              plan_words(Each, Words),
              reading_traits(Task, Each, Root, Own),
              traits_cost(Own, Cost) ),
            All),
    msort(All, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(Sentence-[_-(Plan-Traits)|_], Groups).
