"""The grammar that the tutorial builds is the one in grammars/tutorial."""
from harness import GRAMMARS, ROOT, ProgramTest
from test_manual import BLOCK

FINISHED = GRAMMARS / "tutorial" / "grammar.pl"
SENTENCES = FINISHED.with_name("sentences.tsv")


class Tutorial(ProgramTest):
    def test_the_page_builds_a_grammar_with_the_same_readings(self):
        page = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
        for _, title, body in BLOCK.findall(page):
            if title:
                self.write(body, title)
        self.hpsgc("test", FINISHED, SENTENCES, "--save", "finished.run")
        self.hpsgc("test", "english.pl", SENTENCES, "--compare", "finished.run", status=0)

    def test_the_finished_grammar_has_no_warning(self):
        self.assertEqual(self.hpsgc("check", FINISHED, "--werror").stderr, "")
