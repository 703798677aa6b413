"""`hpsgc test`: where its items come from, and what it reports."""
import json
import os
import pty
import shutil
import subprocess
import unittest
from xml.etree import ElementTree

from harness import GRAMMARS, PROGRAM, ProgramTest

OWLS = """
    bot sub [sign, number].
      sign sub [s, np, vp] intro [num:number].
      number sub [one, many].
    owl ---> (np, num:one).    hoots ---> (vp, num:one).
    owls ---> (np, num:many).  hoot ---> (vp, num:many).
    clause rule s ===> cat> (np, num:N), cat> (vp, num:N).
    root_symbol(s).
"""
ODD_WORD = "<b>&\"]]>\x01\\%ქ"


class Suite(ProgramTest):
    def setUp(self):
        super().setUp()
        self.grammar = self.write(OWLS)

    def results(self, *arguments, status=0):
        done = self.hpsgc("test", *arguments, "--format", "json", status=status)
        return [(item["id"], item["input"], item["expected"], item["found"])
                for item in json.loads(done.stdout)["items"]]


class OwnItems(Suite):
    def test_a_sentence_is_codes_or_an_atom_or_a_list_of_words(self):
        self.write(OWLS + """
            t(1, "owl hoots", s, 1, ''). t(two, 'owls hoot', s, 1, '').
            t(3, [owl, hoot], s, 0, '').""")
        self.assertEqual(self.results(self.grammar), [
            (1, "owl hoots", 1, 1), ("two", "owls hoot", 1, 1), (3, "owl hoot", 0, 0)])

    def test_the_description_replaces_the_start_symbol(self):
        self.write(OWLS + """t(1, "owl", np, 1, ''). t(2, "owl hoots", np, 0, '').""")
        self.assertEqual(self.hpsgc("test", self.grammar).stdout, "2 of 2 items passed.\n")

    def test_items_without_a_description_use_the_start_symbol(self):
        self.write(OWLS + """t(1, "owl", 0, 'no clause'). t(2, "owl hoots", 1). t(a, b, c).""")
        self.assertEqual(self.results(self.grammar), [(1, "owl", 0, 0), (2, "owl hoots", 1, 1)])

    def test_a_malformed_item_fails_alone(self):
        self.write(OWLS + """
            t(1, f(x), s, 1, ''). t(2, "owl", s, some, ''). t(3, "owl", nonsense, 1, '').
            t(4, "owl hoots", s, +, '').""")
        self.assertEqual([item[3] for item in self.results(self.grammar, status=1)],
                         ["error", "error", "error", 1])

    def test_having_no_items_is_an_error(self):
        self.assertIn("the grammar has no test items",
                      self.hpsgc("test", self.grammar, status=2).stderr)

    def test_safe_refuses_an_item_that_runs_a_command(self):
        self.write(OWLS + """t(1, "owl", np, 1, '') :- shell('touch ran').""")
        self.assertIn("--safe", self.hpsgc("test", self.grammar, "--safe", status=2).stderr)
        self.assertFalse((self.folder / "ran").exists())


