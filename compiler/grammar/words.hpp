#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "grammar/description.hpp"

// How text becomes words, how those are inflected, and how a meaning is read off a sign.

namespace hpsgc {

/// One end of a stem becomes that of a form.
struct Spelling {
    /// One character: any of `choices`. Those with the same name are the same, unless it is empty.
    struct Letter {
        std::u32string choices;
        std::string name = {};
    };

    bool is_prefix = false;
    std::vector<Letter> stem;
    std::vector<Letter> form;
};

struct IrregularForm {
    std::string stem;
    std::string form;
};

/// Rewrites an input, and then splits it. Patterns are those of PCRE.
struct Tokenizer {
    struct Step {
        enum class Kind : std::uint8_t { rewrite, group_once, group_until_stable };

        Kind kind = Kind::rewrite;
        /// The pattern, or the name of the group.
        std::string text;
        Span span;
        std::string replacement = {};
    };
    struct Group {
        std::string name;
        std::vector<Step> steps = {};
    };

    /// The first is where it starts.
    std::vector<Group> groups;
    /// White space, if there is none.
    std::optional<Step> separator;
};

/// Maps the values at some paths of a semantic variable to its properties. Without paths, it maps
/// the variable's own type to its sort.
struct PropertyMap {
    struct Line {
        std::vector<std::string> values;
        std::vector<std::string> results;
        /// Whether the types must be the very ones, and not subtypes.
        bool is_exact = false;
        /// Parsing maps outwards, from the values to the results, and generation inwards.
        bool is_outward = true;
        bool is_inward = true;
    };

    std::vector<std::vector<std::string>> paths;
    std::vector<std::string> properties;
    std::vector<Line> lines = {};
};

}  // namespace hpsgc
