:- module(hpsgc_explain,
          [ explain/3
          ]).
:- use_module(library(option), [option/2, option/3]).
:- use_module('../nodes/hierarchy', [subsumes_type/3]).
:- use_module('../system/limits', [within_limits/2]).
:- use_module(facts, [grammar_type/3, grammar_type_named/3]).
:- use_module(html, [write_explanation_html/2]).
:- use_module(json, [write_explanation_json/2]).
:- use_module(picture, [hierarchy_svg/3, write_dot/2]).
:- use_module(text, [print_explanation/2, print_type/2, print_type_clauses/2, print_word/3]).

/** <module> The command `explain`
*/

%!  explain(+Grammar, +Options, -Status) is det.
%
%   Besides the limits, the options are format(Format), type(Name) and word(Word). Status is 1 if
%   that word has no entry.

explain(Grammar, Options, Status) :-
    option(format(Format), Options, text),
    (   within_limits(Options, explain_as(Format, Grammar, Options))
    ->  Status = 0
    ;   Status = 1
    ).

explain_as(text, Grammar, Options) :-
    !,
    (   option(type(Name), Options)
    ->  grammar_type_named(Grammar, Name, Type),
        print_type(Grammar, Type),
        print_type_clauses(Grammar, Type)
    ;   option(word(_), Options)
    ->  true
    ;   print_explanation(Grammar, Options)
    ),
    (   option(word(Text), Options)
    ->  atom_string(Word, Text),
        print_word(Grammar, Word, Options)
    ;   true
    ).
explain_as(Format, _, Options) :-
    option(word(_), Options),
    !,
    throw(hpsgc(word_needs_text(Format))).
explain_as(Format, Grammar, Options) :-
    (   option(type(Name), Options)
    ->  grammar_type_named(Grammar, Name, Chosen),
        findall(Type, in_focus(Format, Grammar, Chosen, Type), Types)
    ;   findall(Type, grammar_type(Grammar, Type, _), Types)
    ),
    write_types(Format, Grammar, Types).

in_focus(json, _, Chosen, Chosen) :-
    !.
in_focus(_, Grammar, Chosen, Type) :-
    grammar_type(Grammar, Type, _),
    once(( subsumes_type(Grammar, Type, Chosen) ; subsumes_type(Grammar, Chosen, Type) )).

write_types(json, Grammar, Types) :-
    write_explanation_json(Grammar, Types).
write_types(dot, Grammar, Types) :-
    write_dot(Grammar, Types).
write_types(svg, Grammar, Types) :-
    hierarchy_svg(Grammar, Types, Svg),
    write(Svg).
write_types(html, Grammar, Types) :-
    write_explanation_html(Grammar, Types).

:- multifile prolog:message//1.

prolog:message(hpsgc(word_needs_text(Format))) -->
    [ '--word is shown only as text, not as ~w'-[Format] ].
