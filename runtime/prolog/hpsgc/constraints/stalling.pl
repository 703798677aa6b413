:- module(hpsgc_stalling,
          [ with_stalls/4,
            note_call/1,
            known_cells/3
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [selectchk/3]).
:- use_module('../nodes/node_lists', [list_prefix/4]).

:- meta_predicate
    with_stalls(+, 0, 0, -).

/** <module> A bound on the recursion of delayed goals

Delayed goals can wake each other without end, as when daughters are collected whose words may be
empty. That would keep a proof within one step for ever. A call of such a goal *stalls* if less is
not known of its lists than at the last call of the same relation.
*/

%!  with_stalls(+Most, :OnExcess, :Goal, -Count) is nondet.
%
%   The solutions of Goal in which at Most so many calls stall. OnExcess is called for each branch
%   that is given up, so Goal must not take failure for falsehood.

with_stalls(Most, OnExcess, Goal, Count) :-
    b_getval(hpsgc_meter, Outer),
    b_setval(hpsgc_meter, meter(0, [], Most, OnExcess)),
    call(Goal),
    b_getval(hpsgc_meter, meter(Count, _, _, _)),
    b_setval(hpsgc_meter, Outer).

%!  note_call(+Goal) is semidet.
%
%   The delayed Goal is about to run.

note_call(Goal) :-
    b_getval(hpsgc_meter, Meter),
    (   Meter == none
    ->  true
    ;   count_call(Goal, Meter)
    ).

count_call(Grammar:Goal, meter(Before, Lengths0, Most, OnExcess)) :-
    functor(Goal, Name, _),
    known_cells(Grammar, Goal, Length),
    (   selectchk(Name-Last, Lengths0, Lengths)
    ->  ( Length >= Last, Length + Last > 0 -> Count is Before + 1 ; Count = Before )
    ;   Lengths-Count = Lengths0-Before
    ),
    (   Count =< Most
    ->  b_setval(hpsgc_meter, meter(Count, [Name-Length|Lengths], Most, OnExcess))
    ;   call(OnExcess),
        fail
    ).

%!  known_cells(+Grammar, +Goal, -Count) is det.
%
%   How much is known of the lists among the arguments. The end of a list counts too, so only a goal
%   without lists has none.

known_cells(Grammar, Goal, Count) :-
    Goal =.. [_|Arguments],
    foldl(add_cells(Grammar), Arguments, 0, Count).

add_cells(Grammar, Node, Length0, Length) :-
    (   compound(Node),
        list_prefix(Grammar, Node, Members, End),
        ( Members \== [] ; End == closed )
    ->  length(Members, Cells),
        Length is Length0 + Cells + 1
    ;   Length = Length0
    ).
