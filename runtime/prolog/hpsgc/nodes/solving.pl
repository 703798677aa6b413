:- module(hpsgc_solving,
          [ solve_type/1,
            solved_value/4,
            solved_path/4
          ]).
:- use_module(library(apply), [foldl/4, foldl/5]).
:- use_module(hierarchy, [subsumes_type/3]).
:- use_module(nodes, [add_type/3, narrowed_type/2, node_type/3]).
:- use_module(store, [begin_derivation/0, wake/0]).

:- meta_predicate
    solve_type(:).

/** <module> Structures that are solved once, and then kept as clauses

This is for an open world, in which constraints have one solution and nothing waits. To match a
clause is several times as fast as to copy a term and unify the copy.
*/

%!  solve_type(:Type) is det.
%
%   The grammar has solution(Type, Node) from now on.

solve_type(Grammar:Type) :-
    (   Grammar:is_solved(Type)
    ->  true
    ;   findall((solution(Type, Pattern) :- Body),
                once(( begin_derivation,
                       Grammar:skeleton(Type, Node),
                       Grammar:definition(Type, Node),
                       wake,
                       node_clause(Grammar, Node, Pattern, Body) )),
                Clauses),
        with_mutex(hpsgc_solving, sig_atomic(keep_solution(Grammar, Type, Clauses)))
    ).

% Another thread may have been faster.
keep_solution(Grammar, Type, Clauses) :-
    (   \+ Grammar:is_solved(Type),
        Clauses = [Clause]
    ->  assertz(Grammar:Clause),
        assertz(Grammar:is_solved(Type))
    ;   true
    ).

% Body, in the module of Grammar, makes Pattern a node like Node. That is marked, and must not be
% used again until backtracking has undone this.
node_clause(Grammar, Node, Pattern, Body) :-
    node_pattern(Grammar, Node, Pattern, Parts, []),
    part_goals(Parts, Body, Narrowing, Narrowing).

% A part is part(Variable, Term, IsShared, Narrowed).
node_pattern(Grammar, Node, Pattern, Parts0, Parts) :-
    (   narrowed_type(Node, Type)
    ->  del_attrs(Node),
        Pattern = Node,
        Parts0 = [part(Node, Node, _, Type-Node)|Parts]
    ;   ( var(Node) ; Node = a_(_) )
    ->  Pattern = Node,
        Parts0 = Parts
    ;   arg(1, Node, Identity),
        (   get_attr(Identity, hpsgc_solving, Pattern-shared)
        ->  Parts0 = Parts
        ;   put_attr(Identity, hpsgc_solving, Pattern-IsShared),
            Parts0 = [part(Pattern, Term, IsShared, Narrowed)|Parts1],
            Node =.. [Name, _|Places],
            places(Grammar, Node, Places, Patterns, Narrowed, Parts1, Parts),
            Term =.. [Name, _|Patterns]
        )
    ).

places(Grammar, Level, Places, Patterns, Narrowed, Parts0, Parts) :-
    Grammar:level(Level, _, Subtype),
    (   Subtype == []
    ->  Narrowed = none,
        Values-ValuePatterns-Parts1 = Places-Patterns-Parts0
    ;   Places = [_|Values],
        Patterns = [Inner|ValuePatterns],
        inner_level(Grammar, Subtype, Inner, Narrowed, Parts0, Parts1)
    ),
    foldl(node_pattern(Grammar), Values, ValuePatterns, Parts1, Parts).

inner_level(Grammar, Level, Pattern, Narrowed, Parts0, Parts) :-
    (   var(Level)
    ->  Parts0 = Parts,
        (   narrowed_type(Level, Type)
        ->  Narrowed = Type-Pattern
        ;   Narrowed = none
        )
    ;   Level =.. [Name|Places],
        places(Grammar, Level, Places, Patterns, Narrowed, Parts0, Parts),
        Pattern =.. [Name|Patterns]
    ).

% The equations come first, and then Last, whose open end is Narrowing.
part_goals([], Last, Last, true).
part_goals([part(Variable, Term, IsShared, Narrowed)|Parts], Goals0, Last, Narrowing0) :-
    (   Narrowed = Type-Subtype
    ->  Narrowing0 = (narrow(Type, Variable, Subtype), Narrowing)
    ;   Narrowing0 = Narrowing
    ),
    (   Narrowed == none,
        var(IsShared)
    ->  Variable = Term,
        Goals0 = Goals
    ;   Goals0 = (Variable = Term, Goals)
    ),
    part_goals(Parts, Goals, Last, Narrowing).

attr_unify_hook(_, _).

%!  solved_value(+Grammar, +Feature, +Node, -Value) is semidet.
%!  solved_path(+Grammar, +Path, +Node, -Value) is semidet.
%
%   Fails unless Node has the features. A value that nothing had touched is built, with all that its
%   type demands.

solved_value(Grammar, Feature, Node, Value) :-
    nonvar(Node),
    Grammar:feature(Feature, Introducer, Restriction),
    node_type(Grammar, Node, Type),
    subsumes_type(Grammar, Introducer, Type),
    Grammar:value(Feature, Node, Found),
    (   var(Found)
    ->  once(( add_type(Grammar, Restriction, Found), wake ))
    ;   true
    ),
    Value = Found.

solved_path(Grammar, Path, Node, Value) :-
    foldl(solved_value(Grammar), Path, Node, Value).
