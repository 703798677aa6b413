"""Descriptions, macros, functions and relations, tried as the entries of one-word sentences."""
from harness import LISTS, ProgramTest

SIGNATURE = LISTS + """
    bot sub [list, pair, value].
    pair intro [l:bot, r:bot].
    value sub [a, b, c].
    same(X, Y) if X =@ Y.
"""


class EntryTest(ProgramTest):
    def assert_entries(self, text, expected, *flags):
        self.assert_counts("parse", self.write(SIGNATURE + text), expected, *flags)


class Descriptions(EntryTest):
    def test_every_disjunct_counts_even_when_they_overlap(self):
        self.assert_entries("twice ---> (a ; a). four ---> (l:(a ; value), r:(b ; c)).",
                            {"twice": 2, "four": 4})

    def test_distinct_counts_equal_structures_once(self):
        self.assert_entries("twice ---> (a ; a). two ---> (a ; value).",
                            {"twice": 1, "two": 2}, "--distinct")

    def test_a_variable_is_local_to_its_declaration(self):
        self.assert_entries("x ---> (X, l:a, r:X). y ---> (X, l:b, r:X).", {"x": 1, "y": 1})

    def test_a_variable_and_a_path_equation_share_a_node(self):
        self.assert_entries("tag ---> (l:X, r:X). path ---> [l] == [r]. free ---> pair.",
                            {"tag": 0, "path": 0, "free": 1}, "--root", "(l:a, r:b)")

    def test_the_empty_path_is_the_node_itself(self):
        self.assert_entries("ring ---> [] == [l]. free ---> pair.", {"ring": 0, "free": 1},
                            "--root", "l:l:a")

    def test_atoms_unify_as_prolog_terms(self):
        self.assert_entries("""
            fits ---> (l:(a_ f(X, 2)), l:(a_ f(1, _)), r:(a_ X)).
            clashes ---> (l:(a_ f(X, X)), l:(a_ f(1, _)), r:(a_ 2), r:(a_ X)).
            other ---> (l:(a_ f(X)), r:(a_ X), l:(a_ f(3))).
        """, {"fits": 1, "clashes": 0, "other": 0}, "--root", "r:(a_ 1)")

    def test_an_atom_is_not_the_type_of_that_name(self):
        self.assert_entries("w ---> (a_ a). v ---> a.", {"w": 0, "v": 1}, "--root", "a")

    def test_an_inequation_fails_when_the_nodes_become_one(self):
        text = "w ---> (l:X, r:(=\\= X))."
        self.assert_entries(text, {"w": 0}, "--root", "(l:Y, r:Y)")
        self.assert_entries(text, {"w": 1}, "--root", "(l:a, r:a)")

    def test_an_inequation_is_shown_only_while_it_can_fail(self):
        grammar = self.write(SIGNATURE + "w ---> (l:(X, value), r:(value, =\\= X)).")
        for root, is_shown in ("(l:a, r:a)", True), ("(l:a, r:b)", False):
            self.assertEqual("=\\=" in self.hpsgc("parse", grammar, "w", "--root", root).stdout,
                             is_shown)

    def test_an_inequation_is_not_type_negation(self):
        self.assert_entries("w ---> l:(=\\= a).", {"w": 1}, "--root", "l:a")

    def test_an_inequation_excludes_an_extensional_type(self):
        text = "ext([a, b]). w ---> l:(=\\= a). v ---> (l:X, r:(=\\= X))."
        self.assert_entries(text, {"w": 0, "v": 0}, "--root", "(l:a, r:a)")
        self.assert_entries(text, {"w": 1, "v": 1}, "--root", "(l:b, r:a)")

    def test_extensional_nodes_are_one_once_their_values_are(self):
        text = "ext([pair, a]). w ---> [X, (=\\= X)]."
        self.assert_entries(text, {"w": 0}, "--root", "[(l:a, r:Y), (l:a, r:Y)]")
        self.assert_entries(text, {"w": 1}, "--root", "[(l:b, r:Y), (l:b, r:Y)]")

    def test_atoms_are_extensional(self):
        self.assert_entries("w ---> l:(=\\= (a_ x)). v ---> l:(=\\= (a_ y)).", {"w": 0, "v": 1},
                            "--root", "l:(a_ x)")

    def test_an_inequation_travels_with_the_edge(self):
        self.assert_entries("""
            apart ---> (l:X, r:(=\\= X)). free ---> pair. end ---> c.
            lift rule [P] ===> cat> (P, pair).
            join rule a ===> cat> [(l:X, r:X)], cat> c.
        """, {"apart end": 0, "free end": 1})


