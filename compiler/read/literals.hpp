#pragma once

#include <string>

#include "terms/token.hpp"

namespace hpsgc {

/// What a name or string stands for, without quotes and escapes. Throws `GrammarError`.
[[nodiscard]] std::string text_of(const Token& token);

/// A number in decimal syntax, however it was written. Throws `GrammarError`.
[[nodiscard]] std::string decimal_of(const Token& token);

}  // namespace hpsgc
