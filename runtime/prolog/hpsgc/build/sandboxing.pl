:- module(hpsgc_sandboxing,
          [ must_be_safe/2
          ]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(sandbox), [safe_goal/1]).

/** <module> What --safe lets a grammar's Prolog do

That is what SWI-Prolog's sandbox allows, and a little that grammars need. The library is large, so
this module is loaded only on demand.
*/

:- multifile sandbox:safe_primitive/1.

sandbox:safe_primitive(system:current_predicate(_)).
% While a grammar runs, the current output is standard error.
sandbox:safe_primitive(system:write(_)).
sandbox:safe_primitive(system:writeq(_)).
sandbox:safe_primitive(system:nl).

%!  must_be_safe(+Module, +Goal) is det.
%
%   @error hpsgc(unsafe(What))

must_be_safe(Module, Goal) :-
    (   is_harmless(Goal)
    ->  true
    ;   loads_library(Goal, Name)
    ->  throw(hpsgc(unsafe(library(Name))))
    ;   catch(safe_goal(Module:Goal), error(Formal, _), true),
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
    memberchk(Name,
              [aggregate, apply, assoc, between, lists, ordsets, pairs, strings, terms, ugraphs]).
is_harmless(dynamic(Predicates)) :-
    \+ ( sub_term(Part, Predicates), ( var(Part) ; Part = _:_ ) ).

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
