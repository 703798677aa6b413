#pragma once

#include <string>

#include "support/source.hpp"
#include "terms/term.hpp"

// How a program names places in its grammar: `at(File, Line, Column)`, or `nowhere`.

namespace hpsgc {

/// The file's name as seen from the entry file, so that a grammar may be moved.
[[nodiscard]] std::string relative_name(const Sources& sources, FileId file);

[[nodiscard]] Term location_of(Span span, const Sources& sources);
[[nodiscard]] Span span_at(const Term& location, const Sources& sources);

}  // namespace hpsgc
