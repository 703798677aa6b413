:- module(hpsgc_catching,
          [ catch_with_backtrace/3,
            on_exception/3,
            call_cleanup/2,
            call_cleanup/3,
            setup_call_cleanup/3,
            setup_call_catcher_cleanup/4,
            sig_atomic/1
          ]).
:- use_module(limits, [within_steps/3]).
:- use_module(stopping, [is_stop/1]).

/** <module> catch/3 and its kin, as a grammar's own Prolog sees them

They are Prolog's, except that they neither swallow a limit nor hold it back. catch/3 itself
cannot be exported, so own_prolog.pl imports it into each grammar's module.
*/

:- set_module(base(system)).
:- redefine_system_predicate(catch(_, _, _)).

:- meta_predicate
    catch(0, ?, 0),
    catch_with_backtrace(0, ?, 0),
    on_exception(?, 0, 0),
    call_cleanup(0, 0),
    call_cleanup(0, ?, 0),
    setup_call_cleanup(0, 0, 0),
    setup_call_catcher_cleanup(0, 0, ?, 0),
    sig_atomic(0).

%!  catch(:Goal, ?Catcher, :Recovery) is nondet.
%!  catch_with_backtrace(:Goal, ?Catcher, :Recovery) is nondet.
%!  on_exception(?Catcher, :Goal, :Recovery) is nondet.

catch(Goal, Catcher, Recovery) :-
    on_exception(Catcher, Goal, Recovery).

catch_with_backtrace(Goal, Catcher, Recovery) :-
    on_exception(Catcher, Goal, Recovery).

% A plain call of catch/3 here could reach either, by the order in which a saved state is loaded.
on_exception(Catcher, Goal, Recovery) :-
    system:catch(Goal, Ball, hpsgc_catching:recover(Ball, Catcher, Recovery)).

recover(Ball, Catcher, Recovery) :-
    (   \+ is_stop(Ball),
        Ball = Catcher
    ->  call(Recovery)
    ;   throw(Ball)
    ).

%!  call_cleanup(:Goal, :Cleanup) is nondet.
%!  call_cleanup(:Goal, ?Catcher, :Cleanup) is nondet.
%!  setup_call_cleanup(:Setup, :Goal, :Cleanup) is nondet.
%!  setup_call_catcher_cleanup(:Setup, :Goal, ?Catcher, :Cleanup) is nondet.
%
%   Prolog lets no alarm ring during Cleanup, so that has a limit on its steps instead.

call_cleanup(Goal, Cleanup) :-
    setup_call_catcher_cleanup(true, Goal, _, Cleanup).

call_cleanup(Goal, Catcher, Cleanup) :-
    setup_call_catcher_cleanup(true, Goal, Catcher, Cleanup).

setup_call_cleanup(Setup, Goal, Cleanup) :-
    setup_call_catcher_cleanup(Setup, Goal, _, Cleanup).

setup_call_catcher_cleanup(Setup, Goal, Catcher, Cleanup) :-
    once(Setup),
    system:setup_call_catcher_cleanup(true, Goal, Catcher, hpsgc_catching:clean_up(Cleanup)).

clean_up(Cleanup) :-
    Steps = 10_000_000,
    within_steps(Steps, Cleanup, Ending),
    (   Ending == gave_up
    ->  throw(hpsgc(limit(cleanup, Steps, none)))
    ;   true
    ).

%!  sig_atomic(:Goal) is semidet.

sig_atomic(Goal) :-
    once(Goal).

:- multifile prolog:message//1.

prolog:message(hpsgc(limit(cleanup, Steps, _))) -->
    [ 'a cleanup goal in the grammar''s Prolog takes more than ~D steps, the limit for one'-
      [Steps] ].
