"""Grammars in TDL: the language, its errors, words, and the commands."""
import json
import random
from itertools import product

from harness import GRAMMARS, ProgramTest

ENGLISH = GRAMMARS / "tdl_english" / "config.tdl"
TYPES = """
    string := *top*. list := *top*. null := list.
    cons := list & [ FIRST *top*, REST list ].
    diff-list := *top* & [ LIST list, LAST list ].
    sign := *top* & [ STEM list, ARGS list, A *top*, B *top* ].
    x := *top*. y := *top*.
"""


class TdlTest(ProgramTest):
    def grammar(self, types="", entries="", rules="", lexical="", root="sign", config=""):
        parts = {":type": TYPES + types, ":instance :status lex-entry": entries,
                 ":instance :status rule": rules, ":instance :status lex-rule": lexical,
                 ":instance": f"root := {root}."}
        self.write("".join(f":begin {kind}.\n{text}\n:end {kind.split()[0]}.\n"
                           for kind, text in parts.items()), "top.tdl")
        return self.write('grammar-top := "top.tdl". parsing-roots := root.\n'
                          f"deleted-daughters := ARGS.\n{config}", "config.tdl")

    def errors(self, **parts):
        return self.hpsgc("check", self.grammar(**parts), status=2).stderr


def entry(word, values=""):
    return f'{word} := sign & [ STEM < "{word}" > ] & [ {values} ].\n'


class Unification(TdlTest):
    SAME = "same := sign & [ ARGS < [ A #a ], [ A #a ] > ]."

    def test_types_meet_in_an_added_glb(self):
        grammar = self.grammar("p := x & y. q := x & y. z := *top*.",
                               "".join(entry(each, f"A {each}") for each in "xyzpq"), self.SAME)
        self.assert_counts("parse", grammar, {"x y": 1, "x z": 0, "p q": 0, "y q": 1})

    def test_the_constraint_of_a_meet_holds_while_parsing(self):
        grammar = self.grammar(
            "f := *top* & [ F *top* ]. l := f. r := f. both := l & r & [ F x ].",
            entry("l", "A l") + entry("rx", "A r & [ F x ]") + entry("ry", "A r & [ F y ]"),
            self.SAME)
        self.assert_counts("parse", grammar, {"l rx": 1, "l ry": 0, "ry ry": 1})

    def test_a_node_is_not_narrowed_because_its_subtypes_fail(self):
        grammar = self.grammar("f := *top* & [ F *top* ]. only := f & [ F x ].",
                               entry("w", "A.F y"))
        self.assert_counts("parse", grammar, {"w": 1})

    def test_an_untouched_value_obeys_its_type(self):
        grammar = self.grammar(
            "pair := *top* & [ L #1, R #1 ]. holder := *top* & [ P pair ].",
            entry("h", "A holder") + entry("l", "A.P.L x") + entry("r", "A.P.R y"), self.SAME)
        self.assert_counts("parse", grammar, {"h l": 1, "l r": 0})

    def test_a_cycle_fails(self):
        grammar = self.grammar(
            "", entry("same", "A #1, B #1") + entry("within", "A #1, B < #1 >"),
            "r := sign & [ A #a, ARGS < [ A #a, B #b ], [ A #a, B #b ] > ].")
        self.assert_counts("parse", grammar, {"same same": 1, "within within": 1, "same within": 0})

    def test_strings_keep_their_case_and_names_do_not(self):
        grammar = self.grammar(
            "", entry("u", 'A "S"') + entry("l", 'a "s"') + entry("s", "A STRING")
            + entry("q", "A 's"), self.SAME)
        self.assert_counts("parse", grammar, {"u u": 1, "u l": 0, "u s": 1, "l q": 1})

    def test_the_kinds_of_list(self):
        lists = {"one": "< x >", "open": "< x, ... >", "two": "< x, y >", "dot": "< x . < y > >",
                 "any": "< ... >", "diff": "<! x !>", "spelt": "[ LIST < x . #t >, LAST #t ]",
                 "other": "<! y !>"}
        grammar = self.grammar("", "".join(entry(k, f"A {v}") for k, v in lists.items()), self.SAME)
        self.assert_counts("parse", grammar, {"one open": 1, "one two": 0, "two dot": 1,
                                              "any two": 1, "diff spelt": 1, "diff other": 0})

    def test_addenda_docstrings_and_comments(self):
        grammar = self.grammar(
            't := """a "doc"; string.""" sign """more""". #| t := x. |#\n'
            't :+ [ A x ]. t :+ """only this""". u :< *top*. u :+ x.',
            'w := t & [ STEM < "w" > ].' + entry("u", "A u") + entry("y", "A y"), self.SAME)
        self.assert_counts("parse", grammar, {"w u": 1, "w y": 0})

    def test_a_rule_with_three_daughters(self):
        grammar = self.grammar("", entry("x", "A x") + entry("y", "A y"),
                               "r := sign & [ A null, ARGS < [ A x ], [ A y ], [ A x ] > ].")
        self.assert_counts("parse", grammar, {"x y x": 1, "x y y": 0, "x y": 0})

    def test_an_edge_that_fits_two_roots_is_one_reading(self):
        self.assert_counts("parse", ENGLISH, {"the dog": 1, "Kim slept": 1, "dog": 0},
                           "--root", "root ; fragment ; fragment")


