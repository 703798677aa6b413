#pragma once

#include <filesystem>
#include <optional>

namespace hpsgc {

/// What the operating system has agreed to refuse.
struct Wall {
    bool stops_writing = false;
    bool stops_programs_and_sockets = false;
};

/// From now on this process can read files, and use the streams that it has open. It can change no
/// file outside `scratch`, start no program and open no socket. It must not have a thread yet.
[[nodiscard]] Wall raise_wall(const std::optional<std::filesystem::path>& scratch);

}  // namespace hpsgc
