"""Random grammars generate just the strings that parse to the given bag of relations."""
import re
from itertools import combinations_with_replacement

from oracle.phrase_structure import RELATIONS, finite_grammar
from oracle.seeded import SeededTest
from oracle.styles import with_rules


def phrases(grammar, most):
    """Each (category, category of the head, words, sorted relations), with so many relations."""
    found = {(each.category, None, each.words, tuple(sorted(each.relations)))
             for each in grammar.entries}
    while len(found) < 1500:
        known = list(found)
        for rule in grammar.rules:
            head = 0 if rule.is_head_first else len(rule.daughters) - 1
            rows = {((), ())}
            for place, wanted in enumerate(rule.daughters):
                rows = {(words + own, tuple(sorted(relations + more)))
                        for category, below, own, more in known if category == wanted
                        if place != head or not rule.below
                        or (below == rule.below[1]) == rule.below[0]
                        for words, relations in rows if len(relations + more) <= most}
            found |= {(rule.mother, rule.head, *row) for row in rows}
        if len(found) == len(known):
            return found
    return None


class RandomGeneration(SeededTest):
    def test_generation_is_sound_and_complete(self):
        def check(rng):
            while not (expected := phrases(grammar := finite_grammar(rng), 3)):
                pass
            self.use([*with_rules(grammar, rng, as_types=True), "liszt_path([sem, rels])."])
            bags = [bag for size in (1, 2, 3)
                    for bag in combinations_with_replacement(RELATIONS, size)]
            meanings = [f"[ RELS: < {' '.join(f'[ {name} ]' for name in bag)} > ]" for bag in bags]
            for packing in "never", "always":
                done = self.hpsgc("generate", "grammar.pl", "--packing", packing, lines=meanings)
                answers = re.split(r"(?m)^\d+\t.*\n", done.stdout)[1:]
                for bag, answer in zip(bags, answers, strict=True):
                    self.agree(sorted(answer.splitlines()),
                               sorted({" ".join(words) for category, _, words, relations in expected
                                       if (category, relations) == ("s", bag) and words}),
                               f"{bag} with --packing {packing}")
        self.for_seeds(20, check)
