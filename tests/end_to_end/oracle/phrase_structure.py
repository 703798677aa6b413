"""Random headed grammars, and the number of their derivations by dynamic programming."""
from collections import Counter
from dataclasses import dataclass
from functools import cache
from itertools import product

CATEGORIES, WORDS, RELATIONS = ["s", "a", "b", "c"], ["x", "y"], ["p", "q"]


@dataclass(frozen=True)
class Entry:
    category: str
    words: tuple
    relations: tuple


@dataclass(frozen=True)
class Rule:
    """The daughters are in surface order, with the head first or last.

    `below` is None, or (wanted, category): whether the head daughter has to be a phrase with a head
    of that category, or must not be one.
    """
    mother: str
    daughters: tuple
    is_head_first: bool
    below: tuple | None

    @property
    def head(self):
        return self.daughters[0 if self.is_head_first else -1]

    @property
    def others(self):
        return self.daughters[1:] if self.is_head_first else self.daughters[:-1]


class Derivations:
    """Counts over the words, or over the relations, where those of the head come first."""

    def __init__(self, grammar, measure):
        self.leaves = Counter((each.category, getattr(each, measure)) for each in grammar.entries)
        self.rules = [(rule, rule.daughters, 0 if rule.is_head_first else len(rule.daughters) - 1)
                      if measure == "words" else (rule, (rule.head, *rule.others), 0)
                      for rule in grammar.rules]
        self.nullable = {category for category, members in self.leaves if not members}
        for _ in CATEGORIES:
            self.nullable |= {rule.mother for rule in grammar.rules
                              if set(rule.daughters) <= self.nullable}
        self.by_head = cache(self.by_head)

    def is_cyclic(self):
        """Whether a category can dominate itself over the same members."""
        over = {(rule.mother, daughter) for rule, body, _ in self.rules
                for at, daughter in enumerate(body)
                if set(body[:at] + body[at + 1:]) <= self.nullable}
        for _ in CATEGORIES:
            over |= {(top, bottom) for top, middle in over for same, bottom in over
                     if same == middle}
        return any(top == bottom for top, bottom in over)

    def by_head(self, category, members):
        """The derivations, by the category of their head daughter, which is None for a word."""
        counts = Counter({None: self.leaves[category, members]})
        for rule, body, head in self.rules:
            if rule.mother == category:
                counts[rule.head] += self.sequences(rule, body, head, members)
        return counts

    def sequences(self, rule, body, head, members):
        if not body or not members and not set(body) <= self.nullable:
            return int(not body and not members)
        return sum(self.count(body[0], members[:cut], rule.below if head == 0 else None)
                   * self.sequences(rule, body[1:], head - 1, members[cut:])
                   for cut in range(len(members) + 1)
                   if (cut or body[0] in self.nullable)
                   and (members[cut:] or set(body[1:]) <= self.nullable))

    def count(self, category, members, below=None):
        return sum(count for head, count in self.by_head(category, members).items()
                   if below is None or (head == below[1]) == below[0])

    def table(self, alphabet, longest, most):
        """Leaves out the inputs of which some part has more than `most` derivations."""
        return {members: self.count("s", members)
                for length in range(1, longest + 1) for members in product(alphabet, repeat=length)
                if all(self.count(category, members[start:end]) <= most
                       for category in CATEGORIES for end in range(length + 1)
                       for start in range(end + 1))}


class Grammar:
    def __init__(self, rng):
        def relations():
            return tuple(rng.choices(RELATIONS, k=rng.choice([0, 1, 1, 1, 1, 2])))

        def rule(mother):
            daughters = tuple(rng.choices(CATEGORIES, k=rng.choice([1, 2, 2, 2, 3])))
            below = (rng.random() < 0.3, rng.choice(CATEGORIES)) if rng.random() < 0.35 else None
            return Rule(mother, daughters, len(daughters) == 1 or rng.random() < 0.5, below)

        self.entries = list(dict.fromkeys(
            [Entry(rng.choice(CATEGORIES), (word,), relations()) for word in WORDS * 2]
            + [Entry(rng.choice(CATEGORIES[1:]), (), relations())
               for _ in range(rng.randint(0, 2))]))
        self.rules = list(dict.fromkeys(map(rule, ["s", *rng.choices(CATEGORIES, k=5)])))
        self.parsing = Derivations(self, "words")
        self.generation = Derivations(self, "relations")


def finite_grammar(rng):
    """One in which each sentence and meaning has finitely many trees, and some have several."""
    while True:
        grammar = Grammar(rng)
        if (not grammar.parsing.is_cyclic() and not grammar.generation.is_cyclic()
                and sum(grammar.parsing.table(WORDS, 4, 40).values()) > 4):
            return grammar
