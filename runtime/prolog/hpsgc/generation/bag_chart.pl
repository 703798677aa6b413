:- module(hpsgc_bag_chart,
          [ new_chart/3,
            add_edges/3,
            admit/3,
            release/3,
            released/5,
            attempts/2,
            mother/6,
            chart_edges/2
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../chart/steps', [rule_source/3]).
:- use_module('../program/contract', [rule_width/3]).
:- use_module(claims, [claim/5]).
:- use_module(edges, [chain/3, check_chain/3, check_limit/4, edge_sign/2, use_edge/3]).
:- use_module(packing, [close_lists/1]).
:- use_module(reach, [can_be_completed/3, new_reach/2]).
:- use_module(traces, [gaps/2, lacks_antecedent/4, with_antecedent/5]).

/** <module> The chart of the generator

It runs the rules that the parser runs. Edges can be sisters if their sets of relations are
disjoint. The chart grows in rounds, each of which makes the mothers that have a daughter from the
round before. So short sentences come first, and no endless branch hides the others.

A chart is chart(Setup, Slots, Pool, Held), with slot(Rule, Width, Firsts, Seconds) for each rule.
These two are pools of the edges that may stand first and second in it. A pool is pool(New, All),
and each of those is a list of Set-Edges.

Held is held(Gaps, New, Old, Unseen). The first two lists have Gap-Edge for the edges that wait for
an antecedent, and Unseen has the edges that the Old ones have not tried.
*/

%!  new_chart(+Target, +Options, -Chart) is det.

new_chart(Target, Options, chart(setup(Target, Options, Reach, count(0)), Slots, Empty, Held)) :-
    arg(1, Target, Grammar),
    (   Grammar:known_widths(Widths)
    ->  true
    ;   findall(Rule-Width, rule_width(Grammar, Rule, Width), Widths),
        assertz(Grammar:known_widths(Widths))
    ),
    Empty = pool([], []),
    findall(slot(Rule, Width, Empty, Empty), member(Rule-Width, Widths), Slots),
    gaps(Grammar, Gaps),
    Held = held(Gaps, [], [], []),
    new_reach(Target, Reach).

%!  chart_edges(+Chart, -Edges) is det.

chart_edges(chart(_, _, pool(_, Groups), _), Edges) :-
    foldl(add_group, Groups, [], Edges).

add_group(_-Group, Edges0, Edges) :-
    append(Group, Edges0, Edges).

%!  add_edges(+Edges, +Chart0, -Chart) is det.
%
%   Begins a round in which Edges are the new ones.

add_edges(Edges, Chart0, Chart) :-
    Chart0 = chart(Setup, Slots, Pool, held(Gaps, Held0, Old, Unseen)),
    (   Gaps == []
    ->  admit(Edges, Chart0, Chart)
    ;   chart_grammar(Chart0, Grammar),
        foldl(hold(Grammar, Gaps), Edges, Held0-Free, Held-[]),
        admit(Free, chart(Setup, Slots, Pool, held(Gaps, Held, Old, Unseen)), Chart)
    ).

hold(Grammar, Gaps, Edge, Held0-Free0, Held-Free) :-
    (   lacks_antecedent(Grammar, Gaps, Edge, Gap)
    ->  Held-Free0 = [Gap-Edge|Held0]-Free
    ;   Held-Free0 = Held0-[Edge|Free]
    ).

chart_grammar(chart(setup(Target, _, _, _), _, _, _), Grammar) :-
    arg(1, Target, Grammar).

%!  release(+Chart0, -Bindings, -Chart) is semidet.
%
%   Once the rules give nothing new, Bindings are the ways to go on. Fails if there are none.

release(Chart0, Bindings, chart(Setup, Slots, Pool, held(Gaps, [], Held, []))) :-
    Chart0 = chart(Setup, Slots, Pool, held(Gaps, New, Old, Unseen)),
    chart_grammar(Chart0, Grammar),
    ( New == [] -> All = [] ; chart_edges(Chart0, All) ),
    maplist(binding(Grammar, All), New, Bindings0),
    ( Unseen == [] -> Again = [] ; maplist(binding(Grammar, Unseen), Old, Again) ),
    append(Bindings0, Again, Bindings),
    Bindings \== [],
    % What is built on the trace of a head would only offer it its own antecedents again.
    include(subsumes_term(filler(_, _)-_), New, Fillers),
    append(Fillers, Old, Held).

binding(Grammar, Others, Gap-Edge, binding(Grammar, Gap, Edge, Others)).

%!  released(+Binding, -Label, -Sign, -Set, -Chain) is nondet.
%
%   Sign is that of an edge that was held back, with an antecedent.

released(binding(Grammar, Gap, Edge, Others), Label, Sign, Set, Chain) :-
    Edge = edge(Set, _, Label, Chain, _),
    with_antecedent(Grammar, Gap, Edge, Others, Sign).

%!  admit(+Edges, +Chart0, -Chart) is det.
%
%   As add_edges/3, but none is held back.

admit(Edges, Chart0, chart(Setup, Slots, Pool, held(Gaps, New, Old, Unseen))) :-
    Chart0 = chart(Setup, Slots0, Pool0, held(Gaps, New, Old, Unseen0)),
    ( Old == [] -> Unseen = [] ; append(Edges, Unseen0, Unseen) ),
    chart_grammar(Chart0, Grammar),
    length(Slots0, Rules),
    maplist(with_bars(Grammar, Rules, Slots0), Edges, Pairs),
    keysort(Pairs, Sorted),
    maplist(fill_slot(Rules, Sorted), Slots0, Slots),
    fill_pool(Sorted, 0, Pool0, Pool).

% The places that an edge is barred from are bits, as in chart/quick_check.pl.
with_bars(Grammar, Rules, Slots, Edge, Set-(Barred-Edge)) :-
    Edge = edge(Set, content(Sign, _, _, _), _, _, _),
    (   Grammar:places(_, _)
    ->  Grammar:barred(0, Sign, 0, Barred)
    ;   foldl(add_bars(Grammar, Rules, Edge), Slots, 0, Barred)
    ).

add_bars(Grammar, Rules, Edge, slot(Rule, Width, _, _), Barred0, Barred) :-
    ( ( Width == 1 ; can_be_first(Grammar, Rule, Edge) ) -> First = 0 ; First = 1 ),
    ( Width == 2, \+ can_be_second(Grammar, Rule, Edge) -> Second = 1 ; Second = 0 ),
    Barred is Barred0 \/ ((First \/ (Second << Rules)) << (Rule - 1)).

can_be_first(Grammar, Rule, Edge) :-
    Asked = asked(false),
    (   \+ \+ ( edge_sign(Edge, Sign),
                Grammar:rule(Rule, Sign, _, asking(hpsgc_bag_chart:note_question(Asked)), _) )
    ->  true
    ;   arg(1, Asked, true)
    ).

note_question(Asked, _) :-
    nb_setarg(1, Asked, true).

can_be_second(Grammar, Rule, Edge) :-
    (   \+ clause(Grammar:fits(Rule, _, _), _)
    ->  true
    ;   \+ \+ ( edge_sign(Edge, Sign), Grammar:fits(Rule, _, Sign) )
    ).

fill_slot(Rules, Pairs, slot(Rule, Width, Firsts0, Seconds0), slot(Rule, Width, Firsts, Seconds)) :-
    First is 1 << (Rule - 1),
    fill_pool(Pairs, First, Firsts0, Firsts),
    (   Width == 2
    ->  Second is First << Rules,
        fill_pool(Pairs, Second, Seconds0, Seconds)
    ;   Seconds = Seconds0
    ).

fill_pool(Pairs, Place, pool(_, Old), pool(New, All)) :-
    not_barred(Pairs, Place, Admitted),
    group_pairs_by_key(Admitted, New),
    append(New, Old, All).

not_barred([], _, []).
not_barred([Set-(Barred-Edge)|Pairs], Place, Admitted0) :-
    ( Barred /\ Place =:= 0 -> Admitted0 = [Set-Edge|Admitted] ; Admitted0 = Admitted ),
    not_barred(Pairs, Place, Admitted).

%!  attempts(+Chart, -Attempts) is det.
%
%   The work of this round. Each attempt is for one rule, and for first daughters with the same set.

attempts(chart(Setup, Slots, Pool, _), Attempts) :-
    foldl(slot_attempts(Setup, Pool), Slots, Attempts, []).

slot_attempts(Setup, Pool, Slot, Attempts0, Attempts) :-
    Slot = slot(Rule, _, pool(New, All), _),
    (   All \== [],
        \+ is_ungenerated(Setup, Rule)
    ->  foldl(group_attempt(Setup, Pool, Slot), All, New-Attempts0, _-Attempts)
    ;   Attempts0 = Attempts
    ).

is_ungenerated(setup(Target, _, _, _), Rule) :-
    arg(1, Target, Grammar),
    \+ \+ Grammar:setting(ungenerated, _),
    rule_source(Grammar, Rule, source(_, Name, _)),
    Grammar:setting(ungenerated, Name).

% The new groups are at the front of all.
group_attempt(Setup, Pool, slot(Rule, Width, _, Seconds), Group, New0-Attempts0, New-Attempts) :-
    ( New0 = [_|New] -> Age = new ; Age-New = old-[] ),
    arg(1, Group, Own),
    (   sisters(Width, Age, Own, Seconds, Pool, Sisters)
    ->  Attempts0 = [attempt(Setup, Rule, Group, Sisters)|Attempts]
    ;   Attempts0 = Attempts
    ).

%!  mother(+Attempt, -Rule, -Labels, -Sign, -Set, -Chain) is nondet.
%
%   Rule makes Sign of the edges with these Labels, of which at least one is new. Its constraints
%   are the remembered ones.

mother(attempt(Setup, Rule, Own-Group, Sisters), Rule, Labels, Sign, Set, Chain) :-
    Setup = setup(Target, Options, Reach, Count),
    arg(1, Target, Grammar),
    member(First, Group),
    edge_sign(First, Daughter),
    Grammar:rule(Rule, Daughter, Sign,
                 taking(hpsgc_bag_chart:take(Grammar), taken(Own, [First], Sisters)),
                 taking(_, taken(Union, Latest, Left))),
    Left \= wanting(_),
    close_lists(Grammar),
    claim(Target, early, Sign, Union, Set),
    can_be_completed(Reach, Sign, Set),
    reverse(Latest, Daughters),
    maplist(arg(3), Daughters, Labels),
    chain(Daughters, Set, Chain),
    check_chain(Chain, Options, Grammar:Rule),
    arg(1, Count, Before),
    Edges is Before + 1,
    nb_setarg(1, Count, Edges),
    check_limit(max_edges, Edges, Options, Grammar:Rule).

pool_group(pool(New, All), Group, Age) :-
    pool_group(New, All, Group, Age).

pool_group([], Old, Group, old) :-
    member(Group, Old).
pool_group([_|New], [First|All], Group, Age) :-
    ( Group-Age = First-new ; pool_group(New, All, Group, Age) ).

% Sisters is among(Groups), or wanting(Pool) while a longer rule has yet to get a new edge.
sisters(Width, Age, Own, pool(New, All), Pool, Sisters) :-
    (   Width == 1
    ->  Age == new,
        Sisters = among([])
    ;   Width == 2
    ->  ( Age == new -> Groups = All ; Groups = New ),
        include(is_disjoint(Own), Groups, [Group|Others]),
        Sisters = among([Group|Others])
    ;   Age == new
    ->  arg(2, Pool, Groups),
        Sisters = among(Groups)
    ;   Sisters = wanting(Pool)
    ).

is_disjoint(Set, Other-_) :-
    Set /\ Other =:= 0.

take(Grammar, Filter, Sign, taken(Set0, Used, Sisters0), taken(Set, [Edge|Used], Sisters)) :-
    (   Sisters0 = among(Groups)
    ->  member(Own-Group, Groups),
        Sisters = Sisters0
    ;   Sisters0 = wanting(Pool),
        pool_group(Pool, Own-Group, Age),
        ( Age == new -> arg(2, Pool, All), Sisters = among(All) ; Sisters = Sisters0 )
    ),
    Set0 /\ Own =:= 0,
    Set is Set0 \/ Own,
    member(Edge, Group),
    use_edge(Edge, Used, Sign),
    (   Filter = fits(Rule, First)
    ->  \+ \+ Grammar:fits(Rule, First, Sign)
    ;   true
    ).
