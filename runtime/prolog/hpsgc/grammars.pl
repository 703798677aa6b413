:- module(hpsgc_grammars,
          [ register/2,
            complete/1,
            current_grammar/1,
            load_program_text/2,
            load_compiled/2,
            forget_grammar/1
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(engine/nodes, [forget_steps/1]).
:- use_module(engine/own_prolog, [prepare_prolog_module/1]).
:- use_module(engine/support, []).
:- use_module(internals, [defines/2, own_predicate/2]).
:- use_module(replacing, [as_program/1, remove_predicate/1]).

/** <module> Compiled grammars, as modules

A grammar is known by the name of its module. Its program defines these tables, and the predicates
that they lead to. Its comments say what each means.
*/

program_table(Table) :-
    member(Table,
           [ admissible/4, applied/4, appropriate/2, backbone/4, before_empty/3, concatenation/2,
             constituents/5, constrain/2, constraint/2, defined/4, driver/2, empty/4, expects/2,
             extensional/1, feature/3, first_word/3, fits/2, fits/3, function/3, instance/3, leaf/4,
             level/3, lex/4, lexical_rule/5, lp_statement/4, macro/2, monotonic/1,
             no_second_empty/3, obey/2, obliged/1, obstacle/3, origin/4, possibly/2, pruned/1,
             restrictor/1, rule/5, schema/6, second_empty/2, setting/2, shape/2, skeleton/2,
             speaks_of/2, spelling/1, started/3, surely/2, type/4, value/3
           ]).

% What the runtime has worked out, and keeps beside the tables.
memo(known_meet/3).
memo(known_subtypes/2).
memo(known_list_kind/2).
memo(known_combinations/2).
memo(known_values/4).
memo(known_endless/2).
memo(known_empties/3).
memo(known_sketches/1).
memo(known_sketch/1).

:- dynamic loaded/1.

%!  register(+Grammar, +Format) is det.
%
%   Called by a program as it starts to load.
%
%   @error hpsgc(program_format(Format)) if this runtime cannot run that format.

register(Grammar, Format) :-
    (   memberchk(Format, [1, 2, 3])
    ->  set_module(Grammar:base(hpsgc_support)),
        atom_concat(Grammar, '_prolog', Prolog),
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
    atom_concat(Grammar, '_prolog', Prolog),
    forall(( member(Module, [Grammar, Prolog]), own_predicate(Module, Predicate) ),
           remove_predicate(Module:Predicate)).
