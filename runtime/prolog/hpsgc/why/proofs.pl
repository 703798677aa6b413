:- module(hpsgc_why_proofs,
          [ proof_attempts/4,
            provable_spans/4
          ]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [append/3, last/2, member/2, reverse/2, select/3]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../answers/analyses', [reading/5]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(demands, [describe/4, replay_case/2, replay_check/3]).
:- use_module(engine,
              [ begin_derivation/0, certain_move/4, guess/5, new_goals/3, new_search/4,
                path_value/4, prove/3, set_mode/1, task_node/2, verdict/3 ]).
:- use_module(pieces, [stretch/4]).
:- use_module(places, [sign_words/3]).
:- use_module(replay, [replay/2, replay_clause/2]).
:- use_module(trials,
              [ is_lenient/1, new_trial/3, note/2, strictly/2, trial_cost/2,
                trial_faults/3, trial_grammar/2, within/3 ]).

/** <module> The nearest proofs of a query, or of a sentence that the chart cannot explain

Goals are taken in the prover's own order. A node that has a proof gets no faults, nor does anything
below it. So the faults end up at the lowest nodes that have none. Which of two sisters that is
depends on their order, so the reverse one is tried before the budget grows.

A goal is goal(Depth-Trial, Task), which the prover's selection takes as one of its own.
*/

%!  proof_attempts(+Grammar, +Demands, +Repairs, -Attempts) is det.
%
%   Demands has Source-Prepared for each description of the root. Attempts are as from
%   chart_attempts/5, with the step `proof`. As there, the search is shorter if there are Repairs.

proof_attempts(Grammar, Demands, Repairs, Attempts) :-
    ( Repairs == [] -> Inferences = 4_000_000 ; Inferences = 1_000_000 ),
    findall(Word, ( member(_-Prepared, Demands), given_word(Grammar, Prepared, Word) ), Words),
    (   member(Budget-Fixed, [2-Words, 4-Words, 8-Words, 2-[]]),
        member(Depth-Order, [30-(=), 30-reverse, 300-(=)]),
        new_trial(Grammar, [budget(Budget), traced(true), fixed(Fixed)], Trial),
        bounded_findall(Inferences, Attempt,
                        limit(50, attempt(Trial, Demands, Depth, Order, Attempt)),
                        [First|Rest])
    ->  keysort([First|Rest], Attempts)
    ;   Attempts = []
    ).

% That another word would do is the last thing to say.
given_word(Grammar, Prepared, Word) :-
    Grammar:setting(phon_path, Path),
    last(Path, Phon),
    sub_term(Value, Prepared),
    subsumes_term(value(Phon, _), Value),
    sub_term(Member, Value),
    member(Written-Word, [type(Name)-Name, atom(Name)-a_(Name)]),
    subsumes_term(value(hd, Written), Member),
    Member = value(hd, Written).

attempt(Trial0, Demands, Depth, Order, Cost-(=(attempt(proof, true, Causes)))) :-
    trial_grammar(Trial0, Grammar),
    begin_derivation,
    set_mode(proving),
    within(signs([Root]), Trial0, Trial),
    demand_all(Demands, Trial, Root),
    (   sign_words(Grammar, Root, [_|_])
    ->  true
    ;   note(Trial, sign(Root, path([])))
    ),
    new_search(Grammar, [bottom_up(false)], [Root], Search),
    new_goals(Depth-Trial, [check(bot, Root)], Goals),
    run(Goals, Order, Search),
    trial_faults(Trial, Keys, Causes),
    Keys \== [],
    trial_cost(Trial, Cost).

demand_all([], _, _).
demand_all([Source-Prepared|Demands], Trial, Root) :-
    describe(Trial, Source, Prepared, Root),
    demand_all(Demands, Trial, Root).

run(Agenda, Order, Search) :-
    exclude(has_verdict(Search, done), Agenda, Goals),
    (   next_goal(Goals, Search, goal(Depth-Trial0, Task), Others)
    ->  succ(Less, Depth),
        trial_for(Task, Trial0, Trial),
        expand(Task, Trial, Tasks),
        call(Order, Tasks, Ordered),
        new_goals(Less-Trial, Ordered, New),
        append(New, Others, Next),
        run(Next, Order, Search)
    ;   true
    ).

has_verdict(Search, Verdict, Goal) :-
    verdict(Goal, Search, Found),
    Found == Verdict.

% A sign whose words are not known yet has to wait for them, even if it has no way forward.
next_goal(Goals, Search, Goal, Others) :-
    (   select(Goal, Goals, Others),
        has_verdict(Search, determined, Goal),
        \+ is_sign(Goal, Search)
    ->  true
    ;   certain_move(Goals, Search, expand(Goal, _), Others)
    ->  true
    ;   guess(witness, Goals, Search, Goal, Others)
    ).

is_sign(goal(_, Task), Search) :-
    arg(1, Search, Grammar),
    Grammar:setting(phon_path, [Feature|_]),
    task_node(Task, Node),
    path_value(Grammar, [Feature], Node, _).

trial_for(Task, Trial0, Trial) :-
    trial_grammar(Trial0, Grammar),
    (   Task = check(_, Node),
        nonvar(Node)
    ->  (   sign_words(Grammar, Node, _)
        ->  within(signs([Node]), Trial0, Trial1),
            IsSpelt = true
        ;   Trial1 = Trial0,
            IsSpelt = false
        ),
        (   IsSpelt-Trial0 \= false-trial(_, strict, _),
            has_no_proof(Grammar, Node)
        ->  is_lenient(Trial1),
            Trial = Trial1
        ;   IsSpelt == true
        ->  strictly(Trial1, Trial)
        ;   Trial = Trial1
        )
    ;   Trial = Trial0
    ).

has_no_proof(Grammar, Node) :-
    bounded_findall(300_000, Answer,
                    ( \+ prove(Grammar, [], Node) -> Answer = no ; Answer = yes ),
                    [no]).

expand(check(_, Node), Trial, Tasks) :-
    !,
    replay_check(Trial, Node, Tasks).
expand(Task, Trial, Tasks) :-
    (   Task = apply(Constraint, Node)
    ->  replay_clause(Trial, applied(Constraint, Node, Tasks, Action))
    ;   Task = finally(done, Action)
    ->  Tasks = []
    ;   replay_case(Trial, Task),
        Tasks-Action = [Task]-true
    ),
    replay(Trial, (wake, Action, wake)).

%!  provable_spans(+Grammar, +Words, +Options, -Spans) is det.
%
%   Spans, each Start-End, are the single words and the stretches that are signs of some kind.

provable_spans(Grammar, Words, Options, Spans) :-
    length(Words, Length),
    bounded_findall(20_000_000, Start-End,
                    ( between(1, Length, Width),
                      between(Width, Length, End),
                      Start is End - Width,
                      stretch(Words, Start, End, Stretch),
                      is_piece(Grammar, Stretch, Options) ),
                    Spans).

is_piece(_, [_], _) :- !.
is_piece(Grammar, Words, Options) :-
    bounded_findall(1_000_000, yes, once(reading(Grammar, Words, bot, Options, _)), [yes]).
