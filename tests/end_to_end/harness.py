"""Runs the built program as a user would. The environment variable HPSGC names it."""
import os
import subprocess
import tempfile
import textwrap
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
GRAMMARS = ROOT / "grammars"
PROGRAM = Path(os.environ.get("HPSGC", ROOT / "build" / "hpsgc")).resolve()
LISTS = "list sub [e_list, ne_list]. ne_list intro [hd:bot, tl:list].\n"


class ProgramTest(unittest.TestCase):
    """Each test works in a folder of its own, with a cache of its own."""

    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.environment = {**os.environ, "HPSGC_CACHE": str(self.folder / ".cache")}

    def write(self, text, name="grammar.pl"):
        """Writes a file, without the indentation of the test, and gives its name."""
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return name

    def run_program(self, *command, lines=(), status=0, **options):
        """Runs a command to its end, and checks its exit status unless that is None."""
        done = subprocess.run(list(map(str, command)), input="".join(f"{line}\n" for line in lines),
                              capture_output=True, encoding="utf-8", errors="replace", timeout=300,
                              cwd=self.folder, env=self.environment, **options)
        if status is not None:
            self.assertEqual(done.returncode, status, done.stdout[-2000:] + done.stderr[-2000:])
        return done

    def hpsgc(self, *arguments, **options):
        return self.run_program(PROGRAM, *arguments, **options)

    def counts(self, command, grammar, inputs, *flags):
        """The first column of `--count` for each input: a number, "error" or "limit"."""
        done = self.hpsgc(command, grammar, "--count", *flags, lines=inputs, status=None)
        columns = [line.split("\t")[0] for line in done.stdout.splitlines()]
        self.assertEqual(len(columns), len(inputs), done.stderr)
        return [int(column) if column.isdigit() else column for column in columns]

    def assert_counts(self, command, grammar, expected, *flags):
        """`expected` maps each input to its count."""
        found = self.counts(command, grammar, list(expected), *flags)
        self.assertEqual(dict(zip(expected, found)), expected)
