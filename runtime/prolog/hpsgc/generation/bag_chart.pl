:- module(hpsgc_bag_chart,
          [ realisation/4
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/4, include/3]).
:- use_module(library(lists), [append/2, member/2, reverse/2]).
:- use_module('../chart/steps', [rule_source/3]).
:- use_module('../nodes/store', [live_constraints/1, set_remembered/1, take_over/1]).
:- use_module('../program/contract', [rule_width/3]).
:- use_module('../system/limits', [limit/3]).
:- use_module(claims, [claim/5, claim_all/3, uncovered/3]).
:- use_module(reach, [can_be_completed/3, new_reach/2]).
:- use_module(vocabulary, [supplier/5]).

:- meta_predicate
    realisation(+, 1, +, -).

/** <module> The chart of the generator

It runs the rules that the parser runs. An edge covers a set of relations in place of a stretch of
words, and edges can be sisters if their sets are disjoint. Each new edge is combined with those
before it.

An edge is edge(Set, Sign, Constraints, Words, Chain, Starts). Chain counts the rules that have
applied without gaining a relation. Starts has Rule-Width for the rules with several daughters of
which it can be the first.
*/

%!  realisation(+Target, :Finish, +Options, -Words) is nondet.
%
%   Words make a sign with the meaning of Target, for which call(Finish, Sign) holds. If there is
%   none, the option on_warning(Goal) is told how far the words got.

realisation(Target, Finish, Options, Words) :-
    arg(1, Target, Grammar),
    findall(Rule-Width, rule_width(Grammar, Rule, Width), Rules),
    new_reach(Target, Reach),
    Generator = generator(Target, Rules, Options, Finish, progress(0, none), Reach),
    findall(Edge,
            ( supplier(Target, Options, Own, Sign, Set),
              new_edge(Set, Sign, Own, 0, Edge) ),
            Seeds),
    grow(Seeds, [], [], Generator, Words).

new_edge(Set, Sign, Words, Chain, edge(Set, Sign, Constraints, Words, Chain, _)) :-
    live_constraints(Constraints).

% Breadth first, so that short sentences come first, and no endless branch hides the others.
grow([], Later, Older, Generator, Words) :-
    (   Later == []
    ->  report(Older, Generator),
        fail
    ;   reverse(Later, Lists),
        append(Lists, Agenda),
        grow(Agenda, [], Older, Generator, Words)
    ).
grow([Edge|Agenda], Later, Older, Generator, Words) :-
    (   \+ \+ is_complete(Edge, Generator),
        arg(5, Generator, Progress),
        nb_setarg(2, Progress, some),
        arg(4, Edge, Words)
    ;   note_starts(Edge, Generator),
        findall(New, mother(Edge, Older, Generator, New), Found),
        ( Found == [] -> More = Later ; More = [Found|Later] ),
        grow(Agenda, More, [Edge|Older], Generator, Words)
    ).

% Handle constraints and nameless relations may be claimed as late as this.
is_complete(edge(Set, Sign, Constraints, [_|_], _, _), generator(Target, _, _, Finish, _, _)) :-
    uncovered(Target, Set, Names),
    length(Names, Missing),
    Missing =< 1,
    set_remembered(Constraints),
    call(Finish, Sign),
    claim_all(Target, Sign, Set).

note_starts(edge(_, Sign, Constraints, _, _, Starts), generator(Target, Rules, _, _, _, _)) :-
    arg(1, Target, Grammar),
    include(can_start(Grammar, Sign, Constraints), Rules, Starts).

can_start(Grammar, Sign, Constraints, Rule-Width) :-
    Width \== 1,
    Asked = asked(false),
    \+ ( set_remembered(Constraints),
         Grammar:rule(Rule, Sign, _, asking(hpsgc_bag_chart:note_question(Asked)), _),
         fail ),
    arg(1, Asked, true).

note_question(Asked, _) :-
    nb_setarg(1, Asked, true).

mother(Newest, Older, Generator, Edge) :-
    Generator = generator(Target, Rules, _, _, _, Reach),
    Newest = edge(Own, _, _, _, _, _),
    include(is_disjoint(Own), Older, Others),
    ( Own =:= 0 -> Sisters = [Newest|Others] ; Sisters = Others ),
    set_remembered([]),
    (   First = Newest,
        use(First, Daughter),
        ( member(Rule-Width, Rules), Width \== 2 ; arg(6, First, Starts), member(Rule-2, Starts) ),
        Pool = pool(Sisters, none)
    ;   member(First, Others),
        arg(6, First, [Start|Starts]),
        use(First, Daughter),
        member(Rule-Width, [Start|Starts]),
        ( Width == 2 -> Pool = pool([], Newest) ; Pool = pool(Others, Newest) )
    ),
    arg(1, Target, Grammar),
    arg(1, First, Set0),
    Take = hpsgc_bag_chart:take(Grammar),
    Grammar:rule(Rule, Daughter, Mother, taking(Take, taken(Set0, [First], Pool)),
                 taking(_, taken(Union, Latest, pool(_, none)))),
    reverse(Latest, Daughters),
    findall(Some, member(edge(_, _, _, Some, _, _), Daughters), Parts),
    append(Parts, Words),
    % The program has all the phrases that empty categories make among themselves.
    Words \== [],
    claim(Target, early, Mother, Union, Set),
    can_be_completed(Reach, Mother, Set),
    chain(Daughters, Set, Chain),
    check_limits(Generator, Rule, Chain),
    new_edge(Set, Mother, Words, Chain, Edge).

