:- module(test_variants, []).
:- use_module(library(plunit)).
:- use_module('../../runtime/prolog/hpsgc/system/variants', [are_variants/2]).

/** <module> Large terms are compared as small ones are
*/

% The second half of the term is the first once more, and shared or not.
doubled(Sharing, Size, Last, Half-Other) :-
    length(Variables, Size),
    maplist(wrapped, [Last|Variables], Half),
    ( Sharing == shared -> Other = Half ; maplist(wrapped, [Last|Variables], Other) ).

wrapped(Variable, f(g(Variable))).

marked(Mark, Variable) :-
    put_attr(Variable, test_variants, Mark).

:- begin_tests(variants).

test(sharing_of_parts_makes_no_difference, forall(member(Size, [1, 700, 3000, 20000]))) :-
    doubled(shared, Size, _, Term),
    doubled(apart, Size, _, Other),
    are_variants(Term, Other),
    are_variants(Other, Term).

test(attributes_count, [forall(member(Size, [1, 3000])), true(Alike == [x])]) :-
    marked(x, Own),
    doubled(shared, Size, Own, Term),
    findall(Mark,
            ( member(Mark, [x, y, none]),
              ( Mark == none -> true ; marked(Mark, Last) ),
              doubled(shared, Size, Last, Other),
              are_variants(Term, Other) ),
            Alike).

test(a_more_special_term_is_no_variant, forall(member(Size, [1, 3000]))) :-
    doubled(shared, Size, _, Term),
    doubled(shared, Size, a, Bound),
    doubled(shared, Size, Last, Joined),
    Joined = [_, f(g(Last))|_]-_,
    \+ are_variants(Term, Bound),
    \+ are_variants(Term, Joined),
    \+ are_variants(Joined, Term).

:- end_tests(variants).
