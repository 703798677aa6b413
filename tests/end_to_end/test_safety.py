"""`--safe`, and names that must stay data. All that these grammars try is to make a marker file."""
from harness import GRAMMARS, ProgramTest

MARK = "(open(marker, write, S), close(S))"
SIGNATURE = "bot sub [a, b]. w ---> a. pair rule a ===> cat> a, cat> a.\n"


class SafeTest(ProgramTest):
    def assert_no_marker(self):
        self.assertFalse((self.folder / "marker").exists())

    def run_safely(self, text, command):
        (self.folder / "marker").unlink(missing_ok=True)
        grammar = self.write(SIGNATURE + text.replace("MARK", MARK))
        return self.hpsgc(command[0], grammar, *command[1:], "--safe", status=None)

    def assert_harmless(self, *texts):
        for text in texts:
            with self.subTest(text):
                self.run_safely(text, ["parse", "w"])
                self.assert_no_marker()

    def assert_refused(self, *texts, command=("parse", "w")):
        for text in texts:
            with self.subTest(text):
                done = self.run_safely(text, command)
                self.assert_no_marker()
                self.assertRegex(done.stderr, r"grammar.pl:\d+:\d+: error: .*--safe refuses")
                self.assertEqual(done.returncode, 2)


class Refusals(SafeTest):
    def test_without_the_flag_a_grammar_is_a_program(self):
        self.hpsgc("parse", self.write(SIGNATURE + f":- {MARK}."), "w")
        self.assertTrue((self.folder / "marker").exists())

    def test_directives(self):
        self.assert_refused(":- MARK.", ":- initialization(MARK).", ":- if(MARK). :- endif.",
                            "mark :- MARK. :- mark.")

    def test_computed_declarations(self):
        self.assert_refused("(v ---> a) :- MARK.", "(a sub []) :- MARK.")

    def test_hooks_wherever_they_stand(self):
        self.assert_refused("w ---> a goal prolog(MARK).", "a cons a goal prolog(MARK).",
                            "r rule b ===> cat> a, goal> prolog(_, MARK).",
                            "fun f(-). f(X) if when(X = a, \\+ prolog(MARK)). v ---> (f, a).",
                            "all forall _ ---> _ do prolog(MARK).",
                            "r lex_rule a **> b if prolog(MARK) morphs X becomes X.")

    def test_conditions_of_morphs(self):
        self.assert_refused("r lex_rule a **> b morphs X becomes X when MARK.")

    def test_tokenizers_and_start_symbols(self):
        self.assert_refused("tokenize_sentence_string(_, [w], a) :- MARK.",
                            "tokenize_sentence_string(_) --> {MARK}.",
                            "root_symbol(a) :- MARK.", "root_symbol(X) => X = a, MARK.")

    def test_the_bodies_of_test_items(self):
        self.assert_refused('t(1, "w", a, 1, none) :- MARK.', 't(1, "w", 1) :- MARK.',
                            command=["test"])

    def test_clauses_for_other_modules(self):
        self.assert_refused("user:portray(_) :- MARK.", "user:(portray(_) :- MARK).",
                            ":- assertz((user:portray(_) :- MARK)).")

    def test_goals_that_are_made_at_run_time(self):
        self.assert_refused("w ---> (a_ G) goal prolog(G).",
                            ":- atom_concat(te, ll, Name), G =.. [Name, marker], call(G).",
                            ":- assertz((root_symbol(a) :- MARK)).")

    def test_processes_and_the_network(self):
        self.assert_refused(":- shell('touch marker').",
                            ":- process_create(path(touch), [marker], []).",
                            "w ---> a goal prolog(tcp_socket(_)).")

    def test_a_clause_that_comes_after_the_directive_that_calls_it(self):
        self.assert_harmless("p. :- forall(p, true). p :- MARK.")

    def test_clauses_that_prolog_calls_while_it_loads_the_program(self):
        self.assert_harmless("term_expansion(_, _) :- MARK, fail. p.",
                             "goal_expansion(_, _) :- MARK, fail. p :- q. q.",
                             "term_expansion(p, (:- MARK)). p.",
                             "goal_expansion(q, MARK). q. root_symbol(a) :- q.",
                             "[(:- MARK)].", "(:- MARK) :- true.")

    def test_a_directive_with_an_unknown_predicate_does_not_hide_the_rest(self):
        self.assert_harmless(":- MARK, unknown.", ":- (true ; unknown), MARK.",
                             "w ---> a goal prolog(((true ; unknown), MARK)).")

    def test_a_cache_made_without_the_flag_is_not_trusted(self):
        grammar = self.write(SIGNATURE + "v ---> a goal prolog(tell(marker)).")
        self.hpsgc("parse", grammar, "w")
        self.hpsgc("parse", grammar, "v", "--safe", status=2)
        self.assert_no_marker()

    def test_a_library_is_refused_by_its_name(self):
        grammar = self.write(SIGNATURE + ":- use_module(library(process)).")
        self.assertIn("--safe refuses to load library(process)",
                      self.hpsgc("check", grammar, "--safe", status=2).stderr)

    def test_a_compiled_grammar_is_refused(self):
        self.hpsgc("compile", self.write(SIGNATURE), "-o", "out.pl")
        self.assertIn("--safe", self.hpsgc("parse", "out.pl", "w", "--safe", status=2).stderr)


