:- module(hpsgc_show_text_matrix,
          [ write_matrix/2              % +Prefix, +Value
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3, maplist/4]).
:- use_module(library(lists), [append/2, append/3, max_list/2, member/2, sum_list/2]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module(characters, [printable/2, right_to_left/1, upper_case/2]).
:- use_module(width, [display_width/2]).

/** <module> Lay out a matrix in columns of text

measure/2 turns a value into Width-Shape, where Width is the room that it
would like. lay_out/3 turns that into lines, given the room that there is: a
value that does not fit beside its feature hangs below it.

A line is Width-Rope. A rope is text, pad(Columns) or Rope+Rope.
*/

page_width(100).

% A sequence longer than this would rather wrap than leave its feature's line.
sequence_width(48).

%!  write_matrix(+Prefix:text, +Value) is det.
%
%   Write Value, as given by unfold/5 or split_values/4, to the right of
%   Prefix.

write_matrix(Prefix, Value) :-
    page_width(Room),
    measure(Value, Measured0),
    prefixed(Prefix, Measured0, Measured),
    lay_out(Measured, Room, Lines),
    forall(member(_-Rope, Lines), ( write_rope(Rope), nl )).

measure(type(Type), Measured) :-
    word(Type, Measured).
measure(atom(Text), Measured) :-
    word(Text, Measured).
measure(see(Label), Measured) :-
    atom_concat('→ ', Label, Text),
    word(Text, Measured).
measure(tag(N), Measured) :-
    atomics_to_string(['[', N, ']'], Text),
    word(Text, Measured).
measure(tagged(N, Value), Measured) :-
    atomics_to_string(['[', N, '] '], Prefix),
    measure(Value, Measured0),
    prefixed(Prefix, Measured0, Measured).
measure(matrix(Type, Rows0), Width-matrix(TypeWidth-Rope, Column, Rows)) :-
    line(Type, TypeWidth-Rope),
    maplist(measure_row, Rows0, Rows, Values),
    pairs_keys(Rows, Features),
    widest(Features, FeatureWidth),
    widest(Values, ValueWidth),
    Column is FeatureWidth + 1,
    Width is max(TypeWidth, Column + ValueWidth) + 2.
measure(sequence(Kind, Values, End), Width-sequence(Kind, Items)) :-
    items(Values, End, Items),
    pairs_keys(Items, Widths),
    sum_list(Widths, Sum),
    length(Items, Count),
    widest(Items, Widest),
    sequence_width(Limit),
    Width is min(Sum + max(0, Count - 1), max(Limit, Widest)) + 2.

measure_row(Feature-Value, Line-Measured, Measured) :-
    upper_case(Feature, Name),
    line(Name, Line),
    measure(Value, Measured).

items([], End, Items) :-
    end_items(End, Items).
items([Value|Values], End, [Width-suffixed(Measured, Separator)|Items]) :-
    measure(Value, Measured),
    separator(Values, End, Separator),
    Measured = ValueWidth-_,
    Separator = SeparatorWidth-_,
    Width is ValueWidth + SeparatorWidth,
    items(Values, End, Items).

end_items(closed, []).
end_items(open, [1-word('…')]).
end_items(rest(Value), [Measured]) :-
    measure(Value, Measured).

separator([], closed, 0-'') :- !.
separator([], rest(_), 2-' |') :- !.
separator(_, _, 1-',').

prefixed(Text, Width0-Shape, Width-prefixed(Indent-Rope, Width0-Shape)) :-
    line(Text, Indent-Rope),
    Width is Indent + Width0.

word(Text, Width-word(Rope)) :-
    line(Text, Width-Rope).

% Without a left-to-right mark after a Persian word, a terminal would turn
% the commas, tags and brackets that follow it around too.
line(Text, Width-Rope) :-
    printable(Text, String),
    display_width(String, Width),
    string_codes(String, Codes),
    (   member(Code, Codes),
        right_to_left(Code)
    ->  Rope = String+'\u200E'
    ;   Rope = String
    ).

widest(Pairs, Width) :-
    pairs_keys(Pairs, Widths),
    max_list([0|Widths], Width).

lay_out(Width-Shape, Room, Lines) :-
    shape_lines(Shape, Width, Room, Lines).

shape_lines(word(Rope), Width, _, [Width-Rope]).
shape_lines(prefixed(Indent-Rope, Measured), _, Room, Lines) :-
    Inner is Room - Indent,
    lay_out(Measured, Inner, Lines0),
    beside(Indent-Rope, Lines0, Lines).
shape_lines(suffixed(Measured, Width-Rope), _, Room, Lines) :-
    Inner is Room - Width,
    lay_out(Measured, Inner, Lines0),
    end_with(Lines0, Width-Rope, Lines).
shape_lines(matrix(Type, Column, Rows), _, Room, Lines) :-
    Inner is Room - 2,
    maplist(row_lines(Column, Inner), Rows, Blocks),
    append(Blocks, Body),
    widest([Type|Body], Width),
    framed(Width, '⎡', '⎤', Type, Top),
    frame_body(Body, Width, Framed),
    Lines = [Top|Framed].
shape_lines(sequence(Kind, Items), _, Room, Lines) :-
    Inner is Room - 2,
    maplist(item_lines(Inner), Items, Blocks),
    fill(Blocks, Inner, Lines0),
    brackets(Kind, Open, Close),
    beside(1-Open, Lines0, Lines1),
    end_with(Lines1, 1-Close, Lines).

brackets(list, '⟨', '⟩').
brackets(set, '{', '}').

row_lines(Column, Room, (FeatureWidth-Feature)-Measured, Lines) :-
    Measured = Width-Shape,
    (   ( Column + Width =< Room ; Shape = word(_) )
    ->  Gap is Column - FeatureWidth,
        Inner is Room - Column,
        lay_out(Measured, Inner, Lines0),
        beside(Column-(Feature+pad(Gap)), Lines0, Lines)
    ;   Inner is Room - 1,
        lay_out(Measured, Inner, Lines0),
        beside(1-' ', Lines0, Hanging),
        Lines = [FeatureWidth-Feature|Hanging]
    ).

item_lines(Room, Measured, Lines) :-
    lay_out(Measured, Room, Lines).

% Items of one line share a line while they fit. Taller ones are stacked.
fill([], _, [0-'']).
fill([Block|Blocks], Room, Lines) :-
    fill(Blocks, Block, Room, Lines).

fill([], Lines, _, Lines).
fill([Next|Blocks], Block, Room, Lines) :-
    (   Block = [Width1-Rope1],
        Next = [Width2-Rope2],
        Width is Width1 + 1 + Width2,
        Width =< Room
    ->  fill(Blocks, [Width-(Rope1+' '+Rope2)], Room, Lines)
    ;   append(Block, Rest, Lines),
        fill(Blocks, Next, Room, Rest)
    ).

frame_body([Line|Lines], Width, [Framed|Rest]) :-
    (   Lines == []
    ->  framed(Width, '⎣', '⎦', Line, Framed),
        Rest = []
    ;   framed(Width, '⎢', '⎥', Line, Framed),
        frame_body(Lines, Width, Rest)
    ).

framed(Inner, Left, Right, Width0-Rope, Width-(Left+Rope+pad(Gap)+Right)) :-
    Gap is Inner - Width0,
    Width is Inner + 2.

beside(Indent-Rope, [First0|Lines0], [First|Lines]) :-
    join(Indent-Rope, First0, First),
    maplist(join(Indent-pad(Indent)), Lines0, Lines).

end_with([Line0|Lines0], Suffix, [Line|Lines]) :-
    (   Lines0 == []
    ->  join(Line0, Suffix, Line),
        Lines = []
    ;   Line = Line0,
        end_with(Lines0, Suffix, Lines)
    ).

join(Width1-Rope1, Width2-Rope2, Width-(Rope1+Rope2)) :-
    Width is Width1 + Width2.

write_rope(Left+Right) =>
    write_rope(Left),
    write_rope(Right).
write_rope(pad(Columns)) =>
    tab(Columns).
write_rope(Text) =>
    write(Text).
