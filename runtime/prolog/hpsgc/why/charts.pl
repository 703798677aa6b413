:- module(hpsgc_why_charts,
          [ chart_source/3,
            begin_chart/1,
            entry/4,
            spell/3,
            empty_sign/3,
            is_costly/1,
            for_length/3,
            whole_words/3,
            word_seeds/3,
            own_seeds/3,
            tree_plan/2
          ]).
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth0/3]).
:- use_module('../answers/analyses', [sentence_description/4]).
:- use_module('../text/affixes', [longer_word/4]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(engine,
              [ begin_derivation/0, empty_signs/2, impose/3, live_constraints/1, new_chart/5,
                new_search/4, origin_source/3, path_value/4, prepare_description/3, seed/7,
                set_mode/1, take_over/1 ]).
:- use_module(inflection, [has_stems/1, is_inflected/2]).

/** <module> What a chart begins with, for rules and for schemata alike

A task is task(Grammar, Source, Words, Origin-Start, Options). Source is as for new_chart/5, and
Start is the prepared start symbol, which Origin gives. A seed is seed(Node, Constraints, Plan).

A plan is a tree without its nodes: word(Word, Derivation), empty(Which) or phrase(Rule, Plans).
*/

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

%!  for_length(+Task, +Inferences, -Scaled) is det.
%
%   Inferences are for a short search on up to five words. With empty categories, each further word
%   brings so many edges that the same search needs as many again.

for_length(task(_, Source, Words, _, _), Inferences, Scaled) :-
    (   is_costly(Source)
    ->  length(Words, Length),
        Scaled is Inferences * max(1, min(4, Length - 4))
    ;   Scaled = Inferences
    ).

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

%!  tree_plan(+Tree, -Plan) is det.
%
%   Tree is the parser's, or a plan already.

tree_plan(word(Word, _, Derivation), word(Word, Derivation)) :- !.
tree_plan(empty(_, Location), empty(Location)) :- !.
tree_plan(phrase(Rule, _, Trees), phrase(Rule, Plans)) :-
    !,
    maplist(tree_plan, Trees, Plans).
tree_plan(Plan, Plan).
