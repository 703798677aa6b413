:- module(test_library, []).
:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../../runtime/prolog/hpsgc').

:- dynamic
    loaded/2,
    kept/1.

source(rules, "
    bot sub [cat, number, list, tense, mood].
    cat sub [s, np, vp] intro [num:number, sem:bot].
    s intro [parts:set_of(cat), self:bot].
    number sub [sg, pl].
    tense sub [past, irrealis]. mood sub [plain, irrealis].
    list sub [e_list, ne_list]. ne_list intro [hd:bot, tl:list].
    hidden_feat(self).
    clause rule (S, s, self:S, num:N, sem:[V, A], parts:P) ===>
        cat> (Np, np, num:N, sem:A), cat> (vp, num:N, sem:V), goal> element(Np, P).
    empty (np, num:pl).
    kim ---> (np, num:sg, sem:(a_ name(kim, _))).
    runs ---> (vp, num:sg, sem:tense).
    runs ---> (vp, num:sg, sem:mood).
    run ---> (vp, num:pl).
    root_symbol(s).").
source(peano, "
    bot sub [nat, pair]. nat sub [zero, succ]. succ intro [pred:nat].
    pair intro [left:nat, right:nat].
    succ *> pred:nat.
    fun spin(-). spin(X) if spin(X).").

grammar(Name, Grammar) :-
    (   loaded(Name, Grammar)
    ->  true
    ;   source(Name, Text),
        load_text(Text, Grammar),
        assertz(loaded(Name, Grammar))
    ).

load_text(Text, Grammar) :-
    tmp_file_stream(File, Out, [extension(pl), encoding(utf8)]),
    write(Out, Text),
    close(Out),
    call_cleanup(load_grammar(File, Grammar), delete_file(File)).

reading(Reading) :-
    grammar(rules, Grammar),
    once(parse(Grammar, "kim runs", Reading)).

type_at(Structure, Path, Type) :-
    fs_path(Structure, Path, Value),
    fs_type(Value, Type).

:- begin_tests(library).

test(each_reading_is_a_solution, Types == [tense, mood]) :-
    grammar(rules, Grammar),
    findall(Type, ( parse(Grammar, [kim, runs], Reading), type_at(Reading, sem:hd, Type) ), Types).

test(root_replaces_the_start_symbol) :-
    grammar(rules, Grammar),
    \+ parse(Grammar, "kim", _),
    once(parse(Grammar, "kim", _, [root(np)])),
    once(parse(Grammar, "kim", _, [root("sem: a_ name(kim, _)")])).

test(two_grammars_work_side_by_side, Types == [s-succ, s-succ]) :-
    grammar(rules, Rules),
    grammar(peano, Peano),
    findall(Type1-Type2,
            ( parse(Rules, "kim runs", Reading),
              query(Peano, pred:zero, Answer),
              maplist(fs_type, [Reading, Answer], [Type1, Type2]) ),
            Types).

test(the_short_forms_take_the_grammar_that_was_loaded_last, Type == only) :-
    grammar(rules, _),
    load_text("bot sub [only]. w ---> only.", _),
    once(parse("w", Reading)),
    once(query(only, _)),
    fs_type(Reading, Type).

test(a_grammar_with_errors_leaves_the_current_one) :-
    grammar(rules, _),
    once(current_grammar(Before)),
    catch(load_text("bot sub [a]. w ---> b.", _), hpsgc(not_loaded(_, _)), Refused = true),
    Refused == true,
    once(current_grammar(After)),
    After == Before.

test(endless_answers_come_one_by_one, Count == 3) :-
    grammar(peano, Grammar),
    aggregate_all(count, limit(3, query(Grammar, nat, _, [timeout(100)])), Count).

test(a_limit_is_an_exception, throws(hpsgc(limit(timeout, _, _)))) :-
    grammar(peano, Grammar),
    query(Grammar, spin, _, [timeout(0.05)]).

test(tags_share_and_stay_unbound) :-
    grammar(peano, Grammar),
    once(query(Grammar, (left:(Tag, zero), right:Tag), Answer)),
    var(Tag),
    fs_path(Answer, left, Left),
    fs_path(Answer, [right], Right),
    fs_identical(Left, Right).

test(equal_nodes_are_not_identical) :-
    grammar(peano, Grammar),
    once(query(Grammar, (left:zero, right:zero), Answer)),
    once(query(Grammar, (left:zero, right:zero), Again)),
    fs_path(Answer, left, Left),
    fs_path(Answer, right, Right),
    \+ fs_identical(Left, Right),
    \+ fs_identical(Answer, Again).

test(a_path_goes_through_cycles_and_hidden_features) :-
    reading(Reading),
    fs_path(Reading, self:self, Self),
    fs_identical(Self, Reading),
    fs_features(Reading, Features),
    msort(Features, [num, parts, self, sem]).

test(a_path_that_the_node_lacks_fails, fail) :-
    reading(Reading),
    fs_path(Reading, num:num, _).

test(a_misspelt_feature_is_an_error, throws(hpsgc(unknown(feature, nmu, [num])))) :-
    reading(Reading),
    fs_path(Reading, nmu, _).

test(lists_and_atoms_are_read, Term =@= name(kim, _)) :-
    reading(Reading),
    fs_path(Reading, sem, List),
    fs_list(List, [Verb, Name]),
    \+ fs_atom(Verb, _),
    \+ fs_list(Verb, _),
    fs_atom(Name, Term).

test(the_members_of_a_set_are_nodes_of_the_answer) :-
    reading(Reading),
    fs_path(Reading, parts, Set),
    fs_type(Set, set),
    fs_set(Set, [Member]),
    tree_daughters(Reading, [Subject, _]),
    fs_identical(Member, Subject).

test(a_tree_has_labels_and_words, Labels-Words == [phrase(clause), empty, word(run)]-[run]) :-
    grammar(rules, Grammar),
    once(parse(Grammar, "run", Reading)),
    tree_daughters(Reading, [Empty, Verb]),
    tree_daughters(Verb, []),
    maplist(tree_label, [Reading, Empty, Verb], Labels),
    tree_words(Reading, Words).

test(a_reading_survives_assert, [Type == tense, cleanup(retractall(kept(_)))]) :-
    reading(Reading),
    assertz(kept(Reading)),
    kept(Copy),
    fs_identical(Copy, Reading),
    type_at(Copy, sem:hd, Type).

test(print_shows_a_matrix_without_hidden_features) :-
    reading(Reading),
    with_output_to(string(Text), print(Reading)),
    once(sub_string(Text, _, _, _, "NUM")),
    \+ sub_string(Text, _, _, _, "SELF").

test(other_terms_are_no_structures, error(type_error(feature_structure, np))) :-
    fs_type(np, _).

test(other_atoms_are_no_grammars, error(existence_error(grammar, lists))) :-
    parse(lists, "kim", _).

:- end_tests(library).
