"""From meanings to sentences, in each kind of grammar."""
import json
import shutil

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
PACKINGS = "--packing=never", "--packing=always"


class Generating(ProgramTest):
    def sentences(self, grammar, *arguments):
        return sorted(self.hpsgc("generate", grammar, *arguments).stdout.splitlines()[1:])

    def assert_sentences(self, expected, grammar, *arguments):
        for packing in PACKINGS:
            self.assertEqual(self.sentences(grammar, packing, *arguments), expected, packing)


class FromMrs(Generating):
    def test_open_properties_give_every_form_and_id_rules_every_order(self):
        self.assert_sentences(["a dog barks", "bark dogs", "barks a dog", "dogs bark"],
                              self.write(TRALE), BARKING.format(""))

    def test_properties_and_lp_statements_choose_among_them(self):
        grammar = self.write(TRALE + "subject_first lp cat:np < cat:vp.")
        self.assertEqual(self.sentences(grammar, BARKING.format(" [ x NUM: pl ]")), ["dogs bark"])

    def test_a_head_domain_orders_phrases_that_are_no_sisters(self):
        grammar = self.write(LISTS + """
            bot sub [sign, case, relation, list].  case sub [nom, acc, dat, verb].
            sign sub [word, phrase] intro [case:case, rels:list].
            phrase intro [head_dtr:sign, other_dtr:sign].  relation sub [he, him, her, show].
            liszt_path([rels]).
            append([], L, L) if true.  append([H|T], L, [H|R]) if append(T, L, R).
            er ---> (word, case:nom, rels:[he]).  ihn ---> (word, case:acc, rels:[him]).
            ihr ---> (word, case:dat, rels:[her]).  zeigt ---> (word, case:verb, rels:[show]).
            final rule (case:verb, head_dtr:H, other_dtr:O, rels:R) ===>
              cat> (O, case:(nom ; acc ; dat), rels:A), cat> (H, case:verb, rels:B),
              goal> append(A, B, R).
            head_domain(phrase, [other_dtr, head(head_dtr)]).
            nom_acc lp case:nom < case:acc.""")
        self.assert_sentences(["er ihn ihr zeigt", "er ihr ihn zeigt", "ihr er ihn zeigt"], grammar,
                              "[ RELS: < [ him ] [ her ] [ show ] [ he ] > ]")

    def test_json_has_the_mrs_of_a_trale_grammar(self):
        done = self.hpsgc("parse", self.write(TRALE), "bark  dogs", "--format=json")
        self.assertRegex(json.loads(done.stdout)["readings"][0]["mrs"],
                         "some<4:4> .* dog<6:10> .* bark<0:4> ")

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
        grammar = self.write(TRALE + """
            really ---> (cat:aux, rels:[]).
            stress rule (cat:s, ind:I, rels:R) ===> cat> cat:aux, cat> (cat:s, ind:I, rels:R).""")
        for packing in PACKINGS:
            done = self.hpsgc("generate", grammar, BARKING.format(""), "--max-chain=5", packing,
                              status=3)
            self.assertRegex(done.stderr, "--max-chain.*rule stress")
            self.assertIn("really really dogs bark\n", done.stdout)

    def test_a_loop_that_branches_is_named_when_it_fills_the_memory(self):
        grammar = self.write(TRALE + """
            really ---> (cat:aux, rels:[]).  truly ---> (cat:aux, rels:[]).
            stress rule (cat:s, ind:I, rels:R) ===> cat> cat:aux, cat> (cat:s, ind:I, rels:R).""")
        done = self.hpsgc("generate", grammar, BARKING.format(""), "--max-memory=8", status=3)
        self.assertRegex(done.stderr, "--max-memory.*rule stress")

    def test_a_pronoun_stands_for_a_variable_without_a_noun_and_an_expletive_for_none(self):
        grammar = self.write(TRALE + """
            it ---> (cat:np, ind:num:sg, rels:[]).  subject_first lp cat:np < cat:vp.
            bark intro [arg1:index].  howls ---> (cat:vp, ind:I, rels:[arg1:I]).
            thunders ---> (cat:vp, rels:[bark]).""")
        self.assert_sentences(["it howls", "it thunders"], grammar,
                              "[ RELS: < [ bark ARG0: x1 ARG1: x2 ] > ]")
        self.assert_sentences(["it thunders"], grammar, "[ RELS: < [ bark ARG0: x1 ARG1: x1 ] > ]")

    def test_packing_ends_a_loop_that_no_sentence_has_a_part_in(self):
        grammar = self.write(TRALE + """
            really ---> (cat:aux, rels:[]).
            stress rule (cat:aux, rels:[]) ===>
              cat> (cat:aux, rels:[]), cat> (cat:aux, rels:[]).""")
        self.assertEqual(len(self.sentences(grammar, BARKING.format(""))), 4)

    def test_affixes_irregular_forms_and_entries_of_several_words_are_spelt(self):
        for sentence in "the mice slept", "kim carries the ponies", "kim saw the ice creams":
            self.assertIn(sentence, self.sentences(TDL, "--paraphrase", sentence))

    def test_each_good_item_makes_the_round_trip(self):
        for packing in PACKINGS:
            self.hpsgc("test", TDL, TDL.with_name("sentences.tsv"), "--round-trip", packing)

    def test_a_round_trip_lists_what_else_came_out(self):
        done = self.hpsgc("test", self.write(TRALE), self.write("1\tdogs bark\n", "items.tsv"),
                          "--round-trip")
        self.assertIn('its meaning also generates "bark dogs"', done.stderr)

    def test_the_stand_in_for_ace_generates(self):
        meaning = self.hpsgc("parse", TDL, "--format=mrs", "kim sleeps").stdout.splitlines()[1]
        done = self.run_program(PROGRAM.with_name("hpsgc-ace"), "-g", TDL, "-e", "--tsdb-stdout",
                                lines=[meaning])
        self.assertRegex(done.stdout, r'\(:surface . "kim sleeps"\) '
                                      r'\(:derivation . "\(1 subject-head .*\(:mrs . .*_sleep_v')
        done = self.run_program(PROGRAM.with_name("hpsgc-ace"), "-g", TDL, "-e",
                                "--show-realization-mrses", lines=[meaning])
        self.assertRegex(done.stdout, r"^kim sleeps\nMRS = \[ LTOP.*\nNOTE: tsdb parse")

    def test_a_grammar_without_meanings_is_told_what_to_declare(self):
        done = self.hpsgc("generate", GRAMMARS / "tutorial" / "grammar.pl", "sign", status=2)
        self.assertIn("liszt_path", done.stderr)


