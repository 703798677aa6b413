:- module(hpsgc_explain_facts,
          [ grammar_type/3,
            grammar_type_named/3,
            immediate_subtypes/3,
            immediate_supertypes/3,
            grammar_features/3,
            hiding_features/3,
            is_added_meet/2,
            inherited_constraints/3,
            type_clause/4,
            path_text/2,
            clause_text/3
          ]).
:- use_module(library(apply), [convlist/3, exclude/3, foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module('../answers/residue', [source_text/2]).
:- use_module('../nodes/hierarchy', [appropriate/3, is_internal/1, subsumes_type/3]).
:- use_module('../nodes/identity', [identical/2]).
:- use_module('../nodes/nodes', [node_type/3, obey_all/3]).
:- use_module('../nodes/store', [begin_derivation/0]).
:- use_module('../text/near_names', [near_names/3]).

/** <module> What the compiler worked out, read back from the program

The program is all that a compiled grammar has, and it is what runs. The compiler's own types and
features are left out.
*/

%!  grammar_type(+Grammar, ?Type, ?Class) is nondet.
%
%   Class is `constrained`, `hiding` or `simple`. Types come after their supertypes.

grammar_type(Grammar, Type, Class) :-
    Grammar:type(Type, _, ForProofs, _),
    \+ is_internal(Type),
    (   Grammar:setting(world, open),
        Grammar:obliged(Type)
    ->  Class = constrained
    ;   Class = ForProofs
    ).

%!  grammar_type_named(+Grammar, +Name, -Type) is det.
%
%   @error hpsgc(unknown(type, Name, NearNames))

grammar_type_named(Grammar, Name, Type) :-
    format(atom(Type), "~w", [Name]),
    (   grammar_type(Grammar, Type, _)
    ->  true
    ;   findall(Known, grammar_type(Grammar, Known, _), Types),
        near_names(Type, Types, Near),
        throw(hpsgc(unknown(type, Type, Near)))
    ).

%!  immediate_subtypes(+Grammar, +Type, -Subtypes) is det.
%!  immediate_supertypes(+Grammar, +Type, -Supertypes) is det.

immediate_subtypes(Grammar, Type, Subtypes) :-
    once(Grammar:type(Type, _, _, All)),
    exclude(is_internal, All, Subtypes).

immediate_supertypes(Grammar, Type, Supertypes) :-
    findall(Supertype, ( Grammar:type(Supertype, _, _, Subtypes), memberchk(Type, Subtypes) ),
            Supertypes).

%!  grammar_features(+Grammar, +Type, -Pairs) is det.
%
%   Pairs has Feature:ValueType. A set's type is `set`.

grammar_features(Grammar, Type, Pairs) :-
    appropriate(Grammar, Type, All),
    convlist(grammar_feature, All, Pairs).

grammar_feature(Feature:Value, Feature:Shown) :-
    \+ is_internal(Feature),
    (   Value == '$set'
    ->  Shown = set
    ;   Shown = Value
    ).

%!  hiding_features(+Grammar, +Type, -Features) is det.
%
%   Features are those of Type whose values are not simple.

hiding_features(Grammar, Type, Features) :-
    appropriate(Grammar, Type, Pairs),
    findall(Feature,
            ( member(Feature:Value, Pairs),
              \+ is_internal(Feature),
              \+ Grammar:type(Value, _, simple, _)
            ),
            Features).

%!  is_added_meet(+Grammar, +Type) is semidet.
%
%   The compiler names a missing meet by joining the names of its supertypes with `+`, or in TDL
%   by a number.

is_added_meet(Grammar, Type) :-
    ( Grammar:setting(world, open) -> Mark = glbtype ; Mark = (+) ),
    once(sub_atom(Type, _, _, _, Mark)),
    immediate_subtypes(Grammar, Type, [_, _|_]),
    immediate_supertypes(Grammar, Type, [_, _|_]).

%!  inherited_constraints(+Grammar, +Type, -Sources) is det.
%
%   Sources tell of the constraints on Type and on its supertypes, the most general first.

inherited_constraints(Grammar, Type, Sources) :-
    findall(Source,
            ( Grammar:defined(Supertype, _, _, Numbers),
              subsumes_type(Grammar, Supertype, Type),
              member(Number, Numbers),
              Grammar:origin(constraint, 2, Number, Source)
            ),
            Sources).

%!  type_clause(+Grammar, +Type, -Clause, -Nodes) is nondet.
%
%   Clause is clause(Goals, Source, HasAction), where a goal is goal(Type, Path) or, in a program
%   that is not pruned, constraint(Source). Source may be `none`. HasAction is `true` if the clause
%   also runs relations, or constraints that were not multiplied out. Nodes is `cases` for a clause
%   that only chooses a species, and else nodes(Head, Checked) with Goal-Node for each type goal.

type_clause(Grammar, Type, Clause, Nodes) :-
    begin_derivation,
    (   clause(Grammar:admissible(Type, Node, Checks, Action), Body, Reference)
    *-> (   Body = (one_of(_, Species), _)
        ->  member(Each, Species),
            Clause = clause([goal(Each, [])], none, false),
            Nodes = cases
        ;   once(Grammar:Body),
            convlist(located_goal(Grammar, Node), Checks, Checked),
            convlist(applied_constraint(Grammar), Checks, Constraints),
            maplist(arg(1), Checked, TypeGoals),
            append(Constraints, TypeGoals, Goals),
            clause_source(Grammar, Reference, Source),
            ( Action == true -> HasAction = false ; HasAction = true ),
            Clause = clause(Goals, Source, HasAction),
            Nodes = nodes(Node, Checked)
        )
    ;   Grammar:type(Type, _, simple, _),
        Grammar:skeleton(Type, Node),
        ( Grammar:setting(world, open) -> obey_all(Grammar, Type, Node) ; true ),
        Clause = clause([], none, false),
        Nodes = nodes(Node, [])
    ).

clause_source(Grammar, Reference, Source) :-
    nth_clause(_, Number, Reference),
    (   Grammar:origin(admissible, 4, Number, Known)
    ->  Source = Known
    ;   Source = none
    ).

applied_constraint(Grammar, apply(Number, _), constraint(Source)) :-
    once(Grammar:origin(constraint, 2, Number, Source)).

located_goal(Grammar, Root, check(Type, Node), goal(Type, Path)-Node) :-
    \+ is_internal(Type),
    shortest_path([Root-[]], [], Grammar, Node, Backwards),
    reverse(Backwards, Path).

% Breadth first. The queue has Node-Path, with the last feature first.
shortest_path([Node-Path0|Queue0], Seen, Grammar, Wanted, Path) :-
    (   identical(Node, Wanted)
    ->  Path = Path0
    ;   ( var(Node) ; member(Other, Seen), identical(Node, Other) )
    ->  shortest_path(Queue0, Seen, Grammar, Wanted, Path)
    ;   node_type(Grammar, Node, Type),
        appropriate(Grammar, Type, Pairs),
        foldl(step(Grammar, Node, Path0), Pairs, Steps, []),
        append(Queue0, Steps, Queue),
        shortest_path(Queue, [Node|Seen], Grammar, Wanted, Path)
    ).

step(Grammar, Node, Path, Feature:_, [Value-[Feature|Path]|Steps], Steps) :-
    Grammar:value(Feature, Node, Value).

%!  path_text(+Path, -Text) is det.

path_text(Path, Text) :-
    atomic_list_concat(Path, :, Text).

%!  clause_text(+Type, +Clause, -Text) is det.
%
%   Text is the clause on one line, without the structure of its head.

clause_text(Type, clause(Goals, Source, HasAction), Text) :-
    maplist(goal_text, Goals, GoalTexts),
    (   HasAction == true
    ->  append(GoalTexts, ['{goals}'], Parts)
    ;   Parts = GoalTexts
    ),
    atomic_list_concat(Parts, ', ', Body),
    ( Parts == [] -> Neck = '' ; Neck = ' :- ' ),
    (   Source = source(_, _, at(File, Line, _))
    ->  format(string(Text), "~w~w~w.  % ~w:~d", [Type, Neck, Body, File, Line])
    ;   format(string(Text), "~w~w~w.", [Type, Neck, Body])
    ).

goal_text(constraint(Source), Text) :-
    source_text(Source, Text).
goal_text(goal(Type, Path), Text) :-
    (   Path == []
    ->  Text = Type
    ;   path_text(Path, Place),
        format(string(Text), "~w at ~w", [Type, Place])
    ).
