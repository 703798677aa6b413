"""Compiled files and the cache: nothing is lost, and nothing damaged or stale is run."""
import ctypes.util
import os
import resource
import shutil
import subprocess
import unittest

from harness import GRAMMARS, PROGRAM, ProgramTest

OUTPUTS = ["out.pl", "out.qlf"]


class OutputTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("w ---> a.", "words.pl")
        self.write("bot sub [a, b]. :- [words]. pair rule a ===> cat> a, cat> a.")

    def compile(self, output, grammar="grammar.pl"):
        self.hpsgc("compile", grammar, "-o", output)
        return (self.folder / output).read_bytes()

    def start_compiling(self, output, **options):
        return subprocess.Popen([PROGRAM, "compile", "grammar.pl", "-o", output], cwd=self.folder,
                                env=self.environment, **options)

    def assert_left_alone(self, output, old):
        self.assertEqual((self.folder / output).read_bytes(), old)
        self.assertEqual(set(os.listdir(self.folder)) - {".cache", *OUTPUTS},
                         {"grammar.pl", "words.pl"})


class Writing(OutputTest):
    def test_the_same_sources_give_the_same_bytes_wherever_they_are(self):
        for name in ["grammar.pl", "words.pl"]:
            self.write((self.folder / name).read_text(), f"elsewhere/{name}")
        self.assertEqual(self.compile("out.pl"), self.compile("other.pl", "elsewhere/grammar.pl"))

    def test_a_failed_build_leaves_the_old_file(self):
        old = self.compile("out.pl")
        self.write("w ---> unknown.", "words.pl")
        self.hpsgc("compile", "grammar.pl", "-o", "out.pl", status=2)
        self.assert_left_alone("out.pl", old)

    def test_a_killed_build_leaves_the_old_file(self):
        old = self.compile("out.pl")
        self.write("w ---> f. fun f(-). f(a) if prolog((nl(user_error), sleep(100))).", "words.pl")
        with self.start_compiling("out.pl", stderr=subprocess.PIPE) as process:
            process.stderr.readline()
            process.kill()
        self.assert_left_alone("out.pl", old)

    def test_a_full_disk_leaves_the_old_file(self):
        for output in OUTPUTS:
            old = self.compile(output)
            done = self.hpsgc("compile", "grammar.pl", "-o", output, status=2, preexec_fn=lambda:
                              resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)))
            self.assertIn("cannot write", done.stderr)
            self.assert_left_alone(output, old)

    def test_concurrent_builds_leave_a_whole_file(self):
        whole = self.compile("out.pl")
        processes = [self.start_compiling("out.pl") for _ in range(4)]
        for process in processes:
            self.assertEqual(process.wait(), 0)
            self.assertEqual((self.folder / "out.pl").read_bytes(), whole)
        self.assert_left_alone("out.pl", whole)

    def test_no_source_is_overwritten_under_any_name(self):
        (self.folder / "link.pl").symlink_to("words.pl")
        os.link(self.folder / "words.pl", self.folder / "twin.pl")
        for output in ["grammar.pl", "words.pl", "./words.pl", "link.pl", "twin.pl"]:
            done = self.hpsgc("compile", "grammar.pl", "-o", output, status=2)
            self.assertIn("one of the grammar's own sources", done.stderr)
        self.hpsgc("compile", "grammar.pl", "-o", "out.pl", "--depfile", "words.pl", status=2)
        self.assertEqual((self.folder / "words.pl").read_text(), "w ---> a.")

    def test_a_missing_folder_is_named(self):
        done = self.hpsgc("compile", "grammar.pl", "-o", "absent/out.pl", status=2)
        self.assertIn("absent/out.pl", done.stderr)

    def test_check_writes_nothing(self):
        self.hpsgc("check", "grammar.pl")
        self.assertEqual(set(os.listdir(self.folder)), {"grammar.pl", "words.pl"})


