"""What `hpsgc check` warns of, and the flags that let a build system drive the compiler."""
import re

from harness import GRAMMARS, LISTS, ProgramTest

OWLS = f"""
bot sub [sign, number, list].
  sign sub [s, np, vp, adverb] intro [num:number, wants:list].
  number sub [one, many].
{LISTS}
owl ---> (np, num:one).
hoots ---> (vp, num:one).
clause rule s ===> cat> (np, num:N), cat> (vp, num:N).
"""
ROOTED = OWLS + "root_symbol(s).\n"
OFTEN = "often ---> adverb.\n"


class Check(ProgramTest):
    def warnings(self, grammar):
        return re.findall(r"^grammar\.pl:(\d+):\d+: warning: (.*)",
                          self.hpsgc("check", self.write(grammar)).stderr, re.MULTILINE)

    def assert_warns(self, grammar, words):
        self.assertIn(words, "\n".join(text for _, text in self.warnings(grammar)))

    def idle(self, grammar):
        """The names of what can never apply."""
        return [text.split("'")[1] for _, text in self.warnings(grammar) if "never apply" in text]


class IdleRules(Check):
    def test_a_rule_that_breaks_a_principle_is_found_at_its_line(self):
        grammar = ROOTED + "(vp, num:one) *> wants:[].\n" \
                           "odd rule (vp, num:one, wants:[np]) ===> cat> np.\n"
        found = [(line, text[:26]) for line, text in self.warnings(grammar) if "odd" in text]
        self.assertEqual(found, [(str(grammar.count("\n") - 1), "rule 'odd' can never apply")])

    def test_a_rule_whose_goal_has_no_solution_is_found(self):
        rule = "odd rule s ===> cat> (np, num:(N, one)), goal> plural(N). plural(many) if true."
        self.assertEqual(self.idle(ROOTED + rule), ["odd"])

    def test_a_rule_whose_daughter_nothing_gives_is_found(self):
        rule = "modify rule vp ===> cat> adverb, cat> vp.\n"
        self.assertEqual(self.idle(ROOTED + rule), ["modify"])
        for source in [OFTEN, "empty adverb.", "convert rule adverb ===> cat> np."]:
            self.assertEqual(self.idle(ROOTED + rule + source), [], source)

    def test_impure_goals_on_a_general_daughter_raise_no_alarm(self):
        for relation in ["fits(N) if \\+ (N = many).",
                         "fits(many) if !, prolog(fail). fits(one) if true.",
                         "fits(N) if (N = many -> prolog(fail) ; true)."]:
            for use in ["odd rule s ===> cat> (adverb, num:N), goal> fits(N).",
                        "odd rule s ===> cat> (adverb, num:N). adverb cons num:N goal fits(N)."]:
                grammar = ROOTED + f"often ---> (adverb, num:one). {relation} {use}"
                self.assertEqual(self.idle(grammar), [], grammar)
                self.assert_counts("parse", "grammar.pl", {"often": 1})

    def test_a_rule_that_is_endless_on_a_general_daughter_raises_no_alarm(self):
        grammar = ROOTED + OFTEN + """
            walk([_|Rest]) if walk(Rest). walk([]) if true.
            odd rule s ===> cat> (adverb, wants:L), goal> walk(L).
            owls ---> (s, num:many). hoot ---> many."""
        self.assertEqual(self.idle(grammar), ["hoot"])

    def test_check_does_not_run_the_prolog_of_a_rule(self):
        self.warnings(ROOTED + "odd rule s ===> cat> np, goal> prolog(open(ran, write, _)).")
        self.assertFalse((self.folder / "ran").exists())


