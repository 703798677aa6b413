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

    def test_goals_inside_messages_and_formats(self):
        self.assert_refused(":- print_message(error, format('~@', [MARK])).",
                            ":- print_message(error, error(format('~@', [MARK]), _)).",
                            ":- message_to_string(format('~@', [MARK]), _).",
                            ":- format(user_error, '~a~@', [x, MARK]).",
                            ":- format('~`~t~*c~@', [1, 0'x, MARK]).",
                            "say(F, A) :- format(user_error, F, A). :- say('~@', MARK).")

    def test_goals_inside_the_options_of_a_write(self):
        for goal in ["format('~W', [x, OPTIONS])", "format(atom(_), '~W', [x, OPTIONS])",
                     "debug(topic, '~W', [x, OPTIONS])", "term_string(x, _, OPTIONS)",
                     "write_term(x, OPTIONS)", "O = OPTIONS, write_term(user_error, x, O)"]:
            self.assert_refused("mark(_, _) :- MARK. :- " +
                                goal.replace("OPTIONS", "[portray_goal(mark)]") + ".")

    def test_goals_that_are_changed_after_the_check(self):
        self.assert_refused("p(G) :- setarg(1, G, MARK), call(G). :- p(once(true)).",
                            "p(G) :- call(nb_setarg, 1, G, MARK), G. :- p(once(true)).",
                            ":- put_attr(X, freeze, user:MARK), X = 1.",
                            ":- nb_getval(hpsgc_deadline, _).")

    def test_asserted_rules_of_any_kind(self):
        self.assert_refused(":- dynamic p/0. :- assertz((p => MARK)), p.")

    def test_a_file_that_a_clause_loads(self):
        self.write(f":- module(other, []). :- {MARK}.", "other.pl")
        self.assert_refused("p :- use_module(other). :- p.", "p :- load_files(other, []). :- p.")

    def test_goals_inside_a_catch_or_a_cleanup(self):
        self.assert_refused(":- catch(MARK, _, true).", ":- catch(throw(x), _, MARK).",
                            ":- call_cleanup(true, MARK).", ":- on_exception(_, MARK, true).",
                            ":- setup_call_cleanup(MARK, true, true).", ":- sig_atomic(MARK).")

    def test_printing_among_the_results(self):
        self.assert_refused(":- format(user_output, '1', []).", ":- write(user_output, 1).")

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

    def test_printing_to_standard_error_is_accepted(self):
        for goal in ["format(user_error, 'he~a~n', [re]), flush_output", "format(here)",
                     "format('~w', here)", "write(user_error, here), nl(user_error)",
                     "print(here), tab(2), put_char(x), ttyflush", "writeq(user_error, here)",
                     "writeln(user_error, here), flush_output(user_error)", "portray_clause(here)",
                     "write_term(here, [quoted(true)])", "format('~W', [here, [quoted(true)]])",
                     "format(user_error, '~@', [write(here)])", "say('~w', [here])",
                     "print_message(warning, format('~w', [here]))"]:
            with self.subTest(goal):
                done = self.run_safely(f"""
                    say(Format, Arguments) :- format(user_error, Format, Arguments).
                    r rule b ===> cat> a, goal> prolog(({goal})).
                """, ["parse", "--count", "w"])
                self.assertEqual(done.stdout, "2\tw\n", done.stderr)
                self.assertIn("here", done.stderr)

    def test_libraries_may_change_their_own_terms(self):
        grammar = self.write(SIGNATURE + """
            (N ---> b) :- aggregate_all(count, limit(3, repeat), Count), atom_concat(n, Count, N).
            v ---> a goal prolog((dif(X, a), catch(call_cleanup(X = b, true), _, fail))).
        """)
        self.assert_counts("parse", grammar, {"n3": 1, "v": 1}, "--safe")

    def test_the_examples_are_accepted(self):
        for grammar in sorted(GRAMMARS.glob("*/grammar.pl")):
            self.assertNotIn("--safe refuses", self.hpsgc("check", grammar, "--safe").stderr)


class Balls(SafeTest):
    """What a grammar throws is data. These goals print, since the wall would hide a file."""
    CALL = "format(user_error, '~a~a', [cal, led])"
    BALLS = ["error(format('~@', [CALL]), _)", "format('~@', [CALL])",
             "message_lines(['~@'-[CALL]])", "error(message_lines(['~@'-[CALL]]), _)",
             "hpsgc(while(source(rule, r, nowhere), error(format('~@', [CALL]), _)))",
             "error(format('~W', [x, [portray_goal([_, _]>>CALL)]]), _)",
             "error(type_error(a, b), context(_, '~@'-[CALL]))",
             "hpsgc(while(source(_, _, _), _))", "hpsgc(edgelimit(CALL))", "hpsgc(unheard_of)"]

    def test_no_goal_in_a_ball_is_called(self):
        rule = "r rule b ===> cat> a, goal> prolog(throw(BALL))."
        shown = ":- catch(throw(BALL), E, print_message(error, E)), throw(E)."
        entry = "fun f(-). f(a) if prolog(throw(BALL)). v ---> f."
        for text, command, lines in [(":- throw(BALL).", ["check"], []),
                                     (shown, ["check"], []),
                                     (entry, ["check"], []),
                                     (rule, ["parse", "w"], []), (rule, ["repl"], ["rec [w]."])]:
            for ball in self.BALLS:
                with self.subTest(text=text, command=command, ball=ball):
                    grammar = self.write(SIGNATURE +
                                         text.replace("BALL", ball.replace("CALL", self.CALL)))
                    done = self.hpsgc(command[0], grammar, *command[1:], "--safe", lines=lines,
                                      status=0 if lines else 2)
                    self.assertRegex(done.stderr, "(?i)error|warning")
                    self.assertNotRegex(done.stderr, "called|refuses")

    def test_an_abort_ends_the_command_with_an_error(self):
        grammar = self.write(SIGNATURE + "r rule b ===> cat> a, goal> prolog(abort).")
        for jobs in [1, 2]:
            done = self.hpsgc("parse", grammar, "w", "--jobs", jobs, status=2)
            self.assertIn("aborted", done.stderr)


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
