#include "analyse/control.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <unordered_set>
#include <utility>

#include "grammar/feature_graph.hpp"

namespace hpsgc {

namespace {

/// The shortest path of at least one feature.
std::optional<Path> path_between(const FeatureGraph& graph, NodeId from, NodeId to) {
    std::deque<std::pair<NodeId, Path>> pending{{from, {}}};
    std::unordered_set<NodeId> seen{from};
    for (; !pending.empty(); pending.pop_front()) {
        for (const FeatureGraph::Arc& arc : graph[pending.front().first].arcs) {
            const NodeId value = graph.find(arc.value);
            if (seen.insert(value).second) {
                pending.emplace_back(value, pending.front().second);
                pending.back().second.push_back(arc.feature);
                if (value == to) {
                    return pending.back().second;
                }
            }
        }
    }
    return std::nullopt;
}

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

std::vector<Control::Driver> find_drivers(const Signature& signature, const TypeTheory& theory) {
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
    std::vector<Control::Driver> drivers;
    for (auto& [feature, descent] : descents) {
        if (!refuted.contains(feature)) {
            drivers.push_back({feature, std::move(descent)});
        }
    }
    return drivers;
}

std::optional<Control::Tabulation> find_tabulation(const Grammar& grammar, const TypeTheory& theory,
                                                   const RelationSet& sensitive) {
    // A table proves a sign out of context, which is sound only if less knowledge never fails.
    const bool is_monotonic =
        std::ranges::none_of(grammar.constraints, [&](const Constraint& each) {
            return is_order_sensitive(each.description, sensitive) ||
                   is_order_sensitive(each.goal, sensitive);
        });
    if (!is_monotonic || grammar.has_chart() || !grammar.phon_path || grammar.phon_path->empty()) {
        return std::nullopt;
    }
    const Signature& signature = grammar.signature;
    Control::Tabulation tabulation{signature[grammar.phon_path->front()].introducer, {}};
    for (const TypeId species : signature.species(tabulation.sign)) {
        for (const TypeClause& clause : theory.definitions[species].clauses) {
            for (const Check& check : clause.checks) {
                if (theory.classes[check.type] == TypeClass::constrained &&
                    check.path.front() != grammar.phon_path->front()) {
                    tabulation.daughters.insert(check.path.front());
                }
            }
        }
    }
    return tabulation.daughters.empty() ? std::nullopt : std::optional(std::move(tabulation));
}

}  // namespace

Control derive_control(const Grammar& grammar, const TypeTheory& pruned,
                       const RelationSet& order_sensitive) {
    return {find_drivers(grammar.signature, pruned),
            find_tabulation(grammar, pruned, order_sensitive)};
}

}  // namespace hpsgc
