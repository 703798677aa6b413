"""A grammar as a Prolog program: operators, files, directives, tokenizers and test items."""
import json

from harness import LISTS, ProgramTest

SIGNATURE = LISTS + """
    bot sub [list, sign, mood].
    mood sub [statement, question, order].
    sign sub [n, v] intro [mood:mood, name:(a_ _), rest:list].
"""


class SourceTest(ProgramTest):
    def assert_readings(self, text, expected, *flags):
        self.assert_counts("parse", self.write(SIGNATURE + text), expected, *flags)

    def messages(self, text):
        return self.hpsgc("parse", self.write(SIGNATURE + text + "\nw ---> n."), "w").stderr


class Operators(SourceTest):
    def test_the_priorities_of_ale_4(self):
        self.assert_readings("""
            n cons mood:question, name: a_ x-y.
            w ---> n, name: a_ x-y.
        """, {"w": 1})

    def test_the_priorities_of_ale_3(self):
        self.assert_readings("""
            n cons mood:question.
            w ---> n, name: a_ kim, rest:[hd] == [tl, hd].
            same(X, X) if true.
            r lex_rule (n, mood:M) **> (v, mood:N) if same(M, N) morphs X becomes (X, s).
        """, {"w": 0, "ws": 0}, "--root", "mood:order")
        self.assert_counts("parse", "grammar.pl", {"w": 0, "ws": 1}, "--root", "rest:[n, v]")

    def test_a_prefix_operator_is_an_atom_before_a_slash(self):
        self.assertEqual(self.messages("""
            :- multifile fun/1, if/2, (macro)/2, empty/1, '--->'/2.
            :- discontiguous sub/2, intro/2, rule/2, '*>'/2.
        """), "")

    def test_types_and_features_may_be_named_as_operators(self):
        grammar = self.write("""
            bot sub [lex, rule, empty, query, gen, (-), (+)].
            lex intro [mod:bot, goal:bot, rec:bot, table:bot].
            w ---> (lex, mod:empty, goal:gen, rec: -, table: +).
        """)
        self.assert_counts("parse", grammar, {"w": 1}, "--root", "(mod:empty, goal:gen)")

    def test_a_grammar_declares_operators_for_itself_and_for_queries(self):
        self.assert_readings("""
            :- op(200, xfx, likes).
            kim likes sandy.
            w ---> name:(a_ X likes Y) goal prolog(X likes Y).
        """, {"w": 1}, "--root", "name:(a_ kim likes sandy)")


class PrologClauses(SourceTest):
    def test_a_declaration_with_a_body_stands_for_all_its_solutions(self):
        self.assert_readings("""
            (Word ---> (n, name:(a_ Word))) :- noun(Word).
            noun(fish). noun(fowl). noun(fish).
        """, {"fish": 2, "fowl": 1})

    def test_a_signature_may_be_computed(self):
        grammar = self.write("(bot sub Cases) :- findall(C, case(C), Cases). case(nom). case(acc).")
        self.assert_counts("query", grammar, {"nom": 1, "(nom, acc)": 0})

    def test_a_body_may_ask_for_the_types(self):
        self.assert_readings("""
            (named(T, (a_ T)) if true) :- type(T), atom(T).
            w ---> name:N goal named(question, N).
        """, {"w": 3})

    def test_strings_are_lists_of_codes(self):
        self.assert_readings('w ---> n goal prolog("ab" = [97, 98]).', {"w": 1})

    def test_grammar_rules_of_prolog_are_translated(self):
        self.assert_readings("as --> []. as --> [a], as. w ---> n goal prolog(phrase(as, [a, a])).",
                             {"w": 1})

    def test_a_library_predicate_may_be_defined_anew(self):
        self.assert_readings("append(a, b, c). w ---> n goal prolog(append(a, b, c)).", {"w": 1})

    def test_what_a_directive_asserts_is_there_when_the_program_runs(self):
        self.write(SIGNATURE + """
            :- dynamic known/1.
            :- assertz(known(fish)).
            w ---> n goal prolog(known(_)).
        """)
        self.hpsgc("compile", "grammar.pl", "-o", "out.pl")
        self.assert_counts("parse", "out.pl", {"w": 1})


class Files(SourceTest):
    def test_files_load_relative_to_the_loading_file_with_pl_optional(self):
        self.write(":- [nouns, '../verbs.pl'].", "words/all.pl")
        self.write("fish ---> n.", "words/nouns.pl")
        self.write("swim ---> v.", "verbs.pl")
        self.assert_readings(":- ensure_loaded(words/all).", {"fish": 1, "swim": 1})

    def test_a_file_is_read_once(self):
        self.write("fish ---> n.", "nouns.pl")
        self.assert_readings(":- [nouns]. :- consult(nouns). :- include('./nouns').", {"fish": 1})

    def test_end_of_file_ends_a_file(self):
        self.assert_readings("w ---> n. end_of_file. w ---> v. These are (notes.", {"w": 1})

    def test_conditional_compilation_picks_one_branch(self):
        self.assert_readings("""
            :- if(fail). w ---> v.
            :- elif(true). w ---> n.
            :- else. w ---> v.
            :- endif.
        """, {"w": 1})

    def test_a_file_of_trales_own_is_left_out_with_a_warning(self):
        self.assertIn("warning", self.messages(":- ensure_loaded(trale_home(ghooks))."))

    def test_a_library_that_swi_prolog_lacks_is_left_out_with_a_warning(self):
        self.assertIn("no such library", self.messages(":- use_module(library(no_such_thing))."))


