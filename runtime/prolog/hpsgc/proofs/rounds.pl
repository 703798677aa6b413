:- module(hpsgc_rounds,
          [ deepen/5,
            dive/5,
            are_endless/2
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(solution_sequences), [call_nth/2]).
:- use_module('../checks/open_values', [stays_open/4]).
:- use_module('../checks/proof_goals',
              [ expand/3, is_sign_task/2, new_goals/3, task_node/2, unproved_goals/4, verdict/3,
                with_openness/3 ]).
:- use_module('../constraints/cases', [open_case/3]).
:- use_module('../constraints/stalling', [with_stalls/4]).
:- use_module('../nodes/store', [is_tentative/0, set_mode/1]).
:- use_module('../system/limits', [limit/3, within_steps/3]).
:- use_module(backbones, [built_sign/6, other_species/2]).
:- use_module(selection, [certain_move/4, guess/5, is_constrained/2]).
:- use_module(sketches, [draw_sketches/1, fits_sketch/2]).
:- use_module(tabulation, [may_have_words/2]).

/** <module> The search for a proof

The agenda holds goal(Depth, Task). A task is a node to check, or a constraint that waits. Goals
with one way forward are taken at once. Only when none is left does the proof make a choice. A sign
whose words are known is left to the chart, if the theory has a backbone.

The search goes in rounds, each with a bound, so that neither an endless branch nor an endless goal
can starve the others. A goal's depth grows by one with each step above it, and by much more with a
*guess*: a choice that nothing bounds. A proof's size grows with each guess that brings new goals.
Goals beyond the bound on either are left undone. If that ever costs an answer, there is another
round with a greater bound, for the answers that were out of reach. So small answers come first.

A search is in one of two phases:

  - `enumerate` finds the answers.
  - `witness` also decides the goals that an answer leaves waiting, to show that it can be done.

A round is round(Phase, Bound, State, Manner, Effort). State becomes `cut_short` once the bound has
left something undone. Manner is `fair` or `greedy`. Effort is effort(Steps, Most): after Most
steps, hpsgc(tired) is thrown.
*/

% What a step adds to the depth of its goals, and a guess to the size of a proof.
cost(step, 1).
cost(guess, 300).
cost(growth, 100).
cost(stall, 100).

%!  deepen(+Goals, +Phase, +Search, +Effort, -Waiting) is nondet.
%
%   Each proof of Goals, once. Waiting has the goals that it leaves.

deepen(Goals, Phase, Search, Effort, Waiting) :-
    deepen(Goals, Phase, Search, Effort, -1, 700, Waiting).

deepen(Goals, Phase, Search, Effort, Reached, Bound, Waiting) :-
    Round = round(Phase, Bound, complete, fair, Effort),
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
        ( Greater > 4 * Cost -> draw_sketches(Search) ; true ),
        deepen(Goals, Phase, Search, Effort, Bound, Greater, Waiting)
    ).

%!  dive(+Goals, +Phase, +Search, +Effort, -Waiting) is nondet.
%
%   Some of the proofs of deepen/5, of any size. Each choice is the one that leaves least to do.

dive(Goals, Phase, Search, Effort, Waiting) :-
    cost(guess, Cost),
    Bound is 12 * Cost,
    run(Goals, [], false, Search, round(Phase, Bound, cut_short, greedy, Effort), spent(0, 0), _,
        Waiting).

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
    ;   may_be_sign(Goal, Search),
        run(Goals0, [Goal|Stalled], IsStale, Search, Round, Spent0, Spent, Waiting)
    ).
run([], Stalled, IsStale, Search0, Round, Spent0, Spent, Waiting) :-
    reverse(Stalled, Goals),
    Round = round(Phase, Bound, _, _, _),
    (   IsStale == true
    ->  run(Goals, [], false, Search0, Round, Spent0, Spent, Waiting)
    ;   choose(Phase, Goals, Search0, Move, Others0)
    ->  arg(1, Move, Chosen),
        may_have_words([Chosen|Others0], Search0),
        under_case(Move, Search0, Others0, Others),
        after_tree(Move, Others, Spent0, Search0, Search),
        step(Move, Search, Round, Spent0, Spent1, New),
        append(New, Others, Next),
        run(Next, [], false, Search, Round, Spent1, Spent, Waiting)
    ;   Spent0 = spent(Most, _),
        Most =< Bound,
        unproved_goals(Search0, Goals, Most, [First|Rest])
    ->  append([First|Rest], Goals, Next),
        run(Next, [], false, Search0, Round, Spent0, Spent, Waiting)
    ;   Spent = Spent0,
        Waiting = Goals
    ).

may_be_sign(goal(_, Task), Search) :-
    arg(1, Search, Grammar),
    (   Task = check(_, Node),
        is_sign_task(Grammar, Task)
    ->  fits_sketch(Grammar, Node)
    ;   true
    ).

choose(Phase, Goals, Search, Move, Others) :-
    (   certain_move(Goals, Search, Move, Others)
    ->  true
    ;   (   arg(6, Search, none)
        ->  Open-Closed = []-Goals
        ;   partition(stays_open(are_endless, Search, Goals), Goals, Open,
                      Closed)
        ),
        guess(Phase, Closed, Search, Goal, Rest),
        append(Rest, Open, Others),
        Move = expand(Goal, guess)
    ).

