% hpsgc program, format 3
%
% The definite clauses for 'grammar.pl'. Load them with `swipl`, and see library(hpsgc).
% hpsgc runs this file only as it was written, so change the grammar and compile it again.

:- module(grammar_3b62932d9c58, []).
:- encoding(utf8).
:- (   current_module(hpsgc)
   ->  true
   ;   exists_source(library(hpsgc))
   ->  user:use_module(library(hpsgc))
   ;   user:use_module('/opt/hpsgc/lib/hpsgc/prolog/hpsgc')
   ).
:- hpsgc_grammars:register(grammar_3b62932d9c58, 3).
:- initialization(hpsgc_grammars:complete(grammar_3b62932d9c58)).
:- set_prolog_flag(double_quotes, codes).
:- set_prolog_flag(optimise, true).
:- set_prolog_flag(optimise_unify, false).  % It loses unifications in SWI-Prolog 9.0.
:- style_check([-singleton, -discontiguous, -no_effect, -var_branches]).


% ---- Type clauses ----------------------------------------------------------
%
% admissible(Type, Node, Checks, Action): Node obeys the grammar if Action succeeds and the
% nodes in Checks do. These are the clauses of Götz and Meurers. Their bodies are lists so
% that a proof can choose what to check next.


admissible(bot, Node, Checks, Action) :-
    one_of(Species,
        [word, phrase, s, np, vp, pp, v, p, kim, sandy, parks, hills, saw, in, near, e_list,
            ne_list, append_empty, append_more]),
    admissible(Species, Node, Checks, Action).

admissible(sign, Node, Checks, Action) :-
    one_of(Species, [word, phrase]),
    admissible(Species, Node, Checks, Action).

% principle word (grammar.pl:30)
admissible(word, Word, [], true) :-
    Word = sign(_, _, word, list(_, ne_list(form(_, kim), list(_, e_list))), cat(_, np)).

% principle word (grammar.pl:30)
admissible(word, Word, [], true) :-
    Word = sign(_, _, word, list(_, ne_list(form(_, sandy), list(_, e_list))), cat(_, np)).

% principle word (grammar.pl:30)
admissible(word, Word, [], true) :-
    Word = sign(_, _, word, list(_, ne_list(form(_, parks), list(_, e_list))), cat(_, np)).

% principle word (grammar.pl:30)
admissible(word, Word, [], true) :-
    Word = sign(_, _, word, list(_, ne_list(form(_, hills), list(_, e_list))), cat(_, np)).

% principle word (grammar.pl:31)
admissible(word, Word, [], true) :-
    Word = sign(_, _, word, list(_, ne_list(form(_, saw), list(_, e_list))), cat(_, v)).

% principle word (grammar.pl:32)
admissible(word, Word, [], true) :-
    Word = sign(_, _, word, list(_, ne_list(form(_, in), list(_, e_list))), cat(_, p)).

% principle word (grammar.pl:32)
admissible(word, Word, [], true) :-
    Word = sign(_, _, word, list(_, ne_list(form(_, near), list(_, e_list))), cat(_, p)).

% principle phrase (grammar.pl:22)
admissible(phrase, Phrase, [check(sign, Dtr1), check(sign, Dtr2), check(append, Order)], true) :-
    Phrase = sign(_, _, phrase(Dtr1, Dtr2, Order), Phon, cat(_, s)),
    Phon = list(_, ne_list(_, _)),
    Dtr1 = sign(_, _, _, Left, cat(_, np)),
    Left = list(_, ne_list(_, _)),
    Dtr2 = sign(_, _, _, Right, cat(_, vp)),
    Right = list(_, ne_list(_, _)),
    Order = append(_, _, _, Left, Right, Phon).

% principle phrase (grammar.pl:23)
admissible(phrase, Phrase, [check(sign, Dtr1), check(sign, Dtr2), check(append, Order)], true) :-
    Phrase = sign(_, _, phrase(Dtr1, Dtr2, Order), Phon, cat(_, vp)),
    Phon = list(_, ne_list(_, _)),
    Dtr1 = sign(_, _, _, Left, cat(_, vp)),
    Left = list(_, ne_list(_, _)),
    Dtr2 = sign(_, _, _, Right, cat(_, pp)),
    Right = list(_, ne_list(_, _)),
    Order = append(_, _, _, Left, Right, Phon).

