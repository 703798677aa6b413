% hpsgc program, format 3
%
% The definite clauses for 'grammar.pl'. Load them with `swipl`, and see library(hpsgc).
% hpsgc runs this file only as it was written, so change the grammar and compile it again.

:- module(grammar_a58c2afcaa28, []).
:- encoding(utf8).
:- (   current_module(hpsgc)
   ->  true
   ;   exists_source(library(hpsgc))
   ->  user:use_module(library(hpsgc))
   ;   user:use_module('/opt/hpsgc/lib/hpsgc/prolog/hpsgc')
   ).
:- hpsgc_grammars:register(grammar_a58c2afcaa28, 3).
:- initialization(hpsgc_grammars:complete(grammar_a58c2afcaa28)).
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
    one_of(Species, [e_list, ne_cases, noun, verb, nom, acc]),
    admissible(Species, Node, Checks, Action).

admissible(list, Node, Checks, Action) :-
    one_of(Species, [e_list, ne_cases]),
    admissible(Species, Node, Checks, Action).

admissible(ne_list, Node, Checks, Action) :-
    one_of(Species, [ne_cases]),
    admissible(Species, Node, Checks, Action).

admissible(e_list, list(_, e_list), [], true).

admissible(ne_cases, list(_, ne_list(ne_cases, case(_, _), Tl)), [], true) :-
    Tl = list(_, Sub),
    ensure(cases, Tl, Sub).

admissible(sign, Node, Checks, Action) :-
    one_of(Species, [noun, verb]),
    admissible(Species, Node, Checks, Action).

% principle noun (grammar.pl:12)
admissible(noun, Noun, [], true) :-
    Noun = sign(_, _, noun(_), list(_, e_list)).

% principle verb (grammar.pl:13)
admissible(verb, Verb, [], 'part 2 of principle verb'(Verb)) :-
    Verb = sign(_, _, verb, _).

admissible(nom, case(_, nom), [], true).

admissible(acc, case(_, acc), [], true).

'part 1 of principle verb'(Verb) :-
    Verb =
        sign(_, _, verb,
            list(_,
                ne_list(ne_cases, case(_, nom),
                    list(_, ne_list(ne_cases, case(_, acc), list(_, e_list)))))),
    wake.

speaks_of('part 1 of principle verb',
    type([subcat-type([hd-keep([]), tl-type([hd-keep([]), tl-type([])])])])).

'part 2 of principle verb'(Verb) :-
    implication(node(Verb) = (verb, subcat:(hd:bot, tl:(hd:bot, tl:e_list))),
        'part 1 of principle verb'(Verb)).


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
restrictor(keep([])).
concatenation('relation append'(Front, Back, Whole), [Front, Back, Whole]).


% ---- Constraints -----------------------------------------------------------
%
% obey(Type, Node) runs the constraints of a type, unless its flag on the node says that
% they have been run. defined(Type, Flag, Flags, Constraints) lists the same. `wake` runs
% the goals that a unification has set off.


% principle noun (grammar.pl:12)
constraint(1, Noun) :-
    Noun = sign(_, _, noun(_), list(_, e_list)),
    wake.

% principle verb (grammar.pl:13)
constraint(2, Verb) :-
    implication(node(Verb) = (verb, subcat:(hd:bot, tl:(hd:bot, tl:e_list))),
        'part 3 of principle verb'(Verb)).

obey(noun, Node) :-
    due(Node, 1, 1, Due),
    (   Due == true
    ->  constraint(1, Node)
    ;   true
    ).

obey(verb, Node) :-
    due(Node, 1, 1, Due),
    (   Due == true
    ->  constraint(2, Node)
    ;   true
    ).
defined(noun, 1, 1, [1]).
defined(verb, 1, 1, [2]).

'part 3 of principle verb'(Verb) :-
    Verb =
        sign(_, _, verb,
            list(_,
                ne_list(ne_cases, case(_, nom),
                    list(_, ne_list(ne_cases, case(_, acc), list(_, e_list)))))),
    wake.

speaks_of('part 3 of principle verb',
    type([subcat-type([hd-keep([]), tl-type([hd-keep([]), tl-type([])])])])).


