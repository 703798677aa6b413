:- module(hpsgc_show,
          [ show_start/1,               % +Format
            show_result/3,              % +Format, +Index, +Result
            show_end/1,                 % +Format
            show_reading/1,             % +Reading
            show_matrices/3             % +Nodes, +Captioned, +Residue
          ]).
:- use_module(library(error), [must_be/2]).
:- use_module(html, [html_end/0, html_result/2, html_start/0]).
:- use_module(json, [json_result/1]).
:- use_module(latex, [latex_end/0, latex_result/1, latex_start/0]).
:- use_module(text, [text_matrices/3, text_reading/1, text_result/2]).

/** <module> Write results as text, JSON, HTML or LaTeX

The formats know nothing of grammars. They take ground terms:

  - result(Command, Input, Readings, Outcome, Chart)
    Command is `parse` or `query`, and Input a string. Outcome is
    `complete`, limit(Message) or error(Message). Chart is a list of
    edge(From, To, Label, Type), with positions from 0. Readings is a list, or
    many(Count, Generator) if they are too many to hold: call(Generator,
    Reading) then gives each, and may change Outcome by nb_setarg/3.
  - reading(Root, Tree, Nodes, Residue, Instantiations)
    Root is an id: an argument position in Nodes, which is nodes(N1, ...).
  - with(meaning(Mrs, Derivation), Reading) adds two strings to a reading in
    a result. Only JSON and HTML show them.
  - A node is node(Type, [Feature-Id, ...]), cell(Type, Head, Tail),
    nil(Type), atom(String), or set(Ids, End) with End `open` or `closed`.
    The graph may share nodes and have cycles.
  - Tree is `none` or tree(Label, Id, Children). A child is a tree or
    word(Atom).
  - Residue lists the waiting constraints, each a list of strings and
    ref(Id).
  - Instantiations lists the alternatives for the open values, each a list
    of Id-Type. Its last element may be `more`.

Everything goes to the current output, in UTF-8 whatever the locale.
*/

:- meta_predicate in_utf8(0).

%!  show_start(+Format) is det.
%
%   Begin a document. Format is `text`, `json`, `html` or `latex`.

show_start(Format) :-
    must_be(oneof([text, json, html, latex]), Format),
    in_utf8(start(Format)).

start(text).
start(json).
start(html) :- html_start.
start(latex) :- latex_start.

%!  show_result(+Format, +Index:positive_integer, +Result) is det.
%
%   Write the Index-th result of a document. Nothing is kept between calls.

show_result(Format, Index, Result) :-
    in_utf8(result(Format, Index, Result)).

result(text, Index, Result) :- text_result(Index, Result).
result(json, _, Result) :- json_result(Result).
result(html, Index, Result) :- html_result(Index, Result).
result(latex, _, Result) :- latex_result(Result).

%!  show_end(+Format) is det.
%
%   Finish the document that show_start/1 began.

show_end(Format) :-
    in_utf8(end(Format)).

end(text).
end(json).
end(html) :- html_end.
end(latex) :- latex_end.

%!  show_reading(+Reading) is det.
%
%   Write one reading as text, with no heading.

show_reading(Reading) :-
    in_utf8(text_reading(Reading)).

%!  show_matrices(+Nodes, +Captioned:list(pair), +Residue) is det.
%
%   Write as text a matrix for each Caption-Id, and then Residue. They have
%   their tags in common. An empty caption takes no line.

show_matrices(Nodes, Captioned, Residue) :-
    in_utf8(text_matrices(Nodes, Captioned, Residue)).

% A stream that collects a string holds any character, and cannot be changed.
in_utf8(Goal) :-
    current_output(Out),
    stream_property(Out, encoding(Encoding)),
    (   memberchk(Encoding, [utf8, wchar_t])
    ->  call(Goal)
    ;   setup_call_cleanup(set_stream(Out, encoding(utf8)),
                           Goal,
                           set_stream(Out, encoding(Encoding)))
    ).
