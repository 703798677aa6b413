#include "support/consequences.hpp"

#include <algorithm>
#include <array>

namespace hpsgc {
namespace {

bool says(std::string_view text, std::string_view words) {
    return text.find(words) != std::string_view::npos;
}

/// Calls `visit(part, is_quoted)`. A quote opens after a space, so an apostrophe is none.
template <typename Visit>
void for_each_stretch(std::string_view text, const Visit& visit) {
    while (!text.empty() && !text.starts_with("; ")) {
        std::size_t end = 0;
        if (text.starts_with('\'')) {
            do {
                end = text.find('\'', end + 1);
            } while (end < text.size() - 1 && !says(" ,;:.?)", text.substr(end + 1, 1)));
            visit(text.substr(1, end - 1), true);
        } else {
            end = std::min(text.find(' '), text.find("; ") - 1);
            visit(text.substr(0, std::min(end, text.size() - 1) + 1), false);
        }
        text.remove_prefix(std::min(end, text.size() - 1) + 1);
    }
}

enum class Idleness { none, misread, empty_type, dead_entry, dead_rule, unfed, untaken };

Idleness idleness_in(std::string_view text) {
    if (says(text, "makes this a Prolog clause") || says(text, "this is no rule") ||
        says(text, "stands outside a declaration")) {
        return Idleness::misread;
    }
    if (says(text, "has no objects")) {
        return Idleness::empty_type;
    }
    if (says(text, "it needs a daughter") || says(text, "applies to no entry")) {
        return Idleness::unfed;
    }
    if (says(text, "no rule takes it")) {
        return Idleness::untaken;
    }
    if (!says(text, "can never apply") || text.starts_with("this clause")) {
        return Idleness::none;
    }
    return text.starts_with("rule ") ? Idleness::dead_rule : Idleness::dead_entry;
}

}  // namespace

std::vector<std::string> quoted_names(std::string_view text) {
    std::vector<std::string> names;
    for_each_stretch(text, [&](std::string_view part, bool is_quoted) {
        if (is_quoted) {
            names.emplace_back(part);
        }
    });
    return names;
}

std::string kind_of_message(std::string_view text) {
    std::string kind;
    for_each_stretch(text, [&](std::string_view part, bool is_quoted) {
        // Tags and numbers have no quotes.
        const bool is_word = part.find_first_not_of("abcdefghijklmnopqrstuvwxyz,: ") > part.size();
        kind += !is_quoted && is_word ? part : "";
    });
    return kind;
}

bool misses_a_declaration(std::string_view text) {
    constexpr std::array<std::string_view, 9> phrases{
        "unknown type '",        "unknown feature '",  "unknown macro '",
        "unknown relation '",    "has no supertype",   "is neither a description nor a function",
        "is introduced by both", "list brackets need", "linearize needs"};
    return std::ranges::any_of(phrases, [&](std::string_view each) { return says(text, each); });
}

bool may_lead_to(std::string_view cause, std::string_view effect) {
    const Idleness result = idleness_in(effect);
    switch (idleness_in(cause)) {
        case Idleness::misread:
            return result == Idleness::unfed || result == Idleness::untaken ||
                   says(effect, "is never used") || says(effect, "occurs only once");
        case Idleness::empty_type:
            return result == Idleness::unfed || result == Idleness::untaken ||
                   says(effect, "break a constraint") || says(effect, "breaks a constraint");
        case Idleness::dead_rule:
            return result == Idleness::untaken || says(effect, "it needs a daughter");
        case Idleness::dead_entry:
            return result == Idleness::unfed;
        default:
            return false;
    }
}

}  // namespace hpsgc
