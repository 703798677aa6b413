:- module(hpsgc_vocabulary,
          [ seeds/4
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2]).
:- use_module('../meaning/mrs', [semantic_list/4]).
:- use_module('../nodes/store', [begin_derivation/0, take_over/1]).
:- use_module(claims, [claim/5, claim_icons/4, claim_referent/3, may_supply/3, relation_name/3]).
:- use_module(edges, [all_edges/3, new_edge/5, whole_content/2]).
:- use_module(paradigms, [paradigm/7]).
:- use_module(target, [uncovered/3]).

/** <module> The words that a meaning may need

They are those whose relations are all in the meaning, which includes those that have none. The
relations of each entry are noted when a grammar first generates.
*/

%!  seeds(+Target, +Choice, +Options, -Seeds) is det.
%
%   Seeds are the edges of the words and the empty categories. Choice is for the words without
%   relations. It is `all`, or called_for(Untriggered), which leaves out the entries with these
%   names and those with ICONS that the meaning lacks.

seeds(Target, Choice, Options, Seeds) :-
    all_edges(Edge, word_edge(Target, Choice, Options, Edge), Words),
    all_edges(Edge, empty_edge(Target, Edge), Empty),
    append(Words, Empty, Seeds).

% The chart builds the phrases of empty categories anew, since it has to bind some of them first.
empty_edge(Target, Edge) :-
    arg(1, Target, Grammar),
    Grammar:empty(_, Sign, Constraints, empty(_, Location)),
    take_over(Constraints),
    claim(Target, early, Sign, 0, Set),
    whole_content(Sign, Content),
    new_edge(Set, Content, empty(_, Location), 0, Edge).

word_edge(Target, Choice, Options, Edge) :-
    arg(1, Target, Grammar),
    with_mutex(hpsgc_vocabulary, note_entries(Grammar)),
    findall(Key-Names,
            ( index_of_meaning(Target, Index),
              Grammar:known_relations(Index, Key-Names),
              \+ ( Names == [], is_untriggered(Choice, Key) ),
              maplist(may_supply(Target, []), Names) ),
            Candidates),
    findall(Name, ( member(_-Names, Candidates), member(Name, Names) ), Exact),
    findall(Key, ( member(Key-Names, Candidates), maplist(may_supply(Target, Exact), Names) ), All),
    list_to_set(All, Keys),
    member(Key, Keys),
    entry(Grammar, Key, Stem, Entry, from(Name, Location, Rules)),
    \+ Grammar:setting(ungenerated, Name),
    claim_referent(Target, Entry, Referent),
    ( Choice == all -> Marked = Referent ; claim_icons(Target, Entry, Referent, Marked) ),
    claim(Target, early, Entry, Marked, Own),
    (   Grammar:setting(most_affixes, Affixes)
    ->  paradigm(Target, Options, Affixes, stem(Stem, Name, Location, Entry, Own), Sign, Set, Trees)
    ;   Sign-Set-Trees = Entry-Own-[word(Stem, _, from(Name, Location, Rules))]
    ),
    whole_content(Sign, Content),
    new_edge(Set, Content, forms(Trees), 0, Edge).

is_untriggered(called_for(Untriggered), _-Name) :-
    memberchk(Name, Untriggered).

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
