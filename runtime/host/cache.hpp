#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "host/seal.hpp"

namespace hpsgc {

/// The last program built from one entry file with one choice of options. A cache that is stale,
/// damaged or cannot be written is simply not there.
class CacheEntry {
public:
    struct Contents {
        std::string program;
        std::string warnings;
    };

    CacheEntry(const std::filesystem::path& entry, const std::string& options,
               std::string build_id);

    [[nodiscard]] std::optional<Contents> read() const;
    /// The file that `write` is to be given.
    [[nodiscard]] std::string sealed(std::string program, Seal seal) const;
    void write(std::string_view file) const;

private:
    std::optional<std::filesystem::path> file_;
    std::string build_id_;
};

}  // namespace hpsgc
