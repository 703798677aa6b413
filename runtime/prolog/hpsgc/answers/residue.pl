:- module(hpsgc_residue,
          [ residue/4,
            instantiations/4,
            source_text/2
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(solution_sequences), [distinct/2, limit/2]).
:- use_module('../../precedence', [posted_relations/2]).
:- use_module('../constraints/cases', [instantiate/1]).
:- use_module('../constraints/conditions', [condition_status/3]).
:- use_module('../nodes/nodes', [node_type/3]).
:- use_module('../nodes/store', [set_remembered/1]).
:- use_module('../program/contract', [general_call/3, relation_call/3]).

/** <module> What an answer leaves open, in words
*/

%!  residue(+Grammar, +Root, +Constraints, -Lines) is det.
%
%   Lines tell of the Constraints that wait, each as simple as what is known makes it, and of the
%   precedence relations in force. A line is a list of strings and node(Node).

residue(Grammar, Root, Constraints, Lines) :-
    reverse(Constraints, InOrder),
    posted_relations(Root, Relations),
    append(InOrder, Relations, All),
    foldl(line(Grammar), All, Lines, []).

line(Grammar, Constraint, Lines0, Lines) :-
    (   phrase(constraint(Constraint, Grammar), Line)
    ->  Lines0 = [Line|Lines]
    ;   Lines0 = Lines
    ).

constraint(waiting(_, _, _, Condition, fail, true), Grammar) -->
    !,
    { condition_status(Grammar, Condition, open(Rest)) },
    ["not "], part(Rest).
constraint(waiting(_, _, _, Condition, Then, Else), Grammar) -->
    !,
    { condition_status(Grammar, Condition, open(Rest)),
      ( Then == true -> Goal = Else ; Goal = Then )
    },
    goal(Goal, Grammar), [" waits for "], test(Rest).
constraint(inequation(_, Node1, Node2), _) -->
    !,
    % It is woken only by identity, so it does not notice when the types come to differ.
    { unifiable(Node1, Node2, _) },
    [node(Node1), " =\\= ", node(Node2)].
constraint(finally(_, _:Goal), Grammar) -->
    !,
    goal(Goal, Grammar), [" runs last"].
constraint(Relation, _) -->
    { Relation \= unproved(_, _) },
    relation(Relation).

goal(larger_set(Set, Member, Rest), _) -->
    !,
    [node(Set), " = {", node(Member), "|", node(Rest), "}"].
goal(Goal, Grammar) -->
    { general_call(Grammar, Goal, General),
      relation_call(General, Name, Nodes)
    },
    !,
    call_text(Name, Nodes).
goal(Goal, Grammar) -->
    { goal_source(Grammar, Goal, Source),
      \+ hides(Source),
      source_text(Source, Text)
    },
    [Text].

hides(source('LP encoding', _, _)).
hides(source('head domain', _, _)).

relation(Relation) -->
    { Relation =.. [Name, First|Rest] },
    (   { First == default }
    ->  call_text(Name, Rest)
    ;   call_text(Name, [First|Rest])
    ).

call_text(Name, []) -->
    !,
    text("~w", [Name]).
call_text(Name, [First|Rest]) -->
    text("~w(", [Name]), argument(First), arguments(Rest), [")"].

arguments([]) --> [].
arguments([Next|Rest]) --> [", "], argument(Next), arguments(Rest).

argument(Order) --> { atom(Order) }, !, text("~w", [Order]).
argument(Node) --> [node(Node)].

test((Left, Right)) --> part(Left), [" and "], part(Right).
test((Left ; Right)) --> test(Left), [" or "], test(Right).
test(not(Rest)) --> ["not "], part(Rest).
test(type(Node, _, _, Pattern)) --> [node(Node), " = "], pattern(Pattern).
test(same(Node1, Node2)) --> [node(Node1), " = ", node(Node2)].
test(atom(Node, Term, _)) --> [node(Node), " = "], pattern(a_(Term, [])).
test(relation(Relation)) --> relation(Relation).
test(closed(Set)) --> ["all the members of ", node(Set)].
test(uncaptured) --> ["…"].

part((Left ; Right)) --> !, ["("], test((Left ; Right)), [")"].
part(Rest) --> test(Rest).

pattern(Type) --> { atom(Type) }, !, text("~w", [Type]).
pattern(Feature:Pattern) --> text("~w:", [Feature]), pattern(Pattern).
pattern((Left, Right)) --> ["("], pattern(Left), [", "], pattern(Right), [")"].
pattern((Left ; Right)) --> ["("], pattern(Left), [" ; "], pattern(Right), [")"].
pattern(not(Pattern)) --> ["=\\= "], pattern(Pattern).
pattern(unless(Pattern, _)) --> ["not("], pattern(Pattern), [")"].
pattern(node(Node)) --> [node(Node)].
pattern(local(_)) --> ["_"].
pattern(a_(Term, _)) -->
    { copy_term_nat(Term, Plain),
      numbervars(Plain, 0, _, [singletons(true)])
    },
    text("(a_ ~p)", [Plain]).

text(Format, Arguments) -->
    { format(string(Text), Format, Arguments) },
    [Text].

%!  goal_source(+Grammar, +Goal, -Source) is semidet.
%
%   Source is the origin of the first clause of Goal, a predicate of the compiled program.

goal_source(Grammar, Goal, Source) :-
    functor(Goal, Name, Arity),
    once(Grammar:origin(Name, Arity, _, Source)).

%!  source_text(+Source, -Text) is det.
%
%   Text names a declaration and its place, as in "fcr fcr2 (grammar.pl:17)".

source_text(source(Kind, Name, Location), Text) :-
    (   Name == ''
    ->  What = Kind
    ;   Kind == principle
    ->  format(string(What), "the constraint on ~w", [Name])
    ;   format(string(What), "~w ~w", [Kind, Name])
    ),
    (   Location = at(File, Line, _)
    ->  format(string(Text), "~w (~w:~d)", [What, File, Line])
    ;   format(string(Text), "~w", [What])
    ).

%!  instantiations(+Grammar, +Constraints, -Nodes, -Alternatives) is det.
%
%   Nodes are the open values on which LP statements and FCRs depend. Each of the Alternatives is
%   a list of types for them that satisfies all. After the first twenty comes `more`.

instantiations(Grammar, Constraints, Nodes, Alternatives) :-
    foldl(open_values(Grammar), Constraints, [], Nodes),
    (   Nodes == []
    ->  Alternatives = []
    ;   findall(Types,
                limit(21, distinct(Types, ( set_remembered(Constraints),
                                            instantiate(Grammar),
                                            maplist(node_type(Grammar), Nodes, Types) ))),
                Found),
        (   length(Shown, 20),
            append(Shown, [_], Found)
        ->  append(Shown, [more], Alternatives)
        ;   Alternatives = Found
        )
    ).

open_values(Grammar, Constraint, Nodes0, Nodes) :-
    (   Constraint = waiting(_, restriction, _, Condition, _, _),
        condition_status(Grammar, Condition, open(Rest))
    ->  tested_nodes(Rest, Nodes0, Nodes)
    ;   Nodes = Nodes0
    ).

tested_nodes(Rest, Nodes0, Nodes) :-
    (   ( Rest = (Left, Right) ; Rest = (Left ; Right) )
    ->  foldl(tested_nodes, [Left, Right], Nodes0, Nodes)
    ;   Rest = type(Node, _, _, _),
        \+ ( member(Other, Nodes0), Other == Node )
    ->  Nodes = [Node|Nodes0]
    ;   Nodes = Nodes0
    ).