class Traces(Generating):
    """An open list of complements would take `there` for ever."""
    GERMAN = LISTS + """
        bot sub [sign, maybe_loc, head, relation, index, list].
        sign intro [loc:loc, slash:list, rels:list].
        maybe_loc sub [none, loc].  loc intro [head:head, comps:list, ind:index].
        head sub [noun, verb, first, clause] intro [dsl:maybe_loc].
        relation sub [kim, laugh, will] intro [arg0:index].  will intro [arg1:index].
        liszt_path([rels]).  root_symbol((loc:(head:clause, comps:[]), slash:[])).
        append([], L, L) if true.  append([H|T], L, [H|R]) if append(T, L, R).
        kim ---> (loc:(head:noun, comps:[], ind:I), slash:[], rels:[(kim, arg0:I)]).
        there ---> (loc:(head:noun, comps:[]), slash:[], rels:[]).
        complement rule (loc:(head:H, comps:Cs, ind:I), slash:S, rels:R) ===>
          cat> (loc:(C, head:noun), slash:[], rels:A),
          cat> (loc:(head:(H, verb), comps:[C|Cs], ind:I), slash:S, rels:B), goal> append(A, B, R).
        laughs ---> (loc:(head:(verb, dsl:none), comps:[(head:noun, ind:I)]), slash:[],
                     rels:[(laugh, arg0:I)]).
        """
    MEANING = "[ RELS: < [ kim ARG0: x1 ] [ laugh ARG0: x1 ] {} > ]"
    TRACE = """
        empty (loc:(head:(verb, dsl:(comps:Cs, ind:I)), comps:Cs, ind:I), slash:[], rels:[]).
        """

    def test_a_verb_in_first_position_binds_its_trace(self):
        self.assert_sentences(["laughs kim"], self.write(self.GERMAN + self.TRACE + """
            first rule (loc:(head:first, comps:[(head:dsl:L, comps:[])]), slash:[], rels:R) ===>
              cat> (loc:(L, head:(verb, dsl:none), comps:ne_list), rels:R).
            clause rule (loc:(head:clause, comps:[]), slash:[], rels:R) ===>
              cat> (loc:(head:first, comps:[C]), rels:A), cat> (loc:(C, head:verb), rels:B),
              goal> append(A, B, R)."""), self.MEANING.format(""))

    def test_a_rule_binds_the_trace(self):
        self.assert_sentences(["laughs kim"], self.write(self.GERMAN + self.TRACE + """
            clause rule (loc:(head:clause, comps:[]), slash:[], rels:R) ===>
              cat> (loc:(L, head:(verb, dsl:none), comps:ne_list), rels:A),
              cat> (loc:(head:(verb, dsl:L), comps:[]), rels:B), goal> append(A, B, R)."""),
                              self.MEANING.format(""))

    def test_an_auxiliary_attracts_the_arguments_of_a_fronted_verb(self):
        self.assert_sentences(["kim laughs will", "laughs kim will"], self.write(self.GERMAN + """
            empty (loc:L, slash:[L], rels:[]).
            will ---> (loc:(head:first, comps:[]), slash:[], rels:[will]).
            cluster rule (loc:(head:verb, comps:Cs), slash:[L], rels:R) ===>
              cat> (loc:(L, head:verb, comps:Cs), slash:[L], rels:[]),
              cat> (loc:head:first, slash:[], rels:R).
            clause rule (loc:(head:clause, comps:[]), slash:[], rels:R) ===>
              cat> (loc:(L, head:verb), slash:[], rels:A),
              cat> (loc:comps:[], slash:[L], rels:(B, ne_list)), goal> append(A, B, R)."""),
                              self.MEANING.format("[ will ]"))


