#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <string>
#include <utility>

#include <fmt/format.h>

#include "deadline.hpp"
#include "errands.hpp"
#include "host/wall.hpp"
#include "invocation.hpp"
#include "supervisor.hpp"
#include "support/count_file.hpp"
#include "support/decode.hpp"
#include "support/line_reader.hpp"
#include "tdl/profile.hpp"
#include "terms/shapes.hpp"

// Each command gets its grammar and its input here. The rest is in runtime/prolog/hpsgc/commands.

namespace hpsgc {

namespace {

void to_standard_error(std::string_view messages) {
    fmt::print(stderr, "{}", messages);
}

ExitStatus status_of(const Term& reply) {
    return static_cast<ExitStatus>(count_of(reply, "an exit status"));
}

Term line_term(const std::optional<InputLine>& line) {
    if (!line) {
        return atom("end");
    }
    const char* condition = "ok";
    if (line->status != InputLine::Status::ok) {
        condition = line->status == InputLine::Status::too_long ? "too_long" : "not_text";
    }
    return request("line", atom("stdin"), number(line->number), atom(condition), text(line->text));
}

/// `own`, or `file(Name, Items, Meanings)`, as test_items/4 takes it.
Term test_items(const Invocation& invocation) {
    if (!invocation.input) {
        return atom("own");
    }
    Sources sources;
    Diagnostics diagnostics;
    Term items = list({});
    Term meanings = list({});
    const Limits& limits = invocation.build.compile.limits;
    std::vector<CountItem> rows;
    if (std::error_code ignored;
        std::filesystem::exists(*invocation.input + "/relations", ignored)) {
        const bool with_mrs = std::ranges::any_of(
            invocation.options.args, [](const Term& option) { return option.is("mrs", 1); });
        rows = tdl::read_profile(*invocation.input, with_mrs, limits, sources, diagnostics);
    } else if (const auto file = read_source(*invocation.input, {}, limits, sources, diagnostics)) {
        rows = read_count_file(sources, *file, diagnostics);
    }
    for (const CountItem& item : rows) {
        const auto [line, column] = sources.position(item.span);
        items.args.push_back(request("item", number(line), number(column),
                                     item.expected ? number(*item.expected) : atom("+"),
                                     text(item.input), text(item.verbatim)));
        if (!item.meanings.empty()) {
            Term texts = list({});
            for (const std::string& meaning : item.meanings) {
                texts.args.push_back(text(meaning));
            }
            meanings.args.push_back(request("-", number(line), std::move(texts)));
        }
    }
    to_standard_error(render(diagnostics, sources, invocation.build.view));
    if (diagnostics.failed()) {
        throw BuildFailure(diagnostics.count(Severity::limit) > 0);
    }
    const std::string name =
        rows.empty() ? *invocation.input : sources[rows.front().span.file].path.string();
    return request("file", atom(name), std::move(items), std::move(meanings));
}

ExitStatus run_toplevel(const Invocation& invocation, const Engine& engine,
                        const Workshop& workshop) {
    const Engine::Callback load = [&](const Term& file) { return atom(workshop.load(file.name)); };
    return status_of(engine.ask(request("toplevel", atom(invocation.grammar.string()),
                                        Engine::handle_of(load), invocation.options)));
}

ExitStatus run_loaded(const Invocation& invocation, const Engine& engine, const Term& grammar) {
    const std::string& command = invocation.command;
    if (command == "explain") {
        return status_of(engine.ask(request("explain", grammar, invocation.options)));
    }
    if (command == "test") {
        return status_of(
            engine.ask(request("test", grammar, test_items(invocation), invocation.options)));
    }
    if (command == "why") {
        return status_of(
            engine.ask(request("why", grammar, text(*invocation.input), invocation.options)));
    }
    LineReader lines(bytes_from(STDIN_FILENO), invocation.longest_line);
    const Engine::Callback next_line = [&](const Term& /*unused*/) {
        return line_term(lines.next());
    };
    const Term input = invocation.input ? request("argument", text(*invocation.input))
                                        : request("stdin", Engine::handle_of(next_line));
    return status_of(
        engine.ask(request("batch", atom(command), grammar, input, invocation.options)));
}

/// Serves hpsgc/system/clerk.pl.
Term ask_clerk(const Clerk& clerk, const Term& asked) {
    try {
        const Errand errand = asked.name == "picture" ? Errand::picture : Errand::saved_run;
        return request("done", text(clerk.ask(errand, asked.args.at(0).name)));
    } catch (const std::runtime_error& error) {
        return request("failed", text(error.what()));
    }
}

void wall_in(const Desk& desk) {
    const Wall wall = raise_wall(desk.scratch);
    if (!wall.stops_writing || !wall.stops_programs_and_sockets) {
        fmt::print(stderr,
                   "hpsgc: warning: this system cannot stop {}, so --safe rests on its check of "
                   "the grammar's goals\n",
                   wall.stops_writing                ? "sockets"
                   : wall.stops_programs_and_sockets ? "the writing of files"
                                                     : "files, programs or sockets");
    }
}

/// `desk` is there whenever the command `needs_clerk`.
ExitStatus run_here(const Invocation& invocation, const Desk* desk) {
    const Installation installation = Installation::find();
    const bool is_interactive = invocation.command == "repl";
    const bool is_safe = invocation.build.compile.is_safe;
    if (is_safe) {
        wall_in(*desk);
    }
    const Engine engine(installation, invocation.megabytes, is_interactive);
    Workshop workshop(engine, installation, invocation.build, to_standard_error);
    const Engine::Callback errand = [&](const Term& asked) {
        return ask_clerk(desk->clerk, asked);
    };
    if (desk != nullptr) {
        engine.ask(request("clerk", Engine::handle_of(errand)));
    }
    if (is_safe) {
        engine.ask(atom("distrust"));
        workshop.cache_through(desk->clerk, invocation.grammar);
    }
    if (is_interactive) {
        return run_toplevel(invocation, engine, workshop);
    }
    // Like any filter, end quietly when the reader has gone. Prolog would make it an exception.
    (void)std::signal(SIGPIPE, SIG_DFL);
    std::optional<Deadline> deadline(invocation.seconds);
    if (invocation.command == "compile") {
        const Workshop::Product product = workshop.compiled(
            invocation.grammar, invocation.output, invocation.dependency_file, desk->scratch);
        desk->clerk.ask(Errand::output, product.program);
        if (invocation.dependency_file) {
            desk->clerk.ask(Errand::dependencies, product.dependencies);
        }
        return ExitStatus::done;
    }
    if (invocation.command == "check") {
        workshop.check(invocation.grammar);
        return ExitStatus::done;
    }
    const Term grammar = atom(workshop.load(invocation.grammar));
    deadline.reset();
    return run_loaded(invocation, engine, grammar);
}

}  // namespace

ExitStatus run_command(const Invocation& invocation) {
    if (!needs_clerk(invocation)) {
        return run_here(invocation, nullptr);
    }
    return supervise(invocation, [&](const Desk& desk) { return run_here(invocation, &desk); });
}

}  // namespace hpsgc
