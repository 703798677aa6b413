:- module(test_bounds, []).
:- use_module(library(plunit)).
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

:- end_tests(bounds).
