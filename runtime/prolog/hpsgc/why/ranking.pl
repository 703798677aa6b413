:- module(hpsgc_why_ranking,
          [ best_attempts/4,
            adds_place/2
          ]).
:- use_module(library(apply), [maplist/2, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2, select/3]).
:- use_module(library(option), [option/2]).
:- use_module(library(solution_sequences), [distinct/2, limit/2]).
:- use_module(engine, [appropriate/3]).
:- use_module(trials, [is_list_type/2]).

/** <module> Which attempts to show, now that their causes are known
*/

most_other_entries(3).

%!  best_attempts(+Grammar, +Candidates, +Options, -Attempts) is det.
%
%   Candidates are as from chart_attempts/5. Unless Options has max(Count), those far behind the
%   best are left out.

best_attempts(Grammar, Candidates, Options, Attempts) :-
    (   option(max(Most), Options)
    ->  Margin = inf
    ;   Most-Margin = 3-1
    ),
    Tried is 4 * max(Most, 3),
    findall(Revised-Attempt,
            ( limit(Tried, within_margin(Margin, Candidates, Distance-Explain)),
              call(Explain, Attempt),
              ( adds_place(Grammar, Attempt) -> Revised is Distance + 2 ; Revised = Distance ) ),
            Explained),
    keysort(Explained, Sorted),
    with_other_entries(Sorted, Merged),
    findall(Attempt,
            limit(Most, distinct(Gist, ( within_margin(Margin, Merged, _-Attempt),
                                         attempt_gist(Attempt, Gist) ))),
            Attempts).

within_margin(Margin, Ranked, Distance-Item) :-
    Ranked = [Nearest-_|_],
    member(Distance-Item, Ranked),
    Distance - Nearest =< Margin.

%!  adds_place(+Grammar, +Attempt) is semidet.
%
%   Attempt grants a sign a place that it does not have. Anything fits there, which explains little.

adds_place(Grammar, attempt(_, _, Causes)) :-
    member(clash(_, Side1, Side2, _), Causes),
    select(side(Cell, Asker), [Side1, Side2], [side(Empty, Other)]),
    maplist(is_list_type(Grammar), [Cell, Empty]),
    appropriate(Grammar, Empty, []),
    plain_origin(Asker, written(_, _)),
    \+ plain_origin(Other, written([source('start symbol', _, _)], _)),
    !.

% If several entries of one word come equally close, none is to blame more than the others.
with_other_entries([Distance-First|Ranked], [Distance-Merged|Rest]) :-
    First = attempt(Step, IsEnough, Causes),
    IsEnough \== false,
    blamed_entry(First, Word, Derivation),
    partition(blames_another(Distance, Word, Derivation), Ranked, [Rival|Rivals], Rest),
    !,
    most_other_entries(Most),
    findall(Cause,
            ( limit(Most, distinct(Other, ( member(_-Attempt, [Rival|Rivals]),
                                            once(blamed_entry(Attempt, Word, Other)) ))),
              Attempt = attempt(_, _, Own),
              member(Cause, Own) ),
            Others),
    append(Causes, [other_entries(Word, Others)], All),
    Merged = attempt(Step, IsEnough, All).
with_other_entries(Ranked, Ranked).

blames_another(Distance, Word, Derivation, Own-Attempt) :-
    Own =:= Distance,
    \+ arg(2, Attempt, false),
    once(blamed_entry(Attempt, Word, Other)),
    Other \== Derivation.

blamed_entry(attempt(_, _, Causes), Word, Derivation) :-
    member(clash(_, Side1, Side2, _), Causes),
    member(side(_, Origin), [Side1, Side2]),
    plain_origin(Origin, word(Word, Derivation, _)).

attempt_gist(attempt(_, _, Causes), Gist) :-
    findall(Own, ( member(Cause, Causes), Cause \= other_entries(_, _), gist(Cause, Own) ), Gist).

% The same clash often shows in several rules, or at several heights of the tree.
gist(Cause, Gist) :-
    (   Cause = clash(_, side(Type1, Origin1), side(Type2, Origin2), _)
    ->  maplist(giver, [Origin1, Origin2], [Giver1, Giver2]),
        msort([Type1-Giver1, Type2-Giver2], Gist)
    ;   Gist = Cause
    ).

plain_origin(Origin, Plain) :-
    ( Origin = copied(Inner, _, _) -> Plain = Inner ; Plain = Origin ).

giver(Given, Giver) :-
    plain_origin(Given, Origin),
    (   Origin = word(Word, _, _)
    ->  Giver = word(Word)
    ;   Origin = written([source(Kind, Name, _)|_], _)
    ->  Giver = Kind-Name
    ;   functor(Origin, Giver, _)
    ).
