"""The full text of the errors that grammar writers meet most."""
import textwrap

from harness import ProgramTest

SIGNATURE = """
    bot sub [sign, case].
    case sub [nom, acc].
    sign sub [noun, verb].
    noun intro [case:case].
"""


class DiagnosticTest(ProgramTest):
    def assert_errors(self, text, expected):
        self.write(text)
        done = self.hpsgc("compile", "grammar.pl", "-o", "out.pl", status=2)
        self.assertEqual(done.stderr, textwrap.dedent(expected).lstrip("\n"))
        self.assertEqual(done.stdout, "")
        self.assertFalse((self.folder / "out.pl").exists())


class Signatures(DiagnosticTest):
    def test_a_subtype_cycle(self):
        self.assert_errors("""
            bot sub [sign].
            sign sub [word].
            word sub [sign].
        """, """
            grammar.pl:1:10: error: type 'sign' is its own subtype: sign > word > sign
                bot sub [sign].
                         ^~~~
        """)

    def test_a_feature_with_two_introducers(self):
        self.assert_errors("""
            bot sub [noun, verb, number].
            noun intro [num:number].
            verb intro [num:number].
        """, """
            grammar.pl:3:13: error: feature 'num' is introduced by both 'noun' and 'verb'; \
declare it on a common supertype, or rename one
                verb intro [num:number].
                            ^~~
            grammar.pl:2:13: note: the other declaration is here
                noun intro [num:number].
                            ^~~
        """)

    def test_restrictions_that_clash(self):
        self.assert_errors("""
            bot sub [noun, nom, acc].
            noun sub [pronoun] intro [case:nom].
            pronoun intro [case:acc].
        """, """
            grammar.pl:2:11: error: no value of feature 'case' meets all that 'pronoun' demands \
of it
                noun sub [pronoun] intro [case:nom].
                          ^~~~~~~
            grammar.pl:2:32: note: 'noun' demands nom
                noun sub [pronoun] intro [case:nom].
                                               ^~~
            grammar.pl:3:21: note: 'pronoun' demands acc
                pronoun intro [case:acc].
                                    ^~~
        """)

    def test_a_type_that_contains_itself(self):
        self.assert_errors("""
            bot sub [sign, head].
            sign intro [head:head].
            head intro [mod:sign].
        """, """
            grammar.pl:1:10: error: type 'sign' contains itself without end, at head:mod:sign; \
let the value be a supertype that has other subtypes too
                bot sub [sign, head].
                         ^~~~
        """)

    def test_a_second_sub_and_a_second_intro(self):
        self.assert_errors("""
            bot sub [sign].
            sign sub [word] intro [f:bot].
            sign sub [phrase].
            sign intro [g:bot].
        """, """
            grammar.pl:3:1: error: the subtypes of 'sign' are declared twice; join the two lists
                sign sub [phrase].
                ^~~~
            grammar.pl:2:10: note: the first list is here
                sign sub [word] intro [f:bot].
                         ^~~~~~
            grammar.pl:4:1: error: the features of 'sign' are declared twice; join the two lists
                sign intro [g:bot].
                ^~~~
            grammar.pl:2:23: note: the first list is here
                sign sub [word] intro [f:bot].
                                      ^~~~~~~
        """)

    def test_a_second_ext_and_an_extensional_type_with_subtypes(self):
        self.assert_errors("""
            bot sub [case].
            case sub [nom, acc].
            ext([case]).
            ext([nom]).
        """, """
            grammar.pl:3:6: error: 'case' has subtypes, so it cannot be extensional; list its \
most specific subtypes instead
                ext([case]).
                     ^~~~
            grammar.pl:4:1: error: a second 'ext' declaration; join the two lists
                ext([nom]).
                ^~~~~~~~~~
            grammar.pl:3:1: note: the first is here
                ext([case]).
                ^~~~~~~~~~~
        """)

    def test_features_on_bot(self):
        self.assert_errors("""
            bot sub [sign] intro [f:sign].
        """, """
            grammar.pl:1:23: error: 'bot' cannot have features; declare them on a subtype
                bot sub [sign] intro [f:sign].
                                      ^
        """)

    def test_a_type_with_a_capital(self):
        self.assert_errors("""
            bot sub [sign, Case].
        """, """
            grammar.pl:1:16: error: expected a type, found the variable Case; a name that begins \
with a capital needs quotes
                bot sub [sign, Case].
                               ^~~~
        """)

    def test_faults_in_an_indented_signature(self):
        self.assert_errors("""
            type_hierarchy
            bot
              sign head:
              noun case:bot pronoun
            .
        """, """
            grammar.pl:3:12: error: expected a type after ':'
                  sign head:
                           ^
            grammar.pl:4:17: error: expected ':' and a type after the feature 'pronoun'; a \
subtype goes on a line of its own
                  noun case:bot pronoun
                                ^~~~~~~
        """)