% principle phrase (grammar.pl:24)
admissible(phrase, Phrase, [check(sign, Dtr1), check(sign, Dtr2), check(append, Order)], true) :-
    Phrase = sign(_, _, phrase(Dtr1, Dtr2, Order), Phon, cat(_, vp)),
    Phon = list(_, ne_list(_, _)),
    Dtr1 = sign(_, _, _, Left, cat(_, v)),
    Left = list(_, ne_list(_, _)),
    Dtr2 = sign(_, _, _, Right, cat(_, np)),
    Right = list(_, ne_list(_, _)),
    Order = append(_, _, _, Left, Right, Phon).

% principle phrase (grammar.pl:25)
admissible(phrase, Phrase, [check(sign, Dtr1), check(sign, Dtr2), check(append, Order)], true) :-
    Phrase = sign(_, _, phrase(Dtr1, Dtr2, Order), Phon, cat(_, np)),
    Phon = list(_, ne_list(_, _)),
    Dtr1 = sign(_, _, _, Left, cat(_, np)),
    Left = list(_, ne_list(_, _)),
    Dtr2 = sign(_, _, _, Right, cat(_, pp)),
    Right = list(_, ne_list(_, _)),
    Order = append(_, _, _, Left, Right, Phon).

% principle phrase (grammar.pl:26)
admissible(phrase, Phrase, [check(sign, Dtr1), check(sign, Dtr2), check(append, Order)], true) :-
    Phrase = sign(_, _, phrase(Dtr1, Dtr2, Order), Phon, cat(_, pp)),
    Phon = list(_, ne_list(_, _)),
    Dtr1 = sign(_, _, _, Left, cat(_, p)),
    Left = list(_, ne_list(_, _)),
    Dtr2 = sign(_, _, _, Right, cat(_, np)),
    Right = list(_, ne_list(_, _)),
    Order = append(_, _, _, Left, Right, Phon).

admissible(s, cat(_, s), [], true).

admissible(np, cat(_, np), [], true).

admissible(vp, cat(_, vp), [], true).

admissible(pp, cat(_, pp), [], true).

admissible(v, cat(_, v), [], true).

admissible(p, cat(_, p), [], true).

admissible(kim, form(_, kim), [], true).

admissible(sandy, form(_, sandy), [], true).

admissible(parks, form(_, parks), [], true).

admissible(hills, form(_, hills), [], true).

admissible(saw, form(_, saw), [], true).

admissible(in, form(_, in), [], true).

admissible(near, form(_, near), [], true).

admissible(list, Node, Checks, Action) :-
    one_of(Species, [e_list, ne_list]),
    admissible(Species, Node, Checks, Action).

admissible(e_list, list(_, e_list), [], true).

admissible(ne_list, list(_, ne_list(Hd, Tl)), [check(bot, Hd), check(list, Tl)], true).

admissible(append, Node, Checks, Action) :-
    one_of(Species, [append_empty, append_more]),
    admissible(Species, Node, Checks, Action).

% principle append_empty (grammar.pl:14)
admissible(append_empty, AppendEmpty, [check(list, Rest)], true) :-
    AppendEmpty = append(_, _, append_empty, list(_, e_list), Rest, Rest).

% principle append_more (grammar.pl:15)
admissible(append_more, AppendMore, [check(bot, Head), check(append, Step)], true) :-
    AppendMore =
        append(_, _, append_more(Step), list(_, ne_list(Head, Tail)), Rest,
            list(_, ne_list(Head, Joined))),
    Step = append(_, _, _, Tail, Rest, Joined).


% ---- Backbones -------------------------------------------------------------
%
% The clauses of the signs once more, as the chart uses them to build signs bottom-up from
% the members of a list. backbone(Backbone, Path, Order, Others) names that list, says how a
% phrase keeps the order of its daughters' words, and lists the species that it leaves out.
% 
% schema(Backbone, Number, Node, Constituents, Tasks, Action) is a phrase, and
% constituents/5 has the paths to its daughters. leaf(Number, Node, Tasks, Action) is an
% entry or an empty category, and first_word(Word, Backbone, Leaf) finds it.