class TdlSettings(Generating):
    PARTICLES = """
        :begin :type.
        flags := *top* & [ TRIGGER string ].
        generator-rule := *top* & [ CONTEXT mrs, FLAGS flags ].
        sign :+ [ ENDS bool ].
        verb-rule :+ [ ENDS - ].
        head-modifier-phrase :+ [ ENDS + ].
        particle := sign & spelt &
          [ HEAD preposition, INFLECTED +, SUBJ < >, SPR < >, COMPS < >,
            MOD < [ HEAD verb, SUBJ cons, ENDS - ] >, CONT [ RELS <! !>, HCONS <! !> ] ].
        spelt := *top* & [ STEM list ].
        entry :+ spelt.
        :end :type.
        :begin :instance :status lex-entry.
        then := particle & [ STEM < "then" > ].
        oh := particle & [ STEM < "oh" > ].
        :end :instance.
        """

    def english(self, **additions):
        """A copy of the example, with these additions to its files."""
        shutil.copytree(TDL.parent, self.folder / "english", dirs_exist_ok=True)
        for name, text in additions.items():
            path = next((self.folder / "english").glob(name + ".*"), None)
            with open(path or self.folder / "english" / f"{name}.mtr", "a") as file:
                file.write(text + "\n")
        return "english/config.tdl"

    def with_triggers(self, triggers, **additions):
        return self.english(english=self.PARTICLES, triggers=triggers, **additions,
                            config='generation-trigger-rules := "triggers.mtr".')

    def test_a_word_that_trigger_rules_name_needs_one_to_fire_and_others_need_none(self):
        grammar = self.with_triggers("""
            then-rule := generator-rule &
              [ CONTEXT.RELS <! [ PRED "~_v$", ARG0.TENSE past ] !>, FLAGS.TRIGGER "then" ].
            placeholder := generator-rule &
              [ CONTEXT.RELS <! [ PRED "non_existing_rel" ] !>, FLAGS.TRIGGER "oh" ].""")
        self.assert_sentences(["kim slept", "kim slept oh", "kim slept then"], grammar,
                              "--paraphrase", "kim slept")
        self.assert_sentences(["kim sleeps", "kim sleeps oh"], grammar,
                              "--paraphrase", "kim sleeps")

    def test_all_words_are_tried_if_the_triggers_give_no_sentence(self):
        grammar = self.with_triggers("""
            a := generator-rule & [ CONTEXT.RELS <! [ PRED "_dog_n" ] !>, FLAGS.TRIGGER "then" ].
            b := generator-rule & [ CONTEXT.RELS <! [ PRED "_dog_n" ] !>, FLAGS.TRIGGER "oh" ].""",
                                     types="subject-head-phrase :+ [ ARGS.REST.FIRST.ENDS + ].")
        self.assertEqual(self.sentences(grammar, "--paraphrase", "kim slept oh"),
                         ["kim slept oh", "kim slept then"])

    def test_a_sentence_comes_once_though_its_words_may_be_one_entry(self):
        grammar = self.english(english=self.PARTICLES, lexicon="""
            bark-oh := intransitive-entry & [ STEM < "bark", "oh" >, KEY.PRED "_bark_v" ].""")
        self.assertEqual(self.sentences(grammar, "--paraphrase", "the dogs bark").count(
            "the dogs bark oh"), 1)

    def test_a_faulty_trigger_rule_is_left_out_with_a_warning(self):
        done = self.hpsgc("parse", self.with_triggers("odd := generator-rul."), "kim slept")
        self.assertRegex(done.stderr, "triggers.mtr:1:8: warning: .*the trigger rule is left out")

    def test_generation_has_roots_of_its_own(self):
        meaning = self.hpsgc("parse", TDL, "--format=mrs", "--root=fragment", "the mice").stdout
        self.assertEqual(self.sentences(self.english(config="generation-roots := root fragment."),
                                        meaning.splitlines()[1]), ["the mice"])

    def test_an_inward_line_of_the_vpm_maps_a_value_and_gives_a_default(self):
        meaning = self.hpsgc("parse", TDL, "--format=mrs", "kim slept").stdout.splitlines()[1]
        grammar = self.english(semi="past << perfect\npresent << !")
        for given, sentence in ("TENSE: perfect", "kim slept"), ("", "kim sleeps"):
            self.assertEqual(self.sentences(grammar, meaning.replace("TENSE: past", given)),
                             [sentence])

    def test_a_catch_all_line_does_not_keep_a_property_from_choosing_the_words(self):
        meaning = self.hpsgc("parse", TDL, "--format=mrs", "kim slept").stdout.splitlines()[1]
        self.assertEqual(self.sentences(self.english(semi="* <> *"), meaning, "--max-edges=1",
                                        "--packing=never"), ["kim slept"])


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
