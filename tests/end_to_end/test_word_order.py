"""The three word order devices: the papers' claims that random grammars do not pin."""
import json

from harness import GRAMMARS, LISTS, ProgramTest

CATEGORIES = """
    bot sub [value, name, bool]. value sub [none, category].
    category intro [name:name, x:bool, y:bool, slash:value].
    name sub [s, a, b, c]. bool sub [plus, minus].
    a ---> name:a.  b ---> name:b.  c ---> name:c.
    root_symbol(name:s).
    """
ITEMS = LISTS + """
    bot sub [t, item, mark, list]. item sub [a, b, c]. mark sub [yes, no].
    t intro [a:a, b:b, c:c, any:bot, mark:mark, dom:set_of(item), order:list].
    """
ABC = "element(A, Dom), element(B, Dom), element(C, Dom)"


class HeadDomains(ProgramTest):
    GRAMMAR = GRAMMARS / "head_domains" / "grammar.pl"

    def test_ordinary_output_hides_the_encoding(self):
        for form in "text", "json", "latex":
            shown = self.hpsgc("parse", self.GRAMMAR, "er ihn liest", "--format", form).stdout
            self.assertIn("nom", shown)
            self.assertNotRegex(shown, r"(?i)lp.{1,2}(store|in|out)\b")

    def test_a_violation_fails_without_leaving_a_constraint_to_wait(self):
        self.assert_counts("parse", self.GRAMMAR, {"ihn er liest": 0})
        done = self.hpsgc("parse", self.GRAMMAR, "er ihn liest", "--format=json")
        self.assertEqual([reading["residue"] for reading in json.loads(done.stdout)["readings"]],
                         [[]])

    def test_a_domain_does_not_see_into_the_domain_of_a_member(self):
        self.assert_counts("parse", self.GRAMMAR, {
            "für ihn der_kurier den_brief liest": 1, "der_kurier dass er ihn liest sagt": 1,
            "der_kurier dass ihn er liest sagt": 0})


class IdLp(ProgramTest):
    def grammar(self, text):
        return self.write(CATEGORIES + text)

    def test_statements_that_contradict_each_other_get_a_warning_and_still_hold(self):
        grammar = self.grammar("""
            pair id_rule name:s ===> cat> name:a, cat> name:b.
            up   lp name:a < name:b.
            down lp name:b < name:a.
            """)
        self.assertRegex(self.hpsgc("check", grammar).stderr,
                         "warning: LP statement '(up|down)' is contradicted by '(up|down)'")
        self.assert_counts("parse", grammar, {"a b": 0, "b a": 0})

    def test_a_contradiction_through_the_closure_gets_a_warning(self):
        grammar = self.grammar("""
            pair id_rule name:s ===> cat> name:a, cat> name:b.
            ab lp name:a < name:b.  bc lp name:b < name:c.  ca lp name:c < name:a.
            """)
        self.assertIn("is contradicted by", self.hpsgc("check", grammar).stderr)

    def test_statements_do_not_order_the_daughters_of_an_ordinary_rule(self):
        grammar = self.grammar("""
            fixed rule name:s ===> cat> name:b, cat> name:a.
            free id_rule name:s ===> cat> name:a, cat> name:b.
            ab lp name:a < name:b.
            """)
        self.assert_counts("parse", grammar, {"a b": 1, "b a": 1})

    def test_restrictions_instantiate_until_nothing_changes(self):
        grammar = self.grammar("""
            second fcr (name:a, x:plus) *> y:minus.
            first  fcr name:a *> x:plus.
            """)
        shown = self.hpsgc("parse", grammar, "a", "--root=name:a").stdout
        self.assertRegex(shown, r"X +plus(?s:.*)Y +minus")

    def test_a_tree_is_rejected_as_soon_as_the_value_arrives(self):
        done = self.hpsgc("parse", GRAMMARS / "gpsg_sample" / "grammar.pl", "e d cm",
                          "--format=json", status=1)
        labels = {edge["label"] for edge in json.loads(done.stdout)["chart"]}
        self.assertEqual(labels & {"first", "second"}, {"second"})

    def test_the_instantiations_that_remain_are_shown(self):
        shown = self.hpsgc("parse", GRAMMARS / "gpsg_sample" / "grammar.pl", "d e").stdout
        self.assertRegex(shown, r"F2 \[1\] mark")
        self.assertIn("The open values can be:\n  [1] minus\n  [1] star\n", shown)

    def test_a_restriction_holds_of_a_category_that_the_mother_does_not_reach(self):
        grammar = self.grammar("""
            low  id_rule (name:c, x:X) ===> cat> (name:a, x:X, y:plus).
            high id_rule (name:s, x:X) ===> cat> (name:c, x:X), cat> name:b.
            no_plus fcr (name:a, x:plus) *> y:minus.
            """)
        self.assert_counts("parse", grammar, {"a b": 0}, "--root=(name:s, x:plus)")
        self.assert_counts("parse", grammar, {"a b": 1}, "--root=(name:s, x:minus)")

    def test_a_restriction_on_an_open_slash_is_decided_without_endless_descent(self):
        grammar = self.grammar("""
            pair id_rule name:s ===> cat> name:b, cat> name:b.
            gaps fcr slash:name:a *> x:minus.
            """)
        self.assert_counts("parse", grammar, {"b b": 1}, "--timeout=5")


