"""Every example grammar is free of errors, and gives its counts however it is compiled."""
from harness import GRAMMARS, ProgramTest

COMMANDS = {"queries.tsv": "query", "sentences.tsv": "parse"}
EXAMPLES = sorted(GRAMMARS.glob("*/grammar.pl"))


def items_of(path):
    lines = path.read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines if line and line[0] not in "#%"]


class Examples(ProgramTest):
    def assert_count_files(self, example, program, *flags):
        """In a count file, "+" stands for at least one answer."""
        for name, command in COMMANDS.items():
            if not (path := example.with_name(name)).exists():
                continue
            items = items_of(path)
            with self.subTest(file=f"{example.parent.name}/{name}"):
                self.assert_counts(command, program,
                                   {text: int(count) for count, text in items if count != "+"},
                                   *flags)
                if some := {text: 1 for count, text in items if count == "+"}:
                    self.assert_counts(command, program, some, "--max=1", *flags)

    def assert_compiled(self, suffix):
        for example in EXAMPLES:
            self.hpsgc("compile", example, "-o", program := example.parent.name + suffix)
            self.assert_count_files(example, program)

    def test_each_example_passes_check_and_is_in_the_table(self):
        table = (GRAMMARS / "README.md").read_text(encoding="utf-8")
        self.assertTrue(EXAMPLES)
        for example in EXAMPLES:
            with self.subTest(example=example.parent.name):
                self.assertNotIn("error:", self.hpsgc("check", example).stderr)
                self.assertIn(f"`{example.parent.name}`", table)

    def test_counts_from_source(self):
        for example in EXAMPLES:
            self.assert_count_files(example, example)

    def test_counts_without_pruning(self):
        for example in EXAMPLES:
            self.assert_count_files(example, example, "--unpruned")

    def test_counts_from_the_readable_program(self):
        self.assert_compiled(".pl")

    def test_counts_from_the_quick_load_file(self):
        self.assert_compiled(".qlf")

    def test_every_command_runs_on_every_example(self):
        for example in EXAMPLES:
            with self.subTest(example=example.parent.name):
                for flags in [], ["--format=json"], ["--format=html"], ["--unpruned"]:
                    self.assertTrue(self.hpsgc("explain", example, *flags).stdout)
                self.assertIn("42", self.hpsgc("repl", example, lines=["X is 6 * 7."]).stdout)
                for name, command in COMMANDS.items():
                    if (path := example.with_name(name)).exists():
                        self.assert_commands_run(example, command, path)

    def assert_commands_run(self, example, command, path):
        self.hpsgc("test", example, path, *(["--queries"] if command == "query" else []))
        items = items_of(path)
        good = next(text for count, text in items if count != "0")
        for form in "text", "json", "html", "latex":
            done = self.hpsgc(command, example, good, "--max=2", f"--format={form}")
            self.assertTrue(done.stdout)
        if command == "parse":
            self.hpsgc("why", example, good)
            for bad in [text for count, text in items if count == "0"][:2]:
                self.assertIn("no reading", self.hpsgc("why", example, bad, status=1).stdout)
