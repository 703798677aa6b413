#pragma once

#include <filesystem>
#include <optional>
#include <string>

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
    void write(std::string program, Seal seal) const;

private:
    std::optional<std::filesystem::path> file_;
    std::string build_id_;
};

}  // namespace hpsgc
