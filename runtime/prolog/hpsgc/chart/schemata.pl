:- module(hpsgc_schemata,
          [ new_sequence/4,
            sequence_seed/7,
            sequence_step/9,
            sequence_empty/3,
            apply_schema/4,
            word_key/3,
            schema_source/3
          ]).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module('../checks/local_proofs', [claim_phrase/4, measured_list/3, settle/1, use_clause/4]).
:- use_module('../nodes/hierarchy', [is_internal/1, is_species/2]).
:- use_module('../nodes/node_lists', [list_cell/4, list_node/3, list_prefix/4]).
:- use_module('../nodes/nodes', [node_type/3]).
:- use_module('../nodes/store', [take_over/1, wake/0]).
:- use_module('../system/limits', [limit/3]).

/** <module> The schemata of a theory as rules, where each phrase covers a stretch of the words

The words are nodes, and may as well be relations. A theory is theory(Backbone, Columns, Empties,
Words), where the last two are terms with an argument for each.

A schema takes its constituents from one of these states:

  - first(Node, Tree, End): the first overt constituent has to be this edge
  - opening(Position): it has to be a word that the phrase itself brings
  - at(Position)

A rule is Schema-Lengths, with the length of each list of daughters.
*/

%!  new_sequence(+BackboneAndEmpties, +Words, +Columns, -Chart) is det.

new_sequence(Backbone-Empties, Words, Columns, sequence(theory(Backbone, Columns, Samples, Row))) :-
    Samples =.. [empties|Empties],
    Row =.. [words|Words].

%!  word_key(+Grammar, ?Word, -Key) is det.
%
%   Key is what first_word/3 knows Word by. It stays unbound if Word may yet be several.

word_key(Grammar, Word, Key) :-
    (   nonvar(Word),
        Word = a_(Term)
    ->  ( atom(Term) -> Key = Term ; true )
    ;   node_type(Grammar, Word, Type),
        is_species(Grammar, Type),
        \+ is_internal(Type)
    ->  Key = Type
    ;   true
    ).

%!  sequence_seed(+Theory, +Word, +Start, -Origin, -Node, -End, -Trees) is nondet.

sequence_seed(theory(Backbone, _, _, Words), Word, Start, leaf(Leaf), Node, End, []) :-
    Backbone = backbone(Grammar, Number, _, _, Search),
    word_key(Grammar, Word, Key),
    Grammar:first_word(Key, Number, Leaf),
    Grammar:leaf(Leaf, Node, Tasks, Action),
    measured_list(Backbone, Node, List),
    list_cell(Grammar, List, Word, Rest),
    use_clause(Backbone, Node, Tasks, Action),
    Next is Start + 1,
    further_words(Grammar, Words, Next, Rest, End),
    settle(Search).
sequence_seed(Theory, _, Start, rule(Rule), Node, End, Trees) :-
    arg(1, Theory, backbone(Grammar, Number, _, _, _)),
    Grammar:constituents(Schema, Number, _, Constituents, _),
    memberchk(word, Constituents),
    Rule = Schema-_,
    build(Theory, Start, opening(Start), Rule, Node, End, Trees).

further_words(Grammar, _, End, List, End) :-
    list_node(Grammar, [], List).
further_words(Grammar, Words, Position, List, End) :-
    Next is Position + 1,
    arg(Next, Words, Word),
    list_cell(Grammar, List, Word, Rest),
    further_words(Grammar, Words, Next, Rest, End).

%!  sequence_step(+Theory, +Start, +Daughter, +Middle, +Tree, -Rule, -Mother, -End, -Trees)
%!      is nondet.

sequence_step(Theory, Start, Daughter, Middle, Tree, Rule, Mother, End, Trees) :-
    build(Theory, Start, first(Daughter, Tree, Middle), Rule, Mother, End, Trees).

% Single daughters come first, as they tell most. Then the clause can limit what its lists hold.
build(Theory, Start, State0, Schema-Lengths, Mother, End, Trees) :-
    arg(1, Theory, Backbone),
    Backbone = backbone(Grammar, Number, _, _, _),
    Grammar:schema(Number, Schema, Mother, Constituents, Tasks, Action),
    take(Constituents, Theory, State0, at(End), Taken),
    maplist(fill_gap(Theory), Taken),
    use_clause(Backbone, Mother, Tasks, Action),
    foldl(fill_list(Theory, Schema), Taken, Lengths-[], []-Trees),
    claim_phrase(Backbone, Schema, Mother, Paths),
    (   memberchk(word, Paths)
    ->  may_spell(Theory, Mother, Start)
    ;   true
    ).

take([], _, State, State, []).
take([Constituent|Constituents], Theory, State0, State, Taken0) :-
    take_one(Constituent, Constituents, Theory, State0, State1, Taken0, Taken),
    take(Constituents, Theory, State1, State, Taken).

