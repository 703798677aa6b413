"""The manual mentions all that `--help` offers."""
import re

from harness import ROOT, ProgramTest

FLAG = re.compile(r"(?<![\w-])--?[a-z][a-z-]*")


class Help(ProgramTest):
    def commands(self):
        listing = self.hpsgc("--help").stdout.partition("Subcommands:")[2]
        commands = re.findall(r"^  (\w+)", listing, re.MULTILINE)
        self.assertIn("parse", commands)
        return commands

    def test_each_command_is_in_the_reference(self):
        page = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
        self.assertEqual([name for name in self.commands() if f"`hpsgc {name} " not in page], [])

    def test_each_flag_is_in_the_manual(self):
        mentioned = {flag for page in ROOT.glob("docs/*.md")
                     for flag in FLAG.findall(page.read_text(encoding="utf-8"))}
        for command in [[], *([name] for name in self.commands())]:
            with self.subTest(command=command):
                offered = set(FLAG.findall(self.hpsgc(*command, "--help").stdout))
                self.assertIn("--help", offered)
                self.assertEqual(offered - mentioned, set())
