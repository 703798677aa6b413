#include "compile.hpp"

#include <utility>

#include "analyse/lints.hpp"
#include "analyse/relations.hpp"
#include "analyse/type_clauses.hpp"
#include "control/control.hpp"
#include "expand/declarations.hpp"
#include "load/loader.hpp"
#include "lower/lower.hpp"
#include "signature/build_signature.hpp"

namespace hpsgc {

namespace {

std::optional<Grammar> read_grammar(const std::filesystem::path& entry,
                                    const CompileOptions& options, GrammarProlog& prolog,
                                    Sources& sources, Diagnostics& diagnostics) {
    LoadedGrammar loaded = load_grammar(entry, prolog, options.limits, sources, diagnostics);
    const TypeDeclarations types = gather_type_declarations(
        prolog.compute(std::move(loaded.signature)), loaded.hierarchy, diagnostics);
    if (types.subtypes.empty() && types.types.empty()) {
        // Every name would be reported as unknown.
        if (!diagnostics.failed()) {
            diagnostics.error({FileId{}},
                              "the grammar has no signature; declare 'bot sub [...]', or "
                              "name a type_hierarchy file with 'signature(File).'");
        }
        return std::nullopt;
    }
    auto signature = build_signature(types, options.limits, diagnostics);
    if (!signature) {
        return std::nullopt;
    }
    prolog.define_signature(*signature, loaded.declarations);
    prolog.flush();
    if (options.lints) {
        warn_of_singletons(loaded.declarations, diagnostics);
    }
    Grammar grammar(std::move(*signature));
    grammar.settings = std::move(loaded.settings);
    grammar.prolog = prolog.clauses();
    expand_declarations(prolog.compute(std::move(loaded.declarations)), options.limits, grammar,
                        diagnostics);
    return grammar;
}

std::optional<Program> run_passes(const std::filesystem::path& entry, const CompileOptions& options,
                                  PrologHost& host, Sources& sources, Diagnostics& diagnostics) {
    GrammarProlog prolog(host, options.limits, diagnostics);
    auto grammar = read_grammar(entry, options, prolog, sources, diagnostics);
    if (!grammar || diagnostics.failed()) {
        return std::nullopt;
    }
    check_calls(*grammar, diagnostics);
    if (options.is_safe) {
        prolog.check_safety(*grammar);
    }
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
    Program program =
        generate_program(*grammar, theory, control, sources, options.program, diagnostics);
    program.is_repeatable = !prolog.looks_outside();
    return program;
}

}  // namespace

std::optional<Program> compile(const std::filesystem::path& entry, const CompileOptions& options,
                               PrologHost& host, Sources& sources, Diagnostics& diagnostics) {
    try {
        return run_passes(entry, options, host, sources, diagnostics);
    } catch (const GrammarError& error) {
        diagnostics.report(error.diagnostic());
        return std::nullopt;
    }
}

}  // namespace hpsgc
