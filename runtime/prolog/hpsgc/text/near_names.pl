:- module(hpsgc_near_names,
          [ near_names/3,
            near_words/3
          ]).
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [append/3, clumped/2, member/2]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module(library(solution_sequences), [limit/2]).

:- meta_predicate
    near_words(1, +, -).

/** <module> What a misspelt name might be

The compiler has the same measure in support/suggest.cpp. This one exists because a program also
runs in a plain swipl. test_notation.py holds both to the same cases.
*/

%!  near_names(+Name, +Names, -Near) is det.
%
%   Near has up to three of Names that differ from Name by a slip of the finger.

near_names(Name, Names, Near) :-
    atom_chars(Name, Characters),
    length(Characters, Length),
    most_slips(Length, Slips),
    include(is_near(Characters, Length, Slips), Names, All),
    sort(All, Different),
    first(3, Different, Near).

most_slips(Length, Slips) :-
    (   Length < 2
    ->  Slips = 0
    ;   Slips is max(1, min(2, Length // 3))
    ).

first(Most, All, Few) :-
    (   length(Few, Most),
        append(Few, _, All)
    ->  true
    ;   Few = All
    ).

is_near(Characters, Length, Slips, Other) :-
    atom_length(Other, OtherLength),
    abs(Length - OtherLength) =< Slips,
    atom_chars(Other, Others),
    once(within(Characters, Others, Slips)).

within([], [], _).
within([Same|Rest1], [Same|Rest2], Slips) :-
    within(Rest1, Rest2, Slips).
within(Characters1, Characters2, Slips) :-
    Slips > 0,
    Left is Slips - 1,
    slip(Characters1, Characters2, Rest1, Rest2),
    within(Rest1, Rest2, Left).

slip([_|Rest1], [_|Rest2], Rest1, Rest2).
slip([_|Rest1], Rest2, Rest1, Rest2).
slip(Rest1, [_|Rest2], Rest1, Rest2).
slip([A, B|Rest1], [B, A|Rest2], Rest1, Rest2).

%!  near_words(:Vocabulary, +Words, -Pairs) is det.
%
%   Pairs has Word-Near for each of Words, as from near_names/3. call(Vocabulary, Word) must both
%   list the known words and look one up quickly.
%
%   A large vocabulary is neither searched nor indexed, either of which would take as long as a
%   thousand parses. The word is misspelt in turn, and the results are looked up.

near_words(Vocabulary, Words, Pairs) :-
    Few = 500,
    findall(Known, limit(Few, call(Vocabulary, Known)), Sample),
    (   length(Sample, Few)
    ->  common_letters(Sample, Letters),
        maplist(looked_up(Vocabulary, Letters), Words, Pairs)
    ;   maplist(searched(Sample), Words, Pairs)
    ).

searched(Names, Word, Word-Near) :-
    near_names(Word, Names, Near).

common_letters(Sample, Letters) :-
    atomics_to_string(Sample, Text),
    string_codes(Text, Codes),
    msort(Codes, Sorted),
    clumped(Sorted, Counted),
    sort(2, @>=, Counted, Ranked),
    pairs_keys(Ranked, All),
    first(50, All, Letters).

looked_up(Vocabulary, Common, Word, Word-Near) :-
    (   downcase_atom(Word, Lower),
        atom_codes(Lower, Codes),
        length(Codes, Length),
        Length =< 40,
        alphabet(Codes, Common, Letters),
        sort(0, @>, [Word, Lower], Spellings),
        most_slips(Length, Most),
        member(Slips-Tries, [1-1400, 2-600]),
        Slips =< Most,
        findall(Known,
                ( limit(Tries, misspelt(Slips, Letters, Spellings, Misspelt)),
                  atom_codes(Known, Misspelt),
                  once(call(Vocabulary, Known)) ),
                All),
        All \== []
    ->  sort(All, Different),
        first(3, Different, Near)
    ;   Near = []
    ).

% The first words of a lexicon may well lack a letter.
alphabet(Codes, Common, Letters) :-
    (   member(Code, Codes),
        between(0'a, 0'z, Code)
    ->  append(`abcdefghijklmnopqrstuvwxyz`, Common, More)
    ;   More = Common
    ),
    append(Codes, More, All),
    sort(All, Letters).

% There are too many pairs of slips to try all, so only the common kinds are paired.
misspelt(Slips, Letters, Spellings, Misspelt) :-
    member(Spelling, Spellings),
    atom_codes(Spelling, Codes),
    (   Slips == 1
    ->  somewhere(Codes, Rest, Misspelt, Changed),
        any_slip(Letters, Rest, Changed)
    ;   somewhere(Codes, Rest0, Misspelt, Changed0),
        common_slip(Rest0, Later0, Changed0, Later),
        somewhere(Later0, Rest, Later, Changed),
        common_slip(Rest, End, Changed, End)
    ).

somewhere(Rest, Rest, Changed, Changed).
somewhere([Code|Codes], Rest, [Code|Misspelt], Changed) :-
    somewhere(Codes, Rest, Misspelt, Changed).

any_slip(_, [_|Rest], Rest).
any_slip(_, [A, B|Rest], [B, A|Rest]).
any_slip(Letters, [_|Rest], [Letter|Rest]) :-
    member(Letter, Letters).
any_slip(Letters, Rest, [Letter|Rest]) :-
    member(Letter, Letters).

common_slip([_|Rest], Rest, Later, Later).
common_slip([A, B|Rest], Rest, [B, A|Later], Later).
common_slip([A|Rest], Rest, [A, A|Later], Later).
common_slip([A|Rest], Rest, [B|Later], Later) :-
    memberchk(A, `aeiouy`),
    member(B, `aeiouy`),
    A \== B.
