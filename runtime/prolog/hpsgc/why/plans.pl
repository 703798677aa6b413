:- module(hpsgc_why_plans,
          [ plan_words/2,
            plan_leaves/2,
            plan_gaps/2,
            plan_part/2,
            has_empty_daughter/1,
            plan_attempt/5,
            plan_fault/5,
            enter_word/5,
            try_root/3
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2, same_length/2]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(charts, [begin_chart/1, empty_sign/3, entry/4]).
:- use_module(demands, [describe/4, replay_conclusion/1]).
:- use_module(engine, [live_constraints/1, origin_source/3, reachable_nodes/3, take_over/1]).
:- use_module(joining, [join_nodes/5]).
:- use_module(trials,
              [ is_traced/1, new_trial/3, note/2, note_copy/3, note_nodes/3,
                strictly/2, trial_faults/3, trial_grammar/2, within/3 ]).

/** <module> Building an edge again, to see where each of its types comes from

Plans are as in charts.pl. At the top may be root(Plan), for the test against the start symbol.
*/

%!  plan_words(+Plan, -Words) is det.
%!  plan_leaves(+Plan, -Leaves) is det.
%!  plan_gaps(+Plan, -Count) is det.
%
%   Leaves has word(Word, Derivation) for each word, and Count is the number of its empty
%   categories.

plan_words(Plan, Words) :-
    findall(Word, plan_part(Plan, word(Word, _)), Words).

plan_leaves(Plan, Leaves) :-
    Leaf = word(_, _),
    findall(Leaf, plan_part(Plan, Leaf), Leaves).

plan_gaps(Plan, Count) :-
    aggregate_all(count, plan_part(Plan, empty(_)), Count).

%!  plan_part(+Plan, ?Part) is nondet.

plan_part(Plan, Plan).
plan_part(root(Plan), Part) :-
    plan_part(Plan, Part).
plan_part(phrase(_, Plans), Part) :-
    member(Plan, Plans),
    plan_part(Plan, Part).

%!  has_empty_daughter(+Plan) is semidet.

has_empty_daughter(phrase(_, Plans)) :-
    member(Daughter, Plans),
    plan_words(Daughter, []),
    !.

%!  plan_attempt(+Task, +Plan, +Keys, +IsEnough, -Attempt) is semidet.
%
%   The last step of Plan has the faults Keys. Attempt is attempt(Step, IsEnough, Causes), where
%   Step is root(Words) or rule(Source, WordsOfEachDaughter).

plan_attempt(Task, Plan, Keys, IsEnough, attempt(Step, IsEnough, Causes)) :-
    Task = task(Grammar, Source, _, _, _),
    new_trial(Grammar, [traced(with_copies), only(Keys)], Trial),
    bounded_findall(10_000_000, Found,
                    once(( begin_chart(Source),
                           build(Task, Trial-none, Trial, _, Plan, _),
                           trial_faults(Trial, Keys, Found) )),
                    [All]),
    list_to_set(All, Causes),
    (   Plan = phrase(Rule, Plans)
    ->  origin_source(rule(Rule), Grammar, Origin),
        maplist(plan_words, Plans, Daughters),
        Step = rule(Origin, Daughters)
    ;   plan_words(Plan, Words),
        Step = root(Words)
    ).

%!  plan_fault(+Task, +Budget, +Leaf, +Plan, -Fault) is semidet.
%
%   Plan is a reading but for faults above the word Leaf that cost at most Budget. Fault is
%   fault(Step, Keys, IsOnly), for the first step that has any. IsOnly is `true`, or `same_word` if
%   later steps have faults too.

plan_fault(Task, Budget, Leaf, Plan, fault(Step, Keys, IsOnly)) :-
    Task = task(Grammar, Source, _, _, _),
    new_trial(Grammar, [budget(Budget)], Trial),
    bounded_findall(500_000, First-All,
                    once(( begin_chart(Source),
                           build(Task, Trial-Leaf, Trial, First, root(Plan), _),
                           trial_faults(Trial, All, _),
                           All \== [] )),
                    [(Step-Keys)-All]),
    ( All == Keys -> IsOnly = true ; IsOnly = same_word ).

% The last step is taken in Trial. Below is Whole-Leaf: the other steps may have faults in Whole if
% they are above Leaf. First is Plan-Keys for the first with a fault.
build(Task, Below, Trial, First, Plan, Node) :-
    build_step(Plan, Task, build_part(Task, Below, First), Trial, Node),
    trial_faults(Trial, Keys, _),
    ( Keys \== [], var(First) -> First = Plan-Keys ; true ).

build_part(Task, Whole-Leaf, First, Plan, Node) :-
    ( plan_part(Plan, Leaf) -> Trial = Whole ; strictly(Whole, Trial) ),
    build(Task, Whole-Leaf, Trial, First, Plan, Node).

build_step(word(Word, Derivation), Task, _, Trial, Node) :-
    arg(2, Task, Source),
    enter_word(Source, Trial, Word, Derivation, Node).
build_step(empty(Which), task(Grammar, Source, _, _, _), _, Trial, Node) :-
    (   integer(Which)
    ->  empty_sign(Source, Which, seed(Node, Constraints, _)),
        (   Grammar:empty(_, Listed, _, empty(_, Location)),
            \+ Listed \= Node
        ->  true
        ;   Grammar:leaf(Leaf, Listed, _, _),
            \+ Listed \= Node,
            Grammar:origin(leaf, 4, Leaf, source(_, _, Location))
        ->  true
        ;   Location = nowhere
        )
    ;   Location = Which,
        Grammar:empty(_, Node, Constraints, empty(_, Location))
    ),
    take_over(Constraints),
    enter(Trial, empty(Location, Node), [], Node).
build_step(phrase(Rule, Plans), Task, Build, Trial, Mother) :-
    maplist(Build, Plans, Nodes),
    plan_words(phrase(Rule, Plans), Words),
    note(Trial, sign(Mother, words(Words))),
    append(Nodes, [Mother], Signs),
    within(signs(Signs), Trial, Inner),
    arg(2, Task, Source),
    join_nodes(Source, Inner, Rule, Nodes, Mother).
build_step(root(Plan), Task, Build, Trial, Node) :-
    call(Build, Plan, Node),
    arg(4, Task, Start),
    try_root(Trial, Start, Node).

%!  enter_word(+Source, +Trial, +Word, ?Derivation, -Node) is nondet.
%
%   As entry/4, and Trial notes where the types of Node come from.

enter_word(Source, Trial, Word, Derivation, Node) :-
    live_constraints(Before),
    entry(Source, Word, Node, Derivation),
    note_copy(Trial, entry(Derivation, Node), reachable_from(Trial, Node)),
    enter(Trial, word(Word, Derivation, Node), [Word], Node),
    (   is_traced(Trial),
        live_constraints(After),
        append(Own, Earlier, After),
        same_length(Earlier, Before)
    ->  maplist(note_arguments(Trial, word(Word, Derivation, Node)), Own)
    ;   true
    ).

% An entry may have a value only as the argument of a goal that waits, as for agreement.
note_arguments(Trial, Origin, Constraint) :-
    (   Constraint = waiting(_, _, Grammar, _, Goal, _),
        compound(Goal)
    ->  compound_name_arguments(Goal, _, Arguments),
        include(is_node(Grammar), Arguments, Roots),
        reachable_nodes(Grammar, Roots, Nodes),
        note_nodes(Trial, Origin, Nodes)
    ;   true
    ).

is_node(Grammar, Term) :-
    compound(Term),
    \+ \+ Grammar:level(Term, _, _).

reachable_from(Trial, Node, Nodes) :-
    trial_grammar(Trial, Grammar),
    reachable_nodes(Grammar, [Node], Nodes).

enter(Trial, Origin, Words, Node) :-
    (   is_traced(Trial)
    ->  reachable_from(Trial, Node, Nodes),
        note_nodes(Trial, Origin, Nodes),
        note(Trial, sign(Node, words(Words)))
    ;   true
    ).

%!  try_root(+Trial, +Start, +Node) is nondet.
%
%   Node is a reading with the start symbol of a task, but for the faults of Trial.

try_root(Trial, Origin-Start, Node) :-
    within(signs([Node]), Trial, Inner),
    describe(Inner, Origin, Start, Node),
    replay_conclusion(Inner).
