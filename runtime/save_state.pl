% Saves the runtime as the state that the program hpsgc starts from. The argument is its file.

:- set_prolog_flag(encoding, utf8).
% Since 9.1.19, `swipl -O` also loads library(apply_macros), whose expansions break the build.
:- set_prolog_flag(optimise, true).
:- set_prolog_flag(optimise_unify, false).
:- use_module(prolog/hpsgc/host/host, []).

save_state :-
    current_prolog_flag(argv, [File]),
    qsave_program(File, [autoload(false), class(development), goal(true), toplevel(prolog)]).
