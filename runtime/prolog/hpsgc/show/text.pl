:- module(hpsgc_show_text,
          [ text_result/2,              % +Index, +Result
            text_reading/1,             % +Reading
            text_matrices/3             % +Nodes, +Captioned, +Residue
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, member/2, same_length/2]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module(captions, [captioned_reading/3, result_summary/2]).
:- use_module(characters, [printable/2]).
:- use_module(split, [split_values/4]).
:- use_module(text_matrix, [write_matrix/2]).
:- use_module(unfold, [node_type/3, unfold/5]).

/** <module> Results as text for a terminal
*/

% Each level of nesting takes columns, however tightly it is laid out.
limits(limits(inf, 16)).

%!  text_result(+Index, +Result) is det.
%
%   Write a heading and the readings of the Index-th result.

text_result(Index, Result) :-
    (   Index > 1
    ->  nl
    ;   true
    ),
    Result = result(_, Input, _, _, _),
    result_summary(Result, Summary),
    write_text(Input),
    format(": ~w~n", [Summary]),
    forall(captioned_reading(Result, Caption, Reading), write_reading(Caption, Reading)).

write_reading(Caption, Reading) :-
    (   Caption == none
    ->  nl
    ;   format("~n── ~w ──~n", [Caption])
    ),
    text_reading(Reading).

%!  text_reading(+Reading) is det.
%
%   Write the tree, the matrix, and what remains open.

text_reading(reading(Root, Tree, Nodes, Residue, Alternatives)) :-
    (   Tree == none
    ->  true
    ;   write_tree(Tree, Nodes, ""),
        nl
    ),
    unfold(Nodes, [Root], Residue, Alternatives, View),
    write_view([""], View).

%!  text_matrices(+Nodes, +Captioned, +Residue) is det.
%
%   Write a matrix for each Caption-Id, with tags in common.

text_matrices(Nodes, Captioned, Residue) :-
    pairs_keys_values(Captioned, Captions, Roots),
    unfold(Nodes, Roots, Residue, [], View),
    write_view(Captions, View).

write_view(Captions, view(Values0, notes(Constraints, Choices, Others0))) :-
    limits(Limits),
    append(Values0, Others0, Whole),
    split_values(Limits, Whole, Stubs, Parts),
    same_length(Values0, Values),
    append(Values, Others, Stubs),
    maplist(write_captioned, Captions, Values),
    forall(member(Label-Part, Parts), write_part(Label, Part)),
    section("Still waiting:", write_constraint, Constraints),
    section("The open values can be:", write_choice, Choices),
    section("where", write_matrix("  "), Others).

write_captioned(Caption, Value) :-
    (   atom_length(Caption, 0)
    ->  write_matrix("", Value)
    ;   write_text(Caption),
        nl,
        write_matrix("  ", Value)
    ).

write_part(Label, Value) :-
    format("~n~w:~n", [Label]),
    write_matrix("", Value).

:- meta_predicate section(+, 1, +).

section(Heading, Write, Items) :-
    (   Items == []
    ->  true
    ;   format("~n~w~n", [Heading]),
        maplist(Write, Items)
    ).

write_constraint(Pieces) :-
    write("  "),
    maplist(write_piece, Pieces),
    nl.

write_piece(tag(N)) =>
    format("[~d]", [N]).
write_piece(Text) =>
    write_text(Text).

write_choice(more) =>
    format("  … and more~n").
write_choice(Pairs) =>
    forall(member(Tag-Type, Pairs), maplist(write_piece, ["  ", Tag, " ", Type])),
    nl.

write_tree(word(Word), _, _) :-
    write_word(Word),
    nl.
write_tree(tree(Label, Id, Children), Nodes, Margin) :-
    node_type(Nodes, Id, Type),
    write_text(Type),
    (   Label == Type
    ->  true
    ;   maplist(write_text, [" (", Label, ")"])
    ),
    (   maplist(leaf_word, Children, Words)
    ->  forall(member(Word, Words), ( write(" "), write_word(Word) )),
        nl
    ;   nl,
        write_branches(Children, Nodes, Margin)
    ).

leaf_word(word(Word), Word).

write_branches([], _, _).
write_branches([Child|Children], Nodes, Margin) :-
    branch(Children, Branch, Below),
    format("~w~w", [Margin, Branch]),
    string_concat(Margin, Below, ChildMargin),
    write_tree(Child, Nodes, ChildMargin),
    write_branches(Children, Nodes, Margin).

branch([],    "└─ ", "   ").
branch([_|_], "├─ ", "│  ").

write_word(Word) :-
    maplist(write_text, ["“", Word, "”"]).

write_text(Text) :-
    printable(Text, String),
    write(String).
