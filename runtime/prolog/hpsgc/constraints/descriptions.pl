:- module(hpsgc_descriptions,
          [ prepare_description/3,
            impose/3,
            without_functions/2,
            unknown_call/3
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, nth1/4, reverse/2]).
:- use_module(library(occurs), [occurrences_of_var/3]).
:- use_module('../nodes/hierarchy', [is_internal/1]).
:- use_module('../nodes/identity', [differ/2]).
:- use_module('../nodes/nodes', [obey_all/3, raise/3, value/4]).
:- use_module('../nodes/store', [wake/0]).
:- use_module('../program/contract', [relation_predicate/2]).
:- use_module('../text/near_names', [near_names/3]).
:- use_module(closed_sets, [empty_set/1, larger_set/3]).
:- use_module(waiting, [restriction/2]).

/** <module> Descriptions that arrive at run time

A query, a test item or a tokenizer's start symbol is not known to the compiler. It is checked and
expanded once, against the tables of the program, and can then be imposed on any number of nodes.

The compiler's ale/expand does the same for a grammar. This one exists because a program also runs
in a plain swipl. test_notation.py holds both to the same cases.
*/

%!  prepare_description(+Grammar, +Description, -Prepared) is det.
%
%   @error hpsgc(unknown(Kind, Name, NearNames)) or hpsgc(malformed(What, Term))

prepare_description(Grammar, Description, Prepared) :-
    prepare(Grammar, 0, Description, Written),
    map_goals(with_pattern(Written), Written, Prepared).

prepare(_, _, Variable, tag(Variable)) :-
    var(Variable),
    !.
prepare(_, Depth, _, _) :-
    Depth > 10_000,
    !,
    throw(hpsgc(malformed(nesting, none))).
prepare(Grammar, Depth0, Description, Prepared) :-
    Depth is Depth0 + 1,
    prepare_(Description, prepare(Grammar, Depth), Grammar, Prepared).

prepare_((Left, Right), Prepare, _, both(Left1, Right1)) :-
    !,
    maplist(Prepare, [Left, Right], [Left1, Right1]).
prepare_((Left ; Right), Prepare, _, goal(either(Left1, Right1))) :-
    !,
    maplist(Prepare, [Left, Right], [Left1, Right1]).
prepare_([], Prepare, _, Prepared) :-
    !,
    call(Prepare, e_list, Prepared).
prepare_([Head|Tail], Prepare, _, Prepared) :-
    !,
    call(Prepare, (hd:Head, tl:Tail), Prepared).
prepare_(Feature:Value, Prepare, Grammar, value(Feature, Value1)) :-
    !,
    known_name(Grammar, feature, Feature),
    call(Prepare, Value, Value1).
prepare_(a_(Term), _, _, atom(Term)) :-
    !.
prepare_(=\=(Other), Prepare, _, goal(differs(Other1))) :-
    !,
    call(Prepare, Other, Other1).
prepare_(Path1 == Path2, Prepare, _, Prepared) :-
    !,
    maplist(at_path(_Shared), [Path1, Path2], [Left, Right]),
    call(Prepare, (Left, Right), Prepared).
prepare_(@(Call), Prepare, Grammar, Prepared) :-
    !,
    (   callable(Call),
        Grammar:macro(Call, Body)
    ->  call(Prepare, Body, Prepared)
    ;   unknown_call(Grammar, macro, Call)
    ).
prepare_(Call, Prepare, Grammar, goal(function(Predicate, Arguments1, Results))) :-
    callable(Call),
    Call =.. [Name|Arguments],
    length([_|Arguments], Arity),
    \+ \+ Grammar:function(Name, Arity, _),
    findall(Result, Grammar:function(Name, Arity, Result), Results),
    !,
    relation_predicate(Name, Predicate),
    maplist(Prepare, Arguments, Arguments1).
prepare_(not(Description), Prepare, _, goal(negation(Prepared))) :-
    !,
    call(Prepare, Description, Prepared).
prepare_(Set, Prepare, Grammar, both(type('$set'), goal(Members))) :-
    ( Set == {} ; Set = {_} ),
    \+ Grammar:type({}, _, _, _),
    !,
    (   Set = {Inside}
    ->  first_and_rest(Inside, First, Rest),
        maplist(Prepare, [First, Rest], [First1, Rest1]),
        Members = members(First1, both(type('$set'), Rest1))
    ;   Members = no_members
    ).
