"""Inputs on standard input: bad lines, several jobs, interrupts and closed pipes."""
import signal
import subprocess

from harness import PROGRAM, ProgramTest

GRAMMAR = """
    bot sub [a, b].
    w ---> a.
    loop ---> b.
    broken ---> a goal prolog(atom_length(_, _)).
    hang ---> a goal prolog((write(user_error, 'hanging\\n'), repeat, fail)).
    pair rule a ===> cat> a, cat> a.
    again rule b ===> cat> b.
"""


class BadLines(ProgramTest):
    def setUp(self):
        super().setUp()
        self.grammar = self.write(GRAMMAR)

    def test_a_bad_sentence_costs_that_line_only(self):
        for jobs in [1, 3]:
            self.assert_counts("parse", self.grammar, {
                "w": 1, "loop": "limit", "w w": 1, "broken": "error", "unknown": 0, "w \0": "error",
                "w w w": 2}, "--jobs", jobs)

    def test_an_endless_sentence_costs_that_line_only(self):
        self.assert_counts("parse", self.grammar, {"hang": "limit", "w": 1}, "--timeout", 3)

    def test_a_bad_description_costs_that_line_only(self):
        self.assert_counts("query", self.grammar, {
            "a": 1, "(a": "error", "c": "error", "@m": "error", "a. b": "error", "(a, b)": 0,
            "b.": 1})

    def test_a_message_gives_the_number_of_the_line(self):
        done = self.hpsgc("parse", self.grammar, "--count", lines=["w", "w oops"])
        self.assertRegex(done.stderr, r"^<stdin>:2:3: \w+: unknown word 'oops'")

    def test_the_exit_status_is_that_of_the_worst_line(self):
        for lines, status in [(["w", "unknown"], 0), (["broken", "w"], 2), (["loop", "broken"], 3)]:
            self.hpsgc("parse", self.grammar, "--count", lines=lines, status=status)

    def test_no_input_gives_no_output(self):
        self.assertEqual(self.hpsgc("parse", self.grammar, "--count").stdout, "")

    def test_jobs_keep_the_order_of_the_input(self):
        lines = ["w " * length for length in [8, 1, 2, 7, 1, 3, 6, 1, 4] * 3]
        alone = self.hpsgc("parse", self.grammar, "--count", lines=lines).stdout
        self.assertTrue(alone.startswith("429\t"))
        together = self.hpsgc("parse", self.grammar, "--count", "--jobs", 4, lines=lines).stdout
        self.assertEqual(together, alone)


class Endings(ProgramTest):
    def start(self, *arguments, text=GRAMMAR):
        process = subprocess.Popen(
            [PROGRAM, arguments[0], self.write(text), *arguments[1:]], cwd=self.folder,
            env=self.environment, encoding="utf-8", stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            stderr=subprocess.PIPE, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def assert_ends_quietly(self, process, cause):
        self.assertIn(process.wait(timeout=60), [-cause, 128 + cause])
        self.assertEqual(process.stderr.read(), "")

    def test_each_answer_comes_before_the_next_line_is_read(self):
        for jobs in ["1", "2"]:
            process = self.start("parse", "--count", "--jobs", jobs)
            for sentence, count in [("w", 1), ("w w w", 2)]:
                print(sentence, file=process.stdin, flush=True)
                self.assertEqual(process.stdout.readline(), f"{count}\t{sentence}\n")

    def test_an_interrupt_ends_a_parse_and_keeps_what_was_printed(self):
        for jobs in ["1", "2"]:
            process = self.start("parse", "--count", "--jobs", jobs)
            print("w\nhang", file=process.stdin, flush=True)
            self.assertEqual(process.stdout.readline(), "1\tw\n")
            self.assertEqual(process.stderr.readline(), "hanging\n")
            process.send_signal(signal.SIGINT)
            self.assert_ends_quietly(process, signal.SIGINT)

    def test_an_interrupt_ends_a_compilation(self):
        process = self.start("check", text=":- write(user_error, 'hanging\\n'), repeat, fail.")
        self.assertEqual(process.stderr.readline(), "hanging\n")
        process.send_signal(signal.SIGINT)
        self.assert_ends_quietly(process, signal.SIGINT)

    def test_a_closed_pipe_ends_the_program(self):
        for jobs in ["1", "2"]:
            process = self.start("parse", "--count", "--jobs", jobs)
            process.stdout.close()
            print("w", file=process.stdin, flush=True)
            self.assert_ends_quietly(process, signal.SIGPIPE)

    def test_a_full_disk_under_the_results_is_an_error(self):
        done = self.run_program("sh", "-c", '"$0" parse "$1" w > /dev/full', PROGRAM,
                                self.write(GRAMMAR), status=2)
        self.assertRegex(done.stderr, r"^hpsgc: error: .*\n$")
