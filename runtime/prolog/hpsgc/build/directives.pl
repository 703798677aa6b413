:- module(hpsgc_directives,
          [ new_session/2,
            add_clause/3,
            run_goal/3,
            solutions/3,
            check_safe/3
          ]).
:- autoload(library(sandbox), [safe_goal/1]).
:- use_module(library(gensym), [gensym/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(option), [option/2]).
:- use_module('../engine/limits', [within_limits/2]).

/** <module> A grammar's own Prolog, while the grammar is being compiled

The compiler passes terms as text. A session is session(Module, Options). With the option
safe(true), nothing runs that SWI-Prolog's sandbox does not allow.
*/

%!  new_session(+Options, -Session) is det.

new_session(Options, session(Module, Options)) :-
    gensym(hpsgc_session_, Module),
    set_module(Module:base(system)).

%!  add_clause(+Session, +Text, -Result) is det.

add_clause(session(Module, Options), Text, true) :-
    read_text(Text, Term),
    (   Term = (_ --> _)
    ->  dcg_translate_rule(Term, Clause)
    ;   Clause = Term
    ),
    (   option(safe(true), Options),
        ( Clause = _:_ ; Clause = (_:_ :- _) )
    ->  throw(hpsgc(unsafe(other_module)))
    ;   assertz(Module:Clause)
    ).

%!  run_goal(+Session, +Text, -Succeeded) is det.

run_goal(Session, Text, Succeeded) :-
    read_text(Text, Goal),
    (   run(Session, Goal, Goal)
    ->  Succeeded = true
    ;   Succeeded = false
    ).

%!  solutions(+Session, +Question, -Text) is det.
%
%   Question is Template-Goal. Text has a fact solution(Template) for each solution.

solutions(Session, Question, Text) :-
    read_text(Question, Template-Goal),
    run(Session, Goal, findall(solution(Template), Goal, Solutions)),
    with_output_to(string(Text),
                   forall(member(Solution, Solutions), format("~k.~n", [Solution]))).

run(Session, Checked, Goal) :-
    Session = session(Module, Options),
    (   option(safe(true), Options)
    ->  must_be_safe(Module, Checked)
    ;   true
    ),
    within_limits(Options, Module:Goal).

%!  check_safe(+Session, +Text, -Result) is det.
%
%   @error hpsgc(unsafe(What))

check_safe(session(Module, _), Text, true) :-
    read_text(Text, Goal),
    must_be_safe(Module, Goal).

must_be_safe(Module, Goal) :-
    (   is_harmless(Goal)
    ->  true
    ;   catch(safe_goal(Module:Goal), error(Formal, _), refuse(Formal))
    ).

is_harmless(Goal) :-
    nonvar(Goal),
    ( Goal = exists_source(library(Name)) ; Goal = use_module(library(Name)) ),
    atom(Name),
    memberchk(Name, [aggregate, apply, assoc, between, lists, ordsets, pairs, strings, terms, ugraphs]).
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

read_text(Text, Term) :-
    term_string(Term, Text, [module(system), double_quotes(codes)]).
