:- module(hpsgc_why_diagnosis,
          [ diagnosis/4
          ]).
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(library(option), [option/2, option/3]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module(library(solution_sequences), [call_nth/2, distinct/2, limit/2]).
:- use_module('../answers/analyses', [reading/5, sentence_description/4, solution/4]).
:- use_module('../text/sentences', [sentence_words/5]).
:- use_module(attempts, [chart_attempts/5]).
:- use_module(charts, [chart_source/3, new_table/3, table_edge/3, table_reading/3, whole_words/3]).
:- use_module(dead_entries, [dead_entries/3, underived_words/3]).
:- use_module(engine, [prepare_description/3]).
:- use_module(pieces, [fewest_pieces/4, stretch/4]).
:- use_module(plans, [first_fault/4, plan_attempt/5]).
:- use_module(proofs, [proof_attempts/3, provable_spans/4]).
:- use_module(readings, [answer_summary/2, differences/2]).
:- use_module(repairs, [added_word/5, form_repair/4, plain_repairs/6]).
:- use_module(trials, [bounded_findall/4]).
:- use_module(unproved, [unproved_attempt/5]).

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
%   Dead is as from dead_entries/3 or underived_words/3, and Repairs as in repairs.pl.

diagnosis(Grammar, query(Description), Options, Diagnosis) :-
    option(max(Most), Options, 3),
    Counted is max(Most, 2),
    (   found(solution(Grammar, Description, Options), Counted, Options, Diagnosis)
    ->  true
    ;   prepare_description(Grammar, Description, Prepared),
        proof_attempts(Grammar, [source(query, '', nowhere)-Prepared], Candidates),
        best(Candidates, Options, Attempts),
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
        findall(Word-Near, ( member(Word-Near, Unknown), \+ memberchk(dead(Word, _, _), Dead) ),
                Others),
        ( Dead == [] -> underived_words(Grammar, Missing, Reasons) ; Reasons = Dead ),
        Diagnosis = unknown(Others, Reasons)
    ;   Words == []
    ->  Diagnosis = failed([], [], [], [])
    ;   option(resolve(true), Options),
        unproved_attempt(Grammar, Words, Start, Options, Attempt)
    ->  Diagnosis = failed([Words], [], [], [Attempt])
    ;   whole_words(Grammar, Words, Whole),
        findall(Failed, once(failure(Grammar, Whole, Start, Options, Failed)), [Diagnosis])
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
    Task = task(Grammar, Source, Words, Prepared, Options),
    (   chart_source(Grammar, Options, Source),
        new_table(Source, Words, Table),
        Table = table(Seeds, Columns),
        % Else a theory fails in what its chart leaves to the proof, or has entries of two words.
        ( Source = rules(_) -> true ; \+ memberchk([], Seeds), \+ table_reading(Task, Columns, _) )
    ->  findall(From-To, table_edge(Columns, From, edge(_, To, _, _)), All),
        sort(All, Spans),
        from_chart(Task, Table, Start, Spans, Repairs, Best)
    ;   provable_spans(Grammar, Words, Options, Spans),
        plain_repairs(Grammar, Words, Start, Options, Spans, Repairs),
        from_proofs(Task, Best)
    ),
    (   ( Repairs == [] ; Repairs = [repair(form(_, _), _, _)] )
    ->  Attempts = Best
    ;   include(is_enough, Best, Attempts)
    ),
    dead_entries(Grammar, Words, Dead),
    length(Words, Length),
    fewest_pieces(Spans, 0, Length, Fewest),
    findall(Piece, ( member(From-To, Fewest), stretch(Words, From, To, Piece) ), Pieces).

ignore_warning(_).

is_enough(attempt(_, true, _)).

from_chart(Task, Table, Start, Spans, Repairs, Attempts) :-
    Task = task(Grammar, Source, Words, _, Options),
    (   wrong_form(Task, Table, Start, Repair, Guided)
    ->  Repairs = [Repair],
        (   option(max(_), Options)
        ->  rounds(repaired, Rounds),
            chart_attempts(Task, Table, Spans, Rounds, Others)
        ;   Others = []
        ),
        best([(-10)-(=(Guided))|Others], Options, Attempts)
    ;   plain_repairs(Grammar, Words, Start, Options, Spans, Plain),
        ( Plain == [] -> added_word(Task, Table, Start, Spans, Repairs) ; Repairs = Plain ),
        ( Repairs == [] -> rounds(unrepaired, Rounds) ; rounds(repaired, Rounds) ),
        chart_attempts(Task, Table, Spans, Rounds, Candidates),
        (   Candidates-Repairs == []-[],
            Source \= rules(_)
        ->  from_proofs(Task, Attempts)
        ;   best(Candidates, Options, Attempts)
        )
    ).

rounds(repaired, [round(1-2, 1_000_000), round(3-4, 1_000_000), round(5-5, 300_000)]).
rounds(unrepaired, [round(1-2, 4_000_000), round(3-4, 4_000_000), round(5-10, 4_000_000)]).

% The tree that another form of a word would have is the one that was meant. So no search is
% needed: the fault is where the word as it stands does not fit into that tree.
wrong_form(Task, Table, Start, Repair, Attempt) :-
    Task = task(Grammar, _, _, _, Options),
    bounded_findall(10_000_000, Found-Plan, limit(6, form_repair(Task, Table, Found, Plan)), All),
    member(Budget, [2, 4, 7, 10]),
    member(Repair-Reading, All),
    first_fault(Task, Reading, Budget, fault(Step, Keys, IsOnly)),
    \+ memberchk(5-_, Keys),            % another kind of sign altogether is no other form
    arg(3, Repair, Sentence),
    bounded_findall(5_000_000, yes, once(reading(Grammar, Sentence, Start, Options, _)), [yes]),
    plan_attempt(Task, Step, Keys, IsOnly, Attempt).

from_proofs(task(Grammar, _, Words, Prepared, Options), Attempts) :-
    sentence_description(Grammar, Words, bot, Description),
    prepare_description(Grammar, Description, Spelt),
    proof_attempts(Grammar,
                   [ source(sentence, '', nowhere)-Spelt,
                     source('start symbol', '', nowhere)-Prepared ],
                   Candidates),
    best(Candidates, Options, Attempts).

% Unless the user asks for a number of attempts, those far behind the best are left out.
best(Candidates, Options, Attempts) :-
    (   option(max(Most), Options)
    ->  Margin = inf
    ;   Most-Margin = 3-1
    ),
    Tried is 4 * Most,
    findall(Revised-Attempt,
            ( limit(Tried, within_margin(Margin, Candidates, Distance-Explain)),
              call(Explain, Attempt),
              revised(Attempt, Distance, Revised) ),
            Explained),
    keysort(Explained, Sorted),
    findall(Attempt,
            limit(Most, distinct(Gist, ( within_margin(Margin, Sorted, _-Attempt),
                                         Attempt = attempt(_, _, Causes),
                                         maplist(gist, Causes, Gist) ))),
            Attempts).

within_margin(Margin, Ranked, Distance-Item) :-
    Ranked = [Nearest-_|_],
    member(Distance-Item, Ranked),
    Distance - Nearest =< Margin.

% A word that is granted a place it does not have can take anything there, which explains little.
revised(attempt(_, _, Causes), Distance, Revised) :-
    (   member(clash(_, Side1, Side2, _), Causes),
        msort([Side1, Side2], [side(e_list, word(_, _, _)), side(ne_list, written(_, _))])
    ->  Revised is Distance + 2
    ;   Revised = Distance
    ).

% The same clash often shows in several rules, or at several heights of the tree.
gist(Cause, Gist) :-
    (   Cause = clash(_, side(Type1, Origin1), side(Type2, Origin2), _)
    ->  maplist(giver, [Origin1, Origin2], [Giver1, Giver2]),
        msort([Type1-Giver1, Type2-Giver2], Gist)
    ;   Gist = Cause
    ).

giver(Origin, Giver) :-
    (   Origin = word(Word, _, _)
    ->  Giver = word(Word)
    ;   Origin = written([source(Kind, Name, _)|_], _)
    ->  Giver = Kind-Name
    ;   functor(Origin, Giver, _)
    ).
