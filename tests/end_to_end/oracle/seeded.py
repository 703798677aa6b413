"""Runs a check on seeded random grammars.

HPSGC_SEEDS=500 runs the seeds below 500 in place of each test's few; HPSGC_SEEDS=17:18 runs
seed 17 alone. A mismatch prints its seed and its grammar.
"""
import json
import os
from random import Random
from typing import Callable, Iterable

from harness import ProgramTest


def seeds(default: int) -> range:
    return range(*map(int, os.environ.get("HPSGC_SEEDS", str(default)).split(":")))


class SeededTest(ProgramTest):
    longMessage = False
    grammar = ""

    def for_seeds(self, default: int, check: Callable[[Random], None]) -> None:
        for seed in seeds(default):
            with self.subTest(seed=seed):
                check(Random(seed))

    def use(self, declarations: Iterable[str]) -> None:
        """Makes this the grammar that the next commands run on."""
        self.grammar = "\n".join(declarations) + "\n"
        self.write(self.grammar)

    def agree(self, found: object, expected: object, subject: str) -> None:
        self.assertEqual(found, expected,
                         f"{subject}\nfound:    {found}\nexpected: {expected}\n{self.grammar}")

    def output(self, command: str, inputs: list[str], *flags: str) -> list[str]:
        """The line of output for each input."""
        done = self.hpsgc(command, "grammar.pl", "--timeout=20", *flags, lines=inputs, status=None)
        lines = done.stdout.splitlines()
        self.agree(len(lines), len(inputs), f"lines of output, with {done.stderr[-2000:]}")
        return lines

    def results(self, command: str, inputs: list[str], *flags: str) -> list[dict]:
        return [json.loads(line) for line in self.output(command, inputs, "--format=json", *flags)]

    def readings(self, command: str, inputs: list[str], *flags: str) -> list[list[dict]]:
        """All the readings of each input, none of which may end in an error or at a limit."""
        results = self.results(command, inputs, *flags)
        for result in results:
            self.agree(result["outcome"], {"status": "complete"}, f"{result['input']} {flags}")
        return [result["readings"] for result in results]

    def agree_on_counts(self, command: str, expected: dict[str, int], *flags: str) -> None:
        lines = self.output(command, list(expected), "--count", *flags)
        for line, (text, count) in zip(lines, expected.items()):
            self.agree(line.split("\t")[0], str(count), f"{command} {' '.join(flags)}: {text}")
