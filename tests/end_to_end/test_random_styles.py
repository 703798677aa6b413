"""Random theories without rules, in each style, against a count by dynamic programming."""
from oracle.phrase_structure import RELATIONS, WORDS, finite_grammar
from oracle.seeded import SeededTest
from oracle.styles import Theory, atoms, random_style


class RandomStyles(SeededTest):
    def test_each_style_parses_and_generates_the_derivations_of_its_grammar(self):
        def check(rng):
            grammar = finite_grammar(rng)
            self.use(Theory(grammar, random_style(rng)).lines())
            sentences = {" ".join(words): count
                         for words, count in grammar.parsing.table(WORDS, 4, 40).items()}
            self.agree_on_counts("parse", sentences)
            self.agree_on_counts("parse", sentences, "--packing=always")
            self.agree_on_counts("query", {
                f"(cat:s, sem:rels:{atoms(relations)})": count
                for relations, count in grammar.generation.table(RELATIONS, 3, 40).items()})
        self.for_seeds(40, check)
