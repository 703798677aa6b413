#pragma once

#include <optional>
#include <string>
#include <vector>

#include "signature/signature.hpp"
#include "support/diagnostics.hpp"
#include "support/limits.hpp"
#include "tdl/syntax.hpp"

namespace hpsgc::tdl {

/// A string is a node of this subtype of `string`, with an atom as the value of this feature. So a
/// lexicon adds no types.
inline constexpr const char* literal_type = R"("...")";
inline constexpr const char* text_feature = "$text";

/// `*top*` is `bot` in a signature. A type that has one of its reserved names gets a prime.
[[nodiscard]] std::string signature_name(const std::string& written);
[[nodiscard]] std::string written_name(TypeId type, const Signature& signature);

/// The hierarchy with its GLBs, and each feature with the type that introduces it.
[[nodiscard]] std::optional<Signature> signature_of(const std::vector<Definition>& types,
                                                    const Limits& limits, Diagnostics& diagnostics);

}  // namespace hpsgc::tdl
