:- module(hpsgc_why_forms,
          [ other_forms/3,
            short_words/2
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [list_to_set/2, member/2, nth0/3]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2, transpose_pairs/2]).
:- use_module(library(solution_sequences), [distinct/2, limit/2]).
:- use_module('../text/affixes', [lower_case/2, strippings/3, with_affix/4]).
:- use_module(charts, [begin_chart/1, entry/4]).
:- use_module(trials, [bounded_findall/4]).

/** <module> The words that might stand in place of another, or be missing

No grammar says which words are forms of each other. They are taken to be those with the same stem,
and those whose entries all but unify. Entries may differ more if their words begin alike.
*/

most_forms(8).

%!  other_forms(+Source, +Seeds, -Forms) is det.
%
%   Seeds are those of a table. Forms has Position-Words, the position with the nearest form first.

other_forms(Source, Seeds, Forms) :-
    findall(Form, distinct(Form, inflected(Source, Seeds, Form)), Inflected),
    bounded_findall(3_000_000, Position-(Distance-Other),
                    ( begin_chart(Source),
                      ( member(Other, Inflected) ; true ),
                      entry(Source, Other, Node, from(Stem, _, _)),
                      atom(Other),
                      nth0(Position, Seeds, Choices),
                      member(Seed, Choices),
                      form_distance(Seed, Other, Stem, Node, Distance) ),
                    Found),
    msort(Found, Sorted),
    group_pairs_by_key(Sorted, Groups),
    most_forms(Most),
    findall((Position-Words)-Least,
            ( member(Position-Ranked, Groups),
              Ranked = [Least-_|_],
              pairs_values(Ranked, All),
              list_to_set(All, Different),
              findall(Word, limit(Most, member(Word, Different)), Words) ),
            Pairs),
    transpose_pairs(Pairs, ByDistance),
    pairs_values(ByDistance, Forms).

% A lexicon that inflects a word when it is looked up lists only the stems.
inflected(rules(Grammar), Seeds, Form) :-
    member([seed(_, _, word(Word, _))|_], Seeds),
    \+ \+ Grammar:stem(_, _, _, _),
    lower_case(Word, Lower),
    strippings(Grammar, Lower, strippings(Stems, _)),
    member(Stem, Stems),
    \+ \+ Grammar:stem(Stem, _, _, _),
    Grammar:origin(word_rule, 5, Rule, _),
    with_affix(Grammar, Stem, Rule, Form).

form_distance(seed(Own, _, word(Word, from(OwnStem, _, _))), Other, Stem, Node, Distance) :-
    Word \== Other,
    (   sub_atom(Word, 0, 2, _, Front),
        sub_atom(Other, 0, 2, _, Front)
    ->  Most-Handicap = 5-0
    ;   Most-Handicap = 2-2
    ),
    (   findall(Left, once(differences(Own, Node, 60, Most, Left)), [Left])
    ->  Distance is Most - Left + Handicap
    ;   Stem == OwnStem,
        Distance = 6
    ).

% Counts down for each two values that clash, and fails at lists of different lengths. Nodes that
% have been compared share their first argument, which is their identity.
differences(One, Other, Depth, Left0, Left) :-
    (   One = Other
    ->  Left = Left0
    ;   compound(One),
        compound(Other),
        \+ One = a_(_)
    ->  compound_name_arguments(One, Name, [First|Ones]),
        compound_name_arguments(Other, Name, [OtherFirst|Others]),
        succ(Less, Depth),
        (   var(First),
            First == OtherFirst
        ->  Left = Left0
        ;   all_differences([First|Ones], [OtherFirst|Others], Less, Left0, Left)
        )
    ;   \+ ( is_list_cell(One) ; is_list_cell(Other) ),
        ( ( has_features(One) ; has_features(Other) ) -> Cost = 3 ; Cost = 1 ),
        Left is Left0 - Cost,
        Left >= 0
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

all_differences([], [], _, Left, Left).
all_differences([One|Ones], [Other|Others], Depth, Left0, Left) :-
    differences(One, Other, Depth, Left0, Left1),
    all_differences(Ones, Others, Depth, Left1, Left).

%!  short_words(+Source, -Words) is det.
%
%   The words of the lexicon, the shortest first, as those are the most common. A word is left out
%   if an earlier one has the same entries but for their atoms.

short_words(Source, Words) :-
    bounded_findall(3_000_000, (Length-Word)-Class,
                    ( begin_chart(Source),
                      entry(Source, Word, Node, _),
                      atom(Word),
                      atom_length(Word, Length),
                      word_class(Node, Class) ),
                    Found),
    msort(Found, Sorted),
    trie_new(Seen),
    findall(Word, ( member((_-Word)-Class, Sorted), trie_insert(Seen, Class) ), All),
    list_to_set(All, Words).

word_class(Node, Class) :-
    outline(14, Node, Outline),
    term_hash(Outline, Class).

outline(Depth, Term, Outline) :-
    (   compound(Term),
        Term \= a_(_),
        succ(Less, Depth)
    ->  compound_name_arguments(Term, Name, Arguments),
        maplist(outline(Less), Arguments, Outlines),
        Outline = [Name|Outlines]
    ;   atom(Term)
    ->  Outline = Term
    ;   get_attrs(Term, att(_, Type, _)),
        atomic(Type)
    ->  Outline = Type
    ;   Outline = []
    ).