class Declarations(DiagnosticTest):
    def assert_errors(self, text, expected):
        signature = self.write(SIGNATURE, "types.pl")
        super().assert_errors(textwrap.dedent(text) + f":- ['{signature}'].", expected)

    def test_misspelt_names_are_all_corrected_in_one_run(self):
        self.assert_errors("""
            she ---> (nuon, case:nom).
            her ---> (noun, csae:acc).
            he ---> @pronuon(nom).
            pronoun(C) macro (noun, case:C).
        """, """
            grammar.pl:1:11: error: unknown type 'nuon'; did you mean 'noun'?
                she ---> (nuon, case:nom).
                          ^~~~
            grammar.pl:2:17: error: unknown feature 'csae'; did you mean 'case'?
                her ---> (noun, csae:acc).
                                ^~~~
            grammar.pl:3:10: error: unknown macro 'pronuon/1'; did you mean 'pronoun/1'?
                he ---> @pronuon(nom).
                         ^~~~~~~~~~~~
        """)

    def test_a_misspelt_relation(self):
        self.assert_errors("""
            r rule sign ===> cat> noun, goal> agre(nom).
            agree(nom) if true.
        """, """
            grammar.pl:1:35: error: unknown relation 'agre/1'; did you mean 'agree/1'?
                r rule sign ===> cat> noun, goal> agre(nom).
                                                  ^~~~~~~~~
        """)

    def test_a_macro_without_its_at_sign(self):
        self.assert_errors("""
            we ---> pronoun(nom).
            pronoun(C) macro (noun, case:C).
        """, """
            grammar.pl:1:9: error: 'pronoun/1' is neither a description nor a function; a macro \
is called with '@'
                we ---> pronoun(nom).
                        ^~~~~~~~~~~~
        """)

    def test_list_brackets_without_the_list_types(self):
        self.assert_errors("""
            it ---> [noun].
        """, """
            grammar.pl:1:9: error: list brackets need the type 'e_list' and the features 'hd' and \
'tl'; declare 'list sub [e_list, ne_list]. ne_list intro [hd:bot, tl:list].'
                it ---> [noun].
                        ^~~~~~
        """)

    def test_reading_goes_on_after_a_missing_bracket_comma_and_full_stop(self):
        self.assert_errors("""
            she ---> (noun, case:nom.
            her ---> (noun case:acc).
            he ---> noun
            him ---> noun.
            it ---> nuon.
        """, """
            grammar.pl:1:10: error: this '(' is not closed; add the missing ')'
                she ---> (noun, case:nom.
                         ^
            grammar.pl:1:25: note: it is still open here
                she ---> (noun, case:nom.
                                        ^
            grammar.pl:2:16: error: expected an operator or ')', but found 'case'; is a comma \
missing?
                her ---> (noun case:acc).
                               ^~~~
            grammar.pl:3:13: error: expected a full stop at the end of the clause
                he ---> noun
                            ^
            grammar.pl:5:9: error: unknown type 'nuon'; did you mean 'noun'?
                it ---> nuon.
                        ^~~~
        """)

    def test_a_quote_that_is_not_closed(self):
        self.assert_errors("""
            she ---> 'noun.
        """, """
            grammar.pl:1:10: error: this quote is not closed on its line; add the missing '
                she ---> 'noun.
                         ^
        """)

    def test_a_word_with_a_capital(self):
        self.assert_errors("""
            Kim ---> noun.
        """, """
            grammar.pl:1:1: error: expected a word, found the variable Kim; a name that begins \
with a capital needs quotes
                Kim ---> noun.
                ^~~
        """)

    def test_a_rule_without_a_name(self):
        self.assert_errors("""
            verb ===> cat> noun.
        """, """
            grammar.pl:1:1: error: this rule has no name; write 'Name rule ...'
                verb ===> cat> noun.
                ^~~~~~~~~~~~~~~~~~~
        """)

    def test_a_daughter_without_its_brackets(self):
        self.assert_errors("""
            r rule sign ===> cat> noun, case:nom.
        """, """
            grammar.pl:1:29: error: expected cat>, cats>, goal>, sem_head> or sem_goal> here; a \
daughter with commas in it needs brackets
                r rule sign ===> cat> noun, case:nom.
                                            ^~~~~~~~
        """)

    def test_a_lexical_rule_without_morphs(self):
        self.assert_errors("""
            convert lex_rule noun **> verb.
        """, """
            grammar.pl:1:18: error: a lexical rule must end in 'morphs'; write 'morphs X becomes \
X' to keep the word as it is
                convert lex_rule noun **> verb.
                                 ^~~~~~~~~~~~~
        """)

    def test_a_function_in_an_antecedent(self):
        self.assert_errors("""
            fun same(+, -).
            same(X, X) if true.
            case:same(nom) *> noun.
        """, """
            grammar.pl:3:6: error: the function same/1 cannot be called in a condition
                case:same(nom) *> noun.
                     ^~~~~~~~~
        """)

    def test_a_function_named_as_a_type(self):
        self.assert_errors("""
            fun nom(-).
            nom(acc) if true.
        """, """
            grammar.pl:1:5: error: 'nom' is a type, so it cannot also be a function without \
arguments
                fun nom(-).
                    ^~~~~~
        """)

    def test_two_generalizations_with_one_name(self):
        self.assert_errors("""
            all forall _ ---> _ do true.
            all forall _ ---> _ do true.
        """, """
            grammar.pl:2:1: error: a second 'forall' is named 'all'
                all forall _ ---> _ do true.
                ^~~~~~~~~~~~~~~~~~~~~~~~~~~
            grammar.pl:1:1: note: the first is here
                all forall _ ---> _ do true.
                ^~~~~~~~~~~~~~~~~~~~~~~~~~~
        """)

    def test_a_file_that_is_missing(self):
        self.assert_errors("""
            :- [lexicon].
        """, """
            grammar.pl:1:5: error: cannot read 'lexicon': there is no such file
                :- [lexicon].
                    ^~~~~~~
        """)

    def test_the_caret_stands_under_wide_characters(self):
        self.assert_errors("""
            学生 ---> (nuon, case:nom).
        """, """
            grammar.pl:1:10: error: unknown type 'nuon'; did you mean 'noun'?
                学生 ---> (nuon, case:nom).
                           ^~~~
        """)


class Inputs(ProgramTest):
    def test_a_fault_in_a_query_is_located_and_corrected(self):
        done = self.hpsgc("query", self.write(SIGNATURE), "noun, csae:nom", status=2)
        self.assertEqual(done.stderr,
                         "<argument>:1:7: error: unknown feature 'csae'; did you mean 'case'?\n")

    def test_a_missing_grammar_is_named(self):
        self.assertEqual(self.hpsgc("check", "absent.pl", status=2).stderr,
                         "hpsgc: error: cannot read 'absent.pl': there is no such file\n")
