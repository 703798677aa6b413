:- module(hpsgc_proof,
          [ prove/3,
            has_proof/3
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(cases, [open_case/3]).
:- use_module(limits, [limit/3]).
:- use_module(proof_goals,
              [expand/3, new_goals/3, new_search/4, task_node/2, unproved_goals/3, verdict/3]).
:- use_module(selection, [choose/6]).
:- use_module(store, [set_mode/1, set_remembered/1]).
:- use_module(tabulation, [tabled_answer/3]).

/** <module> Proofs under the closed world

The agenda holds goal(Depth, Task, Vetted). A task is a node to check, or a constraint that waits.
Goals with one way forward are taken at once. Only when none is left does the proof make a choice.

The search goes in rounds, each with a bound, so that neither an endless branch nor an endless goal
can starve the others. A goal's depth grows by one with each step above it, and by much more with a
*guess*: a choice that nothing bounds. A proof's size grows with each guess that brings new goals.
Goals beyond the bound on either are left undone. If that ever costs an answer, there is another
round with a greater bound, for the answers that were out of reach. So small answers come first.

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

% What a step adds to the depth of its goals, and a guess to the size of a proof.
cost(step, 1).
cost(guess, 300).
cost(growth, 100).

deepen(Goals, Phase, Search, Waiting) :-
    deepen(Goals, Phase, Search, -1, 700, Waiting).

deepen(Goals, Phase, Search, Reached, Bound, Waiting) :-
    Round = round(Phase, Bound, complete),
    (   run(Goals, [], false, Search, Round, spent(0, 0), spent(Most, _), Waiting),
        (   Most > Bound
        ->  nb_setarg(3, Round, cut_short),
            fail
        ;   Most > Reached
        )
    ;   arg(3, Round, cut_short),
        arg(2, Search, Options),
        limit(max_depth, Options, Guesses),
        cost(guess, Cost),
        (   Bound < Cost * Guesses
        ->  Greater is min(Bound + max(200, Bound // 4), Cost * Guesses)
        ;   throw(hpsgc(limit(max_depth, Guesses, none)))
        ),
        deepen(Goals, Phase, Search, Bound, Greater, Waiting)
    ).

% run(+Goals, +Stalled, +IsStale, +Search, +Round, +Spent0, -Spent, -Waiting)
%
% Stalled goals had several ways forward. They are stale if a step has been taken since. Spent is
% spent(Most, Size), where Most is the greatest depth or size so far.
run([Goal|Goals0], Stalled, IsStale, Search, Round, Spent0, Spent, Waiting) :-
    verdict(Goal, Search, Verdict),
    (   Verdict == done
    ->  run(Goals0, Stalled, IsStale, Search, Round, Spent0, Spent, Waiting)
    ;   Verdict == determined
    ->  step(expand(Goal, step), Search, Round, Spent0, Spent1, New),
        append(New, Goals0, Goals),
        (   Stalled == []
        ->  run(Goals, [], false, Search, Round, Spent1, Spent, Waiting)
        ;   run(Goals, Stalled, true, Search, Round, Spent1, Spent, Waiting)
        )
    ;   run(Goals0, [Goal|Stalled], IsStale, Search, Round, Spent0, Spent, Waiting)
    ).
run([], Stalled, IsStale, Search, Round, Spent0, Spent, Waiting) :-
    reverse(Stalled, Goals),
    Round = round(Phase, Bound, _),
    (   IsStale == true
    ->  run(Goals, [], false, Search, Round, Spent0, Spent, Waiting)
    ;   choose(Phase, Goals, Search, Move, Unvetted, Others0)
    ->  \+ \+ vet(Unvetted, Search),
        under_case(Move, Search, Others0, Others),
        step(Move, Search, Round, Spent0, Spent1, New),
        append(New, Others, Next),
        run(Next, [], false, Search, Round, Spent1, Spent, Waiting)
    ;   Phase \== recognise,
        Spent0 = spent(Most, _),
        Most =< Bound,
        unproved_goals(Search, Most, [First|Rest])
    ->  append([First|Rest], Goals, Next),
        run(Next, [], false, Search, Round, Spent0, Spent, Waiting)
    ;   Spent = Spent0,
        Waiting = Goals
    ).

% A case guesses the type of a node, so all that follows from checking it lies below that guess.
under_case(Move, Search, Goals0, Goals) :-
    (   Move = expand(goal(Depth0, Task, _), guess),
        Task = waiting(_, _, _, _, _, _),
        arg(1, Search, Grammar),
        open_case(Grammar, Task, type(Node, _))
    ->  cost(guess, Cost),
        Depth is Depth0 + Cost,
        maplist(at_least(Depth, Node), Goals0, Goals)
    ;   Goals = Goals0
    ).

at_least(Least, Node, goal(Depth0, Task, Vetted), goal(Depth, Task, Vetted)) :-
    (   task_node(Task, Checked),
        Checked == Node
    ->  Depth is max(Depth0, Least)
    ;   Depth = Depth0
    ).

step(look_up(Node), Search, _, Spent, Spent, []) :-
    tabled_answer(Search, hpsgc_proof:recognise(Search), Node).
step(expand(goal(Depth0, Task, _), Kind), Search, Round, spent(Most0, Size0), Spent, New) :-
    cost(Kind, Cost),
    Depth is Depth0 + Cost,
    Round = round(Phase, Bound, _),
    (   Depth =< Bound
    ->  expand(Task, Search, Tasks),
        new_goals(Depth, Tasks, Goals),
        grown(Phase-Kind, Task, Goals, Size0, Size)
    ;   Size = Size0
    ),
    Most is max(Most0, max(Depth, Size)),
    Spent = spent(Most, Size),
    % Past the bound the other goals go on, but only while one that fails could spare us a round.
    (   Most =< Bound
    ->  true
    ;   arg(3, Round, complete)
    ),
    (   max(Depth, Size) =< Bound
    ->  New = Goals
    ;   New = []
    ).

% A witness is only wanted to exist, however large it is.
grown(Move, Task, Goals, Size0, Size) :-
    (   Move == enumerate-guess,
        member(goal(_, New, _), Goals),
        \+ same_term(New, Task)
    ->  cost(growth, Cost),
        Size is Size0 + Cost
    ;   Size = Size0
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
    run(Goals, [], false, Search, round(recognise, 10_000, complete), spent(0, 0), _, _).
