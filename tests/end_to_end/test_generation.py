"""From meanings to sentences, in each kind of grammar."""
import json

from harness import GRAMMARS, LISTS, PROGRAM, ProgramTest

TDL = GRAMMARS / "tdl_english" / "config.tdl"
TRALE = LISTS + """
    bot sub [sign, cat, relation, index, number, list].
    number sub [sg, pl]. index intro [num:number].
    sign intro [cat:cat, ind:index, rels:list]. cat sub [s, np, n, det, vp, aux].
    relation sub [dog, some, bark] intro [arg0:index].
    liszt_path([rels]).  ind_path([ind]).  root_symbol(cat:s).
    append([], L, L) if true.  append([H|T], L, [H|R]) if append(T, L, R).
    word(Cat, Pred, Num) macro (cat:Cat, ind:(I, num:Num), rels:[(Pred, arg0:I)]).
    dog ---> @word(n, dog, sg).  dogs ---> @word(n, dog, pl).
    barks ---> @word(vp, bark, sg).  bark ---> @word(vp, bark, pl).
    a ---> @word(det, some, sg).  empty @word(det, some, pl).
    nominal rule (cat:np, ind:I, rels:R) ===>
      cat> (cat:det, ind:I, rels:A), cat> (cat:n, ind:I, rels:B), goal> append(A, B, R).
    clause id_rule (cat:s, ind:I, rels:R) ===>
      cat> (cat:np, ind:I, rels:A), cat> (cat:vp, ind:I, rels:B), goal> append(A, B, R).
    """
BARKING = "[ INDEX: x1{} RELS: < [ bark ARG0: x1 ] [ some ARG0: x1 ] [ dog ARG0: x1 ] > ]"


class Generating(ProgramTest):
    def sentences(self, grammar, *arguments):
        return sorted(self.hpsgc("generate", grammar, *arguments).stdout.splitlines()[1:])


class FromMrs(Generating):
    def test_open_properties_give_every_form_and_id_rules_every_order(self):
        self.assertEqual(self.sentences(self.write(TRALE), BARKING.format("")),
                         ["a dog barks", "bark dogs", "barks a dog", "dogs bark"])

    def test_properties_and_lp_statements_choose_among_them(self):
        grammar = self.write(TRALE + "subject_first lp cat:np < cat:vp.")
        self.assertEqual(self.sentences(grammar, BARKING.format(" [ x NUM: pl ]")), ["dogs bark"])

    def test_json_has_the_mrs_of_a_trale_grammar(self):
        done = self.hpsgc("parse", self.write(TRALE), "dogs bark", "--format=json")
        self.assertIn("[ dog<-1:-1> ARG0: x0 ]", json.loads(done.stdout)["readings"][0]["mrs"])

    def test_variables_that_differ_stay_apart(self):
        done = self.hpsgc("generate", self.write(TRALE),
                          BARKING.format("").replace("dog ARG0: x1", "dog ARG0: x2"), status=1)
        self.assertRegex(done.stderr, r"the largest pieces are \[.*\] \[dogs?\]")

    def test_a_relation_that_no_word_has_is_named(self):
        done = self.hpsgc("generate", TDL, '[ RELS: < [ _unicorn_n ARG0: x1 ] > ]', status=1)
        self.assertIn("no word or phrase supplies _unicorn_n", done.stderr)

    def test_a_malformed_mrs_gets_a_located_error_and_the_next_line_its_turn(self):
        done = self.hpsgc("generate", self.write(TRALE), "--count", status=2,
                          lines=["[ INDEX: x1 RELS: < [ bark ARG0 x1 ] > ]", BARKING.format("")])
        self.assertIn("<stdin>:1:28: error: this is no SimpleMRS: expected a role", done.stderr)
        self.assertEqual([line.split("\t")[0] for line in done.stdout.splitlines()], ["error", "4"])

    def test_endless_output_stops_at_a_limit_that_names_the_rule(self):
        grammar = self.write(TRALE.replace("ind_path([ind]).", "") + """
            really ---> (cat:aux, rels:[]).
            stress rule (cat:s, ind:I, rels:R) ===> cat> cat:aux, cat> (cat:s, ind:I, rels:R).""")
        done = self.hpsgc("generate", grammar, BARKING.format(""), "--max-chain=5", status=3)
        self.assertRegex(done.stderr, "--max-chain.*rule stress")
        self.assertIn("really really dogs bark\n", done.stdout)

    def test_affixes_irregular_forms_and_entries_of_several_words_are_spelt(self):
        for sentence in "the mice slept", "kim carries the ponies", "kim saw the ice creams":
            self.assertIn(sentence, self.sentences(TDL, "--paraphrase", sentence))

    def test_each_good_item_makes_the_round_trip(self):
        self.hpsgc("test", TDL, TDL.with_name("sentences.tsv"), "--round-trip")

    def test_a_round_trip_lists_what_else_came_out(self):
        done = self.hpsgc("test", self.write(TRALE), self.write("1\tdogs bark\n", "items.tsv"),
                          "--round-trip")
        self.assertIn('its meaning also generates "bark dogs"', done.stderr)

    def test_the_stand_in_for_ace_generates(self):
        meaning = self.hpsgc("parse", TDL, "--format=mrs", "kim sleeps").stdout.splitlines()[1]
        done = self.run_program(PROGRAM.with_name("hpsgc-ace"), "-g", TDL, "-e", "--tsdb-stdout",
                                lines=[meaning])
        self.assertIn('(:results . (((:result-id . 0) (:surface . "kim sleeps"))', done.stdout)

    def test_a_grammar_without_meanings_is_told_what_to_declare(self):
        done = self.hpsgc("generate", GRAMMARS / "tutorial" / "grammar.pl", "sign", status=2)
        self.assertIn("liszt_path", done.stderr)


