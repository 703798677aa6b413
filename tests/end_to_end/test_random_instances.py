"""Calls of random relations on typed lists, through their instances and without them."""
from oracle.seeded import SeededTest

SIGNATURE = """
bot sub [list, item, sign].
  item sub [a, b, c]. a sub [ab]. b sub [ab].
  list sub [e_list, ne_list, list_a, list_b].
    ne_list sub [ne_list_a, ne_list_b] intro [hd:bot, tl:list].
    list_a sub [ne_list_a, list_ab]. list_b sub [ne_list_b, list_ab].
    list_ab sub [e_list, ne_list_ab].
    ne_list_a sub [ne_list_ab] intro [hd:a, tl:list_a].
    ne_list_b sub [ne_list_ab] intro [hd:b, tl:list_b].
    ne_list_ab intro [hd:ab, tl:list_ab].
  sign sub [word, phrase] intro [as:list_a, bs:list_b, any:list].
"""
FEATURES = ["as", "bs", "any"]
RELATIONS = 4


def pattern(rng, tags):
    return rng.choice([*tags, *tags, "[]", "ne_list", "list_a", "list_b", "ne_list_b", "bot",
                       f"[{rng.choice(['a', 'b', 'c', 'H'])}|{rng.choice(tags)}]",
                       f"[H|{rng.choice(tags)}]", f"[{rng.choice('abc')}]"])


def call(rng, tags, first):
    """Each argument stands in braces, for the two ways of passing it."""
    arguments = ", ".join(f"{{{rng.choice(tags)}}}" for _ in range(3))
    return f"p{rng.randrange(first, RELATIONS)}({arguments})"


def goal(rng, tags, first):
    one, other = rng.sample(tags, 2)
    simple = [f"{one} = {pattern(rng, tags)}", f"\\+ {one} =@ {other}", f"{one} = (=\\= {other})",
              f"{one} = [_|{other}]", "!", "true"]
    if first == RELATIONS or rng.random() < 0.4:
        return rng.choice(simple)
    inner = call(rng, tags, first)
    return rng.choice([inner, inner, inner, f"\\+ \\+ {inner}",
                       f"({inner} -> {rng.choice(simple[:1])} ; true)"])


def clause(rng, relation):
    tags = ["X", "Y", "Z"]
    head = [tag if rng.random() < 0.6 else pattern(rng, tags) for tag in tags]
    body = [goal(rng, tags, relation + 1) for _ in range(rng.randint(1, 2))]
    return f"p{relation}({', '.join(head)}) if {', '.join(body)}."


def random_grammar(rng):
    lines = [SIGNATURE, "root_symbol(phrase)."]
    lines += [clause(rng, relation) for relation in range(RELATIONS) for _ in range(3)]
    for number in range(6):
        values = (f"{feature}:{rng.choice(['[]', '[_]', '[ab, _]', 'ne_list', 'list_b'])}"
                  for feature in FEATURES if rng.random() < 0.4)
        lines.append(f"w{number} ---> {', '.join(['word', *values])}.")
    tags = ["A", "B", "C", "D", "E"]
    lines.append("fill(as:A, bs:B, any:C, as:D, bs:E) if "
                 f"{call(rng, tags, 0)}, {call(rng, tags, 0)}.")
    lines.append("r rule (M, phrase) ===> cat> (W, word), goal> fill(W, W, M, M, M).")
    return lines


class RandomInstances(SeededTest):
    def test_an_instance_has_the_solutions_of_its_relation_in_their_order(self):
        words = [f"w{number}" for number in range(6)]

        def run(lines, opening, closing):
            self.use(line.replace("{", opening).replace("}", closing) for line in lines)
            self.hpsgc("compile", "grammar.pl", "-o", "out.pl")
            has_instances = "'instance p" in (self.folder / "out.pl").read_text()
            return has_instances, self.readings("parse", words)

        def check(rng):
            lines = random_grammar(rng)
            # Only a bare variable is passed without being built.
            has_instances, expected = run(lines, "(", ", bot)")
            self.assertFalse(has_instances)
            has_instances, found = run(lines, "", "")
            for word, one, other in zip(words, found, expected):
                self.agree(one, other, word)
            with_instances.append(has_instances and any(found))

        with_instances = []
        self.for_seeds(25, check)
        self.assertIn(True, with_instances)
