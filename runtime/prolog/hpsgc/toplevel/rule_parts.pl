:- module(hpsgc_rule_parts,
          [ rule_parts/4,
            lexical_rule_parts/5,
            clause_parts/4,
            argument_parts/3
          ]).
:- use_module(library(apply), [foldl/4, foldl/5]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(library(solution_sequences), [call_nth/2]).
:- use_module('../nodes/store', [wake/0]).
:- use_module('../program/contract',
              [ general_call/3, is_instance_call/2, relation_call/3, relation_predicate/2,
                rule_goal/2 ]).

/** <module> Rules, taken apart for display

A rule is a clause, so its daughters are found by running its body without a chart. As in ALE, its
relations are listed and not run: with nothing known of the daughters, few of them would end.
*/

%!  rule_parts(+Grammar, +Rule, -Source, -Parts) is nondet.
%
%   Rule is a name. Parts has Caption-Node for the mother, the daughters and the arguments of goals.

rule_parts(Grammar, Rule, Source, [mother-Mother|Parts]) :-
    Source = source(_, Rule, _),
    Grammar:origin(rule, 5, Number, Source),
    clause(Grammar:rule(Number, First, Mother, _, _), Body),
    phrase(body(Body, Grammar), Later),
    wake,
    (   Later = [put_back|Rest]
    ->  Parts = Rest
    ;   Parts = ['cat>'-First|Later]
    ).

%!  lexical_rule_parts(+Grammar, +Rule, -Source, -Parts, -Morphs) is nondet.
%
%   Morphs is the list of its templates, as text/morphs.pl has them.

lexical_rule_parts(Grammar, Rule, Source, [input-Input, output-Output|Parts], Morphs) :-
    Source = source(_, Rule, _),
    Grammar:origin(lexical_rule, 5, Number, Source),
    clause(Grammar:lexical_rule(Number, _, Input, _, Output), Body),
    phrase(body(Body, Grammar), All),
    wake,
    once(append(Before, [morphs(Morphs)|After], All)),
    append(Before, After, Parts).

%!  clause_parts(+Grammar, ?Relation, -Source, -Parts) is nondet.
%
%   Relation is Name/Arity. Parts has Caption-Node for the arguments of a clause and of its goals.

clause_parts(Grammar, Name/Arity, Source, Parts) :-
    Grammar:origin(Predicate, Arity, Number, Source),
    relation_predicate(Name, Predicate),
    Source = source(relation, _, _),
    length(Nodes, Arity),
    Head =.. [Predicate|Nodes],
    call_nth(clause(Grammar:Head, Body), Number),
    phrase(( arguments(Name, Nodes), body(Body, Grammar) ), Parts),
    wake.

body((Left, Right), Grammar) -->
    !,
    body(Left, Grammar),
    body(Right, Grammar).
body((Left ; Right), Grammar) -->
    { Left \= (_ -> _) },
    !,
    ( body(Left, Grammar) ; body(Right, Grammar) ).
body(Goal, Grammar) -->
    { rule_goal(Goal, sisters(_, Groups, _, _)) },
    !,
    { append(Groups, Goals) },
    foldl(sister(Grammar), Goals).
body(Goal, _) -->
    { rule_goal(Goal, Role), part(Role, Part) },
    !,
    [Part].
body(Goal, Grammar) -->
    { general_call(Grammar, Goal, General),
      relation_call(General, Name, Nodes)
    },
    !,
    { format(atom(Caption), "goal> ~w", [Name]) },
    arguments(Caption, Nodes).
body(Goal, Grammar) -->
    (   { is_users_goal(Goal, Grammar) }
    ->  []
    ;   { call(Grammar:Goal) }
    ).

part(put_back(_, _, _), put_back).
part(daughter(Node, _, _), 'cat>'-Node).
part(daughters(List, _, _), 'cats>'-List).
part(spelling(Templates), morphs(Templates)).

sister(Grammar, Goal) -->
    { call(Grammar:Goal, Node) },
    ['cat> (in any order)'-Node].

% Prolog hooks, and tests that rest on relations, mean nothing before the daughters are known.
is_users_goal(_:_, _).
is_users_goal(Goal, _) :-
    rule_goal(Goal, domain_order).
is_users_goal(Goal, Grammar) :-
    Goal =.. [Control|Goals],
    memberchk(Control, [\+, ->, ;, ',']),
    member(Part, Goals),
    ( relation_call(Part, _, _) ; is_instance_call(Grammar, Part) ; is_users_goal(Part, Grammar) ).

arguments(Caption, Nodes, Parts0, Parts) :-
    argument_parts(Caption, Nodes, Own),
    append(Own, Parts, Parts0).

%!  argument_parts(+Name, +Nodes, -Parts) is det.
%
%   Parts has Caption-Node for each argument of a call.

argument_parts(Name, Nodes, Parts) :-
    foldl(argument_part(Name), Nodes, Parts, 1, _).

argument_part(Name, Node, Caption-Node, Number, Next) :-
    format(string(Caption), "~w, argument ~d", [Name, Number]),
    Next is Number + 1.
