:- module(hpsgc_show_captions,
          [ result_summary/2,           % +Result, -String
            reading_captions/2          % +Result, -Pairs
          ]).
:- use_module(library(apply), [foldl/5]).

/** <module> The headings that the formats have in common
*/

%!  result_summary(+Result, -Summary:string) is det.
%
%   Summary counts the readings, and says whether the search was cut short.

result_summary(result(Command, _, Readings, Outcome, _), Summary) :-
    noun(Command, Noun, _),
    length(Readings, Count),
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

%!  reading_captions(+Result, -Pairs) is det.
%
%   Pairs has Caption-Reading for each reading. An only reading needs no
%   caption, and has `none`.

reading_captions(result(_, _, [Reading], _, _), Pairs) :-
    !,
    Pairs = [none-Reading].
reading_captions(result(Command, _, Readings, _, _), Pairs) :-
    noun(Command, _, Noun),
    length(Readings, Count),
    foldl(caption(Noun, Count), Readings, Pairs, 1, _).

caption(Noun, Count, Reading, Caption-Reading, Index, Next) :-
    format(string(Caption), "~w ~d of ~d", [Noun, Index, Count]),
    Next is Index + 1.
