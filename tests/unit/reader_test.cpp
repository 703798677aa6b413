#include <doctest/doctest.h>

#include "reading.hpp"

namespace hpsgc::test {
namespace {

/// The messages, and then the clauses that were read.
std::string read(const std::string& text, const Operators& operators = {}) {
    Input input(text);
    std::string shapes;
    for (const Term& clause : input.clauses(operators)) {
        shapes += (shapes.empty() ? "" : " ") + shape(clause);
    }
    return input.messages() + shapes;
}

TEST_CASE("numbers are read into decimal") {
    CHECK(read(R"([0'a, 0''', 0'\n, 0' , 0'ä].)") == "[97 39 10 32 228]");
    CHECK(read("[0x1F, 0o17, 0b11, 16'ff, 007, 0].") == "[31 15 3 255 7 0]");
    CHECK(read("[1.5, 2.0e-3, 123456789012345678901234567890].") ==
          "[1.5 2.0e-3 123456789012345678901234567890]");
    CHECK(read("[-1, - 1, -(1), a-1, a - -1, a_ -1].") ==
          "[-1 <- 1> <- 1> <- a 1> <- a -1> <a_ -1>]");
}

TEST_CASE("quotes and escapes are removed") {
    CHECK(read(R"(['it''s', 'a\'b', '\x41\\101\\u00e4\\', 'a. %b'].)") ==
          R"([it's a'b AAä\ a. %b])");
    CHECK(read("'a\\\nb'.") == "ab");
    CHECK(read(R"(["a""b", `c`].)") == R"(["a"b" "c"])");
}

TEST_CASE("lists, curly terms and comments") {
    CHECK(read("[a|[b|T]]. [a|[b]]. [ ]. [a;b, c].") == "[a b | T] [a b] [] [<; a b> c]");
    CHECK(read("{a, b}. {}.") == "<{} <, a b>> {}");
    CHECK(read("a /* . */ + % .\n b.% end") == "<+ a b>");
    CHECK(read("#!/usr/bin/swipl\na. end_of_file. (((") == "a");
}

TEST_CASE("only a capital or an underscore starts a variable") {
    Input input("f(Ärger, _x, ärger, ბავშვი, Ბა, 中文, می‌روم, ±).");
    const Term term = input.clauses().at(0);
    REQUIRE(term.args.size() == 8);
    for (std::size_t i = 0; i < term.args.size(); ++i) {
        CHECK(term.args[i].kind == (i < 2 ? Term::Kind::variable : Term::Kind::atom));
    }
    CHECK(read("f:±.") == "<: f ±>");
}

TEST_CASE("variables are numbered by clause, and each underscore is new") {
    const std::vector<Term> clauses = Input("f(X, _, Y, _, X). g(Y).").clauses();
    std::vector<int> ids;
    for (const Term& argument : clauses.at(0).args) {
        ids.push_back(static_cast<int>(argument.variable));
    }
    CHECK(ids == std::vector{0, 1, 2, 3, 0});
    CHECK(clauses.at(1).args[0].variable == VariableId{0});
}

TEST_CASE("a span covers its whole term") {
    Input input("x ---> (a, b):f([c|T], -1).");
    const Term path = input.clauses().at(0).args[1];
    CHECK(input.text_at(path.span) == "(a, b):f([c|T], -1)");
    CHECK(input.text_at(path.args[0].span) == "a, b");
    CHECK(input.text_at(path.args[1].args[0].span) == "[c|T]");
    CHECK(input.text_at(path.args[1].args[1].span) == "-1");
}

TEST_CASE("chains are flat where they nest to the right") {
    CHECK(read("a, (b, c). (a, b), c. ','(a, (b, c)).") == "<, a b c> <, <, a b> c> <, a b c>");
    CHECK(read("a, b ; c -> d | e.") == "<; <, a b> <-> c d> e>");
    CHECK(Input(repeated("a, ", 100'000) + "a.").clauses().at(0).args.size() == 100'001);
}

TEST_CASE("declarations group by their priorities") {
    CHECK(read("a sub [b] intro [f:g:h].") == "<sub a <intro [b] [<: f <: g h>>]>>");
    CHECK(read("r rule m ===> cat> (a,b), cat>(c,d), goal> p.") ==
          "<rule r <===> m <, <> cat <, a b>> <> cat <, c d>> <> goal p>>>>");
    CHECK(read("n lp f:a < f:b. n fcr a *> b.") == "<lp n << <: f a> <: f b>>> <fcr n <*> a b>>");
    CHECK(read("a - b - c ^ d ^ e.") == "<- <- a b> <^ c <^ d e>>>");
}

TEST_CASE("the priorities of ALE 3.2.1 serve where today's do not") {
    CHECK(read("a sub [b], c sub [d] :- e sub f, g sub h.") ==
          "<:- <, <sub a [b]> <sub c [d]>> <, <sub e f> <sub g h>>>");
}

TEST_CASE("an operator may be an ordinary atom") {
    CHECK(read("forall sub []. empty sub [].") == "<sub forall []> <sub empty []>");
    CHECK(read("public ---> x. is ---> x.") == "<---> public x> <---> is x>");
    CHECK(read("empty *> f:a. empty *>(a).") == "<*> empty <: f a>> <*> empty a>");
    CHECK(read("mod:none. lp:x. rule:foo.") == "<: mod none> <: lp x> <: rule foo>");
    CHECK(read("mode:mod:none. empty mod:none.") == "<: mode <: mod none>> <empty <: mod none>>");
    CHECK(read("[lp, fcr, rule]. (dynamic, f:x).") == "[lp fcr rule] <, dynamic <: f x>>");
    CHECK(read("C=dynamic -> a.") == "<-> <= C dynamic> a>");
    CHECK(read(":- multifile if/2, fun/1, rule/2.") ==
          "<:- <multifile <, </ if 2> </ fun 1> </ rule 2>>>>");
    CHECK(read("fun append(+,+,-). f: @ mod.") == "<fun <append + + ->> <: f <@ mod>>");
}

TEST_CASE("a priority that is too high is let pass") {
    CHECK(read("f:a_ x, f: =\\= X, f: @m(X), a_[x].") ==
          "<, <: f <a_ x>> <: f <=\\= X>> <: f <@ <m X>>> <a_ [x]>>");
    CHECK(read("f(a :- b, dynamic c, d).") == "<f <:- a b> <dynamic c> d>");
    CHECK(read("empty (a, b). empty(a, b).") == "<empty <, a b>> <empty a b>");
}

TEST_CASE("a grammar may declare operators") {
    Operators operators;
    CHECK(operators.declare(1100, "xfy", "or"));
    CHECK(operators.declare(200, "yf", "++"));
    CHECK(operators.declare(0, "fx", "empty"));
    CHECK(read("a ; b or c ; d. a ++ ++ + b.", operators) ==
          "<; a <or b <; c d>>> <+ <++ <++ a>> b>");
    CHECK(read("empty a.", operators).starts_with("g.pl:1:7: error:"));
    CHECK_FALSE(operators.declare(1201, "xfx", "a"));
    CHECK_FALSE(operators.declare(100, "yfy", "a"));
    CHECK_FALSE(operators.declare(100, "xfx", ","));
}

TEST_CASE("a missing bracket is reported at its opener") {
    CHECK(read("x ---> (a, b.\nok.") ==
          R"(g.pl:1:8: error: this '(' is not closed; add the missing ')'
    x ---> (a, b.
           ^
g.pl:1:13: note: it is still open here
    x ---> (a, b.
                ^
ok)");
    CHECK(read("f([a, b). ok.") == R"(g.pl:1:3: error: this '[' is not closed; add the missing ']'
    f([a, b). ok.
      ^
g.pl:1:8: note: ')' comes first
    f([a, b). ok.
           ^
ok)");
}

TEST_CASE("reading goes on after a missing full stop") {
    CHECK(read("x ---> a\ny ---> b.") ==
          R"(g.pl:1:9: error: expected a full stop at the end of the clause
    x ---> a
            ^
<---> y b>)");
    CHECK(read("x ---> (a\ny ---> (b).").ends_with("^\n<---> y b>"));
    CHECK(read("x ---> 'a. % b\nok.").ends_with("^\nok"));
}

TEST_CASE("a missing comma at the margin does not start a clause") {
    CHECK(read("r rule m ===>\ncat> a\ncat> b.\nok.").ends_with("^~~\nok"));
    CHECK(read("x ---> (a\nb).\nok.").ends_with("is a comma missing?\n    b).\n    ^\nok"));
}

TEST_CASE("a syntax error says what was expected, and what may be meant") {
    const auto message = [](const std::string& text) {
        Input input(text);
        input.clauses();
        REQUIRE(input.diagnostics.all().size() == 1);
        return input.diagnostics.all().front().text;
    };
    const std::string stuck = "expected an operator or a full stop, but found ";
    CHECK(message("f:@m.") == stuck + "':@'; did you mean ': @'?");
    CHECK(message("3sg.") == stuck + "'sg'; a name that starts with a digit needs quotes");
    CHECK(message("a.b.") == stuck + "'.'; a full stop needs a space or line end after it");
    CHECK(message("f (a).") == stuck + "'('; no space may stand between a name and its arguments");
    CHECK(message("F(a).") == stuck + "'('; a name with arguments starts with a lower-case letter");
    CHECK(message("‘a’.") == stuck + "'a'; use plain quotes in place of typographic ones");
    CHECK(message("[a b].") == "expected an operator or ']', but found 'b'; is a comma missing?");
    CHECK(message("[a,].") == "expected a term, but found ']'; remove the comma before it");
    CHECK(message("a --->") == "expected a term, but found the end of the text");
    CHECK(message("a") == "expected a full stop at the end of the clause");
    CHECK(message("a).") == "this ')' closes nothing; remove it, or add its opening bracket");
    CHECK(message("a = b = c.") ==
          "the priority of '=' clashes with an operator before it; add brackets, or a full stop "
          "if a clause should have ended");
    CHECK(message("\"a.") == "this quote is not closed on its line; add the missing \"");
    CHECK(message("a. /* b.") == "this comment is never closed; add '*/'");
    CHECK(message("a\x01.") == "stray control character U+0001; delete it");
    CHECK(message(R"('\q'.)") == R"('\q' stands for no character; write '\\' for a backslash)");
    CHECK(message("1.0e999.") == "this number is malformed or out of range");
}

TEST_CASE("nesting of any kind has a limit") {
    for (const char* level : {"(", "[", "f(", "a:", "a-", "- "}) {
        CAPTURE(level);
        Input input(repeated(level, 20'000) + "a. ok.");
        CHECK(input.clauses().size() == 1);
        REQUIRE(input.diagnostics.count(Severity::limit) == 1);
        CHECK(input.diagnostics.all().front().text ==
              "brackets and operators nest deeper than the limit of 500 (--max-nesting)");
    }
    CHECK(Input("f(f(f(a))). f(f(f(f(a)))).").clauses({}, {.nesting = 3}).size() == 1);
}

}  // namespace
}  // namespace hpsgc::test
