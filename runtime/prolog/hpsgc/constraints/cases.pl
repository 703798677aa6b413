:- module(hpsgc_cases,
          [ open_case/3,
            try_case/2,
            conclude/1,
            conclude/2,
            instantiate/1,
            has_demand/2
          ]).
:- use_module(library(apply), [include/3, maplist/2]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../nodes/hierarchy', [complement/4, is_species/2, species/3]).
:- use_module('../nodes/identity', [differ/2]).
:- use_module('../nodes/nodes', [add_type/3, node_type/3]).
:- use_module('../nodes/store', [is_live/1, live_constraints/1, wake/0]).
:- use_module(conditions, [condition_status/3, open_test/2]).
:- use_module(waiting, [resume/1]).

/** <module> Deciding what waits, by cases

In a closed world every node has some species, so each test on a type is true or false in the end.
Trying both is how implications become classical, and how open values meet their domains.
*/

%!  open_case(+Grammar, +Constraint, -Case) is semidet.
%
%   Case is a question on which a live constraint depends. There is none for an inequation between
%   nodes that can simply stay apart, or for a condition on precedence.

open_case(Grammar, waiting(_, _, _, Condition, _, _), Case) :-
    condition_status(Grammar, Condition, open(Rest)),
    open_test(Rest, Test),
    test_case(Test, Case),
    !.
open_case(Grammar, inequation(_, Node1, Node2), species(Node)) :-
    member(Side, [Node1, Node2]),
    undecided_identity(Grammar, Side, [], Node),
    !.

test_case(type(Node, Type, _, _), type(Node, Type)).
test_case(same(Node1, Node2), same(Node1, Node2)).
test_case(atom(Node, Term, []), same(Node, a_(Term))).

% The identity of an extensional node depends on the species of all that it holds.
undecided_identity(Grammar, Node, Seen, Undecided) :-
    nonvar(Node),
    node_type(Grammar, Node, Type),
    (   \+ is_species(Grammar, Type)
    ->  species(Grammar, Type, Species),
        once(( member(Each, Species), Grammar:extensional(Each) )),
        Undecided = Node
    ;   Grammar:extensional(Type),
        \+ ( member(Other, Seen), Other == Node ),
        arg(1, Node, Identity),
        compound(Identity),
        arg(_, Identity, Value),
        undecided_identity(Grammar, Value, [Node|Seen], Undecided)
    ).

%!  try_case(+Grammar, +Case) is nondet.
%
%   Each solution is one answer to the question. The answers exclude each other. No comes
%   first, since it seldom asks for more structure.

try_case(Grammar, type(Node, Type)) :-
    (   node_type(Grammar, Node, Now),
        complement(Grammar, Now, Type, Others),
        member(Other, Others),
        add_type(Grammar, Other, Node)
    ;   add_type(Grammar, Type, Node)
    ).
try_case(Grammar, species(Node)) :-
    node_type(Grammar, Node, Now),
    species(Grammar, Now, Species),
    member(Type, Species),
    add_type(Grammar, Type, Node).
try_case(_, same(Node1, Node2)) :-
    (   differ(Node1, Node2)
    ;   Node1 = Node2,
        wake
    ).

% Tries cases until the constraint has no open one.
decide(Grammar, Constraint) :-
    (   is_live(Constraint),
        open_case(Grammar, Constraint, Case)
    ->  try_case(Grammar, Case),
        resume(Constraint),
        wake,
        decide(Grammar, Constraint)
    ;   true
    ).

%!  conclude(+Grammar) is nondet.
%!  conclude(+Grammar, -Certainty) is nondet.
%
%   Ends a parse. Runs the goals that were put off until now, and makes sure that the open values
%   can be instantiated so as to satisfy all LP statements and FCRs. Certainty is `sure`, or
%   `unsure` if each attempt at that only led to further restrictions.

conclude(Grammar) :-
    conclude(Grammar, _).

conclude(Grammar, Certainty) :-
    wake,
    live_constraints(Latest),
    (   Latest == []
    ->  Certainty = sure
    ;   reverse(Latest, Constraints),
        (   member(finally(Done, Goal), Constraints)
        ->  Done = done,
            call(Goal),
            conclude(Grammar, Certainty)
        ;   include(has_demand(restriction), Constraints, Restrictions),
            % One that fails by itself would else be tried under each choice for all the others.
            maplist(is_satisfiable(Grammar), Restrictions),
            \+ \+ instantiate(Grammar),
            (   \+ \+ ( limit(100, instantiate(Grammar)), \+ has_open_restriction(Grammar) )
            ->  Certainty = sure
            ;   Certainty = unsure
            )
        )
    ).

has_open_restriction(Grammar) :-
    live_constraints(Constraints),
    member(Constraint, Constraints),
    has_demand(restriction, Constraint),
    open_case(Grammar, Constraint, _).

is_satisfiable(Grammar, Restriction) :-
    \+ \+ decide(Grammar, Restriction).

%!  instantiate(+Grammar) is nondet.
%
%   Each solution is a way to decide all LP statements and FCRs that wait. Deciding one may make up
%   a phrase with a head domain of its own, and so on without end. So this stops after three
%   generations, and the restrictions that are left still wait.

instantiate(Grammar) :-
    instantiate(3, Grammar).

instantiate(Generations, Grammar) :-
    (   Generations > 0
    ->  live_constraints(Latest),
        reverse(Latest, Constraints),
        include(has_demand(restriction), Constraints, Restrictions),
        maplist(decide(Grammar), Restrictions),
        Fewer is Generations - 1,
        instantiate(Fewer, Grammar)
    ;   true
    ).

%!  has_demand(?Demand, +Constraint) is semidet.

has_demand(Demand, waiting(_, Demand, _, _, _, _)).

:- multifile prolog:message//1.

prolog:message(hpsgc(unsure_restrictions)) -->
    [ 'a reading is counted although it is not certain that its open values can satisfy the LP \c
       statements and FCRs: each attempt to fill them in brought up new ones' ].
