:- module(hpsgc_meanings,
          [ is_meaning_format/1,
            can_give/2,
            meanings_text/6,
            write_result/2
          ]).
:- use_module(library(lists), [member/2, nth0/3]).
:- use_module('../meaning/mrs', [has_semantics/1]).
:- use_module('../meaning/simple_mrs', [quoted_text/2]).

/** <module> The formats `mrs`, `ace` and `tsdb`

The last two are what ACE writes without and with `--tsdb-stdout`. There an answer ends at the
second empty line, whatever has become of the input.
*/

:- multifile prolog:message//1.

prolog:message(hpsgc(no_semantics(Format))) -->
    [ '--format ~w is for a grammar that declares an MRS, by liszt_path/1 or in TDL by \c
       semantics-path'-[Format] ].

%!  is_meaning_format(+Format) is semidet.

is_meaning_format(Format) :-
    memberchk(Format, [mrs, ace, tsdb]).

%!  can_give(+Grammar, +Format) is det.
%
%   @error hpsgc(no_semantics(Format))

can_give(Grammar, Format) :-
    (   is_meaning_format(Format),
        \+ has_semantics(Grammar)
    ->  throw(hpsgc(no_semantics(Format)))
    ;   true
    ).

%!  meanings_text(+Format, +Input, +Meanings, +Outcome, +Seconds, -Text) is det.
%
%   Meanings has meaning(Mrs, Derivation) for each reading. Outcome is `complete`, limit(Message) or
%   error(Message).

meanings_text(Format, Input, Meanings, Outcome, Seconds, Text) :-
    with_output_to(string(Text), write_meanings(Format, Input, Meanings, Outcome, Seconds)).

write_meanings(mrs, Input, Meanings, Outcome, _) :-
    ( Outcome == complete -> length(Meanings, Column) ; functor(Outcome, Column, _) ),
    format("~w\t~w~n", [Column, Input]),
    forall(member(meaning(Mrs, _), Meanings), format("~w~n", [Mrs])).
write_meanings(ace, Input, Meanings, _, _) :-
    ( Meanings == [] -> Mark = 'SKIP' ; Mark = 'SENT' ),
    format("~w: ~w~n", [Mark, Input]),
    forall(member(meaning(Mrs, Derivation), Meanings), format("~w ; ~w~n", [Mrs, Derivation])),
    format("~n~n").
write_meanings(tsdb, _, Meanings, Outcome, Seconds) :-
    length(Meanings, Count),
    Milliseconds is round(Seconds * 1000),
    format("(:readings . ~d) (:total . ~d) (:tcpu . ~d)", [Count, Milliseconds, Milliseconds]),
    (   Outcome == complete
    ->  true
    ;   arg(1, Outcome, Message),
        normalize_space(string(Line), Message),
        write_field(error, Line)
    ),
    (   Meanings == []
    ->  true
    ;   write(' (:results . ('),
        forall(nth0(Number, Meanings, meaning(Mrs, Derivation)),
               write_result(Number, [derivation-Derivation, mrs-Mrs])),
        write('))')
    ),
    format("~n~n~n").

%!  write_result(+Number, +Fields) is det.
%
%   One result in the format `tsdb`. Fields has Name-Text.

write_result(Number, Fields) :-
    format("((:result-id . ~d)", [Number]),
    forall(member(Name-Text, Fields), write_field(Name, Text)),
    write(') ').

write_field(Name, Text) :-
    quoted_text(Text, Quoted),
    format(" (:~w . ~w)", [Name, Quoted]).
