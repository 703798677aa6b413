:- module(hpsgc_vocabulary,
          [ seeds/4
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [list_to_set/2, member/2]).
:- use_module(library(solution_sequences), [distinct/2]).
:- use_module('../chart/quick_check', [barred_word_rules/3]).
:- use_module('../meaning/mrs', [semantic_list/4]).
:- use_module('../nodes/store', [begin_derivation/0, take_over/1]).
:- use_module('../system/limits', [limit/3]).
:- use_module('../text/affixes', [with_affix/4]).
:- use_module(claims, [claim/5, claim_referent/3, may_supply/3, relation_name/3]).
:- use_module(edges, [all_edges/3, new_edge/5, whole_content/2]).
:- use_module(target, [uncovered/3]).

/** <module> The words that a meaning may need

They are those whose relations are all in the meaning, which includes those that have none. The
relations of each entry are noted when a grammar first generates.
*/

%!  seeds(+Target, +Unwanted, +Options, -Seeds) is det.
%
%   Seeds are the edges of the words and the empty categories. The entries that Unwanted names are
%   left out if they have no relation.

seeds(Target, Unwanted, Options, Seeds) :-
    all_edges(Edge, ( word_edge(Target, Unwanted, Options, Edge) ; empty_edge(Target, Edge) ),
              Seeds).

% The chart builds the phrases of empty categories anew, since it has to bind some of them first.
empty_edge(Target, Edge) :-
    arg(1, Target, Grammar),
    Grammar:empty(_, Sign, Constraints, empty(_, Location)),
    take_over(Constraints),
    claim(Target, early, Sign, 0, Set),
    whole_content(Sign, Content),
    new_edge(Set, Content, empty(_, Location), 0, Edge).

word_edge(Target, Unwanted, Options, Edge) :-
    arg(1, Target, Grammar),
    with_mutex(hpsgc_vocabulary, note_entries(Grammar)),
    findall(Key-Names,
            ( index_of_meaning(Target, Index),
              Grammar:known_relations(Index, Key-Names),
              \+ ( Names == [], Key = _-Named, memberchk(Named, Unwanted) ),
              maplist(may_supply(Target, []), Names) ),
            Candidates),
    findall(Name, ( member(_-Names, Candidates), member(Name, Names) ), Exact),
    findall(Key, ( member(Key-Names, Candidates), maplist(may_supply(Target, Exact), Names) ), All),
    list_to_set(All, Keys),
    member(Key, Keys),
    entry(Grammar, Key, Stem, Entry, from(Name, Location, Rules0)),
    claim_referent(Target, Entry, Referent),
    claim(Target, early, Entry, Referent, Own),
    (   Grammar:setting(most_affixes, Affixes)
    ->  inflected(Target, Options, Affixes-0, word(Stem, Entry, Own), word(Word, Sign, Set), Rules)
    ;   word(Word, Sign, Set)-Rules = word(Stem, Entry, Own)-Rules0
    ),
    whole_content(Sign, Content),
    new_edge(Set, Content, word(Word, _, from(Name, Location, Rules)), 0, Edge).

% An entry is filed under one of its predicates that are strings, or else under `[]`.
index_of_entry(Names, Index) :-
    ( memberchk(text(Text), Names) -> Index = Text ; Index = [] ).

index_of_meaning(_, []).
index_of_meaning(Target, Index) :-
    uncovered(Target, 0, Names),
    member(Index, Names).

note_entries(Grammar) :-
    (   Grammar:known_relations(_, _)
    ->  true
    ;   findall(known_relations(Index, Key-Names),
                ( begin_derivation,
                  entry(Grammar, Key, _, Entry, _),
                  semantic_list(Grammar, rels, Entry, Relations),
                  maplist(relation_name(Grammar), Relations, Names),
                  index_of_entry(Names, Index) ),
                Facts),
        sig_atomic(forall(member(Fact, Facts), assertz(Grammar:Fact)))
    ).

entry(Grammar, Key, Word, Entry, Derivation) :-
    (   Grammar:setting(most_affixes, _)
    ->  Key = Word-Name,
        Grammar:stem(Word, Shape-Strings, Name, Location),
        Derivation = from(Name, Location, []),
        Grammar:stem_entry(Shape, Strings, Entry)
    ;   Key = Word,
        Grammar:lex(Word, Entry, Constraints, Derivation),
        take_over(Constraints)
    ).

% Chain counts the rules since the last affix.
inflected(_, _, _, Word, Word, []).
inflected(Target, Options, Affixes0-Chain0, word(Form0, Daughter, Set0), Word, [Name|Names]) :-
    arg(1, Target, Grammar),
    barred_word_rules(Grammar, Daughter, Barred),
    Grammar:origin(word_rule, 5, Rule, Source),
    getbit(Barred, Rule - 1) =:= 0,
    arg(2, Source, Name),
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
    ;   inflected(Target, Options, Affixes-Chain, word(Form, Mother, Set), Word, Names)
    ).
