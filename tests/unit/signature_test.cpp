#include <random>

#include <doctest/doctest.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "compiling.hpp"
#include "encode/layout.hpp"
#include "signature/covering.hpp"

namespace hpsgc::test {

namespace {

std::string random_hierarchy(unsigned seed) {
    std::mt19937 random(seed);
    constexpr unsigned size = 12;
    std::vector<std::vector<std::string>> children(size);
    for (unsigned child = 1; child < size; ++child) {
        for (auto parents = random() % 3 + 1; parents > 0; --parents) {
            children[random() % child].push_back(fmt::format("t{}", child));
        }
    }
    std::string text;
    for (unsigned parent = 0; parent < size; ++parent) {
        text += fmt::format("{} sub [{}].\n", parent == 0 ? "bot" : fmt::format("t{}", parent),
                            fmt::join(children[parent], ", "));
    }
    return text;
}

}  // namespace

TEST_CASE("the meet of two types is their most general common subtype") {
    const Expanded input("bot sub [a, b, c]. a sub [ab, x]. b sub [ab]. ab sub [low].");
    CHECK(input.meet("a", "b") == "ab");
    CHECK(input.meet("bot", "x") == "x");
    CHECK(input.meet("low", "a") == "low");
    CHECK(input.meet("x", "b") == "none");
    CHECK(input.signature().join(input.type("x"), input.type("low")) == input.type("a"));
}

TEST_CASE("a missing meet is added, with a note") {
    const Expanded input("bot sub [a, b]. a sub [c, d]. b sub [c, d].");
    CHECK(input.meet("a", "b") == "a+b");
    CHECK(input.messages() == "added type 'a+b' as the missing meet above 'c', 'd'\n");
}

TEST_CASE("in random hierarchies, a meet has just the common subtypes below it") {
    for (unsigned seed = 0; seed < 100; ++seed) {
        CAPTURE(seed);
        const Expanded input(random_hierarchy(seed));
        const Signature& signature = input.signature();
        std::size_t wrong = 0;
        for (const TypeId one : signature.types()) {
            for (const TypeId other : signature.types()) {
                const TypeSet common = signature.below(one) & signature.below(other);
                const auto meet = signature.meet(one, other);
                wrong += (meet ? signature.below(*meet) == common : common.none()) ? 0U : 1U;
            }
        }
        CHECK(wrong == 0);
    }
}

TEST_CASE("in random hierarchies, plain types never cross, and all species are plain") {
    for (unsigned seed = 0; seed < 100; ++seed) {
        CAPTURE(seed);
        const Expanded input(random_hierarchy(seed));
        const Signature& signature = input.signature();
        const Layout layout(*input.grammar);
        for (const TypeId type : signature.types()) {
            const bool crosses_plain =
                std::ranges::any_of(members(signature.crossing(type)),
                                    [&](TypeId other) { return layout.is_plain(other); });
            CHECK(layout.is_plain(type) == !crosses_plain);
        }
    }
}

TEST_CASE("value restrictions are inherited and unified") {
    const Expanded input(R"(
        bot sub [t, v]. v sub [x, y]. x sub [z]. y sub [z].
        t sub [a, b] intro [f:v]. a sub [c] intro [f:x]. b sub [c] intro [f:y].)");
    CHECK(input.signature().restriction(input.type("c"), input.feature("f"))->value ==
          input.type("z"));
    CHECK(input.signature()[input.feature("f")].introducer == input.type("t"));
    CHECK(input.signature().restriction(input.type("v"), input.feature("f")) == nullptr);
}

TEST_CASE("a type is deranged if no species of it allows all its values") {
    const Expanded input(R"(
        bot sub [bool, pair, free]. bool sub [plus, minus].
        pair sub [up, down] intro [f:bool]. up intro [f:plus]. down intro [f:minus].
        free sub [some, any] intro [g:bool]. some intro [g:plus].)");
    CHECK(members(deranged_types(input.signature())) == std::vector{input.type("pair")});
}

TEST_CASE("cycles in the signature are spelt out") {
    CHECK(Expanded("bot sub [a]. a sub [b]. b sub [a].").messages() ==
          "type 'a' is its own subtype: a > b > a\n");
    CHECK(Expanded("bot sub [a, b]. a intro [f:b]. b intro [g:a].")
              .messages()
              .starts_with("type 'a' contains itself without end, at f:g:a;"));
}

}  // namespace hpsgc::test
