:- module(test_show, []).
:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(http/json), [atom_json_dict/3]).
:- use_module(library(lists), [max_list/2, member/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module('../../runtime/prolog/hpsgc/show/json_writer').
:- use_module('../../runtime/prolog/hpsgc/show/show').
:- use_module('../../runtime/prolog/hpsgc/show/split').
:- use_module('../../runtime/prolog/hpsgc/show/unfold').
:- use_module('../../runtime/prolog/hpsgc/show/width').
:- use_module('../../runtime/prolog/hpsgc/show/xml').
:- use_module(test_show_samples).

:- meta_predicate output_lines(0, -).

output_lines(Goal, Lines) :-
    with_output_to(string(Text), Goal),
    split_string(Text, "", "\n", [Trimmed]),
    split_string(Trimmed, "\n", "", Lines).

text_lines(Name, Lines) :-
    sample(Name, Result),
    output_lines(show_result(text, 1, Result), Lines).

json_dict(Name, Dict) :-
    sample(Name, Result),
    document(json, [Result], Text),
    atom_json_dict(Text, Dict, [default_tag(json)]).

:- begin_tests(show_unfold).

test(sharing_outside_the_view_takes_no_tag, Values == [matrix(a, [f-type(c)])]) :-
    unfold(nodes(node(a, [f-3]), node(b, [f-3]), node(c, [])), [1], [], [], view(Values, _)).

test(tags_count_in_order_of_appearance,
     Values == [matrix(a, [f-tagged(1, type(c)), g-tagged(2, type(b)), h-tag(2), i-tag(1)])]) :-
    unfold(nodes(node(a, [f-3, g-2, h-2, i-3]), node(b, []), node(c, [])), [1], [], [],
           view(Values, _)).

test(shared_cell_ends_the_items,
     Values == [sequence(list, [atom("a")], rest(tagged(1, Tail))), tag(1)]) :-
    Tail = sequence(list, [atom("b")], closed),
    unfold(nodes(cell(l, 4, 2), cell(l, 5, 3), nil(e), atom("a"), atom("b")), [1, 2], [], [],
           view(Values, _)).

test(shared_empty_list_takes_no_tag,
     Values == [sequence(list, [atom("a")], closed), sequence(list, [], closed)]) :-
    unfold(nodes(cell(l, 3, 2), nil(e), atom("a")), [1, 2], [], [], view(Values, _)).

test(empty_list_that_a_note_names_takes_a_tag,
     Values == [tagged(1, sequence(list, [], closed))]) :-
    unfold(nodes(nil(e)), [1], [[ref(1)]], [], view(Values, _)).

test(open_tail_shows_its_type, Values == [sequence(list, [atom("a")], rest(type(list)))]) :-
    unfold(nodes(cell(l, 2, 3), atom("a"), node(list, [])), [1], [], [], view(Values, _)).

test(deep_matrix_is_split, Stubs-Parts == [matrix(a, [f-see('A')])]-['A'-Inner]) :-
    Inner = matrix(b, [g-type(c)]),
    split_values(limits(inf, 1), [matrix(a, [f-Inner])], Stubs, Parts).

test(long_list_continues_in_another_part,
     Stubs-Parts == [sequence(list, [tag(1), tag(2)], rest(see('A')))]
                    -['A'-sequence(list, [tag(3)], closed)]) :-
    split_values(limits(2, 9), [sequence(list, [tag(1), tag(2), tag(3)], closed)], Stubs, Parts).

:- end_tests(show_unfold).

:- begin_tests(show_text).

test(reading_has_tree_matrix_and_notes,
     Lines == [ "kim sleeps: 1 reading",
                "",
                "phrase (subject_head)",
                "├─ word (lexicon) “kim”",
                "└─ word (lexicon) “sleeps”",
                "",
                "⎡phrase               ⎤",
                "⎢PHON ⟨kim, sleeps⟩   ⎥",
                "⎢HEAD ⎡verb          ⎤⎥",
                "⎢     ⎣AGR [1] number⎦⎥",
                "⎣AGR  [1]             ⎦",
                "",
                "Still waiting:",
                "  agrees([1], [2])",
                "",
                "The open values can be:",
                "  [1] singular",
                "  [1] plural",
                "  … and more",
                "",
                "where",
                "  [2] case"
              ]) :-
    text_lines(small, Lines).

test(cycles_become_tags,
     Lines == [ "X: 1 answer, stopped at a limit",
                "",
                "[1] ⎡loop                ⎤",
                "    ⎢SELF [1]            ⎥",
                "    ⎢RING [2] ⟨[1] | [2]⟩⎥",
                "    ⎣BAG  {a, …}         ⎦"
              ]) :-
    text_lines(cyclic, Lines).

test(captioned_matrices_share_tags, Lines == ["mother", "  [1] a", "daughter", "  ⟨[1]⟩"]) :-
    output_lines(show_matrices(nodes(node(a, []), cell(l, 1, 3), nil(e)),
                               [mother-1, daughter-2], []),
                 Lines).

test(widths_follow_the_script, Widths == [5, 4, 1, 6, 2]) :-
    maplist(display_width, ["ძაღლი", "汉语", "e\u0301", "کتاب\u200Cها", 42], Widths).

test(brackets_line_up_under_any_script, Widths == [15, 15, 15, 15, 15]) :-
    text_lines(scripts, [_, _, _, _|Matrix]),
    maplist(display_width, Matrix, Widths).

test(big_matrix_stays_narrow,
     [forall(member(Name, [sentence(10), chain(500)])), true(Widest =< 110)]) :-
    text_lines(Name, Lines),
    maplist(display_width, Lines, Widths),
    max_list(Widths, Widest).

test(control_characters_are_spelt_out) :-
    text_lines(awkward, [Heading|_]),
    once(sub_string(Heading, _, _, _, "\\u001B\\u000A\\u0000")).

test(stream_gets_utf8_and_keeps_its_encoding, Text-Encoding == "⟨⟩\n"-ascii) :-
    tmp_file_stream(ascii, File, Out),
    current_output(Old),
    setup_call_cleanup(set_output(Out),
                       show_reading(reading(1, none, nodes(nil(e)), [], [])),
                       set_output(Old)),
    stream_property(Out, encoding(Encoding)),
    close(Out),
    read_file_to_string(File, Text, [encoding(utf8)]).

:- end_tests(show_text).

:- begin_tests(show_json).

test(graph_keeps_its_cycles, Loop-Ring == json{self:0, ring:1, bag:2}-1) :-
    json_dict(cyclic, Dict),
    get_dict(readings, Dict, [Reading]),
    get_dict(nodes, Reading, [Node, Cell|_]),
    get_dict(features, Node, Loop),
    get_dict(tail, Cell, Ring).

test(residue_and_instantiations_name_nodes) :-
    json_dict(small, Dict),
    get_dict(readings, Dict, [Reading]),
    json{ residue: [["agrees(", json{node:7}, ", ", json{node:10}, ")"]],
          instantiations: [[json{node:7, type:"singular"}], [json{node:7, type:"plural"}]],
          more_instantiations: true
        } :< Reading.

test(any_text_reads_back, Input == Expected) :-
    awkward_name(Name),
    atom_string(Name, Expected),
    json_dict(awkward, Dict),
    get_dict(input, Dict, Input).

test(each_result_takes_one_line, Count == 2) :-
    maplist(sample, [awkward, small], Results),
    output_lines(forall(member(Result, Results), show_result(json, 1, Result)), Lines),
    length(Lines, Count).

test(atoms_are_strings, Lines == ["{\"a\":[\"true\",true,null,1,2.5,{}]}"]) :-
    output_lines(write_json(json([a-[true, @(true), @(null), 1, 2.5, json([])]])), Lines).

test(other_terms_are_refused, error(type_error(json, f(x)))) :-
    write_json(f(x)).

:- end_tests(show_json).

:- begin_tests(show_formats).

% A choice point would keep every result of a batch in memory.
test(result_leaves_no_choice_point,
     [ forall(( member(Format, [text, json, html, latex]),
                member(Name, [small, cyclic, scripts, awkward, failed, sentence(4)]) )),
       Exited == true
     ]) :-
    sample(Name, Result),
    with_output_to(string(_),
                   ( call_cleanup(show_result(Format, 1, Result), Done = true),
                     copy_term(Done, Exited)
                   )).

test(xml_has_no_markup_or_controls, String == "&lt;a&gt;&amp;&quot;&#39;&#10;\\u0001é") :-
    xml_escaped('<a>&"\'\n\1\é', String).

:- end_tests(show_formats).
