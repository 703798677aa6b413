:- module(hpsgc_grammars,
          [ register/2,
            complete/1,
            current_grammar/1,
            load_program_text/2,
            load_compiled/2,
            forget_grammar/1
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../nodes/nodes', [forget_steps/1]).
:- use_module('../program/contract', [is_known_format/1, memo/1, program_table/1, prolog_module/2]).
:- use_module('../system/internals', [defines/2, own_predicate/2]).
:- use_module('../system/replacing', [as_program/1, remove_predicate/1]).
:- use_module(own_prolog, [prepare_prolog_module/1]).
:- use_module(support, []).

/** <module> Compiled grammars, as modules
*/

:- dynamic loaded/1.

%!  register(+Grammar, +Format) is det.
%
%   Called by a program as it starts to load.
%
%   @error hpsgc(program_format(Format)) if this runtime cannot run that format.

register(Grammar, Format) :-
    (   is_known_format(Format)
    ->  set_module(Grammar:base(hpsgc_support)),
        prolog_module(Grammar, Prolog),
        prepare_prolog_module(Prolog),
        forall(memo(Memo), dynamic(Grammar:Memo))
    ;   throw(hpsgc(program_format(Format)))
    ).

%!  complete(+Grammar) is det.
%
%   Called once a program is loaded. A table for which it has no clauses is empty.

complete(Grammar) :-
    forall(( program_table(Table), \+ defines(Grammar, Table) ), dynamic(Grammar:Table)),
    retractall(loaded(Grammar)),
    asserta(loaded(Grammar)).

%!  current_grammar(?Grammar) is nondet.
%
%   Grammar is loaded. The latest comes first.

current_grammar(Grammar) :-
    loaded(Grammar).

%!  load_program_text(+Grammar, +Text) is det.
%
%   Adds a program, or a part of one, to its module. This is three times as fast as consulting it.

load_program_text(Grammar, Text) :-
    as_program(setup_call_cleanup(open_string(Text, In), load_clauses(In, Grammar), close(In))),
    findall(Grammar:Predicate,
            ( own_predicate(Grammar, Predicate), \+ memo(Predicate), defines(Grammar, Predicate) ),
            Predicates),
    compile_predicates(Predicates),
    complete(Grammar).

load_clauses(In, Grammar) :-
    repeat,
    read_term(In, Clause, [module(system), double_quotes(codes)]),
    (   Clause == end_of_file
    ->  !
    ;   (   Clause = (:- Directive)
        ->  obey(Directive, Grammar)
        ;   assertz(Grammar:Clause)
        ),
        fail
    ).

% The directives that are left out here set up a file, and a plain swipl.
obey(Directive, Grammar) :-
    (   ( Directive = _:_ ; Directive = add_grammar_rule(_, _) )
    ->  ignore(Grammar:Directive)
    ;   true
    ).

%!  load_compiled(+File, -Grammar) is det.
%
%   Loads a .pl or .qlf file that hpsgc has written, as Prolog loads any other.

load_compiled(File, Grammar) :-
    load_files(user:File, [silent(true), imports([])]),
    once(loaded(Grammar)).

%!  forget_grammar(+Grammar) is det.
%
%   Empties the modules of a grammar that load_program_text/2 has loaded.

forget_grammar(Grammar) :-
    retractall(loaded(Grammar)),
    forget_steps(Grammar),
    prolog_module(Grammar, Prolog),
    forall(( member(Module, [Grammar, Prolog]), own_predicate(Module, Predicate) ),
           remove_predicate(Module:Predicate)).
