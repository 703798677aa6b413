:- module(hpsgc_closed_sets,
          [ empty_set/1,
            larger_set/3
          ]).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(lists), [select/3]).
:- use_module('../../precedence', [close_members/1, element/2, set_members/3]).
:- use_module('../nodes/store', [wake/0]).
:- use_module(waiting, [when/2]).

:- meta_predicate
    empty_set(:),
    larger_set(:, ?, ?).

/** <module> Sets whose members are all listed, such as a set-valued SUBCAT
*/

%!  empty_set(:Set) is semidet.

empty_set(Grammar:Set) :-
    has_just([], Grammar, Set).

%!  larger_set(:Set, ?Member, ?Rest) is nondet.
%
%   Set has Member and those of Rest, which lacks it. Waits until one of the sets is closed.

larger_set(Grammar:Set, Member, Rest) :-
    (   set_members(Set, Members, closed)
    ->  select(Member, Members, Others),
        has_just(Others, Grammar, Rest)
    ;   set_members(Rest, Others, closed)
    ->  has_just([Member|Others], Grammar, Set)
    ;   when(Grammar:(node(Set) = closed([]) ; node(Rest) = closed([])),
             larger_set(Set, Member, Rest))
    ).

has_just(Members, Grammar, Set) :-
    (   set_members(Set, Own, closed)
    ->  foldl(select, Members, Own, [])
    ;   Grammar:skeleton('$set', New),
        maplist(has(New), Members),
        close_members(New),
        Set = New
    ),
    wake.

has(Set, Member) :-
    element(Member, Set).
