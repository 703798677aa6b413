"""Descriptions as tuples, their text, and random ones.

    ("type", name)   ("feature", name, description)   ("and", one, other)   ("or", one, other)
    ("variable", name)   ("differs", name), which always follows the variable that it names
    ("not", description), which is for answers alone
"""
from dataclasses import dataclass
from functools import reduce
from random import Random

from .signatures import Signature

Description = tuple


def both(*parts: Description) -> Description:
    return reduce(lambda one, other: ("and", one, other), parts)


def at(path: tuple[str, ...], value: Description) -> Description:
    return ("feature", path[0], at(path[1:], value)) if path else value


def text(description: Description) -> str:
    match description:
        case ("feature", name, value):
            return f"{name}:{text(value)}"
        case ("and", one, other):
            return f"({text(one)}, {text(other)})"
        case ("or", one, other):
            return f"({text(one)} ; {text(other)})"
        case ("differs", name):
            return f"(=\\= {name})"
        case ("not", other):
            return f"not({text(other)})"
    return description[1]


@dataclass
class Describer:
    """Makes descriptions that keep to the right family of types, so that many are satisfiable."""

    rng: Random
    signature: Signature
    variables: int = 0

    def features(self, top: str) -> list[tuple[str, str]]:
        return [(feature, self.signature.declared[bearer][feature])
                for feature, bearer in self.signature.introducer.items()
                if bearer in self.signature.below[top]]

    def paths(self, top: str, depth: int = 2) -> list[tuple[tuple[str, ...], str]]:
        longer = [((feature, *path), end) for feature, value in self.features(top) if depth
                  for path, end in self.paths(value, depth - 1)]
        return [((), top), *longer]

    def subtype(self, top: str) -> Description:
        return ("type", self.rng.choice(sorted(self.signature.below[top] - {top})))

    def related_paths(self, top: str, relation: str, depth: int) -> Description:
        paths = self.paths(top, depth)
        pairs = [(one, other) for one, end in paths for other, same in paths
                 if one != other and end == same]
        if not pairs:
            return self.subtype(top)
        one, other = self.rng.choice(pairs)
        self.variables += 1
        name = f"X{self.variables}"
        return both(at(one, ("variable", name)), at(other, (relation, name)))

    def describe(self, top: str, size: int,
                 using: tuple[str, ...] = ("or", "variable", "differs"),
                 depth: int = 2) -> Description:
        """A description of about `size` parts, with types, features and the forms in `using`."""
        if size > 1:
            form = self.rng.choice(["and", "and", "or" if "or" in using else "and"])
            left = self.rng.randint(1, size - 1)
            return (form, *(self.describe(top, part, using, depth) for part in (left, size - left)))
        form = self.rng.choice(["type", "feature", "feature", *using])
        if form in ("variable", "differs"):
            return self.related_paths(top, form, depth)
        if form == "type" or not depth or not self.features(top):
            return self.subtype(top)
        feature, value = self.rng.choice(self.features(top))
        size = self.rng.choice([1, 1, 1, 2])
        return ("feature", feature, self.describe(value, size, using, depth - 1))
