:- module(hpsgc_sketches,
          [ draw_sketches/1,
            fits_sketch/2
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../chart/closure', [closure/4]).
:- use_module('../chart/restrictor', [without_paths/4]).
:- use_module('../nodes/store', [begin_derivation/0, set_mode/1]).
:- use_module('../system/limits', [within_steps/3]).

/** <module> What the signs of a theory can look like at all

A proof from the top may go on asking for a head with ever more complements, though no word has so
many. Sketches put an end to that. A sketch is the outer part of a sign, without its daughters, its
words or any sharing. So there are finitely many, they can be found bottom-up, and every sign fits
one of them.
*/

depth(12).
most_steps(4_000_000).

%!  draw_sketches(+Search) is det.
%
%   Tries once for each grammar. If there are too many, every sign is let through.

draw_sketches(Search) :-
    arg(1, Search, Grammar),
    (   Grammar:backbone(1, Path, _, Others),
        \+ Grammar:known_sketches(_)
    ->  (   findall(All, sketches(backbone(Grammar, 1, Path, bag, Search), All), [Sketches])
        ->  forall(( member(Sketch, Sketches)
                   ; member(Other, Others), bare(Grammar, Other, Sketch)
                   ),
                   assertz(Grammar:known_sketch(Sketch))),
            assertz(Grammar:known_sketches(all))
        ;   assertz(Grammar:known_sketches(none))
        )
    ;   true
    ).

bare(Grammar, Type, Sketch) :-
    Grammar:skeleton(Type, Node),
    copy_term_nat(Node, Sketch).

sketches(Backbone, Sketches) :-
    arg(1, Backbone, Grammar),
    begin_derivation,
    ( Grammar:monotonic(true) -> set_mode(proving) ; set_mode(trying) ),
    findall(Path, left_out(Grammar, Path), Paths),
    trie_new(Seen),
    most_steps(Steps),
    catch(within_steps(Steps, closure(Backbone, any, new_sketch(Grammar, Paths, Seen), Signs),
                       solved),
          hpsgc(limit(max_chain, _, _)),
          fail),
    !,
    maplist(arg(1), Signs, Sketches).

left_out(Grammar, Path) :-
    Grammar:backbone(_, Path, _, _).
left_out(Grammar, [Feature]) :-
    Grammar:constituents(_, _, _, Constituents, _),
    member(Constituent, Constituents),
    Constituent =.. [_, [Feature|_]].
left_out(Grammar, [Feature]) :-
    Grammar:feature(Feature, _, Type),
    Grammar:concatenation(type(Type), _).

new_sketch(Grammar, Paths, Seen, Node, Sketch) :-
    without_paths(Grammar, Paths, Node, Rest),
    depth(Depth),
    outer_part(Depth, Rest, Sketch),
    trie_insert(Seen, Sketch).

outer_part(Depth, Term, Part) :-
    (   atomic(Term)
    ->  Part = Term
    ;   compound(Term),
        Depth > 0
    ->  Less is Depth - 1,
        compound_name_arguments(Term, Name, Arguments),
        maplist(outer_part(Less), Arguments, Parts),
        compound_name_arguments(Part, Name, Parts)
    ;   true
    ).

%!  fits_sketch(+Grammar, +Sign) is semidet.

fits_sketch(Grammar, Sign) :-
    (   Grammar:known_sketches(all)
    ->  \+ \+ Grammar:known_sketch(Sign)
    ;   true
    ).
