:- module(hpsgc_analyses,
          [ reading/5,
            solution/4,
            sentence_description/4,
            tree_nodes/2
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, reverse/2]).
:- use_module(library(option), [option/3]).
:- use_module('../chart/chart', [chart_answer/7, spanning_edge/5]).
:- use_module('../constraints/cases', [conclude/2]).
:- use_module('../constraints/descriptions',
              [impose/3, prepare_description/3, without_functions/2]).
:- use_module('../nodes/nodes', [path_value/4]).
:- use_module('../nodes/outline', [structure_key/3]).
:- use_module('../nodes/store', [begin_derivation/0, live_constraints/1, set_mode/1]).
:- use_module('../program/contract', [obey_restrictions/2]).
:- use_module('../proofs/proof', [has_proof/3, prove/4]).
:- use_module('../system/limits', [limit/3]).
:- use_module(constituents, [constituent_tree/3]).

/** <module> Parses and proofs, from start to end

Both give answer(Grammar, Node, Tree, Constraints). Besides the limits, the options are

  - distinct(true): one answer for each structure
  - resolve(true): only readings that have a proof
  - trees(false): Tree is `none`, which is faster
  - weighted(true): the answers are only to be counted, and one may be several(Count)
*/

%!  reading(+Grammar, +Words, +Start, +Options, -Answer) is nondet.
%
%   Answer is a reading of Words that fits the description Start.

reading(Grammar, Words, Start, Options, Answer) :-
    limit(max_words, Options, Most),
    (   length(Words, Length),
        Length > Most
    ->  throw(hpsgc(limit(max_words, Most, none)))
    ;   Grammar:setting(has_rules, true)
    ->  prepare_description(Grammar, Start, Prepared),
        (   memberchk(weighted(true), Options),
            without_functions(Prepared, General),
            General \== Prepared
        ->  Own = [weighted(false)|Options]
        ;   Own = Options
        ),
        once_each(Own, Answer, parsed(Grammar, Words, Prepared))
    ;   sentence_description(Grammar, Words, Start, Description),
        solution(Grammar, Description, Options, Answer)
    ).

parsed(Grammar, Words, Start, Options0, Answer) :-
    (   memberchk(resolve(Resolves), Options0),
        \+ Grammar:setting(world, open)
    ->  true
    ;   Resolves = false
    ),
    (   Resolves == true
    ->  Options = [trees(true), weighted(false)|Options0]
    ;   Options = Options0
    ),
    begin_derivation,
    Finish = finish(Grammar, Start, Resolves, Options),
    (   Words == []
    ->  spanning_edge(Grammar, Words, Options, Node, Tree),
        call(Finish, Node, Tree),
        Weight = 1
    ;   Demand = demand(may_start(Grammar, Start), Finish),
        chart_answer(rules(Grammar), Words, Options, Demand, Node, Tree, Weight)
    ),
    (   Weight == 1
    ->  live_constraints(Constraints),
        Answer = answer(Grammar, Node, Tree, Constraints)
    ;   Answer = several(Weight)
    ).

may_start(Grammar, Start, Node) :-
    ( Grammar:setting(world, open) -> General = Start ; without_functions(Start, General) ),
    impose(Grammar, General, Node).

finish(Grammar, Start, Resolves, Options, Node, Tree) :-
    (   Start == type(bot)
    ->  true
    ;   Grammar:setting(world, open)
    ->  % A root only tests an edge, which is one reading however many of them it fits.
        \+ \+ impose(Grammar, Start, Node)
    ;   impose(Grammar, Start, Node)
    ),
    conclude(Grammar, Certainty),
    (   Resolves == true
    ->  tree_nodes(Tree, Nodes),
        has_proof(Grammar, Options, Nodes)
    ;   Certainty == unsure
    ->  option(on_warning(Warn), Options, print_message(warning)),
        call(Warn, hpsgc(unsure_restrictions))
    ;   true
    ).

%!  tree_nodes(+Tree, -Nodes) is det.

tree_nodes(Tree, Nodes) :-
    tree_nodes(Tree, Nodes, []).

tree_nodes(word(_, Node, _), [Node|Nodes], Nodes).
tree_nodes(empty(Node, _), [Node|Nodes], Nodes).
tree_nodes(phrase(_, Node, Trees), [Node|Nodes0], Nodes) :-
    foldl(tree_nodes, Trees, Nodes0, Nodes).

%!  sentence_description(+Grammar, +Words, +Start, -Description) is det.
%
%   Description is the query that a sentence stands for in a grammar without rules.

sentence_description(Grammar, Words, Start, (Start, Spelt)) :-
    (   Grammar:setting(phon_path, Path)
    ->  maplist(word_description(Grammar), Words, Phon),
        reverse(Path, Backwards),
        foldl(under_feature, Backwards, Phon, Spelt)
    ;   throw(hpsgc(no_words))
    ).

word_description(Grammar, Word, Description) :-
    (   Word \== a_,
        Grammar:type(Word, _, _, _),
        \+ sub_atom(Word, 0, _, _, $),
        \+ is_listed_atom(Grammar, Word)
    ->  Description = Word
    ;   Description = a_(Word)
    ).

is_listed_atom(Grammar, Word) :-
    Grammar:lex(Word, Entry, _, _),
    Grammar:setting(phon_path, Path),
    append(Path, [hd], First),
    path_value(Grammar, First, Entry, Spelt),
    Spelt == a_(Word).

under_feature(Feature, Value, Feature:Value).

%!  solution(+Grammar, +Description, +Options, -Answer) is nondet.
%
%   Answer fits Description and obeys the grammar.

solution(Grammar, Description, Options, Answer) :-
    prepare_description(Grammar, Description, Prepared),
    once_each(Options, Answer, proved(Grammar, Prepared)).

proved(Grammar, Prepared, Options, Answer) :-
    limit(max_answers, Options, Most),
    Counter = count(0),
    begin_derivation,
    set_mode(deferring),
    impose(Grammar, Prepared, Node),
    % Where there are trees, FCRs hold of their categories. What a query asks about is one too.
    obey_restrictions(Grammar, Node),
    prove(Grammar, Options, Node, Weight),
    arg(1, Counter, Before),
    (   Before < Most
    ->  Count is Before + 1,
        nb_setarg(1, Counter, Count)
    ;   throw(hpsgc(limit(max_answers, Most, none)))
    ),
    (   Weight == 1
    ->  live_constraints(Constraints),
        (   option(trees(true), Options, true)
        ->  constituent_tree(Grammar, Node, Tree)
        ;   Tree = none
        ),
        Answer = answer(Grammar, Node, Tree, Constraints)
    ;   Answer = several(Weight)
    ).

once_each(Options, Answer, Goal) :-
    (   memberchk(distinct(true), Options)
    ->  trie_new(Seen),
        call(Goal, [weighted(false)|Options], Answer),
        Answer = answer(Grammar, Node, _, _),
        structure_key(Grammar, Node, Key),
        trie_insert(Seen, Key)
    ;   call(Goal, Options, Answer)
    ).
