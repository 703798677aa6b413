:- module(hpsgc_why_classes,
          [ word_classes/3
          ]).
:- use_module(library(apply), [foldl/5, maplist/2, maplist/3]).
:- use_module(library(lists), [list_to_set/2, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2]).
:- use_module(library(terms), [term_size/2]).
:- use_module(charts, [word_seeds/3]).
:- use_module(engine, [appropriate/3, narrowed_type/2, node_type/3]).
:- use_module(trials, [is_list_type/2]).

/** <module> Entries that differ only in types which add no feature

Such are the forms of an article, or all the transitive verbs in the present tense. One sign that
leaves these types open stands for them all. Where that does not fit, none of them needs a try.

The *frame* of an entry is the list of its levels. Its *slots* are the places for the other types,
each slot(Type, Level, Place).
*/

%!  word_classes(+Source, +Words, -Classes) is det.
%
%   Each class is class(Seed, Members), with the Words in it. In its plan, Seed has the first of
%   them and the derivation class(Number). Large classes come first, and so do those with small
%   entries, which are quick to try.

word_classes(Source, Words, Classes) :-
    arg(1, Source, Grammar),
    word_seeds(Source, Words, Seeds),
    maplist(framed(Grammar), Seeds, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    pairs_values(Groups, Lists),
    foldl(ranked_class, Lists, Ranked, 1, _),
    keysort(Ranked, Best),
    pairs_values(Best, Classes).

framed(Grammar, Seed, Frame-(Seed-Slots)) :-
    arg(1, Seed, Node),
    level_parts(Grammar, Node, parts(Frame, Slots, Visited), parts([], [], [])),
    maplist(forget_visit, Visited).

% The first argument of a node is its identity, so a shared one is gone through once. Two terms that
% have been unified stay two, and each needs its slots.
level_parts(Grammar, Level, parts([Name|Frame], Slots, Visited0), Parts) :-
    arg(1, Level, First),
    ( get_attr(First, hpsgc_why_classes, Copies) -> true ; Copies = [] ),
    (   member(Copy, Copies),
        same_term(Copy, Level)
    ->  Name-Parts = shared-parts(Frame, Slots, Visited0)
    ;   functor(Level, Name, _),
        (   var(First)
        ->  put_attr(First, hpsgc_why_classes, [Level|Copies]),
            Visited0 = [First|Visited]
        ;   Visited0 = Visited
        ),
        place_parts(1, Grammar, Level, parts(Frame, Slots, Visited), Parts)
    ).

place_parts(Place, Grammar, Level, Parts0, Parts) :-
    (   arg(Place, Level, Value)
    ->  (   slot(Grammar, Level, Place, Value, Slot)
        ->  Parts0 = parts([slot|Frame], [Slot|Slots], Visited),
            Parts1 = parts(Frame, Slots, Visited)
        ;   atomic(Value)
        ->  Parts0 = parts([Value|Frame], Slots, Visited),
            Parts1 = parts(Frame, Slots, Visited)
        ;   var(Value)
        ->  Parts1 = Parts0
        ;   level_parts(Grammar, Value, Parts0, Parts1)
        ),
        Next is Place + 1,
        place_parts(Next, Grammar, Level, Parts1, Parts)
    ;   Parts = Parts0
    ).

slot(Grammar, Level, Place, Value, Slot) :-
    (   ( var(Value) -> \+ narrowed_type(Value, _) ; Value = a_(_) )
    ->  Slot = none
    ;   plain_type(Grammar, Value, Type),
        \+ is_list_type(Grammar, Type),
        Slot = slot(Type, Level, Place)
    ).

% Such a node has at most an identity and a subtype, and each level below only a subtype.
plain_type(Grammar, Value, Type) :-
    (   atomic(Value)
    ->  Type = Value
    ;   compound(Value)
    ->  (   compound_name_arguments(Value, _, [Identity, Subtype])
        ->  var(Identity),
            has_no_values(Subtype)
        ;   has_no_values(Value)
        ),
        node_type(Grammar, Value, Type),
        appropriate(Grammar, Type, [])
    ;   narrowed_type(Value, Type)
    ).

has_no_values(Level) :-
    (   compound(Level)
    ->  compound_name_arguments(Level, _, [Subtype]),
        has_no_values(Subtype)
    ;   true
    ).

forget_visit(Identity) :-
    del_attr(Identity, hpsgc_why_classes).

ranked_class([First|Others], Rank-class(Seed, Members), Number, Next) :-
    Next is Number + 1,
    First = seed(Node, Constraints, word(Sample, _))-Slots,
    Seed = seed(Node, Constraints, word(Sample, class(Number))),
    maplist(open_differences(Slots), Others),
    findall(Word, member(seed(_, _, word(Word, _))-_, [First|Others]), All),
    list_to_set(All, Members),
    length(Members, Count),
    term_size(Node, Size),
    Rank is Size / sqrt(Count).

open_differences(Slots, _-Others) :-
    maplist(open_if_different, Slots, Others).

open_if_different(Slot, Other) :-
    (   Slot = slot(Type, Level, Place),
        Other \= slot(Type, _, _)
    ->  setarg(Place, Level, _)
    ;   true
    ).
