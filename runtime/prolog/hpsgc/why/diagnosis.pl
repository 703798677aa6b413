:- module(hpsgc_why_diagnosis,
          [ diagnosis/4
          ]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(library(option), [option/2, option/3]).
:- use_module(library(solution_sequences), [call_nth/2, distinct/2, limit/2]).
:- use_module('../answers/analyses', [reading/5, sentence_description/4, solution/4]).
:- use_module('../text/sentences', [sentence_words/5]).
:- use_module(attempts, [chart_attempts/5]).
:- use_module(engine, [begin_derivation/0, prepare_description/3]).
:- use_module(misses, [chart_columns/5]).
:- use_module(orders, [other_orders/5]).
:- use_module(pieces, [fewest_pieces/4, stretch/4]).
:- use_module(proofs, [proof_attempts/3, provable_spans/4]).
:- use_module(readings, [answer_summary/2, differences/2]).

/** <module> All that `why` has to say of one input, as data
*/

%!  diagnosis(+Grammar, +Input, +Options, -Diagnosis) is det.
%
%   Input is sentence(TextOrWords) or query(Description). Besides the limits, the options are
%   max(Count) and start(Description). Diagnosis is one of
%
%     - found(Count, Differences), where Count may be more_than(Number)
%     - unknown(Words), with Word-NearMatches for each
%     - failed(Pieces, Attempts, Orders). A piece is a list of words. Orders are as from
%       other_orders/5.

diagnosis(Grammar, query(Description), Options, Diagnosis) :-
    option(max(Most), Options, 3),
    Counted is max(Most, 2),
    (   found(solution(Grammar, Description, Options), Counted, Options, Diagnosis)
    ->  true
    ;   prepare_description(Grammar, Description, Prepared),
        proof_attempts(Grammar, [source(query, '', nowhere)-Prepared], Candidates),
        best(Candidates, Options, Attempts),
        Diagnosis = failed([], Attempts, [])
    ).
diagnosis(Grammar, sentence(Sentence), Options, Diagnosis) :-
    sentence_words(Grammar, Sentence, Words, Usual, Unknown),
    option(start(Start), Options, Usual),
    (   found(reading(Grammar, Words, Start, Options), 100, Options, Diagnosis)
    ->  true
    ;   Unknown \== []
    ->  Diagnosis = unknown(Unknown)
    ;   Words == []
    ->  Diagnosis = failed([], [], [])
    ;   findall(Failed, once(failure(Grammar, Words, Start, Options, Failed)), [Diagnosis])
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

failure(Grammar, Words, Start, Options, failed(Pieces, Attempts, Orders)) :-
    prepare_description(Grammar, Start, Prepared),
    (   Grammar:setting(has_rules, true)
    ->  begin_derivation,
        chart_columns(Grammar, Words, Options, Columns, Spans),
        other_orders(Grammar, Words, Start, Spans, Orders),
        ( Orders == [] -> Rounds = [1-2, 3-4, 5-10] ; Rounds = [1-2, 3-4] ),
        chart_attempts(task(Grammar, Words, Prepared, Options), Columns, Spans, Rounds, Candidates)
    ;   provable_spans(Grammar, Words, Options, Spans),
        other_orders(Grammar, Words, Start, Spans, Orders),
        sentence_description(Grammar, Words, bot, Description),
        prepare_description(Grammar, Description, Spelt),
        proof_attempts(Grammar,
                       [ source(sentence, '', nowhere)-Spelt,
                         source('start symbol', '', nowhere)-Prepared ],
                       Candidates)
    ),
    best(Candidates, Options, Best),
    (   Orders == []
    ->  Attempts = Best
    ;   exclude(falls_short, Best, Attempts)
    ),
    length(Words, Length),
    fewest_pieces(Spans, 0, Length, Fewest),
    findall(Piece, ( member(From-To, Fewest), stretch(Words, From, To, Piece) ), Pieces).

falls_short(attempt(_, false, _)).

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
