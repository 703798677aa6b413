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
            tree_words/2
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(error), [resource_error/1]).
:- use_module(library(lists), [member/2]).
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
stretch of words. Label is its tree, as in chart.pl but without nodes. In a forest it is
packed(Number, Tree), with the tree of the first way to build it. Chain counts the rules that have
applied without gaining a relation.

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

%!  tree_words(+Label, -Words) is det.

tree_words(Tree, Words) :-
    leaves(Tree, Words, []).

leaves(word(Word, _, _), [Word|Words], Words).
leaves(packed(_, Tree), Words0, Words) :-
    leaves(Tree, Words0, Words).
leaves(empty(_, _), Words, Words).
leaves(phrase(_, _, Trees), Words0, Words) :-
    foldl(leaves, Trees, Words0, Words).
