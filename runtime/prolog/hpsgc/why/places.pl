:- module(hpsgc_why_places,
          [ same_node/2,
            shortest_path/5,
            first_visit/1,
            sign_name/4,
            sign_words/3,
            type_name/3
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [member/2, nth1/3, reverse/2]).
:- use_module(engine, [appropriate/3, is_internal/1, list_prefix/4, node_type/3, path_value/4]).

/** <module> What to call a node: by its path, its words or its type
*/

%!  same_node(?Node1, ?Node2) is semidet.
%
%   Unlike identical/2, this tells equal atoms apart, as they may have been written in two places.

same_node(Node1, Node2) :-
    compound(Node1),
    compound(Node2),
    (   same_term(Node1, Node2)
    ->  true
    ;   arg(1, Node1, Identity1),
        arg(1, Node2, Identity2),
        var(Identity1),
        Identity1 == Identity2
    ).

%!  shortest_path(+Grammar, +Roots, +Targets, -Root, -Path) is semidet.
%
%   Path leads from Root, one of Roots, to one of Targets. It has none of the compiler's features,
%   and goes through a list only if it must.

shortest_path(Grammar, Roots, Targets, Root, Path) :-
    foldl(start, Roots, Level, 1, _),
    findall(Number-Back,
            once(( member(Avoided, [[hd, tl], []]),
                   search(Level, walk(Grammar, Avoided), Targets, 40, Number, Back) )),
            [Number-Back]),
    nth1(Number, Roots, Root),
    reverse(Back, Path).

start(Node, way(Node, Number, []), Number, Next) :-
    Next is Number + 1.

search(Level, Walk, Targets, Depth, Number, Back) :-
    (   member(way(Node, Number, Back), Level),
        member(Target, Targets),
        same_node(Node, Target)
    ->  true
    ;   Level \== [],
        succ(Less, Depth),
        foldl(ways_on(Walk), Level, Next, []),
        search(Next, Walk, Targets, Less, Number, Back)
    ).

ways_on(Walk, way(Node, Number, Back), Ways0, Ways) :-
    arg(1, Walk, Grammar),
    (   compound(Node),
        first_visit(Node)
    ->  node_type(Grammar, Node, Type),
        appropriate(Grammar, Type, Pairs),
        foldl(way_on(Walk, way(Node, Number, Back)), Pairs, Ways0, Ways)
    ;   Ways0 = Ways
    ).

way_on(walk(Grammar, Avoided), way(Node, Number, Back), Feature:_, Ways0, Ways) :-
    (   \+ is_internal(Feature),
        \+ memberchk(Feature, Avoided),
        Grammar:value(Feature, Node, Value)
    ->  Ways0 = [way(Value, Number, [Feature|Back])|Ways]
    ;   Ways0 = Ways
    ).

%!  first_visit(+Node) is semidet.
%
%   Marks Node, until backtracking. One without an identity is always new.

first_visit(Node) :-
    arg(1, Node, Identity),
    (   var(Identity)
    ->  \+ get_attr(Identity, hpsgc_why_places, _),
        put_attr(Identity, hpsgc_why_places, seen)
    ;   true
    ).

attr_unify_hook(_, _).

%!  sign_name(+Grammar, +Log, +Node, -Name) is det.
%
%   Name is words(Words), where there are none for an empty category; path(Path) from the
%   description of a query; or else type(Type).

sign_name(Grammar, Log, Node, Name) :-
    (   member(sign(Sign, Known), Log),
        same_node(Sign, Node)
    ->  Name = Known
    ;   sign_words(Grammar, Node, Words)
    ->  Name = words(Words)
    ;   member(sign(Root, path([])), Log),
        shortest_path(Grammar, [Root], [Node], _, Path)
    ->  Name = path(Path)
    ;   type_name(Grammar, Node, Type),
        Name = type(Type)
    ).

%!  sign_words(+Grammar, +Sign, -Words) is semidet.

sign_words(Grammar, Sign, Words) :-
    Grammar:setting(phon_path, Path),
    path_value(Grammar, Path, Sign, Phon),
    list_prefix(Grammar, Phon, Nodes, closed),
    maplist(word(Grammar), Nodes, Words).

word(Grammar, Node, Word) :-
    (   nonvar(Node),
        Node = a_(Word)
    ->  atomic(Word)
    ;   node_type(Grammar, Node, Word),
        Word \== bot
    ).

%!  type_name(+Grammar, +Node, -Name) is det.

type_name(Grammar, Node, Name) :-
    (   nonvar(Node),
        Node = a_(Term)
    ->  copy_term_nat(Term, Shown),
        numbervars(Shown, 0, _, [singletons(true)]),
        format(atom(Name), "a_ ~W", [Shown, [quoted(true), numbervars(true), max_depth(8)]])
    ;   node_type(Grammar, Node, Name)
    ).
