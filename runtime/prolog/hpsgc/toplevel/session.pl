:- module(hpsgc_session,
          [ start_session/2,
            session_file/1,
            session_options/2,
            interruptibly/1,
            is_terminal/0
          ]).
:- use_module('../library/loading', [set_loader/1]).
:- use_module('../system/stopping', [stop/1, stoppable/2]).
:- use_module('../text/syntax', [declare_operators/2]).

:- meta_predicate
    start_session(2, +),
    interruptibly(0).

/** <module> What the toplevel remembers between commands, and what Ctrl-C does
*/

:- dynamic
    given_options/1,
    latest_file/1,
    grammar_file/2.

%!  start_session(:Loader, +Options) is det.
%
%   Options are those of the command line.

start_session(Loader, Options) :-
    assertz(given_options(Options)),
    set_loader(load_in_session(Loader)),
    on_signal(int, _, carry_on).

load_in_session(Loader, File, Grammar) :-
    % A file with errors is the one to reload, but a slip in a file's name is not.
    (   ( exists_file(File) ; \+ latest_file(_) )
    ->  retractall(latest_file(_)),
        assertz(latest_file(File))
    ;   true
    ),
    interruptibly(once(call(Loader, File, Grammar))),
    absolute_file_name(File, Path),
    retractall(grammar_file(Grammar, _)),
    assertz(grammar_file(Grammar, Path)),
    declare_operators(Grammar, user).

%!  interruptibly(:Query) is nondet.
%
%   Ctrl-C ends Query, and leads back to the prompt.

interruptibly(Query) :-
    setup_call_cleanup(on_signal(int, Before, interrupt),
                       stoppable(hpsgc(interrupted), Query),
                       on_signal(int, _, Before)).

% At the prompt, since the line editor cannot pass an exception on.
carry_on(_Signal).

interrupt(_Signal) :-
    stop(hpsgc(interrupted)).

%!  session_file(-File) is semidet.
%
%   File is the grammar that was asked for last, whether it loaded or not.

session_file(File) :-
    latest_file(File).

%!  session_options(+Grammar, -Options) is det.

session_options(Grammar, Options) :-
    given_options(Given),
    (   grammar_file(Grammar, Path)
    ->  file_directory_name(Path, Folder),
        Options = [sources(Folder)|Given]
    ;   Options = Given
    ).

%!  is_terminal is semidet.
%
%   A person is there to be asked.

is_terminal :-
    stream_property(user_input, tty(true)).

:- multifile prolog:message//1.

prolog:message(hpsgc(interrupted)) -->
    [ 'interrupted' ].
