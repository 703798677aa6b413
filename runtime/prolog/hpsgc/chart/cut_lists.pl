:- module(hpsgc_cut_lists,
          [ unknown_list//3,
            ends_in_cut/3,
            settle_concatenations/5
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [select/3]).
:- use_module('../checks/proof_marks', [mark/2]).
:- use_module('../nodes/hierarchy', [subsumes_type/3]).
:- use_module('../nodes/node_lists', [list_prefix/4, list_shape/3]).
:- use_module('../nodes/nodes', [node_type/3, node_type/4, value/4]).
:- use_module('../program/contract', [general_call/3]).

/** <module> Lists that a packed edge has cut, such as its relations

Such a list stands for one that is complete. To append it to another cannot fail or branch, so the
goal that waits to do so is as good as done, and its result is one more such list.
*/

%!  unknown_list(+Grammar, +Type, -List)// is det.
%
%   The list has only its Type. The cuts are those of restrictor.pl.

unknown_list(Grammar, Type, List) -->
    { Grammar:skeleton(Type, List) },
    as_unknown(Grammar, List).

as_unknown(Grammar, List) -->
    (   { list_shape(Grammar, List, cell(Head, Tail)) }
    ->  { term_variables(Head, Variables) },
        plain_cuts(Variables),
        as_unknown(Grammar, Tail)
    ;   { node_type(Grammar, List, Type, Open) },
        (   { attvar(Open) }
        ->  [Open-Type]
        ;   { var(Open) }
        ->  [Open-none]
        ;   []
        )
    ).

plain_cuts([]) --> [].
plain_cuts([Variable|Variables]) --> [Variable-none], plain_cuts(Variables).

%!  ends_in_cut(+Grammar, +Cuts, ?List) is semidet.
%
%   List is complete, or ends in a list that has been cut.

ends_in_cut(Grammar, Cuts, List) :-
    list_prefix(Grammar, List, _, End),
    (   End == closed
    ->  true
    ;   End = open(Rest),
        is_cut(Grammar, Cuts, Rest)
    ).

is_cut(Grammar, Cuts, List) :-
    node_type(Grammar, List, _, Open),
    has_cut(Cuts, Open).

has_cut([Variable-_|Cuts], Open) :-
    ( Variable == Open -> true ; has_cut(Cuts, Open) ).

%!  settle_concatenations(+Goals0, +Grammar, +Cuts0, -Goals, -Cuts) is det.

settle_concatenations(Goals0, Grammar, Cuts0, Goals, Cuts) :-
    (   select(Goal, Goals0, Goals1),
        concatenation(Goal, Grammar, [Front, Back, Whole]),
        nonvar(Whole),
        list_shape(Grammar, Whole, open),
        \+ is_cut(Grammar, Cuts0, Whole),
        maplist(fits_into(Grammar, Cuts0, Whole), [Front, Back])
    ->  arg(1, Goal, done),
        ( Goal = unproved(_, Node) -> ignore(mark(Node, proved)) ; true ),
        node_type(Grammar, Whole, Type, Open),
        settle_concatenations(Goals1, Grammar, [Open-Type|Cuts0], Goals, Cuts)
    ;   Goals-Cuts = Goals0-Cuts0
    ).

fits_into(Grammar, Cuts, Whole, Part) :-
    ends_in_cut(Grammar, Cuts, Part),
    maplist(node_type(Grammar), [Whole, Part], [General, Specific]),
    subsumes_type(Grammar, General, Specific).

concatenation(waiting(_, _, _, _, Goal, true), Grammar, Lists) :-
    general_call(Grammar, Goal, General),
    Grammar:concatenation(General, Lists),
    Lists = [_, _, Whole],
    (   var(Whole)
    ->  Grammar:feature(tl, _, Type),
        Grammar:skeleton(Type, Whole)
    ;   true
    ).
concatenation(unproved(_, Node), Grammar, Lists) :-
    node_type(Grammar, Node, Type),
    Grammar:concatenation(type(Type), Features),
    maplist(value_of(Grammar, Node), Features, Lists).

value_of(Grammar, Node, Feature, Value) :-
    value(Grammar, Feature, Node, Value).