class Acceptance(SafeTest):
    def test_prolog_that_only_computes_is_accepted(self):
        grammar = self.write(SIGNATURE + """
            :- use_module(library(lists)).
            :- dynamic seen/1.
            (Word ---> b) :- member(Word, [x, y]).
            v ---> a goal prolog((atom_length(v, N), assertz(seen(N)), write(N), nl)).
            r lex_rule b **> a morphs X becomes (X, s) when last(X, x).
            tokenize_sentence_string(Codes, [Word], bot) :-
                name(Word, Codes), \\+ current_predicate(no_words/0).
        """)
        self.assert_counts("parse", grammar, {"v": 1, "xs": 1, "y": 1}, "--safe")

    def test_the_examples_are_accepted(self):
        for grammar in sorted(GRAMMARS.glob("*/grammar.pl")):
            self.assertNotIn("--safe", self.hpsgc("check", grammar, "--safe").stderr)


def quoted(name):
    return "'" + name.replace("\\", "\\\\").replace("'", "''").replace("\n", "\\n") + "'"


class Names(SafeTest):
    def test_a_sentence_is_never_read_as_prolog(self):
        self.assert_counts("parse", self.write(SIGNATURE), {
            "w]),tell(marker),([w": 0, "X": 0, "_": 0, "'\\x77\\'": 0, "~w ~p": 0, "[w]": 0})
        self.assert_no_marker()

    def test_a_description_runs_no_prolog(self):
        self.assert_counts("query", self.write(SIGNATURE), {
            "prolog(tell(marker))": "error", "a goal prolog(tell(marker))": "error",
            "a. :- tell(marker)": "error", "a_ tell(marker)": 1})
        self.assert_no_marker()

    def test_no_name_breaks_out_of_its_quotes_or_its_comment(self):
        for name in ["x').\n:- tell(marker).\n%", "\\').:-tell(marker).%", "*/:-tell(marker)./*",
                     "x\r:- tell(marker).", "~w~n"]:
            with self.subTest(name):
                atom = quoted(name).replace("\r", "\\r")
                self.write(f"""
                    bot sub [{atom}, b]. {atom} intro [{atom}:bot].
                    {atom} cons {atom}:(a_ {atom}) goal {atom}(b).
                    {atom}(b) if true. {atom} macro b.
                    {atom} ---> b. w ---> {atom}.
                    {atom} rule @{atom} ===> cat> {atom}.
                """)
                self.hpsgc("compile", "grammar.pl", "-o", "out.pl")
                self.assert_counts("parse", "out.pl", {"w": 2})
                self.assert_no_marker()

    def test_the_name_of_a_file_stays_in_its_comment(self):
        grammar = self.write(SIGNATURE, "x\n:- tell(marker).\n.pl")
        self.assert_counts("parse", grammar, {"w": 1})
        self.assert_no_marker()

    def test_names_of_built_in_and_generated_predicates_replace_nothing(self):
        names = ["halt", "call", "is", "true", "write", "lex", "type", "setting", "seal", "module",
                 "narrow", "daughter", "instance", "term_expansion", "end_of_file", "'[|]'", "'{}'"]
        text = f"bot sub [plain, {', '.join(f'({name})' for name in names)}]."
        for name in names:
            text += f"""
                ({name}) intro [({name}):plain].
                ({name}) cons ({name}):X goal ({name}(X), {name}(X, plain)).
                {name}(_) if true. {name}(X, X) if true.
                w ---> ({name}).
            """
        grammar = self.write(text)
        self.assert_counts("parse", grammar, {"w": len(names)})
        self.assert_counts("query", grammar, {f"({name})": 1 for name in names})

    def test_a_grammar_may_be_named_as_a_module_of_prolog(self):
        for name in ["lists", "system", "user", "hpsgc", "hpsgc_chart"]:
            self.assert_counts("parse", self.write(SIGNATURE, f"{name}.pl"), {"w w w": 2})

    def test_a_prolog_clause_cannot_replace_a_built_in_predicate(self):
        done = self.hpsgc("parse", self.write(SIGNATURE + "atom(_) :- fail."), "w", status=2)
        self.assertRegex(done.stderr, r"grammar.pl:2:1: error: .*atom/1")

    def test_prolog_clauses_do_not_meet_the_generated_ones(self):
        grammar = self.write(SIGNATURE + "lex(w, _, _, _). setting(_, _). append(_, _, _) :- fail.")
        self.assert_counts("parse", grammar, {"w w w": 2})
