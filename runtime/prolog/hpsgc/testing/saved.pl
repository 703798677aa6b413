:- module(hpsgc_tests_saved,
          [ must_be_savable/1,
            write_run/3,
            read_run/3
          ]).
:- use_module(library(apply), [include/3, maplist/2]).
:- use_module(library(error), [is_of_type/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/2]).
:- use_module('../system/clerk', [ask_clerk/3]).
:- autoload(library(md5), [md5_hash/3]).

/** <module> The file of a saved run

A run is a list of Key-Readings, with the keys of item_key/2, and a reading is an ordered set of
facts. The file has a fact on each line, so that it suits version control. Its terms are only read,
never run. The checksum covers all before it but carriage returns, which a checkout may add.

    % hpsgc saved run, format 1
    flags([distinct]).
    item(sentence, "kim runs", "", [
      [ "(root) is phrase",
        "head is verb" ] ]).
    % checksum 0123456789abcdef0123456789abcdef
*/

heading("% hpsgc saved run, format ").
run_format(1).

%!  must_be_savable(+File) is det.
%
%   @error hpsgc(tests(saved_run(File, Problem))) if File cannot be written, or is something else.

must_be_savable(File) :-
    (   access_file(File, exist),
        \+ file_format(File, _)
    ->  refuse(File, in_the_way)
    ;   access_file(File, write)
    ->  true
    ;   refuse(File, unwritable)
    ).

refuse(File, Problem) :-
    throw(hpsgc(tests(saved_run(File, Problem)))).

file_format(File, Format) :-
    exists_file(File),
    access_file(File, read),
    file_bytes(File, 64, Start),
    split_string(Start, "\n", "\r", [Line|_]),
    heading(Heading),
    string_concat(Heading, Digits, Line),
    number_string(Format, Digits),
    integer(Format).

file_bytes(File, Most, Bytes) :-
    setup_call_cleanup(open(File, read, In, [type(binary)]),
                       read_string(In, Most, Bytes),
                       close(In)).

% The flags that change what a reading is.
run_flags(Options, Flags) :-
    include(is_set(Options), [distinct, resolve], Flags).

is_set(Options, Flag) :-
    Option =.. [Flag, true],
    option(Option, Options).

%!  write_run(+File, +Options, +Run) is det.
%
%   Whatever happens, File is afterwards the old one or the new one, whole.

write_run(File, Options, Run) :-
    must_be_savable(File),
    with_output_to(string(Text), write_contents(Options, Run)),
    md5_hash(Text, Checksum, [encoding(utf8)]),
    format(string(Whole), "~w% checksum ~w~n", [Text, Checksum]),
    ask_clerk(saved_run, Whole, Reply),
    forall(Reply = failed(Reason), refuse(File, unwritten(Reason))).

write_contents(Options, Run) :-
    heading(Heading),
    run_format(Format),
    run_flags(Options, Flags),
    format("~w~d~nflags(~q).~n", [Heading, Format, Flags]),
    maplist(write_item, Run).

write_item(key(Kind, Text, Start)-Readings) :-
    format("item(~q, ~q, ~q, [", [Kind, Text, Start]),
    separated(Readings, ",", write_reading),
    format(" ]).~n").

write_reading(Facts) :-
    format("~n  [ "),
    separated(Facts, ",\n    ", writeq),
    write(" ]").

:- meta_predicate separated(+, +, 1).

separated([], _, _).
separated([First|Rest], Separator, Write) :-
    call(Write, First),
    forall(member(Next, Rest), ( write(Separator), call(Write, Next) )).

%!  read_run(+File, +Options, -Run) is det.
%
%   @error hpsgc(tests(saved_run(File, Problem))) unless File is a whole run with the same flags.

read_run(File, Options, Run) :-
    (   file_format(File, Format)
    ->  true
    ;   access_file(File, read)
    ->  refuse(File, foreign)
    ;   refuse(File, unreadable)
    ),
    (   run_format(Latest),
        Format > Latest
    ->  refuse(File, newer(Format))
    ;   is_whole(File),
        catch(read_contents(File, Saved, Run), error(syntax_error(_), _), fail)
    ->  run_flags(Options, Flags),
        forall(only_in(Saved, Flags, Flag), refuse(File, flag(Flag, with))),
        forall(only_in(Flags, Saved, Flag), refuse(File, flag(Flag, without)))
    ;   refuse(File, damaged)
    ).

only_in(Flags, Others, Flag) :-
    member(Flag, Flags),
    \+ memberchk(Flag, Others).

is_whole(File) :-
    file_bytes(File, _, Bytes),
    split_string(Bytes, "\r", "", Pieces),
    atomics_to_string(Pieces, Plain),
    string_length("% checksum \n", Frame),
    LastLength is Frame + 32,
    sub_string(Plain, Length, LastLength, 0, Last),
    sub_string(Plain, 0, Length, _, Covered),
    md5_hash(Covered, Checksum, [encoding(octet)]),
    format(string(Last), "% checksum ~w~n", [Checksum]).

read_contents(File, Flags, Run) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]),
                       ( next_term(In, flags(Flags)), read_items(In, Run) ),
                       close(In)).

read_items(In, Run) :-
    next_term(In, Term),
    (   Term == end_of_file
    ->  Run = []
    ;   Term = item(Kind, Text, Start, Readings),
        is_of_type(list(list(string)), [[Text, Start]|Readings]),
        Run = [key(Kind, Text, Start)-Readings|Rest],
        read_items(In, Rest)
    ).

next_term(In, Term) :-
    read_term(In, Read, [module(system), double_quotes(string), quasi_quotations([])]),
    ground(Read),
    Term = Read.
