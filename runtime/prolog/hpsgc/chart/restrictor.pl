:- module(hpsgc_restrictor,
          [ restricted_edge/6,
            without_goals/2,
            without_paths/4,
            has_intact_cuts/1
          ]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3, maplist/4, partition/4]).
:- use_module(library(lists), [append/3, member/2, same_length/2]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module('../checks/open_values', [is_bare/3]).
:- use_module('../constraints/waiting', [review/2]).
:- use_module('../nodes/hierarchy', [appropriate/3, meet/4]).
:- use_module('../nodes/identity', [drop_dead_inequations/1, identical/2]).
:- use_module('../nodes/nodes', [node_type/4]).
:- use_module('../nodes/store', [live_constraints/1]).
:- use_module('../nodes/suspension', [drop_finished/1]).
:- use_module(cut_lists, [ends_in_cut/3, settle_concatenations/5, unknown_list//3]).

:- meta_predicate
    restricted_edge(+, 3, +, -, -, -).

/** <module> What a packed edge keeps, and whether what it cut can matter

Each part that is cut becomes a variable. The edge has them in a constraint cuts(Done, Cuts), as
Variable-Type, where Type is that of the variable's attribute or `none`. So the edge says less than
the whole one, and no rule that applies to the whole fails on it.

A rule that leaves these variables alone would have done just the same with the whole edges. Its
result is *exact*, provided that no goal that is dropped could still fail or branch.
*/

%!  restricted_edge(+Grammar, :IsSettled, +Whole, -Node, -Constraints, -IsExact) is det.
%
%   Node and Constraints are what the restrictor keeps of Whole and the remembered constraints.
%   call(IsSettled, Whole-Node, Dropped, Cuts) says that nothing is left to decide in what is lost.

restricted_edge(Grammar, IsSettled, Whole, Node, Constraints, IsExact) :-
    live_constraints(Live),
    partition(is_cuts, Live, Entries, Goals0),
    foldl(add_cuts, Entries, [], Cuts0),
    settle_concatenations(Goals0, Grammar, Cuts0, Goals1, Cuts),
    Grammar:restrictor(Restrictor),
    Verdict = verdict(true),
    Cutter = cutter(Grammar, Cuts, Verdict),
    phrase(( foldl(narrowed_goal(Cutter, Whole), Goals1, Goals),
             restricted(Restrictor, Cutter, bot, Whole, Node) ),
           New),
    kept_variables(Node, Kept),
    split_off_lost(Goals, Kept, Staying, Dropped),
    (   arg(1, Verdict, true),
        are_intact(Cuts),
        call(IsSettled, Whole-Node, Dropped, Cuts)
    ->  IsExact = true,
        append(New, Cuts, Known)
    ;   IsExact = false,
        Known = New
    ),
    in_order_of(Kept, Known, Held),
    Constraints = [cuts(_, Held)|Staying].

% An implication that waits would hold on to the whole phrase, though it speaks of little.
narrowed_goal(Cutter, Whole, Goal0, Goal) -->
    (   { Goal0 = waiting(Done, principle, Grammar, Condition0, Then0, true),
          with_subject(Condition0, Subject, Condition, Part),
          identical(Subject, Whole),
          Then0 =.. [Name, Subject0],
          same_term(Subject0, Subject),
          Grammar:speaks_of(Name, Restrictor)
        },
        restricted(Restrictor, Cutter, bot, Subject, Part),
        { Then =.. [Name, Part],
          Goal = waiting(_, principle, Grammar, Condition, Then, true),
          Done = done,
          review(Goal, none)
        }
    ->  []
    ;   { Goal = Goal0 }
    ).

with_subject(node(Old) = Pattern, Old, node(New) = Pattern, New).
with_subject(quick(Number, [Old], Inner0), Old, quick(Number, [New], Inner), New) :-
    with_subject(Inner0, _, Inner, New).

is_cuts(cuts(_, _)).

add_cuts(cuts(_, Own), Cuts0, Cuts) :-
    append(Own, Cuts0, Cuts).

%!  has_intact_cuts(+Constraints) is semidet.

has_intact_cuts(Constraints) :-
    forall(member(cuts(_, Cuts), Constraints), are_intact(Cuts)).

are_intact(Cuts) :-
    maplist(is_intact, Cuts),
    pairs_keys(Cuts, Variables),
    term_variables(Variables, Different),
    same_length(Variables, Different).

is_intact(Variable-Type) :-
    var(Variable),
    drop_finished(Variable),
    (   get_attrs(Variable, Attributes)
    ->  Attributes = att(hpsgc_nodes, narrowed(_, Type, _), [])
    ;   true
    ).

%!  without_paths(+Grammar, +Paths, +Node, -Rest) is det.

without_paths(Grammar, Paths, Node, Rest) :-
    cutting(Paths, Restrictor),
    phrase(restricted(Restrictor, cutter(Grammar, [], _), bot, Node, Rest), _).

cutting(Paths, Restrictor) :-
    (   memberchk([], Paths)
    ->  Restrictor = cut
    ;   findall(Feature-Inner,
                ( bagof(Path, member([Feature|Path], Paths), Below), cutting(Below, Inner) ),
                Values),
        Restrictor = keep(Values)
    ).

restricted(cut, _, _, _, Cut) -->
    [Cut-none].
restricted(collected, cutter(Grammar, Cuts, Verdict), Type, List, Unknown) -->
    (   { ends_in_cut(Grammar, Cuts, List) }
    ->  unknown_list(Grammar, Type, Unknown)
    ;   { is_bare(Grammar, Type-List, _) }
    ->  { Unknown = List }
    ;   { setarg(1, Verdict, false) },
        unknown_list(Grammar, Type, Unknown)
    ).
restricted(keep(Values), Cutter, _, Node, Copy) -->
    (   { Values == [] }
    ->  { Copy = Node }
    ;   copy(Values, keep([]), Cutter, Node, Copy)
    ).
restricted(type(Values), Cutter, _, Node, Copy) -->
    copy(Values, cut, Cutter, Node, Copy).

% The identity of an extensional node holds its values, so such a node stays whole.
copy(Values, Default, Cutter, Node, Copy) -->
    (   { nonvar(Node),
          arg(1, Node, Identity),
          var(Identity),
          arg(1, Cutter, Grammar),
          node_type(Grammar, Node, Type, Open),
          appropriate(Grammar, Type, [Pair|Pairs])
        }
    ->  { levels(Grammar, Node, Changes) },
        changes([Pair|Pairs], Values, Default, Cutter, Type-Node, Changes),
        { changed(Changes, Node, Copy),
          (   get_attr(Open, hpsgc_nodes, narrowed(_, Type, _))
          ->  put_attr(Open, hpsgc_nodes, narrowed(Grammar, Type, Copy))
          ;   true
          )
        }
    ;   { Copy = Node }
    ).

changes([], _, _, _, _, _) --> [].
changes([Feature:Type|Pairs], Values, Default, Cutter, Bearer-Node, Changes) -->
    { arg(1, Cutter, Grammar),
      (   memberchk(Feature-Own, Values)
      ->  for_bearer(Own, Grammar, Bearer, Restrictor)
      ;   Restrictor = Default
      )
    },
    (   { Restrictor == keep([]) }
    ->  []
    ;   { Grammar:value(Feature, Node, Value),
          Grammar:value(Feature, Changes, '$new'(Copy))
        },
        restricted(Restrictor, Cutter, Type, Value, Copy)
    ),
    changes(Pairs, Values, Default, Cutter, Bearer-Node, Changes).

for_bearer(Restrictor0, Grammar, Bearer, Restrictor) :-
    (   Restrictor0 = only_in(Types, Inner, Otherwise)
    ->  (   member(Type, Types),
            meet(Grammar, Type, Bearer, _)
        ->  Restrictor = Inner
        ;   Restrictor = Otherwise
        )
    ;   Restrictor = Restrictor0
    ).

% The levels of a node, with nothing in them.
levels(Grammar, Level, Empty) :-
    functor(Level, Name, Arity),
    functor(Empty, Name, Arity),
    Grammar:level(Level, _, Subtype),
    (   compound(Subtype)
    ->  Grammar:level(Empty, _, Inner),
        levels(Grammar, Subtype, Inner)
    ;   true
    ).

changed(Changes, Old, New) :-
    (   var(Changes)
    ->  New = Old
    ;   Changes = '$new'(Value)
    ->  New = Value
    ;   Changes =.. [Name|Inner],
        Old =.. [Name|Arguments],
        maplist(changed, Inner, Arguments, Changed),
        New =.. [Name|Changed]
    ).

% All that Node reaches, also through the goals that hang on it.
kept_variables(Node, Variables) :-
    term_attvars(Node, All),
    maplist(drop_finished, All),
    maplist(drop_dead_inequations, All),
    term_attvars(Node, Attributed),
    maplist(get_attrs, Attributed, Attributes),
    term_variables(Node-Attributes, Variables).

% A goal that no part of the edge leads to can no longer be woken.
split_off_lost(Goals, Kept, Staying, Dropped) :-
    (   Goals == []
    ->  Staying-Dropped = []-[]
    ;   maplist(handle, Goals, Handles),
        term_variables(Kept-Handles, All),
        append(Kept, Lost, All),
        partition(is_lost(Lost), Goals, Dropped, Staying)
    ).

handle(Goal, Handle) :-
    (   Goal = unproved(_, Node),
        nonvar(Node),
        arg(1, Node, Identity),
        var(Identity)
    ->  Handle = Identity
    ;   arg(1, Goal, Handle)
    ).

is_lost(Lost, Goal) :-
    handle(Goal, Handle),
    member(Variable, Lost),
    Variable == Handle,
    !.

% Equal edges must list their cuts alike, however they came by them.
in_order_of(Kept, Cuts, Held) :-
    maplist(note_cut, Cuts),
    foldl(held_cut, Kept, Held, []),
    maplist(forget_cut, Cuts).

note_cut(Variable-Type) :-
    put_attr(Variable, hpsgc_restrictor, Type).

held_cut(Variable, Held0, Held) :-
    (   get_attr(Variable, hpsgc_restrictor, Type)
    ->  Held0 = [Variable-Type|Held]
    ;   Held0 = Held
    ).

forget_cut(Variable-_) :-
    del_attr(Variable, hpsgc_restrictor).

%!  without_goals(+Edge0, -Edge) is det.
%
%   Both are Node-Constraints, and Edge has none of the goals that wait. It is not exact.

without_goals(Node0-_, Node-[cuts(_, [])]) :-
    duplicate_term(Node0, Node),
    term_attvars(Node, Variables),
    maplist(keep_only_type, Variables).

keep_only_type(Variable) :-
    get_attrs(Variable, Attributes),
    del_attrs(Variable),
    restore_types(Attributes, Variable).

restore_types([], _).
restore_types(att(Module, Value, More), Variable) :-
    (   memberchk(Module, [hpsgc_nodes, hpsgc_proof_marks])
    ->  put_attr(Variable, Module, Value)
    ;   true
    ),
    restore_types(More, Variable).
