:- module(hpsgc_explain_html,
          [ write_explanation_html/2
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../show/xml', [xml_escaped/2]).
:- use_module(facts, [clause_text/3, grammar_type/3, type_clause/4]).
:- use_module(picture, [class_colour/2, hierarchy_svg/3]).
:- use_module(text, [report_section/3]).

/** <module> `explain --format html`
*/

%!  write_explanation_html(+Grammar, +Types) is det.
%
%   Writes a page that needs no other file. Its picture, classes and clauses are those of Types.

write_explanation_html(Grammar, Types) :-
    hierarchy_svg(Grammar, Types, Document),
    once(sub_string(Document, Start, _, _, "<svg")),
    sub_string(Document, Start, _, 0, Picture),
    write_head,
    format('<h2>Type hierarchy</h2>~n<figure>~w</figure>~n', [Picture]),
    findall(Class-Members, class_members(Grammar, Types, Class, Members), Classes),
    write_table("Types", ', ', Classes),
    forall(report_section(Grammar, Heading, Rows), write_table(Heading, ', ', Rows)),
    findall(Type-Texts, ( member(Type, Types), clause_texts(Grammar, Type, Texts) ), Clauses),
    write_table("Clauses", '<br>', Clauses),
    format("</body>~n</html>~n").

class_members(Grammar, Types, Class, Members) :-
    class_colour(Class, _),
    findall(Type, ( member(Type, Types), grammar_type(Grammar, Type, Class) ), Members).

clause_texts(Grammar, Type, Texts) :-
    \+ ( grammar_type(Grammar, Type, simple), Grammar:pruned(true) ),
    findall(Text, ( type_clause(Grammar, Type, Clause, _), clause_text(Type, Clause, Text) ),
            Texts).

write_head :-
    forall(member(Line,
                  [ '<!DOCTYPE html>',
                    '<html lang="en">',
                    '<head>',
                    '<meta charset="utf-8">',
                    '<meta name="viewport" content="width=device-width, initial-scale=1">',
                    '<title>hpsgc explain</title>',
                    '<style>',
                    'body { font: 15px/1.4 sans-serif; margin: 2em; }',
                    'figure { margin: 0; max-height: 80vh; overflow: auto; }',
                    'table { border-collapse: collapse; }',
                    'th, td { border-top: 1px solid #ddd; padding: .25em 1em .25em 0; }',
                    'th { text-align: left; vertical-align: top; }',
                    '</style>',
                    '</head>',
                    '<body>'
                  ]),
           writeln(Line)).

write_table(Heading, Separator, Rows) :-
    format("<h2>~w</h2>~n<table>~n", [Heading]),
    forall(member(Name-Items, Rows),
           ( maplist(xml_escaped, [Name|Items], [Label|Texts]),
             atomic_list_concat(Texts, Separator, Cell),
             format("<tr><th>~w</th><td>~w</td></tr>~n", [Label, Cell]) )),
    format("</table>~n").
