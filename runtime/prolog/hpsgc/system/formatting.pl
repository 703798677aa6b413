:- module(hpsgc_formatting,
          [ format_goals/3,
            are_plain_options/1,
            inert_lines/2,
            message_string/3
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(error), [instantiation_error/1, must_be/2]).
:- use_module(library(lists), [append/3]).

/** <module> Printing that calls no goal

format/2 calls the argument of `~@`, and the option portray_goal(Goal) of `~W`. A message may hold
any format, as error(format(Format, Arguments), _) does, and a grammar may throw any message.
*/

%!  message_string(+Message, +Otherwise, -String) is det.
%
%   String tells of Message, or of Otherwise if Message is too malformed for its own wording.

message_string(Message, Otherwise, String) :-
    (   acyclic_term(Message),
        \+ subsumes_term(Message, hpsgc(_)),
        catch(printed(Message, String), error(_, _), fail)
    ->  true
    ;   printed(Otherwise, String)
    ).

printed(Message, String) :-
    phrase(prolog:translate_message(Message), Lines),
    inert_lines(Lines, Inert),
    with_output_to(string(String), print_message_lines(current_output, '', Inert)).

%!  inert_lines(+Lines, -Inert) is det.
%
%   Inert is the Lines of a message, with each that might call a goal quoted instead.

inert_lines(Lines, Inert) :-
    (   is_list(Lines)
    ->  maplist(inert_line, Lines, Inert)
    ;   Inert = ['~q'-[Lines]]
    ).

inert_line(Line, Inert) :-
    (   catch(is_inert(Line), error(_, _), fail)
    ->  Inert = Line
    ;   Inert = '~W'-[Line, [quoted(true), max_depth(8)]]
    ).

is_inert(Format-Arguments) => format_goals(Format, Arguments, []).
is_inert(ansi(_, Format, Arguments)) => format_goals(Format, Arguments, []).
is_inert(url(_)) => true.
is_inert(url(_, Label)) => atomic(Label).
is_inert(Line) => ( atomic(Line) -> true ; is_list(Line) ).

%!  format_goals(+Format, +Arguments, -Goals) is semidet.
%
%   format/2 would call just these Goals. Fails if it might call others.
%
%   @error instantiation_error if too little is known to tell.

format_goals(Format, Arguments, Goals) :-
    must_be(ground, Format),
    catch(text_to_string(Format, Text), error(type_error(_, _), _), fail),
    string_chars(Text, Characters),
    phrase(argument_kinds(Kinds), Characters),
    (   maplist(==(data), Kinds)
    ->  Goals = []
    ;   argument_list(Arguments, List),
        goals(Kinds, List, Goals)
    ).

argument_list(Arguments, List) :-
    (   Arguments = [_|_]
    ->  must_be(list, Arguments),
        List = Arguments
    ;   Arguments \= _:_,
        List = [Arguments]
    ).

goals([], _, []).
goals([Kind|Kinds], [Argument|Arguments], Goals) :-
    (   Kind == goal
    ->  Goals = [Argument|Later]
    ;   ( Kind == options -> are_plain_options(Argument) ; true ),
        Goals = Later
    ),
    goals(Kinds, Arguments, Later).

argument_kinds(Kinds) -->
    [~],
    !,
    column(Kinds, Rest),
    ( [:] -> [] ; [] ),
    [Letter],
    { letter_kinds(Letter, Own),
      append(Own, Later, Rest)
    },
    argument_kinds(Later).
argument_kinds(Kinds) --> [_], !, argument_kinds(Kinds).
argument_kinds([]) --> [].

column([data|Kinds], Kinds) --> [*], !.
column(Kinds, Kinds) --> ['`', _], !.
column(Kinds, Kinds) --> digits.

digits --> [Digit], { Digit @>= '0', Digit @=< '9' }, !, digits.
digits --> [].

letter_kinds(@, Kinds) => Kinds = [goal].
letter_kinds('W', Kinds) => Kinds = [data, options].
letter_kinds(Letter, Kinds), sub_atom('nNt|+~\n', _, _, _, Letter) => Kinds = [].
letter_kinds(Letter, Kinds), sub_atom(acdDeEfFgGhHiIkpqrRsw, _, _, _, Letter) => Kinds = [data].
letter_kinds(_, _) => fail.

%!  are_plain_options(+Options) is semidet.
%
%   Options, for writing or reading a term, name no goal.
%
%   @error instantiation_error if too little is known to tell.

are_plain_options(Options), var(Options) => instantiation_error(Options).
are_plain_options([]) => true.
are_plain_options([Option|Options]) =>
    must_be(nonvar, Option),
    compound(Option),
    compound_name_arity(Option, Name, 1),
    Name \== portray_goal,
    are_plain_options(Options).
are_plain_options(_) => fail.
