:- module(hpsgc_identity,
          [ identical/2,
            differ/2,
            identity_variables/2,
            inequations_in/2,
            drop_dead_inequations/1
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/2, maplist/3]).
:- use_module(store, [is_live/1, remember/1, wake/0]).
:- use_module(suspension, [stir/1]).

/** <module> Token identity and inequations

A node's first argument is its identity. For most types that is a variable. For an `a_` atom it is
the atom's term, and for an extensional type the type's name applied to the node's values.
*/

%!  identical(?Node1, ?Node2) is semidet.

identical(Node1, Node2) :-
    identical(Node1, Node2, []).

identical(Node1, Node2, Assumed) :-
    (   nonvar(Node1),
        nonvar(Node2)
    ->  arg(1, Node1, Id1),
        arg(1, Node2, Id2),
        (   Id1 == Id2
        ->  functor(Node1, Name, _),
            functor(Node2, Name, _)
        ;   compound(Id1),
            compound(Id2),
            Node1 \= a_(_),
            Node2 \= a_(_),
            identical_values(Id1, Id2, Assumed)
        )
    ;   Node1 == Node2
    ).

% Two extensional cycles are the same if nothing along them tells them apart.
identical_values(Id1, Id2, Assumed) :-
    (   is_assumed(Assumed, Id1, Id2)
    ->  true
    ;   Id1 =.. [Type|Values1],
        Id2 =.. [Type|Values2],
        maplist(identical_given([Id1-Id2|Assumed]), Values1, Values2)
    ).

identical_given(Assumed, Node1, Node2) :-
    identical(Node1, Node2, Assumed).

is_assumed([Assumed1-Assumed2|Assumed], Id1, Id2) :-
    (   same_term(Assumed1, Id1),
        same_term(Assumed2, Id2)
    ->  true
    ;   is_assumed(Assumed, Id1, Id2)
    ).

%!  identity_variables(+Nodes, -Variables) is det.
%
%   Nodes cannot become identical unless one of Variables is unified.

identity_variables(Nodes, Variables) :-
    maplist(identity, Nodes, Ids),
    term_variables(Ids, Variables).

identity(Node, Id) :-
    (   var(Node)
    ->  Id = Node
    ;   arg(1, Node, Id)
    ).

%!  differ(?Node1, ?Node2) is nondet.
%
%   The nodes never become identical.

differ(Node1, Node2) :-
    Inequation = inequation(_, Node1, Node2),
    remember(Inequation),
    watch(Inequation),
    % A condition that the nodes be identical is now disentailed.
    identity_variables([Node1, Node2], Variables),
    maplist(stir, Variables),
    wake.

watch(Inequation) :-
    Inequation = inequation(Done, Node1, Node2),
    (   nonvar(Done)
    ->  true
    ;   unifiable(Node1, Node2, _)
    ->  \+ identical(Node1, Node2),
        identity_variables([Node1, Node2], Variables),
        maplist(attach(Inequation), Variables)
    ;   Done = done
    ).

attach(Inequation, Variable) :-
    (   get_attr(Variable, hpsgc_identity, Inequations)
    ->  (   has_inequation(Inequations, Inequation)
        ->  true
        ;   put_attr(Variable, hpsgc_identity, [Inequation|Inequations])
        )
    ;   put_attr(Variable, hpsgc_identity, [Inequation])
    ).

has_inequation([inequation(Other, _, _)|Inequations], Inequation) :-
    (   arg(1, Inequation, Done),
        Done == Other
    ->  true
    ;   has_inequation(Inequations, Inequation)
    ).

%!  inequations_in(+Term, -Pairs) is det.
%
%   Pairs has [Node1, Node2], perhaps repeatedly, for each inequation that can be reached from Term.

inequations_in(Term, Pairs) :-
    term_attvars(Term, Variables),
    foldl(attached_pairs, Variables, Pairs, []).

attached_pairs(Variable, Pairs0, Pairs) :-
    (   get_attr(Variable, hpsgc_identity, Inequations)
    ->  foldl(live_pair, Inequations, Pairs0, Pairs)
    ;   Pairs0 = Pairs
    ).

live_pair(inequation(Done, Node1, Node2), Pairs0, Pairs) :-
    (   var(Done)
    ->  Pairs0 = [[Node1, Node2]|Pairs]
    ;   Pairs0 = Pairs
    ).

%!  drop_dead_inequations(+Variable) is det.

drop_dead_inequations(Variable) :-
    (   get_attr(Variable, hpsgc_identity, All)
    ->  include(is_live, All, Live),
        (   Live == []
        ->  del_attr(Variable, hpsgc_identity)
        ;   put_attr(Variable, hpsgc_identity, Live)
        )
    ;   true
    ).

attr_unify_hook(Inequations, _) :-
    maplist(watch, Inequations).

attribute_goals(_) --> [].
