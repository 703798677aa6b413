:- module(hpsgc_edges,
          [ whole_content/2,
            new_edge/5,
            all_edges/3,
            use_edge/3,
            edge_sign/2,
            chain/3,
            check_limit/4,
            check_chain/3,
            naming_loop/3,
            tree_leaves/2,
            tree_words/2,
            spelt_tree/3
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(error), [resource_error/1]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(solution_sequences), [call_nth/2]).
:- autoload(library(terms), [term_size/2]).
:- use_module('../chart/steps', [rule_source/3]).
:- use_module('../nodes/store', [live_constraints/1, set_remembered/1, take_over/1]).
:- use_module('../system/limits', [limit/3]).
:- use_module('../system/stopping', [stoppable/2]).

:- meta_predicate
    all_edges(?, 0, -),
    naming_loop(+, -, 0).

/** <module> The edges of the generator

An edge is edge(Set, Content, Label, Chain, Spare). It covers a Set of relations in place of a
stretch of words. Label is its tree, as in chart.pl but without nodes. A leaf is forms(Trees), for
words that the grammar cannot tell apart. In a forest the label is packed(Number, Tree), with the
tree of the first way to build it. Chain counts the rules that have applied without gaining a
relation.

Content is content(Sign, Constraints, Holes, Lists). A packed edge has Holes in place of its Lists
of relations, so that it can be compared without them. They are filled when it is used.
*/

%!  whole_content(+Sign, -Content) is det.
%
%   Content has Sign and the remembered constraints.

whole_content(Sign, content(Sign, Constraints, [], [])) :-
    live_constraints(Constraints).

%!  new_edge(+Set, +Content, +Label, +Chain, -Edge) is det.

new_edge(Set, Content, Label, Chain, edge(Set, Content, Label, Chain, Spare)) :-
    ( Set =:= 0 -> duplicate_term(Content, Spare) ; Spare = none ).

%!  all_edges(?Edge, :Goal, -Edges) is det.
%
%   As findall/3, which by itself would fill the machine before Prolog's stacks noticed.
%
%   @error resource_error(memory)

all_edges(Edge, Goal, Edges) :-
    Gauge = gauge(0),
    findall(Edge, ( call_nth(Goal, Count), weigh(Count, Edge, Gauge) ), Edges).

weigh(Count, Edge, Gauge) :-
    (   Count mod 64 =:= 0
    ->  term_size(Edge, Cells),
        arg(1, Gauge, Before),
        Bytes is Before + 64 * 8 * Cells,
        nb_setarg(1, Gauge, Bytes),
        current_prolog_flag(stack_limit, Most),
        ( Bytes > Most -> resource_error(memory) ; true )
    ;   true
    ).

%!  use_edge(+Edge, +Sisters, ?Sign) is semidet.
%
%   An edge is used where it lies. Only one without relations can be among its own Sisters, and then
%   its spare is copied.

use_edge(Edge, Sisters, Sign) :-
    Edge = edge(Set, Content, _, _, Spare),
    (   Set =:= 0,
        member(Sister, Sisters),
        same_term(Sister, Edge)
    ->  duplicate_term(Spare, content(Sign, Constraints, Lists, Lists))
    ;   Content = content(Sign, Constraints, Lists, Lists)
    ),
    take_over(Constraints).

%!  edge_sign(+Edge, -Sign) is det.
%
%   The constraints of Sign are now the only ones that are remembered.

edge_sign(Edge, Sign) :-
    set_remembered([]),
    use_edge(Edge, [], Sign).

%!  chain(+Daughters, +Set, -Chain) is det.

chain(Daughters, Set, Chain) :-
    foldl(longer_chain(Set), Daughters, 0, Chain).

longer_chain(Set, edge(Own, _, _, Below, _), Chain0, Chain) :-
    ( Own =:= Set -> Chain is max(Chain0, Below + 1) ; Chain = Chain0 ).

%!  check_limit(+Name, +Reached, +Options, +Culprit) is det.
%
%   Culprit is Grammar:Rule.
%
%   @error hpsgc(limit(Name, Most, Source))

check_limit(Name, Reached, Options, Grammar:Rule) :-
    limit(Name, Options, Most),
    (   Reached > Most
    ->  rule_source(Grammar, Rule, Source),
        throw(hpsgc(limit(Name, Most, Source)))
    ;   true
    ).

%!  check_chain(+Chain, +Options, +Culprit) is det.
%
%   As check_limit/4, and tells naming_loop/3 of the longest chain.

check_chain(Chain, Options, Culprit) :-
    check_limit(max_chain, Chain, Options, Culprit),
    memberchk(longest_chain(Noted), Options),
    (   arg(1, Noted, Longest-_),
        Chain > Longest
    ->  nb_setarg(1, Noted, Chain-Culprit)
    ;   true
    ).

%!  naming_loop(+Options0, -Options, :Goal) is nondet.
%
%   Goal runs with Options. A loop that branches uses up the time or the memory long before the
%   limit on chains, so these limits too name the rule at the top of a long chain.

naming_loop(Options, [longest_chain(Noted)|Options], Goal) :-
    longest_usual_chain(Usual),
    Noted = noted(Usual-none),
    catch(stoppable(hpsgc(limit(timeout, _, _)), Goal), Ball, blame(Ball, Noted)).

longest_usual_chain(3).

blame(Ball, Noted) :-
    (   arg(1, Noted, _-(Grammar:Rule)),
        (   Ball = hpsgc(limit(Name, Most, none))
        ;   Ball = error(resource_error(_), _),
            current_prolog_flag(stack_limit, Bytes),
            Name = max_memory,
            Most is Bytes >> 20
        )
    ->  rule_source(Grammar, Rule, Source),
        throw(hpsgc(limit(Name, Most, Source)))
    ;   throw(Ball)
    ).

%!  tree_leaves(+Label, -Leaves) is det.
%
%   Each of the Leaves is the list of the forms that may stand there.

tree_leaves(Tree, Leaves) :-
    leaves(Tree, Leaves, []).

leaves(forms(Trees), [Forms|Leaves], Leaves) :-
    maplist(arg(1), Trees, Forms).
leaves(packed(_, Tree), Leaves0, Leaves) :-
    leaves(Tree, Leaves0, Leaves).
leaves(empty(_, _), Leaves, Leaves).
leaves(phrase(_, _, Trees), Leaves0, Leaves) :-
    foldl(leaves, Trees, Leaves0, Leaves).

%!  tree_words(+Label, -Words) is det.
%
%   With the first form of each.

tree_words(Tree, Words) :-
    tree_leaves(Tree, Leaves),
    maplist(nth1(1), Leaves, Words).

%!  spelt_tree(+Tree, +Words, -Spelt) is semidet.
%
%   Spelt has one of the Words at each leaf.

spelt_tree(Tree, Words, Spelt) :-
    spelt(Tree, Spelt, Words, []).

spelt(forms(Trees), word(Word, Node, Derivation), [Word|Words], Words) :-
    memberchk(word(Word, Node, Derivation), Trees).
spelt(empty(Node, Location), empty(Node, Location), Words, Words).
spelt(phrase(Rule, Node, Trees), phrase(Rule, Node, Spelt), Words0, Words) :-
    foldl(spelt, Trees, Spelt, Words0, Words).
