"""Signatures in ALE's form and in TRALE's, typing, and subtype covering."""
import textwrap

from harness import LISTS, ProgramTest

VERBS = """
    bot sub [verb, bool]. bool sub [plus, minus].
    verb sub [main, auxiliary] intro [aux:bool, inv:bool].
    main intro [aux:minus, inv:minus].
    auxiliary intro [aux:plus].
"""
INDENTED_VERBS = """
    type_hierarchy
    bot
      bool
        plus
        minus
      verb aux:bool inv:bool
        main aux:minus inv:minus
        auxiliary aux:plus
    .
"""
VERB_ENTRIES = """
    odd ---> (aux:minus, inv:plus).
    inverted ---> inv:plus.
    plain ---> verb.
    sequence rule bool ===> cat> verb, cat> verb.
"""


class AleForm(ProgramTest):
    def test_intro_may_follow_sub_or_stand_alone(self):
        grammar = self.write("""
            bot sub [noun, verb, case]. case sub [nom, acc].
            noun sub [] intro [case:case].
            verb intro [subject:noun].
        """)
        self.assert_counts("query", grammar, {"subject:case:nom": 1, "(verb, case:nom)": 0})

    def test_a_type_without_a_parent_goes_under_bot_with_a_warning(self):
        grammar = self.write("bot sub [noun]. noun intro [case:case]. case sub [nom, acc].")
        done = self.hpsgc("query", grammar, "--count", "case:nom")
        self.assertIn("type 'case' has no supertype", done.stderr)

    def test_a_type_that_is_only_a_value_or_extensional_is_declared_by_that(self):
        grammar = self.write("bot sub [noun]. noun intro [case:case]. ext([nil]).")
        self.assert_counts("query", grammar, {"case": 1, "nil": 1, "(case, nil)": 0})

    def test_two_types_unify_to_their_common_subtype(self):
        grammar = self.write("""
            bot sub [nominal, verbal]. nominal sub [noun, gerund]. verbal sub [verb, gerund].
            w ---> (nominal, verbal).
        """)
        self.assert_counts("parse", grammar, {"w": 1}, "--root", "gerund")
        self.assert_counts("parse", grammar, {"w": 0}, "--root", "noun")

    def test_a_missing_meet_is_added_with_a_note(self):
        grammar = self.write("""
            bot sub [nominal, verbal].
            nominal sub [noun, gerund, participle]. verbal sub [verb, gerund, participle].
            w ---> (nominal, verbal).
        """)
        self.assertIn("note: added type 'nominal+verbal'", self.hpsgc("check", grammar).stderr)
        for root, count in {"bot": 1, "gerund": 1, "participle": 1, "noun": 0}.items():
            self.assert_counts("parse", grammar, {"w": count}, "--root", root)

    def test_a_feature_raises_the_node_to_the_type_that_introduces_it(self):
        grammar = self.write("""
            bot sub [head, case]. head sub [noun, verb]. noun intro [case:case].
            w ---> case:case.
        """)
        self.assert_counts("parse", grammar, {"w": 0}, "--root", "verb")

    def test_raising_a_type_tightens_its_values(self):
        grammar = self.write(VERBS + "w ---> aux:plus. v ---> verb.")
        self.assert_counts("parse", grammar, {"w": 0, "v": 1}, "--root", "main")

    def test_a_meet_may_restrict_a_value_further_than_its_parents(self):
        grammar = self.write("""
            bot sub [t, case]. case sub [nom, acc].
            t sub [left, right] intro [case:case].
            left sub [l, both]. right sub [r, both]. both intro [case:nom].
            w ---> (left, case:acc). v ---> (left, case:nom).
        """)
        self.assert_counts("parse", grammar, {"w": 0, "v": 1}, "--root", "right")

    def test_structures_may_be_cyclic(self):
        grammar = self.write("""
            bot sub [node]. node sub [link, end]. link intro [next:node].
            ring ---> (X, next:X).
        """)
        self.assert_counts("parse", grammar, {"ring": 1}, "--root", "(Y, next:next:Y)")
        self.assert_counts("parse", grammar, {"ring": 0}, "--root", "next:next:next:end")

    def test_list_brackets_stand_for_hd_tl_and_e_list(self):
        grammar = self.write("bot sub [list, a, b].\n" + LISTS + "w ---> [a, b].")
        for root, count in {"(hd:a, tl:hd:b, tl:tl:e_list)": 1, "[a|[b]]": 1, "[a]": 0}.items():
            self.assert_counts("parse", grammar, {"w": count}, "--root", root)

    def test_a_value_may_be_restricted_to_atoms_of_a_shape(self):
        grammar = self.write("bot sub [sign]. sign intro [name:(a_ _), pair:(a_ p(_, _))].")
        self.assert_counts("query", grammar, {"name:(a_ kim)": 1, "name:sign": 0,
                                              "pair:(a_ p(1, 2))": 1, "pair:(a_ q)": 0})


