"""hpsgc why: the smallest repair, the cause that it points to, and faults of the lexicon."""
import subprocess
import sys

from harness import LISTS, PROGRAM, ROOT
from test_why import ENGLISH, WhyTest, example, types_of

NOUNS = """\
bot sub [sign, case].
sign sub [noun, verb]. noun intro [case:case]. case sub [nom, acc].
(noun, case:nom) *> case:acc.
owl ---> (noun, case:nom).
"""


class Repairs(WhyTest):
    def repair(self, sentence: str) -> tuple[str, str]:
        first = self.report(example("principles"), sentence)["repairs"][0]
        return first["kind"], " ".join(first["sentence"])

    def test_a_word_is_put_in_another_form(self) -> None:
        self.assertEqual(self.repair("she admires they"), ("form", "she admires them"))

    def test_a_word_too_many_is_dropped(self) -> None:
        self.assertEqual(self.repair("the the poet walks"), ("drop", "the poet walks"))

    def test_a_missing_word_is_added(self) -> None:
        self.assertEqual(self.repair("kim hands a book sandy"),
                         ("add", "kim hands a book to sandy"))

    def test_a_word_is_added_where_it_needs_no_trace(self) -> None:
        self.assertEqual(self.repair("she admires"), ("add", "she admires her"))

    def test_the_next_likeliest_repair_is_shown_too(self) -> None:
        repairs = self.report(example("principles"), "can kim walk in")["repairs"]
        self.assertEqual([each["kind"] for each in repairs], ["drop", "add"])

    def test_a_verb_is_added_in_the_form_that_agrees(self) -> None:
        self.assertEqual(self.repair("she them"), ("add", "she admires them"))

    def test_a_word_of_another_class_is_no_form(self) -> None:
        self.assertEqual(self.repair("kim walks in the"), ("add", "kim walks in the book"))

    def test_a_missing_word_is_found_among_many_forms(self) -> None:
        values = [f"v{number}" for number in range(40)]
        grammar = self.write(f"""
            bot sub [sign, value]. value sub [{", ".join(values)}].
            sign sub [article, noun, phrase] intro [value:value].
            join rule phrase ===> cat> (article, value:V), cat> (noun, value:V).
            root_symbol(phrase).  owl ---> (noun, value:v11).  hen ---> (noun, value:v12).
            """ + "".join(f"a{each} ---> (article, value:{each}).\n" for each in values))
        self.assertEqual(self.report(grammar, "owl")["repairs"][0]["sentence"], ["av11", "owl"])

    def test_two_words_are_exchanged(self) -> None:
        self.assertEqual(self.repair("the poet old walks"), ("order", "the old poet walks"))