% principle phrase (grammar.pl:22)
schema(1, 1, Phrase, [daughter(Dtr1), daughter(Dtr2)], [check(Order)], true) :-
    Phrase = sign(_, _, phrase(Dtr1, Dtr2, Order), Phon, cat(_, s)),
    Phon = list(_, ne_list(_, _)),
    Dtr1 = sign(_, _, _, Left, cat(_, np)),
    Left = list(_, ne_list(_, _)),
    Dtr2 = sign(_, _, _, Right, cat(_, vp)),
    Right = list(_, ne_list(_, _)),
    Order = append(_, _, _, Left, Right, Phon).

% principle phrase (grammar.pl:23)
schema(1, 2, Phrase, [daughter(Dtr1), daughter(Dtr2)], [check(Order)], true) :-
    Phrase = sign(_, _, phrase(Dtr1, Dtr2, Order), Phon, cat(_, vp)),
    Phon = list(_, ne_list(_, _)),
    Dtr1 = sign(_, _, _, Left, cat(_, vp)),
    Left = list(_, ne_list(_, _)),
    Dtr2 = sign(_, _, _, Right, cat(_, pp)),
    Right = list(_, ne_list(_, _)),
    Order = append(_, _, _, Left, Right, Phon).

% principle phrase (grammar.pl:24)
schema(1, 3, Phrase, [daughter(Dtr1), daughter(Dtr2)], [check(Order)], true) :-
    Phrase = sign(_, _, phrase(Dtr1, Dtr2, Order), Phon, cat(_, vp)),
    Phon = list(_, ne_list(_, _)),
    Dtr1 = sign(_, _, _, Left, cat(_, v)),
    Left = list(_, ne_list(_, _)),
    Dtr2 = sign(_, _, _, Right, cat(_, np)),
    Right = list(_, ne_list(_, _)),
    Order = append(_, _, _, Left, Right, Phon).

% principle phrase (grammar.pl:25)
schema(1, 4, Phrase, [daughter(Dtr1), daughter(Dtr2)], [check(Order)], true) :-
    Phrase = sign(_, _, phrase(Dtr1, Dtr2, Order), Phon, cat(_, np)),
    Phon = list(_, ne_list(_, _)),
    Dtr1 = sign(_, _, _, Left, cat(_, np)),
    Left = list(_, ne_list(_, _)),
    Dtr2 = sign(_, _, _, Right, cat(_, pp)),
    Right = list(_, ne_list(_, _)),
    Order = append(_, _, _, Left, Right, Phon).

% principle phrase (grammar.pl:26)
schema(1, 5, Phrase, [daughter(Dtr1), daughter(Dtr2)], [check(Order)], true) :-
    Phrase = sign(_, _, phrase(Dtr1, Dtr2, Order), Phon, cat(_, pp)),
    Phon = list(_, ne_list(_, _)),
    Dtr1 = sign(_, _, _, Left, cat(_, p)),
    Left = list(_, ne_list(_, _)),
    Dtr2 = sign(_, _, _, Right, cat(_, np)),
    Right = list(_, ne_list(_, _)),
    Order = append(_, _, _, Left, Right, Phon).

% principle word (grammar.pl:30)
leaf(1, Word, [], true) :-
    Word = sign(_, _, word, list(_, ne_list(form(_, kim), list(_, e_list))), cat(_, np)).

% principle word (grammar.pl:30)
leaf(2, Word, [], true) :-
    Word = sign(_, _, word, list(_, ne_list(form(_, sandy), list(_, e_list))), cat(_, np)).

% principle word (grammar.pl:30)
leaf(3, Word, [], true) :-
    Word = sign(_, _, word, list(_, ne_list(form(_, parks), list(_, e_list))), cat(_, np)).

% principle word (grammar.pl:30)
leaf(4, Word, [], true) :-
    Word = sign(_, _, word, list(_, ne_list(form(_, hills), list(_, e_list))), cat(_, np)).

% principle word (grammar.pl:31)
leaf(5, Word, [], true) :-
    Word = sign(_, _, word, list(_, ne_list(form(_, saw), list(_, e_list))), cat(_, v)).

