:- module(hpsgc_store,
          [ begin_derivation/0,
            in_derivation/0,
            later/1,
            wake/0,
            take_woken/1,
            remember/1,
            take_over/1,
            remembered/1,
            set_remembered/1,
            live_constraints/1,
            is_live/1,
            set_mode/1,
            begin_probe/0,
            is_tentative/0,
            is_proving/0,
            is_patient/0,
            may_hold/1,
            due/4,
            claim/3
          ]).
:- use_module(library(lists), [append/3]).
:- use_module('../system/limits', [each_within_steps/3]).

:- meta_predicate
    may_hold(0).

/** <module> The state of one derivation

Unification hooks have no arguments to hand anything back through, so three backtrackable,
thread-local variables do it for them:

  - the goals that unifications have woken. They run only once a unification is complete, since a
    goal that sees half of one may recurse where the other half would have failed.
  - the constraints that wait. They hang on variables too, but a mother need not reach those.
  - the mode, which is one of these:

| Mode        | A type's constraints   | A recursion that nothing bounds |
| `parsing`   | run at once            | runs                            |
| `patient`   | run at once            | waits                           |
| `deferring` | are left to the proof  | runs                            |
| `proving`   | are left to the proof  | waits                           |

Two more are tentative: what fails in them must fail whatever else comes to be known. `probing` is
like `parsing`, and `trying` runs neither constraints nor woken goals.
*/

:- multifile user:exception/3.

user:exception(undefined_global_variable, Name, retry) :-
    initial_value(Name, _),
    initialize.

initialize :-
    forall(initial_value(Name, Value), nb_setval(Name, Value)).

initial_value(hpsgc_woken, []).
initial_value(hpsgc_remembered, []).
initial_value(hpsgc_mode, none).
initial_value(hpsgc_meter, none).  % For stalling.pl.

%!  begin_derivation is det.
%
%   Starts afresh, until backtracking brings back the state before.

begin_derivation :-
    % A variable that had no value before would have none again after backtracking.
    (   nb_current(hpsgc_mode, _)
    ->  true
    ;   initialize
    ),
    b_setval(hpsgc_woken, []),
    b_setval(hpsgc_remembered, []),
    b_setval(hpsgc_mode, parsing).

%!  in_derivation is semidet.

in_derivation :-
    \+ b_getval(hpsgc_mode, none).

%!  later(+Goal) is det.
%
%   Has the next wake/0 run Goal, which must be module-qualified.

later(Goal) :-
    b_getval(hpsgc_woken, Goals),
    b_setval(hpsgc_woken, [Goal|Goals]).

%!  wake is nondet.
%
%   Runs the goals that were put off, the earliest first.

wake :-
    b_getval(hpsgc_woken, Goals),
    (   Goals == []
    ->  true
    ;   b_getval(hpsgc_mode, trying)
    ->  true
    ;   b_setval(hpsgc_woken, []),
        run_in_reverse(Goals),
        wake
    ).

run_in_reverse([]).
run_in_reverse([Goal|Earlier]) :-
    run_in_reverse(Earlier),
    call(Goal).

%!  take_woken(-Goals) is det.
%
%   Goals, the latest first, were put off and are now the caller's to run.

take_woken(Goals) :-
    b_getval(hpsgc_woken, Goals),
    b_setval(hpsgc_woken, []).

%!  remember(+Constraint) is det.
%
%   Constraint is one of these, where Done is bound once it needs no more attention:
%
%     - waiting(Done, Demand, Grammar, Condition, Then, Else)
%     - finally(Done, Goal)
%     - inequation(Done, Node, Other)
%     - unproved(Done, Node)
%     - cuts(Done, Cuts), in a packed edge
%     - barred(done, Places), in a packed edge of an open world

remember(Constraint) :-
    b_getval(hpsgc_remembered, Constraints),
    b_setval(hpsgc_remembered, [Constraint|Constraints]).

%!  take_over(+Constraints) is det.
%
%   Remembers the constraints of a stored structure that has become a part of this derivation.

take_over([]) :- !.
take_over(Constraints) :-
    b_getval(hpsgc_remembered, Earlier),
    append(Constraints, Earlier, All),
    b_setval(hpsgc_remembered, All).

%!  remembered(-Constraints) is det.
%!  set_remembered(+Constraints) is det.
%
%   The latest comes first.

remembered(Constraints) :-
    b_getval(hpsgc_remembered, Constraints).

set_remembered(Constraints) :-
    b_setval(hpsgc_remembered, Constraints).

%!  live_constraints(-Constraints) is det.
%
%   The remembered constraints that are not done.

live_constraints(Live) :-
    b_getval(hpsgc_remembered, Constraints),
    (   Constraints == []
    ->  Live = []
    ;   live(Constraints, Live)
    ).

live([], []).
live([Constraint|Constraints], Live0) :-
    arg(1, Constraint, Done),
    (   var(Done)
    ->  Live0 = [Constraint|Live]
    ;   Live0 = Live
    ),
    live(Constraints, Live).

%!  is_live(+Constraint) is semidet.

is_live(Constraint) :-
    arg(1, Constraint, Done),
    var(Done).

%!  set_mode(+Mode) is det.

set_mode(Mode) :-
    b_setval(hpsgc_mode, Mode).

%!  begin_probe is det.
%
%   As begin_derivation/0, for work on nodes that stand for all that are more specific.

begin_probe :-
    begin_derivation,
    set_mode(probing).

%!  is_tentative is semidet.

is_tentative :-
    b_getval(hpsgc_mode, Mode),
    memberchk(Mode, [probing, trying]).

%!  is_proving is semidet.
%!  is_patient is semidet.

is_proving :-
    b_getval(hpsgc_mode, proving).

is_patient :-
    b_getval(hpsgc_mode, Mode),
    ( Mode == proving -> true ; Mode == patient ).

%!  may_hold(:Goal) is semidet.
%
%   Fails only if Goal soon fails by itself, and binds nothing. Goal runs before the goals that
%   would have made it end or kept it from an error, so both get the benefit of the doubt.

may_hold(Goal) :-
    most_steps_to_try(Steps),
    % No findall/3 runs in this mode, so it needs no guard for their bags.
    \+ \+ ( set_mode(trying),
            catch(each_within_steps(Steps, Goal, _), error(_, _), true) ).

most_steps_to_try(1000).

%!  due(+Node, +Flag, +Flags, -Due) is det.
%
%   Due is `true` if the caller is now to run the constraints that Flag stands for on Node.

due(Node, Flag, Flags, Due) :-
    arg(2, Node, Checks),
    functor(Checks, checks, Flags),
    arg(Flag, Checks, Done),
    (   nonvar(Done)
    ->  Due = false
    ;   b_getval(hpsgc_mode, Mode),
        ( Mode == parsing ; Mode == patient ; Mode == probing )
    ->  Done = done,
        Due = true
    ;   remember(unproved(_, Node)),
        Due = false
    ).

%!  claim(+Node, +Flag, +Flags) is semidet.
%
%   Sets the flag, unless it is set.

claim(Node, Flag, Flags) :-
    arg(2, Node, Checks),
    functor(Checks, checks, Flags),
    arg(Flag, Checks, Done),
    var(Done),
    Done = done.
