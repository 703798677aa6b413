"""The lexicon, lexical rules, phrase structure rules, empty categories and `forall`."""
from harness import LISTS, ProgramTest

SIGNATURE = LISTS + """
    bot sub [list, sign, number].
    number sub [sg, pl].
    sign sub [n, v, d, np, s] intro [num:number, phon:list, dtrs:list].
"""


class RuleTest(ProgramTest):
    def assert_readings(self, text, expected, *flags):
        self.assert_counts("parse", self.write(SIGNATURE + text), expected, *flags)


class Lexicon(RuleTest):
    def test_repeated_entries_stay(self):
        self.assert_readings("fish ---> n. fish ---> n. fish ---> v.", {"fish": 3})

    def test_an_entry_needs_no_brackets(self):
        self.assert_readings("fish ---> n, num:sg ; v, num:pl.", {"fish": 1}, "--root", "num:pl")

    def test_an_unsatisfiable_entry_is_reported_and_skipped(self):
        grammar = self.write(SIGNATURE + "fish ---> (n, v). fish ---> n.")
        done = self.hpsgc("parse", grammar, "--count", "fish")
        self.assertEqual(done.stdout, "1\tfish\n")
        self.assertRegex(done.stderr, "warning: .*'fish'")

    def test_the_goal_of_an_entry_runs_when_the_word_is_looked_up(self):
        grammar = self.write(SIGNATURE + "fish ---> n goal prolog(write(user_error, 'LOOKED')).")
        self.assertNotIn("LOOKED", self.hpsgc("compile", grammar, "-o", "out.pl").stderr)
        self.assertIn("LOOKED", self.hpsgc("parse", "out.pl", "fish").stderr)

    def test_words_may_be_numbers_operators_and_quoted_atoms(self):
        words = ["3", "public", "dynamic", "is", "mod", "rule", "empty", "if", "do", "when", "goal"]
        text = "".join(f"{word} ---> n.\n" for word in words) + "'Kim' ---> n. 'o''clock' ---> n."
        self.assert_readings(text, dict.fromkeys(words + ["Kim", "o'clock"], 1))

    def test_all_unknown_words_are_listed(self):
        grammar = self.write(SIGNATURE + "fish ---> n.")
        done = self.hpsgc("parse", grammar, "fihs fish swim", status=1)
        self.assertIn("unknown word 'fihs'; did you mean 'fish'?", done.stderr)
        self.assertIn("unknown word 'swim'", done.stderr)


