"""Each limit stops what has no end, names its flag and the culprit, and gives exit status 3."""
import resource

from harness import LISTS, PROGRAM, ProgramTest

SIGNATURE = LISTS + "bot sub [list, a, b]. a intro [f:bot]. b intro [g:bot].\n"
IS_SANITIZED = b"__asan_init" in PROGRAM.read_bytes()


def cap_resources():
    resource.setrlimit(resource.RLIMIT_CPU, (120, 120))
    if not IS_SANITIZED:  # AddressSanitizer reserves terabytes.
        resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))


class LimitTest(ProgramTest):
    def assert_stopped(self, text, command, flag, *culprits):
        """`command` lacks the grammar; `flag` is the limit, with a value or as it is by default."""
        done = self.hpsgc(command[0], self.write(SIGNATURE + text), *command[1:],
                          *(flag.split() if " " in flag else []), status=3,
                          preexec_fn=cap_resources)
        error = next(line for line in done.stderr.splitlines() if "error: " in line)
        for part in [flag.split()[0], *culprits]:
            self.assertIn(part, error)
        self.assertLess(len(done.stderr), 3000)


class Reading(LimitTest):
    def test_the_size_of_a_file(self):
        self.write("% padding\n" * 200, "large.pl")
        self.assert_stopped(":- [large].", ["check"], "--max-file-size 1000", "large.pl")

    def test_a_file_without_end(self):
        self.assert_stopped(":- ['/dev/zero'].", ["check"], "--max-file-size 1000", "/dev/zero")

    def test_a_million_nested_brackets(self):
        for opening, closing in ["()", "[]", ("f:", ""), ("f(", ")"), ("\\+ ", "")]:
            with self.subTest(opening):
                self.assert_stopped(f"w ---> {opening * 10**6}a{closing * 10**6}.", ["check"],
                                    "--max-nesting", "grammar.pl:3:")

    def test_the_flag_allows_deeper_nesting(self):
        grammar = self.write(SIGNATURE + f"w ---> {'f:' * 600}a.")
        self.assert_counts("parse", grammar, {"w": 1}, "--max-nesting", 1000)

    def test_macros_that_call_each_other(self):
        self.assert_stopped("m macro [@n]. n macro [@m]. w ---> @m.", ["check"], "--max-nesting",
                            "m/0 calls n/0")

    def test_macros_that_double(self):
        macros = "".join(f"m{level} macro (@m{level + 1}, @m{level + 1}).\n" for level in range(60))
        self.assert_stopped(macros + "m60 macro a. w ---> @m0.", ["check"],
                            "--max-expansion 10000", "macro m0/0")

    def test_files_that_load_each_other(self):
        self.write(":- [grammar].", "other.pl")
        done = self.hpsgc("check", self.write(SIGNATURE + ":- [other]."), status=2)
        self.assertIn("grammar.pl loads other.pl loads grammar.pl", done.stderr)

    def test_missing_meets_that_multiply(self):
        size = range(24)
        crown = "".join(f"up{i} sub [{', '.join(f'down{j}' for j in size if j != i)}].\n"
                        for i in size)
        crown += f"top sub [{', '.join(f'up{i}' for i in size)}]."
        self.assert_stopped(crown, ["check"], "--max-added-types 100")


class Compiling(LimitTest):
    STEPS = "--max-steps 50000"

    def test_constraints_that_expand_without_end(self):
        self.assert_stopped("a cons f:b.\nb cons g:a.\nw ---> a.", ["check"], self.STEPS,
                            "entry", "constraint on a (grammar.pl:3)",
                            "constraint on b (grammar.pl:4)", "leads back to")

    def test_an_empty_category_that_expands_without_end(self):
        self.assert_stopped("a cons f:a.\nempty a. w ---> b. r rule b ===> cat> b, cat> b.",
                            ["check"], self.STEPS, "empty category", "constraint on a")

    def test_a_lexical_rule_whose_condition_has_no_end(self):
        self.assert_stopped("""
            loop(X) if loop([X]). w ---> a.
            spin lex_rule a **> b if loop(a) morphs X becomes X.
        """, ["check"], self.STEPS, "spin", "relation loop/1")

    def test_lexical_rules_that_multiply(self):
        self.assert_stopped("""
            :- lex_rule_depth(40). w ---> a.
            suffix lex_rule a **> a morphs X becomes (X, s).
            suffix lex_rule a **> a morphs X becomes (X, t).
        """, ["check"], self.STEPS, "suffix")

    def test_disjunctions_that_multiply_out(self):
        self.assert_stopped(f"many ---> [{', '.join(['(a ; b)'] * 40)}].", ["check"], self.STEPS,
                            "many")

    def test_empty_categories_that_grow(self):
        self.assert_stopped("empty []. w ---> a. grow rule [a|T] ===> cat> (T, list).", ["check"],
                            "--max-chain", "rule grow (grammar.pl:3) leads back to rule grow")

    def test_empty_categories_that_multiply(self):
        self.assert_stopped("empty a. w ---> a. pair rule a ===> cat> a, cat> a.", ["check"],
                            "--max-empties 20", "rule pair")

    def test_a_directive_without_end(self):
        self.assert_stopped(":- repeat, fail.", ["check"], "--timeout 1")

    def test_a_directive_that_catches_the_timeout(self):
        self.assert_stopped(":- repeat, catch((repeat, fail), _, fail).", ["check"], "--timeout 1")

    def test_a_declaration_with_endless_solutions(self):
        self.assert_stopped("(W ---> a) :- between(1, inf, W).", ["check"], "--max-memory 16",
                            "grammar.pl:3:")