class FromDescriptions(Generating):
    PARTICLES = LISTS + """
        bot sub [sign, sem, list]. sem sub [kim, lee, up, ring]. ring intro [by:sem, whom:sem].
        sign sub [s, vp, np, p] intro [sem:sem]. vp intro [subcat:list].
        semantics meaning.  meaning(sem:S, S) if true.
        kim ---> (np, sem:kim).  lee ---> (np, sem:lee).  up ---> (p, sem:up).
        rings ---> (sem:(by:A, whom:B), subcat:([(np, sem:B), (p, sem:up), (np, sem:A)]
                                               ; [(p, sem:up), (np, sem:B), (np, sem:A)])).
        clause rule (s, sem:S) ===> cat> Subject, sem_head> (subcat:[Subject], sem:S).
        complement rule (subcat:[Next|Rest], sem:S) ===>
          sem_head> (subcat:[First, Next|Rest], sem:S), cat> First.
        """

    def test_left_recursion_ends_and_a_particle_is_supplied(self):
        self.assertEqual(self.sentences(self.write(self.PARTICLES), "(s, sem:(by:kim, whom:lee))"),
                         ["kim rings lee up", "kim rings up lee"])

    def test_the_toplevel_and_the_library(self):
        out = self.hpsgc("repl", self.write(self.PARTICLES), lines=[
            "gen (s, sem:(by:lee, whom:lee)).",
            "current_grammar(G), findall(W, generate(G, (np, sem:kim), W), All)."]).stdout
        self.assertIn("lee rings up lee\n", out)
        self.assertIn("All = [[kim]]", out)

    def test_a_theory_without_rules(self):
        self.assertEqual(self.sentences(GRAMMARS / "principles" / "grammar.pl",
                                        "(@head(vform:fin), @subcat([]), @slash([]), "
                                        "@marking(unmarked), rels:[reln:(a_ walk), reln:(a_ she)])"),
                         ["she walks"])
