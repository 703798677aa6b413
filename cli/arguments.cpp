#include <algorithm>
#include <sstream>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <CLI/CLI.hpp>

#include "host/engine.hpp"
#include "invocation.hpp"
#include "support/line_reader.hpp"

namespace hpsgc {

namespace {

/// Arguments get the same decoding as lines of input.
std::string decoded(const std::string& argument) {
    std::istringstream bytes(argument);
    LineReader lines(bytes_from(bytes), argument.size() + 1);
    std::string joined;
    while (const auto line = lines.next()) {
        joined += (line->number == 1 ? "" : " ") + line->text;
    }
    return joined;
}

/// Declares the flags of one subcommand. Most become options of the runtime under the same name.
class Flags {
public:
    Flags(CLI::App& app, Invocation& invocation, const char* name, const char* summary)
        : command_(*app.add_subcommand(name, summary)), invocation_(invocation) {
        command_.add_option("grammar", invocation.grammar, "The entry file, or a compiled one")
            ->required()
            ->type_name("");
        command_.callback([&invocation, name] { invocation.command = name; });
    }

    CLI::App* operator->() { return &command_; }

    Flags& input(const char* name, const char* help, bool is_required = false) {
        command_
            .add_option_function<std::string>(
                name,
                [&all = invocation_](const std::string& given) { all.input = decoded(given); },
                help)
            ->required(is_required)
            ->type_name("");
        return *this;
    }

    Flags& toggle(const std::string& flag, const char* help) {
        command_.add_flag_callback(
            flag, [flag, &all = invocation_] { add(all.options, flag, atom("true")); }, help);
        return *this;
    }

    Flags& words(const std::string& flag, const char* kind, const char* help) {
        command_
            .add_option_function<std::string>(
                flag,
                [flag, &all = invocation_](const std::string& given) {
                    add(all.options, flag, text(decoded(given)));
                },
                help)
            ->type_name(kind);
        return *this;
    }

    Flags& amount(const std::string& flag, const char* help, std::size_t most = 1'000'000'000'000) {
        count(invocation_.options, flag, help, most);
        return *this;
    }

    Flags& choice(const std::string& flag, const char* help,
                  const std::vector<std::string>& names) {
        command_
            .add_option_function<std::string>(
                flag,
                [flag, &all = invocation_](const std::string& name) {
                    add(all.options, flag, atom(name));
                },
                help)
            ->check(CLI::IsMember(names).description(""))
            ->type_name(fmt::format("{{{}}}", fmt::join(names, ",")));
        return *this;
    }

    Flags& formats(const std::vector<std::string>& names) {
        return choice("--format", "The form of the results", names);
    }

    /// For the commands that find readings or answers.
    Flags& analysing() {
        toggle("--distinct", "Count results that are the same structure once");
        toggle("--resolve", "Keep only the readings that have a proof under the closed world");
        choice("--packing", "Whether the chart packs edges that look alike [auto]",
               {"auto", "always", "never"});
        return run_limits();
    }

    Flags& batch(const std::vector<std::string>& names) {
        toggle("--count", "Print the number of results, a tab and the input");
        amount("--max", "Stop at this many results for each input");
        formats(names);
        return parallel().analysing();
    }

    Flags& parallel() {
        amount("--jobs", "Work on this many inputs at once", 256);
        return toggle("--stats", "Tell where the time goes, on standard error");
    }

    Flags& run_limits() {
        Term& options = invocation_.options;
        limit(options, "--max-words", "Words in a sentence [500]");
        limit(options, "--max-edges", "Edges in a chart [1000000]");
        limit(options, "--max-depth", "Guesses below each other in a proof [200]");
        limit(options, "--max-answers", "Answers to a query [100000]");
        size("--max-line", invocation_.longest_line, "Bytes in a line of input");
        return *this;
    }

