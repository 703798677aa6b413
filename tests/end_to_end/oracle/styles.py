"""One headed grammar, written down in the many ways that linguists have."""
from dataclasses import dataclass
from itertools import count

APPENDS = {
    "textbook": "append([], L, L) if true.  append([H|T], L, [H|R]) if append(T, L, R).",
    "delayed": """append(X, Y, Z) if
                    when((X = (e_list ; ne_list) ; Z = (e_list ; ne_list)), go(X, Y, Z)).
                  go([], L, L) if true.  go([H|T], L, [H|R]) if append(T, L, R).""",
    "in the body": """append(X, Y, Z) if when(X = (e_list ; ne_list),
                        (X = [], Y = Z ; X = [H|T], Z = [H|R], append(T, Y, R))).""",
    "backwards": """append(X, Y, Z) if joined(Z, Y, X).
                    joined([H|R], L, [H|T]) if joined(R, L, T).  joined(L, L, []) if true.""",
    "subtypes": """app sub [done, more] intro [arg1:list, arg2:list, arg3:list].
                   more intro [step:app].
                   done *> (arg1:[], arg2:L, arg3:L).
                   more *> (arg1:[H|T], arg2:L, arg3:[H|R], step:(arg1:T, arg2:L, arg3:R)).""",
    "goals": """app intro [arg1:list, arg2:list, arg3:list, steps:list].
                app *> (arg1:[], arg2:L, arg3:L, steps:[]
                       ; arg1:[H|T], arg2:L, arg3:[H|R], steps:[(app, arg1:T, arg2:L, arg3:R)]).""",
}
CHOICES = {
    "append": list(APPENDS),
    "daughters": ["features", "structure", "list"],
    "schemata": ["types", "disjunction"],
    "order": ["implications", "disjunction"],
    "lexicon": ["atoms", "types", "entries", "relation"],
    "spare": ["", ", spare:list", ", spare:bot"],
}


@dataclass
class Style:
    append: str
    daughters: str
    schemata: str
    order: str
    lexicon: str
    spare: str

    @property
    def is_typed(self):
        return self.append in ("subtypes", "goals")


def random_style(rng):
    return Style(**{name: rng.choice(options) for name, options in CHOICES.items()})


def atoms(names):
    return "[" + ", ".join(f"(a_ {name})" for name in names) + "]"


def demand_below(rule, head_path):
    wanted, category = rule.below
    below = f"{head_path}:cat:{category}"
    return below if wanted else f"not({below})"


