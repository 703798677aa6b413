"""`query` on random signatures and theories, against the list of all admissible structures."""
from itertools import islice

from oracle.descriptions import Describer, both, text
from oracle.models import admissible, describe_answer, describe_fully, structures, ways
from oracle.seeded import SeededTest
from oracle.signatures import layered_signature, recursive_signature

MOST_STRUCTURES = 600


def finite_world(rng):
    while True:
        signature = layered_signature(rng, 4)
        if rng.random() < 0.4:
            candidates = signature.species(signature.below["v"] | signature.below["m"])
            signature.extensional = [name for name in candidates if rng.random() < 0.7]
        world = list(islice(structures(signature, "r", 7), MOST_STRUCTURES))
        if len(world) < MOST_STRUCTURES:
            return signature, world


def random_theory(rng, describer, tops, depth=2):
    theory = []
    for _ in range(rng.randint(0, 4)):
        top = rng.choice(tops)
        if rng.random() < 0.5:
            antecedent = ("type", rng.choice(sorted(describer.signature.below[top])))
        else:
            antecedent = describer.describe(top, rng.randint(1, 2), depth=depth)
        theory.append((antecedent, describer.describe(top, rng.randint(1, 3), depth=depth)))
    return theory


def declarations(signature, theory):
    return signature.text() + [f"{text(one)} *> {text(other)}." for one, other in theory]


def control_statements(rng, signature):
    types = rng.sample(list(signature.parents), 3)
    features = rng.sample(list(signature.introducer), 2)
    return [f"type_order([{', '.join(types)}]).", f"feature_order([{', '.join(features)}])."]


def fitting(signature, world, description):
    return {index for index, structure in enumerate(world)
            if ways(signature, structure, 0, description, {})}


class RandomTheories(SeededTest):
    def agree_on_answers(self, signature, theory, world, queries, *flags):
        """Each answer stands for some structures, and together they are the admissible ones."""
        for query, readings in zip(queries, self.readings("query", [*map(text, queries)], *flags)):
            subject = f"query {' '.join(flags)}: {text(query)}"
            expected = {index for index in fitting(signature, world, query)
                        if admissible(signature, theory, world[index])}
            covered = set()
            for answer in dict.fromkeys(map(describe_answer, readings)):
                instances = fitting(signature, world, answer)
                self.agree(bool(instances), True, f"{subject}\nnothing fits {text(answer)}")
                covered |= instances
            self.agree_on_structures(world, covered - expected, f"{subject}\nwrongly covered")
            self.agree_on_structures(world, expected - covered, f"{subject}\nnot covered")

    def agree_on_structures(self, world, wrong, subject):
        self.agree([text(describe_fully(world[index])) for index in sorted(wrong)[:1]], [], subject)

    def finite_case(self, rng):
        signature, world = finite_world(rng)
        describer = Describer(rng, signature)
        theory = random_theory(rng, describer, "vmmrr")
        queries = [("type", "r")] + [describer.describe("r", rng.randint(1, 4)) for _ in range(8)]
        return signature, theory, world, queries

    def test_answers_cover_exactly_the_admissible_structures(self):
        def check(rng):
            signature, theory, world, queries = self.finite_case(rng)
            self.use(declarations(signature, theory))
            self.agree_on_answers(signature, theory, world, queries)
        self.for_seeds(20, check)

    def test_pruning_and_control_statements_change_no_answers(self):
        def check(rng):
            signature, theory, world, queries = self.finite_case(rng)
            self.use(declarations(signature, theory))
            self.agree_on_answers(signature, theory, world, queries, "--unpruned")
            self.use(declarations(signature, theory) + control_statements(rng, signature))
            self.agree_on_answers(signature, theory, world, queries)
        self.for_seeds(6, check)

    def test_cyclic_queries_cover_exactly_the_admissible_structures(self):
        # Only the ways of merging its nodes fit a full description, and all those are listed.
        def check(rng):
            signature = recursive_signature(rng)
            theory = random_theory(rng, Describer(rng, signature), "r")
            world = list(structures(signature, "r", 3))
            good = [structure for structure in world if admissible(signature, theory, structure)]
            picked = rng.sample(world, min(8, len(world))) + rng.sample(good, min(8, len(good)))
            self.use(declarations(signature, theory))
            flags = rng.choice([[], [], ["--unpruned"]])
            self.agree_on_answers(signature, theory, world, [*map(describe_fully, picked)], *flags)
        self.for_seeds(15, check)

    def test_answers_to_open_recursive_queries_have_only_admissible_instances(self):
        def check(rng):
            signature = recursive_signature(rng)
            describer = Describer(rng, signature)
            world = list(structures(signature, "r", 3))
            good = set()
            # A proof never guesses a cycle, so it has no end unless some leaf is admissible.
            while all(world[index][0][1] for index in good):
                theory = random_theory(rng, describer, "r", depth=1)
                good = {index for index, structure in enumerate(world)
                        if admissible(signature, theory, structure)}
            queries = [both(("type", "r"), describer.describe("r", 2)) for _ in range(4)]
            self.use(declarations(signature, theory))
            results = self.results("query", [*map(text, queries)], "--max=10", "--max-depth=2")
            for query, result in zip(queries, results):
                expected = good & fitting(signature, world, query)
                covered = {index for reading in result["readings"]
                           for index in fitting(signature, world, describe_answer(reading))}
                self.agree_on_structures(world, covered - expected, f"{text(query)} covers")
                if result["outcome"]["status"] == "complete" and len(result["readings"]) < 10:
                    self.agree_on_structures(world, expected - covered, f"{text(query)} misses")
        self.for_seeds(8, check)
