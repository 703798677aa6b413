% Saves the runtime as the state that the program hpsgc starts from. The argument is its file.

:- set_prolog_flag(encoding, utf8).
:- set_prolog_flag(optimise_unify, false).
:- use_module(prolog/hpsgc/host, []).

save_state :-
    current_prolog_flag(argv, [File]),
    qsave_program(File, [autoload(false), class(development), goal(true), toplevel(prolog)]).