    /// Every command may have to compile its grammar.
    void building() {
        // To declare these for every command would take a twentieth of a short run.
        if (command_.get_name() != invocation_.command) {
            return;
        }
        BuildOptions& build = invocation_.build;
        Limits& limits = build.compile.limits;
        command_.add_flag("--safe", build.compile.is_safe,
                          "Refuse Prolog that touches files, processes or the network");
        command_.add_flag_callback(
            "--unpruned", [&build] { build.compile.program.is_pruned = false; },
            "Compile to the unpruned \"simple picture\"");
        command_.add_flag_callback(
            "--no-cache", [&build] { build.uses_cache = false; }, "Compile anew, and keep no copy");
        command_.add_flag("--all-messages", build.view.shows_all,
                          "Show every message, without grouping or choosing");
        command_.add_flag("--allow-stale", build.allows_stale,
                          "Run a .qlf file whose sources have changed");
        command_
            .add_option("--timeout", invocation_.seconds,
                        "For the compilation and for each input; 0 for none [120]")
            ->check(CLI::Range(0.0, 1e7).description(""))
            ->type_name("SECONDS")
            ->group("Limits");
        size("--max-memory", invocation_.megabytes, "Megabytes for Prolog's stacks, for each job",
             1U << 20U);
        size("--max-file-size", limits.file_size, "Bytes in a source file", UINT32_MAX / 4);
        size("--max-nesting", limits.nesting, "Depth of terms, macros and files", 10'000);
        size("--max-expansion", limits.expansion, "Terms that one declaration expands to");
        size("--max-added-types", limits.added_types, "Missing meets to add");
        limit(build.runtime, "--max-steps", "Prolog steps to solve one entry [10000000]");
        limit(build.runtime, "--max-empties", "Empty categories [500]");
        limit(build.runtime, "--max-chain", "Rules above each other over the same words [100]");
    }

    static void add(Term& options, const std::string& flag, Term value) {
        std::string name = flag.substr(2);
        std::ranges::replace(name, '-', '_');
        options.args.push_back(request(name, std::move(value)));
    }

private:
    static CLI::Validator up_to(std::size_t most) {
        return {
            [most](const std::string& given) {
                const bool is_number = !given.empty() && given.size() < 19 &&
                                       given.find_first_not_of("0123456789") == std::string::npos;
                return is_number && std::stoull(given) >= 1 && std::stoull(given) <= most
                           ? ""
                           : fmt::format("expected a number from 1 to {}, found '{}'", most, given);
            },
            ""};
    }

    CLI::Option* count(Term& options, const std::string& flag, const char* help, std::size_t most) {
        return command_
            .add_option_function<std::size_t>(
                flag, [flag, &options](std::size_t given) { add(options, flag, number(given)); },
                help)
            ->check(up_to(most))
            ->type_name("N");
    }

    void limit(Term& options, const std::string& flag, const char* help) {
        count(options, flag, help, 1'000'000'000'000)->group("Limits");
    }

    void size(const std::string& flag, std::size_t& value, const char* help,
              std::size_t most = 1'000'000'000'000) {
        command_.add_option(flag, value, fmt::format("{} [{}]", help, value))
            ->check(up_to(most))
            ->type_name("N")
            ->group("Limits");
    }

    CLI::App& command_;
    Invocation& invocation_;
};

void declare_commands(CLI::App& app, Invocation& invocation) {
    const auto strictly = [&](Flags& flags) {
        flags->add_flag("--werror", invocation.build.warnings_are_errors,
                        "Treat warnings as errors");
        flags.building();
    };
    Flags compile(app, invocation, "compile", "Write the definite clause program");
    compile
        ->add_option("-o,--output", invocation.output,
                     "OUT.pl for readable text, OUT.qlf for quick loading")
        ->required()
        ->type_name("OUT");
    compile
        ->add_option("--depfile", invocation.dependency_file,
                     "Also list the sources, for Make or Ninja")
        ->type_name("FILE");
    strictly(compile);
    Flags check(app, invocation, "check", "Report errors and warnings, and write nothing");
    strictly(check);
    Flags(app, invocation, "explain", "Show what the compiler worked out")
        .words("--type", "TYPE", "Show the clauses of this type in full")
        .words("--word", "WORD", "Show the entries of this word, with their LP encoding")
        .formats({"text", "json", "dot", "svg", "html"})
        .building();
    Flags(app, invocation, "query",
          "Find the structures that fit a description and obey the grammar")
        .input("description", "Without it, one is read from each line of standard input")
        .batch({"text", "json", "html", "latex"})
        .building();
    Flags(app, invocation, "parse", "Find the readings of a sentence")
        .input("sentence", "Without it, one is read from each line of standard input")
        .words("--root", "DESCRIPTION", "Replaces the start symbol")
        .batch({"text", "json", "html", "latex", "mrs", "ace", "tsdb"})
        .building();
    Flags(app, invocation, "generate", "Find the sentences that have a meaning")
        .input("meaning",
               "A SimpleMRS or a description. Without it, one is read from each line of standard "
               "input")
        .toggle("--paraphrase", "The input is a sentence; find all that mean the same")
        .toggle("--show-trees", "With --format ace, add the derivation of each sentence")
        .toggle("--show-mrs", "With --format ace, add the MRS of each sentence")
        .words("--root", "DESCRIPTION", "Replaces the start symbols")
        .batch({"sentences", "ace", "tsdb"})
        .building();
    Flags(app, invocation, "test", "Run the grammar's t/5 items, or a count file")
        .input(
            "items",
            "A count file: on each line a number, a tab and an input. Or an [incr tsdb()] profile")
        .toggle("--queries", "The count file holds descriptions, not sentences")
        .toggle("--mrs", "The readings of each item must have the MRSs of the profile")
        .toggle("--round-trip", "Each good item must be generated from its own meaning")
        .toggle("--fail-on-unknown", "An item with an unknown word fails, even if it expects 0")
        .words("--save", "FILE", "Save the readings of this run")
        .words("--compare", "FILE", "Tell which readings differ from a saved run")
        .formats({"text", "json", "junit", "html", "latex"})
        .parallel()
        .analysing()
        .building();
    Flags(app, invocation, "why", "Say why a sentence has no reading, or where its readings differ")
        .input("sentence", "Or, with --query, a description", true)
        .toggle("--query", "The input is a description")
        .words("--root", "DESCRIPTION", "Replaces the start symbol")
        .toggle("--resolve", "Ask of each reading a proof under the closed world")
        .amount("--max", "Show at most this many attempts")
        .formats({"text", "json"})
        .run_limits()
        .building();
    Flags(app, invocation, "repl", "Open the SWI-Prolog toplevel with the grammar loaded")
        .run_limits()
        .building();
}

Bearing concern_of(const std::string& command) {
    if (command == "check" || command == "compile") {
        return Bearing::upkeep;
    }
    if (command == "test" || command == "repl") {
        return Bearing::test_items;
    }
    return command == "query" || command == "explain" ? Bearing::theory : Bearing::sentences;
}

/// What bounds the compilation bounds each input too.
void share_options(Invocation& invocation) {
    BuildOptions& build = invocation.build;
    build.compile.lints = invocation.command == "check";
    build.view.bearing = concern_of(invocation.command);
    Flags::add(build.runtime, "--timeout",
               {Term::Kind::number, {}, {}, fmt::format("{}", invocation.seconds), {}});
    Flags::add(build.runtime, "--safe", atom(build.compile.is_safe ? "true" : "false"));
    Flags::add(build.runtime, "--lints", atom(build.compile.lints ? "true" : "false"));
    Flags::add(invocation.options, "--sources",
               atom(std::filesystem::absolute(invocation.grammar).parent_path().string()));
    std::ranges::copy(build.runtime.args, std::back_inserter(invocation.options.args));
}

}  // namespace

std::variant<Invocation, ExitStatus> read_arguments(int count, const char* const* arguments) {
    CLI::App app("Compiles HPSG grammars to definite clauses, and runs them.", "hpsgc");
    app.set_version_flag("--version", "hpsgc " HPSGC_VERSION);
    app.require_subcommand(1);
    app.failure_message([](const CLI::App* /*unused*/, const CLI::Error& error) {
        return fmt::format(
            "hpsgc: error: {}\nRun 'hpsgc --help' or 'hpsgc COMMAND --help' for the usage.\n",
            error.what());
    });
    Invocation invocation;
    const auto* const named = std::find_if(arguments + 1, arguments + count,
                                           [](const char* each) { return *each != '-'; });
    invocation.command = named == arguments + count ? "" : *named;
    declare_commands(app, invocation);
    try {
        app.parse(count, arguments);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? ExitStatus::done : ExitStatus::bad_input;
    }
    share_options(invocation);
    return invocation;
}

}  // namespace hpsgc
