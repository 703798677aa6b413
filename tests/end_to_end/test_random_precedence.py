"""Random set and precedence goals within a grammar, against every permutation of four items."""
from itertools import permutations

from oracle.seeded import SeededTest

ITEMS, SETS = "ABCD", "STU"
# A2 and S2 are further names, which a goal `A2 = A` or `S2 = S` may or may not have joined yet.
SIGNATURE = """
bot sub [store, sign, item, list]. item sub [a, b, c, d].
list sub [e_list, ne_list]. ne_list intro [hd:item, tl:list].
store intro [va:a, vb:b, vc:c, vd:d, va2:item, vs:set_of(item), vt:set_of(item),
             vu:set_of(item), vs2:set_of(item), all:set_of(item), order:list].
sign sub [step, chain, top] intro [store:store]."""
STORE = "(va:A, vb:B, vc:C, vd:D, va2:A2, vs:S, vt:T, vu:U, vs2:S2, all:All, order:Order)"
JOINS = ["A2 = A", "S2 = S", *(f"element({item}, All)" for item in ITEMS)]


def random_goal(rng, depth=0):
    x, y = (rng.choice([item, "A2"]) if item == "A" else item for item in rng.sample(ITEMS, 2))
    s, t = (rng.choice([name, "S2"]) if name == "S" else name for name in rng.sample(SETS, 2))
    goals = [*[("element", x, s)] * 4, ("included", s, t), ("included", s, t), ("only", x, s),
             ("precedes", x, y), ("precedes_or_equals", x, y), ("immediately_precedes", x, y),
             ("all_precede", s, t), ("all_precede_or_equal", s, t), ("first", x, s)]
    if depth < 2 and rng.random() < 0.25:
        if rng.random() < 0.6:
            return ("guard", ("precedes", x, y), *(random_goal(rng, depth + 1) for _ in range(2)))
        return ("guard", ("element", x, s), random_goal(rng, depth + 1), ("true",))
    return rng.choice(goals)


def text(goal):
    if isinstance(goal, str):
        return goal
    return f"{goal[0]}({', '.join(map(text, goal[1:]))})" if goal[1:] else goal[0]


def allows(goals, order):
    """Whether the goals hold of this order, with the smallest sets that they call for."""
    members = {name: set() for name in SETS}

    def meaning(name):
        return members[name[0]] if name[0] in SETS else order.index(name[0])

    def holds(goal):
        match goal[0], *map(meaning, goal[1:]):
            case "element", x, s: return x in s
            case "only", x, s: return s == {x}
            case "first", x, s: return x == min(s)
            case "included", s, t: return s <= t
            case "precedes", x, y: return x < y
            case "precedes_or_equals", x, y: return x <= y
            case "immediately_precedes", x, y: return x + 1 == y
            case "all_precede", s, t: return all(x < y for x in s for y in t)
            case "all_precede_or_equal", s, t: return all(x <= y for x in s for y in t)
        return goal == ("true",)

    def chosen(goal):
        return chosen(goal[2] if holds(goal[1]) else goal[3]) if goal[0] == "guard" else goal

    for _ in range(len(ITEMS) * len(SETS)):
        for name, *arguments in map(chosen, goals):
            if name in ("element", "only", "first"):
                meaning(arguments[1]).add(meaning(arguments[0]))
            elif name == "included":
                meaning(arguments[1]).update(meaning(arguments[0]))
    return all(holds(chosen(goal)) for goal in goals)


def allowed_orders(goals):
    return ["".join(order) for order in permutations(ITEMS) if allows(goals, order)]


def order_in(reading, store):
    nodes, order = reading["nodes"], ""
    cell = nodes[nodes[store]["features"]["order"]]
    while cell["kind"] == "cell":
        order += nodes[cell["head"]]["type"].upper()
        cell = nodes[cell["tail"]]
    return order


class RandomPrecedence(SeededTest):
    def agree_on_orders(self, command, problems):
        for (line, goals), readings in zip(problems.items(), self.readings(command, [*problems])):
            found = [order_in(reading, reading["nodes"][reading["root"]]["features"]["store"])
                     for reading in readings]
            self.agree(sorted(found), allowed_orders(goals), line)

    def test_goals_in_any_order_allow_exactly_the_permutations_that_satisfy_them(self):
        def check(rng):
            problems, lines = {}, []
            for number in range(10):
                goals = [random_goal(rng) for _ in range(rng.randint(2, 7))]
                body = [*map(text, goals), *JOINS, "finally(linearize(All, Order))"]
                for name in f"p{number}", f"q{number}":
                    rng.shuffle(body)
                    problems[name] = goals
                    lines.append(f"{name} *> store:{STORE} goal ({', '.join(body)}).")
            self.use([SIGNATURE, f"top sub [{', '.join(problems)}].", *lines])
            self.agree_on_orders("query", problems)
        self.for_seeds(10, check)

    def test_goals_posted_in_separate_edges_meet_in_the_chart(self):
        # Each word posts one goal on a store of its own, and the rule unifies the stores.
        def check(rng):
            goals = {f"g{number}": random_goal(rng) for number in range(15)}
            bodies = {"join": ", ".join(JOINS), "order": "finally(linearize(All, Order))",
                      **{word: text(goal) for word, goal in goals.items()}}
            self.use([SIGNATURE, "end ---> chain.", "root_symbol(top).",
                      "link rule (chain, store:X) ===>",
                      "  cat> (step, store:X), cat> (chain, store:X).",
                      "close rule (top, store:X) ===> cat> (chain, store:X).",
                      *(f"{word} ---> (step, store:{STORE}) goal ({body})."
                        for word, body in bodies.items())])
            problems = {}
            for _ in range(15):
                words = rng.sample(sorted(goals), rng.randint(2, 6))
                sentence = rng.sample([*words, "join", "order"], len(words) + 2)
                problems[" ".join([*sentence, "end"])] = [goals[word] for word in words]
            self.agree_on_orders("parse", problems)
        self.for_seeds(10, check)
