:- module(hpsgc_support,
          [ one_of/2,
            restore/2,
            unknown_relation/1,
            add_grammar_rule/2
          ]).
:- reexport(closed_sets).
:- reexport(covering).
:- reexport(daughters).
:- reexport(identity, [differ/2, identical/2]).
:- reexport(listing, [listed/1]).
:- reexport(morphs, [morph/4]).
:- reexport(node_lists, [append_lists/3, spell_phrase/2]).
:- reexport(nodes, [mark/3, mark_new/3, narrow/3]).
:- reexport(store, [due/4, is_patient/0, may_hold/1, wake/0]).
:- reexport(waiting,
            [ finally/1, guard/3, implication/2, restriction/2, restriction/3, when/2,
              when_bounded/2 ]).
:- reexport(word_order).
:- use_module(library(apply), [maplist/3]).

/** <module> What compiled grammars call

The module of each grammar inherits from this one. A stored program relies on all of it.
*/

%!  one_of(?Member, +List) is nondet.

one_of(Member, [First|Rest]) :-
    (   Rest == []
    ->  Member = First
    ;   (   Member = First
        ;   one_of(Member, Rest)
        )
    ).

%!  restore(?Variables, +Attributes) is semidet.
%
%   Gives a stored structure its attributes back. The clause's head may have bound Variables.

restore(Variables, Attributes) :-
    maplist(put_attrs, Fresh, Attributes),
    Variables = Fresh.

%!  unknown_relation(+Relation) is det.
%
%   @error hpsgc(unknown(relation, Relation, [])), always.

unknown_relation(Relation) :-
    throw(hpsgc(unknown(relation, Relation, []))).

%!  add_grammar_rule(+Module, +Rule) is det.
%
%   Adds a DCG rule of the grammar's own Prolog.

add_grammar_rule(Module, Rule) :-
    dcg_translate_rule(Rule, Clause),
    assertz(Module:Clause).
