:- module(hpsgc_tests_reports,
          [ report_item/2,
            report_run/3
          ]).
:- use_module(library(apply), [exclude/3, include/3, maplist/2, maplist/3, partition/4]).
:- use_module(library(lists), [member/2]).
:- use_module('../show/assets', [write_asset/1]).
:- use_module('../show/characters', [printable/2]).
:- use_module('../show/json_writer', [write_json/1]).
:- use_module('../show/latex_text', [write_latex/1]).
:- use_module('../show/xml', [xml_escaped/2]).
:- use_module(verdicts,
              [ change_count/3, complaints/2, has_passed/1, is_fine/1, is_removed/1,
                shown_changes/2, summary/2, unknown_word_lines/2, unknown_words/2 ]).

/** <module> A run of tests in each format

tests_verdicts.pl describes the results.
*/

%!  report_item(+Format, +Result) is det.
%
%   Text tells of a failure as soon as it is known. The other formats wait for the whole run.

report_item(Format, Result) :-
    (   Format == text,
        \+ is_fine(Result)
    ->  Result = result(Id, Text, _, _, _),
        mark(Result, Mark),
        format(string(Heading), "~w ~w: ~w", [Mark, Id, Text]),
        text_line(-1-Heading),
        complaints(Result, Lines),
        maplist(text_line, Lines),
        flush_output
    ;   true
    ).

mark(Result, Mark) :-
    (   is_untested(Result)
    ->  Mark = unknown
    ;   is_fine(Result)
    ->  Mark = ok
    ;   ( has_passed(Result) ; is_removed(Result) )
    ->  Mark = 'DIFFERS'
    ;   Mark = 'FAILED'
    ).

text_line(Indentation-Text) :-
    printable(Text, Shown),
    Spaces is 2 * (Indentation + 1),
    tab(Spaces),
    writeln(Shown).

%!  report_run(+Format, +Name, +Results) is det.
%
%   Name is that of the suite.

report_run(text, _, Results) :-
    summary(Results, Sentences),
    forall(member(Sentence, Sentences), text_line(-1-Sentence)).
report_run(json, _, Results) :-
    partition(is_removed, Results, Removed, Run),
    maplist(item_json, Run, Items),
    maplist(item_json, Removed, Gone),
    write_json(json([items-Items, removed-Gone])),
    nl.
report_run(junit, Name, Results) :-
    exclude(is_fine, Results, Wrong),
    partition(is_stopped, Wrong, Errors, Failures),
    maplist(length, [Results, Failures, Errors], Counts),
    xml('<?xml version="1.0" encoding="UTF-8"?>~n<testsuites>~n', []),
    xml('  <testsuite name="~w" tests="~w" failures="~w" errors="~w"', [Name|Counts]),
    include(is_untested, Results, Untested),
    forall(( length(Untested, Skipped), Skipped > 0 ), xml(' skipped="~w"', [Skipped])),
    xml('>~n', []),
    maplist(test_case(Name), Results),
    xml('  </testsuite>~n</testsuites>~n', []).
