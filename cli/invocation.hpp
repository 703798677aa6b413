#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <variant>

#include "host/workshop.hpp"

namespace hpsgc {

enum class ExitStatus { done = 0, failed = 1, bad_input = 2, limit = 3 };

/// What the command line asks for.
struct Invocation {
    std::string command;
    std::filesystem::path grammar;
    /// The description, the sentence or the file of test items.
    std::optional<std::string> input;
    std::filesystem::path output;
    std::optional<std::filesystem::path> dependency_file;
    BuildOptions build;
    /// The list of options for the runtime's part of the command.
    Term options = list({});
    double seconds = 120;
    std::size_t megabytes = 2048;
    std::size_t longest_line = std::size_t{1} << 20U;
};

/// An exit status if there is nothing more to do, because help or a complaint has been printed.
[[nodiscard]] std::variant<Invocation, ExitStatus> read_arguments(int count,
                                                                  const char* const* arguments);

[[nodiscard]] ExitStatus run_command(const Invocation& invocation);

}  // namespace hpsgc
