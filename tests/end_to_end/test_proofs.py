"""What `query` proves: the claims of Götz and Meurers that random theories do not pin."""
import json

from harness import GRAMMARS, LISTS, ProgramTest

THINKS = GRAMMARS / "thinks" / "grammar.pl"
RING = """
    bot sub [link, mark]. mark sub [good, bad].
    link sub [plain, strict] intro [next:bot, mark:mark].
    strict *> mark:good.
    """
GATE = """
    bot sub [gate, bool]. bool sub [plus, minus]. gate intro [in:bool, out:bool].
    in:plus *> out:minus.
    in:minus *> out:plus.
    open ---> gate.
    stuck ---> (in:X, out:X).
    both rule gate ===> cat> gate, cat> gate.
    """


class ProofTest(ProgramTest):
    def answers(self, grammar, query, *flags):
        done = self.hpsgc("query", grammar, query, "--format=json", *flags)
        return json.loads(done.stdout)["readings"]

    def types_at(self, paths, grammar, query, *flags):
        """For each answer, the types at the ends of the paths."""
        def follow(answer, path):
            node = answer["nodes"][answer["root"]]
            for feature in path.split():
                node = answer["nodes"][node["features"][feature]]
            return node["type"]
        return [" ".join(follow(answer, path) for path in paths)
                for answer in self.answers(grammar, query, *flags)]


class Compilation(ProofTest):
    def explained(self, grammar, *flags):
        return json.loads(self.hpsgc("explain", grammar, "--format=json", *flags).stdout)["types"]

    def test_append_has_the_classes_and_the_pruned_bodies_of_the_paper(self):
        types = self.explained(GRAMMARS / "append_c" / "grammar.pl")
        for wanted, names in ("constrained", {"bot", "append_c"}), ("hiding", {"list", "ne_list"}):
            self.assertEqual({name for name in types if types[name]["class"] == wanted}, names)
        self.assertEqual([[goal["type"] for goal in clause["goals"]]
                          for clause in types["append_c"]["clauses"]], [["list"], ["append_c"]])

    def test_a_type_that_shares_a_subtype_with_a_defined_type_is_constrained(self):
        types = self.explained(self.write("""
            bot sub [a, b, box, v]. a sub [ab, a1] intro [f:v]. b sub [ab, b1]. v sub [v1, v2].
            box intro [held:b, spare:v].
            a *> f:v1.
            """))
        self.assertEqual([types[name]["class"] for name in ("b", "b1", "box")],
                         ["constrained", "simple", "hiding"])
        self.assertEqual(types["box"]["hiding_features"], ["held"])


class Cycles(ProofTest):
    def test_the_cyclic_list_of_figure_7_has_one_answer(self):
        [answer] = self.answers(GRAMMARS / "append_c" / "grammar.pl", "(L, hd:a, tl:L)")
        self.assertEqual(answer["nodes"][answer["root"]]["tail"], answer["root"])

    def test_a_violation_anywhere_on_a_cycle_is_found(self):
        for flags in [], ["--unpruned"]:
            self.assert_counts("query", self.write(RING), {
                "(X, plain, next:(plain, next:(strict, mark:good, next:X)))": 1,
                "(X, plain, next:(plain, next:(strict, mark:bad, next:X)))": 0,
                "(X, strict, mark:bad, next:(plain, next:X))": 0}, *flags)

    def test_a_node_that_pruning_leaves_to_a_goal_which_leads_back_is_still_checked(self):
        # LOAD lies below BACK, and the check of BACK ends at once, since it is the node itself.
        grammar = self.write("""
            bot sub [loop, item, mark]. mark sub [good, bad].
            loop intro [back:bot, load:item]. item intro [mark:mark].
            loop *> (load:L, back:load:L).
            item *> mark:good.
            """)
        self.assert_counts("query", grammar, {
            "(X, back:X, load:mark:bad)": 0, "(X, back:back:X, load:mark:bad)": 0,
            "(X, back:X)": 1, "(X, back:back:X)": 1})

    def test_a_constraint_may_itself_close_a_cycle(self):
        grammar = self.write("""
            bot sub [one, two]. one intro [other:two]. two intro [back:bot].
            one *> (X, other:back:X).
            """)
        self.assert_counts("query", grammar, {"one": 1, "other:back:two": 0})

    def test_a_shared_node_is_checked_once(self):
        # Each check of an item has two proofs.
        grammar = self.write("""
            bot sub [pair, item]. pair intro [left:item, right:item].
            item *> bot goal twice.
            twice if true. twice if true.
            """)
        for flags in [], ["--unpruned"]:
            self.assert_counts("query", grammar,
                               {"item": 2, "(left:X, right:X)": 2, "pair": 4}, *flags)

    def test_sharing_does_not_make_a_proof_exponential(self):
        grammar = self.write("""
            bot sub [tree]. tree sub [leaf, fork]. fork intro [left:tree, right:tree].
            fork *> (left:X, right:X).
            """)
        self.assert_counts("query", grammar, {"left:" * 60 + "leaf": 1})


