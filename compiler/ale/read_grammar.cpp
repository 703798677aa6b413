#include "ale/read_grammar.hpp"

#include <utility>

#include <fmt/format.h>

#include "ale/expand/declarations.hpp"
#include "ale/load/loader.hpp"
#include "ale/load/signature_clauses.hpp"
#include "ale/singletons.hpp"
#include "signature/build_signature.hpp"
#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

void keep_macros(const std::vector<Macro>& macros, const ReadOptions& options, Grammar& grammar,
                 Diagnostics& diagnostics) {
    for (const Macro& macro : macros) {
        grammar.notation.push_back(compound("macro", {macro.head, macro.body}));
        if (options.lints && !macro.is_used) {
            diagnostics.doubt(macro.span,
                              fmt::format("macro '{}' is never used", indicator(macro.head)));
        }
    }
}

}  // namespace

std::optional<Grammar> read_ale_grammar(const std::filesystem::path& entry,
                                        const ReadOptions& options, PrologHost& host,
                                        Sources& sources, Diagnostics& diagnostics) {
    GrammarProlog prolog(host, options.limits, diagnostics);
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
    const std::vector<Macro> macros = expand_declarations(
        prolog.compute(std::move(loaded.declarations)), options.limits, grammar, diagnostics);
    if (diagnostics.failed()) {
        return std::nullopt;
    }
    keep_macros(macros, options, grammar, diagnostics);
    if (options.is_safe) {
        prolog.check_safety(grammar);
    }
    grammar.is_repeatable = !prolog.looks_outside();
    return grammar;
}

}  // namespace hpsgc
