:- module(hpsgc_isomorphism,
          [ is_same_mrs/2
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, include/3, maplist/3]).
:- use_module(library(lists), [append/2, member/2, select/3]).
:- use_module(library(pairs), [pairs_keys/2]).

/** <module> Whether two MRSs differ only in the names of their variables

An MRS becomes a bag of Label-Variables. Each variable is name(Name, Partner, Properties), and a
renaming binds the partners on both sides, so that it is one to one.
*/

%!  is_same_mrs(+Mrs1, +Mrs2) is semidet.
%
%   Both are as read_simple_mrs/2 gives them. Spans and the order of relations do not count.

is_same_mrs(Mrs1, Mrs2) :-
    maplist(facts, [Mrs1, Mrs2], [Facts1, Facts2]),
    maplist(pairs_keys, [Facts1, Facts2], [Labels, Others]),
    Labels == Others,
    \+ \+ correspond(Facts1, Facts2).

facts(mrs(Top, Index, Relations, Hcons, Icons), Facts) :-
    maplist(relation_fact, Relations, Predications),
    ( Icons == none -> Links = Hcons ; append([Hcons, Icons], Links) ),
    maplist(link_fact, Links, Constraints),
    include(is_variable_role, [top-Top, index-Index], Hook),
    roles_fact(hook, Hook, First),
    append([[First], Predications, Constraints], Written),
    findall(Name-Own, ( member(_-Values, Written), member(variable(_, Name, Own), Values) ), Said),
    foldl(shared_fact(Said), Written, All, [], _),
    keysort(All, Facts).

relation_fact(relation(text(Written), _, Roles), Fact) :-
    downcase_atom(Written, Lower),
    ( atom_concat(Predicate, '_rel', Lower) -> true ; Predicate = Lower ),
    roles_fact(Predicate, Roles, Fact).

link_fact(link(One, Name, Other), link(Name)-[One, Other]).

is_variable_role(_-variable(_, _, _)).

roles_fact(Name, Roles, roles(Name, Shape)-Variables) :-
    msort(Roles, Sorted),
    findall(Role-Text, ( member(Role-Value, Sorted), ( Value = text(Text) -> true ; Text = [] ) ),
            Shape),
    findall(Value, ( member(_-Value, Sorted), Value = variable(_, _, _) ), Variables).

shared_fact(Said, Label-Values, Label-Variables, Known0, Known) :-
    foldl(shared_variable(Said), Values, Variables, Known0, Known).

shared_variable(Said, variable(Sort, Name, _), Variable, Known0, Known) :-
    Variable = name(Name, _, Sort-Properties),
    (   memberchk(Variable, Known0)
    ->  Known = Known0
    ;   findall(Property, ( member(Name-Own, Said), member(Property, Own) ), All),
        sort(All, Properties),
        Known = [Variable|Known0]
    ).

% The fact with the fewest candidates goes first, so that like relations cause little search.
correspond([], []).
correspond([Fact|Facts], Others) :-
    foldl(most_constrained(Others), Facts, none, Best0),
    most_constrained(Others, Fact, Best0, _-Next),
    once(( select(Same, [Fact|Facts], Rest), Same == Next )),
    select(Other, Others, Left),
    matches(Next, Other),
    correspond(Rest, Left).

most_constrained(Others, Fact, Best0, Best) :-
    findall(x, ( member(Other, Others), matches(Fact, Other) ), Candidates),
    length(Candidates, Count),
    ( Best0 = Least-_, Least =< Count -> Best = Best0 ; Best = Count-Fact ).

matches(Label-Variables, Label-Others) :-
    maplist(partners, Variables, Others).

partners(name(One, Other, Properties), name(Other, One, Properties)).
