:- module(hpsgc_why_misfits,
          [ first_faults/6
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [convlist/3, foldl/4, foldl/5]).
:- use_module(library(lists), [list_to_set/2, member/2, nth0/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(library(terms), [mapsubterms/3]).
:- use_module(charts, [word_seeds/3]).
:- use_module(engine, [appropriate/3, node_type/3]).
:- use_module(places, [first_visit/1]).
:- use_module(plans, [plan_fault/5, plan_leaves/2, plan_part/2, plan_words/2]).
:- use_module(tables, [table_edge/3]).

/** <module> Where a word does not fit into the tree that another form of it has
*/

%!  first_faults(+Task, +Table, +Reading, +Position, +Budget, -Faults) is det.
%
%   Reading is a plan for the words of the task, but with another one at Position. Faults has a
%   member for each entry of the given word that fits there with faults that cost at most Budget,
%   as from plan_fault/5. The entry that is most like the other word's comes first.

first_faults(Task, Table, Reading, Position, Budget, Faults) :-
    Task = task(Grammar, Source, _, _, _),
    Table = table(Choices, _),
    nth0(Position, Choices, Seeds),
    plan_leaves(Reading, Leaves),
    nth0(Position, Leaves, word(Other, From)),
    word_seeds(Source, [Other], Others),
    Meant = seed(_, _, word(Other, From)),
    memberchk(Meant, Others),
    findall(Distance-Leaf,
            ( member(Seed, Seeds),
              Seed = seed(_, _, Leaf),
              entry_distance(Grammar, Seed, Meant, Distance) ),
            Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, All),
    list_to_set(All, Entries),
    convlist(first_fault(Task, Table, Reading, Budget), Entries, Faults).

% An inflected form is nearer to another than to its bare stem.
entry_distance(Grammar, seed(Node, _, word(_, from(_, _, Rules))),
               seed(Other, _, word(_, from(_, _, OtherRules))), Affixes-Values) :-
    length(Rules, Count),
    length(OtherRules, OtherCount),
    Affixes is abs(Count - OtherCount),
    unlike_values(Grammar, bot, Node, Other, 0, Values).

% Counts the nodes to which both give a type, more than Usual, and not the same.
unlike_values(Grammar, Usual, Node, Other, Count0, Count) :-
    (   compound(Node),
        compound(Other),
        first_visit(Node)
    ->  node_type(Grammar, Node, Type),
        node_type(Grammar, Other, OtherType),
        (   ( Type == OtherType ; Type == Usual ; OtherType == Usual )
        ->  Count1 = Count0
        ;   Count1 is Count0 + 1
        ),
        appropriate(Grammar, Type, Pairs),
        appropriate(Grammar, OtherType, OtherPairs),
        foldl(unlike_below(Grammar, Node, Other, OtherPairs), Pairs, Count1, Count)
    ;   Count = Count0
    ).

unlike_below(Grammar, Node, Other, OtherPairs, Feature:Usual, Count0, Count) :-
    (   memberchk(Feature:_, OtherPairs),
        Grammar:value(Feature, Node, Value),
        Grammar:value(Feature, Other, OtherValue)
    ->  unlike_values(Grammar, Usual, Value, OtherValue, Count0, Count)
    ;   Count = Count0
    ).

first_fault(Task, Table, Reading, Budget, Leaf, Fault) :-
    arg(3, Task, Words),
    arg(2, Leaf, Derivation),
    with_words(Derivation, Reading, Plan, Words, []),
    plan_fault(Task, Budget, Leaf, Plan, First),
    highest_fault(Task, Table, Leaf, Plan, First, Fault).

% The step may fail only because a neighbour has the entry that suits the other form. If the chart
% has that phrase with other entries, and the fault above it is no worse, that is the one to tell.
highest_fault(Task, Table, Leaf, Plan, Fault0, Fault) :-
    Fault0 = fault(Step, Keys, _),
    (   Step = phrase(Rule, _),
        plan_words(Step, Words),
        aggregate_all(sum(Cost), member(Cost-_, Keys), Budget),
        arg(2, Table, Columns),
        Joined = phrase(Rule, _),
        limit(4, ( table_edge(Columns, _, edge(_, _, _, Joined)), plan_words(Joined, Words) )),
        plan_part(Joined, Leaf),
        mapsubterms(replaced(Step, Joined), Plan, Other),
        plan_fault(Task, Budget, Leaf, Other, Higher),
        \+ ( arg(1, Higher, Again), Again == Joined )
    ->  highest_fault(Task, Table, Leaf, Other, Higher, Fault)
    ;   Fault = Fault0
    ).

replaced(Old, New, Part, New) :-
    Part == Old.

with_words(New, word(Old, Derivation), word(Word, Own), [Word|Words], Words) :-
    ( Old == Word -> Own = Derivation ; Own = New ).
with_words(_, empty(Which), empty(Which), Words, Words).
with_words(New, phrase(Rule, Olds), phrase(Rule, Plans), Words0, Words) :-
    foldl(with_words(New), Olds, Plans, Words0, Words).
