:- module(hpsgc_outline,
          [ outlines/4,
            informative_values/2,
            structure_key/3,
            reachable_nodes/3
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [map_list_to_pairs/3, pairs_values/2]).
:- use_module('../../precedence', [set_members/3]).
:- use_module(hierarchy, [appropriate/3, is_internal/1]).
:- use_module(identity, [identical/2]).
:- use_module(nodes, [narrowed_type/2, node_type/3]).

/** <module> Feature structures, free of their encoding

An outline spells a node out where it is first reached, and refers to it after that:

  - node(Tag, Type, Values), where a value is value(Feature, Restriction, Outline)
  - set(Tag, Outlines, Openness)
  - atom(Tag, Term), with its variables numbered
  - again(Tag)

Tag is tag(IsShared, Id). IsShared is bound to `shared` if the node is reached twice. Id is left
unbound for the caller.
*/

%!  outlines(+Grammar, +Hidden, +Nodes, -Outlines) is det.
%
%   Leaves out the Hidden features and the compiler's own, unless Hidden is `nothing`. The nodes are
%   marked, and must not be used again until backtracking has undone that.

outlines(Grammar, Hidden, Nodes, Outlines) :-
    foldl(outline(walk(Grammar, Hidden, []), bot), Nodes, Marked, Terms0, []),
    copy_term_nat(Marked-Terms0, Outlines-Terms),
    numbervars(Terms, 0, _, [singletons(true)]).

outline(Walk, Implied, Node, Outline, Terms0, Terms) :-
    arg(1, Walk, Grammar),
    (   var(Node),
        ( is_internal(Implied) ; Grammar:extensional(Implied) )
    ->  Grammar:skeleton(Implied, Node)
    ;   true
    ),
    (   nonvar(Node),
        Node = a_(Term)
    ->  Outline = atom(tag(_, _), Term),
        Terms0 = [Term|Terms]
    ;   visit(Walk, Node, Tag, IsNew),
        (   IsNew == false
        ->  Tag = tag(shared, _),
            Outline = again(Tag),
            Terms0 = Terms
        ;   var(Node),
            \+ narrowed_type(Node, _)
        ->  Outline = node(Tag, Implied, []),
            Terms0 = Terms
        ;   node_type(Grammar, Node, Type),
            contents(Type, Walk, Node, Tag, Outline, Terms0, Terms)
        )
    ).

contents('$set', Walk, Set, Tag, set(Tag, Outlines, Openness), Terms0, Terms) :-
    !,
    set_members(Set, Members, Openness),
    foldl(outline(Walk, bot), Members, Outlines, Terms0, Terms).
% A string of TDL.
contents('"..."', Walk, Node, Tag, atom(Tag, String), Terms, Terms) :-
    !,
    arg(1, Walk, Grammar),
    Grammar:value('$text', Node, a_(Text)),
    atom_string(Text, String).
contents(Type, Walk, Node, Tag, node(Tag, Type, Values), Terms0, Terms) :-
    arg(1, Walk, Grammar),
    appropriate(Grammar, Type, Pairs),
    values(Pairs, Walk, Node, Values, Terms0, Terms).

values([], _, _, [], Terms, Terms).
values([Feature:Restriction|Pairs], Walk, Node, Values0, Terms0, Terms) :-
    Walk = walk(Grammar, Hidden, _),
    (   Hidden \== nothing,
        ( memberchk(Feature, Hidden) ; is_internal(Feature) )
    ->  Values0 = Values,
        Terms0 = Terms1
    ;   Grammar:value(Feature, Node, Value),
        outline(Walk, Restriction, Value, Outline, Terms0, Terms1),
        Values0 = [value(Feature, Restriction, Outline)|Values]
    ),
    values(Pairs, Walk, Node, Values, Terms1, Terms).

% An extensional node has no variable to mark. Without values, it needs no tag either.
visit(Walk, Node, Tag, IsNew) :-
    (   var(Node)
    ->  Identity = Node
    ;   arg(1, Node, Identity)
    ),
    (   var(Identity)
    ->  (   get_attr(Identity, hpsgc_outline, Tag)
        ->  IsNew = false
        ;   Tag = tag(_, _),
            put_attr(Identity, hpsgc_outline, Tag),
            IsNew = true
        )
    ;   compound(Identity),
        arg(3, Walk, Seen),
        member(Other-Tag, Seen),
        identical(Node, Other)
    ->  IsNew = false
    ;   Tag = tag(_, _),
        IsNew = true,
        (   compound(Identity)
        ->  arg(3, Walk, Seen),
            setarg(3, Walk, [Node-Tag|Seen])
        ;   true
        )
    ).

attr_unify_hook(_, _).

%!  informative_values(+Values, -Informative) is det.
%
%   Informative has the values that say more than the signature does. So what is left does not
%   depend on how far a structure happens to be expanded.

informative_values(Values, Informative) :-
    include(is_informative, Values, Informative).

is_informative(value(_, Restriction, Outline)) :-
    \+ says_nothing(Outline, Restriction).

says_nothing(node(tag(IsShared, _), Type, Values), Type) :-
    var(IsShared),
    \+ ( member(Value, Values), is_informative(Value) ).
says_nothing(atom(_, Term), a_) :-
    Term == '$VAR'('_').
says_nothing(set(tag(IsShared, _), [], open), '$set') :-
    var(IsShared).

%!  structure_key(+Grammar, +Node, -Key) is det.
%
%   Nodes have the same Key, an atom, if they are the same structure.

structure_key(Grammar, Node, Key) :-
    findall(Hash,
            ( outlines(Grammar, [], [Node], [Outline]),
              shape(Outline, Shape),
              variant_sha1(Shape, Hash) ),
            [Key]).

shape(again(tag(_, Id)), Id).
shape(atom(_, Term), a_(Term)).
shape(node(tag(_, Id), Type, Values), node(Id, Type, Shapes)) :-
    informative_values(Values, Informative),
    maplist(value_shape, Informative, Shapes).
shape(set(tag(_, Id), Outlines, Openness), set(Id, Sorted, Openness)) :-
    maplist(shape, Outlines, Shapes),
    map_list_to_pairs(variant_sha1, Shapes, Pairs),
    keysort(Pairs, SortedPairs),
    pairs_values(SortedPairs, Sorted).

value_shape(value(Feature, _, Outline), Feature-Shape) :-
    shape(Outline, Shape).

%!  reachable_nodes(+Grammar, +Roots, -Nodes) is det.
%
%   Nodes has each built node that a path leads to, once. The members of a set count as its values.

reachable_nodes(Grammar, Roots, Nodes) :-
    foldl(reach(walk(Grammar, nothing, [])), Roots, Nodes, []),
    maplist(unmark, Nodes).

reach(Walk, Node, Nodes0, Nodes) :-
    (   nonvar(Node),
        Node \= a_(_),
        visit(Walk, Node, _, IsNew),
        IsNew == true
    ->  arg(1, Walk, Grammar),
        node_type(Grammar, Node, Type),
        (   Type == '$set'
        ->  set_members(Node, Values, _)
        ;   appropriate(Grammar, Type, Pairs),
            maplist(raw_value(Grammar, Node), Pairs, Values)
        ),
        Nodes0 = [Node|Nodes1],
        foldl(reach(Walk), Values, Nodes1, Nodes)
    ;   Nodes0 = Nodes
    ).

raw_value(Grammar, Node, Feature:_, Value) :-
    Grammar:value(Feature, Node, Value).

unmark(Node) :-
    arg(1, Node, Identity),
    del_attr(Identity, hpsgc_outline).
