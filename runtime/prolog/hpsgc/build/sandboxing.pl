:- module(hpsgc_sandboxing,
          [ must_be_safe/2
          ]).
:- use_module(library(error), [permission_error/3]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(sandbox), [safe_goal/1]).
:- use_module(screening, [is_harmless_library/1, verdict/2]).
:- import(hpsgc_internals:own_predicate/2).

/** <module> What --safe lets a grammar's Prolog do

That is what SWI-Prolog's sandbox allows, as amended by screening.pl. The library is large, so this
module is loaded only on demand. It names the runtime's other modules and not their files, which the
saved state knows under the paths that they had when it was built.
*/

% The sandbox has hooks only for allowing more. To refuse, these clauses must come before its own.
:- dynamic([sandbox:safe_primitive/1, sandbox:safe_meta/2]).
:- asserta(( sandbox:safe_primitive(Goal) :- hpsgc_sandboxing:screened(Goal, []) )).
:- asserta(( sandbox:safe_meta(Goal, Calls) :- hpsgc_sandboxing:screened(Goal, Calls) )).

screened(Goal, Calls) :-
    nb_current(hpsgc_checked, Module:Checked),
    predefined(Goal, Plain),
    verdict(Plain, Verdict),
    (   Verdict = calls(Goals)
    ->  Calls = Goals
    ;   (   Verdict == refused
        ->  true
        ;   functor(Plain, Name, _),
            is_named(Name, Module, Checked)
        ),
        permission_error(call, sandboxed, Plain)
    ).

predefined(Goal, Plain) :-
    (   Goal = Module:Plain
    ->  module_property(Module, class(Class)),
        memberchk(Class, [system, library])
    ;   predicate_property(system:Goal, iso),
        Plain = Goal
    ).

% The sandbox accepts only goals that are written out, so a grammar must name what it calls.
is_named(Name, Module, Checked) :-
    (   Term = Checked
    ;   own_predicate(Module, Own/Arity),
        functor(Head, Own, Arity),
        clause(Module:Head, Body),
        Term = Head-Body
    ),
    sub_term(Part, Term),
    (   compound(Part)
    ->  compound_name_arity(Part, Name, _)
    ;   Part == Name
    ),
    !.

%!  must_be_safe(+Module, +Goal) is det.
%
%   @error hpsgc(unsafe(What))

must_be_safe(Module, Goal) :-
    (   is_harmless(Goal)
    ->  true
    ;   loads_library(Goal, Name)
    ->  throw(hpsgc(unsafe(library(Name))))
    ;   catch(\+ \+ ( b_setval(hpsgc_checked, Module:Goal), safe_goal(Module:Goal) ),
              error(Formal, _),
              true),
        (   var(Formal)
        ->  true
        ;   Formal = existence_error(_, Module:Undefined),
            \+ predicate_property(Module:Undefined, defined)
        ->  % What does not exist can do no harm, and the rest has yet to be looked at.
            functor(Undefined, Name, Arity),
            dynamic(Module:Name/Arity),
            must_be_safe(Module, Goal)
        ;   refuse(Formal)
        )
    ).

loads_library(Goal, Name) :-
    nonvar(Goal),
    ( Goal = exists_source(library(Name)) ; Goal = use_module(library(Name)) ),
    atom(Name).

is_harmless(Goal) :-
    loads_library(Goal, Name),
    is_harmless_library(library(Name)).
is_harmless(dynamic(Predicates)) :-
    \+ ( sub_term(Part, Predicates), ( var(Part) ; Part = _:_ ) ).

:- multifile sandbox:safe_meta/3.

% The sandbox may not look into these, as they call a goal that it does not know of.
sandbox:safe_meta(hpsgc_catching:Goal, _, Calls) :-
    predicate_property(hpsgc_catching:Goal, exported),
    predicate_property(hpsgc_catching:Goal, meta_predicate(Modes)),
    findall(Call, ( arg(Place, Modes, 0), arg(Place, Goal, Call) ), Calls).

refuse(permission_error(_, _, Culprit)) :-
    !,
    strip_module(Culprit, _, Goal),
    (   callable(Goal)
    ->  functor(Goal, Name, Arity),
        throw(hpsgc(unsafe(Name/Arity)))
    ;   throw(hpsgc(unsafe(unknown_goal)))
    ).
refuse(instantiation_error) :-
    !,
    throw(hpsgc(unsafe(unknown_goal))).
refuse(Formal) :-
    throw(error(Formal, _)).
