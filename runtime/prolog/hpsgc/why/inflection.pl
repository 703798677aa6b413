:- module(hpsgc_why_inflection,
          [ has_stems/1,
            word_rule_numbers/3,
            near_inflection/3,
            short_inflection/3,
            inflected_on/5,
            is_inflected/2
          ]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module(library(solution_sequences), [distinct/2, limit/2]).
:- use_module('../text/affixes', [with_affix/4]).
:- use_module(engine, [begin_derivation/0, new_chart/5, rebuild/4]).

/** <module> The forms of a stem, in a lexicon that inflects a word only when it is looked up
*/

most_forms_of_stem(12).
most_rules_without_affix(8).

%!  has_stems(+Grammar) is semidet.

has_stems(Grammar) :-
    \+ \+ Grammar:stem(_, _, _, _).

%!  word_rule_numbers(+Grammar, +Names, -Rules) is det.

word_rule_numbers(Grammar, Names, Rules) :-
    maplist(word_rule_number(Grammar), Names, Rules).

word_rule_number(Grammar, Name, Rule) :-
    once(Grammar:origin(word_rule, 5, Rule, source(_, Name, _))).

%!  near_inflection(+Grammar, +Derivation, -Form) is nondet.
%
%   Form has the stem and the affixes of Derivation, but for one that is added, dropped or replaced.

near_inflection(Grammar, from(Name, _, Names), Form) :-
    word_rule_numbers(Grammar, Names, Rules),
    exclude(keeps_spelling(Grammar), Rules, Affixes),
    once(Grammar:stem(Stem, Entry, Name, _)),
    inflection(Grammar, Stem, Entry, Affixes-1, Form).

keeps_spelling(Grammar, Rule) :-
    Grammar:keeps_spelling(Rule).

%!  short_inflection(+Grammar, +Stem, -Form) is nondet.
%
%   The first few forms of Stem, by the number of their affixes.

short_inflection(Grammar, Stem, Form) :-
    most_forms_of_stem(Most),
    Grammar:setting(most_affixes, Longest),
    Grammar:stem(Stem, Entry, _, _),
    limit(Most, distinct(Form, ( between(0, Longest, Count),
                                 inflection(Grammar, Stem, Entry, []-Count, Form) ))).

inflection(Grammar, Stem, Shape-Strings, Affixes-Edits, Form) :-
    begin_derivation,
    Grammar:stem_entry(Shape, Strings, Entry),
    inflect(Affixes-Edits, 0, Grammar, Stem, Entry, Form).

% The state is Affixes-Edits: those that are still to come, and how many changes are.
inflect([]-0, _, Grammar, Form, Node, Form) :-
    is_inflected(Grammar, Node).
inflect([_|Affixes]-1, Chain, Grammar, Form0, Node, Form) :-
    inflect(Affixes-0, Chain, Grammar, Form0, Node, Form).
inflect(State, Chain0, Grammar, Form0, Daughter, Form) :-
    most_rules_without_affix(Most),
    Chain0 < Most,
    Chain is Chain0 + 1,
    Grammar:keeps_spelling(Rule),
    Grammar:word_rule(Rule, Daughter, Mother, none, _),
    inflect(State, Chain, Grammar, Form0, Mother, Form).
inflect(State0, _, Grammar, Form0, Daughter, Form) :-
    next_affix(State0, Rule, State),
    Grammar:word_rule(Rule, Daughter, Mother, none, _),
    \+ Grammar:keeps_spelling(Rule),
    % Of an affix's patterns, the most specific is the one that is meant, and is written last.
    findall(Each, with_affix(Grammar, Form0, Rule, Each), Forms),
    last(Forms, Form1),
    inflect(State, 0, Grammar, Form1, Mother, Form).

next_affix([Rule|Affixes]-Edits, Rule, Affixes-Edits).
next_affix(Affixes0-Edits0, _, Affixes-Edits) :-
    succ(Edits, Edits0),
    ( Affixes = Affixes0 ; Affixes0 = [_|Affixes] ).

%!  inflected_on(+Grammar, +Links, +Forms, +Daughter, -Word) is nondet.
%
%   Lexical rules make an inflected Word of Daughter. Forms is From-To, the spellings of the two,
%   and Links are those of strippings/3.

inflected_on(Grammar, Links, Forms, Daughter, Word) :-
    most_rules_without_affix(Most),
    inflected_on(Most, Grammar, Links, Forms, Daughter, Word).

inflected_on(_, Grammar, _, Form-Form, Word, Word) :-
    is_inflected(Grammar, Word).
inflected_on(Most, Grammar, Links, From-To, Daughter, Word) :-
    (   succ(Left, Most),
        Grammar:keeps_spelling(Rule),
        Form = From
    ;   member(link(From, Rule, Form), Links),
        Left = Most
    ),
    Grammar:word_rule(Rule, Daughter, Mother, none, _),
    inflected_on(Left, Grammar, Links, Form-To, Mother, Word).

%!  is_inflected(+Grammar, +Node) is semidet.
%
%   Some phrase structure rule takes Node as a daughter. Else it is only on its way to being a word.

is_inflected(Grammar, Node) :-
    new_chart(rules(Grammar), [word], plain, columns([]), Chart),
    \+ \+ ( member(Daughters, [[Node, _], [_, Node], [Node]]),
            rebuild(Chart, _, Daughters, _) ).
