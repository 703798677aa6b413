#include "host/installation.hpp"

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

#include <cstdint>
#include <stdexcept>

#include <fmt/format.h>

#include "support/digest.hpp"

namespace hpsgc {

namespace fs = std::filesystem;

namespace {

fs::path running_program() {
#ifdef __APPLE__
    std::uint32_t size = 0;
    _NSGetExecutablePath(nullptr, &size);
    std::string name(size, '\0');
    _NSGetExecutablePath(name.data(), &size);
    return fs::canonical(name.c_str());
#else
    return fs::read_symlink("/proc/self/exe");
#endif
}

}  // namespace

Installation Installation::find() {
    const fs::path program = running_program();
    for (const fs::path& prefix : {program.parent_path(), program.parent_path().parent_path()}) {
        const fs::path home = prefix / "lib" / "hpsgc";
        if (fs::exists(home / "runtime.state")) {
            return {program, home / "runtime.state", home / "prolog"};
        }
    }
    throw std::runtime_error(fmt::format(
        "cannot find lib/hpsgc/runtime.state near {}; install hpsgc again", program.string()));
}

std::string Installation::build_id() const {
    std::string facts = prolog_library.string();
    for (const fs::path& file : {program, saved_state}) {
        facts += fmt::format(" {} {}", fs::file_size(file),
                             fs::last_write_time(file).time_since_epoch().count());
    }
    return digest(facts);
}

}  // namespace hpsgc