class Packing(TdlTest):
    """An edge leaves out its STEM, so what is asked of that is decided when a tree is built."""

    def assert_packed_and_not(self, grammar, counts):
        for when in ("auto", "never"):
            self.assert_counts("parse", grammar, counts, "--packing", when)

    def test_a_clash_in_what_is_left_out_still_counts(self):
        grammar = self.grammar(entries=entry("a", "A x") + entry("b", "A x"),
                               rules="r := sign & [ STEM #s, ARGS < [ STEM #s ], [ STEM #s ] > ].")
        self.assertRegex(self.hpsgc("explain", grammar).stdout, "left out: stem")
        self.assert_packed_and_not(grammar, {"a a a a": 5, "a a b a": 0, "a b": 0})

    def test_a_rule_that_only_what_is_left_out_stops(self):
        grammar = self.grammar(entries=entry("a", "A x"),
                               rules='r := sign & [ STEM < "b" >, ARGS < [ STEM < "a" > ] > ].')
        self.assert_packed_and_not(grammar, {"a": 2})

    def test_a_mother_that_its_daughter_subsumes(self):
        grammar = self.grammar("p := x. q := x.", entry("a", "A x"),
                               "r := sign & [ A p, ARGS < [ A q ] > ].")
        self.assert_packed_and_not(grammar, {"a": 2})

    def test_a_long_sentence_needs_few_edges(self):
        grammar = self.grammar(entries=entry("a", "A x") + entry("b", "A y"),
                               rules="r := sign & [ A x, ARGS < [ A x ], [ A x ] > ].")
        self.assert_counts("parse", grammar, {"b" + " a" * 25: 0, " ".join("a" * 8): 429},
                           "--max-edges", "1000")

    def test_seeded_grammars_count_as_they_do_without_packing(self):
        types = "p := x & y. q := x & y. z := *top*. f := x & [ F *top* ]. g := f & y & [ F z ]."
        values = ["*top*"] * 4 + ["x", "y", "p", "q", "z", "f", "[ F y ]", "#1", "#1", "#2"]
        lines = [" ".join(words) for size in range(1, 5) for words in product("uv", repeat=size)]
        readings = 0
        for seed in range(12):
            choose = random.Random(seed).choice
            sign = lambda choices: (f"[ A {choose(choices)}, B {choose(choices)}, "
                                    f"STEM {choose(['list', 'list', '#s'])} ]")
            entries = "".join(f'{word}{each} := sign & [ STEM < "{word}" >, A {choose(values)}, '
                              f"B {choose(values)} ]." for word in "uv" for each in range(2))
            open_values = ["*top*", "*top*", "x", "y", "#a", "#b"]
            rules = "".join(f"r{each} := sign & {sign(open_values)} & "
                            f"[ ARGS < {sign(open_values)}, {sign(open_values)} > ]."
                            for each in range(2))
            grammar = self.grammar(types, entries, rules)
            packed, plain = (self.hpsgc("parse", grammar, "--count", "--packing", when,
                                        lines=lines).stdout for when in ("auto", "never"))
            self.assertEqual(packed, plain, seed)
            readings += sum(int(line.split()[0]) for line in plain.splitlines())
        self.assertGreater(readings, 1000)


