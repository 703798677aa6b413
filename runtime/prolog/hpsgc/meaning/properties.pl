:- module(hpsgc_properties,
          [ variable_sort/3,
            variable_properties/4,
            inner_values/5
          ]).
:- use_module(library(apply), [exclude/3, foldl/5, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module('../nodes/hierarchy', [appropriate/3, is_internal/1, subsumes_type/3]).
:- use_module('../nodes/nodes', [node_type/3]).
:- use_module('../nodes/solving', [solved_path/4, solved_value/4]).

/** <module> The sort and the properties of a semantic variable, through the grammar's VPM

A value is type(Type), text(Atom), or `none` if the path is missing or leads to more features.
*/

%!  variable_sort(+Grammar, +Node, -Sort) is det.
%
%   Where the VPM does not say, it is the lowest of the usual sorts that subsumes the type of Node.

variable_sort(Grammar, Node, Sort) :-
    node_type(Grammar, Node, Type),
    (   Grammar:property_map([], _, Lines),
        mapped(Lines, Grammar, none, [type(Type)], [Mapped])
    ->  Sort = Mapped
    ;   member(Usual-Sort, [ event-e, e-e, 'ref-ind'-x, x-x, handle-h, h-h, individual-i, i-i,
                             index-x ]),
        Grammar:type(Usual, _, _, _),
        subsumes_type(Grammar, Usual, Type)
    ->  true
    ;   Sort = u
    ).

%!  variable_properties(+Grammar, +Node, +Sort, -Properties) is det.
%
%   Properties has Name-Value. Without a VPM, each path to a value is a property.

variable_properties(Grammar, Node, Sort, Properties) :-
    (   Grammar:property_map(_, _, _)
    ->  findall(Name-Value, mapped_property(Grammar, Node, Sort, Name, Value), Properties)
    ;   findall(Name-Value, own_property(Grammar, Node, Name, Value), Properties)
    ).

%!  inner_values(+Grammar, +Sort, +Properties, -Values, -Shown) is det.
%
%   Values has Path-Type for what each node with these Properties must have, and default(Path-Type)
%   for what it gets if it has that path. Shown are the properties that it must show in turn: all
%   but those that a line has mapped inwards.

inner_values(Grammar, Sort, Properties, Values, Shown) :-
    findall(Names-Pairs, inner_pairs(Grammar, Sort, Properties, Names, Pairs), Found),
    findall(Value,
            ( member(Names-Pairs, Found),
              member(Path-Type, Pairs),
              is_type(Grammar, Type),
              forall(member(Feature, Path), Grammar:feature(Feature, _, _)),
              (   ( Names == [] ; member(Name, Names), memberchk(Name-_, Properties) )
              ->  Value = Path-Type
              ;   Value = default(Path-Type)
              ) ),
            Values),
    exclude(is_mapped_inward(Found), Properties, Shown).

is_mapped_inward(Found, Name-_) :-
    member(Names-_, Found),
    memberchk(Name, Names).

% An outward line is turned round only if no other gives the same properties for other values.
inner_pairs(Grammar, Sort, Properties, Inward, Pairs) :-
    (   Grammar:property_map(_, _, _)
    ->  Grammar:property_map([First|Others], Names, Lines),
        maplist(given(Properties), Names, Given),
        findall(Way-Types, ( member(Line, Lines), may_give(Line, Sort, Given, Way, Types) ), All),
        (   exclude(has_way(outward), All, [inward-Types|_])
        ->  Inward = Names
        ;   exclude(has_way(inward), All, [Way-Types|Alike]),
            forall(member(_-Same, Alike), Same == Types),
            ( Way \== outward, maplist(is_type(Grammar), Types) -> Inward = Names ; Inward = [] )
        ),
        pairs_keys_values(Pairs, [First|Others], Types)
    ;   member(Name-Type, Properties),
        downcase_atom(Name, Lower),
        atomic_list_concat(Path, '.', Lower),
        Inward-Pairs = []-[Path-Type]
    ).

has_way(Way, Way-_).

is_type(Grammar, Type) :-
    Grammar:type(Type, _, _, _).

given(Properties, Name, Value) :-
    ( memberchk(Name-Given, Properties) -> Value = type(Given) ; Value = none ).

% Only an inward line has a say on a property that is left open.
may_give(Line, Sort, Given, Way, Types) :-
    Line =.. [Way, _, Patterns, Outputs],
    ( Way == inward -> true ; \+ memberchk(none, Given) ),
    maplist(fits(equal, _, Sort), Outputs, Given),
    (   Patterns-Outputs == [*]-[*]
    ->  maplist(arg(1), Given, Types)
    ;   Types = Patterns
    ).

mapped_property(Grammar, Node, Sort, Name, Value) :-
    Grammar:property_map(Paths, Names, Lines),
    Paths \== [],
    maplist(value_at(Grammar, Node), Paths, Values),
    mapped(Lines, Grammar, Sort, Values, Results),
    pairs_keys_values(Pairs, Names, Results),
    member(Name-Value, Pairs),
    Value \== !.

own_property(Grammar, Node, Name, Value) :-
    features(Grammar, Node, Features),
    member(Feature, Features),
    upcase_atom(Feature, Step),
    solved_value(Grammar, Feature, Node, Inner),
    (   value_at(Grammar, Inner, [], Found),
        Found \== none
    ->  arg(1, Found, Value),
        Name = Step
    ;   own_property(Grammar, Inner, Rest, Value),
        atomic_list_concat([Step, Rest], '.', Name)
    ).

features(Grammar, Node, Features) :-
    node_type(Grammar, Node, Type),
    appropriate(Grammar, Type, Pairs),
    findall(Feature, ( member(Feature:_, Pairs), \+ is_internal(Feature) ), Features).

value_at(Grammar, Node, Path, Value) :-
    (   solved_path(Grammar, Path, Node, Inner),
        features(Grammar, Inner, [])
    ->  (   solved_value(Grammar, '$text', Inner, a_(Text))
        ->  Value = text(Text)
        ;   node_type(Grammar, Inner, Type),
            Value = type(Type)
        )
    ;   Value = none
    ).

mapped(Lines, Grammar, Sort, Values, Results) :-
    member(Line, Lines),
    Line =.. [Way, Test, Patterns, Outputs],
    Way \== inward,
    maplist(fits(Test, Grammar, Sort), Patterns, Values),
    !,
    foldl(result, Outputs, Results, Values, _).

fits(Test, Grammar, Sort, Pattern, Value) :-
    (   Pattern == (*)
    ->  Value \== none
    ;   Pattern == !
    ->  Value == none
    ;   sub_atom(Pattern, 0, 1, _, '[')
    ->  Value == none,
        sub_atom(Pattern, 1, _, 1, Sort)
    ;   Value = type(Type),
        ( Test == equal -> Type == Pattern ; subsumes_type(Grammar, Pattern, Type) )
    ).

% A star copies the value in the same place on the other side.
result(Output, Result, Values0, Values) :-
    ( Values0 = [Value|Values] -> true ; Value-Values = none-[] ),
    (   Output \== (*)
    ->  Result = Output
    ;   Value == none
    ->  Result = !
    ;   arg(1, Value, Result)
    ).
