#include "ale/load/type_hierarchy.hpp"

#include <doctest/doctest.h>

#include "reading.hpp"

namespace hpsgc::test {
namespace {

/// The messages, and then `type<parent` and the features for each line.
std::string lines_of(const std::string& lines) {
    Input input("type_hierarchy\n" + lines, "signature");
    std::string result;
    for (const HierarchyLine& line :
         read_type_hierarchy(input.sources, input.file, {}, input.diagnostics)) {
        result += line.type.name + "<" + line.parent.name;
        for (const Term& feature : line.features) {
            result += " " + feature.args[0].name + ":" + shape(feature.args[1]);
        }
        result += ";";
    }
    return input.messages() + result;
}

TEST_CASE("a hierarchy is known by its first word") {
    CHECK(is_type_hierarchy("% a comment\n\ntype_hierarchy\nbot"));
    CHECK_FALSE(is_type_hierarchy("type_hierarchy_of(x)."));
    CHECK_FALSE(is_type_hierarchy(""));
}

TEST_CASE("the parent is the nearest earlier line with less indentation") {
    CHECK(lines_of("bot\n  a % b\n\n       b\n    &c\n     d\n e\nf\n.") ==
          "a<bot;b<a;c<a;d<c;e<bot;f<bot;");
    CHECK(lines_of("bot\n\ta\n\t\tb\n\tc\n.") == "a<bot;b<a;c<bot;");
}

TEST_CASE("values are terms, and names may be quoted or be operators") {
    CHECK(lines_of("bot\n '3rd' f:(a_ _) g : set_of(item) mod:mode h:'X'\n.") ==
          "3rd<bot f:<a_ _> g:<set_of item> mod:mode h:X;");
}

TEST_CASE("bot is returned only with features") {
    CHECK(lines_of("bot f:a\n a\n.") == "bot<bot f:a;a<bot;");
}

TEST_CASE("the full stop may be missing or end the last line") {
    CHECK(lines_of("bot\n a f:b") == "a<bot f:b;");
    CHECK(lines_of("bot\n a f:b.\n") == "a<bot f:b;");
}

TEST_CASE("a full stop too early is an error") {
    CHECK(lines_of("a.\nb\n.") ==
          R"(signature:2:2: error: this full stop ends the hierarchy, but more follows; remove it
    a.
     ^
signature:3:1: note: this is not read
    b
    ^
a<bot;)");
}

TEST_CASE("a parent that depends on the width of a tab gets a warning") {
    CHECK(lines_of("bot\n    a\n\tb\n.") ==
          "signature:4:2: warning: the indentation mixes tabs and spaces: 'b' is read as a "
          "subtype "
          "of 'a', with tabs 8 columns wide, but would be one of 'bot' with 4; indent with spaces "
          "only\n            b\n            ^\na<bot;b<a;");
}

TEST_CASE("a bad line costs that line only") {
    CHECK(lines_of("a b\n c") ==
          "signature:2:3: error: expected ':' and a type after the feature 'b'; a subtype goes on "
          "a line of its own\n    a b\n      ^\na<bot;c<a;");
    CHECK(lines_of("a f:\n c") ==
          "signature:2:4: error: expected a type after ':'\n    a f:\n       ^\na<bot;c<a;");
    CHECK(lines_of("Sign\nc") ==
          "signature:2:1: error: expected a type, but found 'Sign'; a name needs quotes unless it "
          "starts with a lower-case letter\n    Sign\n    ^~~~\nc<bot;");
    const std::string unclosed = lines_of("a f:(a_ _\n c");
    CHECK(unclosed.starts_with("signature:2:5: error: this '(' is not closed"));
    CHECK(unclosed.ends_with("a<bot;c<a;"));
}

}  // namespace
}  // namespace hpsgc::test