class CountFiles(Suite):
    def test_an_item_is_known_by_its_line(self):
        items = self.write("# agreement\n1\towl hoots\n\n+\towls hoot\n+\towl hoot\n", "a.tsv")
        self.assertEqual(self.results(self.grammar, items, status=1), [
            (2, "owl hoots", 1, 1), (4, "owls hoot", "+", 1), (5, "owl hoot", "+", 0)])

    def test_the_flag_or_the_name_of_the_file_makes_queries(self):
        for name, flags in [("a.tsv", ["--queries"]), ("sub/queries.tsv", [])]:
            self.write("0\t(np, vp)\n+\tone\n", name)
            self.assertEqual([item[3] for item in self.results(self.grammar, name, *flags)], [0, 1])

    def test_a_grammar_that_cannot_parse_takes_queries(self):
        self.write("bot sub [a, b].")
        items = self.write("1\ta\n", "a.tsv")
        self.assertEqual(self.results(self.grammar, items), [(1, "a", 1, 1)])

    def test_without_rules_a_file_may_mix_sentences_and_queries(self):
        items = self.write("1\tjohn runs\n1\t(word, phon:[john])\n", "a.tsv")
        self.assertEqual([item[3] for item in self.results(GRAMMARS / "thinks/grammar.pl", items)],
                         [1, 1])

    def test_an_empty_file_is_an_error(self):
        done = self.hpsgc("test", self.grammar, self.write("# later\n", "a.tsv"), status=2)
        self.assertIn("'a.tsv' has no test items", done.stderr)

    def test_an_item_that_hits_a_limit_fails_even_if_none_is_expected(self):
        items = self.write("0\towl owl owl\n1\towl hoots\n", "a.tsv")
        self.assertEqual(self.results(self.grammar, items, "--max-words", 2, status=1),
                         [(1, "owl owl owl", 0, "limit"), (2, "owl hoots", 1, 1)])

    def test_jobs_keep_the_order(self):
        items = self.write("1\towl hoots\n0\towl hoot\n2\towls hoot\n" * 40, "a.tsv")
        self.assertEqual(self.results(self.grammar, items, "--jobs", 3, status=1),
                         self.results(self.grammar, items, status=1))

    def test_stats_go_to_standard_error(self):
        done = self.hpsgc("test", self.grammar, self.write("1\towl hoots\n", "a.tsv"), "--stats")
        self.assertEqual(done.stdout, "1 of 1 item passed.\n")
        self.assertIn("rule clause", done.stderr)


class NoAccidents(Suite):
    def found(self, rows, *flags, status=0):
        items = self.write(rows, "a.tsv")
        return [item[3] for item in self.results(self.grammar, items, *flags, status=status)]

    def test_a_star_quotes_or_a_comment_do_not_hide_a_reading(self):
        texts = ["*owl hoots", "* owl hoots", "??Owl hoots.", "#owl hoots", '"owl hoots"',
                 "*“owl hoots”", "'owl hoots'", "owl hoots\tmy comment", "owl hoots\t\towl",
                 "owl hoots  # my comment", "owl hoots % my comment"]
        self.assertEqual(self.found("".join(f"0\t{text}\n" for text in texts), status=1),
                         [1] * len(texts))

    def test_a_star_does_not_hide_a_reading_of_the_grammar_s_own_item(self):
        self.write(OWLS + """t(1, "*owl hoots", s, 0, '').""")
        self.assertEqual(self.results(self.grammar, status=1), [(1, "*owl hoots", 0, 1)])

    def test_tabs_between_words_and_quotes_that_are_words_still_count(self):
        self.write(OWLS + """'"' ---> one. quote rule s ===> cat> one, cat> np, cat> one.""")
        self.assertEqual(self.found('1\towl\thoots\n1\t" owl "\n'), [1, 1])

    def test_a_comma_or_tab_may_be_part_of_a_description(self):
        self.assertEqual(self.found("1,(np,num:one)\n0,(np,vp)\n", "--queries"), [1, 0])

    def test_a_comment_that_may_be_the_rest_of_the_sentence_gets_a_warning(self):
        done = self.hpsgc("test", self.grammar, self.write("0,owl,hoots\n0,owl,note\n", "a.csv"))
        self.assertRegex(done.stderr, r"\Aa\.csv:1:1: warning: .*taken for a comment.*\n\Z")
        named = self.write("count,sentence,note\n0,owl,hoots\n", "a.csv")
        self.assertEqual(self.hpsgc("test", self.grammar, named).stderr, "")

    def report(self, form, *flags, status=0):
        items = self.write("0\towl hoot\n0\towl hootz\n", "a.tsv")
        return self.hpsgc("test", self.grammar, items, "--format", form, *flags,
                          status=status).stdout

    def test_every_format_tells_of_an_unknown_word(self):
        for form in ["text", "html", "latex"]:
            self.assertRegex(self.report(form), "Unknown words in 1 item: .*hootz")
        self.assertEqual([(item["passed"], item.get("unknown_words"))
                          for item in json.loads(self.report("json"))["items"]],
                         [(True, None), (True, ["hootz"])])
        suite = ElementTree.fromstring(self.report("junit")).find("testsuite")
        self.assertEqual((suite.get("failures"), suite.get("skipped")), ("0", "1"))
        self.assertIn("unknown word 'hootz'", suite[1].find("skipped").get("message"))

    def test_a_flag_makes_an_unknown_word_a_failure(self):
        items = json.loads(self.report("json", "--fail-on-unknown", status=1))["items"]
        self.assertEqual([item["passed"] for item in items], [True, False])
        suite = ElementTree.fromstring(self.report("junit", "--fail-on-unknown", status=1))[0]
        self.assertEqual([[part.tag for part in case] for case in suite], [[], ["failure"]])

    def test_a_spreadsheet_from_windows_is_read(self):
        rows = 'Owls;;\r\n;;\r\nid;Sentence;Count\r\n7;“Owl hoots…”;1\r\n8;"owl; hoot";0\r\n;;\r\n'
        (self.folder / "a.csv").write_bytes(rows.encode("cp1252"))
        done = self.hpsgc("test", self.grammar, "a.csv")
        self.assertEqual((done.stdout, done.stderr), ("2 of 2 items passed.\n", ""))


