:- module(hpsgc_appending,
          [ append_lists/3,
            spell_phrase/2
          ]).
:- use_module('../nodes/node_lists', [list_before/4, list_prefix/4]).
:- use_module('../nodes/nodes', [add_type/3, path_value/4]).
:- use_module('../nodes/store', [wake/0]).
:- use_module(waiting, [when/2]).

:- meta_predicate
    append_lists(:, ?, ?),
    spell_phrase(:, ?).

/** <module> The words of a phrase, where a rule leaves them to the runtime
*/

%!  append_lists(:Front, ?Back, ?Whole) is nondet.
%
%   Waits for as much of Front as is not known.

append_lists(Grammar:Front, Back, Whole) :-
    list_prefix(Grammar, Front, Members, End),
    list_before(Members, Grammar, Whole, Rest),
    (   End == closed
    ->  Rest = Back,
        wake
    ;   End = open(Open),
        Grammar:feature(hd, Cell, _),
        when(Grammar:(node(Open) = (e_list ; Cell)), append_lists(Open, Back, Rest))
    ).

%!  spell_phrase(:Daughters, ?Mother) is nondet.
%
%   The `phon` of Mother is that of its Daughters, one after the other.

spell_phrase(Grammar:Daughters, Mother) :-
    list_prefix(Grammar, Daughters, Members, closed),
    phon(Grammar, Mother, Phon),
    spell(Members, Grammar, Phon).

spell([], Grammar, Phon) :-
    add_type(Grammar, e_list, Phon).
spell([Daughter|Daughters], Grammar, Phon) :-
    phon(Grammar, Daughter, Front),
    append_lists(Grammar:Front, Back, Phon),
    spell(Daughters, Grammar, Back).

phon(Grammar, Sign, Phon) :-
    Grammar:feature(phon, Introducer, _),
    add_type(Grammar, Introducer, Sign),
    path_value(Grammar, [phon], Sign, Phon).
