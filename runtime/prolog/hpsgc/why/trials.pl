:- module(hpsgc_why_trials,
          [ new_trial/3,
            trial_grammar/2,
            trial_faults/3,
            trial_cost/2,
            is_traced/1,
            within/3,
            is_lenient/1,
            in_disjunct/2,
            strictly/2,
            fault/2,
            is_list_type/2,
            note/2,
            note_nodes/3,
            note_copy/3,
            has_given/4,
            reopen_values/2
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/2, maplist/4]).
:- use_module(library(lists), [member/2, reverse/2, select/3, select/4]).
:- use_module(library(option), [option/3]).
:- use_module(causes, [cause/5]).
:- use_module(engine, [appropriate/3, is_internal/1, meet/4, node_type/3, subsumes_type/3]).
:- use_module(places, [same_node/2]).

:- meta_predicate
    note_copy(+, +, 1).

/** <module> A derivation that may overlook a few faults

Each fault has a cost, and a trial has a budget. The cheapest faults that let a derivation through
are its explanation. A fault is one of

  - clash(Node1, Node2)
  - broken(Source), for an LP statement or principle that allows nothing here
  - goal(Goal), for one that cannot be looked into
  - undecided(Causes), for restrictions that no instantiation satisfies

A trial is trial(State, Mode, Frames). The mode is `lenient` or `strict`. The frames say what is
being done, the innermost first: clause(Reference, Head), a source/3 term, about(Nodes) for the
subjects of a condition, signs(Nodes) for those that paths start from, and mother(Node) or
settled(Node) for what a rule builds of daughters(Edges).

A traced trial also keeps a log, from which the cause of each fault is worked out. It has
given(Node, Type, Origin) for each node that the grammar writes, and sign(Node, Words). If it begins
with `copies`, it also has copy(Nodes, Whole, Twins) for each entry or clause as it was before use.
*/

%!  new_trial(+Grammar, +Options, -Trial) is det.
%
%   The options are budget(Cost), traced(true) or traced(with_copies), only(Keys) to allow just
%   those faults, and fixed(Words) for types and atoms whose clashes are never overlooked.

new_trial(Grammar, Options, trial(state(Grammar, Budget, [], Log, Keys, Fixed), lenient, [])) :-
    option(budget(Budget), Options, 100),
    option(only(Keys), Options, any),
    option(fixed(Fixed), Options, []),
    (   memberchk(traced(true), Options)
    ->  Log = []
    ;   memberchk(traced(with_copies), Options)
    ->  Log = [copies]
    ;   Log = none
    ).

%!  trial_grammar(+Trial, -Grammar) is det.

trial_grammar(trial(State, _, _), Grammar) :-
    arg(1, State, Grammar).

%!  trial_faults(+Trial, -Keys, -Causes) is det.
%
%   The faults so far, in order. A key is Cost-Fault, as a ground term. The causes are `none`
%   unless the trial is traced.

trial_faults(trial(State, _, _), Keys, Causes) :-
    arg(3, State, Latest),
    reverse(Latest, Faults),
    maplist(key_and_cause, Faults, Keys, Causes).

key_and_cause(fault(Key, Cause, _), Key, Cause).

%!  trial_cost(+Trial, -Cost) is det.

trial_cost(trial(State, _, _), Cost) :-
    arg(3, State, Faults),
    aggregate_all(sum(Each), member(fault(Each-_, _, _), Faults), Cost).

%!  is_traced(+Trial) is semidet.
%!  is_lenient(+Trial) is semidet.

is_traced(trial(State, _, _)) :-
    \+ arg(4, State, none).

% With its budget spent, a trial may still meet a fault again.
is_lenient(trial(_, lenient, _)).

%!  within(+Frame, +Trial, -Inner) is det.
%!  strictly(+Trial, -Strict) is det.

within(Frame, trial(State, Mode, Frames), trial(State, Mode, [Frame|Frames])).

strictly(trial(State, _, Frames), trial(State, strict, Frames)).

%!  in_disjunct(+Trial, -Inner) is det.
%
%   In Inner, the type of the mother is settled.

in_disjunct(trial(State, Mode, Frames0), trial(State, Mode, Frames)) :-
    ( select(mother(Node), Frames0, settled(Node), Frames) -> true ; Frames = Frames0 ).

%!  fault(+Trial, +Fault) is semidet.
%
%   Overlooks Fault, if the trial can afford it.

fault(trial(State, lenient, _), goal(Goal)) :-
    % Values that have clashed fit no species, which is no news.
    is_covering(Goal),
    arg(3, State, Faults),
    memberchk(fault(_, _, clash(_, _)), Faults),
    !.
fault(trial(State, lenient, Frames), Fault) :-
    State = state(Grammar, Budget, Faults, Log, Keys, Fixed),
    \+ is_other_disjunct(Fault, Frames),
    price(Fault, Grammar, Fixed, Usual, Kind),
    ( Usual == 4, is_whole_daughter(Fault, Frames) -> Cost = 5 ; Cost = Usual ),
    (   member(fault(_-(EarlierKind-_), _, Earlier), Faults),
        is_like(Grammar, Kind, EarlierKind),
        is_repeated(Kind, Fault, Earlier)
    ->  true
    ;   Cost =< Budget,
        ignore(memberchk(clause(Place, _), Frames)),
        ignore(Place = none),
        Key = Cost-(Kind-Place),
        ( Keys == any -> true ; memberchk(Key, Keys) ),
        ( Log == none -> Cause = none ; cause(Grammar, Fault, Frames, Log, Cause) ),
        Left is Budget - Cost,
        setarg(2, State, Left),
        setarg(3, State, [fault(Key, Cause, Fault)|Faults])
    ).

