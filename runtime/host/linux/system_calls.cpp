#include "host/linux/system_calls.hpp"

#include <asm/ioctls.h>
#include <asm/termbits.h>
#include <fcntl.h>
#include <sched.h>
#include <seccomp.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <sstream>
#include <string>

namespace hpsgc {

namespace {

// The lists have the names of all architectures.
constexpr const char* memory_and_threads =
    "brk mmap mmap2 munmap mremap mprotect madvise mincore membarrier futex futex_time64 rseq "
    "set_robust_list set_tid_address sched_yield sched_getaffinity getcpu exit exit_group";
constexpr const char* streams =
    "read readv pread64 write writev lseek _llseek close dup dup2 dup3 fcntl fcntl64 pipe pipe2 "
    "poll ppoll ppoll_time64 select _newselect pselect6 pselect6_time64";
constexpr const char* looking_at_files =
    "stat stat64 lstat lstat64 fstat fstat64 newfstatat fstatat64 statx statfs statfs64 fstatfs "
    "fstatfs64 access faccessat faccessat2 readlink readlinkat getdents getdents64 getcwd chdir";
constexpr const char* time_and_signals =
    "time times gettimeofday clock_gettime clock_gettime64 clock_getres clock_getres_time64 "
    "nanosleep clock_nanosleep clock_nanosleep_time64 getitimer setitimer pause restart_syscall "
    "rt_sigaction rt_sigprocmask rt_sigpending rt_sigsuspend rt_sigtimedwait rt_sigreturn "
    "sigreturn sigaltstack";
constexpr const char* about_itself =
    "getpid getppid gettid getpgrp getpgid getsid getuid getuid32 geteuid geteuid32 getgid "
    "getgid32 "
    "getegid getegid32 getgroups getgroups32 getrusage getrlimit ugetrlimit uname sysinfo "
    "getrandom";
constexpr const char* renaming_and_removing = "rename renameat renameat2 unlink unlinkat";
/// All else is refused too, but as unknown: that makes the C library try an older call.
constexpr const char* plainly_refused =
    "execve execveat fork vfork socket socketpair creat mkdir mkdirat rmdir link linkat symlink "
    "symlinkat chmod fchmod fchmodat truncate ftruncate utimensat";

class Filter {
public:
    void add(std::uint32_t action, const char* names,
             std::optional<scmp_arg_cmp> condition = std::nullopt) {
        std::istringstream words(names);
        for (std::string name; is_sound_ && words >> name;) {
            const int number = seccomp_syscall_resolve_name(name.c_str());
            is_sound_ = number < 0 ||
                        seccomp_rule_add_array(rules_.get(), action, number, condition ? 1 : 0,
                                               condition ? &*condition : nullptr) == 0;
        }
    }

    [[nodiscard]] bool load() const {
        // Older kernels would otherwise slow the process down, against attacks on its secrets.
        (void)seccomp_attr_set(rules_.get(), SCMP_FLTATR_CTL_SSB, 1);
        return is_sound_ && seccomp_load(rules_.get()) == 0;
    }

private:
    std::unique_ptr<void, void (*)(void*)> rules_{seccomp_init(SCMP_ACT_ERRNO(ENOSYS)),
                                                  seccomp_release};
    bool is_sound_ = rules_ != nullptr;
};

scmp_arg_cmp argument_is(unsigned place, std::uint64_t value, std::uint64_t mask = UINT32_MAX) {
    return {place, SCMP_CMP_MASKED_EQ, mask, value};
}

void add_opening(Filter& filter, const char* name, unsigned flags, Writing writing) {
    filter.add(SCMP_ACT_ALLOW, name, argument_is(flags, O_RDONLY, O_ACCMODE | O_CREAT | O_TRUNC));
    for (const unsigned mode : {O_WRONLY, O_RDWR}) {
        filter.add(writing == Writing::allowed ? SCMP_ACT_ALLOW : SCMP_ACT_ERRNO(EACCES), name,
                   argument_is(flags, mode, O_ACCMODE));
    }
}

/// These are what a line editor needs. Others could type into the user's shell.
void add_terminal(Filter& filter) {
    const std::initializer_list<std::uint64_t> requests{
        TCGETS,  TCSETS,  TCSETSW,  TCSETSF,  TIOCGWINSZ, TIOCGPGRP, FIONREAD,
#ifdef TCGETS2
        TCGETS2, TCSETS2, TCSETSW2, TCSETSF2,
#endif
    };
    for (const std::uint64_t request : requests) {
        filter.add(SCMP_ACT_ALLOW, "ioctl", argument_is(1, request));
    }
}

void add_own_process(Filter& filter) {
#ifdef __s390__
    constexpr unsigned flags = 1;
#else
    constexpr unsigned flags = 0;
#endif
    filter.add(SCMP_ACT_ALLOW, "clone", argument_is(flags, CLONE_THREAD, CLONE_THREAD));
    filter.add(SCMP_ACT_ERRNO(EPERM), "clone", argument_is(flags, 0, CLONE_THREAD));
    filter.add(SCMP_ACT_ALLOW, "kill tgkill", argument_is(0, static_cast<unsigned>(::getpid())));
    filter.add(SCMP_ACT_ALLOW, "prlimit64", argument_is(0, 0));
    filter.add(SCMP_ACT_ALLOW, "prctl", argument_is(0, PR_SET_NAME));
}

}  // namespace

bool filter_system_calls(Writing writing) {
    Filter filter;
    for (const char* names :
         {memory_and_threads, streams, looking_at_files, time_and_signals, about_itself}) {
        filter.add(SCMP_ACT_ALLOW, names);
    }
    filter.add(SCMP_ACT_ERRNO(EPERM), plainly_refused);
    filter.add(writing == Writing::allowed ? SCMP_ACT_ALLOW : SCMP_ACT_ERRNO(EACCES),
               renaming_and_removing);
    add_opening(filter, "open", 1, writing);
    add_opening(filter, "openat", 2, writing);
    add_terminal(filter);
    add_own_process(filter);
    return filter.load();
}

}  // namespace hpsgc
