:- module(hpsgc_view,
          [ reading_view/2,
            nodes_view/6
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [append/2, append/3]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module('../chart/steps', [rule_source/3]).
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
    foldl(entry, Outlines, Ids, 1-Entries, _-[]),
    compound_name_arguments(All, nodes, Entries),
    without_hidden_types(Grammar, All, Nodes).

piece(node(Node), ref(Id), [Node-Id|Pairs], Pairs) :- !.
piece(Text, Text, Pairs, Pairs).

tree(none, _, none) --> [].
tree(word(Word, Node, _), _, tree(lexicon, Id, [word(Word)])) --> [Node-Id].
tree(empty(Node, _), _, tree(empty, Id, [])) --> [Node-Id].
tree(phrase(Rule, Node, Trees), Grammar, tree(Label, Id, Children)) -->
    { (   integer(Rule)
      ->  rule_source(Grammar, Rule, source(_, Label, _))
      ;   Label = Rule
      )
    },
    [Node-Id],
    trees(Trees, Grammar, Children).

trees([], _, []) --> [].
trees([Tree|Trees], Grammar, [Child|Children]) -->
    tree(Tree, Grammar, Child),
    trees(Trees, Grammar, Children).

% A shared node is informative, so its first mention is never dropped.
entry(again(tag(_, Id)), Id, State, State) :- !.
entry(Outline, Id, Id-[Entry|Entries], State) :-
    arg(1, Outline, tag(_, Id)),
    Next is Id + 1,
    contents(Outline, Entry, Next-Entries, State).

contents(atom(_, Term), atom(Text), State, State) :-
    format(string(Text), "~W", [Term, [quoted(true), numbervars(true), spacing(next_argument)]]).
contents(set(_, Outlines, Openness), set(Ids, Openness), State0, State) :-
    foldl(entry, Outlines, Ids, State0, State).
contents(node(_, Type, Values), Entry, State0, State) :-
    shown_name(Type, Name),
    (   Values = [value(hd, _, Head), value(tl, _, Tail)]
    ->  Entry = cell(Name, HeadId, TailId),
        foldl(entry, [Head, Tail], [HeadId, TailId], State0, State)
    ;   Type-Values == e_list-[]
    ->  Entry = nil(Type),
        State = State0
    ;   Entry = node(Name, Pairs),
        informative_values(Values, Informative),
        foldl(pair, Informative, Pairs, State0, State)
    ).

pair(value(Feature, _, Outline), Name-Id, State0, State) :-
    shown_name(Feature, Name),
    entry(Outline, Id, State0, State).

shown_name(Name, Shown) :-
    (   atom_concat($, Plain, Name)
    ->  Shown = Plain
    ;   Shown = Name
    ).