class Macros(EntryTest):
    def test_macro_copies_an_argument_and_colon_equals_shares_it(self):
        self.assert_entries("""
            copies(X) macro (l:X, r:X).
            shares(X) := (l:X, r:X).
            copied ---> @copies(value). shared ---> @shares(value).
        """, {"copied": 1, "shared": 0}, "--root", "(l:a, r:b)")

    def test_a_copied_disjunction_branches_twice_and_a_shared_one_agrees(self):
        self.assert_entries("""
            copies(X) macro (l:X, r:X).
            shares(X) := (l:X, r:X).
            copied ---> @copies((a ; b)). shared ---> @shares((a ; b)).
        """, {"copied": 4, "shared": 2})

    def test_a_guarded_parameter_adds_its_type(self):
        self.assert_entries("left(X-value) := l:X. good ---> @left(a). bad ---> @left(pair).",
                            {"good": 1, "bad": 0})

    def test_a_shared_parameter_is_passed_bare_into_an_atom(self):
        self.assert_entries("name(X) := (l:(a_ X), r:(a_ X)). w ---> @name(kim).", {"w": 1},
                            "--root", "r:(a_ kim)")

    def test_other_variables_are_new_at_each_use(self):
        self.assert_entries("twins macro (l:X, r:X). w ---> [@twins, @twins].", {"w": 1},
                            "--root", "[l:a, l:b]")

    def test_the_first_definition_that_fits_is_the_only_one(self):
        self.assert_entries("""
            pick(one) macro a. pick(_) macro b.
            first ---> @pick(one). second ---> @pick(two).
        """, {"first": 0, "second": 1}, "--root", "b")

    def test_a_macro_may_be_used_before_its_definition_and_in_the_root(self):
        self.assert_entries("w ---> @outer. outer macro l: @inner. inner macro a. no macro l:b.",
                            {"w": 0}, "--root", "@no")

    def test_a_macro_may_call_itself_on_a_smaller_argument(self):
        self.assert_entries("""
            lefts([]) macro []. lefts([H|T]) macro [l:H| @lefts(T)].
            w ---> @lefts([a, b]). v ---> @lefts([a, a]).
        """, {"w": 1, "v": 0}, "--root", "[l:a, l:b]")

    def test_an_undefined_macro_matters_only_when_it_is_expanded(self):
        self.assert_entries("idle macro @missing. display(@missing). w ---> a.", {"w": 1})


class Functions(EntryTest):
    APPEND = "app([], L, L) if true. app([H|T], L, [H|R]) if app(T, L, R).\n"

    def test_fun_makes_a_relation_a_description(self):
        self.assert_entries(self.APPEND + """
            fun app(+, +, -).
            w ---> app([a], [b]). v ---> app([b], [a]).
        """, {"w": 1, "v": 0}, "--root", "[a, b]")

    def test_the_result_may_be_any_argument_and_each_solution_counts(self):
        self.assert_entries(self.APPEND + "fun app(-, +, +). w ---> app(list, [a, b]).", {"w": 3})

    def test_a_function_without_arguments_is_a_bare_atom(self):
        self.assert_entries("fun any(-). any(a) if true. any(b) if true. w ---> l:any.", {"w": 2})

    def test_declarations_with_different_results_are_alternatives(self):
        grammar = self.write(SIGNATURE + """
            fun next(+, -). fun next(-, +).
            next(a, b) if true. next(b, c) if true.
            w ---> next(b).
        """)
        done = self.hpsgc("parse", grammar, "--count", "w")
        self.assertEqual(done.stdout, "2\tw\n")
        self.assertRegex(done.stderr, "warning: .*next")

    def test_function_clauses_may_recurse(self):
        self.assert_entries("""
            join([], L) +++> L.
            join([H|T], L) +++> [H|join(T, L)].
            w ---> join([a, b], [c]). v ---> join([a], [c]).
        """, {"w": 1, "v": 0}, "--root", "[a, b, c]")

    def test_a_function_clause_is_a_relation_with_the_result_last(self):
        self.assert_entries("next(a) +++> b. w ---> X goal next(a, X). v ---> X goal next(X, b).",
                            {"w": 1, "v": 0}, "--root", "b")


