:- module(test_show_tools, []).
:- use_module(library(plunit)).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(filesex), [delete_directory_and_contents/1, directory_file_path/3]).
:- use_module(library(lists), [append/3]).
:- use_module(library(process), [process_create/3, process_wait/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(uid), [geteuid/1]).
:- use_module(library(uri), [uri_file_name/2]).
:- use_module(test_show_samples).

/** <module> The page in Chromium, and the LaTeX in TeX

A test is skipped if its tool is not installed.
*/

installed(Program) :-
    absolute_file_name(path(Program), _, [access(execute), file_errors(fail)]).

new_directory(Directory) :-
    tmp_file(show, Directory),
    make_directory(Directory).

write_file(Directory, Name, Text, Path) :-
    directory_file_path(Directory, Name, Path),
    setup_call_cleanup(open(Path, write, Out, [encoding(utf8)]), write(Out, Text), close(Out)).

run(Program, Arguments, Directory, Status, Output) :-
    process_create(path(Program), Arguments,
                   [cwd(Directory), stdin(null), stdout(pipe(In)), stderr(null), process(Pid)]),
    call_cleanup(read_string(In, _, Output), close(In)),
    process_wait(Pid, Status).

% The checks run in the page, and replace its body with their verdict.
page_verdict(Results, Directory, Verdict) :-
    document(html, Results, Page),
    module_property(test_show_tools, file(Here)),
    absolute_file_name('test_show_page.js', Script, [relative_to(Here)]),
    read_file_to_string(Script, Checks, [encoding(utf8)]),
    atomics_to_string([Page, "<script>", Checks, "</script>"], Text),
    write_file(Directory, 'page.html', Text, Path),
    uri_file_name(Address, Path),
    chromium_flags(Directory, Flags),
    append(Flags, ['--dump-dom', Address], Arguments),
    run(chromium, Arguments, Directory, _, Dom),
    atomic_list_concat([_, Verdict, _], '@@', Dom).

chromium_flags(Directory, Flags) :-
    atomic_list_concat(['--user-data-dir=', Directory, '/profile'], Profile),
    Flags = [ '--headless', '--disable-gpu', '--disable-quic', '--no-first-run',
              '--disable-background-networking', '--disable-component-update',
              '--disable-sync', Profile
            | Sandbox
            ],
    (   geteuid(0)
    ->  Sandbox = ['--no-sandbox']
    ;   Sandbox = []
    ).

has_tex(Engine) :-
    installed(Engine),
    installed(kpsewhich),
    run(kpsewhich, ['langsci-avm.sty', 'forest.sty', 'adjustbox.sty'], '.', exit(0), _).

% Overflows lists the ways in which something ran off the page.
compile_latex(Engine, Names, Directory, Status-Overflows) :-
    maplist(sample, Names, Results),
    document(latex, Results, Text),
    write_file(Directory, 'results.tex', Text, Path),
    run(Engine, ['-interaction=nonstopmode', '-halt-on-error', Path], Directory, Status, Log),
    findall(Kind, ( sub_atom(Log, At, _, _, 'Overfull'), sub_atom(Log, At, 14, _, Kind) ),
            Overflows).

:- begin_tests(show_tools).

test(page_folds_lights_tags_and_keeps_text,
     [ condition(installed(chromium)),
       setup(new_directory(Directory)),
       cleanup(delete_directory_and_contents(Directory)),
       Verdict == passed
     ]) :-
    maplist(sample, [small, cyclic, awkward, sentence(8)], [Small, Cyclic, Awkward, Big]),
    Small = result(_, _, [First], _, _),
    Cyclic = result(_, _, [Second], _, _),
    Ambiguous = result(parse, "two", [First, Second], complete, []),
    findall(Second, between(2, 300, _), Others),
    Many = result(parse, "many", [First|Others], complete, []),
    page_verdict([Small, Ambiguous, Awkward, Big, Many], Directory, Verdict).

test(pdflatex_compiles_big_and_awkward_results,
     [ condition(has_tex(pdflatex)),
       setup(new_directory(Directory)),
       cleanup(delete_directory_and_contents(Directory)),
       Outcome == exit(0)-[]
     ]) :-
    compile_latex(pdflatex, [small, cyclic, scripts, awkward, failed, sentence(7), chain(100)],
                  Directory, Outcome).

test(lualatex_compiles_other_scripts,
     [ condition(has_tex(lualatex)),
       setup(new_directory(Directory)),
       cleanup(delete_directory_and_contents(Directory)),
       Outcome == exit(0)-[]
     ]) :-
    compile_latex(lualatex, [small, scripts, awkward], Directory, Outcome).

:- end_tests(show_tools).