class Theory:
    """A grammar without rules."""

    def __init__(self, grammar, style):
        self.grammar, self.style = grammar, style
        self.head = "dtrs:head_dtr" if style.daughters == "structure" else "head_dtr"
        self.slots = count(1)

    def lines(self):
        principles = [*self.schemata(), *self.concatenations(), *self.lexicon()]
        return [*self.signature(), APPENDS[self.style.append], *principles, "root_symbol(cat:s)."]

    def signature(self):
        style = self.style
        holders = "".join(f", app{number}:app" for number in range(1, next(self.slots)))
        daughters = {"features": "head_dtr:sign", "structure": "dtrs:struc",
                     "list": "head_dtr:sign, comp_dtrs:list"}[style.daughters]
        yield (f"bot sub [sign, cat, side, form, sem, list{', app' if style.is_typed else ''}"
               f"{', struc' if style.daughters == 'structure' else ''}].")
        yield "cat sub [s, a, b, c].  side sub [left, right].  sem intro [rels:list]."
        yield f"form sub [{'x, y' if style.lexicon == 'types' else 'unused'}]."
        yield "list sub [e_list, ne_list].  ne_list intro [hd:bot, tl:list]."
        yield f"sign sub [word, phrase] intro [phon:list, cat:cat, sem:sem{style.spare}]."
        shapes = self.shapes()
        yield (f"phrase {'sub [' + ', '.join(shapes) + ']' if shapes else ''} "
               f"intro [side:side, {daughters}{holders}].")
        if style.daughters == "features":
            yield "branching sub [binary, ternary] intro [dtr1:sign].  ternary intro [dtr2:sign]."
        if style.daughters == "structure":
            yield "struc sub [head_only, head_comps] intro [head_dtr:sign]."
            yield "head_comps intro [comp_dtrs:list]."
        if style.schemata == "types":
            for shape in ["unary", "binary", "ternary"] if shapes else ["phrase"]:
                names = [f"r{number}" for number, rule in enumerate(self.grammar.rules)
                         if self.shape(rule) == shape]
                yield f"{shape} sub [{', '.join([*names, f'no_{shape}'])}]."
                yield f"no_{shape} *> cat:(a, b)."

    def shapes(self):
        return ["unary", "branching"] if self.style.daughters == "features" else []

    def shape(self, rule):
        return ["unary", "binary", "ternary"][len(rule.others)] if self.shapes() else "phrase"

    def schema(self, rule):
        others = [f"cat:{category}" for category in rule.others]
        if self.style.daughters == "features":
            parts = [self.shape(rule), *(f"dtr{at}:{each}" for at, each in enumerate(others, 1))]
        elif self.style.daughters == "list":
            parts = [f"comp_dtrs:[{', '.join(others)}]"]
        else:
            parts = [f"dtrs:comp_dtrs:[{', '.join(others)}]" if others else "dtrs:head_only"]
        if rule.below:
            parts.append(f"{self.head}:{demand_below(rule, self.head)}")
        return ", ".join([f"cat:{rule.mother}", f"side:{'left' if rule.is_head_first else 'right'}",
                          f"{self.head}:cat:{rule.head}", *parts])

    def schemata(self):
        schemata = list(map(self.schema, self.grammar.rules))
        if self.style.schemata == "types":
            return [f"r{number} *> ({schema})." for number, schema in enumerate(schemata)]
        return [f"phrase *> ({' ; '.join(schemata)})."]

    def appends(self, triples):
        """Descriptions and goals which say that each third list joins the first two."""
        if self.style.is_typed:
            return [f"app{slot}:(arg1:{x}, arg2:{y}, arg3:{z})" for slot, (x, y, z) in triples], []
        return [], [f"append({x}, {y}, {z})" for _, (x, y, z) in triples]

    def concatenations(self):
        for path in "phon", "sem:rels":
            inner, outer = next(self.slots), next(self.slots)
            for antecedent, parts, triples, goals in self.shapes_of(path, inner):
                idle = [(inner, ("[]", "[]", "[]"))] if self.style.is_typed and not triples else []
                held, calls = self.appends(triples + idle)
                parts = [f"{path}:All", f"{self.head}:{path}:Head", *parts, *held]
                yield from self.ordered(path, antecedent, parts, goals + calls, outer)
            if self.style.daughters != "features":
                name = path.replace(":", "_")
                yield (f"{name}s([], []) if true.  {name}s([{path}:P|Ds], All) if "
                       f"{name}s(Ds, Rest), glue(P, Rest, All).")
        yield "glue([], L, L) if true.  glue([H|T], L, [H|R]) if glue(T, L, R)."

    def shapes_of(self, path, slot):
        """For each shape of phrase, how `Others` comes from the daughters that are no head."""
        collect = f"{path.replace(':', '_')}s(Comps, Others)"
        if self.style.daughters == "features":
            return [("unary", [], [], ["Others = []"]), ("binary", [f"dtr1:{path}:Others"], [], []),
                    ("ternary", [f"dtr1:{path}:A", f"dtr2:{path}:B"],
                     [(slot, ("A", "B", "Others"))], [])]
        if self.style.daughters == "list":
            return [("phrase", ["comp_dtrs:Comps"], [], [collect])]
        return [("dtrs:head_only", [], [], ["Others = []"]),
                ("dtrs:head_comps", ["dtrs:comp_dtrs:Comps"], [], [collect])]

    def ordered(self, path, antecedent, parts, goals, slot):
        def principle(condition, descriptions, calls):
            return (f"({condition}) *> ({', '.join(parts + descriptions)})"
                    + (f" goal ({', '.join(goals + calls)})." if goals + calls else "."))
        left = self.appends([(slot, ("Head", "Others", "All"))])
        right = self.appends([(slot, ("Others", "Head", "All"))])
        if path != "phon":
            yield principle(antecedent, *left)
        elif self.style.order == "implications":
            yield principle(f"{antecedent}, side:left", *left)
            yield principle(f"{antecedent}, side:right", *right)
        elif self.style.is_typed:
            either = f"(side:left, {left[0][0]} ; side:right, {right[0][0]})"
            yield principle(antecedent, [either], [])
        else:
            yield principle(antecedent, ["side:Side"],
                            [f"(Side = left, {left[1][0]} ; Side = right, {right[1][0]})"])

    def lexicon(self):
        def sign(entry):
            return f"cat:{entry.category}, sem:rels:{atoms(entry.relations)}"

        def spelt(entry):
            are_types = self.style.lexicon == "types"
            phon = f"[{', '.join(entry.words)}]" if are_types else atoms(entry.words)
            return f"phon:{phon}, {sign(entry)}"

        entries = self.grammar.entries
        if self.style.lexicon == "entries":
            return ["lexical_type(word).",
                    *(f"{entry.words[0]} ---> ({sign(entry)})." if entry.words
                      else f"empty ({sign(entry)})." for entry in entries)]
        if self.style.lexicon == "relation":
            return ["word *> W goal entry(W).",
                    *(f"entry(({spelt(each)})) if true." for each in entries)]
        return [f"word *> ({' ; '.join(map(spelt, entries))})."]


