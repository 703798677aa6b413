#include "support/diagnostics.hpp"

#include <algorithm>

#include <doctest/doctest.h>

#include "reading.hpp"
#include "support/consequences.hpp"
#include "support/suggest.hpp"

namespace hpsgc::test {
namespace {

std::string error_at(const std::string& text, const std::string& culprit) {
    Input input(text);
    const auto begin = static_cast<std::uint32_t>(text.find(culprit));
    const auto end = static_cast<std::uint32_t>(begin + culprit.size());
    input.diagnostics.error({input.file, begin, end}, "bad");
    return input.messages();
}

TEST_CASE("a message shows its line, and marks the span to the end of that line") {
    CHECK(error_at("a.\nb cd\ne.", "cd\ne") == "g.pl:2:3: error: bad\n    b cd\n      ^~\n");
}

TEST_CASE("the caret lines up in any script") {
    CHECK(error_at("a\tx", "x") == "g.pl:1:3: error: bad\n    a       x\n            ^\n");
    CHECK(error_at("ბავ x", "x") == "g.pl:1:5: error: bad\n    ბავ x\n        ^\n");
    CHECK(error_at("中文 字", "字") == "g.pl:1:4: error: bad\n    中文 字\n         ^~\n");
    CHECK(error_at("q\u0301 x", "x") == "g.pl:1:4: error: bad\n    q\u0301 x\n      ^\n");
    CHECK(error_at("می\u200Cرو x", "x") == "g.pl:1:7: error: bad\n    می\u200Cرو x\n         ^\n");
}

TEST_CASE("control characters do not reach the terminal") {
    CHECK(error_at("\x1B x", "x") == "g.pl:1:3: error: bad\n    \uFFFD x\n      ^\n");
}

TEST_CASE("of a long line only the part around the caret is shown") {
    CHECK(error_at(repeated("ä", 1000) + "x" + repeated("b", 1000), "x") ==
          "g.pl:1:1001: error: bad\n    ..." + repeated("ä", 60) + "x" + repeated("b", 59) +
              "...\n" + repeated(" ", 67) + "^\n");
}

TEST_CASE("a limit prints as an error, and a message without a file names the program") {
    Input input("");
    input.diagnostics.warning({}, "odd");
    CHECK_FALSE(input.diagnostics.failed());
    input.diagnostics.report({Severity::limit, {}, "too much", {{{}, "here"}}});
    CHECK(input.diagnostics.failed());
    CHECK(input.diagnostics.count(Severity::error) == 0);
    CHECK(input.messages() == "hpsgc: error: too much\nhpsgc: note: here\nhpsgc: warning: odd\n");
}

TEST_CASE("a message is told once for each place") {
    Input input("ab");
    for (const std::uint32_t begin : {0, 1, 0}) {
        input.diagnostics.error({input.file, begin, 2}, "bad");
    }
    CHECK(input.diagnostics.all().size() == 2);
}

TEST_CASE("of many messages of a kind the first are shown, and they crowd out no other kind") {
    Input input("");
    for (int i = 0; i < 60; ++i) {
        input.diagnostics.doubt({}, "type 't" + std::to_string(i) + "' is odd");
    }
    input.diagnostics.warning({}, "bad");
    const std::string shown = input.messages();
    CHECK(shown.starts_with("hpsgc: warning: bad\nhpsgc: warning: type 't0' is odd\n"));
    CHECK(shown.ends_with(
        "type 't4' is odd\nhpsgc: note: 55 more messages are like this one, about 't5', 't6', "
        "'t7', 't8', 't9', 't10', 't11', 't12' and others; --all-messages shows them\n"));
    CHECK(std::ranges::count(render(input.diagnostics, input.sources, {.shows_all = true}), '\n') ==
          61);
}

TEST_CASE("past the cap on all messages, each further kind is shown once") {
    Input input("");
    for (const char* kind : {"a", "b", "c", "d", "e", "f"}) {
        for (int i = 0; i < 10; ++i) {
            input.diagnostics.warning({}, kind + (" " + std::to_string(i)));
        }
    }
    CHECK(input.messages().ends_with(
        "e 9\nhpsgc: warning: f 0\n"
        "hpsgc: note: 9 more messages are not shown; --all-messages shows them\n"));
}

TEST_CASE("stored messages are those that each command would have been given") {
    Input input("");
    input.diagnostics.warning({}, "1: always");
    input.diagnostics.report({Severity::warning, {}, "item", {}, Bearing::test_items});
    input.diagnostics.doubt({}, "unused");
    const std::string stored = render_for_later(input.diagnostics, input.sources);
    CHECK(rendered_for(Bearing::sentences, stored) == "hpsgc: warning: 1: always\n");
    CHECK(rendered_for(Bearing::test_items, stored) ==
          "hpsgc: warning: 1: always\nhpsgc: warning: item\n");
}

TEST_CASE("the names in a message may have apostrophes, and advice does not count") {
    using Names = std::vector<std::string>;
    CHECK(quoted_names("the grammar's entry 'o'clock' has 'a b'; see 'x'") ==
          Names{"o'clock", "a b"});
    CHECK(quoted_names("'open") == Names{"open"});
    CHECK(kind_of_message("the tag X occurs 2 times; see 'x'") ==
          kind_of_message("the tag Long occurs 13 times"));
}

TEST_CASE("the nearest name is suggested, by characters and not bytes") {
    CHECK(suggestion("synsme", {"syntax", "synsem"}) == "; did you mean 'synsem'?");
    CHECK(suggestion("subcatt", {"subcut", "subcat"}) == "; did you mean 'subcat'?");
    CHECK(suggestion("中文字", {"中又字"}) == "; did you mean '中又字'?");
    CHECK(suggestion("noun", {"verb", "noun"}).empty());
}

}  // namespace
}  // namespace hpsgc::test
