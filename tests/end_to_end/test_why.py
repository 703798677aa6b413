"""hpsgc why: each kind of cause, with rules and without."""
import json
import textwrap

from harness import GRAMMARS, LISTS, ProgramTest

ENGLISH = """\
bot sub [sign, head, num, case, list].
sign sub [word, phrase] intro [head:head, subj:list, comps:list].
phrase intro [head_dtr:sign].
head sub [noun, verb]. noun intro [num:num, case:case]. num sub [sg, pl]. case sub [nom, acc].
""" + LISTS + """\
phrase *> (head:Head, head_dtr:head:Head).
subject rule (phrase, subj:[], comps:[], head_dtr:Verb) ===>
  cat> Subject, cat> (Verb, subj:[Subject], comps:[]).
object rule (phrase, subj:Subj, comps:Rest, head_dtr:Verb) ===>
  cat> (Verb, subj:Subj, comps:[Object|Rest]), cat> Object.
np(Num, Case) macro (head:(num:Num, case:Case), subj:[], comps:[]).
she ---> (word, @np(sg, nom)).
her ---> (word, @np(sg, acc)).
they ---> (word, @np(pl, nom)).
sleep ---> (word, head:verb, subj:[@np(pl, nom)], comps:[]).
see ---> (word, head:verb, subj:[@np(pl, nom)], comps:[@np(num, acc)]).
third lex_rule (head:verb, comps:Comps, subj:[head:num:pl]) **>
  (word, head:verb, comps:Comps, subj:[@np(sg, nom)]) morphs X becomes (X, s).
root_symbol((head:verb, subj:[], comps:[])).
"""

PAIRS = """\
bot sub [sign, kind, mark]. sign intro [kind:kind, mark:mark].
kind sub [left, right, pair]. mark sub [plus, minus].
root_symbol(kind:pair).
"""


def example(name):
    return GRAMMARS / name / "grammar.pl"


def types_of(clash):
    return {side["type"] for side in clash["sides"]}


class WhyTest(ProgramTest):
    def text(self, grammar, sentence, *flags, status=1):
        return self.hpsgc("why", grammar, sentence, *flags, status=status).stdout

    def report(self, grammar, sentence, *flags, status=1):
        return json.loads(self.text(grammar, sentence, "--format", "json", *flags, status=status))

    def cause(self, grammar, sentence, *flags):
        """The one cause of the nearest attempt."""
        causes = self.report(grammar, sentence, *flags)["attempts"][0]["causes"]
        self.assertEqual(len(causes), 1, causes)
        return causes[0]


