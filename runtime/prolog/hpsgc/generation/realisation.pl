:- module(hpsgc_realisation,
          [ realisation/4
          ]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(nb_set), [add_nb_set/2, add_nb_set/3, empty_nb_set/1, size_nb_set/2]).
:- use_module(library(option), [option/2, option/3]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module('../nodes/store', [set_mode/1]).
:- use_module('../system/variants', [are_variants/2, variant_test/2]).
:- use_module(bag_chart,
              [ add_edges/3, admit/3, attempts/2, chart_edges/2, mother/6, new_chart/3, release/3,
                released/5 ]).
:- use_module(bag_forest, [bag_forest/6]).
:- use_module(bag_unpacking, [is_trusted/1, trust/2, worded/6, wordings/5]).
:- use_module(claims, [claim_all/3, claim_rest/3]).
:- use_module(edges,
              [ all_edges/3, edge_sign/2, naming_loop/3, new_edge/5, spelt_tree/3, tree_leaves/2,
                whole_content/2 ]).
:- use_module(exactness, [has_untouched_cuts/2]).
:- use_module(packing, [close_lists/1, new_packer/2]).
:- use_module(shortfall, [shortfall/3]).
:- use_module(target, [has_inner_properties/1, may_be_whole/2]).
:- use_module(triggers, [untriggered/2]).
:- use_module(vocabulary, [seeds/4]).

:- meta_predicate
    realisation(+, 1, +, -).

/** <module> The sentences that have an MRS

As in parsing, the chart is first filled with whole edges, which is fastest if they are few. Once it
gets crowded, the generator starts again and packs them.

Trigger rules are seldom complete, and a language may need a marker that the meaning does not ask
for. So if the words that are called for make no sentence, all are tried after all.
*/

% Only an edge with the relations of an earlier one can be packed. With fewer of those, packing
% costs more than it saves.
crowded_after(100).

%!  realisation(+Target, :Finish, +Options, -Sentence) is nondet.
%
%   Sentence is sentence(Words, Analysis), for a Sign that has the meaning of Target and for which
%   call(Finish, Sign) holds. Analysis is Tree-Sign with the option analyses(true), and else `none`.
%   Each text comes once. If there is none, the option on_warning(Goal) is told how far the words
%   got.

realisation(Target, Finish, Options0, Sentence) :-
    naming_loop(Options0, Options, triggered_search(Target, Finish, Options, Sentence)).

triggered_search(Target, Finish, Options, Sentence) :-
    untriggered(Target, Untriggered),
    seeds(Target, called_for(Untriggered), Options, Seeds),
    empty_nb_set(Found),
    Shortfall = shortfall(none),
    (   search(task(Target, Finish, Options, Seeds, Found-Shortfall), Sentence)
    ;   size_nb_set(Found, 0),
        seeds(Target, all, Options, All),
        \+ are_variants(All, Seeds),
        search(task(Target, Finish, Options, All, Found-Shortfall), Sentence)
    ;   size_nb_set(Found, 0),
        memberchk(on_warning(Warn), Options),
        arg(1, Shortfall, Message),
        call(Warn, Message),
        fail
    ).

search(Task, Sentence) :-
    Task = task(Target, _, Options, _, _),
    option(packing(When), Options, auto),
    (   When \== never,
        new_packer(Target, Packer)
    ->  (   When == always
        ->  packed(Task, Packer, Sentence)
        ;   crowded_after(Room),
            catch(plain(Task, Room, Sentence), hpsgc(crowded), packed(Task, Packer, Sentence))
        )
    ;   plain(Task, inf, Sentence)
    ).

plain(Task, Room, Sentence) :-
    Task = task(Target, _, Options, Seeds, _),
    new_chart(Target, Options, Chart),
    empty_nb_set(Sets),
    Left = room(Room, Sets),
    forall(member(edge(Set, _, _, _, _), Seeds), take_room(Left, Set)),
    grow(Seeds, add_edges, Chart, Left, Task, Sentence).

take_room(Left, Set) :-
    Left = room(Room, Sets),
    (   ( Room == inf ; add_nb_set(Set, Sets, true) )
    ->  true
    ;   succ(Less, Room)
    ->  nb_setarg(1, Left, Less)
    ;   throw(hpsgc(crowded))
    ).

% Add is how the Edges join the chart.
grow([], _, Chart0, Left, Task, Sentence) :-
    (   release(Chart0, Bindings, Chart)
    ->  findall(Edge,
                ( member(Binding, Bindings),
                  released(Binding, Tree, Sign, Set, Chain),
                  whole_edge(Left, Sign, Set, Tree, Chain, Edge) ),
                Found),
        different(Found, Bound),
        grow(Bound, admit, Chart, Left, Task, Sentence)
    ;   chart_edges(Chart0, Edges),
        note_shortfall(Task, Edges)
    ).
grow([First|Others], Add, Chart0, Left, Task, Sentence) :-
    (   member(Edge, [First|Others]),
        Edge = edge(Set, _, Tree, _, _),
        edge_sign(Edge, Sign),
        sentence(Task, Sign, Set, Tree, Sentence)
    ;   call(Add, [First|Others], Chart0, Chart),
        attempts(Chart, Attempts),
        all_edges(Edge,
                  ( member(Attempt, Attempts),
                    mother(Attempt, Rule, Trees, Sign, Set, Chain),
                    whole_edge(Left, Sign, Set, phrase(Rule, _, Trees), Chain, Edge) ),
                  Next),
        grow(Next, add_edges, Chart, Left, Task, Sentence)
    ).

whole_edge(Left, Sign, Set, Tree, Chain, Edge) :-
    take_room(Left, Set),
    whole_content(Sign, Content),
    new_edge(Set, Content, Tree, Chain, Edge).

different([], []).
different([Edge|Edges], [Edge|Different]) :-
    variant_test(Edge, IsVariant),
    exclude(IsVariant, Edges, Others),
    different(Others, Different).

packed(Task, Packer, Sentence) :-
    Task = task(Target, _, Options, Seeds, _),
    (   bag_forest(Target, Packer, Seeds, Options, Edges, Ways),
        findall(Root, ( member(Edge, Edges), root(Task, Edge, Root) ), Pairs),
        pairs_keys_values(Pairs, Roots, Verdicts),
        wordings(Seeds, Edges, Ways, Roots, Wordings)
    ->  ( memberchk(doubted, Verdicts) -> Verdict = doubted ; Verdict = trusted ),
        (   member(Wording, Wordings),
            worded_sentence(Task, Verdict, Wording, Sentence)
        ;   note_shortfall(Task, Edges)
        )
    ;   plain(Task, inf, Sentence)
    ).

% The verdict is whether each sign that Edge stands for is known to be a sentence too.
root(task(Target, Finish, Options, _, _), Edge, Number-Verdict) :-
    Edge = edge(Set, _, packed(Number, _), _, _),
    may_be_whole(Target, Set),
    arg(1, Target, Grammar),
    once(( set_mode(patient),
           edge_sign(Edge, Sign),
           call(Finish, Sign),
           ( may_trust(Target, Options, Sign) -> Verdict = trusted ; Verdict = doubted ),
           catch(( close_lists(Grammar), claim_rest(Target, Sign, Set) ), hpsgc(relations_are_read),
                 true) )).

may_trust(Target, Options, Sign) :-
    arg(1, Target, Grammar),
    \+ option(analyses(true), Options),
    Grammar:setting(world, open),
    has_inner_properties(Target),
    has_untouched_cuts(Grammar, Sign).

worded_sentence(Task, Verdict, Wording, Sentence) :-
    arg(1, Wording, Leaves),
    (   is_trusted(Wording)
    ->  spelt(Task, Leaves, none, Sentence)
    ;   \+ \+ new_words(Task, Leaves, _, _),
        arg(1, Task, Target),
        arg(1, Target, Grammar),
        once(( worded(Grammar, Wording, Sign, Set, Tree, Steps), is_sentence(Task, Sign, Set) )),
        ( Verdict == trusted -> trust(Grammar, Steps) ; true ),
        spelt(Task, Leaves, Tree-Sign, Sentence)
    ).

sentence(Task, Sign, Set, Tree, Sentence) :-
    arg(1, Task, Target),
    may_be_whole(Target, Set),
    tree_leaves(Tree, Leaves),
    \+ \+ new_words(Task, Leaves, _, _),
    is_sentence(Task, Sign, Set),
    spelt(Task, Leaves, Tree-Sign, Sentence).

is_sentence(task(Target, Finish, _, _, _), Sign, Set) :-
    once(( call(Finish, Sign), claim_all(Target, Sign, Set) )).

spelt(Task, Leaves, Built, sentence(Words, Analysis)) :-
    Task = task(_, _, Options, _, Found-_),
    new_words(Task, Leaves, Words, Text),
    add_nb_set(Text, Found),
    (   option(analyses(true), Options)
    ->  Built = Tree-Sign,
        spelt_tree(Tree, Words, Spelt),
        Analysis = Spelt-Sign
    ;   Analysis = none
    ).

% One entry may be spelt as several are.
new_words(task(_, _, _, _, Found-_), [Leaf|Leaves], Words, Text) :-
    maplist(member, Words, [Leaf|Leaves]),
    atomic_list_concat(Words, ' ', Text),
    \+ add_nb_set(Text, Found, false).

note_shortfall(task(Target, _, _, _, Found-Shortfall), Edges) :-
    size_nb_set(Found, 0),
    shortfall(Target, Edges, Message),
    nb_setarg(1, Shortfall, Message),
    fail.
