:- module(hpsgc_show_html,
          [ html_start/0,
            html_result/2,              % +Index, +Result
            html_end/0
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(assets, [write_asset/1]).
:- use_module(captions, [result_summary/2]).
:- use_module(json, [reading_json/2, result_json/2]).
:- use_module(json_writer, [write_json/1]).
:- use_module(xml, [xml_escaped/2]).

/** <module> Results as one self-contained page

The page holds each result as JSON, and its script draws what is being looked
at. Writing out a matrix for every node of every tree would repeat each
daughter once for each of its ancestors.
*/

% Later results start closed, and cost nothing until they are opened.
open_results(10).

%!  html_start is det.
%
%   Write the head of the page.

html_start :-
    lines([ '<!DOCTYPE html>',
            '<html>',
            '<head>',
            '<meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            '<title>hpsgc</title>',
            '<style>'
          ]),
    write_asset('page.css'),
    lines([ '</style>',
            '</head>',
            '<body>',
            '<noscript>The trees and matrices on this page need JavaScript.</noscript>'
          ]).

%!  html_result(+Index, +Result) is det.
%
%   Write the heading and the data of the Index-th result.

html_result(Index, Result) :-
    Result = result(_, Input, _, _, _),
    xml_escaped(Input, Heading),
    result_summary(Result, Summary),
    (   open_results(Count),
        Index =< Count
    ->  Open = ' open'
    ;   Open = ''
    ),
    format('<details class="result" id="result-~d"~w>~n', [Index, Open]),
    format('<summary><bdi>~w</bdi> <small>~w</small></summary>~n', [Heading, Summary]),
    % Many readings get an element each, so that the page reads only the one that is looked at.
    forall(( arg(3, Result, many(_, Generator)), call(Generator, Reading) ),
           ( reading_json(Reading, Each), write_data(' class="reading"', Each) )),
    result_json(Result, Json),
    write_data('', Json),
    lines(['</details>']).

write_data(Attributes, Json) :-
    format('<script type="application/json"~w>', [Attributes]),
    write_embedded(Json),
    lines(['</script>']).

% Without a "<", nothing in the data can end the element or open a comment.
write_embedded(Json) :-
    with_output_to(string(Text), write_json(Json)),
    split_string(Text, "<", "", [First|Rest]),
    write(First),
    maplist(after_less_than, Rest).

after_less_than(Text) :-
    format("\\u003c~w", [Text]).

%!  html_end is det.
%
%   Write the script that draws the results, and end the page.

html_end :-
    lines(['<script>']),
    write_asset('page_matrix.js'),
    write_asset('page.js'),
    lines(['</script>', '</body>', '</html>']).

lines(Lines) :-
    maplist(writeln, Lines).
