:- module(hpsgc_explain_text,
          [ print_explanation/2,
            print_type/2,
            print_type_clauses/2,
            print_word/3,
            report_section/3
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(solution_sequences), [call_nth/2, distinct/2, limit/2]).
:- use_module('../answers/residue', [source_text/2]).
:- use_module('../library/entries', [grammar_word/2, print_nodes/3, word_entry/5]).
:- use_module('../nodes/hierarchy', [is_species/2]).
:- use_module('../nodes/store', [wake/0]).
:- use_module('../program/contract', [join_domain/2]).
:- use_module('../show/characters', [printable/2]).
:- use_module('../text/sentences', [unknown_words/3]).
:- use_module(control, [control_row/3]).
:- use_module(facts,
              [ clause_text/3, grammar_features/3, grammar_type/3, hiding_features/3,
                immediate_subtypes/3, immediate_supertypes/3, inherited_constraints/3,
                is_added_meet/2, path_text/2, type_clause/4 ]).

/** <module> `explain` as text
*/

% Beyond this many clauses, their matrices would bury the rest.
most_matrices(12).

%!  print_explanation(+Grammar, +Options) is det.

print_explanation(Grammar, Options) :-
    format("Types~n"),
    forall(member(Class, [constrained, hiding, simple]),
           ( findall(Type, grammar_type(Grammar, Type, Class), Types), print_row(Class-Types) )),
    forall(report_section(Grammar, Heading, Rows),
           ( format("~n~w~n", [Heading]), forall(member(Row, Rows), print_row(Row)) )),
    ( Grammar:setting(world, open) -> true ; print_clauses(Grammar) ),
    (   once(Grammar:lp_statement(_, _, _, _)),
        limit(200, distinct(Word, grammar_word(Grammar, Word))),
        encoded_entry(Grammar, Word, Options, Caption, Node)
    ->  format("~nThe LP encoding of a word (--word shows another)~n~n"),
        print_nodes(Grammar, all, [Caption-Node])
    ;   true
    ).

%!  report_section(+Grammar, -Heading, -Rows) is nondet.
%
%   Rows is a list of Name-Items, and is not empty.

report_section(Grammar, Heading, [Row|Rows]) :-
    (   member(Section-Heading,
               [ meets-"Added meets",
                 hiding-"Hiding features",
                 inherited-"Constraints of each species",
                 control-"Control",
                 quick_check-"The paths of the quick check"
               ])
    ;   Grammar:backbone(Number, Path, _, _),
        Section = backbone(Number),
        path_text(Path, List),
        format(string(Heading), "Daughters, for building signs from their ~w", [List])
    ;   member(Section-Heading,
               [packing-"Packed edges (the restrictor)", lp-"LP statements, closed transitively"])
    ),
    findall(Each, row(Section, Grammar, Each), [Row|Rows]).

row(meets, Grammar, Type-Subtypes) :-
    grammar_type(Grammar, Type, _),
    is_added_meet(Grammar, Type),
    immediate_subtypes(Grammar, Type, Subtypes).
row(hiding, Grammar, Type-[Feature|Features]) :-
    grammar_type(Grammar, Type, _),
    hiding_features(Grammar, Type, [Feature|Features]).
row(inherited, Grammar, Type-[Text|Texts]) :-
    grammar_type(Grammar, Type, constrained),
    is_species(Grammar, Type),
    constraint_texts(Grammar, Type, [Text|Texts]).
row(Section, Grammar, Row) :-
    control_row(Section, Grammar, Row).
row(lp, Grammar, Name-[Text]) :-
    Grammar:lp_statement(Name, Location, EarlierFlag, LaterFlag),
    maplist(atom_concat($), [Earlier, Later], [EarlierFlag, LaterFlag]),
    format(atom(Order), "~w < ~w", [Earlier, Later]),
    source_text(source(Order, '', Location), Text).

constraint_texts(Grammar, Type, Texts) :-
    inherited_constraints(Grammar, Type, Sources),
    maplist(constraint_text, Sources, Texts).

constraint_text(source(Kind, Name, Location), Text) :-
    (   Kind == principle,
        Name \== ''
    ->  source_text(source(Name, '', Location), Text)
    ;   source_text(source(Kind, Name, Location), Text)
    ).

print_row(Row) :-
    print_row("  ", Row).

print_row(Margin, Name-Items) :-
    printable(Name, Label),
    format("~w~w:", [Margin, Label]),
    string_length(Label, Length),
    Column is Length + 3,
    (   Items == []
    ->  format(" none")
    ;   foldl(print_item, Items, ""-Column, _)
    ),
    nl.

print_item(Item, Comma-Column0, ","-Column) :-
    printable(Item, Text),
    string_length(Text, Length),
    (   Comma \== "",
        Column0 + Length > 96
    ->  format(",~n      ~w", [Text]),
        Column is 6 + Length
    ;   format("~w ~w", [Comma, Text]),
        Column is Column0 + Length + 2
    ).

print_clauses(Grammar) :-
    (   Grammar:pruned(true)
    ->  format("~nClauses, with pruned bodies (a simple type needs no check)~n")
    ;   format("~nClauses, not pruned~n")
    ),
    findall(Type,
            ( grammar_type(Grammar, Type, Class), \+ ( Class == simple, Grammar:pruned(true) ) ),
            Types),
    most_matrices(Most),
    TooMany is Most + 1,
    (   call_nth(( member(Each, Types), type_clause(Grammar, Each, _, nodes(_, _)) ), TooMany)
    ->  Detail = lines,
        format("--type TYPE shows their heads.~n~n")
    ;   Detail = matrices
    ),
    forall(member(Type, Types), print_type_clauses(Detail, Grammar, Type)).

%!  print_type_clauses(+Grammar, +Type) is det.

print_type_clauses(Grammar, Type) :-
    print_type_clauses(matrices, Grammar, Type).

print_type_clauses(Detail, Grammar, Type) :-
    findall(Each, type_clause(Grammar, Type, clause([goal(Each, [])], _, _), cases), Species),
    (   Species \== []
    ->  format(string(Label), "~w is one of", [Type]),
        print_clause_row(Detail, Label-Species)
    ;   \+ type_clause(Grammar, Type, _, _)
    ->  print_clause_row(Detail, Type-["no clause, so it has no objects"])
    ;   forall(type_clause(Grammar, Type, Clause, Nodes),
               ( clause_text(Type, Clause, Text), print_clause(Detail, Grammar, Text, Nodes) ))
    ).

print_clause_row(lines, Row) :-
    print_row(Row).
print_clause_row(matrices, Row) :-
    nl,
    print_row("", Row).

print_clause(lines, _, Text, _) :-
    printable(Text, Line),
    format("  ~w~n", [Line]).
print_clause(matrices, Grammar, Text, nodes(Head, Checked)) :-
    nl,
    maplist(checked_caption, Checked, Captioned),
    print_nodes(Grammar, shown, [Text-Head|Captioned]).

checked_caption(goal(Type, Path)-Node, Caption-Node) :-
    path_text(Path, Place),
    format(string(Caption), "check ~w at ~w", [Type, Place]).

%!  print_type(+Grammar, +Type) is det.
%
%   Prints the place of Type in the signature, and what holds of it.

print_type(Grammar, Type) :-
    once(grammar_type(Grammar, Type, Class)),
    printable(Type, Name),
    format("~w is a ~w type~n", [Name, Class]),
    immediate_supertypes(Grammar, Type, Supertypes),
    immediate_subtypes(Grammar, Type, Subtypes),
    grammar_features(Grammar, Type, Pairs),
    findall(Text, ( member(Feature:Value, Pairs), path_text([Feature, Value], Text) ), Features),
    hiding_features(Grammar, Type, Hiding),
    constraint_texts(Grammar, Type, Constraints),
    forall(member(Row, [ supertypes-Supertypes, subtypes-Subtypes, features-Features,
                         'hiding features'-Hiding, constraints-Constraints
                       ]),
           print_row(Row)).

%!  print_word(+Grammar, +Word, +Options) is semidet.
%
%   Prints the entries of Word with all their features. Fails if it has none.
%
%   @error hpsgc(unknown(word, Word, NearNames))

print_word(Grammar, Word, Options) :-
    findall(Number,
            ( call_nth(encoded_entry(Grammar, Word, Options, Caption, Node), Number),
              ( Number > 1 -> nl ; true ),
              print_nodes(Grammar, all, [Caption-Node])
            ),
            Numbers),
    (   Numbers == []
    ->  unknown_words(Grammar, [Word], [_-Near]),
        throw(hpsgc(unknown(word, Word, Near)))
    ;   true
    ).

% A word gets its encoding only when it joins a domain.
encoded_entry(Grammar, Word, Options, Caption, Node) :-
    word_entry(Grammar, Word, Options, Caption, Node),
    (   join_domain(Grammar, Node),
        wake
    ->  true
    ;   true
    ).
