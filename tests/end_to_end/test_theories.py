"""Theories without rules: their lexicon, their open values, and the control derived for them."""
import json

from harness import GRAMMARS, LISTS, ProgramTest

PRINCIPLES = GRAMMARS / "principles" / "grammar.pl"
CLAUSE = "phrase, @head(vform:fin), @subcat([]), @marking(unmarked), @slash([])"
SIGNS = LISTS + """
    bot sub [sign, cat, list]. cat sub [s, np, vp, v].
    sign sub [word, phrase] intro [phon:list, cat:cat, spare:list].
    phrase intro [left:sign, right:sign].
    append([], L, L) if true.  append([H|T], L, [H|R]) if append(T, L, R).
    phrase *> (cat:s, left:cat:np, right:cat:vp ; cat:vp, left:cat:v, right:cat:np).
    root_symbol(cat:s).
    """
ORDER = "phrase *> (phon:P, left:phon:L, right:phon:R) goal append(L, R, P).\n"
ENTRIES = """
    kim ---> cat:np.  walks ---> cat:vp.  see ---> cat:v.
    empty cat:np.
    past lex_rule (cat:v, phon:[(a_ see)]) **> cat:v morphs see becomes saw.
    """


def words(answer):
    nodes = answer["nodes"]
    cell = nodes[nodes[answer["root"]]["features"]["phon"]]
    while cell["kind"] == "cell":
        yield nodes[cell["head"]].get("text") or nodes[cell["head"]]["type"]
        cell = nodes[cell["tail"]]


class Lexicon(ProgramTest):
    def test_a_lexical_type_has_the_entries_their_outputs_and_the_empty_categories(self):
        grammar = self.write(SIGNS + ORDER + ENTRIES + "lexical_type(word).")
        self.assert_counts("parse", grammar, {"kim walks": 1, "walks": 1, "kim saw kim": 1,
                                              "see": 1, "saw kim": 1, "walks kim": 0})
        self.assert_counts("query", grammar, {"(word, spare:[])": 5, "(cat:np, spare:[])": 2,
                                              "(word, cat:s)": 0})

    def test_entries_that_no_phrase_can_use_get_a_warning(self):
        self.assertRegex(self.hpsgc("check", self.write(SIGNS + ORDER + ENTRIES)).stderr,
                         r"grammar.pl:\d+:\d+: warning: .*lexical_type")

    def test_an_unknown_lexical_type_is_a_located_error(self):
        done = self.hpsgc("check", self.write(SIGNS + "lexical_type(wrod)."), status=2)
        self.assertRegex(done.stderr, r"grammar.pl:\d+:\d+: error: unknown type 'wrod'")


class Trees(ProgramTest):
    def test_the_tree_has_the_daughters_of_each_schema_and_its_traces(self):
        text = self.hpsgc("parse", PRINCIPLES, "sandy kim admires").stdout
        self.assertIn("""
phrase (head_filler_struc)
├─ word (lexicon) “sandy”
└─ phrase (head_comp_struc)
   ├─ word (lexicon) “kim”
   └─ phrase (head_comp_struc)
      ├─ word (lexicon) “admires”
      └─ word (empty)
""", text)


class OpenValues(ProgramTest):
    def test_a_list_that_nothing_fills_stays_open_and_counts_once(self):
        grammar = self.write(SIGNS + ORDER + ENTRIES + "lexical_type(word).")
        self.assert_counts("query", grammar, {"(cat:s, phon:[(a_ kim), (a_ walks)])": 1})
        self.assert_counts("query", grammar, {"(phon:[(a_ kim), (a_ walks)], spare:[_, _])": 1})

    def test_an_unrealised_subject_is_one_reading(self):
        self.assert_counts("query", PRINCIPLES,
                           {"(phrase, @subcat([_]), phon:[to, (a_ walk)])": 1})


