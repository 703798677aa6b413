"""Random rules with empty categories, against the same with overt gaps and without filters."""
from oracle.seeded import SeededTest

START = """
bot sub [list, sign, case, bool].
  list sub [e_list, ne_list]. ne_list intro [hd:bot, tl:list].
  case sub [nom, acc, direct, oblique]. direct sub [nom, acc]. oblique sub [acc, dat].
  bool sub [plus, minus].
  sign sub [word, phrase] intro [case:case, gap:bool, wants:list].
  phrase sub [left, right] intro [head:word, other:word].
root_symbol(phrase).
take(X, [X|Rest], Rest) if true.
take(X, [Y|List], [Y|Rest]) if take(X, List, Rest).
later(X, List, Rest) if when(List = (e_list ; ne_list), now(X, List, Rest)).
now(X, [X|Rest], Rest) if true.
now(X, [Y|List], [Y|Rest]) if later(X, List, Rest).
first(X, [X|Rest], Rest) if !.
first(_, List, List) if true.
default(nom) if !.
default(_) if true.
"""
CASES = ["nom", "acc", "dat", "direct", "oblique", "case"]


def word(rng):
    wants = ", ".join(rng.choices(CASES, k=rng.randint(0, 2)))
    parts = [f"case:{rng.choice(CASES)}", f"gap:{rng.choice(['plus', 'minus', 'bool'])}"]
    return f"(word, wants:[{wants}], {', '.join(parts)})"


def condition(rng):
    return f"{rng.choice(['head', 'other'])}:" + rng.choice(
        ["gap:plus", "gap:minus", "wants:ne_list", f"case:{rng.choice(CASES)}"])


def principle(rng):
    kind = rng.choice(["phrase", "left", "right"])
    daughter = rng.choice(["head", "other"])
    search = "(head:wants:List, other:case:X, wants:Rest) goal {}(X, List, Rest)"
    return rng.choice([
        f"{kind} *> {search.format(rng.choice(['take', 'later', 'later', 'first']))}.",
        f"{kind} *> {search.format('later')}.",
        f"({kind}, {condition(rng)}) *> {condition(rng)}.",
        f"{kind} *> ({condition(rng)} ; {condition(rng)}).",
        f"{kind} *> {daughter}:case:X goal default(X).",
        f"{kind} *> {daughter}:case:X goal when(X = direct, default(X)).",
        f"{kind} *> {daughter}:gap:X goal (\\+ X = plus).",
        f"{kind} *> (head:gap:X, other:gap:X)."])


def rules(rng):
    """The braces are for a goal before the first daughter, which leaves a rule without filters."""
    return [f"{kind} rule ({kind}, head:Head, other:Other) ===> {{}} "
            f"cat> ({one}, word{rng.choice(['', ', gap:minus'])}), cat> ({two}, word)."
            for kind, one, two in [("left", "Head", "Other"), ("right", "Other", "Head")]]


class RandomFilters(SeededTest):
    def counts_of(self, sentences):
        lines = self.output("parse", sentences, "--count")
        return {sentence: int(line.split("\t")[0]) for sentence, line in zip(sentences, lines)}

    def test_no_reading_is_filtered_out(self):
        words, gaps = ["w0", "w1", "w2", "w3"], ["g0", "g1"]
        pairs = [f"{one} {other}" for one in words + gaps for other in words + gaps]

        def check(rng):
            entries = {name: word(rng) for name in words + gaps}
            common = [START, *(principle(rng) for _ in range(rng.randint(1, 4))),
                      *(f"{name} ---> {entry}." for name, entry in entries.items())]
            templates = rules(rng)
            self.use([*common, *(rule.format("goal> true,") for rule in templates)])
            expected = self.counts_of(pairs)
            for name in words:
                expected[name] = sum(expected[f"{name} {gap}"] + expected[f"{gap} {name}"]
                                     for gap in gaps)
            self.use([*common, *(rule.format("") for rule in templates),
                      *(f"empty {entries[gap]}." for gap in gaps)])
            self.agree_on_counts("parse", expected)
        self.for_seeds(40, check)
