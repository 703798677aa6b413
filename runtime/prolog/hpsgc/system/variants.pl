:- module(hpsgc_variants,
          [ are_variants/2,
            variant_test/2
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- autoload(library(terms), [term_size/2]).

/** <module> `=@=` for terms of any size

On terms with shared parts, SWI-Prolog's `=@=` goes on reading its table after it has moved it. That
crashes once the table is large enough to be handed back to the system.
*/

% The table has 24 bytes for each cell of both terms, and is mapped by itself from 32 KB on.
most_cells_for_builtin(600).

%!  are_variants(+Term, +Other) is semidet.

are_variants(Term, Other) :-
    variant_test(Term, Test),
    call(Test, Other).

%!  variant_test(+Term, -Test) is det.
%
%   call(Test, Other) holds for the variants of Term, attributes and all. The two must have no
%   variable in common.

variant_test(Term, Test) :-
    term_size(Term, Cells),
    most_cells_for_builtin(Most),
    (   Cells =< Most
    ->  Test = =@=(Term)
    ;   Test = hpsgc_variants:is_large_variant(Term)
    ).

is_large_variant(Term, Other) :-
    \+ \+ ( unifiable(Term, Other, _),
            laid_bare(Term, Bare, Variables),
            laid_bare(Other, Its, Variables),
            Bare == Its ).

% The attributes come to stand beside their variables.
laid_bare(Term, Term-Attributed-Attributes, Variables) :-
    term_attvars(Term, Attributed),
    maplist(get_attrs, Attributed, Attributes),
    maplist(del_attrs, Attributed),
    term_variables(Term-Attributes, Own),
    Variables = Own.
