:- module(hpsgc_names,
          [ grammar_name/3,
            must_have_name/3
          ]).
:- use_module(library(apply), [include/3]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module('../explain/facts', [grammar_type/3]).
:- use_module('../library/entries', [grammar_word/2]).
:- use_module('../loading/grammars', [current_grammar/1]).
:- use_module('../nodes/hierarchy', [is_internal/1]).
:- use_module('../program/contract', [relation_predicate/2]).
:- use_module('../text/near_names', [near_names/3]).

/** <module> A grammar's names, for checking commands and for the Tab key
*/

%!  grammar_name(+Kind, +Grammar, ?Name) is nondet.

grammar_name(word, Grammar, Word) :-
    grammar_word(Grammar, Word).
grammar_name(type, Grammar, Type) :-
    grammar_type(Grammar, Type, _).
grammar_name(feature, Grammar, Feature) :-
    Grammar:feature(Feature, _, _),
    \+ is_internal(Feature).
grammar_name(macro, Grammar, Name) :-
    Grammar:macro(Head, _),
    functor(Head, Name, _).
grammar_name(relation, Grammar, Name) :-
    Grammar:origin(Predicate, _, 1, _),
    relation_predicate(Name, Predicate).
grammar_name(rule, Grammar, Name) :-
    Grammar:origin(rule, 5, _, source(_, Name, _)).
grammar_name('lexical rule', Grammar, Name) :-
    Grammar:origin(lexical_rule, 5, _, source(_, Name, _)).

%!  must_have_name(+Kind, +Grammar, ?Name) is det.
%
%   An unbound Name stands for all of that Kind.
%
%   @error hpsgc(unknown(Kind, Name, NearNames))

must_have_name(Kind, Grammar, Name) :-
    (   ( var(Name) ; grammar_name(Kind, Grammar, Name) )
    ->  true
    ;   findall(Known, grammar_name(Kind, Grammar, Known), Names),
        format(atom(Text), "~w", [Name]),
        near_names(Text, Names, Near),
        throw(hpsgc(unknown(Kind, Text, Near)))
    ).

:- multifile prolog:complete_input/4.

% After a command, only the names that it can take are offered. Elsewhere Prolog has its way.
prolog:complete_input(Before, _After, Prefix, Completions) :-
    string_chars(Before, Characters),
    reverse(Characters, Backwards),
    name_characters(Backwards, Reversed, Earlier),
    reverse(Earlier, Front),
    first_command(Front, Kinds),
    once(current_grammar(Grammar)),
    !,
    reverse(Reversed, Typed),
    string_chars(Prefix, Typed),
    findall(Name, ( member(Kind, Kinds), grammar_name(Kind, Grammar, Name) ), All),
    include(starts_with(Prefix), All, Fitting),
    sort(Fitting, Completions).

name_characters([Character|Characters], [Character|Name], Rest) :-
    char_type(Character, csym),
    !,
    name_characters(Characters, Name, Rest).
name_characters(Rest, [], Rest).

first_command(Front, Kinds) :-
    string_chars(Text, Front),
    split_string(Text, " (", " ", Tokens),
    member(Token, Tokens),
    atom_string(Command, Token),
    takes(Command, Kinds),
    !.

takes(Command, [word]) :-
    memberchk(Command, [rec, rec_list, rec_best, lex, why, parse]).
takes(Command, [type, feature, macro, relation]) :-
    memberchk(Command, [mgsat, query, iso_desc]).
takes(Command, [type]) :-
    memberchk(Command, [show_type, show_cons, type, sub_type, unify_type, write_type,
                        no_write_type]).
takes(Command, [feature]) :-
    memberchk(Command, [feature, write_feat, no_write_feat]).
takes(Command, [feature, type]) :-
    memberchk(Command, [introduce, approp]).
takes(show_clause, [relation]).
takes(macro, [macro]).
takes(rule, [rule]).
takes(lex_rule, ['lexical rule']).

starts_with(Prefix, Name) :-
    sub_atom(Name, 0, _, _, Prefix).
