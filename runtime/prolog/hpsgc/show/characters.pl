:- module(hpsgc_show_characters,
          [ printable/2,                % +Text, -String
            upper_case/2,               % +Text, -String
            right_to_left/1             % +Code
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).

/** <module> Classes of characters, independent of the locale
*/

%!  printable(+Text, -String) is det.
%
%   String is Text with its control characters spelt out, as in `\u001B`.

printable(Text, String) :-
    atom_codes(Text, Codes0),
    foldl(printable_code, Codes0, Codes, []),
    string_codes(String, Codes).

printable_code(Code, Codes, Tail) :-
    (   control(Code)
    ->  format(codes(Codes, Tail), "\\u~|~`0t~16R~4+", [Code])
    ;   Codes = [Code|Tail]
    ).

control(Code) :-
    Code < 0x7F,
    !,
    Code < 0x20.
control(Code) :- Code < 0xA0.
control(Code) :- between(0x2028, 0x202E, Code).     % line breaks and overrides
control(Code) :- between(0xD800, 0xDFFF, Code).     % lone surrogates
control(Code) :- between(0xFFFE, 0xFFFF, Code).

%!  upper_case(+Text, -String) is det.
%
%   String is Text with its Latin, Greek and Cyrillic letters in capitals.
%   Georgian stays as it is: few fonts have its capitals.

upper_case(Text, String) :-
    atom_codes(Text, Codes0),
    maplist(upper_code, Codes0, Codes),
    string_codes(String, Codes).

upper_code(Code, Upper) :-
    (   small_letters(From, To, Step, Offset),
        between(From, To, Code),
        (Code - From) mod Step =:= 0
    ->  Upper is Code - Offset
    ;   Upper = Code
    ).

% small_letters(From, To, Step, DistanceFromCapital)
small_letters(0x061, 0x07A, 1, 32).
small_letters(0x0E0, 0x0F6, 1, 32).
small_letters(0x0F8, 0x0FE, 1, 32).
small_letters(0x101, 0x12F, 2, 1).
small_letters(0x133, 0x137, 2, 1).
small_letters(0x13A, 0x148, 2, 1).
small_letters(0x14B, 0x177, 2, 1).
small_letters(0x17A, 0x17E, 2, 1).
small_letters(0x3AC, 0x3AC, 1, 38).
small_letters(0x3AD, 0x3AF, 1, 37).
small_letters(0x3B1, 0x3C1, 1, 32).
small_letters(0x3C2, 0x3C2, 1, 31).
small_letters(0x3C3, 0x3CB, 1, 32).
small_letters(0x3CC, 0x3CC, 1, 64).
small_letters(0x3CD, 0x3CE, 1, 63).
small_letters(0x430, 0x44F, 1, 32).
small_letters(0x450, 0x45F, 1, 80).

%!  right_to_left(+Code) is semidet.
%
%   Code belongs to Hebrew, Arabic or a neighbouring script.

right_to_left(Code) :-
    Code >= 0x590,
    (   Code =< 0x8FF
    ->  true
    ;   between(0xFB1D, 0xFDFF, Code)
    ->  true
    ;   between(0xFE70, 0xFEFC, Code)
    ).
