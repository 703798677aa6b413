:- module(hpsgc_toplevel_commands,
          [ compile_gram/1,
            reload/0,
            rec/1,
            rec/2,
            gen/1,
            why/1,
            test/0,
            test/1,
            lex/1,
            empty/0,
            mgsat/1,
            query/1,
            macro/1,
            show_type/1,
            show_cons/1,
            rule/1,
            lex_rule/1,
            help/0
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(error), [is_of_type/2, must_be/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../commands/why', [print_why/3]).
:- use_module('../constraints/descriptions', [impose/3, prepare_description/3]).
:- use_module('../constraints/goals', [prepare_goal/3]).
:- use_module('../explain/facts', [grammar_type_named/3]).
:- use_module('../explain/text', [print_type/2, print_type_clauses/2]).
:- use_module('../generation/generate', [generated/4]).
:- use_module('../library/entries', [print_nodes/3, warn_of_unknown_words/2, word_entry/5]).
:- use_module('../library/loading', [load_grammar/2]).
:- use_module('../nodes/store', [set_remembered/1]).
:- use_module('../system/limits', [within_limits/2]).
:- use_module('../testing/tests', [print_tests/3]).
:- use_module(names, [grammar_name/3, must_have_name/3]).
:- use_module(paging, [current/2, page_in_time/3, print_parts/3]).
:- use_module(parsing, [print_readings/1, readings/3]).
:- use_module(rule_parts, [argument_parts/3, lexical_rule_parts/5, rule_parts/4]).
:- use_module(session, [session_file/1]).

/** <module> The commands of the toplevel

Most are ALE's. Each works on the grammar that was loaded last, prints its answers, and fails if it
has none. None binds a variable or leaves a choice point.
*/

%!  help is det.

help :-
    forall(usage(Command, Text), format("  ~w~t~30|~w~n", [Command, Text])).

usage('compile_gram(File).', 'Load a grammar').
usage('reload.', 'Load it again, after an edit').
usage('rec "A sentence".', 'Parse it as the start symbol').
usage('rec [some, words].', 'Parse them as any category').
usage('rec(Words, Description).', 'Parse them as that').
usage('rec_list(Sentences, Desc).', 'Parse each of them').
usage('rec_best(Sentences, Desc).', 'Parse them until one has a reading').
usage('edge(From, To).  edge(N).', 'Show edges of the last sentence').
usage('gen Description.  gen "MRS".', 'Print the sentences with that meaning').
usage('why "A sentence".', 'Say why it has no reading, or where its readings differ').
usage('why query(Description).', 'Say why a description has no answer').
usage('test.  test Id.', 'Run all t/5 items, or one').
usage('lex Word.', 'Show its entries').
usage('empty.', 'Show the empty categories').
usage('rule Name.  lex_rule Name.', 'Show a rule or a lexical rule').
usage('macro Call.', 'Show what it abbreviates').
usage('show_type Type.', 'Show its place in the signature').
usage('show_cons Type.', 'Show its clauses').
usage('show_clause Name.', 'Show the clauses of a relation').
usage('type(T).  feature(F).', 'Ask about the signature, as do the next two').
usage('sub_type(Super, Sub).', 'And unify_type(T1, T2, Meet)').
usage('approp(F, T, Value).', 'And introduce(F, T)').
usage('iso_desc(Desc1, Desc2).', 'Ask whether they are one node').
usage('no_write_feat F.', 'Hide a feature, until write_feat F or write_feats').
usage('no_write_type T.', 'Hide a type, until write_type T or write_types').
usage('export_words(Stream, Sep).', 'Write all words').
usage('mgsat Description.', 'Show its most general satisfiers, as a parse has them').
usage('query Goal.', 'Run relations').
usage('query(Description, Answer).', 'Prove a description under the closed world').
usage('parse(Sentence, Reading).', 'Get a reading, for fs_path/3 and tree_daughters/2').
usage('halt.', 'Leave, as Ctrl-D does. Ctrl-C stops a command').

%!  compile_gram(+File) is det.
%!  reload is det.

compile_gram(File) :-
    load_grammar(File, _).

reload :-
    session_file(File),
    compile_gram(File).

%!  rec(+Sentence) is semidet.
%!  rec(+Sentence, +Description) is semidet.
%
%   As in ALE, a list of words may be any category. A text must be the start symbol.

rec(Sentence) :-
    (   is_list(Sentence)
    ->  rec(Sentence, bot)
    ;   parse_and_print(Sentence, [])
    ).

rec(Sentence, Description) :-
    parse_and_print(Sentence, [root(Description)]).

parse_and_print(Sentence, Options) :-
    readings(Sentence, Options, Readings),
    print_readings(Readings).

%!  gen(+Meaning) is semidet.
%
%   Meaning is a description, or a text with an MRS.

gen(Given) :-
    current(Grammar, Options),
    (   ( string(Given) ; is_of_type(codes, Given) )
    ->  text_to_string(Given, Text),
        Meaning = text(Text)
    ;   copy_term_nat(description(Given), Meaning)
    ),
    within_limits(Options,
                  findall(Words,
                          generated(Grammar, Meaning, [on_warning(print_message(warning))|Options],
                                    Words),
                          Sentences)),
    Sentences \== [],
    forall(( member(Each, Sentences), atomic_list_concat(Each, ' ', Line) ), writeln(Line)).

%!  why(+Input) is det.
%
%   Input is a sentence, as for rec/1, or query(Description).

why(Input) :-
    must_be(nonvar, Input),
    current(Grammar, Options),
    (   Input = query(Description)
    ->  \+ \+ print_why(Grammar, query(Description), Options)
    ;   is_list(Input)
    ->  print_why(Grammar, sentence(Input), [start(bot)|Options])
    ;   print_why(Grammar, sentence(Input), Options)
    ).

%!  test is det.
%!  test(+Id) is det.

test :-
    test(all).

test(Which) :-
    must_be(nonvar, Which),
    current(Grammar, Options),
    print_tests(Grammar, Which, Options).

%!  lex(?Word) is semidet.

lex(Given) :-
    current(Grammar, Options),
    (   var(Given)
    ->  findall(Each, grammar_name(word, Grammar, Each), All),
        sort(All, Words)
    ;   format(atom(Only), "~w", [Given]),
        Words = [Only]
    ),
    (   page_in_time(Options,
                     ( member(Word, Words), word_entry(Grammar, Word, Options, Caption, Node) ),
                     print_nodes(Grammar, shown, [Caption-Node]))
    ->  true
    ;   warn_of_unknown_words(Grammar, Words),
        fail
    ).

%!  empty is semidet.
%
%   The empty categories include those that rules build of others.

empty :-
    current(Grammar, Options),
    page_in_time(Options,
                 ( Grammar:empty(_, Node, Constraints, Tree), set_remembered(Constraints) ),
                 ( empty_source(Tree, Grammar, Source), print_parts(Grammar, Source, [''-Node]) )).

empty_source(empty(_, Location), _, source('empty category', '', Location)).
empty_source(phrase(Rule, _, _), Grammar, source('empty category by rule', Name, Location)) :-
    Grammar:origin(rule, 5, Rule, source(_, Name, Location)).

%!  mgsat(+Description) is semidet.
%
%   Constraints apply as in a parse: each waits until its antecedent is known to hold.

mgsat(Description) :-
    current(Grammar, Options),
    prepare_description(Grammar, Description, Prepared),
    page_in_time(Options,
                 impose(Grammar, Prepared, Node),
                 print_nodes(Grammar, shown, [''-Node])).

%!  macro(+Call) is semidet.

macro(Call) :-
    must_be(callable, Call),
    current(Grammar, Options),
    prepare_description(Grammar, @(Call), Prepared),
    % A variable that is given as an argument is a tag, and shows where that argument goes.
    Call =.. [Name|Arguments],
    argument_parts(Name, Arguments, All),
    include(is_tag, All, Parts),
    page_in_time(Options,
                 impose(Grammar, Prepared, Node),
                 print_nodes(Grammar, shown, [Name-Node|Parts])).

is_tag(_-Argument) :-
    var(Argument).

%!  query(+Body) is semidet.
%
%   Runs a goal of the grammar's language, and shows the arguments of its calls.

query(Body) :-
    current(Grammar, Options),
    prepare_goal(Grammar, Body, Goal),
    page_in_time(Options,
                 call(Goal, Calls),
                 ( foldl(add_arguments, Calls, Parts, []), print_nodes(Grammar, shown, Parts) )).

add_arguments(Relation-Nodes, Parts0, Parts) :-
    argument_parts(Relation, Nodes, Own),
    append(Own, Parts, Parts0).

%!  show_type(+Type) is det.
%!  show_cons(+Type) is det.

show_type(Name) :-
    must_be(atomic, Name),
    current(Grammar, _),
    grammar_type_named(Grammar, Name, Type),
    print_type(Grammar, Type),
    format("~nMost general satisfier~n"),
    (   mgsat(Type)
    ->  true
    ;   format("none~n")
    ).

show_cons(Name) :-
    must_be(atomic, Name),
    current(Grammar, _),
    grammar_type_named(Grammar, Name, Type),
    print_type_clauses(Grammar, Type).

%!  rule(?Name) is semidet.
%!  lex_rule(?Name) is semidet.

rule(Name) :-
    current(Grammar, Options),
    must_have_name(rule, Grammar, Name),
    page_in_time(Options,
                 rule_parts(Grammar, Name, Source, Parts),
                 print_parts(Grammar, Source, Parts)).

lex_rule(Name) :-
    current(Grammar, Options),
    must_have_name('lexical rule', Grammar, Name),
    page_in_time(Options,
                 lexical_rule_parts(Grammar, Name, Source, Parts, Morphs),
                 ( print_parts(Grammar, Source, Parts), print_morphs(Morphs) )).

print_morphs(Morphs) :-
    copy_term_nat(Morphs, Templates),
    numbervars(Templates, 0, _),
    format("morphs~n"),
    forall(member(becomes(From, To, Condition), Templates),
           ( maplist(pieces_text, [From, To, [Condition]], [Old, New, Test]),
             (   Condition == true
             ->  format("  (~w) becomes (~w)~n", [Old, New])
             ;   format("  (~w) becomes (~w) when ~w~n", [Old, New, Test])
             ) )).

pieces_text(Pieces, Text) :-
    format(string(List), "~W", [Pieces, [quoted(true), numbervars(true), spacing(next_argument)]]),
    sub_string(List, 1, _, 1, Text).
