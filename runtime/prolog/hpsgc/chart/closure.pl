:- module(hpsgc_closure,
          [ signs_within/3,
            closure/4
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [append/2, append/3, max_list/2, member/2, select/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../../precedence', [set_members/3]).
:- use_module('../checks/local_proofs', [claim_phrase/4, measured_list/3, settle/1, use_clause/4]).
:- use_module('../nodes/node_lists', [list_cell/4, list_node/3, list_prefix/4]).
:- use_module('../nodes/nodes', [node_type/3, path_value/4]).
:- use_module('../nodes/store', [live_constraints/1, set_remembered/1, take_over/1, wake/0]).
:- use_module('../system/limits', [limit/3]).
:- use_module(schemata, [schema_source/3, word_key/3]).

:- meta_predicate
    closure(+, +, 2, -).

/** <module> All the signs that can be made of some words, wherever those stand

This gives a theory its empty categories, which are the signs that take no word at all. It also
stands in for the chart where phrases may be discontinuous, as with order domains.

An edge is edge(Number, Node, Constraints, Words, Size, Chain). Words has Key-List, where two keys
are the same if they stand for the same member of a set. Each new edge is combined with those before
it, and with itself. So it is kept as Edge-Spare, with a copy that stays untouched.
*/

%!  signs_within(+Backbone, +Words, -Signs) is det.
%
%   Signs has sign(Node, Constraints) for each sign whose own words are among Words, which are
%   nodes without attributes.

signs_within(Backbone, Words, Signs) :-
    closure(Backbone, within(Words), =, Signs).

%!  closure(+Backbone, +Bound, :Generalise, -Signs) is det.
%
%   Bound is within(Words), or `any` to take no notice of words or of the goals that wait. Each sign
%   is what call(Generalise, Node, Sign) makes of it, and is left out if that fails.

closure(Backbone, Bound, Generalise, Signs) :-
    set_remembered([]),
    Backbone = backbone(Grammar, Number, _, _, _),
    ( Bound = within(Words) -> maplist(word_key(Grammar), Words, Keys) ; Keys = [_] ),
    findall(Leaf, ( member(Key, [[]|Keys]), Grammar:first_word(Key, Number, Leaf) ), Found),
    sort(Found, Leaves),
    Filter = filter(Bound, Generalise),
    findall(Edge, ( member(Leaf, Leaves), leaf_edge(Backbone, Filter, Leaf, Edge) ), Seeds),
    findall(Edge, phrase_edge(Backbone, Filter, none, [], Edge), Bare),
    append(Seeds, Bare, Agenda),
    close_(Agenda, Backbone, Filter, 0, [], Edges),
    foldl(add_sign, Edges, [], Signs).

add_sign(edge(_, Node, Constraints, _, _, _)-_, Signs, [sign(Node, Constraints)|Signs]).

% Breadth first, so that an endless closure soon meets its limit.
close_([], _, _, _, Edges, Edges).
close_([Edge|Agenda0], Backbone, Filter, Count0, Older, Edges) :-
    Count is Count0 + 1,
    arg(1, Edge, Count),
    duplicate_term(Edge, Spare),
    findall(New, phrase_edge(Backbone, Filter, Edge-Spare, Older, New), Found),
    append(Agenda0, Found, Agenda),
    check_size(Backbone, Count, Agenda),
    close_(Agenda, Backbone, Filter, Count, [Edge-Spare|Older], Edges).

check_size(backbone(_, _, _, Order, Search), Count, Agenda) :-
    ( Order == sequence -> Name = max_empties ; Name = max_edges ),
    arg(2, Search, Options),
    limit(Name, Options, Most),
    length(Agenda, Waiting),
    (   Count + Waiting =< Most
    ->  true
    ;   Name == max_empties
    ->  throw(hpsgc(endless_empties(Name, Most, [])))
    ;   throw(hpsgc(limit(Name, Most, none)))
    ).

leaf_edge(Backbone, Filter, Leaf, Edge) :-
    arg(1, Backbone, Grammar),
    Grammar:leaf(Leaf, Node, Tasks, Action),
    (   arg(4, Backbone, sequence)
    ->  measured_list(Backbone, Node, List),
        list_node(Grammar, [], List)
    ;   true
    ),
    use_clause(Backbone, Node, Tasks, Action),
    new_edge(Backbone, Filter, Node, Edge),
    arg(6, Edge, 0).

new_edge(Backbone, filter(Bound, Generalise), Node, edge(_, Sign, Constraints, Own, Size, _)) :-
    (   Bound = within(Words)
    ->  holdings(Backbone, Node, [Own|Others]),
        arg(4, Backbone, Order),
        foldl(embeds(Order, Words), [Own|Others], 0, Size),
        live_constraints(Constraints)
    ;   Own-Size-Constraints = []-0-[]
    ),
    call(Generalise, Node, Sign).

% With Newest `none`, these are the phrases that have no daughters after all.
phrase_edge(Backbone, Filter, Newest, Older, Edge) :-
    Backbone = backbone(Grammar, Number, _, Order, Search),
    Grammar:schema(Number, Schema, Mother, Constituents, Tasks, Action),
    ( Order == sequence -> \+ memberchk(word, Constituents) ; true ),
    include(is_single, Constituents, Singles),
    include(is_list_of_daughters, Constituents, Lists),
    singles(Singles, Lists, Newest, Older, Duty, Used0),
    are_within(Used0, Filter),
    use_clause(Backbone, Mother, Tasks, Action),
    foldl(fill_list(filling(Backbone, Schema, Filter, Newest, Older)), Lists, Duty-Used0, met-Used),
    ( Order == sequence -> claim_phrase(Backbone, Schema, Mother, _) ; true ),
    new_edge(Backbone, Filter, Mother, Edge),
    chain(Used, Edge, Chain),
    arg(6, Edge, Chain),
    check_chain(Chain, Grammar, Search, Schema).

is_single(daughter(_)).
is_list_of_daughters(daughters(_)).

% The newest edge takes its first place first. Duty is `due` if that is to be in a list.
singles([], _, none, _, met, []) :- !.
singles(Singles, Lists, Newest, Older, Duty, Used) :-
    Newest \== none,
    (   append(Before, [First|After], Singles),
        take([Newest], First, [], Used1),
        foldl(take(Older), Before, Used1, Used2),
        foldl(take([Newest|Older]), After, Used2, Used),
        Duty = met
    ;   Lists \== [],
        foldl(take(Older), Singles, [], Used),
        Duty = due
    ).

% An edge is used where it lies, unless this phrase has it already.
take(Edges, daughter(Node), Used, [Edge|Used]) :-
    member(Stored-Spare, Edges),
    Stored = edge(Number, Sample, _, _, _, _),
    (   memberchk(edge(Number, _, _, _, _, _), Used)
    ->  duplicate_term(Spare, Edge),
        arg(2, Edge, Node)
    ;   Sample = Node,
        Edge = Stored
    ),
    arg(3, Edge, Constraints),
    take_over(Constraints).

fill_list(filling(Backbone, _, _, _, _), daughters(List), State, State) :-
    Backbone = backbone(Grammar, _, _, _, Search),
    list_node(Grammar, [], List),
    settle(Search).
fill_list(Filling, daughters(List), Duty0-Used0, State) :-
    Filling = filling(backbone(Grammar, _, _, _, Search), Schema, Filter, Newest, Older),
    Newest \== none,
    list_cell(Grammar, List, Node, Rest),
    (   take([Newest], daughter(Node), Used0, Used),
        Duty = met
    ;   take(Older, daughter(Node), Used0, Used),
        Duty = Duty0
    ),
    are_within(Used, Filter),
    wake,
    settle(Search),
    length(Used, Count),
    ( Filter = filter(within(Words), _) -> length(Words, Length) ; Length = 0 ),
    Gaps is Count - Length,
    check_chain(Gaps, Grammar, Search, Schema),
    fill_list(Filling, daughters(Rest), Duty-Used, State).

chain(Daughters, edge(_, _, _, _, Size, _), Chain) :-
    findall(Longer, ( member(edge(_, _, _, _, Own, Below), Daughters), Own >= Size,
                      Longer is Below + 1 ),
            Chains),
    max_list([0|Chains], Chain).

check_chain(Chain, Grammar, Search, Schema) :-
    arg(2, Search, Options),
    limit(max_chain, Options, Most),
    (   Chain > Most
    ->  schema_source(Grammar, Schema, Source),
        throw(hpsgc(limit(max_chain, Most, Source)))
    ;   true
    ).

are_within(Edges, filter(Bound, _)) :-
    (   Edges = [_, _|_],
        Bound = within(Words)
    ->  maplist(arg(4), Edges, Groups),
        append(Groups, All),
        sort(1, @<, All, Different),
        embeds(bag, Words, Different, 0, _)
    ;   true
    ).

embeds(Order, Words, Keyed, Size0, Size) :-
    pairs_values(Keyed, Lists),
    append(Lists, Own),
    length(Own, Count),
    length(Words, Length),
    Count =< Length,
    (   Order == shuffle
    ->  \+ \+ foldl(comes_later, Own, Words, _)
    ;   \+ \+ foldl(select, Own, Words, _)
    ),
    Size is max(Size0, Count).

comes_later(Word, Words, Rest) :-
    append(_, [Word|Rest], Words).

% The members of all the sets of a sign are one group of words, and each of its lists is another.
holdings(backbone(Grammar, _, Path, Order, _), Node, Groups) :-
    (   Order = domains(Domains)
    ->  foldl(domain_words(Grammar, Node), Domains, []-[], Members-Lists),
        sort(1, @<, Members, Different),
        Groups = [Different|Lists]
    ;   lens_words(words(Path), Grammar, Node, Words),
        Groups = [[_-Words]]
    ).

domain_words(Grammar, Node, Feature-Lens, Members0-Lists0, Members-Lists) :-
    (   path_value(Grammar, [Feature], Node, Value)
    ->  (   node_type(Grammar, Value, '$set')
        ->  set_members(Value, Own, _),
            foldl(add_member(Lens, Grammar), Own, Members0, Members),
            Lists = Lists0
        ;   list_prefix(Grammar, Value, Own, _),
            maplist(lens_words(Lens, Grammar), Own, Parts),
            append(Parts, Words),
            Members-Lists = Members0-[[_-Words]|Lists0]
        )
    ;   Members-Lists = Members0-Lists0
    ).

add_member(Lens, Grammar, Member, Members, [Key-Words|Members]) :-
    ( var(Member) -> Key = Member ; arg(1, Member, Key) ),
    lens_words(Lens, Grammar, Member, Words).

lens_words(word(Path), Grammar, Node, [Word]) :-
    ignore(path_value(Grammar, Path, Node, Word)).
lens_words(words(Path), Grammar, Node, Words) :-
    (   path_value(Grammar, Path, Node, List)
    ->  list_prefix(Grammar, List, Words, _)
    ;   Words = []
    ).
