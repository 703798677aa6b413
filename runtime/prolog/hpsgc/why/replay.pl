:- module(hpsgc_why_replay,
          [ replay/2,
            replay_body/2,
            replay_clause/2
          ]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2, reverse/2, select/3, select/4]).
:- use_module(causes, [clause_source/3]).
:- use_module(engine,
              [ general_call/3, list_shape/3, remember/1, review/2, rule_goal/2, take_over/1,
                take_woken/1 ]).
:- use_module(trials,
              [ fault/2, in_disjunct/2, is_lenient/1, is_traced/1, note_copy/3, note_nodes/3,
                strictly/2, trial_faults/3, trial_grammar/2, within/3 ]).
:- use_module(unification, [give_type/4, merge_nodes/3, pattern_nodes/3]).

/** <module> An interpreter for compiled grammars that looks into the goals that fail

A goal that has solutions has just those, and runs as compiled code unless the trial is traced.
Only a goal that has none is taken apart, down to the unification or built-in goal at fault. So the
compiled program needs no hooks, and a parse pays nothing.

A rule gets its daughters from the state offered(Edges, Columns, Taken): first the Edges, and then
any that follow in the chart. An edge is edge(Start, End, Node, Constraints, Tree). Columns is
`none` if there are to be no others, and Taken has those so far, the last first.
*/

%!  replay(+Trial, +Goal) is nondet.
%
%   Goal, in the module of the grammar, succeeds but for the faults that Trial overlooks.

replay(Trial, Goal) :-
    trial_grammar(Trial, Grammar),
    prolog_current_choice(Choice),
    body(Goal, Grammar, Trial, cut(Choice, _)).

%!  replay_body(+Trial, +Body) is nondet.
%
%   As replay/2, where the innermost frame of a traced Trial has written the nodes in Body.

replay_body(Trial, Body) :-
    phrase(patterns(Body), Patterns),
    maplist(note_pattern(Trial), Patterns),
    replay(Trial, Body).

%!  replay_clause(+Trial, +Goal) is nondet.
%
%   As replay/2, but tries every clause for Goal, even if some succeed as they are.

replay_clause(Trial, Goal) :-
    trial_grammar(Trial, Grammar),
    Goal =.. [Name|Arguments],
    maplist(selector, Arguments, Parameters),
    Head =.. [Name|Parameters],
    trial_faults(Trial, Faults, _),
    prolog_current_choice(Choice),
    clause(Grammar:Head, Body, Reference),
    within(clause(Reference, Goal), Trial, Inner),
    (   is_traced(Trial)
    ->  phrase(patterns(Body), Patterns, Parameters),
        (   is_expanded(Grammar, Head)
        ->  note_copy(Inner, clause(Head, Body), written_nodes(Grammar, Patterns))
        ;   true
        ),
        maplist(note_pattern(Inner), Patterns)
    ;   true
    ),
    maplist(merge_nodes(Inner), Arguments, Parameters),
    body(Body, Grammar, Inner, cut(Choice, Faults)).

% Such a clause has the constraints of other types written into it.
is_expanded(_, schema(_, _, _, _, _, _)).
is_expanded(Grammar, Head) :-
    Grammar:setting(world, open),
    functor(Head, Name, _),
    memberchk(Name, [rule, word_rule, solution]).

written_nodes(Grammar, Patterns, Nodes) :-
    maplist(pattern_nodes(Grammar), Patterns, Lists),
    append(Lists, Nodes).

selector(Argument, Parameter) :-
    (   atomic(Argument)
    ->  Parameter = Argument
    ;   true
    ).

patterns(Goal) -->
    (   { control(Goal, Left, Right) }
    ->  patterns(Left),
        patterns(Right)
    ;   { compound(Goal), Goal \= _:_, compound_name_arguments(Goal, _, Arguments) }
    ->  members(Arguments)
    ;   []
    ).

members([]) --> [].
members([Member|Members]) --> [Member], members(Members).

