:- module(hpsgc_bag,
          [ with_bag/1,
            keep/1,
            take_kept/1
          ]).

:- meta_predicate
    with_bag(0).

/** <module> findall/3 in pieces

To set up and clean up after findall/3 takes longer than to find the edges of a word in a small
grammar. Here one bag serves for all the words, by the steps that findnsols/4 is made of.
*/

%!  with_bag(:Goal) is semidet.
%
%   As once/1, with a bag for keep/1. A findall/3 within Goal has its own, while it lasts.

with_bag(Goal) :-
    setup_call_cleanup('$new_findall_bag', once(Goal), '$destroy_findall_bag').

%!  keep(+Term) is failure.
%
%   Puts a copy of Term in the bag.

keep(Term) :-
    '$add_findall_bag'(Term).

%!  take_kept(-Terms) is det.
%
%   Terms were in the bag, in that order, and it is empty again.

take_kept(Terms) :-
    '$collect_findall_bag'(Terms, []),
    (   '$suspend_findall_bag',
        fail
    ;   true
    ).