% ---- Relations -------------------------------------------------------------
%
% Each runs as Prolog does, on nodes.


% relation append/3 (grammar.pl:15)
'relation append'(list(_, e_list), L, L) :-
    wake.

% relation append/3 (grammar.pl:16)
'relation append'(list(_, ne_list(_, H, T)), L, list(_, ne_list(_, H, R))) :-
    wake,
    T = list(_, _),
    R = list(_, _),
    'relation append'(T, L, R).


% ---- Rules -----------------------------------------------------------------
%
% rule(Number, First, Mother, S0, S) builds Mother over its first daughter and those that it
% takes from the chart, between the states S0 and S. fits(Number, ...) anticipates
% what the constraints will demand of its first daughters. may_hold(Goal) tries one of
% their calls, without waking or constraining anything.


% rule subject (grammar.pl:18)
rule(1, First, Verb, S0, S) :-
    First = sign(_, _, noun(Case), _),
    \+ \+ fits(1, First),
    wake,
    obey(noun, First),
    Case = case(_, _),
    Verb2 = sign(_, _, verb, list(_, ne_list(ne_cases, Case, list(_, e_list)))),
    fitting_daughter(1, First, Verb2, S0, S),
    wake,
    obey(verb, Verb2),
    Verb = sign(_, _, verb, list(_, e_list)),
    obey(verb, Verb).

% rule object (grammar.pl:19)
rule(2, First, Verb, S0, S) :-
    First = sign(_, _, verb, All),
    \+ \+ fits(2, First),
    wake,
    obey(verb, First),
    Noun = sign(_, _, noun(Case), _),
    fitting_daughter(2, First, Noun, S0, S),
    wake,
    obey(noun, Noun),
    Case = case(_, _),
    (   var(All)
    ->  All = list(_, Sub),
        mark_new(cases, All, Sub)
    ;   true
    ),
    'bounded append(_, _, _)'(Rest, list(_, ne_list(_, Case, list(_, e_list))), All),
    Verb = sign(_, _, verb, Rest),
    Rest = list(_, ne_list(ne_cases, case(_, _), Tl)),
    Tl = list(_, Sub2),
    ensure(cases, Tl, Sub2),
    wake,
    obey(verb, Verb).

fits(1, Noun) :-
    Noun = sign(_, _, noun(_), list(_, e_list)).

fits(1, Noun, Verb) :-
    Noun = sign(_, _, noun(Hd), list(_, e_list)),
    Hd = case(_, _),
    Verb = sign(_, _, verb, list(_, ne_list(ne_cases, Hd, list(_, e_list)))).

fits(2, Verb) :-
    Verb =
        sign(_, _, verb,
            list(_, ne_list(ne_cases, case(_, _), list(_, ne_list(ne_cases, case(_, _), Tl))))),
    Tl = list(_, Sub),
    ensure(cases, Tl, Sub).

fits(2, Verb, Noun) :-
    Verb =
        sign(_, _, verb,
            list(_, ne_list(ne_cases, case(_, _), list(_, ne_list(ne_cases, case(_, _), Tl))))),
    Noun = sign(_, _, noun(_), list(_, e_list)),
    Tl = list(_, Sub),
    ensure(cases, Tl, Sub).


% ---- Types -----------------------------------------------------------------
%
% type(Name, Number, Class, Subtypes): a type's number is above those of
% its supertypes. appropriate(Type, Pairs) lists features with their values.

type(bot, 0, constrained, [list, sign, case, a_, '$set']).
type(list, 1, constrained, [ne_list, cases]).
type(ne_list, 2, constrained, [ne_cases]).
type(cases, 3, simple, [e_list, ne_cases]).
type(e_list, 4, simple, []).
type(ne_cases, 5, simple, []).
type(sign, 6, constrained, [noun, verb]).
type(noun, 7, constrained, []).
type(verb, 8, constrained, []).
type(case, 9, simple, [nom, acc]).
type(nom, 10, simple, []).
type(acc, 11, simple, []).
type(a_, 12, simple, []).
type('$set', 13, simple, []).
appropriate(ne_list, [hd:bot, tl:list]).
appropriate(ne_cases, [hd:case, tl:cases]).
appropriate(sign, [subcat:cases]).
appropriate(noun, [subcat:cases, case:case]).
appropriate(verb, [subcat:cases]).
feature(hd, ne_list, bot).
feature(tl, ne_list, list).
feature(subcat, sign, cases).
feature(case, noun, case).


