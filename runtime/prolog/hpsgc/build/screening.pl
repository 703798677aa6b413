:- module(hpsgc_screening,
          [ verdict/2,
            is_harmless_library/1
          ]).
:- use_module(library(error), [must_be/2]).
:- import(hpsgc_formatting:are_plain_options/1).
:- import(hpsgc_formatting:format_goals/3).

/** <module> Where --safe differs from SWI-Prolog's sandbox
*/

%!  verdict(+Goal, -Verdict) is semidet.
%
%   Goal calls a predicate of Prolog or its library. Fails if the sandbox is to judge it. Verdict is
%
%     - calls(Goals): it is as safe as these
%     - refused
%     - for_libraries: it is safe only in the way that libraries use it
%
%   @error instantiation_error if too little is known to tell.

verdict(Goal, Verdict) :-
    (   condition(Goal, Condition, Goals)
    ->  ( call(Condition) -> Verdict = calls(Goals) ; Verdict = refused )
    ;   functor(Goal, Name, _),
        tampers(Name)
    ->  Verdict = for_libraries
    ).

% These could change a goal after it has been checked, or reach the goals that wait in the runtime.
tampers(Name) :-
    memberchk(Name, [ setarg, nb_setarg, nb_linkarg, b_set_dict, nb_set_dict, nb_link_dict,
                      put_attr, get_attr, get_attrs, b_getval, nb_getval, nb_current ]).

condition(current_predicate(_), true, []).
condition(format(Format), format_goals(Format, [], Goals), Goals).
condition(format(Format, Arguments), format_goals(Format, Arguments, Goals), Goals).
condition(format(Sink, Format, Arguments),
          ( is_sink(Sink), format_goals(Format, Arguments, Goals) ), Goals).
condition(debug(_, Format, Arguments), format_goals(Format, Arguments, []), []).
condition(print_message(Kind, Message),
          ( is_passed_on(Kind, Message) -> true ; is_plain_message(Message) ), []).
condition(message_to_string(Message, _), is_plain_message(Message), []).
condition(write_term(_, Options), are_plain_options(Options), []).
condition(write_term(Stream, _, Options), ( is_for_messages(Stream), are_plain_options(Options) ),
          []).
condition(term_string(_, _, Options), are_plain_options(Options), []).
condition(Goal, Condition, []) :-
    functor(Goal, Name, Arity),
    prints(Name, Least),
    (   Arity =:= Least
    ->  Condition = true
    ;   Arity =:= Least + 1,
        arg(1, Goal, Stream),
        Condition = is_for_messages(Stream)
    ).
condition(assert(Clause), is_fact(Clause), []).
condition(asserta(Clause), is_fact(Clause), []).
condition(assertz(Clause), is_fact(Clause), []).
% The sandbox would load any Prolog file below the working folder, and with that run it.
condition(use_module(File), is_harmless_library(File), []).
condition(use_module(File, _), is_harmless_library(File), []).
condition(load_files(_, _), fail, []).
condition(abort, fail, []).

% With that many arguments it writes to the current output, which for a grammar is standard error.
prints(Name, 0) :-
    memberchk(Name, [nl, flush_output, ttyflush]).
prints(Name, 1) :-
    memberchk(Name,
              [write, writeln, writeq, write_canonical, print, portray_clause, put_char, tab]).

is_for_messages(Stream) :-
    must_be(nonvar, Stream),
    memberchk(Stream, [user_error, current_output]).

is_sink(Sink) :-
    (   is_for_messages(Sink)
    ->  true
    ;   compound(Sink),
        compound_name_arity(Sink, Name, _),
        memberchk(Name, [atom, string, codes, chars])
    ).

% As in catch(Goal, Ball, print_message(error, Ball)). host.pl makes these two kinds inert.
is_passed_on(Kind, Message) :-
    var(Message),
    ( Kind == error ; Kind == warning ).

% Any other term may stand for a message with a format inside it.
is_plain_message(Message) :-
    must_be(nonvar, Message),
    (   Message = format(Format, Arguments)
    ->  format_goals(Format, Arguments, [])
    ;   atomic(Message)
    ).

is_fact(Clause) :-
    must_be(nonvar, Clause),
    functor(Clause, Name, Arity),
    \+ memberchk(Name/Arity, [(:-)/2, (=>)/2, (?=>)/2, (:)/2]).

%!  is_harmless_library(+File) is semidet.

is_harmless_library(File) :-
    must_be(ground, File),
    File = library(Name),
    memberchk(Name,
              [aggregate, apply, assoc, between, lists, ordsets, pairs, strings, terms, ugraphs]).
