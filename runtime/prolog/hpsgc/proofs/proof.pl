:- module(hpsgc_proof,
          [ prove/3,
            prove/4,
            has_proof/3
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3]).
:- use_module('../checks/proof_goals',
              [expand/3, has_words/2, new_goals/3, new_search/4, with_openness/3]).
:- use_module('../nodes/store', [begin_derivation/0, set_mode/1, set_remembered/1]).
:- use_module('../system/limits', [each_within_steps/3]).
:- use_module('../system/variants', [are_variants/2]).
:- use_module(backbones, [backbone_for/4, built_sign/6, is_endless/1, other_species/2]).
:- use_module(rounds, [are_endless/2, deepen/5, dive/5]).
:- use_module(tabulation, [with_table/3]).

/** <module> Proofs under the closed world

A sign whose words are given is left to the chart, if the theory has a backbone. All else is proved
top-down, in fair rounds. These may never get to the first proof if even that one is large, so
between ever longer spells of them comes a greedy dive.
*/

%!  prove(+Grammar, +Options, +Node) is nondet.
%!  prove(+Grammar, +Options, +Node, -Weight) is nondet.
%
%   Node obeys the grammar. Constraints that still wait are the remembered ones. Weight is as for
%   chart_answer/7.

prove(Grammar, Options, Node) :-
    prove(Grammar, [weighted(false)|Options], Node, _).

prove(Grammar, Options, Node, Weight) :-
    set_mode(proving),
    Answered = answered(false),
    catch(( proof(Grammar, Options, Node, Weight), nb_setarg(1, Answered, true) ), Exception,
          (   is_endless(Exception),
              arg(1, Answered, false)
          ->  top_down_proof(Grammar, Options, Node, Exception),
              Weight = 1
          ;   throw(Exception)
          )).

% The chart builds signs that the question may have no use for. If this fails to end too, the
% chart has the better explanation.
top_down_proof(Grammar, Options, Node, Exception) :-
    catch(each_within_steps(20_000_000, proof(Grammar, [bottom_up(false)|Options], Node, _),
                            Ending),
          hpsgc(limit(max_depth, _, _)),
          throw(Exception)),
    (   Ending == gave_up
    ->  throw(Exception)
    ;   true
    ).

proof(Grammar, Options, Node, Weight) :-
    with_table(Grammar, [endless_type(hpsgc_proof:survey_type)|Options], Own),
    new_search(Grammar, Own, [Node], Search0),
    (   backbone_for(Search0, Node, Backbone, Words)
    ->  with_openness(all, Search0, Search),
        (   built_sign(Backbone, Words, Node, finish(Search, Node), Options, Weight)
        ;   other_species(Backbone, Node),
            with_openness(bare, Search0, Bare),
            finish(Bare, Node),
            Weight = 1
        )
    ;   (   has_words(Grammar, check(bot, Node))
        ->  with_openness(bare, Search0, Search)
        ;   Search = Search0
        ),
        finish(Search, Node),
        Weight = 1
    ).

finish(Search, Node) :-
    new_goals(0, [check(bot, Node)], Goals),
    search(Goals, enumerate, Search, 2000, Waiting),
    foldl(add_task, Waiting, [], Constraints),
    set_remembered(Constraints).

add_task(goal(_, Constraint), Constraints, [Constraint|Constraints]).

witness(Goals, Search0) :-
    with_openness(bare, Search0, Search),
    search(Goals, witness, Search, 2000, _).

% Patience is the number of steps that the rounds get for their first proof.
search(Goals, Phase, Search, Patience, Waiting) :-
    Effort = effort(0, Patience),
    catch(( found(deepen, Goals, Phase, Search, Effort, Waiting), nb_setarg(2, Effort, inf) ),
          hpsgc(tired),
          search_anew(Goals, Phase, Search, Patience, Waiting)).

search_anew(Goals, Phase, Search, Patience, Waiting) :-
    arg(3, Search, Roots),
    Dived = dived(none),
    (   once(catch(found(dive, Goals, Phase, Search, effort(0, Patience), Waiting), hpsgc(tired),
                   fail)),
        copy_term_nat(Roots, Answer),
        nb_setarg(1, Dived, Answer)
    ;   arg(1, Dived, none)
    ->  More is 4 * Patience,
        search(Goals, Phase, Search, More, Waiting)
    ;   found(deepen, Goals, Phase, Search, effort(0, inf), Waiting),
        \+ is_repetition(Dived, Roots)
    ).

% The rounds come to the proof of the dive too.
is_repetition(Dived, Roots) :-
    copy_term_nat(Roots, Answer),
    arg(1, Dived, First),
    are_variants(First, Answer),
    nb_setarg(1, Dived, none).

found(Method, Goals, Phase, Search, Effort, Waiting) :-
    call(Method, Goals, Phase, Search, Effort, Waiting),
    (   ( Waiting == [] ; Phase == witness )
    ->  true
    ;   \+ \+ witness(Waiting, Search)
    ).

%!  has_proof(+Grammar, +Options, +Nodes) is semidet.
%
%   Nodes, whose constraints a parse has partly run, can be completed so as to obey the grammar.

has_proof(Grammar, Options, Nodes) :-
    \+ \+ ( set_mode(proving),
            new_search(Grammar, [parsed(true), endless_type(hpsgc_proof:survey_type)|Options],
                       Nodes, Search),
            maplist(check_of, Nodes, Checks),
            new_goals(0, Checks, Goals),
            witness(Goals, Search) ).

check_of(Node, check(bot, Node)).

% It has endlessly many proofs if one of them comes back to the type, and at least one ends.
survey_type(search(Grammar, Options, _, _, _, _), Type) :-
    (   memberchk(surveying(Type, IsEndless), Options)
    ->  IsEndless == true
    ;   ( surveys_as_endless(Grammar, Options, Type) -> IsEndless = true ; IsEndless = false ),
        (   memberchk(surveying(_, _), Options)
        ->  true
        ;   assertz(Grammar:known_endless(Type, IsEndless))
        ),
        IsEndless == true
    ).

surveys_as_endless(Grammar, Options0, Type) :-
    \+ memberchk(surveying(_, false), Options0),
    exclude(is_parsed, Options0, Options),
    \+ \+ ( new_node(Grammar, [surveying(Type, true)|Options], Type, Node, Search),
            expand(check(Type, Node), Search, Tasks),
            are_endless(Search, Tasks) ),
    (   memberchk(surveying(_, _), Options)
    ->  true
    ;   \+ \+ ( new_node(Grammar, [surveying(Type, false)|Options], Type, Other, Filling),
                witness([goal(0, check(Type, Other))], Filling) )
    ).

is_parsed(parsed(_)).

new_node(Grammar, Options, Type, Node, Search) :-
    begin_derivation,
    set_mode(proving),
    Grammar:skeleton(Type, Node),
    new_search(Grammar, Options, [Node], Search).
