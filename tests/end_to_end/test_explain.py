"""What `explain` tells of a grammar, in each format."""
import json
import shutil
import unittest
from xml.etree import ElementTree

from harness import GRAMMARS, LISTS, ProgramTest

APPEND = GRAMMARS / "append_c" / "grammar.pl"
HEAD_DOMAINS = GRAMMARS / "head_domains" / "grammar.pl"
ODD_NAMES = ['say "x"', "back\\N", "<b>&amp;", "größe"]
ODD = r"""bot sub ['say "x"', 'back\\N', '<b>&amp;', größe]."""
needs_dot = unittest.skipUnless(shutil.which("dot"), "Graphviz is not installed")


class Explain(ProgramTest):
    def explain(self, grammar, *flags):
        return self.hpsgc("explain", grammar, *flags).stdout

    def types(self, grammar, *flags):
        return json.loads(self.explain(grammar, "--format", "json", *flags))["types"]

    def bodies(self, entry):
        return [[(goal["type"], ":".join(goal["path"])) for goal in clause["goals"]]
                for clause in entry["clauses"]]


class Json(Explain):
    def test_append_has_the_classes_of_the_paper(self):
        classes = {name: entry["class"] for name, entry in self.types(APPEND).items()}
        self.assertEqual(classes, {
            "bot": "constrained", "append_c": "constrained", "list": "hiding", "ne_list": "hiding",
            "e_list": "simple", "constant": "simple", "a": "simple", "b": "simple"})

    def test_append_has_the_pruned_bodies_of_the_paper(self):
        types = self.types(APPEND)
        self.assertEqual(self.bodies(types["append_c"]),
                         [[("list", "arg2")], [("append_c", "goals:hd")]])
        self.assertEqual(types["ne_list"]["hiding_features"], ["hd", "tl"])

    def test_a_type_resolves_to_its_species_and_a_simple_one_has_no_goal(self):
        types = self.types(APPEND)
        self.assertEqual(self.bodies(types["list"]), [[("e_list", "")], [("ne_list", "")]])
        self.assertEqual(self.bodies(types["constant"]), [[]])

    def test_compiled_grammars_are_explained_as_their_source_is(self):
        for output in ["out.pl", "out.qlf"]:
            self.hpsgc("compile", APPEND, "-o", output)
            self.assertEqual(self.types(output), self.types(APPEND))

    def test_unpruned_clauses_check_every_feature(self):
        entry = self.types(APPEND, "--unpruned")["append_c"]
        self.assertEqual([path for _, path in self.bodies(entry)[0]],
                         ["arg1", "arg2", "arg3", "goals"])
        self.assertEqual(len(entry["clauses"][0]["applies"]), 1)

    def test_a_path_is_found_in_a_cyclic_clause(self):
        grammar = self.write("""
            bot sub [ring, link]. ring intro [self:bot, next:link]. link intro [to:bot].
            ring *> (X, self:X).""")
        self.assertEqual(self.bodies(self.types(grammar)["ring"]), [[("bot", "next:to")]])

    def test_a_type_without_objects_has_no_clause(self):
        grammar = self.write("bot sub [t, v]. t intro [f:v]. v sub [a, b]. t *> (f:a, f:b).")
        self.assertEqual(self.types(grammar)["t"]["clauses"], [])
        self.assertIn("t: no clause, so it has no objects", self.explain(grammar))

    def test_the_compilers_own_names_are_left_out(self):
        self.assertNotIn("$", self.explain(HEAD_DOMAINS, "--format", "json"))


