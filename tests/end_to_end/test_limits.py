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
