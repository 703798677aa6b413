:- module(hpsgc_explain_json,
          [ write_explanation_json/2
          ]).
:- use_module(library(apply), [convlist/3, maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module('../show/json_writer', [write_json/1]).
:- use_module(control, [control_json/2]).
:- use_module(facts,
              [ grammar_features/3, grammar_type/3, hiding_features/3, immediate_subtypes/3,
                inherited_constraints/3, is_added_meet/2, type_clause/4 ]).

/** <module> `explain --format json`
*/

%!  write_explanation_json(+Grammar, +Types) is det.

write_explanation_json(Grammar, Types) :-
    maplist(type_json(Grammar), Types, Pairs),
    once(Grammar:pruned(IsPruned)),
    control_json(Grammar, Control),
    findall(Statement, statement_json(Grammar, Statement), Statements),
    append([types-json(Pairs), pruned- @(IsPruned)|Control], [lp_statements-Statements], All),
    write_json(json(All)),
    nl.

type_json(Grammar, Type,
          Type-json([ class-Class, hiding_features-Hiding, clauses-Clauses, subtypes-Subtypes,
                      features-json(Features), constraints-Constraints, added- @(IsAdded)
                    ])) :-
    once(grammar_type(Grammar, Type, Class)),
    hiding_features(Grammar, Type, Hiding),
    findall(Json, ( type_clause(Grammar, Type, Clause, _), clause_json(Clause, Json) ), Clauses),
    immediate_subtypes(Grammar, Type, Subtypes),
    grammar_features(Grammar, Type, Pairs),
    maplist(feature_json, Pairs, Features),
    inherited_constraints(Grammar, Type, Sources),
    maplist(source_json, Sources, Constraints),
    ( is_added_meet(Grammar, Type) -> IsAdded = true ; IsAdded = false ).

feature_json(Feature:Value, Feature-Value).

clause_json(clause(Goals, Source, HasAction),
            json([goals-Checks, applies-Applied, has_action- @(HasAction), source-Origin])) :-
    convlist(check_json, Goals, Checks),
    convlist(applied_json, Goals, Applied),
    source_json(Source, Origin).

check_json(goal(Type, Path), json([type-Type, path-Path])).

applied_json(constraint(Source), Json) :-
    source_json(Source, Json).

source_json(none, @(null)).
source_json(source(Kind, Name, Location), json([kind-Kind, name-Name|Place])) :-
    place_json(Location, Place).

place_json(nowhere, []).
place_json(at(File, Line, Column), [file-File, line-Line, column-Column]).

statement_json(Grammar, json([name-Name, earlier-Earlier, later-Later|Place])) :-
    Grammar:lp_statement(Name, Location, EarlierFlag, LaterFlag),
    atom_concat($, Earlier, EarlierFlag),
    atom_concat($, Later, LaterFlag),
    place_json(Location, Place).
