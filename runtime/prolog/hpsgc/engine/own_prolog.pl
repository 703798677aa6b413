:- module(hpsgc_own_prolog,
          [ prepare_prolog_module/1
          ]).
:- use_module(ale_helpers, []).
:- use_module(catching, []).

/** <module> The module of a grammar's own Prolog
*/

%!  prepare_prolog_module(+Module) is det.
%
%   To be called before any clause that calls into Module is added.

prepare_prolog_module(Module) :-
    set_module(Module:base(hpsgc_ale_helpers)),
    % A predicate of the ISO standard is not inherited: a call goes straight to Prolog's own.
    Module:import(hpsgc_catching:catch/3).

:- multifile user:message_hook/3.
:- dynamic user:message_hook/3.

% Prolog refuses to export such a predicate, and then warns that it has not been.
user:message_hook(import_private(_, Predicate), warning, _) :-
    Predicate == hpsgc_catching:catch/3.
