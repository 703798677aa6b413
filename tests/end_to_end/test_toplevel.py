"""The toplevel, from a pipe and on a terminal."""
import fcntl
import os
import pty
import select
import subprocess
import termios

from harness import LISTS, PROGRAM, ProgramTest

GRAMMAR = LISTS + """
bot sub [list, cat, number].
cat sub [s, np, vp] intro [num:number].
number sub [sg, pl].
np(Number) macro (np, num:Number).
clause rule s ===> cat> @np(N), cat> (vp, num:M), goal> same(N, M).
plural lex_rule (np, num:sg) **> (np, num:pl) morphs X becomes (X, s).
empty (np, num:pl).
same(X, X) if true.
app([], L, L) if true.
app([H|T], L, [H|R]) if app(T, L, R).
spin if prolog((write(spinning), nl, flush_output)), again.
again if again.
kitten ---> @np(sg).
purrs ---> (vp, num:sg).
root_symbol(s).
t(1, "kitten purrs", s, 1, '').
t(2, "kittens purrs", s, 0, '').
"""


class Piped(ProgramTest):
    def session(self, *lines, grammar=GRAMMAR, flags=()):
        return self.hpsgc("repl", self.write(grammar), *flags, lines=lines)

    def test_a_text_is_parsed_as_the_start_symbol_and_a_list_as_anything(self):
        out = self.session('rec "Kitten purrs.".', 'rec "kitten".', "rec [kitten].",
                           "rec([kitten], vp).").stdout
        self.assertRegex(out, r"(?s)^1 reading\n.*“purrs”.*0 readings.*1 reading.*0 readings")

    def test_lex_tells_which_lexical_rule_made_an_entry(self):
        self.assertRegex(self.session("lex kittens.").stdout,
                         r"(?s)from entry kitten \(grammar.pl:\d+\) by plural.*NUM pl")

    def test_mgsat_shows_each_satisfier(self):
        self.assertRegex(self.session("mgsat np, num:sg ; vp.").stdout, r"(?s)NUM sg.*\nvp\n")

    def test_query_runs_relations(self):
        out = self.session("query app(X, Y, [sg, pl]).", "query same(sg, pl).").stdout
        self.assertEqual(out.count("app, argument 1"), 3)
        self.assertTrue(out.rstrip().endswith("false."), out)

    def test_endless_answers_are_cut_off(self):
        self.assertIn("more than these 100", self.session("query app(X, Y, Z).").stdout)

    def test_a_rule_shows_its_daughters_and_does_not_run_its_goals(self):
        self.assertRegex(self.session("rule clause.").stdout,
                         r"(?s)mother\n  s\ncat>.*np.*NUM \[1\].*cat>.*vp.*NUM \[2\].*"
                         r"goal> same, argument 1\n  \[1\]\ngoal> same, argument 2\n  \[2\]")

    def test_declarations_are_shown(self):
        for command, shown in [("lex_rule plural.", r"NUM sg.*output.*NUM pl.*becomes \(A, s\)"),
                               ("macro np(X).", r"NUM \[1\].*argument 1\n  \[1\]"),
                               ("empty.", r"empty category.*NUM pl"),
                               ("show_type cat.", r"subtypes: s, np, vp.*num:number"),
                               ("show_cons cat.", r"cat\."),
                               ("help.", r"compile_gram.*reload")]:
            self.assertRegex(self.session(command).stdout, "(?s)" + shown)

    def test_questions_about_the_signature(self):
        answers = {"type(np)": "true", "type(nothing)": "false", "sub_type(cat, np)": "true",
                   "sub_type(np, cat)": "false", "unify_type(cat, np, T)": "T = np",
                   "unify_type(np, vp, _)": "false", "feature(num)": "true",
                   "introduce(num, T)": "T = cat", "approp(num, np, V)": "V = number",
                   "findall(T, sub_type(number, T), L)": "L = [number, sg, pl]",
                   "iso_desc(X, X)": "true", "iso_desc(sg, sg)": "false",
                   "iso_desc(a_ x, a_ x)": "true"}
        out = self.session(*[goal + "." for goal in answers]).stdout
        self.assertEqual([line[:-1] for line in out.splitlines() if line], list(answers.values()))

    def test_features_and_types_can_be_hidden_and_shown_again(self):
        def shown(*commands, grammar=GRAMMAR):
            out = self.session(*commands, "rec [kitten].", grammar=grammar).stdout
            return "NUM" in out, "sg" in out
        self.assertEqual(shown("no_write_feat num."), (False, False))
        self.assertEqual(shown("no_write_feat(num).", "write_feats."), (True, True))
        self.assertEqual(shown("write_feat num.", grammar=GRAMMAR + "hidden_feat(num)."),
                         (True, True))
        self.assertEqual(shown("no_write_type sg."), (True, False))
        self.assertEqual(shown("no_write_type sg.", "write_type(_)."), (True, True))

    def test_show_clause_shows_each_clause_and_does_not_run_its_goals(self):
        out = self.session("show_clause app/3.", "show_clause again.").stdout
        self.assertEqual((out.count("relation app/3"), out.count("goal> app, argument")), (2, 3))
        self.assertIn("relation again/0", out)

    def test_several_sentences(self):
        sentences = "[[purrs, kitten], [kitten], [kitten, purrs]], bot"
        self.assertRegex(self.session(f"rec_list({sentences}).").stdout,
                         r"(?s)^purrs kitten: 0 r.*\nkitten: 1 r.*\nkitten purrs: 1 r")
        self.assertEqual(self.session(f"rec_best({sentences}).").stdout.count("reading"), 1)
        self.assertIn("N = 2", self.session(f"rec_list({sentences}, _R), length(_R, N).").stdout)

    def test_edge_shows_the_chart_of_the_last_sentence_even_without_a_reading(self):
        done = self.session("edge(0, 1).", "rec [kitten, purrs, purrs].", "edge(0, 2).",
                            "edge(1, 3).", "edge(1).")
        self.assertIn("no chart yet", done.stderr)
        self.assertRegex(done.stdout, r"(?s)from 0 to 2: kitten purrs, by rule clause\ns\n.*"
                                      r"false.*edge 1, from 0 to 1: kitten, from the lexicon")

    def test_export_words(self):
        out = self.session("export_words(user_output, ',').").stdout
        self.assertIn("kitten,kittens,purrs,", out)

    def test_a_missing_or_misspelt_command_is_named_and_swallows_no_line(self):
        done = self.session("chain_length(4).", "drec([kitten]).", "edg(0, 1).", "X = alive.")
        self.assertRegex(done.stderr, r"\A.*--max-chain\n.*no debugger.*\n"
                                      r".*'edg/2'; did you mean 'edge/1' or 'edge/2'\?\n\Z")
        self.assertIn("X = alive", done.stdout)

    def test_a_user_s_own_predicate_may_have_the_name_of_a_command(self):
        self.write("edge(a, b).", "graph.pl")
        done = self.session("consult(graph).", "edge(a, X).")
        self.assertEqual(done.stderr, "")
        self.assertIn("X = b", done.stdout)

    def test_test_runs_all_items_or_one(self):
        wrong = GRAMMAR + 't(3, "purrs kitten", s, 1, \'\').'
        self.assertIn("purrs kitten", self.session("test.", grammar=wrong).stdout)
        done = self.session("test 2.", grammar=wrong)
        self.assertEqual(done.stderr, "")
        self.assertNotIn("purrs kitten", done.stdout)

    def test_why_names_the_goal_that_fails(self):
        self.assertIn("same", self.session('why "kittens purrs".').stdout)

    def test_a_choice_point_does_not_swallow_the_next_line(self):
        out = self.session("member(X, [1, 2]).", "Y is $X + 4.").stdout
        self.assertIn("Y = 5", out)

    def test_an_answer_prints_as_a_matrix(self):
        self.assertIn("⎣NUM sg⎦", self.session("query(@np(sg), A).").stdout)

    def test_errors_and_limits_do_not_end_it(self):
        done = self.session("mgsat nmu:sg.", "rule claus.", "lex kiten.", "oops(.", "X is 1/0.",
                            "query again.", "X = alive.", flags=["--timeout", "1"])
        for message in ["unknown feature 'nmu'", "did you mean 'clause'", "did you mean 'kitten'",
                        "Syntax error", "zero_divisor", "the limit --timeout"]:
            self.assertIn(message, done.stderr)
        self.assertIn("X = alive", done.stdout)

    def test_a_bad_grammar_at_the_start_can_be_replaced(self):
        self.write(GRAMMAR, "good.pl")
        done = self.session("lex kitten.", "compile_gram(good).", "lex kitten.",
                            grammar="bot sub [a]. w ---> b.")
        self.assertRegex(done.stderr, r"(?s)unknown type 'b'.*no grammar is loaded")
        self.assertIn("NUM sg", done.stdout)

    def test_a_grammar_that_fails_in_its_lexicon_does_not_replace_the_old_one(self):
        self.write("bot sub [a]. fun f(-). f(a) if prolog(missing). w ---> f.", "late.pl")
        done = self.session("compile_gram(late).", "lex kitten.")
        self.assertIn("'late.pl' was not loaded", done.stderr)
        self.assertIn("NUM sg", done.stdout)


