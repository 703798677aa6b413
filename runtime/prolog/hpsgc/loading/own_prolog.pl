:- module(hpsgc_own_prolog,
          [ prepare_prolog_module/1
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module('../system/catching', []).
:- use_module(ale_helpers, []).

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

% In a quick-load file, SWI-Prolog 10.0 binds a call to its own catch/3 despite the import. So a
% clause that is loaded from a file calls ours by another name.
renamed(Goal, Goal) :-
    var(Goal),
    !.
renamed(catch(Goal, Catcher, Recovery), catch_with_backtrace(Goal, Catcher, Recovery)) :-
    !.
renamed(Control, Renamed) :-
    compound(Control),
    compound_name_arguments(Control, Name, Goals),
    memberchk(Name, [',', ;, '|', ->, *->, \+]),
    !,
    maplist(renamed, Goals, Others),
    compound_name_arguments(Renamed, Name, Others).
renamed(Goal, Goal).

renamed_clause(Module:Clause, Module:Renamed) :-
    atom(Module),
    compound(Clause),
    compound_name_arguments(Clause, Neck, [Head, Body]),
    memberchk(Neck, [:-, =>, ?=>]),
    current_module(Module),
    import_module(Module, hpsgc_ale_helpers),
    renamed(Body, Other),
    Other \== Body,
    compound_name_arguments(Renamed, Neck, [Head, Other]).

:- multifile system:term_expansion/2.

system:term_expansion(Module:Clause, Renamed) :-
    renamed_clause(Module:Clause, Renamed).
