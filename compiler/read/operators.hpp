#pragma once

#include <string>
#include <string_view>

namespace hpsgc {

/// The operators in force while a grammar is read: Prolog's, ALE's, TRALE's, ours and the user's.
class Operators {
public:
    Operators();

    /// As `op/3`. False if the priority or the type (such as "xfy") is not one of Prolog's.
    [[nodiscard]] bool declare(int priority, std::string_view type, const std::string& name);
};

}  // namespace hpsgc
