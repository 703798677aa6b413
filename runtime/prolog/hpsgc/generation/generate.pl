:- module(hpsgc_generate,
          [ generated/4,
            paraphrase/5,
            can_generate/1
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [list_to_set/2, member/2]).
:- use_module(library(solution_sequences), [distinct/2]).
:- use_module('../answers/analyses', [reading/5, solution/4]).
:- use_module('../answers/constituents', [sign_words/3]).
:- use_module('../constraints/cases', [conclude/2]).
:- use_module('../constraints/descriptions', [impose/3, prepare_description/3]).
:- use_module('../meaning/derivations', [generated_derivation/4, mrs_line/4]).
:- use_module('../meaning/mrs', [has_semantics/1, sign_mrs/4]).
:- use_module('../meaning/mrs_reader', [looks_like_mrs/1, read_simple_mrs/2]).
:- use_module('../nodes/store', [begin_derivation/0, set_mode/1]).
:- use_module('../text/syntax', [read_description/3]).
:- use_module(head_driven, [described_words/4]).
:- use_module(realisation, [realisation/4]).
:- use_module(target, [new_target/3]).

/** <module> From a meaning to its sentences

Options are those of a parse, and start(Description) in place of the grammar's start symbols.
*/

%!  can_generate(+Grammar) is det.
%
%   @error hpsgc(no_generation)

can_generate(Grammar) :-
    (   (   has_semantics(Grammar)
        ;   Grammar:setting(semantics, _)
        ;   Grammar:setting(has_rules, false)
        )
    ->  true
    ;   throw(hpsgc(no_generation))
    ).

%!  generated(+Grammar, +Meaning, +Options, -Sentence) is nondet.
%
%   Each sentence with that Meaning, once. It is text(Text), which holds an MRS or a description, or
%   description(Description). Sentence is a list of words. For a format of ACE it is
%   with(Details, Words), and Details has derivation-Text and mrs-Text as far as they are wanted.

generated(Grammar, Meaning, Options, Sentence) :-
    can_generate(Grammar),
    distinct(Words, sentence(Meaning, Grammar, Options, Words, Analysis)),
    with_details(Grammar, Options, Words, Analysis, Sentence).

with_details(Grammar, Options, Words, Analysis, Sentence) :-
    (   memberchk(format(Format), Options),
        memberchk(Format, [ace, tsdb])
    ->  findall(Name-Text,
                ( wanted_detail(Options, Name), detail(Name, Analysis, Grammar, Words, Text) ),
                Details),
        Sentence = with(Details, Words)
    ;   Sentence = Words
    ).

wanted_detail(Options, Name) :-
    member(Name-Flag, [derivation-show_trees(true), mrs-show_mrs(true)]),
    (   memberchk(format(tsdb), Options)
    ->  true
    ;   memberchk(format(ace), Options),
        memberchk(Flag, Options)
    ).

detail(derivation, Tree-_, Grammar, Words, Text) :-
    Grammar:setting(world, open),
    generated_derivation(Grammar, Words, Tree, Text).
detail(mrs, _-Sign, Grammar, _, Text) :-
    mrs_line(Grammar, Sign, [], Text).

sentence(text(Text), Grammar, Options, Words, Analysis) :-
    (   has_semantics(Grammar),
        Grammar:setting(has_rules, true),
        ( looks_like_mrs(Text) ; \+ Grammar:setting(semantics, _) )
    ->  read_simple_mrs(Text, Mrs),
        sentence(mrs(Mrs), Grammar, Options, Words, Analysis)
    ;   read_description(Grammar, Text, Description),
        sentence(description(Description), Grammar, Options, Words, Analysis)
    ).
sentence(mrs(Mrs), Grammar, Options, Words, Analysis) :-
    begin_derivation,
    new_target(Grammar, Mrs, Target),
    start(Grammar, Options, Description),
    prepare_description(Grammar, Description, Start),
    ( wanted_detail(Options, _) -> Own = [analyses(true)|Options] ; Own = Options ),
    realisation(Target, finish(Grammar, Start), Own, sentence(Words, Analysis)).
sentence(description(Given), Grammar, Options, Words, none) :-
    ( memberchk(start(Start), Options) -> Description = (Given, Start) ; Description = Given ),
    (   Grammar:setting(has_rules, false)
    ->  solution(Grammar, Description, [trees(false), weighted(false)|Options], Answer),
        arg(2, Answer, Sign),
        ( sign_words(Grammar, Sign, Words) -> true ; throw(hpsgc(open_words)) )
    ;   Grammar:setting(semantics, _)
    ->  prepare_description(Grammar, Description, Prepared),
        begin_derivation,
        set_mode(patient),
        impose(Grammar, Prepared, Sign),
        described_words(Grammar, Options, Sign, Words),
        conclude(Grammar, _)
    ;   throw(hpsgc(no_generation_from_description))
    ).

% A meaning has no punctuation to choose among the start symbols.
start(Grammar, Options, Description) :-
    Grammar:setting(prolog, Module),
    (   memberchk(start(Given), Options)
    ->  Description = Given
    ;   Grammar:setting(generation_roots, Roots)
    ->  Description = Roots
    ;   current_predicate(Module:root_symbol/1),
        findall(Symbol,
                ( member(Name, [root_symbol, decl_symbol, que_symbol, imp_symbol]),
                  current_predicate(Module:Name/1),
                  once(call(Module:Name, Symbol)) ),
                [First|Others])
    ->  foldl(or, Others, First, Description)
    ;   Description = bot
    ).

or(Right, Left, (Left ; Right)).

finish(Grammar, Start, Sign) :-
    impose(Grammar, Start, Sign),
    conclude(Grammar, _).

%!  paraphrase(+Grammar, +Given, +Start, +Options, -Sentence) is nondet.
%
%   As generated/4, for the MRS of each reading of the Given words.

paraphrase(Grammar, Given, Start, Options, Sentence) :-
    (   has_semantics(Grammar),
        Grammar:setting(has_rules, true)
    ->  true
    ;   throw(hpsgc(no_paraphrases))
    ),
    findall(Mrs,
            ( reading(Grammar, Given, Start, [trees(false), weighted(false)|Options],
                      answer(_, Sign, _, _)),
              sign_mrs(Grammar, Sign, [], Mrs) ),
            Found),
    list_to_set(Found, Meanings),
    (   Meanings == [],
        memberchk(on_warning(Warn), Options)
    ->  call(Warn, hpsgc(nothing_to_paraphrase))
    ;   true
    ),
    ( Grammar:setting(generation_roots, _) -> Own = Options ; Own = [start(Start)|Options] ),
    distinct(Text,
             ( member(Mrs, Meanings),
               sentence(mrs(Mrs), Grammar, Own, Words, Analysis),
               atomic_list_concat(Words, ' ', Text) )),
    with_details(Grammar, Options, Words, Analysis, Sentence).

:- multifile prolog:message//1.

prolog:message(hpsgc(no_generation)) -->
    [ 'the grammar does not say where a sign has its meaning; declare liszt_path/1 for an MRS, or \c
       ALE''s ''semantics'', or set semantics-path in a TDL grammar' ].
prolog:message(hpsgc(no_generation_from_description)) -->
    [ 'to generate from a description, a grammar with rules has to declare ''semantics''' ].
prolog:message(hpsgc(no_paraphrases)) -->
    [ 'paraphrases need a grammar with rules that declares an MRS' ].
prolog:message(hpsgc(nothing_to_paraphrase)) -->
    [ 'the sentence has no reading; hpsgc why tells more' ].
prolog:message(hpsgc(open_words)) -->
    [ 'a sign fits this description whatever its words are' ].
