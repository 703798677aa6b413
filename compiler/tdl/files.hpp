#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "support/diagnostics.hpp"
#include "support/limits.hpp"
#include "tdl/config.hpp"
#include "tdl/syntax.hpp"

namespace hpsgc::tdl {

/// Reads the files that others name.
struct Files {
    const Limits& limits;
    Sources& sources;
    Diagnostics& diagnostics;

    /// The name is relative to the file in which it stands.
    [[nodiscard]] std::filesystem::path path_of(const Config::Word& name) const;
    /// An inclusion may leave out `.tdl`.
    [[nodiscard]] Config::Word with_ending(Config::Word name) const;
    /// Nothing after an error.
    [[nodiscard]] std::optional<FileId> read(const Config::Word& name) const;
};

/// Follows `:include` from the file `top`. Of two definitions of a name, the later is kept.
[[nodiscard]] Definitions read_definitions(const Config::Word& top,
                                           const std::vector<Config::Inclusion>& further,
                                           const ListTypes& lists, const Files& files);

}  // namespace hpsgc::tdl
