:- module(hpsgc_show_captions,
          [ result_summary/2,           % +Result, -String
            captioned_reading/3,        % +Result, -Caption, -Reading
            reading_count/2,            % +Readings, -Count
            reading_in/2                % +Readings, -Reading
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(solution_sequences), [call_nth/2]).

/** <module> The headings that the formats have in common
*/

%!  result_summary(+Result, -Summary:string) is det.
%
%   Summary counts the readings, and says whether the search was cut short.

result_summary(result(Command, _, Readings, Outcome, _), Summary) :-
    noun(Command, Noun, _),
    reading_count(Readings, Count),
    (   Count =:= 1
    ->  Plural = ''
    ;   Plural = s
    ),
    remark(Outcome, Remark),
    format(string(Summary), "~d ~w~w~w", [Count, Noun, Plural, Remark]).

remark(complete, '').
remark(limit(_), ', stopped at a limit').
remark(error(_), ', stopped by an error').

noun(parse, reading, 'Reading').
noun(query, answer, 'Answer').

%!  captioned_reading(+Result, -Caption, -Reading) is nondet.
%
%   An only reading needs no caption, and has `none`.

captioned_reading(result(Command, _, Readings, _, _), Caption, Reading) :-
    noun(Command, _, Noun),
    reading_count(Readings, Count),
    call_nth(reading_in(Readings, Whole), Index),
    ( Whole = with(_, Reading) -> true ; Reading = Whole ),
    (   Count =:= 1
    ->  Caption = none
    ;   format(string(Caption), "~w ~d of ~d", [Noun, Index, Count])
    ).

%!  reading_count(+Readings, -Count) is det.
%!  reading_in(+Readings, -Reading) is nondet.

reading_count(Readings, Count) :-
    ( Readings = many(Count, _) -> true ; length(Readings, Count) ).

reading_in(Readings, Reading) :-
    ( Readings = many(_, Generator) -> call(Generator, Reading) ; member(Reading, Readings) ).
