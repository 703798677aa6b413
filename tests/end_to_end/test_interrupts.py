"""However a command is ended, it leaves no scratch file and no process. No grammar holds it up."""
import os
import signal
import subprocess

from harness import PROGRAM, ProgramTest

GRAMMAR = "bot sub [a]. w ---> a. spin :- spin.\n"
# A program is loaded once to be compiled, and again from the scratch folder to make a .qlf file.
HANGS_IN_SCRATCH = """
    :- prolog_load_context(directory, Folder), sub_atom(Folder, _, _, _, 'hpsgc-'),
       format(user_error, 'hanging~n', []), repeat, catch(spin, _, fail)
     ; true.
"""


class Interrupts(ProgramTest):
    def setUp(self):
        super().setUp()
        self.temporary = self.folder / "tmp"
        self.temporary.mkdir()
        self.environment["TMPDIR"] = self.environment["TMP"] = str(self.temporary)

    def start(self, *arguments):
        process = subprocess.Popen(
            [PROGRAM, *arguments], cwd=self.folder, env=self.environment, encoding="utf-8",
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
            start_new_session=True, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def assert_nothing_left(self, process, status):
        self.assertEqual(process.wait(timeout=60), status)
        self.assertEqual(list(self.temporary.iterdir()), [])
        with self.assertRaises(ProcessLookupError):
            os.killpg(process.pid, 0)

    def hang_in_scratch(self, *flags):
        grammar = self.write(GRAMMAR + HANGS_IN_SCRATCH)
        process = self.start("compile", grammar, "-o", "out.qlf", *flags)
        self.assertEqual(process.stderr.readline(), "hanging\n")
        self.assertEqual(len(list(self.temporary.iterdir())), 1)
        return process

    def stuck_graphviz(self):
        dot = self.folder / self.write("#!/bin/sh\necho hanging >&2\nexec sleep 100", "bin/dot")
        dot.chmod(0o755)
        self.environment["PATH"] = f"{dot.parent}{os.pathsep}{os.environ['PATH']}"

    def test_a_signal_leaves_no_scratch_folder(self):
        for cause in [signal.SIGINT, signal.SIGTERM, signal.SIGHUP]:
            for send in [os.kill, os.killpg]:
                with self.subTest(cause=cause, send=send):
                    process = self.hang_in_scratch()
                    send(process.pid, cause)
                    self.assert_nothing_left(process, -cause)
                    self.assertEqual(process.stderr.read(), "")
                    self.assertFalse((self.folder / "out.qlf").exists())

    def test_a_timeout_leaves_no_scratch_folder(self):
        self.assert_nothing_left(self.hang_in_scratch("--timeout", "3"), 3)

    def test_ctrl_c_ends_graphviz(self):
        self.stuck_graphviz()
        process = self.start("explain", self.write(GRAMMAR), "--format", "svg")
        self.assertEqual(process.stderr.readline(), "hanging\n")
        process.send_signal(signal.SIGINT)
        self.assert_nothing_left(process, -signal.SIGINT)

    def test_a_timeout_ends_graphviz(self):
        self.stuck_graphviz()
        process = self.start("explain", self.write(GRAMMAR), "--format", "svg", "--timeout", "2")
        self.assert_nothing_left(process, 3)
        self.assertIn("--timeout", process.stderr.read())

    def test_no_catch_keeps_ctrl_c_from_the_toplevel(self):
        grammar = self.write(GRAMMAR + """
            hang :- format(user_error, 'hanging~n', []), spin.
            stubborn :- context_module(M), repeat, system:catch(M:hang, _, fail).
            r rule a ===> cat> a, cat> a, goal> prolog(stubborn).
            t(1, "w w", a, 1, none). t(2, "w w", a, 1, none).
        """)
        for query in ["rec [w, w].", "test.", "repeat, catch(rec([w, w]), _, fail)."]:
            with self.subTest(query):
                process = self.start("repl", grammar, "--timeout", "0")
                print(query, "X is 6 * 7.", sep="\n", file=process.stdin, flush=True)
                self.assertEqual(process.stderr.readline(), "hanging\n")
                process.send_signal(signal.SIGINT)
                shown, messages = process.communicate(timeout=60)
                self.assertEqual(messages.strip(), "Interrupted.")
                self.assertIn("X = 42", shown)