class Loading(OutputTest):
    def assert_refused(self, output, contents, reason):
        (self.folder / output).write_bytes(contents)
        self.assertIn(reason, self.hpsgc("parse", output, "w", status=2).stderr)

    def test_a_compiled_file_runs_without_its_sources(self):
        for output in OUTPUTS:
            self.compile(output)
        for source in ["grammar.pl", "words.pl"]:
            (self.folder / source).unlink()
        for output in OUTPUTS:
            self.assert_counts("parse", output, {"w w w": 2})

    def test_a_file_that_is_cut_off_is_refused(self):
        for output in OUTPUTS:
            whole = self.compile(output)
            for size in [100, len(whole) // 2, len(whole) - 2]:
                self.assert_refused(output, whole[:size], "is cut off, damaged")
        self.assert_refused("out.qlf", b"", "is cut off, damaged")

    def test_a_file_with_a_changed_byte_is_refused(self):
        for output in OUTPUTS:
            damaged = bytearray(self.compile(output))
            damaged[len(damaged) // 2] ^= 1
            self.assert_refused(output, damaged, "is cut off, damaged")

    def test_a_file_of_another_format_is_refused(self):
        whole = self.compile("out.pl")
        self.assert_refused("out.pl", resealed(whole, b"999"), "has format 999, from another")

    def test_a_stale_quick_load_file_is_refused_unless_that_is_allowed(self):
        self.compile("out.qlf")
        self.write("w ---> (a ; a).", "words.pl")
        self.assertRegex(self.hpsgc("parse", "out.qlf", "w", status=2).stderr,
                         "is stale, as '.*words.pl' has changed")
        self.assert_counts("parse", "out.qlf", {"w": 1}, "--allow-stale")

    @unittest.skipUnless(shutil.which("swipl"), "needs swipl")
    def test_swipl_loads_every_example_without_a_warning(self):
        for grammar in sorted(GRAMMARS.glob("*/grammar.pl")):
            with self.subTest(grammar.parent.name):
                self.compile("out.pl", grammar)
                done = self.run_program("swipl", "-g", "halt", "out.pl")
                self.assertEqual(done.stdout + done.stderr, "")


def resealed(program, version):
    """The program as another version would have written it: with a digest that is right."""
    front, opening, seal = program.rpartition(b"hpsgc seal ")
    rest = b" " + version + b" " + seal.split(b" ", 2)[2]
    blank = front + opening + b"0" * 16 + rest
    digest = ctypes.CDLL(ctypes.util.find_library("xxhash")).XXH3_64bits
    digest.restype = ctypes.c_uint64
    return front + opening + b"%016x" % digest(blank, ctypes.c_size_t(len(blank))) + rest


class Cache(OutputTest):
    def setUp(self):
        super().setUp()
        self.write("bot sub [a, b]. :- write(compiling), nl. :- [words].")

    def assert_run(self, count, compiles, *flags):
        done = self.hpsgc("parse", "grammar.pl", "--count", "w", *flags)
        self.assertEqual((done.stdout, "compiling" in done.stderr), (f"{count}\tw\n", compiles))
        return done

    def test_a_second_run_does_not_compile(self):
        self.assert_run(1, True)
        self.assert_run(1, False)
        self.assert_run(1, True, "--no-cache")

    def test_a_change_is_seen_even_with_the_same_size_and_time(self):
        words = self.folder / self.write("w ---> (a , a).", "words.pl")
        self.assert_run(1, True)
        before = words.stat()
        self.write("w ---> (a ; a).", "words.pl")
        os.utime(words, ns=(before.st_atime_ns, before.st_mtime_ns))
        self.assert_run(2, True)

    def test_a_new_file_that_takes_the_place_of_a_source_is_seen(self):
        (self.folder / "words.pl").rename(self.folder / "words")
        self.assert_run(1, True)
        self.write("w ---> (a ; a).", "words.pl")
        self.assert_run(2, True)

    def test_a_source_that_is_gone_is_missed(self):
        self.assert_run(1, True)
        (self.folder / "words.pl").unlink()
        self.assertIn("no such file", self.hpsgc("parse", "grammar.pl", "w", status=2).stderr)

    def test_a_grammar_that_reads_data_is_compiled_each_time(self):
        self.write("(w ---> D) :- read_file_to_terms(data, Ds, []), member(D, Ds).", "words.pl")
        self.write("a.", "data")
        self.assert_run(1, True)
        self.write("a. b.", "data")
        self.assert_run(2, True)

    def test_a_damaged_cache_or_one_of_another_format_is_rebuilt(self):
        self.assert_run(1, True)
        [entry] = (self.folder / ".cache").iterdir()
        whole = entry.read_bytes()
        for contents in [b"", whole[:len(whole) // 2], whole.replace(b"lex(w", b"lex(v"),
                         resealed(whole, b"999")]:
            entry.write_bytes(contents)
            self.assert_run(1, True)
        self.assert_run(1, False)

    def test_warnings_are_repeated_from_the_cache(self):
        self.write("w ---> a. :- unknown_directive.", "words.pl")
        self.assert_run(1, True)
        self.assertIn("warning: directive ignored", self.assert_run(1, False).stderr)

    def test_a_cache_that_cannot_be_written_does_no_harm(self):
        self.environment["HPSGC_CACHE"] = str(self.folder / "words.pl" / "cache")
        self.assert_run(1, True)
