#include "host/workshop.hpp"

#include <utility>

#include <fmt/format.h>

#include "host/embedded_prolog.hpp"
#include "host/files.hpp"
#include "terms/write_term.hpp"
#include "translate/contract.hpp"
#include "translate/locations.hpp"

namespace hpsgc {

namespace {

namespace fs = std::filesystem;

enum class FileKind { source, program, quick_load };

FileKind kind_of(const fs::path& file) {
    std::error_code ignored;
    const std::string start = fs::is_regular_file(file, ignored) ? read_file(file, 64) : "";
    if (file.extension() == ".qlf" || start.starts_with("SWI-Prolog .qlf")) {
        return FileKind::quick_load;
    }
    return start.starts_with(program_mark) ? FileKind::program : FileKind::source;
}

std::string module_of(std::string_view program) {
    constexpr std::string_view declaration = "\n:- module(";
    const std::size_t start = program.find(declaration) + declaration.size();
    return std::string(program.substr(start, program.find(',', start) - start));
}

void add_warnings(const Term& notes, const Sources& sources, Diagnostics& diagnostics) {
    for (const Term& note : notes.args) {
        diagnostics.report({Severity::warning,
                            span_at(note.args.at(0), sources),
                            note.args.at(1).name,
                            {},
                            note.args.at(2).name == "upkeep" ? Bearing::upkeep : Bearing::theory});
    }
}

void refuse_to_overwrite(const fs::path& output, const std::vector<Seal::Source>& sources) {
    for (const Seal::Source& source : sources) {
        std::error_code ignored;
        if (fs::equivalent(source.path, output, ignored)) {
            throw std::runtime_error(
                fmt::format("'{}' is one of the grammar's own sources; choose another output",
                            output.string()));
        }
    }
}

/// In the syntax that Make and Ninja share.
std::string dependency_rule(const fs::path& output, const std::vector<Seal::Source>& sources) {
    const auto escaped = [](const fs::path& path) {
        std::string name;
        for (const char each : path.string()) {
            name += each == ' ' || each == '#' ? "\\" : each == '$' ? "$" : "";
            name += each;
        }
        return name;
    };
    std::string rule = escaped(output) + ":";
    for (const Seal::Source& source : sources) {
        rule += " \\\n  " + escaped(source.path);
    }
    return rule + "\n";
}

}  // namespace

CacheEntry cache_entry(const fs::path& entry, const BuildOptions& options,
                       const Installation& installation) {
    const CompileOptions& compile = options.compile;
    const Limits& limits = compile.limits;
    return {entry,
            fmt::format("{} {} {} {} {} {} {}", compile.program.is_pruned, compile.is_safe,
                        limits.file_size, limits.nesting, limits.expansion, limits.added_types,
                        write_term(options.runtime)),
            installation.build_id()};
}

Workshop::Workshop(const Engine& engine, Installation installation, BuildOptions options,
                   Report report)
    : engine_(engine),
      installation_(std::move(installation)),
      options_(std::move(options)),
      report_(std::move(report)) {
    options_.compile.program.runtime_folder = installation_.prolog_library.string();
}

void Workshop::cache_through(const Clerk& clerk, const fs::path& entry) {
    clerk_ = &clerk;
    clerks_entry_ = entry;
}

void Workshop::load_text(const std::string& module, std::string part) const {
    engine_.ask(request("quietly", request("load_text", atom(module), text(std::move(part)))));
}

std::string Workshop::load_program(std::string program) const {
    std::string module = module_of(program);
    engine_.ask(request("forget", atom(module)));
    load_text(module, std::move(program));
    return module;
}

Workshop::Build Workshop::build(const fs::path& entry) const {
    Sources sources;
    Diagnostics diagnostics;
    EmbeddedProlog prolog(engine_, options_.runtime);
    Build built;
    if (auto program = compile(entry, options_.compile, prolog, sources, diagnostics)) {
        try {
            built = {load_program(program->text),
                     std::move(program->text),
                     0,
                     {},
                     program->is_repeatable};
            const Term closed =
                engine_.ask(request("close_lexicon", atom(built.module),
                                    text(std::move(program->open_lexicon)), options_.runtime));
            add_warnings(closed.args.at(1), sources, diagnostics);
            built.lexicon_start = built.text.size();
            built.text += closed.args.at(0).name;
            if (options_.compile.lints) {
                load_text(built.module, closed.args.at(0).name);
                add_warnings(engine_.ask(request(
                                 "quietly", request("lint", atom(built.module), options_.runtime))),
                             sources, diagnostics);
            }
        } catch (const RequestError& error) {
            const bool is_limit = error.cause() == PrologError::Cause::limit;
            diagnostics.report({is_limit ? Severity::limit : Severity::error,
                                span_at(error.location(), sources), error.what()});
        }
    }
    built.seal = {program_format, {}, {}, render_for_later(diagnostics, sources)};
    report_(render(diagnostics, sources, options_.view));
    if (diagnostics.failed() ||
        (options_.warnings_are_errors && diagnostics.count(Severity::warning) > 0)) {
        throw BuildFailure(diagnostics.count(Severity::limit) > 0);
    }
    for (const SourceFile& file : sources.files()) {
        built.seal.sources.push_back({fs::absolute(file.path).lexically_normal(), file.digest});
    }
    return built;
}

std::string Workshop::verified(const fs::path& compiled) const {
    const auto refusal = [&](const std::string& why) {
        return std::runtime_error(fmt::format("'{}' {}", compiled.string(), why));
    };
    if (options_.compile.is_safe) {
        throw refusal("is compiled already, and --safe can only vouch for a grammar's sources");
    }
    std::string bytes = read_file(compiled);
    const auto seal = open_seal(bytes);
    if (!seal) {
        throw refusal("is cut off, damaged or not from hpsgc; compile the grammar again");
    }
    if (seal->format < 1 || seal->format > program_format) {
        throw refusal(
            fmt::format("has format {}, from another version of hpsgc; compile the grammar again",
                        seal->format));
    }
    if (!seal->maker.empty() && seal->maker != Engine::version()) {
        throw refusal("is for another version of SWI-Prolog; compile the grammar again");
    }
    if (const auto changed = options_.allows_stale ? std::nullopt : seal->changed_source(false)) {
        throw refusal(fmt::format(
            "is stale, as '{}' has changed; compile the grammar again, or pass --allow-stale",
            changed->string()));
    }
    return bytes;
}

std::string Workshop::load(const fs::path& grammar) const {
    switch (kind_of(grammar)) {
        case FileKind::program:
            return load_program(verified(grammar));
        case FileKind::quick_load:
            (void)verified(grammar);
            return engine_
                .ask(request("quietly",
                             request("load_compiled", atom(fs::absolute(grammar).string()))))
                .name;
        default:
            return load_source(grammar);
    }
}

std::string Workshop::load_source(const fs::path& entry) const {
    const CacheEntry cache = cache_entry(entry, options_, installation_);
    const bool reads_cache = options_.uses_cache && !options_.view.shows_all;
    if (auto cached = reads_cache ? cache.read() : std::nullopt) {
        report_(rendered_for(options_.view.bearing, cached->warnings));
        return load_program(std::move(cached->program));
    }
    Build built = build(entry);
    load_text(built.module, built.text.substr(built.lexicon_start));
    if (options_.uses_cache && built.is_repeatable) {
        const std::string file = cache.sealed(std::move(built.text), std::move(built.seal));
        if (clerk_ == nullptr) {
            cache.write(file);
        } else if (entry == clerks_entry_) {
            clerk_->ask(Errand::cache, file);
        }
    }
    return built.module;
}

void Workshop::check(const fs::path& grammar) const {
    if (kind_of(grammar) == FileKind::source) {
        (void)build(grammar);
    } else {
        (void)verified(grammar);
    }
}

std::string Workshop::quick_load_form(const Build& built, const fs::path& scratch) const {
    const fs::path program = scratch / (built.module + ".pl");
    write_in_place(
        program,
        built.text + seal_fact({program_format, Engine::version(), built.seal.sources, {}}));
    engine_.ask(request("forget", atom(built.module)));
    engine_.ask(request("quietly", request("quick_compile", atom(program.string()))));
    return read_file(fs::path(program).replace_extension(".qlf"));
}

Workshop::Product Workshop::compiled(const fs::path& grammar, const fs::path& output,
                                     const std::optional<fs::path>& dependency_file,
                                     const std::optional<fs::path>& scratch) const {
    Build built;
    if (kind_of(grammar) == FileKind::source) {
        built = build(grammar);
    } else if (kind_of(grammar) == FileKind::program) {
        built.text = without_seal(verified(grammar));
        built.module = module_of(built.text);
        refuse_to_overwrite(output, {{grammar, {}}});
    } else {
        throw std::runtime_error(
            fmt::format("'{}' is in quick-load form already", grammar.string()));
    }
    refuse_to_overwrite(output, built.seal.sources);
    refuse_to_overwrite(dependency_file.value_or(output), built.seal.sources);
    std::string bytes = scratch ? quick_load_form(built, *scratch)
                                : std::move(built.text) + seal_fact({program_format});
    close_seal(bytes);
    return {std::move(bytes), dependency_rule(output, built.seal.sources)};
}

}  // namespace hpsgc
