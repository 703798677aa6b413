:- module(hpsgc_recursion,
          [ ends_by_itself/1,
            release/1
          ]).
:- use_module('../nodes/node_lists', [list_prefix/4]).
:- use_module('../nodes/store', [is_tentative/0, wake/0]).
:- use_module('../system/limits', [each_within_steps/3]).
:- use_module(stalling, [known_cells/3, with_stalls/4]).

/** <module> Recursive relations that are held back, though they would end

The compiler only sees an argument shrink if a clause passes on a part of it. It misses one that
another relation shortens, as in a permutation. Such a call is tried out instead.
*/

%!  ends_by_itself(+Constraint) is semidet.
%
%   Constraint is a call that is held back, has a complete list, and has finitely many solutions.

ends_by_itself(waiting(Done, recursion, Grammar, _, Call, _)) :-
    var(Done),
    \+ is_tentative,
    \+ \+ ( arg(_, Call, List), compound(List), list_prefix(Grammar, List, _, closed) ),
    \+ Grammar:concatenation(Call, _),
    known_cells(Grammar, Call, Cells),
    Most is 4 * Cells + 8,
    Outcome = outcome(ends),
    GiveUp = nb_setarg(1, Outcome, endless),
    \+ ( Done = done,
         each_within_steps(20_000, with_stalls(Most, GiveUp, ( Grammar:Call, wake ), _), Ending),
         ( Ending == gave_up ; known_cells(Grammar, Call, Grown), Grown > Most ) ),
    arg(1, Outcome, ends).

%!  release(+Constraint) is nondet.

release(waiting(done, recursion, Grammar, _, Call, _)) :-
    call(Grammar:Call),
    wake.