prepare_(Name, _, Grammar, type(Type)) :-
    ( atom(Name) ; integer(Name) ),
    !,
    atom_string(Name, Text),
    atom_string(Type, Text),
    known_name(Grammar, type, Type).
prepare_(Call, _, Grammar, _) :-
    unknown_call(Grammar, function, Call).

first_and_rest(Inside, First, Rest) :-
    (   subsumes_term('|'((_, _), _), Inside)
    ->  Inside = '|'((First, More), Others),
        Rest = {'|'(More, Others)}
    ;   subsumes_term('|'(_, _), Inside)
    ->  Inside = '|'(First, Rest)
    ;   subsumes_term((_, _), Inside)
    ->  Inside = (First, More),
        Rest = {More}
    ;   First-Rest = Inside-{}
    ).

% Calls Map on each goal of a description, the innermost first, for what is to take its place.
map_goals(Map, Prepared0, Prepared) :-
    (   Prepared0 = both(Left0, Right0)
    ->  maplist(map_goals(Map), [Left0, Right0], [Left, Right]),
        Prepared = both(Left, Right)
    ;   Prepared0 = value(Feature, Value0)
    ->  map_goals(Map, Value0, Value),
        Prepared = value(Feature, Value)
    ;   Prepared0 = goal(Goal0)
    ->  map_within(Goal0, Map, Goal),
        ( call(Map, Goal, Mapped) -> Prepared = Mapped ; Prepared = goal(Goal) )
    ;   Prepared = Prepared0
    ).

map_within(Goal0, Map, Goal) :-
    (   Goal0 = function(Predicate, Arguments0, Results)
    ->  maplist(map_goals(Map), Arguments0, Arguments),
        Goal = function(Predicate, Arguments, Results)
    ;   Goal0 =.. [Name|Parts0],
        memberchk(Name, [either, differs, members])
    ->  maplist(map_goals(Map), Parts0, Parts),
        Goal =.. [Name|Parts]
    ;   Goal = Goal0
    ).

% A negation waits for its description to hold, so that becomes the pattern of a condition.
with_pattern(Whole, negation(Prepared), goal(excluded(Pattern))) :-
    pattern(Prepared, Whole-Prepared, Pattern).

pattern(type(Type), _, Type).
pattern(tag(Tag), Scope, Subject) :-
    ( is_local(Scope, Tag) -> Subject = local(Tag) ; Subject = node(Tag) ).
pattern(atom(Term), Scope, a_(Term, Locals)) :-
    term_variables(Term, Variables),
    include(is_local(Scope), Variables, Locals).
pattern(value(Feature, Prepared), Scope, Feature:Pattern) :-
    pattern(Prepared, Scope, Pattern).
pattern(both(Left, Right), Scope, (Left1, Right1)) :-
    pattern(Left, Scope, Left1),
    pattern(Right, Scope, Right1).
pattern(goal(Goal), Scope, Pattern) :-
    (   Goal = either(Left, Right)
    ->  pattern(both(Left, Right), Scope, (Left1, Right1)),
        Pattern = (Left1 ; Right1)
    ;   Goal = differs(Other)
    ->  pattern(Other, Scope, Inner),
        Pattern = not(Inner)
    ;   Goal = negation(Other)
    ->  pattern(Other, Scope, Inner),
        Scope = _-Outer,
        term_variables(Other, Variables),
        include(is_local(Scope), Variables, Locals),
        exclude(is_local(Outer-Other), Locals, Shared),
        Pattern = unless(Inner, Shared)
    ;   throw(hpsgc(call_under_negation))
    ).

is_local(Whole-Part, Tag) :-
    occurrences_of_var(Tag, Whole, Count),
    occurrences_of_var(Tag, Part, Count).

:- multifile prolog:message//1.

prolog:message(hpsgc(call_under_negation)) -->
    [ 'not(...) cannot have a function or the members of a set in it' ].

%!  without_functions(+Prepared, -General) is det.
%
%   General fails on a node only if Prepared fails on all that are more specific.

without_functions(Prepared, General) :-
    map_goals(as_anything, Prepared, General).

as_anything(function(_, _, _), tag(_)).

at_path(Value, Path, Description) :-
    (   is_list(Path)
    ->  reverse(Path, Backwards),
        foldl(under_feature, Backwards, Value, Description)
    ;   throw(hpsgc(malformed(path, Path)))
    ).

