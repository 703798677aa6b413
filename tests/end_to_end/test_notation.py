"""The compiler reads a grammar, and the runtime a query. They must agree on the notation."""
import re

from harness import LISTS, ProgramTest

SIGNATURE = LISTS + """
    bot sub [sign, head, case, list]. head sub [noun, verb, preposition]. case sub [nom, acc].
    sign intro [head:head, other:head, items:list, name:(a_ _), set:set_of(case)].
    noun intro [case:case].
    twice(X) macro (head:X, other:X).  shared(X) := (head:X, other:X).
    cased(C) macro head:case:C.  cased(_) macro head:verb.
    first([X|_]) +++> X.
    """
DESCRIPTIONS = [
    "head:noun", "head:case:nom", "head:(noun ; verb)", "(head:noun, head:verb)", "@twice(noun)",
    "@shared(noun)", "@cased(acc)", "(head:X, other:X)", "[head] == [other]",
    "(head:X, other:(=\\= X))", "items:[]", "items:[nom, acc]", "items:[nom|_]", "name:(a_ kim)",
    "name:(a_ f(_))", "head:first([verb, noun])", "head:not(noun)", "not(head:verb)", "set:{}",
    "set:{nom|_}"]
PROBES = [
    "sign", "head:case:acc", "head:verb", "(head:case:nom, other:case:acc)", "(head:Y, other:Y)",
    "items:[_, _]", "items:[acc]", "name:(a_ f(x))", "set:{nom, acc}"]
MISSPELT = {"nuon": "noun", "nom_": "nom", "prepositoin": "preposition",
            "perpositoin": "preposition", "perpsoitoin": None, "no": "nom", "n": None,
            "xyz": None, "vreb_": None}


class Notation(ProgramTest):
    def test_a_description_means_the_same_in_a_grammar_and_in_a_query(self):
        clauses = "".join(f"d{number} +++> ({each}).\n" for number, each in enumerate(DESCRIPTIONS))
        grammar = self.write(SIGNATURE + clauses)
        pairs = [(number, each, f"sign, {probe}, items:([] ; [nom] ; [acc] ; [nom, acc])")
                 for number, each in enumerate(DESCRIPTIONS) for probe in PROBES]
        compiled = self.counts("query", grammar, [f"(d{n}, {probe})" for n, _, probe in pairs])
        self.assertEqual({count > 0 for count in compiled}, {True, False})
        self.assert_counts("query", grammar, {f"(({each}), {probe})": count
                                              for (_, each, probe), count in zip(pairs, compiled)})

    def test_a_misspelt_type_gets_the_same_suggestion(self):
        def suggestion(*command):
            found = re.search(r"did you mean '?(\w+)", self.hpsgc(*command, status=2).stderr)
            return found and found[1]

        for name, meant in MISSPELT.items():
            with self.subTest(name=name):
                self.assertEqual(suggestion("query", self.write(SIGNATURE), name), meant)
                grammar = self.write(SIGNATURE + f"w ---> {name}.")
                self.assertEqual(suggestion("check", grammar), meant)
