:- module(hpsgc_listing,
          [ listed/1,
            first_word/3
          ]).
:- use_module('../nodes/node_lists', [list_shape/3]).
:- use_module('../nodes/nodes', [path_value/4]).
:- use_module('../nodes/store', [is_proving/0, take_over/1, wake/0]).
:- use_module(schemata, [word_key/3]).

:- meta_predicate
    listed(:).

/** <module> The constraint on a lexical type
*/

%!  listed(:Node) is nondet.
%
%   In a proof, Node is an entry, the output of a lexical rule or an empty category. A parse with
%   rules takes its words from the lexicon anyway.

listed(Grammar:Node) :-
    (   is_proving
    ->  ( Grammar:setting(has_rules, false), first_word(Grammar, Node, Key) -> true ; true ),
        (   Key \== [],
            Grammar:lex(Key, Node, Constraints, _)
        ;   Grammar:empty(_, Node, Constraints, _)
        ),
        take_over(Constraints),
        wake
    ;   true
    ).

%!  first_word(+Grammar, +Sign, -Key) is semidet.
%
%   Key names the first of the sign's words, and is [] if it has none. Fails if that is not known.

first_word(Grammar, Sign, Key) :-
    Grammar:setting(phon_path, Path),
    path_value(Grammar, Path, Sign, Phon),
    list_shape(Grammar, Phon, Shape),
    (   Shape == empty
    ->  Key = []
    ;   Shape = cell(Word, _),
        word_key(Grammar, Word, Key),
        nonvar(Key)
    ).