class LexicalRules(RuleTest):
    PLURAL = "plural lex_rule (n, num:sg) **> (n, num:pl) morphs "
    AGAIN = "do ---> v. again lex_rule v **> v morphs X becomes (re, X).\n"

    def test_the_input_stays_and_nothing_is_copied_to_the_output(self):
        self.assert_readings("""
            fish ---> (n, num:sg).
            bare lex_rule n **> v morphs X becomes (X, ing).
            keeps lex_rule (n, num:N) **> (v, num:N) morphs X becomes (X, es).
        """, {"fish": 0, "fishing": 1, "fishes": 0}, "--root", "num:pl")

    def test_the_input_is_unified_and_the_entry_is_left_as_it_was(self):
        self.assert_readings("fish ---> n. " + self.PLURAL + "X becomes (X, es).",
                             {"fish": 1, "fishes": 1}, "--root", "num:pl")

    def test_each_proof_of_the_condition_gives_an_entry(self):
        self.assert_readings("""
            forms(sg, sg) if true. forms(sg, pl) if true.
            fish ---> (n, num:sg). oats ---> (n, num:pl).
            verb lex_rule (n, num:N) **> (v, num:M) if forms(N, M) morphs X becomes X.
        """, {"fish": 2, "oats": 0}, "--root", "v")

    def test_the_condition_runs_before_the_output_is_built(self):
        self.assert_readings("""
            default(sg) if !. default(pl) if true.
            fish ---> n.
            verb lex_rule n **> (v, num:(N, pl)) if default(N) morphs X becomes X.
        """, {"fish": 0}, "--root", "v")

    def test_the_first_template_that_fits_wins(self):
        self.assert_readings("""
            goose ---> (n, num:sg). fly ---> (n, num:sg). day ---> (n, num:sg).
            ox ---> (n, num:sg).
            vowel(a). vowel(e).
        """ + self.PLURAL + """
            goose becomes geese,
            (X, [V], y) becomes (X, [V], ys) when vowel(V),
            (X, y) becomes (X, [i, e], s),
            X becomes (X, s).
        """, {"geese": 1, "gooses": 0, "days": 1, "daies": 0, "flies": 1, "flys": 0, "oxs": 1})

    def test_only_the_last_template_splits_a_word_in_several_ways(self):
        rule = "papa ---> (n, num:sg). " + self.PLURAL + "(X, a, Y) becomes (X, e, Y)"
        self.assert_readings(rule + ".", {"pepa": 1, "pape": 1})
        self.assert_readings(rule + ", x becomes y.", {"pepa": 1, "pape": 0})

    def test_no_template_no_output(self):
        self.assert_readings("fish ---> (n, num:sg). " + self.PLURAL + "(X, y) becomes (X, ies).",
                             {"fish": 0}, "--root", "num:pl")

    def test_morphs_share_variables_with_atoms(self):
        self.assert_readings("""
            fish ---> n.
            verb lex_rule n **> (v, phon:[(a_ W)])
                morphs X becomes (X, es) when atom_chars(W, X).
        """, {"fishes": 0}, "--root", "phon:[(a_ fowl)]")

    def test_rules_apply_twice_by_default_and_the_cut_is_reported(self):
        self.assert_readings(self.AGAIN, {"redo": 1, "reredo": 1, "rereredo": 0})
        self.assertIn("lexical rule 'again' would apply to 'reredo' too, but lex_rule_depth is 2",
                      self.hpsgc("check", "grammar.pl").stderr)

    def test_the_last_depth_wins_and_may_be_zero(self):
        self.assert_readings(self.AGAIN + ":- lex_rule_depth(1). :- lex_rule_depth(3).",
                             {"rereredo": 1, "rerereredo": 0})
        self.assert_readings(self.AGAIN + ":- lex_rule_depth(0).", {"do": 1, "redo": 0})

    def test_two_routes_to_a_form_give_two_entries(self):
        self.assert_readings(self.AGAIN + "able lex_rule v **> v morphs X becomes (X, able).",
                             {"redoable": 2})

    def test_lexical_rules_pass_over_empty_categories(self):
        self.assert_readings("""
            empty d. fish ---> n.
            change lex_rule d **> v morphs X becomes X.
            r rule s ===> cat> v, cat> n.
        """, {"fish": 0}, "--root", "s")


class Rules(RuleTest):
    def test_every_derivation_counts_and_names_may_repeat(self):
        self.assert_readings("w ---> n. r rule n ===> cat> n, cat> n.", {"w w w w w": 14})
        self.assert_readings("w ---> n. r rule s ===> cat> n. r rule s ===> cat> n.", {"w": 3})

    def test_semantic_heads_and_goals_parse_as_daughters_and_goals(self):
        self.assert_readings("""
            one ---> (n, num:sg). two ---> (n, num:pl). swim ---> v.
            plural(pl) if true.
            r rule s ===> cat> (n, num:N), sem_goal> plural(N), sem_head> v.
        """, {"two swim": 1, "one swim": 0, "swim two": 0})

    def test_daughters_and_goals_run_left_to_right_and_the_mother_last(self):
        text = "default(sg) if !. default(pl) if true. w ---> n. two ---> (v, num:pl). r rule "
        for rule, count in {
                "s ===> cat> n, cat> (v, num:N), goal> default(N).": 1,
                "s ===> cat> n, goal> default(N), cat> (v, num:N).": 0,
                "s ===> goal> default(N), cat> n, cat> (v, num:N).": 0,
                "(s, num:(N, pl)) ===> cat> n, cat> v, goal> default(N).": 0}.items():
            with self.subTest(rule):
                self.assert_readings(text + rule, {"w two": count})

    def test_cats_takes_an_edge_for_each_member(self):
        self.assert_readings("""
            w ---> n. the ---> d.
            rains ---> (v, dtrs:[]). gives ---> (v, dtrs:[n, d]).
            r rule s ===> cat> (v, dtrs:Complements), cats> Complements.
        """, {"rains": 1, "gives w the": 1, "gives the w": 0, "gives w": 0}, "--root", "s")

    def test_cats_may_come_first(self):
        self.assert_readings("w ---> n. end ---> v. r rule s ===> cats> ([n] ; [n, n]), cat> v.",
                             {"w end": 1, "w w end": 1, "w w w end": 0})

    def test_cats_with_an_open_tail_is_an_error(self):
        self.assert_readings("w ---> n. go ---> v. r rule s ===> cat> (v, dtrs:L), cats> L.",
                             {"go w": "error"})

    def test_unary_rules_apply_to_their_own_output(self):
        self.assert_readings("w ---> dtrs:[n, n, n]. r rule dtrs:T ===> cat> dtrs:[_|T].", {"w": 4})

    def test_the_start_symbol_may_branch(self):
        self.assert_readings("w ---> n.", {"w": 3}, "--root", "(num:sg ; num:pl ; n ; v)")

    def test_subtest_discards_an_edge_that_another_subsumes(self):
        text = """
            w ---> d.
            narrow rule (np, num:sg) ===> cat> d, cat> d.
            wide rule np ===> cat> d, cat> d.
            narrow rule (np, num:pl) ===> cat> d, cat> d.
        """
        self.assert_readings(text, {"w w": 3})
        self.assert_readings(text + ":- ale_flag(subtest, _, on).", {"w w": 1})
        self.assert_readings(text + ":- subtest.", {"w w": 1})

    def test_edgelimit_stops_with_a_warning_and_keeps_what_was_found(self):
        grammar = self.write(SIGNATURE + """
            :- ale_flag(edgelimit, _, 20).
            w ---> n. r rule n ===> cat> n.
        """)
        done = self.hpsgc("parse", grammar, "--count", "w")
        self.assertEqual(done.stdout, "20\tw\n")
        self.assertIn("warning: the grammar's edgelimit of 20 was reached", done.stderr)


