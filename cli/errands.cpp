#include "errands.hpp"

#include <chrono>
#include <stdexcept>
#include <system_error>

#include "host/files.hpp"
#include "host/graphviz.hpp"

namespace hpsgc {

namespace {

std::optional<std::string> option_of(const Invocation& invocation, std::string_view name) {
    for (const Term& option : invocation.options.args) {
        if (option.is(name, 1)) {
            return option.args[0].name;
        }
    }
    return std::nullopt;
}

bool draws_picture(const Invocation& invocation) {
    const auto format = option_of(invocation, "format");
    return invocation.command == "explain" && (format == "svg" || format == "html");
}

Errands::mapped_type writing_to(const std::filesystem::path& file) {
    return [file](std::string_view contents) {
        write_atomically(file, contents);
        return std::string();
    };
}

/// The runtime names the file in its message, and wants only the cause.
Errands::mapped_type saving_to(const std::filesystem::path& file) {
    return [write = writing_to(file)](std::string_view contents) {
        try {
            return write(contents);
        } catch (const std::system_error& error) {
            throw std::runtime_error(error.code().message());
        }
    };
}

Errands::mapped_type drawing(std::chrono::duration<double> time, const Line& line) {
    return [time, &line](std::string_view graph) {
        const auto start = std::chrono::steady_clock::now();
        return draw_svg(graph, [&] {
            const bool is_late =
                time.count() > 0 && std::chrono::steady_clock::now() - start > time;
            return !is_late && !line.is_dead();
        });
    };
}

}  // namespace

bool needs_clerk(const Invocation& invocation) {
    return invocation.build.compile.is_safe || invocation.command == "compile" ||
           option_of(invocation, "save") || draws_picture(invocation);
}

Errands errands_of(const Invocation& invocation, const Line& line) {
    Errands errands;
    if (invocation.command == "compile") {
        errands[Errand::output] = writing_to(invocation.output);
    }
    if (invocation.dependency_file) {
        errands[Errand::dependencies] = writing_to(*invocation.dependency_file);
    }
    if (const auto file = option_of(invocation, "save")) {
        errands[Errand::saved_run] = saving_to(*file);
    }
    if (draws_picture(invocation)) {
        errands[Errand::picture] = drawing(std::chrono::duration<double>(invocation.seconds), line);
    }
    if (invocation.build.compile.is_safe && invocation.build.uses_cache) {
        // The key has --safe in it, so no run without the wall loads what a walled one has kept.
        errands[Errand::cache] = [&invocation](std::string_view program) {
            cache_entry(invocation.grammar, invocation.build, Installation::find()).write(program);
            return std::string();
        };
    }
    return errands;
}

}  // namespace hpsgc
