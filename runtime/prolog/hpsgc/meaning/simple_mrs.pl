:- module(hpsgc_simple_mrs,
          [ simple_mrs/2,
            quoted_text/2
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2]).

/** <module> An MRS in the notation SimpleMRS
*/

%!  simple_mrs(+Mrs, -Line:string) is det.
%
%   The properties of a variable are written where it first occurs.

simple_mrs(Mrs, Line) :-
    with_output_to(string(Line), write_mrs(Mrs)).

write_mrs(mrs(Top, Index, Relations, Hcons, Icons)) :-
    write('['),
    foldl(write_role, [ltop-Top, index-Index], [], Seen0),
    write(' RELS: <'),
    foldl(write_relation, Relations, Seen0, Seen1),
    write(' > HCONS: <'),
    foldl(write_link, Hcons, Seen1, Seen),
    (   Icons == none
    ->  true
    ;   write(' > ICONS: <'),
        foldl(write_link, Icons, Seen, _)
    ),
    write(' > ]').

write_relation(relation(Predicate, From-To, Roles), Seen0, Seen) :-
    ( Predicate = text(Text) -> quoted_text(Text, Name) ; Predicate = type(Name) ),
    format(" [ ~w<~d:~d>", [Name, From, To]),
    foldl(write_role, Roles, Seen0, Seen),
    write(' ]').

write_role(Role-Value, Seen0, Seen) :-
    (   Value == none
    ->  Seen = Seen0
    ;   upcase_atom(Role, Name),
        format(" ~w:", [Name]),
        write_value(Value, Seen0, Seen)
    ).

write_link(link(One, Name, Other), Seen0, Seen) :-
    (   ( One == none ; Other == none )
    ->  Seen = Seen0
    ;   write_value(One, Seen0, Seen1),
        format(" ~w", [Name]),
        write_value(Other, Seen1, Seen)
    ).

write_value(Value, Seen0, Seen) :-
    (   Value = variable(Sort, Number, Properties)
    ->  format(" ~w~d", [Sort, Number]),
        (   ( Properties == [] ; memberchk(Number, Seen0) )
        ->  Seen = Seen0
        ;   format(" [ ~w", [Sort]),
            forall(member(Name-Type, Properties), format(" ~w: ~w", [Name, Type])),
            write(' ]'),
            Seen = [Number|Seen0]
        )
    ;   arg(1, Value, Text),
        quoted_text(Text, Quoted),
        format(" ~w", [Quoted]),
        Seen = Seen0
    ).

%!  quoted_text(+Text, -Quoted:string) is det.
%
%   As in all of DELPH-IN's formats, a backslash goes before a quote and before a backslash.

quoted_text(Text, Quoted) :-
    foldl(escape, ['\\', '"'], Text, Escaped),
    atomics_to_string(['"', Escaped, '"'], Quoted).

escape(Character, Text, Escaped) :-
    atomic_list_concat(Parts, Character, Text),
    atom_concat('\\', Character, Pair),
    atomic_list_concat(Parts, Pair, Escaped).
