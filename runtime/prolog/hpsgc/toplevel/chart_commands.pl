:- module(hpsgc_chart_commands,
          [ rec_list/2,
            rec_list/3,
            rec_best/2,
            edge/1,
            edge/2
          ]).
:- use_module(library(apply), [include/3]).
:- use_module(library(error), [must_be/2]).
:- use_module(library(lists), [append/3, member/2, nth0/3, nth1/3]).
:- use_module('../answers/analyses', [reading/5]).
:- use_module('../chart/chart', [full_chart/4]).
:- use_module('../chart/steps', [rule_source/3]).
:- use_module('../library/entries', [print_nodes/3]).
:- use_module('../nodes/store', [set_remembered/1]).
:- use_module(paging, [current/2, page_in_time/3]).
:- use_module(parsing, [latest_words/2, print_readings/1, readings/3]).

/** <module> ALE's commands for several sentences, and for the chart of the last one
*/

%!  rec_list(+Sentences, +Description) is semidet.
%!  rec_best(+Sentences, +Description) is semidet.
%
%   rec_list/2 shows the readings of each sentence, and rec_best/2 those of the first that has any.

rec_list(Sentences, Description) :-
    must_be(list, Sentences),
    include(shows_readings(Description), Sentences, [_|_]).

shows_readings(Description, Sentence) :-
    readings(Sentence, [root(Description)], Readings),
    print_sentence(Sentence),
    print_readings(Readings),
    nl.

rec_best(Sentences, Description) :-
    must_be(list, Sentences),
    member(Sentence, Sentences),
    readings(Sentence, [root(Description)], Readings),
    Readings \== [],
    !,
    print_sentence(Sentence),
    print_readings(Readings).

print_sentence(Sentence) :-
    (   is_list(Sentence)
    ->  atomic_list_concat(Sentence, ' ', Text)
    ;   Text = Sentence
    ),
    format("~w: ", [Text]).

%!  rec_list(+Sentences, +Description, -Readings) is det.
%
%   Readings are those of all the sentences, as structures of library(hpsgc).

rec_list(Sentences, Description, Readings) :-
    must_be(list, Sentences),
    findall(Reading,
            ( member(Sentence, Sentences),
              readings(Sentence, [root(Description)], Own),
              member(Reading, Own) ),
            Readings).

%!  edge(?Number) is semidet.
%!  edge(?From, ?To) is semidet.
%
%   Shows edges of the sentence that was parsed last. Positions count from 0. No chart is kept, so
%   it is built again.

edge(Number) :-
    print_edges(Number, _, _).

edge(From, To) :-
    print_edges(_, From, To).

print_edges(Number, From, To) :-
    forall(( member(Given, [Number, From, To]), nonvar(Given) ), must_be(nonneg, Given)),
    current(Grammar, Options),
    latest_words(Grammar, Words),
    page_in_time(Options,
                 ( chart_edges(Grammar, Words, Options, Edges),
                   nth1(Number, Edges, From-edge(Node, To, Constraints, Tree)),
                   set_remembered(Constraints) ),
                 ( stretch(Words, From, To, Covered),
                   atomic_list_concat(Covered, ' ', Text),
                   maker(Tree, Grammar, Maker),
                   format("edge ~d, from ~d to ~d: ~w~w~n", [Number, From, To, Text, Maker]),
                   print_nodes(Grammar, shown, [''-Node]) )).

% Without rules there is no chart, and the signs over each stretch of words stand for its edges.
chart_edges(Grammar, Words, Options, Edges) :-
    (   Grammar:setting(has_rules, true)
    ->  full_chart(Grammar, Words, Options, Columns),
        findall(From-Edge, ( nth0(From, Columns, Column), member(Edge, Column) ), Edges)
    ;   findall(From-edge(Node, To, Constraints, none),
                ( stretch(Words, From, To, Covered),
                  reading(Grammar, Covered, bot, [trees(false)|Options],
                          answer(_, Node, _, Constraints)) ),
                Edges)
    ).

stretch(Words, From, To, [Word|Covered]) :-
    append(Before, Rest, Words),
    length(Before, From),
    append([Word|Covered], _, Rest),
    length([Word|Covered], Length),
    To is From + Length.

maker(none, _, "").
maker(word(_, _, _), _, ", from the lexicon").
maker(phrase(Rule, _, _), Grammar, Text) :-
    rule_source(Grammar, Rule, source(_, Name, _)),
    format(string(Text), ", by rule ~w", [Name]).
