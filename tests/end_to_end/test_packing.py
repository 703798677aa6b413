"""Ambiguous sentences: counting in the forest, and printing readings one at a time."""
import json
from math import comb

from harness import GRAMMARS, LISTS, ProgramTest

PAIRS = LISTS + """
    bot sub [sign, list]. sign sub [word, phrase]. phrase intro [dtrs:list].
    w ---> word.
    pair rule dtrs:[A, B] ===> cat> A, cat> B{}.
    """


def catalan(number):
    return comb(2 * number, number) // (number + 1)


class Counting(ProgramTest):
    def test_a_count_may_be_too_large_for_a_machine_word(self):
        self.assert_counts("parse", self.write(PAIRS.format("")), {" ".join("w" * 45): catalan(44)})

    def test_a_theory_without_rules_is_counted_in_the_forest_too(self):
        sentence = "kim admires the poet" + " in the garden" * 20
        self.assert_counts("parse", GRAMMARS / "principles" / "grammar.pl",
                           {sentence: catalan(21), sentence + " in": 0})

    def test_a_count_stops_at_the_given_maximum(self):
        self.assert_counts("parse", self.write(PAIRS.format("")), {" ".join("w" * 30): 1000},
                           "--max=1000")

    def test_a_constraint_on_granddaughters_holds_in_the_forest(self):
        grammar = self.write(PAIRS.format("") + "dtrs:[phrase, _] *> dtrs:[dtrs:[word, word], _].")
        counts = [1, 1]  # A left daughter has one word or two.
        while len(counts) < 40:
            counts.append(counts[-1] + counts[-2])
        self.assert_counts("parse", grammar, {" ".join("w" * 40): counts[-1]})

    def test_jobs_count_alike(self):
        self.assert_counts("parse", self.write(PAIRS.format("")),
                           {" ".join("w" * size): catalan(size - 1) for size in range(1, 20)},
                           "--jobs=2")


class Reasons(ProgramTest):
    def test_explain_shows_the_restrictor(self):
        done = self.hpsgc("explain", self.write(PAIRS.format("")))
        self.assertIn("left out: dtrs\n", done.stdout)

    def test_stats_say_why_a_grammar_is_not_packed(self):
        for goal, reason in [("prolog(nonvar(a))", "calls Prolog"), ("(\\+ (A =@ B))", "runs \\+")]:
            grammar = self.write(PAIRS.format(f", goal> {goal}"))
            done = self.hpsgc("parse", grammar, "--count", "--stats", " ".join("w" * 10))
            self.assertEqual(done.stdout.split()[0], str(catalan(9)))
            self.assertRegex(done.stderr, r"Edges are never packed: .*pair.*grammar.pl:5")
            self.assertIn(reason, done.stderr)

    def test_the_limit_on_memory_bounds_a_chart_that_is_not_packed(self):
        done = self.hpsgc("parse", self.write(PAIRS.format("")), "--count", "--packing=never",
                          "--max-memory=50", " ".join("w" * 16), status=3)
        self.assertIn("--max-memory", done.stderr)


class Printing(ProgramTest):
    SENTENCE = " ".join("w" * 7)

    def printed(self, *flags, sentence=SENTENCE):
        return self.hpsgc("parse", self.write(PAIRS.format("")), sentence, *flags).stdout

    def test_each_format_has_every_reading(self):
        readings = json.loads(self.printed("--format=json"))["readings"]
        self.assertEqual(len({json.dumps(each) for each in readings}), 132)
        self.assertEqual(self.printed("--format=html").count('class="reading"'), 132)
        self.assertEqual(self.printed("--format=latex").count("\\begin{forest}"), 132)
        text = self.printed()
        self.assertIn("132 readings", text)
        self.assertIn("Reading 132", text)

    def test_the_first_of_very_many_readings_needs_no_other(self):
        result = json.loads(self.printed("--format=json", "--max=1", sentence=" ".join("w" * 40)))
        self.assertEqual((len(result["readings"]), result["outcome"]["status"]), (1, "complete"))

    def test_memory_does_not_grow_with_the_readings(self):
        text = self.printed("--max-memory=8", "--format=json", sentence=" ".join("w" * 10))
        self.assertEqual(len(json.loads(text)["readings"]), catalan(9))
