:- module(hpsgc_relaxation,
          [ relaxed/3,
            relaxed_body/2
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(prolog_wrap), [unwrap_predicate/2, wrap_predicate/4]).

:- meta_predicate
    relaxed(+, +, 0).

/** <module> A grammar with its impure goals taken out

A cut, a negation or a call of Prolog may fail on a general node and succeed on a more specific one.
Without them that cannot happen: what fails for the most general daughters fails for all.
*/

:- thread_local pure/1.

%!  relaxed(+Grammar, +Depth, :Goal) is semidet.
%
%   As once/1, while each solution of the grammar's rules, constraints and relations is an instance
%   of one that they now have. With the Depth `shallow`, constraints and relations just succeed.
%   With `deep`, only their impure goals do.

relaxed(Grammar, Depth, Goal) :-
    findall(Head-Kind,
            ( Grammar:origin(Name, Arity, 1, source(Kind, _, _)),
              Name \== admissible,
              functor(Head, Name, Arity) ),
            Heads),
    setup_call_cleanup(forall(member(Head-Kind, Heads), replace(Depth, Kind, Grammar:Head)),
                       once(Goal),
                       ( forall(member(Head-_, Heads), unwrap_predicate(Grammar:Head, relaxed)),
                         retractall(pure(_)) )).

replace(Depth, Kind, Grammar:Head) :-
    (   Depth == shallow,
        Kind \== rule
    ->  assertz(pure(Head))
    ;   forall(( clause(Grammar:Head, Body), relaxed_body(Body, Pure) ),
               assertz(( pure(Head) :- Grammar:Pure )))
    ),
    wrap_predicate(Grammar:Head, relaxed, _, hpsgc_relaxation:pure(Head)).

%!  relaxed_body(+Body, -Pure) is det.
%
%   Pure is the body of a compiled clause without its impure goals.

relaxed_body(Body, Pure) :-
    (   is_impure(Body)
    ->  Pure = true
    ;   control(Body, Left, Right, Pure, PureLeft, PureRight)
    ->  relaxed_body(Left, PureLeft),
        relaxed_body(Right, PureRight)
    ;   Pure = Body
    ).

is_impure(!).
is_impure(\+ _).
is_impure(_:_).
is_impure(identical(_, _)).
is_impure(Goal) :-
    functor(Goal, linearize, _).

control((A, B), A, B, (C, D), C, D).
control((A ; B), A, B, (C ; D), C, D).
control((A -> B), A, B, (C, D), C, D).
control((A *-> B), A, B, (C, D), C, D).
