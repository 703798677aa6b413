:- module(hpsgc_proof_marks,
          [ mark/2,
            mark_of/2,
            unchecked_values/4
          ]).
:- use_module(library(apply), [foldl/4, include/3]).
:- use_module('../nodes/hierarchy', [appropriate/3, is_species/2]).
:- use_module('../nodes/nodes', [node_type/3]).

/** <module> How far a node has been checked

The mark is on the node's identity, so it survives unification. It is

  - `proved` once the node's checks are on the agenda of a proof
  - `applied` if the chart has used a clause for the node, and left its values for later
*/

%!  mark(+Node, +Mark) is semidet.
%!  mark_of(+Node, -Mark) is semidet.
%
%   Both fail for a node that has no variable as its identity.

mark(Node, Mark) :-
    Node \= a_(_),
    arg(1, Node, Identity),
    var(Identity),
    put_attr(Identity, hpsgc_proof_marks, Mark).

mark_of(Node, Mark) :-
    arg(1, Node, Identity),
    get_attr(Identity, hpsgc_proof_marks, Mark).

attr_unify_hook(Mark, Other) :-
    (   var(Other),
        \+ get_attr(Other, hpsgc_proof_marks, applied)
    ->  put_attr(Other, hpsgc_proof_marks, Mark)
    ;   true
    ).

attribute_goals(_) --> [].

%!  unchecked_values(+Grammar, +Node, -Checks, ?Rest) is det.
%
%   Checks are all that is left to prove of Node. This passes through the nodes that leave a proof
%   no choice, and marks them as proved. A whole tree has hundreds of those.

unchecked_values(Grammar, Node, Checks, Rest) :-
    unchecked(Grammar, bot-Node, Checks, Rest).

unchecked(Grammar, Implied-Node, Checks, Rest) :-
    (   var(Node)
    ->  Checks = [check(Implied, Node)|Rest]
    ;   Node = a_(_)
    ->  Checks = Rest
    ;   arg(1, Node, Identity),
        ( get_attr(Identity, hpsgc_proof_marks, Mark) -> true ; Mark = none ),
        (   Mark == proved
        ->  Checks = Rest
        ;   node_type(Grammar, Node, Type),
            hidden_values(Grammar, Type, Node, Choice, Values),
            (   Choice == simple
            ->  Checks = Rest
            ;   var(Identity),
                ( Choice == none ; Mark == applied )
            ->  put_attr(Identity, hpsgc_proof_marks, proved),
                foldl(unchecked(Grammar), Values, Checks, Rest)
            ;   Checks = [check(Type, Node)|Rest]
            )
        )
    ).

hidden_values(Grammar, Type, Node, Choice, Values) :-
    (   Grammar:known_values(Type, Node, Choice, Values)
    ->  true
    ;   Grammar:type(Type, _, Class, _),
        choice(Class, Grammar, Type, Choice),
        appropriate(Grammar, Type, Pairs),
        include(hides(Grammar), Pairs, Hiding),
        foldl(value_of(Grammar, Pattern), Hiding, Places, []),
        assertz(Grammar:known_values(Type, Pattern, Choice, Places)),
        Pattern-Places = Node-Values
    ).

choice(simple, _, _, simple).
choice(constrained, _, _, some).
choice(hiding, Grammar, Type, Choice) :-
    ( is_species(Grammar, Type) -> Choice = none ; Choice = some ).

hides(Grammar, _:Type) :-
    \+ Grammar:type(Type, _, simple, _).

value_of(Grammar, Pattern, Feature:Type, [Type-Value|Values], Values) :-
    Grammar:value(Feature, Pattern, Value).
