:- module(hpsgc_show_latex_text,
          [ write_latex/1,              % +Text
            latex_command/2             % +Name, +Text
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(characters, [printable/2, right_to_left/1]).
:- use_module(width, [display_width/2]).

/** <module> Text in LaTeX
*/

%!  latex_command(+Name, +Text) is det.
%
%   Write the command Name with Text as its argument.

latex_command(Name, Text) :-
    format("\\~w{", [Name]),
    write_latex(Text),
    write("}").

%!  write_latex(+Text) is det.
%
%   Write Text so that it is set as it stands, even inside \avm. Each run of
%   a script that the main font lacks goes in a macro of preamble.tex.

write_latex(Text) :-
    printable(Text, String),
    string_chars(String, Chars),
    scripts(Chars, latin, Pairs),
    group_pairs_by_key(Pairs, Runs),
    maplist(write_run, Runs).

scripts([], _, []).
scripts([' ', Char|Chars], rtl, [rtl-' '|Pairs]) :-     % keeps the words in order
    char_code(Char, Code),
    right_to_left(Code),
    !,
    scripts([Char|Chars], rtl, Pairs).
scripts([Char|Chars], Previous, [Script-Char|Pairs]) :-
    char_code(Char, Code),
    script(Code, Char, Previous, Own),
    % A letter goes with its accent, which only a font that has both can place.
    (   Own == latin,
        Chars = [Next|_],
        is_accent(Next),
        \+ escape(Char, _)
    ->  Script = other
    ;   Script = Own
    ),
    scripts(Chars, Script, Pairs).

script(Code, _, _, latin) :- Code < 0x180, \+ main_font_lacks(Code), !.
script(Code, _, _, rtl) :- right_to_left(Code), !.
script(_, Char, Previous, Previous) :- Previous \== latin, display_width(Char, 0), !.
script(_, Char, _, cjk) :- display_width(Char, 2), !.
script(_, _, _, other).

is_accent(Char) :-
    char_code(Char, Code),
    Code >= 0x300,
    display_width(Char, 0).

main_font_lacks(0x138).                 % kra
main_font_lacks(0x149).                 % n after an apostrophe
main_font_lacks(0x166).                 % T with a stroke
main_font_lacks(0x167).
main_font_lacks(0x17F).                 % long s

write_run(latin-Chars) =>
    maplist(write_char, Chars).
write_run(Script-Chars) =>
    format("\\~wscript{~s}", [Script, Chars]).

write_char(Char) :-
    (   escape(Char, Escape)
    ->  write(Escape)
    ;   put_char(Char)
    ).

% Special to TeX.
escape(#,    '\\#').
escape($,    '\\$').
escape('%',  '\\%').
escape(&,    '\\&').
escape('_',  '\\_').
escape(\,    '\\textbackslash{}').
escape(^,    '\\textasciicircum{}').
escape(~,    '\\textasciitilde{}').
escape('{',  '\\textbraceleft{}').
escape('}',  '\\textbraceright{}').
% Special to \avm, which looks inside braces too.
escape('[',  '\\symbol{91}').
escape(']',  '\\symbol{93}').
escape('(',  '\\symbol{40}').
escape(')',  '\\symbol{41}').
escape(<,    '\\textless{}').
escape(>,    '\\textgreater{}').
escape(!,    '\\symbol{33}').
% Special after \\, or part of a ligature.
escape(*,    '{*}').
escape(-,    '-{}').
escape(',',  ',{}').
escape('"',  '\\textquotedbl{}').
escape('\'', '\\textquotesingle{}').
escape('`',  '\\textasciigrave{}').
