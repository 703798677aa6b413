:- module(hpsgc_messages,
          [ message_text/2,
            is_limit/1,
            warning_bearing/2
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module('../answers/residue', [source_text/2]).
:- use_module('../system/formatting', [message_string/3]).
:- use_module(prolog_errors, [prolog_error//2, syntax_fault//1]).

/** <module> The wording of the runtime's errors and warnings
*/

:- multifile prolog:message//1.

prolog:message(hpsgc(Message)) -->
    message(Message).

%!  message_text(+Message, -Text) is det.
%
%   Text, on one line, tells of Message: hpsgc(Term) or any exception.

message_text(Message, Text) :-
    plain(Message, Plain),
    message_string(Plain, hpsgc(thrown(Message)), Printed),
    normalize_space(string(Text), Printed).

% The modules and callers in Prolog's own errors mean nothing to a grammar writer.
plain(error(existence_error(procedure, Culprit), _), hpsgc(unknown_predicate(Predicate))) :-
    !,
    strip_module(Culprit, _, Found),
    (   callable(Found),
        Found \= _/_
    ->  functor(Found, Name, Arity),
        Predicate = Name/Arity
    ;   Predicate = Found
    ).
plain(error(Formal, Context), hpsgc(prolog(Formal, Context))) :-
    nonvar(Formal),
    \+ \+ phrase(prolog_error(Formal, Context), _),
    !.
plain(error(Formal, _), error(Formal, _)) :- !.
plain(hpsgc(Message), hpsgc(Message)) :- !.
plain(Ball, hpsgc(thrown(Ball))).

%!  is_limit(+Exception) is semidet.

is_limit(hpsgc(limit(_, _, _))).
is_limit(hpsgc(too_nested(_))).
is_limit(hpsgc(endless(_, _, _))).
is_limit(hpsgc(endless_empties(_, _, _))).

%!  warning_bearing(+Warning, -Bearing) is det.
%
%   Bearing is `upkeep` for a warning of the build that only `check` and `compile` should give, and
%   else `theory`.

warning_bearing(Warning, Bearing) :-
    (   Warning = cut_off(_, _, _)
    ->  Bearing = upkeep
    ;   Bearing = theory
    ).

message(prolog(Formal, Context)) -->
    prolog_error(Formal, Context).
message(limit(Name, Value, Culprit)) -->
    limit(Name, Value), flag(Name), culprit(Culprit).
message(endless(Source, Steps, Chain)) -->
    declaration(Source), [' expands without end, or takes more than ~D steps'-[Steps]],
    flag(max_steps), chain(Chain).
message(endless_empties(Name, Value, Chain)) -->
    [ 'the rules make empty categories without end, or more than ~D'-[Value] ],
    ( { Name == max_chain } -> [' deep'] ; [] ),
    flag(Name), chain(Chain).
message(while(Source, Error)) -->
    { message_text(Error, Text) },
    [ 'in ' ], declaration(Source), [ ': ~w'-[Text] ].
message(edgelimit(Limit)) -->
    [ 'the grammar''s edgelimit of ~D was reached; readings may be missing'-[Limit] ].
message(unknown(Kind, Name, Near)) -->
    [ 'unknown ~w ''~w'''-[Kind, Name] ], suggestion(Near).
message(unknown_predicate(Predicate)) -->
    [ 'unknown Prolog predicate ~q'-[Predicate] ].
message(malformed(nesting, _)) -->
    !,
    [ 'the description nests too deeply, or a macro in it calls itself' ].
message(malformed(What, Term)) -->
    { copy_term_nat(Term, Shown), numbervars(Shown, 0, _) },
    [ 'expected a ~w, found ~W'-[What, Shown, [quoted(true), numbervars(true), max_depth(6)]] ].
message(syntax(empty, _)) -->
    !,
    [ 'expected a description, found an empty line' ].
message(syntax(Message, _)) -->
    syntax_fault(Message).
message(line(too_long)) -->
    [ 'the line is too long' ], flag(max_line).
message(line(not_text)) -->
    [ 'the line is not text: it has a NUL, or broken UTF-16' ].
message(open_daughters) -->
    [ 'a rule''s cats> list does not end yet, so the number of daughters is not known' ].
message(tokenizer_failed) -->
    [ 'the grammar''s tokenize_sentence_string/3 failed on this sentence' ].
message(thrown(Ball)) -->
    [ 'the grammar''s Prolog threw ~W'-[Ball, [quoted(true), max_depth(8)]] ].
message(too_nested(Most)) -->
    [ 'the description has brackets more than ~D deep, the limit for a query'-[Most] ].
message(host(Text)) -->
    [ '~w'-[Text] ].
message(no_words) -->
    [ 'the grammar has neither a lexicon nor a feature ''phon''; \c
       say where its words are with phon_path(Path), or use a query' ].
message(program_format(Format)) -->
    [ 'this program has format ~w, which needs a newer hpsgc'-[Format] ].
message(unsatisfiable(Source)) -->
    declaration(Source),
    [ ' can never apply: it breaks a constraint, or a goal in it fails' ].
message(cut_off(Rule, Word, Depth)) -->
    [ 'lexical rule ''~w'' would apply to ''~w'' too, but lex_rule_depth is ~d'-
      [Rule, Word, Depth] ].
message(idle_lexical_rule(Rule)) -->
    [ 'lexical rule ''~w'' applies to no entry'-[Rule] ].
message(idle_rule(Rule)) -->
    [ 'rule ''~w'' can never apply: its mother and daughters break a constraint'-[Rule] ].
message(idle_entry(Word)) -->
    [ 'entry ''~w'' can never apply: no rule takes it, and it is no start symbol'-[Word] ].
message(unsafe(What)) -->
    [ '--safe refuses ' ], unsafe(What).

unsafe(other_module) --> [ 'a clause for another module' ].
unsafe(unknown_goal) --> [ 'a goal that is not known until it runs' ].
unsafe(library(Name)) --> [ 'to load ~q'-[library(Name)] ].
unsafe(Name/Arity) --> [ 'this goal, which can reach ~q'-[Name/Arity] ].

limit(timeout, Seconds) --> [ 'no end after ~w s'-[Seconds] ].
limit(max_memory, Megabytes) --> [ 'more than ~D MB of memory are needed'-[Megabytes] ].
limit(max_words, Most) --> [ 'the sentence has more than ~D words'-[Most] ].
limit(max_edges, Most) --> [ 'the chart has more than ~D edges'-[Most] ].
limit(max_chain, Most) --> [ 'rules apply more than ~D times over the same words'-[Most] ].
limit(max_depth, Most) -->
    [ 'the proof goes more than ~D guesses deep, and may have no end'-[Most] ].
limit(max_answers, Most) --> [ 'there are more than ~D answers, and may be no end to them'-[Most] ].

flag(Name) -->
    { atomic_list_concat(Words, '_', Name),
      atomic_list_concat(Words, -, Flag)
    },
    [ ' (the limit --~w)'-[Flag] ].

culprit(none) --> !.
culprit(Source) --> [ ', the last by ' ], source(Source).

% For a message that stands at the declaration itself.
declaration(source(Kind, '', _)) --> !, [ 'this ~w'-[Kind] ].
declaration(source(Kind, Name, _)) --> [ '~w ''~w'''-[Kind, Name] ].

source(Source) -->
    { source_text(Source, Text) },
    [ '~w'-[Text] ].

chain([]) --> [].
chain([First|Rest]) -->
    { maplist(source_text, [First|Rest], [Start|Texts]),
      atomic_list_concat([Start|Texts], ' leads to ', Text)
    },
    [ ': ~w leads back to ~w'-[Text, Start] ].

suggestion([]) --> [].
suggestion([First|Rest]) -->
    { atomic_list_concat([First|Rest], ''' or ''', Text) },
    [ '; did you mean ''~w''?'-[Text] ].
