#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <unordered_map>

namespace hpsgc {

constexpr int max_priority = 1200;
constexpr int comma_priority = 1000;

/// The priority of an operator, which is 0 if there is none, and the highest of its operands.
struct Binding {
    int priority = 0;
    int left = 0;
    int right = 0;

    explicit operator bool() const { return priority > 0; }
};

/// What one name may be.
struct Roles {
    Binding prefix;
    Binding infix;
    Binding postfix;
};

class OperatorTable {
public:
    /// The operators that SWI-Prolog starts with.
    [[nodiscard]] static OperatorTable prolog();

    /// `type` must be one of Prolog's, such as "xfy". Spaces separate the names.
    void add_all(int priority, std::string_view type, std::string_view names);
    void add(int priority, std::string_view type, std::string_view name);

    [[nodiscard]] Roles operator[](std::string_view name) const;

private:
    struct Hash : std::hash<std::string_view> {
        using is_transparent = void;
    };

    std::unordered_map<std::string, Roles, Hash, std::equal_to<>> roles_;
};

/// The operators in force while a grammar is read: Prolog's, ALE's, TRALE's, ours and the user's.
class Operators {
public:
    Operators();

    /// As `op/3`. False if the priority or the type (such as "xfy") is not one of Prolog's.
    [[nodiscard]] bool declare(int priority, std::string_view type, const std::string& name);

    [[nodiscard]] const OperatorTable& current() const { return current_; }
    /// The same names with the priorities of ALE 3.2.1, which older grammars rely on.
    [[nodiscard]] const OperatorTable& older() const { return older_; }

private:
    OperatorTable current_;
    OperatorTable older_;
};

}  // namespace hpsgc
