:- module(hpsgc_empty_filters,
          [ write_empty_filters/4
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../nodes/store', [begin_probe/0, take_over/1]).
:- use_module(expectations, [common_part/3, factored/3, top_of/3]).
:- use_module(probing, [local_tree/4, soon_holds/2]).
:- use_module(relaxation, [relaxed/3]).
:- use_module(storing, [write_stored/3]).

/** <module> What an edge must look like to be worth trying beside an empty category

A trace says so little that it gets through a rule's own tests next to any edge, and fails only
among the mother's constraints. So each use of empty categories is solved here with an unknown edge
and the grammar relaxed. What all solutions say of the edge is a pattern for it.

A use is use(Rule, Daughters, Pattern). Daughters has `edge` and the numbers of empty categories.
*/

most_steps(30_000).

%!  write_empty_filters(+Grammar, +Empties, +Starts, +Out) is det.
%
%   Starts has start(Rule, Numbers, Pattern) for each way in which Empties may begin a rule.

write_empty_filters(Grammar, Empties, Starts, Out) :-
    findall(Use, first_use(Starts, Use), Firsts0),
    findall(Use, second_use(Grammar, Empties, Use), Seconds0),
    relaxed(Grammar, deep,
            ( sharpen(Firsts0, Grammar, Empties, [], Firsts),
              sharpen(Seconds0, Grammar, Empties, [], Seconds) )),
    write_firsts(Firsts, Out),
    write_seconds(Seconds, Out).

first_use(Starts, use(Rule, Daughters, Pattern)) :-
    member(start(Rule, [First|Rest], Pattern), Starts),
    append([First|Rest], [edge], Daughters).

% A rule without a filter has no clause of fits/3, and tries each empty category as it comes.
second_use(Grammar, Empties, use(Rule, [edge, Number], Pattern)) :-
    Grammar:origin(rule, 5, Rule, _),
    nth1(Number, Empties, empty(Node, _, _)),
    once(Grammar:fits(Rule, Edge, Node)),
    top_of(Grammar, Edge, Pattern).

% Adds to each use's pattern, and drops those that can never succeed. A rule that has once taken
% too long is Endless, and its uses stay as they are.
sharpen([], _, _, _, []).
sharpen([Use|Uses0], Grammar, Empties, Endless0, Uses) :-
    Use = use(Rule, Daughters, Pattern),
    (   memberchk(Rule, Endless0)
    ->  Endless-Uses = Endless0-[Use|Rest]
    ;   patterns(Grammar, Empties, Rule, Daughters, Found)
    ->  Endless = Endless0,
        (   Found = [First|Others],
            foldl(common_part, Others, First, Common),
            Pattern = Common
        ->  Uses = [Use|Rest]
        ;   Uses = Rest
        )
    ;   Endless-Uses = [Rule|Endless0]-[Use|Rest]
    ),
    sharpen(Uses0, Grammar, Empties, Endless, Rest).

% One for each solution. Fails if it cannot find them all.
patterns(Grammar, Empties, Rule, Daughters, Patterns) :-
    most_steps(Steps),
    soon_holds(Steps,
                 findall(Pattern,
                         ( begin_probe,
                           maplist(daughter_node(Empties, Edge), Daughters, Nodes),
                           local_tree(Grammar, Rule, Nodes, _),
                           top_of(Grammar, Edge, Pattern) ),
                         Patterns)).

daughter_node(_, Edge, edge, Edge) :- !.
daughter_node(Empties, _, Number, Node) :-
    nth1(Number, Empties, Empty),
    duplicate_term(Empty, empty(Node, Constraints, _)),
    take_over(Constraints).

write_firsts(Uses, Out) :-
    format(Out, "~n% started(Start, Rule, Empties): Rule may begin with these empty categories, \c
                 before an edge~n% that expects(Start, Node) lets through. It matches what all \c
                 starts agree on, and~n% expects_parts has the rest.~n~n", []),
    forall(( nth1(Start, Uses, use(Rule, Daughters, _)), append(Numbers, [edge], Daughters) ),
           write_stored(Out, started(Start, Rule, Numbers), true)),
    findall(Start-Pattern, nth1(Start, Uses, use(_, _, Pattern)), Expectations),
    pairs_values(Expectations, Patterns),
    (   factored(Patterns, Common, Parts)
    ->  append(Parts, [Start], Arguments),
        Goal =.. [expects_parts|Arguments],
        write_stored(Out, expects(Start, Common), Goal),
        % Unifying Common with a pattern fills in the Parts in Goal.
        forall(member(Start-Common, Expectations), write_stored(Out, Goal, true))
    ;   true
    ).

write_seconds(Uses, Out) :-
    format(Out, "~n% second_empty(Rule, Empty): it may be the second daughter of a rule with a \c
                 filter, after an~n% edge that before_empty(Rule, Empty, Node) lets through.~n~n",
           []),
    forall(member(use(Rule, [edge, Number], _), Uses),
           write_stored(Out, second_empty(Rule, Number), true)),
    forall(member(use(Rule, [edge, Number], Pattern), Uses),
           write_stored(Out, before_empty(Rule, Number, Pattern), true)),
    % The negation undoes the bindings, and a program without the table lets every edge through.
    write_stored(Out, no_second_empty(Rule, Number, Node), \+ before_empty(Rule, Number, Node)).
