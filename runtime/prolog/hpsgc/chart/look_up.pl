:- module(hpsgc_look_up,
          [ look_up/3,
            has_stem/1
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../nodes/store', [begin_derivation/0]).
:- use_module('../text/affixes', [is_in_stem/2, lower_case/2, strippings/3]).
:- use_module(quick_check, [barred_word_rules/3]).

:- meta_predicate
    look_up(:, ?, ?),
    has_stem(:).

/** <module> Entries that are solved and inflected when a word is first met

They are kept as records, which unlike clauses can hold attributes.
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
    analysed(Grammar, Word, Form),
    known_form(Form, Grammar, Derivation, Record),
    instance(Record, Node).

%!  has_stem(:Word) is nondet.
%
%   Word is a form of an entry, or may be a part of one. If it is unbound, it is each stem.

has_stem(Grammar:Word) :-
    (   var(Word)
    ->  Grammar:stem(Word, _, _, _)
    ;   analysed(Grammar, Word, Form),
        \+ \+ known_form(Form, Grammar, _, _)
    ->  true
    ;   is_in_stem(Grammar, Word)
    ).

analysed(Grammar, Word, Form) :-
    lower_case(Word, Form),
    (   is_known_form(Form, Grammar)
    ->  true
    ;   forget_form(Form, Grammar),
        forall(solved_form(Grammar, Form, Derivation, Node),
               ( recordz(hpsgc_look_up, Node, Record),
                 assertz(known_form(Form, Grammar, Derivation, Record)) )),
        assertz(is_known_form(Form, Grammar))
    ).

% A limit may have cut an earlier try short.
forget_form(Form, Grammar) :-
    (   predicate_property(is_known_form(_, _), number_of_clauses(Count)),
        most_forms_kept(Most),
        Count >= Most
    ->  retractall(is_known_form(_, _)),
        forall(retract(known_form(_, _, _, Record)), erase(Record))
    ;   forall(retract(known_form(Form, Grammar, _, Record)), erase(Record))
    ).

solved_form(Grammar, Form, from(Name, Location, Rules), Node) :-
    strippings(Grammar, Form, strippings(Forms, Links)),
    member(Stem, Forms),
    Grammar:stem(Stem, Shape-Strings, Name, Location),
    begin_derivation,
    Grammar:stem_entry(Shape, Strings, Entry),
    Grammar:setting(most_affixes, Most),
    inflected(word(Grammar, Name, Form, Links), Stem, Most, 0, Entry, Node, Rules).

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
