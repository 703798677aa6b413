:- module(hpsgc_word_order,
          [ members_are/2,
            linearize/3,
            for_member_pairs/2
          ]).
:- reexport('../../precedence',
            [ element/2, only/2, included/2, precedes/3, precedes_or_equals/3,
              immediately_precedes/3, all_precede/3, all_precede_or_equal/3, first/3 ]).
:- use_module(library(lists), [append/3]).
:- use_module('../../precedence', [for_members/2]).
:- use_module('../nodes/node_lists', [list_node/3, list_prefix/4]).
:- use_module('../nodes/nodes', [add_type/3]).
:- use_module('../nodes/store', [in_derivation/0, is_tentative/0, later/1, wake/0]).

:- meta_predicate
    members_are(:, +),
    linearize(:, +, ?),
    for_member_pairs(?, 2).

/** <module> The precedence solver, on nodes
*/

:- multifile
    precedence:identity/2,
    precedence:defer/1,
    precedence:settle/0.

% The hooks apply within a derivation alone, so that the solver still works on plain variables.

precedence:identity(Node, Identity) :-
    in_derivation,
    compound(Node),
    Node \= a_(_),
    arg(1, Node, Identity).

precedence:defer(Goal) :-
    in_derivation,
    later(Goal).

precedence:settle :-
    wake.

%!  members_are(:Type, +Set) is det.
%
%   Every member of Set, now or later, has Type.

members_are(Grammar:Type, Set) :-
    for_members(Set, add_type(Grammar, Type)).

%!  for_member_pairs(?Set, :Closure) is semidet.
%
%   As in the solver. Tentative work leaves it out, since two members may yet become one.

for_member_pairs(Set, Closure) :-
    precedence:for_member_pairs(Set, hpsgc_word_order:call_on_pair(Closure)).

call_on_pair(Closure, One, Other) :-
    (   is_tentative
    ->  true
    ;   call(Closure, One, Other)
    ).

%!  linearize(:Order, +Set, ?List) is nondet.

linearize(Grammar:Order, Set, List) :-
    list_prefix(Grammar, List, Known, End),
    (   End == closed
    ->  Members = Known
    ;   End = open(Rest),
        append(Known, Others, Members)
    ),
    precedence:linearize(Order, Set, Members),
    (   End == closed
    ->  true
    ;   list_node(Grammar, Others, Rest)
    ).
