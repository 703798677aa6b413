:- module(hpsgc_why_joining,
          [ join/6,
            join_nodes/5,
            join_first/4
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(demands, [replay_check/3]).
:- use_module(engine,
              [claim_phrase/4, list_cell/4, list_node/3, mark/2, origin_source/3, use_clause/4]).
:- use_module(replay, [replay/2, replay_clause/2]).
:- use_module(trials, [trial_grammar/2, within/3]).

/** <module> One step of a parse, by a rule or a schema, that may overlook faults
*/

most_daughters_in_list(5).

%!  join(+Source, +Trial, +Rule, +State0, ?State, -Mother) is nondet.
%
%   Rule makes Mother of the daughters that State0 offers, as replay.pl has it.

join(Source, Trial0, Rule, State0, State, Mother) :-
    State0 = offered(Edges, _, _),
    within(daughters(Edges), Trial0, Trial),
    join_by(Source, Trial, Rule, State0, State, Mother).

join_by(rules(_), Trial0, Rule, State0, State, Mother) :-
    within(mother(Mother), Trial0, Trial),
    replay(Trial, daughter(First, State0, State1)),
    replay_clause(Trial, rule(Rule, First, Mother, State1, State)),
    replay(Trial, wake).
join_by(backbone(Grammar, Backbone, _), Trial, Schema-_, State0, State, Mother) :-
    replay_clause(Trial, schema(1, Schema, Mother, Constituents, Tasks, Action)),
    origin_source(rule(Schema-_), Grammar, Source),
    within(Source, Trial, Inner),
    foldl(take(Inner), Constituents, State0, State),
    ignore(mark(Mother, applied)),
    replay(Inner, (wake, Action, wake)),
    (   use_clause(Backbone, Mother, Tasks, true)
    *-> true
    ;   member(own(Node), Tasks),
        replay_check(Inner, Node, _)
    ),
    claim_phrase(Backbone, Schema, Mother, _).

take(Trial, daughter(Node), State0, State) :-
    replay(Trial, daughter(Node, State0, State)).
take(Trial, daughters(List), State0, State) :-
    most_daughters_in_list(Most),
    take_list(Most, Trial, List, State0, State).

take_list(_, Trial, List, State, State) :-
    trial_grammar(Trial, Grammar),
    list_node(Grammar, [], List).
take_list(Most, Trial, List, State0, State) :-
    succ(Fewer, Most),
    trial_grammar(Trial, Grammar),
    list_cell(Grammar, List, Node, Rest),
    replay(Trial, daughter(Node, State0, State1)),
    take_list(Fewer, Trial, Rest, State1, State).

%!  join_nodes(+Source, +Trial, +Rule, +Daughters, -Mother) is nondet.

join_nodes(Source, Trial, Rule, Daughters, Mother) :-
    maplist(offer, Daughters, Edges),
    join(Source, Trial, Rule, offered(Edges, none, []), offered([], _, _), Mother).

%!  join_first(+Source, +Trial, +Rule, +Nodes) is nondet.
%
%   Rule takes two or more of the first Nodes as its daughters.

join_first(Source, Trial, Rule, Nodes) :-
    maplist(offer, Nodes, Edges),
    join(Source, Trial, Rule, offered(Edges, none, []), offered(_, _, [_, _|_]), _).

offer(Node, edge(_, _, Node, [], _)).
