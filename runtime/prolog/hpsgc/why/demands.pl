:- module(hpsgc_why_demands,
          [ describe/4,
            replay_conclusion/1,
            replay_case/2,
            replay_check/3,
            replay_species/2
          ]).
:- use_module(library(apply), [exclude/3, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, nth1/4, reverse/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(engine,
              [ complement/4, conclude/1, has_demand/2, impose/3, live_constraints/1, mark/2,
                node_type/3, open_case/3, species/3, value/4 ]).
:- use_module(replay, [replay/2, replay_clause/2]).
:- use_module(trials,
              [fault/2, is_traced/1, note_nodes/3, trial_faults/3, trial_grammar/2, within/3]).
:- use_module(unification, [give_type/4, merge_nodes/3]).

/** <module> What is asked of a whole analysis: a description, and that all that waits can be met
*/

%!  describe(+Trial, +Source, +Prepared, ?Node) is nondet.
%
%   As impose/3, for the start symbol or query that Source names.

describe(Trial0, Source, Prepared, Node) :-
    within(Source, Trial0, Trial),
    phrase(structure(Prepared, Trial, Source, Node), Goals),
    replay(Trial, wake),
    maplist(call, Goals).

structure(tag(Tag), Trial, _, Node) -->
    { merge_nodes(Trial, Node, Tag) }.
structure(atom(Term), Trial, Source, Node) -->
    { Atom = a_(Term),
      note_nodes(Trial, frames([Source]), [Atom]),
      merge_nodes(Trial, Node, Atom)
    }.
structure(type(Type), Trial, Source, Node) -->
    { give_type(Trial, frames([Source]), Type, Node) },
    [obey(Trial, Type, Node)].
structure(value(Feature, Prepared), Trial, Source, Node) -->
    { trial_grammar(Trial, Grammar),
      Grammar:feature(Feature, Introducer, _)
    },
    structure(type(Introducer), Trial, Source, Node),
    (   { value(Grammar, Feature, Node, Value) }
    ->  structure(Prepared, Trial, Source, Value)
    ;   []
    ).
structure(both(Left, Right), Trial, Source, Node) -->
    structure(Left, Trial, Source, Node),
    structure(Right, Trial, Source, Node).
structure(goal(Goal), Trial, Source, Node) -->
    [run(Goal, Trial, Source, Node)].

obey(Trial, Type, Node) :-
    trial_grammar(Trial, Grammar),
    (   Grammar:obliged(Type),
        \+ \+ Grammar:skeleton(Type, Node)
    ->  replay(Trial, constrain(Type, Node))
    ;   true
    ).

run(either(Left, Right), Trial, Source, Node) :-
    member(Prepared, [Left, Right]),
    describe(Trial, Source, Prepared, Node).
run(differs(Prepared), Trial, Source, Node) :-
    describe(Trial, Source, Prepared, Other),
    replay(Trial, differ(Node, Other)).
run(excluded(Pattern), Trial, _, Node) :-
    replay(Trial, restriction(node(Node) = Pattern, fail)).
run(no_members, Trial, _, Set) :-
    replay(Trial, empty_set(Set)).
run(members(First, Rest), Trial, Source, Set) :-
    maplist(describe(Trial, Source), [First, Rest], [Member, Others]),
    replay(Trial, larger_set(Set, Member, Others)).
run(function(Predicate, Arguments, Results), Trial, _, Node) :-
    trial_grammar(Trial, Grammar),
    maplist(impose(Grammar), Arguments, Inputs),
    member(Result, Results),
    nth1(Result, Nodes, Node, Inputs),
    Goal =.. [Predicate|Nodes],
    replay(Trial, Goal).

%!  replay_conclusion(+Trial) is nondet.
%
%   As conclude/1.

replay_conclusion(Trial) :-
    trial_grammar(Trial, Grammar),
    replay(Trial, wake),
    live_constraints(Latest),
    reverse(Latest, Constraints),
    (   member(finally(Done, Goal), Constraints)
    ->  Done = done,
        replay(Trial, Goal),
        replay_conclusion(Trial)
    ;   conclude(Grammar)
    ->  true
    ;   (   is_traced(Trial)
        ->  include(has_demand(restriction), Constraints, Restrictions),
            findall(Cause, limit(50, objection(Trial, Restrictions, Cause)), All),
            sort(All, Causes)
        ;   Causes = []
        ),
        fault(Trial, undecided(Causes))
    ).

% Restrictions are dropped while the rest still cannot be met, so that each that is left matters.
objection(trial(State0, _, Frames), Restrictions, Cause) :-
    State0 = state(Grammar, _, _, Whole, _, _),
    exclude(is_copy, Whole, Log),
    maplist(drop_if_idle(Grammar), Restrictions),
    first_fault(trial(state(Grammar, 100, [], Log, any, []), lenient, Frames), Cause).

is_copy(Entry) :-
    functor(Entry, Name, _),
    memberchk(Name, [copy, copies]).

drop_if_idle(Grammar, Restriction) :-
    ignore(( arg(1, Restriction, done), \+ conclude(Grammar) )).

first_fault(Trial, Cause) :-
    trial_grammar(Trial, Grammar),
    live_constraints(Constraints),
    once(( member(Restriction, Constraints),
           has_demand(restriction, Restriction),
           open_case(Grammar, Restriction, _) )),
    replay_case(Trial, Restriction),
    (   trial_faults(Trial, _, [First|_])
    ->  Cause = First
    ;   first_fault(Trial, Cause)
    ).

%!  replay_check(+Trial, +Node, -Tasks) is nondet.
%
%   Node fits a clause of one of its species, which leaves Tasks to do.

replay_check(Trial, Node, Tasks) :-
    trial_grammar(Trial, Grammar),
    node_type(Grammar, Node, Type),
    species(Grammar, Type, Candidates),
    member(Species, Candidates),
    replay_clause(Trial, admissible(Species, Node, Tasks, Action)),
    ignore(mark(Node, proved)),
    replay(Trial, (wake, Action, wake)).

%!  replay_case(+Trial, +Constraint) is nondet.
%
%   As try_case/2, for a question on which Constraint depends.

replay_case(Trial, Constraint) :-
    trial_grammar(Trial, Grammar),
    open_case(Grammar, Constraint, Case),
    (   Case = same(Node1, Node2)
    ->  member(Goal, [differ(Node1, Node2), Node1 = Node2]),
        replay(Trial, (Goal, wake))
    ;   case_type(Case, Grammar, Node, Type),
        try_type(Trial, Type, Node)
    ),
    (   has_demand(_, Constraint)
    ->  replay(Trial, (hpsgc_waiting:resume(Constraint), wake))
    ;   true
    ).

%!  replay_species(+Trial, +Node) is nondet.
%
%   Node, of a parse, is given one of its species and obeys its constraints.

replay_species(Trial, Node) :-
    trial_grammar(Trial, Grammar),
    case_type(species(Node), Grammar, Node, Type),
    try_type(Trial, Type, Node).

try_type(Trial, Type, Node) :-
    give_type(Trial, case, Type, Node),
    replay(Trial, wake),
    obey(Trial, Type, Node).

case_type(type(Node, Asked), Grammar, Node, Type) :-
    node_type(Grammar, Node, Now),
    complement(Grammar, Now, Asked, Others),
    member(Type, [Asked|Others]).
case_type(species(Node), Grammar, Node, Type) :-
    node_type(Grammar, Node, Now),
    species(Grammar, Now, Species),
    member(Type, Species).
