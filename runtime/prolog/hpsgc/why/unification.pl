:- module(hpsgc_why_unification,
          [ merge_nodes/3,
            give_type/4,
            pattern_nodes/3
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3]).
:- use_module(engine, [meet/4, node_type/3, raise/3]).
:- use_module(trials, [fault/2, is_lenient/1, is_traced/1, note_nodes/3, trial_grammar/2]).

/** <module> Unification that goes on past a clash

Two nodes that clash keep their own types but share their identity. So a clash counts once however
often it is met again, and a cycle is walked once.
*/

%!  merge_nodes(+Trial, ?Node1, ?Node2) is semidet.
%
%   Unifies all that can be unified, and has Trial overlook the rest.

merge_nodes(Trial, Node1, Node2) :-
    merge(Trial, 100, Node1, Node2).

merge(Trial, Depth, Node1, Node2) :-
    (   Node1 = Node2
    ->  true
    ;   ( var(Node1) ; var(Node2) )
    ->  fault(Trial, goal(differ(Node1, Node2)))
    ;   compound(Node1),
        compound(Node2),
        arg(1, Node1, Identity1),
        arg(1, Node2, Identity2),
        (   var(Identity1),
            Identity1 == Identity2
        ->  true
        ;   is_lenient(Trial),
            succ(Less, Depth),          % a cycle of extensional nodes has no identity to end it
            merge_apart(Trial, Less, Node1, Node2)
        )
    ).

merge_apart(Trial, Depth, Node1, Node2) :-
    trial_grammar(Trial, Grammar),
    node_type(Grammar, Node1, Type1),
    node_type(Grammar, Node2, Type2),
    (   functor(Node1, Name, Arity),
        functor(Node2, Name, Arity),
        Name \== a_,
        meet(Grammar, Type1, Type2, Meet)
    ->  (   unify_identities(Node1, Node2)
        ->  true
        ;   fault(Trial, goal(differ(Node1, Node2)))
        ),
        (   ( Meet == Type1 ; Meet == Type2 )
        ->  true
        ;   % The common subtype may ask more of a value than either type does.
            Grammar:skeleton(Meet, Skeleton),
            merge_values(Trial, Depth, Skeleton, Node1, 2),
            merge_values(Trial, Depth, Skeleton, Node2, 2)
        ),
        merge_values(Trial, Depth, Node1, Node2, 2),
        merge_subtypes(Grammar, Node1, Node2)
    ;   fault(Trial, clash(Node1, Node2)),
        ignore(identify(Node1, Node2))
    ).

identify(Node1, Node2) :-
    arg(1, Node1, Identity1),
    arg(1, Node2, Identity2),
    (   var(Identity1),
        var(Identity2)
    ->  Identity1 = Identity2
    ;   true
    ).

% Unlike identify/2, this lets a node become extensional, which may break an inequation.
unify_identities(Node1, Node2) :-
    arg(1, Node1, Identity1),
    arg(1, Node2, Identity2),
    (   ( var(Identity1) ; var(Identity2) )
    ->  Identity1 = Identity2
    ;   true
    ).

% The values on the levels that both nodes have.
merge_values(Trial, Depth, Level1, Level2, From) :-
    trial_grammar(Trial, Grammar),
    level_parts(Grammar, Level1, From, Values1, Subtype1),
    level_parts(Grammar, Level2, From, Values2, Subtype2),
    merge_each(Values1, Values2, Trial, Depth),
    (   compound(Subtype1),
        compound(Subtype2)
    ->  merge_values(Trial, Depth, Subtype1, Subtype2, 1)
    ;   true
    ).

merge_each([], [], _, _).
merge_each([Value1|Values1], [Value2|Values2], Trial, Depth) :-
    merge(Trial, Depth, Value1, Value2),
    merge_each(Values1, Values2, Trial, Depth).

merge_subtypes(Grammar, Level1, Level2) :-
    Grammar:level(Level1, _, Subtype1),
    Grammar:level(Level2, _, Subtype2),
    (   compound(Subtype1),
        compound(Subtype2)
    ->  merge_subtypes(Grammar, Subtype1, Subtype2)
    ;   Subtype1 = Subtype2
    ).

% Values are the arguments of a level, starting at From, but for its subtype.
level_parts(Grammar, Level, From, Values, Subtype) :-
    functor(Level, Name, Arity),
    functor(Blank, Name, Arity),
    once(Grammar:level(Blank, _, Slot)),
    arguments(From, Level, Blank, Slot, Values),
    Blank = Level,
    Subtype = Slot.

arguments(Place, Level, Blank, Slot, Values0) :-
    (   arg(Place, Blank, Argument)
    ->  (   Argument == Slot
        ->  Values0 = Values
        ;   arg(Place, Level, Value),
            Values0 = [Value|Values]
        ),
        Next is Place + 1,
        arguments(Next, Level, Blank, Slot, Values)
    ;   Values0 = []
    ).

%!  give_type(+Trial, +Origin, +Type, ?Node) is semidet.
%
%   As raise/3, where Origin asks for Type.

give_type(Trial, Origin, Type, Node) :-
    trial_grammar(Trial, Grammar),
    Grammar:skeleton(Type, Skeleton),
    (   is_traced(Trial)
    ->  pattern_nodes(Grammar, Skeleton, Nodes),
        note_nodes(Trial, Origin, Nodes)
    ;   true
    ),
    ignore(raise(Grammar, Type, Node)),
    merge_nodes(Trial, Node, Skeleton).

%!  pattern_nodes(+Grammar, ?Pattern, -Nodes) is det.
%
%   Nodes are those written out in Pattern, a term of a clause that has not been unified yet.

pattern_nodes(Grammar, Pattern, Nodes) :-
    node_and_values(Grammar, Pattern, Nodes, []).

node_and_values(Grammar, Node, Nodes0, Nodes) :-
    (   compound(Node),
        level_values(Grammar, Node, 2, Values)
    ->  Nodes0 = [Node|Nodes1],
        foldl(node_and_values(Grammar), Values, Nodes1, Nodes)
    ;   Nodes0 = Nodes
    ).

level_values(Grammar, Level, From, Values) :-
    level_parts(Grammar, Level, From, Own, Subtype),
    (   compound(Subtype)
    ->  level_values(Grammar, Subtype, 1, Lower),
        append(Own, Lower, Values)
    ;   Values = Own
    ).
