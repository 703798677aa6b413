:- module(precedence_rule,
          [ pair_template/4,            % -X, -Y, +Goal, -Template
            call_within/2,              % +Template, +Members
            call_across/3,              % +Template, +Xs, +Ys
            same_rule/2,                % +Rule1, +Rule2
            rule_relation/3,            % +Rule, ?Set, -Relation
            rule_goal/3                 % +Rule, ?Set, -Goal
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(error), [domain_error/2, must_be/2]).
:- use_module(host, [dispatch/1, same/2]).

/** <module> What a set requires of its members

A rule is one of

  | subset_of(Set)               | each member is one of Set              |
  | before(Order, Strength, Set) | each member stands before those of Set |
  | after(Order, Strength, Set)  | each member stands after those of Set  |
  | first(Order, X)              | X precedes or equals each member       |
  | each(Closure)                | a goal for each member                 |
  | pairs(Template)              | a goal for each ordered pair           |

A Template is closure(Closure), or lambda(Shared, Pattern) for a goal whose
variables X and Y are renamed for each pair.
*/

%!  pair_template(-X, -Y, +Goal, -Template) is det.
%
%   Template makes instances of Goal that share all its variables but X and Y.

pair_template(X, Y, Goal, lambda(Shared, Pattern)) :-
    must_be(var, X),
    must_be(var, Y),
    (   term_variables(X-Y-Goal, [_, Second|Shared]),
        Second == Y
    ->  copy_term_nat(pattern(X, Y, Shared, Goal), Pattern)
    ;   domain_error(distinct_variables, X-Y)
    ).

instance(closure(Closure), X, Y, call(Closure, X, Y)).
instance(lambda(Shared, Pattern), X, Y, Goal) :-
    copy_term(Pattern, pattern(X, Y, Shared, Goal)).

%!  call_within(+Template, +Members) is semidet.
%
%   Dispatch Template for each ordered pair of Members.

call_within(Template, Members) :-
    call_within_(Members, Template).

call_within_([], _).
call_within_([X|Ys], Template) :-
    call_with(Template, Ys, X),
    call_within_(Ys, Template).

%!  call_across(+Template, +Xs, +Ys) is semidet.
%
%   Dispatch Template, both ways round, for each of Xs with each of Ys.

call_across(Template, Xs, Ys) :-
    maplist(call_with(Template, Ys), Xs).

call_with(Template, Ys, X) :-
    maplist(call_both_ways(Template, X), Ys).

call_both_ways(Template, X, Y) :-
    call_if_distinct(Template, X, Y),
    call_if_distinct(Template, Y, X).

% The goal for an earlier pair may have made these two one.
call_if_distinct(Template, X, Y) :-
    (   same(X, Y)
    ->  true
    ;   instance(Template, X, Y, Goal),
        dispatch(Goal)
    ).

%!  same_rule(+Rule1, +Rule2) is semidet.
%
%   Either rule makes the other redundant.

same_rule(pairs(lambda(Shared1, Pattern1)), pairs(lambda(Shared2, Pattern2))) :-
    !,
    Shared1 == Shared2,
    Pattern1 =@= Pattern2.
same_rule(Rule1, Rule2) :-
    Rule1 == Rule2.

%!  rule_relation(+Rule, ?Set, -Relation) is semidet.
%
%   Relation is what Rule says of Set. Fails for a user's goal, and for
%   after/3, whose before/3 speaks for both.

rule_relation(subset_of(Superset), Set, included(Set, Superset)).
rule_relation(before(Order, Strength, Later), Set, Relation) :-
    domain_relation(Strength, Order, Set, Later, Relation).
rule_relation(first(Order, X), Set, first(Order, X, Set)).

domain_relation(strict, Order, Set1, Set2, all_precede(Order, Set1, Set2)).
domain_relation(weak, Order, Set1, Set2, all_precede_or_equal(Order, Set1, Set2)).

%!  rule_goal(+Rule, ?Set, -Goal) is semidet.
%
%   Goal posts Rule again, if that holds a user's goal.

rule_goal(each(Closure), Set, for_members(Set, Closure)).
rule_goal(pairs(Template), Set, Goal) :-
    (   Template = closure(Closure)
    ->  Goal = for_member_pairs(Set, Closure)
    ;   instance(Template, X, Y, Body),
        Goal = for_pairs(X, Y, Set, Body)
    ).
