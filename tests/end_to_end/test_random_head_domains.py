"""Head domains with random LP statements, against every binary tree over the words."""
from itertools import product

from oracle.categories import (Facts, apply, in_order, new_category, parts, random_pattern,
                               transitive_closure, values)
from oracle.seeded import SeededTest

DOMAINS = {"case": ["nom", "dat", "acc"], "pro": ["plus", "minus"], "kind": ["word", "phrase"]}
CHOICES = {"case": [*map(values, DOMAINS["case"]), values("oblique", "dat", "acc")],
           "pro": [*map(values, DOMAINS["pro"])], "kind": [*map(values, DOMAINS["kind"])]}
HEAD = ["case", "pro"]
WORDS = ["w0", "w1", "w2", "w3"]
COMMON = """
bot sub [sign, head, case, bool, form, list, append].
sign sub [word, phrase] intro [head:head, phon:ne_list].
phrase sub [initial, final] intro [head_dtr:sign, other_dtr:sign, joined:append].
head intro [case:case, pro:bool]. case sub [nom, oblique]. oblique sub [dat, acc].
bool sub [plus, minus]. form sub [w0, w1, w2, w3].
list sub [e_list, ne_list]. ne_list intro [hd:form, tl:list].
append sub [done, more] intro [front:list, back:list, whole:list]. more intro [step:append].
head_domain(initial, [head(head_dtr), other_dtr]).
head_domain(final, [other_dtr, head(head_dtr)]).
phrase *> (head:H, head_dtr:head:H)."""
CONCATENATION = """
done *> (front:[], back:L, whole:L).
more *> (front:[H|F], back:B, whole:[H|W], step:(front:F, back:B, whole:W)).
initial *> (phon:W, head_dtr:phon:F, other_dtr:phon:B, joined:(front:F, back:B, whole:W)).
final *> (phon:W, other_dtr:phon:F, head_dtr:phon:B, joined:(front:F, back:B, whole:W))."""


def sign(pattern):
    kind = pattern["kind"].text if "kind" in pattern else "sign"
    head = parts({feature: pattern[feature] for feature in HEAD if feature in pattern})
    return f"({', '.join([kind, *(f'head:{part}' for part in head)])})"


class Grammar:
    """A head takes any sign, on either side. A rule may fix values, or make the two agree."""

    def __init__(self, rng):
        self.entries = {word: {"kind": values("word"), **random_pattern(rng, CHOICES, HEAD, 0.7)}
                        for word in WORDS}
        self.rules = {}
        for side in "initial", "final":
            agreement = {feature: feature.title() for feature in HEAD if rng.random() < 0.2}
            self.rules[side] = [{**random_pattern(rng, CHOICES, HEAD, 0.1), **agreement}
                                for _ in range(2)]
        self.root = random_pattern(rng, CHOICES, HEAD, 0.2)
        self.statements = [(self.side(rng), self.side(rng)) for _ in range(rng.randint(1, 4))]
        self.closure = transitive_closure(self.statements)

    @staticmethod
    def side(rng):
        return (random_pattern(rng, CHOICES, DOMAINS, 0.45)
                or random_pattern(rng, CHOICES, HEAD, 0.7))

    def shared_text(self):
        return [COMMON, f"root_symbol({sign(self.root)}).",
                *(f"lp{number} lp {sign(first)} < {sign(last)}."
                  for number, (first, last) in enumerate(self.statements))]

    def with_rules(self):
        lines = [f"{word} ---> {sign(entry)}." for word, entry in self.entries.items()]
        for side, (head, other) in self.rules.items():
            body = [f"cat> (Head, {sign(head)})", f"cat> (Other, {sign(other)})"]
            lines.append(f"{side} rule ({side}, head_dtr:Head, other_dtr:Other) ===> "
                         f"{', '.join(body if side == 'initial' else body[::-1])}.")
        return self.shared_text() + lines

    def without_rules(self):
        entries = (f"phon:[{word}], {sign(entry)}" for word, entry in self.entries.items())
        return [*self.shared_text(), CONCATENATION, f"word *> ({' ; '.join(entries)}).",
                *(f"{side} *> (head_dtr:{sign(head)}, other_dtr:{sign(other)})."
                  for side, (head, other) in self.rules.items())]

    def project(self, tree):
        """The category of a tree, the members of its head domain, and the facts within it."""
        top = new_category()
        if isinstance(tree, str):
            return top, (top,), apply([(top, self.entries[tree])])
        side, head_tree, other_tree = tree
        head, members, head_facts = self.project(head_tree)
        other, inner, other_facts = self.project(other_tree)
        same = {feature: feature for feature in HEAD}
        facts = (head_facts + other_facts + Facts(domains=(inner,))
                 + apply(zip((head, other), self.rules[side]))
                 + apply([(top, {"kind": values("phrase"), **same}), (head, same)]))
        return top, (*members, other) if side == "initial" else (other, *members), facts

    def admits(self, tree):
        top, members, facts = self.project(tree)
        facts += apply([(top, self.root)])
        return facts.satisfiable(DOMAINS, lambda value_of: all(
            in_order(value_of, self.closure, domain) for domain in (members, *facts.domains)))

    def trees(self, words):
        return sorted(filter(self.admits, all_trees(words)), key=str)