class Reports(Suite):
    def report(self, form):
        items = self.write(f"1\towl hoots\n1\t{ODD_WORD}\n0\towl owl owl\n", "a&b.tsv")
        return self.hpsgc("test", self.grammar, items, "--max-words", 2, "--format", form,
                          status=1).stdout

    def test_text_has_the_failures_and_a_summary(self):
        items = self.write("1\towl hoots\n1\towl hoot\n0\towl hots\n", "a.tsv")
        done = self.hpsgc("test", self.grammar, items, status=1)
        self.assertEqual(done.stdout,
                         "FAILED 2: owl hoot\n  expected 1, found 0\n"
                         "Unknown words in 1 item: 'hots'.\n2 of 3 items passed.\n")
        self.assertRegex(done.stderr, r"\Aa\.tsv:3:7: warning: unknown word 'hots'.*\n\Z")

    def test_junit_is_xml_and_tells_failures_from_errors(self):
        suite = ElementTree.fromstring(self.report("junit")).find("testsuite")
        self.assertEqual(suite.attrib,
                         {"name": "a&b.tsv", "tests": "3", "failures": "1", "errors": "1"})
        self.assertEqual([[part.tag for part in case] for case in suite],
                         [[], ["failure"], ["error"]])
        self.assertEqual(suite[1].get("name"), "2: " + ODD_WORD.replace("\x01", "\\u0001"))

    def test_html_keeps_words_as_text(self):
        page = self.report("html")
        self.assertEqual(page.count("<tr class="), 3)
        self.assertIn("&lt;b&gt;&amp;", page)
        self.assertNotIn("<b>", page)

    @unittest.skipUnless(shutil.which("pdflatex"), "needs pdflatex")
    def test_latex_compiles(self):
        if not self.run_program("kpsewhich", "langsci-avm.sty", status=None).stdout:
            self.skipTest("needs langsci-avm")
        self.run_program("pdflatex", "-halt-on-error", self.write(self.report("latex"), "run.tex"))
        self.assertTrue((self.folder / "run.pdf").exists())

    def test_progress_shows_on_a_terminal_and_is_wiped(self):
        items = self.write("1\towl hoot\n1\towl hoots\n", "a.tsv")
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        subprocess.run([PROGRAM, "test", self.grammar, items], stdout=subprocess.DEVNULL,
                       stderr=terminal, cwd=self.folder, env=self.environment, timeout=300)
        os.write(terminal, b"$")
        shown = b""
        while not shown.endswith(b"$"):
            shown += os.read(screen, 4096)
        self.assertIn(b"1/2 done, 1 failed", shown)
        self.assertTrue(shown.endswith(b"\r\x1b[K$"), shown)