% principle word (grammar.pl:32)
leaf(6, Word, [], true) :-
    Word = sign(_, _, word, list(_, ne_list(form(_, in), list(_, e_list))), cat(_, p)).

% principle word (grammar.pl:32)
leaf(7, Word, [], true) :-
    Word = sign(_, _, word, list(_, ne_list(form(_, near), list(_, e_list))), cat(_, p)).

% 
backbone(1, [phon], sequence, []).
constituents(1, 1, phrase, [daughter([dtr1]), daughter([dtr2])], alone).
constituents(2, 1, phrase, [daughter([dtr1]), daughter([dtr2])], alone).
constituents(3, 1, phrase, [daughter([dtr1]), daughter([dtr2])], alone).
constituents(4, 1, phrase, [daughter([dtr1]), daughter([dtr2])], alone).
constituents(5, 1, phrase, [daughter([dtr1]), daughter([dtr2])], alone).
first_word(kim, 1, 1).
first_word(sandy, 1, 2).
first_word(parks, 1, 3).
first_word(hills, 1, 4).
first_word(saw, 1, 5).
first_word(in, 1, 6).
first_word(near, 1, 7).


% ---- Control ---------------------------------------------------------------
%
% driver(Feature, Descent): recursion ends once this value is complete along Descent.
% restrictor(Parts) says what a packed edge keeps, and speaks_of(Goal, Parts) what it
% keeps for an implication that waits. concatenation(Goal, Lists) is a goal that only
% appends two lists. obstacle(What, Location, Text) says why there is no packing, or no
% backbone. tabled(Type, Features): for want of a backbone, signs are tabled by their
% words, without these features.

pruned(true).
monotonic(true).
driver(arg1, [tl]).
driver(arg3, [tl]).
restrictor(keep([dtr1-cut, dtr2-cut, order-cut])).
concatenation(type(append), [arg1, arg2, arg3]).


% ---- Constraints -----------------------------------------------------------
%
% obey(Type, Node) runs the constraints of a type, unless its flag on the node says that
% they have been run. defined(Type, Flag, Flags, Constraints) lists the same. `wake` runs
% the goals that a unification has set off.


% principle append_empty (grammar.pl:14)
constraint(1, AppendEmpty) :-
    AppendEmpty = append(_, _, append_empty, list(_, e_list), Rest, Rest).

% principle append_more (grammar.pl:15)
constraint(2, AppendMore) :-
    AppendMore =
        append(_, _, append_more(append(_, _, _, Tail, Rest, Joined)),
            list(_, ne_list(Head, Tail)), Rest, list(_, ne_list(Head, Joined))).

% principle phrase (grammar.pl:18)
constraint(3, Phrase) :-
    Phrase =
        sign(_, _,
            phrase(sign(_, _, _, Left, _), sign(_, _, _, Right, _),
                append(_, _, _, Left, Right, Phon)),
            Phon, _),
    Phon = list(_, ne_list(_, _)),
    Left = list(_, ne_list(_, _)),
    Right = list(_, ne_list(_, _)).

% principle phrase (grammar.pl:21)
constraint(4, Phrase) :-
    (   Phrase =
            sign(_, _, phrase(sign(_, _, _, _, cat(_, np)), sign(_, _, _, _, cat(_, vp)), _), _,
                cat(_, s))
    ;   Phrase =
            sign(_, _, phrase(sign(_, _, _, _, cat(_, vp)), sign(_, _, _, _, cat(_, pp)), _), _,
                cat(_, vp))
    ;   Phrase =
            sign(_, _, phrase(sign(_, _, _, _, cat(_, v)), sign(_, _, _, _, cat(_, np)), _), _,
                cat(_, vp))
    ;   Phrase =
            sign(_, _, phrase(sign(_, _, _, _, cat(_, np)), sign(_, _, _, _, cat(_, pp)), _), _,
                cat(_, np))
    ;   Phrase =
            sign(_, _, phrase(sign(_, _, _, _, cat(_, p)), sign(_, _, _, _, cat(_, np)), _), _,
                cat(_, pp))
    ).

