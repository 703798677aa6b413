:- module(hpsgc_show_latex_matrix,
          [ write_avm/1                 % +Value
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(latex_text, [latex_command/2, write_latex/1]).

/** <module> A matrix in the notation of langsci-avm
*/

items_per_row(6).

%!  write_avm(+Value) is det.
%
%   Write Value as a paragraph, shrunk to the page if need be. Value comes
%   from split_values/4, and may be wrapped as part(Label, Value).

write_avm(Value) :-
    write("\\fitted{\\avm{"),
    write_value(Value, 1),
    format("}}~n").

write_value(type(Type), _) :-
    latex_command(type, Type).
write_value(atom(Text), _) :-
    latex_command(textnormal, Text).
write_value(tag(N), _) :-
    format("\\tag{~d}", [N]).
write_value(tagged(N, Value), Depth) :-
    format("\\tag{~d}\\,", [N]),
    write_value(Value, Depth).
write_value(dots, _) :-
    write("\\dots").
write_value(see(Label), _) :-
    latex_command(seepart, Label).
write_value(part(Label, Value), Depth) :-
    format("\\textbf{~w:} ", [Label]),
    write_value(Value, Depth).
write_value(matrix(Type, Rows), Depth) :-
    write("["),
    latex_command('type*', Type),
    foldl(write_row(Depth), Rows, "", _),
    write("]").
write_value(sequence(Kind, Values, End), Depth) :-
    items(Values, End, Items),
    item_rows(Items, Rows),
    brackets(Kind, Open, Close),
    write(Open),
    (   Rows = [Row]
    ->  write_items(Depth, Row)
    ;   foldl(write_item_row(Depth), Rows, "", _)
    ),
    write(Close).

brackets(list, "<", ">").
brackets(set, "\\{", "\\}").

% \type* ends its own row.
write_row(Depth, Feature-Value, Separator, " \\\\") :-
    write(Separator),
    new_line(Depth),
    write_latex(Feature),
    write(" & "),
    Inner is Depth + 1,
    write_value(Value, Inner).

% langsci-avm misjudges the width of several rows that lack a second column.
write_item_row(Depth, Items, Separator, " \\\\") :-
    write(Separator),
    new_line(Depth),
    write("& "),
    write_items(Depth, Items).

write_items(Depth, Items) :-
    foldl(write_item(Depth), Items, "", _).

write_item(Depth, Value-Mark, Separator, " ") :-
    write(Separator),
    write_value(Value, Depth),
    write(Mark).

% Each item takes the mark that follows it, and a tail is one more item.
items([], End, Items) :-
    end_items(End, Items).
items([Value|Values], End, [Value-Mark|Items]) :-
    mark(Values, End, Mark),
    items(Values, End, Items).

end_items(closed, []).
end_items(open, [dots-""]).
end_items(rest(Value), [Value-""]).

mark([], closed, "") :- !.
mark([], rest(_), " $\\mid$") :- !.
mark(_, _, ",").

% Small items share a row, and matrices are stacked.
item_rows([], []).
item_rows([Item|Items0], [[Item|Neighbours]|Rows]) :-
    items_per_row(Room),
    neighbours(Items0, Item, Room, Neighbours, Items),
    item_rows(Items, Rows).

neighbours([Next-Mark|Items0], Value-_, Room0, [Next-Mark|Neighbours], Items) :-
    Room0 > 1,
    small(Value),
    small(Next),
    !,
    Room is Room0 - 1,
    neighbours(Items0, Next-Mark, Room, Neighbours, Items).
neighbours(Items, _, _, [], Items).

small(tagged(_, Value)) => small(Value).
small(matrix(_, _)) => fail.
small(sequence(_, Items, _)) => Items == [].
small(_) => true.

new_line(Depth) :-
    nl,
    tab(2 * Depth).
