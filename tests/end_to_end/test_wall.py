"""What the operating system refuses under `--safe`, and the outputs that must still get out.

The toplevel's queries are the user's and are not checked, so they meet the wall alone.
"""
import shutil
import sys
import unittest

from harness import ProgramTest

GRAMMAR = 'bot sub [a]. w ---> a. pair rule a ===> cat> a, cat> a. t(1, "w w w", a, 2, none).'


@unittest.skipUnless(sys.platform == "linux", "only Linux has the wall")
class Wall(ProgramTest):
    def setUp(self):
        super().setUp()
        self.grammar = self.write(GRAMMAR)
        if "this system cannot stop" in self.hpsgc("check", self.grammar, "--safe").stderr:
            self.skipTest("this kernel offers no wall")

    def works(self, goal, *flags):
        query = f"( catch(({goal}), _, fail) -> writeln(worked) ; writeln(refused) )."
        shown = self.hpsgc("repl", self.grammar, *flags, lines=[query]).stdout
        self.assertRegex(shown, "worked|refused")
        return "worked" in shown

    def test_files_programs_and_sockets_are_out_of_reach(self):
        for goal in ["open(marker, write, S), close(S)", "open(old, append, S), close(S)",
                     "delete_file(old)", "rename_file(old, new)", "make_directory(folder)",
                     "tmp_file_stream(text, F, S), close(S), delete_file(F)",
                     "shell('exit 7', 7)", "process_create(path(true), [], [])",
                     "tcp_socket(S), tcp_close_socket(S)"]:
            with self.subTest(goal):
                self.write("kept", "old")
                self.assertFalse(self.works(goal, "--safe"))
                self.assertEqual((self.folder / "old").read_text(), "kept")
                self.assertTrue(self.works(goal))

    def test_another_thread_is_behind_it_too(self):
        self.assertFalse(self.works("thread_create(tell(marker), T), thread_join(T)", "--safe"))
        self.assertTrue(self.works("thread_create(true, T), thread_join(T)", "--safe"))

    def test_the_cache_is_out_of_reach(self):
        (self.folder / ".cache").mkdir()
        self.assertFalse(self.works("open('.cache/marker', write, S), close(S)", "--safe"))


class Outputs(ProgramTest):
    def setUp(self):
        super().setUp()
        self.grammar = self.write(GRAMMAR)

    def test_compiled_files_and_their_dependencies(self):
        for output in ["out.pl", "out.qlf"]:
            self.hpsgc("compile", self.grammar, "--safe", "-o", output, "--depfile", "out.d")
            self.assert_counts("parse", output, {"w w w": 2})
            self.assertRegex((self.folder / "out.d").read_text(), rf"^{output}:[^:]*grammar.pl")

    def test_a_saved_run(self):
        self.hpsgc("test", self.grammar, "--safe", "--jobs", 2, "--save", "safe.run")
        self.hpsgc("test", self.grammar, "--save", "plain.run")
        self.assertEqual(*[(self.folder / name).read_text() for name in ["safe.run", "plain.run"]])

    def test_the_cache(self):
        grammar = self.write(GRAMMAR + " :- write(compiling).")
        self.assertIn("compiling", self.hpsgc("parse", grammar, "w", "--safe").stderr)
        self.assertNotIn("compiling", self.hpsgc("parse", grammar, "w", "--safe").stderr)
        self.assertIn("compiling", self.hpsgc("parse", grammar, "w").stderr)

    @unittest.skipUnless(shutil.which("dot"), "Graphviz is not installed")
    def test_a_picture(self):
        for form in ["svg", "html"]:
            done = self.hpsgc("explain", self.grammar, "--safe", "--format", form)
            self.assertIn("<svg", done.stdout)
