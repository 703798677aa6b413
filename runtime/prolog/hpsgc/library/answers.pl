:- module(hpsgc_library_answers,
          [ sentence_reading/4,
            each_in_time/2,
            the_grammar/1
          ]).
:- use_module(library(error), [must_be/2]).
:- use_module(library(option), [option/3]).
:- use_module(library(time), [alarm/4, install_alarm/2, remove_alarm/1, uninstall_alarm/1]).
:- use_module('../answers/analyses', [reading/5]).
:- use_module('../loading/grammars', [current_grammar/1]).
:- use_module('../system/limits', [limit/3]).
:- use_module('../system/stopping', [stop/1, stoppable/2]).
:- use_module('../text/sentences', [sentence_words/4]).
:- use_module(entries, [warn_of_unknown_words/2]).

:- meta_predicate
    each_in_time(+, 0).

/** <module> Answers one by one, for the library and the toplevel
*/

%!  the_grammar(-Grammar) is det.
%
%   Grammar is the one that was loaded last.
%
%   @error hpsgc(no_grammar)

the_grammar(Grammar) :-
    (   current_grammar(Latest)
    ->  Grammar = Latest
    ;   throw(hpsgc(no_grammar))
    ).

%!  sentence_reading(+Grammar, +Sentence, +Options, -Answer) is nondet.
%
%   As reading/5, for a text or a list of words. The option root(Description) replaces the start
%   symbol. If there is no reading, each unknown word gets a warning.

sentence_reading(Grammar, Sentence, Options, Answer) :-
    must_be(ground, Sentence),
    sentence_words(Grammar, Sentence, Words, Default),
    option(root(Root), Options, Default),
    copy_term(Root, Start),
    (   reading(Grammar, Words, Start, Options, Answer)
    *-> true
    ;   warn_of_unknown_words(Grammar, Words),
        fail
    ).

%!  each_in_time(+Options, :Goal) is nondet.
%
%   The option timeout(Seconds) bounds the search for each solution of Goal. The clock stands still
%   while the caller, who may be a person, has one.

each_in_time(Options, Goal) :-
    limit(timeout, Options, Seconds),
    (   Seconds =:= 0
    ->  call(Goal)
    ;   Limit = hpsgc(limit(timeout, Seconds, none)),
        setup_call_cleanup(alarm(Seconds, stop(Limit), Alarm, [install(false)]),
                           stoppable(Limit, timed(Alarm, Seconds, Goal)),
                           remove_alarm(Alarm))
    ).

timed(Alarm, Seconds, Goal) :-
    install_alarm(Alarm, Seconds),
    call_cleanup(Goal, IsLast = true),
    uninstall_alarm(Alarm),
    (   IsLast == true
    ->  true
    ;   (   true
        ;   install_alarm(Alarm, Seconds),
            fail
        )
    ).

:- multifile prolog:message//1.

prolog:message(hpsgc(no_grammar)) -->
    [ 'no grammar is loaded' ].
