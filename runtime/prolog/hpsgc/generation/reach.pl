:- module(hpsgc_reach,
          [ new_reach/2,
            can_be_completed/3,
            daughter_paths/2
          ]).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module('../chart/restrictor', [without_paths/4]).
:- use_module('../meaning/mrs', [list_path/3, semantic_list/4]).
:- use_module('../nodes/store', [live_constraints/1]).
:- use_module(claims, [mark_of/2, variables_within/2]).
:- use_module(target, [variable_uses/2]).

/** <module> Phrases that have shut away a variable which is still needed

Once a noun phrase is a complement, no rule can reach its index any more. If one of its modifiers is
missing by then, no sentence will come of that phrase. Dropping it keeps the chart from growing with
every subset of the modifiers.
*/

%!  new_reach(+Target, -Reach) is det.

new_reach(Target, reach(Grammar, Uses, Paths)) :-
    arg(1, Target, Grammar),
    variable_uses(Target, Uses),
    (   Grammar:setting(world, open)
    ->  Paths = restricted
    ;   daughter_paths(Grammar, Daughters),
        findall(Path, list_path(Grammar, _, Path), Paths, Daughters)
    ).

%!  daughter_paths(+Grammar, -Paths) is det.
%
%   These lead to what a phrase has only for its own sake, such as its daughters.

daughter_paths(Grammar, Paths) :-
    (   Grammar:restrictor(keep(Values))
    ->  findall([Feature], ( member(Feature-Kept, Values), Kept \= keep(_) ), Paths)
    ;   Paths = []
    ).

%!  can_be_completed(+Reach, +Sign, +Set) is semidet.
%
%   Each variable that Set shares with another relation is where a rule can get at it.

can_be_completed(reach(Grammar, Uses, Paths), Sign, Set) :-
    foldl(add_needed(Set), Uses, [], Needed),
    (   Needed == []
    ->  true
    ;   \+ \+ ( outer_part(Paths, Grammar, Sign, Outer),
                live_constraints(Constraints),
                variables_within(Outer-Constraints, Names),
                forall(member(Name, Needed), memberchk(Name, Names)) )
    ->  true
    ;   semantic_list(Grammar, rels, Sign, Relations),
        \+ maplist(is_claimed, Relations)
    ).

outer_part(Paths, Grammar, Sign, Outer) :-
    (   Paths == restricted
    ->  Grammar:restrict(Sign),
        Outer = Sign
    ;   without_paths(Grammar, Paths, Sign, Outer)
    ).

add_needed(Set, Name-Users, Names0, Names) :-
    (   Users /\ Set =\= 0,
        Users /\ \Set =\= 0
    ->  Names = [Name|Names0]
    ;   Names = Names0
    ).

is_claimed(Relation) :-
    mark_of(Relation, _).
