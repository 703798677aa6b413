:- module(hpsgc_portable,
          [ with_bag/1,
            keep/1,
            take_kept/1,
            sparing_bags/1,
            factorized/3,
            own_predicate/2,
            defines/2,
            drop_spare_indexes/1,
            with_earlier_answers/4
          ]).
:- use_module(library(lists), [reverse/2]).
:- use_module(library(terms), [term_factorized/3]).

:- meta_predicate
    with_bag(0),
    sparing_bags(0).

/** <module> What internals.pl does, more slowly and by documented predicates alone
*/

%!  with_bag(:Goal) is semidet.
%
%   As once/1, with a bag for keep/1. A findall/3 within Goal has its own, while it lasts. To set up
%   and clean up after findall/3 takes longer than to find the edges of a word in a small grammar,
%   so one bag serves for all the words.

with_bag(Goal) :-
    (   nb_current(hpsgc_bag, Outer)
    ->  true
    ;   Outer = none
    ),
    b_setval(hpsgc_bag, bag([])),
    once(Goal),
    b_setval(hpsgc_bag, Outer).

%!  keep(+Term) is failure.
%
%   Puts a copy of Term in the bag.

keep(Term) :-
    b_getval(hpsgc_bag, Bag),
    arg(1, Bag, Earlier),
    nb_setarg(1, Bag, [Term]),
    arg(1, Bag, Cell),
    nb_linkarg(2, Cell, Earlier),
    fail.

%!  sparing_bags(:Goal) is semidet.
%
%   As once/1. Where the release allows it, a limit on inferences within Goal then does no harm to a
%   findall/3 around it. Goal must not use the bag of its caller.

sparing_bags(Goal) :-
    once(Goal).

%!  take_kept(-Terms) is det.
%
%   Terms were in the bag, in that order, and it is empty again.

take_kept(Terms) :-
    b_getval(hpsgc_bag, Bag),
    arg(1, Bag, Latest),
    nb_setarg(1, Bag, []),
    reverse(Latest, Terms).

%!  factorized(+Term, -Skeleton, -Equations) is det.
%
%   Skeleton is Term once each Variable = Part of Equations holds. Neither has a cycle, and a part
%   that Term shares is in them once. Term may be changed until backtracking.

factorized(Term, Skeleton, Equations) :-
    term_factorized(Term, Skeleton, Equations).

%!  own_predicate(+Module, -Predicate) is nondet.
%
%   Predicate, as Name/Arity, is of Module itself, and is neither imported nor inherited.

own_predicate(Module, Name/Arity) :-
    current_predicate(Name, Module:Head),
    predicate_property(Module:Head, implementation_module(Module)),
    functor(Head, Name, Arity).

%!  defines(+Module, +Predicate) is semidet.
%
%   Module has clauses for Predicate, which is Name/Arity.

defines(Module, Name/Arity) :-
    current_predicate(Module:Name/Arity),
    functor(Head, Name, Arity),
    predicate_property(Module:Head, implementation_module(Module)),
    predicate_property(Module:Head, number_of_clauses(Count)),
    Count > 0.

%!  drop_spare_indexes(+Head) is det.
%
%   Makes it safe to remove the clauses of a static predicate, which is otherwise unchanged. Since
%   9.3.19 its indexes are listed out of order. Removing a clause deletes them one by one and sorts
%   the list meanwhile, so that some are freed twice. A list of one is always in order.

drop_spare_indexes(_).

%!  with_earlier_answers(+Query, +Names0, -Expanded, -Names) is det.
%
%   Expanded is a Query of the toplevel with the value of each $Name, which a toplevel since 9.2.3
%   has put in by itself.

with_earlier_answers(Query, Names, Query, Names).
