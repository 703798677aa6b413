:- module(hpsgc_tests,
          [ run_tests/4
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../show/json_writer', [write_json/1]).
:- use_module(batch, [report_outcome/4]).
:- use_module(inputs, [analyse/6]).

run_tests(Grammar, own, Options, 0) :-
    Grammar:setting(prolog, Module),
    findall(json([id-Id, input-Text, expected-Expected, found-Found]),
            ( Module:t(Id, Codes, Start, Expected, _), text_to_string(Codes, Text),
              analyse(Grammar, sentence(Text, Start), [trees(false)|Options], count, Count, Outcome),
              report_outcome(item, Id, Text, Outcome),
              ( Outcome = complete(_) -> Found = Count ; functor(Outcome, Found, _) ) ),
            Items),
    write_json(json([items-Items])), nl.
