:- module(hpsgc_constituents,
          [ constituent_tree/3,
            sign_words/3
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, select/3]).
:- use_module('../nodes/hierarchy', [appropriate/3]).
:- use_module('../nodes/identity', [identical/2]).
:- use_module('../nodes/node_lists', [list_prefix/4]).
:- use_module('../nodes/nodes', [node_type/3, path_value/4]).

/** <module> The tree in a sign

A grammar without rules has no derivation to show. Its tree is read off the sign. The daughters are
where a schema has them. Failing that, they are those of its values, or of the members of its lists,
whose words in a row are the sign's own.
*/

%!  constituent_tree(+Grammar, +Sign, -Tree) is det.
%
%   Tree is in the parser's form, with types in place of rules. It is `none` if Sign has no words.

constituent_tree(Grammar, Sign, Tree) :-
    (   words(Grammar, Sign, Words),
        Words \== []
    ->  tree(Grammar, [], Sign-Words, Tree)
    ;   Tree = none
    ).

%!  sign_words(+Grammar, +Sign, -Spellings) is semidet.

sign_words(Grammar, Sign, Spellings) :-
    words(Grammar, Sign, Words),
    maplist(spelling(Grammar), Words, Spellings).

words(Grammar, Sign, Words) :-
    Grammar:setting(phon_path, Path),
    path_value(Grammar, Path, Sign, Phon),
    list_prefix(Grammar, Phon, Words, closed).

tree(Grammar, Above, Sign-Words, Tree) :-
    node_type(Grammar, Sign, Type),
    (   (   by_schema(Grammar, [Sign|Above], Sign-Words, Label, Daughters)
        ;   appropriate(Grammar, Type, Pairs),
            foldl(parts(Grammar, Sign), Pairs, Parts, []),
            convlist(candidate(Grammar, [Sign|Above]), Parts, Candidates),
            tile(Words, Candidates, Daughters),
            Daughters \== [],
            Label = Type
        )
    ->  maplist(daughter_tree(Grammar, [Sign|Above]), Daughters, Trees),
        Tree = phrase(Label, Sign, Trees)
    ;   Words == []
    ->  Tree = empty(Sign, nowhere)
    ;   maplist(spelling(Grammar), Words, Spellings),
        atomic_list_concat(Spellings, ' ', Word),
        Tree = word(Word, Sign, none)
    ).

daughter_tree(Grammar, Above, Daughter, Tree) :-
    (   Daughter = word(Word)
    ->  spelling(Grammar, Word, Spelling),
        Tree = word(Spelling, Word, none)
    ;   tree(Grammar, Above, Daughter, Tree)
    ).

% Where the daughters are in a structure of their own, its type tells more than the sign's.
by_schema(Grammar, Above, Sign-Words, Label, Daughters) :-
    Grammar:backbone(1, _, Order, _),
    node_type(Grammar, Sign, Type),
    Grammar:constituents(Schema, 1, Type, Constituents, _),
    \+ \+ Grammar:schema(1, Schema, Sign, _, _, _),
    phrase(constituents(Constituents, Grammar, Above, Sign), Daughters),
    foldl(take_words(Order), Daughters, Words, []),
    (   member(daughter([Feature, Next|_]), Constituents),
        \+ memberchk(Next, [hd, tl])
    ->  path_value(Grammar, [Feature], Sign, Structure),
        node_type(Grammar, Structure, Label)
    ;   Label = Type
    ).

constituents([], _, _, _) --> [].
constituents([word|Rest], Grammar, Above, Sign) -->
    [word(_)],
    constituents(Rest, Grammar, Above, Sign).
constituents([Constituent|Rest], Grammar, Above, Sign) -->
    { Constituent =.. [Kind, Path],
      path_value(Grammar, Path, Sign, Value),
      ( Kind == daughter -> Signs = [Value] ; list_prefix(Grammar, Value, Signs, closed) )
    },
    foldl(daughter(Grammar, Above), Signs),
    constituents(Rest, Grammar, Above, Sign).

daughter(Grammar, Above, Part, [Part-Words|Daughters], Daughters) :-
    nonvar(Part),
    \+ ( member(Sign, Above), identical(Sign, Part) ),
    words(Grammar, Part, Words).

take_words(Order, Daughter, Words, Rest) :-
    (   Daughter = word(Word)
    ->  ( Order == sequence -> Words = [Word|Rest] ; select(Word, Words, Rest) )
    ;   Daughter = _-Own,
        ( Order == sequence -> after(Own, Words, Rest) ; foldl(take_word, Own, Words, Rest) )
    ).

take_word(Own, Words, Rest) :-
    select(Word, Words, Rest),
    identical(Own, Word),
    !.

parts(Grammar, Sign, Feature:_, Parts0, Parts) :-
    Grammar:value(Feature, Sign, Value),
    list_prefix(Grammar, Value, Members, _),
    append([Value|Members], Parts, Parts0).

candidate(Grammar, Above, Part, Part-Words) :-
    daughter(Grammar, Above, Part, [Part-Words], []),
    Words \== [].

tile([], _, []).
tile([Word|Words], Candidates, [Part-Own|Daughters]) :-
    member(Part-Own, Candidates),
    after(Own, [Word|Words], Rest),
    tile(Rest, Candidates, Daughters).

after([], Words, Words).
after([Own|Owns], [Word|Words], Rest) :-
    identical(Own, Word),
    after(Owns, Words, Rest).

spelling(Grammar, Word, Spelling) :-
    (   nonvar(Word),
        Word = a_(Atom),
        atomic(Atom)
    ->  format(atom(Spelling), "~w", [Atom])
    ;   node_type(Grammar, Word, Spelling)
    ).