% principle word (grammar.pl:29)
constraint(5, Word) :-
    (   Word = sign(_, _, word, list(_, ne_list(Hd, list(_, e_list))), cat(_, np)),
        (   Hd = form(_, kim)
        ;   Hd = form(_, sandy)
        ;   Hd = form(_, parks)
        ;   Hd = form(_, hills)
        )
    ;   Word = sign(_, _, word, list(_, ne_list(form(_, saw), list(_, e_list))), cat(_, v))
    ;   Word = sign(_, _, word, list(_, ne_list(Hd2, list(_, e_list))), cat(_, p)),
        (   Hd2 = form(_, in)
        ;   Hd2 = form(_, near)
        )
    ).

obey(word, Node) :-
    due(Node, 1, 1, Due),
    (   Due == true
    ->  constraint(5, Node)
    ;   true
    ).

obey(phrase, Node) :-
    due(Node, 1, 1, Due),
    (   Due == true
    ->  constraint(3, Node),
        constraint(4, Node)
    ;   true
    ).

obey(append_empty, Node) :-
    due(Node, 1, 1, Due),
    (   Due == true
    ->  constraint(1, Node)
    ;   true
    ).

obey(append_more, Node) :-
    due(Node, 1, 1, Due),
    (   Due == true
    ->  constraint(2, Node)
    ;   true
    ).
defined(word, 1, 1, [5]).
defined(phrase, 1, 1, [3, 4]).
defined(append_empty, 1, 1, [1]).
defined(append_more, 1, 1, [2]).


% ---- Types -----------------------------------------------------------------
%
% type(Name, Number, Class, Subtypes): a type's number is above those of
% its supertypes. appropriate(Type, Pairs) lists features with their values.

type(bot, 0, constrained, [sign, cat, form, list, append, a_, '$set']).
type(sign, 1, constrained, [word, phrase]).
type(word, 2, constrained, []).
type(phrase, 3, constrained, []).
type(cat, 4, simple, [s, np, vp, pp, v, p]).
type(s, 5, simple, []).
type(np, 6, simple, []).
type(vp, 7, simple, []).
type(pp, 8, simple, []).
type(v, 9, simple, []).
type(p, 10, simple, []).
type(form, 11, simple, [kim, sandy, parks, hills, saw, in, near]).
type(kim, 12, simple, []).
type(sandy, 13, simple, []).
type(parks, 14, simple, []).
type(hills, 15, simple, []).
type(saw, 16, simple, []).
type(in, 17, simple, []).
type(near, 18, simple, []).
type(list, 19, hiding, [e_list, ne_list]).
type(e_list, 20, simple, []).
type(ne_list, 21, hiding, []).
type(append, 22, constrained, [append_empty, append_more]).
type(append_empty, 23, constrained, []).
type(append_more, 24, constrained, []).
type(a_, 25, simple, []).
type('$set', 26, simple, []).
appropriate(sign, [phon:ne_list, cat:cat]).
appropriate(word, [phon:ne_list, cat:cat]).
appropriate(phrase, [phon:ne_list, cat:cat, dtr1:sign, dtr2:sign, order:append]).
appropriate(ne_list, [hd:bot, tl:list]).
appropriate(append, [arg1:list, arg2:list, arg3:list]).
appropriate(append_empty, [arg1:list, arg2:list, arg3:list]).
appropriate(append_more, [arg1:list, arg2:list, arg3:list, step:append]).
feature(phon, sign, ne_list).
feature(cat, sign, cat).
feature(dtr1, phrase, sign).
feature(dtr2, phrase, sign).
feature(order, phrase, append).
feature(hd, ne_list, bot).
feature(tl, ne_list, list).
feature(arg1, append, list).
feature(arg2, append, list).
feature(arg3, append, list).
feature(step, append_more, append).


% ---- Terms -----------------------------------------------------------------
%
% A node is a term with a level for each of its types that lies on one branch of the
% hierarchy. Its first argument is its identity. An unbound value is the most general
% one that the feature allows.
% 
% level(Term, Type, Subtype) takes a level apart, and value(Feature, Node, Value) a node.
% skeleton(Type, Node) is a new node, and constrain(Type, Node) runs its constraints
% if the type is obliged/1. narrow(Type, Node, Subtype) adds a type that has no level.

