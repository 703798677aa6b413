#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <utility>

#include "host/descriptor.hpp"

// A process that runs a grammar may be walled in, or killed at any moment. So another one, its
// clerk, writes its files. A request holds only their contents: the clerk knows where they go.

namespace hpsgc {

enum class Errand : char { output, dependencies, cache, saved_run, picture };

/// What the clerk of one command is willing to do. An errand may throw.
using Errands = std::map<Errand, std::function<std::string(std::string_view contents)>>;

/// One side's ends of the two pipes.
struct Line {
    Descriptor incoming;
    Descriptor outgoing;

    /// Both sides. Throws `std::system_error`.
    [[nodiscard]] static std::pair<Line, Line> open();
    /// Whether the other side has gone.
    [[nodiscard]] bool is_dead() const;
};

/// The clerk, as the process that it serves sees it.
class Clerk {
public:
    explicit Clerk(Line line) : line_(std::move(line)) {}

    /// Gives the errand's result. Throws `std::runtime_error` with the text of its exception.
    std::string ask(Errand errand, std::string_view contents) const;

private:
    Line line_;
};

/// Is the clerk, until the other side has gone.
void serve(const Line& line, const Errands& errands);

}  // namespace hpsgc
