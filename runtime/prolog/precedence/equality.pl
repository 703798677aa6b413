:- module(precedence_equality,
          [ equality_status/3,          % @X, @Y, -Status
            candidates/4,               % @X, +Terms, -Candidates, -Triggers
            one_of/3                    % ?X, +Terms, +Relation
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(host, [distinct_except/3, occurs_among/2, same/2]).
:- use_module(order, [known_apart/2]).
:- use_module(watch, [watch/3]).

/** <module> Whether two terms are, or can become, one

Nothing is unified on trial, since that would run the user's goals.
*/

%!  equality_status(@X, @Y, -Status) is det.
%
%   Status of X = Y is `entailed`, `disentailed` or open(Triggers). It stays
%   open until one of the terms in Triggers is bound or notified.

equality_status(X, Y, Status) :-
    (   same(X, Y)
    ->  Status = entailed
    ;   unifiable(X, Y, Bindings),
        \+ ( member(Left = Right, Bindings), known_apart(Left, Right) )
    ->  foldl(binding_sides, Bindings, Triggers, []),
        Status = open(Triggers)
    ;   Status = disentailed
    ).

binding_sides(Left = Right) -->
    [Left, Right].

%!  candidates(@X, +Terms, -Candidates, -Triggers) is det.
%
%   Candidates are those of Terms that X is or may become. They stay so until
%   one of Triggers is bound or notified.

candidates(X, Terms, Candidates, Triggers) :-
    candidates_(Terms, X, Found, Triggers),
    Candidates = Found.

candidates_([], _, [], []).
candidates_([Term|Terms], X, Candidates, Triggers) :-
    equality_status(X, Term, Status),
    (   Status == disentailed
    ->  Candidates = Candidates1
    ;   Candidates = [Term|Candidates1]
    ),
    (   Status = open(Own)
    ->  append(Own, Triggers1, Triggers)
    ;   Triggers = Triggers1
    ),
    candidates_(Terms, X, Candidates1, Triggers1).

%!  one_of(?X, +Terms, +Relation) is semidet.
%
%   X is one of Terms. Waits, shown as Relation, while there is a choice.

one_of(X, Terms, Relation) :-
    (   occurs_among(X, Terms)
    ->  true
    ;   distinct_except(Terms, [], Distinct),
        candidates(X, Distinct, Candidates, Triggers),
        (   Candidates = [Only]
        ->  X = Only
        ;   Candidates = [_, _|_],
            watch(Triggers, one_of(X, Candidates, Relation), Relation)
        )
    ).