class Causes(WhyTest):
    def test_a_theory_names_number_case_and_verb_form(self) -> None:
        for sentence, feature in [("they walks", "num"), ("kim thinks that her walks", "case"),
                                  ("they seem to walks", "vform")]:
            self.assertEqual(self.cause(example("principles"), sentence)["path"][-1], feature)

    def test_a_value_may_be_spelt_like_a_word(self) -> None:
        cause = self.cause(example("principles"), "the books are handed to kim to the poet")
        self.assertEqual((cause["path"][-1], types_of(cause)), ("pform", {"by", "to"}))

    def test_entries_that_come_as_close_are_named_after_the_inflected_one(self) -> None:
        attempts = self.report(example("principles"), "she admire them")["attempts"]
        first, others = attempts[0]["causes"]
        self.assertEqual(types_of(first), {"sg", "pl"})
        self.assertEqual([types_of(each) for each in others["causes"]], [{"bse", "fin"}])

    def test_a_line_that_spoils_two_phrases_is_found_in_its_macro(self) -> None:
        tutorial = example("tutorial").read_text(encoding="utf-8")
        grammar = self.write(tutorial.replace("[@np(nom, Num)]", "[@np(acc, Num)]"))
        said = self.text(grammar, "they think she likes bagels")
        self.assertIn("grammar.pl:19: verb(Num, Comps) macro", said)
        self.assertIn("The same clash stops other phrases too", said)

    def test_a_disjunct_is_credited_with_its_own_macros_only(self) -> None:
        grammar = self.write(LISTS + """\
bot sub [sign, list, case]. sign intro [phon:list, case:case]. case sub [nom, acc].
object macro case:acc.
other macro case:acc.
sign *> ( phon:[(a_ she)], case:nom
        ; phon:[(a_ her)], @object
        ; phon:[(a_ him)], @other ).
""")
        said = self.text(grammar, "her", "--root", "case:nom")
        self.assertIn("object macro", said)
        self.assertNotIn("other macro", said)

    def test_a_rule_is_not_blamed_for_refusing_the_output_of_another(self) -> None:
        principles = example("principles").read_text(encoding="utf-8")
        grammar = self.write(principles.replace("@auxiliary(fin, pas,", "@auxiliary(fin, fin,"))
        self.assertEqual(self.report(grammar, "they are admired")["dead_entries"], [])

    def test_a_value_is_traced_through_a_lexical_rule_to_a_constraint(self) -> None:
        grammar = self.write("""
            bot sub [sign, case]. sign sub [stem, word] intro [case:case]. case sub [nom, acc].
            stem *> case:acc.
            owl ---> stem.
            plural lex_rule (stem, case:Case) **> (word, case:Case) morphs X becomes (X, s).
            pair rule sign ===> cat> sign, cat> sign.
            """)
        self.assertIn("grammar.pl:2: stem *> case:acc.",
                      self.text(grammar, "owls", "--root", "case:nom"))

    def test_the_disjunct_that_the_rule_meant_is_followed(self) -> None:
        grammar = self.write("""
            bot sub [sign, form]. sign sub [word, phrase] intro [form:form].
            phrase sub [marked, bare] intro [dtr:sign]. form sub [fin, base].
            phrase *> (bare ; marked, dtr:form:base).
            mark rule (marked, dtr:Verb) ===> cat> word, cat> Verb.
            to ---> word. sees ---> (word, form:fin).
            """)
        attempts = self.report(grammar, "to sees", "--max", "9")["attempts"]
        self.assertEqual([[types_of(cause) for cause in each["causes"]] for each in attempts],
                         [[{"fin", "base"}]])

    def test_subtype_covering_does_not_hide_a_clash(self) -> None:
        grammar = self.write("""
            :- ale_flag(subtypecover, _, on).
            bot sub [sign, agr, per, num]. sign sub [clause, noun, verb] intro [agr:agr].
            agr sub [third_sg, first_sg, plural] intro [per:per, num:num].
            third_sg intro [per:third, num:sg]. first_sg intro [per:first, num:sg].
            plural intro [num:pl]. per sub [first, third]. num sub [sg, pl].
            owl ---> (noun, agr:third_sg). hoot ---> (verb, agr:num:pl).
            join rule clause ===> cat> (noun, agr:A), cat> (verb, agr:A).
            pair rule clause ===> cat> noun, cat> noun.
            """)
        self.assertEqual(self.cause(grammar, "owl hoot")["path"], ["agr", "num"])

    def test_the_nearest_of_several_entries_is_blamed(self) -> None:
        grammar = self.write("sleep ---> (word, @np(sg, acc)).\n" + ENGLISH)
        self.assertEqual(types_of(self.cause(grammar, "she sleep")), {"sg", "pl"})

    def test_a_value_is_traced_into_its_macro(self) -> None:
        grammar = self.write(ENGLISH + "object macro (word,\n  @np(pl, acc)).\nus ---> @object.\n")
        self.assertRegex(self.text(grammar, "us sleep"), r"grammar.pl:\d+: @np\(pl, acc\)\)\.")


class Origins(WhyTest):
    AGREEMENT = """\
bot sub [sign, num]. num sub [sg, pl]. sign sub [det, adj, noun, np] intro [num:num].
root_symbol(np).
specify rule (np, num:N) ===> cat> (det, num:N), cat> (noun, num:N).
modify rule (noun, num:N) ===> cat> (adj, num:N), cat> (noun, num:N).
these ---> (det, num:pl).
old ---> (adj, num:sg).  old ---> (adj, num:pl).
owl ---> (noun, num:sg).
owls ---> (noun, num:pl).
"""

    def lines(self, cause: dict) -> set[int]:
        return {source.get("line") for side in cause["sides"] for source in side["from"]}

    def test_words_that_do_join_are_not_blamed_and_neither_is_one_that_only_agrees(self) -> None:
        attempt = self.report(self.write(self.AGREEMENT), "these old owl")["attempts"][0]
        self.assertEqual(attempt["daughters"], [["these"], ["old", "owl"]])
        self.assertEqual(self.lines(attempt["causes"][0]), {5, 7})

    def test_the_start_symbol_has_a_line(self) -> None:
        grammar = self.write(self.AGREEMENT.replace("(np).", "((np, num:sg))."))
        self.assertEqual(self.lines(self.cause(grammar, "these owls")), {2, 5})

    def test_a_value_is_traced_to_the_clause_of_a_relation_that_writes_it(self) -> None:
        grammar = """\
bot sub [sign, case]. case sub [nom, acc]. sign sub [noun, verb, clause].
noun intro [case:case]. verb intro [subject:noun].
assign(Subject) if structural(Subject).
structural(case:acc) if true.
owl ---> case:nom.
hoots ---> verb.
"""
        for use in ("join rule clause ===> cat> S, cat> subject:S. "
                    "verb cons subject:S goal assign(S).",
                    "join rule clause ===> cat> S, cat> verb, goal> assign(S)."):
            self.assertIn(4, self.lines(self.cause(self.write(grammar + use), "owl hoots")))

    def test_a_value_in_a_goal_that_waits_comes_from_its_entry(self) -> None:
        grammar = self.write("""\
bot sub [sign, num, person]. num sub [sg, pl]. sign sub [noun, verb, clause].
person intro [num:num]. noun intro [who:person]. verb intro [subject:bot].
fun agrees(-, +).  agrees(X, N) if when(X = noun, X = who:num:N).
join rule clause ===> cat> S, cat> subject:S.
owl ---> who:num:sg.
hoot ---> subject:agrees(pl).
""")
        self.assertEqual(self.lines(self.cause(grammar, "owl hoot")), {5, 6})


