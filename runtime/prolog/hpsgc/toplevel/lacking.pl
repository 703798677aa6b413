:- module(hpsgc_lacking, []).
:- use_module(library(lists), [member/2]).

/** <module> The commands in ALE's manual that have no counterpart

Each is exported. One that asks for what holds anyway succeeds, and the others say what to do.
*/

needless([ adderrs/0, generate/0, lex_compile/0, lex_consult/0, noadderrs/0, noemacs/0, nointerp/0,
           parse/0, parse_and_gen/0 ]).

lacking([gen/3, gen/4],
        'generate(Grammar, Meaning, Words) gives a sentence as a term').
lacking([chain_length/1],
        'a chain is bounded by the limit --max-chain').
lacking([rec/4, rec/5],
        'parse(Sentence, Reading) gives a reading as a term').
lacking([dclear_bps/0, dcompile_gram/0, dcompile_gram/1, dgen/1, dleash/1, dquery/1, drec/1,
         dskip/1, emacs/0, interp/0],
        'there is no debugger or mini-interpreter; use why and edge').
lacking([lex_rule_depth/1, nosubtest/0, subtest/0],
        'write it as a directive in the grammar, and reload').
lacking([retract_lex/1, retractall_lex/1, update_lex/1],
        'edit the lexicon, and reload').
lacking([compile_add_to_type/0, compile_approp/0, compile_approp/1, compile_cons/0, compile_cons/1,
         compile_dcs/0, compile_dcs/1, compile_extensional/0, compile_extensional/1,
         compile_featval/0, compile_fun/0, compile_fun/1, compile_generate/0, compile_generate/1,
         compile_gram/0, compile_grammar/0, compile_grammar/1, compile_lex/0, compile_lex/1,
         compile_lex_rules/0, compile_lex_rules/1, compile_logic/0, compile_mgsat/0,
         compile_rules/0, compile_rules/1, compile_sig/0, compile_sig/1, compile_sub_type/0,
         compile_sub_type/1, compile_subsume/0, compile_u/0, compile_unify_type/0],
        'a grammar is compiled as a whole, by reload or compile_gram(File)').

body(Command, true) :-
    needless(Commands),
    member(Command, Commands).
body(Command, throw(hpsgc(lacking(Command, Advice)))) :-
    lacking(Commands, Advice),
    member(Command, Commands).

term_expansion(commands, Clauses) :-
    findall(Clause,
            ( body(Name/Arity, Body),
              functor(Head, Name, Arity),
              member(Clause, [(:- export(Name/Arity)), (Head :- Body)]) ),
            Clauses).

commands.

:- multifile prolog:message//1.

prolog:message(hpsgc(lacking(Name/Arity, Advice))) -->
    [ 'hpsgc lacks ALE''s ~w/~d: ~w'-[Name, Arity, Advice] ].
