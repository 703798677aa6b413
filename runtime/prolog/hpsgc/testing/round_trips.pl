:- module(hpsgc_round_trips,
          [ round_trip/4
          ]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module('../commands/inputs', [analyse/6]).
:- use_module('../commands/realisations', [sentence_text/2]).
:- use_module('../text/accents', [word_as_typed/3]).
:- use_module('../text/sentences', [sentence_words/4]).

/** <module> Whether a good item is generated from its own meaning
*/

%!  round_trip(+Grammar, +Input, +Options, -Outcome) is det.
%
%   Input is a sentence with readings. Outcome is as for analyse/6: an error if the sentence does
%   not come out, and a warning if others do too.

round_trip(Grammar, Input, Options, Outcome) :-
    arg(1, Input, Text),
    ( Input = sentence(_, Start) -> Own = [start(Start)|Options] ; Own = Options ),
    analyse(Grammar, paraphrase(Text), Own, hpsgc_realisations:sentence_text, Sentences, Ending),
    sentence_words(Grammar, Text, Words, _),
    maplist(word_as_typed(Grammar), Words, Typed),
    sentence_text(Typed, Given),
    exclude(is_same(Given), Sentences, Others),
    (   Ending \= complete(_)
    ->  Outcome = Ending
    ;   Others == Sentences
    ->  Outcome = error(hpsgc(not_generated(Others)))
    ;   Others == []
    ->  Outcome = complete([])
    ;   Outcome = complete([hpsgc(also_generated(Others))])
    ).

is_same(Sentence, Other) :-
    downcase_atom(Sentence, Lower),
    downcase_atom(Other, Lower).

:- multifile prolog:message//1.

prolog:message(hpsgc(not_generated(Others))) -->
    [ 'its meaning does not generate it' ],
    ( { Others == [] } -> [] ; [ ', but ' ], quoted(Others) ).
prolog:message(hpsgc(also_generated(Others))) -->
    [ 'its meaning also generates ' ],
    quoted(Others).

quoted(Sentences) -->
    { atomic_list_concat(Sentences, '", "', Text) },
    [ '"~w"'-[Text] ].
