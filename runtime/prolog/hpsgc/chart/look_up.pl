:- module(hpsgc_look_up,
          [ look_up/3
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module('../nodes/solving', [node_clause/4]).
:- use_module('../nodes/store', [begin_derivation/0]).
:- use_module('../text/affixes', [lower_case/2, strippings/3]).
:- use_module(quick_check, [barred_word_rules/3]).

:- meta_predicate
    look_up(:, ?, ?).

/** <module> Entries that are solved and inflected when a word is first met
*/

:- thread_local
    is_known_form/2,
    known_form/4.

most_forms_kept(2000).
most_rules_without_affix(100).

:- multifile prolog:message//1.

prolog:message(hpsgc(endless_word_rules(Entry, Rule, Most))) -->
    [ 'more than ~d lexical rules without an affix apply to ''~w'' in a \c
       row; ''~w'' may feed itself'-[Most, Entry, Rule] ].

%!  look_up(:Word, ?Node, ?Derivation) is nondet.
%
%   Derivation is from(Entry, Location, LexicalRules), with the innermost rule first. If Word is
%   unbound, it is each stem.
%
%   @error hpsgc(endless_word_rules(Entry, Rule, Most))

look_up(Grammar:Word, Node, Derivation) :-
    (   var(Word)
    ->  setof(Stem, Shape^Name^Place^(Grammar:stem(Stem, Shape, Name, Place)), Stems),
        member(Word, Stems)
    ;   true
    ),
    lower_case(Word, Form),
    (   is_known_form(Form, Grammar)
    ->  true
    ;   findall(Clause, form_clause(Grammar, Form, Clause), Clauses),
        sig_atomic(keep_form(Form, Grammar, Clauses))
    ),
    known_form(Form, Grammar, Derivation, Node).

keep_form(Form, Grammar, Clauses) :-
    (   predicate_property(is_known_form(_, _), number_of_clauses(Count)),
        most_forms_kept(Most),
        Count >= Most
    ->  retractall(is_known_form(_, _)),
        retractall(known_form(_, _, _, _))
    ;   true
    ),
    maplist(assertz, Clauses),
    assertz(is_known_form(Form, Grammar)).

form_clause(Grammar, Form, (known_form(Form, Grammar, Derivation, Pattern) :- Grammar:Body)) :-
    strippings(Grammar, Form, strippings(Forms, Links)),
    member(Stem, Forms),
    Grammar:stem(Stem, Shape-Strings, Name, Location),
    begin_derivation,
    Grammar:stem_entry(Shape, Strings, Entry),
    Grammar:setting(most_affixes, Most),
    inflected(word(Grammar, Name, Form, Links), Stem, Most, 0, Entry, Node, Rules),
    Derivation = from(Name, Location, Rules),
    node_clause(Grammar, Node, Pattern, Body).

% Chain counts the rules since the last affix.
inflected(word(_, _, Form, _), Form, _, _, Node, Node, []).
inflected(Word, Form0, Affixes0, Chain0, Daughter, Node, [Name|Names]) :-
    Word = word(Grammar, Entry, _, Links),
    barred_word_rules(Grammar, Daughter, Barred),
    (   Grammar:keeps_spelling(Rule),
        Form-Affixes = Form0-Affixes0,
        Chain is Chain0 + 1
    ;   succ(Affixes, Affixes0),
        member(link(Form0, Rule, Form), Links),
        Chain = 0
    ),
    getbit(Barred, Rule - 1) =:= 0,
    Grammar:word_rule(Rule, Daughter, Mother, none, _),
    once(Grammar:origin(word_rule, 5, Rule, source(_, Name, _))),
    most_rules_without_affix(Most),
    (   Chain > Most
    ->  throw(hpsgc(endless_word_rules(Entry, Name, Most)))
    ;   inflected(Word, Form, Affixes, Chain, Mother, Node, Names)
    ).
