:- module(hpsgc_batch,
          [ run_batch/5,
            report_outcome/4
          ]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(library(option), [option/2, option/3]).
:- use_module('../answers/view', [sentence_view/3]).
:- use_module('../chart/steps', [origin_source/3]).
:- use_module('../constraints/descriptions', [prepare_description/3]).
:- use_module('../generation/generate', [can_generate/1]).
:- use_module('../meaning/derivations', [answer_meaning/3]).
:- use_module('../messages/messages', [message_text/2]).
:- use_module('../nodes/nodes', [node_type/3]).
:- use_module('../show/show', [show_end/1, show_result/3, show_start/1]).
:- use_module('../text/syntax', [read_description/3]).
:- use_module(inputs, [analyse/6, each_answer/5, outcome_status/2]).
:- use_module(meanings, [can_give/2, is_meaning_format/1, meanings_text/6]).
:- use_module(pipeline, [in_order/4]).
:- use_module(realisations, [is_count_line/1, realisations_text/5]).
:- use_module(statistics, [with_statistics/4]).

:- meta_predicate
    run_batch(+, +, 1, +, -).

/** <module> The commands `parse`, `query` and `generate`
*/

%!  run_batch(+Command, +Grammar, :Lines, +Options, -Status) is det.
%
%   call(Lines, Line) gives each line(Place, Number, Condition, Text), where Place is `argument` or
%   `stdin` and Condition is `ok` or says what is wrong with the line.

run_batch(Command, Grammar, Lines, Options0, Status) :-
    (   Command == generate
    ->  can_generate(Grammar)
    ;   forall(option(format(Asked), Options0), can_give(Grammar, Asked))
    ),
    (   catch(read_root(Grammar, Options0, Options1), Exception,
              ( option(root(Text), Options0),
                report_outcome('--root', 1, Text, error(Exception)),
                fail ))
    ->  option(jobs(Jobs), Options1, 1),
        (   option(count(true), Options1)
        ->  Format = count
        ;   Command == generate
        ->  option(format(Format), Options1, sentences)
        ;   option(format(Format), Options1, text)
        ),
        Worst = status(0),
        Work = answer(Command, Grammar, Format, Options),
        with_statistics(Grammar, Options1, Options,
                        framed(Format, in_order(Jobs, Lines, Work, print_answer(Worst)))),
        arg(1, Worst, Status)
    ;   Status = 2
    ).

read_root(Grammar, Options, [start(Start)|Options]) :-
    option(root(Text), Options),
    !,
    read_description(Grammar, Text, Start),
    \+ \+ prepare_description(Grammar, Start, _).
read_root(_, Options, Options).

framed(Format, Goal) :-
    ( Format == count ; Format == sentences ; is_meaning_format(Format) ),
    !,
    call(Goal).
framed(Format, Goal) :-
    show_start(Format),
    call(Goal),
    show_end(Format).

% More readings than this are counted first, and then found again as they are printed.
most_readings_held(32).

answer(generate, Grammar, Format, Options, Line, answer(Line, flushed(Printed), Count, Outcome)) :-
    !,
    Line = line(_, _, Condition, Text),
    (   is_count_line(Text)
    ->  Printed-Count-Outcome = ""-1-complete([])
    ;   ( option(paraphrase(true), Options) -> Input = paraphrase(Text) ; Input = meaning(Text) ),
        (   Condition == ok
        ->  analyse(Grammar, Input, Options, hpsgc_realisations:sentence_text, Sentences, Outcome)
        ;   bad_line(Condition, Outcome),
            Sentences = []
        ),
        length(Sentences, Count),
        shown_outcome(Outcome, Shown),
        realisations_text(Format, Text, Sentences, Shown, Printed)
    ).
answer(Command, Grammar, Format, Options, Line, answer(Line, flushed(Printed), Count, Outcome)) :-
    is_meaning_format(Format),
    !,
    Line = line(_, _, Condition, Text),
    input(Command, Text, Options, Input),
    statistics(cputime, Start),
    (   Condition == ok
    ->  analyse(Grammar, Input, Options, hpsgc_derivations:answer_meaning(Text), Meanings, Outcome)
    ;   bad_line(Condition, Outcome),
        Meanings = []
    ),
    statistics(cputime, End),
    Seconds is End - Start,
    length(Meanings, Count),
    shown_outcome(Outcome, Shown),
    meanings_text(Format, Text, Meanings, Shown, Seconds, Printed).
answer(Command, Grammar, Format, Options, Line, answer(Line, Printed, Count, Outcome)) :-
    Line = line(_, Number, Condition, Text),
    input(Command, Text, Options, Input),
    (   Condition \== ok
    ->  bad_line(Condition, Outcome),
        Count-Readings-Chart = 0-[]-[]
    ;   Format == count
    ->  analyse(Grammar, Input, [trees(false)|Options], count, Count, Outcome)
    ;   readings(Format, Grammar, Input, Options, found(Count, Readings, Outcome, Chart))
    ),
    (   Format == count
    ->  count_column(Outcome, Count, Column),
        atomics_to_string([Column, "\t", Text, "\n"], Printed)
    ;   shown_outcome(Outcome, Shown),
        Result = result(Command, Text, Readings, Shown, Chart),
        (   Readings == many
        ->  Printed = stream(Grammar, Input, [max(Count)|Options], show_result(Format, Number),
                             Result)
        ;   with_output_to(string(Printed), show_result(Format, Number, Result))
        )
    ).

readings(Format, Grammar, Input, Options, Found) :-
    most_readings_held(Held),
    TooMany is Held + 1,
    ( option(max(Given), Options) -> Most is min(Given, TooMany) ; Most = TooMany ),
    arg(1, Input, Text),
    View = hpsgc_view:sentence_view(Text),
    with_chart(Format, Grammar, [max(Most)|Options], Watching, Chart,
               analyse(Grammar, Input, Watching, View, Readings, Outcome)),
    length(Readings, Count),
    (   Count =< Held
    ->  Found = found(Count, Readings, Outcome, Chart)
    ;   Found = found(All, many, Ending, Whole),
        with_chart(Format, Grammar, [trees(false)|Options], Counting, Whole,
                   analyse(Grammar, Input, Counting, count, Counted, Ending)),
        All is max(Counted, Count)
    ).

input(query, Text, _, query(Text)).
input(parse, Text, Options, Input) :-
    (   memberchk(start(Start), Options)
    ->  Input = sentence(Text, Start)
    ;   Input = sentence(Text)
    ).

bad_line(too_long, limit(hpsgc(line(too_long)))).
bad_line(not_text, error(hpsgc(line(not_text)))).

count_column(complete(_), Count, Count).
count_column(error(_), _, error).
count_column(limit(_), _, limit).

shown_outcome(complete(_), complete).
shown_outcome(error(Exception), error(Text)) :-
    message_text(Exception, Text).
shown_outcome(limit(Exception), limit(Text)) :-
    message_text(Exception, Text).

with_chart(text, _, Options, Options, [], Goal) :-
    !,
    call(Goal).
with_chart(_, Grammar, Options, [Watch, on_restart(Forget)|Options], Chart, Goal) :-
    Forget = nb_setarg(1, Notes, []),
    Watch = on_edge(hpsgc_batch:note_edge(Grammar, Notes)),
    Notes = notes([]),
    call(Goal),
    arg(1, Notes, Latest),
    reverse(Latest, Chart).

note_edge(Grammar, Notes, Start, End, Node, Origin) :-
    origin_source(Origin, Grammar, source(_, Label, _)),
    node_type(Grammar, Node, Type),
    arg(1, Notes, Earlier),
    nb_setarg(1, Notes, [edge(Start, End, Label, Type)]),
    arg(1, Notes, Cell),
    nb_linkarg(2, Cell, Earlier).

print_answer(Worst, answer(line(Place, Number, _, Text), Printed, Count, Found)) :-
    print_result(Printed, Found, Outcome),
    % A message is to follow its line, where both go to one place.
    ( Outcome == complete([]) -> true ; flush_output ),
    place_name(Place, Name),
    report_outcome(Name, Number, Text, Outcome),
    (   Place == argument,
        Outcome = complete(_),
        Count =:= 0
    ->  Status = 1
    ;   outcome_status(Outcome, Status)
    ),
    arg(1, Worst, Before),
    After is max(Before, Status),
    nb_setarg(1, Worst, After).

print_result(Printed, Found, Outcome) :-
    (   Printed = stream(Grammar, Input, Options, Show, result(Command, Text, _, Shown, Chart))
    ->  option(max(Count), Options),
        Ending = ending(Found),
        Generator = hpsgc_batch:streamed(Grammar, Input, Options, Ending, Result),
        Result = result(Command, Text, many(Count, Generator), Shown, Chart),
        call(Show, Result),
        arg(1, Ending, Outcome)
    ;   Printed = flushed(Whole)
    ->  write(Whole),
        flush_output,
        Outcome = Found
    ;   write(Printed),
        Outcome = Found
    ).

streamed(Grammar, Input, Options, Ending, Result, Reading) :-
    (   each_answer(Grammar, Input, Options, Ending, Answer),
        arg(1, Input, Text),
        sentence_view(Text, Answer, Reading)
    ;   arg(1, Ending, Outcome),
        shown_outcome(Outcome, Shown),
        nb_setarg(4, Result, Shown),
        fail
    ).

place_name(argument, '<argument>').
place_name(stdin, '<stdin>').

%!  report_outcome(+File, +Line, +Text, +Outcome) is det.
%
%   Writes the messages of Outcome to standard error, located in the input Text.

report_outcome(_, _, _, complete([])) :- !.
report_outcome(File, Line, Text, complete(Warnings)) :-
    !,
    forall(member(Warning, Warnings), report(File, Line, Text, warning, Warning)).
report_outcome(File, Line, Text, Outcome) :-
    arg(1, Outcome, Exception),
    report(File, Line, Text, error, Exception).

report(File, Line, Text, Severity, Message) :-
    (   column(Message, Text, Column)
    ->  true
    ;   Column = 1
    ),
    message_text(Message, Wording),
    format(user_error, "~w:~d:~d: ~w: ~w~n", [File, Line, Column, Severity, Wording]).

column(hpsgc(bad_mrs(_, Column)), _, Column).
column(hpsgc(syntax(_, Found)), Text, Column) :-
    string_length(Text, Length),
    Column is min(Found, Length + 1).
column(hpsgc(unknown(_, Indicator, _)), Text, Column) :-
    atomic_list_concat([Name|_], /, Indicator),
    sub_string(Text, Before, Length, _, Name),
    After is Before + Length + 1,
    \+ ( member(Place, [Before, After]), string_code(Place, Text, Code), code_type(Code, csym) ),
    Column is Before + 1.
