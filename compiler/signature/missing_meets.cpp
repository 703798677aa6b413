#include <algorithm>
#include <string>
#include <unordered_set>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "signature/type_graph.hpp"

// A type stands for the set of declared types below it. The hierarchy has all its meets just when
// these sets are closed under intersection, so each new intersection becomes a type.

namespace hpsgc {

namespace {

/// The members that have no supertype in the set.
std::vector<TypeId> most_general(const Hierarchy& hierarchy, const TypeSet& types) {
    std::vector<TypeId> found = members(types);
    std::erase_if(found, [&](TypeId type) {
        return std::ranges::any_of(hierarchy.parents(type),
                                   [&](TypeId parent) { return types.test(index(parent)); });
    });
    return found;
}

std::vector<TypeId> most_specific(const Hierarchy& hierarchy, const TypeSet& types) {
    std::vector<TypeId> found = members(types);
    std::erase_if(found, [&](TypeId type) { return (hierarchy.below(type) & types).count() > 1; });
    return found;
}

std::vector<TypeSet> new_intersections(const Hierarchy& hierarchy, const Limits& limits) {
    std::vector<TypeSet> found;
    std::unordered_set<TypeSet> seen;
    const auto intersect = [&](const TypeSet& subtypes, TypeId other) {
        TypeSet common = subtypes & hierarchy.below(other);
        const auto first = static_cast<TypeId>(common.find_first());
        if (common != hierarchy.below(first) && seen.insert(common).second) {
            found.push_back(std::move(common));
        }
        if (found.size() > limits.added_types) {
            throw GrammarError({Severity::limit,
                                {},
                                fmt::format("the signature lacks more than {} meets (the limit "
                                            "--max-added-types)",
                                            limits.added_types)});
        }
    };
    for (const TypeId type : hierarchy.types()) {
        for (const TypeId other : members(hierarchy.crossing(type))) {
            if (other > type) {
                intersect(hierarchy.below(type), other);
            }
        }
    }
    // NOLINTNEXTLINE(modernize-loop-convert): more are found on the way.
    for (std::size_t next = 0; next < found.size(); ++next) {
        const TypeSet subtypes = found[next];
        TypeSet partners(hierarchy.size());
        for (const TypeId top : most_general(hierarchy, subtypes)) {
            partners |= hierarchy.interacting(top);
        }
        for (const TypeId other : members(partners - subtypes)) {
            intersect(subtypes, other);
        }
    }
    return found;
}

std::vector<std::string> names(const TypeGraph& graph, const std::vector<TypeId>& types) {
    std::vector<std::string> found;
    found.reserve(types.size());
    for (const TypeId type : types) {
        found.push_back(graph.types[type].name);
    }
    return found;
}

}  // namespace

TypeGraph add_missing_meets(TypeGraph sorted, const Limits& limits, Diagnostics& diagnostics) {
    const Hierarchy hierarchy = hierarchy_of(sorted);
    const std::vector<TypeSet> meets = new_intersections(hierarchy, limits);
    std::unordered_set<std::string> taken;
    for (const Type& type : sorted.types) {
        taken.insert(type.name);
    }
    for (const TypeSet& subtypes : meets) {
        const std::vector<TypeId> children = most_general(hierarchy, subtypes);
        TypeSet supertypes = hierarchy.above(children.front());
        for (const TypeId child : children) {
            supertypes &= hierarchy.above(child);
        }
        const std::vector<TypeId> parents = most_specific(hierarchy, supertypes);
        std::string name = fmt::format("{}", fmt::join(names(sorted, parents), "+"));
        while (!taken.insert(name).second) {
            name += '+';
        }
        const Span span = sorted.types[children.front()].span;
        diagnostics.note(span, fmt::format("added type '{}' as the missing meet above '{}'", name,
                                           fmt::join(names(sorted, children), "', '")));
        const TypeId added = sorted.add({std::move(name), span, Type::Origin::added});
        sorted.children[added] = children;
        for (const TypeId parent : parents) {
            sorted.children[parent].push_back(added);
        }
    }
    for (std::size_t upper = 0; upper < meets.size(); ++upper) {
        for (std::size_t lower = 0; lower < meets.size(); ++lower) {
            if (meets[lower].is_proper_subset_of(meets[upper])) {
                sorted.children[static_cast<TypeId>(hierarchy.size() + upper)].push_back(
                    static_cast<TypeId>(hierarchy.size() + lower));
            }
        }
    }
    return *sort_types(sorted, diagnostics);
}

}  // namespace hpsgc