class Lexicon(WhyTest):
    def test_a_lexical_rule_that_contradicts_itself_is_named_with_both_lines(self) -> None:
        said = self.text(self.write("""\
bot sub [noun, verb, case]. noun intro [case:case]. case sub [nom, acc].
owl ---> noun.  pair rule noun ===> cat> noun, cat> noun.
plural lex_rule noun **> (verb,
  case:acc) morphs X becomes (X, s).
"""), "owls")
        self.assertIn("Lexical rule plural (grammar.pl:3) makes no form at all.", said)
        self.assertRegex(said, r"grammar.pl:3: plural.*\n.*grammar.pl:4: case:acc")

    def test_a_dead_entry_names_the_constraint_that_it_breaks(self) -> None:
        done = self.hpsgc("why", self.write(NOUNS), "owl", status=1)
        self.assertIn('CASE of "owl" cannot be both nom and acc.', done.stdout)
        self.assertIn("grammar.pl:3: (noun, case:nom) *> case:acc.", done.stdout)
        self.assertNotIn("unknown", done.stdout)
        self.assertIn("it breaks a constraint on noun (grammar.pl:3), with nom against acc",
                      done.stderr)

    def test_a_compiled_grammar_keeps_its_dead_entries(self) -> None:
        self.hpsgc("compile", self.write(NOUNS), "-o", "compiled.pl")
        dead = self.report("compiled.pl", "owl")["dead_entries"][0]
        self.assertEqual(types_of(dead["causes"][0]), {"nom", "acc"})

    def test_an_entry_that_contradicts_itself_is_no_unknown_word(self) -> None:
        said = self.text(self.write(NOUNS + "hoot ---> (verb,\n  case:acc).\n"), "hoot")
        self.assertIn('Nothing satisfies the entry for "hoot" (grammar.pl:5).', said)
        self.assertIn("grammar.pl:6: case:acc).", said)

    def test_a_constraint_that_contradicts_itself_is_named(self) -> None:
        grammar = self.write(NOUNS + "verb *> case:acc.\nhoot ---> verb.\n")
        self.assertIn("Within the constraint on verb,", self.text(grammar, "hoot"))

    def test_an_entry_that_a_lexical_rule_fails_to_add_is_named(self) -> None:
        grammar = self.write(ENGLISH + """\
noun lex_rule subj:[head:case:acc] **> (word, @np(sg, nom)) morphs X becomes X.
""")
        dead = self.report(grammar, "sleep", "--root", "head:noun")["dead_entries"]
        self.assertEqual([each["lexical_rule"]["name"] for each in dead], ["noun"])

    def test_a_lexical_rule_that_does_not_apply_is_named(self) -> None:
        self.assertIn('Lexical rule passive', self.text(example("principles"), "kim is walked"))

    def test_a_loop_does_not_hide_an_unknown_word(self) -> None:
        grammar = self.write(LISTS + """
            bot sub [sign, list]. sign intro [wants:list].
            may ---> sign.
            skip rule wants:Rest ===> cat> wants:[_|Rest].
            """)
        self.assertIn("unknown word 'zork'", self.text(grammar, "may zork"))


class Resolve(WhyTest):
    def test_a_node_that_fits_no_species_is_named(self) -> None:
        grammar = self.write("""
            bot sub [noun, case]. case sub [nom, acc, dat].
            noun sub [subject, object] intro [case:case].
            subject *> case:nom. object *> case:acc.
            wem ---> case:dat.
            pair rule noun ===> cat> noun, cat> noun.
            """)
        self.text(grammar, "wem", status=0)
        cause = self.cause(grammar, "wem", "--resolve")
        self.assertEqual((cause["kind"], cause["type"]), ("unproved", "noun"))
        self.assertCountEqual(map(types_of, cause["causes"]), [{"dat", "nom"}, {"dat", "acc"}])

    def test_a_constraint_that_fails_either_way_is_named(self) -> None:
        grammar = self.write("""
            bot sub [sign, bit]. sign intro [one:bit, two:bit]. bit sub [on, off].
            one:on *> two:on. one:off *> two:on.
            w ---> two:off.
            pair rule sign ===> cat> sign, cat> sign.
            """)
        self.assertIn('TWO of "w" cannot be both off and on', self.text(grammar, "w", "--resolve"))


class Measure(WhyTest):
    def test_the_benchmark_runs(self) -> None:
        grammar = example("tutorial")
        done = subprocess.run([sys.executable, ROOT / "tests/bench/why", "--hpsgc", PROGRAM,
                               "--cases", "1", grammar, grammar.with_name("sentences.tsv")],
                              capture_output=True, text=True, env=self.environment, check=True)
        self.assertRegex(done.stdout, r"\| tutorial( \| [01]/1){5} \|")
