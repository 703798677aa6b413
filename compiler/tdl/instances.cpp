#include "tdl/instances.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>
#include <utility>

#include <fmt/format.h>

#include "tdl/descriptions.hpp"
#include "tdl/tables.hpp"
#include "tdl/types.hpp"

namespace hpsgc::tdl {

namespace {

/// A definition with its addenda.
struct Instance {
    const Definition* definition = nullptr;
    Description description = {};
};

bool is_supported(const std::string& status) {
    return status.empty() || status == "lex-entry" || status == "rule" || status == "lex-rule";
}

std::vector<Instance> gather_instances(const Definitions& definitions, Grammar& grammar,
                                       Diagnostics& diagnostics) {
    std::vector<Instance> all;
    std::unordered_map<std::string, std::size_t> places;
    std::set<std::string> statuses;
    for (const Definition& each : definitions.instances) {
        if (is_supported(each.status) && !each.is_addendum) {
            places.emplace(each.name, all.size());
            all.push_back({&each});
        } else if (!is_supported(each.status) && statuses.insert(each.status).second) {
            diagnostics.warning(each.span, fmt::format("instances with the status '{}' are not "
                                                       "supported, and are left out",
                                                       each.status));
        }
    }
    for (const Definition& each : definitions.instances) {
        if (!is_supported(each.status)) {
            continue;
        }
        if (each.affix && (each.status != "lex-rule" || each.is_addendum)) {
            diagnostics.error(each.affix->span,
                              "only the definition of an instance with the status 'lex-rule' can "
                              "have an affix");
        }
        if (const auto place = places.find(each.name); place != places.end()) {
            all[place->second].description.parts.push_back(
                description_of(each, grammar.signature, grammar.variables, diagnostics));
        } else {
            diagnostics.error(each.span,
                              fmt::format("there is no instance '{}' to add to", each.name));
        }
    }
    return all;
}

/// The strings that an entry writes below a feature, in their order.
void add_strings(const Value& value, const std::string& feature, bool is_below,
                 std::vector<std::string>& strings) {
    if (value.kind == Value::Kind::string && is_below) {
        strings.push_back(lowered(value.name));
    }
    for (const Value& part : value.parts) {
        add_strings(part, feature,
                    is_below || (value.kind == Value::Kind::feature && value.name == feature),
                    strings);
    }
}

DeadStem dead_stem(const Definition& entry, const Diagnostic& fault, const Config& config) {
    DeadStem dead{{"entry", entry.name, entry.span}, {}, fault.text, {}};
    if (const auto path = config.path("orth-path", "stem"); !path.empty()) {
        add_strings(entry.body, path.back(), false, dead.words);
    }
    if (const auto colon = dead.clash.find("': "); colon != std::string::npos) {
        dead.clash.erase(0, colon + 3);
    }
    for (const Remark& remark : fault.remarks) {
        dead.places.push_back(remark.span);
    }
    return dead;
}

class InstanceBuilder {
public:
    InstanceBuilder(const Definitions& definitions, const Config& config, Expansions& types,
                    Grammar& grammar)
        : definitions_(definitions),
          config_(config),
          types_(types),
          grammar_(grammar),
          signature_(grammar.signature) {}

    void add(Instance& instance) {
        const Definition& definition = *instance.definition;
        const std::string& status = definition.status;
        Origin origin{status == "lex-entry"  ? "entry"
                      : status == "lex-rule" ? "lexical rule"
                      : status == "rule"     ? "rule"
                                             : "instance",
                      definition.name, definition.span};
        Unifier structure(types_, origin);
        structure.add(instance.description);
        (void)structure.extract();  // It may have a cycle.
        if (status == "lex-entry") {
            auto words = stem_of(structure, origin);
            grammar_.stems.push_back(
                {std::move(origin), std::move(words), std::move(instance.description)});
        } else if (status == "rule") {
            grammar_.rules.push_back(rule_of(structure, origin));
        } else if (status == "lex-rule") {
            add_word_rule(rule_of(structure, origin), definition);
        } else {
            grammar_.functions.push_back({definition.name, 1, 0});
            grammar_.relations.push_back(
                {std::move(origin), definition.name, {std::move(instance.description)}, {}});
        }
    }

private:
    /// The members of the list at the path, as far as it is known.
    std::vector<DagId> members_at(const std::vector<std::string>& path, Unifier& structure) const {
        const auto follow = [&](std::optional<DagId> node, const std::string& name) {
            const auto feature = signature_.find_feature(name);
            return node && feature && structure.has(*node, *feature)
                       ? std::optional(structure.value(*node, *feature))
                       : std::nullopt;
        };
        std::optional<DagId> list = DagId::root;
        for (const std::string& name : path) {
            list = follow(list, name);
        }
        std::vector<DagId> found;
        for (; const auto member = follow(list, "first"); list = follow(list, "rest")) {
            found.push_back(*member);
        }
        return found;
    }

