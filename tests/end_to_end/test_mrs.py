"""MRS, [incr tsdb()] profiles, and hpsgc-ace."""
import gzip
import shutil
import subprocess

from harness import GRAMMARS, PROGRAM, ProgramTest

ENGLISH = GRAMMARS / "tdl_english" / "config.tdl"
ACE = PROGRAM.with_name("hpsgc-ace")


class Mrs(ProgramTest):
    def test_a_whole_mrs(self):
        done = self.hpsgc("parse", ENGLISH, "--format", "mrs", lines=["The  mice bark!", "bark"])
        self.assertEqual(done.stdout.splitlines(), [
            "1\tThe  mice bark!",
            '[ LTOP: h0 INDEX: e2 [ e TENSE: pres ] RELS: < [ "_the_q"<0:3> LBL: h3 '
            'ARG0: x4 [ x NUM: pl ] RSTR: h5 BODY: h6 ] [ "_mouse_n"<5:9> LBL: h7 ARG0: x4 ] '
            '[ "_bark_v"<10:14> LBL: h1 ARG0: e2 ARG1: x4 ] > HCONS: < h0 qeq h1 h5 qeq h7 > ]',
            "0\tbark"])

    def mapped(self, vpm):
        shutil.copytree(ENGLISH.parent, self.folder / "english", dirs_exist_ok=True)
        self.write("event <> e\nref-ind <> x\n* >> u\n" + vpm, "english/semi.vpm")
        return self.hpsgc("parse", "english/config.tdl", "Kim slept", "--format", "mrs").stdout

    def test_the_first_line_that_subsumes_a_value_maps_it(self):
        found = self.mapped("TENSE : T\npast << no\ntense >> some\n* <> *")
        self.assertIn("e2 [ e T: some ]", found)

    def test_an_exact_line_does_not_map_a_subtype(self):
        self.assertIn("e2 [ e T: past ]", self.mapped("TENSE : T\ntense => some\n* <> *"))

    def test_several_paths_and_missing_values(self):
        found = self.mapped("NUM TENSE : N T\nsg ! >> one !\n[e] * >> none *")
        self.assertIn("e2 [ e N: none T: past ]", found)
        self.assertIn("x4 [ x N: one ]", found)

    def test_a_predicate_keeps_a_combining_accent_and_a_word_need_not(self):
        shutil.copytree(ENGLISH.parent, self.folder / "english")
        lexicon = self.folder / "english/lexicon.tdl"
        self.write(lexicon.read_text().replace("dog", "do\u0301g"), "english/lexicon.tdl")
        found = self.hpsgc("parse", "english/config.tdl", "a d\u00f3g slept", "--format", "mrs")
        self.assertIn('"_do\u0301g_n"', found.stdout)

    def test_a_grammar_without_semantics_says_so(self):
        done = self.hpsgc("parse", self.write("bot sub [a]."), "--format", "mrs", status=2)
        self.assertIn("semantics-path", done.stderr)


class Profiles(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("item:\n  i-id :integer :key\n  i-wf :integer\n  i-input :string # text\n\n"
                   "parse:\n  readings :integer\n  i-id :integer :key\n", "gold/relations")
        self.write("1@1@the sheep slept\n2@0@Kim sleep\n3@2@ignored\n", "gold/item")

    def test_without_parses_the_judgements_are_the_gold(self):
        self.assertIn("2 of 2 items passed", self.hpsgc("test", ENGLISH, "gold").stdout)

    def test_gzipped_readings_are_the_gold(self):
        for readings, status in [(b"2", 0), (b"1", 1)]:
            (self.folder / "gold/parse.gz").write_bytes(gzip.compress(readings + b"@1\n-1@2\n"))
            self.hpsgc("test", ENGLISH, "gold", status=status)

    def test_a_table_that_is_cut_off(self):
        (self.folder / "gold/parse.gz").write_bytes(gzip.compress(b"2@1\n" * 100)[:-9])
        self.assertIn("is damaged", self.hpsgc("test", ENGLISH, "gold", status=2).stderr)


class Ace(ProgramTest):
    def test_it_says_what_it_is(self):
        self.assertRegex(self.run_program(ACE, "-V").stdout, "^hpsgc .* ACE version 0.9.34")

    def test_each_answer_comes_before_the_next_input(self):
        self.run_program(ACE, "-g", ENGLISH, "-G", "english.dat")
        command = [ACE, "-g", "english.dat", "--tsdb-notes", "--tsdb-stdout"]
        with subprocess.Popen(command, text=True,
                              cwd=self.folder, env=self.environment, stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as ace:
            for sentence, count in [("the sheep slept", 2), ("unknown", 0), ("Kim slept", 1)]:
                print(sentence, file=ace.stdin, flush=True)
                answer, *rest = [ace.stdout.readline() for _ in range(3)]
                self.assertTrue(answer.startswith(f"(:readings . {count})"), answer)
                self.assertEqual((answer.count("(:mrs . "), rest), (count, ["\n", "\n"]))

    def test_the_plain_format_with_roots_and_a_bound(self):
        done = self.run_program(ACE, "-g", ENGLISH, "-1", "-r", "root fragment",
                                lines=["the sheep", "sheep"])
        self.assertRegex(done.stdout, r"\ASENT: the sheep\n\[ LTOP.* ; \(1 specifier-head .*\n\n\n"
                                      r"SKIP: sheep\n\n\n\Z")

    def test_a_flag_that_is_not_supported_is_named(self):
        self.assertIn("'-y' is not supported",
                      self.run_program(ACE, "-g", ENGLISH, "-y", status=2).stderr)