% ---- Terms -----------------------------------------------------------------
%
% A node is a term with a level for each of its types that lies on one branch of the
% hierarchy. Its first argument is its identity. An unbound value is the most general
% one that the feature allows.
% 
% level(Term, Type, Subtype) takes a level apart, and value(Feature, Node, Value) a node.
% skeleton(Type, Node) is a new node, and constrain(Type, Node) runs its constraints
% if the type is obliged/1. narrow(Type, Node, Subtype) adds a type that has no level.

level(list(_, Sub), list, Sub).
level(ne_list(Sub, _, _), ne_list, Sub).
level(e_list, e_list, []).
level(ne_cases, ne_cases, []).
level(sign(_, _, Sub, _), sign, Sub).
level(noun(_), noun, []).
level(verb, verb, []).
level(case(_, Sub), case, Sub).
level(nom, nom, []).
level(acc, acc, []).
level(a_(_), a_, []).
level('$set'(_), '$set', []).
value(hd, list(_, ne_list(_, Value, _)), Value).
value(tl, list(_, ne_list(_, _, Value)), Value).
value(subcat, sign(_, _, _, Value), Value).
value(case, sign(_, _, noun(Value), _), Value).
skeleton(bot, _).
skeleton(list, list(_, _)).
skeleton(ne_list, list(_, ne_list(_, _, _))).
skeleton(cases, Cases) :-
    Cases = list(_, Sub),
    mark(cases, Cases, Sub).
skeleton(e_list, list(_, e_list)).
skeleton(ne_cases, list(_, ne_list(ne_cases, case(_, _), Tl))) :-
    Tl = list(_, Sub),
    ensure(cases, Tl, Sub).
skeleton(sign, sign(_, _, _, _)).
skeleton(noun, Noun) :-
    Noun = sign(_, _, noun(_), _).
skeleton(verb, Verb) :-
    Verb = sign(_, _, verb, _).
skeleton(case, case(_, _)).
skeleton(nom, case(_, nom)).
skeleton(acc, case(_, acc)).
skeleton(a_, a_(_)).
skeleton('$set', '$set'(_)).
constrain(noun, Noun) :-
    Noun = sign(_, _, noun(_), _),
    obey(noun, Noun).
constrain(verb, Verb) :-
    Verb = sign(_, _, verb, _),
    obey(verb, Verb).
obliged(noun).
obliged(verb).


% ---- Declarations ----------------------------------------------------------
%
% Settings, and the macros and functions that a query may use.
% function(Name, Arity, Result) is a relation with the place of its result.

setting(prolog, grammar_a58c2afcaa28_prolog).
setting(lex_rule_depth, 2).
setting(has_rules, true).
setting(subtest, false).
setting(has_sets, false).


% ---- The grammar's own Prolog ----------------------------------------------
%
% It has a module to itself, along with start symbols and test items.

grammar_a58c2afcaa28_prolog:root_symbol((verb, subcat:[])).


% ---- Instances -------------------------------------------------------------
%
% A relation, compiled again for arguments that have at least the types in its name. An
% unbound argument stands for its type, so the caller need not give it an attribute.
% instance(Predicate, Relation, Types) leads back to the relation. A bounded one
% waits until it is sure to end, in a proof and on packed edges, where less is known.


'bounded append(_, _, _)'(Node, Node2, Node3) :-
    (   is_patient
    ->  when_bounded((node(Node) = complete([tl]) ; node(Node3) = complete([tl])),
            'relation append'(Node, Node2, Node3))
    ;   'relation append'(Node, Node2, Node3)
    ).

instance('bounded append(_, _, _)', 'relation append', [bot, bot, bot]).


% ---- Shortcuts -------------------------------------------------------------
%
% These see in a term what the runtime would have to look up. ensure/3 is narrow/3, unless
% a level implies the type already. shape(List, Shape) takes a list apart, if it can.

