"""`parse` on random hierarchies, entries and rules, against a naive typed unifier."""
from itertools import product

from oracle.descriptions import Describer, at, both, text
from oracle.seeded import SeededTest
from oracle.signatures import Signature, add_family, layered_signature
from oracle.unifier import Graph, picture_of_reading, settle


def random_constraints(rng, describer):
    """None is on the top of a family: an untouched value need not have run its constraints."""
    theory, lines = [], []
    for _ in range(rng.randint(0, 4)):
        top = rng.choice("mrr")
        antecedent = describer.subtype(top)
        consequent = describer.describe(top, rng.randint(1, 2), ("variable",))
        if rng.random() < 0.5:
            antecedent = both(antecedent, describer.describe(top, rng.randint(1, 2), ("or",)))
        is_first = antecedent[0] == "type" and all(antecedent != old for old, _ in theory)
        lines.append(f"{text(antecedent)} {'cons' if is_first else '*>'} {text(consequent)}.")
        theory.append((antecedent, consequent))
    return theory, lines


class Rule:
    """Joins two words by sharing a part of them. The mother is the first daughter."""

    def __init__(self, rng, describer):
        paths = describer.paths("r")
        one, end = rng.choice(paths + paths[:1] * 3)
        other = rng.choice([path for path, same in paths if same == end])
        self.daughters = [both(at(path, ("variable", "Shared")), describer.describe("r", 1))
                          if rng.random() < 0.3 else at(path, ("variable", "Shared"))
                          for path in (one, other)]
        self.goals = [(rng.randrange(2), describer.describe("r", rng.randint(1, 2), ("or",)),
                       rng.randrange(2), describer.describe("r", rng.randint(1, 2), ("or",)))
                      for _ in range(rng.randint(0, 2))]

    def text(self, rng):
        body = [f"cat> (D{index}, {text(daughter)})"
                for index, daughter in enumerate(self.daughters)]
        for node, condition, target, description in self.goals:
            goal = f"goal> when(D{node} = {text(condition)}, D{target} = {text(description)})"
            body.insert(rng.randint(1, len(body)), goal)
        return f"join rule D0 ===> {', '.join(body)}."

    def pictures(self, signature, theory, entries):
        graphs = [Graph(signature)]
        nodes = [graphs[0].new(), graphs[0].new()]
        for node, description in [*zip(nodes, entries), *zip(nodes, self.daughters)]:
            graphs = [grown for graph in graphs for grown in graph.add(node, description)]
        return sorted(settled.picture(0) for graph in graphs
                      for settled in settle(graph, theory, self.goals))


class RandomUnification(SeededTest):
    def test_readings_are_those_of_a_naive_unifier(self):
        def check(rng):
            signature = layered_signature(rng, 7)
            describer = Describer(rng, signature)
            theory, constraints = random_constraints(rng, describer)
            entries = {f"w{number}": describer.describe("r", rng.randint(1, 3))
                       for number in range(6)}
            rule = Rule(rng, describer)
            self.use([*signature.text(), *constraints, rule.text(rng),
                      *(f"{word} ---> {text(entry)}." for word, entry in entries.items())])
            # A word with no entry is not the unifier's business, and one word twice would share
            # its variables in the oracle.
            usable = [word for word, entry in entries.items()
                      if any(settled for graph in self.alone(signature, entry)
                             for settled in settle(graph, theory, []))]
            pairs = [pair for pair in product(usable, repeat=2) if pair[0] != pair[1]]
            for pair, readings in zip(pairs, self.readings("parse", [*map(" ".join, pairs)])):
                self.agree(sorted(picture_of_reading(signature, reading) for reading in readings),
                           rule.pictures(signature, theory, [entries[word] for word in pair]),
                           " ".join(pair))
        self.for_seeds(30, check)

    @staticmethod
    def alone(signature, entry):
        graph = Graph(signature)
        return graph.add(graph.new(), entry)

    def test_a_constraint_fires_once_on_a_node_however_it_reaches_the_type(self):
        # Each firing doubles the count. `merge` unifies two nodes that have both run their own
        # constraints; `raise` only describes a node further.
        def check(rng):
            signature = Signature()
            family = add_family(rng, signature, "t", rng.randint(4, 8))
            constrained = rng.sample(family[1:], 3)
            extra = rng.choice(family)
            self.use([*signature.text(), "box intro [in:t, tag:tag]. tag sub [word, raise, top].",
                      "twice if true. twice if true.",
                      *(f"{name} cons bot goal twice." for name in constrained),
                      *(f"{name} ---> (tag:word, in:{name})." for name in family),
                      "up ---> tag:raise.", "root_symbol(tag:top).",
                      "merge rule (tag:top, in:X) ===>",
                      "  cat> (tag:word, in:X), cat> (tag:word, in:X).",
                      f"raise rule tag:top ===> cat> tag:raise, cat> (tag:top, in:{extra})."])

            def fired(types):
                return set(constrained) & set(signature.above(types))

            expected = {}
            for one, other in product(family, repeat=2):
                left, right = signature.below[one], signature.below[other]
                again = len(fired(left) & fired(right))
                for prefix, added in ("", "t"), ("up ", extra):
                    meet = left & right & signature.below[added]
                    count = 2 ** (len(fired(meet)) + again) if meet else 0
                    expected[f"{prefix}{one} {other}"] = count
            self.agree_on_counts("parse", expected)
        self.for_seeds(15, check)
