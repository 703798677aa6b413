"""Grammars and sentences that are made up to be measured."""
import random
from dataclasses import dataclass

LISTS = "list sub [e_list, ne_list]. ne_list intro [hd:bot, tl:list].\n"

# A category is its name and its features. Capitals are variables.
RULES = ["s -> np:num=N,case=nom vp:num=N",
         "np:num=N,case=C -> det:num=N n:num=N",
         "np:num=N,case=C -> np:num=N,case=C pp",
         "n:num=N -> adj n:num=N",
         "pp -> p np:case=acc",
         "vp:num=N -> v:num=N,frame=intr",
         "vp:num=N -> v:num=N,frame=tr np:case=acc",
         "vp:num=N -> v:num=N,frame=clause s",
         "vp:num=N -> vp:num=N pp"]
WORDS = {"det": "the", "det:num=sg": "a every", "det:num=pl": "some", "adj": "old red small",
         "n:num=sg": "dog park hill", "n:num=pl": "dogs parks hills", "p": "in near on",
         "np:num=sg,case=nom": "she", "np:num=sg,case=acc": "her", "np:num=pl,case=nom": "they",
         "v:num=sg,frame=intr": "sleeps", "v:num=pl,frame=intr": "sleep",
         "v:num=sg,frame=tr": "sees", "v:num=pl,frame=tr": "see",
         "v:num=sg,frame=clause": "thinks", "v:num=pl,frame=clause": "think"}


@dataclass
class Category:
    name: str
    features: list[list[str]]

    @staticmethod
    def read(text: str) -> "Category":
        name, _, features = text.partition(":")
        return Category(name, [pair.split("=") for pair in features.split(",") if pair])

    def as_description(self) -> str:
        return "(" + ", ".join([self.name, *(f"{f}:{v}" for f, v in self.features)]) + ")"

    def as_fcfg(self) -> str:
        pairs = (f"{f}={'?' if v[0].isupper() else ''}{v}" for f, v in self.features)
        return f"{self.name.upper()}[{', '.join(pairs)}]"


def rules() -> list[list[Category]]:
    return [[Category.read(part) for part in rule.split() if part != "->"] for rule in RULES]


def entries() -> list[tuple[str, Category]]:
    return [(word, Category.read(category))
            for category, words in WORDS.items() for word in words.split()]


def feature_grammar() -> str:
    text = ["bot sub [cat, num, case, frame]. num sub [sg, pl]. case sub [nom, acc].",
            "frame sub [intr, tr, clause]. root_symbol(s).",
            "cat sub [s, np, vp, pp, det, adj, n, v, p] intro [num:num, case:case, frame:frame]."]
    for mother, *daughters in rules():
        body = ", ".join(f"cat> {daughter.as_description()}" for daughter in daughters)
        text.append(f"{mother.name} rule {mother.as_description()} ===> {body}.")
    text += [f"{word} ---> {category.as_description()}." for word, category in entries()]
    return "\n".join(text) + "\n"


def feature_theory(more_words: int = 0, has_rules: bool = False) -> str:
    """The same grammar as a theory of signs, with as many further nouns."""
    def schema(mother: Category, daughters: list[Category]) -> str:
        signs = ", ".join(f"cat:{each.as_description()}" for each in daughters)
        return f"cat:{mother.as_description()}, dtrs:[{signs}]"

    words = entries() + [(f"w{n}", Category.read("n:num=sg")) for n in range(more_words)]
    if has_rules:
        rest = [f'{word} ---> (word, phon:[(a_ {word})], cat:{category.as_description()}).'
                for word, category in words]
        for mother, *daughters in rules():
            tags = [f"D{place}" for place in range(len(daughters))]
            rest.append(f"{mother.name} rule ({schema(mother, daughters)}, "
                        f"dtrs:[{', '.join(tags)}]) ===> cat> {', cat> '.join(tags)}.")
    else:
        lexicon = (f"phon:[(a_ {word})], cat:{each.as_description()}" for word, each in words)
        schemata = (schema(mother, daughters) for mother, *daughters in rules())
        rest = [f"phrase *> ({' ; '.join(schemata)}).", f"word *> ({' ; '.join(lexicon)})."]
    return LISTS + f"""
        bot sub [sign, cat, num, case, frame, list]. num sub [sg, pl]. case sub [nom, acc].
        frame sub [intr, tr, clause]. root_symbol(cat:s).
        sign sub [word, phrase] intro [phon:list, cat:cat]. phrase intro [dtrs:list].
        cat sub [s, np, vp, pp, det, adj, n, v, p] intro [num:num, case:case, frame:frame].
        append([], L, L) if true.  append([H|T], L, [H|R]) if append(T, L, R).
        collect([], []) if true.
        collect([phon:P|Dtrs], All) if collect(Dtrs, Rest), append(P, Rest, All).
        phrase *> (phon:P, dtrs:Dtrs) goal collect(Dtrs, P).
        """ + "\n".join(rest)


