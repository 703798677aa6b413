#include "host/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <system_error>

#include <fmt/format.h>

namespace hpsgc {

namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const char* action, const fs::path& path) {
    throw std::system_error(errno, std::generic_category(),
                            fmt::format("cannot {} '{}'", action, path.string()));
}

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor(Descriptor&&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    Descriptor& operator=(Descriptor&&) = delete;
    ~Descriptor() {
        if (number_ >= 0) {
            ::close(number_);
        }
    }

    [[nodiscard]] int number() const { return number_; }

private:
    int number_;
};

/// Holds back Ctrl-C and the like, so that they do not leave a temporary file behind.
class Undisturbed {
public:
    Undisturbed() {
        sigset_t signals;
        sigemptyset(&signals);
        for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
            sigaddset(&signals, signal);
        }
        pthread_sigmask(SIG_BLOCK, &signals, &before_);
    }
    Undisturbed(const Undisturbed&) = delete;
    Undisturbed(Undisturbed&&) = delete;
    Undisturbed& operator=(const Undisturbed&) = delete;
    Undisturbed& operator=(Undisturbed&&) = delete;
    ~Undisturbed() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

private:
    sigset_t before_{};
};

bool write_all(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) {
            return false;
        }
        bytes.remove_prefix(written < 0 ? 0 : static_cast<std::size_t>(written));
    }
    return true;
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
    std::array<char, 1U << 16U> buffer{};
    while (bytes.size() < most) {
        const ssize_t count =
            file.number() < 0 ? -1 : ::read(file.number(), buffer.data(), buffer.size());
        if (count < 0) {
            fail("read", path);
        }
        if (count == 0) {
            break;
        }
        bytes.append(buffer.data(), static_cast<std::size_t>(count));
    }
    return bytes;
}

void write_atomically(const fs::path& path, std::string_view bytes) {
    std::error_code ignored;
    const fs::path target = fs::is_symlink(path, ignored) ? fs::weakly_canonical(path) : path;
    if (fs::exists(target, ignored) && !fs::is_regular_file(target, ignored)) {
        // A device or a pipe must not be replaced, and has no old contents to keep.
        const Descriptor device(::open(target.c_str(), O_WRONLY | O_CLOEXEC));
        if (device.number() < 0 || !write_all(device.number(), bytes)) {
            fail("write", path);
        }
        return;
    }
    const Undisturbed undisturbed;
    std::string temporary = (target.parent_path() / ".hpsgc-XXXXXX").string();
    const Descriptor file(::mkstemp(temporary.data()));
    if (file.number() < 0) {
        fail("write", path);
    }
    if (!write_all(file.number(), bytes) || ::fchmod(file.number(), mode_for(target)) != 0 ||
        ::fsync(file.number()) != 0 || ::rename(temporary.c_str(), target.c_str()) != 0) {
        const int cause = errno;
        ::unlink(temporary.c_str());
        errno = cause;
        fail("write", path);
    }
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
