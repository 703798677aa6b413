:- module(hpsgc_directives,
          [ new_session/2,
            add_clause/3,
            run_goal/3,
            solutions/3,
            check_safe/3
          ]).
:- use_module(library(gensym), [gensym/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/2]).
:- use_module('../loading/own_prolog', [prepare_prolog_module/1]).
:- use_module('../system/limits', [within_limits/2]).
:- autoload(library(hpsgc/build/sandboxing), [must_be_safe/2]).

/** <module> A grammar's own Prolog, while the grammar is being compiled

The compiler passes terms as text. A session is session(Module, Options). With the option
safe(true), nothing runs that SWI-Prolog's sandbox does not allow.
*/

%!  new_session(+Options, -Session) is det.

new_session(Options, session(Module, Options)) :-
    gensym(hpsgc_session_, Module),
    prepare_prolog_module(Module).

%!  add_clause(+Session, +Text, -Result) is det.

add_clause(session(Module, Options), Text, true) :-
    read_text(Text, Term),
    (   Term = (_ --> _)
    ->  dcg_translate_rule(Term, Clause)
    ;   Clause = Term
    ),
    (   option(safe(true), Options),
        names_module(Clause)
    ->  throw(hpsgc(unsafe(other_module)))
    ;   assertz(Module:Clause)
    ).

names_module(Clause) :-
    nonvar(Clause),
    (   Clause = _:_
    ->  true
    ;   Clause =.. [Neck, Head, _],
        memberchk(Neck, [:-, =>, ?=>, ',']),
        names_module(Head)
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

read_text(Text, Term) :-
    term_string(Term, Text, [module(system), double_quotes(codes)]).
