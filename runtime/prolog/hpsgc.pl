:- module(hpsgc,
          [ parse/2,                    % +Sentence, -Reading
            parse/3,                    % +Grammar, +Sentence, -Reading
            parse/4,                    % +Grammar, +Sentence, -Reading, +Options
            generate/3,                 % +Grammar, +Meaning, -Words
            generate/4,                 % +Grammar, +Meaning, -Words, +Options
            query/2,                    % +Description, -Answer
            query/3,                    % +Grammar, +Description, -Answer
            query/4                     % +Grammar, +Description, -Answer, +Options
          ]).
:- reexport(hpsgc/loading/grammars, [current_grammar/1]).
:- reexport(hpsgc/library/loading, [load_grammar/2]).
:- reexport(hpsgc/library/structures,
            [ fs_path/3, fs_type/2, fs_features/2, fs_atom/2, fs_list/2, fs_set/2, fs_identical/2,
              fs_print/1, tree_label/2, tree_daughters/2, tree_words/2
            ]).
:- use_module(library(error), [existence_error/2, must_be/2]).
:- use_module(hpsgc/answers/analyses, [solution/4]).
:- use_module(hpsgc/generation/generate, [generated/4]).
:- use_module(hpsgc/library/answers, [each_in_time/2, sentence_reading/4, the_grammar/1]).
:- use_module(hpsgc/library/structures, [answer_structure/2]).
:- use_module(hpsgc/messages/messages, []).
:- use_module(hpsgc/text/syntax, [read_description/3]).

/** <module> HPSG grammars, from Prolog

    ?- load_grammar('grammars/thinks/grammar.pl', Grammar),
       parse(Grammar, "john runs", Reading),
       fs_path(Reading, dtr1:agr, Agreement),
       fs_type(Agreement, Type).
    Type = singular

Grammars and feature structures are opaque, ground terms. A structure prints as a matrix under
print/1 and at the toplevel. The forms without a grammar take the one that was loaded last.
docs/toplevel.md is the manual.
*/

%!  parse(+Sentence, -Reading) is nondet.
%!  parse(+Grammar, +Sentence, -Reading) is nondet.
%!  parse(+Grammar, +Sentence, -Reading, +Options) is nondet.
%
%   Reading is a reading of Sentence, a text or a list of words. The options are those of query/4,
%   and root(Description), resolve(true), max_words(N), max_edges(N) and max_chain(N).

parse(Sentence, Reading) :-
    the_grammar(Grammar),
    parse(Grammar, Sentence, Reading, []).

parse(Grammar, Sentence, Reading) :-
    parse(Grammar, Sentence, Reading, []).

parse(Grammar, Sentence, Reading, Options0) :-
    must_be_grammar(Grammar),
    must_be(list, Options0),
    (   memberchk(root(Given), Options0)
    ->  description(Grammar, Given, Root),
        Options = [root(Root)|Options0]
    ;   Options = Options0
    ),
    each_in_time(Options, sentence_reading(Grammar, Sentence, Options, Answer)),
    answer_structure(Answer, Reading).

%!  query(+Description, -Answer) is nondet.
%!  query(+Grammar, +Description, -Answer) is nondet.
%!  query(+Grammar, +Description, -Answer, +Options) is nondet.
%
%   Answer fits Description and obeys the grammar. Description is a term, whose variables are tags
%   and stay unbound, or a string in the grammar's syntax. The options are distinct(true),
%   timeout(Seconds) for each answer, max_depth(N) and max_answers(N).
%
%   @error hpsgc(limit(Name, Value, Culprit)) if a limit is passed.

query(Description, Answer) :-
    the_grammar(Grammar),
    query(Grammar, Description, Answer, []).

query(Grammar, Description, Answer) :-
    query(Grammar, Description, Answer, []).

query(Grammar, Given, Structure, Options) :-
    must_be_grammar(Grammar),
    must_be(list, Options),
    description(Grammar, Given, Description),
    each_in_time(Options, solution(Grammar, Description, Options, Answer)),
    answer_structure(Answer, Structure).

%!  generate(+Grammar, +Meaning, -Words) is nondet.
%!  generate(+Grammar, +Meaning, -Words, +Options) is nondet.
%
%   Words are those of a sentence with that Meaning, which is a string with a SimpleMRS, or a
%   description as for query/4. The options are root(Description), timeout(Seconds) for each
%   sentence, max_edges(N) and max_chain(N).

generate(Grammar, Meaning, Words) :-
    generate(Grammar, Meaning, Words, []).

generate(Grammar, Given, Words, Options0) :-
    must_be_grammar(Grammar),
    must_be(list, Options0),
    (   memberchk(root(Root), Options0)
    ->  description(Grammar, Root, Start),
        Options = [start(Start)|Options0]
    ;   Options = Options0
    ),
    ( string(Given) -> Meaning = text(Given) ; copy_term_nat(description(Given), Meaning) ),
    each_in_time(Options, generated(Grammar, Meaning, Options, Found)),
    Words = Found.

description(Grammar, Given, Description) :-
    (   string(Given)
    ->  read_description(Grammar, Given, Description)
    ;   copy_term_nat(Given, Description)
    ).

must_be_grammar(Grammar) :-
    must_be(nonvar, Grammar),
    (   current_grammar(Grammar)
    ->  true
    ;   existence_error(grammar, Grammar)
    ).
