#include "supervisor.hpp"

#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <cerrno>
#include <chrono>
#include <csignal>
#include <future>
#include <system_error>
#include <thread>
#include <utility>

#include "errands.hpp"
#include "host/files.hpp"
#include "host/held_signals.hpp"

namespace hpsgc {

namespace {

/// SIGKILL is the one signal that the parent cannot pass on.
void die_with([[maybe_unused]] pid_t parent) {
#ifdef __linux__
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (::getppid() != parent) {
        (void)std::raise(SIGKILL);
    }
#endif
}

/// The result is ready once the child has gone and the last errand is done.
std::future<void> start_clerk(const Invocation& invocation, Line line) {
    std::packaged_task<void()> task(
        [invocation, line = std::move(line)] { serve(line, errands_of(invocation, line)); });
    std::future<void> done = task.get_future();
    std::thread(std::move(task)).detach();
    return done;
}

/// Gives the status as `waitpid` does.
int pass_signals_to(pid_t child, const HeldSignals& signals, bool is_at_prompt) {
    int status = 0;
    while (::waitpid(child, &status, WNOHANG) == 0) {
        const int signal = signals.next();
        // The terminal has told the child already, and a toplevel lives to see each Ctrl-C.
        if (signal != SIGCHLD && !(signal == SIGINT && is_at_prompt)) {
            ::kill(child, signal);
        }
    }
    return status;
}

}  // namespace

ExitStatus supervise(const Invocation& invocation,
                     const std::function<ExitStatus(const Desk&)>& work) {
    const HeldSignals signals{SIGCHLD};
    // A signal that is ignored, as this one is by default, need not reach `sigwait`.
    const auto on_child = std::signal(SIGCHLD, [](int /*signal*/) {});
    std::optional<ScratchFolder> scratch;
    if (invocation.output.extension() == ".qlf") {
        scratch.emplace();
    }
    auto [clerks, childs] = Line::open();
    const pid_t parent = ::getpid();
    const pid_t child = ::fork();
    if (child < 0) {
        throw std::system_error(errno, std::generic_category(), "cannot start a process");
    }
    if (child == 0) {
        die_with(parent);
        clerks.incoming.close();
        clerks.outgoing.close();
        (void)std::signal(SIGCHLD, on_child);
        signals.release();
        const Clerk clerk(std::move(childs));
        return work({clerk, scratch ? std::optional(scratch->path()) : std::nullopt});
    }
    // The other end stays open, so that a reply to a child that has gone raises no SIGPIPE.
    childs.outgoing.close();
    const std::future<void> errands = start_clerk(invocation, std::move(clerks));
    const int status = pass_signals_to(child, signals,
                                       invocation.command == "repl" && ::isatty(STDIN_FILENO) != 0);
    // A file that is being written gets finished. A pipe that nobody reads is not waited for.
    (void)errands.wait_for(std::chrono::seconds(3));
    scratch.reset();
    if (WIFSIGNALED(status)) {
        (void)std::signal(WTERMSIG(status), SIG_DFL);
        signals.release();
        (void)std::raise(WTERMSIG(status));
    }
    return WIFEXITED(status) ? static_cast<ExitStatus>(WEXITSTATUS(status)) : ExitStatus::failed;
}

}  // namespace hpsgc
