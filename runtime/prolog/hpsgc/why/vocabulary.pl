:- module(hpsgc_why_vocabulary,
          [ short_words/2,
            missing_part/5
          ]).
:- use_module(library(lists), [list_to_set/2, member/2, nth0/3, nth1/3]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2]).
:- use_module(library(solution_sequences), [distinct/2, limit/2]).
:- use_module(library(terms), [term_size/2]).
:- use_module('../text/affixes', [lower_case/2, strippings/3]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(charts, [begin_chart/1, entry/4]).
:- use_module(inflection, [has_stems/1, short_inflection/3]).

/** <module> A few words that stand for the whole lexicon
*/

most_words_of_one_size(16).

%!  short_words(+Source, -Words) is det.
%
%   The words of the lexicon. Short ones come first, as they are the most common, and so do those
%   with small entries, which are quick to try. To try all of a large lexicon would take
%   seconds, so of like entries, which have one shape or size, only a few are taken.

short_words(rules(Grammar), Words) :-
    has_stems(Grammar),
    !,
    findall(Shape-(Length-Stem), ( Grammar:stem(Stem, Shape-_, _, _), atom_length(Stem, Length) ),
            All),
    msort(All, Sorted),
    findall(Stem, distinct(Shape, member(Shape-Stem, Sorted)), Shortest),
    msort(Shortest, Stems),
    bounded_findall(4_000_000, Count-Form,
                    ( member(_-Stem, Stems),
                      bounded_findall(200_000, Each, short_inflection(Grammar, Stem, Each), Forms),
                      nth1(Count, Forms, Form) ),
                    Found),
    keysort(Found, Ranked),
    pairs_values(Ranked, Inflected),
    list_to_set(Inflected, Words).
short_words(Source, Words) :-
    bounded_findall(3_000_000, (Size-Rules)-(Length-Word),
                    ( begin_chart(Source),
                      entry(Source, Word, Node, from(_, _, Rules)),
                      atom(Word),
                      atom_length(Word, Length),
                      term_size(Node, Size) ),
                    Found),
    sort(Found, Sorted),
    group_pairs_by_key(Sorted, Groups),
    most_words_of_one_size(Most),
    findall(Effort-Word,
            ( member((Size-_)-Own, Groups),
              limit(Most, member(Length-Word, Own)),
              Effort is Length * Size ),
            Chosen),
    msort(Chosen, Ranked),
    pairs_values(Ranked, All),
    list_to_set(All, Words).

%!  missing_part(+Grammar, +Words, +Seeds, -Position, -Part) is nondet.
%
%   A word without Seeds is only known from an entry such as "ice cream", whose other word is Part.

missing_part(Grammar, Words, Seeds, Position, Part) :-
    nth0(Place, Seeds, []),
    nth0(Place, Words, Word),
    lower_case(Word, Lower),
    strippings(Grammar, Lower, strippings(Forms, _)),
    Grammar:stem(Stem, _, _, _),
    atomic_list_concat(Parts, ' ', Stem),
    nth0(Own, Parts, Form),
    memberchk(Form, Forms),
    nth0(Other, Parts, Part),
    Other \== Own,
    Position is Place + Other - Own + max(0, sign(Own - Other)),
    Position >= 0.
