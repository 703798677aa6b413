:- module(hpsgc_expectations,
          [ top_of/3,
            common_part/3,
            factored/3
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, include/3, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, member/2]).

/** <module> Patterns that a clause head can test quickly
*/

%!  top_of(+Grammar, ?Node, -Top) is det.
%
%   Top has the outer levels of Node, without sharing or attributes.

top_of(Grammar, Node, Top) :-
    copy_levels([Node-Copy|Queue], Queue, 300),
    Grammar:type(bot, _, _, Tops),
    telling_part(Grammar-[bot|Tops], Copy, Top).

% Breadth first, since sharing and cycles make the levels many.
copy_levels(Pending, Queue0, Budget) :-
    (   ( var(Pending) ; Budget =:= 0 )
    ->  true
    ;   Pending = [Term-Copy|Rest],
        (   compound(Term)
        ->  compound_name_arguments(Term, Name, Arguments),
            foldl(enqueue, Arguments, Copies, Queue0, Queue),
            compound_name_arguments(Copy, Name, Copies),
            Left is Budget - 1
        ;   ( var(Term) -> true ; Copy = Term ),
            Queue = Queue0,
            Left = Budget
        ),
        copy_levels(Rest, Queue, Left)
    ).

enqueue(Term, Copy, [Term-Copy|Queue], Queue).

% A bare outermost level says no more than the feature above it does.
telling_part(Grammar-Tops, Term, Part) :-
    (   compound(Term)
    ->  compound_name_arguments(Term, Name, Arguments),
        maplist(telling_part(Grammar-Tops), Arguments, Parts),
        compound_name_arguments(Told, Name, Parts),
        (   \+ ( arg(_, Told, Argument), nonvar(Argument) ),
            \+ \+ ( Grammar:level(Told, Type, _), memberchk(Type, Tops) )
        ->  true
        ;   Part = Told
        )
    ;   Part = Term
    ).

%!  common_part(?Term1, ?Term2, -Common) is det.
%
%   Common has the levels that both terms have.

common_part(Term1, Term2, Common) :-
    (   compound(Term1),
        compound(Term2),
        compound_name_arguments(Term1, Name, Arguments1),
        compound_name_arguments(Term2, Name, Arguments2),
        maplist(common_part, Arguments1, Arguments2, Arguments)
    ->  compound_name_arguments(Common, Name, Arguments)
    ;   atomic(Term1),
        Term1 == Term2
    ->  Common = Term1
    ;   true
    ).

%!  factored(+Patterns, -Common, -Parts) is semidet.
%
%   Common has the levels that all Patterns have, so that they need to be matched only once. Parts
%   are its variables where some pattern goes on. Fails if there is no pattern.

factored([Pattern|Others], Common, Parts) :-
    foldl(common_part, Others, Pattern, Common),
    term_variables(Common, Places),
    include(goes_on([Pattern|Others], Common), Places, All),
    most_parts(Most),
    (   length(Parts, Most),
        append(Parts, _, All)
    ->  true
    ;   Parts = All
    ).

% They become the arguments of a clause. To leave some out only lets more through.
most_parts(100).

goes_on(Patterns, Common, Place) :-
    \+ \+ ( member(Common, Patterns), nonvar(Place) ).
