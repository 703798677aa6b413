:- module(hpsgc_quick_check,
          [ learn_bar/3,
            summary/3,
            new_index/3,
            index_column/4,
            likely_rule/6,
            barred_word_rules/3
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../nodes/hierarchy', [meet/4]).
:- use_module('../nodes/store', [remembered/1]).

:- meta_predicate
    learn_bar(:, +, -).

/** <module> Which rules are worth trying on an edge

The types at a few paths bar an edge from most places in the rules. Sets of places are bits, and the
rule with the number N has the bit N - 1.

An index is index(Rules, Unary, Columns). Each column is column(Bits, Sisters): the rules that an
edge there may be the second daughter of, and for each of them those edges.
*/

%!  learn_bar(:Type, +Path, -Bits) is det.
%
%   Bits are the places that cannot have Type at the quick path with that number. The program finds
%   them in known_bar/3 from now on.

learn_bar(Grammar:Type, Path, Bits) :-
    once(Grammar:quick_path(Path, _, Demands)),
    foldl(add_clash(Grammar, Type), Demands, 0, Bits),
    assertz(Grammar:known_bar(Type, Path, Bits)).

add_clash(Grammar, Type, Demanded-Places, Bits0, Bits) :-
    (   meet(Grammar, Type, Demanded, _)
    ->  Bits = Bits0
    ;   foldl(add_place, Places, Bits0, Bits)
    ).

add_place(Place, Bits0, Bits) :-
    Bits is Bits0 \/ (1 << Place).

%!  summary(+Grammar, +Node, -Constraints) is det.
%
%   An edge that has these Constraints needs no further quick check.

summary(Grammar, Node, [barred(done, Barred)]) :-
    Grammar:barred(0, Node, 0, Barred).

barred(Constraints, Grammar, Node, Barred) :-
    (   Constraints = [barred(_, Known)]
    ->  Barred = Known
    ;   Grammar:barred(0, Node, 0, Barred)
    ).

%!  new_index(+Grammar, +Length, -Index) is det.
%
%   Index is `none` if the grammar has no quick check.

new_index(Grammar, Length, Index) :-
    (   Grammar:places(Rules, Places)
    ->  foldl(add_place, Places, 0, Unary),
        functor(Columns, columns, Length),
        arg(Length, Columns, column(0, none)),
        Index = index(Rules, Unary, Columns)
    ;   Index = none
    ).

%!  index_column(+Index, +Grammar, +Position, +Edges) is det.

index_column(none, _, _, _).
index_column(index(Rules, Unary, Columns), Grammar, Position, Edges) :-
    Longer is ((1 << Rules) - 1) /\ \Unary,
    foldl(add_edge(Grammar, Rules, Longer), Edges, 0-Pairs, Bits-[]),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    compound_name_arity(Sisters, sisters, Rules),
    foldl(add_group, Groups, Sisters, _),
    arg(Position, Columns, column(Bits, Sisters)).

add_edge(Grammar, Rules, Longer, Edge, Bits0-Pairs0, Bits-Pairs) :-
    Edge = edge(Node, _, Constraints, _),
    barred(Constraints, Grammar, Node, Barred),
    Open is Longer /\ \(Barred >> Rules),
    Bits is Bits0 \/ Open,
    rule_pairs(Open, Edge, Pairs0, Pairs).

rule_pairs(Bits, Edge, Pairs0, Pairs) :-
    (   Bits =:= 0
    ->  Pairs0 = Pairs
    ;   Rule is lsb(Bits) + 1,
        Rest is Bits /\ (Bits - 1),
        Pairs0 = [Rule-Edge|Pairs1],
        rule_pairs(Rest, Edge, Pairs1, Pairs)
    ).

add_group(Rule-Edges, Sisters, Sisters) :-
    arg(Rule, Sisters, Edges).

%!  likely_rule(+Index, +Grammar, +Node, +End, -Rule, -Sisters) is nondet.
%
%   Node may be the first daughter of Rule. Sisters has the edges from End that may be its second,
%   or is `none` if the rule has no other.

likely_rule(index(_, Unary, Columns), Grammar, Node, End, Rule, Sisters) :-
    arg(End, Columns, column(Bits, All)),
    remembered(Constraints),
    barred(Constraints, Grammar, Node, Barred),
    Open is (Unary \/ Bits) /\ \Barred,
    rule_in(Open, Rule),
    (   getbit(Unary, Rule - 1) =:= 1
    ->  Sisters = none
    ;   arg(Rule, All, Sisters)
    ).

rule_in(Bits, Rule) :-
    Bits =\= 0,
    (   Rule is lsb(Bits) + 1
    ;   Rest is Bits /\ (Bits - 1),
        rule_in(Rest, Rule)
    ).

%!  barred_word_rules(+Grammar, +Node, -Bits) is det.

barred_word_rules(Grammar, Node, Bits) :-
    Grammar:places(Rules, _),
    Grammar:barred(0, Node, 0, Barred),
    Bits is Barred >> (2 * Rules).