report_run(html, Name, Results) :-
    xml('<!DOCTYPE html>~n<html>~n<head>~n<meta charset="utf-8">~n<title>~w</title>~n<style>~n\c
         body { font-family: sans-serif; color-scheme: light dark }~n\c
         table { border-collapse: collapse }~n\c
         th, td { padding: .2em .8em; text-align: start; vertical-align: top }~n\c
         tr { border-bottom: 1px solid #8884 }~n\c
         .FAILED { background: #f003 }~n.DIFFERS, .unknown { background: #fa03 }~n\c
         pre { margin: .3em 0; white-space: pre-wrap }~n</style>~n</head>~n<body>~n', [Name]),
    summary(Results, Sentences),
    forall(member(Sentence, Sentences), xml('<p>~w</p>~n', [Sentence])),
    headings(Headings),
    xml('<table>~n<tr><th>~w</th><th>~w</th><th>~w</th><th>~w</th><th>~w</th></tr>~n', Headings),
    maplist(html_row, Results),
    xml('</table>~n</body>~n</html>~n', []).
report_run(latex, _, Results) :-
    write_asset('preamble.tex'),
    % Each row is a table to itself, so that pages can break between them.
    format("\\newcommand\\row[5]{\\par\\begin{tabular}[t]{p{16mm}p{12mm}p{16mm}p{12mm}p{90mm}}~n  \c
            #1&#2&#3&#4&\\raggedright#5\\end{tabular}\\par}~n"),
    summary(Results, Sentences),
    forall(member(Sentence, Sentences), ( write_latex(Sentence), nl )),
    format("\\par\\medskip~n"),
    headings(Headings),
    latex_cells(Headings),
    format("\\smallskip\\hrule\\smallskip~n"),
    maplist(latex_row, Results),
    format("\\end{document}~n").

is_stopped(result(_, _, verdict(_, Found, _), _, _)) :-
    compound(Found).

% The count is right, but says nothing about the grammar's rules.
is_untested(Result) :-
    is_fine(Result),
    unknown_words(Result, _).

remarks(Result, Lines) :-
    (   is_untested(Result)
    ->  unknown_word_lines(Result, Lines)
    ;   complaints(Result, Lines)
    ).

% A count, or the word for what stopped the item.
found(Found, Shown) :-
    functor(Found, Shown, _).

item_json(Result, json(Pairs)) :-
    findall(Key-Value, json_field(Result, Key, Value), Pairs).

json_field(result(Id, _, verdict(_, _, _), _, _), id, Id).
json_field(result(_, Text, _, _, _), input, Text).
json_field(result(_, _, verdict(Expected, _, _), _, _), expected, Expected).
json_field(result(_, _, verdict(_, Found, _), _, _), found, Shown) :-
    found(Found, Shown).
json_field(Result, passed, @(Truth)) :-
    \+ is_removed(Result),
    ( has_passed(Result) -> Truth = true ; Truth = false ).
json_field(result(_, _, verdict(_, Found, _), _, _), message, Message) :-
    compound(Found),
    arg(1, Found, Message).
json_field(Result, unknown_words, Strings) :-
    unknown_words(Result, Words),
    maplist(atom_string, Words, Strings).
json_field(Result, Key, Value) :-
    arg(4, Result, compared(Presence, _)),
    (   Presence == new,
        Key-Value = new - @(true)
    ;   member(Key, [gained, lost, changed]),
        change_count(Key, Result, Value)
    ;   Key = differences,
        shown_changes(Result, Changes),
        maplist(change_json, Changes, Value)
    ).

change_json(shown(Kind, Was, Now, More), json([kind-Kind, was-Was, now-Now, more-More])).

% As format/2, with the arguments escaped.
xml(Format, Arguments) :-
    maplist(xml_escaped, Arguments, Escaped),
    format(Format, Escaped).

xml_lines(Lines) :-
    forall(member(Indentation-Text, Lines),
           ( Spaces is 2 * Indentation, tab(Spaces), xml('~w~n', [Text]) )).

test_case(Suite, Result) :-
    Result = result(Id, Text, _, _, Seconds),
    xml('    <testcase classname="~w" name="~w: ~w"', [Suite, Id, Text]),
    format(' time="~3f"', [Seconds]),
    remarks(Result, Lines),
    (   Lines = [_-First|_]
    ->  junit_element(Result, Element),
        xml('>~n      <~w message="~w">', [Element, First]),
        xml_lines(Lines),
        xml('</~w>~n    </testcase>~n', [Element])
    ;   xml('/>~n', [])
    ).

junit_element(Result, Element) :-
    (   is_stopped(Result)
    ->  Element = error
    ;   is_untested(Result)
    ->  Element = skipped
    ;   Element = failure
    ).

headings(['Result', 'Item', 'Expected', 'Found', 'Input']).

cells(Result, [Mark, Id, Expected, Shown, Text]) :-
    Result = result(Id, Text, Verdict, _, _),
    mark(Result, Mark),
    (   Verdict = verdict(Expected, Found, _)
    ->  found(Found, Shown)
    ;   Expected-Shown = ''-''
    ).

html_row(Result) :-
    cells(Result, [Mark|Cells]),
    xml('<tr class="~w"><td>~w</td><td>~w</td><td>~w</td><td>~w</td><td><bdi>~w</bdi>',
        [Mark, Mark|Cells]),
    remarks(Result, Lines),
    (   Lines == []
    ->  true
    ;   write('<pre>'), xml_lines(Lines), write('</pre>')
    ),
    format('</td></tr>~n').

latex_row(Result) :-
    cells(Result, Cells),
    latex_cells(Cells),
    remarks(Result, Lines),
    forall(member(Indentation-Text, Lines),
           ( Ems is Indentation + 2,
             format("{\\small\\hspace*{~dem}", [Ems]),
             write_latex(Text),
             format("\\par}~n") )).

latex_cells(Cells) :-
    write("\\row"),
    forall(member(Cell, Cells), ( write("{"), write_latex(Cell), write("}") )),
    nl.
