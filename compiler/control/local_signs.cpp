#include "control/local_signs.hpp"

#include <algorithm>
#include <deque>
#include <unordered_set>
#include <utility>

namespace hpsgc {

Signs::Signs(const Theory& theory, const std::vector<FeatureId>& features)
    : theory_(theory), types_(theory.signature.size()) {
    const Signature& signature = theory.signature;
    for (const FeatureId feature : features) {
        introducers_.push_back(signature[feature].introducer);
        types_ |= signature.below(introducers_.back());
    }
    holders_ = types_;
    for (TypeSet before(holders_.size()); before != holders_;) {
        before = holders_;
        for (const TypeId type : signature.types()) {
            if (!contains(type) &&
                std::ranges::any_of(signature[type].restrictions, [&](const Restriction& each) {
                    return holders_.test(index(each.value));
                })) {
                holders_ |= signature.above(type);
            }
        }
        holders_.reset(index(TypeId::bot));
    }
}

std::vector<TypeId> Signs::species() const {
    std::vector<TypeId> all = members(types_);
    std::erase_if(all, [&](TypeId type) { return !theory_.signature.is_species(type); });
    return all;
}

bool Signs::is_special(FeatureId feature) const {
    return std::ranges::none_of(introducers_, [&](TypeId sign) {
        return theory_.signature.restriction(sign, feature) != nullptr;
    });
}

bool Signs::may_have_daughters(TypeId type) const {
    const Signature& signature = theory_.signature;
    return std::ranges::any_of(signature.species(type), [&](TypeId species) {
        return std::ranges::any_of(signature[species].restrictions, [&](const Restriction& each) {
            return is_special(each.feature) && holders_.test(index(each.value));
        });
    });
}

std::vector<Place> Signs::places_in(const Branch& branch) const {
    const FeatureGraph& graph = branch.graph();
    const NodeId root = graph.find(branch.arguments().front());
    std::vector<Place> places;
    std::unordered_set<NodeId> seen{root};
    for (const bool wants_special : {true, false}) {
        std::deque<std::pair<NodeId, Place>> pending{{root, {{}, {}, wants_special}}};
        for (; !pending.empty(); pending.pop_front()) {
            const auto& [node, outer] = pending.front();
            for (const Restriction& each : theory_.signature[graph[node].type].restrictions) {
                const auto value = graph.find_value(node, each.feature);
                if ((node == root && is_special(each.feature) != wants_special) ||
                    (value && !seen.insert(*value).second)) {
                    continue;
                }
                Place place = outer;
                place.path.push_back(each.feature);
                place.type = value ? graph[*value].type : each.value;
                place.is_in_list |= each.feature == theory_.lists->head;
                places.push_back(place);
                if (value && !contains(place.type)) {
                    pending.emplace_back(*value, std::move(place));
                }
            }
        }
    }
    return places;
}

}  // namespace hpsgc
