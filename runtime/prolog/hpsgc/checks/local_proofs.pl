:- module(hpsgc_local_proofs,
          [ use_clause/4,
            settle/1,
            measured_list/3,
            claim_phrase/4
          ]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../constraints/recursion', [ends_by_itself/1, release/1]).
:- use_module('../constraints/waiting', [finally/1]).
:- use_module('../nodes/identity', [identical/2]).
:- use_module('../nodes/node_lists', [list_prefix/4]).
:- use_module('../nodes/nodes', [node_type/3, path_value/4, raise/3, value/4]).
:- use_module('../nodes/store', [is_tentative/0, remember/1, remembered/1, wake/0]).
:- use_module(proof_goals, [expand/3, is_bounded/2, is_sign/2, ways_forward/4]).
:- use_module(proof_marks, [mark/2, mark_of/2]).

/** <module> The part of a proof that the chart does for one sign

It uses a clause of the sign, and checks those values that leave no choice or are the sign's own.
The others wait, as unproved(Done, Node), for a larger edge or for the proof of the whole.

A backbone is backbone(Grammar, Number, Path, Order, Search).
*/

%!  use_clause(+Backbone, +Node, +Tasks, +Action) is nondet.

use_clause(backbone(Grammar, _, _, _, Search), Node, Tasks, Action) :-
    ignore(mark(Node, applied)),
    wake,
    (   ( Action == true ; is_tentative )
    ->  true
    ;   call(Grammar:Action),
        wake
    ),
    (   Tasks \== [],
        Grammar:pruned(true)
    ->  maplist(take_task(Search), Tasks)
    ;   true
    ),
    settle(Search).

take_task(_, check(Node)) :-
    remember(unproved(_, Node)).
take_task(Search, own(Node)) :-
    (   ( var(Node) ; mark_of(Node, _) )
    ->  true
    ;   advance(Search, Node)
    ).

advance(Search, Node) :-
    expand(check(bot, Node), Search, Tasks),
    ignore(mark(Node, applied)),
    arg(1, Search, Grammar),
    maplist(follow_up(Grammar), Tasks).

follow_up(Grammar, check(Type, Node)) :-
    (   Type \== bot,
        Grammar:type(Type, _, constrained, _),
        \+ is_sign(Grammar, Type)
    ->  raise(Grammar, Type, Node),
        remember(unproved(_, Node))
    ;   true
    ).

%!  settle(+Search) is nondet.

settle(Search) :-
    % A type with a single clause may recurse without end. The proof has a bound for that.
    settle(10_000, Search).

settle(Passes, Search) :-
    remembered(Constraints),
    settle_each(Constraints, Search, false, HasAdvanced),
    (   HasAdvanced == true,
        Passes > 0
    ->  Fewer is Passes - 1,
        settle(Fewer, Search)
    ;   true
    ).

settle_each([], _, HasAdvanced, HasAdvanced).
settle_each([Constraint|Constraints], Search, HasAdvanced0, HasAdvanced) :-
    (   Constraint = unproved(Done, Node),
        var(Done)
    ->  settle_node(Node, Done, Search, HasAdvanced0, HasAdvanced1)
    ;   ends_by_itself(Constraint)
    ->  release(Constraint),
        HasAdvanced1 = true
    ;   HasAdvanced1 = HasAdvanced0
    ),
    settle_each(Constraints, Search, HasAdvanced1, HasAdvanced).

% A sign is left alone, since it may yet turn out to be a daughter somewhere.
settle_node(Node, Done, Search, HasAdvanced0, HasAdvanced) :-
    arg(1, Search, Grammar),
    (   ( var(Node) ; mark_of(Node, _) )
    ->  Done-HasAdvanced = done-HasAdvanced0
    ;   node_type(Grammar, Node, Type),
        \+ is_sign(Grammar, Type),
        Grammar:pruned(true),
        (   is_bounded(Grammar, check(Type, Node))
        ->  true
        ;   ways_forward(check(Type, Node), Search, 2, Ways),
            Ways < 2
        )
    ->  Done-HasAdvanced = done-true,
        advance(Search, Node)
    ;   HasAdvanced = HasAdvanced0
    ).

%!  measured_list(+Backbone, +Sign, -List) is semidet.

measured_list(backbone(Grammar, _, Path, _, _), Sign, List) :-
    foldl(made_value(Grammar), Path, Sign, List).

made_value(Grammar, Feature, Node, Value) :-
    Grammar:feature(Feature, Introducer, _),
    raise(Grammar, Introducer, Node),
    value(Grammar, Feature, Node, Value).

%!  claim_phrase(+Backbone, +Schema, +Mother, -Constituents) is semidet.
%
%   A clause that may put its daughters in several orders has a schema for each. The phrase belongs
%   to the first in whose order they spell it, so that it is built once.

claim_phrase(Backbone, Schema, Mother, Constituents) :-
    arg(1, Backbone, Grammar),
    Grammar:constituents(Schema, _, _, Constituents, Rivals),
    (   Rivals = after(Earlier)
    ->  Claim = is_first_to_spell(Backbone, Mother, Constituents, Earlier),
        (   words(Backbone, Mother, _)
        ->  call(Claim)
        ;   finally(Claim)
        )
    ;   true
    ).

is_first_to_spell(Backbone, Mother, Own, Earlier) :-
    (   words(Backbone, Mother, Words)
    ->  spells(Own, Backbone, Mother, Words),
        \+ ( member(Rival, Earlier), spells(Rival, Backbone, Mother, Words) )
    ;   Earlier == []
    ).

words(backbone(Grammar, _, Path, _, _), Sign, Words) :-
    path_value(Grammar, Path, Sign, List),
    list_prefix(Grammar, List, Words, closed).

spells([], _, _, []).
spells([Constituent|Constituents], Backbone, Mother, Words) :-
    (   Constituent == word
    ->  Words = [_|Rest]
    ;   daughters_at(Constituent, Backbone, Mother, Daughters),
        foldl(spelt_by(Backbone), Daughters, Words, Rest)
    ),
    spells(Constituents, Backbone, Mother, Rest).

daughters_at(daughter(Path), backbone(Grammar, _, _, _, _), Mother, [Daughter]) :-
    path_value(Grammar, Path, Mother, Daughter).
daughters_at(daughters(Path), backbone(Grammar, _, _, _, _), Mother, Daughters) :-
    path_value(Grammar, Path, Mother, List),
    list_prefix(Grammar, List, Daughters, closed).

spelt_by(Backbone, Daughter, Words, Rest) :-
    words(Backbone, Daughter, Own),
    length(Own, Length),
    length(Front, Length),
    append(Front, Rest, Words),
    maplist(identical, Own, Front).