under_feature(Feature, Value, Feature:Value).

known_name(Grammar, Kind, Name) :-
    (   \+ atom(Name)
    ->  throw(hpsgc(malformed(Kind, Name)))
    ;   name_of(Kind, Grammar, Name)
    ->  true
    ;   unknown(Grammar, Kind, Name)
    ).

%!  unknown_call(+Grammar, +Kind, +Call) is det.
%
%   Throws the error for a macro, function or relation that the grammar lacks.

unknown_call(Grammar, Kind, Call) :-
    (   callable(Call)
    ->  functor(Call, Name, Arity),
        format(atom(Indicator), '~w/~d', [Name, Arity]),
        unknown(Grammar, Kind, Indicator)
    ;   throw(hpsgc(malformed(description, Call)))
    ).

unknown(Grammar, Kind, Name) :-
    findall(Known, name_of(Kind, Grammar, Known), Names),
    near_names(Name, Names, Near),
    throw(hpsgc(unknown(Kind, Name, Near))).

name_of(type, Grammar, Type) :-
    Grammar:type(Type, _, _, _),
    \+ is_internal(Type).
name_of(feature, Grammar, Feature) :-
    Grammar:feature(Feature, _, _).
name_of(macro, Grammar, Indicator) :-
    Grammar:macro(Head, _),
    functor(Head, Name, Arity),
    format(atom(Indicator), '~w/~d', [Name, Arity]).
name_of(function, Grammar, Indicator) :-
    Grammar:function(Name, Arity, _),
    Arguments is Arity - 1,
    format(atom(Indicator), '~w/~d', [Name, Arguments]).
name_of(relation, Grammar, Indicator) :-
    Grammar:origin(Predicate, _, 1, source(relation, Indicator, _)),
    \+ Grammar:instance(Predicate, _, _).

%!  impose(+Grammar, +Prepared, ?Node) is nondet.
%
%   Node fits the description. As in compiled code, all structure comes before any goal.

impose(Grammar, Prepared, Node) :-
    structure(Prepared, Grammar, Node, Obligations, [], Goals, []),
    wake,
    maplist(call, Obligations),
    maplist(call, Goals).

structure(tag(Node), _, Node, Os, Os, Gs, Gs).
structure(atom(Term), _, a_(Term), Os, Os, Gs, Gs).
structure(type(Type), Grammar, Node, [obey_all(Grammar, Type, Node)|Os], Os, Gs, Gs) :-
    raise(Grammar, Type, Node).
structure(value(Feature, Prepared), Grammar, Node, Os0, Os, Gs0, Gs) :-
    Grammar:feature(Feature, Introducer, Type),
    structure(type(Introducer), Grammar, Node, Os0, Os1, Gs0, Gs1),
    value(Grammar, Feature, Node, Value),
    structure(both(type(Type), Prepared), Grammar, Value, Os1, Os, Gs1, Gs).
structure(both(Left, Right), Grammar, Node, Os0, Os, Gs0, Gs) :-
    structure(Left, Grammar, Node, Os0, Os1, Gs0, Gs1),
    structure(Right, Grammar, Node, Os1, Os, Gs1, Gs).
structure(goal(Goal), Grammar, Node, Os, Os, [run(Goal, Grammar, Node)|Gs], Gs).

run(either(Left, Right), Grammar, Node) :-
    (   impose(Grammar, Left, Node)
    ;   impose(Grammar, Right, Node)
    ).
run(differs(Prepared), Grammar, Node) :-
    impose(Grammar, Prepared, Other),
    differ(Node, Other).
run(excluded(Pattern), Grammar, Node) :-
    restriction(Grammar:(node(Node) = Pattern), fail).
run(no_members, Grammar, Set) :-
    empty_set(Grammar:Set).
run(members(First, Rest), Grammar, Set) :-
    maplist(impose(Grammar), [First, Rest], [Member, Others]),
    larger_set(Grammar:Set, Member, Others).
run(function(Predicate, Arguments, Results), Grammar, Node) :-
    maplist(impose(Grammar), Arguments, Inputs),
    member(Result, Results),
    nth1(Result, Nodes, Node, Inputs),
    Goal =.. [Predicate|Nodes],
    call(Grammar:Goal).
