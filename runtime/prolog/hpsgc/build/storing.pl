:- module(hpsgc_storing,
          [ write_stored/3
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2, maplist/3]).
:- use_module(library(lists), [append/2, append/3]).
:- use_module('../nodes/suspension', [drop_finished/1]).
:- use_module('../system/internals', [factorized/3]).

/** <module> Feature structures as clauses
*/

%!  write_stored(+Out, +Head, +Goal) is det.
%
%   Writes a clause that builds Head again, with its sharing, its cycles and its attributes, and
%   then runs Goal.

write_stored(Out, Head, Goal) :-
    \+ \+ ( stored_clause(Head, Goal, Plain, Body),
            write_clause(Out, Plain, Body) ).

stored_clause(Head, Goal, Plain, Body) :-
    term_attvars(Head-Goal, Before),
    maplist(drop_finished, Before),
    term_attvars(Head-Goal, Variables),
    maplist(get_attrs, Variables, Attributes),
    maplist(del_attrs, Variables),
    factorized(stored(Head, Attributes, Goal), stored(Plain, Factored, Last), Equations),
    (   Variables == []
    ->  Restoring = []
    ;   Restoring = [restore(Variables, Factored)]
    ),
    (   Last == true
    ->  Calls = []
    ;   Calls = [Last]
    ),
    append([Equations, Restoring, Calls], Body).

write_clause(Out, Head, Body) :-
    term_singletons(Head-Body, Singletons),
    maplist(unnamed, Singletons, Unnamed),
    term_variables(Singletons-Head-Body, Variables),
    append(Singletons, Shared, Variables),
    foldl(named, Shared, Named, 1, _),
    append(Named, Unnamed, Names),
    Options = [ quoted(true), variable_names(Names), spacing(next_argument), priority(999),
                module(system) ],
    write_term(Out, Head, Options),
    foldl(write_goal(Out, Options), Body, " :-", _),
    write(Out, '.\n').

unnamed(Variable, '_' = Variable).

named(Variable, Name = Variable, Number, Next) :-
    atom_concat('N', Number, Name),
    Next is Number + 1.

write_goal(Out, Options, Goal, Separator, ",") :-
    format(Out, "~w~n    ~W", [Separator, Goal, Options]).
