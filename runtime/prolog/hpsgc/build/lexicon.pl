:- module(hpsgc_lexicon,
          [ close_lexicon/5
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module('../nodes/store', [wake/0]).
:- use_module('../system/limits', [limit/3, within_steps/3]).
:- use_module('../text/repp', [check_patterns/1]).
:- use_module('../why/dead_entries', [entry_causes/5]).
:- use_module('../why/wording', [source_name/2]).
:- use_module(empties, [close_empties/4]).
:- use_module(loops, [bounded/4]).
:- use_module(storing, [write_stored/3]).
:- use_module(theory_entries,
              [as_input/2, begin_entry/1, can_obey/2, own_constraints/2, spelt_form/4]).

/** <module> The lexicon, solved and closed under the lexical rules at compile time
*/

:- thread_local
    applied/1,                          % the number of a lexical rule
    dead/1,                             % the clause of an entry that nothing satisfies
    cut_off/2,                          % a lexical rule's number, and the word it was kept from
    spelt/1,
    warning/2.

:- multifile prolog:message//1.

prolog:message(hpsgc(dead_entry(source(Kind, Name, _), Broken, Types))) -->
    ( { Name == '' } -> [ 'this ~w'-[Kind] ] ; [ '~w ''~w'''-[Kind, Name] ] ),
    { Broken = source(Sort, Type, at(File, Line, _)),
      ( Sort == principle -> Where = [on, Type] ; source_name(Broken, Text), Where = [in, Text] )
    },
    [ ' can never apply: it breaks a constraint ~w ~w'-Where, ' (~w:~d)'-[File, Line] ],
    ( { Types = [_, _] } -> [ ', with ~w against ~w'-Types ] ; [] ).

%!  close_lexicon(+Grammar, +Open, +Options, -Closed, -Warnings) is det.
%
%   Open is the text of the entries and empty categories as the compiler wrote them, and Closed the
%   rest of the program. Warnings has Location-Message.

close_lexicon(Grammar, Open, Options, Closed, Warnings) :-
    check_patterns(Grammar),
    maplist(retractall, [applied(_), dead(_), cut_off(_, _), spelt(_), warning(_, _)]),
    with_output_to(string(Closed), write_closed(Grammar, Open, Options)),
    findall(Location-Message,
            (   retract(warning(Location, Message))
            ;   rule_warning(Grammar, Options, Location, Message)
            ),
            Warnings).

write_closed(Grammar, Open, Options) :-
    current_output(Out),
    set_output(user_error),
    format(Out, "~n~n% ---- Lexicon ~`-t~77|~n%~n\c
                 % lex(Word, Node, Constraints, from(Stem, Location, LexicalRules)), with the \c
                 constraints~n% that wait in it.~n~n", []),
    setup_call_cleanup(open_string(Open, In),
                       with_small_stacks(close_all(In, Grammar, Options, Out)),
                       close(In)),
    format(Out, "~n% The words that have entries.~n~n", []),
    forall(retract(spelt(Word)), format(Out, "~k.~n", [spelling(Word)])),
    (   dead(_)
    ->  format(Out, "~n% The entries that nothing satisfies, kept for `why`.~n~n", []),
        forall(retract(dead((Head :- Body))), write_stored(Out, Head, Body))
    ;   true
    ),
    set_output(Out).

close_all(In, Grammar, Options, Out) :-
    findall(Empty, close_each(In, Grammar, Options, Out, Empty), Empties),
    close_empties(Grammar, Empties, Options, Out).

% No one entry needs much of the stacks, and one that loops would be slow to fill them.
with_small_stacks(Goal) :-
    current_prolog_flag(stack_limit, Bytes),
    statistics(stack, Allocated),
    Fewer is min(Bytes, 2 * Allocated + Bytes // 16),
    setup_call_cleanup(set_prolog_flag(stack_limit, Fewer),
                       Goal,
                       set_prolog_flag(stack_limit, Bytes)).

% Writes the entries as they are read, and gives the empty categories.
close_each(In, Grammar, Options, Out, Empty) :-
    repeat,
    read_term(In, Clause, [module(system), double_quotes(codes)]),
    (   Clause == end_of_file
    ->  !,
        fail
    ;   Clause = (Head :- Body)
    ->  true
    ;   Head-Body = Clause-true
    ),
    begin_entry(Grammar),
    close_clause(Head, Grammar:Body, Grammar, Options, Out, Empty).

close_clause(entry(Stem, Location, Node, Goal), Body, Grammar, Options, Out, _) :-
    Source = source(entry, Stem, Location),
    bounded(Grammar, Options, Source,
            forall(solve(Body, Options, Node, Source),
                   write_forms(Grammar, Out, Source, Node, Goal))),
    fail.
% The compiler has warned of this one.
close_clause(clashing_entry(Stem, Location, Place, Text), _, _, _, _, _) :-
    assertz(dead((dead_entry(Stem, Location, _) :- true))),
    assertz(dead((entry_contradiction(Location, Place, Text) :- true))),
    fail.
close_clause(empty_category(Location, Node), Body, Grammar, Options, _, Empty) :-
    Source = source('empty category', '', Location),
    bounded(Grammar, Options, Source,
            findall(empty(Node, Constraints, empty(Node, Location)),
                    ( solve(Body, Options, Node, Source),
                      spelt_form(Grammar, [], Node, _),
                      own_constraints(Grammar, Constraints) ),
                    Solutions)),
    member(Empty, Solutions).

solve(Grammar:Body, Options, Node, Source) :-
    statistics(inferences, Before),
    (   call(Grammar:Body),
        wake,
        can_obey(Grammar, Node)
    *-> true
    ;   % If a library has swallowed the limit on steps, nothing would stop a second try.
        statistics(inferences, After),
        limit(max_steps, Options, Steps),
        After - Before < Steps,
        Source = source(Kind, Stem, Location),
        ( Kind == entry -> assertz(dead((dead_entry(Stem, Location, Node) :- Body))) ; true ),
        entry_causes(Grammar, Source, Body, Node, Causes),
        death_notice(Causes, Source, Message),
        assertz(warning(Location, Message)),
        fail
    ).

death_notice(Causes, Source, Message) :-
    (   Causes = [Cause|_],
        sub_term(Broken, Cause),
        Broken = source(_, _, at(_, _, _)),
        Broken \== Source
    ->  findall(Type, sub_term(side(Type, _), Cause), Types),
        Message = dead_entry(Source, Broken, Types)
    ;   Message = unsatisfiable(Source)
    ).

write_forms(Grammar, Out, Blame, Entry, Goal) :-
    Grammar:setting(lex_rule_depth, Depth),
    Blame = source(_, Stem, Location),
    forall(form(Grammar, Blame, Depth, Stem, Entry, [], Form, Node, Latest),
           ( reverse(Latest, Rules),
             spelt_form(Grammar, [Form], Node, Word),
             (   spelt(Word)
             ->  true
             ;   assertz(spelt(Word))
             ),
             own_constraints(Grammar, Constraints),
             write_stored(Out, lex(Word, Node, Constraints, from(Stem, Location, Rules)), Goal) )),
    blame(Blame, source(entry, Stem, Location)).

blame(Blame, Source) :-
    forall(arg(Place, Source, Part), nb_setarg(Place, Blame, Part)).

form(_, _, _, Word, Node, Rules, Word, Node, Rules).
form(Grammar, Blame, Depth, Word0, Node0, Rules0, Word, Node, Rules) :-
    (   Depth > 0
    ->  \+ \+ Grammar:origin(lexical_rule, 5, _, _),
        as_input(Grammar, Node0),
        Grammar:origin(lexical_rule, 5, Rule, Source),
        blame(Blame, Source),
        Grammar:lexical_rule(Rule, Word0, Node0, Word1, Node1),
        wake,
        (   applied(Rule)
        ->  true
        ;   assertz(applied(Rule))
        ),
        Less is Depth - 1,
        Source = source(_, Name, _),
        form(Grammar, Blame, Less, Word1, Node1, [Name|Rules0], Word, Node, Rules)
    ;   Rules0 \== [],
        note_cut_off(Grammar, Word0, Node0),
        fail
    ).

% Beyond its depth a grammar owes us nothing, so a rule that loops or throws here is left alone.
note_cut_off(Grammar, Word, Node) :-
    forall(( Grammar:origin(lexical_rule, 5, Rule, _),
             \+ cut_off(Rule, _),
             \+ \+ catch(within_steps(100_000, Grammar:lexical_rule(Rule, Word, Node, _, _),
                                      solved),
                         error(_, _),
                         fail) ),
           assertz(cut_off(Rule, Word))).

rule_warning(Grammar, Options, Location, Message) :-
    Grammar:origin(lexical_rule, 5, Rule, source(_, Name, Location)),
    Grammar:setting(lex_rule_depth, Depth),
    (   cut_off(Rule, Word)
    ->  Message = cut_off(Name, Word, Depth)
    ;   memberchk(lints(true), Options),
        \+ applied(Rule),
        Message = idle_lexical_rule(Name)
    ).
