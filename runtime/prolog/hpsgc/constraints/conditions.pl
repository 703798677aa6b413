:- module(hpsgc_conditions,
          [ condition_status/3,
            open_test/2,
            is_complete/3
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, foldl/5, maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module('../../precedence', [relation_status/2, set_members/3]).
:- use_module('../nodes/hierarchy', [meet/4]).
:- use_module('../nodes/identity', [identical/2]).
:- use_module('../nodes/nodes', [node_type/4, value/4]).
:- use_module('../nodes/store', [is_tentative/0]).

/** <module> Entailment

A condition joins these with `,` and `;`:

  - Subject = Pattern
  - precedes(Order, Subject, Subject) and element(Subject, Subject)

A subject is node(Node), or local(Variable) for a node that a pattern captures. A pattern is a type,
Feature:Pattern, a subject, a_(Term, Locals), not(Pattern), or patterns joined in the same way. Or
it is one of these:

  - unless(Pattern, Shared): Pattern does not hold. Its local variables are its own, but for Shared
  - complete(Descent): each path of these features ends
  - closed([]): the set can get no further member

Testing adds no information to any node.

The compiler may wrap a condition as quick(Number, Nodes, Condition). The program then has clauses
surely(Number, Nodes) and possibly(Number, Nodes), which decide most cases at once.
*/

%!  condition_status(+Grammar, +Condition, -Status) is det.
%
%   Status is `entailed`, and the local variables are bound; `disentailed`; or open(Rest). Rest is
%   what is still undecided: these tests, joined with `,`, `;` and not/1:
%
%     - type(Node, Type, Variable, Pattern): Node fits Pattern, for which it first needs Type.
%       Variable changes when the node's type does.
%     - same(Node1, Node2)
%     - atom(Node, Term, Locals)
%     - relation(Relation), of the precedence solver
%     - closed(Set)
%     - uncaptured, for a test on a local variable that has no node yet

condition_status(Grammar, quick(Number, Nodes, Condition), Status) :-
    !,
    (   Grammar:surely(Number, Nodes)
    ->  Status = entailed
    ;   \+ Grammar:possibly(Number, Nodes)
    ->  Status = disentailed
    ;   test(Condition, _, Grammar, [], _, Status)
    ).
condition_status(Grammar, Condition, Status) :-
    test(Condition, _, Grammar, [], Captured0, Status0),
    (   Status0 = open(Rest),
        Captured0 \== [],
        open_test(Rest, uncaptured)
    ->  test(Condition, _, Grammar, Captured0, Captured, Status)
    ;   Captured = Captured0,
        Status = Status0
    ),
    (   Status == entailed
    ->  maplist(bind, Captured)
    ;   true
    ).

bind(Node-Node).

%!  open_test(+Rest, -Test) is nondet.

open_test((Left, Right), Test) :- !, ( open_test(Left, Test) ; open_test(Right, Test) ).
open_test((Left ; Right), Test) :- !, ( open_test(Left, Test) ; open_test(Right, Test) ).
open_test(not(Rest), Test) :- !, open_test(Rest, Test).
open_test(Test, Test).

test(Type, Node, Grammar, Captured, Captured, Status) :-
    atom(Type),
    !,
    type_status(Grammar, Node, Type, Type, Status).
test((Left, Right), Node, Grammar, Captured0, Captured, Status) :-
    test(Left, Node, Grammar, Captured0, Captured1, LeftStatus),
    (   LeftStatus == disentailed
    ->  Captured = Captured0,
        Status = disentailed
    ;   test(Right, Node, Grammar, Captured1, Captured, RightStatus),
        both(LeftStatus, RightStatus, Status)
    ).
test((Left ; Right), Node, Grammar, Captured0, Captured, Status) :-
    test(Left, Node, Grammar, Captured0, LeftCaptured, LeftStatus),
    (   LeftStatus == entailed
    ->  Captured = LeftCaptured,
        Status = entailed
    ;   test(Right, Node, Grammar, Captured0, RightCaptured, RightStatus0),
        % With more information, the left side might be the one that captures.
        (   LeftStatus = open(_),
            \+ same_term(RightCaptured, Captured0),
            is_tentative
        ->  RightStatus = open(uncaptured)
        ;   RightStatus = RightStatus0
        ),
        either(LeftStatus, RightStatus, Status),
        (   Status == entailed
        ->  Captured = RightCaptured
        ;   Captured = Captured0
        )
    ).
test(Subject = Pattern, _, Grammar, Captured0, Captured, Status) :-
    (   subject(Subject, Captured0, Node)
    ->  test(Pattern, Node, Grammar, Captured0, Captured, Status)
    ;   Captured = Captured0,
        Status = open(uncaptured)
    ).
test(Feature:Pattern, Node, Grammar, Captured0, Captured, Status) :-
    Grammar:feature(Feature, Introducer, Type),
    type_status(Grammar, Node, Introducer, Feature:Pattern, TypeStatus),
    (   TypeStatus == entailed
    ->  test_value(Feature, Type, Pattern, Node, Grammar, Captured0, Captured, Status)
    ;   Captured = Captured0,
        Status = TypeStatus
    ).
test(node(Other), Node, _, Captured, Captured, Status) :-
    identity_status(Node, Other, Status).
test(local(Variable), Node, _, Captured0, Captured, Status) :-
    (   captured(Captured0, Variable, Other)
    ->  Captured = Captured0,
        identity_status(Node, Other, Status)
    ;   Captured = [Variable-Node|Captured0],
        Status = entailed
    ).
test(a_(Term, Locals), Node, Grammar, Captured0, Captured, Status) :-
    type_status(Grammar, Node, a_, a_(Term, Locals), TypeStatus),
    (   TypeStatus == entailed
    ->  atom_status(Node, Term, Locals, Captured0, Captured, Status)
    ;   Captured = Captured0,
        Status = TypeStatus
    ).
test(not(Pattern), Node, Grammar, Captured, Captured, Status) :-
    test(Pattern, Node, Grammar, Captured, Captured1, Opposite),
    (   same_term(Captured1, Captured)
    ->  negation(Opposite, Status)
    ;   Status = open(uncaptured)
    ).
test(unless(Pattern, Shared), Node, Grammar, Captured, Captured, Status) :-
    (   maplist(is_captured(Captured), Shared)
    ->  test(Pattern, Node, Grammar, Captured, _, Opposite),
        negation(Opposite, Status)
    ;   Status = open(uncaptured)
    ).
test(complete(Descent), Node, Grammar, Captured, Captured, Status) :-
    (   open_end(Descent, Grammar, Node, Test)
    ->  Status = open(Test)
    ;   Status = entailed
    ).
test(closed([]), Set, _, Captured, Captured, Status) :-
    (   set_members(Set, _, closed)
    ->  Status = entailed
    ;   Status = open(closed(Set))
    ).
test(precedes(Order, Subject1, Subject2), _, _, Captured, Captured, Status) :-
    solver_status(precedes(Order, Node1, Node2), [Subject1-Node1, Subject2-Node2],
                  Captured, Status).
test(element(Subject1, Subject2), _, _, Captured, Captured, Status) :-
    solver_status(element(Node1, Node2), [Subject1-Node1, Subject2-Node2], Captured, Status).

% Along a path, the type of one value mostly guarantees the next feature.
test_value(Feature, Type, Pattern, Node, Grammar, Captured0, Captured, Status) :-
    value(Grammar, Feature, Node, Value),
    (   Pattern = Next:Rest,
        Grammar:feature(Next, Type, NextType)
    ->  test_value(Next, NextType, Rest, Value, Grammar, Captured0, Captured, Status)
    ;   test(Pattern, Value, Grammar, Captured0, Captured, Status)
    ).

%!  is_complete(+Grammar, +Descent, ?Node) is semidet.
%
%   Each path from Node along the features of Descent is known to end.

is_complete(Grammar, Descent, Node) :-
    acyclic_term(Node),
    \+ open_end(Descent, Grammar, Node, _).

open_end(Descent, Grammar, Node, Test) :-
    ( acyclic_term(Node) -> Above = none ; Above = [] ),
    open_end(Descent, Grammar, Above, Node, Test).

open_end(Descent, Grammar, Above, Node, Test) :-
    member(Feature, Descent),
    Grammar:feature(Feature, Introducer, _),
    type_status(Grammar, Node, Introducer, Introducer, Status),
    (   Status = open(Test)
    ->  true
    ;   Status == entailed,
        (   Above == none
        ->  Path = none
        ;   \+ ( member(Other, Above), identical(Other, Node) ),
            Path = [Node|Above]
        ),
        value(Grammar, Feature, Node, Value),
        open_end(Descent, Grammar, Path, Value, Test)
    ),
    !.

is_captured(Captured, Variable) :-
    captured(Captured, Variable, _).

subject(node(Node), _, Node).
subject(local(Variable), Captured, Node) :-
    captured(Captured, Variable, Node).

captured([Key-Value|Captured], Variable, Node) :-
    (   Key == Variable
    ->  Node = Value
    ;   captured(Captured, Variable, Node)
    ).

both(entailed, Status, Status).
both(open(Left), RightStatus, Status) :-
    (   RightStatus = open(Right)
    ->  Status = open((Left, Right))
    ;   RightStatus == entailed
    ->  Status = open(Left)
    ;   Status = disentailed
    ).

either(disentailed, Status, Status).
either(open(Left), RightStatus, Status) :-
    (   RightStatus = open(Right)
    ->  Status = open((Left ; Right))
    ;   RightStatus == disentailed
    ->  Status = open(Left)
    ;   Status = entailed
    ).

negation(entailed, disentailed).
negation(disentailed, entailed).
negation(open(Rest), open(not(Rest))).

type_status(Grammar, Node, Type, Pattern, Status) :-
    node_type(Grammar, Node, Now, Open),
    (   Now == Type
    ->  Status = entailed
    ;   meet(Grammar, Now, Type, Meet)
    ->  (   Meet == Now
        ->  Status = entailed
        ;   Status = open(type(Node, Type, Open, Pattern))
        )
    ;   Status = disentailed
    ).

identity_status(Node1, Node2, Status) :-
    (   identical(Node1, Node2)
    ->  Status = entailed
    ;   Node1 \= Node2
    ->  Status = disentailed
    ;   Status = open(same(Node1, Node2))
    ).

% The term's local variables are renamed, to those captured already or to new ones that match.
atom_status(Node, Term0, Locals0, Captured0, Captured, Status) :-
    Node = a_(Value),
    copy_term(Locals0, Term0, Locals, Term),
    foldl(rename(Captured0), Locals0, Locals, []-Captured0, New-Captured1),
    term_variables(Value-Term, Variables),
    exclude(is_among(New), Variables, Fixed),
    (   \+ \+ ( copy_term_nat(Value-Term-Fixed, PlainValue-PlainTerm-PlainFixed),
                subsumes_term(PlainTerm-PlainFixed, PlainValue-PlainFixed) )
    ->  Term = Value,
        Captured = Captured1,
        Status = entailed
    ;   Captured = Captured0,
        (   Term \= Value
        ->  Status = disentailed
        ;   Status = open(atom(Node, Term, New))
        )
    ).

rename(Known, Local, Renamed, New0-Captured0, New-Captured) :-
    (   captured(Known, Local, Renamed)
    ->  New-Captured = New0-Captured0
    ;   New-Captured = [Renamed|New0]-[Local-Renamed|Captured0]
    ).

is_among([Other|Variables], Variable) :-
    (   Other == Variable
    ->  true
    ;   is_among(Variables, Variable)
    ).

solver_status(Relation, [Subject1-Node1, Subject2-Node2], Captured, Status) :-
    (   subject(Subject1, Captured, Node1),
        subject(Subject2, Captured, Node2)
    ->  relation_status(Relation, Known),
        (   Known == open
        ->  Status = open(relation(Relation))
        ;   Status = Known
        )
    ;   Status = open(uncaptured)
    ).