def feature_grammar_as_fcfg() -> str:
    """The same grammar in the notation of NLTK's feature grammars."""
    text = [f"{mother.as_fcfg()} -> {' '.join(each.as_fcfg() for each in daughters)}"
            for mother, *daughters in rules()]
    text += [f"{category.as_fcfg()} -> '{word}'" for word, category in entries()]
    return "\n".join(["% start S", *text]) + "\n"


def sentences(count: int) -> list[str]:
    """Of 2 to about 20 words. Agreement is left to chance, so some have no reading."""
    choose = random.Random(1)

    def phrase(modifiers: int) -> str:
        words = [choose.choice(["the", "the", "the", "a", "some"]),
                 *choose.sample(["old", "red", "small"], choose.randint(0, 1)),
                 choose.choice(["dog", "park", "hill", "dogs"])]
        return " ".join(words + ([choose.choice(["in", "near"]), phrase(modifiers - 1)]
                                 if modifiers else []))

    def clause() -> str:
        subject = choose.choice(["she", phrase(0), phrase(1)])
        return choose.choice([f"{subject} sleeps", f"{subject} sees {phrase(choose.randint(0, 3))}",
                              f"they think {subject} sees {phrase(1)}"])

    return [clause() for _ in range(count)]


def ordered_modifiers(count: int) -> str:
    """A noun takes the adjectives a0, a1 and so on, in that order alone."""
    names = [f"a{place}" for place in range(count)]
    return LISTS + f"""
        bot sub [sign, cat, relation, index, rank, list]. cat sub [s, n, adj, vp].
        sign intro [cat:cat, ind:index, rank:rank, rels:list].
        rank sub [least, higher]. higher intro [below:rank].
        relation sub [dog, bark, {', '.join(names)}] intro [arg1:index].
        liszt_path([rels]). root_symbol(cat:s).
        append([], L, L) if true.  append([H|T], L, [H|R]) if append(T, L, R).
        above(higher, least) if true.  above(below:X, below:Y) if above(X, Y).
        dog ---> (cat:n, ind:I, rank:least, rels:[(dog, arg1:I)]).
        barks ---> (cat:vp, ind:I, rels:[(bark, arg1:I)]).
        modifier rule (cat:n, ind:I, rank:R, rels:L) ===> cat> (cat:adj, ind:I, rank:R, rels:A),
          cat> (cat:n, ind:I, rank:Q, rels:B), goal> (above(R, Q), append(A, B, L)).
        clause rule (cat:s, rels:L) ===>
          cat> (cat:n, ind:I, rels:A), cat> (cat:vp, ind:I, rels:B), goal> append(A, B, L).
        """ + "\n".join(f"{name} ---> (cat:adj, ind:I, rank:{'below:' * (count - place)}least, "
                        f"rels:[({name}, arg1:I)])." for place, name in enumerate(names))


def large_lexicon(words: int) -> str:
    """Entries through macros and a constraint, a third of them with a lexical rule to undergo."""
    text = [LISTS, """
        bot sub [sign, head, num, list]. num sub [sg, pl]. head sub [noun, verb] intro [num:num].
        sign sub [word, phrase] intro [head:head, comps:list, sense:(a_ _)].
        word *> (head:noun, comps:[] ; head:verb).
        noun(Sense) macro (word, head:(noun, num:sg), sense:(a_ Sense)).
        verb(Sense, Comps) macro (word, head:verb, comps:Comps, sense:(a_ Sense)).
        plural lex_rule @noun(S) **> (word, head:(noun, num:pl), sense:(a_ S))
          morphs X becomes (X, s).
        complement rule (phrase, head:H, comps:Cs) ===> cat> (head:H, comps:[C|Cs]), cat> C."""]
    shapes = ["@noun(w{0})", "@verb(w{0}, [])", "@verb(w{0}, [(head:noun, comps:[])])"]
    text += [f"w{n} ---> {shapes[n % 3].format(n)}." for n in range(words)]
    return "\n".join(text) + "\n"


def large_signature(types: int) -> str:
    """A bushy hierarchy with a second parent for one type in ten, features and constraints."""
    choose = random.Random(1)
    children: dict[int, list[int]] = {}
    for child in range(1, types):
        parent = (child - 1) // 5
        children.setdefault(parent, []).append(child)
        if child > types // 4 and child % 10 == 0:
            children.setdefault(parent + 1 if parent < types // 5 - 1 else parent - 1, []).append(child)
    text = ["bot sub [t0, bool]. bool sub [plus, minus]. w ---> t7."]
    for parent, below in children.items():
        text.append(f"t{parent} sub [{', '.join(f't{child}' for child in below)}].")
        if parent % 10 == 0:
            text.append(f"t{parent} intro [f{parent}:bool].")
            text.append(f"t{below[0]} *> f{parent}:{choose.choice(['plus', 'minus'])}.")
    return "\n".join(text) + "\n"
