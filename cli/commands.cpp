#include <unistd.h>

#include <csignal>
#include <string>
#include <utility>

#include <fmt/format.h>

#include "deadline.hpp"
#include "invocation.hpp"
#include "read/shapes.hpp"
#include "support/count_file.hpp"
#include "support/decode.hpp"
#include "support/line_reader.hpp"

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

/// `own`, or `file(Name, Items)` with `item(Line, Column, Expected, Input, Verbatim)` for each.
Term test_items(const Invocation& invocation) {
    if (!invocation.input) {
        return atom("own");
    }
    Sources sources;
    Diagnostics diagnostics;
    Term items = list({});
    if (const auto file = read_source(*invocation.input, {}, invocation.build.compile.limits,
                                      sources, diagnostics)) {
        for (const CountItem& item : read_count_file(sources, *file, diagnostics)) {
            const auto [line, column] = sources.position(item.span);
            items.args.push_back(request("item", number(line), number(column),
                                         item.expected ? number(*item.expected) : atom("+"),
                                         text(item.input), text(item.verbatim)));
        }
    }
    to_standard_error(render(diagnostics, sources, invocation.build.view));
    if (diagnostics.failed()) {
        throw BuildFailure(diagnostics.count(Severity::limit) > 0);
    }
    return request("file", atom(*invocation.input), std::move(items));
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

}  // namespace

ExitStatus run_command(const Invocation& invocation) {
    const Installation installation = Installation::find();
    const bool is_interactive = invocation.command == "repl";
    const Engine engine(installation, invocation.megabytes, is_interactive);
    const Workshop workshop(engine, installation, invocation.build, to_standard_error);
    if (is_interactive) {
        return run_toplevel(invocation, engine, workshop);
    }
    // Like any filter, end quietly when the reader has gone. Prolog would make it an exception.
    (void)std::signal(SIGPIPE, SIG_DFL);
    std::optional<Deadline> deadline(invocation.seconds);
    if (invocation.command == "compile") {
        workshop.write(invocation.grammar, invocation.output, invocation.dependency_file);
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

}  // namespace hpsgc
