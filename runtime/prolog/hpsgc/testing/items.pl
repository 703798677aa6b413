:- module(hpsgc_tests_items,
          [ test_items/4,
            item_key/2,
            verbatim_item/2
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/2]).
:- use_module('../system/limits', [within_limits/2]).
:- use_module('../text/sentences', [is_known/2]).

/** <module> Test items, from a grammar or from a count file

An item is item(Id, Place, Text, Input, Expected). Input is as for analyse/6 or else bad(Message),
and Expected is a count or `+`. Place is place(File, Line, Column, Verbatim), where Verbatim is the
input with the quotes and the further columns of its row, or "" if it has none.
*/

%!  test_items(+Grammar, +Source, +Options, -Items) is det.
%
%   Source is `own`, or file(Name, Lines, Meanings) with item(Line, Column, Expected, Text,
%   Verbatim) for each row. Meanings has Line-Texts for each that has gold MRSs.
%
%   @error hpsgc(tests(no_items(Where))) if there are none.

test_items(Grammar, own, Options, Items) :-
    Grammar:setting(prolog, Module),
    within_limits(Options, findall(Item, own_item(Module, Item), Items)),
    must_have_items(Items, own).
test_items(Grammar, file(Name, Lines, _), Options, Items) :-
    must_have_items(Lines, file(Name)),
    maplist(line_item(Grammar, Name, Options), Lines, Items).

must_have_items(Items, Where) :-
    (   Items == []
    ->  throw(hpsgc(tests(no_items(Where))))
    ;   true
    ).

own_item(Module, item(Id, place(File, 1, 1, ""), Text, Input, Expected)) :-
    stated_item(Module, Name, Sentence, Starts, Count),
    plain(Name, Id),
    plain(Count, Expected),
    format(atom(File), "<item ~w>", [Id]),
    (   sentence_text(Sentence, Text)
    ->  (   ( Count == (+) ; integer(Count), Count >= 0 )
        ->  Input =.. [sentence, Sentence|Starts]
        ;   Input = bad(malformed('count or +', Count))
        )
    ;   plain(Sentence, Shown),
        atom_string(Shown, Text),
        Input = bad(malformed(sentence, Sentence))
    ).

% TRALE's older items have no description. Their name may also be that of a grammar's own helper.
stated_item(Module, Id, Sentence, [Start], Count) :-
    current_predicate(Module:t/5),
    call(Module:t, Id, Sentence, Start, Count, _).
stated_item(Module, Id, Sentence, [], Count) :-
    member(Head, [t(Id, Sentence, Count, _), t(Id, Sentence, Count)]),
    current_predicate(t, Module:Head),
    clause(Module:Head, true),
    integer(Count),
    sentence_text(Sentence, _).

plain(Term, Plain) :-
    (   ( integer(Term) ; atom(Term) )
    ->  Plain = Term
    ;   is_codes(Term)
    ->  atom_codes(Plain, Term)
    ;   term_text(Term, Text),
        atom_string(Plain, Text)
    ).

sentence_text(Sentence, Text) :-
    (   is_codes(Sentence)
    ->  string_codes(Text, Sentence)
    ;   is_list(Sentence)
    ->  forall(member(Word, Sentence), atomic(Word)),
        atomic_list_concat(Sentence, ' ', Joined),
        atom_string(Joined, Text)
    ;   ( atom(Sentence) ; string(Sentence) )
    ->  atom_string(Sentence, Text)
    ).

is_codes(Term) :-
    Term \== [],
    is_list(Term),
    forall(member(Code, Term), ( integer(Code), between(1, 0x10FFFF, Code) )).

line_item(Grammar, Name, Options, item(Line, Column, Expected, Cell, Verbatim), Item) :-
    Item = item(Line, place(Name, Line, Column, Verbatim), Text, Input, Expected),
    without_comment(Grammar, Cell, Sentence),
    (   is_query(Grammar, Name, Options, Sentence)
    ->  Text = Cell,
        Input = query(Text)
    ;   Text = Sentence,
        Input = sentence(Text)
    ).

without_comment(Grammar, Cell, Sentence) :-
    (   member(Mark-Spaced, ['#'-" # ", '%'-" % ", '//'-" // "]),
        sub_string(Cell, Length, _, _, Spaced),
        \+ is_known(Grammar, Mark)
    ->  sub_string(Cell, 0, Length, _, Padded),
        split_string(Padded, "", " ", [Sentence])
    ;   Sentence = Cell
    ).

is_query(_, _, Options, _) :-
    option(queries(true), Options).
is_query(_, Name, _, _) :-
    file_base_name(Name, Base),
    sub_atom(Base, 0, _, _, quer).
is_query(Grammar, _, _, Text) :-
    \+ Grammar:setting(has_rules, true),
    (   \+ Grammar:setting(phon_path, _)
    ;   member(Mark, [":", "(", "[", "@"]),
        sub_string(Text, _, _, _, Mark)
    ).

%!  verbatim_item(+Item, -Verbatim) is semidet.
%
%   Verbatim is Item with all of its row after the count for its input. Fails if that is no more.

verbatim_item(item(Id, Place, _, Input0, Expected), item(Id, Place, Text, Input, Expected)) :-
    Place = place(_, _, _, Text),
    Text \== "",
    Input0 =.. [Kind, _],
    Input =.. [Kind, Text].

%!  item_key(+Item, -Key) is det.
%
%   Key is key(Kind, Text, Start), all that decides the readings of Item. So an item is known again
%   when it has moved or has another number.

item_key(item(_, _, Text, Input, _), key(Kind, Text, Start)) :-
    functor(Input, Kind, _),
    (   Input = sentence(_, Description)
    ->  term_text(Description, Start)
    ;   Start = ""
    ).

term_text(Term, Text) :-
    copy_term_nat(Term, Copy),
    numbervars(Copy, 0, _),
    format(string(Text), "~W", [Copy, [quoted(true), numbervars(true), ignore_ops(true)]]).
