#include "tdl/triggers.hpp"

#include <optional>
#include <utility>

#include "tdl/descriptions.hpp"
#include "terms/shapes.hpp"

namespace hpsgc::tdl {

namespace {

void pass_on_as_warnings(const Diagnostics& faults, const char* consequence,
                         Diagnostics& diagnostics) {
    for (Diagnostic fault : faults.all()) {
        if (fault.severity == Severity::error) {
            fault.severity = Severity::warning;
            fault.text += consequence;
        }
        diagnostics.report(std::move(fault));
    }
}

std::optional<RelationClause> trigger_clause(const Definition& definition, Expansions& types,
                                             Grammar& grammar, Diagnostics& faults) {
    Origin origin{"trigger rule", definition.name, definition.span};
    Description description =
        description_of(definition, grammar.signature, grammar.variables, faults);
    try {
        Unifier structure(types, origin);
        structure.add(description);
        (void)structure.extract();  // It may have a cycle.
    } catch (const GrammarError& error) {
        faults.report(error.diagnostic());
    } catch (const RestsOnFault&) {
        return std::nullopt;
    }
    if (faults.failed()) {
        return std::nullopt;
    }
    return {{std::move(origin), "trigger " + definition.name, {std::move(description)}, {}}};
}

}  // namespace

void add_triggers(const Config& config, const Files& files, Expansions& types, Grammar& grammar) {
    const auto& names = config["generation-trigger-rules"];
    if (names.empty()) {
        return;
    }
    Diagnostics unread;
    Definitions found = read_definitions(names.front(), {}, config.list_types(),
                                         {files.limits, files.sources, unread});
    pass_on_as_warnings(unread, ", so some trigger rules are left out", files.diagnostics);
    // The file needs no ':begin :instance'.
    found.types.insert(found.types.end(), found.instances.begin(), found.instances.end());
    Term relations = list({});
    for (const Definition& definition : found.types) {
        Diagnostics faults;
        if (auto clause = trigger_clause(definition, types, grammar, faults)) {
            relations.args.push_back(atom(clause->name));
            grammar.relations.push_back(std::move(*clause));
        }
        pass_on_as_warnings(faults, ", so the trigger rule is left out", files.diagnostics);
    }
    grammar.settings.others.emplace_back("triggers", std::move(relations));
}

}  // namespace hpsgc::tdl
