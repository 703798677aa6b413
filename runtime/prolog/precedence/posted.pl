:- module(precedence_posted,
          [ reachable_relations/2       % +Term, -Relations
          ]).
:- use_module(library(apply), [foldl/4, partition/4]).
:- use_module(library(lists), [append/3, reverse/2]).
:- use_module(host, [same/2]).
:- use_module(order, [node_relations//1]).
:- use_module(set, [set_relations//1]).

/** <module> The constraints around a term, for a host to print
*/

%!  reachable_relations(+Term, -Relations) is det.
%
%   See posted_relations/2.

reachable_relations(Term, Relations) :-
    term_attvars(Term, Variables),
    foldl(node_relations, Variables, Relations, SetRelations),
    foldl(set_relations, Variables, Posted, []),
    partition(is_inclusion, Posted, Inclusions, Others),
    reduce(Inclusions, [], Reduced),
    append(Reduced, Others, SetRelations).

is_inclusion(included(_, _)).

% Dropping one inclusion at a time keeps enough of a cycle to imply the rest.
reduce([], Kept, Inclusions) :-
    reverse(Kept, Inclusions).
reduce([included(Subset, Set)|Pending], Kept, Inclusions) :-
    append(Kept, Pending, Others),
    (   leads_to([Subset], Others, Set)
    ->  reduce(Pending, Kept, Inclusions)
    ;   reduce(Pending, [included(Subset, Set)|Kept], Inclusions)
    ).

leads_to([Set|Agenda0], Inclusions, Target) :-
    (   same(Set, Target)
    ->  true
    ;   partition(starts_at(Set), Inclusions, Outgoing, Unused),
        foldl(push_superset, Outgoing, Agenda0, Agenda),
        leads_to(Agenda, Unused, Target)
    ).

starts_at(Set, included(Subset, _)) :-
    same(Set, Subset).

push_superset(included(_, Superset), Agenda, [Superset|Agenda]).
