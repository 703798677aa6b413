:- module(hpsgc_limits,
          [ limit/3,
            within_limits/2
          ]).
:- use_module(library(time), [alarm/4, install_alarm/1, remove_alarm/1]).

:- meta_predicate
    within_limits(+, 0).

/** <module> Limits on the work for one input

Passing a limit throws hpsgc(limit(Name, Value, Culprit)). Culprit is source(Kind, Name, Location)
or `none`.
*/

%!  limit(+Name, +Options, -Value) is det.
%
%   Value is that of the option Name(Value), or else the default.

limit(Name, Options, Value) :-
    Option =.. [Name, Given],
    (   memberchk(Option, Options)
    ->  Value = Given
    ;   default(Name, Value)
    ).

default(timeout, 0).
default(max_words, 500).
default(max_edges, 1_000_000).
default(max_chain, 100).
default(max_depth, 200).
default(max_answers, 100_000).
default(max_empties, 500).
default(max_steps, 10_000_000).

%!  within_limits(+Options, :Goal) is semidet.
%
%   As once/1, within the seconds of the `timeout` option, unless that is 0. Running out of memory
%   is a limit too.

within_limits(Options, Goal) :-
    limit(timeout, Options, Seconds),
    catch(in_time(Seconds, Goal), error(resource_error(_), _), out_of_memory).

in_time(Seconds, Goal) :-
    (   Seconds =:= 0
    ->  once(Goal)
    ;   Limit = hpsgc(limit(timeout, Seconds, none)),
        setup_call_cleanup(alarm(Seconds, throw(Limit), Alarm, [install(false)]),
                           ( install_alarm(Alarm), once(Goal) ),
                           remove_alarm(Alarm))
    ).

out_of_memory :-
    current_prolog_flag(stack_limit, Bytes),
    Megabytes is Bytes >> 20,
    throw(hpsgc(limit(max_memory, Megabytes, none))).