ensure(cases, Node, Sub) :-
    (   Sub == e_list
    ->  true
    ;   nonvar(Sub),
        Sub = ne_list(NeCases, _, _),
        NeCases == ne_cases
    ->  true
    ;   narrow(cases, Node, Sub)
    ).
shape(List, cell(Hd, Tl)) :-
    nonvar(List),
    List = list(_, NeList),
    nonvar(NeList),
    NeList = ne_list(_, Hd, Tl),
    nonvar(Hd),
    nonvar(Tl).
shape(List, empty) :-
    nonvar(List),
    List = list(_, EList),
    EList == e_list.


% ---- Origins ---------------------------------------------------------------
%
% origin(Name, Arity, Clause, Source) tells where in the grammar a clause is from.

origin(admissible, 4, 7, source(principle, noun, at('grammar.pl', 12, 9))).
origin('part 1 of principle verb', 1, 1, source(principle, verb, at('grammar.pl', 13, 1))).
origin('part 2 of principle verb', 1, 1, source(principle, verb, at('grammar.pl', 13, 1))).
origin(admissible, 4, 8, source(principle, verb, at('grammar.pl', 13, 1))).
origin(constraint, 2, 1, source(principle, noun, at('grammar.pl', 12, 1))).
origin('part 3 of principle verb', 1, 1, source(principle, verb, at('grammar.pl', 13, 1))).
origin(constraint, 2, 2, source(principle, verb, at('grammar.pl', 13, 1))).
origin('relation append', 3, 1, source(relation, 'append/3', at('grammar.pl', 15, 1))).
origin('relation append', 3, 2, source(relation, 'append/3', at('grammar.pl', 16, 1))).
origin(rule, 5, 1, source(rule, subject, at('grammar.pl', 18, 1))).
origin(rule, 5, 2, source(rule, object, at('grammar.pl', 19, 1))).


% ---- Lexicon --------------------------------------------------------------
%
% lex(Word, Node, Constraints, from(Stem, Location, LexicalRules)), with the constraints
% that wait in it.

lex(she, sign(_, checks(done), noun(case(_, nom)), list(_, e_list)), [], from(she, at('grammar.pl', 24, 1), [])).
lex(her, sign(_, checks(done), noun(case(_, acc)), list(_, e_list)), [], from(her, at('grammar.pl', 25, 1), [])).
lex(sees, sign(_, checks(done), verb, list(_, ne_list(ne_cases, case(_, nom), list(_, ne_list(ne_cases, case(_, acc), list(_, e_list)))))), [], from(sees, at('grammar.pl', 26, 1), [])).

% empty(Number, Node, Constraints, Tree)

empty(1, N1, [], empty(N1, at('grammar.pl', 22, 1))) :-
    N1=sign(_, checks(done), noun(case(_, nom)), list(_, e_list)).
empty(2, N1, [], empty(N1, at('grammar.pl', 23, 1))) :-
    N1=sign(_, checks(done), noun(case(_, acc)), list(_, e_list)).

% started(Start, Rule, Empties): Rule may begin with these empty categories, before an edge
% that expects(Start, Node) lets through. It matches what all starts agree on, and
% expects_parts has the rest.

started(1, 1, [1]).
started(2, 1, [2]).
expects(N1, sign(_, checks(done), verb, list(_, ne_list(ne_cases, case(_, N2), list(_, e_list))))) :-
    expects_parts(N2, N1).
expects_parts(nom, 1).
expects_parts(acc, 2).

% second_empty(Rule, Empty): it may be the second daughter of a rule with a filter, after an
% edge that before_empty(Rule, Empty, Node) lets through.

second_empty(2, 1).
second_empty(2, 2).
before_empty(2, 1, sign(_, _, verb, list(_, ne_list(ne_cases, _, list(_, ne_list(ne_cases, _, _)))))).
before_empty(2, 2, sign(_, _, verb, list(_, ne_list(ne_cases, _, list(_, ne_list(ne_cases, _, _)))))).
no_second_empty(N1, N2, N3) :-
    \+before_empty(N1, N2, N3).

% The words that have entries.

spelling(she).
spelling(her).
spelling(sees).

seal('hpsgc seal ab00517dd21ecfa6 3 = = end').
