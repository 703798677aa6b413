// hpsgc-ace takes the flags of ACE, and becomes the hpsgc command that does the same. So PyDelphin,
// and what is built on it, can use hpsgc in ACE's place.

#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <filesystem>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>

#include "host/installation.hpp"
#include "tdl/syntax.hpp"
#include "terms/write_term.hpp"

namespace {

using Words = std::vector<std::string>;

constexpr const char* usage = R"(Usage: hpsgc-ace -g CONFIG.tdl -G PROGRAM     compile
       hpsgc-ace -g PROGRAM [OPTION]...       parse each line of standard input
       hpsgc-ace -g PROGRAM -e [OPTION]...    generate from the MRS on each line

Options: -1, -n COUNT, -r "ROOT...", --tsdb-stdout, --timeout SECONDS, --max-words COUNT,
--max-chart-megabytes SIZE, --max-unpack-megabytes SIZE, --show-realization-trees,
--show-realization-mrses, -V. Readings are not ranked.
)";

/// What these ask for is optional in ACE's output, or only bears on its packing.
constexpr std::array<std::string_view, 5> idle_flags{"--tsdb-notes", "--report-labels", "-p",
                                                     "--disable-generalization",
                                                     "--disable-subsumption-test"};

struct AceCall {
    std::string grammar;
    std::string output;
    std::string command = "parse";
    std::string format = "ace";
    Words flags;
    /// Flags that only `generate` has.
    Words shown;
    unsigned long megabytes = 0;
};

std::string any_root(const std::string& names) {
    Words quoted;
    for (const std::string& name : hpsgc::tdl::words_of(hpsgc::tdl::lowered(names))) {
        quoted.push_back(hpsgc::quoted_atom(name));
    }
    return fmt::format("{}", fmt::join(quoted, " ; "));
}

AceCall read_call(const Words& words) {
    AceCall call;
    for (auto word = words.begin(); word != words.end(); ++word) {
        const bool is_long = word->starts_with("--");
        const std::string flag = word->substr(0, is_long ? word->find('=') : 2);
        const auto value = [&] {
            if (word->size() > flag.size()) {
                return word->substr(flag.size() + (is_long ? 1 : 0));
            }
            if (word + 1 == words.end()) {
                throw std::runtime_error(flag + " needs a value");
            }
            return *++word;
        };
        if (flag == "-g" || flag == "-G") {
            (flag == "-g" ? call.grammar : call.output) = value();
        } else if (*word == "-1" || flag == "-n") {
            call.flags.push_back("--max=" + (flag == "-1" ? "1" : value()));
        } else if (flag == "-r") {
            call.flags.push_back("--root=" + any_root(value()));
        } else if (flag == "--timeout" || flag == "--max-words") {
            call.flags.push_back(flag + "=" + value());
        } else if (flag == "--max-chart-megabytes" || flag == "--max-unpack-megabytes") {
            call.megabytes = std::max(call.megabytes, std::strtoul(value().c_str(), nullptr, 10));
        } else if (*word == "-e") {
            call.command = "generate";
        } else if (flag == "--show-realization-trees" || flag == "--show-realization-mrses") {
            call.shown.emplace_back(flag.ends_with("trees") ? "--show-trees" : "--show-mrs");
        } else if (flag == "--tsdb-stdout") {
            call.format = "tsdb";
        } else if (std::ranges::find(idle_flags, *word) == idle_flags.end()) {
            throw std::runtime_error(fmt::format("'{}' is not supported; see --help", *word));
        }
    }
    if (call.grammar.empty()) {
        throw std::runtime_error("-g must name a grammar; see --help");
    }
    return call;
}

Words command_for(const AceCall& call) {
    if (!call.output.empty()) {
        return {"compile", "--output=" + call.output, "--", call.grammar};
    }
    // Like ACE's image of a grammar, a program does not follow its sources.
    Words command{call.command, "--allow-stale", "--format=" + call.format};
    command.insert(command.end(), call.flags.begin(), call.flags.end());
    if (call.command == "generate") {
        command.insert(command.end(), call.shown.begin(), call.shown.end());
    }
    if (call.megabytes > 0) {
        command.push_back(fmt::format("--max-memory={}", call.megabytes));
    }
    command.insert(command.end(), {"--", call.grammar});
    return command;
}

[[noreturn]] void become_hpsgc(Words command) {
    std::string program = hpsgc::Installation::find().program.replace_filename("hpsgc");
    std::vector<char*> arguments{program.data()};
    std::ranges::transform(command, std::back_inserter(arguments),
                           [](std::string& word) { return word.data(); });
    arguments.push_back(nullptr);
    ::execv(program.c_str(), arguments.data());
    throw std::runtime_error(fmt::format("cannot run '{}'", program));
}

}  // namespace

int main(int argc, char** argv) {
    const Words words(argv + 1, argv + argc);
    const auto has = [&](const char* flag) {
        return std::ranges::find(words, flag) != words.end();
    };
    if (has("-V")) {
        fmt::print("hpsgc {}, with the protocol of ACE version 0.9.34\n", HPSGC_VERSION);
        return 0;
    }
    if (has("-h") || has("--help")) {
        fmt::print("{}", usage);
        return 0;
    }
    try {
        become_hpsgc(command_for(read_call(words)));
    } catch (const std::exception& error) {
        (void)std::fprintf(stderr, "hpsgc-ace: error: %s\n", error.what());
        return 2;
    }
}
