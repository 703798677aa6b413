:- module(hpsgc_head_driven,
          [ described_words/4
          ]).
:- use_module(library(lists), [append/3, nth1/4, reverse/2]).
:- use_module('../chart/steps', [rule_source/3]).
:- use_module('../nodes/store', [take_over/1, wake/0]).
:- use_module('../program/contract', [relation_call/3]).
:- use_module('../system/limits', [limit/3]).

/** <module> Generation from a description, as in ALE

This is the method of Shieber, van Noord, Moore and Pereira (1990). The *pivot* of a sign is the
lowest node with its semantics: a word, an empty category, or the mother of a rule that has no
semantic head. From there the rules that have one lead up to the sign. Their other daughters are
generated once that chain is complete, when most is known of them.
*/

%!  described_words(+Grammar, +Options, ?Sign, -Words) is nondet.

described_words(Grammar, Options, Sign, Words) :-
    words(Grammar-Options, 0, Sign, Words).

words(Context, Depth, Sign, Words) :-
    Context = Grammar-_,
    Grammar:setting(semantics, Name),
    semantics(Grammar, Name, Sign, Semantics),
    semantics(Grammar, Name, Pivot, Semantics),
    pivot(Context, Depth, Pivot, Own),
    connect(Context, 0, Pivot, Own, Sign, Parts),
    Deeper is Depth + 1,
    spell(Parts, Context, Deeper, Words, []).

semantics(Grammar, Name, Sign, Semantics) :-
    relation_call(Goal, Name, [Sign, Semantics]),
    call(Grammar:Goal),
    wake.

% The parts of a sign are words(List), sign(Sign), or a list of parts.
pivot(Grammar-_, _, Pivot, words(Words)) :-
    (   Grammar:lex(Word, Pivot, Constraints, _),
        Words = [Word]
    ;   Grammar:empty(_, Pivot, Constraints, empty(_, _)),
        Words = []
    ),
    take_over(Constraints),
    wake.
pivot(Context, Depth, Pivot, Parts) :-
    Context = Grammar-_,
    Grammar:origin(rule, 5, Rule, _),
    \+ Grammar:semantic_head(Rule, _),
    local_tree(Grammar, Rule, none, Pivot, Parts),
    check_limit(max_depth, Depth, Context, Rule).

connect(_, _, Sign, Parts, Sign, Parts) :-
    wake.
connect(Context, Length, Head, Own, Sign, Parts) :-
    Context = Grammar-_,
    Grammar:semantic_head(Rule, Place),
    local_tree(Grammar, Rule, Place-Head, Mother, Daughters),
    nth1(Place, Daughters, _, Sisters),
    nth1(Place, Phrase, Own, Sisters),
    check_limit(max_chain, Length, Context, Rule),
    Longer is Length + 1,
    connect(Context, Longer, Mother, Phrase, Sign, Parts).

local_tree(Grammar, Rule, Head, Mother, Daughters) :-
    note(Head, none, First, [], Taken),
    Grammar:rule(Rule, First, Mother, taking(hpsgc_head_driven:note(Head), Taken),
                 taking(_, Latest)),
    wake,
    reverse(Latest, Daughters).

note(Head, _, Daughter, Earlier, [sign(Daughter)|Earlier]) :-
    (   Head = Place-Sign,
        length([_|Earlier], Place)
    ->  Daughter = Sign
    ;   true
    ).

spell(words(Own), _, _, Words, Rest) :-
    append(Own, Rest, Words).
spell(sign(Sign), Context, Depth, Words, Rest) :-
    words(Context, Depth, Sign, Own),
    append(Own, Rest, Words).
spell([], _, _, Words, Words).
spell([Part|Parts], Context, Depth, Words, Rest) :-
    spell(Part, Context, Depth, Words, Middle),
    spell(Parts, Context, Depth, Middle, Rest).

check_limit(Name, Reached, Grammar-Options, Rule) :-
    limit(Name, Options, Most),
    (   Reached < Most
    ->  true
    ;   rule_source(Grammar, Rule, Source),
        throw(hpsgc(limit(Name, Most, Source)))
    ).
