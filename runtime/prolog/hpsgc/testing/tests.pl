:- module(hpsgc_tests,
          [ run_tests/4,
            print_tests/3
          ]).
:- use_module(library(apply), [include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/2, option/3]).
:- use_module(library(ordsets), [ord_memberchk/2]).
:- autoload(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module('../commands/batch', [report_outcome/4]).
:- use_module('../commands/inputs', [analyse/6]).
:- use_module('../commands/meanings', [can_give/2]).
:- use_module('../commands/pipeline', [in_order/4]).
:- use_module('../commands/statistics', [with_statistics/4]).
:- use_module('../messages/messages', [message_text/2]).
:- use_module('../text/sentences', [is_known/2]).
:- use_module(changes, [reading_changes/3, reading_facts/3]).
:- use_module(gold, [compare_with_gold/5]).
:- use_module(items, [item_key/2, test_items/4, verbatim_item/2]).
:- use_module(messages, []).
:- use_module(reports, [report_item/2, report_run/3]).
:- use_module(round_trips, [round_trip/4]).
:- use_module(saved, [must_be_savable/1, read_run/3, write_run/3]).
:- use_module(verdicts, [is_expected/2, is_fine/1]).

/** <module> The command `test`
*/

:- thread_local
    result/1,
    readings/2.                         % of the item with that key, to be saved

%!  run_tests(+Grammar, +Source, +Options, -Status) is det.
%
%   Source is as for test_items/4. Status is 1 if an item fails or differs from the saved run.

run_tests(Grammar, Source, Options, Status) :-
    test_items(Grammar, Source, Options, Items),
    ( option(mrs(true), Options) -> can_give(Grammar, mrs) ; true ),
    (   Source = file(Name, _, Meanings)
    ->  true
    ;   Name-Meanings = 'test items'-[]
    ),
    ( Meanings == [] -> Own = Options ; list_to_assoc(Meanings, Gold), Own = [gold(Gold)|Options] ),
    run_items(Grammar, Name, Items, Own, Status).

%!  print_tests(+Grammar, +Which, +Options) is det.
%
%   Runs the grammar's own items, and reports as text. Which is `all`, or the id of an item.

print_tests(Grammar, Which, Options) :-
    test_items(Grammar, own, Options, All),
    include(is_chosen(Which), All, Items),
    (   Items == []
    ->  throw(hpsgc(tests(no_item(Which))))
    ;   run_items(Grammar, '', Items, [format(text)|Options], _)
    ).

is_chosen(Which, item(Id, _, _, _, _)) :-
    ( Which == all ; Which == Id ).

run_items(Grammar, Name, Items, Options, Status) :-
    option(format(Format), Options, text),
    % A bad file should be known before the work, not after it.
    forall(option(save(File), Options), must_be_savable(File)),
    saved_run(Options, Run, Saved),
    call_cleanup(( run_each(Grammar, Items, Saved, Format, Options),
                   forall(removed(Run, Items, Result), note(Format, Result)),
                   findall(Result, result(Result), Results),
                   report_run(Format, Name, Results),
                   forall(option(save(File), Options), save(File, Options)) ),
                 ( retractall(result(_)), retractall(readings(_, _)) )),
    (   maplist(is_fine, Results)
    ->  Status = 0
    ;   Status = 1
    ).

saved_run(Options, Run, Saved) :-
    (   option(compare(File), Options)
    ->  read_run(File, Options, Unsorted),
        sort(1, @<, Unsorted, Run),
        list_to_assoc(Run, Saved)
    ;   Run = [],
        Saved = none
    ).

% In the order of their keys, so that moving an item changes nothing.
save(File, Options) :-
    findall(Key-Readings, readings(Key, Readings), Unsorted),
    sort(1, @<, Unsorted, Run),
    write_run(File, Options, Run).

run_each(Grammar, Items, Saved, Format, Options0) :-
    option(jobs(Jobs), Options0, 1),
    length(Items, Total),
    Progress = progress(0, 0, Total),
    with_statistics(Grammar, Options0, Options,
                    setup_call_cleanup(show_progress(Progress),
                                       in_order(Jobs, item_in(Items), run_item(Grammar, Options),
                                                take(Saved, Format, Options, Progress)),
                                       clear_progress)).

item_in(Items, Item) :-
    member(Item, Items).

% A tab may stand for a space, a comma may be part of a description, and a grammar may have words
% for quotes. So where the cell alone will not do, the whole row has its turn.
run_item(Grammar, Options, Item, Done) :-
    run_input(Grammar, Options, Item, First),
    (   verbatim_item(Item, Verbatim),
        may_be_cut_short(First),
        run_input(Grammar, Options, Verbatim, Second),
        Second = done(item(_, _, _, _, Expected), Count, _, complete([]), _),
        is_expected(Expected, Count)
    ->  Done = Second
    ;   First = done(Item, Count, Readings, complete([]), Seconds),
        Item = item(_, _, _, Input, Expected),
        Input \= query(_),
        Count > 0,
        is_expected(Expected, Count)
    ->  further_checks(Grammar, Item, Options, Outcome),
        Done = done(Item, Count, Readings, Outcome, Seconds)
    ;   with_doubt(Grammar, First, Done)
    ).

further_checks(Grammar, item(Id, _, _, Input, _), Options, Outcome) :-
    (   option(mrs(true), Options)
    ->  ( option(gold(All), Options), get_assoc(Id, All, Gold) -> true ; Gold = [] ),
        compare_with_gold(Grammar, Input, Gold, Options, Compared)
    ;   Compared = complete([])
    ),
    (   Compared = complete(_),
        option(round_trip(true), Options)
    ->  round_trip(Grammar, Input, Options, Outcome)
    ;   Outcome = Compared
    ).

may_be_cut_short(done(_, _, _, error(hpsgc(syntax(_, _))), _)).
may_be_cut_short(done(item(_, _, _, _, Expected), 0, _, complete(_), _)) :-
    Expected \== 0.

% The start of a sentence has no reading either, so here the count cannot tell what was meant.
with_doubt(Grammar, Done0, Done) :-
    (   Done0 = done(Item, 0, Readings, complete([]), Seconds),
        Item = item(_, place(_, _, _, Verbatim), _, sentence(Text), 0),
        Verbatim \== "",
        string_concat(Text, Rest, Verbatim),
        split_string(Rest, " \t,;", " \t,;.?!", Words),
        Words \== [""],
        forall(member(Word, Words), ( atom_string(Atom, Word), is_known(Grammar, Atom) ))
    ->  Done = done(Item, 0, Readings, complete([hpsgc(tests(comment_of_words))]), Seconds)
    ;   Done = Done0
    ).

run_input(Grammar, Options, Item, done(Item, Count, Readings, Outcome, Seconds)) :-
    Item = item(_, _, _, Input, _),
    get_time(Start),
    (   Input = bad(Message)
    ->  Outcome = error(hpsgc(Message))
    ;   ( option(save(_), Options) ; option(compare(_), Options) )
    ->  keeps_trees(Grammar, Options, Trees),
        analyse(Grammar, Input, [trees(Trees)|Options], hpsgc_tests:reading_facts(Trees), Found,
                Outcome),
        msort(Found, Readings),
        length(Readings, Count)
    ;   analyse(Grammar, Input, [trees(false)|Options], count, Count, Outcome)
    ),
    get_time(End),
    Seconds is End - Start.

% Without rules the tree is in the structure. Of several trees, --distinct keeps any one.
keeps_trees(Grammar, Options, Keeps) :-
    (   Grammar:setting(has_rules, true),
        \+ option(distinct(true), Options)
    ->  Keeps = true
    ;   Keeps = false
    ).

take(Saved, Format, Options, Progress, done(Item, Count, Readings, Outcome, Seconds)) :-
    Item = item(Id, Place, Text, _, Expected),
    clear_progress,
    (   Outcome = complete(_)
    ->  report_at(Place, Text, Outcome),
        Found = Count,
        item_key(Item, Key),
        comparison(Saved, Key, Readings, Comparison),
        forall(option(save(_), Options), assertz(readings(Key, Readings)))
    ;   Outcome =.. [Cause, Exception],
        message_text(Exception, Message),
        Found =.. [Cause, Message],
        Comparison = none,
        ( Format == text -> true ; report_at(Place, Text, Outcome) )
    ),
    unknown_words(Outcome, Options, Unknown),
    Result = result(Id, Text, verdict(Expected, Found, Unknown), Comparison, Seconds),
    note(Format, Result),
    advance(Progress, Result).

% Columns count from the start of the line.
report_at(_, _, complete([])) :- !.
report_at(place(File, Line, Column, _), Text, Outcome0) :-
    Before is Column - 1,
    format(string(Padded), "~*c~w", [Before, 0'\s, Text]),
    (   Outcome0 = error(hpsgc(syntax(Message, Within)))
    ->  At is Before + Within,
        Outcome = error(hpsgc(syntax(Message, At)))
    ;   Outcome = Outcome0
    ),
    report_outcome(File, Line, Padded, Outcome).

unknown_words(Outcome, Options, unknown(Pairs, Fails)) :-
    findall(Word-Near,
            ( Outcome = complete(Warnings), member(hpsgc(unknown(word, Word, Near)), Warnings) ),
            Pairs),
    option(fail_on_unknown(Fails), Options, false).

comparison(none, _, _, none) :- !.
comparison(Saved, Key, Readings, compared(Presence, Changes)) :-
    (   get_assoc(Key, Saved, Old)
    ->  Presence = kept
    ;   Presence-Old = new-[]
    ),
    reading_changes(Old, Readings, Changes).

removed(Run, Items, result(-, Text, none, compared(removed, Changes), 0)) :-
    Run \== [],
    maplist(item_key, Items, Unsorted),
    sort(Unsorted, Keys),
    member(Key-Readings, Run),
    \+ ord_memberchk(Key, Keys),
    Key = key(_, Text, _),
    reading_changes(Readings, [], Changes).

note(Format, Result) :-
    assertz(result(Result)),
    report_item(Format, Result).

advance(Progress, Result) :-
    count(1, Progress),
    (   is_fine(Result)
    ->  true
    ;   count(2, Progress)
    ),
    show_progress(Progress).

count(Place, Progress) :-
    arg(Place, Progress, Before),
    After is Before + 1,
    nb_setarg(Place, Progress, After).

show_progress(progress(Done, Failed, Total)) :-
    on_terminal("~D/~D done, ~D failed", [Done, Total, Failed]).

clear_progress :-
    on_terminal("\r\e[K", []).

on_terminal(Format, Arguments) :-
    (   stream_property(user_error, tty(true))
    ->  format(user_error, Format, Arguments),
        flush_output(user_error)
    ;   true
    ).
