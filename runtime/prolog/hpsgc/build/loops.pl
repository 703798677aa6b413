:- module(hpsgc_loops,
          [ bounded/4
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, reverse/2]).
:- use_module('../program/contract', [relation_predicate/2]).
:- use_module('../system/limits', [limit/3, within_steps/3]).
:- use_module('../system/replacing', [with_wrappers/3]).

:- meta_predicate
    bounded(+, +, +, 0).

/** <module> Stopping and naming what expands without end
*/

%!  bounded(+Grammar, +Options, +Source, :Goal) is det.
%
%   Runs Goal, the compile-time work on the declaration Source, which must succeed once. Goal may
%   pass the blame on, by nb_setarg/3 on Source.
%
%   @error hpsgc(endless(Source, Steps, Chain)) if it takes more than the limit of steps, or fills
%   the stacks. Chain has the constraints and relations that lead back to each other, if any do.

bounded(Grammar, Options, Source, Goal) :-
    limit(max_steps, Options, Steps),
    (   catch(ends_within(Steps, Goal), error(Formal, Context),
              throw(hpsgc(while(Source, error(Formal, Context)))))
    ->  true
    ;   duplicate_term(Source, Culprit),
        find_chain(Grammar, Steps, Goal, Chain),
        throw(hpsgc(endless(Culprit, Steps, Chain)))
    ).

ends_within(Steps, Goal) :-
    statistics(inferences, Before),
    catch(within_steps(Steps, Goal, Ending), error(resource_error(_), _), fail),
    !,
    Ending == solved,
    % A library that Goal calls may have swallowed the limit.
    statistics(inferences, After),
    After - Before =< Steps.

% Goal is run again with each constraint and relation noting its entry, until they nest deeply.
find_chain(Grammar, Steps, Goal, Chain) :-
    findall(wrapper(Head, Wrapped, hpsgc_loops:enter(Call, Wrapped)),
            traced(Grammar, Head, Call),
            Wrappers),
    with_wrappers(Grammar, Wrappers,
                  catch(( b_setval(hpsgc_open_calls, 0-[]),
                          ignore(ends_within(Steps, Goal)),
                          Calls = [] ),
                        hpsgc(too_deep(Calls)),
                        true)),
    (   Calls = [Latest|Earlier],
        append(Between, [Latest|_], Earlier)
    ->  reverse([Latest|Between], Loop),
        maplist(call_source(Grammar), Loop, Chain)
    ;   Chain = []
    ).

% Call is Name/Arity-Clause, by which the origin is found. An instance counts as its relation.
traced(_, constraint(Number, _), constraint/2-Number).
traced(Grammar, Head, Relation/Arity-1) :-
    Grammar:origin(Name, Arity, 1, source(relation, _, _)),
    (   relation_predicate(_, Name)
    ->  Relation = Name
    ;   Grammar:instance(Name, Relation, _)
    ),
    functor(Head, Name, Arity).

enter(Call, Wrapped) :-
    b_getval(hpsgc_open_calls, Depth-Calls),
    (   Depth < 300
    ->  Deeper is Depth + 1,
        b_setval(hpsgc_open_calls, Deeper-[Call|Calls]),
        call(Wrapped),
        b_setval(hpsgc_open_calls, Depth-Calls)
    ;   throw(hpsgc(too_deep(Calls)))
    ).

call_source(Grammar, Name/Arity-Clause, Source) :-
    once(Grammar:origin(Name, Arity, Clause, Source)).
