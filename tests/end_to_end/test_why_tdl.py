"""hpsgc why for TDL: inflected words, and the lines of types."""
from harness import GRAMMARS
from test_why import WhyTest

ENGLISH = GRAMMARS / "tdl_english" / "config.tdl"


class TdlTest(WhyTest):
    def broken(self, old: str, new: str) -> str:
        """The English grammar, with one change."""
        texts = {file.name: file.read_text(encoding="utf-8") for file in ENGLISH.parent.iterdir()}
        self.assertEqual(sum(text.count(old) for text in texts.values()), 1)
        for name, text in texts.items():
            self.write(text.replace(old, new), name)
        return "config.tdl"

    def repair(self, sentence: str) -> tuple[str, int, list[str]]:
        first = self.report(ENGLISH, sentence)["repairs"][0]
        return first["kind"], first["position"], first["sentence"]


class Words(TdlTest):
    def test_an_inflected_entry_is_blamed_and_not_its_stem(self) -> None:
        self.assertEqual(self.repair("kim sleep"), ("form", 1, ["kim", "sleeps"]))
        for attempt in self.report(ENGLISH, "kim sleep", "--max", "9")["attempts"]:
            self.assertNotIn(["inflected"], [cause.get("path") for cause in attempt["causes"]])
        self.assertEqual(self.cause(ENGLISH, "the dogs sees the ice cream")["path"][-1], "num")

    def test_a_missing_word_is_inflected(self) -> None:
        self.assertEqual(self.repair("kim the ponies"),
                         ("add", 1, ["kim", "sees", "the", "ponies"]))

    def test_the_words_of_one_entry_are_counted_apart(self) -> None:
        self.assertEqual(self.repair("the creams slept"),
                         ("add", 1, ["the", "ice", "creams", "slept"]))
        self.assertEqual(self.repair("the ice creams slept the"),
                         ("drop", 4, ["the", "ice", "creams", "slept"]))


class Lines(TdlTest):
    def test_a_value_of_an_entry_is_traced_to_its_supertype(self) -> None:
        grammar = self.broken("COMPS < [ HEAD noun,", "COMPS < [ HEAD verb,")
        self.assertIn("types.tdl:88: [ COMPS < [ HEAD verb,", self.text(grammar, "kim saw kim"))

    def test_a_value_of_a_rule_is_traced_to_its_supertype(self) -> None:
        grammar = self.broken("ARGS < sign,", "ARGS < [ OPEN + ],")
        self.assertIn("types.tdl:121: ARGS < [ OPEN + ],", self.text(grammar, "kim slept"))

    def test_a_lexical_rule_that_nearly_applies_is_named(self) -> None:
        grammar = self.broken("inflection & [ HEAD verb ]", "inflection & [ HEAD preposition ]")
        for sentence, rule in [("the dogs bark", "present-plural"), ("kim slept", "past-tense")]:
            said = self.text(grammar, sentence)
            self.assertIn(f"Lexical rule {rule} ", said)
            self.assertIn("types.tdl:108: verb-rule := inflection & [ HEAD preposition ].", said)

    def test_a_dead_entry_is_no_unknown_word(self) -> None:
        grammar = self.broken('STEM < "fox" >,', 'STEM < "fox" >, HEAD verb,')
        answer = self.report(grammar, "the foxes slept")
        self.assertEqual(answer["unknown"], [])
        sources = answer["dead_entries"][0]["causes"][0]["context"]
        self.assertIn(("types.tdl", 64), [(each["file"], each["line"]) for each in sources])
