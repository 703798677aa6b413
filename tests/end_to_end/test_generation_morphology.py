"""Generation in a TDL grammar with many affixes, appended lists and a focus particle."""
import unicodedata
from itertools import product

from harness import ProgramTest

CONFIG = """
    grammar-top := "grammar.tdl".  parsing-roots := root.  semantics-path := CONT.
    deleted-daughters := ARGS.  enable-icons := yes.  mrs-icons-list := ICONS LIST.
    icons-left := IARG1.  icons-right := IARG2.  semarg-type := semarg.  ortho-max-rules := 20.
    list-type := list.  cons-type := cons.  null-type := null.  diff-list-type := diff-list.
    """
TYPES = """
    string := *top*.  list := *top*.  null := list.  cons := list & [ FIRST *top*, REST list ].
    diff-list := *top* & [ LIST list, LAST list ].
    list-copy := list & [ COPY list, END list ].
    cons-copy := list-copy & cons &
      [ FIRST #1, REST list-copy & [ COPY #2, END #3 ], COPY [ FIRST #1, REST #2 ], END #3 ].
    null-copy := list-copy & null & [ COPY #1, END #1 ].
    parts := list & [ RESULT list ].
    joined := *top* & [ ALL #1, PARTS parts & [ RESULT #1 ] ].
    cons-parts := parts & cons &
      [ FIRST joined & [ ALL [ COPY #1, END #2 ] ], REST parts & [ RESULT #2 ], RESULT #1 ].
    null-parts := parts & null & [ RESULT null ].

    person := *top*.  non-2nd := person.  non-3rd := person.
    1st := non-2nd & non-3rd.  2nd := non-3rd.  3rd := non-2nd.
    semarg := *top*.  event := semarg.  ref-ind := semarg & [ PER person ].
    speaker := ref-ind & [ PER non-2nd ].  stranger := ref-ind & [ PER non-2nd ].
    relation := *top* & [ PRED string, ARG0 semarg ].  action := relation & [ ARG1 semarg ].
    focus := *top* & [ IARG1 semarg, IARG2 semarg ].
    hook := *top* & [ INDEX semarg ].
    mrs := *top* & [ HOOK hook, RELS diff-list, ICONS diff-list ].
    cat := *top*.  s := cat.  np := cat.  bare-np := np.  marked-np := np.  particle := cat.
    sign := *top* & [ STEM list, CAT cat, SUBJ semarg, CONT mrs, GAPS joined, ARGS list ].
    word := sign & [ GAPS.ALL < > ].
    inflection := word & [ SUBJ #1, CONT #2, ARGS < [ SUBJ #1, CONT #2 ] > ].
    phrase := sign &
      [ GAPS.PARTS < #1, #2 >,
        CONT [ RELS [ LIST #r1, LAST #r3 ], ICONS [ LIST #i1, LAST #i3 ] ],
        ARGS < [ GAPS #1, CONT [ RELS [ LIST #r1, LAST #r2 ], ICONS [ LIST #i1, LAST #i2 ] ] ],
               [ GAPS #2, CONT [ RELS [ LIST #r2, LAST #r3 ], ICONS [ LIST #i2, LAST #i3 ] ] ] > ].
    noun := word & [ CAT bare-np, CONT [ HOOK.INDEX #1, RELS <! [ ARG0 #1 ] !>, ICONS <! !> ] ].
    """
LEXICON = """
    we := noun & [ STEM < "{we}" >, CONT.RELS.LIST.FIRST [ PRED "we", ARG0.PER 1st ] ].
    come := word & [ STEM < "gel" >, CAT slot0, SUBJ #1,
      CONT [ HOOK.INDEX #2 & event, RELS <! [ PRED "come", ARG0 #2, ARG1 #1 ] !>, ICONS <! !> ] ].
    mi := word & [ STEM < "mi" >, CAT particle, SUBJ #1,
                   CONT [ RELS <! !>, ICONS <! [ IARG2 #1 ] !> ] ].
    """
RULES = """
    marked := phrase & [ CAT marked-np, CONT.HOOK #1 & [ INDEX #2 ],
                         ARGS < [ CAT bare-np, CONT.HOOK #1 ], [ CAT particle, SUBJ #2 ] > ].
    clause := phrase & [ CAT s, CONT.HOOK #1,
      ARGS < [ CAT {subject}, CONT.HOOK.INDEX #2 ], [ CAT slot{slots}, SUBJ #2, CONT.HOOK #1 ] > ].
    """
SYNONYM = """
    us := noun & [ STEM < "sizler" >, CONT.RELS.LIST.FIRST [ PRED "we", ARG0.PER 1st ] ].
    """
INVERTED = """
    inverted := phrase & [ CAT s, CONT.HOOK #1,
      ARGS < [ CAT slot1, SUBJ #2, CONT.HOOK #1 ], [ CAT np, CONT.HOOK.INDEX #2 ] > ].
    """
MEANING = "[ INDEX: e1 RELS: < [ come ARG0: e1 ARG1: x2 {} ] [ we ARG0: x2 ] > ICONS: < {} > ]"


