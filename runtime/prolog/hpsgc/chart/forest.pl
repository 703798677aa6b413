:- module(hpsgc_forest,
          [ forest/3
          ]).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, put_assoc/4]).
:- use_module(library(error), [domain_error/2]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2]).
:- use_module('../checks/open_values', [is_bare/3]).
:- use_module('../checks/proof_goals', [is_endless_type/2]).
:- use_module('../checks/proof_marks', [unchecked_values/4]).
:- use_module('../nodes/nodes', [node_type/4]).
:- use_module('../nodes/store', [live_constraints/1, set_mode/1, set_remembered/1, wake/0]).
:- use_module('../system/limits', [within_steps/3]).
:- use_module('../system/variants', [variant_test/2]).
:- use_module(lean_edges, [is_lean/1, lean_mothers/4, lean_seeds/4, stands_for/4]).
:- use_module(parser, [admit/6, too_long_chain/2]).
:- use_module(restrictor, [restricted_edge/6, without_goals/2]).
:- use_module(steps, [close_column/3, seed/7, step/9]).

/** <module> The chart, with its edges packed

Edges over the same words that the restrictor cannot tell apart are one, and rules apply to it once.
It has a number in place of a tree, and the forest has the ways to build it. A way is
way(Origin, Daughters, End, IsExact). A daughter is a number or empty(Number). An edge without
daughters is kept whole, with the origin whole(Origin, Node, Constraints), unless it is one of
lean_edges.pl. What a rule or the lexicon gives is result(Node-Constraints, Way).

A forest is forest(Chart, Spanning, Ways). Spanning has the edges over all the words, and Ways an
argument for each edge.
*/

% Goals that wait for ever may hold on to the daughters, and so keep edges apart.
most_edges_with_goals(32).
% A relation may recurse without end on a value that was cut.
most_steps_for_edge(30_000_000).

%!  forest(+Parser, +Words, -Forest) is semidet.
%
%   Fails if a rule does not end, or cannot run, on what the edges keep.

forest(Parser, Words, forest(Chart, Spanning, Ways)) :-
    arg(2, Parser, Chart),
    catch(columns(Words, 0, Parser, Column, found(0, []), found(_, Pairs)), Exception,
          ( spoils_packing(Exception) -> fail ; throw(Exception) )),
    length(Words, Length),
    foldl(add_spanning(Length), Column, [], Spanning),
    reverse(Pairs, InOrder),
    keysort(InOrder, Sorted),
    group_pairs_by_key(Sorted, Groups),
    pairs_values(Groups, Lists),
    compound_name_arguments(Ways, ways, Lists).

spoils_packing(error(_, _)).
spoils_packing(hpsgc(open_daughters)).
spoils_packing(hpsgc(limit(max_chain, _, _))).

add_spanning(Length, Edge, Edges0, Edges) :-
    ( arg(2, Edge, Length) -> Edges = [Edge|Edges0] ; Edges = Edges0 ).

% Found is found(Count, Pairs), with Number-Way for each way so far.
columns([], _, _, [], Found, Found).
columns([Word|Words], Start, Parser, Column, Found0, Found) :-
    Next is Start + 1,
    columns(Words, Next, Parser, Later, Found0, Found1),
    arg(2, Parser, Chart),
    ( Words == [] -> true ; close_column(Chart, Next, Later) ),
    (   is_lean(Chart)
    ->  lean_seeds(Chart, Word, Start, Seeds)
    ;   packed(Chart, seeded(Chart, Word, Start), Seeds)
    ),
    empty_assoc(None),
    pack(Seeds, none, column(Parser, Start), None-[], _-Column, Found1, Found).

packed(Chart, Goal, Results) :-
    most_steps_for_edge(Steps),
    within_steps(Steps, findall(Result, result(Chart, Goal, Result), Results), solved).

result(Chart, Goal, result(Node-Constraints, way(Origin, Daughters, End, IsExact))) :-
    (   Chart = chart(Grammar, _, _, _, _)
    ->  set_mode(patient),
        IsSettled = leaves_parse_alone
    ;   Chart = sequence(theory(backbone(Grammar, _, _, _, Search), _, _, _)),
        IsSettled = leaves_proof_alone(Search)
    ),
    call(Goal, Origin, Whole, End, Backwards),
    wake,
    reverse(Backwards, Daughters),
    (   restricted_edge(Grammar, IsSettled, Whole, Node, Constraints, IsExact)
    ->  true
    ;   domain_error(restrictable_edge, Origin)
    ).

