:- module(hpsgc_inputs,
          [ analyse/6,
            outcome/2,
            each_answer/5,
            outcome_status/2
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../answers/analyses', [reading/5, solution/4]).
:- use_module('../generation/generate', [generated/4, paraphrase/5]).
:- use_module('../messages/messages', [is_limit/1]).
:- use_module('../system/limits', [limit/3, within_limits/2]).
:- use_module('../text/sentences', [sentence_words/5]).
:- use_module('../text/syntax', [read_description/3]).

/** <module> One input of a command, whatever becomes of it
*/

%!  analyse(+Grammar, +Input, +Options, +Keep, -Kept, -Outcome) is det.
%
%   Input is query(Text), sentence(Text), or sentence(Text, Start) to replace the start symbol.
%   For meaning(Text) and paraphrase(Text), an answer is the list of words of a sentence.
%   Kept has what call(Keep, Answer, Kept1) makes of each answer, up to the option max(Count). Keep
%   is module-qualified, or `count` for just their number. Outcome is one of
%
%     - complete(Warnings)
%     - limit(Exception), with what was found until then
%     - error(Exception)

analyse(Grammar, Input, Options, Keep, Kept, Outcome) :-
    Tally = tally(0, []),
    ( Keep == count -> Own = [weighted(true)|Options] ; Own = Options ),
    Work = tally(Grammar, Input, Own, Keep, Tally, Warnings),
    current_output(Out),
    % What the grammar's own Prolog writes must not end up among the results.
    setup_call_cleanup(set_output(user_error),
                       catch(( within_limits(Options, Work),
                               Outcome = complete(Warnings) ),
                             Exception,
                             outcome(Exception, Outcome)),
                       set_output(Out)),
    (   Keep == count
    ->  arg(1, Tally, Kept)
    ;   arg(2, Tally, Kept)
    ).

%!  each_answer(+Grammar, +Input, +Options, +Ending, -Answer) is nondet.
%
%   The answers that analyse/6 has counted, up to max(Count), one at a time. If they are cut short,
%   the outcome is put in Ending, as its first argument. The time that a reader of the output takes
%   does not count towards the limit.

each_answer(Grammar, Input, Options, Ending, Answer) :-
    memberchk(max(Most), Options),
    limit(timeout, Options, Seconds),
    statistics(cputime, Start),
    current_output(Out),
    Quiet = [on_warning(hpsgc_inputs:ignore_warning)|Options],
    catch(( to_standard_error(Out),
            limit(Most, answer_to(Input, Grammar, Quiet, Answer)),
            check_time(Start, Seconds),
            ( set_output(Out) ; set_output(user_error), fail ) ),
          Exception,
          ( set_output(Out), outcome(Exception, Outcome), nb_setarg(1, Ending, Outcome), fail )).

check_time(Start, Seconds) :-
    statistics(cputime, Now),
    (   Seconds > 0,
        Now - Start > Seconds
    ->  throw(hpsgc(limit(timeout, Seconds, none)))
    ;   true
    ).

to_standard_error(Out) :-
    ( set_output(user_error) ; set_output(Out), fail ).

answer_to(query(Text), Grammar, Options, Answer) :-
    read_description(Grammar, Text, Description),
    solution(Grammar, Description, Options, Answer).
answer_to(sentence(Text), Grammar, Options, Answer) :-
    sentence_words(Grammar, Text, Words, Start, _),
    reading(Grammar, Words, Start, Options, Answer).
answer_to(sentence(Text, Start), Grammar, Options, Answer) :-
    sentence_words(Grammar, Text, Words, _, _),
    reading(Grammar, Words, Start, Options, Answer).

ignore_warning(_).

%!  outcome(+Exception, -Outcome) is det.
%
%   Outcome is as for analyse/6.

outcome(Exception, Outcome) :-
    (   is_limit(Exception)
    ->  Outcome = limit(Exception)
    ;   Exception == '$aborted'
    ->  throw(Exception)
    ;   Outcome = error(Exception)
    ).

tally(Grammar, query(Text), Options, Keep, Tally, []) :-
    gather(answer_to(query(Text), Grammar, Options), Options, Keep, Tally).
tally(Grammar, meaning(Text), Options, Keep, Tally, Warnings) :-
    tally_sentences(generated(Grammar, text(Text)), Options, Keep, Tally, Warnings).
tally(Grammar, paraphrase(Text), Options, Keep, Tally, Warnings) :-
    sentence_words(Grammar, Text, Words, Own, Unknown),
    ( memberchk(start(Start), Options) -> true ; Start = Own ),
    (   Unknown == []
    ->  tally_sentences(paraphrase(Grammar, Words, Start), Options, Keep, Tally, Warnings)
    ;   maplist(unknown_word, Unknown, Warnings)
    ).
tally(Grammar, sentence(Text), Options, Keep, Tally, Warnings) :-
    sentence_words(Grammar, Text, Words, Start, Unknown),
    tally_words(Grammar, Words, Unknown, Start, Options, Keep, Tally, Warnings).
tally(Grammar, sentence(Text, Start), Options, Keep, Tally, Warnings) :-
    sentence_words(Grammar, Text, Words, _, Unknown),
    tally_words(Grammar, Words, Unknown, Start, Options, Keep, Tally, Warnings).

tally_sentences(Sentences, Options, Keep, Tally, Warnings) :-
    Noted = warning(none),
    gather(call(Sentences, [on_warning(nb_setarg(1, Noted))|Options]), Options, Keep, Tally),
    (   arg(1, Tally, 0),
        arg(1, Noted, hpsgc(Warning))
    ->  Warnings = [hpsgc(Warning)]
    ;   Warnings = []
    ).

% Without a lexicon, a word that the grammar does not mention may yet be an atom that it accepts.
tally_words(Grammar, Words, Unknown, Start, Options, Keep, Tally, Warnings) :-
    Noted = warning(none),
    (   Unknown \== [],
        Grammar:setting(has_rules, true)
    ->  true
    ;   gather(reading(Grammar, Words, Start, [on_warning(nb_setarg(1, Noted))|Options]),
               Options, Keep, Tally)
    ),
    (   arg(1, Noted, hpsgc(Warning))
    ->  Warnings = [hpsgc(Warning)]
    ;   arg(1, Tally, 0)
    ->  maplist(unknown_word, Unknown, Warnings)
    ;   Warnings = []
    ).

unknown_word(Word-Near, hpsgc(unknown(word, Word, Near))).

gather(Answers, Options, Keep, Tally) :-
    (   memberchk(max(Most), Options)
    ->  true
    ;   Most = none
    ),
    End = end(Tally),
    (   Most \== 0,
        call(Answers, Answer),
        (   Keep == count
        ->  true
        ;   call(Keep, Answer, Kept),
            append_kept(End, Kept)
        ),
        arg(1, Tally, Before),
        ( Answer = several(Weight) -> true ; Weight = 1 ),
        ( Most == none -> Count is Before + Weight ; Count is min(Before + Weight, Most) ),
        nb_setarg(1, Tally, Count),
        Count == Most
    ->  true
    ;   true
    ).

% The list outlives an exception, as one from findall/3 would not. Its end is a term whose second
% argument is the rest: the tally at first, and then the last cell.
append_kept(End, Kept) :-
    arg(1, End, Last),
    nb_setarg(2, Last, [Kept]),
    arg(2, Last, Cell),
    nb_linkarg(1, End, Cell).

%!  outcome_status(+Outcome, -Status) is det.
%
%   Status is the exit status that Outcome calls for.

outcome_status(complete(_), 0).
outcome_status(error(_), 2).
outcome_status(limit(_), 3).