control((Left, Right), Left, Right).
control((Left ; Right), Left, Right).
control((Left -> Right), Left, Right).
control((Left *-> Right), Left, Right).

note_pattern(Trial, Pattern) :-
    Trial = trial(_, _, Frames),
    trial_grammar(Trial, Grammar),
    pattern_nodes(Grammar, Pattern, Nodes),
    note_nodes(Trial, frames(Frames), Nodes).

body(true, _, _, _) :- !.
body((Left, Right), Module, Trial, Cut) :-
    !,
    body(Left, Module, Trial, Cut),
    body(Right, Module, Trial, Cut).
body(!, _, Trial, cut(Choice, Before)) :-
    !,
    % A clause that was entered only by a fault must not keep the next from being tried.
    (   trial_faults(Trial, Before, _)
    ->  prolog_cut_to(Choice)
    ;   true
    ).
body((If -> Then ; Else), Module, Trial, Cut) :-
    !,
    (   test(If, Module)
    ->  body(Then, Module, Trial, Cut)
    ;   body(Else, Module, Trial, Cut)
    ).
body((If *-> Then ; Else), Module, Trial, Cut) :-
    !,
    (   test(If, Module)
    *-> body(Then, Module, Trial, Cut)
    ;   body(Else, Module, Trial, Cut)
    ).
body((If -> Then), Module, Trial, Cut) :-
    !,
    body((If -> Then ; fail), Module, Trial, Cut).
body((Left ; Right), Module, Trial, Cut) :-
    !,
    in_disjunct(Trial, Inner),
    (   body(Left, Module, Inner, Cut)
    ;   body(Right, Module, Inner, Cut)
    ).
body(Module:Goal, _, Trial, Cut) :-
    !,
    body(Goal, Module, Trial, Cut).
body(Goal, Module, Trial, _) :-
    (   trial_grammar(Trial, Module),
        own_role(Goal, Role)
    ->  own(Role, Trial)
    ;   \+ is_traced(Trial)
    ->  (   call(Module:Goal)
        *-> true
        ;   is_lenient(Trial),
            look_into(Goal, Module, Trial)
        )
    ;   is_lenient(Trial),
        \+ call(Module:Goal)
    ->  look_into(Goal, Module, Trial)
    ;   strictly(Trial, Strict),
        look_into(Goal, Module, Strict)
    ).

test(Goal, Module) :-
    (   rule_goal(Goal, filter)
    ->  true
    ;   call(Module:Goal)
    ).

own_role(Goal, Role) :-
    (   Goal = (_ = _)
    ->  Role = Goal
    ;   rule_goal(Goal, Role),
        Role \= spelling(_),
        Role \== domain_order
    ).

own(Left = Right, Trial) :-
    !,
    merge_nodes(Trial, Left, Right).
own(put_back(Node, State, again(Node, State)), _) :- !.
own(daughter(Node, State0, State), Trial) :-
    !,
    next(State0, Trial, Daughter, State),
    merge_nodes(Trial, Daughter, Node).
own(daughters(List, State0, State), Trial) :-
    !,
    trial_grammar(Trial, Grammar),
    list_shape(Grammar, List, Shape),
    (   Shape = cell(Node, Rest)
    ->  replay(Trial, (daughter(Node, State0, State1), wake, daughters(Rest, State1, State)))
    ;   Shape == empty,
        State = State0
    ).
own(sisters(InOrder, Groups, State0, State), Trial) :-
    !,
    sisters(Groups, InOrder, [], Trial, State0, State).
% The failure that it anticipates has a better cause.
own(filter, _).

next(again(Node, State), _, Node, State).
next(offered(Edges0, Columns, Taken), Trial, Node, offered(Edges, Columns, [Edge|Taken])) :-
    Edge = edge(Start, End, Node, Constraints, Tree),
    (   Edges0 = [Edge|Edges]
    ->  true
    ;   Columns \== none,
        Edges = [],
        Taken = [edge(_, Start, _, _, _)|_],
        (   Place is Start + 1,
            arg(Place, Columns, Column),
            member(Edge, Column)
        ;   trial_grammar(Trial, Grammar),
            Grammar:empty(_, Node, Constraints, Tree),
            End = Start
        )
    ),
    take_over(Constraints).

