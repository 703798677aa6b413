:- module(hpsgc_vocabulary,
          [ supplier/5
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(solution_sequences), [distinct/2]).
:- use_module('../chart/quick_check', [barred_word_rules/3]).
:- use_module('../meaning/mrs', [semantic_list/4]).
:- use_module('../nodes/store', [begin_derivation/0, take_over/1]).
:- use_module('../system/limits', [limit/3]).
:- use_module('../text/affixes', [with_affix/4]).
:- use_module(claims, [claim/5, claim_referent/3, may_supply/3, relation_name/3]).

/** <module> The words that a meaning may need

They are those whose relations are all in the meaning, and so all that have none. The relations of
each entry are noted when a grammar first generates.
*/

%!  supplier(+Target, +Options, -Words, -Sign, -Set) is nondet.
%
%   Sign is a word or an empty category that has claimed Set. Its constraints are remembered.

supplier(Target, Options, [Word], Sign, Set) :-
    arg(1, Target, Grammar),
    with_mutex(hpsgc_vocabulary, note_entries(Grammar)),
    findall(Key-Names,
            ( Grammar:known_relations(Key, Names), maplist(may_supply(Target, []), Names) ),
            Candidates),
    findall(Name, ( member(_-Names, Candidates), member(Name, Names) ), Exact),
    distinct(Key, ( member(Key-Names, Candidates), maplist(may_supply(Target, Exact), Names) )),
    entry(Grammar, Key, Stem, Entry),
    claim_referent(Target, Entry, Referent),
    claim(Target, early, Entry, Referent, Own),
    (   Grammar:setting(most_affixes, Affixes)
    ->  inflected(Target, Options, Affixes-0, word(Stem, Entry, Own), word(Word, Sign, Set))
    ;   word(Word, Sign, Set) = word(Stem, Entry, Own)
    ).
supplier(Target, _, [], Sign, Set) :-
    arg(1, Target, Grammar),
    Grammar:empty(_, Sign, Constraints, _),
    take_over(Constraints),
    claim(Target, early, Sign, 0, Set).

note_entries(Grammar) :-
    (   Grammar:known_relations(_, _)
    ->  true
    ;   findall(known_relations(Key, Names),
                ( begin_derivation,
                  entry(Grammar, Key, _, Entry),
                  semantic_list(Grammar, rels, Entry, Relations),
                  maplist(relation_name(Grammar), Relations, Names) ),
                Facts),
        sig_atomic(forall(member(Fact, Facts), assertz(Grammar:Fact)))
    ).

entry(Grammar, Key, Word, Entry) :-
    (   Grammar:setting(most_affixes, _)
    ->  Key = Word-Name,
        Grammar:stem(Word, Shape-Strings, Name, _),
        Grammar:stem_entry(Shape, Strings, Entry)
    ;   Key = Word,
        Grammar:lex(Word, Entry, Constraints, _),
        take_over(Constraints)
    ).

% Chain counts the rules since the last affix.
inflected(_, _, _, Word, Word).
inflected(Target, Options, Affixes0-Chain0, word(Form0, Daughter, Set0), Word) :-
    arg(1, Target, Grammar),
    barred_word_rules(Grammar, Daughter, Barred),
    Grammar:origin(word_rule, 5, Rule, Source),
    getbit(Barred, Rule - 1) =:= 0,
    Grammar:word_rule(Rule, Daughter, Mother, none, _),
    (   Grammar:keeps_spelling(Rule)
    ->  Form-Affixes = Form0-Affixes0,
        Chain is Chain0 + 1
    ;   succ(Affixes, Affixes0),
        distinct(Form, with_affix(Grammar, Form0, Rule, Form)),
        Chain = 0
    ),
    claim(Target, early, Mother, Set0, Set),
    limit(max_chain, Options, Most),
    (   Chain > Most
    ->  throw(hpsgc(limit(max_chain, Most, Source)))
    ;   inflected(Target, Options, Affixes-Chain, word(Form, Mother, Set), Word)
    ).
