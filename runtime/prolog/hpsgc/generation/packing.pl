:- module(hpsgc_packing,
          [ new_packer/2,
            packed_content/3,
            close_lists/1,
            without_history/3,
            variant_key/2,
            rough_key/3,
            are_alike/2
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module('../chart/cut_lists', [unknown_list//3]).
:- use_module('../chart/restrictor', [restricted_edge/6, without_paths/4]).
:- use_module('../meaning/mrs', [fill_list/4, list_path/3, semantic_list/4, whole_list/4]).
:- use_module('../nodes/node_lists', [list_shape/3]).
:- use_module('../nodes/nodes', [narrowed_type/2, node_type/3, path_value/4]).
:- use_module('../nodes/store', [remembered/1]).
:- use_module('../system/variants', [are_variants/2]).
:- use_module(claims, [mark_of/2, may_be_icon/2]).

/** <module> What the generator keeps of a packed edge

It cuts what the parser's restrictor cuts, and the words, which here differ between the ways to
build an edge. It has to see what a rule adds to the relations, so it keeps those of the first way.
Once all are claimed, those of another way differ only in their order, and are not compared.

In TDL they are most of an edge. There a list that is all claimed is left out, with the constraint
claimed(Done, Sign, Icons), and counts as empty once a rule has applied. Of the ICONS, those stay
that the meaning may ask for.
*/

%!  new_packer(+Target, -Packer) is semidet.
%
%   Fails if the grammar cannot be packed.

new_packer(Target, packer(Grammar, Target, Cut, Lists)) :-
    arg(1, Target, Grammar),
    Grammar:restrictor(Restrictor),
    findall(Path, word_path(Grammar, Path), Cut),
    findall(Path, ( list_path(Grammar, _, Path), is_cut(Path, Restrictor) ), Lists).

% Whether a phrase has any words is kept, since that is how grammars tell a trace.
word_path(Grammar, Path) :-
    Grammar:setting(phon_path, Words),
    member(Feature, [hd, tl]),
    append(Words, [Feature], Path).

is_cut([], Restrictor) :-
    memberchk(Restrictor, [cut, collected]).
is_cut([Feature|Path], keep(Values)) :-
    memberchk(Feature-Inner, Values),
    is_cut(Path, Inner).

%!  packed_content(+Packer, +Whole, -Packed) is det.
%
%   Packed is packed(Content, Open), for Whole and the remembered constraints. Open has the lists of
%   relations if a part of them is still to be claimed.

packed_content(packer(Grammar, Target, Cut, Paths), Whole, packed(Content, Open)) :-
    convlist(with_list(Grammar, Whole), Paths, Pairs),
    pairs_keys_values(Pairs, Present, Lists),
    ( is_settled(Grammar, Whole) -> Open = [] ; Open = Lists ),
    (   Grammar:setting(world, open)
    ->  (   Open == []
        ->  useful_icons(Target, Whole, Icons),
            Content = content(Whole, [claimed(_, Whole, Icons)], [], [])
        ;   Content = content(Whole, [], Holes, Lists)
        ),
        Grammar:restrict(Whole),
        maplist(hole(Grammar, Whole), Present, Holes)
    ;   append(Cut, Present, All),
        without_paths(Grammar, All, Whole, Outer),
        restricted_edge(Grammar, is_never_exact, Outer, Sign, [_|Goals], _),
        phrase(cut_words(Grammar, Sign), Cuts),
        maplist(hole(Grammar, Sign), Present, Holes),
        Content = content(Sign, [cuts(_, Cuts)|Goals], Holes, Lists)
    ).

% An open end hides the ICONS that are appended after it.
useful_icons(Target, Sign, Links-End) :-
    Target = target(Grammar, _, _, Wanted, _, _, _),
    (   Wanted == []
    ->  Links-End = []-open
    ;   semantic_list(Grammar, icons, Sign, All),
        include(may_be_icon(Target), All, Links),
        ( whole_list(Grammar, icons, Sign, _) -> End = closed ; End = open )
    ).

%!  close_lists(+Grammar) is det.
%
%   Fills in the lists that the packed edges in use have left out.
%
%   @error hpsgc(relations_are_read) if a rule has asked for something in them.

close_lists(Grammar) :-
    remembered(Constraints),
    maplist(close_claimed(Grammar), Constraints).

close_claimed(Grammar, Constraint) :-
    (   Constraint = claimed(done, Sign, Icons)
    ->  (   maplist(fill_list(Grammar, Sign), [rels, hcons, icons], [[]-closed, []-closed, Icons])
        ->  true
        ;   throw(hpsgc(relations_are_read))
        )
    ;   true
    ).

% Each sentence is built again from whole structures, so nothing rests on what was cut.
is_never_exact(_, _, _) :-
    fail.

% The restrictor settles a goal that waits to append such a list.
cut_words(Grammar, Sign) -->
    (   { Grammar:setting(phon_path, Path),
          path_value(Grammar, Path, Sign, Words),
          list_shape(Grammar, Words, cell(_, Rest))
        }
    ->  { node_type(Grammar, Rest, Type) },
        unknown_list(Grammar, Type, Rest)
    ;   []
    ).

with_list(Grammar, Sign, Path, Path-List) :-
    path_value(Grammar, Path, Sign, List).

hole(Grammar, Sign, Path, Hole) :-
    foldl(raw_value(Grammar), Path, Sign, Hole).

raw_value(Grammar, Feature, Node, Value) :-
    Grammar:value(Feature, Node, Value).

is_settled(Grammar, Sign) :-
    forall(member(Part, [rels, hcons]),
           ( whole_list(Grammar, Part, Sign, Members), maplist(mark_of, Members, _) )).

%!  without_history(+Grammar, +Sign, -Likeness) is det.
%
%   Likeness has Sign with only the members of its whole lists of relations, and not the steps by
%   which a TDL grammar has appended them.

without_history(Grammar, Sign, Outer-Lists) :-
    convlist(whole_part(Grammar, Sign), [rels, hcons, icons], Pairs),
    pairs_keys_values(Pairs, Paths, Lists),
    without_paths(Grammar, Paths, Sign, Outer).

whole_part(Grammar, Sign, Part, Path-Members) :-
    once(list_path(Grammar, Part, Path)),
    whole_list(Grammar, Part, Sign, Members).

%!  variant_key(+Term, -Key) is det.
%
%   Variants have the same Key. A hash of Term would visit a shared part once for each path to
%   it, which is too slow for the signs of TDL.

variant_key(Term, Count-Hash) :-
    term_variables(Term, Variables),
    length(Variables, Count),
    attributes(Variables, 0, Attributes),
    term_hash(Attributes, Hash).

attributes([], _, []).
attributes([Variable|Variables], Place, Attributes0) :-
    (   attvar(Variable),
        ( narrowed_type(Variable, Known) ; get_attr(Variable, hpsgc_claims, Known) )
    ->  Attributes0 = [Place, Known|Attributes]
    ;   Attributes0 = Attributes
    ),
    Next is Place + 1,
    attributes(Variables, Next, Attributes).

%!  rough_key(+Grammar, +Packed, -Key) is det.
%
%   Edges that are alike have the same Key.

rough_key(Grammar, packed(content(Sign, Goals, _, _), _), Hash-Count) :-
    length(Goals, Count),
    (   Grammar:setting(world, open)
    ->  variant_key(Sign, Hash)
    ;   acyclic_term(Sign)
    ->  copy_term_nat(Sign, Bare),
        variant_hash(Bare, Hash)
    ;   Hash = cyclic
    ).

%!  are_alike(+Packed, +Other) is semidet.

are_alike(packed(content(Sign, Goals, _, _), Open), packed(content(Other, Its, _, _), Also)) :-
    are_variants(Goals-Sign-Open, Its-Other-Also).
