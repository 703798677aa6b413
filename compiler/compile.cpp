#include "compile.hpp"

#include "ale/read_grammar.hpp"
#include "analyse/lints.hpp"
#include "analyse/relations.hpp"
#include "analyse/type_clauses.hpp"
#include "control/control.hpp"
#include "lower/lower.hpp"
#include "tdl/read_grammar.hpp"

namespace hpsgc {

namespace {

/// Nothing is left to prove of an open world's structures, and nothing to lower.
std::optional<Program> compile_tdl(const std::filesystem::path& configuration,
                                   const CompileOptions& options, Sources& sources,
                                   Diagnostics& diagnostics) {
    const auto grammar = tdl::read_grammar(configuration, options.limits, sources, diagnostics);
    if (!grammar || diagnostics.failed()) {
        return std::nullopt;
    }
    const TypeTheory theory{
        TypeClasses(grammar->signature.size(), TypeClass::simple), {}, true, {}};
    const Control control = derive_open_control(*grammar);
    return translate(*grammar, theory, control, sources, options.program, diagnostics);
}

std::optional<Program> run_passes(const std::filesystem::path& entry, const CompileOptions& options,
                                  PrologHost& host, Sources& sources, Diagnostics& diagnostics) {
    auto grammar = read_ale_grammar(entry, options, host, sources, diagnostics);
    if (!grammar) {
        return std::nullopt;
    }
    check_calls(*grammar, diagnostics);
    if (options.lints) {
        warn_of_unused(*grammar, diagnostics);
    }
    lower(*grammar, diagnostics);
    if (diagnostics.failed()) {
        return std::nullopt;
    }
    const TypeTheory theory = pruned_theory(*grammar, diagnostics);
    const Control control = derive_control(*grammar, theory);
    if (const auto& obstacle = control.backbones.obstacle; obstacle && options.lints) {
        diagnostics.note(obstacle->origin.span,
                         "sentences are proved top-down, which may be slow or have no end: " +
                             describe(*obstacle));
    }
    return translate(*grammar, theory, control, sources, options.program, diagnostics);
}

}  // namespace

std::optional<Program> compile(const std::filesystem::path& entry, const CompileOptions& options,
                               PrologHost& host, Sources& sources, Diagnostics& diagnostics) {
    try {
        return entry.extension() == ".tdl" ? compile_tdl(entry, options, sources, diagnostics)
                                           : run_passes(entry, options, host, sources, diagnostics);
    } catch (const GrammarError& error) {
        diagnostics.report(error.diagnostic());
        return std::nullopt;
    }
}

}  // namespace hpsgc
