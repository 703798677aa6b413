#include <sys/resource.h>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <new>

#include <fmt/format.h>

#include "invocation.hpp"

namespace {

using hpsgc::ExitStatus;

/// The compiler recurses as deeply as `--max-nesting` allows.
void widen_stack() {
    constexpr rlim_t wanted = rlim_t{120} << 20U;
    rlimit stack{};
    if (getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur < wanted) {
        stack.rlim_cur = std::min(wanted, stack.rlim_max);
        setrlimit(RLIMIT_STACK, &stack);
    }
}

ExitStatus complain(const char* text, ExitStatus status) {
    (void)std::fprintf(stderr, "hpsgc: error: %s\n", text);
    return status;
}

ExitStatus run(int count, const char* const* arguments) {
    try {
        const auto asked = hpsgc::read_arguments(count, arguments);
        const auto* invocation = std::get_if<hpsgc::Invocation>(&asked);
        return invocation != nullptr ? hpsgc::run_command(*invocation)
                                     : std::get<ExitStatus>(asked);
    } catch (const hpsgc::BuildFailure& failure) {
        return failure.is_limit() ? ExitStatus::limit : ExitStatus::bad_input;
    } catch (const hpsgc::PrologError& error) {
        const bool is_limit = error.cause() == hpsgc::PrologError::Cause::limit;
        return complain(error.what(), is_limit ? ExitStatus::limit : ExitStatus::bad_input);
    } catch (const std::bad_alloc&) {
        return complain("the system has no more memory for the compiler", ExitStatus::limit);
    } catch (const std::exception& error) {
        return complain(error.what(), ExitStatus::bad_input);
    }
}

}  // namespace

int main(int argc, char** argv) {
    widen_stack();
    // A file that outgrows its quota is then an error like a full disk.
    (void)std::signal(SIGXFSZ, SIG_IGN);
    const ExitStatus status = run(argc, argv);
    (void)std::fflush(nullptr);
    // Prolog's threads are still there, and taking its heap apart would only cost time.
    std::_Exit(static_cast<int>(status));
}