class EmptyCategories(RuleTest):
    def test_an_empty_category_may_be_any_daughter_and_counts_once(self):
        self.assert_readings("""
            empty d. w ---> n.
            first rule s ===> cat> d, cat> n.
            last rule s ===> cat> n, cat> d.
            middle rule s ===> cat> n, cat> d, cat> d, cat> n.
        """, {"w": 2, "w w": 1}, "--root", "s")

    def test_each_solution_is_an_empty_category_and_each_use_is_a_copy(self):
        rule = "w ---> n. r rule s ===> cat> (d, num:sg), cat> n, cat> (d, num:pl)."
        self.assert_readings("empty d. " + rule, {"w": 1}, "--root", "s")
        self.assert_readings("empty (d ; d, num:sg). " + rule, {"w": 2}, "--root", "s")

    def test_a_rule_over_empty_categories_makes_another(self):
        self.assert_readings("""
            empty d. empty n. swim ---> v. fish ---> n.
            noun_phrase rule np ===> cat> d, cat> n.
            clause rule s ===> cat> np, cat> v, cat> np.
        """, {"swim": 1, "fish swim": 1, "fish swim fish": 1}, "--root", "s")

    def test_an_empty_second_daughter_is_chosen_by_what_a_goal_demands_of_the_first(self):
        self.assert_readings("""
            empty (d, num:sg). empty (d, num:pl, phon:[]). empty v.
            one ---> (n, num:sg). some ---> n. long ---> (n, num:pl, phon:[_]).
            agree((num:N, phon:P), (d, num:N, phon:P)) if true.
            r rule s ===> cat> (First, n), cat> Second, goal> agree(First, Second).
        """, {"one": 1, "some": 2, "long": 0}, "--root", "s")

    def test_empty_first_daughters_expect_different_things(self):
        self.assert_readings("""
            empty (d, num:sg, phon:[]). empty (d, num:pl, phon:[_]).
            a ---> (n, num:sg). b ---> (v, phon:[_]). c ---> (n, num:sg, phon:[_]). any ---> sign.
            nominal rule s ===> cat> (d, num:N, phon:P), cat> (n, num:N, phon:P).
            verbal rule s ===> cat> (d, phon:P), cat> (v, phon:P).
        """, {"a": 1, "b": 1, "c": 0, "any": 5}, "--root", "s")

    def test_an_empty_category_may_hold_a_set_or_a_compound_without_arguments(self):
        grammar = self.write("""
            bot sub [kind, word, phrase]. kind sub [x, y].
            word intro [kind:kind, kinds:set_of(kind), name:(a_ _)].
            phrase intro [own:x, last:word].
            phrase cons (last:kind:Kind, own:Kind).
            fun odd(-). odd(a_ Term) if prolog(compound_name_arguments(Term, f, [])).
            empty name:odd. empty name:odd. w ---> word.
            r rule last:Last ===> cat> (kind:y, name:Name), cat> (Last, name:Name).
        """)
        self.assert_counts("parse", grammar, {"w": 4}, "--root", "phrase")

    def test_cats_takes_empty_categories(self):
        self.assert_readings("empty d. w ---> n. r rule s ===> cats> [d, n, d].", {"w": 1},
                             "--root", "s")


