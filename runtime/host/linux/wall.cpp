#include "host/wall.hpp"

#include <sys/prctl.h>

#include "host/linux/landlock.hpp"
#include "host/linux/system_calls.hpp"

namespace hpsgc {

Wall raise_wall(const std::optional<std::filesystem::path>& scratch) {
    // Without this promise, only a privileged process may restrict itself.
    ::prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
    const bool has_landlock = confine_writing(scratch);
    // A filter cannot see paths. So it forbids all writing, or leaves that to Landlock.
    const bool has_filter = filter_system_calls(scratch ? Writing::allowed : Writing::forbidden);
    return {has_landlock || (has_filter && !scratch), has_filter};
}

}  // namespace hpsgc
