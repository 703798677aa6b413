"""Type constraints, implications and delays as `parse` runs them, and `--resolve`."""
from harness import LISTS, ProgramTest

SIGNATURE = LISTS + """
    bot sub [list, pair, value, sign].
    pair intro [l:bot, r:bot].
    value sub [a, b, c]. a sub [a1, a2].
    sign sub [word, phrase] intro [f:value, g:value].
    word sub [noun, verb].
    twice if true. twice if true.
"""


class ConstraintTest(ProgramTest):
    def assert_roots(self, text, expected, *flags):
        """`expected` maps each start symbol to the number of readings of the word "w"."""
        grammar = self.write(SIGNATURE + text)
        found = {root: self.counts("parse", grammar, ["w"], "--root", root, *flags)[0]
                 for root in expected}
        self.assertEqual(found, expected)


class TypeConstraints(ConstraintTest):
    def test_a_constraint_runs_when_a_node_reaches_the_type_or_a_subtype(self):
        self.assert_roots("word cons f:a. w ---> f:b.", {"sign": 1, "word": 0, "noun": 0})

    def test_a_constraint_holds_of_embedded_nodes(self):
        self.assert_roots("word cons f:a. w ---> l:[f:b].", {"l:[phrase]": 1, "l:[word]": 0})

    def test_a_disjunctive_constraint_fires_once_on_a_node(self):
        self.assert_roots("word cons (f:value ; g:value). w ---> (sign, word, word).",
                          {"bot": 2, "word": 2, "noun": 2})

    def test_a_constraint_does_not_fire_again_when_a_rule_names_the_type(self):
        grammar = self.write(SIGNATURE + """
            word cons f:value goal twice.
            w ---> word.
            r rule a ===> cat> word, cat> noun.
        """)
        self.assert_counts("parse", grammar, {"w w": 4})

    def test_the_goal_of_a_constraint_shares_its_variables(self):
        self.assert_roots("next(a, b) if true. word cons (f:X, g:Y) goal next(X, Y). w ---> word.",
                          {"g:b": 1, "g:c": 0})

    def test_the_constraints_of_all_supertypes_hold(self):
        self.assert_roots("sign cons f:a. word cons g:b. noun cons f:a1. w ---> noun.",
                          {"(f:a1, g:b)": 1, "f:a2": 0, "g:c": 0})

    def test_a_constraint_on_an_undeclared_type_is_ignored_with_a_warning(self):
        grammar = self.write(SIGNATURE + "wrod cons f:a. w ---> (word, f:b).")
        done = self.hpsgc("parse", grammar, "--count", "w")
        self.assertIn("ignored: unknown type 'wrod'; did you mean 'word'?", done.stderr)


class Implications(ConstraintTest):
    def test_several_implications_for_one_type_all_apply(self):
        self.assert_roots("word *> f:a. word *> g:b. w ---> word.", {"bot": 1, "f:b": 0, "g:a": 0})

    def test_an_implication_waits_for_its_antecedent_and_splits_no_cases(self):
        self.assert_roots("f:a *> g:b. w ---> sign.",
                          {"bot": 1, "g:c": 1, "(g:c, f:a1)": 0, "(g:b, f:a)": 1})

    def test_a_disjunctive_antecedent_fires_once(self):
        self.assert_roots("(f:a ; g:a) *> word goal twice. w ---> sign.",
                          {"bot": 1, "g:a": 2, "(f:a, g:a)": 2, "(f:a, phrase)": 0})

    def test_a_captured_node_is_shared_with_the_consequent(self):
        self.assert_roots("X^(word, f:X) *> g:X. w ---> f:a.", {"g:b": 1, "(word, g:b)": 0})

    def test_a_captured_node_is_shared_with_the_goal(self):
        self.assert_roots("X^Y^(l:[X], r:[Y]) *> pair goal (X = Y). w ---> l:[a].",
                          {"r:[a1]": 1, "r:[b]": 0, "r:[b, b]": 1})

    def test_a_variable_used_twice_in_an_antecedent_waits_for_identity(self):
        self.assert_roots("(f:X, g:X) *> word. w ---> phrase.", {"(f:b, g:b)": 1, "(f:Y, g:Y)": 0})

    def test_a_macro_may_be_an_antecedent(self):
        self.assert_roots("marked macro f:a. @marked *> word. w ---> phrase.", {"f:b": 1, "f:a": 0})


