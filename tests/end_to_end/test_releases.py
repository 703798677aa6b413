"""What has differed between releases of SWI-Prolog."""
import shutil
import unittest

from harness import GRAMMARS, ProgramTest

THINKS = GRAMMARS / "thinks" / "grammar.pl"


class Releases(ProgramTest):
    def setUp(self):
        super().setUp()
        # The GNU C library then spoils freed memory, so that using it again shows.
        self.environment["MALLOC_PERTURB_"] = "85"

    def test_every_example_compiles_to_a_quick_load_file(self):
        for grammar in sorted(GRAMMARS.glob("*/grammar.pl")):
            with self.subTest(grammar.parent.name):
                self.hpsgc("compile", grammar, "-o", "out.qlf")
                self.assert_counts("query", "out.qlf", {"a_ x": 1})

    def test_a_grammar_that_has_been_used_can_be_reloaded(self):
        once = ["rec [john, runs].", "reload.", "garbage_collect_clauses."]
        self.assertEqual(self.hpsgc("repl", THINKS, lines=once * 3).stdout.count("1 reading"), 3)

    def test_the_toplevel_recalls_an_earlier_answer(self):
        self.assertIn("Y = 42", self.hpsgc("repl", THINKS, lines=["X = 6.", "Y is $X * 7."]).stdout)

    @unittest.skipUnless(shutil.which("swipl"), "needs swipl")
    def test_the_runtime_works_without_private_predicates(self):
        self.hpsgc("compile", THINKS, "-o", "out.pl")
        done = self.run_program(
            "swipl", "-f", "none", "-t", "halt", "-g",
            "create_prolog_flag(hpsgc_portable, true, []), consult(out)", "-g",
            "load_grammar('out.pl', G), aggregate_all(count, parse(G, [john, runs], _), N), "
            "predicate_property(hpsgc_internals:keep(_), imported_from(From)), print(N-From)")
        self.assertEqual(done.stdout, "1-hpsgc_portable")