class Relations(EntryTest):
    ANY = "any(a) if true. any(b) if true. any(c) if true.\n"

    def test_each_proof_counts(self):
        self.assert_entries(self.ANY + """
            w ---> X goal any(X).
            v ---> X goal (any(X) ; X = a).
            none ---> a goal fail.
        """, {"w": 3, "v": 4, "none": 0})

    def test_a_cut_keeps_the_first_solution_even_if_it_fails_later(self):
        text = self.ANY + "one(X) if any(X), !. w ---> X goal one(X)."
        self.assert_entries(text, {"w": 1})
        self.assert_entries(text, {"w": 0}, "--root", "b")

    def test_a_head_adds_information_before_the_cut(self):
        self.assert_entries("""
            kind(a, b) if !. kind(_, c) if true.
            open ---> K goal kind(value, K). known ---> K goal kind(b, K).
        """, {"open": 0, "known": 1}, "--root", "c")

    def test_a_cut_also_prunes_the_disjunctions_of_the_head(self):
        self.assert_entries("one((a ; b)) if !. w ---> X goal one(X).", {"w": 1})

    def test_negation_is_failure_and_binds_nothing(self):
        self.assert_entries("""
            is_a(a) if true.
            open ---> (X, value) goal (\\+ is_a(X)).
            other ---> (X, b) goal (\\+ is_a(X)).
            twice ---> (X, value) goal (\\+ \\+ is_a(X)).
        """, {"open": 0, "other": 1, "twice": 1}, "--root", "b")

    def test_if_then_else_commits_to_the_first_proof_of_its_test(self):
        self.assert_entries(self.ANY + """
            then ---> X goal (any(X) -> true ; X = b).
            else ---> X goal (any(pair) -> X = c ; any(X)).
            bare ---> X goal (any(pair) -> X = c).
        """, {"then": 1, "else": 3, "bare": 0})

    def test_the_identity_test_does_not_unify(self):
        self.assert_entries("""
            ext([b]).
            shared ---> (l:X, r:X) goal same(X, X).
            alike ---> (l:(X, a), r:(Y, a)) goal same(X, Y).
            extensional ---> (l:(X, b), r:(Y, b)) goal same(X, Y).
        """, {"shared": 1, "alike": 0, "extensional": 1})

    def test_a_hook_shares_the_variables_inside_atoms(self):
        self.assert_entries("""
            double(N, M) :- M is 2 * N.
            w ---> (l:(a_ N), l:(a_ 21), r:(a_ M)) goal prolog(double(N, M)).
            v ---> r:(a_ M) goal prolog(_, member(M, [41, 42, 42])).
        """, {"w": 1, "v": 2}, "--root", "r:(a_ 42)")

    def test_a_hook_can_store_a_node_and_get_a_copy_back(self):
        self.assert_entries("""
            :- dynamic kept/1.
            w ---> X goal (Y = l:a, prolog((assertz(kept(Y)), retract(kept(X))))).
        """, {"w": 0}, "--root", "l:b")

    def test_a_relation_and_a_prolog_predicate_may_have_one_name(self):
        self.assert_entries("p(a) if prolog(p(1)). p(1). w ---> X goal p(X).", {"w": 1})

    def test_a_grammar_may_define_relations_named_as_the_built_in_ones(self):
        self.assert_entries("""
            element(X, [X|_]) if true. element(X, [_|T]) if element(X, T).
            first(X, [X|_]) if true.
            w ---> X goal element(X, [a, b]). v ---> X goal first(X, [a, b]).
        """, {"w": 2, "v": 1})

    def test_a_clause_that_cannot_succeed_gets_a_warning(self):
        grammar = self.write(SIGNATURE + "p((a, b)) if true. p(c) if true. w ---> X goal p(X).")
        done = self.hpsgc("parse", grammar, "--count", "w")
        self.assertEqual(done.stdout, "1\tw\n")
        self.assertRegex(done.stderr, "warning: .*p/1")