class Agglutination(ProgramTest):
    def grammar(self, slots=1, suffixes=("a",), subject="np", we="biz", lexicon="", rules=""):
        """The verb has so many slots, each filled by any of the suffixes."""
        types = TYPES + "".join(f"slot{slot} := cat.\n" for slot in range(slots + 1))
        types += "".join(f"""fill{slot} := inflection &
            [ CAT slot{slot + 1}, SUBJ.PER non-3rd, ARGS.FIRST.CAT slot{slot} ].\n"""
                         for slot in range(slots))
        affixes = "".join(f"affix{slot}-{number} :=\n%suffix (* {suffix})\nfill{slot}.\n"
                          for slot in range(slots) for number, suffix in enumerate(suffixes))
        instances = {":status lex-entry": LEXICON.format(we=we) + lexicon,
                     ":status lex-rule": affixes,
                     ":status rule": RULES.format(subject=subject, slots=slots) + rules,
                     "": "root := sign & [ CAT s, GAPS.ALL < > ]."}
        self.write(f":begin :type.\n{types}:end :type.\n" + "".join(
            f":begin :instance {status}.\n{text}\n:end :instance.\n"
            for status, text in instances.items()), "grammar.tdl")
        return self.write(CONFIG, "config.tdl")

    def assert_sentences(self, expected, grammar, meaning, *flags):
        for packing in "--packing=never", "--packing=always":
            done = self.hpsgc("generate", grammar, packing, meaning, *flags)
            self.assertEqual(sorted(done.stdout.splitlines()[1:]), sorted(expected), packing)
            self.assertEqual(done.stderr, "")

    def test_forms_with_the_same_sign_are_one_edge(self):
        expected = ["biz gel" + "".join(suffixes) for suffixes in product("aeu", repeat=6)]
        self.assert_sentences(expected, self.grammar(slots=6, suffixes="aeu"),
                              MEANING.format("", ""), "--max-edges=5")

    def test_a_word_that_has_only_icons_needs_them_in_the_meaning(self):
        grammar = self.grammar()
        self.assert_sentences(["biz gela"], grammar, MEANING.format("", ""))
        self.assert_sentences(["biz mi gela"], grammar, MEANING.format("", "e1 focus x2"))

    def test_such_a_word_is_used_without_a_warning_if_no_sentence_can_do_without(self):
        self.assert_sentences(["biz mi gela"], self.grammar(subject="marked-np"),
                              MEANING.format("", ""))

    def test_a_rule_may_ask_for_what_a_packed_edge_has_cut(self):
        grammar = self.grammar(we="siz", subject='np, STEM < "siz" >', lexicon=SYNONYM,
                               rules=INVERTED)
        self.assert_sentences(["gela siz", "gela sizler", "siz gela"], grammar,
                              MEANING.format("", ""))

    def test_the_icons_of_a_phrase_choose_among_packed_edges(self):
        fronted = """fronted := sign & [ CAT s, GAPS.ALL < >,
            CONT [ HOOK #1, RELS [ LIST #3, LAST #5 ], ICONS <! [ IARG2 #2 ] !> ],
            ARGS < [ CAT slot1, SUBJ #2, CONT [ HOOK #1, RELS [ LIST #3, LAST #4 ] ] ],
                   [ CAT bare-np, CONT [ HOOK.INDEX #2, RELS [ LIST #4, LAST #5 ] ] ] > ]."""
        grammar = self.grammar(rules=fronted)
        self.assert_sentences(["biz mi gela", "gela biz"], grammar,
                              MEANING.format("", "e1 focus x2"))
        self.assert_sentences(["biz gela", "gela biz"], grammar, MEANING.format("", ""))

    def test_entries_and_rules_that_the_configuration_lists_are_not_generated(self):
        grammar = self.grammar(suffixes="ae", lexicon=SYNONYM, rules=INVERTED)
        self.write("; No inversion.\nINVERTED us\naffix0-1\n", "unwanted.set")
        self.write(CONFIG + 'generation-ignore-rules := "unwanted.set".', "config.tdl")
        self.assert_sentences(["biz gela"], grammar, MEANING.format("", ""))
        self.assert_counts("parse", grammar, {"gele sizler": 1})

    def test_a_missing_list_of_them_is_only_a_warning(self):
        grammar = self.grammar()
        self.write(CONFIG + 'generation-ignore-signs := "lost.set".', "config.tdl")
        self.assertRegex(self.hpsgc("parse", grammar, "biz gela").stderr, "warning: .*lost.set")

    def test_the_most_general_value_of_a_property_meets_one_that_crosses_others(self):
        self.assert_sentences(["biz gela"], self.grammar(), MEANING.format("[ x PER: person ]", ""))

    def test_accents_come_out_as_the_grammar_has_typed_them(self):
        for form in "NFC", "NFD":
            we, suffix = (unicodedata.normalize(form, each) for each in ("Bíz", "é"))
            grammar = self.grammar(we=we, suffixes=[suffix])
            self.assert_sentences([f"{we.lower()} gel{suffix}"], grammar, MEANING.format("", ""))
            self.hpsgc("test", grammar, self.write("1\tbíz gelé\n", "items.tsv"), "--round-trip")

    def test_a_packed_edge_does_not_keep_the_parts_of_an_appended_list(self):
        self.hpsgc("compile", self.grammar(), "-o", "compiled.pl")
        self.assertIn("gaps-keep([parts-cut])", (self.folder / "compiled.pl").read_text())
