:- module(hpsgc_backbones,
          [ backbone_for/4,
            built_sign/6,
            empty_signs/2,
            is_endless/1,
            other_species/2
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../chart/chart', [chart_answer/7]).
:- use_module('../chart/closure', [signs_within/3]).
:- use_module('../nodes/hierarchy', [subsumes_type/3]).
:- use_module('../nodes/node_lists', [list_prefix/4]).
:- use_module('../nodes/nodes', [node_type/3, path_value/4, raise/3]).
:- use_module('../nodes/store', [remembered/1, set_remembered/1, take_over/1, wake/0]).
:- use_module('../system/limits', [limit/3]).

:- meta_predicate
    built_sign(+, +, +, 0, +, -).

/** <module> Signs that a proof leaves to the chart

A sign whose words are all known is built bottom-up. So is one with all of another list that the
compiler has found a backbone for, such as its relations.
*/

%!  backbone_for(+Search, +Node, -Backbone, -Words) is semidet.

backbone_for(Search, Node, Backbone, Words) :-
    Search = search(Grammar, Options, _, false, _, _),
    nonvar(Node),
    Grammar:backbone(Number, Path, Order, Others),
    path_value(Grammar, Path, Node, List),
    list_prefix(Grammar, List, Words, closed),
    \+ memberchk(bottom_up(false), Options),
    \+ is_other(Grammar, Others, Node),
    Backbone = backbone(Grammar, Number, Path, Order, Search),
    % Nearly every sign has an empty SLASH, say, so such a list tells little.
    (   Number == 1
    ->  true
    ;   \+ empties(Backbone, endless(_))
    ),
    !.

is_other(Grammar, Others, Node) :-
    Others \== [],
    node_type(Grammar, Node, Type),
    member(Other, Others),
    subsumes_type(Grammar, Other, Type).

%!  other_species(+Backbone, +Node) is nondet.
%
%   Node has one of the species that the backbone leaves out.

other_species(backbone(Grammar, Number, _, _, _), Node) :-
    Grammar:backbone(Number, _, _, Others),
    member(Other, Others),
    raise(Grammar, Other, Node),
    wake.

%!  built_sign(+Backbone, +Words, +Node, :Rest, +Options, -Weight) is nondet.
%
%   Node is a sign with these Words, each of whose phrases and words fits a clause, and then Rest
%   holds. Options and Weight are as for chart_answer/7.

built_sign(Backbone, Given, Node, Rest, Options, Weight) :-
    Backbone = backbone(Grammar, Number, _, Order, _),
    maplist(copy_term_nat, Given, Words),
    remembered(Before),
    Finish = become(Backbone, Node, Before, Rest),
    (   Order == sequence,
        Words \== []
    ->  empty_signs(Backbone, Empties),
        % Only edges over the same words have the same PHON, which is never cut.
        ( Number == 1 -> Own = Options ; Own = [packing(never)|Options] ),
        chart_answer(backbone(Grammar, Backbone, Empties), Words, [trees(false)|Own],
                     demand(=(Node), Finish), _, _, Weight)
    ;   (   Order == sequence
        ->  empty_signs(Backbone, Signs)
        ;   signs_within(Backbone, Words, Signs)
        ),
        member(sign(Sign, Constraints), Signs),
        set_remembered(Constraints),
        call(Finish, Sign, none),
        Weight = 1
    ).

become(backbone(Grammar, Number, _, _, _), Node, Before, Rest, Sign, _) :-
    Grammar:backbone(Number, _, _, Others),
    \+ is_other(Grammar, Others, Sign),
    Node = Sign,
    take_over(Before),
    wake,
    call(Rest).

%!  empty_signs(+Backbone, -Signs) is det.

empty_signs(Backbone, Signs) :-
    empties(Backbone, Outcome),
    (   Outcome = endless(Exception)
    ->  throw(Exception)
    ;   Outcome = signs(Signs)
    ).

% They are the same for every input. A clause cannot hold attributes, so it has them as a string.
empties(Backbone, Outcome) :-
    Backbone = backbone(Grammar, Number, _, _, search(_, Options, _, _, _, _)),
    maplist(limit_of(Options), [max_empties, max_chain], Limits),
    (   Grammar:known_empties(Number, Limits, Serialized)
    ->  true
    ;   findall(Text, ( find_empties(Backbone, Found), fast_term_serialized(Found, Text) ),
                [Serialized]),
        assertz(Grammar:known_empties(Number, Limits, Serialized))
    ),
    fast_term_serialized(Known, Serialized),
    Outcome = Known.

limit_of(Options, Name, Value) :-
    limit(Name, Options, Value).

find_empties(backbone(Grammar, Number, Path, _, Search), Outcome) :-
    catch(( signs_within(backbone(Grammar, Number, Path, sequence, Search), [], Signs),
            Outcome = signs(Signs) ),
          Exception,
          (   is_endless(Exception)
          ->  Outcome = endless(Exception)
          ;   throw(Exception)
          )).

%!  is_endless(+Exception) is semidet.
%
%   Exception says that a chart has no end, though it may have no part in the answers.

is_endless(hpsgc(endless_empties(_, _, _))).
is_endless(hpsgc(limit(max_chain, _, _))).
