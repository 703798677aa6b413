#ifdef __linux__

#include <fcntl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <functional>
#include <thread>

#include <doctest/doctest.h>

#include "host/clerk.hpp"
#include "host/files.hpp"
#include "host/wall.hpp"

namespace hpsgc {
namespace {

enum class Attempt { worked, refused, no_wall, crashed };

/// A wall cannot be taken down, so each attempt has a process of its own.
Attempt behind_wall(const std::optional<std::filesystem::path>& scratch,
                    const std::function<bool()>& action) {
    const pid_t child = ::fork();
    if (child == 0) {
        const Wall wall = raise_wall(scratch);
        Attempt attempt = Attempt::no_wall;
        if (wall.stops_writing && wall.stops_programs_and_sockets) {
            attempt = action() ? Attempt::worked : Attempt::refused;
        }
        std::_Exit(static_cast<int>(attempt));
    }
    int status = 0;
    const bool has_ended = ::waitpid(child, &status, 0) == child && WIFEXITED(status);
    return has_ended ? static_cast<Attempt>(WEXITSTATUS(status)) : Attempt::crashed;
}

bool opens(const std::filesystem::path& file, int flags) {
    return Descriptor(::open(file.c_str(), flags, 0600)).is_open();
}

bool has_whole_wall() {
    return behind_wall("/nonexistent", [] { return true; }) != Attempt::no_wall;
}

TEST_CASE("behind the wall, only the scratch folder changes" * doctest::skip(!has_whole_wall())) {
    const ScratchFolder scratch;
    const ScratchFolder other;
    const auto old = other.path() / "old";
    const auto fresh = other.path() / "new";
    const auto inside = scratch.path() / "new";
    write_in_place(old, "kept");
    const std::map<std::string, std::function<bool()>> changes{
        {"make", [&] { return opens(fresh, O_WRONLY | O_CREAT); }},
        {"make to read", [&] { return opens(fresh, O_RDONLY | O_CREAT); }},
        {"append", [&] { return opens(old, O_WRONLY | O_APPEND); }},
        {"update", [&] { return opens(old, O_RDWR); }},
        {"empty on opening", [&] { return opens(old, O_RDONLY | O_TRUNC); }},
        {"empty", [&] { return ::truncate(old.c_str(), 0) == 0; }},
        {"remove", [&] { return ::unlink(old.c_str()) == 0; }},
        {"rename", [&] { return ::rename(old.c_str(), inside.c_str()) == 0; }},
        {"link", [&] { return ::link(old.c_str(), inside.c_str()) == 0; }},
        {"symlink", [&] { return ::symlink(old.c_str(), inside.c_str()) == 0; }},
        {"mode", [&] { return ::chmod(old.c_str(), 0777) == 0; }},
        {"time", [&] { return ::utimensat(AT_FDCWD, old.c_str(), nullptr, 0) == 0; }},
        {"folder", [&] { return ::mkdir(fresh.c_str(), 0700) == 0; }},
        {"process", [] { return ::fork() >= 0; }},
        {"program", [] { return ::execl("/bin/true", "true", nullptr) == 0; }},
        {"signal", [] { return ::kill(::getppid(), 0) == 0; }},
        {"socket", [] { return ::socket(AF_UNIX, SOCK_STREAM, 0) >= 0; }}};
    for (const auto& change : changes) {
        CAPTURE(change.first);
        CHECK(behind_wall(std::nullopt, change.second) == Attempt::refused);
        CHECK(behind_wall(scratch.path(), change.second) == Attempt::refused);
    }
    CHECK(behind_wall(std::nullopt, [&] { return read_file(old) == "kept"; }) == Attempt::worked);
    const auto makes_inside = [&] { return opens(inside, O_WRONLY | O_CREAT); };
    CHECK(behind_wall(std::nullopt, makes_inside) == Attempt::refused);
    CHECK(behind_wall(scratch.path(), makes_inside) == Attempt::worked);
}

TEST_CASE("a clerk does its own errands, and no others") {
    auto lines = Line::open();
    const Errands errands{
        {Errand::picture, [](std::string_view text) { return std::string(text) + "!"; }},
        {Errand::cache, [](std::string_view) -> std::string { throw std::runtime_error("full"); }}};
    std::thread server([&] { serve(lines.first, errands); });
    {
        const Clerk clerk(std::move(lines.second));
        const std::string large(std::size_t{1} << 20U, 'x');
        CHECK((clerk.ask(Errand::picture, large) == large + "!"));
        CHECK_THROWS_WITH(clerk.ask(Errand::cache, ""), "full");
        CHECK_THROWS_WITH(clerk.ask(Errand::output, "x"), "that is not an output of this command");
    }
    server.join();
}

}  // namespace
}  // namespace hpsgc

#endif
