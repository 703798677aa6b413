:- module(hpsgc_why_misses,
          [ numbered_columns/2,
            jobs/5,
            near_miss/5,
            list_doubt/2
          ]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [member/2, nth1/3, reverse/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(library(solution_sequences), [call_nth/2, limit/2]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(charts, [begin_chart/1, empty_sign/3, tree_plan/2]).
:- use_module(engine, [live_constraints/1, take_over/1]).
:- use_module(joining, [join/6, join_first/4]).
:- use_module(pieces, [piece_count/4]).
:- use_module(plans, [has_empty_daughter/1, plan_gaps/2, try_root/3]).
:- use_module(replay, [replay_clause/2]).
:- use_module(trials,
              [new_trial/3, reopen_values/2, trial_cost/2, trial_faults/3]).

/** <module> Edges that were nearly built

A job is job(Step, Outside, Seeds, Known), where Step is `root` or `rule`, and Outside grows with
the pieces of the rest of the sentence. The seeds are its first daughters, edge(Start, Number) of
the chart or empty(Position, Number). A rule with more than two daughters takes the others as it
needs them. Known is a trie that all jobs share, of how close each seed is to its place in a rule.
*/

%!  numbered_columns(+Table, -Columns) is det.
%
%   Columns has an argument for each word, with the edge/5 terms that start there.

numbered_columns(table(_, Found), Columns) :-
    foldl(column, Found, Lists, 0, _),
    Columns =.. [columns|Lists].

column(Found, Edges, Start, Next) :-
    maplist(starting_at(Start), Found, Edges),
    Next is Start + 1.

starting_at(Start, edge(Node, End, Constraints, Tree), edge(Start, End, Node, Constraints, Tree)).

%!  jobs(+Source, +Columns, +Spans, +Focus, -Jobs) is det.
%
%   Those that leave the fewest pieces outside, and need the fewest empty categories, come first. So
%   do those that join two edges at one of the positions in Focus.

jobs(Source, Columns, Spans, Focus, Jobs) :-
    functor(Columns, _, Length),
    findall(seed(From, To, Gaps, Seed), seed(Source, Columns, From, To, Gaps, Seed), Seeds),
    findall(Position-(Before-After),
            ( between(0, Length, Position),
              piece_count(Spans, 0, Position, Before),
              piece_count(Spans, Position, Length, After) ),
            Counts),
    trie_new(Known),
    bounded_findall(5_000_000, Rank-job(Step, Outside, Given, Known),
                    ( seeds(Seeds, Length, Step, From, To, Gaps, Given),
                      memberchk(From-(Before-_), Counts),
                      memberchk(To-(_-After), Counts),
                      outside(Before + After, Outside),
                      lead(Given, Gaps, Focus, Lead),
                      Rank is 3 * Outside + 2 * Gaps - Lead ),
                    Ranked),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, Jobs).

% With empty categories, large pieces are often idle ones, which hide the words at fault.
outside(Pieces, Outside) :-
    Outside is min(Pieces, 1.5 + Pieces / 4).

lead(Given, Gaps, Focus, Lead) :-
    (   Given = [_, edge(Seam, _)],
        memberchk(Seam, Focus)
    ->  Lead = 4
    ;   Given-Gaps = [_]-0
    ->  Lead = 3
    ;   Lead = 0
    ).

seed(_, Columns, From, To, Gaps, edge(From, Number)) :-
    arg(_, Columns, Column),
    call_nth(member(edge(From, To, _, _, Plan), Column), Number),
    plan_gaps(Plan, Gaps).
seed(Source, Columns, Position, Position, Gaps, empty(Position, Number)) :-
    empty_sign(Source, Number, seed(_, _, Plan)),
    plan_gaps(Plan, Gaps),
    functor(Columns, _, Length),
    between(0, Length, Position).

seeds(Seeds, Length, root, 0, Length, 0, [Seed]) :-
    member(seed(0, Length, _, Seed), Seeds).
seeds(Seeds, _, rule, From, To, Gaps, [Seed]) :-
    member(seed(From, To, Gaps, Seed), Seeds),
    From < To.
seeds(Seeds, _, rule, From, To, Gaps, [First, Second]) :-
    member(seed(From, Middle, Gaps1, First), Seeds),
    member(seed(Middle, To, Gaps2, Second), Seeds),
    (   ( From == Middle ; Middle == To )
    ->  Gaps is Gaps1 + Gaps2 + 3
    ;   Gaps is Gaps1 + Gaps2
    ).

seed_edge(_, Columns, edge(Start, Number), Edge) :-
    Place is Start + 1,
    arg(Place, Columns, Column),
    nth1(Number, Column, Edge).
seed_edge(Source, _, empty(Position, Number), edge(Position, Position, Node, Constraints, Plan)) :-
    empty_sign(Source, Number, seed(Node, Constraints, Plan)).

%!  near_miss(+Task, +Columns, +Costs, +Job, -Miss) is nondet.
%
%   Task is as in charts.pl. Miss is Rank-miss(Distance, Keys, Plan, Edge),
%   with the faults Keys. Costs is all(Least, Most) for their sum, or again(Rule, Key) for one fault
%   like Key in that rule. It is sifted(Least, Most) to trust the filters of the rules, which is
%   quicker. Edge is the one that would have been built, or `none` for a reading.

near_miss(task(Grammar, Source, Words, Start, _), Columns, Costs,
          job(Step, Outside, Seeds, Known), Rank-miss(Distance, Keys, Plan, Edge)) :-
    maplist(seed_edge(Source, Columns), Seeds, [First|Others]),
    First = edge(From, _, Node, Constraints, Below),
    (   Costs = again(Rule, Most-(Kind-_))
    ->  Least-Only-Step-Manner = Most-[Most-(Kind-_)]-rule-sifted
    ;   Costs =.. [Manner, Least, Most],
        Only = any
    ),
    new_trial(Grammar, [budget(Most), only(Only)], Trial),
    (   Step == root
    ->  Plan-Built = root(Below)-none,
        Goal = ( take_over(Constraints), try_root(Trial, Start, Node) )
    ;   rule_of(Source, Rule),
        may_be_close(Manner, Seeds, [First|Others], Source, Rule, Most, Known),
        Goal = apply_rule(Source, Trial, Rule, [First|Others], Columns, Plan, Built)
    ),
    bounded_findall(300_000, Cost-Keys-Plan-Edge,
                    limit(6, ( begin_chart(Source),
                               call(Goal),
                               trial_faults(Trial, Keys, _),
                               trial_cost(Trial, Cost),
                               Cost >= Least,
                               reopen_values(Trial, [2]),
                               unfinished(Built, Words, Start, Trial, Edge) )),
                    Found),
    member(Cost-Keys-Plan-Edge, Found),
    Edge \= edge(From, From, _, _, _),
    doubt(Plan, Doubt),
    Distance is Cost + Doubt,
    list_doubt(Keys, Later),
    ( Edge == none -> Rank is Distance - 100 ; Rank is Distance + Later + Outside ).

%!  list_doubt(+Keys, -Doubt) is det.
%
%   Any two neighbours can be joined if a list may be longer, so that alone is no sign of anything.

list_doubt(Keys, Doubt) :-
    ( memberchk(3-_, Keys) -> Doubt = 2 ; Doubt = 0 ).

% A value keeps its type in a clash, so the start symbol may meet that very clash again.
unfinished(Built, Words, Start, Trial, Edge) :-
    (   Built = edge(0, To, Node, _, _),
        length(Words, To),
        trial_faults(Trial, Keys, _),
        \+ \+ ( try_root(Trial, Start, Node), trial_faults(Trial, Keys, _) )
    ->  Edge = none
    ;   Edge = Built
    ).

% Each daughter is tried without its sister. That is done once, where each pair would do it again.
may_be_close(Manner, Seeds, Edges, Source, Rule, Budget, Known) :-
    (   Seeds-Edges = [Seed1, Seed2]-[edge(_, _, Node1, _, Plan1), edge(_, _, Node2, _, Plan2)],
        Source = rules(Grammar),
        ( Manner == sifted ; Grammar:setting(world, open) )
    ->  (   is_close(Known, Source, Rule, Budget, Seed1-Node1, Seed2-Node2)
        ->  true
        ;   % A wrong value in the rule may have made its filter ask for the other order.
            \+ Grammar:setting(world, open),
            plan_gaps(phrase(Rule, [Plan1, Plan2]), 0),
            is_close(Known, Source, Rule, Budget, Seed2-Node2, Seed1-Node1)
        )
    ;   true
    ).

is_close(Known, Source, Rule, Budget, Seed1-Node1, Seed2-Node2) :-
    cost_alone(Known, Seed1-1, Source, Rule, Budget, Node1-_, Cost1),
    Cost1 =< Budget,
    cost_alone(Known, Seed2-2, Source, Rule, Budget, _-Node2, Cost2),
    Cost1 + Cost2 =< Budget.

cost_alone(Known, Place, Source, Rule, Budget, Nodes, Cost) :-
    (   trie_lookup(Known, Place-Rule-Budget, Cost)
    ->  true
    ;   arg(1, Source, Grammar),
        new_trial(Grammar, [budget(Budget)], Trial),
        (   findall(Sum, once(( begin_chart(Source),
                                test_pair(Grammar, Trial, Rule, Nodes),
                                trial_cost(Trial, Sum) )),
                    [Cost])
        ->  true
        ;   Cost is Budget + 1
        ),
        trie_insert(Known, Place-Rule-Budget, Cost)
    ).

% In an open world a rule runs no goals, and can be its own test. Any other has only its filter.
test_pair(Grammar, Trial, Rule, First-Second) :-
    (   Grammar:setting(world, open)
    ->  join_first(rules(Grammar), Trial, Rule, [First, Second, _, _])
    ;   \+ \+ Grammar:fits(Rule, _, _)
    ->  replay_clause(Trial, fits(Rule, First, Second))
    ;   true
    ).

rule_of(rules(Grammar), Rule) :-
    Grammar:origin(rule, 5, Rule, _).
rule_of(backbone(Grammar, _, _), Schema-[]) :-
    Grammar:constituents(Schema, 1, _, _, _).

apply_rule(Source, Trial, Rule, Given, Columns, phrase(Rule, Plans), Edge) :-
    Given = [edge(From, _, _, _, _)|Others],
    ( Others == [] -> Further = none ; Further = Columns ),
    join(Source, Trial, Rule, offered(Given, Further, []), offered([], _, Taken), Mother),
    Taken = [edge(_, To, _, _, _)|_],
    reverse(Taken, Daughters),
    maplist(edge_plan, Daughters, Plans),
    live_constraints(Constraints),
    Edge = edge(From, To, Mother, Constraints, none).

edge_plan(edge(_, _, _, _, Tree), Plan) :-
    tree_plan(Tree, Plan).

% With enough empty categories almost anything comes close to fitting, most of all if it is one of
% them that does not fit. A phrase over all words that needs none is likely the one that was meant.
doubt(Plan, Doubt) :-
    plan_gaps(Plan, Gaps),
    (   has_empty_daughter(Plan)
    ->  Doubt is Gaps + 2
    ;   Plan-Gaps = root(_)-0
    ->  Doubt = -2
    ;   Doubt = Gaps
    ).
