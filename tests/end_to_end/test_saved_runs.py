"""`hpsgc test --save` and `--compare`."""
import json
import resource
import signal
from pathlib import Path
from xml.etree import ElementTree

from harness import ProgramTest

FIXTURES = Path(__file__).resolve().parent / "saved_runs"
OWLS = """
    bot sub [sign, number, agreement].
      sign sub [s, np, vp] intro [num:number, agr:agreement].
      agreement intro [of:number].
      number sub [one, many].
    owl ---> (np, num:one).
    hoots ---> (vp, num:one).
    clause rule (s, num:N) ===> cat> (np, num:N), cat> (vp, num:N).
"""
BAG = """
    bot sub [bag, item, colour].
      bag intro [items:set_of(item)].
      item intro [colour:colour].
      colour sub [red, green].
    fill(S) if {}.
    w ---> (bag, items:S) goal fill(S).
"""


class SavedRun(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write(OWLS)
        self.write("+\towl hoots\n+\towl\n", "items.tsv")
        self.run_items("--save", "run")
        self.saved = self.folder / "run"

    def run_items(self, *flags, **options):
        return self.hpsgc("test", "grammar.pl", "items.tsv", *flags, **options)

    def changes(self, grammar, status=1):
        """For each item, the readings gained, lost and changed."""
        self.write(grammar)
        done = self.run_items("--compare", "run", "--format", "json", status=status)
        return [(item["gained"], item["lost"], item["changed"])
                for item in json.loads(done.stdout)["items"]]

    def assert_refused(self, words, *flags):
        done = self.run_items(*flags, status=2)
        self.assertIn(words, done.stderr)
        self.assertEqual(done.stdout, "")


class Comparing(SavedRun):
    def test_display_order_expansion_and_rule_names_are_no_difference(self):
        same = (OWLS.replace("num:number, agr:agreement", "agr:agreement, num:number")
                .replace("[s, np, vp]", "[vp, pp, np, s]").replace("clause rule", "other rule")
                .replace("(np, num:one)", "(np, num:one, agr:of:number)"))
        self.assertEqual(self.changes(same, status=0), [(0, 0, 0)] * 2)

    def test_a_changed_reading_names_the_paths_although_its_count_is_right(self):
        self.write(OWLS.replace("(s, num:N)", "(s, num:many, agr:of:one)"))
        self.assertEqual(self.run_items("--compare", "run", status=1).stdout.splitlines(), [
            "DIFFERS 1: owl hoots",
            "  readings: 0 gained, 0 lost, 1 changed",
            "  changed:",
            "    - num is one",
            "    + num is many",
            "    + agr:of is one",
            "2 of 2 items passed.",
            "The saved run differs in 1 item. Readings: 0 gained, 0 lost, 1 changed."])

    def test_sharing_is_not_the_same_as_equal_values(self):
        self.write(OWLS.replace("(np, num:one)", "(np, num:one, agr:of:one)"))
        self.run_items("--save", "run")
        shared = OWLS.replace("(np, num:one)", "(np, num:(N, one), agr:of:N)")
        self.assertEqual(self.changes(shared), [(0, 0, 0), (0, 0, 1)])

    def test_readings_are_gained_and_lost(self):
        self.assertEqual(self.changes(OWLS.replace("hoots --->", "owl --->")),
                         [(0, 1, 0), (1, 0, 0)])

    def test_a_second_derivation_of_the_same_reading_is_gained(self):
        self.assertEqual(self.changes(OWLS + "hoots ---> (vp, num:one)."), [(1, 0, 0), (0, 0, 0)])

    def test_another_tree_under_the_same_mother_is_a_change(self):
        grammar = OWLS.replace("hoots ---> (vp, num:one).",
                               "hoots ---> one. up rule (vp, num:one) ===> cat> one.")
        self.assertEqual(self.changes(grammar), [(0, 0, 1), (0, 0, 0)])

    def test_the_order_in_which_a_set_got_its_members_is_no_difference(self):
        def bag(*colours):
            return BAG.format(", ".join(f"element((item, colour:{each}), S)" for each in colours))
        self.write("1\tw\n", "items.tsv")
        self.write(bag("(A, red)", "A", "(B, red)", "B", "red", "green"))
        self.run_items("--save", "run")
        reordered = bag("green", "(A, red)", "(B, red)", "red", "A", "B")
        self.assertEqual(self.changes(reordered, status=0), [(0, 0, 0)])
        reshared = bag("green", "(A, red)", "(B, red)", "A", "A", "B")
        self.assertEqual(self.changes(reshared), [(0, 0, 1)])

    def test_items_may_move_but_new_and_removed_ones_differ(self):
        self.write("# moved\n+\towl\n+\towl hoots\n", "items.tsv")
        self.run_items("--compare", "run")
        self.write("+\towl\n+\thoots\n", "items.tsv")
        report = json.loads(self.run_items("--compare", "run", "--format", "json", status=1).stdout)
        self.assertEqual([item.get("new") for item in report["items"]], [None, True])
        self.assertEqual([(item["input"], item["lost"]) for item in report["removed"]],
                         [("owl hoots", 1)])

    def test_every_format_tells_the_difference(self):
        self.write(OWLS.replace("(s, num:N)", "(s, num:many)"))
        for form in ["json", "html", "latex", "junit"]:
            report = self.run_items("--compare", "run", "--format", form, status=1).stdout
            self.assertIn("num is many", report)
        self.assertEqual(ElementTree.fromstring(report)[0].get("failures"), "1")

    def test_one_file_is_compared_and_then_saved(self):
        self.write(OWLS.replace("(s, num:N)", "(s, num:many)"))
        self.run_items("--compare", "run", "--save", "run", status=1)
        self.assertIn("those of the saved run", self.run_items("--compare", "run").stdout)


class Files(SavedRun):
    def test_format_1_is_still_read(self):
        done = self.hpsgc("test", FIXTURES / "grammar.pl", "--compare", FIXTURES / "format_1.run")
        self.assertEqual(done.stdout,
                         "4 of 4 items passed.\nThe readings are those of the saved run.\n")

    def test_the_same_run_gives_the_same_bytes(self):
        self.run_items("--save", "again", "--jobs", 2, "--unpruned")
        self.assertEqual((self.folder / "again").read_bytes(), self.saved.read_bytes())

    def test_carriage_returns_are_no_damage(self):
        self.saved.write_bytes(self.saved.read_bytes().replace(b"\n", b"\r\n"))
        self.assertIn("those of the saved run", self.run_items("--compare", "run").stdout)

    def test_any_name_works_in_the_c_locale(self):
        self.environment["LC_ALL"] = "C"
        self.run_items("--save", "läuft 'ქ'")
        self.assertEqual((self.folder / "läuft 'ქ'").read_bytes(), self.saved.read_bytes())

    def test_a_damaged_run_is_refused(self):
        whole = self.saved.read_bytes()
        for damaged in [whole[:40], whole[:-50], whole.replace(b"one", b"on\xff"), whole + b"x"]:
            self.saved.write_bytes(damaged)
            self.assert_refused("'run' is cut off or damaged", "--compare", "run")

    def test_a_newer_run_is_refused(self):
        self.saved.write_bytes(self.saved.read_bytes().replace(b"format 1", b"format 99"))
        self.assert_refused("has format 99, which needs a newer hpsgc", "--compare", "run")

    def test_a_missing_or_foreign_file_is_refused(self):
        self.assert_refused("'none' cannot be read", "--compare", "none")
        self.assert_refused("'items.tsv' is not a saved run", "--compare", "items.tsv")
        self.assert_refused("'no/run' cannot be written", "--save", "no/run")

    def test_a_run_with_other_flags_is_refused(self):
        self.assert_refused("was saved without --distinct", "--compare", "run", "--distinct")

    def test_save_overwrites_nothing_else(self):
        before = (self.folder / "grammar.pl").read_bytes()
        for name in ["grammar.pl", "."]:
            self.assert_refused("--save will not overwrite it", "--save", name)
        self.assertEqual((self.folder / "grammar.pl").read_bytes(), before)

    def test_a_failed_write_leaves_the_old_run_whole(self):
        def limit_files():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (50, 50))
        before = self.saved.read_bytes()
        done = self.run_items("--save", "run", "--no-cache", status=2, preexec_fn=limit_files)
        self.assertIn("'run' cannot be written", done.stderr)
        self.assertEqual(self.saved.read_bytes(), before)
        self.assertEqual(list(self.folder.glob("run*")), [self.saved])
