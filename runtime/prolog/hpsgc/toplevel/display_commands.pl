:- module(hpsgc_display_commands,
          [ no_write_type/1,
            write_type/1,
            write_types/0,
            no_write_feat/1,
            write_feat/1,
            write_feats/0,
            show_clause/1,
            export_words/2
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../answers/hiding', [set_visibility/4]).
:- use_module('../constraints/descriptions', [unknown_call/3]).
:- use_module('../library/answers', [the_grammar/1]).
:- use_module('../program/contract', [relation_predicate/2]).
:- use_module(names, [grammar_name/3, must_have_name/3]).
:- use_module(paging, [current/2, page_in_time/3, print_parts/3]).
:- use_module(rule_parts, [clause_parts/4]).

/** <module> ALE's commands that choose what a matrix shows, and that list clauses and words
*/

%!  no_write_type(?Type) is det.
%!  write_type(?Type) is det.
%!  write_types is det.
%!  no_write_feat(?Feature) is det.
%!  write_feat(?Feature) is det.
%!  write_feats is det.
%
%   A variable stands for all.

no_write_type(Type) :- choose(type, Type, hidden).
write_type(Type) :- choose(type, Type, shown).
write_types :- write_type(_).

no_write_feat(Feature) :- choose(feature, Feature, hidden).
write_feat(Feature) :- choose(feature, Feature, shown).
write_feats :- write_feat(_).

choose(Kind, Name, Visibility) :-
    the_grammar(Grammar),
    must_have_name(Kind, Grammar, Name),
    forall(grammar_name(Kind, Grammar, Name), set_visibility(Grammar, Kind, Name, Visibility)).

%!  show_clause(?Relation) is semidet.
%
%   Relation is Name or Name/Arity.

show_clause(Relation) :-
    current(Grammar, Options),
    (   nonvar(Relation),
        Relation = Name/Arity
    ->  true
    ;   Name = Relation
    ),
    must_have_name(relation, Grammar, Name),
    (   page_in_time(Options,
                     clause_parts(Grammar, Name/Arity, Source, Parts),
                     print_parts(Grammar, Source, Parts))
    ->  true
    ;   ground(Name/Arity),
        relation_predicate(Name, Predicate),
        \+ Grammar:origin(Predicate, Arity, _, _),
        functor(Call, Name, Arity),
        unknown_call(Grammar, relation, Call)
    ).

%!  export_words(+Stream, +Delimiter) is det.
%
%   Writes the words in order, each followed by Delimiter.

export_words(Stream, Delimiter) :-
    the_grammar(Grammar),
    findall(Word, grammar_name(word, Grammar, Word), All),
    sort(All, Words),
    forall(member(Word, Words), format(Stream, "~w~w", [Word, Delimiter])).
