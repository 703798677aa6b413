#pragma once

#include <filesystem>
#include <string>

namespace hpsgc {

/// The files that the program needs beside itself, in a build folder or under an install prefix.
struct Installation {
    std::filesystem::path program;
    std::filesystem::path saved_state;
    std::filesystem::path prolog_library;

    /// Throws `std::runtime_error` if they are not there.
    [[nodiscard]] static Installation find();
    /// Changes whenever the program or its runtime does.
    [[nodiscard]] std::string build_id() const;
};

}  // namespace hpsgc
