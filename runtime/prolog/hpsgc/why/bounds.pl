:- module(hpsgc_why_bounds,
          [ bounded_findall/4
          ]).
:- use_module('../system/limits', [within_steps/3]).

:- meta_predicate
    bounded_findall(+, ?, 0, -).

/** <module> Searches that are bounded in inferences, so that no answer depends on the machine
*/

%!  bounded_findall(+Inferences, ?Template, :Goal, -Found) is det.
%
%   As findall/3, but keeps what it has once Goal has taken so many Inferences or raised an error.
%   Past an overlooked fault, a grammar's goals may meet what they were never written for.

bounded_findall(Inferences, Template, Goal, Found) :-
    duplicate_term(last([none]), Last),
    arg(1, Last, Answers),
    catch(within_steps(Inferences, \+ ( call(Goal), \+ keep(Last, Template) ), _), Exception,
          give_up(Exception)),
    arg(2, Answers, Found).

% The limit may fall between any two of these goals.
keep(Last, Template) :-
    arg(1, Last, Cell),
    nb_setarg(2, Cell, [Template]),
    arg(2, Cell, Next),
    nb_linkarg(1, Last, Next).

give_up(Exception) :-
    (   ( Exception = error(_, _) ; Exception = hpsgc(Message), Message \= limit(timeout, _, _) )
    ->  true
    ;   throw(Exception)
    ).
