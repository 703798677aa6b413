:- module(hpsgc_subsumption,
          [ subsumes_node/3
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module('../answers/outline', [structure_key/3]).
:- use_module(identity, [inequations_in/2]).

/** <module> Subsumption between feature structures
*/

%!  subsumes_node(+Grammar, +General, +Specific) is semidet.
%
%   Unifying the nodes would tell nothing new about Specific, and General has no inequation that
%   Specific lacks. As in ALE, other constraints that wait are not compared. The nodes must have no
%   part in common.

subsumes_node(Grammar, General, Specific) :-
    \+ General \= Specific,
    structure_key(Grammar, Specific, Before),
    inequation_count(Specific, Inequations),
    \+ \+ ( General = Specific,
            structure_key(Grammar, Specific, Before),
            inequation_count(Specific, Inequations) ).

inequation_count(Node, Count) :-
    inequations_in(Node, Pairs),
    maplist(msort, Pairs, Unordered),
    sort(Unordered, Different),
    length(Different, Count).
