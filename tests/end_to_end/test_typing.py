"""Sentences as people type them, and what is said of a word that the grammar lacks."""
import itertools
import shutil
import unittest

from harness import PROGRAM, ProgramTest

OWLS = """
    bot sub [s, np, vp]. s sub [statement, question, order].
    owl ---> np. owls ---> np. 'etc.' ---> vp. 'l’ami' ---> np. 'barn-owl' ---> np.
    hoots ---> vp. 'doesn''t' ---> vp. flies ---> vp. '\\'tis' ---> np.
    clause rule s ===> cat> np, cat> vp.
"""
TOKENIZER = """
    tokenize_sentence_string(Codes, Words, bot) :-
        split_string(Codes, " ", "", Parts), maplist(atom_string, Words, Parts).
"""


class TypedSentences(ProgramTest):
    def assert_parses(self, *sentences, grammar=OWLS):
        done = self.hpsgc("parse", self.write(grammar), "--count", lines=sentences)
        self.assertEqual(done.stdout, "".join(f"1\t{sentence}\n" for sentence in sentences))
        self.assertEqual(done.stderr, "")

    def test_quotation_marks(self):
        self.assert_parses('"owl hoots"', "“Owl hoots.”", "„Owl hoots“.", "«\u202fowl hoots\u202f»",
                           "»owl« hoots", "‘Owl doesn’t.’", "‚owl hoots‘", "「owl hoots。」",
                           "``owl hoots''", "“‘owl’, hoots”", "' owl hoots '")

    def test_apostrophes_hyphens_and_ligatures(self):
        self.assert_parses("owl doesn’t", "owl doesnʼt", "owl doesn´t", "L'ami hoots", "’Tis hoots",
                           "barn\u2011owl hoots", "owl ﬂies")

    def test_closing_marks(self):
        self.assert_parses("owl hoots…", "owl hoots...", "owl hoots . . .", "owl… hoots?!",
                           "¿Owl hoots?", "owl ; hoots\u202f!", "“owl etc.”", "owl etc.?!")

    def test_spaces_and_what_cannot_be_seen(self):
        self.assert_parses("owl\u2009hoots", "owl\u200b hoots", "owl\u200bhoots", "o\u200bwl hoots",
                           "owl hoo\u00adts", "\u200eowl\u2060 hoots\u200f", "owl \ufeffhoots")

    def test_the_closing_marks_choose_the_start_symbol(self):
        grammar = self.write(OWLS + "root_symbol(np). que_symbol(s). imp_symbol(vp).")
        self.assert_counts("parse", grammar, {
            "owl hoots?!": 1, "“owl hoots!?”": 1, "owl hoots？": 1, "owl hoots!!": 0, "hoots!!": 1,
            "“owl hoots”": 0, "“owl”": 1})

    def test_what_may_carry_meaning_is_not_dropped(self):
        for sentence, word in [("owls’ hoots", "owls'"), ("owl *hoots", "*hoots"),
                               ("owl? hoots", "owl?"), ("(owl) hoots", "(owl)"),
                               ("“Owl hootz\u200b.”", "hootz")]:
            done = self.hpsgc("parse", self.write(OWLS), "--count", sentence, status=1)
            self.assertIn(f"unknown word '{word}'", done.stderr.replace("’", "'"))

    def test_the_grammar_s_own_words_come_first(self):
        grammar = self.write(OWLS + """
            'doesn’t' ---> np. '*' ---> np. '…' ---> vp. 'owl\u202fs' ---> np. '"' ---> vp.""")
        self.assert_counts("parse", grammar, {
            "owl doesn’t": 0, "doesn’t hoots": 1, "* hoots": 1, "owl …": 1, "“owl\u202fs hoots”": 1,
            "owl ”": 1}, "--root", "s")

    def test_the_grammar_s_own_tokenizer_comes_first(self):
        self.assert_parses("owl doesn’t", "“owl\u2009hoots”", "*owl hoots", "l’ami doesn’t",
                           grammar=OWLS + TOKENIZER)
        self.assert_counts("parse", "grammar.pl", {"Owl hoots": 0, "owl, hoots": 0})

    def test_a_tokenizer_s_error_counts_only_if_the_plain_sentence_has_it_too(self):
        picky = TOKENIZER.replace(":-", ":- forall(member(C, Codes), must_be(between(0, 126), C)),")
        self.assert_counts("parse", self.write(OWLS + picky), {"„owl hoots“": 1, "öwl": "error"})

    def test_a_line_from_windows(self):
        (self.folder / "lines").write_bytes("“Owl doesn’t…”\r\n".encode("cp1252"))
        done = self.run_program("sh", "-c", '"$0" parse "$1" --count < lines', PROGRAM,
                                self.write(OWLS))
        self.assertEqual(done.stdout, "1\t“Owl doesn’t…”\n")


class LargeLexicons(ProgramTest):
    def test_near_words_are_found_without_a_search(self):
        filler = ["".join(letters) for letters in itertools.product("abcdefghij", repeat=3)]
        words = filler + ["sleeps", "accommodate", "Quixote", "ძაღლი"]
        grammar = self.write("bot sub [a]." + "".join(f"\n'{word}' ---> a." for word in words))
        meant = {"sleps": "sleeps", "lseeps": "sleeps", "sleepsz": "sleeps", "Sleepx": "sleeps",
                 "acomodate": "accommodate", "Quiksote": None, "Quixot": "Quixote",
                 "ძღალი": "ძაღლი", "z" * 500: None}
        done = self.hpsgc("parse", grammar, "--count", lines=meant)
        self.assertEqual([line.split("warning: ")[1] for line in done.stderr.splitlines()],
                         [f"unknown word '{word}'" + (f"; did you mean '{near}'?" if near else "")
                          for word, near in meant.items()])


class Latex(ProgramTest):
    @unittest.skipUnless(shutil.which("lualatex"), "needs lualatex")
    def test_no_letter_is_left_out(self):
        if not self.run_program("kpsewhich", "langsci-avm.sty", status=None).stdout:
            self.skipTest("needs langsci-avm")
        latin = "".join(chr(code) for code in range(0xC0, 0x250))
        words = ["ruoŧŧa", latin, "q̃t͡ʃ", "कुत्ता", "汉语", "𐌰𐌱"]
        grammar = self.write("bot sub ['ŧ']. 'ŧ' intro ['ĸ':bot]." +
                             "".join(f" '{word}' ---> ('ŧ', 'ĸ':'ŧ')." for word in words))
        document = self.hpsgc("parse", grammar, "--format", "latex", lines=words).stdout
        self.assertIn(r"ruo\otherscript{ŧŧ}a", document)
        self.run_program("lualatex", "-halt-on-error", self.write(document, "page.tex"))
        log = (self.folder / "page.log").read_text(errors="replace")
        self.assertNotIn("Missing character", log)
