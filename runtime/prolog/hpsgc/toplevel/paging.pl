:- module(hpsgc_paging,
          [ current/2,
            page/2,
            page_in_time/3,
            print_parts/3
          ]).
:- use_module(library(solution_sequences), [call_nth/2]).
:- use_module('../answers/residue', [source_text/2]).
:- use_module('../library/answers', [each_in_time/2, the_grammar/1]).
:- use_module('../library/entries', [print_nodes/3]).
:- use_module('../nodes/store', [begin_derivation/0]).
:- use_module(session, [is_terminal/0, session_options/2]).

:- meta_predicate
    page(0, 0),
    page_in_time(+, 0, 0).

/** <module> A command's answers, one after the other
*/

% With nobody to say "enough", a relation with endless answers must end somewhere.
most_unasked(100).

%!  current(-Grammar, -Options) is det.
%
%   What a command works on, and within which limits.

current(Grammar, Options) :-
    the_grammar(Grammar),
    session_options(Grammar, Options).

%!  page_in_time(+Options, :Goal, :Print) is semidet.
%
%   As page/2, for a Goal that builds nodes. The timeout bounds each of its solutions.

page_in_time(Options, Goal, Print) :-
    page(each_in_time(Options, ( begin_derivation, Goal )), Print).

%!  print_parts(+Grammar, +Source, +Parts) is det.
%
%   Prints where a declaration stands, and a matrix for each Caption-Node.

print_parts(Grammar, Source, Parts) :-
    source_text(Source, Heading),
    format("~w~n", [Heading]),
    print_nodes(Grammar, shown, Parts).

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
