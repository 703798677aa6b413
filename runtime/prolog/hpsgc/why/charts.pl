:- module(hpsgc_why_charts,
          [ chart_source/3,
            begin_chart/1,
            entry/4,
            spell/3,
            empty_sign/3,
            is_costly/1,
            whole_words/3,
            word_seeds/3,
            own_seeds/3,
            new_table/3,
            seeded_table/3,
            changed_table/5,
            table_edge/3,
            table_reading/4,
            tree_plan/2
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth0/3, reverse/2, same_length/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../answers/analyses', [sentence_description/4]).
:- use_module('../text/affixes', [longer_word/4]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(engine,
              [ begin_derivation/0, close_column/3, conclude/1, empty_signs/2, impose/3,
                live_constraints/1, new_chart/5, new_search/4, origin_source/3, path_value/4,
                prepare_description/3, seed/7, set_mode/1, step/9, take_over/1 ]).
:- use_module(inflection, [has_stems/1, is_inflected/2]).
:- use_module(pieces, [stretch/4]).

/** <module> Charts in which any word may be replaced, for rules and for schemata alike

A task is task(Grammar, Source, Words, PreparedStart, Options), where Source is as for new_chart/5.
A table is table(Seeds, Columns), with a member of both for each position: the list of its
seed(Node, Constraints, Plan), and that of the edge(Node, End, Constraints, Plan) that start there.

A plan is a tree without its nodes: word(Word, Derivation), empty(Which) or phrase(Rule, Plans).
*/

most_edges_in_column(500).
longest_chain(6).

%!  chart_source(+Grammar, +Options, -Source) is semidet.
%
%   Fails for a theory whose phrases are not just their daughters in a row.

chart_source(Grammar, _, rules(Grammar)) :-
    Grammar:setting(has_rules, true),
    !.
chart_source(Grammar, Options, Source) :-
    Grammar:setting(phon_path, Path),
    Grammar:backbone(1, Path, sequence, _),
    \+ ( Grammar:constituents(_, 1, _, Constituents, _), memberchk(word, Constituents) ),
    new_search(Grammar, Options, [], Search),
    Backbone = backbone(Grammar, 1, Path, sequence, Search),
    Source = backbone(Grammar, Backbone, Empties),
    bounded_findall(20_000_000, Signs, ( begin_chart(Source), empty_signs(Backbone, Signs) ),
                    [Empties]).

%!  begin_chart(+Source) is det.

begin_chart(Source) :-
    begin_derivation,
    ( Source = rules(_) -> true ; set_mode(proving) ).

%!  entry(+Source, ?Word, -Node, ?Derivation) is nondet.
%
%   The constraints that wait in Node are remembered.

entry(rules(Grammar), Word, Node, Derivation) :-
    Grammar:lex(Word, Node, Constraints, Derivation),
    take_over(Constraints).
entry(Source, Word, Node, Derivation) :-
    Source = backbone(Grammar, _, _),
    (   var(Word)
    ->  setof(Each, theory_word(Grammar, Each), Words),
        member(Word, Words)
    ;   true
    ),
    findall(Spelt, once(word_node(Grammar, Word, Spelt)), [Member]),
    new_chart(Source, [Member], plain, columns([]), Chart),
    seed(Chart, Member, 0, Origin, Node, 1, _),
    (   Grammar:lex(Word, Listed, _, Found),
        \+ Listed \= Node
    ->  Derivation = Found
    ;   origin_source(Origin, Grammar, source(_, _, Location)),
        Derivation = from(Word, Location, [])
    ).

theory_word(Grammar, Word) :-
    ( Grammar:spelling(Word) ; Grammar:first_word(Word, 1, _) ),
    atom(Word).

word_node(Grammar, Word, Node) :-
    spell(Grammar, Word, Sign),
    Grammar:setting(phon_path, Path),
    append(Path, [hd], First),
    path_value(Grammar, First, Sign, Member),
    copy_term_nat(Member, Node).

%!  spell(+Grammar, +Word, ?Sign) is nondet.

spell(Grammar, Word, Sign) :-
    sentence_description(Grammar, [Word], bot, Description),
    prepare_description(Grammar, Description, Prepared),
    impose(Grammar, Prepared, Sign).

%!  empty_sign(+Source, ?Number, -Seed) is nondet.

empty_sign(rules(Grammar), Number, seed(Node, Constraints, Plan)) :-
    Grammar:empty(Number, Node, Constraints, Tree),
    tree_plan(Tree, Plan).
empty_sign(backbone(_, _, Empties), Number, seed(Node, Constraints, empty(Number))) :-
    nth0(Before, Empties, Empty),
    succ(Before, Number),
    duplicate_term(Empty, sign(Node, Constraints)).

%!  is_costly(+Source) is semidet.
%
%   Rules may take empty categories. Then each word brings so many edges that a search hardly ever
%   runs out of things to try, and the later ones are not worth waiting for.

is_costly(Source) :-
    nonvar(Source),
    Source = rules(_),
    \+ \+ empty_sign(Source, _, _).

%!  whole_words(+Grammar, +Words, -Whole) is det.
%
%   In Whole, the words of an entry such as "ice cream" are one.

whole_words(_, [], []).
whole_words(Grammar, [First|Words], [Word|Whole]) :-
    (   \+ \+ Grammar:in_stem(_, _, _),
        longer_word(Grammar, [First|Words], Word, Length),
        \+ \+ Grammar:lex(Word, _, _, _)
    ->  length([_|Joined], Length),
        append(Joined, Rest, Words)
    ;   Word-Rest = First-Words
    ),
    whole_words(Grammar, Rest, Whole).

%!  word_seeds(+Source, +Words, -Seeds) is det.
%
%   Seeds has the entries of all the Words, as choices for one position.

word_seeds(Source, Words, Seeds) :-
    findall(seed(Node, Constraints, word(Word, Derivation)),
            ( member(Word, Words),
              begin_chart(Source),
              entry(Source, Word, Node, Derivation),
              live_constraints(Constraints) ),
            Seeds).

%!  new_table(+Source, +Words, -Table) is det.
%!  seeded_table(+Source, +Seeds, -Table) is det.

new_table(Source, Words, Table) :-
    maplist(own_seeds(Source), Words, Seeds),
    seeded_table(Source, Seeds, Table).

seeded_table(Source, Seeds, table(Seeds, Columns)) :-
    filled(Source, Seeds, [], Columns).

%!  own_seeds(+Source, +Word, -Seeds) is det.
%
%   Leaves out the entries that still want inflecting, unless all do. They would fit nowhere.

own_seeds(Source, Word, Seeds) :-
    word_seeds(Source, [Word], All),
    (   arg(1, Source, Grammar),
        has_stems(Grammar),
        include(has_inflection(Grammar), All, [First|Others])
    ->  Seeds = [First|Others]
    ;   Seeds = All
    ).

has_inflection(Grammar, seed(Node, _, _)) :-
    is_inflected(Grammar, Node).

%!  changed_table(+Source, +Table, +Span, +Choices, -Columns) is det.
%
%   Columns are those for the seeds Choices in place of the words of Span. What stands to the right
%   of these is not parsed again.

changed_table(Source, table(Seeds, Old), From-To, Choices, Columns) :-
    stretch(Seeds, 0, From, Before),
    append(Before, [Choices], Front),
    length(Old, Length),
    stretch(Old, To, Length, Kept),
    Shift is From + 1 - To,
    maplist(maplist(shifted(Shift)), Kept, Back),
    filled(Source, Front, Back, Columns).

shifted(Shift, edge(Node, End0, Constraints, Plan), edge(Node, End, Constraints, Plan)) :-
    End is End0 + Shift.

filled(Source, Front, Back, All) :-
    same_length(Front, New),
    append(New, Back, All),
    same_length(All, Words),
    length(All, Length),
    functor(Columns, columns, Length),
    arg(Length, Columns, []),
    new_chart(Source, Words, plain, Columns, Chart),
    fill(Front, All, 0, Source, Chart).

fill([], Kept, Start, _, Chart) :-
    foldl(keep_column(Chart), Kept, Start, _).
fill([Seeds|Later], [Edges|Columns], Start, Source, Chart) :-
    Next is Start + 1,
    fill(Later, Columns, Next, Source, Chart),
    most_edges_in_column(Most),
    findall(Edge, limit(Most, ( begin_chart(Source),
                                member(seed(Node, Constraints, Plan), Seeds),
                                take_over(Constraints),
                                seed_end(Plan, Start, End),
                                grow(Chart, Start, Node, End, Plan, 0, Edge) )),
            Edges),
    keep_column(Chart, Edges, Start, _).

seed_end(word(_, _), Start, End) :-
    End is Start + 1.
seed_end(empty(_), End, End).
seed_end(phrase(_, Plans), Start, End) :-
    foldl(seed_end, Plans, Start, End).

% The edges of the first word are never a later daughter.
keep_column(Chart, Edges, Start, Next) :-
    ( Start == 0 -> true ; close_column(Chart, Start, Edges) ),
    Next is Start + 1.

grow(_, _, Node, End, Plan, _, edge(Node, End, Constraints, Plan)) :-
    live_constraints(Constraints).
grow(Chart, Start, Daughter, Middle, Plan, Chain0, Edge) :-
    step(Chart, Start, Daughter, Middle, Plan, Rule, Mother, End, Latest),
    ( End == Middle -> Chain is Chain0 + 1 ; Chain = 0 ),
    longest_chain(Longest),
    Chain =< Longest,
    reverse(Latest, Trees),
    maplist(tree_plan, Trees, Plans),
    grow(Chart, Start, Mother, End, phrase(Rule, Plans), Chain, Edge).

%!  table_edge(+Columns, ?Start, -Edge) is nondet.

table_edge(Columns, Start, Edge) :-
    nth0(Start, Columns, Column),
    member(Edge, Column).

%!  table_reading(+Task, +Columns, -Plan, -Node) is nondet.
%
%   Plan covers all the words and fits the start symbol.

table_reading(task(Grammar, Source, _, Start, _), Columns, Plan, Node) :-
    length(Columns, Length),
    table_edge(Columns, 0, edge(Node, Length, Constraints, Plan)),
    \+ \+ ( begin_chart(Source),
            take_over(Constraints),
            impose(Grammar, Start, Node),
            conclude(Grammar) ).

%!  tree_plan(+Tree, -Plan) is det.
%
%   Tree is the parser's, or a plan already.

tree_plan(word(Word, _, Derivation), word(Word, Derivation)) :- !.
tree_plan(empty(_, Location), empty(Location)) :- !.
tree_plan(phrase(Rule, _, Trees), phrase(Rule, Plans)) :-
    !,
    maplist(tree_plan, Trees, Plans).
tree_plan(Plan, Plan).
