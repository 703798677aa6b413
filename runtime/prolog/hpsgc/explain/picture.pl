:- module(hpsgc_explain_picture,
          [ write_dot/2,
            hierarchy_svg/3,
            class_colour/2
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(ordsets), [ord_memberchk/2]).
:- use_module('../show/characters', [printable/2]).
:- use_module('../system/clerk', [ask_clerk/3]).
:- use_module(facts, [grammar_features/3, grammar_type/3, immediate_subtypes/3, is_added_meet/2]).

/** <module> The type hierarchy, drawn by Graphviz
*/

%!  class_colour(?Class, ?Colour) is nondet.
%
%   The colours differ in lightness too, for print and for the colour-blind.

class_colour(constrained, '#f4a259').
class_colour(hiding, '#bfe0f5').
class_colour(simple, '#ffffff').

%!  write_dot(+Grammar, +Types) is det.

write_dot(Grammar, Types) :-
    % A hierarchy is far wider than deep, and names are wider than high.
    format('digraph hierarchy {~n  rankdir=LR; nodesep=0.08; ranksep=0.7; labelloc=t; \c
            labeljust=l;~n  fontname="Helvetica"; fontsize=11;~n  node [shape=box, \c
            style="filled,rounded", height=0.26, fontname="Helvetica", fontsize=11];~n  \c
            edge [arrowhead=none, color="#777777", tailport=e, headport=w];~n'),
    write_legend(Grammar, Types),
    forall(member(Type, Types), write_node(Grammar, Type)),
    sort(Types, Drawn),
    forall(( member(Type, Types),
             immediate_subtypes(Grammar, Type, Subtypes),
             member(Subtype, Subtypes),
             ord_memberchk(Subtype, Drawn),
             Grammar:type(Type, From, _, _),
             Grammar:type(Subtype, To, _, _)
           ),
           format("  t~d -> t~d;~n", [From, To])),
    format("}~n").

write_legend(Grammar, Types) :-
    format('  label=<<table border="0" cellborder="1" cellspacing="4" cellpadding="4"><tr>'),
    forall(class_colour(Class, Colour), format('<td bgcolor="~w">~w</td>', [Colour, Class])),
    (   member(Type, Types),
        is_added_meet(Grammar, Type)
    ->  format('<td style="dashed">added meet</td>')
    ;   true
    ),
    format("</tr></table>>;~n").

write_node(Grammar, Type) :-
    once(grammar_type(Grammar, Type, Class)),
    once(Grammar:type(Type, Number, _, _)),
    class_colour(Class, Colour),
    grammar_features(Grammar, Type, Pairs),
    foldl(add_feature, Pairs, Type, Summary),
    maplist(dot_escaped, [Type, Summary], [Label, Tip]),
    (   is_added_meet(Grammar, Type)
    ->  Style = ', style="filled,rounded,dashed"'
    ;   Style = ''
    ),
    format('  t~d [label="~w", tooltip="~w", fillcolor="~w"~w];~n',
           [Number, Label, Tip, Colour, Style]).

add_feature(Feature:Value, Before, Summary) :-
    atomic_list_concat([Before, ' ', Feature, :, Value], Summary).

dot_escaped(Text, Escaped) :-
    printable(Text, Printable),
    string_chars(Printable, Characters),
    maplist(dot_character, Characters, Pieces),
    atomic_list_concat(Pieces, Escaped).

% Graphviz reads entities in plain labels too.
dot_character('"', '\\"') :- !.
dot_character(\, '\\\\') :- !.
dot_character(&, '&amp;') :- !.
dot_character(Character, Character).

%!  hierarchy_svg(+Grammar, +Types, -Svg:string) is det.
%
%   @error hpsgc(host(Reason)) if Graphviz is missing or fails.

hierarchy_svg(Grammar, Types, Svg) :-
    with_output_to(string(Dot), write_dot(Grammar, Types)),
    ask_clerk(picture, Dot, Reply),
    (   Reply = failed(Reason)
    ->  throw(hpsgc(host(Reason)))
    ;   Reply = done(Svg)
    ).
