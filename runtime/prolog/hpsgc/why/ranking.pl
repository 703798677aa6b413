:- module(hpsgc_why_ranking,
          [ best_attempts/5,
            adds_place/2,
            has_way_round/3
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [exclude/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2, select/3]).
:- use_module(library(option), [option/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(library(solution_sequences), [distinct/2, limit/2]).
:- use_module(engine, [appropriate/3, meet/4, node_type/3, path_value/4]).
:- use_module(trials, [is_list_type/2]).

/** <module> Which attempts to show, now that their causes are known
*/

most_other_entries(3).

%!  best_attempts(+Grammar, +Guided, +Candidates, +Options, -Attempts) is det.
%
%   Guided has the attempts that a repair has pointed to. They come first, unless nothing but a
%   restriction stands in the way of the words as they are. Candidates are as from chart_attempts/6.
%   Unless Options has max(Count), those far behind the best are left out.

best_attempts(Grammar, Guided, Candidates, Options, Attempts) :-
    (   option(max(Most), Options)
    ->  Margin = inf
    ;   Most-Margin = 3-1
    ),
    Tried is 4 * max(Most, 3),
    findall(Revised-Attempt,
            ( limit(Tried, within_margin(Margin, Candidates, Distance-Explain)),
              call(Explain, Attempt),
              doubt(Grammar, Attempt, Doubt),
              Revised is Distance + Doubt ),
            Explained),
    keysort(Explained, Sorted),
    (   Sorted = [Least-attempt(_, _, Causes)|_],
        Least < 2,
        \+ memberchk(clash(_, _, _, _), Causes)
    ->  Known = []
    ;   Known = Guided
    ),
    findall(Each, within_margin(0, Sorted, _-Each), Nearest),
    findall(Each, ( ( Known == [] ; Margin == inf ) -> within_margin(Margin, Sorted, _-Each) ),
            Near),
    append(Known, Nearest, Closest),
    append(Known, Near, Shown),
    with_other_entries(Grammar, Closest, Shown, Merged),
    findall(Attempt,
            limit(Most, distinct(Gist, ( member(Attempt, Merged), attempt_gist(Attempt, Gist) ))),
            Attempts).

% An empty category mostly has its values in order to stay out of such places.
doubt(Grammar, Attempt, Doubt) :-
    (   adds_place(Grammar, Attempt)
    ->  Doubt = 2
    ;   blamed(Attempt, empty(_, _))
    ->  Doubt = 1
    ;   Doubt = 0
    ).

within_margin(Margin, Ranked, Distance-Item) :-
    Ranked = [Nearest-_|_],
    member(Distance-Item, Ranked),
    Distance - Nearest =< Margin.

%!  adds_place(+Grammar, +Attempt) is semidet.
%
%   Attempt grants a sign a place that it does not have. Anything fits there, which explains little.

adds_place(Grammar, attempt(_, _, Causes)) :-
    member(clash(_, Side1, Side2, _), Causes),
    select(side(Cell, Asker), [Side1, Side2], [side(Empty, Other)]),
    maplist(is_list_type(Grammar), [Cell, Empty]),
    appropriate(Grammar, Empty, []),
    plain_origin(Asker, written(_, _)),
    \+ plain_origin(Other, written([source('start symbol', _, _)], _)),
    !.

%!  has_way_round(+Grammar, +Projections, +Attempt) is semidet.
%
%   Attempt blames the value of a word, and a unary rule above that word gives the value that is
%   wanted. Projections has word(Word, Derivation)-Mother for such rules.

has_way_round(Grammar, Projections, attempt(_, _, Causes)) :-
    member(clash(_, Side1, Side2, _), Causes),
    select(side(Own, Origin), [Side1, Side2], [side(Wanted, _)]),
    plain_origin(Origin, word(Word, from(_, Location, _), Path)),
    member(word(Word, from(_, Location, _))-Node, Projections),
    \+ \+ ( path_value(Grammar, Path, Node, Value),
            node_type(Grammar, Value, Type),
            meet(Grammar, Type, Wanted, _),
            \+ meet(Grammar, Type, Own, _) ),
    !.

% If several entries of a word come equally close, none is to blame more than the others.
with_other_entries(Grammar, [First|Closest], [_|Shown], [Merged|Rest]) :-
    First = attempt(Step, IsEnough, Causes),
    IsEnough \== false,
    findall(Word-Derivation, blamed_entry(First, Word, Derivation), Blamed),
    most_other_entries(Most),
    rivals(Most, Grammar, Closest, Blamed, Rivals),
    Rivals \== [],
    !,
    keysort(Rivals, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(other_entries(Word, Own),
            ( member(Word-Attempts, Groups), maplist(arg(3), Attempts, Lists), append(Lists, Own) ),
            Others),
    append(Causes, Others, All),
    Merged = attempt(Step, IsEnough, All),
    exclude(is_rival(Grammar, Closest, Blamed), Shown, Rest).
with_other_entries(_, _, Shown, Shown).

% Each has Word-Attempt. The more entries one adds to those that are Blamed, the sooner it comes.
rivals(Most, Grammar, Attempts, Blamed, Rivals) :-
    (   succ(Fewer, Most),
        findall(Count-(Each-New),
                ( member(Each, Attempts), new_entries(Grammar, Blamed, Each, New),
                  length(New, Count) ),
                Counted),
        sort(1, @>=, Counted, [_-(Attempt-Entries)|_])
    ->  once(( member(Word-_, Entries), memberchk(Word-_, Blamed) ; Entries = [Word-_|_] )),
        Rivals = [Word-Attempt|Others],
        append(Entries, Blamed, More),
        rivals(Fewer, Grammar, Attempts, More, Others)
    ;   Rivals = []
    ).

is_rival(Grammar, Closest, Blamed, Attempt) :-
    \+ \+ memberchk(Attempt, Closest),
    new_entries(Grammar, Blamed, Attempt, _).

new_entries(Grammar, Blamed, Attempt, [First|Others]) :-
    \+ arg(2, Attempt, false),
    findall(Word-Derivation,
            ( blamed_entry(Attempt, Word, Derivation),
              \+ memberchk(Word-Derivation, Blamed),
              ( memberchk(Word-_, Blamed) -> true ; has_several_entries(Grammar, Word) ) ),
            [First|Others]).

has_several_entries(Grammar, Word) :-
    aggregate_all(set(Derivation), Grammar:lex(Word, _, _, Derivation), [_, _|_]).

blamed_entry(Attempt, Word, Derivation) :-
    blamed(Attempt, word(Word, Derivation, _)).

blamed(attempt(_, _, Causes), Plain) :-
    member(clash(_, Side1, Side2, _), Causes),
    member(side(_, Origin), [Side1, Side2]),
    plain_origin(Origin, Plain).

attempt_gist(attempt(_, _, Causes), Gist) :-
    findall(Own, ( member(Cause, Causes), Cause \= other_entries(_, _), gist(Cause, Own) ), Gist).

% The same clash often shows in several rules, or at several heights of the tree.
gist(Cause, Gist) :-
    (   Cause = clash(_, side(Type1, Origin1), side(Type2, Origin2), _)
    ->  maplist(giver, [Origin1, Origin2], [Giver1, Giver2]),
        msort([Type1-Giver1, Type2-Giver2], Gist)
    ;   Gist = Cause
    ).

plain_origin(Origin, Plain) :-
    ( Origin = copied(Inner, _, _) -> Plain = Inner ; Plain = Origin ).

giver(Given, Giver) :-
    plain_origin(Given, Origin),
    (   Origin = word(Word, _, _)
    ->  Giver = word(Word)
    ;   Origin = written([source(Kind, Name, _)|_], _)
    ->  Giver = Kind-Name
    ;   functor(Origin, Giver, _)
    ).