level(sign(_, _, Sub, _, _), sign, Sub).
level(word, word, []).
level(phrase(_, _, _), phrase, []).
level(cat(_, Sub), cat, Sub).
level(s, s, []).
level(np, np, []).
level(vp, vp, []).
level(pp, pp, []).
level(v, v, []).
level(p, p, []).
level(form(_, Sub), form, Sub).
level(kim, kim, []).
level(sandy, sandy, []).
level(parks, parks, []).
level(hills, hills, []).
level(saw, saw, []).
level(in, in, []).
level(near, near, []).
level(list(_, Sub), list, Sub).
level(e_list, e_list, []).
level(ne_list(_, _), ne_list, []).
level(append(_, _, Sub, _, _, _), append, Sub).
level(append_empty, append_empty, []).
level(append_more(_), append_more, []).
level(a_(_), a_, []).
level('$set'(_), '$set', []).
value(phon, sign(_, _, _, Value, _), Value).
value(cat, sign(_, _, _, _, Value), Value).
value(dtr1, sign(_, _, phrase(Value, _, _), _, _), Value).
value(dtr2, sign(_, _, phrase(_, Value, _), _, _), Value).
value(order, sign(_, _, phrase(_, _, Value), _, _), Value).
value(hd, list(_, ne_list(Value, _)), Value).
value(tl, list(_, ne_list(_, Value)), Value).
value(arg1, append(_, _, _, Value, _, _), Value).
value(arg2, append(_, _, _, _, Value, _), Value).
value(arg3, append(_, _, _, _, _, Value), Value).
value(step, append(_, _, append_more(Value), _, _, _), Value).
skeleton(bot, _).
skeleton(sign, sign(_, _, _, _, _)).
skeleton(word, Word) :-
    Word = sign(_, _, word, _, _).
skeleton(phrase, Phrase) :-
    Phrase = sign(_, _, phrase(_, _, _), _, _).
skeleton(cat, cat(_, _)).
skeleton(s, cat(_, s)).
skeleton(np, cat(_, np)).
skeleton(vp, cat(_, vp)).
skeleton(pp, cat(_, pp)).
skeleton(v, cat(_, v)).
skeleton(p, cat(_, p)).
skeleton(form, form(_, _)).
skeleton(kim, form(_, kim)).
skeleton(sandy, form(_, sandy)).
skeleton(parks, form(_, parks)).
skeleton(hills, form(_, hills)).
skeleton(saw, form(_, saw)).
skeleton(in, form(_, in)).
skeleton(near, form(_, near)).
skeleton(list, list(_, _)).
skeleton(e_list, list(_, e_list)).
skeleton(ne_list, list(_, ne_list(_, _))).
skeleton(append, append(_, _, _, _, _, _)).
skeleton(append_empty, AppendEmpty) :-
    AppendEmpty = append(_, _, append_empty, _, _, _).
skeleton(append_more, AppendMore) :-
    AppendMore = append(_, _, append_more(_), _, _, _).
skeleton(a_, a_(_)).
skeleton('$set', '$set'(_)).
constrain(word, Word) :-
    Word = sign(_, _, word, _, _),
    obey(word, Word).
constrain(phrase, Phrase) :-
    Phrase = sign(_, _, phrase(_, _, _), _, _),
    obey(phrase, Phrase).
constrain(append_empty, AppendEmpty) :-
    AppendEmpty = append(_, _, append_empty, _, _, _),
    obey(append_empty, AppendEmpty).
constrain(append_more, AppendMore) :-
    AppendMore = append(_, _, append_more(_), _, _, _),
    obey(append_more, AppendMore).
obliged(word).
obliged(phrase).
obliged(append_empty).
obliged(append_more).


% ---- Declarations ----------------------------------------------------------
%
% Settings, and the macros and functions that a query may use.
% function(Name, Arity, Result) is a relation with the place of its result.

setting(prolog, grammar_3b62932d9c58_prolog).
setting(lex_rule_depth, 2).
setting(has_rules, false).
setting(subtest, false).
setting(has_sets, false).
setting(phon_path, [phon]).