    std::vector<std::string> stem_of(Unifier& structure, const Origin& origin) const {
        const std::vector<std::string> path = config_.path("orth-path", "stem");
        const FeatureId text = *signature_.find_feature(text_feature);
        const std::vector<DagId> nodes = members_at(path, structure);
        std::vector<std::string> words;
        for (const DagId node : nodes) {
            if (structure.has(node, text)) {
                words.push_back(lowered(structure[structure.value(node, text)].text->name));
            }
        }
        if (words.empty() || words.size() < nodes.size()) {
            throw GrammarError(origin.span,
                               fmt::format("entry '{}' has no list of strings at {}", origin.name,
                                           in_capitals(fmt::format("{}", fmt::join(path, ".")))));
        }
        return words;
    }

    Rule rule_of(Unifier& structure, const Origin& origin) {
        std::vector<DagId> nodes = members_at({"args"}, structure);
        if (nodes.empty()) {
            throw GrammarError(origin.span, fmt::format("{} '{}' has no daughters in ARGS",
                                                        origin.kind, origin.name));
        }
        for (const Config::Word& name : config_["deleted-daughters"]) {
            if (const auto feature = signature_.find_feature(lowered(name.text))) {
                structure.drop(*feature);
            }
        }
        nodes.push_back(DagId::root);
        const Dag dag = structure.extract(nodes);
        std::vector<Description> parts = describe(dag, nodes, grammar_.variables);
        Rule rule{origin, std::move(parts.back())};
        parts.pop_back();
        for (Description& daughter : parts) {
            rule.body.push_back({RuleItem::Kind::daughter, std::move(daughter)});
        }
        return rule;
    }

    void add_word_rule(Rule rule, const Definition& definition) {
        if (rule.body.size() != 1) {
            throw GrammarError(definition.span,
                               fmt::format("lexical rule '{}' has {} daughters, and may have one",
                                           definition.name, rule.body.size()));
        }
        grammar_.word_rules.push_back({std::move(rule)});
        if (definition.affix) {
            grammar_.word_rules.back().spellings =
                spellings_of(*definition.affix, definitions_.letter_sets);
        }
    }

    const Definitions& definitions_;
    const Config& config_;
    Expansions& types_;
    Grammar& grammar_;
    const Signature& signature_;
};

}  // namespace

void add_instances(const Definitions& definitions, const Config& config, Expansions& types,
                   Grammar& grammar, Diagnostics& diagnostics) {
    InstanceBuilder builder(definitions, config, types, grammar);
    std::vector<Instance> instances = gather_instances(definitions, grammar, diagnostics);
    const bool has_all_names = !diagnostics.failed();
    for (Instance& instance : instances) {
        try {
            builder.add(instance);
        } catch (const GrammarError& error) {
            Diagnostic fault = error.diagnostic();
            // The rest of a lexicon is of use without one of its entries.
            if (fault.severity == Severity::error && instance.definition->status == "lex-entry") {
                grammar.dead_stems.push_back(dead_stem(*instance.definition, fault, config));
                fault.severity = Severity::warning;
                fault.text += ", so it is left out";
            }
            if (has_all_names || !fault.remarks.empty()) {
                diagnostics.report(std::move(fault));
            }
        } catch (const RestsOnFault&) {
            continue;
        }
    }
}

}  // namespace hpsgc::tdl
