% Writes the man page from the program's own --help, so that the two cannot differ.
% The arguments are the program, the template and the page.

:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2]).
:- use_module(library(process), [process_create/3]).
:- use_module(library(readutil), [read_file_to_string/3]).

write_man_page :-
    current_prolog_flag(argv, [Program, Template, Page]),
    output_lines(Program, ['--version'], [Version|_]),
    with_output_to(string(Commands), write_commands(Program)),
    read_file_to_string(Template, Text0, []),
    replace('@VERSION@', Version, Text0, Text1),
    replace('@COMMANDS@\n', Commands, Text1, Text),
    setup_call_cleanup(open(Page, write, Out), write(Out, Text), close(Out)).

replace(Old, New, Text0, Text) :-
    atomic_list_concat(Pieces, Old, Text0),
    atomic_list_concat(Pieces, New, Text).

output_lines(Program, Arguments, Lines) :-
    setup_call_cleanup(process_create(Program, Arguments, [stdout(pipe(In))]),
                       read_string(In, _, Text),
                       close(In)),
    split_string(Text, "\n", "", Lines).

write_commands(Program) :-
    help(Program, [], Top),
    findall(command(Name, Summary, Entries),
            ( member(entry("subcommands:", Name, Summary), Top), help(Program, [Name], Entries) ),
            Commands),
    Commands = [command(_, _, First)|_],
    findall(Entry,
            ( member(Entry, First),
              Entry = entry("options:", _, _),
              forall(member(command(_, _, Entries), Commands), memberchk(Entry, Entries)) ),
            Common),
    findall(Limit,
            ( member(command(_, _, Entries), Commands), member(Limit, Entries), is_limit(Limit) ),
            Repeated),
    list_to_set(Repeated, Limits),
    writeln(".SH COMMANDS"),
    maplist(write_command(Common), Commands),
    writeln(".SH OPTIONS OF EVERY COMMAND"),
    maplist(write_entry, Common),
    writeln(".SH LIMITS\nEach command takes those that can stop it. Defaults are in brackets."),
    maplist(write_entry, Limits).

is_limit(entry("limits:", _, _)).

% An entry is entry(Heading, Term, Meaning). Its meaning may go on in lines that are indented more.
help(Program, Command, Entries) :-
    append(Command, ['--help'], Arguments),
    output_lines(Program, Arguments, Lines),
    entries(Lines, "", Entries).

entries([], _, []).
entries([Line|Lines0], Heading, Entries) :-
    (   string_concat("  ", Rest, Line)
    ->  continuation(Lines0, More, Lines),
        atomic_list_concat([Rest|More], '  ', Joined),
        columns(Joined, Term, Meaning),
        Entries = [entry(Heading, Term, Meaning)|Later],
        entries(Lines, Heading, Later)
    ;   string_lower(Line, Next),
        entries(Lines0, Next, Entries)
    ).

continuation([Line|Lines0], [Line|More], Lines) :-
    string_concat("                ", _, Line),
    !,
    continuation(Lines0, More, Lines).
continuation(Lines, [], Lines).

columns(Text, Term, Meaning) :-
    once(sub_atom(Text, Before, _, _, '  ')),
    sub_atom(Text, 0, Before, _, Left),
    sub_atom(Text, Before, _, 0, Right),
    normalize_space(string(Meaning), Right),
    replace(',-', ', -', Left, Spaced),
    replace(' :{', ' {', Spaced, Plain),
    replace(' REQUIRED', ' (required)', Plain, Term).

write_command(Common, command(Name, Summary, Entries)) :-
    format(".SS hpsgc ~w~n", [Name]),
    write_text(Summary),
    forall(( member(Entry, Entries), \+ is_limit(Entry), \+ memberchk(Entry, Common) ),
           write_entry(Entry)).

write_entry(entry(_, Term, Meaning)) :-
    write(".TP\n.B "),
    write_text(Term),
    write_text(Meaning).

write_text(Text0) :-
    replace(\, '\\e', Text0, Text1),
    replace(-, \-, Text1, Text),
    format("\\&~w~n", [Text]).
