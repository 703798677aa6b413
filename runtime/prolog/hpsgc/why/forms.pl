:- module(hpsgc_why_forms,
          [ other_forms/4
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth0/3]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2, transpose_pairs/2]).
:- use_module(library(solution_sequences), [distinct/2, limit/2]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(charts, [begin_chart/1, entry/4]).
:- use_module(engine, [appropriate/3, meet/4, node_type/3, path_value/4]).
:- use_module(inflection, [has_stems/1, near_inflection/3]).

/** <module> The words that might stand in place of another

No grammar says which words are forms of each other. They are taken to be those with the same stem,
and those of one part of speech whose entries all but unify. Entries may differ more if their words
begin alike.
*/

most_forms(8).

%!  other_forms(+Source, +Seeds, +Vocabulary, -Forms) is det.
%
%   Seeds are those of a table, and Vocabulary is from short_words/2. Forms has Position-Choices,
%   where a choice is Distance-Word. The nearest come first, in both lists.

other_forms(Source, Seeds, Vocabulary, Forms) :-
    bounded_findall(3_000_000, Kin, kindred_word(Source, Seeds, Kin), Kindred),
    append(Kindred, Vocabulary, Candidates),
    ( head_path(Source, Seeds, Path) -> Head = Path ; Head = none ),
    bounded_findall(4_000_000, Position-(Distance-(Other-Values)),
                    ( distinct(Other, member(Other, Candidates)),
                      begin_chart(Source),
                      entry(Source, Other, Node, from(Stem, _, _)),
                      nth0(Position, Seeds, Choices),
                      member(Seed, Choices),
                      \+ is_other_part_of_speech(Source, Head, Seed, Stem, Node),
                      form_distance(Seed, Other, Stem, Node, Distance, Values) ),
                    Found),
    msort(Found, Sorted),
    group_pairs_by_key(Sorted, Groups),
    most_forms(Most),
    findall((Position-Choices)-Least,
            ( member(Position-Ranked, Groups),
              Ranked = [Least-_|_],
              findall(Distance-Word,
                      limit(Most, distinct(Word, varied(Ranked, Distance, Word))),
                      Choices) ),
            Pairs),
    transpose_pairs(Pairs, ByDistance),
    pairs_values(ByDistance, Forms).

% Two words are enough that differ from the given one in the same way.
varied(Ranked, Distance, Word) :-
    trie_new(Seen),
    member(Distance-(Word-Values), Ranked),
    trie_insert(Seen, Word-Values),
    once(( member(Time, [1, 2]), trie_insert(Seen, Time-Values) )).

kindred_word(rules(Grammar), Seeds, Form) :-
    has_stems(Grammar),
    !,
    distinct(Derivation, ( member(Choices, Seeds),
                           member(seed(_, _, word(_, Derivation)), Choices) )),
    near_inflection(Grammar, Derivation, Form).
kindred_word(Source, Seeds, Other) :-
    findall(Word-Stem, ( member(Choices, Seeds),
                         member(seed(_, _, word(Word, from(Stem, _, _))), Choices) ),
            All),
    sort(All, Given),
    begin_chart(Source),
    entry(Source, Other, _, from(OtherStem, _, _)),
    atom(Other),
    once(( member(Word-Stem, Given), ( Stem == OtherStem ; begin_alike(Word, Other) ) )).

% The shortest path from a sign to a feature HEAD.
head_path(Source, Seeds, Path) :-
    arg(1, Source, Grammar),
    Grammar:feature(head, _, _),
    once(member([seed(Node, _, _)|_], Seeds)),
    between(0, 3, Length),
    length(Front, Length),
    append(Front, [head], Path),
    foldl(some_value(Grammar), Path, Node, _).

some_value(Grammar, Feature, Node, Value) :-
    node_type(Grammar, Node, Type),
    appropriate(Grammar, Type, Pairs),
    member(Feature:_, Pairs),
    Grammar:value(Feature, Node, Value),
    nonvar(Value).

% So "them" is no form of "the", however alike the two are spelt.
is_other_part_of_speech(Source, Head, seed(Own, _, word(_, from(OwnStem, _, _))), Stem, Node) :-
    Head \== none,
    Stem \== OwnStem,
    arg(1, Source, Grammar),
    maplist(path_value(Grammar, Head), [Own, Node], Values),
    maplist(node_type(Grammar), Values, [Type, Other]),
    \+ meet(Grammar, Type, Other, _).

begin_alike(Word, Other) :-
    sub_atom(Word, 0, 2, _, Front),
    sub_atom(Other, 0, 2, _, Front).

form_distance(seed(Own, _, word(Word, from(OwnStem, _, _))), Other, Stem, Node, Distance, Values) :-
    Word \== Other,
    (   Stem == OwnStem
    ->  Most-Handicap = 6-0
    ;   begin_alike(Word, Other)
    ->  Most-Handicap = 6-1
    ;   Most-Handicap = 4-4
    ),
    (   findall(Left-Found, once(differences(Own, Node, 60, Most-[], Left-Found)), [Left-Values])
    ->  lead(Word, Other, Values, Lead),
        Distance is Most - Left + Handicap - Lead
    ;   Stem == OwnStem,
        Distance-Values = 7-Other
    ).

% This decides a tie: for a word with an ending more or less, and against one that is only vaguer.
lead(Word, Other, Values, Lead) :-
    (   ( atom_concat(Word, _, Other) ; atom_concat(Other, _, Word) )
    ->  Lead = 0.5
    ;   Values == []
    ->  Lead = -0.5
    ;   Lead = 0
    ).

% Counts down for each two values that clash, and fails at lists of different lengths. Nodes that
% have been compared share their first argument, which is their identity. A tally is Left-Values,
% with the other's values that clash.
differences(One, Other, Depth, Tally0, Tally) :-
    (   One = Other
    ->  Tally = Tally0
    ;   compound(One),
        compound(Other),
        \+ One = a_(_),
        compound_name_arguments(One, Name, [First|Ones]),
        compound_name_arguments(Other, Name, [OtherFirst|Others])
    ->  succ(Less, Depth),
        (   var(First),
            First == OtherFirst
        ->  Tally = Tally0
        ;   all_differences([First|Ones], [OtherFirst|Others], Less, Tally0, Tally)
        )
    ;   \+ ( is_list_cell(One) ; is_list_cell(Other) ),
        ( ( has_features(One) ; has_features(Other) ) -> Cost = 3 ; Cost = 1 ),
        Tally0 = Left0-Values,
        Left is Left0 - Cost,
        Left >= 0,
        (   ( var(Other) ; Other = a_(_) )
        ->  Tally = Left-Values
        ;   functor(Other, Name, _),
            Tally = Left-[Name|Values]
        )
    ).

has_features(Level) :-
    compound(Level),
    Level \= a_(_),
    arg(_, Level, Value),
    compound(Value).

is_list_cell(Level) :-
    compound(Level),
    compound_name_arity(Level, Name, _),
    memberchk(Name, [ne_list, cons]).

all_differences([], [], _, Tally, Tally).
all_differences([One|Ones], [Other|Others], Depth, Tally0, Tally) :-
    differences(One, Other, Depth, Tally0, Tally1),
    all_differences(Ones, Others, Depth, Tally1, Tally).
