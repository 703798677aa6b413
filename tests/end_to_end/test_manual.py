"""Runs the examples of the README and the manual.

A `console` block has commands after "$ ", each followed by all that it prints, where a line "..."
stands for any lines. A block opened as `prolog title="NAME"` is written to the file NAME first.
The commands of a page run in one folder, with the example grammars in it and hpsgc on the path.
"""
import os
import re
import shutil
import subprocess

from harness import GRAMMARS, PROGRAM, ROOT, ProgramTest

BLOCK = re.compile(r'^```(\w+)(?: title="([^"]+)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)


def pattern_of(shown):
    lines = [r"(?:.*\n)*?" if line.strip() == "..." else re.escape(line.rstrip()) + r" *\n"
             for line in shown.splitlines()]
    return re.compile("".join(lines) + r"\s*")


class Manual(ProgramTest):
    def run_page(self, page):
        shutil.copytree(GRAMMARS, self.folder / "grammars")
        self.environment["PATH"] = f"{PROGRAM.parent}{os.pathsep}{os.environ['PATH']}"
        text = page.read_text(encoding="utf-8")
        for language, title, body in BLOCK.findall(text):
            if title:
                self.write(body, title)
            elif language == "console":
                for command, shown in re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", body,
                                                 re.MULTILINE):
                    self.run_example(command, shown)
        for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", BLOCK.sub("", text)):
            self.assertTrue((page.parent / target).exists(), f"broken link to {target}")

    def run_example(self, command, shown):
        done = subprocess.run(["bash", "-c", command], stdin=subprocess.DEVNULL, encoding="utf-8",
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=300,
                              cwd=self.folder, env=self.environment)
        if not pattern_of(shown.rstrip("\n")).fullmatch(done.stdout):
            self.assertEqual(done.stdout, shown, command)


def add_test(page):
    name = "test_" + re.sub(r"\W", "_", page.stem.lower())
    setattr(Manual, name, lambda self: self.run_page(page))


for each in [*ROOT.glob("README.md"), *ROOT.glob("docs/*.md")]:
    add_test(each)