class Generation(ProgramTest):
    def sentences(self, relations):
        done = self.hpsgc("query", PRINCIPLES, f"({CLAUSE}, rels:[{relations}])", "--format=json",
                          status=None)
        result = json.loads(done.stdout)
        self.assertEqual(result["outcome"], {"status": "complete"})
        return sorted(" ".join(words(answer)) for answer in result["readings"])

    def test_words_without_a_relation_are_supplied(self):
        self.assertEqual(
            self.sentences("@rel(think, [_, I, E]), @rel(walk, [E, J]), @rel(they, [J]), "
                           "@rel(kim, [I])"),
            ["kim thinks that they walk", "kim thinks they walk"])

    def test_a_meaning_that_no_sentence_has_ends_with_none(self):
        self.assertEqual(self.sentences("@rel(walk, [_, _])"), [])


class Control(ProgramTest):
    def test_explain_names_the_daughters_of_each_schema_in_their_order(self):
        text = self.hpsgc("explain", PRINCIPLES).stdout
        self.assertIn("rels: is put together from the daughters", text)
        self.assertIn("dtrs:marker_dtr, dtrs:head_dtr\n", text)
        self.assertIn("dtrs:head_dtr, the members of dtrs:comp_dtrs\n", text)

    def test_check_names_the_constraint_in_the_way_and_the_prover_still_runs(self):
        grammar = self.write(SIGNS + """
            word *> (phon:[(a_ kim)], cat:np ; phon:[(a_ walks)], cat:vp).
            phrase *> (phon:P, left:phon:[_], right:phon:R) goal append(R, R, P).
            """)
        self.assertRegex(self.hpsgc("check", grammar).stderr,
                         r"grammar.pl:11:\d+: note: .*top-down.*phrase")
        self.assert_counts("parse", grammar, {"walks walks": 1, "kim walks": 0})


class Negation(ProgramTest):
    SIGNATURE = """
        bot sub [t, v]. t intro [f:v, g:v]. v sub [a, b, c].
        """

    def test_in_a_query(self):
        grammar = self.write(self.SIGNATURE + "t *> (f:(a ; b ; c), g:(a ; b ; c)).")
        self.assert_counts("query", grammar, {
            "f:not(a)": 6, "(t, not(f:a))": 6, "(t, not((f:a, g:b)))": 8, "not(not(f:a))": 3,
            "(t, not((f:a ; g:b)))": 4, "(f:a, not(f:a))": 0})

    def test_on_either_side_of_a_constraint(self):
        grammar = self.write(self.SIGNATURE + "(t, not(f:a)) *> not(g:(b ; c)).")
        self.assert_counts("query", grammar,
                           {"(f:a, g:b)": 1, "(f:b, g:b)": 0, "(f:c, g:c)": 0, "(f:c, g:a)": 1})

    def test_with_rules_it_waits_until_it_is_decided(self):
        grammar = self.write(self.SIGNATURE + """
            any ---> t.  some ---> not(f:a).  a ---> f:a.  b ---> f:b.
            agree rule t ===> cat> f:X, cat> f:X.""")
        self.assert_counts("parse", grammar, {"some a": 0, "some b": 1, "some any": 1, "any a": 1})

    def test_a_reading_that_cannot_be_settled_is_counted_with_a_warning(self):
        grammar = self.write("""
            bot sub [node, v]. v sub [a, b].
            node sub [link, stop] intro [f:v]. link intro [next:node].
            link *> (next:f:a, not(next:(stop, f:a))).
            chain ---> link.  end ---> stop.""")
        self.assertIn("it is not certain", self.hpsgc("parse", grammar, "chain", "--count").stderr)
        self.assertEqual(self.hpsgc("parse", grammar, "end", "--count").stderr, "")

    def test_a_negated_sharing_is_an_inequation(self):
        grammar = self.write(self.SIGNATURE + "t *> not([f] == [g]).")
        self.assert_counts("query", grammar, {"(f:X, g:X)": 0, "(f:a, g:b)": 1})