class Delays(ConstraintTest):
    def assert_wakes(self, condition, expected):
        """The delayed goal has two proofs, so a count of 2 shows that it ran once."""
        self.assert_roots(f"w ---> (P, l:L, r:R) goal when({condition}, twice).", expected)

    def test_a_type_waits_for_itself_or_a_subtype(self):
        self.assert_wakes("L = a", {"l:value": 1, "l:a": 2, "l:a1": 2, "l:b": 1})

    def test_waiting_for_a_feature_adds_nothing_to_the_node(self):
        self.assert_wakes("L = f:a", {"l:b": 1, "l:sign": 1, "l:f:a": 2})

    def test_a_conjunction_waits_for_both(self):
        self.assert_wakes("(L = a, R = b)", {"l:a": 1, "r:b": 1, "(r:b, l:a)": 2})

    def test_a_disjunction_runs_the_goal_at_most_once(self):
        self.assert_wakes("(L = a ; R = b)", {"l:a": 2, "r:b": 2, "(l:a, r:b)": 2, "l:c": 1})
        self.assert_wakes("L = (a ; value)", {"l:a": 2})

    def test_an_atom_waits_for_an_identical_term(self):
        self.assert_wakes("L = (a_ f(x))", {"l:(a_ f(_))": 1, "l:(a_ f(x))": 2, "l:(a_ g)": 1})

    def test_a_variable_and_a_path_equation_wait_for_identity(self):
        for condition in ["L = R", "P = ([l] == [r])", "X^(P = (l:X, r:X))"]:
            with self.subTest(condition):
                self.assert_wakes(condition, {"(l:b, r:b)": 1, "(l:Y, r:Y)": 2})

    def test_extensional_nodes_are_identical_when_they_are_alike(self):
        self.assert_roots("ext([b]). w ---> (l:L, r:R) goal when(L = R, twice).",
                          {"(l:b, r:b)": 2, "(l:c, r:c)": 1})

    def test_max_waits_for_a_most_specific_type(self):
        self.assert_wakes("L = max(value)", {"l:a": 1, "l:a2": 2, "l:b": 2})

    def test_a_local_variable_captures_a_node_for_the_goal(self):
        self.assert_roots("w ---> (l:L, r:R) goal when(H^(L = [H|_]), R = H).",
                          {"(l:[a], r:a)": 1, "(l:[a], r:b)": 0, "(l:[], r:b)": 1})

    def test_a_failing_goal_negates_a_type(self):
        self.assert_roots("fun not_a(-). not_a(X) if when(X = a, fail). w ---> l:not_a.",
                          {"l:value": 1, "l:b": 1, "l:a1": 0})

    def test_a_delayed_relation_follows_a_list_as_it_grows(self):
        self.assert_roots("""
            fun app(+, +, -).
            app(X, Y, Z) if when(X = (e_list ; ne_list), app_now(X, Y, Z)).
            app_now([], L, L) if true.
            app_now([H|T], L, [H|R]) if app(T, L, R).
            w ---> (l:L, r:app(L, [c])).
        """, {"bot": 1, "(l:[a, b], r:[a, b, c])": 1, "(r:[a, c], l:[a, b])": 0})

    def test_goals_wake_after_the_whole_unification(self):
        grammar = self.write(SIGNATURE + """
            must_be_b(X) if \\+ X = c.
            waits ---> (l:L, r:R) goal (when(L = a, must_be_b(R)), when(R = b, \\+ L = c)).
            gives ---> (l:a, r:b).
            r rule c ===> cat> (X, pair), cat> X.
        """)
        self.assert_counts("parse", grammar, {"waits gives": 1, "gives waits": 1})

    def test_each_copy_of_an_edge_has_its_own_goals(self):
        grammar = self.write(SIGNATURE + """
            w ---> l:L goal when(L = a, twice).
            end ---> c.
            wakes rule b ===> cat> l:a, cat> c.
            leaves rule b ===> cat> l:b, cat> c.
        """)
        self.assert_counts("parse", grammar, {"w end": 3})


class Residues(ConstraintTest):
    DOOMED = "never(X) if when(X = (a ; b ; c), fail). w ---> f:X goal never(X)."

    def test_a_goal_still_waiting_does_not_block_a_reading_and_is_shown(self):
        done = self.hpsgc("parse", self.write(SIGNATURE + self.DOOMED), "w")
        self.assertIn("1 reading", done.stdout)
        self.assertIn("never", done.stdout)

    def test_resolve_drops_a_reading_whose_goals_can_never_succeed(self):
        self.assert_roots(self.DOOMED, {"bot": 0}, "--resolve")

    def test_resolve_counts_a_reading_once_however_many_proofs_it_has(self):
        self.assert_roots("w ---> f:X goal when(X = a, fail).", {"bot": 1}, "--resolve")

    def test_resolve_applies_an_implication_classically(self):
        text = "word *> f:a. phrase *> f:b. w ---> sign."
        self.assert_roots(text, {"f:c": 1})
        self.assert_roots(text, {"f:c": 0, "f:b": 1}, "--resolve")
