:- module(hpsgc_show_json_writer,
          [ write_json/1,               % +Term
            write_pairs/1               % +Pairs
          ]).
:- use_module(library(apply), [maplist/2]).

/** <module> Write JSON

library(http/json) takes longer to load than most sentences take to parse.
*/

%!  write_json(+Term) is det.
%
%   Write Term on one line of the current output, with no newline. Term is
%   json([Key-Term, ...]), a list, a number, a string or atom (both are
%   written as strings), or one of @(true), @(false) and @(null).
%
%   @error type_error(json, Term) for anything else.

write_json(Term), is_list(Term) =>
    put_char('['),
    separated(Term, write_json),
    put_char(']').
write_json(json(Pairs)) =>
    put_char('{'),
    write_pairs(Pairs),
    put_char('}').
write_json(@(Constant)), atom(Constant), memberchk(Constant, [true, false, null]) =>
    write(Constant).
write_json(Term), integer(Term) =>
    write(Term).
write_json(Term), number(Term) =>
    (   abs(Term) < inf
    ->  Float is float(Term),
        write(Float)
    ;   write(null)
    ).
write_json(Term), atomic(Term) =>
    write_string(Term).
write_json(Term) =>
    throw(error(type_error(json, Term), _)).

%!  write_pairs(+Pairs) is det.
%
%   Write the members of an object, without its braces.

write_pairs(Pairs) :-
    separated(Pairs, write_pair).

:- meta_predicate separated(+, 1).

separated([], _).
separated([Item|Items], Write) :-
    call(Write, Item),
    (   Items == []
    ->  true
    ;   put_char(','),
        separated(Items, Write)
    ).

write_pair(Key-Value) :-
    write_string(Key),
    put_char(:),
    write_json(Value).

write_string(Text) :-
    atom_codes(Text, Codes),
    put_char('"'),
    (   plain(Codes)
    ->  write(Text)
    ;   maplist(write_code, Codes)
    ),
    put_char('"').

plain([]).
plain([Code|Codes]) :-
    Code > 0'",
    Code < 0x7F,
    Code =\= 0'\\,
    plain(Codes).

write_code(Code) :-
    (   short_escape(Code, Escape)
    ->  write(Escape)
    ;   needs_escape(Code)
    ->  format(string(Hex), "~`0t~16r~4|", [Code]),
        format("\\u~s", [Hex])
    ;   put_code(Code)
    ).

short_escape(0'",  '\\"').
short_escape(0'\\, '\\\\').
short_escape(0'\n, '\\n').
short_escape(0'\t, '\\t').

% Beyond what JSON demands, these include whatever some reader of JSON Lines
% takes for the end of a line.
needs_escape(Code) :- Code < 0x20.
needs_escape(Code) :- between(0x7F, 0x9F, Code).
needs_escape(Code) :- between(0x2028, 0x2029, Code).
needs_escape(Code) :- between(0xD800, 0xDFFF, Code).