% An entry is looked up as it is without packing, and its copy is safe from the restrictor.
seeded(Chart, Word, Start, Origin, Node, End, Trees) :-
    ( Chart = chart(_, _, _, _, _) -> set_mode(parsing) ; true ),
    seed(Chart, Word, Start, Own, Node, End, Trees),
    (   Trees == []
    ->  live_constraints(Constraints),
        duplicate_term(whole(Own, Node, Constraints), Origin)
    ;   Origin = Own
    ).

grown(Chart, Start, edge(Daughter, Middle, Constraints, Number), rule(Rule), Mother, End, Trees) :-
    set_remembered(Constraints),
    step(Chart, Start, Daughter, Middle, Number, Rule, Mother, End, Trees).

% The state is ByEnd-Column. Chain is chain(End, Length) for the first daughter, with the number of
% rules above each other over its words.
pack([], _, _, State, State, Found, Found).
pack([Result|Results], Chain, Place, State0, State, Found0, Found) :-
    add(Result, Chain, Place, State0, State1, Found0, Found1),
    pack(Results, Chain, Place, State1, State, Found1, Found).

add(result(Node-Constraints, Way), Chain, Place, ByEnd-Column, State, found(Count, Pairs), Found) :-
    Way = way(Origin, Daughters, End, _),
    ( Constraints = [barred(_, Places)] -> Key = End-Places ; Key = End ),
    ( get_assoc(Key, ByEnd, Rivals) -> true ; Rivals = [] ),
    (   Rivals \== [],
        like_rival(Rivals, Node, Constraints, Daughters, Place, Rival)
    ->  arg(4, Rival, Number),
        State-Found = (ByEnd-Column)-found(Count, [Number-Way|Pairs])
    ;   Constraints = [_, _|_],
        most_edges_with_goals(Most),
        length(Rivals, Length),
        Length >= Most
    ->  without_goals(Node-Constraints, General),
        add(result(General, way(Origin, Daughters, End, false)), Chain, Place, ByEnd-Column, State,
            found(Count, Pairs), Found)
    ;   Number is Count + 1,
        Edge = edge(Node, End, Constraints, Number),
        put_assoc(Key, ByEnd, [Edge|Rivals], Wider),
        grow(Edge, Origin, Chain, Place, Wider-[Edge|Column], State,
             found(Number, [Number-Way|Pairs]), Found)
    ).

like_rival(Rivals, Node, Constraints, Daughters, column(Parser, _), Rival) :-
    (   Constraints = [barred(_, _)]
    ->  arg(1, Parser, Grammar),
        member(Rival, Rivals),
        stands_for(Grammar, Rival, Node, Daughters)
    ;   variant_test(Constraints-Node, IsVariant),
        member(Rival, Rivals),
        Rival = edge(Other, _, Its, _),
        call(IsVariant, Its-Other)
    ).

grow(Edge, Origin, Before, Place, State0, State, Found0, Found) :-
    Place = column(Parser, Start),
    Parser = parser(_, Chart, _, _, _, _, LongestChain, _),
    Edge = edge(Node, End, _, _),
    ( Origin = whole(Own, _, _) -> true ; Own = Origin ),
    (   Before = chain(End, Shorter)
    ->  Length is Shorter + 1
    ;   Length = 0
    ),
    (   Length > LongestChain,
        Own = rule(Rule)
    ->  too_long_chain(Parser, Rule)
    ;   admit(Parser, Start, End, Node, none, Own)
    ),
    (   is_lean(Chart)
    ->  lean_mothers(Chart, Start, Edge, Results)
    ;   packed(Chart, grown(Chart, Start, Edge), Results)
    ),
    pack(Results, chain(End, Length), Place, State0, State, Found0, Found).

% A parse lets most goals wait for ever. Only these have a say at its end.
leaves_parse_alone(_, Dropped, _) :-
    \+ ( member(Goal, Dropped),
         ( Goal = finally(_, _) ; Goal = waiting(_, restriction, _, _, _, _) ) ).

% A proof has to check what is lost, unless that is a value which stays open.
leaves_proof_alone(Search, Whole-Node, [], Cuts) :-
    arg(1, Search, Grammar),
    \+ \+ ( unchecked_values(Grammar, Whole, Checks, []),
            term_variables(Node-Cuts, Known),
            maplist(is_harmless(Search, Known), Checks) ).

is_harmless(Search, Known, check(Implied, Value)) :-
    arg(1, Search, Grammar),
    (   is_bare(Grammar, Implied-Value, Type),
        is_endless_type(Search, Type)
    ->  true
    ;   node_type(Grammar, Value, _, Open),
        ( var(Value) -> Identity = Value ; arg(1, Value, Identity) ),
        member(Variable, Known),
        ( Variable == Identity ; Variable == Open )
    ->  true
    ).
