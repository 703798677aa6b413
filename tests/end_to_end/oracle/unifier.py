"""A naive typed unifier with waiting constraints, for signatures without recursion.

Every node has all its appropriate features. Nothing is indexed or woken: after each step all
constraints are tried on all nodes, until nothing changes.
"""
from copy import copy
from typing import Iterator

from .descriptions import Description
from .signatures import Signature, Types


class Clash(Exception):
    pass


class Graph:
    def __init__(self, signature: Signature):
        self.signature = signature
        self.types: list[Types] = []
        self.arcs: dict[tuple[int, str], int] = {}
        self.merged: dict[int, int] = {}
        self.variables: dict[str, int] = {}
        self.distinct: list[tuple[int, int]] = []

    def branch(self) -> "Graph":
        other = Graph(self.signature)
        vars(other).update({name: copy(value) for name, value in vars(self).items()})
        return other

    def find(self, node: int) -> int:
        return self.find(self.merged[node]) if node in self.merged else node

    def new(self) -> int:
        self.types.append(self.signature.below["bot"])
        return len(self.types) - 1

    def values(self, node: int) -> dict[str, int]:
        node = self.find(node)
        return {feature: self.find(self.arcs[node, feature])
                for feature in self.signature.introducer if (node, feature) in self.arcs}

    def restrict(self, node: int, types: Types) -> None:
        node = self.find(node)
        self.types[node] &= types
        if not self.types[node]:
            raise Clash
        for feature, allowed in self.signature.features(self.types[node]).items():
            if (node, feature) not in self.arcs:
                self.arcs[node, feature] = self.new()
            self.restrict(self.arcs[node, feature], allowed)

    def unify(self, one: int, other: int) -> None:
        one, other = self.find(one), self.find(other)
        if one != other:
            self.restrict(other, self.types[one])
            values = self.values(one)
            self.merged[one] = other
            for feature, value in values.items():
                self.unify(value, self.arcs[other, feature])

    def add(self, node: int, description: Description) -> Iterator["Graph"]:
        """A new graph for each disjunct of the description that can be added to the node."""
        graph = self.branch()
        try:
            match description:
                case ("type", name):
                    graph.restrict(node, self.signature.below[name])
                case ("variable", name):
                    graph.unify(node, graph.variables.setdefault(name, node))
                case ("differs", name):
                    graph.distinct.append((node, graph.variables[name]))
                case ("feature", name, _):
                    graph.restrict(node, self.signature.below[self.signature.introducer[name]])
        except Clash:
            return
        match description:
            case ("feature", name, value):
                yield from graph.add(graph.values(node)[name], value)
            case ("and", one, other):
                yield from (last for first in graph.add(node, one)
                            for last in first.add(node, other))
            case ("or", *parts):
                yield from (result for part in parts for result in graph.add(node, part))
            case _:
                yield graph

    def entails(self, node: int, condition: Description, bound: dict[str, int]) -> bool:
        node = self.find(node)
        match condition:
            case ("type", name):
                return self.types[node] <= self.signature.below[name]
            case ("variable", name):
                return bound.setdefault(name, node) == node
            case ("feature", name, value):
                return (node, name) in self.arcs and self.entails(self.arcs[node, name], value,
                                                                  bound)
        holds = (self.entails(node, part, bound) for part in condition[1:])
        return all(holds) if condition[0] == "and" else any(holds)

    def picture(self, root: int) -> tuple:
        """What two graphs have in common exactly if they are the same below their roots."""
        order = [self.find(root)]
        for node in order:
            order += [value for value in dict.fromkeys(self.values(node).values())
                      if value not in order]
        return tuple((" ".join(sorted(self.types[node])),
                      *((feature, order.index(value))
                        for feature, value in self.values(node).items())) for node in order)


def obey(graph: Graph, theory: list[tuple[Description, Description]]) -> Graph | None:
    """Adds the consequents, which have no disjunction, wherever the antecedents are entailed."""
    for node in range(len(graph.types)):
        for antecedent, consequent in theory:
            if graph.entails(node, antecedent, {}) and not graph.entails(node, consequent, {}):
                graph.variables = {}
                grown = next(graph.add(node, consequent), None)
                return grown and obey(grown, theory)
    return None if any(graph.find(a) == graph.find(b) for a, b in graph.distinct) else graph


def settle(graph: Graph, theory: list, waiting: list[tuple]) -> Iterator[Graph]:
    """Also runs, once each, the goals `when(Node = Condition, Target = Description)`."""
    if not (graph := obey(graph, theory)):
        return
    for index, (node, condition, target, description) in enumerate(waiting):
        if graph.entails(node, condition, {}):
            for grown in graph.add(target, description):
                yield from settle(grown, theory, waiting[:index] + waiting[index + 1:])
            return
    yield graph


def picture_of_reading(signature: Signature, reading: dict) -> tuple:
    graph = Graph(signature)
    for node in reading["nodes"]:
        graph.new()
    for index, node in enumerate(reading["nodes"]):
        graph.restrict(index, signature.named(node["type"]))
        for feature, value in node["features"].items():
            graph.unify(graph.values(index)[feature], value)
    return graph.picture(reading["root"])
