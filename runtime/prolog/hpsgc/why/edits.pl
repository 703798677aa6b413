:- module(hpsgc_why_edits,
          [ edit/6,
            repaired/5,
            added_word/4
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2, nth0/3, nth0/4]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../answers/analyses', [reading/5]).
:- use_module(charts, [tree_plan/2, word_seeds/3]).
:- use_module(engine, [origin_source/3]).
:- use_module(likelihood, [reading_traits/4, traits_cost/2]).
:- use_module(pieces, [piece_count/4, stretch/4]).
:- use_module(plans, [plan_leaves/2, plan_words/2]).
:- use_module(tables, [changed_table/5, table_reading/4]).

/** <module> The changes to a sentence that are tried, and the readings that they give

The kinds are `form`, `order` for two words, `move` for two larger pieces, `drop`, `add`, and `part`
for a word that completes an entry of several. One edit may try several words in one place.
*/

%!  edit(+Kind, +Words, +Spans, +Choices, -Rank, -Edit) is nondet.
%
%   Choices are from other_forms/4 for `form` and `drop`, missing_part/5 for a `part` and
%   word_classes/3 for `add`. Rank grows as Edit disturbs the pieces that did parse, or brings rarer
%   words.

edit(Kind, Words, Spans, Choices, Rank, Edit) :-
    length(Words, Length),
    edit(Kind, Length, Spans, Choices, From-To, Lateness, Edit),
    piece_count(Spans, 0, From, Before),
    piece_count(Spans, To, Length, After),
    piece_count(Spans, 0, Length, Fewest),
    Rank is Before + After - Fewest + Lateness.

edit(form, _, _, Forms, From-To, 0, form(From, Choices)) :-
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
edit(drop, Length, _, Forms, From-To, 0, drop(From, Choices)) :-
    Length > 1,
    between(1, Length, To),
    From is To - 1,
    ( memberchk(From-Own, Forms) -> Choices = Own ; Choices = [] ).
edit(part, _, _, Parts, Position-Position, 0, part(Position, Part)) :-
    member(Position-Part, Parts).
edit(add, Length, _, Classes, Position-Position, Lateness, add(Position, Lot)) :-
    lot(Classes, 0, Number, Lot),
    Lateness is Number / 8,
    between(0, Length, Position).

lot(Words, Number0, Number, Lot) :-
    length(First, 6),
    (   append(First, Rest, Words)
    ->  ( Number-Lot = Number0-First ; Next is Number0 + 1, lot(Rest, Next, Number, Lot) )
    ;   Words \== [],
        Number-Lot = Number0-Words
    ).

%!  repaired(+Edit, +Search, -Repair, -Plan, -Traits) is nondet.
%
%   Search is search(Task, Table, Start). Plan is the plainest reading that Repair has been found
%   to give, and Traits are for traits_cost/2. A word that is added is only known by its class so
%   far, and the change is any(Members).

repaired(form(Position, Choices), Search, repair(form(Word, Other), Position, Sentence), Plan,
         [distance-Distance|Traits]) :-
    Search = search(task(_, _, Words, _, _), _, _),
    nth0(Position, Words, Word),
    End is Position + 1,
    pairs_values(Choices, Others),
    arg(1, Search, task(_, Source, _, _, _)),
    word_seeds(Source, Others, Seeds),
    chart_reading(Search, Position-End, Seeds, Sentence, Plan, Traits),
    nth0(Position, Sentence, Other),
    memberchk(Distance-Other, Choices).
repaired(add(Position, Lot), Search, repair(any(Members), Position, Sentence), Plan, Traits) :-
    maplist(arg(1), Lot, Seeds),
    chart_reading(Search, Position-Position, Seeds, Sentence, Plan, Traits),
    plan_leaves(Plan, Leaves),
    nth0(Position, Leaves, Leaf),
    memberchk(class(seed(_, _, Leaf), Members), Lot).
repaired(part(Position, Word), Search, repair(add(Word), Position, Sentence), Plan, Traits) :-
    Search = search(task(_, _, Words, _, _), _, _),
    nth0(Position, Sentence, Word, Words),
    plainest_reading(Search, Sentence, Plan, Traits).
repaired(drop(Position, Forms), Search, repair(drop(Word), Position, Sentence), Plan,
         [doubled-Doubled, length-log(Length / 5)|Traits]) :-
    Search = search(task(_, _, Words, _, _), _, _),
    nth0(Position, Words, Word, Sentence),
    length(Words, Length),
    % Of two like words, the second need not be tried.
    \+ ( succ(Before, Position), nth0(Before, Words, Word) ),
    (   ( Next = Position ; succ(Next, Position) ),
        nth0(Next, Sentence, Neighbour),
        memberchk(_-Neighbour, [0-Word|Forms])
    ->  Doubled = 1
    ;   Doubled = 0
    ),
    plainest_reading(Search, Sentence, Plan, Traits).
repaired(order(From, Middle, To), Search, repair(order(Left, Right, Sources), From, Sentence), Plan,
         [moved-(To - From - 2)|Traits]) :-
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

%!  added_word(+Search, +Position, +Members, -Repair) is nondet.
%
%   The chart has a reading with one of the Members of a class at Position.

added_word(Search, Position, Members, repair(add(Word), Position, Sentence)) :-
    arg(1, Search, task(_, Source, _, _, _)),
    lot(Members, 0, _, Lot),
    word_seeds(Source, Lot, Seeds),
    findall(Cost-Each,
            ( chart_reading(Search, Position-Position, Seeds, Each, _, Traits),
              traits_cost(Traits, Cost) ),
            All),
    keysort(All, Sorted),
    member(_-Sentence, Sorted),
    nth0(Position, Sentence, Word).

% The plainest reading with each of the Seeds in place of the words of the span.
chart_reading(search(Task, Table, _), From-To, Seeds, Sentence, Plan, Traits) :-
    arg(2, Task, Source),
    changed_table(Source, Table, From-To, Seeds, Columns),
    findall(Leaf-(Cost-(Each-Own)),
            ( limit(100, table_reading(Task, Columns, Each, Root)),
              plan_leaves(Each, Leaves),
              nth0(From, Leaves, Leaf),
              reading_traits(Task, Each, Root, Own),
              traits_cost(Own, Cost) ),
            All),
    msort(All, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(_-[_-(Plan-Traits)|_], Groups),
    plan_words(Plan, Sentence).
