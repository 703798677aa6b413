:- module(hpsgc_proof,
          [ prove/3,
            has_proof/3
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, reverse/2]).
:- use_module(limits, [limit/3]).
:- use_module(proof_goals,
              [expand/3, new_goals/3, new_search/4, unproved_goals/3, verdict/3]).
:- use_module(selection, [choose/6]).
:- use_module(store, [set_mode/1, set_remembered/1]).
:- use_module(tabulation, [tabled_answer/3]).

/** <module> Proofs under the closed world

The agenda holds goal(Depth, Task, Vetted). A task is a node to check, or a constraint that waits.
Goals with one way forward are taken at once. Only when none is left does the proof make a choice.

Depth makes the search fair. It grows by one with each step, and by a hundred with a choice that
nothing bounds. Goals beyond the current bound are left undone, and if that ever costs an answer,
the search is run again with a greater bound, for the answers that were out of reach.

A search is in one of three phases:

  - `enumerate` finds the answers.
  - `witness` also decides the goals that an answer leaves waiting, to show that it can be done.
  - `recognise` fills a table. It drops whatever it would have to guess.
*/

%!  prove(+Grammar, +Options, +Node) is nondet.
%
%   Node obeys the grammar. Constraints that still wait are the remembered ones.

prove(Grammar, Options, Node) :-
    new_search(Grammar, Options, [Node], Search),
    new_goals(0, [check(bot, Node)], Goals),
    deepen(Goals, enumerate, Search, Waiting),
    (   Waiting == []
    ->  true
    ;   \+ \+ deepen(Waiting, witness, Search, _)
    ),
    foldl(add_task, Waiting, [], Constraints),
    set_remembered(Constraints).

add_task(goal(_, Constraint, _), Constraints, [Constraint|Constraints]).

%!  has_proof(+Grammar, +Options, +Nodes) is semidet.
%
%   Nodes, whose constraints a parse has partly run, can be completed so as to obey the grammar.

has_proof(Grammar, Options, Nodes) :-
    \+ \+ ( set_mode(proving),
            new_search(Grammar, [parsed(true)|Options], Nodes, Search),
            maplist(check_of, Nodes, Checks),
            new_goals(0, Checks, Goals),
            deepen(Goals, witness, Search, _) ).

check_of(Node, check(bot, Node)).

deepen(Goals, Phase, Search, Waiting) :-
    deepen(Goals, Phase, Search, -1, 600, Waiting).

deepen(Goals, Phase, Search, Reached, Bound, Waiting) :-
    Round = round(Phase, Bound, complete),
    (   run(Goals, [], false, Search, Round, 0, Deepest, Waiting),
        (   Deepest > Bound
        ->  nb_setarg(3, Round, cut_short),
            fail
        ;   Deepest > Reached
        )
    ;   arg(3, Round, cut_short),
        arg(2, Search, Options),
        limit(max_depth, Options, Most),
        (   Bound < 100 * Most
        ->  Greater is min(Bound + Bound // 2, 100 * Most)
        ;   throw(hpsgc(limit(max_depth, Most, none)))
        ),
        deepen(Goals, Phase, Search, Bound, Greater, Waiting)
    ).

% run(+Goals, +Stalled, +IsStale, +Search, +Round, +Deepest0, -Deepest, -Waiting)
%
% Stalled goals had several ways forward. They are stale if a step has been taken since.
run([Goal|Goals0], Stalled, IsStale, Search, Round, Deepest0, Deepest, Waiting) :-
    verdict(Goal, Search, Verdict),
    (   Verdict == done
    ->  run(Goals0, Stalled, IsStale, Search, Round, Deepest0, Deepest, Waiting)
    ;   Verdict == determined
    ->  step(expand(Goal, 1), Search, Round, Deepest0, Deepest1, New),
        append(New, Goals0, Goals),
        (   Stalled == []
        ->  run(Goals, [], false, Search, Round, Deepest1, Deepest, Waiting)
        ;   run(Goals, Stalled, true, Search, Round, Deepest1, Deepest, Waiting)
        )
    ;   run(Goals0, [Goal|Stalled], IsStale, Search, Round, Deepest0, Deepest, Waiting)
    ).
run([], Stalled, IsStale, Search, Round, Deepest0, Deepest, Waiting) :-
    reverse(Stalled, Goals),
    arg(1, Round, Phase),
    (   IsStale == true
    ->  run(Goals, [], false, Search, Round, Deepest0, Deepest, Waiting)
    ;   choose(Phase, Goals, Search, Move, Unvetted, Others)
    ->  \+ \+ vet(Unvetted, Search),
        step(Move, Search, Round, Deepest0, Deepest1, New),
        append(New, Others, Next),
        run(Next, [], false, Search, Round, Deepest1, Deepest, Waiting)
    ;   Phase \== recognise,
        arg(2, Round, Bound),
        Deepest0 =< Bound,
        unproved_goals(Search, Deepest0, [First|Rest])
    ->  append([First|Rest], Goals, Next),
        run(Next, [], false, Search, Round, Deepest0, Deepest, Waiting)
    ;   Deepest = Deepest0,
        Waiting = Goals
    ).

step(look_up(Node), Search, _, Deepest, Deepest, []) :-
    tabled_answer(Search, hpsgc_proof:recognise(Search), Node).
step(expand(goal(Depth0, Task, _), Cost), Search, Round, Deepest0, Deepest, New) :-
    Depth is Depth0 + Cost,
    Deepest is max(Deepest0, Depth),
    Round = round(_, Bound, Completeness),
    (   Depth =< Bound
    ->  expand(Task, Search, Tasks),
        new_goals(Depth, Tasks, New)
    ;   % The other goals go on, since one of them may fail and so spare us another round.
        Completeness == complete,
        New = []
    ).

% Signs are expanded only once the table has shown that they can all be had together.
vet([], _).
vet([Node|Nodes], Search) :-
    tabled_answer(Search, hpsgc_proof:recognise(Search), Node),
    vet(Nodes, Search).

recognise(Search, Node) :-
    set_remembered([]),
    expand(check(bot, Node), Search, Tasks),
    new_goals(0, Tasks, Goals),
    run(Goals, [], false, Search, round(recognise, 10_000, complete), 0, _, _).
