:- module(hpsgc_realisations,
          [ is_count_line/1,
            sentence_text/2,
            realisations_text/5
          ]).
:- use_module(library(lists), [member/2, nth0/3]).
:- use_module('../meaning/simple_mrs', [quoted_text/2]).
:- use_module(meanings, [write_result/2]).

/** <module> What `generate` prints
*/

%!  is_count_line(+Text) is semidet.
%
%   `parse --format mrs` prints one before the meanings of each sentence.

is_count_line(Text) :-
    split_string(Text, "\t", "", [Count, _|_]),
    ( memberchk(Count, ["limit", "error"]) ; number_string(_, Count) ),
    !.

%!  sentence_text(+Sentence, -Text) is det.
%
%   Sentence is as generated/4 gives it. If it has details, so has Text.

sentence_text(Sentence, Text) :-
    (   Sentence = with(Details, Words)
    ->  Text = with(Details, Plain),
        sentence_text(Words, Plain)
    ;   atomic_list_concat(Sentence, ' ', Text)
    ).

%!  realisations_text(+Format, +Input, +Sentences, +Outcome, -Text) is det.
%
%   Format is `count`, `sentences`, or one of ACE's: `ace` and `tsdb`. Outcome is `complete`,
%   limit(Message) or error(Message).

realisations_text(Format, Input, Sentences, Outcome, Text) :-
    with_output_to(string(Text), write_sentences(Format, Input, Sentences, Outcome)).

write_sentences(count, Input, Sentences, Outcome) :-
    ( Outcome == complete -> length(Sentences, Column) ; functor(Outcome, Column, _) ),
    format("~w\t~w~n", [Column, Input]).
write_sentences(sentences, Input, Sentences, Outcome) :-
    write_sentences(count, Input, Sentences, Outcome),
    forall(member(Sentence, Sentences), format("~w~n", [Sentence])).
write_sentences(ace, _, Sentences, _) :-
    forall(member(with(Details, Sentence), Sentences),
           ( format("~w~n", [Sentence]),
             forall(( member(Name-Text, Details), ace_label(Name, Label) ),
                    format("~w = ~w~n", [Label, Text])) )),
    length(Sentences, Count),
    format("NOTE: tsdb parse: (:readings . ~d)~n", [Count]).
write_sentences(tsdb, _, Sentences, Outcome) :-
    length(Sentences, Count),
    format("(:readings . ~d) ", [Count]),
    (   Outcome == complete
    ->  true
    ;   arg(1, Outcome, Message),
        normalize_space(string(Line), Message),
        quoted_text(Line, Error),
        format("(:error . ~w) ", [Error])
    ),
    write('(:results . ('),
    forall(nth0(Number, Sentences, with(Details, Sentence)),
           write_result(Number, [surface-Sentence|Details])),
    format("))~n").

ace_label(derivation, 'DTREE').
ace_label(mrs, 'MRS').
