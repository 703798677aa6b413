:- module(hpsgc_support,
          [ one_of/2,
            restore/2,
            unknown_relation/1,
            add_grammar_rule/2
          ]).
:- reexport('../chart/daughters').
:- reexport('../chart/listing', [listed/1]).
:- reexport('../chart/look_up').
:- reexport('../chart/quick_check', [learn_bar/3]).
:- reexport('../constraints/appending').
:- reexport('../constraints/closed_sets').
:- reexport('../constraints/covering').
:- reexport('../constraints/waiting',
            [ finally/1, guard/3, implication/2, restriction/2, restriction/3, when/2,
              when_bounded/2 ]).
:- reexport('../constraints/word_order').
:- reexport('../nodes/identity', [differ/2, identical/2]).
:- reexport('../nodes/nodes', [mark/3, mark_new/3, narrow/3, narrowed_type/2]).
:- reexport('../nodes/solving', [solve_type/1]).
:- reexport('../nodes/store', [due/4, is_patient/0, may_hold/1, wake/0]).
:- reexport('../text/morphs', [morph/4]).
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
