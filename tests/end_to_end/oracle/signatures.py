"""Random signatures. A type is no more than the set of declared types at or below it."""
from dataclasses import dataclass, field
from random import Random

Types = frozenset[str]


@dataclass
class Signature:
    parents: dict[str, list[str]] = field(default_factory=dict)
    declared: dict[str, dict[str, str]] = field(default_factory=dict)
    introducer: dict[str, str] = field(default_factory=dict)
    extensional: list[str] = field(default_factory=list)
    below: dict[str, Types] = field(default_factory=lambda: {"bot": frozenset(["bot"])})

    def add_type(self, name: str, parents: list[str]) -> None:
        self.parents[name] = parents
        for other, lower in self.below.items():
            if lower & set(parents):
                self.below[other] = lower | {name}
        self.below[name] = frozenset([name])

    def declare(self, bearer: str, feature: str, value: str) -> None:
        self.introducer.setdefault(feature, bearer)
        self.declared.setdefault(bearer, {})[feature] = value

    def species(self, types: Types) -> list[str]:
        """The most specific of these types."""
        return sorted(name for name in types if len(self.below[name]) == 1)

    def above(self, types: Types) -> list[str]:
        return [name for name, lower in self.below.items() if types <= lower]

    def features(self, types: Types) -> dict[str, Types]:
        """Each appropriate feature, with the values that all its declarations allow."""
        values: dict[str, Types] = {}
        for bearer in self.above(types):
            for feature, value in self.declared.get(bearer, {}).items():
                values[feature] = values.get(feature, self.below["bot"]) & self.below[value]
        return dict(sorted(values.items()))

    def named(self, name: str) -> Types:
        """The type of a node in an answer. The name of an added meet joins its supertypes."""
        return frozenset.intersection(*(self.below[part] for part in name.split("+")))

    def has_clash(self) -> bool:
        return not all(all(self.features(lower).values()) for lower in self.below.values())

    def text(self) -> list[str]:
        lines = []
        for name in self.below:
            children = ", ".join(child for child, above in self.parents.items() if name in above)
            pairs = ", ".join(map(":".join, self.declared.get(name, {}).items()))
            lines.append(f"{name} sub [{children}]" + (f" intro [{pairs}]." if pairs else "."))
        return lines + ([f"ext [{', '.join(self.extensional)}]."] if self.extensional else [])


def add_family(rng: Random, signature: Signature, top: str, size: int) -> list[str]:
    """Adds the type `top` and `size` types below it, some of them with several parents."""
    signature.add_type(top, ["bot"])
    family = [top]
    if size >= 4 and rng.random() < 0.3:
        shape = [[top], [top], [f"{top}1", f"{top}2"], [f"{top}1", f"{top}2"]]
    else:
        shape = [[top], [top]]
    for number in range(1, size + 1):
        if number <= len(shape):
            parents = shape[number - 1]
        else:
            picked = rng.sample(family, rng.choice([1, 1, 2, 3]))
            parents = [one for one in picked if len(signature.below[one] & set(picked)) == 1]
        family.append(f"{top}{number}")
        signature.add_type(family[-1], parents)
    return family


def add_feature(rng: Random, signature: Signature, feature: str, bearer: str, value: str) -> None:
    """Introduces a feature, and tightens its value on some subtypes."""
    signature.declare(bearer, feature, value)
    for subtype in sorted(signature.below[bearer] - {bearer}):
        if rng.random() < 0.3:
            signature.declare(subtype, feature, rng.choice(sorted(signature.below[value])))


def layered_signature(rng: Random, largest: int) -> Signature:
    """Types r with values m or v, types m with values v, and types v with no features."""
    while True:
        signature = Signature()
        families = {top: add_family(rng, signature, top, rng.randint(2, largest)) for top in "vmr"}
        for feature, top, value in ["fmv", "gmv", "hrm", ("i", "r", rng.choice("mv"))]:
            bearer = top if rng.random() < 0.6 else rng.choice(families[top])
            add_feature(rng, signature, feature, bearer, value)
        if not signature.has_clash():
            return signature


def recursive_signature(rng: Random) -> Signature:
    """Types r whose values are again of type r, with at least one that ends the recursion."""
    while True:
        signature = Signature()
        family = add_family(rng, signature, "r", rng.randint(2, 4))
        for feature in "fg":
            signature.declare(rng.choice(family[1:]), feature, "r")
        if not all(signature.features(frozenset([name]))
                   for name in signature.species(signature.below["r"])):
            return signature
