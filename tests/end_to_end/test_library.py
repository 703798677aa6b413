"""How a plain swipl finds the library, the program and compiled grammars."""
import shutil

from harness import GRAMMARS, PROGRAM, ROOT, ProgramTest

THINKS = GRAMMARS / "thinks" / "grammar.pl"
AGREEMENT = 'parse("john runs", R), fs_path(R, dtr1:agr, V), fs_type(V, T), writeln(T)'


class PlainSwipl(ProgramTest):
    def swipl(self, goal, *arguments, status=0):
        return self.run_program(shutil.which("swipl"), "-f", "none", "-g", goal, "-t", "halt",
                                *arguments, status=status)

    def with_library(self, goal, folder=ROOT / "runtime" / "prolog", status=0):
        return self.swipl(goal, "-p", f"library={folder}", self.write(
            ":- use_module(library(hpsgc)).", "user.pl"), status=status)

    def test_a_compiled_program_brings_the_library_along(self):
        self.hpsgc("compile", THINKS, "-o", "out.pl")
        done = self.swipl(AGREEMENT, "out.pl")
        self.assertEqual((done.stdout, done.stderr), ("singular\n", ""))

    def test_sources_and_both_compiled_forms_are_loaded(self):
        self.environment["HPSGC"] = str(PROGRAM)
        for output in ["out.pl", "quick.qlf"]:
            self.hpsgc("compile", THINKS, "-o", output)
        files = f"['{THINKS}', 'quick.qlf', out, 'quick.qlf']"
        done = self.with_library(f"forall(member(F, {files}), (load_grammar(F, _), {AGREEMENT}))")
        self.assertEqual((done.stdout, done.stderr), ("singular\n" * 4, ""))

    def test_a_damaged_quick_load_file_is_refused(self):
        self.environment["HPSGC"] = str(PROGRAM)
        self.hpsgc("compile", THINKS, "-o", "out.qlf")
        path = self.folder / "out.qlf"
        path.write_bytes(path.read_bytes()[:-900])
        done = self.with_library("load_grammar('out.qlf', _)", status=2)
        self.assertRegex(done.stderr, r"(?s)damaged.*was not loaded")

    def test_the_program_is_found_beside_the_library_or_on_the_path(self):
        self.environment.pop("HPSGC", None)
        self.environment["PATH"] = str(self.folder / "elsewhere")
        library = self.folder / "lib" / "hpsgc" / "prolog"
        library.parent.mkdir(parents=True)
        library.symlink_to(ROOT / "runtime" / "prolog")
        goal = f"load_grammar('{THINKS}', _), {AGREEMENT}"
        self.assertIn("cannot find the program", self.with_library(goal, library, status=2).stderr)
        for place in ["bin", ".", "elsewhere"]:
            link = self.folder / place / "hpsgc"
            link.parent.mkdir(exist_ok=True)
            link.symlink_to(PROGRAM)
            self.assertEqual(self.with_library(goal, library).stdout, "singular\n")
            link.unlink()