sisters([], _, _, _, State, State).
sisters([Group|Groups0], InOrder, Earlier, Trial, State0, State) :-
    next(State0, Trial, Node, State1),
    select([Place|Twins], [Group|Groups0], Twins, Groups1),
    ( select([], Groups1, Groups) -> true ; Groups = Groups1 ),
    replay_call(Trial, Place, [Node]),
    maplist(in_order(Trial, InOrder, Node), Earlier),
    sisters(Groups, InOrder, [Node|Earlier], Trial, State1, State).

in_order(Trial, InOrder, Later, Earlier) :-
    replay_call(Trial, InOrder, [Earlier, Later]).

replay_call(Trial, Closure, More) :-
    Closure =.. Start,
    append(Start, More, Whole),
    Goal =.. Whole,
    replay(Trial, Goal).

look_into(Goal, Module, Trial) :-
    trial_grammar(Trial, Grammar),
    (   Grammar:setting(prolog, Module)
    ->  opaque(Goal, Module, Trial)
    ;   Goal == wake
    ->  wake(Trial)
    ;   ( Goal = narrow(Type, Node, _) ; Goal = ensure(Type, Node, _) )
    ->  Trial = trial(_, _, Frames),
        give_type(Trial, frames(Frames), Type, Node)
    ;   waiting(Goal, Grammar, Waiting, IsNew)
    ->  follow(Waiting, IsNew, Trial)
    ;   Module == Grammar,
        Goal \= skeleton(_, _),
        predicate_property(Grammar:Goal, implementation_module(Grammar))
    ->  general_call(Grammar, Goal, General),
        replay_clause(Trial, General)
    ;   opaque(Goal, Module, Trial)
    ).

opaque(Goal, Module, Trial) :-
    (   \+ is_lenient(Trial)
    ->  call(Module:Goal)
    ;   Goal == fail,
        Trial = trial(_, _, [clause(Reference, _)|_]),
        clause_source(Module, Reference, Source),
        \+ arg(1, Source, relation)
    ->  fault(Trial, broken(Source))
    ;   fault(Trial, goal(Goal))
    ).

wake(Trial) :-
    take_woken(Latest),
    (   Latest == []
    ->  true
    ;   reverse(Latest, Goals),
        maplist(replay(Trial), Goals),
        wake(Trial)
    ).

waiting(resume(Waiting), _, Waiting, false).
waiting(when(If, Then), G, waiting(_, goal, G, If, Then, true), true).
waiting(guard(If, Then, Else), G, waiting(_, goal, G, If, Then, Else), true).
waiting(implication(If, Then), G, waiting(_, principle, G, If, Then, true), true).
waiting(restriction(If, Then), G, waiting(_, restriction, G, If, Then, true), true).
waiting(restriction(If, Then, Else), G, waiting(_, restriction, G, If, Then, Else), true).

follow(Waiting, IsNew, Trial) :-
    review(Waiting, Goal),
    (   Goal \== none
    ->  arg(4, Waiting, Condition),
        subjects(Condition, Nodes, []),
        within(about(Nodes), Trial, Inner),
        replay(Inner, Goal)
    ;   IsNew == true
    ->  remember(Waiting)
    ;   true
    ).

subjects(Condition, Nodes0, Nodes) :-
    (   Condition = (node(Node) = _)
    ->  Nodes0 = [Node|Nodes]
    ;   Condition = quick(_, _, Inner)
    ->  subjects(Inner, Nodes0, Nodes)
    ;   control(Condition, Left, Right)
    ->  foldl(subjects, [Left, Right], Nodes0, Nodes)
    ;   Nodes0 = Nodes
    ).
