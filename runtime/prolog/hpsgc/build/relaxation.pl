:- module(hpsgc_relaxation,
          [ relaxed/3,
            relaxed_body/2
          ]).
:- use_module('../system/replacing', [with_replaced/3]).

:- meta_predicate
    relaxed(+, +, 0).

/** <module> A grammar with its impure goals taken out

A cut, a negation or a call of Prolog may fail on a general node and succeed on a more specific one.
Without them, and under begin_probe/0, what fails for the most general daughters fails for all.
*/

%!  relaxed(+Grammar, +Depth, :Goal) is semidet.
%
%   As once/1, while each solution of the grammar's rules, constraints and relations is an instance
%   of one that they now have. With the Depth `shallow`, constraints and relations just succeed.
%   With `deep`, only their impure goals do.

relaxed(Grammar, Depth, Goal) :-
    findall(Definition, relaxed_definition(Grammar, Depth, Definition), Definitions),
    with_replaced(Grammar, Definitions, Goal).

relaxed_definition(Grammar, Depth, Name/Arity-Clauses) :-
    Grammar:origin(Name, Arity, 1, source(Kind, _, _)),
    Name \== admissible,
    functor(Head, Name, Arity),
    (   Depth == shallow,
        Kind \== rule
    ->  Clauses = [Head]
    ;   \+ \+ ( clause(Grammar:Head, Body), relaxed_body(Body, Pure), Pure \== Body ),
        findall(( Head :- Pure ), ( clause(Grammar:Head, Body), relaxed_body(Body, Pure) ), Clauses)
    ).

%!  relaxed_body(+Body, -Pure) is det.
%
%   Pure is the body of a compiled clause without its impure goals.

relaxed_body(Body, Pure) :-
    (   is_filling(Body)
    ->  Pure = Body
    ;   control(Body, Left, Right, Pure, PureLeft, PureRight)
    ->  relaxed_body(Left, PureLeft),
        relaxed_body(Right, PureRight)
    ;   is_impure(Body)
    ->  Pure = true
    ;   Pure = Body
    ).

% The compiler's way to build a node that an unbound variable stands for.
is_filling(( var(_) -> Fill ; true )) :-
    ( Fill = skeleton(_, _) ; Fill = ( _, mark_new(_, _, _) ) ).

is_impure(_:_).
is_impure(identical(_, _)).
is_impure(linearize(_, _, _)).
% A test in the grammar's own Prolog is compiled in line, and so loses its module.
is_impure(Goal) :-
    functor(Goal, Name, Arity),
    current_predicate(system:Name/Arity),
    \+ memberchk(Name/Arity, [(=)/2, fail/0]).

control((A, B), A, B, (C, D), C, D).
control((A ; B), A, B, (C ; D), C, D).
control((A -> B), A, B, (C, D), C, D).
control((A *-> B), A, B, (C, D), C, D).