class Terminal(ProgramTest):
    def setUp(self):
        super().setUp()
        self.environment.update(TERM="xterm", LC_ALL="C.UTF-8", HOME=str(self.folder),
                                XDG_CONFIG_HOME=str(self.folder / ".config"))
        (self.folder / ".config").mkdir()
        self.write(GRAMMAR)
        self.start()

    def start(self):
        self.terminal, theirs = pty.openpty()
        self.addCleanup(os.close, self.terminal)
        self.process = subprocess.Popen(
            [PROGRAM, "repl", "grammar.pl"], stdin=theirs, stdout=theirs, stderr=theirs,
            cwd=self.folder, env=self.environment, start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0))
        os.close(theirs)
        self.addCleanup(self.process.wait)
        self.addCleanup(self.process.kill)
        self.unread = b""
        self.type("", "?- ")

    def type(self, keys, *expected):
        """Sends the keys, and reads until each expected text has come, in order."""
        # A key that comes while the terminal still collects lines may be taken for an edit.
        while keys[:1] not in ["", "\x03"] and termios.tcgetattr(self.terminal)[3] & termios.ICANON:
            self.assertIsNone(self.process.poll())
            select.select([], [], [], 0.01)
        os.write(self.terminal, keys.encode())
        for text in map(str.encode, expected):
            while text not in self.unread:
                ready, _, _ = select.select([self.terminal], [], [], 60)
                self.assertTrue(ready, f"waited for {text} after {self.unread}")
                self.unread += os.read(self.terminal, 4096)
            self.unread = self.unread.split(text, 1)[1]

    def leave(self):
        self.type("\x04")
        self.assertEqual(self.process.wait(60), 0)

    def test_tab_completes_words_features_and_predicates(self):
        self.type("lex pur\t.\n", "entry purrs", "?- ")
        self.type("mgsat num:sg, v\t.\n", "vp", "NUM sg", "?- ")
        self.type("atom_lengt\t(abc, N).\n", "N = 3", "?- ")

    def test_history_outlives_the_session(self):
        self.type("X is 6 * 7.\n", "X = 42", "?- ")
        self.type("\x1b[A\n", "X = 42", "?- ")
        self.leave()
        self.start()
        self.type("\x1b[A\n", "X = 42", "?- ")

    def test_further_answers_are_shown_when_asked_for(self):
        self.type("mgsat num:sg ; num:pl ; vp.\n", "NUM sg", "Another?")
        self.type("y", "NUM pl", "Another?")
        self.type("n", "true", "?- ")

    def test_ctrl_c_stops_a_command_but_not_the_toplevel(self):
        for _ in range(2):
            self.type("query spin.\n", "spinning")
            self.type("\x03", "Interrupted", "?- ")
        self.type("lex purrs.\n", "NUM sg", "?- ")
        self.leave()

    def test_ctrl_c_at_the_prompt_does_no_harm(self):
        self.type("X is 6", "6")
        self.type("\x03")
        self.type("\x15X is 6 * 7.\n", "X = 42", "?- ")
        self.leave()

    def test_ctrl_c_stops_the_compiler_and_keeps_the_old_grammar(self):
        # Not sleep/1, which misses a signal that comes just as it begins.
        self.write(GRAMMAR + "fun f(-). f(s) if prolog((write(busy), nl, repeat, fail)). w ---> f.")
        self.type("reload.\n", "busy")
        self.type("\x03", "was not loaded", "?- ")
        self.type("lex purrs.\n", "NUM sg", "?- ")

    def test_reload_takes_up_an_edit_and_keeps_the_old_grammar_on_an_error(self):
        self.write(GRAMMAR + "hums ---> vpp.")
        self.type("reload.\n", "unknown type 'vpp'", "?- ")
        self.type("lex purrs.\n", "NUM sg", "?- ")
        self.write(GRAMMAR + "hums ---> vp.")
        self.type("reload.\n", "true", "?- ")
        self.type('rec "kitten hums".\n', "1 reading", "?- ")
