#include "host/graphviz.hpp"

#include <spawn.h>
#include <sys/wait.h>

#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <stdexcept>
#include <system_error>
#include <thread>

#include <fmt/format.h>

#include "host/files.hpp"

// NOLINTNEXTLINE(readability-redundant-declaration): only some systems declare it.
extern "C" char** environ;

namespace hpsgc {

namespace {

pid_t start_dot(const Descriptor& input, const Descriptor& output) {
    posix_spawn_file_actions_t streams{};
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_adddup2(&streams, input.number(), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&streams, output.number(), STDOUT_FILENO);
    std::string name = "dot";
    std::string format = "-Tsvg";
    const std::array<char*, 3> arguments{name.data(), format.data(), nullptr};
    pid_t process = 0;
    const int error =
        posix_spawnp(&process, name.c_str(), &streams, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&streams);
    if (error == ENOENT) {
        throw std::runtime_error(
            "the picture needs the program 'dot', which is not on the PATH; install Graphviz "
            "(apt install graphviz), or use --format dot");
    }
    if (error != 0) {
        throw std::system_error(error, std::generic_category(), "cannot start Graphviz's 'dot'");
    }
    return process;
}

}  // namespace

std::string draw_svg(std::string_view graph, const std::function<bool()>& is_wanted) {
    // Through files, since a pipe to or from a program that is stuck would hold us up as well.
    const Descriptor input = nameless_file(graph);
    const Descriptor output = nameless_file("");
    const pid_t process = start_dot(input, output);
    int status = 0;
    while (::waitpid(process, &status, WNOHANG) == 0) {
        if (!is_wanted()) {
            ::kill(process, SIGKILL);
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    std::string picture;
    if (status != 0 || ::lseek(output.number(), 0, SEEK_SET) != 0 || !output.read(picture)) {
        throw std::runtime_error(
            fmt::format("Graphviz's 'dot' ended with {}({})", WIFEXITED(status) ? "exit" : "killed",
                        WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status)));
    }
    return picture;
}

}  // namespace hpsgc