class Words(TdlTest):
    def test_prefixes_suffixes_and_rules_between_them(self):
        grammar = self.grammar(
            "z := *top*. done := *top*.", entry("ЖУК", "A x"), root="sign & [ A done ]", lexical="""
            pre := %prefix (* Un-) sign & [ A y, ARGS < [ A x ] > ].
            silent := sign & [ A z, ARGS < [ A y ] > ].
            suf := %suffix (к ки) sign & [ A done, ARGS < [ A z ] > ].""")
        self.assert_counts("parse", grammar, {"un-жуки": 1, "UN-ЖУКИ": 1, "жуки": 0, "un-жук": 0})

    def test_a_letter_set_repeats_its_letter_and_a_wild_card_does_not(self):
        grammar = self.grammar("", entry("stop", "A x"), root="sign & [ A y ]", lexical="""
            %(letter-set (!c pt)) %(wild-card (?v ae))
            r := %suffix (!c !c!c?v?v) sign & [ A y, ARGS < [ A x ] > ].""")
        self.assert_counts("parse", grammar,
                           {"stoppae": 1, "stoppaa": 1, "stoptae": 0, "stoppo": 0})

    def test_affixes_are_bounded(self):
        grammar = self.grammar("", entry("w"), config="ortho-max-rules := 2.",
                               lexical="r := %suffix (* s) sign & [ ARGS < sign > ].")
        self.assert_counts("parse", grammar, {"wss": 1, "wsss": 0})

    def test_a_rule_that_feeds_itself_is_named(self):
        grammar = self.grammar("", entry("w"), lexical="again := sign & [ ARGS < sign > ].")
        self.assertIn("'again' may feed itself", self.hpsgc("parse", grammar, "w", status=2).stderr)

    def tokenized(self, text):
        self.write(text, "main.rpp")
        self.write("!x\tb\n", "extra.rpp")
        return self.grammar(
            "", entry("a", "A x") + entry("b", "A x"),
            "r := sign & [ A y, ARGS < [ A x ], sign > ].",
            config="preprocessor := main.rpp. preprocessor-modules := extra.rpp.")

    def test_repp_with_a_group_and_modules(self):
        grammar = self.tokenized(">extra\n>off\n#1\n!([ab])([ab])\t\\1-\\2\n#\n>1\n!y*\t\n:-\n")
        self.assert_counts("parse", grammar, {"abxa": 1, "a-yyb": 1, "a b": 0})

    def test_a_bad_pattern_is_located(self):
        errors = self.hpsgc("check", self.tokenized("; no\n!(a\tb\n"), status=2).stderr
        self.assertRegex(errors, "main.rpp:2:1: error: .*missing closing parenthesis")

    def test_a_group_that_never_settles_is_named(self):
        done = self.hpsgc("parse", self.tokenized("#1\n!^a\taa\n#\n>1\n"), "a", status=2)
        self.assertIn("'main#1' still changes the input", done.stderr)


