#pragma once

#include <string>
#include <string_view>
#include <vector>

// How messages are related. They come from every pass and from Prolog, so this goes by their text.

namespace hpsgc {

/// The names that the message quotes, not counting those in its advice.
[[nodiscard]] std::vector<std::string> quoted_names(std::string_view text);
/// The same for messages that differ only in names, numbers and advice.
[[nodiscard]] std::string kind_of_message(std::string_view text);

/// Whether a declaration of a name that it quotes would put an end to the message.
[[nodiscard]] bool misses_a_declaration(std::string_view text);
/// Whether the fault that one warning tells of can leave a part of the grammar as the other says.
[[nodiscard]] bool may_lead_to(std::string_view cause, std::string_view effect);

}  // namespace hpsgc
