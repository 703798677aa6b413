:- module(hpsgc_sentences,
          [ sentence_words/4,
            sentence_words/5,
            unknown_words/3
          ]).
:- use_module(library(apply), [exclude/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2]).
:- use_module(engine/near_names, [near_names/3]).

/** <module> From text to words

A grammar may bring its own tokenize_sentence_string/3, as in TRALE. Otherwise white space separates
words, and each is taken as it is if the grammar knows it so. If not, it may lose its capital and
the punctuation after it. Text is never read as Prolog.
*/

%!  sentence_words(+Grammar, +Sentence, -Words, -Start) is det.
%!  sentence_words(+Grammar, +Sentence, -Words, -Start, -Unknown) is det.
%
%   Sentence is a text or a list of words. Start is the description of its start symbol, which the
%   closing punctuation chooses. Unknown is as for unknown_words/3.

sentence_words(Grammar, Sentence, Words, Start) :-
    tokenize(Grammar, Sentence, Words, Start, _).

sentence_words(Grammar, Sentence, Words, Start, Unknown) :-
    tokenize(Grammar, Sentence, Words, Start, Unknown),
    (   Unknown == []
    ->  true
    ;   unknown_words(Grammar, Words, Unknown)
    ).

% Unknown is [] if the words have been looked up already, and stays unbound if not.
tokenize(Grammar, Sentence, Words, Start, Unknown) :-
    Grammar:setting(prolog, Module),
    (   is_list(Sentence),
        \+ ( Sentence = [_|_], forall(member(Code, Sentence), integer(Code)) )
    ->  maplist(as_atom, Sentence, Words),
        start_symbol(Module, root_symbol, Start)
    ;   current_predicate(Module:tokenize_sentence_string/3)
    ->  spaced_words(Sentence, Tokens),
        atomic_list_concat(Tokens, ' ', Text),
        atom_codes(Text, Codes),
        (   Module:tokenize_sentence_string(Codes, Found, Start)
        ->  maplist(as_atom, Found, Words)
        ;   throw(hpsgc(tokenizer_failed))
        )
    ;   spaced_words(Sentence, Tokens0),
        (   are_spelt(Tokens0, Grammar)
        ->  Words = Tokens0,
            Unknown = [],
            Symbol = root_symbol
        ;   without_end_mark(Grammar, Tokens0, Tokens, Symbol),
            maplist(known_form(Grammar), Tokens, Words)
        ),
        start_symbol(Module, Symbol, Start)
    ).

as_atom(Word, Atom) :-
    (   atom(Word)
    ->  Atom = Word
    ;   format(atom(Atom), "~w", [Word])
    ).

spaced_words(Text, Words) :-
    split_string(Text, " \t\u00A0\u3000", "", Parts),
    parts_words(Parts, Words).

parts_words([], []).
parts_words([Part|Parts], Words0) :-
    atom_string(Word, Part),
    (   Word == ''
    ->  Words0 = Words
    ;   Words0 = [Word|Words]
    ),
    parts_words(Parts, Words).

are_spelt([], _).
are_spelt([Word|Words], Grammar) :-
    Grammar:spelling(Word),
    are_spelt(Words, Grammar).

without_end_mark(Grammar, Tokens0, Tokens, Symbol) :-
    (   append(Front, [Last], Tokens0),
        \+ is_known(Grammar, Last),
        end_mark(Mark, Symbol),
        atom_concat(Word, Mark, Last)
    ->  exclude(==(''), [Word], End),
        append(Front, End, Tokens)
    ;   Tokens = Tokens0,
        Symbol = root_symbol
    ).

end_mark('.', decl_symbol).
end_mark(!, imp_symbol).
end_mark(?, que_symbol).

known_form(Grammar, Token, Word) :-
    (   form(Token, Form),
        is_known(Grammar, Form)
    ->  Word = Form
    ;   Word = Token
    ).

form(Token, Form) :-
    (   Bare = Token
    ;   member(Mark, [',', ;, :]),
        atom_concat(Bare, Mark, Token)
    ),
    (   Form = Bare
    ;   downcase_atom(Bare, Form)
    ).

start_symbol(Module, Symbol, Start) :-
    (   member(Name, [Symbol, root_symbol]),
        current_predicate(Module:Name/1),
        call(Module:Name, Description)
    ->  Start = Description
    ;   Start = bot
    ).

is_known(Grammar, Word) :-
    once(vocabulary(Grammar, Word)).

vocabulary(Grammar, Word) :-
    Grammar:spelling(Word).
vocabulary(Grammar, Word) :-
    Grammar:setting(has_rules, false),
    Grammar:type(Word, _, _, _).

%!  unknown_words(+Grammar, +Words, -Unknown) is det.
%
%   Unknown has Word-NearMatches for each of Words that the grammar lacks.

unknown_words(Grammar, Words, Unknown) :-
    (   maplist(is_known(Grammar), Words)
    ->  Unknown = []
    ;   exclude(is_known(Grammar), Words, Missing),
        list_to_set(Missing, Different),
        findall(Word, vocabulary(Grammar, Word), Vocabulary),
        maplist(with_near_matches(Vocabulary), Different, Unknown)
    ).

with_near_matches(Vocabulary, Word, Word-Near) :-
    near_names(Word, Vocabulary, Near).
