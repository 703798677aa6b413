:- module(hpsgc_tests_changes,
          [ reading_facts/3,
            reading_changes/3
          ]).
:- use_module(library(apply), [maplist/3, maplist/4]).
:- use_module(library(lists), [append/2, append/3, selectchk/3]).
:- use_module(library(ordsets), [ord_add_element/3, ord_subtract/3, ord_symdiff/3]).
:- use_module(library(pairs), [map_list_to_pairs/3, pairs_values/2]).
:- use_module('../answers/differences', [structure_facts/3]).

/** <module> How the readings of an item differ between two runs
*/

%!  reading_facts(+WithTree, +Answer, -Facts) is det.
%
%   Facts are those of the structure, and if WithTree is `true`, one for the brackets of the tree:
%   a mother need not tell where a phrase was attached. The names of rules are left out.

reading_facts(WithTree, answer(Grammar, Node, Tree, _), Facts) :-
    structure_facts(Grammar, Node, Structure),
    (   ( WithTree == false ; Tree == none )
    ->  Facts = Structure
    ;   brackets(Tree, Brackets),
        string_concat("(tree) is ", Brackets, Fact),
        ord_add_element(Structure, Fact, Facts)
    ).

brackets(word(Word, _, _), Word).
brackets(empty(_, _), '_').
brackets(phrase(_, _, Trees), Text) :-
    maplist(brackets, Trees, Texts),
    atomic_list_concat(Texts, ' ', Inside),
    atomic_list_concat(['[', Inside, ']'], Text).

%!  reading_changes(+Old, +New, -Changes) is det.
%
%   Old and New are sorted lists of readings, in which one may be repeated. Of those that only one
%   run has, as many as possible are paired as `changed`, and the rest are `gained` or `lost`. Each
%   is a change(Kind, Was, Now), with the facts by which it differs from the nearest reading of the
%   other run, the shortest first.

reading_changes(Old, New, Changes) :-
    unmatched(Old, New, OnlyOld, OnlyNew),
    length(OnlyOld, OldCount),
    length(OnlyNew, NewCount),
    (   OldCount =< NewCount
    ->  pair_off(OnlyOld, OnlyNew, Befores, Afters, Gained),
        Lost = []
    ;   pair_off(OnlyNew, OnlyOld, Afters, Befores, Lost),
        Gained = []
    ),
    maplist(change(changed), Befores, Afters, Changed),
    maplist(gain(Old), Gained, Gains),
    maplist(loss(New), Lost, Losses),
    append([Changed, Gains, Losses], Changes).

unmatched([Old|Olds], [New|News], OnlyOld, OnlyNew) :-
    !,
    compare(Order, Old, New),
    (   Order == (=)
    ->  unmatched(Olds, News, OnlyOld, OnlyNew)
    ;   Order == (<)
    ->  OnlyOld = [Old|Rest],
        unmatched(Olds, [New|News], Rest, OnlyNew)
    ;   OnlyNew = [New|Rest],
        unmatched([Old|Olds], News, OnlyOld, Rest)
    ).
unmatched(Olds, News, Olds, News).

pair_off([], Rest, [], [], Rest).
pair_off([Reading|Readings], Others0, [Reading|Firsts], [Partner|Partners], Rest) :-
    nearest(Reading, Others0, Partner),
    selectchk(Partner, Others0, Others),
    pair_off(Readings, Others, Firsts, Partners, Rest).

% Only so many candidates are weighed, or an item with a thousand readings would take minutes.
nearest(Reading, Others, Nearest) :-
    length(Window, 50),
    (   append(Window, _, Others)
    ->  Candidates = Window
    ;   Candidates = Others
    ),
    map_list_to_pairs(distance(Reading), Candidates, Pairs),
    (   keysort(Pairs, [_-First|_])
    ->  Nearest = First
    ;   Nearest = []
    ).

distance(Reading, Other, Distance) :-
    ord_symdiff(Reading, Other, Different),
    length(Different, Distance).

gain(Old, Reading, Change) :-
    nearest(Reading, Old, Before),
    change(gained, Before, Reading, Change).

loss(New, Reading, Change) :-
    nearest(Reading, New, After),
    change(lost, Reading, After, Change).

change(Kind, Before, After, change(Kind, Was, Now)) :-
    only_in(Before, After, Was),
    only_in(After, Before, Now).

only_in(Reading, Other, Facts) :-
    ord_subtract(Reading, Other, Own),
    map_list_to_pairs(depth, Own, Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Facts).

depth(Fact, Depth) :-
    split_string(Fact, ":", "", Steps),
    length(Steps, Depth).
