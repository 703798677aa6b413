"""Grammars, signatures, count files and sentences, as people's editors save them."""
import json
import subprocess
import unicodedata

from harness import PROGRAM, ProgramTest

FILES = {
    "theory.pl": """% Wörter
bär ---> (n, maß:groß). läuft ---> v.
r rule s ===>
    cat> n,  % das Subjekt
    cat> v.
t(1, "bär läuft", s, 1, 'grün').
""",
    "signature": """type_hierarchy
bot
        größe
                groß
                klein
        sign maß:größe
                n
                v
                s
.
""",
    "counts.tsv": "1\tbär läuft\n0\tläuft bär\n",
}
SENTENCES = "bär läuft\nläuft bär\n"


class Saving(ProgramTest):
    def assert_same_results(self, saved):
        for name, text in FILES.items():
            (self.folder / name).write_bytes(saved(text))
        done = subprocess.run([PROGRAM, "parse", "theory.pl", "--count", "--root", "maß:größe"],
                              input=saved(SENTENCES), capture_output=True, cwd=self.folder,
                              env=self.environment, timeout=300, check=True)
        self.assertEqual(done.stdout.decode(), "1\tbär läuft\n0\tläuft bär\n")
        for items, counts in [([], [1]), (["counts.tsv"], [1, 0])]:
            report = self.hpsgc("test", "theory.pl", *items, "--format", "json").stdout
            self.assertEqual([item["found"] for item in json.loads(report)["items"]], counts)

    def test_a_byte_order_mark(self):
        self.assert_same_results(lambda text: text.encode("utf-8-sig"))

    def test_utf_16_with_a_mark(self):
        self.assert_same_results(lambda text: text.encode("utf-16"))

    def test_big_endian_utf_16_without_a_mark(self):
        self.assert_same_results(lambda text: text.encode("utf-16-be"))

    def test_latin_1(self):
        self.assert_same_results(lambda text: text.encode("latin-1"))

    def test_crlf_line_ends(self):
        self.assert_same_results(lambda text: text.replace("\n", "\r\n").encode())

    def test_cr_line_ends(self):
        self.assert_same_results(lambda text: text.replace("\n", "\r").encode())

    def test_decomposed_accents(self):
        self.assert_same_results(lambda text: unicodedata.normalize("NFD", text).encode())

    def test_tabs_for_indentation(self):
        self.assert_same_results(lambda text: text.replace(" " * 8, "\t").encode())

    def test_no_last_newline(self):
        self.assert_same_results(lambda text: text.rstrip("\n").encode())

    def test_the_c_locale(self):
        self.environment["LC_ALL"] = "C"
        self.assert_same_results(str.encode)

    def test_a_mixture_of_encodings_gets_a_warning(self):
        (self.folder / "grammar.pl").write_bytes("bot sub [bär,\n".encode("latin-1") +
                                                 "löwe].".encode())
        self.assertRegex(self.hpsgc("query", "grammar.pl", "bär ; löwe").stderr,
                         r"grammar.pl:1:11: warning: .*Latin-1")

    def test_indentation_that_depends_on_the_width_of_a_tab_gets_a_warning(self):
        grammar = self.write("type_hierarchy\nbot\n      a\n\tb\n.")
        self.assertIn("warning: the indentation mixes tabs and spaces",
                      self.hpsgc("query", grammar, "(a, b)").stderr)

    def test_a_file_that_is_not_text_is_refused(self):
        (self.folder / "grammar.pl").write_bytes(b"PK\3\4\0\0" + bytes(range(256)) * 20)
        self.assertRegex(self.hpsgc("check", "grammar.pl", status=2).stderr, "error: .*not .*text")

    def test_a_decomposed_argument_finds_a_composed_word(self):
        grammar = self.write("bot sub [n]. bär ---> n.")
        done = self.hpsgc("parse", grammar, "--count", unicodedata.normalize("NFD", "bär"))
        self.assertEqual(done.stdout, "1\tbär\n")


class Paths(ProgramTest):
    def test_odd_paths_work_for_sources_and_compiled_files_in_the_c_locale(self):
        self.environment["LC_ALL"] = "C"
        for folder in ["two words", "it's \"quoted\"", "größe 语法", "$HOME ~ [a]* %w \\n"]:
            self.write("w ---> n.", f"{folder}/words.pl")
            grammar = self.write("bot sub [n]. :- [words].", f"{folder}/{folder}.pl")
            for output in [f"{folder}/out.pl", f"{folder}/out.qlf"]:
                with self.subTest(output):
                    self.hpsgc("compile", grammar, "-o", output)
                    self.assert_counts("parse", output, {"w": 1})

    def test_a_folder_is_no_grammar(self):
        (self.folder / "grammar").mkdir()
        self.assertIn("'grammar'", self.hpsgc("check", "grammar", status=2).stderr)


class Scripts(ProgramTest):
    NAMES = {"Georgian": ("სახელი", "ბრუნვა", "კაცი"), "Persian": ("اسم", "حالت", "کتاب\u200cها"),
             "Chinese": ("名词", "格", "学生"), "Hindi": ("संज्ञा", "कारक", "किताब")}

    @staticmethod
    def width(line):
        return sum(0 if unicodedata.category(each) in ("Mn", "Cf")
                   else 2 if unicodedata.east_asian_width(each) in "WF" else 1 for each in line)

    def grammar(self, noun, feature, word):
        return self.write(f"""
            bot sub [{noun}, value]. {noun} intro [{feature}:bot, other:bot].
            {word} ---> ({noun}, {feature}:value, other:(a_ {word})).
        """)

    def test_names_and_words_need_no_quotes_and_matrices_line_up(self):
        for script, (noun, feature, word) in self.NAMES.items():
            with self.subTest(script):
                shown = self.hpsgc("parse", self.grammar(noun, feature, word), word,
                                   "--root", f"{feature}:value").stdout
                matrix = [line for line in shown.splitlines() if line.startswith(tuple("⎡⎢⎣"))]
                self.assertEqual(len(matrix), 3)
                self.assertEqual(len(set(map(self.width, matrix))), 1, shown)

    def test_the_compiled_program_keeps_them_in_the_c_locale(self):
        self.environment["LC_ALL"] = "C"
        for script, names in self.NAMES.items():
            with self.subTest(script):
                self.hpsgc("compile", self.grammar(*names), "-o", "out.pl")
                self.assert_counts("parse", "out.pl", {names[2]: 1})

    def test_a_capital_outside_ascii_is_lowered_in_the_c_locale(self):
        self.environment["LC_ALL"] = "C"
        grammar = self.write("bot sub [n]. über ---> n. дом ---> n.")
        self.assert_counts("parse", grammar, {"Über": 1, "Дом": 1})
