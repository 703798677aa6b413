:- module(test_bounds, []).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(plunit)).
:- use_module('../../runtime/prolog/hpsgc/system/internals', [keep/1, take_kept/1, with_bag/1]).
:- use_module('../../runtime/prolog/hpsgc/system/limits', [within_limits/2, within_steps/3]).
:- use_module('../../runtime/prolog/hpsgc/why/bounds', [bounded_findall/4]).

/** <module> A bounded search is sound wherever its limit falls
*/

nested(Number) :-
    member(Number, [1, 2, 3]),
    findall(Inner, ( member(Inner, [c, d]), findall(e, true, _) ), _).

:- begin_tests(bounds).

test(no_limit_loses_an_answer_inside_or_around_it) :-
    forall(between(1, 200, Limit),
           ( findall(Found, ( Found = before ; bounded_findall(Limit, Each, nested(Each), Found) ),
                     [before, Own]),
             append(Own, _, [1, 2, 3]) )).

test(a_chart_keeps_its_edges_when_a_trial_gives_up) :-
    forall(between(1, 200, Limit),
           with_bag(( \+ keep(before),
                      within_steps(Limit, forall(nested(_), true), _),
                      \+ keep(after),
                      take_kept([before, after]) ))).

test(a_timeout_leaves_no_limit_on_steps_behind) :-
    catch(within_limits([timeout(0.02)], within_steps(1000, sleep(60), _)), Exception, true),
    Exception = hpsgc(limit(timeout, _, _)),
    forall(between(1, 5000, _), nested(1)).

:- end_tests(bounds).
