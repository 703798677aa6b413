:- module(hpsgc_statistics,
          [ with_statistics/4
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/2]).
:- use_module('../answers/residue', [source_text/2]).
:- use_module('../system/replacing', [with_wrappers/3]).

:- meta_predicate
    with_statistics(+, +, -, 0).

/** <module> Where the time goes

The program's predicates are wrapped only while statistics are asked for, so they cost nothing
otherwise. An attempt fails if it has no solution at all.
*/

%!  with_statistics(+Grammar, +Options0, -Options, :Goal) is det.
%
%   Runs Goal, which is to use Options. With the option stats(true), it then reports on standard
%   error what the rules and constraints did.

with_statistics(Grammar, Options0, Options, Goal) :-
    (   option(stats(true), Options0)
    ->  Options = [ on_edge(hpsgc_statistics:count_edge), on_goal(hpsgc_statistics:count(goals)),
                    on_restart(hpsgc_statistics:count(restarts))
                  | Options0 ],
        findall(wrapper(Head, Wrapped, hpsgc_statistics:count_call(Grammar, Head, Wrapped)),
                counted(Head),
                Wrappers),
        with_wrappers(Grammar, Wrappers, timed(Goal, Seconds)),
        report(Grammar, Seconds)
    ;   Options = Options0,
        call(Goal)
    ).

timed(Goal, Seconds) :-
    statistics(process_cputime, Start),
    call(Goal),
    statistics(process_cputime, End),
    Seconds is End - Start.

counted(rule(_, _, _, _, _)).
counted(constraint(_, _)).
counted(admissible(_, _, _, _)).
counted(schema(_, _, _, _, _, _)).

count_edge(_, _, _, Origin) :-
    count(edges),
    (   Origin = rule(Schema-_)
    ->  count(results(schema, Schema))
    ;   true
    ).

count_call(Grammar, Head, Wrapped) :-
    functor(Head, Name, Arity),
    ( Name == schema -> arg(2, Head, Key) ; arg(1, Head, Key) ),
    (   var(Key)
    ->  Grammar:origin(Name, Arity, Key, _)
    ;   true
    ),
    count(attempts(Name, Key)),
    (   Name == schema
    ->  call(Wrapped)
    ;   call(Wrapped)
    *-> count(results(Name, Key))
    ;   count(failures(Name, Key)),
        fail
    ).

% Flags are shared by all threads.
count(What) :-
    counter(What, Counter),
    flag(Counter, Before, Before + 1).

total(What, Total) :-
    counter(What, Counter),
    flag(Counter, Total, 0).

counter(What, Counter) :-
    format(atom(Counter), "hpsgc ~q", [What]).

report(Grammar, Seconds) :-
    total(edges, Edges),
    total(goals, Goals),
    findall(Attempts-row(Failures, Results, Text),
            ( subject(Grammar, Name, Key, Text),
              total(attempts(Name, Key), Attempts),
              Attempts > 0,
              failures_text(Name, Key, Failures),
              total(results(Name, Key), Results) ),
            Rows),
    sort(1, @>=, Rows, Sorted),
    format(user_error, "~D edges, ~D goals, ~3f seconds~n", [Edges, Goals, Seconds]),
    format(user_error, "~tattempts~10|~tfailures~20|~tresults~30|~n", []),
    forall(member(Attempts-row(Failures, Results, Text), Sorted),
           format(user_error, "~t~D~10|~t~w~20|~t~D~30|  ~w~n",
                  [Attempts, Failures, Results, Text])),
    report_packing(Grammar).

% The clause of a schema only says what to look for, so it never fails by itself.
failures_text(Name, Key, Text) :-
    (   Name == schema
    ->  Text = ""
    ;   total(failures(Name, Key), Failures),
        format(string(Text), "~D", [Failures])
    ).

report_packing(Grammar) :-
    total(restarts, Restarts),
    (   Grammar:obstacle(packing, Location, Reason)
    ->  source_text(source(Reason, '', Location), Text),
        format(user_error, "Edges are never packed: ~w~n", [Text])
    ;   Restarts > 0
    ->  format(user_error, "The chart got crowded, and was filled anew (~D times).~n", [Restarts])
    ;   true
    ).

subject(Grammar, Name, Number, Text) :-
    member(Name/Arity, [rule/5, constraint/2, schema/6]),
    Grammar:origin(Name, Arity, Number, Source),
    source_text(Source, Text).
subject(Grammar, admissible, Type, Text) :-
    Grammar:type(Type, _, _, _),
    format(string(Text), "the clauses of ~w", [Type]).