is_covering(covered(_)).
is_covering(review(_, _, _)).

% A rule says which kind of phrase it builds. The disjuncts for the other kinds were not meant.
is_other_disjunct(clash(Node1, Node2), Frames) :-
    memberchk(settled(Mother), Frames),
    ( same_node(Node1, Mother) ; same_node(Node2, Mother) ).

% That a word is no phrase, say, tells least: some unary rule usually makes it one.
is_whole_daughter(clash(Node1, Node2), Frames) :-
    memberchk(daughters(Edges), Frames),
    member(edge(_, _, Daughter, _, _), Edges),
    ( same_node(Node1, Daughter) ; same_node(Node2, Daughter) ),
    !.

is_like(_, Kind, Kind) :- !.
is_like(Grammar, Types, Earlier) :-
    select(Type, Types, [Other]),
    select(Type, Earlier, [EarlierOther]),
    meet(Grammar, Other, EarlierOther, _),
    !.

% One misplaced phrase clashes in several features, and one wrong value with all that ask for it.
is_repeated(order, _, _) :- !.
is_repeated(_, clash(Node1, Node2), clash(Earlier1, Earlier2)) :-
    member(Node, [Node1, Node2]),
    member(Earlier, [Earlier1, Earlier2]),
    same_node(Node, Earlier).

% A wrong order is nearest, then a wrong value, then a list of the wrong length, then a category.
price(clash(Node1, Node2), Grammar, Fixed, Cost, Kind) :-
    node_type(Grammar, Node1, Type1),
    node_type(Grammar, Node2, Type2),
    msort([Type1, Type2], Types),
    \+ ( member(Node-Type, [Node1-Type1, Node2-Type2]),
         member(Word, Fixed),
         ( Type == Word ; Node == Word ) ),
    (   Type1 \== a_,
        is_internal(Type1)
    ->  Cost-Kind = 1-order
    ;   Kind = Types,
        (   maplist(is_list_type(Grammar), Types)
        ->  Cost = 3
        ;   appropriate(Grammar, Type1, []),
            appropriate(Grammar, Type2, [])
        ->  Cost = 2
        ;   Cost = 4
        )
    ).
price(broken(_), _, _, 1, broken).
price(goal(_), _, _, 4, goal).
price(undecided(_), _, _, 2, undecided).

%!  is_list_type(+Grammar, +Type) is semidet.

is_list_type(Grammar, Type) :-
    Grammar:type(list, _, _, _),
    subsumes_type(Grammar, list, Type).

%!  note(+Trial, +Entry) is det.
%!  note_nodes(+Trial, +Origin, +Nodes) is det.
%
%   Add to the log, if there is one. Nodes have their present types from Origin.

note(trial(State, _, _), Entry) :-
    arg(4, State, Log),
    (   Log == none
    ->  true
    ;   setarg(4, State, [Entry|Log])
    ).

note_nodes(Trial, Origin, Nodes) :-
    maplist(note_node(Trial, Origin), Nodes).

note_node(Trial, Origin, Node) :-
    trial_grammar(Trial, Grammar),
    node_type(Grammar, Node, Type),
    note(Trial, given(Node, Type, Origin)).

%!  note_copy(+Trial, +Whole, :Parts) is det.
%
%   Keeps a copy of Whole, if Trial asks for that. call(Parts, Nodes) gives its nodes.

note_copy(Trial, Whole, Parts) :-
    Trial = trial(State, _, _),
    arg(4, State, Log),
    (   Log \== none,
        memberchk(copies, Log)
    ->  call(Parts, Nodes),
        copy_term(Whole-Nodes, Copy-Twins),
        note(Trial, copy(Nodes, Copy, Twins))
    ;   true
    ).

%!  has_given(+Trial, +Node, -Type, -Origin) is nondet.
%
%   Origin, which the traced Trial has run, says that Node has Type.

has_given(trial(State, _, _), Node, Type, Origin) :-
    arg(4, State, Log),
    member(given(Given, Type, Origin), Log),
    same_node(Given, Node).

%!  reopen_values(+Trial, +Costs) is det.
%
%   The nodes that have clashed at one of Costs lose their subtypes, as either may have been meant.

reopen_values(trial(State, _, _), Costs) :-
    State = state(Grammar, _, Faults, _, _, _),
    maplist(reopen_fault(Grammar, Costs), Faults).

reopen_fault(Grammar, Costs, fault(Cost-_, _, Fault)) :-
    (   Fault = clash(Node1, Node2),
        memberchk(Cost, Costs)
    ->  maplist(reopen(Grammar), [Node1, Node2])
    ;   true
    ).

reopen(Grammar, Node) :-
    (   functor(Node, Name, Arity),
        functor(Blank, Name, Arity),
        Grammar:level(Blank, _, Slot),
        arg(Place, Blank, Argument),
        Argument == Slot
    ->  setarg(Place, Node, _)
    ;   true
    ).
