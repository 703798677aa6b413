:- module(hpsgc_mrs,
          [ has_semantics/1,
            sign_mrs/4,
            list_path/3,
            semantic_list/4,
            listed_members/4,
            whole_list/4,
            fill_list/4,
            semantic_value/4,
            constant_role/3
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../nodes/hierarchy', [appropriate/3, is_internal/1, subsumes_type/3]).
:- use_module('../nodes/node_lists', [list_prefix/4]).
:- use_module('../nodes/nodes', [add_type/3, node_type/3]).
:- use_module('../nodes/solving', [solved_path/4, solved_value/4]).
:- use_module('../nodes/store', [wake/0]).
:- use_module(properties, [variable_properties/4, variable_sort/3]).

/** <module> Reading an MRS off a sign

An MRS is the ground term mrs(Top, Index, Relations, Hcons, Icons), with these parts:

  - A value is variable(Sort, Number, Properties), text(Atom), type(Type) or `none`.
  - A relation is relation(Predicate, From-To, Roles), with Role-Value for each role.
  - Hcons and Icons are lists of link(Value, Name, Value). Icons is `none` if they are not enabled.
*/

%!  has_semantics(+Grammar) is semidet.

has_semantics(Grammar) :-
    ( Grammar:setting(semantics_path, _) ; declared_path(Grammar, rels, _) ),
    !.

% TRALE has facts for these.
declared_path(Grammar, Part, Path) :-
    memberchk(Part-Name, [ rels-liszt_path, hcons-hcons_path, index-ind_path, ltop-ltop_path,
                           top-gtop_path ]),
    Grammar:setting(prolog, Module),
    current_predicate(Module:Name/1),
    once(call(Module:Name, Path)).

%!  list_path(+Grammar, ?Part, -Path) is nondet.
%
%   Path leads from a sign to all that it has of that list, such as both ends of a difference list.

list_path(Grammar, Part, Path) :-
    member(Part, [rels, hcons, icons]),
    atom_concat(Part, '_path', Setting),
    (   Grammar:setting(Setting, [Feature|_])
    ->  Grammar:setting(semantics_path, Content),
        append(Content, [Feature], Path)
    ;   declared_path(Grammar, Part, Path)
    ).

%!  semantic_list(+Grammar, +Part, +Sign, -Members) is det.
%
%   Part is `rels`, `hcons` or `icons`. Members are those that are known so far.

semantic_list(Grammar, Part, Sign, Members) :-
    atom_concat(Part, '_path', Setting),
    (   Grammar:setting(Setting, _)
    ->  members(Grammar, Setting, Sign, Members)
    ;   declared_path(Grammar, Part, Path),
        solved_path(Grammar, Path, Sign, List)
    ->  list_prefix(Grammar, List, All, _),
        include(nonvar, All, Members)
    ;   Members = []
    ).

%!  semantic_value(+Grammar, +Part, +Sign, -Node) is semidet.
%
%   Part is `ltop` or `index`. A global top that a TRALE grammar declares stands for its `ltop`.

semantic_value(Grammar, Part, Sign, Node) :-
    (   Grammar:setting(semantics_path, _)
    ->  content(Grammar, Sign, [hook, Part], Node)
    ;   ( Part == ltop, declared_path(Grammar, top, Path) ; declared_path(Grammar, Part, Path) ),
        is_list(Path)
    ->  solved_path(Grammar, Path, Sign, Node)
    ).

%!  constant_role(+Grammar, +Relation, -Role) is semidet.
%
%   Role holds an atom. DELPH-IN's tools know such a role only as CARG.

constant_role(Grammar, Relation, Role) :-
    node_type(Grammar, Relation, Type),
    appropriate(Grammar, Type, Pairs),
    memberchk(Role:a_, Pairs).

%!  sign_mrs(+Grammar, +Sign, +Constituents, -Mrs) is det.
%
%   Constituents has Node-(From-To) for each sign of the derivation, daughters before their mother.
%   A relation gets the span of the first that has it.

sign_mrs(Grammar, Sign, Constituents, Mrs) :-
    findall(Found, once(read_mrs(Grammar, Sign, Constituents, Found)), [Mrs]).

read_mrs(Grammar, Sign, Constituents, mrs(Top, Index, Relations, Hcons, Icons)) :-
    Reader = reader(Grammar, 0),
    maplist(mark_span(Grammar), Constituents),
    (   Grammar:setting(invents_top, true)
    ->  Top = variable(h, 0, []),
        setarg(2, Reader, 1),
        hook_value(Reader, Sign, ltop, Label),
        ( Label == none -> Hcons = Own ; Hcons = [link(Top, qeq, Label)|Own] )
    ;   hook_value(Reader, Sign, ltop, Top),
        Hcons = Own
    ),
    hook_value(Reader, Sign, index, Index),
    semantic_list(Grammar, rels, Sign, Rels),
    maplist(relation(Reader), Rels, Relations),
    semantic_list(Grammar, hcons, Sign, Qeqs),
    maplist(link(Reader, [harg], [larg]), Qeqs, Own),
    (   Grammar:setting(icons_left, Left)
    ->  Grammar:setting(icons_right, Right),
        members(Grammar, icons_path, Sign, Links),
        maplist(link(Reader, Left, Right), Links, Icons)
    ;   Icons = none
    ).

content(Grammar, Sign, Path, Value) :-
    Grammar:setting(semantics_path, Content),
    append(Content, Path, Whole),
    solved_path(Grammar, Whole, Sign, Value).

hook_value(Reader, Sign, Feature, Value) :-
    arg(1, Reader, Grammar),
    (   semantic_value(Grammar, Feature, Sign, Node)
    ->  value(Reader, Node, Value)
    ;   Value = none
    ).

members(Grammar, Setting, Sign, Members) :-
    Grammar:setting(Setting, Path),
    (   content(Grammar, Sign, [], Content)
    ->  listed_members(Grammar, Path, Content, Members)
    ;   Members = []
    ).

%!  listed_members(+Grammar, +Path, +Node, -Members) is det.
%
%   Members are those of the TDL list at Path. A difference list ends at its LAST, though the list
%   may run on into that of a sister.

listed_members(Grammar, Path, Node, Members) :-
    listed_members(Grammar, Path, Node, Members, _).

listed_members(Grammar, Path, Node, Members, Rest-End) :-
    (   solved_path(Grammar, Path, Node, List)
    ->  (   last_cell(Grammar, Path, Node, Last),
            nonvar(Last)
        ->  arg(1, Last, End)
        ;   true
        ),
        cells(Grammar, List, End, Members, Rest)
    ;   Members = []
    ).

%!  whole_list(+Grammar, +Part, +Sign, -Members) is semidet.
%
%   As semantic_list/4, but fails if the list may yet get more members.

whole_list(Grammar, Part, Sign, Members) :-
    atom_concat(Part, '_path', Setting),
    (   Grammar:setting(Setting, Path),
        Path = [Feature|_],
        Grammar:feature(Feature, _, _)
    ->  content(Grammar, Sign, [], Content),
        listed_members(Grammar, Path, Content, Members, Rest-End),
        nonvar(Rest),
        (   arg(1, Rest, Identity),
            Identity == End
        ->  true
        ;   node_type(Grammar, Rest, Type),
            Grammar:setting(empty_list, Empty),
            subsumes_type(Grammar, Empty, Type)
        )
    ;   declared_path(Grammar, Part, Path)
    ->  solved_path(Grammar, Path, Sign, List),
        list_prefix(Grammar, List, Members, closed),
        maplist(nonvar, Members)
    ;   Members = []
    ).

%!  fill_list(+Grammar, +Sign, +Part, +Content) is semidet.
%
%   Content is Members-End. That list of a Sign in TDL begins with the Members, and has no others if
%   End is `closed`.

fill_list(Grammar, Sign, Part, Members-End) :-
    atom_concat(Part, '_path', Setting),
    (   Members-End \== []-open,
        Grammar:setting(Setting, Path),
        content(Grammar, Sign, [], Content),
        solved_path(Grammar, Path, Content, List)
    ->  foldl(add_cell(Grammar), Members, List, Rest),
        (   End == open
        ->  true
        ;   last_cell(Grammar, Path, Content, Last)
        ->  Rest = Last
        ;   Grammar:setting(empty_list, Type),
            add_type(Grammar, Type, Rest)
        ),
        once(wake)
    ;   true
    ).

add_cell(Grammar, Member, Cell, Rest) :-
    Grammar:feature(first, Type, _),
    add_type(Grammar, Type, Cell),
    solved_value(Grammar, first, Cell, Member),
    solved_value(Grammar, rest, Cell, Rest).

% Path leads to the LIST of a difference list.
last_cell(Grammar, Path, Node, Last) :-
    append(Front, [list], Path),
    append(Front, [last], Other),
    solved_path(Grammar, Other, Node, Last).

cells(Grammar, List, End, Members, Left) :-
    (   solved_value(Grammar, first, List, First),
        arg(1, List, Identity),
        Identity \== End,
        solved_value(Grammar, rest, List, Rest)
    ->  ( var(First) -> Members = Others ; Members = [First|Others] ),
        cells(Grammar, Rest, End, Others, Left)
    ;   Members-Left = []-List
    ).

mark_span(Grammar, Sign-Span) :-
    semantic_list(Grammar, rels, Sign, Relations),
    maplist(mark_first(Span), Relations).

mark_first(Span, Relation) :-
    arg(1, Relation, Identity),
    (   get_attr(Identity, hpsgc_mrs, _)
    ->  true
    ;   put_attr(Identity, hpsgc_mrs, span(Span))
    ).

attr_unify_hook(_, _).

relation(Reader, Node, relation(Predicate, Span, Roles)) :-
    arg(1, Reader, Grammar),
    arg(1, Node, Identity),
    ( get_attr(Identity, hpsgc_mrs, span(Span)) -> true ; Span = (-1)-(-1) ),
    node_type(Grammar, Node, Type),
    (   Grammar:setting(world, open),
        solved_value(Grammar, pred, Node, Name)
    ->  constant(Grammar, Name, Predicate)
    ;   Predicate = type(Type)
    ),
    appropriate(Grammar, Type, Pairs),
    ( Grammar:setting(deleted_roles, Deleted) -> true ; Deleted = [] ),
    findall(Rank-Role,
            ( member(Role:_, Pairs), \+ memberchk(Role, [pred|Deleted]), \+ is_internal(Role),
              role_rank(Role, Rank) ),
            Ranked),
    msort(Ranked, Sorted),
    maplist(role(Reader, Node), Sorted, Roles).

role_rank(Role, Rank) :-
    (   memberchk(Role-Known, [lbl-0, carg-1, rstr-3, body-4])
    ->  Rank = Known
    ;   Rank = 2
    ).

role(Reader, Node, _-Role, Name-Value) :-
    arg(1, Reader, Grammar),
    ( constant_role(Grammar, Node, Own), Own == Role -> Name = carg ; Name = Role ),
    value_at(Reader, Node, [Role], Value).

link(Reader, Left, Right, Node, link(One, Type, Other)) :-
    arg(1, Reader, Grammar),
    node_type(Grammar, Node, Type),
    value_at(Reader, Node, Left, One),
    value_at(Reader, Node, Right, Other).

value_at(Reader, Node, Path, Value) :-
    arg(1, Reader, Grammar),
    (   solved_path(Grammar, Path, Node, Inner)
    ->  value(Reader, Inner, Value)
    ;   Value = none
    ).

value(Reader, Node, Value) :-
    Reader = reader(Grammar, Number),
    node_type(Grammar, Node, Type),
    ( Grammar:setting(variable_type, General) -> true ; General = bot ),
    (   nonvar(Node),
        Node \= a_(_),
        arg(1, Node, Identity),
        var(Identity),
        Grammar:type(General, _, _, _),
        subsumes_type(Grammar, General, Type)
    ->  (   get_attr(Identity, hpsgc_mrs, Value)
        ->  true
        ;   variable_sort(Grammar, Node, Sort),
            variable_properties(Grammar, Node, Sort, Properties),
            Value = variable(Sort, Number, Properties),
            put_attr(Identity, hpsgc_mrs, Value),
            Next is Number + 1,
            setarg(2, Reader, Next)
        )
    ;   constant(Grammar, Node, Value)
    ).

constant(Grammar, Node, Constant) :-
    (   solved_value(Grammar, '$text', Node, a_(Text))
    ->  Constant = text(Text)
    ;   nonvar(Node),
        Node = a_(Term)
    ->  ( var(Term) -> Constant = none ; format(atom(Text), "~w", [Term]), Constant = text(Text) )
    ;   node_type(Grammar, Node, Type),
        ( Type == bot -> Constant = type('*top*') ; Constant = type(Type) )
    ).
