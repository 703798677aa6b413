:- module(hpsgc_why_readings,
          [ answer_summary/2,
            differences/2
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(ordsets), [ord_intersection/2, ord_subtract/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../answers/differences', [structure_facts/3]).
:- use_module(charts, [tree_plan/2]).
:- use_module(engine, [origin_source/3]).
:- use_module(plans, [plan_words/2]).

/** <module> Where the readings of a sentence differ
*/

%!  answer_summary(+Answer, -Summary) is det.
%
%   Summary is what differences/2 needs of Answer, without any node.

answer_summary(answer(Grammar, Node, Tree, _), summary(Parts, Facts)) :-
    (   Tree == none
    ->  Parts = []
    ;   tree_plan(Tree, Plan),
        phrase(parts(Plan, Grammar, 0, _), Found),
        sort(Found, Parts)
    ),
    structure_facts(Grammar, Node, Written),
    findall(fact(Fact), member(Fact, Written), Facts).

parts(word(Word, Derivation), _, Start, End) -->
    { End is Start + 1 },
    [Start-word(Word, Derivation)].
parts(empty(Location), _, Start, Start) -->
    [Start-empty(Location)].
parts(phrase(Rule, Plans), Grammar, Start, End) -->
    { (   integer(Rule)
      ->  origin_source(rule(Rule), Grammar, Source)
      ;   Source = source(type, Rule, nowhere)
      ),
      maplist(plan_words, Plans, Daughters)
    },
    [Start-phrase(Source, Daughters)],
    all_parts(Plans, Grammar, Start, End).

all_parts([], _, End, End) --> [].
all_parts([Plan|Plans], Grammar, Start, End) -->
    parts(Plan, Grammar, Start, Middle),
    all_parts(Plans, Grammar, Middle, End).

%!  differences(+Summaries, -Differences) is det.
%
%   Differences has a list for each reading, of what it has and some other lacks: phrase(Source,
%   WordsOfEachDaughter), word(Word, Derivation) and empty(Location). Readings with the same tree
%   are told apart by fact(Text), from their structures.

differences(Summaries, Differences) :-
    findall(Parts, member(summary(Parts, _), Summaries), Trees),
    ord_intersection(Trees, Common),
    maplist(difference(Summaries, Common), Summaries, Differences).

difference(Summaries, Common, summary(Parts, Facts), Difference) :-
    ord_subtract(Parts, Common, Placed),
    pairs_values(Placed, OwnParts),
    findall(Others, member(summary(Parts, Others), Summaries), Twins),
    ord_intersection(Twins, Shared),
    ord_subtract(Facts, Shared, OwnFacts),
    append(OwnParts, OwnFacts, Difference).