take_one(daughter(Node), _, Theory, State0, State, [Taken|Rest], Rest) :-
    (   overt(State0, Theory, Node, Tree, State),
        Taken = overt(Tree)
    ;   arg(3, Theory, Empties),
        compound(Empties),
        \+ \+ arg(_, Empties, sign(Node, _)),
        State = State0,
        Taken = gap(Node, _)
    ).
take_one(daughters(List), Later, Theory, State0, State, [list(List, State0, State)|Rest], Rest) :-
    (   Later == []
    ->  State = at(_)
    ;   State = State0
    ;   ( State0 = first(_, _, Least) ; State0 = at(Position), Least is Position + 1 ),
        arg(4, Theory, Words),
        functor(Words, _, Length),
        between(Least, Length, End),
        State = at(End)
    ).
take_one(word, _, theory(_, _, _, Words), State, at(Next), Taken, Taken) :-
    ( State = opening(Position) ; State = at(Position) ),
    Next is Position + 1,
    arg(Next, Words, _).

overt(first(Node, Tree, End), _, Node, Tree, at(End)).
overt(at(Position), theory(_, Columns, _, _), Node, Tree, at(End)) :-
    arg(Position, Columns, Edges),
    member(edge(Node, End, Constraints, Tree), Edges),
    take_over(Constraints).

fill_gap(Theory, Taken) :-
    (   Taken = gap(Node, empty(Number))
    ->  sequence_empty(Theory, Number, Node)
    ;   true
    ).

%!  sequence_empty(+Theory, ?Number, ?Node) is nondet.

sequence_empty(theory(_, _, Empties, _), Number, Node) :-
    compound(Empties),
    arg(Number, Empties, Empty),
    \+ \+ arg(1, Empty, Node),
    duplicate_term(Empty, sign(Node, Constraints)),
    take_over(Constraints).

fill_list(_, _, overt(Tree), Lengths-Trees, Lengths-[Tree|Trees]).
fill_list(_, _, gap(_, Tree), Lengths-Trees, Lengths-[Tree|Trees]).
fill_list(Theory, Schema, list(List, From, To), [Length|Lengths]-Trees0, Lengths-Trees) :-
    members(Theory, Schema, List, From, To, 0, Own),
    length(Own, Length),
    reverse(Own, Backwards),
    append(Backwards, Trees0, Trees).

% Gaps counts the empty categories in a row.
members(theory(backbone(Grammar, _, _, _, Search), _, _, _), _, List, State, To, _, []) :-
    has_reached(State, To),
    list_node(Grammar, [], List),
    settle(Search).
members(Theory, Schema, List, State0, To, Gaps0, [Tree|Trees]) :-
    arg(1, Theory, backbone(Grammar, _, _, _, Search)),
    list_cell(Grammar, List, Node, Rest),
    (   \+ same_term(State0, To),
        overt(State0, Theory, Node, Tree, State),
        To = at(End),
        ( var(End) -> true ; arg(1, State, Position), Position =< End ),
        Gaps = 0
    ;   sequence_empty(Theory, Number, Node),
        Tree-State = empty(Number)-State0,
        Gaps is Gaps0 + 1
    ),
    wake,
    settle(Search),
    arg(2, Search, Options),
    limit(max_chain, Options, Most),
    (   Gaps > Most
    ->  schema_source(Grammar, Schema, Source),
        throw(hpsgc(limit(max_chain, Most, Source)))
    ;   members(Theory, Schema, Rest, State, To, Gaps, Trees)
    ).

has_reached(State, To) :-
    (   State = at(_)
    ->  State = To
    ;   same_term(State, To)
    ).

% The words that the phrase itself brings have only been skipped so far.
may_spell(theory(Backbone, _, _, Words), Mother, Start) :-
    arg(1, Backbone, Grammar),
    \+ \+ ( measured_list(Backbone, Mother, List),
            list_prefix(Grammar, List, Members, _),
            foldl(is_next(Words), Members, Start, _) ).

is_next(Words, Word, Position, Next) :-
    Next is Position + 1,
    arg(Next, Words, Word).

%!  apply_schema(+Theory, +Rule, +Daughters, -Mother) is nondet.

apply_schema(theory(Backbone, _, _, _), Schema-Lengths, Daughters, Mother) :-
    Backbone = backbone(Grammar, Number, _, _, _),
    Grammar:schema(Number, Schema, Mother, Constituents, Tasks, Action),
    foldl(give(Grammar), Constituents, Lengths-Daughters, []-[]),
    use_clause(Backbone, Mother, Tasks, Action),
    claim_phrase(Backbone, Schema, Mother, _).

give(_, word, State, State).
give(_, daughter(Node), Lengths-[Node|Daughters], Lengths-Daughters).
give(Grammar, daughters(List), [Length|Lengths]-All, Lengths-Daughters) :-
    length(Members, Length),
    append(Members, Daughters, All),
    list_node(Grammar, Members, List).

%!  schema_source(+Grammar, +Schema, -Source) is det.

schema_source(Grammar, Schema, Source) :-
    once(Grammar:origin(schema, 6, Schema, Source)).
