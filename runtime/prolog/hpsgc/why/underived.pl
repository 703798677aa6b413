:- module(hpsgc_why_underived,
          [ underived_words/3,
            underived_entries/3
          ]).
:- use_module(library(apply), [convlist/3, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, member/2, sum_list/2]).
:- use_module(library(solution_sequences), [distinct/2, limit/2]).
:- use_module('../text/affixes', [lower_case/2, strippings/3]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(charts, [spell/3]).
:- use_module(engine,
              [ appropriate/3, begin_derivation/0, live_constraints/1, mark/2, node_type/3,
                rule_goal/2 ]).
:- use_module(inflection, [has_stems/1, inflected_on/5]).
:- use_module(plans, [enter_word/5, plan_part/2]).
:- use_module(replay, [replay/2, replay_clause/2]).
:- use_module(tables, [seeded_table/3, table_reading/4]).
:- use_module(trials, [new_trial/3, reopen_values/2, trial_faults/3, within/3]).
:- use_module(writers, [with_writers/3]).

/** <module> The entries that a lexical rule would have given, but for one clash

Each is told as underived(Word, Stem, Source, Causes), where Source is the rule. It is found as
near(Cost, Stem, Derivation, Rule), which stands for its derivation in a plan.
*/

most_near_entries(12).

%!  underived_words(+Grammar, +Words, -Underived) is det.
%
%   The nearest for each of the unknown Words that has any.

underived_words(Grammar, Words, Underived) :-
    convlist(nearest(Grammar), Words, Underived).

nearest(Grammar, Word, Underived) :-
    near_seeds(rules(Grammar), any, Word, Seeds),
    findall(Near, member(seed(_, _, word(_, Near)), Seeds), All),
    msort(All, Sorted),
    member(Near, Sorted),
    explained(Grammar, word(Word, Near), Underived),
    !.

%!  underived_entries(+Task, +Seeds, -Underived) is det.
%
%   With these entries beside the Seeds of a table, the sentence would have a reading.

underived_entries(Task, Seeds, Underived) :-
    Task = task(Grammar, Source, Words, _, _),
    maplist(near_seeds(Source, inner), Words, Nears),
    (   memberchk([_|_], Nears),
        maplist(append, Seeds, Nears, Choices),
        bounded_findall(1_500_000, Cost-Used,
                        ( seeded_table(Source, Choices, table(_, Columns)),
                          table_reading(Task, Columns, Plan, _),
                          setof(word(Word, Near), near_word(Plan, Word, Near), Used),
                          findall(Each, member(word(_, near(Each, _, _, _)), Used), Costs),
                          sum_list(Costs, Cost) ),
                        Found),
        keysort(Found, [_-Fewest|_])
    ->  convlist(explained(Grammar), Fewest, All),
        findall(Each, distinct(Rule, ( member(Each, All), arg(3, Each, Rule) )), Underived)
    ;   Underived = []
    ).

near_word(Plan, Word, Near) :-
    Near = near(_, _, _, _),
    plan_part(Plan, word(Word, Near)).

% A word that has entries is taken for one of another class only if the clash is an `inner` one,
% and not between the types of the whole signs.
near_seeds(Source, Clash, Word, Seeds) :-
    arg(1, Source, Grammar),
    most_near_entries(Most),
    bounded_findall(1_000_000,
                    seed(Node, Constraints, word(Word, near(Cost, Stem, Derivation, Rule))),
                    limit(Most, ( new_trial(Grammar, [budget(4)], Trial),
                                  way(Grammar, Word, Stem, Rule, Finish),
                                  applied(Grammar, Trial, Word, Stem, Derivation, Rule, Output),
                                  trial_faults(Trial, [Cost-([Type, _]-_)], _),
                                  \+ ( Clash == inner, is_sign_type(Grammar, Output, Type) ),
                                  is_input(Grammar, Derivation),
                                  \+ is_derived(Grammar, Word, Derivation, Rule),
                                  reopen_values(Trial, [2, 4]),
                                  call(Finish, Output, Node),
                                  ( Source = rules(_) -> true ; ignore(mark(Node, proved)) ),
                                  live_constraints(Constraints) )),
                    Seeds).

is_sign_type(Grammar, Sign, Type) :-
    node_type(Grammar, Sign, Own),
    appropriate(Grammar, Own, Pairs),
    appropriate(Grammar, Type, [Feature:_|_]),
    memberchk(Feature:_, Pairs).

explained(Grammar, word(Word, near(Cost, Stem, Derivation, Rule)),
          underived(Word, Stem, Source, Causes)) :-
    new_trial(Grammar, [budget(Cost), traced(with_copies)], Trial),
    bounded_findall(3_000_000, Found,
                    once(( applied(Grammar, Trial, Word, Stem, Derivation, Rule, _),
                           trial_faults(Trial, _, Found),
                           Found = [clash(_, _, _, _)] )),
                    [Clashes]),
    with_writers(Grammar, Clashes, Causes),
    rule_source(Grammar, Rule, Source).

rule_source(Grammar, Rule, Source) :-
    ( has_stems(Grammar) -> Table = word_rule ; Table = lexical_rule ),
    once(Grammar:origin(Table, 5, Rule, Source)).

% A clash is what keeps one rule from feeding another, and so no sign of a fault.
is_input(Grammar, from(_, _, Rules)) :-
    ( Rules == [] -> true ; has_stems(Grammar) ).

% The rule does apply to another form of this entry.
is_derived(Grammar, Word, from(_, Location, _), Rule) :-
    rule_source(Grammar, Rule, source(_, Name, _)),
    Grammar:lex(Word, _, _, from(_, Location, Names)),
    memberchk(Name, Names).

% Rule would give Stem the spelling of Word, once call(Finish, Output, Node) has done the rest.
way(Grammar, Word, Stem, Rule, Finish) :-
    (   has_stems(Grammar)
    ->  lower_case(Word, Whole),
        strippings(Grammar, Whole, strippings(Stems, Links)),
        member(Stem, Stems),
        \+ \+ Grammar:lex(Stem, _, _, _),
        ( member(link(Stem, Rule, Form), Links) ; Grammar:keeps_spelling(Rule), Form = Stem ),
        Finish = inflected_on(Grammar, Links, Form-Whole)
    ;   distinct(Rule-Stem, spells(Grammar, Rule, Stem, Word)),
        Finish = spelt(Grammar, Word)
    ).

spelt(Grammar, Word, Node, Node) :-
    ( Grammar:setting(phon_path, _) -> ignore(spell(Grammar, Word, Node)) ; true ).

spells(Grammar, Rule, Stem, Word) :-
    sub_atom(Word, 0, 1, _, Initial),
    findall(Each, ( Grammar:spelling(Each), atom(Each), sub_atom(Each, 0, 1, _, Initial) ), Stems),
    clause(Grammar:lexical_rule(Rule, Stem, _, Form, _), Body),
    (   once(( conjunct(Body, Goal), rule_goal(Goal, spelling(_)) ))
    ->  member(Stem, Stems),
        once(Grammar:Goal),
        Form == Word
    ;   Stem == Form,
        Stem = Word
    ).

conjunct(Body, Goal) :-
    (   Body = (Left, Right)
    ->  ( conjunct(Left, Goal) ; conjunct(Right, Goal) )
    ;   Goal = Body
    ).

applied(Grammar, Trial0, Word, Stem, Derivation, Rule, Output) :-
    begin_derivation,
    enter_word(rules(Grammar), Trial0, Stem, Derivation, Input),
    within(signs([Input]), Trial0, Trial),
    (   has_stems(Grammar)
    ->  replay_clause(Trial, word_rule(Rule, Input, Output, none, _))
    ;   replay_clause(Trial, lexical_rule(Rule, Stem, Input, Form, Output)),
        Form == Word
    ),
    replay(Trial, wake).
