:- module(hpsgc_why_likelihood,
          [ reading_traits/4,
            traits_cost/2
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2, nextto/3]).
:- use_module(engine, [appropriate/3, is_internal/1, node_type/3]).
:- use_module(plans, [plan_gaps/2, plan_part/2, plan_words/2]).

/** <module> How likely it is that a repaired sentence is the one that was meant

Several changes often give a reading, and a grammar does not say which sentences are common. So the
small change that gives a plain and complete sentence is taken. A trait is Name-Count.
*/

% The cost of each trait. These were fitted to the faults of tests/bench/why.
weight(form, 0).
weight(order, 5).
weight(part, 5).                        % of an entry that has several words
weight(add, 18).
weight(drop, 24).
weight(move, 40).
weight(moved, 2).                       % words beyond two
weight(distance, 4).                    % between two forms, as in forms.pl
weight(pieces, 6).                      % that did parse, and that another form breaks up
weight(beside_gap, 8).                  % the form is only wrong for an empty sister
weight(choices, -3).                    % the logarithm of the number of words that fill one place
weight(doubled, -15).                   % the word to drop is its neighbour, or a near form of it
weight(length, -6).                     % its sentence, as the logarithm of a fifth of the words
weight(letters, 0.2).                   % that the change adds, as short words are the common ones
weight(twice, 25).                      % a word has come to follow itself
weight(rules, 6).                       % different ones in the tree
weight(gaps, 8).
weight(open, 15).                       % lists of things that the whole still selects
weight(short, 12).                      % words fewer than three

%!  traits_cost(+Traits, -Cost) is det.

traits_cost(Traits, Cost) :-
    foldl(add_cost, Traits, 0, Cost).

add_cost(Trait-Count, Cost0, Cost) :-
    weight(Trait, Weight),
    Cost is Cost0 + Weight * Count.

%!  reading_traits(+Task, +Plan, +Root, -Traits) is det.
%
%   Plan and its Root node are a reading of some repair of the words of Task.

reading_traits(task(Grammar, _, Given, _, _), Plan, Root,
               [gaps-Gaps, rules-Rules, open-Open, short-Short, twice-Twice, letters-Letters]) :-
    plan_gaps(Plan, Gaps),
    aggregate_all(set(Rule), plan_part(Plan, phrase(Rule, _)), Used),
    length(Used, Rules),
    aggregate_all(count, open_list(Grammar, Root), Open),
    plan_words(Plan, Words),
    length(Words, Length),
    Short is max(0, 3 - Length),
    ( nextto(Word, Word, Words), \+ nextto(Word, Word, Given) -> Twice = 1 ; Twice = 0 ),
    maplist(letters, [Words, Given], [New, Old]),
    Letters is New - Old.

letters(Words, Count) :-
    atomic_list_concat(Words, Text),
    atom_length(Text, Count).

% A sign still selects something if the member of a list has a feature on the way to that list.
open_list(Grammar, Root) :-
    features(Grammar, Root, Own),
    open_list(Grammar, Own, [], Root).

open_list(Grammar, Own, Path, Node) :-
    \+ Path = [_, _, _, _, _, _],
    features(Grammar, Node, Features),
    (   member(First, [hd, first]),
        memberchk(First, Features)
    ->  Grammar:value(First, Node, Member),
        features(Grammar, Member, Inner),
        Path = [_, _|_],
        once(( member(Feature, Path), memberchk(Feature, Inner) ))
    ;   \+ ( Path \== [], member(Feature, Own), memberchk(Feature, Features) ),   % a daughter
        member(Feature, Features),
        Grammar:value(Feature, Node, Value),
        open_list(Grammar, Own, [Feature|Path], Value)
    ).

features(Grammar, Node, Features) :-
    compound(Node),
    node_type(Grammar, Node, Type),
    appropriate(Grammar, Type, Pairs),
    findall(Feature, ( member(Feature:_, Pairs), \+ is_internal(Feature) ), Features).
