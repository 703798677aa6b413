:- module(hpsgc_expectations,
          [ top_of/3,
            common_part/3
          ]).
:- use_module(library(apply), [foldl/5, maplist/3, maplist/4]).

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
    (   nonvar(Term1),
        nonvar(Term2),
        Term1 =.. [Name|Arguments1],
        Term2 =.. [Name|Arguments2],
        maplist(common_part, Arguments1, Arguments2, Arguments)
    ->  Common =.. [Name|Arguments]
    ;   true
    ).
