#include "host/clerk.hpp"

#include <fcntl.h>
#include <poll.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <optional>
#include <stdexcept>
#include <system_error>

namespace hpsgc {

namespace {

enum class Outcome : char { done, failed };

/// On the line it is a byte for the tag, the size of the text, and the text.
template <typename Tag>
struct Letter {
    Tag tag;
    std::string text;
};

constexpr std::size_t heading_size = 1 + sizeof(std::size_t);

template <typename Tag>
bool post(const Line& line, Tag tag, std::string_view text) {
    std::string heading(heading_size, static_cast<char>(tag));
    const std::size_t size = text.size();
    std::memcpy(&heading[1], &size, sizeof size);
    return line.outgoing.write(heading) && line.outgoing.write(text);
}

template <typename Tag>
std::optional<Letter<Tag>> collect(const Line& line) {
    std::string heading;
    if (!line.incoming.read(heading, heading_size) || heading.size() < heading_size) {
        return std::nullopt;
    }
    std::size_t size = 0;
    std::memcpy(&size, &heading[1], sizeof size);
    Letter<Tag> letter{static_cast<Tag>(heading[0]), {}};
    if (!line.incoming.read(letter.text, size) || letter.text.size() < size) {
        return std::nullopt;
    }
    return letter;
}

Line open_pipe() {
    std::array<int, 2> ends{};
    if (::pipe(ends.data()) != 0) {
        throw std::system_error(errno, std::generic_category(), "cannot make a pipe");
    }
    // Clear of the standard streams, of which one may be closed.
    const Line low{Descriptor(ends[0]), Descriptor(ends[1])};
    return {Descriptor(::fcntl(ends[0], F_DUPFD_CLOEXEC, STDERR_FILENO + 1)),
            Descriptor(::fcntl(ends[1], F_DUPFD_CLOEXEC, STDERR_FILENO + 1))};
}

Letter<Outcome> carry_out(const Letter<Errand>& request, const Errands& errands) {
    const auto errand = errands.find(request.tag);
    if (errand == errands.end()) {
        return {Outcome::failed, "that is not an output of this command"};
    }
    try {
        return {Outcome::done, errand->second(request.text)};
    } catch (const std::exception& error) {
        return {Outcome::failed, error.what()};
    }
}

}  // namespace

std::pair<Line, Line> Line::open() {
    Line there = open_pipe();
    Line back = open_pipe();
    return {Line{std::move(there.incoming), std::move(back.outgoing)},
            Line{std::move(back.incoming), std::move(there.outgoing)}};
}

bool Line::is_dead() const {
    pollfd state{incoming.number(), POLLIN, 0};
    return ::poll(&state, 1, 0) > 0 && (state.revents & POLLHUP) != 0;
}

std::string Clerk::ask(Errand errand, std::string_view contents) const {
    auto reply = post(line_, errand, contents) ? collect<Outcome>(line_) : std::nullopt;
    if (!reply || reply->tag != Outcome::done) {
        throw std::runtime_error(reply ? reply->text : "the process that writes files has ended");
    }
    return std::move(reply->text);
}

void serve(const Line& line, const Errands& errands) {
    while (const auto request = collect<Errand>(line)) {
        const Letter<Outcome> reply = carry_out(*request, errands);
        (void)post(line, reply.tag, reply.text);
    }
}

}  // namespace hpsgc
