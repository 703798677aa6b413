"""A relation is compiled again for typed arguments, and the grammar writer cannot tell."""
from harness import ProgramTest

GRAMMAR = """
bot sub [list, sign, case].
case sub [nom, acc].
list sub [e_list, ne_list, cases]. ne_list sub [ne_cases] intro [hd:bot, tl:list].
cases sub [e_list, ne_cases]. ne_cases intro [hd:case, tl:cases].
sign sub [noun, verb] intro [subcat:cases]. noun intro [case:case].
append([], L, L) if true.
append([H|T], L, [H|R]) if append(T, L, R).
she ---> (noun, case:nom). her ---> (noun, case:acc). walks ---> (verb, subcat:[nom]).
root_symbol((verb, subcat:[])).
"""
RULE = """
clause rule (verb, subcat:Rest) ===>
  cat> case:Case, cat> (verb, subcat:All), goal> append(Rest, [Case], All).
"""


class Instances(ProgramTest):
    def program(self, text):
        self.hpsgc("compile", self.write(text), "-o", "out.pl")
        return (self.folder / "out.pl").read_text()

    def test_a_result_has_its_type_before_a_cut_decides(self):
        self.assertIn("'instance first(cases)'(", self.program(GRAMMAR + """
            first([verb]) if !. first([acc]) if !. first([nom]) if true.
            r rule (verb, subcat:List) ===> cat> (noun, subcat:List), goal> first(List).
        """))
        self.assert_counts("parse", "out.pl", {"she": 1}, "--root", "(verb, subcat:[acc])")
        self.assert_counts("parse", "out.pl", {"she": 1}, "--root", "verb")

    def test_a_tag_keeps_its_type_when_it_becomes_the_tail_of_a_known_list(self):
        for goal in ["rest([nom, noun], Tail)", "(List = [nom, noun], List = [_|Tail])"]:
            grammar = self.write(GRAMMAR + f"""
                rest(List, Tail) if List = [_|Tail].
                r rule (verb, subcat:Tail) ===> cat> (noun, subcat:Tail), goal> {goal}.
            """)
            self.assert_counts("parse", grammar, {"she": 0}, "--root", "verb")

    def test_a_goal_that_waits_shows_its_arguments(self):
        text = self.hpsgc("parse", self.write(GRAMMAR + """
            later(Front, Back, All) if when(Front = (e_list ; ne_list), append(Front, Back, All)).
            r rule (verb, subcat:All) ===> cat> (noun, subcat:Front), goal> later(Front, [], All).
        """), "she", "--root", "verb").stdout
        self.assertRegex(text, r"append\(.*\) waits for")

    def test_why_names_the_relation(self):
        self.assertIn("'instance append(_, _, cases)'(", self.program(GRAMMAR + RULE))
        text = self.hpsgc("why", "grammar.pl", "her walks", status=1).stdout
        self.assertRegex(text, r"(?s)cannot be both (nom and acc|acc and nom).*relation append/3")
        self.assertNotIn("instance", text)

    def test_the_toplevel_shows_the_relation(self):
        done = self.hpsgc("repl", self.write(GRAMMAR + RULE), lines=["rule clause."])
        self.assertRegex(done.stdout, r"(?s)SUBCAT \[\d\] cases.*goal> append, argument 3")
        self.assertNotIn("instance", done.stdout)

    def test_a_loop_names_the_relation(self):
        done = self.hpsgc("check", self.write(GRAMMAR + """
            spin(One, Other) if spin(Other, One).
            r lex_rule (verb, subcat:_) **> (noun, subcat:List) if fill(subcat:List)
              morphs X becomes X.
            fill(subcat:List) if spin(List, _).
        """), "--max-steps", "10000", status=3)
        self.assertEqual(done.stderr.count("relation spin/2"), 2, done.stderr)

    def test_a_long_relation_is_compiled_once(self):
        facts = "".join(f"known([{', '.join(['nom'] * size)}]) if true.\n" for size in range(50))
        self.assertNotIn("'instance ", self.program(GRAMMAR + facts + """
            r rule verb ===> cat> (noun, subcat:List), goal> known(List).
        """))
        self.assert_counts("parse", "out.pl", {"she": 50})