class WithRules(WhyTest):
    def test_an_inequation_of_an_entry_is_found(self):
        grammar = self.write(r"""
            bot sub [sign, num]. sign sub [s, np, v] intro [num:num]. v intro [a:num, b:num].
            num sub [sg, pl]. ext([sg, pl]). root_symbol(s).
            them ---> (np, num:pl).
            give ---> (v, a:A, b:(=\= A)).
            r rule s ===> cat> (a:A, b:B), cat> (np, num:A), cat> (np, num:B).
        """)
        self.assertIn("What fails is an inequation", self.text(grammar, "give them them"))

    def test_a_clash_counts_once_when_the_start_symbol_meets_it_again(self):
        grammar = self.write(PAIRS + """\
            l ---> (kind:left, mark:plus). r ---> kind:right.
            join rule (kind:pair, mark:M) ===> cat> (kind:left, mark:M), cat> kind:right,
              goal> negative(M).
            negative(minus) if true.
            swapped rule (kind:pair, mark:minus) ===> cat> kind:right, cat> kind:left.
            """.replace("            ", ""))
        report = self.report(grammar, "l r", "--root", "(kind:pair, mark:minus)")
        self.assertIn({"plus", "minus"}, [types_of(each["causes"][0]) for each in report["attempts"]])

    def test_a_clash_counts_once_when_it_has_spent_the_budget(self):
        tutorial = example("tutorial").read_text(encoding="utf-8")
        self.assertIn("other_dtr:(cat:Cat, gap:[])", tutorial)
        grammar = self.write(tutorial.replace("other_dtr:(cat:Cat, gap:[])", "other_dtr:(Cat, gap:[])"))
        self.assertEqual(types_of(self.cause(grammar, "bagels she likes")), {"word", "cat"})

    def test_a_clash_names_the_path_the_types_and_their_lines(self):
        self.assertEqual(self.text(self.write(ENGLISH), "they sees her"), """\
The sentence has no reading.
Largest pieces: [they] [sees her]
With "see" for "sees" it has one: "they see her"

1. Rule subject (grammar.pl:7) cannot join "they" and "sees her".
   HEAD:NUM of "they" cannot be both sg and pl.
     sg comes from the word "sees" (from "see" by third), at SUBJ:HD:HEAD:NUM
       grammar.pl:16: see ---> (word, head:verb, subj:[@np(pl, nom)], comps:[@np(num, acc)]).
       grammar.pl:17: third lex_rule (head:verb, comps:Comps, subj:[head:num:pl]) **>
     pl comes from the word "they"
       grammar.pl:14: they ---> (word, @np(pl, nom)).
   But for this, the sentence would have a reading.
""")

    def test_a_clash_below_the_top_is_found(self):
        attempt = self.report(self.write(ENGLISH), "they see she")["attempts"][0]
        self.assertEqual(attempt["daughters"], [["see"], ["she"]])
        self.assertEqual(types_of(attempt["causes"][0]), {"nom", "acc"})
        self.assertTrue(attempt["enough"])

    def test_two_clashes_of_one_step_are_both_named(self):
        causes = self.report(self.write(ENGLISH), "her sleep")["attempts"][0]["causes"]
        self.assertCountEqual(map(types_of, causes), [{"sg", "pl"}, {"nom", "acc"}])

    def test_it_admits_that_a_further_fault_remains(self):
        attempts = self.report(self.write(ENGLISH), "she see they")["attempts"]
        self.assertEqual(types_of(attempts[0]["causes"][0]), {"nom", "acc"})
        self.assertFalse(attempts[0]["enough"])

    def test_the_start_symbol_is_named(self):
        text = self.text(self.write(ENGLISH), "see her")
        self.assertIn('SUBJ of "see her" cannot be both ne_list and e_list.', text)
        self.assertIn("e_list comes from the start symbol", text)

    def test_root_replaces_the_start_symbol(self):
        cause = self.cause(self.write(ENGLISH), "she", "--root", "head:case:acc")
        self.assertEqual((cause["path"], types_of(cause)), (["head", "case"], {"nom", "acc"}))

    def test_pieces_in_the_wrong_order_are_exchanged(self):
        self.assertIn('With "they" before "sleep" it has one: "they sleep"\n'
                      "  Rule subject (grammar.pl:7) joins them in that order.",
                      self.text(self.write(ENGLISH), "sleep they"))

    def test_a_principle_is_named_with_its_line(self):
        grammar = self.write(PAIRS + """\
join rule (kind:pair, mark:Mark) ===> cat> (kind:left, mark:Mark), cat> kind:right.
kind:pair *> mark:plus.
l ---> (kind:left, mark:minus). r ---> kind:right.
""")
        self.assertIn("grammar.pl:5: kind:pair *> mark:plus.", self.text(grammar, "l r"))

    def test_a_goal_that_fails_is_named(self):
        grammar = self.write(PAIRS + """\
join rule kind:pair ===> cat> kind:left, cat> kind:right, goal> allowed.
allowed if prolog(1 > 2).
l ---> kind:left. r ---> kind:right.
""")
        cause = self.cause(grammar, "l r")
        self.assertEqual(cause["kind"], "goal")
        self.assertEqual([source["name"] for source in cause["context"]], ["join", "allowed/0"])

    def test_a_unary_rule_is_tried(self):
        grammar = self.write(PAIRS + """\
lift rule kind:pair ===> cat> (kind:left, mark:plus).
l ---> (kind:left, mark:minus).
""")
        self.assertIn('Rule lift (grammar.pl:4) cannot apply to "l".',
                      self.text(grammar, "l", "--max", "3"))

    def test_an_empty_category_is_tried(self):
        grammar = self.write(PAIRS + """\
join rule kind:pair ===> cat> (kind:left, mark:Mark), cat> (kind:right, mark:Mark).
empty (kind:left, mark:plus).
r ---> (kind:right, mark:minus).
""")
        self.assertIn("plus comes from an empty category", self.text(grammar, "r", "--max", "3"))

    def test_types_with_several_supertypes_clash(self):
        grammar = self.write("""
            bot sub [sign, case]. sign intro [case:case].
            case sub [nom_acc, acc_dat, dat_gen, gen_nom].
            nom_acc sub [nom, acc]. acc_dat sub [acc, dat].
            dat_gen sub [dat, gen]. gen_nom sub [gen, nom].
            join rule sign ===> cat> case:Case, cat> case:Case.
            a ---> case:nom_acc. b ---> case:dat_gen. c ---> case:acc_dat. d ---> case:gen_nom.
            """)
        self.assertEqual(types_of(self.cause(grammar, "a b")), {"nom_acc", "dat_gen"})
        self.assertEqual(types_of(self.cause(grammar, "c d")), {"acc_dat", "gen_nom"})

    def test_a_list_of_daughters_with_cycles_and_extensional_values(self):
        grammar = self.write(LISTS + textwrap.dedent("""\
            bot sub [sign, num, list]. sign intro [num:num, self:bot, args:list].
            num sub [sg, pl]. ext([sg, pl]).
            flat rule args:[] ===> cat> args:(ne_list, Args), cats> Args.
            v ---> args:[num:sg, (Self, self:Self, num:pl)].
            s ---> (Self, self:Self, num:sg, args:[]).
            """))
        attempt = self.report(grammar, "v s s")["attempts"][0]
        self.assertEqual(attempt["daughters"], [["v"], ["s"], ["s"]])
        self.assertEqual(types_of(attempt["causes"][0]), {"sg", "pl"})

    def test_a_compiled_grammar_gives_the_same_causes(self):
        grammar = self.write(ENGLISH)
        expected = self.report(grammar, "they sees her")
        for compiled in ("compiled.pl", "compiled.qlf"):
            self.hpsgc("compile", grammar, "-o", compiled)
            self.assertEqual(self.report(compiled, "they sees her"), expected)