class ClosedWorld(ProofTest):
    def test_an_unsatisfiable_constraint_empties_its_types_with_a_warning(self):
        grammar = self.write("""
            bot sub [t, box, v]. t sub [dead, alive] intro [f:v]. dead sub [d1, d2].
            v sub [v1, v2]. box intro [held:dead].
            dead *> (f:v1, f:v2).
            """)
        self.assertRegex(self.hpsgc("check", grammar).stderr,
                         r"grammar\.pl:3:\d+: warning: nothing can satisfy.*'dead'")
        self.assert_counts("query", grammar, {"dead": 0, "d2": 0, "box": 0})
        self.assertEqual(self.types_at([""], grammar, "t"), ["alive"])

    def test_constraints_that_contradict_each_other_on_a_subtype_get_a_warning(self):
        grammar = self.write("""
            bot sub [t, v]. t sub [dead, alive] intro [f:v]. v sub [v1, v2].
            t *> f:v1.
            dead *> f:v2.
            """)
        self.assertIn("warning: type 'dead' has no objects", self.hpsgc("check", grammar).stderr)
        self.assert_counts("query", grammar, {"dead": 0, "alive": 1})

    def test_an_implication_holds_by_contraposition(self):
        self.assertEqual(self.types_at(["in"], self.write(GATE), "out:plus"), ["minus"])

    def test_a_parse_leaves_an_implication_waiting_and_resolve_proves_it(self):
        grammar = self.write(GATE)
        self.assert_counts("parse", grammar, {"open": 1, "stuck": 1, "open stuck": 1})
        self.assert_counts("parse", grammar,
                           {"open": 1, "stuck": 0, "open stuck": 0, "open open": 1}, "--resolve")

    def test_three_nodes_cannot_all_differ_if_their_type_has_two_objects(self):
        signature = "bot sub [t, bool]. bool sub [plus, minus]. t intro [f:bool, g:bool, h:bool]."
        query = "(f:X, g:(Y, =\\= X), h:(=\\= X, =\\= Y))"
        self.assert_counts("query", self.write(signature), {query: 1})
        self.assert_counts("query", self.write(signature + " ext [plus, minus]."), {query: 0})

    def test_an_inequation_from_one_case_decides_other_antecedents_too(self):
        grammar = self.write(r"""
            bot sub [r, v]. v sub [v1, v2]. r intro [f:v, g:v, h:v].
            (f:X, g:(=\= X)) *> h:v1.
            (f:X, g:(=\= X)) *> h:v2.
            """)
        self.assert_counts("query", grammar, {"r": 1, "(f:X, g:X)": 1, r"(f:X, g:(=\= X))": 0})