class Generalizations(RuleTest):
    def test_forall_on_entries_reaches_base_entries_only(self):
        self.assert_readings("""
            singular forall _ ---> Entry do Entry = num:sg.
            fish ---> n. empty d.
            verb lex_rule n **> v morphs X becomes (X, es).
            r rule (s, num:N) ===> cat> (d, num:N), cat> n.
        """, {"fishes": 1, "fish": 1}, "--root", "num:pl")
        self.assert_counts("parse", "grammar.pl", {"fish": 0}, "--root", "(n, num:pl)")

    def test_forall_on_entries_gives_the_word(self):
        self.assert_readings("""
            spelling forall Word ---> Entry do Entry = phon:[(a_ Word)].
            fish ---> n. fowl ---> n.
        """, {"fish": 1, "fowl": 0}, "--root", "phon:[(a_ fish)]")

    def test_the_pattern_of_a_forall_waits_and_adds_nothing(self):
        self.assert_readings("""
            nouns forall _ ---> (n, num:N) do N = sg.
            named forall oats ---> Entry do Entry = v.
            any ---> sign. oats ---> sign.
        """, {"any": 1, "oats": 1}, "--root", "num:pl")
        self.assert_counts("parse", "grammar.pl", {"any": 0}, "--root", "(n, num:pl)")
        self.assert_counts("parse", "grammar.pl", {"any": 1, "oats": 0}, "--root", "n")

    def test_forall_on_rules_sees_the_mother_and_the_list_of_daughters(self):
        self.assert_readings("""
            agreement forall clause rule (num:N) ===> [num:A, num:B] do (N = A, N = B).
            one ---> (n, num:sg). two ---> (n, num:pl). swim ---> (v, num:pl).
            clause rule s ===> cat> n, cat> v.
            other rule s ===> cat> v, cat> n.
        """, {"two swim": 1, "one swim": 0, "swim one": 1})

    def test_forall_on_lexical_rules_sees_input_and_output(self):
        self.assert_readings("""
            keeps forall _ lex_rule (num:A **> num:B morphs _ became _) do A = B.
            fish ---> (n, num:sg). oats ---> (n, num:pl).
            verb lex_rule n **> v morphs X becomes (X, ed).
        """, {"fished": 0, "oatsed": 1}, "--root", "num:pl")

    def test_became_gives_the_pieces_of_the_template_as_atoms(self):
        self.assert_readings("""
            pieces forall _ lex_rule (_ **> Out morphs _ became (Stem, Suffix)) do
                Out = phon:[(a_ Stem), (a_ Suffix)].
            fish ---> n. fowl ---> n.
            verb lex_rule n **> v morphs X becomes (X, ed).
        """, {"fished": 1, "fowled": 0}, "--root", "phon:[(a_ fish), (a_ ed)]")

    def test_a_hook_spells_the_output_with_ales_own_predicates(self):
        self.assert_readings("""
            spelt((a_ Pattern), (a_ Word)) if
                prolog((morph_pattern(Pattern, Letters), make_char_list(Codes, Letters),
                        name(Word, Codes))).
            spelling forall _ lex_rule (_ **> Out morphs _ became Pattern) do
                (Out = phon:[Word], spelt((a_ Pattern), Word)).
            fish ---> n. fowl ---> n.
            verb lex_rule n **> v morphs X becomes (X, ed).
        """, {"fished": 1, "fowled": 0}, "--root", "phon:[(a_ fished)]")


class TreeExtensions(RuleTest):
    GRAMMAR = """
        :- tree_extensions.
        fish ~~> (n, num:sg). swim ~~> v.
        plural ## (n, num:sg) **> (n, num:pl) morphs X becomes (X, es).
        clause ## s ===> cat> n, cat> v.
    """

    def test_words_lexical_rules_and_phrases_get_their_phon(self):
        self.assert_readings(self.GRAMMAR, {"fishes swim": 1, "fish swim": 0},
                             "--root", "phon:[(a_ fishes), (a_ swim)]")

    def test_phrases_get_their_dtrs(self):
        self.assert_readings(self.GRAMMAR, {"fishes swim": 1, "fish swim": 0},
                             "--root", "dtrs:[num:pl, v]")