% A root that only holds a sign has its words given as much as that sign does.
after_tree(Move, Others, spent(Most, _), Search0, Search) :-
    (   Move = build(_, _, _),
        cost(guess, Cost),
        Most < Cost,
        arg(1, Search0, Grammar),
        \+ ( member(goal(_, Task), Others), is_sign_task(Grammar, Task) )
    ->  with_openness(all, Search0, Search)
    ;   Search = Search0
    ).

% A case guesses the type of a node, so all that follows from checking it lies below that guess.
under_case(Move, Search, Goals0, Goals) :-
    (   Move = expand(goal(Depth0, Task), guess),
        Task = waiting(_, _, _, _, _, _),
        arg(1, Search, Grammar),
        open_case(Grammar, Task, type(Node, _))
    ->  cost(guess, Cost),
        Depth is Depth0 + Cost,
        maplist(at_least(Depth, Node), Goals0, Goals)
    ;   Goals = Goals0
    ).

at_least(Least, Node, goal(Depth0, Task), goal(Depth, Task)) :-
    (   task_node(Task, Checked),
        Checked == Node
    ->  Depth is max(Depth0, Least)
    ;   Depth = Depth0
    ).

step(Move, Search, Round, spent(Most0, Size0), Spent, New) :-
    arg(1, Move, goal(Depth0, Task)),
    ( Move = expand(_, Kind) -> true ; Kind = step ),
    cost(Kind, Cost),
    Depth is Depth0 + Cost,
    Round = round(Phase, Bound, _, Manner, Effort),
    spend(Effort),
    (   Depth =< Bound
    ->  Make = ( make(Move, Search, Round, Depth, Reach, Tasks), new_goals(Depth, Tasks, Goals) ),
        (   Manner-Kind == greedy-guess
        ->  lightest_first(Make, Search, Goals)
        ;   call(Make)
        ),
        grown(Manner-Phase-Kind, Task, Goals, Size0, Size)
    ;   Reach-Size = Depth-Size0
    ),
    Most is max(Most0, max(Reach, Size)),
    Spent = spent(Most, Size),
    (   Most =< Bound
    ->  true
    ;   go_on_past_bound(Search, Round)
    ),
    (   max(Depth, Size) =< Bound
    ->  New = Goals
    ;   New = []
    ).

spend(Effort) :-
    Effort = effort(Before, Most),
    (   Before < Most
    ->  Steps is Before + 1,
        nb_setarg(1, Effort, Steps)
    ;   throw(hpsgc(tired))
    ).

lightest_first(Make, Search, Goals) :-
    findall(Weight-Number, ( call_nth(Make, Number), foldl(add_weight(Search), Goals, 0, Weight) ),
            Choices),
    keysort(Choices, Sorted),
    member(_-Chosen, Sorted),
    call_nth(Make, Chosen).

add_weight(Search, goal(_, Task), Weight0, Weight) :-
    (   is_constrained(Search, Task)
    ->  Weight is Weight0 + 100
    ;   Weight is Weight0 + 1
    ).

% Reach is the least bound that allows for this solution.
make(expand(goal(_, Task), _), Search, Round, Depth, Reach, Tasks) :-
    arg(1, Search, Grammar),
    (   Grammar:monotonic(true)
    ->  cost(stall, Cost),
        arg(2, Round, Bound),
        Most is (Bound - Depth) // Cost,
        with_stalls(Most, nb_setarg(3, Round, cut_short), expand(Task, Search, Tasks), Stalls),
        Reach is Depth + Stalls * Cost
    ;   expand(Task, Search, Tasks),
        Reach = Depth
    ).
make(build(goal(_, Task), Backbone, Words), Search, _, Depth, Depth, [Task]) :-
    Task = check(_, Node),
    arg(2, Search, Given),
    exclude(is_watch, Given, Options),
    (   built_sign(Backbone, Words, Node, true, [weighted(false)|Options], _)
    ;   other_species(Backbone, Node)
    ).

is_watch(on_edge(_)).

% The other goals go on, but only while one that fails could spare us a round. A goal such as
% linearize/2 may fail just because one was left undone, so from here on none of them runs.
go_on_past_bound(Search, Round) :-
    arg(3, Round, complete),
    arg(1, Search, Grammar),
    (   ( is_tentative ; Grammar:monotonic(true) )
    ->  true
    ;   set_mode(trying)
    ).

% A witness is only wanted to exist, however large it is.
grown(Move, Task, Goals, Size0, Size) :-
    (   Move == fair-enumerate-guess,
        member(goal(_, New), Goals),
        \+ same_term(New, Task)
    ->  cost(growth, Cost),
        Size is Size0 + Cost
    ;   Size = Size0
    ).

%!  are_endless(+Search, +Tasks) is semidet.
%
%   The tasks have a proof that leaves some value open, or proofs of ever greater depth. If it takes
%   too long to tell, they are taken to have them.

are_endless(Search0, Tasks) :-
    with_openness(bare, Search0, Search),
    cost(guess, Cost),
    Bound is 10 * Cost,
    Round = round(enumerate, Bound, complete, fair, effort(0, inf)),
    Survey = ( new_goals(0, Tasks, Goals),
               run(Goals, [], false, Search, Round, spent(0, 0), spent(Most, _), Waiting),
               ( Most > Bound ; member(goal(_, check(_, _)), Waiting) )
             ; arg(3, Round, cut_short)
             ),
    \+ \+ within_steps(2_000_000, Survey, _).