class Sets(ProgramTest):
    def grammar(self, goal, more=""):
        return self.write(f"""{ITEMS}
            t *> (a:A, b:B, c:C, any:Any, mark:Mark, dom:Dom, order:Order) goal ({goal}).
            {more}""")

    def count(self, goal, query="t"):
        return self.counts("query", self.grammar(goal), [f"({query}, any:yes)"])[0]

    def shown(self, goal, query="t"):
        return self.hpsgc("query", self.grammar(goal), f"({query}, any:[], order:[])").stdout

    def test_precedence_is_shown_with_the_answer(self):
        shown = self.shown("precedes(A, B), immediately_precedes(B, C), element(A, Dom)")
        self.assertRegex(shown, r"\n  precedes\(\[1\], \[2\]\)")
        self.assertRegex(shown, r"\n  immediately_precedes\(\[2\], \[3\]\)")
        self.assertIn("{[1], …}", shown)

    def test_named_orders_are_independent_of_each_other(self):
        self.assertEqual(self.count("precedes(time, A, B), precedes(B, A), Order = []"), 1)
        self.assertEqual(self.count("precedes(time, A, B), precedes(time, B, A), Order = []"), 0)
        self.assertEqual(self.count(f"{ABC}, precedes(time, A, B), linearize(Dom, Order)"), 6)
        self.assertEqual(self.count(f"{ABC}, precedes(time, A, B), linearize(time, Dom, Order)"), 3)

    def test_a_cycle_of_weak_precedence_makes_the_nodes_one(self):
        cycle = "precedes_or_equals(A, X), precedes_or_equals(X, A), Order = []"
        self.assertEqual(self.count(cycle + ", X = item"), 1)
        self.assertEqual(self.count(cycle + ", X = b"), 0)

    def test_members_have_the_type_of_their_set(self):
        self.assertEqual(self.count("element(Mark, Dom), Order = []"), 0)

    def test_immediate_precedence_can_be_consistent_and_yet_have_no_linearization(self):
        between = f"{ABC}, immediately_precedes(A, C), precedes(A, B), precedes(B, C)"
        self.assertEqual(self.count(between + ", linearize(Dom, Order)"), 0)

    def test_a_guard_takes_a_branch_only_once_its_condition_is_decided(self):
        for condition, entails, disentails in [
                ("X = a", "X = a", "X = b"),
                ("precedes(A, C)", "precedes(A, B), precedes(B, C)", "precedes(C, A)"),
                ("element(A, Dom)", "included(S, Dom), element(A, S)", "only(B, Dom)"),
                ("(X = a, precedes(A, B))", "precedes(A, B), X = a", "X = b"),
                ("(X = a ; precedes(A, B))", "X = a", "precedes(B, A), X = b")]:
            for later, mark in (entails, "yes"), (disentails, "no"):
                with self.subTest(condition=condition, later=later):
                    goal = f"guard({condition}, Mark = yes, Mark = no), {later}"
                    self.assertRegex(self.shown(goal), rf"MARK +{mark}\b")

    def test_an_undecided_guard_waits_and_is_shown(self):
        shown = self.shown("guard(precedes(A, B), fail, fail)")
        self.assertRegex(shown, r"Still waiting:\n.* waits for precedes\(\[1\], \[2\]\)")

    def test_for_pairs_also_reaches_members_that_come_later(self):
        pairs = "for_pairs(X, Y, Dom, guard((X = a, Y = (b ; c)), precedes(X, Y), true))"
        self.assertEqual(self.count(f"{pairs}, {ABC}, linearize(Dom, Order)"), 2)

    def test_precedence_on_an_atom_is_an_error_early_or_late(self):
        for goal, query in [("precedes(A, (a_ word))", "t"),
                            ("precedes(A, Any)", "any:(a_ word)"),
                            ("precedes(X, A), X = (a_ word)", "t"),
                            ("element((a_ word), S), only(A, T), all_precede(S, T)", "t")]:
            with self.subTest(goal=goal):
                done = self.hpsgc("query", self.grammar(goal), query, "--max=1", status=2)
                self.assertRegex(done.stderr, r"error: .*(order|preced)")
                self.assertIn("word", done.stderr)
                self.assertNotIn("Type error", done.stderr)

    def test_linearize_closes_the_set_and_finally_puts_that_off(self):
        self.assertEqual(self.count(f"element(A, Dom), linearize(Dom, Order), {ABC}"), 0)
        self.assertEqual(self.count(f"element(A, Dom), finally(linearize(Dom, Order)), {ABC}"), 6)

    def test_finally_waits_for_the_constraints_of_embedded_nodes(self):
        grammar = self.write(LISTS + """
            bot sub [top, nest, item, list]. top intro [nest:nest, order:list].
            nest sub [last, more] intro [dom:set_of(item)]. more intro [inner:nest].
            top *> (nest:dom:Dom, order:Order) goal finally(linearize(Dom, Order)).
            last *> dom:Dom goal element(item, Dom).
            more *> (dom:Dom, inner:dom:Inner) goal (element(item, Dom), included(Inner, Dom)).
            """)
        self.assert_counts("query", grammar, {"nest:last": 1, "nest:inner:inner:inner:last": 24})

    def test_a_goal_put_off_by_a_goal_that_was_put_off_runs_too(self):
        self.assertEqual(self.count("Order = [], finally(finally(fail))"), 0)

    def test_relations_of_the_grammar_keep_their_meaning(self):
        grammar = self.grammar(
            "Order = [A, B], element(Any, Order), first(A, Order), guard(Mark, yes, no)", """
            element(X, [X|_]) if true.
            element(X, [_|Rest]) if element(X, Rest).
            first(X, [X|_]) if true.
            guard(X, X, _) if true.
            """)
        self.assert_counts("query", grammar, {"t": 2, "any:b": 1, "mark:no": 0})


