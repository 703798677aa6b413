#pragma once

#include <filesystem>
#include <optional>

namespace hpsgc {

/// Has Landlock refuse to run any file, and to write, make or remove one outside `scratch`.
/// False if the kernel does not offer that.
[[nodiscard]] bool confine_writing(const std::optional<std::filesystem::path>& scratch);

}  // namespace hpsgc
