"""hpsgc as installed by CMake and then moved, and as unpacked from its Debian package.

Where strace works, no command may open a file of the checkout or the build folder.
"""
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from functools import cache
from pathlib import Path

from harness import PROGRAM, ROOT, ProgramTest

BUILD = PROGRAM.parent
# A saved state asks whether its sources are there, and does the same either way.
STRACE = ["strace", "-f", "--seccomp-bpf", "-qq", "-e", "trace=/^(open|exec)"]
needs_build = unittest.skipUnless((BUILD / "packaging" / "cmake_install.cmake").exists(),
                                  "HPSGC is not in a CMake build folder")


def output(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", **options)
    if done.returncode != 0:
        raise AssertionError(done.stdout + done.stderr)
    return done.stdout


@cache
def can_trace():
    return shutil.which("strace") and subprocess.run([*STRACE, "true"],
                                                     capture_output=True).returncode == 0


class Installed:
    """The tests of every installation. A subclass makes one, and gives its prefix."""

    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.prefix = cls.install(Path(scratch.name))

    def setUp(self):
        super().setUp()
        self.environment.pop("HPSGC", None)
        self.environment.pop("OLDPWD", None)
        self.environment["PWD"] = str(self.folder)
        self.environment["PATH"] = f"{self.prefix / 'bin'}{os.pathsep}{os.environ['PATH']}"
        # LeakSanitizer cannot run under a tracer.
        self.environment["ASAN_OPTIONS"] = os.environ.get("ASAN_OPTIONS", "") + ":detect_leaks=0"
        shutil.copytree(self.prefix / "share/hpsgc/grammars/thinks", self.folder / "thinks")

    def alone(self, *command, **options):
        """Runs a command, and checks that it needs neither the checkout nor the build folder."""
        if not can_trace():
            return self.run_program(*command, **options)
        done = self.run_program(*STRACE, "-o", "trace", *command, **options)
        calls = (self.folder / "trace").read_text().splitlines()
        for folder in [ROOT, BUILD]:
            self.assertEqual([call for call in calls if f'"{folder}/' in call], [])
        return done

    def test_it_compiles_and_runs_a_grammar(self):
        for compiled in ["thinks.pl", "thinks.qlf"]:
            self.alone("hpsgc", "compile", "thinks/grammar.pl", "-o", compiled)
            self.assertEqual(self.alone("hpsgc", "parse", compiled, "--count", "john runs").stdout,
                             "1\tjohn runs\n")

    def test_each_command_finds_what_it_loads(self):
        for command, *rest, status in [("check", 0), ("explain", 0), ("why", "john run", 1),
                                       ("parse", "john runs", "--format", "html", 0),
                                       ("test", "thinks/queries.tsv", "--save", "run", 0)]:
            done = self.alone("hpsgc", command, "thinks/grammar.pl", *rest, status=None)
            self.assertLessEqual(done.returncode, status, done.stderr)

    def test_plain_swipl_loads_the_program(self):
        self.alone("hpsgc", "compile", "thinks/grammar.pl", "-o", "thinks.pl")
        goal = "aggregate_all(count, parse([john, runs], _), N), print(N)"
        self.assertEqual(self.alone("swipl", "-g", goal, "-t", "halt", "thinks.pl").stdout, "1")

    def test_the_toplevel_parses(self):
        done = self.alone("hpsgc", "repl", "thinks/grammar.pl", lines=["rec [john, runs]."])
        self.assertIn("singular", done.stdout)

    def test_safe_tells_pure_prolog_from_the_rest(self):
        for goal, status in [("atom_length(a, _)", 0), ("shell(true)", 2)]:
            self.write(f"bot sub [a]. w ---> a goal prolog({goal}).")
            done = self.alone("hpsgc", "parse", "grammar.pl", "--safe", "w", status=status)
            self.assertNotIn("ERROR", done.stderr)
        self.assertIn("--safe refuses", done.stderr)

    def test_the_cmake_function_builds_tests_and_rebuilds(self):
        self.write("""
            cmake_minimum_required(VERSION 3.22)
            project(owls NONE)
            enable_testing()
            find_package(hpsgc 0.1 REQUIRED)
            hpsgc_add_grammar(owls grammar.pl SAFE WERROR OWN_ITEMS COUNT_FILES counts.tsv)
            """, "my owls/CMakeLists.txt")
        self.write("bot sub [a]. :- [words]. t(1, \"owl\", a, 1, '').", "my owls/grammar.pl")
        self.write("owl ---> a.", "my owls/words.pl")
        self.write("1\thoots\n", "my owls/counts.tsv")
        self.alone("cmake", "-S", "my owls", "-B", "out", f"-DCMAKE_PREFIX_PATH={self.prefix}")
        self.assertIn("Compiling the grammar", self.alone("cmake", "--build", "out").stdout)
        self.assertNotIn("Compiling", self.alone("cmake", "--build", "out").stdout)
        failed = self.alone("ctest", "--test-dir", "out", status=8).stdout
        self.assertRegex(failed, r"1 tests failed out of 3(?s:.*)owls/counts\.tsv \(Failed\)")

        self.write("owl ---> a. hoots ---> a.", "my owls/words.pl")
        self.alone("cmake", "--build", "out")
        self.alone("hpsgc", "parse", "out/owls.qlf", "hoots")
        self.alone("ctest", "--test-dir", "out")


@needs_build
class MovedPrefix(Installed, ProgramTest):
    @staticmethod
    def install(scratch):
        output("cmake", "--install", BUILD, "--prefix", scratch / "first")
        return (scratch / "first").rename(scratch / "it's moved")

    def commands(self):
        listing = self.run_program("hpsgc", "--help").stdout.lower().partition("subcommands:")[2]
        return re.findall(r"^  (\w+)", listing, re.MULTILINE)

    def flags(self, command):
        listing = self.run_program("hpsgc", command, "--help").stdout
        return re.findall(r"^ +(?:-\w, *)?(--[\w-]+)", listing, re.MULTILINE)

    def completions(self, *words):
        script = ('source "$0"; COMP_WORDS=(hpsgc "$@"); COMP_CWORD=$#; '
                  '_hpsgc hpsgc "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"')
        completion = self.prefix / "share/bash-completion/completions/hpsgc"
        return self.run_program("bash", "-c", script, completion, *words).stdout.split()

    def test_the_man_page_has_every_command_and_flag(self):
        page = (self.prefix / "share/man/man1/hpsgc.1").read_text().replace("\\-", "-")
        self.assertIn("parse", self.commands())
        for command in self.commands():
            self.assertIn(f".SS hpsgc {command}\n", page)
            for flag in self.flags(command):
                self.assertRegex(page, rf"\.B .*{flag}(?![\w-])")

    def test_completion_offers_commands_flags_and_formats(self):
        self.assertEqual(self.completions(""), self.commands())
        self.assertEqual(self.completions("test", "-"), self.flags("test"))
        self.assertEqual(self.completions("test", "g.pl", "--format", "j"), ["json", "junit"])
        self.assertEqual(self.completions("test", "g.pl", "--save", ""), [])


@needs_build
@unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "needs dpkg-dev")
class DebianPackage(Installed, ProgramTest):
    @classmethod
    def install(cls, scratch):
        # Told of Ninja, CPack does not try to bring the build up to date first.
        output("cpack", "--config", BUILD / "CPackConfig.cmake",
               "-D", "CPACK_CMAKE_GENERATOR=Ninja", cwd=scratch)
        cls.package, = scratch.glob("*.deb")
        output("dpkg-deb", "--extract", cls.package, scratch / "root")
        return scratch / "root" / "usr"

    def test_it_depends_on_this_release_of_swi_prolog(self):
        version = re.search(r"\d+\.\d+\.\d+", output("swipl", "--version"))[0]
        depends = output("dpkg-deb", "--field", self.package, "Depends")
        for needed in [f"swi-prolog-nox (>= {version})", "swi-prolog-nox (<<", "libutf8proc"]:
            self.assertIn(needed, depends)

    def test_it_holds_the_manual_and_the_licence(self):
        for name in ["doc/hpsgc/copyright", "doc/hpsgc/docs/testing.md", "man/man1/hpsgc.1"]:
            self.assertTrue((self.prefix / "share" / name).is_file(), name)
