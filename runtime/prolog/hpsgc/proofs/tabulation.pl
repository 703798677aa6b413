:- module(hpsgc_tabulation,
          [ with_table/3,
            may_have_words/2
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module('../checks/proof_goals',
              [expand/3, has_words/2, is_sign_task/2, new_goals/3, verdict/3]).
:- use_module('../checks/proof_marks', [mark/2]).
:- use_module('../nodes/hierarchy', [appropriate/3]).
:- use_module('../nodes/node_lists', [list_node/3, list_prefix/4]).
:- use_module('../nodes/nodes', [node_type/3, path_value/4, raise/3, value/4]).
:- use_module('../nodes/store', [set_remembered/1]).
:- use_module(selection, [certain_move/4]).

/** <module> A table of the signs that each stretch of words can be

It serves the theories that have no backbone, which include all programs before format 3. Both the
goals and the answers in the table are sketches: the types of a sign and of its nearest values,
without its daughters and without sharing. A stretch of words has few sketches, however many trees
it has, so the table is filled in polynomial time. A sketch says less than its sign, so the table
may let through a goal that has no proof, but never stops one that has.

A sketch is Type-[Feature-Sketch, ...], or atom(Term).
*/

%!  with_table(+Grammar, +Options0, -Options) is det.
%
%   A search with Options has a new table, if the program asks for one.

with_table(Grammar, Options0, Options) :-
    (   Grammar:tabled(_, _)
    ->  trie_new(Table),
        Options = [table(Table)|Options0]
    ;   Options = Options0
    ).

%!  may_have_words(+Goals, +Search) is semidet.
%
%   If the first of Goals is a sign with known words, all such signs can be had together.

may_have_words([Goal|Goals], Search) :-
    (   arg(2, Search, Options),
        memberchk(table(Table), Options),
        is_spelt(Search, Goal)
    ->  include(is_spelt(Search), [Goal|Goals], Signs),
        \+ \+ maplist(look_up(Search, Table), Signs)
    ;   true
    ).

is_spelt(Search, goal(_, Task)) :-
    arg(1, Search, Grammar),
    is_sign_task(Grammar, Task),
    has_words(Grammar, Task).

% The sign takes on the sketch of one of its possible proofs.
look_up(Search, Table, goal(_, check(_, Node))) :-
    arg(1, Search, Grammar),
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
        find_answers(Grammar, Path, recognise(Search, Table), Key, Answers),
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

recognise(Search, Table, Sign) :-
    set_remembered([]),
    proceed(goal(0, check(bot, Sign)), [], [], Search, Table).

% Takes the steps that need no guess, and leaves the rest undone.
proceed(goal(Depth0, Task), Goals0, Stalled, Search, Table) :-
    (   Depth0 < 10_000
    ->  expand(Task, Search, Tasks),
        Depth is Depth0 + 1,
        new_goals(Depth, Tasks, New),
        reverse(Stalled, Earlier),
        append(Earlier, Goals0, Others),
        append(New, Others, Goals),
        settle(Goals, [], Search, Table)
    ;   true
    ).

settle([Goal|Goals], Stalled, Search, Table) :-
    verdict(Goal, Search, Verdict),
    (   Verdict == determined
    ->  proceed(Goal, Goals, Stalled, Search, Table)
    ;   Verdict == done
    ->  settle(Goals, Stalled, Search, Table)
    ;   settle(Goals, [Goal|Stalled], Search, Table)
    ).
settle([], Stalled, Search, Table) :-
    reverse(Stalled, Goals),
    (   certain_move(Goals, Search, expand(Goal, _), Others)
    ->  (   is_spelt(Search, Goal)
        ->  look_up(Search, Table, Goal),
            settle(Others, [], Search, Table)
        ;   proceed(Goal, Others, [], Search, Table)
        )
    ;   true
    ).

word(Grammar, Sketch, Word) :-
    impose_sketch(Sketch, Grammar, Word).

% Checking the list of words would cost its length again at every split.
skip_cells([], _, _).
skip_cells([_|Words], Grammar, List) :-
    ignore(mark(List, proved)),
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
