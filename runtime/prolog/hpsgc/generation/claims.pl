:- module(hpsgc_claims,
          [ claim/5,
            claim_referent/3,
            claim_icons/4,
            claim_rest/3,
            may_be_icon/2,
            claim_all/3,
            relation_name/3,
            may_supply/3,
            fill/3,
            mark_of/2,
            variables_within/2
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../meaning/mrs', [constant_role/3, semantic_list/4, semantic_value/4]).
:- use_module('../meaning/properties', [variable_properties/4, variable_sort/3]).
:- use_module('../nodes/hierarchy', [meet/4, subsumes_type/3]).
:- use_module('../nodes/identity', [identical/2]).
:- use_module('../nodes/nodes', [add_type/3, node_type/3]).
:- use_module('../nodes/outline', [reachable_nodes/3]).
:- use_module('../nodes/solving', [solved_path/4, solved_value/4]).
:- use_module('../nodes/store', [wake/0]).
:- use_module(target, [plain_name/2]).

/** <module> Which parts of a meaning a sign supplies

A sign *claims* a relation or a handle constraint by unifying it with one of its own, which is then
marked. The node of a variable is marked with its name, so that two variables never become one.
*/

%!  relation_name(+Grammar, +Relation, -Name) is det.
%
%   Name is text(Atom), type(Type), or `unknown` if a rule has yet to fill it in.

relation_name(Grammar, Relation, Name) :-
    predicate_node(Grammar, Relation, Node),
    node_type(Grammar, Node, Type),
    (   solved_value(Grammar, '$text', Node, a_(Text)),
        atom(Text)
    ->  plain_name(Text, Plain),
        Name = text(Plain)
    ;   Grammar:feature('$text', String, _),
        meet(Grammar, String, Type, _)
    ->  Name = unknown
    ;   Name = type(Type)
    ).

predicate_node(Grammar, Relation, Node) :-
    (   Grammar:setting(world, open),
        solved_value(Grammar, pred, Relation, Value)
    ->  Node = Value
    ;   Node = Relation
    ).

%!  may_supply(+Target, +Exact, +Name) is semidet.
%
%   Exact has the predicates that some entry has just so. A more general one may yet be narrowed by
%   a constraint, but is only tried for the others.

may_supply(target(Grammar, Relations, _, _, _, _, _), Exact, Name) :-
    member(Wanted, Relations),
    has_name(Name, Grammar, Wanted),
    \+ ( Name = type(Own), arg(3, Wanted, [Type]), Own \== Type, memberchk(type(Type), Exact) ),
    !.

has_name(unknown, _, _).
has_name(text(Name), _, wanted(_, Name, _, _)).
has_name(type(Own), Grammar, wanted(_, _, [Type], _)) :-
    subsumes_type(Grammar, Own, Type).

%!  claim(+Target, +Stage, +Sign, +Set0, -Set) is nondet.
%
%   Set0 has grown by each relation and handle constraint of Sign that had not been claimed. While
%   Stage is `early`, those of which too little is known are left for later.

claim(Target, Stage, Sign, Set0, Set) :-
    arg(1, Target, Grammar),
    semantic_list(Grammar, rels, Sign, Relations),
    foldl(claim_relation(Target, Stage), Relations, Set0, Set1),
    semantic_list(Grammar, hcons, Sign, Links),
    foldl(claim_link(Target, Stage), Links, Set1, Set).

%!  claim_referent(+Target, +Word, -Set) is nondet.
%
%   A Word without relations that brings an individual of its own, as a pronoun may, stands for one
%   of the referents, or like an expletive for no variable of the meaning. Any other claims nothing.

claim_referent(target(Grammar, _, _, _, _, Referents, _), Word, Set) :-
    (   semantic_list(Grammar, rels, Word, []),
        semantic_value(Grammar, index, Word, Index),
        variable_sort(Grammar, Index, x),
        \+ is_selected(Grammar, Word, Index)
    ->  (   member(wanted(Set, Value), Referents),
            fill(Grammar, Index, Value)
        ;   Set = 0,
            mark(Index, expletive)
        )
    ;   Set = 0
    ).

%!  claim_icons(+Target, +Word, +Set0, -Set) is nondet.
%
%   A Word that has nothing to say but its ICONS, as a focus particle, stands for some of those in
%   the meaning. Any other claims nothing.

claim_icons(target(Grammar, _, _, Icons, _, _, _), Word, Set0, Set) :-
    (   semantic_list(Grammar, rels, Word, [])
    ->  semantic_list(Grammar, icons, Word, Own),
        foldl(claim_icon(Grammar, Icons), Own, Set0, Set)
    ;   Set = Set0
    ).

% The link is not marked, since two markers may share one.
claim_icon(Grammar, Icons, Link, Set0, Set) :-
    take(Icons, Wanted, Set0, Set),
    has_icon(Grammar, [Link], Wanted).

% Whether a list of the word, such as its complements or its gaps, has a part with that index.
is_selected(Grammar, Word, Index) :-
    reachable_nodes(Grammar, [Word], Nodes),
    member(Cell, Nodes),
    member(Feature, [hd, first, mod, spec]),
    solved_value(Grammar, Feature, Cell, Member),
    reachable_nodes(Grammar, [Member], Parts),
    member(Part, Parts),
    identical(Part, Index),
    !.

claim_relation(target(Grammar, Relations, _, _, _, _, _), Stage, Relation, Set0, Set) :-
    (   mark_of(Relation, _)
    ->  Set = Set0
    ;   relation_name(Grammar, Relation, Name),
        (   Name-Stage == unknown-early
        ->  Set = Set0
        ;   take(Relations, Wanted, Relation, Set0, Set),
            Wanted = wanted(_, _, Types, Roles),
            ( Name == unknown -> Types = [_] ; has_name(Name, Grammar, Wanted) ),
            (   Name = text(_)
            ->  true
            ;   predicate_node(Grammar, Relation, Node),
                Types = [Type],
                add_type(Grammar, Type, Node),
                wake
            ),
            maplist(fill_role(Grammar, Relation), Roles)
        )
    ).

% One that the meaning lacks is left too, since a list with an open end may hide it from the root.
claim_link(target(Grammar, _, Hcons, _, _, _, _), Stage, Link, Set0, Set) :-
    (   mark_of(Link, _)
    ->  Set = Set0
    ;   Stage == early,
        \+ ( solved_value(Grammar, harg, Link, Handle),
             mark_of(Handle, variable(Name)),
             memberchk(wanted(_, _, variable(_, Name, _, _), _), Hcons) )
    ->  Set = Set0
    ;   take(Hcons, wanted(_, _, One, Other), Link, Set0, Set),
        maplist(fill_role(Grammar, Link), [harg-One, larg-Other])
    ).

take(All, Wanted, Node, Set0, Set) :-
    take(All, Wanted, Set0, Set),
    arg(1, Wanted, Bit),
    mark(Node, Bit).

take(All, Wanted, Set0, Set) :-
    member(Wanted, All),
    arg(1, Wanted, Bit),
    Set0 /\ Bit =:= 0,
    Set is Set0 \/ Bit.

fill_role(Grammar, Node, Role-Value) :-
    (   Value = text(Text)
    ->  ( Role == carg, constant_role(Grammar, Node, Own) -> true ; Own = Role ),
        solved_value(Grammar, Own, Node, Constant),
        is_constant(Grammar, Text, Constant)
    ;   solved_value(Grammar, Role, Node, Inner),
        fill(Grammar, Inner, Value)
    ).

is_constant(Grammar, Text, Node) :-
    (   ( solved_value(Grammar, '$text', Node, a_(Own)) ; Node = a_(Own) )
    ->  ( var(Own) -> Own = Text ; format(atom(Text), "~w", [Own]) )
    ;   node_type(Grammar, Node, Text)
    ).

%!  fill(+Grammar, +Node, +Variable) is nondet.
%
%   Node is that variable of the meaning, and has its properties.

fill(Grammar, Node, variable(_, Name, _, Inner)) :-
    (   mark_of(Node, Known)
    ->  Known == variable(Name)
    ;   mark(Node, variable(Name)),
        maplist(fill_property(Grammar, Node), Inner),
        wake
    ).

fill_property(Grammar, Node, Property) :-
    (   Property = default(Path-Type)
    ->  ( solved_path(Grammar, Path, Node, Value) -> add_type(Grammar, Type, Value) ; true )
    ;   Property = Path-Type,
        foldl(made_value(Grammar), Path, Node, Value),
        add_type(Grammar, Type, Value)
    ).

% The node may be too general yet to have the feature.
made_value(Grammar, Feature, Node, Value) :-
    Grammar:feature(Feature, Introducer, _),
    add_type(Grammar, Introducer, Node),
    wake,
    solved_value(Grammar, Feature, Node, Value).

%!  variables_within(+Term, -Names) is det.

variables_within(Term, Names) :-
    term_attvars(Term, Variables),
    convlist(variable_mark, Variables, Names).

variable_mark(Variable, Name) :-
    get_attr(Variable, hpsgc_claims, variable(Name)).

%!  mark_of(+Node, -Mark) is semidet.

mark_of(Node, Mark) :-
    arg(1, Node, Identity),
    get_attr(Identity, hpsgc_claims, Mark).

mark(Node, Mark) :-
    arg(1, Node, Identity),
    ( var(Identity) -> put_attr(Identity, hpsgc_claims, Mark) ; true ).

attr_unify_hook(Mark, Other) :-
    (   get_attr(Other, hpsgc_claims, Known)
    ->  Known == Mark
    ;   put_attr(Other, hpsgc_claims, Mark)
    ).

attribute_goals(_) --> [].

%!  claim_rest(+Target, +Sign, +Set) is nondet.
%
%   Sign, which has claimed Set, has the top, the index and the ICONS, and claims all that is left.

claim_rest(Target, Sign, Set) :-
    Target = target(Grammar, _, _, Icons, Top-Index, _, All),
    maplist(fill_hook(Grammar, Sign), [ltop-Top, index-Index]),
    claim(Target, last, Sign, Set, Whole),
    Whole /\ All =:= All,
    semantic_list(Grammar, icons, Sign, Own),
    maplist(has_icon(Grammar, Own), Icons).

%!  may_be_icon(+Target, +Link) is semidet.

may_be_icon(target(Grammar, _, _, Icons, _, _, _), Link) :-
    \+ \+ ( member(Wanted, Icons), has_icon(Grammar, [Link], Wanted) ).

%!  claim_all(+Target, +Sign, +Set) is nondet.
%
%   Sign, which has claimed Set, has the whole meaning and nothing else.

claim_all(Target, Sign, Set) :-
    Target = target(Grammar, Wanted, _, _, _, _, _),
    claim_rest(Target, Sign, Set),
    semantic_list(Grammar, rels, Sign, Relations),
    maplist(mark_of, Relations, Bits),
    msort(Bits, Sorted),
    maplist(arg(1), Wanted, Sorted),
    foldl(has_properties(Grammar, Wanted), Relations, [], _).

fill_hook(Grammar, Sign, Feature-Value) :-
    (   Value \== none,
        semantic_value(Grammar, Feature, Sign, Node)
    ->  fill(Grammar, Node, Value)
    ;   true
    ).

% Some properties cannot be mapped inwards, and show only now.
has_properties(Grammar, Wanted, Relation, Seen0, Seen) :-
    mark_of(Relation, Bit),
    memberchk(wanted(Bit, _, _, Roles), Wanted),
    foldl(role_has_properties(Grammar, Relation), Roles, Seen0, Seen).

role_has_properties(Grammar, Relation, Role-Value, Seen0, Seen) :-
    (   Value = variable(Sort, Variable, [First|Others], _),
        \+ memberchk(Variable, Seen0)
    ->  Seen = [Variable|Seen0],
        solved_value(Grammar, Role, Relation, Node),
        variable_properties(Grammar, Node, Sort, Own),
        forall(( member(Name-Given, [First|Others]), member(Name-Shown, Own) ),
               are_compatible(Grammar, Given, Shown))
    ;   Seen = Seen0
    ).

are_compatible(Grammar, Value, Other) :-
    (   Value == Other
    ->  true
    ;   Grammar:type(Value, _, _, _),
        Grammar:type(Other, _, _, _),
        meet(Grammar, Value, Other, _)
    ).

has_icon(Grammar, Own, wanted(_, Type, One, Other)) :-
    member(Link, Own),
    Grammar:type(Type, _, _, _),
    add_type(Grammar, Type, Link),
    maplist(fill_end(Grammar, Link), [icons_left-One, icons_right-Other]).

fill_end(Grammar, Link, Setting-Value) :-
    Grammar:setting(Setting, Path),
    solved_path(Grammar, Path, Link, Node),
    fill(Grammar, Node, Value).
