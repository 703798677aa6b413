:- module(hpsgc_near_names,
          [ near_names/3
          ]).
:- use_module(library(apply), [include/3]).

/** <module> What a misspelt name might be
*/

%!  near_names(+Name, +Names, -Near) is det.
%
%   Near has up to three of Names that differ from Name by a slip of the finger.

near_names(Name, Names, Near) :-
    sort(Names, Different),
    include(is_near(Name), Different, All),
    (   All = [First, Second, Third|_]
    ->  Near = [First, Second, Third]
    ;   Near = All
    ).

is_near(Name, Other) :-
    atom_chars(Name, Characters),
    atom_chars(Other, Others),
    length(Characters, Length),
    Slips is min(2, Length // 3),
    once(within(Characters, Others, Slips)).

within([], [], _).
within([Same|Rest1], [Same|Rest2], Slips) :-
    within(Rest1, Rest2, Slips).
within(Characters1, Characters2, Slips) :-
    Slips > 0,
    Left is Slips - 1,
    slip(Characters1, Characters2, Rest1, Rest2),
    within(Rest1, Rest2, Left).

slip([_|Rest1], [_|Rest2], Rest1, Rest2).
slip([_|Rest1], Rest2, Rest1, Rest2).
slip(Rest1, [_|Rest2], Rest1, Rest2).
slip([A, B|Rest1], [B, A|Rest2], Rest1, Rest2).
