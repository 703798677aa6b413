"""Random context-free grammars, as rules and as type constraints, against counted derivations."""
from functools import cache
from itertools import product

from oracle.seeded import SeededTest

CATEGORIES, WORDS = ["s", "a", "b", "c"], ["x", "y"]
SENTENCES = [words for length in range(1, 5) for words in product(WORDS, repeat=length)]
CONSTRAINTS = """
bot sub [sign, cat, form, list, append]. cat sub [s, a, b, c]. form sub [x, y].
sign sub [word, unary, binary, ternary] intro [cat:cat, phon:ne_list].
unary intro [only:sign]. binary intro [left:sign, right:sign, join:append].
ternary intro [one:sign, two:sign, three:sign, outer:append, inner:append].
list sub [e_list, ne_list]. ne_list intro [hd:form, tl:list].
append sub [done, more] intro [front:list, back:list, whole:list]. more intro [step:append].
done *> (front:[], back:L, whole:L).
more *> (front:[H|F], back:B, whole:[H|W], step:(front:F, back:B, whole:W)).
unary *> (phon:P, only:phon:P).
binary *> (phon:P, left:phon:L, right:phon:R, join:(front:L, back:R, whole:P)).
ternary *> (phon:P, one:phon:A, two:phon:B, three:phon:C,
            outer:(front:A, back:BC, whole:P), inner:(front:B, back:C, whole:BC)).
root_symbol(cat:s)."""
SHAPES = {"unary": ["only"], "binary": ["left", "right"], "ternary": ["one", "two", "three"]}


class Grammar:
    def __init__(self, rng, empties):
        self.entries = sorted({(word, rng.choice(CATEGORIES)) for word in WORDS * 2})
        self.empties = rng.choices(CATEGORIES[1:], k=empties)
        self.rules = sorted({(mother, tuple(rng.choices(CATEGORIES, k=rng.choice([1, 2, 2, 3]))))
                             for mother in ["s", *rng.choices(CATEGORIES, k=5)]})
        self.nullable = set(self.empties)
        for _ in CATEGORIES:
            self.nullable |= {mother for mother, body in self.rules if set(body) <= self.nullable}
        self.derivations = cache(self.derivations)

    def is_cyclic(self):
        """Whether a category can dominate itself over the same words."""
        over = {(mother, daughter) for mother, body in self.rules
                for at, daughter in enumerate(body)
                if set(body[:at] + body[at + 1:]) <= self.nullable}
        for _ in CATEGORIES:
            over |= {(top, bottom) for top, middle in over for same, bottom in over
                     if same == middle}
        return any(top == bottom for top, bottom in over)

    def derivations(self, category, words):
        own = self.entries.count((*words, category)) if words else self.empties.count(category)
        return own + sum(self.sequences(body, words) for mother, body in self.rules
                         if mother == category)

    def sequences(self, body, words):
        if not body or not words and not set(body) <= self.nullable:
            return int(not body and not words)
        return sum(self.derivations(body[0], words[:cut]) * self.sequences(body[1:], words[cut:])
                   for cut in range(len(words) + 1)
                   if (cut or body[0] in self.nullable)
                   and (words[cut:] or set(body[1:]) <= self.nullable))

    def counts(self, most):
        """Leaves out the sentences of which some part has more than `most` derivations."""
        return {" ".join(words): self.derivations("s", words) for words in SENTENCES
                if all(self.derivations(category, words[start:end]) <= most
                       for category in CATEGORIES for end in range(len(words) + 1)
                       for start in range(end + 1))}

    def with_rules(self):
        return ["bot sub [s, a, b, c].", "root_symbol(s).",
                *(f"{word} ---> {category}." for word, category in self.entries),
                *(f"empty {category}." for category in self.empties),
                *(f"r{number} rule {mother} ===> {', '.join(f'cat> {name}' for name in body)}."
                  for number, (mother, body) in enumerate(self.rules))]

    def without_rules(self):
        choices = {"word": [f"cat:{category}, phon:[{word}]" for word, category in self.entries]}
        for shape, features in SHAPES.items():
            choices[shape] = [", ".join([f"cat:{mother}", *map("{}:cat:{}".format, features, body)])
                              for mother, body in self.rules if len(body) == len(features)]
        return [CONSTRAINTS, *(f"{shape} *> ({' ; '.join(disjuncts) or 'cat:(a, b)'})."
                               for shape, disjuncts in choices.items())]


def acyclic_grammar(rng, empties):
    while (grammar := Grammar(rng, empties)).is_cyclic() or not any(grammar.counts(40).values()):
        pass
    return grammar


class RandomBackbones(SeededTest):
    def test_the_chart_counts_each_derivation_once_with_empty_categories(self):
        def check(rng):
            grammar = acyclic_grammar(rng, rng.randint(0, 3))
            self.use(grammar.with_rules())
            self.agree_on_counts("parse", grammar.counts(300))
        self.for_seeds(30, check)

    def test_type_constraints_and_append_give_the_same_counts_and_stop(self):
        def check(rng):
            grammar = acyclic_grammar(rng, 0)
            self.use(grammar.without_rules())
            self.agree_on_counts("parse", grammar.counts(40))
        self.for_seeds(10, check)
