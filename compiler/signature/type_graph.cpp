#include "signature/type_graph.hpp"

#include <algorithm>
#include <ranges>
#include <string>
#include <utility>

#include <fmt/format.h>

namespace hpsgc {

namespace {

IdVector<TypeId, std::vector<TypeId>> parents_in(const TypeGraph& graph) {
    IdVector<TypeId, std::vector<TypeId>> parents(graph.types.size());
    for (const TypeId type : graph.types.ids()) {
        for (const TypeId child : graph.children[type]) {
            parents[child].push_back(type);
        }
    }
    return parents;
}

/// Each type that could not be placed has a parent that could not, so climbing must loop.
void report_cycle(const TypeGraph& graph, const IdVector<TypeId, std::size_t>& unplaced_parents,
                  Diagnostics& diagnostics) {
    const auto parents = parents_in(graph);
    const auto is_unplaced = [&](TypeId type) { return unplaced_parents[type] > 0; };
    const auto ids = graph.types.ids();
    TypeId type = *std::find_if(ids.begin(), ids.end(), is_unplaced);
    std::vector<TypeId> climbed;
    while (std::ranges::find(climbed, type) == climbed.end()) {
        climbed.push_back(type);
        type = *std::ranges::find_if(parents[type], is_unplaced);
    }
    std::string cycle = graph.types[type].name;
    do {
        cycle += " > " + graph.types[climbed.back()].name;
        climbed.pop_back();
    } while (std::ranges::find(climbed, type) != climbed.end());
    diagnostics.error(graph.types[type].span, fmt::format("type '{}' is its own subtype: {}",
                                                          graph.types[type].name, cycle));
}

}  // namespace

std::optional<TypeGraph> sort_types(const TypeGraph& graph, Diagnostics& diagnostics) {
    IdVector<TypeId, std::size_t> unplaced_parents(graph.types.size());
    for (const auto& children : graph.children) {
        for (const TypeId child : children) {
            ++unplaced_parents[child];
        }
    }
    // Depth first, so that types keep the order in which the writer listed them.
    TypeGraph sorted;
    IdVector<TypeId, TypeId> renumbered(graph.types.size());
    std::vector<TypeId> ready{TypeId::bot};
    while (!ready.empty()) {
        const TypeId type = ready.back();
        ready.pop_back();
        renumbered[type] = sorted.add(graph.types[type]);
        const auto& children = graph.children[type];
        std::for_each(children.rbegin(), children.rend(), [&](TypeId child) {
            if (--unplaced_parents[child] == 0) {
                ready.push_back(child);
            }
        });
    }
    if (sorted.types.size() < graph.types.size()) {
        report_cycle(graph, unplaced_parents, diagnostics);
        return std::nullopt;
    }
    for (const TypeId type : graph.types.ids()) {
        for (const TypeId child : graph.children[type]) {
            sorted.children[renumbered[type]].push_back(renumbered[child]);
        }
    }
    return sorted;
}

Hierarchy hierarchy_of(const TypeGraph& graph) {
    return Hierarchy(parents_in(graph));
}

}  // namespace hpsgc