class Errors(TdlTest):
    def test_several_syntax_errors_in_a_run(self):
        errors = self.errors(types="a := x & [ A y.\nb := x\nc := x & [ A / y ].")
        for message in ["expected ',', '&' or ']'", "expected '&' or a full stop after this",
                        "default values, written with '/', are not supported"]:
            self.assertIn(message, errors)

    def test_unknown_names(self):
        errors = self.errors(types="a := sign & [ A strng ].", entries=entry("w", "STEMM x"))
        self.assertIn("unknown type 'strng'; did you mean 'string'?", errors)
        self.assertIn("unknown feature 'STEMM'; did you mean 'STEM'?", errors)

    def test_a_clash_shows_both_definitions_once(self):
        errors = self.errors(types="a := sign & [ A x ].\nb := sign & [ A y ].\n"
                                   "c := a & b. d := c.")
        self.assertEqual(errors.count("error:"), 1)
        self.assertIn("nothing can satisfy type 'c': 'x' and 'y' clash at A", errors)
        self.assertIn("top.tdl:8:17: note: 'x' comes from here", errors)
        self.assertIn("top.tdl:9:17: note: 'y' comes from here", errors)

    def test_faulty_types(self):
        for types, message in {"a := *top* & [ F a ].": "type 'a' holds itself",
                               "a := sign & [ A #1 & < #1 > ].": "at A is a part of itself",
                               "a := b. b := a.": "is its own subtype",
                               "missing :+ x.": "unknown type 'missing'",
                               'a := sign & [ A "open ].': "this string is never closed",
                               ':include "top".': "includes itself"}.items():
            with self.subTest(types):
                self.assertIn(message, self.errors(types=types))

    def test_what_is_not_supported_is_named(self):
        grammar = self.grammar(
            "a := *top* & [ F x ]. b := *top* & [ F y ].",
            entry("w", "A a") + entry("bad", "A x & y")
            + ":begin :instance :status token-mapping-rule. t := a & [ F ^x$ ]. :end :instance.",
            config="maxent-model := redwoods.mem.")
        warnings = self.hpsgc("check", grammar).stderr
        for message in ["'maxent-model' is not supported", "'token-mapping-rule' are not supported",
                        "feature F is introduced by both", "entry 'bad': 'x' and 'y' clash at A"]:
            self.assertIn(message, warnings)
        self.assert_counts("parse", grammar, {"w": 1, "bad": 0})

    def test_a_file_of_types_is_no_configuration(self):
        errors = self.hpsgc("check", ENGLISH.with_name("types.tdl"), status=2).stderr
        self.assertIn("such as ace/config.tdl", errors)

    def test_deep_nesting_is_a_limit(self):
        grammar = self.grammar("a := sign & " + "[ A " * 100_000)
        self.assertIn("--max-nesting", self.hpsgc("check", grammar, status=3).stderr)


class Commands(ProgramTest):
    def test_the_example_passes_its_items_in_every_form(self):
        for program in ["english.pl", "english.qlf"]:
            self.hpsgc("compile", ENGLISH, "-o", program, "--werror")
        for grammar in [ENGLISH, ENGLISH, "english.pl", "english.qlf"]:
            self.hpsgc("test", grammar, ENGLISH.with_name("sentences.tsv"), "--jobs", 2)

    def test_why_names_the_clash_and_its_lines(self):
        said = self.hpsgc("why", ENGLISH, "Kim sleep", status=1).stdout
        self.assertRegex(said, "cannot be both (sg and pl|pl and sg)")
        self.assertIn("lexicon.tdl:4: kim := name-entry", said)

    def test_explain_shows_the_constraints_of_a_type(self):
        said = self.hpsgc("explain", ENGLISH, "--type", "transitive-entry").stdout
        self.assertIn("transitive-entry is a constrained type", said)
        self.assertIn("with-object (types.tdl:", said)

    def test_json_has_the_derivation_and_the_labels(self):
        done = self.hpsgc("parse", ENGLISH, "the ice creams slept", "--format", "json")
        [reading] = json.loads(done.stdout)["readings"]
        self.assertEqual(reading["derivation"],
                         '(1 subject-head 0 0 4 (2 specifier-head 0 0 3 (3 the 0 0 1 ("the")) '
                         '(4 plural 0 1 3 (5 ice-cream 0 1 3 ("ice creams")))) '
                         '(6 past-tense 0 3 4 (7 sleep 0 3 4 ("slept"))))')
        self.assertIn('"_ice+cream_n"<4:14>', reading["mrs"])
        self.assertEqual(reading["tree"]["label"], "S: subject-head")

    def test_the_toplevel(self):
        said = self.hpsgc("repl", ENGLISH, lines=['rec "Kim slept".']).stdout
        self.assertIn("1 reading", said)
