:- module(hpsgc_host,
          [ answer/2
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../../hpsgc', []).
:- use_module('../build/directives',
              [add_clause/3, check_safe/3, new_session/2, run_goal/3, solutions/3]).
:- use_module('../build/idle', [idle_declarations/3]).
:- use_module('../build/lexicon', [close_lexicon/5]).
:- use_module('../commands/batch', [run_batch/5]).
:- use_module('../commands/why', [run_why/4]).
:- use_module('../explain/explain', [explain/3]).
:- use_module('../loading/grammars', [forget_grammar/1, load_compiled/2, load_program_text/2]).
:- use_module('../messages/messages', [is_limit/1, message_text/2, warning_bearing/2]).
:- use_module('../system/clerk', [set_clerk/1]).
:- use_module('../system/formatting', [inert_lines/2]).
:- use_module('../system/limits', [within_limits/2]).
:- use_module('../system/stopping', [stoppable/2]).
:- use_module('../testing/tests', [run_tests/4]).
:- use_module('../toplevel/start', [run_toplevel/4]).

/** <module> What the program hpsgc asks of Prolog

This module and all that it loads are the saved state that the program starts from. The program
defines the foreign predicate call_host(+Callback, +Argument, -Result), for the way back.
*/

:- dynamic call_host/3.

%!  answer(+Request, -Reply) is det.
%
%   Reply is ok(Result), or failed(Cause, Location, Text) with the Cause `limit`,
%   `unknown_predicate` or `other`.

answer(Request, Reply) :-
    catch(( stoppable(hpsgc(interrupted), request(Request, Result)),
            flush_output(user_output)
          ->  Reply = ok(Result)
          ;   Reply = failed(other, nowhere, "the runtime failed")
          ),
          Exception,
          failure(Exception, Reply)).

failure(Exception, failed(Cause, Location, Text)) :-
    message_text(Exception, Text),
    (   is_limit(Exception)
    ->  Cause = limit
    ;   Exception = error(existence_error(procedure, _), _)
    ->  Cause = unknown_predicate
    ;   Cause = other
    ),
    (   Exception = hpsgc(Message),
        culprit(Message, source(_, _, Location)),
        is_location(Location)
    ->  true
    ;   Location = nowhere
    ).

culprit(while(Source, _), Source).
culprit(endless(Source, _, _), Source).
culprit(endless_empties(_, _, [Source|_]), Source).

% A grammar may throw anything, and that in the runtime's own form too.
is_location(at(File, Line, Column)) :-
    atom(File),
    integer(Line),
    integer(Column).

request(start(Library, Megabytes), true) :-
    asserta(user:file_search_path(library, Library)),
    Bytes is Megabytes << 20,
    set_prolog_flag(stack_limit, Bytes),
    reserve_stacks(Bytes),
    set_prolog_flag(encoding, utf8),
    set_prolog_flag(optimise_unify, false),
    forall(member(Stream, [user_input, user_output, user_error]),
           set_stream(Stream, encoding(utf8))),
    set_stream(user_output, buffer(full)).
request(clerk(Callback), true) :-
    set_clerk(hpsgc_host:call_host(Callback)).
request(distrust, true) :-
    asserta((user:message_hook(_, Kind, Lines) :- hpsgc_host:print_inertly(Kind, Lines))).
request(quietly(Request), Result) :-
    setup_call_cleanup(set_output(user_error), request(Request, Result), set_output(user_output)).
request(new_session(Options), Session) :-
    new_session(Options, Session).
request(add_clause(Session, Text), Result) :-
    add_clause(Session, Text, Result).
request(run_goal(Session, Text), Result) :-
    run_goal(Session, Text, Result).
request(solutions(Session, Text), Result) :-
    solutions(Session, Text, Result).
request(check_safe(Session, Text), Result) :-
    check_safe(Session, Text, Result).
request(load_text(Grammar, Text), true) :-
    load_program_text(Grammar, Text).
request(load_compiled(File), Grammar) :-
    load_compiled(File, Grammar).
request(forget(Grammar), true) :-
    forget_grammar(Grammar).
request(close_lexicon(Grammar, Open, Options), closed(Text, Notes)) :-
    within_limits(Options, close_lexicon(Grammar, Open, Options, Text, Warnings)),
    maplist(note, Warnings, Notes).
request(quick_compile(File), true) :-
    qcompile(user:File, [silent(true), imports([])]).
request(batch(Command, Grammar, Input, Options), Status) :-
    run_batch(Command, Grammar, input_line(Input), Options, Status).
request(test(Grammar, Items, Options), Status) :-
    run_tests(Grammar, Items, Options, Status).
request(explain(Grammar, Options), Status) :-
    explain(Grammar, Options, Status).
request(why(Grammar, Text, Options), Status) :-
    run_why(Grammar, Text, Options, Status).
request(toplevel(File, Loader, Options), Status) :-
    run_toplevel(File, hpsgc_host:call_host(Loader), Options, Status).
request(lint(Grammar, Options), Notes) :-
    idle_declarations(Grammar, Options, Warnings),
    maplist(note, Warnings, Notes).

% Prolog itself prints what a grammar throws at the toplevel, or while a file is loaded.
print_inertly(Kind, Lines) :-
    memberchk(Kind, [error, warning]),
    inert_lines(Lines, Inert),
    Inert \== Lines,
    print_message_lines(user_error, kind(Kind), Inert).

note(Location-Warning, note(Location, Text, Bearing)) :-
    warning_bearing(Warning, Bearing),
    message_text(hpsgc(Warning), Text).

input_line(argument(Text), line(argument, 1, ok, Text)).
input_line(stdin(Callback), Line) :-
    repeat,
    call_host(Callback, next, Next),
    (   Next == end
    ->  !,
        fail
    ;   Line = Next
    ).

% Stacks that grow by doubling are collected and copied each time. Unused room costs nothing.
reserve_stacks(Limit) :-
    Cells is min(Limit >> 10, 1 << 19),
    set_prolog_stack(global, min_free(Cells)),
    Fewer is Cells >> 3,
    set_prolog_stack(local, min_free(Fewer)),
    set_prolog_stack(trail, min_free(Fewer)),
    % This grows all three now. To grow one later would copy the unused room of another.
    garbage_collect.
