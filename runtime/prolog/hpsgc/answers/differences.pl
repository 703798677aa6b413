:- module(hpsgc_differences,
          [ structure_facts/3
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, include/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2, numlist/3]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_keys_values/3]).
:- autoload(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- autoload(library(terms), [mapsubterms/3]).
:- use_module('../nodes/outline', [informative_values/2, outlines/4]).

/** <module> A structure as a set of facts, so that two can be compared

Each node is named by its shortest path, and among those by the first in the alphabet. A member of
a set that no path reaches is named by its place in an order that only the structure decides.

    (root) is phrase
    head:agr is singular
    subj:agr = head:agr
    phon:hd is a_ kim
    dom has subj
    dom{1}:case is dative
    dom is closed

Saved runs hold these strings, so a change to them needs a new format of those.
*/

%!  structure_facts(+Grammar, +Node, -Facts) is det.
%
%   Facts is an ordered set of strings. It leaves out what the signature implies, and so does not
%   depend on how far Node is expanded, on the order of features, or on the encoding.

structure_facts(Grammar, Node, Facts) :-
    findall(Found, facts(Grammar, Node, Found), [Facts]).

facts(Grammar, Node, Facts) :-
    outlines(Grammar, [], [Node], [Outline]),
    vertex(Outline, Root, 1-List, _-[]),
    Graph =.. [graph|List],
    phrase(( named([place([], bot, Root)], Graph, Sets), members(Sets, Graph) ), Stated),
    mapsubterms(variable(_), Stated, Open),
    numbervars(Open, 0, _),
    maplist(fact_text, Open, Texts),
    sort(Texts, Facts).

% The graph has a vertex(Path, Label, Arcs) for each node, where Path, innermost step first, is
% bound once the node is named. An arc is arc(Feature, Restriction, Id), or member(Id).
vertex(again(tag(_, Id)), Id, State, State) :- !.
vertex(Outline, Id, Id-[vertex(_, Label, Arcs)|Vertices], State) :-
    arg(1, Outline, tag(_, Id)),
    Next is Id + 1,
    contents(Outline, Label, Arcs, Next-Vertices, State).

contents(atom(_, Term), atom(Term), [], State, State).
contents(set(_, Outlines, Openness), set(Openness), Arcs, State0, State) :-
    foldl(member_arc, Outlines, Arcs, State0, State).
contents(node(_, Type, Values), type(Type), Arcs, State0, State) :-
    informative_values(Values, Informative),
    foldl(feature_arc, Informative, Unsorted, State0, State),
    sort(Unsorted, Arcs).

member_arc(Outline, member(Id), State0, State) :-
    vertex(Outline, Id, State0, State).

feature_arc(value(Feature, Restriction, Outline), arc(Feature, Restriction, Id), State0, State) :-
    vertex(Outline, Id, State0, State).

% Breadth first, along features. Sets has the sets that were met, whose members must wait.
named([], _, []) --> [].
named([Place|Places], Graph, Sets0) -->
    level([Place|Places], Graph, Deeper, Sets0, Sets),
    named(Deeper, Graph, Sets).

level([], _, [], Sets, Sets) --> [].
level([place(Path, Restriction, Id)|Places], Graph, Deeper0, Sets0, Sets) -->
    { arg(Id, Graph, vertex(Name, Label, Arcs)) },
    (   { nonvar(Name) }
    ->  [same(Path, Name)],
        { Deeper0-Sets0 = Deeper-Sets1 }
    ;   { Name = Path },
        label(Label, Restriction, Path),
        {   Label = set(_)
        ->  Deeper0-Sets0 = Deeper-[set(Path, 1, Arcs)|Sets1]
        ;   foldl(place_below(Path), Arcs, Deeper0, Deeper),
            Sets0 = Sets1
        }
    ),
    level(Places, Graph, Deeper, Sets1, Sets).

place_below(Path, arc(Feature, Type, Id), [place([Feature|Path], Type, Id)|Places], Places).

label(type(Type), Restriction, Path) -->
    ( { Type == Restriction } -> [] ; [type(Path, Type)] ).
label(atom(Term), _, Path) -->
    [atom(Path, Term)].
label(set(Openness), Restriction, Path) -->
    ( { Restriction == '$set' } -> [] ; [type(Path, 'a set')] ),
    ( { Openness == open } -> [] ; [type(Path, closed)] ).

members([], _) --> [].
members([set(Path, Place, Arcs)|Sets], Graph) -->
    (   { include(is_unnamed(Graph), Arcs, Unnamed),
          first_member(Unnamed, Graph, Id)
        }
    ->  named([place([member(Place)|Path], bot, Id)], Graph, Inner),
        { Next is Place + 1,
          append([set(Path, Next, Arcs)|Sets], Inner, Later)
        },
        members(Later, Graph)
    ;   foldl(membership(Graph, Path), Arcs),
        members(Sets, Graph)
    ).

is_unnamed(Graph, member(Id)) :-
    arg(Id, Graph, vertex(Name, _, _)),
    var(Name).

membership(Graph, Path, member(Id)) -->
    { arg(Id, Graph, vertex(Name, _, _)) },
    [has(Path, Name)].

% Colour refinement: nodes are told apart by their neighbours, round after round, until one member
% comes first or a round tells nothing new.
first_member([member(Id)], _, Id) :- !.
first_member([Member|Members], Graph, Id) :-
    Graph =.. [_|Vertices],
    maplist(first_colour, Vertices, Colours),
    findall(Link, link(Graph, Link), Links),
    keysort(Links, Sorted),
    group_pairs_by_key(Sorted, Neighbours),
    refine(Colours, 0, Neighbours, [Member|Members], Id).

first_colour(vertex(Name, Label, _), Colour) :-
    (   nonvar(Name)
    ->  Colour = named(Name)
    ;   mapsubterms(anonymous, Label, Colour)
    ).

anonymous('$VAR'(_), '$VAR'('_')).

link(Graph, Link) :-
    arg(From, Graph, vertex(_, _, Arcs)),
    member(Arc, Arcs),
    (   Arc = arc(Step, _, To)
    ->  true
    ;   Arc = member(To),
        Step = {}
    ),
    ( Link = From-(down(Step)-To) ; Link = To-(up(Step)-From) ).

refine(Colours, CountBefore, Neighbours, Members, Id) :-
    ranks(Colours, Ranks, Count),
    findall(Rank-Member, ( member(member(Member), Members), arg(Member, Ranks, Rank) ), Ranked),
    keysort(Ranked, [Least-First, Second-_|_]),
    (   ( Least < Second ; Count =:= CountBefore )
    ->  Id = First
    ;   maplist(next_colour(Ranks), Neighbours, Refined),
        refine(Refined, Count, Neighbours, Members, Id)
    ).

ranks(Colours, Ranks, Count) :-
    sort(Colours, Different),
    length(Different, Count),
    numlist(1, Count, Numbers),
    pairs_keys_values(Pairs, Different, Numbers),
    list_to_assoc(Pairs, Table),
    maplist(rank(Table), Colours, List),
    Ranks =.. [ranks|List].

rank(Table, Colour, Rank) :-
    get_assoc(Colour, Table, Rank).

next_colour(Ranks, Id-Links, Rank-Around) :-
    arg(Id, Ranks, Rank),
    findall(Step-Other, ( member(Step-To, Links), arg(To, Ranks, Other) ), Unsorted),
    msort(Unsorted, Around).

% The outline numbers the variables of atoms in the order of display, so they are numbered anew.
variable(Known, '$VAR'(Number), Variable) :-
    integer(Number),
    memberchk(Number-Variable, Known).

fact_text(type(Path, Type), Text) :-
    statement(Path, is, Type, Text).
fact_text(atom(Path, Term), Text) :-
    format(string(Atom), "a_ ~W", [Term, [quoted(true), numbervars(true), ignore_ops(true)]]),
    statement(Path, is, Atom, Text).
fact_text(same(Path, Name), Text) :-
    path_text(Name, Other),
    statement(Path, =, Other, Text).
fact_text(has(Path, Name), Text) :-
    path_text(Name, Member),
    statement(Path, has, Member, Text).

statement(Path, Verb, Object, Text) :-
    path_text(Path, Subject),
    atomics_to_string([Subject, ' ', Verb, ' ', Object], Text).

path_text(Path, Text) :-
    foldl(step_pieces, Path, [], Pieces),
    (   Pieces = [:|Rest]
    ->  atomics_to_string(Rest, Text)
    ;   atomics_to_string(['(root)'|Pieces], Text)
    ).

step_pieces(member(Place), Pieces, ['{', Place, '}'|Pieces]) :- !.
step_pieces(Feature, Pieces, [:, Feature|Pieces]).
