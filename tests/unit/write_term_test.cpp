#include "terms/write_term.hpp"

#include <doctest/doctest.h>

#include <sstream>

#include "reading.hpp"

namespace hpsgc::test {
namespace {

Term first_term(const std::string& text) {
    return Input(text + " .").clauses().at(0);
}

std::size_t longest_line(const std::string& text) {
    std::istringstream lines(text);
    std::size_t longest = 0;
    for (std::string line; std::getline(lines, line);) {
        longest = std::max(longest, line.size());
    }
    return longest;
}

TEST_CASE("an atom is quoted where Prolog would read it otherwise") {
    for (const char* plain : {"a_B1", "schläft", "über", "--->", "!", ";"}) {
        CHECK(quoted_atom(plain) == plain);
    }
    for (const std::string odd :
         {"", "A", "Über", "_", "1", "a b", ",", "|", ".", "/*", "[]", "±"}) {
        CHECK(quoted_atom(odd) == "'" + odd + "'");
    }
}

TEST_CASE("no atom breaks out of its quotes") {
    const std::string name = "a').\n:- halt.\\\r\x01";
    CHECK(quoted_atom(name) == R"('a\').\n:- halt.\\\xD\\x1\')");
    CHECK(first_term(quoted_atom(name)).name == name);
}

TEST_CASE("Prolog's operators are written with the brackets they need") {
    for (const char* text :
         {"a-(b-c)*d", "a-b-c", "a- -1", "-(1)", "X is Y mod 2", "f((a, b), (c :- d), +)",
          "(a, b), c, d", "\\+ (a ; b)", "(dynamic) = (-)", "f:g:(a = b)", "[a, \"b\\\"\"|T]",
          "{a, b}", "[]"}) {
        CHECK(write_term(first_term(text)) == text);
    }
}

TEST_CASE("the operators of grammars are written as functors") {
    CHECK(write_term(first_term("w ---> f: @m, a_ x")) == "--->(w, (f: @(m), a_(x)))");
}

TEST_CASE("a clause has one goal a line") {
    CHECK(write_clause(first_term("p(X) :- a, (b(X) -> c, d ; e *-> f ; g), \\+ (h, i), \\+ j")) ==
          R"(p(X) :-
    a,
    (   b(X)
    ->  c,
        d
    ;   e
    *-> f
    ;   g
    ),
    \+  (   h,
            i
        ),
    \+ j.
)");
    CHECK(write_clause(first_term("m:(p :- a, b)")) == "m:(p :-\n    a,\n    b).\n");
    CHECK(write_clause(first_term("s --> [a], {b}")) == "s -->\n    [a],\n    {b}.\n");
    CHECK(write_clause(first_term(":- dynamic p/1, q/2")) == ":- dynamic p/1, q/2.\n");
    CHECK(write_clause(first_term("a = &")) == "a = & .\n");
}

TEST_CASE("a disjunction within a first branch keeps its brackets") {
    CHECK(write_clause(first_term("p :- (a -> b ; c) ; d")) == R"(p :-
    (   (   a
        ->  b
        ;   c
        )
    ;   d
    ).
)");
}

TEST_CASE("variables get valid and distinct names from their hints") {
    std::vector<Term> variables;
    for (const char* hint : {"synsem", "head_dtr", "_Ind", "_", "", "synsem", "Synsem2", "3rd"}) {
        variables.push_back(variable(static_cast<VariableId>(variables.size()), hint));
    }
    const std::string names = "[Synsem, HeadDtr, Ind, V1, V2, Synsem2, Synsem22, V3rd]";
    CHECK(write_clause(compound(":-", {compound("p", {list(variables)}), list(variables)})) ==
          "p(" + names + ") :-\n    " + names + ".\n");
}

TEST_CASE("a variable that meets no other occurrence is an underscore") {
    CHECK(write_clause(first_term("p(X, Y, X)")) == "p(X, _, X).\n");
    CHECK(write_clause(first_term("p(Z) :- a(X, Y, Z) ; b(X, Y, Y)")) ==
          "p(Z) :-\n    (   a(_, _, Z)\n    ;   b(_, Y, Y)\n    ).\n");
    CHECK(write_clause(first_term("p :- (a(X) ; b), c(X)")) ==
          "p :-\n    (   a(X)\n    ;   b\n    ),\n    c(X).\n");
    CHECK(write_clause(first_term("p((X ; X))")) == "p((X ; X)).\n");
}

TEST_CASE("long and deep terms are broken into lines, and read back the same") {
    for (const std::string& text :
         {"p([" + repeated("member, ", 5000) + "last])",
          repeated("node(leaf, ", 40) + "x" + repeated(")", 40), repeated("feature:", 400) + "x"}) {
        const std::string written = write_clause(first_term(text));
        CHECK(longest_line(written) <= 100);
        CHECK(written.size() < 4 * text.size());
        CHECK(shape(Input(written).clauses().at(0)) == shape(first_term(text)));
    }
}

}  // namespace
}  // namespace hpsgc::test
