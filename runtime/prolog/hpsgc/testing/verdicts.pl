:- module(hpsgc_tests_verdicts,
          [ is_expected/2,
            has_passed/1,
            unknown_words/2,
            unknown_word_lines/2,
            is_fine/1,
            is_removed/1,
            change_count/3,
            shown_changes/2,
            complaints/2,
            summary/2
          ]).
:- use_module(library(apply), [exclude/3, include/3, maplist/3]).
:- use_module(library(lists), [append/2, append/3, list_to_set/2, member/2, sum_list/2]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module('../messages/messages', [message_text/2]).

/** <module> What every format says of a test item

A result is result(Id, Text, Verdict, Comparison, Seconds).

  - Verdict is verdict(Expected, Found, Unknown), or `none` for an item that only the saved run has.
    Found is a count, limit(Message) or error(Message). Unknown is unknown(Pairs, Fails), with
    Word-NearMatches for each unknown word. Fails is `true` if one of those fails the item.
  - Comparison is `none`, or compared(Presence, Changes), where Presence is `kept`, `new` or
    `removed`, and Changes is as from reading_changes/3.
*/

%!  is_expected(+Expected, +Found) is semidet.

is_expected(Expected, Found) :-
    integer(Found),
    (   Expected == (+)
    ->  Found > 0
    ;   Found =:= Expected
    ).

%!  has_passed(+Result) is semidet.
%!  is_fine(+Result) is semidet.
%!  is_removed(+Result) is semidet.
%
%   A result is fine if it has passed and does not differ from the saved run.

has_passed(result(_, _, verdict(Expected, Found, Unknown), _, _)) :-
    is_expected(Expected, Found),
    Unknown \= unknown([_|_], true).

has_changed(result(_, _, _, Comparison, _)) :-
    Comparison \== none,
    Comparison \== compared(kept, []).

is_fine(Result) :-
    has_passed(Result),
    \+ has_changed(Result).

is_removed(result(_, _, none, _, _)).

%!  unknown_words(+Result, -Words) is semidet.
%
%   Fails if the item has none.

unknown_words(result(_, _, verdict(_, _, unknown([Pair|Pairs], _)), _, _), Words) :-
    pairs_keys([Pair|Pairs], Words).

%!  unknown_word_lines(+Result, -Lines) is det.
%
%   Lines are as from complaints/2, with one for each unknown word.

unknown_word_lines(Result, Lines) :-
    findall(0-Text,
            ( Result = result(_, _, verdict(_, _, unknown(Pairs, _)), _, _),
              member(Word-Near, Pairs),
              message_text(hpsgc(unknown(word, Word, Near)), Text) ),
            Lines).

%!  change_count(+Kind, +Result, -Count) is det.

change_count(Kind, result(_, _, _, Comparison, _), Count) :-
    findall(Kind, ( Comparison = compared(_, Changes), member(change(Kind, _, _), Changes) ), All),
    length(All, Count).

%!  shown_changes(+Result, -Shown) is det.
%
%   Shown has the first few changes of each kind, as shown(Kind, Was, Now, More) with their first
%   few facts. More counts the facts that are left out.

shown_changes(result(_, _, _, Comparison, _), Shown) :-
    findall(shown(Kind, Was, Now, More),
            ( Comparison = compared(_, Changes),
              member(Kind, [changed, gained, lost]),
              include(is_of_kind(Kind), Changes, OfKind),
              first(3, OfKind, Few, _),
              member(change(_, AllWas, AllNow), Few),
              first(4, AllWas, Was, MoreWas),
              first(4, AllNow, Now, MoreNow),
              More is MoreWas + MoreNow ),
            Shown).

is_of_kind(Kind, change(Kind, _, _)).

first(Most, All, Few, LeftOut) :-
    length(All, Length),
    Taken is min(Most, Length),
    LeftOut is Length - Taken,
    length(Few, Taken),
    append(Few, _, All).

%!  complaints(+Result, -Lines) is det.
%
%   Lines tell what is wrong, and are empty if the result is fine. Each is Indentation-Text.

complaints(Result, Lines) :-
    findall(Indentation-Text,
            ( complaint(Result, Indentation, Format, Arguments),
              format(string(Text), Format, Arguments) ),
            Lines).

complaint(Result, 0, Format, [Expected, Detail]) :-
    Result = result(_, _, verdict(Expected, Found, _), _, _),
    \+ is_expected(Expected, Found),
    shortfall(Found, Format, Detail).
complaint(Result, 0, "~w", [Text]) :-
    \+ has_passed(Result),
    unknown_word_lines(Result, Lines),
    member(_-Text, Lines).
complaint(result(_, _, _, compared(new, _), _), 0, "not in the saved run", []).
complaint(result(_, _, _, compared(removed, _), _), 0, "only in the saved run", []).
complaint(Result, 0, "readings: ~w", [Tally]) :-
    Result = result(_, _, _, compared(_, [_|_]), _),
    tally([Result], Tally).
complaint(Result, Indentation, Format, Arguments) :-
    Result = result(_, _, _, compared(kept, _), _),
    shown_changes(Result, Changes),
    member(Change, Changes),
    change_line(Change, Indentation, Format, Arguments).

shortfall(limit(Message), "expected ~w, stopped at a limit: ~w", Message) :- !.
shortfall(error(Message), "expected ~w, stopped at an error: ~w", Message) :- !.
shortfall(Count, "expected ~w, found ~d", Count).

change_line(shown(Kind, [], [], _), 0, "~w: the same as another reading", [Kind]) :- !.
change_line(shown(Kind, _, _, _), 0, "~w:", [Kind]).
change_line(shown(_, Was, _, _), 1, "- ~w", [Fact]) :-
    member(Fact, Was).
change_line(shown(_, _, Now, _), 1, "+ ~w", [Fact]) :-
    member(Fact, Now).
change_line(shown(_, _, _, More), 1, "and ~D more", [More]) :-
    More > 0.

tally(Results, Text) :-
    maplist(total(Results), [gained, lost, changed], Totals),
    format(string(Text), "~D gained, ~D lost, ~D changed", Totals).

total(Results, Kind, Total) :-
    maplist(change_count(Kind), Results, Counts),
    sum_list(Counts, Total).

%!  summary(+Results, -Sentences) is det.

summary(Results, Sentences) :-
    unknown_summary(Results, Unknown),
    count_summary(Results, Counts),
    append(Unknown, Counts, Sentences).

unknown_summary(Results, Sentences) :-
    findall(Words, ( member(Result, Results), unknown_words(Result, Words) ), Lists),
    (   Lists == []
    ->  Sentences = []
    ;   append(Lists, All),
        list_to_set(All, Different),
        first(10, Different, Few, LeftOut),
        atomic_list_concat(Few, "', '", Listed),
        (   LeftOut > 0
        ->  format(string(More), " and ~D more", [LeftOut])
        ;   More = ""
        ),
        length(Lists, Count),
        items(Count, Items),
        format(string(Text), "Unknown words in ~w: '~w'~w.", [Items, Listed, More]),
        Sentences = [Text]
    ).

count_summary(Results, [Passes|Comparison]) :-
    exclude(is_removed, Results, Run),
    include(has_passed, Run, Passed),
    maplist(length, [Passed, Run], [Right, All]),
    items(All, Items),
    format(string(Passes), "~D of ~w passed.", [Right, Items]),
    include(has_changed, Results, Changed),
    (   Changed \== []
    ->  length(Changed, Count),
        items(Count, Different),
        tally(Changed, Tally),
        format(string(Text), "The saved run differs in ~w. Readings: ~w.", [Different, Tally]),
        Comparison = [Text]
    ;   forall(member(Result, Results), arg(4, Result, compared(_, _)))
    ->  Comparison = ["The readings are those of the saved run."]
    ;   Comparison = []
    ).

items(1, "1 item") :- !.
items(Count, Text) :-
    format(string(Text), "~D items", [Count]).
