#pragma once

#include <optional>

#include "read/operators.hpp"
#include "read/term.hpp"
#include "support/diagnostics.hpp"
#include "support/limits.hpp"
#include "support/source.hpp"

namespace hpsgc {

/// Reads a file clause by clause, since a clause may change the operators for the next.
class Reader {
public:
    Reader(const Sources& sources, FileId file, const Limits& limits, Diagnostics& diagnostics);

    /// The next clause that can be read, or nothing at the end. Bad ones are reported and passed over.
    [[nodiscard]] std::optional<Term> next(const Operators& operators);
};

}  // namespace hpsgc
