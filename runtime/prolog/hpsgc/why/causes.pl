:- module(hpsgc_why_causes,
          [ cause/5,
            contradiction/3,
            writing_context/3,
            clause_source/3
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [convlist/3, include/3, maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2, nth1/3, reverse/2]).
:- use_module(library(pairs), [map_list_to_pairs/3]).
:- use_module(engine, [is_internal/1, meet/4, node_type/3, path_value/4]).
:- use_module(places, [same_node/2, shortest_path/5, sign_name/4, sign_words/3, type_name/3]).

/** <module> A fault, in the grammar's own words

A cause is one of

  - clash(Place, Side1, Side2, Context). Place is at(Path, Sign) or `unknown`. A side is
    side(Type, Origin), and its origin is word(Word, Derivation, Path), empty(Location, Path),
    written(Context, Words) for a clause that applied to the phrase with these words, `case` for a
    value that a proof has tried, `parse` for one of a finished reading, or `signature`. Until
    with_writers/3 has seen it, an origin may be copied(Origin, Copy, TypeOfTheOtherSide).
  - order(Source, Earlier, Later): an LP statement wants these signs the other way round.
  - broken(Source, Signs): a constraint allows no such signs.
  - contradiction(Source, Places, Text): the compiler has found a clash within one declaration.
  - goal(Name, Context)
  - undecided(Causes): each instantiation of the open values has one of Causes.
  - other_entries(Word, Causes), from ranking.pl
  - unproved(Place, Type, Causes), from unproved.pl

A context is a list of sources: a rule or principle, and then perhaps the relation that it called.
Signs are named as by sign_name/4.
*/

%!  cause(+Grammar, +Fault, +Frames, +Log, -Cause) is det.

cause(Grammar, clash(Node1, Node2), Frames, Latest, Cause) :-
    reverse(Latest, Log),
    node_type(Grammar, Node1, Type),
    (   Type \== a_,
        is_internal(Type)
    ->  (   misorder(Grammar, Log, [Node1, Node2], Cause)
        ->  true
        ;   context(Grammar, Frames, Context),
            Cause = goal('the order of the head domain', Context)
        )
    ;   place(Grammar, Frames, Log, [Node1, Node2], Place),
        side(Grammar, Log, Node1, Node2, Side1),
        side(Grammar, Log, Node2, Node1, Side2),
        context(Grammar, Frames, Context),
        Cause = clash(Place, Side1, Side2, Context)
    ).
cause(Grammar, broken(Source), Frames, Log, Cause) :-
    (   memberchk(about(Nodes), Frames)
    ->  maplist(sign_name(Grammar, Log), Nodes, Signs)
    ;   Signs = []
    ),
    (   Source = source('LP statement', _, _),
        Signs = [Earlier, Later]
    ->  Cause = order(Source, Earlier, Later)
    ;   contradiction(Grammar, Source, Cause)
    ->  true
    ;   Cause = broken(Source, Signs)
    ).
cause(Grammar, goal(Goal), Frames, _, goal(Name, Context)) :-
    goal_name(Goal, Name),
    context(Grammar, Frames, Context).
cause(_, undecided(Causes), _, _, undecided(Causes)).

%!  contradiction(+Grammar, +Source, -Cause) is semidet.

contradiction(Grammar, Source, contradiction(Source, Places, Text)) :-
    arg(3, Source, Location),
    once(noted_clash(Grammar, Location, _, Text)),
    findall(Place, noted_clash(Grammar, Location, Place, Text), All),
    sort(All, Places).

% The lexicon is a file of its own, and so needs a table of its own.
noted_clash(Grammar, Location, Place, Text) :-
    (   Grammar:contradiction(Location, Place, Text)
    ;   Grammar:entry_contradiction(Location, Place, Text)
    ).

goal_name(differ(_, _), 'an inequation') :- !.
goal_name(covered(_), 'subtype covering') :- !.
goal_name(review(_, _, _), 'subtype covering') :- !.
goal_name(linearize(_, _, _), 'linearize, as no order of the set fits the list') :- !.
goal_name(\+ _, 'a negation') :- !.
goal_name(Goal, Name) :-
    functor(Goal, Functor, _),
    format(atom(Name), "the goal ~w", [Functor]).

% The path starts at a sign of this step, unless one further down gives a much shorter one.
place(Grammar, Frames, Log, Nodes, Place) :-
    convlist(overt_sign, Log, Overt),
    findall(Length-at(Path, Name),
            ( (   once(( member(signs(Signs), Frames),
                         shortest_path(Grammar, Signs, Nodes, Sign, Path) )),
                  Handicap = 0
              ;   shortest_path(Grammar, Overt, Nodes, Sign, Path),
                  Handicap = 1
              ),
              length(Path, Features),
              Length is Features + Handicap,
              sign_name(Grammar, Log, Sign, Name) ),
            Places),
    (   keysort(Places, [_-Nearest|_])
    ->  Place = Nearest
    ;   Place = unknown
    ).

overt_sign(sign(Sign, words([_|_])), Sign).

side(Grammar, Log, Node, Other, side(Name, Origin)) :-
    type_name(Grammar, Node, Name),
    include(is_about(Node), Log, Entries),
    node_type(Grammar, Other, Against),
    (   decisive(Entries, Grammar, bot, Against, First)
    ->  firmest(First, Entries, Grammar, Against, Found),
        origin(Found, Grammar, Log, Node, Plain),
        (   copy_of(Log, Found, Node, Copy)
        ->  Origin = copied(Plain, Copy, Against)
        ;   Origin = Plain
        )
    ;   Origin = signature
    ).

% A copy is noted just before the nodes that its original gives.
copy_of(Log, Origin, Node, copy(Whole, Twin)) :-
    append(_, [copy(Nodes, Whole, Twins), given(_, _, First)|_], Log),
    is_same_origin(First, Origin),
    nth1(Place, Nodes, Given),
    same_node(Given, Node),
    nth1(Place, Twins, Twin).

is_same_origin(Origin1, Origin2) :-
    (   Origin1-Origin2 = frames([Frame1|_])-frames([Frame2|_])
    ->  same_term(Frame1, Frame2)
    ;   same_term(Origin1, Origin2)
    ).

is_about(Node, given(Given, _, _)) :-
    same_node(Node, Given).

% The first origin after which the node could no longer be of the other type.
decisive([given(_, Type, Origin)|Entries], Grammar, Type0, Against, Found) :-
    (   Type \== a_,
        meet(Grammar, Type0, Type, Type1),
        meet(Grammar, Type1, Against, _)
    ->  decisive(Entries, Grammar, Type1, Against, Found)
    ;   Found = Origin
    ).

% Of two words that give the value, the one with fewer entries has made the other choose it.
firmest(First, Entries, Grammar, Against, Found) :-
    (   First = word(_, _, _),
        include(is_word_against(Grammar, Against), Entries, [Giver|Givers])
    ->  maplist(arg(3), [Giver|Givers], Origins),
        map_list_to_pairs(entry_count(Grammar), [First|Origins], Pairs),
        keysort(Pairs, [_-Found|_])
    ;   Found = First
    ).

is_word_against(Grammar, Against, given(_, Type, word(_, _, _))) :-
    \+ meet(Grammar, Type, Against, _).

entry_count(Grammar, word(Word, _, _), Count) :-
    aggregate_all(count, Grammar:lex(Word, _, _, _), Count).

origin(word(Word, Derivation, Entry), Grammar, _, Node, word(Word, Sourced, Path)) :-
    with_sources(Grammar, Derivation, Sourced),
    path_in(Grammar, Entry, Node, Path).
origin(empty(Location, Entry), Grammar, _, Node, empty(Location, Path)) :-
    path_in(Grammar, Entry, Node, Path).
origin(case, _, _, _, case).
origin(parse, _, _, _, parse).
origin(frames(Frames), Grammar, Log, Node, Origin) :-
    writing_context(Grammar, Frames, Context),
    (   % A relation that copies a list is less to the point than the word that has its member.
        last(Context, source(relation, _, _)),
        path_value(Grammar, [hd], Node, Member),
        member(given(Given, _, word(Word, Derivation, _)), Log),
        same_node(Given, Member)
    ->  with_sources(Grammar, Derivation, Sourced),
        Origin = word(Word, Sourced, [])
    ;   Context == []
    ->  Origin = signature
    ;   Origin = written(Context, Words),
        (   % A goal that was woken need not be about the phrase that woke it.
            once(( member(Frame, Frames), ( Frame = signs(_) ; Frame = about(_) ) )),
            Frame = signs(Signs),
            last(Signs, Sign),
            (   member(sign(Logged, words(Words)), Log),
                Logged == Sign
            ;   sign_words(Grammar, Sign, Words)
            )
        ->  true
        ;   Words = []
        )
    ).

% The lexical rules of a cause are sources, where those of an entry are names.
with_sources(Grammar, from(Stem, Location, Rules), from(Stem, Location, Sources)) :-
    maplist(lexical_rule_source(Grammar), Rules, Sources).

lexical_rule_source(Grammar, Name, Source) :-
    Source = source('lexical rule', Name, Location),
    (   member(Table, [lexical_rule, word_rule]),
        Grammar:origin(Table, 5, _, source(_, Name, Location))
    ->  true
    ;   Location = nowhere
    ).

path_in(Grammar, Root, Node, Path) :-
    (   shortest_path(Grammar, [Root], [Node], _, Found)
    ->  Path = Found
    ;   Path = []
    ).

%!  writing_context(+Grammar, +Frames, -Context) is det.
%
%   Of the relations that have called each other, Context has the clause that is running, since that
%   is where a value is written.

writing_context(Grammar, Frames, Context) :-
    context(Grammar, Frames, Outer),
    (   append(Front, [source(relation, _, _)], Outer),
        convlist(frame_source(Grammar), Frames, [Running|_])
    ->  append(Front, [Running], Context)
    ;   Context = Outer
    ).

context(Grammar, Frames, Context) :-
    convlist(frame_source(Grammar), Frames, Sources),
    (   append(Relations, [Owner|_], Sources),
        Owner \= source(relation, _, _)
    ->  (   last(Relations, Called)
        ->  Context = [Owner, Called]
        ;   Context = [Owner]
        )
    ;   last(Sources, Called)
    ->  Context = [Called]
    ;   Context = []
    ).

frame_source(_, source(Kind, Name, Location), source(Kind, Name, Location)).
frame_source(Grammar, clause(Reference, Head), Source) :-
    (   clause_source(Grammar, Reference, Source)
    ->  true
    ;   Head = admissible(Type, _, _, _),
        Source = source(type, Type, nowhere)
    ).

%!  clause_source(+Grammar, +Reference, -Source) is semidet.

clause_source(Grammar, Reference, Source) :-
    nth_clause(Qualified, Number, Reference),
    strip_module(Qualified, _, Head),
    functor(Head, Name, Arity),
    once(Grammar:origin(Name, Arity, Number, Source)).

% In a head domain, one member has a property that another forbids on its left or right.
misorder(Grammar, Log, Nodes, order(source('LP statement', Name, Location), Earlier, Later)) :-
    member(Minus, Nodes),
    encoded(Log, '$-', Minus, Forbidder),
    Grammar:lp_statement(Name, Location, Before, After),
    member(way(Side, Forbidden, Own, Signs),
           [ way('$left', After, Before, [Bearer, Forbidder]),
             way('$right', Before, After, [Forbidder, Bearer]) ]),
    path_value(Grammar, [Side, Forbidden], Forbidder, Value),
    once(( member(Node, Nodes), same_node(Value, Node) )),
    path_value(Grammar, ['$lp-out', Own], Forbidder, Property),
    encoded(Log, '$+', Property, Owner),
    same_node(Owner, Forbidder),
    member(Plus, Nodes),
    encoded(Log, '$+', Plus, Bearer),
    \+ same_node(Bearer, Forbidder),
    !,
    maplist(sign_name(Grammar, Log), Signs, [Earlier, Later]).

encoded(Log, Type, Node, Sign) :-
    member(given(Given, Type, frames([clause(_, Head)|_])), Log),
    same_node(Given, Node),
    arg(1, Head, Sign).
