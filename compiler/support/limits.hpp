#pragma once

#include <cstddef>

namespace hpsgc {

/// Bounds on what the compiler takes on. Each has a command line flag, which its message names.
struct Limits {
    /// `--max-file-size`, in bytes.
    std::size_t file_size = std::size_t{256} << 20U;
    /// `--max-nesting`: brackets and operators around a term, and files around a file.
    std::size_t nesting = 500;
    /// `--max-expansion`: terms in one declaration once its macros are expanded.
    std::size_t expansion = 2'000'000;
    /// `--max-added-types`: types that the compiler adds as missing meets.
    std::size_t added_types = 20'000;
};

}  // namespace hpsgc
