#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/source.hpp"

// TDL as it is written, with names in lower case, and with lists and paths spelt out.

namespace hpsgc::tdl {

struct Value {
    enum class Kind : std::uint8_t {
        type,
        string,
        /// A regular expression, `^...$`.
        pattern,
        tag,
        /// The feature `name` has the one part as its value.
        feature,
        /// Every part holds.
        all,
    };

    Kind kind = Kind::all;
    std::string name;
    Span span;
    std::vector<Value> parts = {};
};

/// `%prefix` or `%suffix`. The patterns still have their backslashes.
struct Affix {
    struct Pair {
        std::string stem;
        std::string form;
    };

    bool is_prefix = false;
    std::vector<Pair> pairs;
    Span span;
};

/// `%(letter-set (!c ...))` or `%(wild-card (?v ...))`. The name has its `!` or `?`.
struct LetterSet {
    std::string name;
    std::string letters;
    Span span;
};

struct Definition {
    std::string name;
    Span span;
    bool is_addendum = false;
    /// A conjunction with no other directly in it.
    Value body;
    std::optional<Affix> affix = {};
    /// For an instance, what its `:begin` gives as `:status`.
    std::string status = {};
};

/// The definitions of all files, in their order.
struct Definitions {
    std::vector<Definition> types;
    std::vector<Definition> instances;
    std::vector<LetterSet> letter_sets;
};

/// The types behind `< >` and `<! !>`.
struct ListTypes {
    std::string list = "list";
    std::string cons = "cons";
    std::string null = "null";
    std::string diff_list = "diff-list";
};

[[nodiscard]] std::string lowered(std::string_view text);
/// How features are spelt in messages.
[[nodiscard]] std::string in_capitals(std::string name);
/// A backslash quotes the next character.
[[nodiscard]] std::string unescaped(std::string_view text);

struct Line {
    std::string_view text;
    Span span;
};

/// For the files that have a statement to a line.
[[nodiscard]] std::vector<Line> lines_of(FileId file, const Sources& sources);
[[nodiscard]] std::vector<std::string> words_of(std::string_view text);
/// The words before the comment, in lower case.
[[nodiscard]] std::vector<std::string> statement_of(const Line& line);

}  // namespace hpsgc::tdl
