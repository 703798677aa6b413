#pragma once

#include <string>

#include "grammar/description.hpp"
#include "support/diagnostics.hpp"
#include "tdl/syntax.hpp"

namespace hpsgc::tdl {

/// Both throw a GrammarError for an unknown name.
[[nodiscard]] TypeId type_named(const std::string& name, Span span, const Signature& signature);
[[nodiscard]] FeatureId feature_named(const std::string& name, Span span,
                                      const Signature& signature);

/// What one definition or addendum says. A name that is unknown is reported, and says nothing.
[[nodiscard]] Description description_of(const Definition& definition, const Signature& signature,
                                         VariableSupply& variables, Diagnostics& diagnostics);

/// Leaves out of a type's description what the signature says already.
[[nodiscard]] Description beyond_signature(Description description, const Signature& signature);

}  // namespace hpsgc::tdl
