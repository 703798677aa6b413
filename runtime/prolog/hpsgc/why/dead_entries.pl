:- module(hpsgc_why_dead_entries,
          [ dead_entries/3,
            dead_rules/2,
            entry_causes/5
          ]).
:- use_module(library(lists), [list_to_set/2, member/2]).
:- use_module(library(solution_sequences), [distinct/2]).
:- use_module('../text/affixes', [lower_case/2, strippings/3]).
:- use_module(bounds, [bounded_findall/4]).
:- use_module(causes, [contradiction/3]).
:- use_module(engine, [begin_derivation/0, node_type/3]).
:- use_module(replay, [replay/2, replay_body/2]).
:- use_module(trials, [new_trial/3, note/2, trial_faults/3, within/3]).

/** <module> Entries that nothing satisfies

A program keeps such an entry as a clause of dead_entry(Stem, Location, Node). Its body is the
entry's own, or `true` if the compiler has already found a clash in that.
*/

%!  dead_entries(+Grammar, +Words, -Entries) is det.
%
%   Entries has dead(Stem, Location, Causes) for those that might have given one of Words.

dead_entries(Grammar, Words, Entries) :-
    findall(dead(Stem, Location, Causes),
            ( distinct(Stem-Location,
                       ( member(Word, Words),
                         clause(Grammar:dead_entry(Stem, Location, Node), Body),
                         might_give(Grammar, Stem, Word) )),
              Source = source(entry, Stem, Location),
              (   contradiction(Grammar, Source, Cause)
              ->  Causes = [Cause]
              ;   entry_causes(Grammar, Source, Body, Node, Causes)
              ) ),
            Entries).

%!  dead_rules(+Grammar, -Rules) is det.
%
%   Rules has dead_rule(Source, Causes) for each lexical rule that contradicts itself. Such a rule
%   does not tell which forms it would make.

dead_rules(Grammar, Rules) :-
    findall(dead_rule(Source, [Cause]),
            ( Grammar:origin(lexical_rule, 5, _, Source), contradiction(Grammar, Source, Cause) ),
            Rules).

% A lexical rule may have been meant to change the end of the stem.
might_give(Grammar, Stem, Word) :-
    (   Stem == Word
    ->  true
    ;   Grammar:setting(world, open)
    ->  lower_case(Word, Lower),
        strippings(Grammar, Lower, strippings(Forms, _)),
        atomic_list_concat(Parts, ' ', Stem),
        once(( member(Part, Parts), memberchk(Part, Forms) ))
    ;   atom(Stem),
        \+ Grammar:spelling(Word),
        \+ \+ Grammar:origin(lexical_rule, 5, _, _),
        sub_atom(Stem, 0, Length, 1, Front),
        Length > 1,
        sub_atom(Word, 0, _, _, Front)
    ).

%!  entry_causes(+Grammar, +Source, +Body, ?Node, -Causes) is det.
%
%   Body fails to build Node, the entry or empty category Source. Causes may be none.

entry_causes(Grammar, Source, Body, Node, Causes) :-
    ( Source = source(entry, Stem, _) -> Words = [Stem] ; Words = [] ),
    (   member(Budget, [2, 4, 8]),
        new_trial(Grammar, [budget(Budget), traced(true)], Trial0),
        within(signs([Node]), Trial0, Trial1),
        within(Source, Trial1, Trial),
        bounded_findall(200_000, Found,
                        once(( begin_derivation,
                               note(Trial, sign(Node, words(Words))),
                               replay_body(Trial, Body),
                               node_type(Grammar, Node, Type),
                               replay(Trial, (wake, constrain(Type, Node), wake)),
                               trial_faults(Trial, [_|_], Found) )),
                        [All])
    ->  list_to_set(All, Causes)
    ;   Causes = []
    ).