class DomainsAfterPollardAndSag(ProgramTest):
    SIGNS = LISTS + """
        bot sub [sign, struc, head, case, list]. case sub [nom, dat, acc].
        head sub [noun, verb]. noun intro [case:case].
        sign sub [word, phrase] intro [phon:list, head:head, subcat:set_of(head)].
        phrase intro [dtrs:struc]. struc intro [head_dtr:sign, comp_dtrs:list].
        append([], L, L) if true.  append([H|T], L, [H|R]) if append(T, L, R).
        taken([], Set, Set, []) if true.
        taken([(head:H, subcat:{}, phon:P)|Ds], {H|Set}, Rest, All) if
          taken(Ds, Set, Rest, Ps), append(P, Ps, All).
        phrase *> (phon:P, head:H, subcat:Rest,
                   dtrs:(head_dtr:(phon:HP, head:H, subcat:Set), comp_dtrs:(Ds, ne_list)))
          goal (taken(Ds, Set, Rest, CP), append(CP, HP, P)).
        lexical_type(word).  root_symbol((head:verb, subcat:{})).
        er ---> (head:case:nom, subcat:{}).  ihr ---> (head:case:dat, subcat:{}).
        es ---> (head:case:acc, subcat:{}).
        gibt ---> (head:verb, subcat:{case:nom, case:dat, case:acc}).
        nom_first lp head:case:nom < head:case:(dat ; acc).
        """
    # The three dependents can be taken in one, two or three steps: four trees.
    COUNTS = {"er ihr es gibt": 4, "er es ihr gibt": 4, "ihr er es gibt": 0, "es ihr er gibt": 0,
              "er es gibt": 0, "er er es gibt": 0}

    def test_a_list_of_daughters_takes_members_from_a_set(self):
        for domain in ("head_domain(phrase, [dtrs:comp_dtrs, head(dtrs:head_dtr)]).",
                       "head_domain(struc, [comp_dtrs, head(head_dtr)])."):
            with self.subTest(domain=domain):
                self.assert_counts("parse", self.write(self.SIGNS + domain), self.COUNTS)

    def test_an_id_rule_builds_a_head_domain_in_the_order_of_the_domain(self):
        grammar = self.write(LISTS + """
            bot sub [sign, cat, list]. cat sub [nom, acc, verb].
            sign sub [word, phrase] intro [cat:cat, needs:list].
            phrase intro [head_dtr:sign, other_dtr:sign].
            er ---> (word, cat:nom).  ihn ---> (word, cat:acc).
            sieht ---> (word, cat:verb, needs:([nom, acc] ; [acc, nom])).
            nom_acc lp cat:nom < cat:acc.  root_symbol((cat:verb, needs:[])).
            head_domain(phrase, [other_dtr, head(head_dtr)]).
            argument id_rule (cat:verb, needs:Rest, head_dtr:H, other_dtr:O) ===>
              cat> (H, cat:verb, needs:[C|Rest]), cat> (O, word, cat:C).""")
        self.assert_counts("parse", grammar, {"er ihn sieht": 1, "ihn er sieht": 0,
                                              "sieht ihn er": 0, "ihn sieht er": 0})
