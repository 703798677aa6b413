:- module(hpsgc_signature_commands,
          [ type/1,
            sub_type/2,
            unify_type/3,
            feature/1,
            introduce/2,
            approp/3,
            iso_desc/2
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../constraints/descriptions', [impose/3, prepare_description/3]).
:- use_module('../explain/facts', [grammar_features/3]).
:- use_module('../library/answers', [the_grammar/1]).
:- use_module('../nodes/hierarchy', [meet/4, subsumes_type/3]).
:- use_module('../nodes/identity', [identical/2]).
:- use_module('../nodes/store', [begin_derivation/0]).
:- use_module('../system/limits', [within_limits/2]).
:- use_module(names, [grammar_name/3]).
:- use_module(paging, [current/2]).

/** <module> ALE's questions about the signature

Unlike the other commands, these print nothing and bind their arguments. They fail on an unknown
name, as they do in ALE.
*/

%!  type(?Type) is nondet.
%!  feature(?Feature) is nondet.

type(Type) :-
    named(type, Type).

feature(Feature) :-
    named(feature, Feature).

named(Kind, Name) :-
    the_grammar(Grammar),
    (   var(Name)
    ->  grammar_name(Kind, Grammar, Name)
    ;   once(grammar_name(Kind, Grammar, Name))
    ).

%!  sub_type(?General, ?Specific) is nondet.
%!  unify_type(?Type1, ?Type2, ?Meet) is nondet.

sub_type(General, Specific) :-
    type(General),
    type(Specific),
    the_grammar(Grammar),
    subsumes_type(Grammar, General, Specific).

unify_type(Type1, Type2, Meet) :-
    type(Type1),
    type(Type2),
    the_grammar(Grammar),
    meet(Grammar, Type1, Type2, Meet).

%!  introduce(?Feature, ?Type) is nondet.
%!  approp(?Feature, ?Type, ?Value) is nondet.

introduce(Feature, Type) :-
    feature(Feature),
    the_grammar(Grammar),
    once(Grammar:feature(Feature, Type, _)).

approp(Feature, Type, Value) :-
    type(Type),
    the_grammar(Grammar),
    grammar_features(Grammar, Type, Pairs),
    (   var(Feature)
    ->  member(Feature:Value, Pairs)
    ;   memberchk(Feature:Value, Pairs)
    ).

%!  iso_desc(+Description1, +Description2) is semidet.
%
%   Satisfiers of the two are one and the same node. It binds nothing.

iso_desc(Description1, Description2) :-
    current(Grammar, Options),
    maplist(prepare_description(Grammar), [Description1, Description2], Prepared),
    \+ \+ within_limits(Options,
                        ( begin_derivation,
                          maplist(impose(Grammar), Prepared, [Node1, Node2]),
                          identical(Node1, Node2) )).
