:- module(hpsgc_replacing,
          [ with_replaced/3,
            with_wrappers/3,
            remove_predicate/1,
            as_program/1
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(internals, [defines/2, drop_spare_indexes/1]).

:- meta_predicate
    with_replaced(+, +, 0),
    with_wrappers(+, +, 0),
    as_program(0).

/** <module> A program's predicates, replaced for a while

This does without wrap_predicate/4, after which SWI-Prolog 9.0 may free memory twice.
*/

%!  with_replaced(+Grammar, +Definitions, :Goal) is semidet.
%
%   As once/1, while each Name/Arity-Clauses of Definitions holds in the module Grammar.

with_replaced(Grammar, Definitions, Goal) :-
    maplist(original(Grammar), Definitions, Originals),
    setup_call_cleanup(as_program(maplist(define(Grammar), Definitions)),
                       once(Goal),
                       as_program(maplist(define(Grammar), Originals))).

original(Grammar, Name/Arity-_, Name/Arity-Clauses) :-
    functor(Head, Name, Arity),
    findall(( Head :- Body ), clause(Grammar:Head, Body), Clauses).

define(Grammar, Name/Arity-Clauses) :-
    functor(Head, Name, Arity),
    (   predicate_property(Grammar:Head, dynamic)
    ->  retractall(Grammar:Head)
    ;   remove_predicate(Grammar:Name/Arity),
        dynamic(Grammar:Name/Arity)
    ),
    forall(member(Clause, Clauses), assertz(Grammar:Clause)),
    (   Clauses == []
    ->  true
    ;   compile_predicates([Grammar:Name/Arity])
    ).

%!  remove_predicate(+Predicate) is det.
%
%   As abolish/1, for a Module:Name/Arity that is static or dynamic.

remove_predicate(Module:Name/Arity) :-
    functor(Head, Name, Arity),
    (   predicate_property(Module:Head, dynamic)
    ->  retractall(Module:Head)
    ;   defines(Module, Name/Arity)
    ->  drop_spare_indexes(Module:Head)
    ;   true
    ),
    abolish(Module:Name/Arity).

%!  with_wrappers(+Grammar, +Wrappers, :Goal) is semidet.
%
%   As once/1, while each wrapper(Head, Wrapped, Body) has Body run in place of Head. Body is
%   module-qualified, and may call Wrapped for the original.

with_wrappers(Grammar, Wrappers, Goal) :-
    maplist(wrapping(Grammar), Wrappers, Groups),
    append(Groups, Definitions),
    with_replaced(Grammar, Definitions, Goal).

wrapping(Grammar, wrapper(Head, Grammar:Inner, Body),
         [Name/Arity-[( Head :- Body )], InnerName/Arity-Clauses]) :-
    Head =.. [Name|Arguments],
    length(Arguments, Arity),
    atom_concat('wrapped ', Name, InnerName),
    Inner =.. [InnerName|Arguments],
    findall(( Inner :- Original ), clause(Grammar:Head, Original), Clauses).

%!  as_program(:Goal) is semidet.
%
%   As once/1, with the flags under which a program's clauses are to be compiled.

as_program(Goal) :-
    with_flag(optimise, true, with_flag(optimise_unify, false, Goal)).

with_flag(Flag, Value, Goal) :-
    current_prolog_flag(Flag, Before),
    setup_call_cleanup(set_prolog_flag(Flag, Value), once(Goal), set_prolog_flag(Flag, Before)).
