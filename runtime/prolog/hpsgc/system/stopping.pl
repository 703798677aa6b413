:- module(hpsgc_stopping,
          [ stop/1,
            stoppable/2,
            lift_stop/1,
            pause_stop/0,
            resume_stop/0,
            is_stop/1
          ]).

:- meta_predicate
    stoppable(+, 0).

/** <module> Exceptions that no goal can swallow

A timeout or Ctrl-C comes once, and at any point, so some catch/3 is likely to be in its way. Here
it is thrown again at each call, until it has left the work that it is meant to end.
*/

%!  stop(+Ball) is det.
%
%   Throws Ball, now and after each catch/3 that takes it, until lift_stop/1.

stop(Ball) :-
    nb_setval(hpsgc_stop, stop(Ball)),
    insist.

insist :-
    (   nb_current(hpsgc_stop, stop(Ball))
    ->  thread_self(Thread),
        sig_atomic(( thread_signal(Thread, insist), throw(Ball) ))
    ;   true
    ).

%!  stoppable(+Pattern, :Goal) is nondet.
%
%   As call/1. A stop that Pattern subsumes is an ordinary exception once it has left Goal.

stoppable(Pattern, Goal) :-
    % A toplevel reports a ball that nothing catches before any cleanup, and would be stopped too.
    catch(call_cleanup(Goal, lift_stop(Pattern)), Pattern, throw(Pattern)).

%!  lift_stop(+Pattern) is det.
%
%   Ends the stop that is under way, if Pattern subsumes it. Only a cleanup handler gets to call it.

lift_stop(Pattern) :-
    (   nb_current(hpsgc_stop, stop(Ball)),
        subsumes_term(Pattern, Ball)
    ->  nb_setval(hpsgc_stop, none)
    ;   true
    ).

%!  pause_stop is det.
%!  resume_stop is det.
%
%   For two cleanup handlers, between which a catch/3 has to put something back.

pause_stop :-
    ( nb_current(hpsgc_stop, stop(Ball)) -> nb_setval(hpsgc_stop, paused(Ball)) ; true ).

resume_stop :-
    (   nb_current(hpsgc_stop, paused(Ball))
    ->  nb_setval(hpsgc_stop, stop(Ball)),
        thread_self(Thread),
        thread_signal(Thread, insist)
    ;   true
    ).

%!  is_stop(@Ball) is semidet.
%
%   Ball tells of a limit or of Ctrl-C, whether the runtime or Prolog itself has thrown it.

is_stop(Ball) :-
    stop_pattern(Pattern),
    subsumes_term(Pattern, Ball),
    !.

stop_pattern(hpsgc(limit(_, _, _))).
stop_pattern(hpsgc(too_nested(_))).
stop_pattern(hpsgc(interrupted)).
stop_pattern(hpsgc(too_deep(_))).
stop_pattern(inference_limit_exceeded).
stop_pattern(error(resource_error(_), _)).