% ---- The grammar's own Prolog ----------------------------------------------
%
% It has a module to itself, along with start symbols and test items.

grammar_3b62932d9c58_prolog:root_symbol(cat:s).


% ---- Shortcuts -------------------------------------------------------------
%
% These see in a term what the runtime would have to look up. ensure/3 is narrow/3, unless
% a level implies the type already. shape(List, Shape) takes a list apart, if it can.

shape(List, cell(Hd, Tl)) :-
    nonvar(List),
    List = list(_, NeList),
    nonvar(NeList),
    NeList = ne_list(Hd, Tl),
    nonvar(Hd),
    nonvar(Tl).
shape(List, empty) :-
    nonvar(List),
    List = list(_, EList),
    EList == e_list.


% ---- Origins ---------------------------------------------------------------
%
% origin(Name, Arity, Clause, Source) tells where in the grammar a clause is from.

origin(admissible, 4, 3, source(principle, word, at('grammar.pl', 30, 5))).
origin(admissible, 4, 4, source(principle, word, at('grammar.pl', 30, 5))).
origin(admissible, 4, 5, source(principle, word, at('grammar.pl', 30, 5))).
origin(admissible, 4, 6, source(principle, word, at('grammar.pl', 30, 5))).
origin(admissible, 4, 7, source(principle, word, at('grammar.pl', 31, 5))).
origin(admissible, 4, 8, source(principle, word, at('grammar.pl', 32, 5))).
origin(admissible, 4, 9, source(principle, word, at('grammar.pl', 32, 5))).
origin(admissible, 4, 10, source(principle, phrase, at('grammar.pl', 22, 5))).
origin(admissible, 4, 11, source(principle, phrase, at('grammar.pl', 23, 5))).
origin(admissible, 4, 12, source(principle, phrase, at('grammar.pl', 24, 5))).
origin(admissible, 4, 13, source(principle, phrase, at('grammar.pl', 25, 5))).
origin(admissible, 4, 14, source(principle, phrase, at('grammar.pl', 26, 5))).
origin(admissible, 4, 32, source(principle, append_empty, at('grammar.pl', 14, 18))).
origin(admissible, 4, 33, source(principle, append_more, at('grammar.pl', 15, 18))).
origin(schema, 6, 1, source(principle, phrase, at('grammar.pl', 22, 5))).
origin(schema, 6, 2, source(principle, phrase, at('grammar.pl', 23, 5))).
origin(schema, 6, 3, source(principle, phrase, at('grammar.pl', 24, 5))).
origin(schema, 6, 4, source(principle, phrase, at('grammar.pl', 25, 5))).
origin(schema, 6, 5, source(principle, phrase, at('grammar.pl', 26, 5))).
origin(leaf, 4, 1, source(principle, word, at('grammar.pl', 30, 5))).
origin(leaf, 4, 2, source(principle, word, at('grammar.pl', 30, 5))).
origin(leaf, 4, 3, source(principle, word, at('grammar.pl', 30, 5))).
origin(leaf, 4, 4, source(principle, word, at('grammar.pl', 30, 5))).
origin(leaf, 4, 5, source(principle, word, at('grammar.pl', 31, 5))).
origin(leaf, 4, 6, source(principle, word, at('grammar.pl', 32, 5))).
origin(leaf, 4, 7, source(principle, word, at('grammar.pl', 32, 5))).
origin(constraint, 2, 1, source(principle, append_empty, at('grammar.pl', 14, 1))).
origin(constraint, 2, 2, source(principle, append_more, at('grammar.pl', 15, 1))).
origin(constraint, 2, 3, source(principle, phrase, at('grammar.pl', 18, 1))).
origin(constraint, 2, 4, source(principle, phrase, at('grammar.pl', 21, 1))).
origin(constraint, 2, 5, source(principle, word, at('grammar.pl', 29, 1))).


% ---- Lexicon --------------------------------------------------------------
%
% lex(Word, Node, Constraints, from(Stem, Location, LexicalRules)), with the constraints
% that wait in it.


% The words that have entries.


seal('hpsgc seal efaccb43d91613ab 3 = = end').
