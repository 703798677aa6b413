:- module(hpsgc_entries,
          [ word_entry/5,
            grammar_word/2,
            warn_of_unknown_words/2,
            print_nodes/3
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../answers/analyses', [reading/5]).
:- use_module('../answers/residue', [source_text/2]).
:- use_module('../answers/view', [nodes_view/6]).
:- use_module('../nodes/hierarchy', [is_internal/1, is_species/2]).
:- use_module('../nodes/store', [begin_derivation/0, live_constraints/1, set_remembered/1]).
:- use_module('../show/show', [show_matrices/3]).
:- use_module('../text/sentences', [unknown_words/3]).

/** <module> Looking words up, in grammars with a lexicon and without
*/

%!  word_entry(+Grammar, +Word, +Options, -Caption, -Node) is nondet.
%
%   Node is an entry of Word, and its constraints are the remembered ones. Without a lexicon, the
%   entries are the signs that have just this word.

word_entry(Grammar, Word, Options, Caption, Node) :-
    (   Grammar:setting(has_rules, true)
    ->  begin_derivation,
        Grammar:lex(Word, Node, Constraints, from(Stem, Location, Rules)),
        source_text(source(entry, Stem, Location), Entry),
        (   Rules == []
        ->  Caption = Entry
        ;   atomic_list_concat(Rules, ', ', Chain),
            format(string(Caption), "~w, from ~w by ~w", [Word, Entry, Chain])
        )
    ;   reading(Grammar, [Word], bot, [trees(false)|Options], answer(_, Node, _, Constraints)),
        Caption = Word
    ),
    set_remembered(Constraints).

%!  grammar_word(+Grammar, -Word) is nondet.
%
%   Word may have an entry. It may come more than once.

grammar_word(Grammar, Word) :-
    (   Grammar:setting(has_rules, true)
    ->  Grammar:spelling(Word)
    ;   Grammar:setting(phon_path, _),
        (   Grammar:spelling(Word)
        ;   is_species(Grammar, Word),
            \+ is_internal(Word)
        )
    ).

%!  warn_of_unknown_words(+Grammar, +Words) is det.

warn_of_unknown_words(Grammar, Words) :-
    unknown_words(Grammar, Words, Unknown),
    forall(member(Word-Near, Unknown), print_message(warning, hpsgc(unknown(word, Word, Near)))).

%!  print_nodes(+Grammar, +Features, +Captioned) is det.
%
%   Prints a matrix for each Caption-Node, and the remembered constraints that still wait.
%   Features is `shown` or `all`.

print_nodes(Grammar, Features, Captioned) :-
    live_constraints(Constraints),
    nodes_view(Grammar, Features, Captioned, Constraints, Nodes, Matrices-Residue),
    show_matrices(Nodes, Matrices, Residue).
