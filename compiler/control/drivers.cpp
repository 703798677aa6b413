#include "control/drivers.hpp"

#include <map>
#include <utility>

#include "grammar/feature_graph.hpp"

namespace hpsgc {

namespace {

std::optional<Path> shrinkage(const TypeClause& clause, const Check& check, FeatureId feature,
                              const Signature& signature) {
    FeatureGraph graph = graph_of(clause.description, signature);
    NodeId inner{};
    for (const FeatureId step : check.path) {
        inner = graph.value(inner, step);
    }
    const auto whole = graph.find_value(NodeId{}, feature);
    const auto part = graph.find_value(inner, feature);
    return whole && part ? path_between(graph, *whole, *part) : std::nullopt;
}

}  // namespace

std::vector<Driver> find_drivers(const Signature& signature, const TypeTheory& theory) {
    std::map<FeatureId, std::set<FeatureId>> descents;
    std::set<FeatureId> refuted;
    for (const TypeId type : signature.types()) {
        for (const TypeClause& clause : theory.definitions[type].clauses) {
            for (const Check& check : clause.checks) {
                for (const Restriction& each : signature[type].restrictions) {
                    if (refuted.contains(each.feature) ||
                        signature.restriction(check.type, each.feature) == nullptr) {
                        continue;
                    }
                    if (const auto path = shrinkage(clause, check, each.feature, signature)) {
                        descents[each.feature].insert(path->begin(), path->end());
                    } else {
                        refuted.insert(each.feature);
                    }
                }
            }
        }
    }
    std::vector<Driver> drivers;
    for (auto& [feature, descent] : descents) {
        if (!refuted.contains(feature)) {
            drivers.push_back({feature, std::move(descent)});
        }
    }
    return drivers;
}

}  // namespace hpsgc