class WordOrder(WhyTest):
    def test_a_head_domain_names_the_statement_and_the_two_phrases(self):
        text = self.text(example("head_domains"), "der_kurier den_brief einem_spion zusteckt")
        self.assertIn('LP statement dat_acc wants "einem_spion" before "den_brief".', text)
        self.assertNotIn("$", text)

    def test_a_head_domain_that_no_instantiation_saves_names_each_statement(self):
        grammar = self.write("""
            bot sub [sign, cat]. sign sub [word, phrase] intro [cat:cat].
            phrase intro [head:sign, other:sign]. cat sub [late, z]. late sub [x, y].
            head_domain(phrase, [other, head(head)]).
            z_x lp cat:z < cat:x.
            z_y lp cat:z < cat:y.
            join rule (head:Head, other:Other) ===> cat> Other, cat> Head.
            a ---> (word, cat:late). b ---> (word, cat:z).
            """)
        causes = self.cause(grammar, "a b")["causes"]
        self.assertEqual([cause["context"][0]["name"] for cause in causes], ["z_x", "z_y"])

    def test_an_id_rule_names_the_statement_and_the_two_phrases(self):
        self.assertIn('LP statement minus_star wants "d" before "e".',
                      self.text(example("gpsg_sample"), "e d cm"))

    def test_an_fcr_that_a_later_word_sets_off_is_named(self):
        text = self.text(example("gpsg_sample"), "e d cp")
        self.assertIn('F3 of "d" cannot be both three and two.', text)
        self.assertIn("two comes from FCR fcr2", text)

    def test_restrictions_with_no_instantiation_are_all_named(self):
        text = self.text(example("gpsg_free"), "a m")
        self.assertIn("However its open values are filled in", text)
        self.assertIn("FCR flip_up", text)
        self.assertIn("FCR flip_down", text)


