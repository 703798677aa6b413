"""What fails while little is known, and succeeds later, must not be filtered out."""
from harness import LISTS, ProgramTest

SIGNATURE = LISTS + """
bot sub [list, sign, value, box].
value sub [p, q].
box sub [full, void]. full intro [in:value].
sign sub [word, gap, phrase].
word intro [a:box, b:box, key:bot, wants:list].
phrase intro [left:sign, right:sign, dom:set_of(box)].
root_symbol(phrase).
"""
PAIR = "r rule (left:Left, right:Right) ===> cat> Left, cat> Right.\n"


class BesideAnEmptyCategory(ProgramTest):
    def assert_one_reading(self, entry, goal):
        for daughters in "cat> gap, cat> {}", "cat> {}, cat> gap":
            body = daughters.format("(a:A, b:B, key:Key)")
            grammar = self.write(SIGNATURE + f"""
                empty gap. w ---> {entry}.
                phrase *> right:sign.
                r rule dom:Dom ===> {body}, goal> ({goal}).
            """)
            self.assert_counts("parse", grammar, {"w": 1})
            self.assertNotIn("never apply", self.hpsgc("check", grammar).stderr)

    def test_a_prolog_test_that_is_compiled_in_line(self):
        for test in "atom(K)", "K == k", "(nonvar(K) ; K == j)", "(var(K) -> K = j ; true), K = k":
            self.assert_one_reading("key:(a_ k)", f"Key = (a_ K), prolog(({test}))")

    def test_pairs_of_members_that_become_one(self):
        self.assert_one_reading("(a:X, b:X)", "element(A, Dom), element(B, Dom), "
                                              "for_pairs(X, Y, Dom, precedes(X, Y))")

    def test_a_capture_by_either_side_of_a_condition(self):
        self.assert_one_reading("(a:in:p, b:in:q)",
                                "B = in:q, when(H^(A = in:H ; B = in:H), H = p)")

    def test_sets_under_subtest(self):
        grammar = self.write(SIGNATURE + """
            :- subtest.
            empty phrase. empty phrase. w ---> word.
            r rule phrase ===> cat> phrase, cat> word.
        """)
        self.assert_counts("parse", grammar, {"w": 1})


class InTheCallsOfAConstraint(ProgramTest):
    def test_a_capture_by_either_side_of_a_condition(self):
        grammar = self.write(SIGNATURE + PAIR + """
            x ---> key:p. y ---> a:in:q.
            phrase *> (left:(a:A, key:K), right:(a:B, key:J)) goal (fill(A), pick(A, B, K, J)).
            fill(in:p) if !. fill(void) if true.
            pick(A, B, K, K) if when(H^(A = in:H ; B = in:H), H = K).
            pick(_, void, _, _) if true.
        """)
        self.assert_counts("parse", grammar, {"x y": 1})

    def test_an_error_that_an_earlier_goal_prevents(self):
        grammar = self.write(SIGNATURE + PAIR + r"""
            x ---> key:(a_ k). y ---> wants:[_].
            phrase *> (left:key:K, right:wants:W) goal (\+ K = (a_ _), find(K, W)).
            find(K, [K|_]) if precedes(K, _).
            find(K, [_|Rest]) if find(K, Rest).
        """)
        self.assert_counts("parse", grammar, {"x y": 0})

    def test_a_search_that_only_an_earlier_goal_lets_end(self):
        grammar = self.write(SIGNATURE + PAIR + """
            x ---> key:p. y ---> word.
            phrase *> (left:key:K, right:wants:W) goal (close(W), find(K, W)).
            close([_]) if !. close([]) if true.
            find(K, [_|Rest]) if find(K, Rest).
            find(K, [K|_]) if true.
        """)
        self.assert_counts("parse", grammar, {"x y": 1})
