:- module(hpsgc_limits,
          [ limit/3,
            within_limits/2,
            each_within_steps/3,
            within_steps/3
          ]).
:- use_module(library(time), [alarm_at/4]).
:- use_module(internals, [sparing_bags/1]).
:- use_module(stopping, [lift_stop/1, pause_stop/0, resume_stop/0, stop/1]).

:- meta_predicate
    within_limits(+, 0),
    within_steps(+, 0, -),
    each_within_steps(+, 0, -).

/** <module> Limits on the work for one input

Passing a limit throws hpsgc(limit(Name, Value, Culprit)). Culprit is source(Kind, Name, Location)
or `none`. A grammar's own Prolog cannot catch that: see catching.pl and stopping.pl.
*/

%!  limit(+Name, +Options, -Value) is det.
%
%   Value is that of the option Name(Value), or else the default.

limit(Name, Options, Value) :-
    functor(Option, Name, 1),
    (   memberchk(Option, Options)
    ->  arg(1, Option, Value)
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
    catch(in_time(Seconds, Goal), Ball, pass_on(Ball)).

in_time(Seconds, Goal) :-
    (   Seconds =:= 0
    ->  once(Goal)
    ;   get_time(Now),
        End is Now + Seconds,
        (   nb_current(hpsgc_deadline, Outer)
        ->  true
        ;   Outer = none
        ),
        setup_call_cleanup(set_deadline(deadline(End, Seconds)), once(Goal), end_deadline(Outer))
    ).

end_deadline(Outer) :-
    lift_stop(hpsgc(limit(timeout, _, _))),
    set_deadline(Outer).

% Setting an alarm takes longer than parsing a short sentence. So one that is due soon enough is
% left to ring, and is then set again for whichever deadline holds by that time.
set_deadline(Deadline) :-
    nb_setval(hpsgc_deadline, Deadline),
    (   Deadline = deadline(End, _),
        \+ ( nb_current(hpsgc_alarm, at(Time)), Time =< End )
    ->  nb_setval(hpsgc_alarm, at(End)),
        alarm_at(End, ring, _, [remove(true)])
    ;   true
    ).

ring :-
    nb_setval(hpsgc_alarm, none),
    nb_getval(hpsgc_deadline, Deadline),
    get_time(Now),
    (   Deadline = deadline(End, Seconds),
        Now >= End
    ->  stop(hpsgc(limit(timeout, Seconds, none)))
    ;   set_deadline(Deadline)
    ).

pass_on(Ball) :-
    \+ subsumes_term(error(resource_error(_), _), Ball),
    !,
    throw(Ball).
pass_on(_) :-
    current_prolog_flag(stack_limit, Bytes),
    Megabytes is Bytes >> 20,
    throw(hpsgc(limit(max_memory, Megabytes, none))).

%!  within_steps(+Steps, :Goal, -Ending) is semidet.
%!  each_within_steps(+Steps, :Goal, -Ending) is nondet.
%
%   Ending is `solved` for each solution that takes Goal at most so many Steps. It is `gave_up`,
%   with nothing bound, if the next takes more.

within_steps(Steps, Goal, Ending) :-
    sparing_bags(each_within_steps(Steps, Goal, Ending)).

each_within_steps(Steps, Goal, Ending) :-
    % A timeout that insisted would keep Prolog from lifting the limit.
    call_cleanup(call_with_inference_limit(call_cleanup(Goal, pause_stop), Steps, Result),
                 resume_stop),
    (   Result == inference_limit_exceeded
    ->  Ending = gave_up
    ;   Ending = solved
    ).
