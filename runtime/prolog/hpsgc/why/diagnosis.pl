:- module(hpsgc_why_diagnosis,
          [ diagnosis/4
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(library(option), [option/2, option/3]).
:- use_module(library(solution_sequences), [call_nth/2, distinct/2, limit/2]).
:- use_module('../analyses', [reading/5, sentence_description/4, solution/4]).
:- use_module('../engine/descriptions', [prepare_description/3]).
:- use_module('../sentences', [sentence_words/4, unknown_words/3]).
:- use_module(attempts, [chart_attempts/6]).
:- use_module(pieces, [stretch/4]).
:- use_module(proofs, [proof_attempts/4, provable_pieces/4]).
:- use_module(readings, [answer_summary/2, differences/2]).
:- use_module(trials, [bounded_findall/4]).

/** <module> All that `why` has to say of one input, as data
*/

%!  diagnosis(+Grammar, +Input, +Options, -Diagnosis) is det.
%
%   Input is sentence(TextOrWords) or query(Description). Besides the limits, the options are
%   max(Count) and start(Description). Diagnosis is one of
%
%     - found(Count, Differences), where Count may be more_than(Number)
%     - unknown(Words), with Word-NearMatches for each
%     - failed(Pieces, Attempts, Orders). A piece is a list of words. Orders are sentences that
%       have a reading, and differ from this one in the order of two pieces.

diagnosis(Grammar, query(Description), Options, Diagnosis) :-
    option(max(Most), Options, 3),
    Counted is max(Most, 2),
    (   found(solution(Grammar, Description, Options), Counted, Options, Diagnosis)
    ->  true
    ;   prepare_description(Grammar, Description, Prepared),
        proof_attempts(Grammar, [source(query, '', nowhere)-Prepared], [], Candidates),
        best(Candidates, Options, Attempts),
        Diagnosis = failed([], Attempts, [])
    ).
diagnosis(Grammar, sentence(Sentence), Options, Diagnosis) :-
    sentence_words(Grammar, Sentence, Words, Usual),
    option(start(Start), Options, Usual),
    unknown_words(Grammar, Words, Unknown),
    (   found(reading(Grammar, Words, Start, Options), 100, Options, Diagnosis)
    ->  true
    ;   Unknown \== []
    ->  Diagnosis = unknown(Unknown)
    ;   candidates(Grammar, Words, Start, Options, Spans, Candidates),
        best(Candidates, Options, Attempts),
        findall(Piece, ( member(From-To, Spans), stretch(Words, From, To, Piece) ), Pieces),
        bounded_findall(3_000_000, Order, limit(1, other_order(Grammar, Pieces, Start, Order)),
                        Orders),
        Diagnosis = failed(Pieces, Attempts, Orders)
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

candidates(_, [], _, _, [], []) :- !.
candidates(Grammar, Words, Start, Options, Spans, Candidates) :-
    prepare_description(Grammar, Start, Prepared),
    (   Grammar:setting(has_rules, true)
    ->  findall(Found-Attempts,
                once(chart_attempts(Grammar, Words, Prepared, Options, Found, Attempts)),
                [Spans-Candidates])
    ;   provable_pieces(Grammar, Words, Options, Spans),
        sentence_description(Grammar, Words, bot, Description),
        prepare_description(Grammar, Description, Spelt),
        proof_attempts(Grammar,
                       [ source(sentence, '', nowhere)-Spelt,
                         source('start symbol', '', nowhere)-Prepared ],
                       Words, Candidates)
    ).

% Unless the user asks for a number of attempts, those far behind the best are left out.
best([], _, []).
best([Nearest-First|Others], Options, Attempts) :-
    (   option(max(Most), Options)
    ->  Margin = inf
    ;   Most-Margin = 3-1
    ),
    Tried is 4 * Most,
    findall(Attempt,
            limit(Most,
                  distinct(Gist,
                           ( limit(Tried, member(Distance-Explain, [Nearest-First|Others])),
                             Distance - Nearest =< Margin,
                             call(Explain, Attempt),
                             Attempt = attempt(_, _, Causes),
                             maplist(gist, Causes, Gist) ))),
            Attempts).

% The same clash often shows in several rules, or at several heights of the tree.
gist(Cause, Gist) :-
    (   Cause = clash(_, side(Type1, Origin1), side(Type2, Origin2), _)
    ->  msort([Type1-Origin1, Type2-Origin2], Gist)
    ;   Gist = Cause
    ).

other_order(Grammar, Pieces, Start, Words) :-
    append(Before, [Left, Right|After], Pieces),
    append(Before, [Right, Left|After], Swapped),
    append(Swapped, Words),
    \+ \+ reading(Grammar, Words, Start, [trees(false)], _).