class WithoutRules(WhyTest):
    def test_agreement_is_named(self):
        self.assertIn('AGR of "john" cannot be both plural and singular.',
                      self.text(example("thinks"), "john run"))

    def test_pieces_are_the_stretches_that_have_a_proof(self):
        self.assertEqual(self.report(example("thinks"), "cats thinks john runs")["pieces"],
                         [["cats"], ["thinks", "john", "runs"]])

    def test_an_lp_statement_is_found_when_a_goal_could_evade_it(self):
        grammar = self.write(LISTS + """
bot sub [sign, list, case, form]. form sub [er, ihm, hilft]. case sub [nom, dat].
sign sub [noun, verbal] intro [phon:list]. noun intro [case:case].
verbal sub [verb, phrase] intro [args:list]. phrase intro [head:verbal, arg:noun].
noun *> (phon:[er], case:nom ; phon:[ihm], case:dat).
verb *> (phon:[hilft], args:[nom, dat]).
phrase *> (phon:[Word|Words], args:Rest, head:(phon:Words, args:All), arg:(phon:[Word], case:Case))
  goal when(All = (e_list ; ne_list), take(Case, All, Rest)).
take(X, [X|Rest], Rest) if true.
take(X, [Y|All], [Y|Rest]) if take(X, All, Rest).
head_domain(phrase, [arg, head(head)]).
nom_first lp case:nom < case:dat.
root_symbol(args:[]).
""")
        self.assert_counts("parse", grammar, {"er ihm hilft": 1})
        self.assertIn("nom_first", self.text(grammar, "ihm er hilft"))

    def test_a_query_keeps_its_words(self):
        cause = self.cause(example("thinks"), "(dtr1:phon:[john], dtr2:phon:[run])", "--query")
        self.assertEqual(types_of(cause), {"singular", "plural"})

    def test_a_query_that_contradicts_itself(self):
        cause = self.cause(example("thinks"), "(agr:singular, agr:plural)", "--query")
        self.assertEqual((cause["path"], types_of(cause)), (["agr"], {"singular", "plural"}))

    def test_each_species_that_a_query_misses_is_named(self):
        text = self.text(example("closed_world"), "(left:plus, right:plus)", "--query")
        self.assertIn("minus comes from the type rising", text)
        self.assertIn("minus comes from the type falling", text)

    def test_max_bounds_the_attempts(self):
        report = self.report(example("closed_world"), "(left:plus, right:plus)", "--query",
                             "--max", "1")
        self.assertEqual(len(report["attempts"]), 1)


class Readings(WhyTest):
    def test_one_reading_needs_no_explanation(self):
        self.assertEqual(self.text(self.write(ENGLISH), "they sleep", status=0),
                         "The sentence has one reading.\n")

    def test_readings_differ_in_their_trees(self):
        first, second = self.report(example("attachment"), "kim saw sandy in parks",
                                    status=0)["differences"]
        self.assertIn("[saw sandy] [in parks]", " ".join(first + second))
        self.assertFalse(set(first) & set(second))

    def test_readings_with_one_tree_differ_in_their_structures(self):
        grammar = self.write(PAIRS + "l ---> (kind:pair, mark:(plus;minus)).\n")
        self.assertEqual(self.report(grammar, "l", status=0)["differences"],
                         [["mark is plus"], ["mark is minus"]])


class BadInput(WhyTest):
    def test_an_unknown_word_has_near_matches(self):
        self.assertIn("unknown word 'thay'; did you mean 'they'?",
                      self.text(self.write(ENGLISH), "thay sleep"))

    def test_a_bad_description_is_an_error(self):
        for flags in (["nosuch", "--query"], ["john runs", "--root", "nosuch"]):
            done = self.hpsgc("why", example("thinks"), *flags, status=2)
            self.assertIn("error: unknown type 'nosuch'", done.stderr)

    def test_a_limit_has_its_own_status(self):
        done = self.hpsgc("why", self.write(ENGLISH), "they see her", "--max-edges", "1", status=3)
        self.assertIn("--max-edges", done.stderr)
