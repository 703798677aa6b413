:- module(hpsgc_why,
          [ run_why/4,
            print_why/3
          ]).
:- use_module(library(option), [option/2, option/3]).
:- use_module('../constraints/descriptions', [prepare_description/3]).
:- use_module('../messages/messages', [is_limit/1]).
:- use_module('../system/limits', [within_limits/2]).
:- use_module('../text/syntax', [read_description/3]).
:- use_module('../why/diagnosis', [diagnosis/4]).
:- use_module('../why/report', [print_diagnosis/4]).
:- use_module(batch, [report_outcome/4]).

/** <module> The command `why`
*/

%!  run_why(+Grammar, +Text, +Options, -Status) is det.
%
%   Status is 0 if Text has a reading or answer, 1 if not, 2 for bad input and 3 at a limit.

run_why(Grammar, Text, Options0, Status) :-
    (   option(root(Root), Options0)
    ->  reporting('--root', Root, read_root(Grammar, Root, Start), Before),
        Options = [start(Start)|Options0]
    ;   Before-Options = 0-Options0
    ),
    (   Before == 0
    ->  reporting('<argument>', Text, explain(Grammar, Text, Options, Status), Failure),
        ignore(Status = Failure)
    ;   Status = Before
    ).

read_root(Grammar, Text, Start) :-
    read_description(Grammar, Text, Start),
    \+ \+ prepare_description(Grammar, Start, _).

reporting(Name, Text, Goal, Status) :-
    catch(( Goal, Status = 0 ), Exception,
          (   report_outcome(Name, 1, Text, error(Exception)),
              ( is_limit(Exception) -> Status = 3 ; Status = 2 )
          )).

explain(Grammar, Text, Options, Status) :-
    (   option(query(true), Options)
    ->  read_description(Grammar, Text, Description),
        Input = query(Description)
    ;   Input = sentence(Text)
    ),
    option(format(Format), Options, text),
    diagnose(Format, Grammar, Input, Options, Diagnosis),
    (   Diagnosis = found(_, _)
    ->  Status = 0
    ;   Status = 1
    ).

%!  print_why(+Grammar, +Input, +Options) is det.
%
%   Prints the explanation of Input, sentence(TextOrWords) or query(Description), as text. Besides
%   the limits, the options are max(Count), start(Description) and sources(Folder).

print_why(Grammar, Input, Options) :-
    diagnose(text, Grammar, Input, Options, _).

% What the grammar's own Prolog writes is dropped, as its goals run many times over.
diagnose(Format, Grammar, Input, Options, Diagnosis) :-
    current_output(Out),
    setup_call_cleanup(( open_null_stream(Null), set_output(Null) ),
                       within_limits(Options, diagnosis(Grammar, Input, Options, Diagnosis)),
                       ( set_output(Out), close(Null) )),
    functor(Input, Kind, _),
    print_diagnosis(Format, Kind, Diagnosis, Options).
