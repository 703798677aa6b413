:- module(hpsgc_explain_control,
          [ control_row/3,
            control_json/2
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(solution_sequences), [distinct/2]).
:- use_module('../answers/residue', [source_text/2]).
:- use_module('../chart/schemata', [schema_source/3]).
:- use_module(facts, [path_text/2]).

/** <module> What `explain` says of the control that the compiler has found
*/

%!  control_row(?Section, +Grammar, -Row) is nondet.
%
%   Row is Name-Items. Section is `control`, `quick_check`, backbone(Number) or `packing`.

control_row(control, Grammar, Feature-[Text]) :-
    Grammar:driver(Feature, Descent),
    atomic_list_concat(Descent, ', ', Along),
    format(string(Text), "drives recursion, which ends once it is complete along ~w", [Along]).
control_row(control, Grammar, List-[Text]) :-
    Grammar:backbone(_, Path, Order, _),
    path_text(Path, List),
    order_text(Order, How),
    format(string(Text), "is put together from the daughters, ~w", [How]).
control_row(control, Grammar, 'proved top-down'-[Text]) :-
    obstacle_text(Grammar, backbone, Text).
control_row(control, Grammar, Sign-["is tabled by its words"]) :-
    Grammar:tabled(Sign, _).
control_row(quick_check, Grammar, Label-Types) :-
    Grammar:quick_path(_, Path, Demands),
    ( Path == [] -> Label = 'the sign itself' ; path_text(Path, Label) ),
    findall(Type, member(Type-_, Demands), Types).
control_row(backbone(Number), Grammar, Label-Texts) :-
    distinct(Label-Texts,
             ( Grammar:constituents(Schema, Number, Type, Constituents, _),
               schema_source(Grammar, Schema, source(_, _, Location)),
               source_text(source(Type, '', Location), Label),
               maplist(constituent_text, Constituents, Texts) )).
control_row(backbone(Number), Grammar, Label-[Count]) :-
    member(Kind-Label, [ entry-'clauses that are entries',
                         empty-'clauses that are empty categories',
                         unknown-'clauses without daughters, whose words a goal gives' ]),
    aggregate_all(count, leaf_source(Grammar, Number, Kind, _), Count),
    Count > 0.
control_row(backbone(Number), Grammar, 'the empty categories'-[Text|Texts]) :-
    findall(Each,
            ( leaf_source(Grammar, Number, empty, source(_, Type, Location)),
              source_text(source(Type, '', Location), Each) ),
            [Text|Texts]).
control_row(packing, Grammar, Label-[Text|Texts]) :-
    member(Kind-Label, [cut-'left out', collected-'left out, as only collected',
                        type-'kept of the daughters']),
    findall(Each, ( restricted_path(Grammar, Kind, Path), path_text(Path, Each) ), [Text|Texts]).
control_row(packing, Grammar, 'not packed'-[Text]) :-
    obstacle_text(Grammar, packing, Text).

order_text(sequence, "one after the other").
order_text(shuffle, "whose members may interleave").
order_text(bag, "whose members may come in any order").
order_text(domains(Domains), Text) :-
    findall(Feature, member(Feature-_, Domains), Features),
    atomic_list_concat(Features, ', ', Names),
    format(string(Text), "through the domains ~w", [Names]).

constituent_text(word, "a word").
constituent_text(daughter(Path), Text) :-
    path_text(Path, Text).
constituent_text(daughters(Path), Text) :-
    path_text(Path, List),
    format(string(Text), "the members of ~w", [List]).

obstacle_text(Grammar, What, Text) :-
    Grammar:obstacle(What, Location, Reason),
    source_text(source(Reason, '', Location), Text).

leaf_source(Grammar, Number, Kind, Source) :-
    Grammar:first_word(Word, Number, Leaf),
    (   var(Word)
    ->  Kind = unknown
    ;   Word == []
    ->  Kind = empty
    ;   Kind = entry
    ),
    once(Grammar:origin(leaf, 4, Leaf, Source)).

% A feature of which something is kept is left out but for that.
restricted_path(Grammar, Kind, Path) :-
    Grammar:restrictor(Restrictor),
    restricted_part(Restrictor, Kind, Path).

restricted_part(cut, cut, []).
restricted_part(collected, collected, []).
restricted_part(keep(Values), Kind, [Feature|Path]) :-
    member(Feature-Inner, Values),
    (   ( Inner = type(_) ; Inner = only_in(_, _, _) )
    ->  ( Kind-Path = cut-[] ; Kind = type, kept_part(Inner, Path) )
    ;   restricted_part(Inner, Kind, Path)
    ).

kept_part(only_in(_, Inner, _), Path) :-
    !,
    kept_part(Inner, Path).
kept_part(Restrictor, Path) :-
    arg(1, Restrictor, Values),
    (   Values == []
    ->  Path = []
    ;   member(Feature-Inner, Values),
        Path = [Feature|Rest],
        kept_part(Inner, Rest)
    ).

%!  control_json(+Grammar, -Pairs) is det.

control_json(Grammar,
             [drivers-Drivers, tabled-Tabled, backbones-Backbones, packing-json(Packing)]) :-
    findall(json([feature-Feature, descent-Descent]), Grammar:driver(Feature, Descent), Drivers),
    findall(Json, tabled_json(Grammar, Json), Tabled),
    findall(Json, backbone_json(Grammar, Json), Backbones),
    findall(Kind-Paths,
            ( member(Kind-Own, [cut-cut, collected-collected, kept-type]),
              findall(Path, restricted_path(Grammar, Own, Path), Paths) ),
            Parts),
    ( obstacle_text(Grammar, packing, Text) -> Obstacle = Text ; Obstacle = @(null) ),
    append(Parts, [obstacle-Obstacle], Packing).

tabled_json(Grammar, json([type-Sign, daughters-Daughters])) :-
    Grammar:tabled(Sign, Daughters).
tabled_json(Grammar, json([type-Sign, daughters-Daughters])) :-
    Grammar:backbone(1, [Phon|_], _, _),
    Grammar:feature(Phon, Sign, _),
    findall(Feature,
            ( Grammar:constituents(_, 1, _, Constituents, _),
              member(Constituent, Constituents),
              Constituent =.. [_, [Feature|_]] ),
            Features),
    sort(Features, Daughters).

backbone_json(Grammar, json([path-Path, order-Name, domains-Domains, schemata-Schemata])) :-
    Grammar:backbone(Number, Path, Order, _),
    functor(Order, Name, _),
    findall(Feature, ( Order = domains(All), member(Feature-_, All) ), Domains),
    findall(json([type-Type, constituents-Parts]),
            ( Grammar:constituents(_, Number, Type, Constituents, _),
              maplist(constituent_json, Constituents, Parts) ),
            Schemata).

constituent_json(word, json([kind-word])).
constituent_json(daughter(Path), json([kind-daughter, path-Path])).
constituent_json(daughters(Path), json([kind-daughters, path-Path])).
