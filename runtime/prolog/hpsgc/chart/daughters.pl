:- module(hpsgc_daughters,
          [ daughter/3,
            fitting_daughter/5,
            empty_daughter/5,
            daughters/3,
            put_back/3,
            put_all_back/3,
            sisters/4,
            note_sister/2,
            stand_in_order/2
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../nodes/identity', [identical/2]).
:- use_module('../nodes/node_lists', [list_prefix/4, list_shape/3]).
:- use_module('../nodes/store', [take_over/1, wake/0]).

:- meta_predicate
    daughters(:, +, -),
    sisters(:, +, +, -),
    stand_in_order(:, ?).

/** <module> How a rule gets its daughters

A rule threads one of these states:

  - at(Position, Chart, Trees): the next daughter is an edge that starts at Position, or an empty
    category. Trees has the daughters so far, the last first.
  - among(Edges, At): as At, where the quick check has left only these Edges.
  - given(Node, State): the next daughter is Node.
  - taking(Goal, Taken): the generator supplies it, by call(Goal, Filter, Node, Taken, More).
    Filter is `none`, or fits(Rule, First) if the node has to pass that rule's filter.
  - asking(Report): there is none. Report is called on what the rule would have liked.

Chart is chart(Grammar, Columns, Samples, Manner, Words-Index), with a list of
edge(Node, End, Constraints, Tree) for each position.

An edge is used where it lies, without a copy: no derivation uses it twice, and
backtracking undoes the unification. An empty category may be used twice, and has to be built each
time. So it is first tried on its sample, an argument of Samples, which is `none` if there
are no empty categories.
*/

%!  daughter(?Node, +State0, -State) is nondet.

daughter(Node, State0, State) :-
    (   State0 = at(Position, Chart, Trees)
    ->  Chart = chart(_, Columns, Samples, _, _),
        arg(Position, Columns, Edges),
        (   Samples == none
        ->  Edges \== [],
            edge_in(Edges, Node, End, Constraints, Tree)
        ;   (   edge_in(Edges, Node, End, Constraints, Tree)
            ;   arg(Number, Samples, Sample),
                \+ \+ Node = Sample,
                empty_daughter(Chart, Number, Node, Constraints, Tree),
                End = Position
            )
        ),
        State = at(End, Chart, [Tree|Trees]),
        ( Constraints == [] -> true ; take_over(Constraints) )
    ;   State0 = among(Edges, at(_, Chart, Trees))
    ->  edge_in(Edges, Node, End, _, Tree),
        State = at(End, Chart, [Tree|Trees])
    ;   State0 = given(Given, Rest)
    ->  Node = Given,
        State = Rest
    ;   State0 = taking(Goal, Taken)
    ->  call(Goal, none, Node, Taken, More),
        State = taking(Goal, More)
    ;   State0 = asking(Report),
        call(Report, Node),
        fail
    ).

%!  fitting_daughter(+Rule, +First, ?Node, +State0, -State) is nondet.
%
%   As daughter/3, for a second daughter that has to pass the rule's filter.

fitting_daughter(Rule, First, Node, State0, State) :-
    (   State0 = at(Position, Chart, Trees)
    ->  Chart = chart(Grammar, Columns, Samples, _, _),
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
            empty_daughter(Chart, Number, Node, Constraints, Tree),
            End = Position
        ),
        ( Constraints == [] -> true ; take_over(Constraints) )
    ;   State0 = taking(Goal, Taken)
    ->  call(Goal, fits(Rule, First), Node, Taken, More),
        State = taking(Goal, More)
    ;   daughter(Node, State0, State)
    ).

%!  empty_daughter(+Chart, +Number, ?Node, -Constraints, -Tree) is semidet.

empty_daughter(chart(Grammar, _, _, Manner, _), Number, Node, Constraints, Tree) :-
    Grammar:empty(Number, Node, Constraints, Whole),
    ( Manner == packed -> Tree = empty(Number) ; Tree = Whole ).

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

%!  note_sister(?Sisters, +Node) is det.
%
%   Adds Node at the open end of the list Sisters.

note_sister(Sisters, Node) :-
    (   var(Sisters)
    ->  Sisters = [Node|_]
    ;   Sisters = [_|Later],
        note_sister(Later, Node)
    ).

%!  stand_in_order(:Domain, ?Sisters) is semidet.
%
%   The members of a head domain that are among Sisters come in the same order in both. Domain has
%   daughter(Node) and daughters(List).

stand_in_order(Grammar:Domain, Noted) :-
    once(append(Sisters, [], Noted)),
    foldl(domain_members(Grammar), Domain, Members, []),
    include(is_among(Sisters), Members, Ordered),
    include(is_among(Members), Sisters, Standing),
    maplist(identical, Ordered, Standing).

domain_members(_, daughter(Node), [Node|Members], Members).
domain_members(Grammar, daughters(List), Members0, Members) :-
    list_prefix(Grammar, List, Nodes, _),
    append(Nodes, Members, Members0).

is_among(Nodes, Node) :-
    member(Other, Nodes),
    identical(Node, Other),
    !.
