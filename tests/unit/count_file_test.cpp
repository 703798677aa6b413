#include "support/count_file.hpp"

#include <doctest/doctest.h>

#include "reading.hpp"

namespace hpsgc::test {
namespace {

/// Each item as "count input|", and then the first line of each message.
std::string counts_in(const std::string& text) {
    Input input(text);
    std::string shown;
    for (const CountItem& item : read_count_file(input.sources, input.file, input.diagnostics)) {
        shown += (item.expected ? std::to_string(*item.expected) : "+") + " " + item.input + "|";
    }
    for (const Diagnostic& each : input.diagnostics.all()) {
        const std::string message = render(each, input.sources);
        shown += message.substr(0, message.find('\n') + 1);
    }
    return shown;
}

TEST_CASE("a count file has a number or a plus, a tab and the input") {
    Input input("# note\n\n2\tkim # sleeps \n+\tb\n0\t");
    const std::vector<CountItem> items =
        read_count_file(input.sources, input.file, input.diagnostics);
    REQUIRE(items.size() == 3);
    CHECK(items[0].expected == 2);
    CHECK(items[0].input == "kim # sleeps");
    CHECK(input.text_at(items[0].span) == items[0].input);
    CHECK_FALSE(items[1].expected);
    CHECK(items[2].input.empty());
    CHECK(input.messages().empty());
}

TEST_CASE("a spreadsheet's error in place of a count is not taken for a comment") {
    Input input("#N/A\tkim\n#1\tsandy\n");
    CHECK(read_count_file(input.sources, input.file, input.diagnostics).empty());
    CHECK(input.diagnostics.count(Severity::error) == 1);
}

TEST_CASE("bad lines of a count file are reported and left out") {
    Input input("1 kim\n-1\tkim\n1\tok", "t.tsv");
    CHECK(read_count_file(input.sources, input.file, input.diagnostics).size() == 1);
    CHECK(input.messages() ==
          "t.tsv:1:2: error: expected a tab between the number and the input\n    1 kim\n     ^\n"
          "t.tsv:2:1: error: expected the number of answers, or '+' for at least one, before a tab "
          "and the input\n    -1      kim\n    ^~\n");
}

TEST_CASE("a count file is the same however a spreadsheet saves it") {
    for (const char* text : {
             "1,a b\n0,\"c, d\"\n",
             "1;a b\n0;c, d\n",
             "1,a b\n0,c, d\n",
             "1, a b, note\n0, \"c, d\"\n",
             "\"1\"\t\"a b\"\n\"0\"\t\"c, d\"\n",
             "1\t\ta b\n*\tc, d\n",
             "1\t\ta b\n0\t*\tc, d\n",
             "1,0;a b;\n0,00;c, d;\n;;\n",
             ",,\n,1.0,a b\n,0.0,\"c, d\"\n",
             "Count\tSentence\n1\ta b\n\t\nCount\tSentence\n0\tc, d\n",
             "sep=;\nMy tests;;\n;;\nAnzahl;SÄTZE;Notiz\n1;a b;x\n0;c, d\n",
             "My tests\n\n1\ta b\n0\tc, d\n",
             "Tests, 2nd try\nsentence id,sentence,expected readings\n7,a b,1\n8,\"c, d\",0\n",
             "sentence\tcount\na b\t1\nc, d\t0\n",
             "n\tsentence\n1\ta b\n0\tc, d\n",
             "1,a b,\"a note\nof two lines\"\n\"# so, a comment\"\n0,\"c,\nd\"\n",
         }) {
        CAPTURE(text);
        CHECK(counts_in(text) == "1 a b|0 c, d|");
    }
}

TEST_CASE("quotes that are not around a whole cell are text") {
    CHECK(counts_in("1\t\"a\" b\n1\t\"say \"\"a\"\"\"\n") == "1 \"a\" b|1 say \"a\"|");
    CHECK(counts_in("1\t\"a\n0\tb\"\n") == "1 \"a|0 b\"|");
}

TEST_CASE("a sentence that is the name of a column is no header") {
    CHECK(counts_in("sentence,count\na,0\ntext,1\nb,2\n") == "0 a|1 text|2 b|");
}

TEST_CASE("thousands may be marked, unless they could be decimals") {
    CHECK(counts_in("1,430\ta\n16 796\tb\n'+\tc\n") == "1430 a|16796 b|+ c|");
    CHECK(counts_in("1\ta\n1.000\tb\n") ==
          "1 a|g.pl:2:1: error: this may or may not be thousands; write the number in digits "
          "alone\n");
}

TEST_CASE("a first row with a slip in it is not passed over in silence") {
    for (const char* row : {"one\ta b", "n/a\ta b", "\ta b", "1.5\ta", "1 a b"}) {
        CAPTURE(row);
        CHECK(counts_in(row + std::string("\n1\tc\n")).starts_with("1 c|g.pl:1:"));
        CHECK(counts_in(row + std::string("\n1\tc\n")).find(": error: ") != std::string::npos);
    }
    CHECK(counts_in("a b\n1\tc\n") ==
          "1 c|g.pl:1:1: warning: this row has no count, so it is taken for a title; start it "
          "with '#' if it is one\n");
    CHECK(counts_in("luku\tlause\n1\tc\n").find("taken for a header") != std::string::npos);
}

TEST_CASE("a bad count is named by its column") {
    CHECK(counts_in("sentence,count\na,1\nb,x\n") ==
          "1 a|g.pl:3:3: error: expected the number of answers, or '+' for at least one, in "
          "column 2\n");
}

}  // namespace
}  // namespace hpsgc::test
