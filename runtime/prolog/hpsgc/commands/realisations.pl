:- module(hpsgc_realisations,
          [ is_count_line/1,
            sentence_text/2,
            realisations_text/5
          ]).
:- use_module(library(lists), [member/2, nth0/3]).
:- use_module('../meaning/simple_mrs', [quoted_text/2]).

/** <module> What `generate` prints
*/

%!  is_count_line(+Text) is semidet.
%
%   `parse --format mrs` prints one before the meanings of each sentence.

is_count_line(Text) :-
    split_string(Text, "\t", "", [Count, _|_]),
    ( memberchk(Count, ["limit", "error"]) ; number_string(_, Count) ),
    !.

%!  sentence_text(+Words, -Text) is det.

sentence_text(Words, Text) :-
    atomic_list_concat(Words, ' ', Text).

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
    forall(member(Sentence, Sentences), format("~w~n", [Sentence])),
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
    forall(( nth0(Number, Sentences, Sentence), quoted_text(Sentence, Quoted) ),
           format("((:result-id . ~d) (:surface . ~w)) ", [Number, Quoted])),
    format("))~n").
