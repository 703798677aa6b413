:- module(hpsgc_suspension,
          [ suspend/3,
            stir/1,
            drop_finished/1
          ]).
:- use_module(library(apply), [include/3]).
:- use_module(store, [later/1]).

/** <module> Goals that hang on variables

The attribute is a list of Done-Goal. Goal is woken whenever the variable changes, until Done is
bound. A woken goal that still has to wait suspends itself again.
*/

%!  suspend(+Variable, +Done, +Goal) is det.
%
%   Goal must be module-qualified. It hangs on a variable once, however often it is suspended.

suspend(Variable, Done, Goal) :-
    (   get_attr(Variable, hpsgc_suspension, Sleepers)
    ->  (   has_sleeper(Sleepers, Done)
        ->  true
        ;   put_attr(Variable, hpsgc_suspension, [Done-Goal|Sleepers])
        )
    ;   put_attr(Variable, hpsgc_suspension, [Done-Goal])
    ).

has_sleeper([Other-_|Sleepers], Done) :-
    (   Other == Done
    ->  true
    ;   has_sleeper(Sleepers, Done)
    ).

%!  stir(+Variable) is det.
%
%   Wakes the goals of a variable that has changed without being bound.

stir(Variable) :-
    (   get_attr(Variable, hpsgc_suspension, Sleepers)
    ->  rouse(Sleepers)
    ;   true
    ).

attr_unify_hook(Sleepers, _) :-
    rouse(Sleepers).

rouse([]).
rouse([Done-Goal|Earlier]) :-
    rouse(Earlier),
    (   var(Done)
    ->  later(Goal)
    ;   true
    ).

attribute_goals(_) --> [].

%!  drop_finished(+Variable) is det.
%
%   Forgets the goals that are done, and with them the nodes that only they hold on to.

drop_finished(Variable) :-
    (   get_attr(Variable, hpsgc_suspension, Sleepers0)
    ->  include(is_asleep, Sleepers0, Sleepers),
        (   Sleepers == []
        ->  del_attr(Variable, hpsgc_suspension)
        ;   put_attr(Variable, hpsgc_suspension, Sleepers)
        )
    ;   true
    ).

is_asleep(Done-_) :-
    var(Done).
