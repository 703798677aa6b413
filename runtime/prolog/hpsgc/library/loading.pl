:- module(hpsgc_loading,
          [ load_grammar/2,
            set_loader/1
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../loading/grammars',
              [current_grammar/1, forget_grammar/1, load_compiled/2, load_program_text/2]).
:- autoload(library(process), [process_create/3, process_wait/2]).
:- autoload(library(readutil), [read_file_to_string/3]).

:- meta_predicate
    set_loader(2).

/** <module> Loading grammars from Prolog

The compiler is in the program hpsgc. Inside that program it is a call away. In a plain swipl the
program is run, for compiled grammars too, since it alone can tell that they are whole.
*/

:- dynamic loader/1.

%!  set_loader(:Loader) is det.
%
%   From now on, call(Loader, File, Grammar) loads grammars.

set_loader(Loader) :-
    retractall(loader(_)),
    assertz(loader(Loader)).

%!  load_grammar(+File, -Grammar) is det.
%
%   File is a grammar's entry file, or a compiled .pl or .qlf file. The extension .pl may be left
%   out. Grammar becomes the current grammar. The compiler's messages go to standard error.
%
%   @error hpsgc(not_loaded(File, Reason)), which leaves the current grammar as it was.

load_grammar(File, Grammar) :-
    grammar_file(File, Path),
    (   loader(Loader)
    ->  true
    ;   Loader = load_by_program
    ),
    with_mutex(hpsgc_loading, load_or_undo(Loader, Path, Loaded)),
    Grammar = Loaded.

% The compiler loads a program in order to solve its lexicon, and may fail only then. A mark in
% each module, which goes when that is emptied, tells the whole grammars from such a part.
load_or_undo(Loader, File, Grammar) :-
    flush_output(user_output),
    forall(( current_grammar(Whole), \+ is_marked(Whole) ), assertz(Whole:'is whole')),
    setup_call_cleanup(asserta((user:thread_message_hook(Message, warning, _) :-
                                    hpsgc_loading:tells_of_replacement(Message)), Hook),
                       catch(call(Loader, File, Grammar), Exception, undo(File, Exception)),
                       erase(Hook)).

% A module is named for the grammar's text, so a .qlf file replaces nothing but its own equal.
tells_of_replacement(declare_module(_, abolish(_))).
tells_of_replacement(redefined_procedure(static, _)).

is_marked(Grammar) :-
    current_predicate(Grammar:'is whole'/0),
    Grammar:'is whole'.

undo(File, Exception) :-
    forall(( current_grammar(Part), \+ is_marked(Part) ), forget_grammar(Part)),
    (   Exception = hpsgc(host(Reason))
    ->  throw(hpsgc(not_loaded(File, Reason)))
    ;   throw(Exception)
    ).

grammar_file(File, Path) :-
    (   compound(File)
    ->  absolute_file_name(File, Path, [extensions(['', pl]), access(read)])
    ;   atom_string(Name, File),
        (   \+ exists_file(Name),
            file_name_extension(Name, pl, Path),
            exists_file(Path)
        ->  true
        ;   Path = Name
        )
    ).

load_by_program(File, Grammar) :-
    (   file_name_extension(_, qlf, File)
    ->  run_program([check], File),
        absolute_file_name(File, Path),
        load_compiled(Path, Grammar)
    ;   setup_call_cleanup(tmp_file_stream(Program, Out, [extension(pl)]),
                           ( close(Out),
                             run_program([compile, '-o', file(Program)], File),
                             read_file_to_string(Program, Text, [encoding(utf8)]) ),
                           delete_file(Program)),
        term_string((:- module(Grammar, _)), Text),
        forget_grammar(Grammar),
        load_program_text(Grammar, Text)
    ).

run_program([Command|Flags], File) :-
    program(Program),
    append([Command|Flags], [--, file(File)], Arguments),
    process_create(Program, Arguments, [stdin(null), process(Process)]),
    process_wait(Process, Status),
    (   Status == exit(0)
    ->  true
    ;   throw(hpsgc(not_loaded(File, "hpsgc has refused it")))
    ).

program(Program) :-
    (   getenv('HPSGC', Named)
    ->  Candidates = [Named]
    ;   module_property(hpsgc_loading, file(Here)),
        % Here is in PREFIX/lib/hpsgc/prolog, a link in a build folder, so `..` must not be
        % left to the file system.
        atom_concat(Here, '/../../../../../..', Above),
        absolute_file_name(Above, Prefix),
        atom_concat(Prefix, '/bin/hpsgc', Installed),
        atom_concat(Prefix, '/hpsgc', Built),
        Candidates = [Installed, Built, path(hpsgc)]
    ),
    (   member(Candidate, Candidates),
        absolute_file_name(Candidate, Program, [access(execute), file_errors(fail)]),
        exists_file(Program)
    ->  true
    ;   throw(hpsgc(no_program))
    ).

:- multifile prolog:message//1.

prolog:message(hpsgc(not_loaded(File, Reason))) -->
    [ '''~w'' was not loaded: ~w'-[File, Reason] ].
prolog:message(hpsgc(no_program)) -->
    [ 'cannot find the program hpsgc; name it in the environment variable HPSGC, \c
       or leave that unset and put it on the PATH' ].
