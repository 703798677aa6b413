:- module(hpsgc_why_macros,
          [ with_macros/3
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, last/2, list_to_set/2, member/2, nth1/3, reverse/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(option), [option/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(library(terms), [mapsubterms/3]).

/** <module> The line on which a value is written

A program has no trace of where its macros were used, and knows a declaration by its first line. So
both are looked up in the text of the grammar.

A declaration is the list of its tokens, each Line-Token. A value is value(Type, Features), with the
last features of the paths by which it is known.
*/

largest_file(800_000).
most_macros(2).

%!  with_macros(+Diagnosis0, +Options, -Diagnosis) is det.
%
%   Each side(Type, Origin) whose type is written in Macros, a list of sources, has the origin
%   through(Origin, Macros). A constraint in such a list gets the line that has the type. The option
%   sources(Folder) says where the grammar's files are.

with_macros(Diagnosis0, Options, Diagnosis) :-
    (   option(sources(Folder), Options)
    ->  mapsubterms(clash_with_macros(Folder), Diagnosis0, Diagnosis)
    ;   Diagnosis = Diagnosis0
    ).

clash_with_macros(Folder, clash(Place, One0, Other0, Context), clash(Place, One, Other, Context)) :-
    maplist(side_with_macros(Folder, Place), [One0, Other0], [One, Other]).

side_with_macros(Folder, Place, side(Type, Origin0), side(Type, Origin)) :-
    findall(Feature,
            ( ( Place = at(Path, _) ; sub_term(word(_, _, Path), Origin0) ), last(Path, Feature) ),
            Features),
    Value = value(Type, Features),
    (   Origin0 = through(Plain, [source(Kind, Name, at(File, First, _))]),
        declaration_tokens(Folder, File, First, Tokens),
        setof(Each, value_line(Tokens, Value, Each), [Line])
    ->  (   sub_term(at(File, Line, _), Plain)
        ->  Origin = Plain
        ;   Origin = through(Plain, [source(Kind, Name, at(File, Line, 1))])
        )
    ;   \+ sub_atom(Type, _, _, _, '_list'),
        macros(Folder, Origin0, Value, Macros)
    ->  Origin = through(Origin0, Macros)
    ;   Origin = Origin0
    ).

% Type stands on Line, and not as the value of some other feature.
value_line(Tokens, value(Type, Features), Line) :-
    append(_, [_-Second, _-Last, Line-Type|_], [0-'', 0-''|Tokens]),
    \+ memberchk(Last, ['', @]),        % the name of a macro
    (   Last == (:)
    ->  memberchk(Second, Features)
    ;   downcase_atom(Last, Feature),
        upcase_atom(Last, Last),
        Feature \== Last
    ->  memberchk(Feature, Features)
    ;   true
    ).

macros(Folder, Origin, Value, Macros) :-
    findall(File-Line, sub_term(at(File, Line, _), Origin), Places),
    Places = [Home-_|_],
    \+ is_tdl(Home),
    neighbours(Folder, Home, Files),
    % What a lexical rule writes overrides the entry.
    reverse(Places, Latest),
    member(File-Line, Latest),
    declaration_tokens(Folder, File, Line, Tokens),
    called_macros(Tokens, [], Names),
    most_macros(Most),
    findall(Macro, limit(Most, writer(Names, Names, Folder-Files, Value, Macro)), Macros),
    Macros \== [].

is_tdl(File) :-
    file_name_extension(_, tdl, File).

declaration_tokens(Folder, File, Line, Tokens) :-
    once(declaration(Folder, File, Line, Text)),
    tokens(Text, File, Line, Tokens).

% The nearest calls come first.
writer([Name|Names], Seen, Place, Value, Macro) :-
    findall(File-Tokens, definition(Place, Name, File, Tokens), Definitions),
    (   once(( member(File-Tokens, Definitions), value_line(Tokens, Value, Line) )),
        Macro = source(macro, Name, at(File, Line, 1))
    ;   findall(Token, ( member(_-Tokens, Definitions), member(Token, Tokens) ), All),
        called_macros(All, Seen, New),
        append(Names, New, Agenda),
        append(Seen, New, Known),
        writer(Agenda, Known, Place, Value, Macro)
    ).

called_macros(Tokens, Seen, Names) :-
    findall(Name, ( append(_, [_-(@), _-Name|_], Tokens), \+ memberchk(Name, Seen) ), All),
    list_to_set(All, Names).

definition(Folder-Files, Name, File, Tokens) :-
    member(File, Files),
    file_lines(Folder, File, Lines),
    nth1(Line, Lines, Start),
    sub_string(Start, 0, _, _, Name),
    declaration_tokens(Folder, File, Line, Tokens),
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

% The lines from Line to the next full stop, or those of one disjunct, without their comments.
declaration(Folder, File, Line, Text) :-
    file_lines(Folder, File, Lines),
    Before is Line - 1,
    length(Skipped, Before),
    append(Skipped, Rest, Lines),
    ( is_tdl(File) -> Comment = ";" ; Comment = "%" ),
    up_to_stop(Rest, Comment, [First|Later]),
    (   sub_string(First, 0, 1, _, Mark),
        memberchk(Mark, ["(", ";"]),
        append(Own, [Next|_], Later),
        sub_string(Next, 0, 1, _, ";")
    ->  Text = [First|Own]
    ;   Text = [First|Later]
    ).

up_to_stop([], _, []).
up_to_stop([Line|Lines], Comment, [Code|Codes]) :-
    split_string(Line, Comment, " \t\r", [Code|_]),
    ( string_concat(_, ".", Code) -> Codes = [] ; up_to_stop(Lines, Comment, Codes) ).

file_lines(Folder, File, Lines) :-
    absolute_file_name(File, Path, [relative_to(Folder), access(read), file_errors(fail)]),
    exists_file(Path),
    largest_file(Most),
    setup_call_cleanup(open(Path, read, In, [type(binary)]), read_string(In, Most, Text),
                       close(In)),
    split_string(Text, "\n", "", Lines).

tokens([], _, _, []).
tokens([Text|Texts], File, Line, Tokens) :-
    (   is_tdl(File)
    ->  split_string(Text, " \t.,&[]<>!", "", Parts),
        findall(Line-Token, ( member(Part, Parts), Part \== "", atom_string(Token, Part) ),
                Tokens, Rest)
    ;   string_codes(Text, Codes),
        phrase(line_tokens(Codes, Line), Tokens, Rest)
    ),
    Next is Line + 1,
    tokens(Texts, File, Next, Rest).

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
