:- module(hpsgc_contract,
          [ is_known_format/1,
            program_table/1,
            memo/1,
            prolog_module/2,
            relation_predicate/2,
            relation_call/3,
            is_instance_call/2,
            general_call/3,
            rule_goal/2,
            rule_width/3,
            obey_restrictions/2,
            join_domain/2
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(prolog_code), [comma_list/2]).

/** <module> What a compiled program offers, and how its parts are named

A grammar is known by the name of its module. No other part of the runtime takes a program's names
apart, or knows how the body of a rule looks. The compiler's side is translate/contract.hpp, and
what a program may call in turn is in loading/support.pl.
*/

%!  is_known_format(+Format) is semidet.
%
%   A later format only adds tables and goals. A table that a program lacks counts as empty.

is_known_format(Format) :-
    memberchk(Format, [1, 2, 3]).

%!  program_table(?Table) is nondet.
%
%   The runtime calls Table in a program. The program's own comments say what each means.

program_table(Table) :-
    member(Table,
           [ admissible/4, applied/4, appropriate/2, backbone/4, barred/4, before_empty/3,
             concatenation/2, constituents/5, constrain/2, constraint/2, contradiction/3,
             dead_entry/3, defined/4, definition/2, driver/2, empty/4, entry_contradiction/3,
             expects/2, extensional/1, feature/3, first_word/3, fits/2, fits/3, function/3,
             in_stem/3, instance/3, irregular/3, keeps_spelling/1, leaf/4, level/3, lex/4,
             lexical_rule/5, lp_statement/4, macro/2, monotonic/1, no_second_empty/3, obey/2,
             obliged/1, obstacle/3, origin/4, places/2, possibly/2, prefix/3, property_map/3,
             pruned/1, quick_path/3, restrict/1, restrictor/1, rewriting/2, rule/5, schema/6,
             second_empty/2, semantic_head/2, separator/2, setting/2, shape/2, skeleton/2,
             speaks_of/2, spelling/1, started/3, stem/4, stem_entry/3, suffix/3, surely/2, tabled/2,
             type/4, value/3, word_rule/5
           ]).

%!  memo(?Table) is nondet.
%
%   What the runtime has worked out, and keeps beside the tables.

memo(known_bar/3).
memo(known_meet/3).
memo(known_subtypes/2).
memo(known_list_kind/2).
memo(known_combinations/2).
memo(known_values/4).
memo(known_endless/2).
memo(known_empties/3).
memo(known_sketches/1).
memo(known_sketch/1).
memo(known_relations/2).
memo(known_widths/1).
memo(known_gaps/1).
memo(is_solved/1).
memo(solution/2).

%!  prolog_module(+Grammar, -Module) is det.
%
%   Module has the grammar's own Prolog.

prolog_module(Grammar, Module) :-
    atom_concat(Grammar, '_prolog', Module).

%!  relation_predicate(+Name, -Predicate) is det.
%!  relation_predicate(-Name, +Predicate) is semidet.

relation_predicate(Name, Predicate) :-
    atom_concat('relation ', Name, Predicate).

%!  relation_call(+Goal, -Name, -Nodes) is semidet.
%!  relation_call(-Goal, +Name, +Nodes) is det.

relation_call(Goal, Name, Nodes) :-
    (   nonvar(Goal)
    ->  Goal =.. [Predicate|Nodes],
        relation_predicate(Name, Predicate)
    ;   relation_predicate(Name, Predicate),
        Goal =.. [Predicate|Nodes]
    ).

%!  is_instance_call(+Grammar, +Goal) is semidet.
%
%   An instance is a relation compiled for the types of its arguments. The grammar writer has never
%   heard of it, so whatever shows a call must show the relation.

is_instance_call(Grammar, Goal) :-
    functor(Goal, Predicate, _),
    \+ \+ Grammar:instance(Predicate, _, _).

%!  general_call(+Grammar, +Goal, -General) is det.
%
%   General has the solutions of Goal, and is no call of an instance. The arguments that only stood
%   for a node are built.

general_call(Grammar, Goal, General) :-
    (   Goal =.. [Predicate|Nodes],
        Grammar:instance(Predicate, Relation, Types)
    ->  maplist(build(Grammar), Types, Nodes),
        General =.. [Relation|Nodes]
    ;   General = Goal
    ).

build(Grammar, Type, Node) :-
    (   var(Node)
    ->  Grammar:skeleton(Type, Node)
    ;   true
    ).

%!  rule_goal(+Goal, -Role) is semidet.
%
%   Goal, from the body of a rule or lexical rule, is the runtime's and not the writer's. A goal
%   that takes daughters leads from one state of the parser to the next. A filter only anticipates a
%   failure that would come later.

rule_goal(daughter(Node, State0, State), daughter(Node, State0, State)).
rule_goal(fitting_daughter(_, _, Node, State0, State), daughter(Node, State0, State)).
rule_goal(daughters(List, State0, State), daughters(List, State0, State)).
rule_goal(sisters(InOrder, Groups, State0, State), sisters(InOrder, Groups, State0, State)).
rule_goal(put_back(Node, State0, State), put_back(Node, State0, State)).
rule_goal(fits(_, _), filter).
rule_goal(fits(_, _, _), filter).
rule_goal(\+ \+ Goal, filter) :-
    rule_goal(Goal, filter).
rule_goal(morph(_:Templates, _, _, _), spelling(Templates)).
rule_goal('generated domain order'(_, _), domain_order).

%!  rule_width(+Grammar, -Rule, -Width) is nondet.
%
%   Width is the number of daughters, or `any`.

rule_width(Grammar, Rule, Width) :-
    clause(Grammar:rule(Rule, _, _, _, _), Body),
    comma_list(Body, Goals),
    foldl(add_daughters, Goals, 1, Width).

add_daughters(Goal, Width0, Width) :-
    (   Width0 \== any,
        rule_goal(Goal, Role),
        functor(Role, Name, _),
        memberchk(Name-More, [daughter-1, put_back-(-1), daughters-any, sisters-any])
    ->  ( More == any -> Width = any ; Width is Width0 + More )
    ;   Width = Width0
    ).

%!  obey_restrictions(+Grammar, ?Category) is nondet.
%
%   Category obeys the grammar's FCRs, if it has any.

obey_restrictions(Grammar, Category) :-
    (   current_predicate(Grammar:'generated legal'/1)
    ->  Grammar:'generated legal'(Category)
    ;   true
    ).

%!  join_domain(+Grammar, ?Word) is nondet.
%
%   Word gets its LP features for both roles at once, as the head of a domain and as another member.
%   Fails if the grammar has no head domains.

join_domain(Grammar, Word) :-
    once(Grammar:lp_statement(_, _, _, _)),
    Grammar:'generated lp member'(Word),
    Grammar:'generated lp lexical head'(Word).
