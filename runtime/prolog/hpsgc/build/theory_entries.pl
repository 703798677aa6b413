:- module(hpsgc_theory_entries,
          [ begin_entry/1,
            can_obey/2,
            as_input/2,
            spelt_form/4,
            own_constraints/2
          ]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../chart/listing', [first_word/3]).
:- use_module('../chart/schemata', [word_key/3]).
:- use_module('../checks/local_proofs', [measured_list/3]).
:- use_module('../nodes/hierarchy', [is_internal/1]).
:- use_module('../nodes/node_lists', [list_node/3, list_prefix/4]).
:- use_module('../nodes/nodes', [node_type/3, obey_all/3, raise/3]).
:- use_module('../nodes/store', [begin_derivation/0, live_constraints/1, set_mode/1, wake/0]).

/** <module> How the entries of a theory without rules differ

A proof runs the constraints of every word itself. So they are stored without them, or each disjunct
would count twice. And their words are in their PHON, since there is no other place for them.
*/

is_theory(Grammar) :-
    Grammar:setting(has_rules, false).

%!  begin_entry(+Grammar) is det.

begin_entry(Grammar) :-
    begin_derivation,
    ( is_theory(Grammar) -> set_mode(proving) ; true ).

%!  can_obey(+Grammar, ?Entry) is semidet.

can_obey(Grammar, Entry) :-
    ( is_theory(Grammar) -> \+ \+ as_input(Grammar, Entry) ; true ).

%!  as_input(+Grammar, ?Entry) is nondet.
%
%   Entry has what the constraints say of it, for a lexical rule to see.

as_input(Grammar, Entry) :-
    (   is_theory(Grammar)
    ->  (   findall(Each, Grammar:setting(lexical_type, Each), [Only])
        ->  ignore(raise(Grammar, Only, Entry))
        ;   true
        ),
        set_mode(patient),
        node_type(Grammar, Entry, Type),
        obey_all(Grammar, Type, Entry),
        wake,
        set_mode(proving)
    ;   true
    ).

%!  spelt_form(+Grammar, +Words, ?Entry, -Key) is det.
%
%   Entry has Words as its PHON, unless it has other ones. Key is what it is looked up by.

spelt_form(Grammar, Words, Entry, Key) :-
    (   is_theory(Grammar),
        Grammar:setting(phon_path, Path),
        measured_list(backbone(Grammar, _, Path, _, _), Entry, Phon)
    ->  ignore(spell(Words, Grammar, Phon)),
        ignore(first_word(Grammar, Entry, Key))
    ;   true
    ),
    ignore(Words = [Key]).

spell([], Grammar, Phon) :-
    list_node(Grammar, [], Phon).
spell([Word], Grammar, Phon) :-
    list_prefix(Grammar, Phon, Known, _),
    \+ ( member(Member, Known), is_named(Grammar, Member) ),
    list_node(Grammar, [Node], Phon),
    (   Grammar:type(Word, _, _, _),
        \+ is_internal(Word),
        raise(Grammar, Word, Node)
    ;   Node = a_(Word)
    ),
    wake.

is_named(Grammar, Member) :-
    word_key(Grammar, Member, Key),
    nonvar(Key).

%!  own_constraints(+Grammar, -Constraints) is det.
%
%   The constraints that wait, without the checks that a proof of the entry will make anyway.

own_constraints(Grammar, Constraints) :-
    live_constraints(Live),
    ( is_theory(Grammar) -> exclude(is_check, Live, Constraints) ; Constraints = Live ).

is_check(unproved(_, _)).
