:- module(hpsgc_show_split,
          [ split_values/4              % +Limits, +Values, -Stubs, -Parts
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, max_member/2, selectchk/4]).
:- use_module(library(pairs), [pairs_keys_values/3, pairs_values/2]).

/** <module> Split matrices that are too deep or too long for the medium

A part that is cut off leaves see(Label) behind. Labels are letters, so that
nobody takes them for tags: they say nothing about sharing.

Cuts are chosen from the leaves up, which makes the parts few and large. On
the way a value is paired with size(Rows, Depth), and a cut is cut(Value).
*/

%!  split_values(+Limits, +Values, -Stubs, -Parts) is det.
%
%   Stubs are what remains of Values, and Parts is a list of Label-Value.
%   Limits is limits(Rows, Depth), where Rows may be `inf`. Only a matrix
%   with more features than Rows exceeds them.

split_values(Limits, Values, Stubs, Parts) :-
    maplist(fit(Limits), Values, Sized),
    pairs_values(Sized, Fitted),
    foldl(lift, Fitted, Stubs, Queue, Tail),
    label_parts(Queue, Tail, 0, Parts).

fit(Limits, tagged(N, Value0), Size-tagged(N, Value)) :-
    !,
    fit(Limits, Value0, Size-Value).
fit(Limits, matrix(Type, Rows0), Size-matrix(Type, Rows)) :-
    !,
    pairs_keys_values(Rows0, Features, Values0),
    maplist(fit_inner(Limits), Values0, Sized0),
    shorten(Limits, Sized0, Sized, Size),
    pairs_values(Sized, Values),
    pairs_keys_values(Rows, Features, Values).
fit(Limits, sequence(Kind, Items0, End0), Fitted) :-
    Items0 \== [],
    !,
    maplist(fit_inner(Limits), Items0, Items),
    fit_end(End0, Limits, End),
    chunk(Items, End, Kind, Limits, Fitted).
fit(_, Leaf, size(1, 0)-Leaf).

fit_end(closed, _, size(0, 0)-closed).
fit_end(open, _, size(0, 0)-open).
fit_end(rest(Value0), Limits, Size-rest(Value)) :-
    fit_inner(Limits, Value0, Size-Value).

% An inner value must leave room for the brackets around it.
fit_inner(Limits, Value, Sized) :-
    Limits = limits(_, MaxDepth),
    fit(Limits, Value, Sized0),
    (   Sized0 = size(_, MaxDepth)-_
    ->  cut(Sized0, Sized)
    ;   Sized = Sized0
    ).

cut(_-tagged(N, Value), size(1, 0)-tagged(N, cut(Value))) :-
    !.
cut(_-Value, size(1, 0)-cut(Value)).

% Cut the longest values of a matrix until it fits.
shorten(Limits, Sized0, Sized, Size) :-
    Limits = limits(MaxRows, _),
    foldl(stack, Sized0, size(1, 1), Size0),
    (   Size0 = size(Rows, _),
        Rows > MaxRows,
        max_member(Longest, Sized0),
        Longest = size(LongestRows, _)-_,
        LongestRows > 1
    ->  cut(Longest, Stub),
        selectchk(Longest, Sized0, Stub, Sized1),
        shorten(Limits, Sized1, Sized, Size)
    ;   Sized = Sized0,
        Size = Size0
    ).

stack(size(Rows1, Depth1)-_, size(Rows0, Depth0), size(Rows, Depth)) :-
    Rows is Rows0 + Rows1,
    Depth is max(Depth0, Depth1 + 1).

% A long sequence keeps its first items, and continues in another part.
chunk([First|Items0], End0, Kind, Limits, Size-sequence(Kind, Values, End)) :-
    stack(First, size(0, 1), Size0),
    take(Items0, Limits, Taken, Left, Size0, Size1),
    pairs_values([First|Taken], Values),
    (   Left \== []
    ->  chunk(Left, End0, Kind, Limits, _-Rest),
        End = rest(cut(Rest)),
        Size = Size1
    ;   End0 = _-rest(Rest),
        \+ take([End0], Limits, _, [], Size1, _)
    ->  End = rest(cut(Rest)),
        Size = Size1
    ;   End0 = _-End,
        stack(End0, Size1, Size)
    ).

take([Item|Items], Limits, [Item|Taken], Left, Size0, Size) :-
    Limits = limits(MaxRows, _),
    stack(Item, Size0, Size1),
    Size1 = size(Rows, _),
    Rows =< MaxRows,
    !,
    take(Items, Limits, Taken, Left, Size1, Size).
take(Left, _, [], Left, Size, Size).

% Lifting a part may queue further parts, so labels go in reading order.
label_parts(Queue, Tail, _, []) :-
    Queue == Tail,
    !.
label_parts([Label-Value|Queue], Tail0, Index, [Label-Stub|Parts]) :-
    letters(Index, Codes),
    atom_codes(Label, Codes),
    lift(Value, Stub, Tail0, Tail),
    Next is Index + 1,
    label_parts(Queue, Tail, Next, Parts).

lift(cut(Value), see(Label)) -->
    !,
    [Label-Value].
lift(tagged(N, Value), tagged(N, Stub)) -->
    !,
    lift(Value, Stub).
lift(matrix(Type, Rows0), matrix(Type, Rows)) -->
    !,
    foldl(lift_row, Rows0, Rows).
lift(sequence(Kind, Items0, End0), sequence(Kind, Items, End)) -->
    !,
    foldl(lift, Items0, Items),
    lift(End0, End).
lift(rest(Value), rest(Stub)) -->
    !,
    lift(Value, Stub).
lift(Leaf, Leaf) -->
    [].

lift_row(Feature-Value, Feature-Stub) -->
    lift(Value, Stub).

% A to Z, then AA.
letters(Index, Codes) :-
    Last is 0'A + Index mod 26,
    (   Index < 26
    ->  Codes = [Last]
    ;   Before is Index // 26 - 1,
        letters(Before, Front),
        append(Front, [Last], Codes)
    ).