class ClosedSets(ProgramTest):
    def test_a_member_is_taken_from_a_set(self):
        grammar = self.write("""
            bot sub [t, v]. t intro [all:set_of(v), rest:set_of(v), one:v]. v sub [a, b, c].
            t *> (all:{X|R}, rest:R, one:X).""")
        self.assert_counts("query", grammar, {
            "all:{a, b, c}": 3, "(all:{a, b, c}, rest:{b, a})": 1, "(all:{a, b}, one:c)": 0,
            "all:{}": 0, "all:{a|{b}}": 2, "(one:a, rest:{b})": 1})


class OtherStyles(ProgramTest):
    def test_difference_lists_are_proved_top_down(self):
        grammar = self.write(LISTS + """
            bot sub [sign, cat, list]. cat sub [s, np, vp].
            sign sub [word, phrase] intro [phon:list, rest:list, cat:cat].
            phrase intro [left:sign, right:sign].
            phrase *> (cat:s, phon:P, rest:R, left:(cat:np, phon:P, rest:M),
                       right:(cat:vp, phon:M, rest:R)).
            word *> (rest:R, (cat:np, phon:[(a_ kim)|R] ; cat:vp, phon:[(a_ walks)|R])).
            root_symbol((cat:s, rest:[])).""")
        self.assert_counts("parse", grammar, {"kim walks": 1, "walks kim": 0, "kim": 0})

    def test_the_words_of_daughters_may_be_shuffled(self):
        grammar = self.write(SIGNS + """
            shuffle([], [], []) if true.
            shuffle([X|A], B, [X|C]) if shuffle(A, B, C).
            shuffle(A, [X|B], [X|C]) if shuffle(A, B, C).
            phrase *> (cat:C, phon:P, left:phon:L, right:phon:R)
              goal (C = vp, append(L, R, P) ; C = s, shuffle(L, R, P)).
            word *> (cat:np, phon:[((a_ er) ; (a_ ihn))] ; cat:v, phon:[(a_ sieht)]).""")
        self.assert_counts("parse", grammar, {"er sieht ihn": 1, "sieht er ihn": 2,
                                              "er ihn sieht": 0, "sieht ihn": 0})

    def test_a_phrase_may_bring_words_of_its_own(self):
        grammar = self.write(LISTS + """
            bot sub [sign, list]. sign sub [word, phrase] intro [phon:list].
            phrase intro [left:sign, right:sign].
            append([], L, L) if true.  append([H|T], L, [H|R]) if append(T, L, R).
            phrase *> (phon:P, left:phon:L, right:phon:R) goal append(L, [(a_ and)|R], P).
            word *> phon:[(a_ kim)].  root_symbol(sign).""")
        self.assert_counts("parse", grammar, {"kim and kim and kim and kim": 5, "kim kim": 0,
                                              "kim and": 0, "kim" + " and kim" * 15: 9694845})

    APPEND = "append([], L, L) if true.  append([H|T], L, [H|R]) if append(T, L, R).\n"

    def test_a_flat_phrase_may_permute_its_daughters(self):
        grammar = self.write(LISTS + self.APPEND + """
            bot sub [sign, cat, list]. cat sub [n, v].
            sign sub [word, phrase] intro [phon:list, cat:cat, subcat:list].
            phrase intro [head_dtr:word, comp_dtrs:list].
            del(X, [X|T], T) if true.  del(X, [H|T], [H|R]) if del(X, T, R).
            permute([], []) if true.  permute(L, [X|P]) if del(X, L, R), permute(R, P).
            phons([], []) if true.  phons([phon:A|Ds], P) if phons(Ds, B), append(A, B, P).
            phrase *> (phon:P, cat:C, subcat:[], head_dtr:(H, cat:C, subcat:(Cs, ne_list)),
                       comp_dtrs:Cs) goal (permute([H|Cs], Ds), phons(Ds, P)).
            word *> (phon:[((a_ a) ; (a_ b))], cat:n, subcat:[]
                    ; phon:[(a_ w)], cat:v, subcat:[cat:n, cat:n]).
            root_symbol((cat:v, subcat:[])).""")
        self.assert_counts("parse", grammar, {"a w b": 2, "w a a": 2, "a w": 0})

    def test_each_solution_of_a_relation_that_only_another_shortens_is_a_reading(self):
        grammar = self.write(SIGNS + ORDER + ENTRIES + """
            lexical_type(word).
            del(X, [X|T], T) if true.  del(X, [H|T], [H|R]) if del(X, T, R).
            permute([], []) if true.  permute(L, [X|P]) if del(X, L, R), permute(R, P).
            (phrase, cat:s) *> spare:Scopes goal permute([s, np, vp], Scopes).""")
        self.assert_counts("parse", grammar, {"kim walks": 6})

    def test_a_domain_is_a_list_whose_order_a_relation_checks(self):
        grammar = self.write(LISTS + self.APPEND + """
            bot sub [sign, cat, field, object, list]. cat sub [nom, acc, v].
            field sub [middle, end].
            sign sub [word, phrase] intro [phon:list, cat:cat, subcat:list, dom:list].
            phrase intro [head_dtr:sign, comp_dtr:sign].  object intro [form:list, field:field].
            shuffle([], [], []) if true.
            shuffle([X|A], B, [X|C]) if shuffle(A, B, C).
            shuffle(A, [X|B], [X|C]) if shuffle(A, B, C).
            spell([], []) if true.  spell([form:F|Ds], P) if spell(Ds, R), append(F, R, P).
            ordered([_]) if true.
            ordered([field:middle, X|R]) if ordered([X|R]).
            ordered([field:end, (X, field:end)|R]) if ordered([X|R]).
            sign *> (phon:P, dom:D) goal (spell(D, P), ordered(D)).
            phrase *> (cat:C, subcat:R, dom:D, head_dtr:(cat:C, subcat:[K|R], dom:H),
                       comp_dtr:(cat:K, subcat:[], dom:Inner)) goal shuffle(H, Inner, D).
            at(Word, Field) macro dom:[(form:[(a_ Word)], field:Field)].
            word *> ( @at(er, middle), cat:nom, subcat:[] ; @at(ihn, middle), cat:acc, subcat:[]
                    ; @at(lachen, end), cat:v, subcat:[acc]
                    ; @at(sah, end), cat:v, subcat:[v, nom]).
            root_symbol((cat:v, subcat:[])).""")
        self.assert_counts("parse", grammar, {"ihn er lachen sah": 1, "er lachen ihn sah": 0})

    def test_an_auxiliary_may_take_over_the_arguments_of_its_verb(self):
        grammar = self.write(LISTS + """
            bot sub [sign, cat, list]. cat sub [nom, acc, fin, bse].
            sign sub [word, phrase] intro [phon:list, cat:cat, subcat:list].
            phrase intro [head_dtr:sign, other_dtr:sign].
            join([], L) +++> L.  join([H|T], L) +++> [H|join(T, L)].
            phrase *> (phon:join(A, B), cat:C, subcat:Rest, other_dtr:(O, phon:A),
                       head_dtr:(phon:B, cat:C, subcat:join(Rest, [O]))).
            lexical_type(word).  root_symbol((cat:fin, subcat:[])).
            er ---> (cat:nom, subcat:[]).  es ---> (cat:acc, subcat:[]).
            lesen ---> (cat:bse, subcat:[cat:nom, cat:acc]).
            wird ---> (cat:fin, subcat:join(L, [(word, cat:bse, subcat:L)])).""")
        self.assert_counts("parse", grammar, {"er es lesen wird": 1, "er lesen wird": 0, "wird": 0})
