:- module(hpsgc_why_orders,
          [ other_orders/5
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../answers/analyses', [reading/5]).
:- use_module(engine, [rule_source/3]).
:- use_module(pieces, [stretch/4]).
:- use_module(plans, [plan_words/2, tree_plan/2]).
:- use_module(trials, [bounded_findall/4]).

/** <module> Whether two pieces are just the wrong way round

No clash tells of that where the order is written into the rules.
*/

%!  other_orders(+Grammar, +Words, +Start, +Spans, -Orders) is det.
%
%   Orders has at most one swap(Left, Right, Sentence, Sources): Sentence has a reading, and is
%   Words with two neighbouring Spans exchanged. Sources has the rule that then joins them, if any.

other_orders(Grammar, Words, Start, Spans, Orders) :-
    findall(Width-(From-Middle-To),
            ( member(From-Middle, Spans), member(Middle-To, Spans), Width is To - From ),
            Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Swaps),
    bounded_findall(12_000_000, Order,
                    once(( member(Swap, Swaps), swapped(Grammar, Words, Start, Swap, Order) )),
                    Orders).

swapped(Grammar, Words, Start, From-Middle-To, swap(Left, Right, Sentence, Sources)) :-
    length(Words, Length),
    stretch(Words, 0, From, Before),
    stretch(Words, From, Middle, Left),
    stretch(Words, Middle, To, Right),
    stretch(Words, To, Length, After),
    append([Before, Right, Left, After], Sentence),
    reading(Grammar, Sentence, Start, [], answer(_, _, Tree, _)),
    (   tree_plan(Tree, Plan),
        joins(Plan, Right, Left, Rule),
        integer(Rule)
    ->  rule_source(Grammar, Rule, Source),
        Sources = [Source]
    ;   Sources = []
    ).

joins(phrase(Own, Plans), First, Second, Rule) :-
    (   maplist(plan_words, Plans, [First, Second])
    ->  Rule = Own
    ;   member(Plan, Plans),
        joins(Plan, First, Second, Rule)
    ).
