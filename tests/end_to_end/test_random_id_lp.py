"""Random ID/LP grammars with FCRs, against all trees, permutations and instantiations."""
from itertools import combinations, permutations, product

from oracle.categories import (Facts, apply, fits, in_order, new_category, parts, random_pattern,
                               transitive_closure, values)
from oracle.seeded import SeededTest

NAMES = ["s", "a", "b", "c"]
GAPS = ["gap_plus", "gap_minus", "other_category"]
DOMAINS = {"name": [*NAMES, "gap"], "x": ["plus", "minus"], "y": ["plus", "minus"],
           "z": ["one", "two", "three"], "slash": ["none", *GAPS]}
CHOICES = {"name": [*map(values, NAMES)], "x": [*map(values, DOMAINS["x"])],
           "y": [*map(values, DOMAINS["y"])],
           "z": [*map(values, DOMAINS["z"]), values("many", "two", "three")],
           "slash": [values("none"), values("category", *GAPS), values("name:gap", *GAPS[:2]),
                     values("(name:gap, x:plus)", GAPS[0]), values("(name:gap, x:minus)", GAPS[1])]}
VARIABLES = {"x": ["X", "X", "Y"], "y": ["Y", "Y", "X"], "z": ["Z"], "slash": ["Slash"]}
SIGNATURE = """
bot sub [value, name, bool, number]. value sub [none, category].
category intro [name:name, x:bool, y:bool, z:number, slash:value].
name sub [s, a, b, c, gap]. bool sub [plus, minus]. number sub [one, many]. many sub [two, three].
root_symbol(name:s)."""


def category(pattern):
    return f"({', '.join(parts(pattern))})"


class Grammar:
    def __init__(self, rng):
        self.rng = rng
        self.features = rng.sample(sorted(VARIABLES), rng.randint(1, 3))
        self.entries = [(f"w{number}", self.named(name, 0.5))
                        for number, name in enumerate("abcbc")]
        self.rules = [self.rule(name) for name in ["s", "a", *rng.choices("sab", k=2)]]
        self.statements = [(self.side(), self.side()) for _ in range(rng.randint(0, 4))]
        self.closure = transitive_closure(self.statements)
        self.restrictions = [(self.side(), self.value()) for _ in range(rng.randint(0, 3))]

    def named(self, name, chance):
        return {"name": values(name), **random_pattern(self.rng, CHOICES, self.features, chance)}

    def value(self):
        return random_pattern(self.rng, CHOICES, [self.rng.choice(self.features)], 1)

    def side(self):
        return random_pattern(self.rng, CHOICES, ["name", *self.features], 0.45) or self.value()

    def rule(self, mother):
        size = self.rng.choice([1, 2, 2, 2, 3])
        # A lone daughter is of a later name than its mother, so that derivations end.
        names = NAMES[NAMES.index(mother) + 1:] if size == 1 else NAMES[1:]
        patterns = [self.named(name, 0.15) for name in [mother, *self.rng.choices(names, k=size)]]
        for feature in self.features:
            for pattern in patterns if self.rng.random() < 0.6 else []:
                if self.rng.random() < 0.8:
                    pattern[feature] = self.rng.choice(VARIABLES[feature])
        uses = [value for pattern in patterns for value in pattern.values()]
        return [{feature: pattern[feature] for feature in sorted(pattern)
                 if not isinstance(pattern[feature], str) or uses.count(pattern[feature]) > 1}
                for pattern in patterns]

    def declarations(self):
        return [*(f"{word} ---> {category(entry)}." for word, entry in self.entries),
                *(f"id{number} id_rule {category(mother)} ===> "
                  f"{', '.join(f'cat> {category(daughter)}' for daughter in daughters)}."
                  for number, (mother, *daughters) in enumerate(self.rules)),
                *(f"lp{number} lp {category(first)} < {category(last)}."
                  for number, (first, last) in enumerate(self.statements)),
                *(f"fcr{number} fcr {category(condition)} *> {category(consequence)}."
                  for number, (condition, consequence) in enumerate(self.restrictions))]

    def trees(self, name, words):
        """The categories of each tree, its root first, and the facts about them."""
        for word, entry in self.entries:
            if words == [word] and entry["name"].text == name:
                yield [top := new_category()], apply([(top, entry)])
        for mother, *daughters in self.rules:
            if mother["name"].text == name:
                for order in {str(order): order for order in permutations(daughters)}.values():
                    yield from self.local_trees(mother, order, words)

    def local_trees(self, mother, daughters, words):
        for cuts in combinations(range(1, len(words)), len(daughters) - 1):
            spans = zip(daughters, (0, *cuts), (*cuts, len(words)))
            for subtrees in product(*(self.trees(daughter["name"].text, words[start:end])
                                      for daughter, start, end in spans)):
                top, tops = new_category(), tuple(below[0] for below, _ in subtrees)
                facts = apply([(top, mother), *zip(tops, daughters)]) + Facts(domains=(tops,))
                yield (sum((below for below, _ in subtrees), [top]),
                       sum((more for _, more in subtrees), facts))

    def count(self, words):
        return sum(facts.satisfiable(DOMAINS, lambda value_of: (
            all(fits(value_of, node, consequence) for node in categories
                for condition, consequence in self.restrictions if fits(value_of, node, condition))
            and all(in_order(value_of, self.closure, domain) for domain in facts.domains)))
                   for categories, facts in self.trees("s", words))

    def sample(self, name):
        """The words of a random tree, whatever its features, so that few sentences are hopeless."""
        words = [word for word, entry in self.entries if entry["name"].text == name]
        rules = [rule[1:] for rule in self.rules if rule[0]["name"].text == name]
        if words and (not rules or self.rng.random() < 0.7):
            return [self.rng.choice(words)]
        daughters = self.rng.choice(rules)
        return [word for daughter in self.rng.sample(daughters, len(daughters))
                for word in self.sample(daughter["name"].text)]


class RandomIdLp(SeededTest):
    def test_readings_are_the_admissible_trees_in_any_order_of_declarations(self):
        def check(rng):
            grammar = Grammar(rng)
            sentences = {" ".join(grammar.sample("s")[:4]) for _ in range(25)}
            expected = {sentence: grammar.count(sentence.split()) for sentence in sorted(sentences)}
            declarations = grammar.declarations()
            for _ in range(2):
                self.use([SIGNATURE, *declarations])
                self.agree_on_counts("parse", expected)
                rng.shuffle(declarations)
        self.for_seeds(25, check)
