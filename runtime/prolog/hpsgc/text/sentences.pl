:- module(hpsgc_sentences,
          [ sentence_words/4,
            sentence_words/5,
            unknown_words/3,
            is_known/2
          ]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2]).
:- use_module(library(pairs), [map_list_to_pairs/3]).
:- use_module(near_names, [near_words/3]).
:- use_module(repp, [text_tokens/3]).
:- use_module(typography, [retyped/4]).

/** <module> From text to words

A grammar may bring its own tokenize_sentence_string/3, as in TRALE, or regular expressions, as
in TDL. Otherwise white space separates words, and each is taken as it is if the grammar knows it
so. If not, it may lose its capital and the punctuation after it. Except in TDL, a sentence that is
left with an unknown word is tried again in plain typography. Text is never read as Prolog.
*/

%!  sentence_words(+Grammar, +Sentence, -Words, -Start) is det.
%!  sentence_words(+Grammar, +Sentence, -Words, -Start, -Unknown) is det.
%
%   Sentence is a text or a list of words. Start is the description of its start symbol, which the
%   closing punctuation chooses. Unknown is as for unknown_words/3.

sentence_words(Grammar, Sentence, Words, Start) :-
    tokenize(Grammar, Sentence, words(Words, Start, _)).

sentence_words(Grammar, Sentence, Words, Start, Unknown) :-
    tokenize(Grammar, Sentence, words(Words, Start, Missing)),
    with_near_matches(Grammar, Missing, Unknown).

% Gives words(Words, Start, Missing), where the grammar lacks the Missing ones.
tokenize(Grammar, Sentence, Result) :-
    Grammar:setting(prolog, Module),
    (   is_list(Sentence),
        \+ ( Sentence = [_|_], forall(member(Code, Sentence), integer(Code)) )
    ->  maplist(as_atom, Sentence, Words),
        start_symbol(Module, root_symbol, Start),
        missing_words(Words, Grammar, Missing),
        Result = words(Words, Start, Missing)
    ;   Grammar:setting(world, open)
    ->  text_tokens(Grammar, Sentence, Tokens),
        maplist(arg(1), Tokens, Words),
        tokenize(Grammar, Words, Result)
    ;   spaced_words(Sentence, Tokens),
        (   current_predicate(Module:tokenize_sentence_string/3)
        ->  best_words(own_words(Grammar, Module), [characters, marks], Grammar, Tokens, Result)
        ;   are_spelt(Tokens, Grammar)
        ->  start_symbol(Module, root_symbol, Start),
            Result = words(Tokens, Start, [])
        ;   best_words(usual_words(Grammar, Module), [marks], Grammar, Tokens, Result)
        )
    ).

% The sentence as it was typed comes first. Failing that, the fewest unknown words win, and of
% those the shortest, which are the ones to show.
best_words(Split, Depths, Grammar, Tokens, Best) :-
    attempt(Split, Tokens, Typed),
    (   Typed = words(_, _, [])
    ->  Best = Typed
    ;   findall(Result,
                ( member(Depth, Depths),
                  retyped(is_known(Grammar), Depth, Tokens, Plain),
                  Plain \== Tokens,
                  attempt(Split, Plain, Result) ),
                Others),
        exclude(is_refusal, [Typed|Others], All),
        map_list_to_pairs(strangeness, All, Pairs),
        keysort(Pairs, [_-Least|_])
    ->  Best = Least
    ;   Typed = refused(Exception),
        throw(Exception)
    ).

% A grammar's tokenizer may well stumble over a mark that its writer did not think of.
attempt(Split, Tokens, Result) :-
    (   catch(call(Split, Tokens, Found), error(Formal, Context), refusal(Formal, Context, Found))
    ->  Result = Found
    ;   Result = refused(hpsgc(tokenizer_failed))
    ).

refusal(Formal, Context, refused(error(Formal, Context))) :-
    (   subsumes_term(resource_error(_), Formal)
    ->  throw(error(Formal, Context))
    ;   true
    ).

is_refusal(refused(_)).

strangeness(words(_, _, Missing), Count-Length) :-
    length(Missing, Count),
    atomics_to_string(Missing, Text),
    string_length(Text, Length).

own_words(Grammar, Module, Tokens, words(Words, Start, Missing)) :-
    atomic_list_concat(Tokens, ' ', Text),
    atom_codes(Text, Codes),
    Module:tokenize_sentence_string(Codes, Found, Start),
    maplist(as_atom, Found, Words),
    missing_words(Words, Grammar, Missing).

usual_words(Grammar, Module, Tokens0, words(Words, Start, Missing)) :-
    without_end_mark(Grammar, Tokens0, Tokens, Symbol),
    known_forms(Tokens, Grammar, Words, Missing),
    start_symbol(Module, Symbol, Start).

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

known_forms([], _, [], []).
known_forms([Token|Tokens], Grammar, [Word|Words], Missing0) :-
    (   form(Token, Form),
        is_known(Grammar, Form)
    ->  Word = Form,
        Missing0 = Missing
    ;   Word = Token,
        Missing0 = [Token|Missing]
    ),
    known_forms(Tokens, Grammar, Words, Missing).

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

%!  is_known(+Grammar, +Word) is semidet.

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
    missing_words(Words, Grammar, Missing),
    with_near_matches(Grammar, Missing, Unknown).

missing_words(Words, Grammar, Missing) :-
    (   are_spelt(Words, Grammar)
    ->  Missing = []
    ;   exclude(is_known(Grammar), Words, Missing)
    ).

with_near_matches(_, [], []) :- !.
with_near_matches(Grammar, Missing, Unknown) :-
    list_to_set(Missing, Different),
    near_words(vocabulary(Grammar), Different, Unknown).
