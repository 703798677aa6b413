:- module(hpsgc_why_diagnosis,
          [ diagnosis/4
          ]).
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(library(option), [option/2, option/3]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module(library(solution_sequences), [call_nth/2, limit/2]).
:- use_module('../answers/analyses', [reading/5, sentence_description/4, solution/4]).
:- use_module('../text/sentences', [sentence_words/5]).
:- use_module(attempts, [chart_attempts/6]).
:- use_module(charts, [chart_source/3, whole_words/3]).
:- use_module(dead_entries, [dead_entries/3, dead_rules/2]).
:- use_module(engine, [prepare_description/3]).
:- use_module(inflection, [has_stems/1, is_inflected/2]).
:- use_module(pieces, [fewest_pieces/4, stretch/4]).
:- use_module(proofs, [proof_attempts/4, provable_spans/4]).
:- use_module(ranking, [adds_place/2, best_attempts/5]).
:- use_module(readings, [answer_summary/2, differences/2]).
:- use_module(repairs, [repairs/6]).
:- use_module(tables, [new_table/3, table_reading/4, table_spans/2]).
:- use_module(underived, [underived_entries/3, underived_words/3]).
:- use_module(unproved, [unproved_attempt/5]).
:- use_module(writers, [with_writers/3]).

/** <module> All that `why` has to say of one input, as data
*/

%!  diagnosis(+Grammar, +Input, +Options, -Diagnosis) is det.
%
%   Input is sentence(TextOrWords) or query(Description). Besides the limits, the options are
%   max(Count), start(Description) and resolve(true). Diagnosis is one of
%
%     - found(Count, Differences), where Count may be more_than(Number)
%     - unknown(Words, Dead), with Word-NearMatches for each that no entry of Dead was to give
%     - failed(Pieces, Dead, Repairs, Attempts). A piece is a list of words.
%
%   Dead is as from dead_entries/3 and underived.pl, and Repairs as in repairs.pl.

diagnosis(Grammar, query(Description), Options, Diagnosis) :-
    option(max(Most), Options, 3),
    Counted is max(Most, 2),
    (   found(solution(Grammar, Description, Options), Counted, Options, Diagnosis)
    ->  true
    ;   prepare_description(Grammar, Description, Prepared),
        proof_attempts(Grammar, [source(query, '', nowhere)-Prepared], [], Candidates),
        best_attempts(Grammar, [], Candidates, Options, Attempts),
        Diagnosis = failed([], [], [], Attempts)
    ).
diagnosis(Grammar, sentence(Sentence), Options, Diagnosis) :-
    sentence_words(Grammar, Sentence, Words, Usual, Unknown),
    option(start(Start), Options, Usual),
    (   % Without a lexicon, a word that the grammar does not mention may yet be one it accepts.
        ( Unknown == [] -> true ; Grammar:setting(has_rules, false) ),
        found(reading(Grammar, Words, Start, Options), 100, Options, Diagnosis)
    ->  true
    ;   Unknown \== []
    ->  pairs_keys(Unknown, Missing),
        dead_entries(Grammar, Missing, Dead),
        findall(Word-Near, ( member(Word-Near, Unknown), \+ is_dead(Grammar, Word, Dead) ), Others),
        ( Dead == [] -> underived_words(Grammar, Missing, Underived) ; Underived = Dead ),
        ( Underived == [] -> dead_rules(Grammar, Reasons) ; Reasons = Underived ),
        Diagnosis = unknown(Others, Reasons)
    ;   Words == []
    ->  Diagnosis = failed([], [], [], [])
    ;   option(resolve(true), Options),
        unproved_attempt(Grammar, Words, Start, Options, Attempt)
    ->  Diagnosis = failed([Words], [], [], [Attempt])
    ;   whole_words(Grammar, Words, Whole),
        findall(Failed, once(failure(Grammar, Whole, Start, Options, Failed)), [Diagnosis])
    ).

% The start symbol is a fact of the grammar's own Prolog, and the sentence has chosen it.
start_source(Grammar, Start, source('start symbol', '', Location)) :-
    (   Grammar:setting(prolog, Module),
        Grammar:setting(start_symbol, Name-Place),
        once(call(Module:Name, Description)),
        Description =@= Start
    ->  Location = Place
    ;   Location = nowhere
    ).

is_dead(Grammar, Word, Dead) :-
    (   has_stems(Grammar)
    ->  dead_entries(Grammar, [Word], [_|_])
    ;   memberchk(dead(Word, _, _), Dead)
    ).

found(Answers, Counted, Options, found(Count, Differences)) :-
    option(max(Most), Options, 3),
    Compared is max(Most, 2),
    Enough is max(Counted, Compared) + 1,
    findall(Summaries,
            ( limit(Enough, call_nth(call(Answers, Answer), Number)),
              (   Number =< Compared
              ->  answer_summary(Answer, Summary),
                  Summaries = [Summary]
              ;   Summaries = []
              ) ),
            All),
    length(All, Length),
    Length > 0,
    (   Length < Enough
    ->  Count = Length
    ;   Least is Enough - 1,
        Count = more_than(Least)
    ),
    append(All, First),
    differences(First, Differences).

failure(Grammar, Words, Start, Options0, failed(Pieces, Dead, Repairs, Attempts)) :-
    Options = [on_warning(hpsgc_why_diagnosis:ignore_warning)|Options0],
    prepare_description(Grammar, Start, Prepared),
    start_source(Grammar, Start, Origin),
    Task = task(Grammar, Source, Words, Origin-Prepared, Options),
    (   chart_source(Grammar, Options, Source),
        new_table(Source, Words, Table),
        Table = table(Seeds, Columns),
        % Else a theory fails in what its chart leaves to the proof, or has entries of two words.
        (   Source = rules(_)
        ->  true
        ;   \+ memberchk([], Seeds),
            \+ table_reading(Task, Columns, _, _)
        )
    ->  table_spans(Table, Spans),
        from_chart(Task, Table, Start, Spans, Underived, Found, Best)
    ;   provable_spans(Grammar, Words, Options, Spans),
        repairs(Task, none, Start, Spans, Found, _),
        Underived = [],
        from_proofs(Task, Found, Best)
    ),
    (   Found-Underived == []-[]
    ->  Shown = Best
    ;   include(is_enough, Best, Shown)
    ),
    maplist(attempt_with_writers(Grammar), Shown, Attempts),
    dead_entries(Grammar, Words, Unsatisfied),
    append(Unsatisfied, Underived, Dead),
    length(Words, Length),
    fewest_pieces(Spans, 0, Length, Fewest),
    maplist(with_single_words(Grammar), Found, Repairs),
    findall(Piece, ( member(From-To, Fewest), stretch(Words, From, To, Piece) ), Pieces).

% The chart has had the words of an entry such as "ice cream" as one.
with_single_words(Grammar, repair(Change, Position0, Whole), repair(Change, Position, Words)) :-
    (   has_stems(Grammar)
    ->  stretch(Whole, 0, Position0, Front),
        maplist(single_words, [Whole, Front], [Words, Before]),
        length(Before, Position)
    ;   Position-Words = Position0-Whole
    ).

single_words(Whole, Words) :-
    findall(Word,
            ( member(Entry, Whole), atomic_list_concat(Parts, ' ', Entry), member(Word, Parts) ),
            Words).

ignore_warning(_).

is_enough(attempt(_, IsEnough, _)) :-
    IsEnough \== false.

attempt_with_writers(Grammar, attempt(Step, IsEnough, Causes0), attempt(Step, IsEnough, Causes)) :-
    with_writers(Grammar, Causes0, Causes).

from_chart(Task, Table, Start, Spans, Underived, Repairs, Attempts) :-
    Task = task(Grammar, Source, _, _, Options),
    Table = table(Seeds, _),
    repairs(Task, Table, Start, Spans, Repairs, Guided),
    effort(Repairs, Guided, Options, Effort),
    chart_attempts(Task, Table, Spans, Repairs, Effort, Candidates),
    (   Candidates-Repairs == []-[],
        Source \= rules(_)
    ->  from_proofs(Task, [], Attempts)
    ;   best_attempts(Grammar, Guided, Candidates, Options, Attempts)
    ),
    (   may_lack_entry(Grammar, Seeds, Guided, Attempts)
    ->  underived_entries(Task, Seeds, Underived)
    ;   Underived = []
    ).

% The less a repair has told, the likelier it is that the grammar is at fault.
effort([], _, _, long).
effort([repair(Change, _, _)|_], Guided, Options, Effort) :-
    (   option(max(_), Options)
    ->  Effort = usual
    ;   Guided \== []
    ->  Effort = glance
    ;   Change = order(_, _, _)
    ->  Effort = brief
    ;   Effort = usual
    ).

% Where flags order the affixes, nearly any rule is one clash away from applying.
may_lack_entry(Grammar, Seeds, Guided, Attempts) :-
    (   \+ has_stems(Grammar)
    ->  Guided == []
    ;   member([seed(Node, _, _)|_], Seeds),
        \+ is_inflected(Grammar, Node)
    ->  true
    ;   Guided == [],
        \+ ( Attempts = [Attempt|_], is_enough(Attempt), \+ adds_place(Grammar, Attempt) )
    ).

from_proofs(task(Grammar, _, Words, Start, Options), Repairs, Attempts) :-
    sentence_description(Grammar, Words, bot, Description),
    prepare_description(Grammar, Description, Spelt),
    proof_attempts(Grammar, [source(sentence, '', nowhere)-Spelt, Start], Repairs, Candidates),
    best_attempts(Grammar, [], Candidates, Options, Attempts).
