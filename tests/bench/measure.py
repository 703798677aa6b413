"""Runs commands and measures them."""
import os
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Sequence

Command = Sequence[str | Path]


@dataclass
class Run:
    wall: float
    cpu: float
    output: str
    messages: str

    def counts(self) -> list[str]:
        return [line.split("\t")[0] for line in self.output.splitlines()]


def run(command: Command, lines: Sequence[str] = ()) -> Run:
    with (tempfile.TemporaryFile("w+", encoding="utf-8") as given,
          tempfile.TemporaryFile("w+", encoding="utf-8") as output,
          tempfile.TemporaryFile("w+", encoding="utf-8") as messages):
        given.writelines(f"{line}\n" for line in lines)
        given.seek(0)
        started = time.perf_counter()
        process = subprocess.Popen(command, stdin=given, stdout=output, stderr=messages)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        messages.seek(0)
        done = Run(wall, usage.ru_utime + usage.ru_stime, output.read(), messages.read())
    if process.returncode not in (0, 1):
        raise SystemExit(f"{' '.join(map(str, command))} failed:\n{done.messages[-2000:]}")
    return done


def run_for_memory(command: Command, lines: Sequence[str] = ()) -> tuple[Run, float]:
    """The peak in megabytes. A child of ours would count our own size, so GNU time starts it."""
    done = run(["time", "--format=%M", *command], lines)
    return done, int(done.messages.split()[-1]) / 1024


def median(measure: Callable[[], float], times: int = 5) -> float:
    return statistics.median(measure() for _ in range(times))


def work(command: Command, lines: Sequence[str], times: int = 5) -> float:
    """CPU seconds for the lines, without those for starting up."""
    return max(median(lambda: run(command, lines).cpu - run(command).cpu, times), 0.001)


def inputs_of(count_file: Path) -> list[str]:
    """The inputs of a count file, or the lines of a plain one."""
    lines = count_file.read_text(encoding="utf-8").splitlines()
    return [line.split("\t")[-1] for line in lines if line.strip() and not line.startswith("#")]
