"""Categories as Weisweber has them: a value for each feature, from a finite domain.

A pattern maps some features to the values that it allows, or to the name of a variable. A tree is
judged by trying every instantiation of its categories.
"""
from dataclasses import dataclass
from itertools import count
from random import Random
from typing import Callable, Iterable


@dataclass(frozen=True)
class Values:
    text: str
    allowed: frozenset[str]


Pattern = dict[str, Values | str]
Cell = tuple[int, str]  # a category's number, and a feature
Instantiation = Callable[[int, str], str]
Statement = tuple[Pattern, Pattern]

new_category = count().__next__


def values(text: str, *allowed: str) -> Values:
    return Values(text, frozenset(allowed or [text]))


def random_pattern(rng: Random, choices: dict[str, list[Values]], features: Iterable[str],
                   chance: float) -> Pattern:
    return {feature: rng.choice(choices[feature]) for feature in features if rng.random() < chance}


def parts(pattern: Pattern) -> list[str]:
    return [f"{feature}:{getattr(value, 'text', value)}" for feature, value in pattern.items()]


def subsumes(general: Pattern, specific: Pattern) -> bool:
    return all(feature in specific and specific[feature].allowed <= value.allowed
               for feature, value in general.items())


def transitive_closure(statements: list[Statement]) -> list[Statement]:
    """LP+, as section 1.3 defines it."""
    closure = list(statements)
    while new := [(first, last) for first, middle in closure for general, last in closure
                  if subsumes(general, middle) and (first, last) not in closure]:
        closure.append(new[0])
    return closure


def fits(value_of: Instantiation, category: int, pattern: Pattern) -> bool:
    return all(value_of(category, feature) in value.allowed for feature, value in pattern.items())


def in_order(value_of: Instantiation, closure: list[Statement], members: tuple[int, ...]) -> bool:
    return not any(fits(value_of, earlier, last) and fits(value_of, later, first)
                   for position, earlier in enumerate(members) for later in members[position + 1:]
                   for first, last in closure)


class Open(Exception):
    """A test has asked for a value that is not chosen yet."""


@dataclass(frozen=True)
class Facts:
    """What a tree says of its categories, and which of them are ordered together."""

    described: tuple[tuple[Cell, frozenset[str]], ...] = ()
    shared: tuple[tuple[Cell, Cell], ...] = ()
    domains: tuple[tuple[int, ...], ...] = ()

    def __add__(self, other: "Facts") -> "Facts":
        return Facts(self.described + other.described, self.shared + other.shared,
                     self.domains + other.domains)

    def satisfiable(self, domains: dict[str, list[str]],
                    test: Callable[[Instantiation], bool]) -> bool:
        """Tries every value for each cell that the test looks at."""
        group: dict[Cell, frozenset[Cell]] = {}
        for pair in self.shared:
            joined = frozenset(pair).union(*(group.get(cell, ()) for cell in pair))
            group.update(dict.fromkeys(joined, joined))
        left: dict[object, frozenset[str]] = {}
        for cell, allowed in self.described:
            key = group.get(cell, cell)
            left[key] = left.get(key, allowed) & allowed

        def attempt(chosen: dict) -> bool:
            def value_of(*cell) -> str:
                if (key := group.get(cell, cell)) not in chosen:
                    raise Open(key, left.get(key, domains[cell[1]]))
                return chosen[key]
            try:
                return test(value_of)
            except Open as missing:
                key, options = missing.args
            return any(attempt({**chosen, key: option}) for option in sorted(options))

        return all(left.values()) and attempt({key: min(options) for key, options in left.items()
                                               if len(options) == 1})


def apply(patterns: Iterable[tuple[int, Pattern]]) -> Facts:
    """The facts from one use of a rule or an entry."""
    described, shared, variables = [], [], {}
    for category, pattern in patterns:
        for feature, value in pattern.items():
            cell = (category, feature)
            if isinstance(value, Values):
                described.append((cell, value.allowed))
            else:
                shared.append((variables.setdefault(value, cell), cell))
    return Facts(tuple(described), tuple(shared))
