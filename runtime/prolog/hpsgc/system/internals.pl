:- module(hpsgc_internals,
          [ with_bag/1,
            keep/1,
            take_kept/1,
            sparing_bags/1,
            factorized/3,
            own_predicate/2,
            defines/2,
            drop_spare_indexes/1,
            with_earlier_answers/4
          ]).
:- use_module(library(lists), [member/2]).

/** <module> The private predicates of SWI-Prolog that hpsgc uses

No other module calls one. Any release may drop them, and portable.pl then stands in, with the same
predicates and their documentation. The flag `hpsgc_portable` makes it stand in for all, as a test.
*/

have(Predicates) :-
    \+ current_prolog_flag(hpsgc_portable, true),
    forall(member(Predicate, Predicates), current_predicate(system:Predicate)).

:- if(have([ '$new_findall_bag'/0, '$add_findall_bag'/1, '$collect_findall_bag'/2,
             '$suspend_findall_bag'/0, '$destroy_findall_bag'/0 ])).

:- meta_predicate
    with_bag(0),
    sparing_bags(0).

% These are the steps that findnsols/4 is made of.
with_bag(Goal) :-
    setup_call_cleanup('$new_findall_bag', once(Goal), '$destroy_findall_bag').

keep(Term) :-
    '$add_findall_bag'(Term).

take_kept(Terms) :-
    '$collect_findall_bag'(Terms, []),
    (   '$suspend_findall_bag',
        fail
    ;   true
    ).

% If a limit on inferences falls just as a findall/3 begins or ends, its bag stays on the stack, and
% each findall/3 around it takes the wrong one. A mark that does not come back shows this.
sparing_bags(Goal) :-
    statistics(inferences, Mark),
    setup_call_cleanup(( '$new_findall_bag', \+ keep(Mark) ), once(Goal), drop_bags(Mark)).

drop_bags(Mark) :-
    '$collect_findall_bag'(Marks, []),
    '$destroy_findall_bag',
    ( Marks == [Mark] -> true ; '$destroy_findall_bag' ).

:- else.
:- use_module(portable, [keep/1, sparing_bags/1, take_kept/1, with_bag/1]).
:- endif.

:- if(have(['$factorize_term'/3])).

factorized(Term, Skeleton, Equations) :-
    '$factorize_term'(Term, Skeleton, Equations).

:- else.
:- use_module(portable, [factorized/3]).
:- endif.

:- if(have(['$c_current_predicate'/2, '$get_predicate_attribute'/3])).

own_predicate(Module, Name/Arity) :-
    '$c_current_predicate'(Name, Module:Head),
    \+ '$get_predicate_attribute'(Module:Head, imported, _),
    functor(Head, Name, Arity).

defines(Module, Name/Arity) :-
    functor(Head, Name, Arity),
    '$c_current_predicate'(Name, Module:Head),
    '$get_predicate_attribute'(Module:Head, number_of_clauses, Count),
    Count > 0.

:- else.
:- use_module(portable, [defines/2, own_predicate/2]).
:- endif.

:- if(have(['$set_candidate_indexes'/2])).

drop_spare_indexes(Head) :-
    '$set_candidate_indexes'(Head, 1).

:- else.
:- use_module(portable, [drop_spare_indexes/1]).
:- endif.

% Before 9.2.3, the toplevel leaves $Name to whoever defines user:expand_query/4.
:- if(( have([]), current_predicate(toplevel_variables:expand_query/4) )).

with_earlier_answers(Query, Names0, Expanded, Names) :-
    (   toplevel_variables:expand_query(Query, Expanded, Names0, Names)
    ->  true
    ;   Expanded-Names = Query-Names0
    ).

:- else.
:- use_module(portable, [with_earlier_answers/4]).
:- endif.
