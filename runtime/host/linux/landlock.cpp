#include "host/linux/landlock.hpp"

#include <fcntl.h>
#include <linux/landlock.h>
#include <sys/syscall.h>

#include <cstdint>

#include "host/descriptor.hpp"

namespace hpsgc {

bool confine_writing(const std::optional<std::filesystem::path>& scratch) {
    const long version =
        ::syscall(SYS_landlock_create_ruleset, nullptr, 0, LANDLOCK_CREATE_RULESET_VERSION);
    // Older headers lack its name.
    const std::uint64_t truncating = version >= 3 ? 1U << 14U : 0U;
    const std::uint64_t writing = LANDLOCK_ACCESS_FS_WRITE_FILE | LANDLOCK_ACCESS_FS_REMOVE_FILE |
                                  LANDLOCK_ACCESS_FS_MAKE_REG | truncating;
    landlock_ruleset_attr refused{};
    refused.handled_access_fs =
        writing | LANDLOCK_ACCESS_FS_EXECUTE | LANDLOCK_ACCESS_FS_REMOVE_DIR |
        LANDLOCK_ACCESS_FS_MAKE_DIR | LANDLOCK_ACCESS_FS_MAKE_SYM | LANDLOCK_ACCESS_FS_MAKE_FIFO |
        LANDLOCK_ACCESS_FS_MAKE_SOCK | LANDLOCK_ACCESS_FS_MAKE_CHAR | LANDLOCK_ACCESS_FS_MAKE_BLOCK;
    const Descriptor rules(
        static_cast<int>(::syscall(SYS_landlock_create_ruleset, &refused, sizeof refused, 0)));
    if (!rules.is_open()) {
        return false;
    }
    if (scratch) {
        const Descriptor folder(::open(scratch->c_str(), O_PATH | O_CLOEXEC));
        const landlock_path_beneath_attr exception{writing, folder.number()};
        // Should this fail, the wall is only the tighter.
        ::syscall(SYS_landlock_add_rule, rules.number(), LANDLOCK_RULE_PATH_BENEATH, &exception, 0);
    }
    return ::syscall(SYS_landlock_restrict_self, rules.number(), 0) == 0;
}

}  // namespace hpsgc