class Running(LimitTest):
    PAIRS = "w ---> a. pair rule a ===> cat> a, cat> a."

    def test_the_length_of_a_sentence(self):
        self.assert_stopped(self.PAIRS, ["parse", "w " * 501], "--max-words")
        self.assert_stopped(self.PAIRS, ["parse", "w w w"], "--max-words 2")

    def test_the_length_of_a_line(self):
        done = self.hpsgc("parse", self.write(SIGNATURE + self.PAIRS), "--count", "--max-line", 10,
                          lines=["w " * 10, "w"], status=3)
        self.assertEqual([line.split("\t")[0] for line in done.stdout.splitlines()], ["limit", "1"])
        self.assertIn("--max-line", done.stderr)

    def test_the_number_of_edges(self):
        self.assert_stopped(self.PAIRS, ["parse", "w " * 50], "--max-edges 1000", "rule pair")

    def test_a_unary_rule_that_feeds_itself(self):
        self.assert_stopped("w ---> a. again rule a ===> cat> a.", ["parse", "w"], "--max-chain",
                            "rule again")

    def test_a_rule_that_feeds_itself_with_an_empty_category(self):
        self.assert_stopped("w ---> a. empty b. again rule a ===> cat> a, cat> b.", ["parse", "w"],
                            "--max-chain 10", "rule again")

    def test_a_query_with_endless_answers(self):
        endless = "fun as(-). as([]) if true. as([a|T]) if as(T)."
        self.assert_stopped(endless, ["query", "as", "--count"], "--max-answers 50")
        self.assert_counts("query", "grammar.pl", {"as": 7}, "--max", 7)

    def test_a_query_whose_disjunctions_multiply_out(self):
        self.assert_stopped("", ["query", f"[{', '.join(['(a ; b)'] * 40)}]", "--count"],
                            "--max-answers 1000")

    def test_a_proof_without_end(self):
        self.assert_stopped("a cons f:(a, f:b ; a).\nb cons g:a.", ["query", "a", "--count"],
                            "--max-depth 10")

    def test_a_goal_without_end(self):
        self.assert_stopped("w ---> a goal prolog((repeat, fail)).", ["parse", "w"], "--timeout 3")

    def test_a_goal_that_fills_the_memory(self):
        self.assert_stopped("grow(X) if grow([X]), grow(X). w ---> a goal grow(a).", ["parse", "w"],
                            "--max-memory 16")

    def test_a_million_nested_brackets_in_a_query(self):
        nested = "(" * 10**6 + "a" + ")" * 10**6
        for jobs in [1, 2]:
            found = self.counts("query", self.write(SIGNATURE), [nested, "a"], "--max-line", 10**7,
                                "--jobs", jobs)
            self.assertEqual(found, ["limit", 1])


