"""The closed world of Götz and Meurers, section 2, by listing every structure.

A structure is a tuple of nodes, the root first. A node has one most specific type, and the index
of a value for each feature that is appropriate to it.
"""
from typing import Iterator

from .descriptions import Description, at, both
from .signatures import Signature

Node = tuple[str, dict[str, int]]
Structure = tuple[Node, ...]
Constraint = tuple[Description, Description]


def structures(signature: Signature, top: str, most_nodes: int) -> Iterator[Structure]:
    """Every structure of this type and size, with every way of sharing values, once."""
    slots = {name: [(feature, signature.species(values))
                    for feature, values in signature.features(frozenset([name])).items()]
             for name in signature.species(signature.below["bot"])}

    def fill(types: list[str], arcs: list[tuple], pending: list[tuple]) -> Iterator[Structure]:
        if not pending:
            yield tuple((name, {feature: to for source, feature, to in arcs if source == index})
                        for index, name in enumerate(types))
            return
        (source, feature, allowed), *rest = pending
        for index, name in enumerate(types):
            if name in allowed:
                yield from fill(types, [*arcs, (source, feature, index)], rest)
        new = len(types)
        for name in allowed if new < most_nodes else []:
            yield from fill([*types, name], [*arcs, (source, feature, new)],
                            rest + [(new, *slot) for slot in slots[name]])

    for root in signature.species(signature.below[top]):
        for structure in fill([root], [], [(0, *slot) for slot in slots[root]]):
            unique = [node for node in structure if node[0] in signature.extensional]
            if all(unique.count(node) == 1 for node in unique):
                yield structure


def ways(signature: Signature, structure: Structure, node: int, description: Description,
         bound: dict[str, int]) -> list[dict[str, int]]:
    """The values of the variables under which a description is true of a node."""
    name, values = structure[node]
    match description:
        case ("type", wanted):
            return [bound] if name in signature.below[wanted] else []
        case ("feature", feature, value) if feature in values:
            return ways(signature, structure, values[feature], value, bound)
        case ("and", one, other):
            return [last for first in ways(signature, structure, node, one, bound)
                    for last in ways(signature, structure, node, other, first)]
        case ("or", *parts):
            return [way for part in parts for way in ways(signature, structure, node, part, bound)]
        case ("variable", variable) if bound.get(variable, node) == node:
            return [{**bound, variable: node}]
        case ("differs", variable) if bound[variable] != node:
            return [bound]
        case ("not", other) if not ways(signature, structure, node, other, bound):
            return [bound]
    return []


def admissible(signature: Signature, theory: list[Constraint], structure: Structure) -> bool:
    return all(ways(signature, structure, node, consequent, bound)
               for node in range(len(structure)) for antecedent, consequent in theory
               for bound in ways(signature, structure, node, antecedent, {}))


def describe_fully(structure: Structure) -> Description:
    """All the types and all the sharing of a structure, cycles included."""
    seen = set()

    def visit(node: int) -> Description:
        if node in seen:
            return ("variable", f"N{node}")
        seen.add(node)
        name, values = structure[node]
        return both(("variable", f"N{node}"), ("type", name),
                    *(at((feature,), visit(value)) for feature, value in values.items()))

    return visit(0)


def describe_answer(reading: dict) -> Description:
    """An answer in JSON, read as a description. Only inequations may be left waiting."""
    paths: dict[int, tuple[str, ...]] = {}

    def visit(index: int, path: tuple[str, ...]) -> Description:
        if index in paths:
            return ("variable", f"N{index}")
        paths[index] = path
        node = reading["nodes"][index]
        return both(*(("type", name) for name in node["type"].split("+")),
                    ("variable", f"N{index}"),
                    *(at((feature,), visit(value, (*path, feature)))
                      for feature, value in node["features"].items()))

    parts = [visit(reading["root"], ())]
    reached = dict(paths)
    for one, relation, other in reading["residue"]:
        assert relation == " =\\= ", reading
        # A side that no path reaches is another copy of a node of an extensional type.
        inside, second = sorted((one["node"], other["node"]), key=lambda node: node not in reached)
        paths = dict(reached)
        parts.append(at(reached[inside], ("not", visit(second, ()))))
    return both(*parts)