class Text(Explain):
    def test_a_small_grammar_shows_its_clauses_as_matrices(self):
        text = self.explain(APPEND)
        self.assertIn("constrained: bot, append_c\n  hiding: list, ne_list\n", text)
        self.assertRegex(text, r"append_c :- list at arg2\.  % grammar.pl:10\n.*append_c")
        self.assertIn("ARG2  [1] list", text)

    def test_a_larger_grammar_has_a_line_for_each_clause_until_a_type_is_chosen(self):
        thinks = GRAMMARS / "thinks" / "grammar.pl"
        text = self.explain(thinks)
        self.assertIn("append_empty :- list at arg2.", text)
        self.assertIn("phon: is put together from the daughters, one after the other", text)
        self.assertNotIn("DTR1", text)
        self.assertIn("DTR1", self.explain(thinks, "--type", "phrase"))

    def test_a_species_lists_the_constraints_that_it_inherits(self):
        grammar = self.write("""
            bot sub [t, v]. t sub [s, u] intro [f:v, g:v]. v sub [a, b].
            t *> f:a.
            s *> g:b.""")
        self.assertIn("  s: t (grammar.pl:2), s (grammar.pl:3)\n  u: t (grammar.pl:2)\n",
                      self.explain(grammar))

    def test_added_meets_are_listed(self):
        grammar = self.write("bot sub [a, b, 'c+']. a sub [x, y, p]. b sub [x, y, q].")
        self.assertRegex(self.explain(grammar), r"Added meets\n  (a\+b|b\+a): [xy], [xy]\n\n")

    def test_unknown_names_get_a_suggestion(self):
        for flag, name, near in [("--type", "phrse", "phrase"), ("--word", "petr", "peter")]:
            done = self.hpsgc("explain", HEAD_DOMAINS, flag, name, status=2)
            self.assertIn(f"did you mean '{near}'", done.stderr)

    def test_a_dative_pronoun_has_the_encoding_of_the_paper(self):
        text = self.explain(HEAD_DOMAINS, "--word", "ihm")
        self.assertRegex(text, r"(?s)LP-IN.*CASE_NOM +\[1\].*LP-OUT.*CASE_NOM +\[1\].*CASE_DAT +\+"
                               r".*LEFT.*CASE_ACC +-.*PRO_MINUS +-.*RIGHT.*CASE_NOM +-")

    def test_lp_statements_are_closed_and_encoded_without_rules_too(self):
        grammar = self.write(LISTS + """
            bot sub [sign, list, cat]. cat sub [a, b, c].
            sign sub [word, phrase] intro [phon:list, cat:cat]. phrase intro [l:word, r:word].
            head_domain(phrase, [l, head(r)]).
            ab lp cat:a < cat:b.
            bc lp cat:b < cat:c.
            word *> (phon:[(a_ one)], cat:a ; phon:[(a_ two)], cat:c).
            phrase *> (phon:[X, Y], l:phon:[X], r:phon:[Y]).""")
        self.assertIn("ab + bc: cat_a < cat_c", self.explain(grammar))
        self.assertIn("LP-STORE", self.explain(grammar))
        self.assertRegex(self.explain(grammar, "--word", "two"), r"(?s)RIGHT.*CAT_A -")


class Pictures(Explain):
    def test_dot_colours_each_class_differently(self):
        lines = self.explain(APPEND, "--format", "dot").splitlines()
        colours = {line.split("fillcolor=")[1] for name in ["bot", "list", "a"]
                   for line in lines if f'[label="{name}"' in line}
        self.assertEqual(len(colours), 3)
        self.assertEqual(sum("->" in line for line in lines), 7)

    def test_a_chosen_type_is_drawn_with_what_is_above_and_below_it(self):
        dot = self.explain(APPEND, "--format", "dot", "--type", "list")
        self.assertEqual(dot.count("->"), 3)
        self.assertNotIn("constant", dot)

    @needs_dot
    def test_names_stay_text_in_the_picture(self):
        svg = ElementTree.fromstring(self.explain(self.write(ODD), "--format", "svg"))
        texts = [each.text for each in svg.iter("{http://www.w3.org/2000/svg}text")]
        self.assertCountEqual(texts, [*ODD_NAMES, "bot", "constrained", "hiding", "simple"])

    @needs_dot
    def test_the_page_has_the_picture_and_the_tables(self):
        page = self.explain(APPEND, "--format", "html")
        self.assertIn("<svg", page)
        self.assertIn("append_c :- list at arg2.", page)
        self.assertNotIn("<b>", self.explain(self.write(ODD), "--format", "html"))

    def test_missing_graphviz_is_named(self):
        self.environment["PATH"] = str(self.folder)
        done = self.hpsgc("explain", APPEND, "--format", "svg", status=2)
        self.assertIn("install Graphviz", done.stderr)
        self.assertEqual(done.stdout, "")
