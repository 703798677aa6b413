"""Which messages a command shows: one for each mistake, the gravest first, and in plain words."""
import re

from harness import ProgramTest

OWLS = """\
bot sub [sign, number].
sign sub [s, np, vp] intro [num:number].
number sub [one, many].
noun(N) macro (np, num:N).
same(X, X) if true.
owl ---> @noun(one).
owls ---> @noun(many).
hoots ---> (vp, num:one).
clause rule s ===>
    cat> (np, num:Number),
    cat> (vp, num:Other),
    goal> same(Number, Other).
root_symbol(s).
"""


class Messages(ProgramTest):
    def messages(self, text, *flags, command="check"):
        """Each error and warning, as its line and its text."""
        done = self.hpsgc(command, self.write(text), *flags, status=None)
        self.assertNotIn("ERROR", done.stderr)
        return re.findall(r"^grammar\.pl:(\d+):\d+: (?:error|warning): (.*)", done.stderr,
                          re.MULTILINE)

    def assert_one(self, text, line, words):
        found = self.messages(text)
        self.assertEqual([(int(at), words in said) for at, said in found], [(line, True)], found)


class OneForEachMistake(Messages):
    def assert_slips(self, *slips):
        for right, wrong, line, words in slips:
            with self.subTest(wrong):
                self.assertIn(right, OWLS)
                self.assert_one(OWLS.replace(right, wrong, 1), line, words)

    def test_the_grammar_without_a_slip_has_none(self):
        self.assertEqual(self.messages(OWLS), [])

    def test_a_full_stop_too_early(self):
        self.assert_slips(
            ("Number),", "Number).", 11, "daughter stands outside a rule; line 10 may need"),
            ("Other),", "Other).", 12, "goal stands outside a rule; line 11"),
            ("vp] intro", "vp].\nintro", 3, "begin with 'intro'; line 2 may have a full stop"),
            ("(vp, num:one)", "(vp. num:one)", 8, "full stop stands inside brackets"),
            ("(vp, num:one)", "vp.\n  num:one", 9, "outside a declaration, and has no effect"),
            ("(X, X) if true.", "(X, Y) if true.\n  X = Y.", 6, "line 5 may need a comma"))

    def test_a_wrong_arrow_or_keyword(self):
        self.assert_slips(
            ("hoots --->", "hoots -->", 8, "write '--->' in an entry"),
            ("hoots --->", "hoots ->", 8, "write '--->' in an entry"),
            ("===>", "=>", 9, "this is no rule"),
            ("===>", "-->", 9, "this is no rule"),
            (") macro", ") =", 4, "write 'Name macro Description'"),
            ("noun(N) macro", "@noun(N) macro", 4, "defined without '@'"),
            ("num:one).\nclause", "num:one),\nclause", 9, "ends in a comma"))

    def test_what_an_unreadable_declaration_declares_is_not_missed(self):
        self.assert_slips(
            ("num:N).", "num:N.", 4, "is not closed"),
            ("np, vp]", "np vp]", 2, "is a comma missing?"),
            ("one, many]", "one, Many]", 3, "the variable Many"),
            ("[num:number]", "[num]", 2, "expected feature:type"),
            ("noun(N) macro (np, num:N).", ":- [macros].", 4, "no such file"))

    def test_a_mistake_that_shows_in_several_places(self):
        self.assert_slips(
            ("noun(N) macro", "nuon(N) macro", 6, "unknown macro 'noun/1'"),
            ("(np, num:N)", "(np, vp, num:N)", 6, "entry 'owl' can never apply"),
            ("(vp, num:one)", "(vp, num:one, num:many)", 8, "entry 'hoots' can never apply"),
            ("same(Number,", "same(Numbr,", 12, "did you mean 'Number'?"),
            ("(s).", "(s). np *> (num:one, num:many).", 13, "type 'np' has no objects"))

    def test_what_may_follow_from_a_warning_is_kept_as_a_note(self):
        grammar = self.write(OWLS.replace("(vp, num:one)", "(vp, np)"))
        self.assertIn("note: perhaps as a result, rule 'clause' can never apply",
                      self.hpsgc("check", grammar).stderr)

    def test_a_second_mistake_is_still_reported(self):
        found = self.messages(OWLS.replace("num:N).", "num:N.") + "hoot ---> vq.")
        self.assertEqual([line for line, _ in found], ["4", "14"])


class Ranks(Messages):
    CROWDED = ("bot sub [a, b, " + ", ".join(f"t{number}" for number in range(60)) + "].\n"
               "owl ---> a.\nlark ---> (a, b).\n")

    def test_what_can_never_apply_comes_before_what_is_unused(self):
        found = self.messages(self.CROWDED)
        self.assertEqual((found[0], len(found)), (("3", "entry 'lark' can never apply"), 6))

    def test_a_flag_shows_all(self):
        self.assertEqual(len(self.messages(self.CROWDED, "--all-messages")), 61)

    def test_the_flag_shows_all_of_a_cached_grammar_too(self):
        grammar = OWLS + "".join(f"w{number} ---> (np, vp).\n" for number in range(30))
        for flags, count in [([], 10), ([], 10), (["--all-messages"], 30)]:
            self.assertEqual(len(self.messages(grammar, *flags, command="parse")), count)

    def test_a_command_warns_of_what_bears_on_it_whichever_filled_the_cache(self):
        grammar = OWLS + """lark ---> (np, vp).
            que_symbol(ask).
            t(1, "owl", nounphrase, 1, '').
            spare if missing.
            again lex_rule vp **> vp morphs X becomes (re, X)."""
        expected = {"query": [14], "parse": [14, 15], "test": [14, 15, 16],
                    "check": [14, 15, 16, 17, 18]}
        for command in ["parse", "query", "test", "parse", "check"]:
            lines = {int(line) for line, _ in self.messages(grammar, command=command)}
            self.assertEqual(sorted(lines), expected[command], command)


class PlainWords(Messages):
    def test_a_slip_in_prolog_is_not_told_in_prolog_s_words(self):
        for slip, words in [
                ("length(a, b).", "'length/2' is built in"),
                ("np < vp.", "this LP statement has no name"),
                ("helper :- 3.", "3 is no Prolog goal"),
                (":- X.", "expected a directive"),
                (":- dynamic helper.", "in the form Name/Arity"),
                (":- atom_length(_, _).", "atom_length/2 needs a value"),
                (":- _ is many + 1.", "needs a number, but has 'many'"),
                (":- open(absent, read, _).", "cannot open 'absent'"),
                (":- initialization(absent).", "unknown Prolog predicate absent/0"),
                (":- if(true).", "has no ':- endif'"),
                ("(W ---> np) :- W is 1 / 0.", "divides by zero")]:
            with self.subTest(slip):
                self.assert_one(OWLS + slip, 14, words)

    def test_nor_is_a_slip_in_a_query(self):
        done = self.hpsgc("query", self.write(OWLS), "(np num:one)", status=2)
        self.assertIn("is a comma or a bracket missing?", done.stderr)

    def test_the_directives_of_ale_and_grisu_are_known(self):
        directives = ":- chain_length(4). :- hrp. :- nohrp. :- noemacs.\n"
        self.assertEqual(self.messages(directives + OWLS), [])

    def test_prolog_that_looks_like_a_slip_is_left_alone(self):
        self.assertEqual(self.messages(OWLS + """
            user:portray(nothing). phrase_of --> np. np --> [owl].
            :- initialization(later). later."""), [])
