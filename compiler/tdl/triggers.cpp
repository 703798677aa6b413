#include "tdl/triggers.hpp"

#include <algorithm>
#include <optional>
#include <unordered_set>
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

using Strings = std::unordered_set<std::string>;

std::string plain_predicate(const std::string& text) {
    constexpr std::string_view ending = "_rel";
    const std::string lower = lowered(text);
    return lower.ends_with(ending) ? lower.substr(0, lower.size() - ending.size()) : lower;
}

void add_strings(const Value& value, Strings& strings) {
    if (value.kind == Value::Kind::string) {
        strings.insert(plain_predicate(value.name));
    }
    for (const Value& part : value.parts) {
        add_strings(part, strings);
    }
}

/// Whether it asks for a predicate that the grammar does not have. The Grammar Matrix writes such a
/// rule where it knows no trigger.
bool is_placeholder(const Value& value, bool is_predicate, const Strings& known) {
    if (value.kind == Value::Kind::string) {
        return is_predicate && !value.name.starts_with('~') &&
               !known.contains(plain_predicate(value.name));
    }
    const bool leads_to_one =
        value.kind == Value::Kind::feature ? value.name == "pred" : is_predicate;
    return std::ranges::any_of(
        value.parts, [&](const Value& part) { return is_placeholder(part, leads_to_one, known); });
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

void add_triggers(const Definitions& definitions, const Config& config, const Files& files,
                  Expansions& types, Grammar& grammar) {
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
    Strings known;
    for (const auto* part : {&definitions.types, &definitions.instances}) {
        for (const Definition& definition : *part) {
            add_strings(definition.body, known);
        }
    }
    std::erase_if(found.types,
                  [&](const Definition& each) { return is_placeholder(each.body, false, known); });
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

void add_ungenerated(const Config& config, const Files& files, Grammar& grammar) {
    Diagnostics unread;
    for (const std::string kind : {"signs", "lexemes", "rules"}) {
        for (const Config::Word& name : config["generation-ignore-" + kind]) {
            const auto file = Files{files.limits, files.sources, unread}.read(name);
            for (const Line& line : file ? lines_of(*file, files.sources) : std::vector<Line>{}) {
                for (auto& word : statement_of(line)) {
                    grammar.settings.others.emplace_back("ungenerated", atom(std::move(word)));
                }
            }
        }
    }
    pass_on_as_warnings(unread, ", so generation ignores nothing in it", files.diagnostics);
}

}  // namespace hpsgc::tdl
