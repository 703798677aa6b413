:- module(hpsgc_daughters,
          [ daughter/3,
            fitting_daughter/5,
            daughters/3,
            put_back/3,
            put_all_back/3,
            sisters/4
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(node_lists, [list_shape/3]).
:- use_module(store, [take_over/1, wake/0]).

:- meta_predicate
    daughters(:, +, -),
    sisters(:, +, +, -).

/** <module> How a rule gets its daughters

A rule threads one of these states:

  - at(Position, Chart, Trees): the next daughter is an edge that starts at Position, or an empty
    category. Trees has the daughters so far, the last first.
  - given(Node, State): the next daughter is Node.
  - asking(Report): there is none. Report is called on what the rule would have liked.

Chart is chart(Grammar, Columns, Samples), with a list of edge(Node, End, Constraints, Tree) for
each position. An edge is used where it lies, without a copy: no derivation uses it twice, and
backtracking undoes the unification. An empty category may be used twice, and has to be built each
time. So it is first tried on its sample, an argument of Samples, which is `none` if there
are no empty categories.
*/

%!  daughter(?Node, +State0, -State) is nondet.

daughter(Node, State0, State) :-
    (   State0 = at(Position, Chart, Trees)
    ->  Chart = chart(Grammar, Columns, Samples),
        arg(Position, Columns, Edges),
        (   Samples == none
        ->  edge_in(Edges, Node, End, Constraints, Tree)
        ;   (   edge_in(Edges, Node, End, Constraints, Tree)
            ;   arg(Number, Samples, Sample),
                \+ \+ Node = Sample,
                Grammar:empty(Number, Node, Constraints, Tree),
                End = Position
            )
        ),
        State = at(End, Chart, [Tree|Trees]),
        ( Constraints == [] -> true ; take_over(Constraints) )
    ;   State0 = given(Given, Rest)
    ->  Node = Given,
        State = Rest
    ;   State0 = asking(Report),
        call(Report, Node),
        fail
    ).

%!  fitting_daughter(+Rule, +First, ?Node, +State0, -State) is nondet.
%
%   As daughter/3, for a second daughter that has to pass the rule's filter.

fitting_daughter(Rule, First, Node, State0, State) :-
    (   State0 = at(Position, Chart, Trees)
    ->  Chart = chart(Grammar, Columns, Samples),
        State = at(End, Chart, [Tree|Trees]),
        (   arg(Position, Columns, Edges),
            edge_in(Edges, Node, End, Constraints, Tree),
            \+ \+ Grammar:fits(Rule, First, Node)
        ;   Samples \== none,
            % First is tested against the patterns of all empty categories, and then of each.
            \+ Grammar:no_second_empty(Rule, _, First),
            Grammar:second_empty(Rule, Number),
            \+ Grammar:no_second_empty(Rule, Number, First),
            arg(Number, Samples, Sample),
            \+ \+ ( Node = Sample, Grammar:fits(Rule, First, Sample) ),
            Grammar:empty(Number, Node, Constraints, Tree),
            End = Position
        ),
        ( Constraints == [] -> true ; take_over(Constraints) )
    ;   daughter(Node, State0, State)
    ).

edge_in([Edge|Edges], Node, End, Constraints, Tree) :-
    (   Edge = edge(Node, End, Constraints, Tree)
    ;   Edges \== [],
        edge_in(Edges, Node, End, Constraints, Tree)
    ).

%!  put_back(+Node, +State0, -State) is det.

put_back(Node, State, given(Node, State)).

%!  put_all_back(+Nodes, ?State0, ?State) is det.
%
%   State gives Nodes in their order, and then goes on as State0.

put_all_back([], State, State).
put_all_back([Node|Nodes], State0, given(Node, State)) :-
    put_all_back(Nodes, State0, State).

%!  daughters(:List, +State0, -State) is nondet.
%
%   Takes a daughter for each member of List.
%
%   @error hpsgc(open_daughters) if it is not known where List ends.

daughters(Grammar:List, State0, State) :-
    list_shape(Grammar, List, Shape),
    (   Shape = cell(Node, Rest)
    ->  daughter(Node, State0, State1),
        wake,
        daughters(Grammar:Rest, State1, State)
    ;   Shape == empty
    ->  State = State0
    ;   throw(hpsgc(open_daughters))
    ).

%!  sisters(:InOrder, +Groups, +State0, -State) is nondet.
%
%   Takes the daughters of an ID rule in the order in which they come. Groups has lists of
%   interchangeable goals, each on one daughter. InOrder is called on each two daughters.

sisters(Grammar:InOrder, Groups, State0, State) :-
    sisters(Groups, Grammar, InOrder, [], State0, State).

sisters([], _, _, _, State, State).
sisters([Group|Groups0], Grammar, InOrder, Earlier, State0, State) :-
    daughter(Node, State0, State1),
    take_first([Group|Groups0], Goal, Groups),
    call(Grammar:Goal, Node),
    maplist(in_order(Grammar:InOrder, Node), Earlier),
    sisters(Groups, Grammar, InOrder, [Node|Earlier], State1, State).

take_first([[Goal|Twins]|Groups0], Goal, Groups) :-
    (   Twins == []
    ->  Groups = Groups0
    ;   Groups = [Twins|Groups0]
    ).
take_first([Group|Groups0], Goal, [Group|Groups]) :-
    take_first(Groups0, Goal, Groups).

in_order(InOrder, Later, Earlier) :-
    call(InOrder, Earlier, Later).
