:- module(hpsgc_view,
          [ reading_view/2,
            sentence_view/3,
            nodes_view/6
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [append/2, append/3]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module('../chart/steps', [rule_source/3]).
:- use_module('../meaning/derivations', [answer_meaning/3, node_label/3]).
:- use_module('../meaning/mrs', [has_semantics/1]).
:- use_module('../nodes/outline', [informative_values/2, outlines/4]).
:- use_module(hiding, [hidden_features/2, without_hidden_types/3]).
:- use_module(residue, [instantiations/4, residue/4]).

/** <module> Answers as the plain data that the output formats take

See show/show.pl for that data. An answer is answer(Grammar, Node, Tree, Constraints), where Tree is
one of the parser's or `none`.
*/

%!  reading_view(+Answer, -Reading) is det.

reading_view(answer(Grammar, Root, Tree, Constraints), Reading) :-
    findall(Found, reading(Grammar, Root, Tree, Constraints, Found), [Reading]).

%!  sentence_view(+Text, +Answer, -Reading) is det.
%
%   As reading_view/2, with the MRS and the derivation if the grammar is one that has them.

sentence_view(Text, Answer, Reading) :-
    reading_view(Answer, Plain),
    Answer = answer(Grammar, _, Tree, _),
    (   Tree \== none,
        ( Grammar:setting(world, open) ; has_semantics(Grammar) )
    ->  answer_meaning(Text, Answer, Meaning),
        Reading = with(Meaning, Plain)
    ;   Reading = Plain
    ).

reading(Grammar, Root, Tree, Constraints, reading(RootId, Shown, Nodes, Residue, Instantiations)) :-
    instantiations(Grammar, Constraints, Open, Alternatives),
    pairs_keys_values(OpenPairs, Open, OpenIds),
    maplist(instantiation(OpenIds), Alternatives, Instantiations),
    phrase(tree(Tree, Grammar, Shown), TreePairs),
    append([[Root-RootId], TreePairs, OpenPairs], Pairs),
    graph(Grammar, shown, Pairs, Constraints, Nodes, Residue).

instantiation(_, more, more) :- !.
instantiation(Ids, Types, Pairs) :-
    pairs_keys_values(Pairs, Ids, Types).

%!  nodes_view(+Grammar, +Features, +Captioned, +Constraints, -Nodes, -Shown) is det.
%
%   Captioned is a list of Caption-Node, and Shown is Matrices-Residue, with Caption-Id for each.
%   Features is `shown`, or `all` to have hidden ones and the compiler's own too.

nodes_view(Grammar, Features, Captioned, Constraints, Nodes, Matrices-Residue) :-
    pairs_keys_values(Captioned, Captions, Roots),
    pairs_keys_values(Pairs, Roots, Ids),
    findall(Ids-Found-Lines, graph(Grammar, Features, Pairs, Constraints, Found, Lines),
            [Ids-Nodes-Residue]),
    pairs_keys_values(Matrices, Captions, Ids).

% Pairs has Node-Id for each node that must get an id.
graph(Grammar, Features, Pairs0, Constraints, Nodes, Residue) :-
    pairs_keys_values(Pairs0, Given, _),
    residue(Grammar, Given, Constraints, Lines),
    foldl(foldl(piece), Lines, Residue, ResiduePairs, []),
    append(Pairs0, ResiduePairs, Pairs),
    pairs_keys_values(Pairs, Roots, Ids),
    (   Features == all
    ->  Hidden = nothing
    ;   hidden_features(Grammar, Hidden)
    ),
    outlines(Grammar, Hidden, Roots, Outlines),
    list_names(Grammar, Lists),
    foldl(entry(Lists), Outlines, Ids, 1-Entries, _-[]),
    compound_name_arguments(All, nodes, Entries),
    without_hidden_types(Grammar, All, Nodes).

list_names(Grammar, lists(First, Rest, Empty)) :-
    (   Grammar:setting(empty_list, Empty)
    ->  First-Rest = first-rest
    ;   First-Rest-Empty = hd-tl-e_list
    ).

piece(node(Node), ref(Id), [Node-Id|Pairs], Pairs) :- !.
piece(Text, Text, Pairs, Pairs).

tree(none, _, none) --> [].
tree(word(Word, Node, Derivation), Grammar, tree(Label, Id, [word(Word)])) -->
    { (   Grammar:setting(world, open)
      ->  Derivation = from(Entry, _, Rules),
          atomic_list_concat([Entry|Rules], ' + ', Name),
          labelled(Grammar, Node, Name, Label)
      ;   Label = lexicon
      )
    },
    [Node-Id].
tree(empty(Node, _), _, tree(empty, Id, [])) --> [Node-Id].
tree(phrase(Rule, Node, Trees), Grammar, tree(Label, Id, Children)) -->
    { (   integer(Rule)
      ->  rule_source(Grammar, Rule, source(_, Name, _)),
          labelled(Grammar, Node, Name, Label)
      ;   Label = Rule
      )
    },
    [Node-Id],
    trees(Trees, Grammar, Children).

labelled(Grammar, Node, Name, Label) :-
    (   node_label(Grammar, Node, Category)
    ->  atomic_list_concat([Category, Name], ': ', Label)
    ;   Label = Name
    ).

trees([], _, []) --> [].
trees([Tree|Trees], Grammar, [Child|Children]) -->
    tree(Tree, Grammar, Child),
    trees(Trees, Grammar, Children).

% A shared node is informative, so its first mention is never dropped.
entry(_, again(tag(_, Id)), Id, State, State) :- !.
entry(Lists, Outline, Id, Id-[Entry|Entries], State) :-
    arg(1, Outline, tag(_, Id)),
    Next is Id + 1,
    contents(Outline, Lists, Entry, Next-Entries, State).

contents(atom(_, Term), _, atom(Text), State, State) :-
    format(string(Text), "~W", [Term, [quoted(true), numbervars(true), spacing(next_argument)]]).
contents(set(_, Outlines, Openness), Lists, set(Ids, Openness), State0, State) :-
    foldl(entry(Lists), Outlines, Ids, State0, State).
contents(node(_, Type, Values), Lists, Entry, State0, State) :-
    shown_name(Type, Name),
    Lists = lists(First, Rest, Empty),
    (   Values = [value(First, _, Head), value(Rest, _, Tail)]
    ->  Entry = cell(Name, HeadId, TailId),
        foldl(entry(Lists), [Head, Tail], [HeadId, TailId], State0, State)
    ;   Type-Values == Empty-[]
    ->  Entry = nil(Type),
        State = State0
    ;   Entry = node(Name, Pairs),
        informative_values(Values, Informative),
        foldl(pair(Lists), Informative, Pairs, State0, State)
    ).

pair(Lists, value(Feature, _, Outline), Name-Id, State0, State) :-
    shown_name(Feature, Name),
    entry(Lists, Outline, Id, State0, State).

shown_name(Name, Shown) :-
    (   atom_concat($, Plain, Name)
    ->  Shown = Plain
    ;   Shown = Name
    ).
