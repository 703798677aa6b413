:- module(hpsgc_why_macros,
          [ with_macros/3
          ]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2, nth1/3, reverse/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(option), [option/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(library(terms), [mapsubterms/3]).

/** <module> The macro in which a value is written

A program has no trace of where its macros were used. So if the declaration that gave a value does
not spell it out, the macros that it calls are looked up in the text of the grammar.

A declaration is the list of its tokens, each Line-Token.
*/

largest_file(400_000).

%!  with_macros(+Diagnosis0, +Options, -Diagnosis) is det.
%
%   Each side(Type, Origin) whose type is written in Macros, a list of sources, has the origin
%   through(Origin, Macros). The option sources(Folder) says where the grammar's files are.

with_macros(Diagnosis0, Options, Diagnosis) :-
    (   option(sources(Folder), Options)
    ->  mapsubterms(side_with_macros(Folder), Diagnosis0, Diagnosis)
    ;   Diagnosis = Diagnosis0
    ).

side_with_macros(Folder, side(Type, Origin), side(Type, through(Origin, Macros))) :-
    \+ sub_atom(Type, _, _, _, '_list'),
    findall(at(File, Line), sub_term(at(File, Line, _), Origin), [First|Others]),
    findall(Tokens,
            ( member(at(File, Line), [First|Others]),
              once(( declaration(Folder, File, Line, Text), tokens(Text, Line, Tokens) )) ),
            Declarations),
    \+ ( member(Tokens, Declarations), memberchk(_-Type, Tokens) ),
    First = at(Home, _),
    neighbours(Folder, Home, Files),
    % What a lexical rule writes overrides the entry.
    reverse(Declarations, Latest),
    member(Own, Latest),
    called_macros(Own, [], Names),
    writers(Names, Names, Folder-Files, Type, Macros),
    !.

% The nearest calls come first.
writers([Name|Names], Seen, Place, Type, Macros) :-
    findall(File-Tokens, definition(Place, Name, File, Tokens), Definitions),
    findall(source(macro, Name, at(File, Line, 1)),
            limit(1, ( member(File-Tokens, Definitions), memberchk(Line-Type, Tokens) )),
            Found),
    (   Found \== []
    ->  Macros = Found
    ;   findall(Token, ( member(_-Tokens, Definitions), member(Token, Tokens) ), All),
        called_macros(All, Seen, New),
        append(Names, New, Agenda),
        append(Seen, New, Known),
        writers(Agenda, Known, Place, Type, Macros)
    ).

called_macros(Tokens, Seen, Names) :-
    findall(Name, ( append(_, [_-(@), _-Name|_], Tokens), \+ memberchk(Name, Seen) ), All),
    list_to_set(All, Names).

definition(Folder-Files, Name, File, Tokens) :-
    member(File, Files),
    file_lines(Folder, File, Lines),
    nth1(Line, Lines, Start),
    sub_string(Start, 0, _, _, Name),
    declaration(Folder, File, Line, Text),
    tokens(Text, Line, Tokens),
    Tokens = [_-Name|Rest],
    once(( member(_-macro, Rest) ; append(_, [_-(:), _-(=)|_], Rest) )).

neighbours(Folder, Home, Files) :-
    file_directory_name(Home, Within),
    absolute_file_name(Within, Directory, [relative_to(Folder)]),
    catch(directory_files(Directory, Names), error(_, _), Names = []),
    findall(File,
            ( member(Name, Names),
              file_name_extension(_, pl, Name),
              ( Within == '.' -> File = Name ; atomic_list_concat([Within, /, Name], File) ),
              File \== Home ),
            Others),
    msort(Others, Sorted),
    Files = [Home|Sorted].

% The lines from Line to the next full stop, without their comments.
declaration(Folder, File, Line, Text) :-
    file_lines(Folder, File, Lines),
    Before is Line - 1,
    length(Skipped, Before),
    append(Skipped, Rest, Lines),
    up_to_stop(Rest, Text).

up_to_stop([], []).
up_to_stop([Line|Lines], [Code|Codes]) :-
    split_string(Line, "%", " \t\r", [Code|_]),
    ( string_concat(_, ".", Code) -> Codes = [] ; up_to_stop(Lines, Codes) ).

file_lines(Folder, File, Lines) :-
    absolute_file_name(File, Path, [relative_to(Folder), access(read), file_errors(fail)]),
    exists_file(Path),
    largest_file(Most),
    setup_call_cleanup(open(Path, read, In, [type(binary)]), read_string(In, Most, Text),
                       close(In)),
    split_string(Text, "\n", "", Lines).

tokens([], _, []).
tokens([Text|Texts], Line, Tokens) :-
    string_codes(Text, Codes),
    phrase(line_tokens(Codes, Line), Tokens, Rest),
    Next is Line + 1,
    tokens(Texts, Next, Rest).

line_tokens([], _) --> [].
line_tokens([Code|Codes], Line) -->
    (   { code_type(Code, space) }
    ->  { Rest = Codes }
    ;   { ( code_type(Code, csym) -> name_codes(Codes, More, Rest) ; More-Rest = []-Codes ),
          atom_codes(Token, [Code|More]) },
        [Line-Token]
    ),
    line_tokens(Rest, Line).

name_codes(Codes, Name, Rest) :-
    (   Codes = [Code|Later],
        code_type(Code, csym)
    ->  Name = [Code|More],
        name_codes(Later, More, Rest)
    ;   Name-Rest = []-Codes
    ).
