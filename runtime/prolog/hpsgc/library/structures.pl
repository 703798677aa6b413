:- module(hpsgc_structures,
          [ answer_structure/2,
            fs_path/3,
            fs_type/2,
            fs_features/2,
            fs_atom/2,
            fs_list/2,
            fs_set/2,
            fs_identical/2,
            fs_print/1,
            tree_label/2,
            tree_daughters/2,
            tree_words/2
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(error), [must_be/2, type_error/2]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module('../../precedence', [set_members/3]).
:- use_module('../answers/analyses', [tree_nodes/2]).
:- use_module('../answers/view', [reading_view/2]).
:- use_module('../chart/steps', [rule_source/3]).
:- use_module('../constraints/descriptions', [prepare_description/3]).
:- use_module('../nodes/hierarchy', [appropriate/3, is_internal/1]).
:- use_module('../nodes/identity', [identical/2]).
:- use_module('../nodes/node_lists', [list_prefix/4]).
:- use_module('../nodes/nodes', [node_type/3, raise/3, value/4]).
:- use_module('../nodes/store', [begin_derivation/0]).
:- use_module('../show/show', [show_reading/1]).

/** <module> The feature structures that library(hpsgc) hands out

The engine's nodes are cyclic terms with attributed variables. assert/1 would damage them, =/2
would change them, and a toplevel would spill them. So a structure is the ground term

    hpsgc_structure(Grammar, Serial, Packed, Steps)

Packed is a whole answer, serialized, and Serial tells it from equal ones. Steps lead from its root
to the node: daughter(N), feature(Name), element(N) of a list, and member(N) of a set. Each
predicate here unpacks a copy, which takes time in the size of the answer.
*/

%!  answer_structure(+Answer, -Structure) is det.

answer_structure(answer(Grammar, Node, Tree, Constraints), Structure) :-
    fast_term_serialized(place(Node, Tree)-Constraints, Packed),
    flag(hpsgc_answers, Serial, Serial + 1),
    Structure = hpsgc_structure(Grammar, Serial, Packed, []).

%!  is_structure(@Term) is semidet.

is_structure(Term) :-
    subsumes_term(hpsgc_structure(_, _, _, _), Term),
    ground(Term).

% unpack(+Structure, -Grammar, -Root, -Place, -Constraints), where a place is place(Node, Tree).
unpack(Structure, Grammar, Root, Place, Constraints) :-
    must_be_structure(Structure),
    Structure = hpsgc_structure(Grammar, _, Packed, Steps),
    fast_term_serialized(Root-Constraints, Packed),
    foldl(take_step(Grammar), Steps, Root, Place).

unpack(Structure, Grammar, Place) :-
    unpack(Structure, Grammar, _, Place, _).

must_be_structure(Term) :-
    must_be(nonvar, Term),
    (   is_structure(Term)
    ->  true
    ;   type_error(feature_structure, Term)
    ).

take_step(Grammar, Step, place(Node, Tree), Place) :-
    step(Step, Grammar, Node, Tree, Place).

step(daughter(Number), _, _, phrase(_, _, Trees), place(Node, Tree)) :-
    nth1(Number, Trees, Tree),
    tree_nodes(Tree, [Node|_]),
    !.
step(feature(Feature), Grammar, Node, _, place(Value, none)) :-
    node_type(Grammar, Node, Type),
    appropriate(Grammar, Type, Pairs),
    memberchk(Feature:Restriction, Pairs),
    value(Grammar, Feature, Node, Value),
    % A subtype may restrict a value that nothing has touched.
    raise(Grammar, Restriction, Value),
    !.
step(element(Number), Grammar, List, _, place(Element, none)) :-
    list_prefix(Grammar, List, Elements, _),
    nth1(Number, Elements, Element).
step(member(Number), _, Set, _, place(Member, none)) :-
    set_members(Set, Members, _),
    nth1(Number, Members, Member).

further(hpsgc_structure(Grammar, Serial, Packed, Steps0), More, Structure) :-
    append(Steps0, More, Steps),
    Structure = hpsgc_structure(Grammar, Serial, Packed, Steps).

% Parts has a structure for each of Items, reached by the step Kind(Number).
parts(Structure, Kind, Items, Parts) :-
    foldl(part(Structure, Kind), Items, Parts, 1, _).

part(Structure, Kind, _, Part, Number, Next) :-
    Step =.. [Kind, Number],
    further(Structure, [Step], Part),
    Next is Number + 1.

%!  fs_path(+Structure, +Path, -Value) is semidet.
%
%   Path is `head:case` or `[head, case]`. Fails if a node on the way is not known to have the next
%   feature.
%
%   @error hpsgc(unknown(feature, Name, NearNames))

fs_path(Structure, Path, Value) :-
    must_be_structure(Structure),
    arg(1, Structure, Grammar),
    must_be(ground, Path),
    path_features(Path, Features),
    maplist(feature_step(Grammar), Features, Steps),
    further(Structure, Steps, Found),
    \+ \+ unpack(Found, _, _),
    Value = Found.

path_features(Path, Features) :-
    (   is_list(Path)
    ->  Features = Path
    ;   Path = Feature:Rest
    ->  Features = [Feature|Others],
        path_features(Rest, Others)
    ;   Features = [Path]
    ).

feature_step(Grammar, Feature, feature(Feature)) :-
    prepare_description(Grammar, Feature:_, _).

%!  fs_type(+Structure, -Type) is det.
%
%   The type of an `a_` atom is `a_`, and that of a set is `set`.

fs_type(Structure, Type) :-
    unpack(Structure, Grammar, place(Node, _)),
    node_type(Grammar, Node, Found),
    (   Found == '$set'
    ->  Type = set
    ;   Type = Found
    ).

%!  fs_features(+Structure, -Features) is det.
%
%   Features are those that are appropriate to its type, the hidden ones too.

fs_features(Structure, Features) :-
    unpack(Structure, Grammar, place(Node, _)),
    node_type(Grammar, Node, Type),
    appropriate(Grammar, Type, Pairs),
    findall(Feature, ( member(Feature:_, Pairs), \+ is_internal(Feature) ), Features).

%!  fs_atom(+Structure, -Term) is semidet.
%
%   Structure is the atom `a_ Term`.

fs_atom(Structure, Term) :-
    unpack(Structure, _, place(Node, _)),
    nonvar(Node),
    Node = a_(Found),
    copy_term_nat(Found, Term).

%!  fs_list(+Structure, -Elements) is semidet.
%
%   Structure is a list whose end is known.

fs_list(Structure, Elements) :-
    unpack(Structure, Grammar, place(Node, _)),
    list_prefix(Grammar, Node, Nodes, End),
    End == closed,
    parts(Structure, element, Nodes, Elements).

%!  fs_set(+Structure, -Members) is semidet.
%
%   Structure is a set, and Members are those that it is known to have.

fs_set(Structure, Members) :-
    unpack(Structure, Grammar, place(Node, _)),
    node_type(Grammar, Node, '$set'),
    set_members(Node, Nodes, _),
    parts(Structure, member, Nodes, Members).

%!  fs_identical(+Structure1, +Structure2) is semidet.
%
%   The two are one node of one answer.

fs_identical(Structure1, Structure2) :-
    must_be_structure(Structure2),
    unpack(Structure1, Grammar, Root, place(Node1, _), _),
    arg(2, Structure1, Serial),
    Structure2 = hpsgc_structure(Grammar, Serial, _, Steps),
    foldl(take_step(Grammar), Steps, Root, place(Node2, _)),
    identical(Node1, Node2).

%!  fs_print(+Structure) is det.
%
%   Writes its tree, if it has one, and its matrix. A whole answer also tells what still waits.

fs_print(Structure) :-
    \+ \+ ( begin_derivation,
            unpack(Structure, Grammar, _, place(Node, Tree), All),
            ( arg(4, Structure, []) -> Constraints = All ; Constraints = [] ),
            reading_view(answer(Grammar, Node, Tree, Constraints), Reading),
            show_reading(Reading) ).

%!  tree_label(+Structure, -Label) is semidet.
%
%   Label is word(Word), `empty` or phrase(Rule). In a grammar without rules, the type of the phrase
%   stands for the rule. Like the two below, it fails unless Structure is a node of a tree.

tree_label(Structure, Label) :-
    unpack(Structure, Grammar, place(_, Tree)),
    label(Tree, Grammar, Label).

label(word(Word, _, _), _, word(Word)).
label(empty(_, _), _, empty).
label(phrase(Rule, _, _), Grammar, phrase(Name)) :-
    (   integer(Rule)
    ->  rule_source(Grammar, Rule, source(_, Name, _))
    ;   Name = Rule
    ).

%!  tree_daughters(+Structure, -Daughters) is semidet.

tree_daughters(Structure, Daughters) :-
    unpack(Structure, _, place(_, Tree)),
    (   Tree = phrase(_, _, Trees)
    ->  parts(Structure, daughter, Trees, Daughters)
    ;   Tree \== none,
        Daughters = []
    ).

%!  tree_words(+Structure, -Words) is semidet.

tree_words(Structure, Words) :-
    unpack(Structure, _, place(_, Tree)),
    words(Tree, Words, []).

words(word(Word, _, _), [Word|Words], Words).
words(empty(_, _), Words, Words).
words(phrase(_, _, Trees), Words0, Words) :-
    foldl(words, Trees, Words0, Words).

:- multifile user:portray/1.

user:portray(Term) :-
    is_structure(Term),
    with_output_to(string(Text), fs_print(Term)),
    split_string(Text, "", "\n", [Trimmed]),
    (   sub_string(Trimmed, _, _, _, "\n")
    ->  format("~n~w", [Trimmed])
    ;   write(Trimmed)
    ).
