:- module(hpsgc_show_latex,
          [ latex_start/0,
            latex_result/1,             % +Result
            latex_end/0
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module(assets, [write_asset/1]).
:- use_module(captions, [captioned_reading/3, result_summary/2]).
:- use_module(latex_matrix, [write_avm/1]).
:- use_module(latex_text, [latex_command/2, write_latex/1]).
:- use_module(split, [split_values/4]).
:- use_module(unfold, [node_type/3, unfold/5]).

/** <module> Results as a LaTeX document, with langsci-avm and forest
*/

% TeX cannot break a matrix across pages, so each part must fit on one.
limits(limits(60, 12)).

%!  latex_start is det.
%
%   Write the preamble.

latex_start :-
    write_asset('preamble.tex').

%!  latex_end is det.
%
%   End the document. The empty box gives a page even to one with no results.

latex_end :-
    format("~n\\null~n\\end{document}~n").

%!  latex_result(+Result) is det.
%
%   Write a section with the readings of Result.

latex_result(Result) :-
    Result = result(_, Input, _, _, _),
    result_summary(Result, Summary),
    nl,
    latex_command('section*', Input),
    format("~n~w.\\par\\medskip~n", [Summary]),
    forall(captioned_reading(Result, Caption, Reading), write_reading(Caption-Reading)).

write_reading(Caption-reading(Root, Tree, Nodes, Residue, Alternatives)) :-
    (   Caption == none
    ->  true
    ;   format("~n\\subsection*{~w}~n", [Caption])
    ),
    write_forest(Tree, Nodes),
    unfold(Nodes, [Root], Residue, Alternatives,
           view([Value], notes(Constraints, Choices, Others0))),
    limits(Limits),
    split_values(Limits, [Value|Others0], [Stub|Others], Parts),
    write_avm(Stub),
    forall(member(Label-Part, Parts), write_avm(part(Label, Part))),
    section("Still waiting:", write_constraint, Constraints),
    section("The open values can be:", write_choice, Choices),
    section("where", write_avm, Others).

:- meta_predicate section(+, 1, +).

section(Heading, Write, Items) :-
    (   Items == []
    ->  true
    ;   format("~n\\smallskip ~w\\par\\nopagebreak~n", [Heading]),
        maplist(Write, Items)
    ).

write_constraint(Pieces) :-
    write("\\quad{}"),
    maplist(write_piece, Pieces),
    format("\\par~n").

write_piece(tag(N)) =>
    format("\\avm{\\tag{~d}}", [N]).
write_piece(Text) =>
    write_latex(Text).

write_choice(more) =>
    format("\\quad\\dots\\ and more\\par~n").
write_choice(Pairs) =>
    forall(member(tag(N)-Type, Pairs),
           ( format("\\quad\\avm{\\tag{~d}}~~", [N]), latex_command(textit, Type) )),
    format("\\par~n").

write_forest(none, _) =>
    true.
write_forest(Tree, Nodes) =>
    write("\\fitted{\\begin{forest}"),
    write_tree(Tree, Nodes, 1),
    format("~n\\end{forest}}~n").

write_tree(word(Word), _, Depth) :-
    nl,
    tab(2 * Depth),
    write("[{"),
    latex_command(textbf, Word),
    write("}]").
write_tree(tree(Label, Id, Children), Nodes, Depth) :-
    node_type(Nodes, Id, Type),
    nl,
    tab(2 * Depth),
    write("[{"),
    latex_command(textit, Type),
    (   Label == Type
    ->  true
    ;   write("\\\\"),
        latex_command(rulename, Label)
    ),
    write("}"),
    Below is Depth + 1,
    forall(member(Child, Children), write_tree(Child, Nodes, Below)),
    (   Children == []
    ->  write(" [{$\\emptyset$}]]")
    ;   write("]")
    ).
