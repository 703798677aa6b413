:- module(hpsgc_tabulation,
          [ tabled_answer/3
          ]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(hierarchy, [appropriate/3]).
:- use_module(node_lists, [list_node/3, list_prefix/4]).
:- use_module(nodes, [node_type/3, path_value/4, raise/3, value/4]).
:- use_module(proof_goals, [assume_proved/1]).

:- meta_predicate
    tabled_answer(+, 1, +).

/** <module> A table of the signs that each stretch of words can be

Both the goals and the answers in the table are sketches: the types of a sign and of its nearest
values, without its daughters and without sharing. A stretch of words has few sketches, however many
trees it has, so the table is filled in polynomial time. A sketch says less than its sign, so the
table may let through a goal that has no proof, but never stops one that has.

A sketch is Type-[Feature-Sketch, ...], or atom(Term).
*/

%!  tabled_answer(+Search, :Recognise, +Node) is nondet.
%
%   Node, a sign whose words are known, takes on the sketch of one of its possible proofs.
%   call(Recognise, Sign) gives all that a new sign might be.

tabled_answer(search(Grammar, _, _, _, _, Table), Recognise, Node) :-
    Grammar:setting(phon_path, Path),
    path_value(Grammar, Path, Node, Phon),
    list_prefix(Grammar, Phon, Words, closed),
    maplist(sketch(Grammar, [], 1), Words, WordSketches),
    sign_sketch(Grammar, Node, Sketch),
    Key = Sketch-WordSketches,
    (   trie_lookup(Table, Key, Known)
    ->  Answers = Known
    ;   % A goal that needs itself may assume anything.
        trie_insert(Table, Key, [Sketch]),
        find_answers(Grammar, Path, Recognise, Key, Answers),
        trie_update(Table, Key, Answers)
    ),
    member(Answer, Answers),
    impose_sketch(Answer, Grammar, Node).

find_answers(Grammar, Path, Recognise, Sketch-WordSketches, Answers) :-
    findall(Answer,
            ( impose_sketch(Sketch, Grammar, Sign),
              foldl(made_value(Grammar), Path, Sign, Phon),
              maplist(word(Grammar), WordSketches, Words),
              list_node(Grammar, Words, Phon),
              skip_cells(Words, Grammar, Phon),
              call(Recognise, Sign),
              sign_sketch(Grammar, Sign, Answer) ),
            All),
    sort(All, Different),
    (   length(Different, Count),
        Count > 64
    ->  Answers = [Sketch]
    ;   Answers = Different
    ).

word(Grammar, Sketch, Word) :-
    impose_sketch(Sketch, Grammar, Word).

% Checking the list of words would cost its length again at every split.
skip_cells([], _, _).
skip_cells([_|Words], Grammar, List) :-
    ignore(assume_proved(List)),
    value(Grammar, tl, List, Rest),
    skip_cells(Words, Grammar, Rest).

sign_sketch(Grammar, Node, Sketch) :-
    Grammar:tabled(_, Daughters),
    (   Grammar:setting(phon_path, [Phon])
    ->  Omitted = [Phon|Daughters]
    ;   Omitted = Daughters
    ),
    sketch(Grammar, Omitted, 5, Node, Sketch).

sketch(Grammar, Omitted, Depth, Node, Sketch) :-
    (   nonvar(Node),
        Node = a_(Term),
        ground(Term)
    ->  Sketch = atom(Term)
    ;   node_type(Grammar, Node, Type),
        Sketch = Type-Values,
        (   Depth > 1
        ->  Less is Depth - 1,
            appropriate(Grammar, Type, Pairs),
            foldl(value_sketch(Grammar, Omitted, Less, Node), Pairs, Values, [])
        ;   Values = []
        )
    ).

value_sketch(Grammar, Omitted, Depth, Node, Feature:Type, Values0, Values) :-
    (   \+ memberchk(Feature, Omitted),
        Grammar:value(Feature, Node, Value),
        nonvar(Value),
        sketch(Grammar, [], Depth, Value, Sketch),
        Sketch \== Type-[]
    ->  Values0 = [Feature-Sketch|Values]
    ;   Values0 = Values
    ).

impose_sketch(atom(Term), _, a_(Term)).
impose_sketch(Type-Values, Grammar, Node) :-
    raise(Grammar, Type, Node),
    maplist(impose_value(Grammar, Node), Values).

impose_value(Grammar, Node, Feature-Sketch) :-
    value(Grammar, Feature, Node, Value),
    impose_sketch(Sketch, Grammar, Value).

made_value(Grammar, Feature, Node, Value) :-
    Grammar:feature(Feature, Introducer, _),
    raise(Grammar, Introducer, Node),
    value(Grammar, Feature, Node, Value).
