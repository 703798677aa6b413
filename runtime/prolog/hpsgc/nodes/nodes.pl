:- module(hpsgc_nodes,
          [ node_type/3,
            node_type/4,
            narrowed_type/2,
            narrow/3,
            mark/3,
            mark_new/3,
            raise/3,
            add_type/3,
            obey_all/3,
            value/4,
            path_value/4,
            forget_steps/1
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(hierarchy, [meet/4]).
:- use_module(store, [later/1, wake/0]).
:- use_module(suspension, [stir/1]).

:- meta_predicate
    narrow(:, +, ?),
    mark(:, +, ?),
    mark_new(:, +, -).

% Kept here and not in the grammar's module, since a call into that would slow every hook.
:- dynamic known_step/4.

/** <module> The types and values of nodes

A node is a term with a level for each of its plain types. The innermost level has an open
variable for a subtype. If the node has a type that no level can say, that variable carries it as
the attribute narrowed(Grammar, Type, Node). An unbound node has the type that its place implies,
or else a broad one such as `avm`, whose attribute it carries itself.
*/

%!  node_type(+Grammar, ?Node, -Type) is det.
%!  node_type(+Grammar, ?Node, -Type, -Open) is det.
%
%   Open is the variable that changes when the type does, or `[]` for a species.

node_type(Grammar, Node, Type) :-
    node_type(Grammar, Node, Type, _).

node_type(Grammar, Node, Type, Open) :-
    (   var(Node)
    ->  ( get_attr(Node, hpsgc_nodes, narrowed(_, Broad, _)) -> Type = Broad ; Type = bot ),
        Open = Node
    ;   level_type(Grammar, Node, Type, Open)
    ).

level_type(Grammar, Level, Type, Open) :-
    Grammar:level(Level, Plain, Subtype),
    (   var(Subtype)
    ->  Open = Subtype,
        (   get_attr(Subtype, hpsgc_nodes, narrowed(_, Narrowed, _))
        ->  Type = Narrowed
        ;   Type = Plain
        )
    ;   Subtype == []
    ->  Type = Plain,
        Open = []
    ;   level_type(Grammar, Subtype, Type, Open)
    ).

%!  narrowed_type(+Open, -Type) is semidet.
%
%   Open is the variable of a node's innermost level, and says a Type that the level does not.

narrowed_type(Open, Type) :-
    get_attr(Open, hpsgc_nodes, narrowed(_, Type, _)).

%!  narrow(:Type, +Node, ?Subtype) is semidet.
%
%   As raise/3, for a node that has just been unified with the term for Type. Subtype is that
%   term's open variable. If nothing has touched it, there is no meet to look for.

narrow(Grammar:Type, Node, Subtype) :-
    (   nonvar(Subtype)
    ->  attr_unify_hook(narrowed(Grammar, Type, Node), Subtype)
    ;   get_attr(Subtype, hpsgc_nodes, narrowed(_, Now, _))
    ->  raise(Grammar, Now, Type, Node)
    ;   attvar(Subtype)
    ->  raise(Grammar, Type, Node)
    ;   put_attr(Subtype, hpsgc_nodes, narrowed(Grammar, Type, Node))
    ).

%!  raise(+Grammar, +Type, ?Node) is semidet.
%
%   Node has Type. Its constraints are the caller's to run, but not those of a meet below it.

raise(Grammar, Type, Node) :-
    node_type(Grammar, Node, Now, _),
    raise(Grammar, Now, Type, Node).

raise(Grammar, Now, Type, Node) :-
    (   Now == Type
    ->  true
    ;   meet(Grammar, Now, Type, Meet),
        (   Meet == Now
        ->  true
        ;   Grammar:skeleton(Meet, Node),
            (   Meet \== Type,
                Grammar:obliged(Meet)
            ->  later(Grammar:constrain(Meet, Node))
            ;   true
            )
        )
    ).

%!  mark(:Type, +Node, ?Subtype) is semidet.
%
%   As narrow/3, for the skeleton of Type itself, which raise/3 must not be sent back to. Only
%   through a cycle can the node have got a further type meanwhile. For a broad type Subtype is the
%   node itself, which a rule may have given a level that it has yet to narrow.

mark(Grammar:Type, Node, Subtype) :-
    (   var(Subtype),
        \+ attvar(Subtype)
    ->  put_attr(Subtype, hpsgc_nodes, narrowed(Grammar, Type, Node))
    ;   node_type(Grammar, Node, Now, Open),
        (   meet(Grammar, Now, Type, Type)
        ->  stir(Open),
            put_attr(Open, hpsgc_nodes, narrowed(Grammar, Type, Node))
        ;   raise(Grammar, Now, Type, Node)
        )
    ).

%!  mark_new(:Type, +Node, -Subtype) is det.
%
%   As mark/3, for a node that has just been built.

mark_new(Grammar:Type, Node, Subtype) :-
    put_attr(Subtype, hpsgc_nodes, narrowed(Grammar, Type, Node)).

% This runs very often, so what it does is remembered for each innermost level that is easy to see.
attr_unify_hook(narrowed(Grammar, Type, Node), Subtype) :-
    (   var(Subtype)
    ->  (   get_attr(Subtype, hpsgc_nodes, narrowed(_, Now, _))
        ->  ( Now == Type -> true ; raise(Grammar, Now, Type, Node) )
        ;   raise(Grammar, Type, Node)
        )
    ;   (   atom(Subtype)
        ->  Level = Subtype
        ;   arg(1, Subtype, Inner),
            (   atom(Inner)
            ->  Level = Inner
            ;   var(Inner),
                \+ attvar(Inner),
                functor(Subtype, Level, _)
            )
        ),
        (   known_step(Level, Type, Grammar, Meet)
        ->  true
        ;   \+ same_term(Subtype, Node),
            learn_step(Level, Subtype, Type, Grammar, Meet)
        )
    ->  (   Meet == []
        ->  true
        ;   Grammar:skeleton(Meet, Node)
        )
    ;   level_type(Grammar, Subtype, Now, _),
        raise(Grammar, Now, Type, Node)
    ).

% Step is the type to give the node, or [] if it has it. Fails where that would not be all.
learn_step(Level, Subtype, Type, Grammar, Step) :-
    level_type(Grammar, Subtype, Now, _),
    meet(Grammar, Now, Type, Meet),
    (   Meet == Now
    ->  Step = []
    ;   \+ Grammar:obliged(Meet),
        Step = Meet
    ),
    assertz(known_step(Level, Type, Grammar, Step)).

attribute_goals(_) --> [].

%!  forget_steps(+Grammar) is det.
%
%   A computed signature may differ when the same sources are loaded again.

forget_steps(Grammar) :-
    retractall(known_step(_, _, Grammar, _)).

%!  add_type(+Grammar, +Type, ?Node) is nondet.
%
%   Node has Type and obeys its constraints.

add_type(Grammar, Type, Node) :-
    raise(Grammar, Type, Node),
    wake,
    obey_all(Grammar, Type, Node).

%!  obey_all(+Grammar, +Type, +Node) is nondet.

obey_all(Grammar, Type, Node) :-
    (   Grammar:obliged(Type)
    ->  Grammar:constrain(Type, Node)
    ;   true
    ).

%!  value(+Grammar, +Feature, +Node, -Value) is det.
%
%   Node must have Feature. A value that nothing had touched is built, so it shows its type.

value(Grammar, Feature, Node, Value) :-
    Grammar:value(Feature, Node, Found),
    (   var(Found)
    ->  Grammar:feature(Feature, _, Type),
        Grammar:skeleton(Type, Found)
    ;   true
    ),
    Value = Found.

%!  path_value(+Grammar, +Path, ?Node, -Value) is semidet.
%
%   Fails unless the nodes along Path are known to have its features.

path_value(Grammar, Path, Node, Value) :-
    foldl(known_value(Grammar), Path, Node, Value).

known_value(Grammar, Feature, Node, Value) :-
    Grammar:feature(Feature, Introducer, _),
    node_type(Grammar, Node, Type, _),
    meet(Grammar, Introducer, Type, Type),
    value(Grammar, Feature, Node, Value).
