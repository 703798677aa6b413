:- module(hpsgc_steps,
          [ new_chart/5,
            without_empties/2,
            close_column/3,
            seed/7,
            longer_entry/4,
            step/9,
            empty_edge/4,
            rebuild/4,
            origin_source/3,
            rule_source/3
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../nodes/store', [take_over/1]).
:- use_module('../text/affixes', [longer_word/4]).
:- use_module(daughters, [empty_daughter/5, put_all_back/3]).
:- use_module(quick_check, [index_column/4, likely_rule/6, new_index/3]).
:- use_module(schemata,
              [ apply_schema/4, new_sequence/4, schema_source/3, sequence_empty/3, sequence_seed/7,
                sequence_step/9 ]).

/** <module> How the chart gets its edges: from rules, or from the schemata of a theory

The origin of an edge is word(Word, Derivation), leaf(Number) or rule(Rule).
*/

%!  new_chart(+Source, +Words, +Manner, +Columns, -Chart) is det.
%
%   Source is rules(Grammar), or backbone(Grammar, Backbone, Empties). If Manner is `packed`, an
%   empty category has empty(Number) in place of its tree.

new_chart(rules(Grammar), Words, Manner, Columns,
          chart(Grammar, Columns, Samples, Manner, Words-Index)) :-
    length(Words, Length),
    new_index(Grammar, Length, Index),
    (   \+ Grammar:empty(_, _, _, _)
    ->  Samples = none
    ;   findall(Sample, Grammar:empty(_, Sample, _, _), Empties),
        Samples =.. [samples|Empties]
    ).
new_chart(backbone(_, Backbone, Empties), Words, _, Columns, Chart) :-
    new_sequence(Backbone-Empties, Words, Columns, Chart).

%!  without_empties(+Chart, -Bare) is det.
%
%   Bare has the edges of Chart, which is one of rules, and offers them no empty category.

without_empties(chart(Grammar, Columns, _, Manner, Index),
                chart(Grammar, Columns, none, Manner, Index)).

%!  close_column(+Chart, +Position, +Edges) is det.
%
%   Edges are all that start at Position.

close_column(chart(Grammar, Columns, _, _, _-Index), Position, Edges) :-
    arg(Position, Columns, Edges),
    index_column(Index, Grammar, Position, Edges).
close_column(sequence(theory(_, Columns, _, _)), Position, Edges) :-
    arg(Position, Columns, Edges).

%!  seed(+Chart, +Word, +Start, -Origin, -Node, -End, -Trees) is nondet.
%
%   An edge that begins with Word itself. Trees are those of its daughters, the last first.

seed(chart(Grammar, _, _, _, _), Word, Start, word(Word, Derivation), Node, End, []) :-
    Grammar:lex(Word, Node, Constraints, Derivation),
    ( Constraints == [] -> true ; take_over(Constraints) ),
    End is Start + 1.
seed(Chart, _, Start, word(Joined, Derivation), Node, End, []) :-
    longer_entry(Chart, Start, Joined, End),
    arg(1, Chart, Grammar),
    Grammar:lex(Joined, Node, _, Derivation).
seed(sequence(Theory), Word, Start, Origin, Node, End, Trees) :-
    sequence_seed(Theory, Word, Start, Origin, Node, End, Trees).

%!  longer_entry(+Chart, +Start, -Joined, -End) is nondet.
%
%   The words from Start to End are more than one, and may be an entry.

longer_entry(chart(Grammar, _, _, _, Words-_), Start, Joined, End) :-
    \+ \+ Grammar:in_stem(_, _, _),
    length(Before, Start),
    append(Before, Rest, Words),
    longer_word(Grammar, Rest, Joined, Length),
    End is Start + Length.

%!  step(+Chart, +Start, +Daughter, +Middle, +Tree, -Rule, -Mother, -End, -Trees) is nondet.
%
%   An edge whose first overt daughter lies between Start and Middle.

step(Chart, Start, Daughter, Middle, Tree, Rule, Mother, End, Trees) :-
    (   Chart = chart(Grammar, _, Samples, _, _-Index)
    ->  (   Index \== none
        ->  likely_rule(Index, Grammar, Daughter, Middle, Rule, Sisters),
            At = at(Middle, Chart, [Tree]),
            ( Sisters == none -> State = At ; State = among(Sisters, At) ),
            Grammar:rule(Rule, Daughter, Mother, State, at(End, _, Trees))
        ;   Grammar:rule(Rule, Daughter, Mother, at(Middle, Chart, [Tree]), at(End, _, Trees))
        ;   Samples \== none,
            \+ \+ Grammar:expects(_, Daughter),
            findall(Number, Grammar:expects(Number, Daughter), Numbers),
            member(Number, Numbers),
            Grammar:started(Number, Rule, Empties),
            after_empties(Empties, Chart, Daughter, Trees0, [], State0, given(First, State)),
            State0 = at(Middle, Chart, [Tree|Trees0]),
            Grammar:rule(Rule, First, Mother, State, at(End, _, Trees))
        )
    ;   Chart = sequence(Theory),
        sequence_step(Theory, Start, Daughter, Middle, Tree, Rule, Mother, End, Trees)
    ).

% State gives the empty categories and then Daughter, and goes on as Rest.
after_empties([], _, Daughter, Trees, Trees, Rest, given(Daughter, Rest)).
after_empties([Empty|Empties], Chart, Daughter, Trees, Trees0, Rest, given(Node, State)) :-
    empty_daughter(Chart, Empty, Node, Constraints, Tree),
    take_over(Constraints),
    after_empties(Empties, Chart, Daughter, Trees, [Tree|Trees0], Rest, State).

%!  empty_edge(+Chart, +Number, -Node, -Tree) is det.

empty_edge(chart(Grammar, _, _, _, _), Number, Node, Tree) :-
    Grammar:empty(Number, Node, Constraints, Tree),
    take_over(Constraints).
empty_edge(sequence(Theory), Number, Node, none) :-
    sequence_empty(Theory, Number, Node).

%!  rebuild(+Chart, +Rule, +Daughters, -Mother) is nondet.
%
%   Rule makes Mother of just these Daughters.

rebuild(chart(Grammar, _, _, _, _), Rule, Daughters, Mother) :-
    put_all_back(Daughters, none, given(First, State)),
    Grammar:rule(Rule, First, Mother, State, Left),
    Left == none.
rebuild(sequence(Theory), Rule, Daughters, Mother) :-
    apply_schema(Theory, Rule, Daughters, Mother).

%!  origin_source(+Origin, +Grammar, -Source) is det.

origin_source(word(Word, _), _, source(word, Word, nowhere)).
origin_source(leaf(Number), Grammar, Source) :-
    once(Grammar:origin(leaf, 4, Number, Source)).
origin_source(rule(Rule), Grammar, Source) :-
    (   Rule = Schema-_
    ->  schema_source(Grammar, Schema, Source)
    ;   rule_source(Grammar, Rule, Source)
    ).

%!  rule_source(+Grammar, +Rule, -Source) is det.
%
%   Source is source(rule, Name, Location) for the rule with that number.

rule_source(Grammar, Rule, Source) :-
    once(Grammar:origin(rule, 5, Rule, Source)).
