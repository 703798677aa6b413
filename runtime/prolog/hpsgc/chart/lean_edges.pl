:- module(hpsgc_lean_edges,
          [ is_lean/1,
            lean_seeds/4,
            lean_mothers/4,
            stands_for/4
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [reverse/2]).
:- use_module('../nodes/store', [set_remembered/1]).
:- use_module('../nodes/subsumption', [plainly_subsumes/3]).
:- use_module(look_up, [lean_entries/3]).
:- use_module(quick_check, [summary/3]).
:- use_module(steps, [longer_entry/4, step/9]).

/** <module> The packed edges of an open world

Nothing waits there, so the program cuts an edge in place, and the quick check's summary stands
where the constraints would. No way is exact: each tree is built again from whole signs. Results are
as in forest.pl.
*/

%!  is_lean(+Chart) is semidet.

is_lean(chart(Grammar, _, _, _, _)) :-
    Grammar:setting(world, open).

%!  lean_seeds(+Chart, +Word, +Start, -Results) is det.
%
%   The origin of each is enough to look the whole entry up again.

lean_seeds(Chart, Word, Start, Results) :-
    Next is Start + 1,
    findall(Joined-End, longer_entry(Chart, Start, Joined, End), Longer),
    arg(1, Chart, Grammar),
    foldl(add_entries(Grammar), [Word-Next|Longer], Results, []).

add_entries(Grammar, Word-End, Results0, Results) :-
    lean_entries(Grammar, Word, Entries),
    foldl(add_entry(Word, End), Entries, Results0, Results).

add_entry(Word, End, Derivation-Lean,
          [result(Lean, way(word(Word, Derivation), [], End, false))|Results], Results).

%!  lean_mothers(+Chart, +Start, +Edge, -Results) is det.

lean_mothers(Chart, Start, edge(Daughter, Middle, Own, Number), Results) :-
    arg(1, Chart, Grammar),
    findall(result(Mother-Summary, way(rule(Rule), Daughters, End, false)),
            ( set_remembered(Own),
              step(Chart, Start, Daughter, Middle, Number, Rule, Mother, End, Backwards),
              reverse(Backwards, Daughters),
              Grammar:restrict(Mother),
              summary(Grammar, Mother, Summary) ),
            Results).

%!  stands_for(+Grammar, +Edge, +Node, +Daughters) is semidet.
%
%   Edge is at least as general as Node, and Node's Daughters cannot have been made from it.

stands_for(Grammar, edge(General, _, _, Number), Node, Daughters) :-
    \+ ( Daughters = [Only], Only >= Number ),
    plainly_subsumes(Grammar, General, Node).
