#include "host/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>

#include <fmt/format.h>

#include "host/held_signals.hpp"

namespace hpsgc {

namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const char* action, const fs::path& path) {
    throw std::system_error(errno, std::generic_category(),
                            fmt::format("cannot {} '{}'", action, path.string()));
}

mode_t mode_for(const fs::path& path) {
    struct stat old {};
    if (::stat(path.c_str(), &old) == 0) {
        return old.st_mode & 0777U;
    }
    const mode_t mask = ::umask(0);
    ::umask(mask);
    return 0666U & ~mask;
}

}  // namespace

std::string read_file(const fs::path& path, std::size_t most) {
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    std::string bytes;
    if (!file.read(bytes, most)) {
        fail("read", path);
    }
    return bytes;
}

void write_in_place(const fs::path& path, std::string_view bytes) {
    const Descriptor file(::open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600));
    if (!file.write(bytes)) {
        fail("write", path);
    }
}

void write_atomically(const fs::path& path, std::string_view bytes) {
    std::error_code ignored;
    const fs::path target = fs::is_symlink(path, ignored) ? fs::weakly_canonical(path) : path;
    if (fs::exists(target, ignored) && !fs::is_regular_file(target, ignored)) {
        // A device or a pipe must not be replaced, and has no old contents to keep.
        write_in_place(path, bytes);
        return;
    }
    const HeldSignals signals;
    std::string temporary = (target.parent_path() / ".hpsgc-XXXXXX").string();
    const Descriptor file(::mkstemp(temporary.data()));
    if (!file.is_open()) {
        fail("write", path);
    }
    if (!file.write(bytes) || ::fchmod(file.number(), mode_for(target)) != 0 ||
        ::fsync(file.number()) != 0 || ::rename(temporary.c_str(), target.c_str()) != 0) {
        const int cause = errno;
        ::unlink(temporary.c_str());
        errno = cause;
        fail("write", path);
    }
}

Descriptor nameless_file(std::string_view bytes) {
    const HeldSignals signals;
    std::string name = (fs::temp_directory_path() / "hpsgc-XXXXXX").string();
    Descriptor file(::mkstemp(name.data()));
    if (!file.is_open() || ::unlink(name.c_str()) != 0 || !file.write(bytes) ||
        ::lseek(file.number(), 0, SEEK_SET) != 0) {
        fail("write a file like", name);
    }
    return file;
}

ScratchFolder::ScratchFolder() {
    std::string name = (fs::temp_directory_path() / "hpsgc-XXXXXX").string();
    if (::mkdtemp(name.data()) == nullptr) {
        fail("make a folder like", name);
    }
    path_ = name;
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

}  // namespace hpsgc
