#include "control/control.hpp"

#include <fmt/format.h>

#include "control/open_restrictor.hpp"

namespace hpsgc {

namespace {

std::optional<Obstacle> packing_obstacle(const Theory& theory) {
    if (theory.grammar.settings.subsumption_test) {
        return {{{"flag", "subtest", {}}, "compares whole edges"}};
    }
    if (theory.grammar.settings.edge_limit) {
        return {{{"flag", "edgelimit", {}}, "counts whole edges"}};
    }
    return find_reliance_on_detail(theory.grammar, theory.calls);
}

std::set<FeatureId> constrained_values_of_signs(FeatureId phon, const Theory& theory,
                                                const TypeTheory& pruned) {
    std::set<FeatureId> features;
    for (const TypeId species : theory.signature.species(theory.signature[phon].introducer)) {
        for (const TypeClause& clause : pruned.definitions[species].clauses) {
            for (const Check& check : clause.checks) {
                if (pruned.classes[check.type] == TypeClass::constrained) {
                    features.insert(check.path.front());
                }
            }
        }
    }
    features.erase(phon);
    return features;
}

}  // namespace

Control derive_open_control(const Grammar& grammar) {
    Control control{CallGraph(grammar)};
    control.packing = derive_open_restrictor(grammar);
    return control;
}

Control derive_control(const Grammar& grammar, const TypeTheory& pruned) {
    Control control{CallGraph(grammar)};
    const Theory theory{grammar, grammar.signature, pruned, control.calls,
                        find_list_names(grammar.signature)};
    control.is_monotonic = !find_reliance_on_detail(grammar, control.calls);
    control.drivers = find_drivers(grammar.signature, pruned);
    if (!find_impurity(grammar, control.calls)) {
        control.bounds = find_bounds(theory);
    }
    control.backbones = derive_backbones(theory);
    const auto& backbones = control.backbones.found;
    const Backbone* words = backbones.empty() ? nullptr : backbones.data();
    // A table proves a sign out of context, which is sound only if less knowledge never fails.
    if (!grammar.has_chart() && words == nullptr && control.is_monotonic && grammar.phon_path &&
        !grammar.phon_path->empty()) {
        control.untabled = constrained_values_of_signs(grammar.phon_path->front(), theory, pruned);
    }
    if (!grammar.has_chart() && (words == nullptr || words->order != Order::sequence)) {
        return control;
    }
    if (auto obstacle = packing_obstacle(theory)) {
        control.packing = std::move(*obstacle);
    } else {
        control.concatenations = find_concatenations(theory);
        control.packing = derive_restrictor(theory, words, control.concatenations);
    }
    return control;
}

std::string describe(const Obstacle& obstacle) {
    const auto& [kind, name, span] = obstacle.origin;
    if (name.empty()) {
        return fmt::format("a {} {}", kind, obstacle.text);
    }
    return fmt::format("{} '{}' {}", kind == "principle" ? "the constraint on" : kind, name,
                       obstacle.text);
}

}  // namespace hpsgc
