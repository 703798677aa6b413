:- module(hpsgc_idle,
          [ idle_declarations/3
          ]).
:- use_module(library(apply), [maplist/3, maplist/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- autoload(library(prolog_code), [comma_list/2]).
:- use_module('../constraints/descriptions', [impose/3, prepare_description/3]).
:- use_module('../nodes/store', [begin_probe/0, wake/0]).
:- use_module('../text/sentences', [sentence_words/4]).
:- use_module(probing, [local_tree/4, soon_holds/2]).
:- use_module(relaxation, [relaxed/3, relaxed_body/2]).

:- meta_predicate
    soon_holds(0),
    possibly(0).

/** <module> Rules and entries that can never apply

Each rule is solved once, on daughters about which nothing is known and with the grammar relaxed.
That gives its local trees, as local(Mother, Daughters). Each entry is then matched with those.
Whatever takes too long or throws gets the benefit of the doubt.
*/

most_steps(300_000).
most_local_trees(150).

:- multifile prolog:message//1.

prolog:message(hpsgc(starved_rule(Rule))) -->
    [ 'rule ''~w'' can never apply: it needs a daughter that no entry, \c
       empty category or rule gives'-[Rule] ].

%!  idle_declarations(+Grammar, +Options, -Warnings) is det.
%
%   Warnings has Location-Warning, with idle_rule(Name), starved_rule(Name) or idle_entry(Stem).

idle_declarations(Grammar, _, Warnings) :-
    findall(Rule-Source, ( Grammar:origin(rule, 5, Rule, Source), \+ has_clash(Grammar, Rule) ),
            Rules),
    (   ( Rules == [] ; Grammar:setting(world, open) )
    ->  Warnings = []
    ;   relaxed(Grammar, deep, maplist(local_trees(Grammar), Rules, Deep)),
        relaxed(Grammar, shallow, maplist(known_trees(Grammar), Rules, Deep, Solved)),
        relaxed(Grammar, deep, findall(Warning, warning(Grammar, Solved, Warning), Warnings))
    ).

% The compiler has warned of that.
has_clash(Grammar, Rule) :-
    clause(Grammar:rule(Rule, _, _, _, _), Body),
    comma_list(Body, Goals),
    memberchk(fail, Goals).

local_trees(Grammar, Rule-_, Trees) :-
    most_local_trees(Most),
    (   soon_holds(findnsols(Most, Tree, general_tree(Grammar, Rule, Tree), Found)),
        length(Found, Count),
        Count < Most
    ->  Trees = Found
    ;   Trees = unknown
    ).

general_tree(Grammar, Rule, Tree) :-
    begin_probe,
    local_tree(Grammar, Rule, [], Tree).

known_trees(Grammar, Rule-Source, Deep, Source-Trees) :-
    (   Deep \== unknown
    ->  Trees = Deep
    ;   local_trees(Grammar, Rule-Source, Shallow),
        Shallow \== unknown
    ->  Trees = Shallow
    ;   Trees = [local(_, [_])]
    ).

warning(Grammar, Solved, Location-Warning) :-
    member(source(_, Name, Location)-Trees, Solved),
    (   Trees == []
    ->  Warning = idle_rule(Name)
    ;   \+ ( member(local(_, Daughters), Trees),
             forall(member(Daughter, Daughters), is_supplied(Grammar, Solved, Daughter)) ),
        Warning = starved_rule(Name)
    ).
warning(Grammar, Solved, Location-idle_entry(Stem)) :-
    findall(Slot, ( solved_tree(Solved, local(_, Daughters)), member(Slot, Daughters) ), Slots),
    item_starts(Grammar, Starts),
    findall((Place-Name)-Form, clause(Grammar:lex(_, _, _, from(Name, Place, _)), _, Form), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Entries),
    member((Location-Stem)-Forms, Entries),
    atomic(Stem),
    \+ ( member(Form, Forms), possibly(is_used(Grammar, Slots, Starts, Form)) ).

solved_tree(Solved, Tree) :-
    member(_-Trees, Solved),
    member(Tree, Trees).

% A rule may feed itself, so its mother is copied.
is_supplied(Grammar, Solved, Daughter) :-
    (   solved_tree(Solved, local(Mother, _)),
        possibly(( copy_term(Mother, Daughter), wake ))
    ;   clause(Grammar:lex(_, _, _, _), _, Form),
        possibly(( form(Grammar, Form, _, Daughter), wake ))
    ;   possibly(( Grammar:empty(_, Daughter, _, _), wake ))
    ),
    !.

form(Grammar, Form, Word, Node) :-
    clause(Grammar:lex(Word, Entry, _, _), Body, Form),
    relaxed_body(Body, Pure),
    call(Grammar:Pure),
    Node = Entry.

is_used(Grammar, Slots, Starts, Form) :-
    form(Grammar, Form, Word, Node),
    (   member(Node, Slots),
        wake
    ;   ( word_start(Grammar, Word, Start) ; member(Start, Starts) ),
        prepare_description(Grammar, Start, Prepared),
        impose(Grammar, Prepared, Node)
    ).

% The start symbol of the word as a sentence, which is `bot` if the grammar names none.
word_start(Grammar, Word, Start) :-
    (   Sentence = [Word]
    ;   member(Mark, ["", " .", " !", " ?"]),
        string_concat(Word, Mark, Sentence)
    ),
    sentence_words(Grammar, Sentence, _, Start).

item_starts(Grammar, Starts) :-
    Grammar:setting(prolog, Module),
    (   \+ current_predicate(Module:t/5)
    ->  Starts = []
    ;   soon_holds(findall(Start, call(Module:t, _, _, Start, _, _), All))
    ->  sort(All, Starts)
    ;   Starts = [bot]
    ).

% Fails only if Goal is known to, and leaves no bindings.
possibly(Goal) :-
    \+ soon_holds(\+ ( begin_probe, Goal )).

soon_holds(Goal) :-
    most_steps(Steps),
    soon_holds(Steps, Goal).