def all_trees(words):
    if len(words) == 1:
        yield words[0]
    for split in range(1, len(words)):
        for left, right in product(all_trees(words[:split]), all_trees(words[split:])):
            yield from (("initial", left, right), ("final", right, left))


def words_of(reading, node):
    cell, words = reading["nodes"][reading["nodes"][node]["features"]["phon"]], []
    while cell["kind"] == "cell":
        words.append(reading["nodes"][cell["head"]]["type"])
        cell = reading["nodes"][cell["tail"]]
    return tuple(words)


def tree_of_answer(reading, node):
    kind, features = reading["nodes"][node]["type"], reading["nodes"][node]["features"]
    if kind == "word":
        return words_of(reading, node)[0]
    return (kind, *(tree_of_answer(reading, features[dtr]) for dtr in ("head_dtr", "other_dtr")))


def tree_of_derivation(derivation):
    if derivation["label"] == "lexicon":
        return derivation["children"][0]["word"]
    daughters = [*map(tree_of_derivation, derivation["children"])]
    return (derivation["label"], *daughters[::1 if derivation["label"] == "initial" else -1])


def unordered(tree):
    """Describes who heads what, and leaves open on which side."""
    if isinstance(tree, str):
        return f"(word, phon:[{tree}])"
    return f"(head_dtr:{unordered(tree[1])}, other_dtr:{unordered(tree[2])})"


def orders(tree):
    if isinstance(tree, str):
        return [(tree, (tree,))]
    return [ordered for (head, heads), (other, others) in product(*map(orders, tree[1:]))
            for ordered in ((("initial", head, other), heads + others),
                            (("final", head, other), others + heads))]


def random_sentences(rng, lengths):
    return [rng.choices(WORDS, k=length) for length in lengths]


class RandomHeadDomains(SeededTest):
    def test_rules_give_each_tree_that_some_instantiation_puts_in_order_once(self):
        def check(rng):
            grammar = Grammar(rng)
            sentences = random_sentences(rng, [2, 2, 2, 3, 3, 3, 3, 4, 4])
            self.use(grammar.with_rules())
            for words, readings in zip(sentences,
                                       self.readings("parse", [*map(" ".join, sentences)])):
                found = [tree_of_derivation(reading["tree"]) for reading in readings]
                self.agree(sorted(found, key=str), grammar.trees(words), " ".join(words))
        self.for_seeds(20, check)

    def test_constraints_alone_give_the_same_trees(self):
        def check(rng):
            grammar = Grammar(rng)
            sentences = random_sentences(rng, [2, 2, 3, 3, 3])
            self.use(grammar.without_rules())
            for words, readings in zip(sentences,
                                       self.readings("parse", [*map(" ".join, sentences)])):
                found = {tree_of_answer(reading, reading["root"]) for reading in readings}
                self.agree(sorted(found, key=str), grammar.trees(words), " ".join(words))
        self.for_seeds(10, check)

    def test_a_tree_generates_the_orders_that_the_statements_allow(self):
        def check(rng):
            grammar = Grammar(rng)
            trees = [rng.choice([*all_trees(words)]) for words in random_sentences(rng, [2, 3, 4])]
            self.use(grammar.without_rules())
            queries = [f"({sign(grammar.root)}, {unordered(tree)})" for tree in trees]
            for tree, query, readings in zip(trees, queries, self.readings("query", queries)):
                self.agree({words_of(reading, reading["root"]) for reading in readings},
                           {words for order, words in orders(tree) if grammar.admits(order)}, query)
        self.for_seeds(10, check)
