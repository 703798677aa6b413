:- module(hpsgc_paging,
          [ page/2
          ]).
:- use_module(library(solution_sequences), [call_nth/2]).
:- use_module(session, [is_terminal/0]).

:- meta_predicate
    page(0, 0).

/** <module> Answers, one after the other
*/

% With nobody to say "enough", a relation with endless answers must end somewhere.
most_unasked(100).

%!  page(:Goal, :Print) is semidet.
%
%   Calls Print on each solution of Goal, and fails if there is none. On a terminal it asks before
%   each further one, once that has been found. It binds nothing.

page(Goal, Print) :-
    Shown = shown(false),
    \+ \+ ignore(( call_nth(Goal, Number),
                   (   is_wanted(Number)
                   ->  once(Print),
                       flush_output,
                       nb_setarg(1, Shown, true),
                       fail
                   ;   true
                   ) )),
    arg(1, Shown, true).

is_wanted(1) :-
    !.
is_wanted(Number) :-
    (   is_terminal
    ->  format("Another? [y/n] "),
        flush_output,
        get_single_char(Key),
        nl,
        memberchk(Key, `yY; \t`)
    ;   most_unasked(Most),
        Number > Most
    ->  format("~nThere are more than these ~d.~n", [Most]),
        fail
    ;   nl
    ).
