:- module(hpsgc_why_repairs,
          [ form_repair/4,
            plain_repairs/6,
            added_word/5
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2, nth0/3, nth0/4]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../answers/analyses', [reading/5]).
:- use_module(charts, [changed_table/5, table_reading/3, tree_plan/2, word_seeds/3]).
:- use_module(engine, [origin_source/3]).
:- use_module(forms, [other_forms/3, short_words/2]).
:- use_module(pieces, [piece_count/4, stretch/4]).
:- use_module(plans, [plan_gaps/2, plan_words/2]).
:- use_module(trials, [bounded_findall/4]).

/** <module> The smallest change after which a sentence has a reading

A repair is repair(Change, Position, Sentence), where Position counts the words before the change.
From the smallest to the largest, the changes are

  - form(Word, Other)
  - order(Left, Right, Sources) for two pieces, with the rule that then joins them, if any
  - drop(Word)
  - add(Word)
*/

%!  form_repair(+Task, +Table, -Repair, -Plan) is nondet.
%
%   Plan is that of a reading of the repaired sentence.

form_repair(Task, Table, repair(form(Word, Other), Position, Sentence), Plan) :-
    Task = task(_, Source, Words, _, _),
    Table = table(Seeds, _),
    other_forms(Source, Seeds, Forms),
    member(Position-Others, Forms),
    End is Position + 1,
    plans_with(Task, Table, Position-End, Others, Plans),
    member(Other, Others),
    nth0(Position, Words, Word, Rest),
    nth0(Position, Sentence, Other, Rest),
    member(Plan, Plans),
    plan_words(Plan, Sentence).

plans_with(Task, Table, Span, Choices, Plans) :-
    arg(2, Task, Source),
    bounded_findall(3_000_000, Plan,
                    ( word_seeds(Source, Choices, Seeds),
                      changed_table(Source, Table, Span, Seeds, Columns),
                      table_reading(Task, Columns, Plan) ),
                    Plans).

%!  plain_repairs(+Grammar, +Words, +Start, +Options, +Spans, -Repairs) is det.
%
%   Repairs has at most one. It exchanges two neighbouring Spans, or drops a word.

plain_repairs(Grammar, Words, Start, Options, Spans, Repairs) :-
    findall(Width-(From-Middle-To),
            ( member(From-Middle, Spans), member(Middle-To, Spans), Width is To - From ),
            Pairs),
    keysort(Pairs, Sorted),
    findall(Swap, member(2-Swap, Sorted), Small),
    findall(Swap, ( member(Width-Swap, Sorted), Width > 2 ), Large),
    findall(drop(Position), nth0(Position, Words, _), Drops),
    (   member(Edits0, [Small, Drops, Large]),
        likeliest_first(Edits0, Words, Spans, Edits),
        bounded_findall(6_000_000, Repair,
                        once(( member(Edit, Edits),
                               repaired(Edit, Grammar, Words, Start, Options, Repair) )),
                        [Found])
    ->  Repairs = [Found]
    ;   Repairs = []
    ).

% A change is likelier the less it disturbs the pieces that did parse.
likeliest_first(Edits, Words, Spans, Ranked) :-
    length(Words, Length),
    findall(Count-Edit,
            ( member(Edit, Edits),
              edit_span(Edit, From, To),
              piece_count(Spans, 0, From, Before),
              piece_count(Spans, To, Length, After),
              Count is Before + After ),
            Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Ranked).

edit_span(From-_-To, From, To).
edit_span(drop(From), From, To) :-
    To is From + 1.
edit_span(add(Position), Position, Position).

repaired(drop(Position), Grammar, Words, Start, Options, repair(drop(Word), Position, Sentence)) :-
    nth0(Position, Words, Word, Sentence),
    Sentence \== [],
    reading(Grammar, Sentence, Start, [trees(false)|Options], _).
repaired(From-Middle-To, Grammar, Words, Start, Options,
         repair(order(Left, Right, Sources), From, Sentence)) :-
    length(Words, Length),
    stretch(Words, 0, From, Before),
    stretch(Words, From, Middle, Left),
    stretch(Words, Middle, To, Right),
    stretch(Words, To, Length, After),
    append([Before, Right, Left, After], Sentence),
    reading(Grammar, Sentence, Start, Options, answer(_, _, Tree, _)),
    (   tree_plan(Tree, Plan),
        joins(Plan, Right, Left, Rule),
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

%!  added_word(+Task, +Table, +Start, +Spans, -Repairs) is det.
%
%   Repairs has at most one. Each lot of words is tried in all places before the next, and the
%   reading with the fewest empty categories wins.

added_word(Task, Table, Start, Spans, Repairs) :-
    Task = task(_, Source, Words, _, _),
    short_words(Source, Lexicon),
    length(Words, Length),
    findall(add(Position), between(0, Length, Position), All),
    likeliest_first(All, Words, Spans, Places),
    Settled = settled(false),
    bounded_findall(10_000_000, Gaps-Repair,
                    ( lot(Lexicon, Lot),
                      ( arg(1, Settled, true) -> !, fail ; true ),
                      word_seeds(Source, Lot, Seeds),
                      member(add(Position), Places),
                      once(addition(Task, Table, Start, Seeds, Position, Gaps, Repair)),
                      nb_setarg(1, Settled, true),
                      ( Gaps == 0 -> ! ; true ) ),
                    Found),
    ( keysort(Found, [_-Plainest|_]) -> Repairs = [Plainest] ; Repairs = [] ).

addition(Task, Table, Start, Seeds, Position, Gaps, repair(add(Word), Position, Sentence)) :-
    Task = task(Grammar, Source, _, _, Options),
    changed_table(Source, Table, Position-Position, Seeds, Columns),
    setof(Count-Words, Plan^( table_reading(Task, Columns, Plan),
                              plan_gaps(Plan, Count),
                              plan_words(Plan, Words) ), Ranked),
    member(Gaps-Sentence, Ranked),
    nth0(Position, Sentence, Word),
    reading(Grammar, Sentence, Start, Options, _).

lot(Words, Lot) :-
    length(First, 12),
    (   append(First, Rest, Words)
    ->  ( Lot = First ; lot(Rest, Lot) )
    ;   Words \== [],
        Lot = Words
    ).