class Directives(SourceTest):
    def test_those_for_trales_windows_and_tools_are_accepted_in_silence(self):
        self.assertEqual(self.messages("""
            :- chart_display. :- nochart_debug. :- notcl_warnings. :- german. :- display_mrs.
            :- ale_flag(sparseoutput, _, on). :- ale_flag(another, _, inf).
            :- ale_flag(ruleindexscope, _, localresolve).
            grammar_version('1'). examples(['w']). ind_path([name]).
        """), "")

    def test_a_grammar_that_insists_on_unicode_is_satisfied(self):
        self.assertEqual(self.messages("""
            :- environ('TRALE_UNICODE', true) -> true ; abort.
            :- trale_milca_version('2.7.12') -> abort ; true.
        """), "")

    def test_an_unknown_directive_gets_a_warning(self):
        self.assertIn("warning: directive ignored: unknown Prolog predicate open_windows/1",
                      self.messages(":- open_windows(3)."))

    def test_an_unknown_flag_gets_a_warning(self):
        self.assertIn("warning: unknown flag 'colour'", self.messages(":- ale_flag(colour,_,on)."))

    def test_a_directive_that_fails_gets_a_warning(self):
        self.assertIn("warning: this directive failed", self.messages(":- 1 > 2."))

    def test_what_a_grammar_prints_stays_out_of_the_results(self):
        grammar = self.write(SIGNATURE + """
            :- write(loading), nl.
            w ---> n goal prolog((write(parsing), nl)).
        """)
        done = self.hpsgc("parse", grammar, "--count", "w")
        self.assertEqual((done.stdout, done.stderr), ("1\tw\n", "loading\nparsing\n"))


class Display(SourceTest):
    def features(self, declarations):
        entry = "\nw ---> (n, mood:order, name:(a_ kim), rest:[])."
        shown = self.hpsgc("parse", self.write(SIGNATURE + declarations + entry), "w").stdout
        return sorted((name for name in ["MOOD", "NAME", "REST"] if name in shown), key=shown.find)

    def test_hidden_features_are_not_shown(self):
        for declaration in ["hidden_feat(name).", ":- no_write_feat name."]:
            with self.subTest(declaration):
                self.assertEqual(self.features(declaration), ["MOOD", "REST"])

    def test_features_are_shown_in_the_declared_order(self):
        self.assertEqual(self.features(">>> rest. name <<< mood."), ["REST", "NAME", "MOOD"])

    def test_a_declaration_may_name_a_feature_that_the_grammar_lacks(self):
        self.assertEqual(self.messages("hidden_feat(dtrs). spr <<< comps."), "")


class Tokenizing(SourceTest):
    MOODS = """
        root_symbol(n). decl_symbol(mood:statement).
        que_symbol(mood:question). imp_symbol(mood:order).
        yes ---> (v, mood:statement). why ---> (v, mood:question). go ---> (v, mood:order).
    """

    def test_closing_punctuation_chooses_the_start_symbol(self):
        self.assert_readings(self.MOODS, {"yes.": 1, "yes?": 0, "why?": 1, "why ?": 1, "go!": 1,
                                          "go.": 0, "go": 0})

    def test_root_replaces_the_start_symbol(self):
        self.assert_readings(self.MOODS, {"yes?": 1, "go": 1}, "--root", "v")

    def test_a_word_loses_its_capital_and_punctuation_only_if_it_must(self):
        self.assert_readings("""
            'Bill' ---> n. bill ---> (n ; n). 'etc.' ---> n. well ---> v.
            r rule n ===> cat> v, cat> n.
        """, {"Bill": 1, "bill": 2, "Well, Bill.": 1, "well etc.": 1})

    def test_a_grammar_may_bring_its_own_tokenizer(self):
        self.assert_readings("""
            tokenize_sentence_string(Codes, Words, n) :-
                atom_codes(Text, Codes), atomic_list_concat(Words, +, Text).
            fish ---> n. go ---> v.
            r rule n ===> cat> v, cat> n.
        """, {"go+fish": 1, "go fish": 0, "go": 0})

    def test_without_rules_a_sentence_is_a_query_for_its_words(self):
        grammar = self.write(LISTS + """
            bot sub [list, sign, hello].
            sign sub [greeting, other] intro [words:list].
            greeting cons words:[hello, (a_ world)].
            phon_path([words]). root_symbol(greeting).
        """)
        self.assert_counts("parse", grammar, {"hello world": 1, "world hello": 0})


class TestItems(SourceTest):
    def test_an_item_counts_the_readings_that_fit_its_description(self):
        grammar = self.write(SIGNATURE + """
            root_symbol(v). noun macro n.
            fish ---> (n ; n ; v).
            t(1, "fish", @noun, 2, 'as a noun').
            t(2, "Fish.", bot, 3, '').
            t(3, "fish", v, 0, 'a wrong expectation').
        """)
        report = json.loads(self.hpsgc("test", grammar, "--format", "json", status=1).stdout)
        self.assertEqual([(item["expected"], item["found"]) for item in report["items"]],
                         [(2, 2), (3, 3), (0, 1)])

    def test_an_item_without_a_description_takes_the_start_symbol(self):
        grammar = self.write(SIGNATURE + 'root_symbol(n). fish ---> (n ; n ; v). t(1, "fish", 2).')
        report = json.loads(self.hpsgc("test", grammar, "--format", "json").stdout)
        self.assertEqual([item["found"] for item in report["items"]], [2])