class Control(ProofTest):
    CHOICES = """
        bot sub [pair, t, v]. pair intro [f:t, g:t]. t sub [a, b] intro [v:v]. v sub [v1, v2].
        a *> v:v1.
        b *> v:v2.
        """

    def order(self, statements):
        return self.types_at(["f", "g"], self.write(self.CHOICES + statements), "pair")

    def test_types_and_features_are_tried_in_the_order_of_the_signature(self):
        self.assertEqual(self.order(""), ["a a", "a b", "b a", "b b"])

    def test_type_order_says_which_type_is_tried_first(self):
        self.assertEqual(self.order("type_order([b, a])."), ["b b", "b a", "a b", "a a"])

    def test_feature_order_says_which_value_is_chosen_first(self):
        self.assertEqual(self.order("feature_order([g, f])."), ["a a", "b a", "a b", "b b"])

    def test_max_ends_an_endless_generation_with_different_answers(self):
        answers = self.answers(THINKS, "cat:s", "--max=50")
        self.assertEqual(len({json.dumps(answer) for answer in answers}), 50)

    def test_left_recursion_that_is_tried_first_does_not_starve_the_answers(self):
        text = (GRAMMARS / "attachment" / "grammar.pl").read_text(encoding="utf-8")
        grammar = self.write(text + "type_order([phrase, word]).")
        self.assert_counts("query", grammar, {"cat:s": 20}, "--max=20", "--timeout=15")

    def test_a_deep_query_does_not_retry_the_choices_beside_it(self):
        grammar = self.write("""
            bot sub [t, v]. t sub [one, two, a] intro [f:v, g:v, r:bot].
            one intro [r:v]. two intro [r:a]. a sub [a1, a2] intro [r:t]. a1 intro [g:x].
            v sub [x, y, z, u]. z intro [k:bot].
        """)
        done = self.hpsgc("query", grammar, "r:r:a", "--count", "--max", 1, "--stats")
        self.assertEqual(done.stdout, "1\tr:r:a\n")
        self.assertRegex(done.stderr, r" (\d,)?\d{1,3} goals")

    def test_cases_of_an_antecedent_count_towards_the_depth(self):
        grammar = self.write("""
            bot sub [r]. r sub [leaf, branch]. branch sub [fork] intro [f:r]. fork intro [g:r].
            fork *> branch.
            g:leaf *> f:leaf.
        """)
        done = self.hpsgc("query", grammar, "g:branch", "--max", 10, "--format", "json")
        self.assertLess(len(done.stdout), 20_000)

    def test_an_endless_generation_without_max_ends_at_a_limit(self):
        self.assert_counts("query", THINKS, {"cat:s": "limit"}, "--max-answers=30")

    def test_the_words_and_the_tree_lead_to_the_same_answer(self):
        self.assertEqual(self.answers(THINKS, "phon:[john, runs]"),
                         self.answers(THINKS, "(dtr1:phon:[john], dtr2:phon:[runs])"))

    def test_without_rules_a_word_is_a_type_or_else_an_atom_at_the_phon_path(self):
        grammar = self.write(LISTS + """
            bot sub [sign, sound, list, hello]. sign intro [sound:sound]. sound intro [words:list].
            sign *> sound:words:[hello, (a_ world)].
            phon_path([sound, words]).
            root_symbol(sign).
            """)
        self.assert_counts("parse", grammar, {"hello world": 1, "world hello": 0, "hello": 0})


class HardSearches(ProofTest):
    def test_delayed_goals_that_wake_each_other_for_ever_do_not_hide_an_answer(self):
        grammar = self.write(LISTS + """
            bot sub [sign, list]. sign sub [phrase, word] intro [phon:list].
            phrase intro [dtrs:list].
            known macro (e_list ; ne_list).
            append(X, Y, Z) if when((X = @known ; Z = @known), go(X, Y, Z)).
            go([], L, L) if true.  go([H|T], L, [H|R]) if append(T, L, R).
            collect(Ds, P) if when((Ds = @known ; P = @known), each(Ds, P)).
            each([], []) if true.
            each([phon:First|Ds], P) if collect(Ds, Rest), append(First, Rest, P).
            phrase *> (phon:P, dtrs:Ds) goal collect(Ds, P).
            w ---> word.  unary rule (dtrs:[D]) ===> cat> (D, word).""")
        self.assert_counts("query", grammar, {"(phrase, phon:[(a_ w)])": 3}, "--max=3",
                           "--timeout=60")

    def wide(self, count):
        """Each part takes a guess, which brings a new goal."""
        features = ", ".join(f"f{number}:part" for number in range(count))
        return self.write(f"""
            bot sub [whole, part, leaf, mark]. mark sub [good, bad]. whole intro [{features}].
            part sub [one, other] intro [leaf:leaf]. leaf intro [mark:mark].
            part *> leaf:leaf.  leaf *> mark:good.""")

    def test_the_first_answer_is_found_even_if_it_takes_many_guesses(self):
        self.assert_counts("query", self.wide(40), {"whole": 1}, "--max=1", "--timeout=60")

    def test_an_answer_that_is_found_early_is_not_counted_twice(self):
        self.assert_counts("query", self.wide(12), {"whole": 2 ** 12})
