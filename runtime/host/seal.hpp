#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hpsgc {

/// The last fact of a compiled program. Its text is the same in a quick-load file, where it can be
/// found and checked without Prolog, which does not survive loading a damaged one.
struct Seal {
    struct Source {
        /// The digest of a file that must not come to exist.
        static constexpr const char* absent = "-";

        std::filesystem::path path;
        std::string digest;
    };

    int format = 0;
    /// The release of SWI-Prolog that a quick-load file needs, or the build that made a cache.
    std::string maker;
    std::vector<Source> sources;
    /// The warnings of the compilation, which a cache repeats.
    std::string warnings;

    /// The first source that is not as it was. One that is gone counts only if `must_exist`.
    [[nodiscard]] std::optional<std::filesystem::path> changed_source(bool must_exist) const;
};

/// The fact to end a program with. The digest of the file is still blank.
[[nodiscard]] std::string seal_fact(const Seal& seal);
/// Fills in the digest.
void close_seal(std::string& file);
/// Nothing if the file has been cut off or changed.
[[nodiscard]] std::optional<Seal> open_seal(std::string& file);
[[nodiscard]] std::string_view without_seal(std::string_view program);

}  // namespace hpsgc
