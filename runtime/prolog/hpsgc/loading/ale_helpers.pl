:- module(hpsgc_ale_helpers,
          [ morph_pattern/2,
            make_char_list/2,
            if/3,
            ttynl/0
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module('../system/catching').
:- use_module('../text/morphs', [spells/2]).

/** <module> Predicates of ALE and of SICStus Prolog that grammars are known to call

The module of a grammar's Prolog inherits from this one, so a grammar may define them for itself.
*/

:- set_module(base(system)).

:- meta_predicate if(0, 0, 0).

%!  morph_pattern(?Pattern, ?Characters) is nondet.
%
%   Pattern, as in `morphs`, spells Characters.

morph_pattern(Pattern, Characters) :-
    pieces(Pattern, Pieces),
    spells(Pieces, Characters).

pieces(Pattern, [First|Rest]) :-
    (   nonvar(Pattern),
        Pattern = (First, More)
    ->  pieces(More, Rest)
    ;   First = Pattern,
        Rest = []
    ).

%!  make_char_list(?Codes, ?Characters) is det.

make_char_list(Codes, Characters) :-
    maplist(char_code, Characters, Codes).

%!  if(:Condition, :Then, :Else) is nondet.

if(Condition, Then, Else) :-
    (   call(Condition)
    *-> call(Then)
    ;   call(Else)
    ).

%!  ttynl is det.

ttynl :-
    nl.
