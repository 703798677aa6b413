:- module(hpsgc_toplevel,
          [ run_toplevel/4
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../../hpsgc', []).
:- use_module('../messages/messages', [message_text/2]).
:- use_module('../system/internals', [with_earlier_answers/4]).
:- use_module(ale, [checked_query/2, offer_commands/0]).
:- use_module(commands, [compile_gram/1]).
:- use_module(session, [is_terminal/0, start_session/2]).
:- autoload(library(editline), [el_read_history/2, el_wrap/0, el_write_history/2]).

:- meta_predicate
    run_toplevel(+, 2, +, -).

/** <module> The command `repl`: SWI-Prolog's own toplevel, with a grammar loaded
*/

%!  run_toplevel(+File, :Loader, +Options, -Status) is det.
%
%   Runs until the input ends. call(Loader, File, Grammar) compiles and loads a grammar.

run_toplevel(File, Loader, Options, 0) :-
    set_stream(user_output, buffer(line)),
    set_prolog_flag(debug_on_error, false),
    start_session(Loader, Options),
    furnish_user,
    offer_commands,
    (   is_terminal
    ->  format("This is SWI-Prolog, with hpsgc's commands. `help.` lists them.~n"),
        start_line_editor(AtEnd)
    ;   AtEnd = true
    ),
    % Not sooner, since in 10.0 the line editor would take this for the size of its own history.
    set_prolog_flag(history, 0),
    catch(compile_gram(File), hpsgc(Message), print_message(error, hpsgc(Message))),
    prolog,
    call(AtEnd).

furnish_user :-
    forall(( member(Module, [hpsgc, hpsgc_toplevel_commands]),
             module_property(Module, exports(Exports)),
             member(Predicate, Exports)
           ),
           user:import(Module:Predicate)),
    user:import(hpsgc_session:interruptibly/1),
    op(1150, fx, user:[mgsat, query]),
    op(800, fx, user:[gen, lex, lex_rule, macro, rec, rule, show_cons, show_type, test, why]),
    asserta((user:expand_query(Query, Wrapped, Names0, Names) :-
                 hpsgc_toplevel:wrap_query(Query, Wrapped, Names0, Names))),
    asserta((user:message_hook(Message, Kind, _) :- hpsgc_toplevel:own_message(Message, Kind))).

wrap_query(Query, interruptibly(Goal), Names0, Names) :-
    nonvar(Query),
    Query \== end_of_file,
    with_earlier_answers(Query, Names0, Expanded, Names),
    checked_query(Expanded, Checked),
    % From a pipe, the question whether to go on would take the next line for its answer.
    (   is_terminal
    ->  Goal = Checked
    ;   Goal = once(Checked)
    ).

own_message(unhandled_exception(hpsgc(interrupted)), _) :-
    !,
    format(user_error, "~NInterrupted.~n", []).
% A misspelt type is no "unhandled exception" to a grammar writer.
own_message(unhandled_exception(Exception), _) :-
    ( Exception = hpsgc(_) ; Exception = error(_, _) ),
    print_message(error, Exception).
own_message(hpsgc(Message), Severity) :-
    message_text(hpsgc(Message), Text),
    flush_output(user_output),
    format(user_error, "~w: ~w~n", [Severity, Text]).

% AtEnd saves the history.
start_line_editor(AtEnd) :-
    (   \+ getenv('TERM', dumb),
        exists_source(library(editline))
    ->  el_wrap,
        use_module(library(console_input), []),
        keep_history(AtEnd)
    ;   AtEnd = true
    ).

% A history that cannot be kept is no reason to refuse work.
keep_history(Save) :-
    (   absolute_file_name(user_app_config(hpsgc_history), File, [access(write), file_errors(fail)])
    ->  ignore(catch(el_read_history(user_input, File), error(_, _), true)),
        Save = ignore(catch(el_write_history(user_input, File), error(_, _), true)),
        at_halt(Save)
    ;   Save = true
    ).