class TraleForm(ProgramTest):
    def with_signature(self, signature, theory=""):
        self.write(signature, "signature")
        return self.write(theory)

    def test_the_file_called_signature_needs_no_declaration(self):
        grammar = self.with_signature(INDENTED_VERBS)
        self.assert_counts("query", grammar, {"(main, aux:minus)": 1, "(main, aux:plus)": 0})

    def test_a_declaration_names_another_file(self):
        self.write(INDENTED_VERBS, "types/verbs")
        self.assert_counts("query", self.write("signature('types/verbs')."), {"auxiliary": 1})

    def test_the_parent_is_the_nearest_line_with_less_indentation(self):
        grammar = self.with_signature("""
            type_hierarchy
            bot
             head          % one step
                    noun   % seven steps
                      name
                verb
             case
            .
        """)
        self.assert_counts("query", grammar, {"(noun, name)": 1, "(head, verb)": 1,
                                              "(noun, verb)": 0, "(head, case)": 0})

    def test_mentions_of_a_type_are_merged_wherever_the_ampersand_stands(self):
        for first, second in [("", "&"), ("&", ""), ("&", "&"), ("", "")]:
            with self.subTest(first=first, second=second):
                grammar = self.with_signature(f"""
                    type_hierarchy
                    bot
                      nominal
                        noun
                        {first}gerund
                      verbal
                        verb
                        {second}gerund form:(a_ _)
                          bare_gerund
                          full_gerund
                    .
                """)
                self.assert_counts("query", grammar, {
                    "(nominal, verbal, bare_gerund, form:(a_ ing))": 1, "(noun, verbal)": 0})


class SubtypeCovering(ProgramTest):
    def indented(self, directive=""):
        self.write(INDENTED_VERBS, "signature")
        return self.write(directive + textwrap.dedent(VERB_ENTRIES))

    def test_it_is_off_for_sub_and_intro(self):
        self.assert_counts("parse", self.write(VERBS + VERB_ENTRIES), {"odd": 1})

    def test_the_flag_turns_it_on(self):
        grammar = self.write(":- ale_flag(subtypecover, _, on)." + VERBS + VERB_ENTRIES)
        self.assert_counts("parse", grammar, {"odd": 0, "plain": 1})

    def test_it_is_on_for_a_type_hierarchy(self):
        self.assert_counts("parse", self.indented(), {"odd": 0, "plain": 1})

    def test_the_flag_turns_it_off(self):
        grammar = self.indented(":- ale_flag(subtypecover, _, off).")
        self.assert_counts("parse", grammar, {"odd": 1})

    def test_it_needs_no_rules(self):
        grammar = self.write(VERBS + ":- ale_flag(subtypecover, _, on). w ---> inv:plus.")
        self.assert_counts("parse", grammar, {"w": 0}, "--root", "aux:minus")

    def test_values_that_come_later_are_checked(self):
        self.assert_counts("parse", self.indented(), {"plain": 0, "inverted": 0},
                           "--root", "(aux:minus, inv:plus)")

    def test_the_last_combination_narrows_the_values_but_not_the_type(self):
        shown = self.hpsgc("parse", self.indented(), "inverted").stdout
        self.assertRegex(shown, r"AUX +plus")
        self.assertNotIn("auxiliary", shown)

    def test_a_query_covers_whatever_the_flag_says(self):
        grammar = self.indented(":- ale_flag(subtypecover, _, off).")
        self.assert_counts("query", grammar, {"(aux:minus, inv:plus)": 0})

    def test_resolve_covers_whatever_the_flag_says(self):
        self.assert_counts("parse", self.write(VERBS + VERB_ENTRIES), {"odd": 0, "plain": 1},
                           "--resolve")