class Catching(LimitTest):
    """A grammar's own Prolog can neither swallow a limit nor hold it back."""
    LOOPS = "spin :- spin. grow(X) :- grow([X]), grow(X). w ---> a.\n"
    CATCHES = ["catch(GOAL, _, fail)", "catch(GOAL, _, true)", "repeat, catch(GOAL, _, fail)",
               "catch(GOAL, _, spin)", "catch_with_backtrace(GOAL, _, true)",
               "on_exception(_, GOAL, true)", "G = catch(GOAL, _, true), call(G)",
               "setup_call_cleanup(GOAL, true, true)", "sig_atomic(GOAL)"]
    # As a library would call it.
    PROLOGS_CATCH = "context_module(M), system:catch(M:GOAL, _, fail)"

    def rule(self, goal):
        return f"{self.LOOPS}r rule b ===> cat> a, cat> a, goal> prolog(({goal})).\n"

    def test_a_timeout_costs_each_line_that_has_no_end(self):
        catches = [*self.CATCHES, "repeat, " + self.PROLOGS_CATCH]
        grammar = self.write(SIGNATURE + self.LOOPS + "".join(
            f"w{number} ---> (a, f:(a_ {number})). r rule b ===> cat> b, cat> f:(a_ {number}), "
            f"goal> prolog(({catch.replace('GOAL', 'spin')})).\n"
            for number, catch in enumerate(catches)) + "v ---> b.")
        self.hpsgc("compile", grammar, "-o", "out.qlf")
        expected = {**{f"v w{number}": "limit" for number in range(len(catches))}, "w": 1}
        self.assert_counts("parse", "out.qlf", expected, "--timeout", 0.5)
        self.assert_counts("parse", "out.qlf", expected, "--timeout", 0.5, "--jobs", 4)

    def test_a_timeout_in_the_other_commands(self):
        text = self.rule("repeat, catch(spin, _, fail)")
        text += "b cons b goal prolog(stubborn). stubborn :- repeat, "
        text += self.PROLOGS_CATCH.replace("GOAL", "spin") + "."
        for command in [["why", "w w"], ["query", "b"]]:
            self.assert_stopped(text, command, "--timeout 2")
        done = self.hpsgc("repl", "grammar.pl", "--timeout", 2, lines=[
            "rec [w, w].", "query prolog(stubborn).", "X is 6 * 7."])
        self.assertEqual(done.stderr.count("--timeout"), 2, done.stderr)
        self.assertIn("X = 42", done.stdout)

    def test_memory(self):
        for catch in [*self.CATCHES, "catch(GOAL, error(resource_error(_), _), true)"]:
            with self.subTest(catch):
                self.assert_stopped(self.rule(catch.replace("GOAL", "grow(a)")), ["parse", "w w"],
                                    "--max-memory 16")

    def test_memory_in_a_compiled_grammar(self):
        caught = "catch(grow(a), _, true)"
        for text in [self.rule(caught), self.rule("own") + f"own :- {caught}."]:
            for output in ["out.pl", "out.qlf"]:
                self.hpsgc("compile", self.write(SIGNATURE + text), "-o", output)
                self.assert_counts("parse", output, {"w w": "limit"}, "--max-memory", 16)

    def test_memory_in_a_directive(self):
        self.assert_stopped(self.LOOPS + ":- catch(grow(a), _, true).", ["check"],
                            "--max-memory 16")

    def test_steps(self):
        for catch in [*self.CATCHES, self.PROLOGS_CATCH]:
            with self.subTest(catch):
                goal = catch.replace("GOAL", "spin")
                text = f"{self.LOOPS}fun z(-). z(a) if prolog(({goal})). v ---> z."
                self.assert_stopped(text, ["check"], "--max-steps 50000", "entry 'v'")

    def test_the_limits_of_a_parse_or_a_proof_within_a_goal(self):
        loops = "u ---> b. again rule b ===> cat> b.\n"
        for goal, flag in [("parse([u], _)", "--max-chain"),
                           ("parse(G, [w, u], _, [max_edges(1)])", "--max-edges"),
                           ("parse(G, [w, w], _, [max_words(1)])", "--max-words")]:
            with self.subTest(flag):
                caught = f"hpsgc:current_grammar(G), catch(hpsgc:{goal}, _, fail)"
                self.assert_stopped(loops + self.rule(caught), ["parse", "w w"], flag)

    def test_a_cleanup_without_end(self):
        for goal in ["call_cleanup(true, spin)",
                     "setup_call_cleanup(true, member(_, [1, 2]), spin), !"]:
            self.assert_counts("parse", self.write(SIGNATURE + self.rule(goal)), {"w w": "limit"})

    def test_all_else_is_caught_as_ever(self):
        grammar = self.write(SIGNATURE + self.rule("""
            catch(catch(throw(outer(X)), inner, fail), outer(1), true), var(X),
            catch(atom_length(_, _), error(instantiation_error, _), true),
            call_with_inference_limit(spin, 100, inference_limit_exceeded),
            catch(call_with_time_limit(0.01, spin), time_limit_exceeded, true),
            setup_call_cleanup(A = 1, B = 2, C = 3), A-B-C == 1-2-3,
            catch(member(_, [1, 2, 3]), _, fail)"""))
        self.assert_counts("parse", grammar, {"w w": 3})

    def test_a_grammar_may_define_such_predicates_for_itself(self):
        text = self.rule("on_exception(a, b, c)") + "on_exception(a, b, c)."
        self.assert_counts("parse", self.write(SIGNATURE + text), {"w w": 1})
