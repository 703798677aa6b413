#include "analyse/checks.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

namespace hpsgc {

namespace {

constexpr NodeId root_node{};
using Nodes = std::unordered_set<NodeId>;

struct Place {
    NodeId node{};
    Path path;
};

/// Walks depth first. `enter` is told of each node once, and gives the features to follow from it.
template <typename Graph, typename Enter>
void walk(Graph& graph, NodeId start, Nodes seen, const Enter& enter) {
    std::vector<Place> pending{{start, {}}};
    while (!pending.empty()) {
        const Place place = std::move(pending.back());
        pending.pop_back();
        if (!seen.insert(place.node).second) {
            continue;
        }
        const std::vector<FeatureId> features = enter(place);
        std::for_each(features.rbegin(), features.rend(), [&](FeatureId feature) {
            pending.push_back({*graph.find_value(place.node, feature), place.path});
            pending.back().path.push_back(feature);
        });
    }
}

std::vector<FeatureId> features_at(const FeatureGraph& graph, NodeId node) {
    std::vector<FeatureId> features;
    for (const FeatureGraph::Arc& arc : graph[node].arcs) {
        features.push_back(arc.feature);
    }
    return features;
}

/// The root is being checked already, so a check that comes back to it goes no further.
Nodes covered_by(const FeatureGraph& graph, NodeId node) {
    Nodes covered;
    walk(graph, node, {root_node}, [&](const Place& place) {
        covered.insert(place.node);
        return features_at(graph, place.node);
    });
    return covered;
}

}  // namespace

CheckFinder::CheckFinder(const Grammar& grammar, const TypeClasses& classes)
    : signature_(grammar.signature), classes_(classes) {
    const auto& order = grammar.preferences.feature_order;
    for (const TypeId type : signature_.types()) {
        std::vector<FeatureId> features = hiding_features(type, signature_, classes);
        std::ranges::stable_sort(features, {},
                                 [&](FeatureId each) { return std::ranges::find(order, each); });
        hiding_features_.add(std::move(features));
        is_uniform_.add(hides_uniformly(type, signature_, classes));
    }
}

std::vector<Check> CheckFinder::pruned(FeatureGraph graph) const {
    std::vector<Place> kept;
    Nodes covered;
    const auto keep = [&](const Place& place) {
        if (!covered.contains(place.node)) {
            const Nodes below = covered_by(graph, place.node);
            std::erase_if(kept, [&](const Place& other) { return below.contains(other.node); });
            covered.insert(below.begin(), below.end());
            kept.push_back(place);
        }
    };
    walk(graph, root_node, {}, [&](const Place& place) -> std::vector<FeatureId> {
        const TypeId type = graph[place.node].type;
        if (place.node == root_node || is_uniform_[type]) {
            for (const FeatureId feature : hiding_features_[type]) {
                graph.value(place.node, feature);
            }
            return hiding_features_[type];
        }
        if (classes_[type] != TypeClass::simple) {
            keep(place);
        }
        return {};
    });
    std::vector<Check> checks;
    checks.reserve(kept.size());
    for (Place& place : kept) {
        checks.push_back({graph[place.node].type, std::move(place.path)});
    }
    return checks;
}

std::vector<Check> CheckFinder::all(const FeatureGraph& graph) const {
    std::vector<Check> checks;
    walk(graph, root_node, {}, [&](const Place& place) {
        if (place.node != root_node) {
            checks.push_back({graph[place.node].type, place.path});
        }
        return features_at(graph, place.node);
    });
    return checks;
}

}  // namespace hpsgc
