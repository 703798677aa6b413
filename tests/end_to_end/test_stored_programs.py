"""Programs that an earlier compiler wrote still run."""
from pathlib import Path

from harness import ProgramTest

FOLDER = Path(__file__).parent / "stored_programs"
PROGRAMS = [FOLDER / "grammar.pl", *(FOLDER / f"format_{number}.pl" for number in (1, 2, 3))]


class StoredPrograms(ProgramTest):
    def test_they_have_the_readings_of_their_grammar(self):
        for program in PROGRAMS:
            self.assert_counts("parse", program, {"she sees her": 1, "she sees": 1, "sees her": 1,
                                                  "sees": 1, "her sees": 0, "sees she": 0})

    def test_they_prove_queries(self):
        for program in PROGRAMS:
            self.assert_counts("query", program, {"(verb, subcat:[_, acc])": 1,
                                                  "(verb, subcat:[acc, _])": 0})

    def test_why_explains_them(self):
        for program in PROGRAMS:
            self.assertRegex(self.hpsgc("why", program, "her sees her", status=1).stdout,
                             "cannot be both (nom and acc|acc and nom)")

    def test_a_theory_still_rejects_a_long_sentence(self):
        """These were compiled from the example `attachment`."""
        for number in 2, 3:
            self.assert_counts("parse", FOLDER / f"attachment_format_{number}.pl",
                               {"kim saw sandy in parks near hills": 5,
                                "kim saw sandy" + " in parks" * 10 + " in": 0})
