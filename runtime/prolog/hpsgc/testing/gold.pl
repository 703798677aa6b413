:- module(hpsgc_gold,
          [ compare_with_gold/5
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [select/3]).
:- use_module('../commands/inputs', [analyse/6, outcome/2]).
:- use_module('../meaning/derivations', []).
:- use_module('../meaning/isomorphism', [is_same_mrs/2]).
:- use_module('../meaning/mrs_reader', [read_simple_mrs/2]).
:- use_module('../system/limits', [within_limits/2]).

/** <module> Whether the readings of an item have the MRSs of a profile
*/

%!  compare_with_gold(+Grammar, +Input, +Gold, +Options, -Outcome) is det.
%
%   Gold has a text for each MRS that the profile has kept, which may be fewer than its readings.
%   Outcome is as for analyse/6, and an error unless each is that of a reading of its own.

compare_with_gold(Grammar, Input, Gold, Options, Outcome) :-
    arg(1, Input, Text),
    analyse(Grammar, Input, Options, hpsgc_derivations:answer_meaning(Text), Meanings, Ending),
    (   Ending \= complete(_)
    ->  Outcome = Ending
    ;   catch(( within_limits(Options, must_have(Gold, Meanings)), Outcome = Ending ),
              Exception, outcome(Exception, Outcome))
    ).

must_have([], _) :-
    throw(hpsgc(no_gold_mrs)).
must_have([First|Gold], Meanings) :-
    maplist(arg(1), Meanings, Lines),
    maplist(read_simple_mrs, Lines, Found),
    foldl(take_reading, [First|Gold], Found, _).

take_reading(Line, Found, Left) :-
    catch(read_simple_mrs(Line, Gold), hpsgc(bad_mrs(_, _)), throw(hpsgc(bad_gold_mrs(Line)))),
    (   select(Mrs, Found, Left),
        is_same_mrs(Gold, Mrs)
    ->  true
    ;   throw(hpsgc(lost_mrs(Line)))
    ).

:- multifile prolog:message//1.

prolog:message(hpsgc(no_gold_mrs)) -->
    [ 'there is no MRS to compare with; --mrs needs a profile that has results' ].
prolog:message(hpsgc(bad_gold_mrs(Line))) -->
    [ 'the profile has something other than a SimpleMRS: ~w'-[Line] ].
prolog:message(hpsgc(lost_mrs(Line))) -->
    [ 'no reading has this MRS of the profile: ~w'-[Line] ].