def with_rules(grammar, rng, as_types=False):
    """The grammar with rules, whose principles collect the relations and look at granddaughters."""
    append = rng.choice(["textbook", "delayed", "in the body", "backwards"])
    names = [f"r{number}" for number in range(len(grammar.rules))]
    yield "bot sub [sign, cat, sem, p, q, list].  cat sub [s, a, b, c].  sem intro [rels:list]."
    yield "list sub [e_list, ne_list].  ne_list intro [hd:bot, tl:list]."
    yield "sign sub [word, phrase] intro [cat:cat, sem:sem]."
    yield f"phrase sub [{', '.join(names)}] intro [head_dtr:sign, comp_dtrs:list]."
    yield APPENDS[append]
    yield "collect([], []) if true."
    yield "collect([sem:rels:R|Ds], All) if collect(Ds, S), append(R, S, All)."
    yield "phrase *> (sem:rels:All, head_dtr:H, comp_dtrs:Cs) goal collect([H|Cs], All)."
    yield "has_head(head_dtr:cat:Cat, Cat) if true.  root_symbol(cat:s)."
    for entry in grammar.entries:
        relations = f"[{', '.join(entry.relations)}]" if as_types else atoms(entry.relations)
        sign = f"(word, cat:{entry.category}, sem:rels:{relations})"
        yield f"{entry.words[0]} ---> {sign}." if entry.words else f"empty {sign}."
    for name, rule in zip(names, grammar.rules):
        tags = [f"D{place}" for place in range(len(rule.daughters))]
        head, others = (tags[0], tags[1:]) if rule.is_head_first else (tags[-1], tags[:-1])
        body = ", ".join(f"cat> ({tag}, cat:{category})"
                         for tag, category in zip(tags, rule.daughters))
        yield (f"{name} rule ({name}, cat:{rule.mother}, head_dtr:{head}, "
               f"comp_dtrs:[{', '.join(others)}]) ===> {body}.")
        if rule.below:
            wanted, category = rule.below
            yield rng.choice(
                [f"{name} *> head_dtr:{demand_below(rule, 'head_dtr')}.",
                 f"{name} *> head_dtr:H goal has_head(H, {category})." if wanted else
                 f"({name}, head_dtr:head_dtr:cat:{category}) *> cat:(a, b)."])
