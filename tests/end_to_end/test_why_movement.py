"""hpsgc why in a grammar with verb movement, gaps and words that have several entries."""
import shutil

from harness import GRAMMARS
from test_why import WhyTest, example, types_of

DUTCH = example("verb_second")


def lines_of(part):
    if isinstance(part, dict):
        own = {(part["file"], part["line"])} if "line" in part else set()
        return own | lines_of(list(part.values()))
    return set().union(*map(lines_of, part)) if isinstance(part, list) else set()


class FaultySentences(WhyTest):
    def repair(self, sentence):
        first = self.report(DUTCH, sentence)["repairs"][0]
        return first["kind"], " ".join(first["sentence"])

    def test_a_verb_at_the_end_of_a_main_clause_is_blamed(self):
        self.assertEqual(self.repair("hij het boek leest ."), ("order", "hij leest het boek"))
        self.assertEqual(self.cause(DUTCH, "hij het boek leest .")["path"][-1], "initial")

    def test_a_phrase_without_the_wrong_word_is_not_blamed(self):
        for sentence in ["hen slaap .", "zij geef het kind een boek ."]:
            first = self.report(DUTCH, sentence)["attempts"][0]
            self.assertEqual(first["rule"]["name"], "filler_head")
            self.assertEqual(types_of(first["causes"][0]), {"first", "third"})

    def test_the_entry_most_like_the_right_form_is_blamed_first(self):
        grammar = self.write("""
            bot sub [sign, case, num, gen].
            sign sub [det, noun, np] intro [case:case, num:num, gen:gen].
            case sub [nom, genitive]. num sub [sg, pl].
            gen sub [fem, non_fem]. non_fem sub [mas, neu].
            join rule np ===> cat> (det, case:C, num:N, gen:G), cat> (noun, case:C, num:N, gen:G).
            root_symbol(np).
            der ---> (det, case:nom, num:sg, gen:mas).
            der ---> (det, case:genitive, num:pl).
            des ---> (det, case:genitive, num:sg, gen:non_fem).
            mannes ---> (noun, case:genitive, num:sg, gen:mas).
            """)
        first, others = self.report(grammar, "der mannes")["attempts"][0]["causes"]
        self.assertEqual(types_of(first), {"sg", "pl"})
        self.assertEqual(types_of(others["causes"][0]), {"nom", "genitive"})

    def test_a_bare_singular_lacks_its_determiner(self):
        self.assertEqual(self.repair("hij leest boek ."), ("add", "hij leest dit boek"))

    def test_a_word_beside_its_own_right_form_is_dropped(self):
        self.assertEqual(self.repair("het oud oude huis"), ("drop", "het oude huis"))

    def test_no_word_is_moved_next_to_itself(self):
        self.assertEqual(self.repair("oude het oude huis"), ("drop", "het oude huis"))


class FaultyLines(WhyTest):
    def assert_cited(self, file, right, wrong, sentence, *flags):
        """With `wrong` in place of `right`, the first attempt cites that declaration."""
        shutil.copytree(GRAMMARS / "verb_second", self.folder, dirs_exist_ok=True)
        text = (self.folder / file).read_text(encoding="utf-8")
        self.assertEqual(text.count(right), 1)
        self.write(text.replace(right, wrong), file)
        place = text.index(right)
        first, last = (text.count("\n", 0, each) + 1
                       for each in (text.rfind(".\n", 0, place) + 2, place + len(right)))
        attempt = self.report("grammar.pl", sentence, *flags)["attempts"][0]
        self.assertTrue(lines_of(attempt["causes"]) & {(file, n) for n in range(first, last + 1)},
                        attempt)

    def test_a_line_that_spoils_verb_movement(self):
        self.assert_cited("grammar.pl", "vform:fin,\n                        initial:minus",
                          "vform:ppp,\n                        initial:minus", "slaapt het kind ?")

    def test_the_tree_without_verb_movement_is_not_taken_for_the_one_meant(self):
        self.assert_cited("grammar.pl", "vform:fin,\n                        initial:plus",
                          "vform:inf,\n                        initial:plus", "ik slaap",
                          "--root", "(@clause, loc:head:initial:plus, other_dtr:loc:head:noun)")

    def test_an_entry_of_a_word_that_the_repair_leaves_alone(self):
        grammar = self.write("""
            bot sub [sign, num, decl]. sign sub [det, noun, np] intro [num:num, decl:decl].
            num sub [sg, pl]. decl sub [strong, weak].
            join rule np ===> cat> (det, num:N, decl:D), cat> (noun, num:N, decl:D).
            root_symbol(np).
            seiner ---> (det, num:sg, decl:weak).
            seiner ---> (det, num:pl, decl:strong).
            frau ---> (noun, num:sg, decl:strong).
            frauen ---> (noun, num:pl, decl:strong).
            """)
        report = self.report(grammar, "seiner frau")
        self.assertEqual(report["repairs"][0]["sentence"], ["seiner", "frauen"])
        others = report["attempts"][0]["causes"][1]
        self.assertEqual((others["word"], types_of(others["causes"][0])),
                         ("seiner", {"strong", "weak"}))

    def test_a_constraint_that_contradicts_itself(self):
        self.assert_cited("grammar.pl", "loc:(Spr, head:det), slash:[]",
                          "loc:(Spr, head:det), slash:[], kind:(overt, gap)",
                          "hij heeft het boek gelezen .")