is_disjoint(Set, Edge) :-
    arg(1, Edge, Other),
    Set /\ Other =:= 0.

% A pool has the edges that may be taken, and the newest while it still has to be.
take(Grammar, Filter, Sign, taken(Set0, Used, pool(Edges0, Due0)),
     taken(Set, [Edge|Used], pool(Edges, Due))) :-
    (   Due0 \== none,
        Edge = Due0,
        Due = none,
        Edges = [Edge|Edges0]
    ;   member(Edge, Edges0),
        Edges-Due = Edges0-Due0
    ),
    is_disjoint(Set0, Edge),
    (   Filter = fits(Rule, First)
    ->  \+ \+ ( arg(2, Edge, Sign), Grammar:fits(Rule, First, Sign) )
    ;   true
    ),
    use(Edge, Sign),
    arg(1, Edge, Own),
    Set is Set0 \/ Own.

% An edge is used where it lies, unless it has no relation and so may be used twice.
use(edge(Set, Own, Constraints, _, _, _), Sign) :-
    (   Set =:= 0
    ->  \+ Own \= Sign,
        duplicate_term(Own-Constraints, Sign-Copied),
        take_over(Copied)
    ;   Sign = Own,
        take_over(Constraints)
    ).

chain(Daughters, Set, Chain) :-
    (   aggregate_all(max(Below), member(edge(Set, _, _, _, Below, _), Daughters), Longest)
    ->  Chain is Longest + 1
    ;   Chain = 0
    ).

check_limits(generator(Target, _, Options, _, Progress, _), Rule, Chain) :-
    arg(1, Progress, Before),
    Count is Before + 1,
    nb_setarg(1, Progress, Count),
    (   member(Name-Reached, [max_chain-Chain, max_edges-Count]),
        limit(Name, Options, Most),
        Reached > Most
    ->  arg(1, Target, Grammar),
        rule_source(Grammar, Rule, Source),
        throw(hpsgc(limit(Name, Most, Source)))
    ;   true
    ).

report(Edges, generator(Target, _, Options, _, Progress, _)) :-
    (   arg(2, Progress, none),
        memberchk(on_warning(Warn), Options)
    ->  foldl(add_set, Edges, 0, Supplied),
        uncovered(Target, Supplied, Unsupplied),
        (   Unsupplied \== []
        ->  call(Warn, hpsgc(unsupplied(Unsupplied)))
        ;   largest_pieces(Edges, Target, 0, Pieces),
            call(Warn, hpsgc(unjoined(Pieces)))
        )
    ;   true
    ).

add_set(Edge, Set0, Set) :-
    arg(1, Edge, Own),
    Set is Set0 \/ Own.

largest_pieces(Edges, Target, Taken, Pieces) :-
    (   aggregate_all(min(Rank, Set-Words),
                      ( member(edge(Set, _, _, Words, _, _), Edges),
                        Set =\= 0,
                        Set /\ Taken =:= 0,
                        length(Words, Length),
                        Rank is Length - 1000 * popcount(Set) ),
                      min(_, Best-Piece))
    ->  Pieces = [Piece|Rest],
        More is Taken \/ Best,
        largest_pieces(Edges, Target, More, Rest)
    ;   Pieces = []
    ).

:- multifile prolog:message//1.

prolog:message(hpsgc(unsupplied(Names))) -->
    { atomic_list_concat(Names, ', ', Text) },
    [ 'no word or phrase supplies ~w with these arguments and properties'-[Text] ].
prolog:message(hpsgc(unjoined(Pieces))) -->
    { findall(Text, ( member(Words, Pieces), atomic_list_concat(Words, ' ', Text) ), Texts),
      atomic_list_concat(Texts, '] [', All)
    },
    (   { Pieces = [_] }
    ->  [ 'a phrase has all the relations, but not the start symbol, index or scope: [~w]'-[All] ]
    ;   [ 'no sentence has all the relations; the largest pieces are [~w]'-[All] ]
    ).