class IdleEntries(Check):
    def test_an_entry_that_no_rule_takes_is_found(self):
        self.assertEqual(self.idle(ROOTED + OFTEN), ["often"])

    def test_only_check_looks_for_them(self):
        done = self.hpsgc("compile", self.write(ROOTED + OFTEN), "-o", "out.pl")
        self.assertEqual(done.stderr, "")

    def test_any_start_symbol_may_accept_it(self):
        for start in ["que_symbol(adverb).", "t(1, \"often\", adverb, 1, '')."]:
            self.assertEqual(self.idle(ROOTED + OFTEN + start), [], start)

    def test_without_a_start_symbol_every_word_is_a_sentence(self):
        self.assertEqual(self.idle(OWLS + OFTEN), [])

    def test_a_lexeme_may_only_feed_a_lexical_rule(self):
        self.assertEqual(self.idle(ROOTED + OFTEN + "noun lex_rule adverb **> np "
                                   "morphs X becomes (X, ness)."), [])

    def test_a_list_of_daughters_or_an_id_rule_may_take_it(self):
        for rule in ["any rule s ===> cat> (vp, wants:L), cats> L.",
                     "two rule s ===> cats> [vp, adverb].",
                     "free id_rule s ===> cat> vp, cat> adverb."]:
            self.assertEqual(self.idle(ROOTED + OFTEN + rule), [], rule)

    def test_a_large_lexicon_is_checked_in_full(self):
        entries = "".join(f"w{number} ---> np.\n" for number in range(3000))
        self.assertEqual(self.idle(ROOTED + entries + OFTEN), ["often"])

    def test_the_examples_have_nothing_idle(self):
        for grammar in GRAMMARS.glob("*/grammar.pl"):
            self.assertNotIn("never apply", self.hpsgc("check", grammar).stderr, grammar)


class OtherWarnings(Check):
    def test_a_clash_within_a_rule_is_told_once(self):
        found = self.warnings(ROOTED + "odd rule s ===> cat> (np, vp).")
        self.assertEqual(len([text for _, text in found if "odd" in text]), 1, found)

    def test_an_entry_that_breaks_a_principle(self):
        self.assertEqual(self.idle(ROOTED + "(np, num:many) *> wants:[]. "
                                   "owls ---> (np, num:many, wants:[np])."), ["owls"])

    def test_a_lexical_rule_that_applies_to_nothing(self):
        self.assert_warns(ROOTED + "odd lex_rule adverb **> np morphs X becomes X.",
                          "lexical rule 'odd' applies to no entry")

    def test_unused_types_macros_and_relations(self):
        grammar = ROOTED + "plural macro num:many. spare(one) if true."
        for unused in ["type 'adverb'", "macro 'plural/0'", "relation 'spare/1'"]:
            self.assert_warns(grammar, f"{unused} is never used")

    def test_a_singleton_tag(self):
        self.assert_warns(ROOTED + "odd rule (s, num:Number) ===> cat> (np, num:Numbr).",
                          "the tag Numbr occurs only once")


class BuildSystems(Check):
    def test_werror_fails_on_a_warning_and_on_nothing_else(self):
        clean = "bot sub [a, b]. w ---> a. up rule b ===> cat> a. root_symbol(b).\n"
        self.assertEqual(self.hpsgc("check", self.write(clean), "--werror").stderr, "")
        self.hpsgc("check", self.write(clean + "x ---> (a, b)."), "--werror", status=2)
        self.hpsgc("compile", "grammar.pl", "-o", "out.pl", "--werror", status=2)
        self.assertFalse((self.folder / "out.pl").exists())

    def test_werror_covers_what_can_never_apply(self):
        self.write("bot sub [a, b, c]. w ---> a. x ---> c. up rule b ===> cat> a. root_symbol(b).")
        self.assertIn("entry 'x'", self.hpsgc("check", "grammar.pl", "--werror", status=2).stderr)

    def test_the_dependency_file_lists_every_source(self):
        self.write("bot sub [a].", "the types.pl")
        self.hpsgc("compile", self.write(":- ['the types']. w ---> a."), "-o", "out.pl",
                   "--depfile", "out.d")
        self.assertRegex((self.folder / "out.d").read_text(),
                         r"(?s)out\.pl:.*grammar\.pl.*the\\ types\.pl")
