:- module(hpsgc_parsing,
          [ readings/3,
            print_readings/1,
            latest_words/2
          ]).
:- use_module(library(error), [must_be/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../library/answers', [sentence_reading/4]).
:- use_module('../library/structures', [answer_structure/2, fs_print/1]).
:- use_module('../system/limits', [within_limits/2]).
:- use_module('../text/sentences', [sentence_words/4]).
:- use_module(paging, [current/2, page/2]).

/** <module> Parsing at the toplevel
*/

:- dynamic latest_sentence/1.

%!  readings(+Sentence, +Options, -Readings) is det.
%
%   Readings are structures of library(hpsgc). Options add to those of the command line.

readings(Sentence, Own, Readings) :-
    must_be(ground, Sentence),
    current(Grammar, Given),
    retractall(latest_sentence(_)),
    assertz(latest_sentence(Sentence)),
    append(Own, Given, Options),
    within_limits(Options,
                  findall(Reading,
                          ( sentence_reading(Grammar, Sentence, Options, Answer),
                            answer_structure(Answer, Reading) ),
                          Readings)).

%!  print_readings(+Readings) is semidet.
%
%   Prints their number first, and fails if there are none.

print_readings(Readings) :-
    length(Readings, Count),
    (   Count =:= 1
    ->  format("1 reading~n~n")
    ;   format("~D readings~n~n", [Count])
    ),
    page(member(Each, Readings), fs_print(Each)).

%!  latest_words(+Grammar, -Words) is det.
%
%   Words are those of the sentence that readings/3 had last.
%
%   @error hpsgc(no_sentence)

latest_words(Grammar, Words) :-
    (   latest_sentence(Sentence)
    ->  current(Grammar, Options),
        within_limits(Options, sentence_words(Grammar, Sentence, Words, _))
    ;   throw(hpsgc(no_sentence))
    ).

:- multifile prolog:message//1.

prolog:message(hpsgc(no_sentence)) -->
    [ 'there is no chart yet; parse a sentence with rec first' ].
