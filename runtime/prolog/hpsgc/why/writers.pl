:- module(hpsgc_why_writers,
          [ with_writers/3
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [list_to_set/2, member/2, reverse/2]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(causes, [writing_context/3]).
:- use_module(engine,
              [ appropriate/3, begin_derivation/0, meet/4, node_type/3, path_value/4, raise/3,
                subsumes_type/3, value/4 ]).
:- use_module(inflection, [has_stems/1, word_rule_numbers/3]).
:- use_module(places, [same_node/2, shortest_path/5]).
:- use_module(replay, [replay/2, replay_clause/2]).
:- use_module(trials, [has_given/4, new_trial/3, strictly/2]).

/** <module> The type whose constraint has put a value into an entry, a rule or a schema

Those are compiled with their constraints in them, and keep no trace of which said what. So the
constraints of the nodes above the value are run once more, on a copy, until one gives it again.
*/

%!  with_writers(+Grammar, +Causes0, -Causes) is det.
%
%   Each origin copied(Origin, Copy, Against), as from cause/5, becomes through(Origin, Sources) if
%   a constraint, and perhaps a relation that it calls, has given the value. Else it becomes Origin.

with_writers(Grammar, Causes0, Causes) :-
    maplist(cause_with_writers(Grammar), Causes0, All),
    list_to_set(All, Causes).

cause_with_writers(Grammar, Cause0, Cause) :-
    (   Cause0 = clash(Place, Side1, Side2, Context)
    ->  maplist(side_with_writer(Grammar), [Side1, Side2], [Own1, Own2]),
        Cause = clash(Place, Own1, Own2, Context)
    ;   Cause0 = other_entries(Word, Causes0)
    ->  with_writers(Grammar, Causes0, Causes),
        Cause = other_entries(Word, Causes)
    ;   Cause = Cause0
    ).

side_with_writer(Grammar, side(Type, Origin0), side(Type, Origin)) :-
    (   Origin0 = copied(Plain, Copy, Against)
    ->  bounded_findall(3_000_000, Each, once(writer(Grammar, Copy, Against, Each)), Found),
        ( Found = [Sources] -> Origin = through(Plain, Sources) ; Origin = Plain )
    ;   Origin = Origin0
    ).

writer(Grammar, copy(Whole, Twin), Against, [Source|Clauses]) :-
    % An entry that is a disjunct of a constraint is known by its own line.
    \+ ( Whole = entry(from(_, Location, _), _),
         Grammar:origin(leaf, 4, _, source(_, _, Location)) ),
    begin_derivation,
    with_daughters(Whole, Grammar, Twin, Roots, Value),
    clashes(Grammar, Value, Against),
    !,
    foldl(above(Grammar, Value), Roots, [], Outermost),
    reverse(Outermost, Nodes),
    member(Node, Nodes),
    node_type(Grammar, Node, Type),
    Grammar:defined(Supertype, _, _, Constraints),
    subsumes_type(Grammar, Supertype, Type),
    member(Constraint, Constraints),
    bounded_findall(200_000, Own, gives(Grammar, Constraint, Node, Value, Against, Own), [Clauses]),
    Grammar:origin(constraint, 2, Constraint, Source),
    \+ arg(1, Source, 'lexical type').

clashes(Grammar, Node, Against) :-
    node_type(Grammar, Node, Type),
    \+ meet(Grammar, Type, Against, _).

% Clauses has that of a relation, if the constraint has called one for the value.
gives(Grammar, Constraint, Node, Value, Against, Clauses) :-
    new_trial(Grammar, [traced(true)], Trial),
    strictly(Trial, Strict),
    once(replay_clause(Strict, constraint(Constraint, Node))),
    once(( has_given(Trial, Value, Type, Origin), \+ meet(Grammar, Type, Against, _) )),
    (   Origin = frames(Frames),
        writing_context(Grammar, Frames, [_, Clause])
    ->  Clauses = [Clause]
    ;   Clauses = []
    ).

% Roots are the structures that have Value: with the daughters that TDL deletes, or with the stem.
with_daughters(entry(Derivation, Entry), Grammar, Twin, Roots, Value) :-
    (   has_stems(Grammar)
    ->  Derivation = from(Name, _, Names),
        Grammar:stem(_, Shape-Strings, Name, _),
        Grammar:stem_entry(Shape, Strings, Stem),
        word_rule_numbers(Grammar, Names, Rules),
        foldl(inflected(Grammar), Rules, Stem, Root),
        shortest_path(Grammar, [Entry], [Twin], _, Path),
        path_value(Grammar, Path, Root, Value),
        Roots = [Root]
    ;   Value = Twin,
        (   Derivation = from(Stem, Location, [Name|Names]),
            Grammar:lex(Stem, Input, _, from(Stem, Location, [])),
            foldl(derived(Grammar), [Name|Names], Stem-Input, _-Entry)
        ->  Roots = [Entry, Input]
        ;   Roots = [Entry]
        )
    ).
with_daughters(clause(Head, Body), Grammar, Value, [Root], Value) :-
    new_trial(Grammar, [], Trial),
    strictly(Trial, Strict),
    (   Head = rule(_, First, Root, offered(Edges, none, []), offered([], _, _))
    ->  between(0, 4, Count),
        length(Others, Count),
        maplist(offer, Others, Edges),
        replay(Strict, Body),
        restore_daughters(Grammar, Root, [First|Others])
    ;   Head = word_rule(_, Daughter, Root, _, _)
    ->  replay(Strict, Body),
        restore_daughters(Grammar, Root, [Daughter])
    ;   ( Head = schema(_, _, Root, _, _, _) ; Head = solution(_, Root) )
    ->  replay(Strict, Body)
    ).

offer(Node, edge(_, _, Node, [], _)).

derived(Grammar, Name, Stem-Input, Form-Output) :-
    Grammar:origin(lexical_rule, 5, Rule, source(_, Name, _)),
    Grammar:lexical_rule(Rule, Stem, Input, Form, Output).

inflected(Grammar, Rule, Daughter, Mother) :-
    Grammar:word_rule(Rule, Daughter, Mother, none, _),
    restore_daughters(Grammar, Mother, [Daughter]).

restore_daughters(Grammar, Mother, Daughters) :-
    node_type(Grammar, Mother, Type),
    ( Grammar:obliged(Type) -> Grammar:constrain(Type, Mother) ; true ),
    part(Grammar, args, Mother, List),
    foldl(next_daughter(Grammar), Daughters, List, _).

next_daughter(Grammar, Daughter, List, Rest) :-
    part(Grammar, first, List, Daughter),
    part(Grammar, rest, List, Rest).

part(Grammar, Feature, Node, Value) :-
    Grammar:feature(Feature, Introducer, _),
    raise(Grammar, Introducer, Node),
    value(Grammar, Feature, Node, Value).

% Adds the nodes from which Target can be reached, each before those below it.
above(Grammar, Target, Node, Nodes0, Nodes) :-
    above(Grammar, Target, Node, _, Nodes0, Nodes).

above(Grammar, Target, Node, IsAbove, Nodes0, Nodes) :-
    (   \+ ( compound(Node), arg(1, Node, Identity), var(Identity) )
    ->  Nodes = Nodes0
    ;   arg(1, Node, Identity),
        get_attr(Identity, hpsgc_why_writers, Known)
    ->  ( Known == true -> IsAbove = true ; true ),
        Nodes = Nodes0
    ;   arg(1, Node, Identity),
        put_attr(Identity, hpsgc_why_writers, Own),
        ( same_node(Node, Target) -> Own = true ; true ),
        node_type(Grammar, Node, Type),
        appropriate(Grammar, Type, Pairs),
        foldl(value_above(Grammar, Target, Node, Own), Pairs, Nodes0, Below),
        (   Own == true
        ->  IsAbove = true,
            Nodes = [Node|Below]
        ;   Nodes = Below
        )
    ).

value_above(Grammar, Target, Node, IsAbove, Feature:_, Nodes0, Nodes) :-
    (   Grammar:value(Feature, Node, Value)
    ->  above(Grammar, Target, Value, IsAbove, Nodes0, Nodes)
    ;   Nodes = Nodes0
    ).

attr_unify_hook(_, _).
