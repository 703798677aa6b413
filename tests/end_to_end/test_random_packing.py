"""Random grammars that look at granddaughters: packed, unpacked, and by dynamic programming."""
import json

from oracle.phrase_structure import WORDS, finite_grammar
from oracle.seeded import SeededTest
from oracle.styles import with_rules


class RandomPacking(SeededTest):
    def structures(self, sentences, packing):
        done = self.hpsgc("parse", "grammar.pl", "--format=json", f"--packing={packing}",
                          lines=sentences)
        return [sorted(map(json.dumps, json.loads(line)["readings"]))
                for line in done.stdout.splitlines()]

    def test_packing_changes_no_count_and_no_structure(self):
        def check(rng):
            grammar = finite_grammar(rng)
            self.use(with_rules(grammar, rng))
            counts = {" ".join(words): count
                      for words, count in grammar.parsing.table(WORDS, 5, 300).items()}
            for packing in "always", "never", "auto":
                self.agree_on_counts("parse", counts, f"--packing={packing}")
            few = [sentence for sentence, count in counts.items() if 0 < count < 50][-8:]
            self.assertEqual(self.structures(few, "always"), self.structures(few, "never"))
        self.for_seeds(30, check)
