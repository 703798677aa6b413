#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "host/descriptor.hpp"

// These throw `std::system_error`, with a message that names the file.

namespace hpsgc {

[[nodiscard]] std::string read_file(const std::filesystem::path& path,
                                    std::size_t most = std::string::npos);

/// For a new file that is private, a device or a pipe.
void write_in_place(const std::filesystem::path& path, std::string_view bytes);

/// Whatever happens, the file is afterwards the old one or the new one, whole.
void write_atomically(const std::filesystem::path& path, std::string_view bytes);

/// A temporary file with these bytes, open at its start. It goes when it is closed.
[[nodiscard]] Descriptor nameless_file(std::string_view bytes);

/// A new folder that is removed with all that is in it.
class ScratchFolder {
public:
    ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder(ScratchFolder&&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ScratchFolder& operator=(ScratchFolder&&) = delete;
    ~ScratchFolder();

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }

private:
    std::filesystem::path path_;
};

}  // namespace hpsgc
