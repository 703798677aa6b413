:- module(hpsgc_instances,
          [ is_instance_call/2,
            general_call/3
          ]).
:- use_module(library(apply), [maplist/3]).

/** <module> From the instances of a relation back to the relation

An instance is a relation compiled for the types of its arguments. The grammar writer has never
heard of it, so whatever shows a call must show the relation.
*/

%!  is_instance_call(+Grammar, +Goal) is semidet.

is_instance_call(Grammar, Goal) :-
    functor(Goal, Predicate, _),
    \+ \+ Grammar:instance(Predicate, _, _).

%!  general_call(+Grammar, +Goal, -General) is det.
%
%   General has the solutions of Goal, and is no call of an instance. The arguments that only stood
%   for a node are built.

general_call(Grammar, Goal, General) :-
    (   Goal =.. [Predicate|Nodes],
        Grammar:instance(Predicate, Relation, Types)
    ->  maplist(build(Grammar), Types, Nodes),
        General =.. [Relation|Nodes]
    ;   General = Goal
    ).

build(Grammar, Type, Node) :-
    (   var(Node)
    ->  Grammar:skeleton(Type, Node)
    ;   true
    ).
