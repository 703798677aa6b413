#include "signature/signature.hpp"

#include <algorithm>
#include <utility>

namespace hpsgc {

namespace {

template <typename Id>
std::optional<Id> look_up(const std::unordered_map<std::string, Id>& ids, const std::string& name) {
    const auto found = ids.find(name);
    return found == ids.end() ? std::nullopt : std::optional(found->second);
}

template <typename Named>
std::vector<std::string> names(const Named& all) {
    std::vector<std::string> found;
    found.reserve(all.size());
    for (const auto& each : all) {
        found.push_back(each.name);
    }
    return found;
}

}  // namespace

Signature::Signature(Hierarchy hierarchy, IdVector<TypeId, Type> types)
    : Hierarchy(std::move(hierarchy)), types_(std::move(types)) {
    for (const TypeId type : types_.ids()) {
        type_ids_.emplace(types_[type].name, type);
    }
}

std::optional<TypeId> Signature::find_type(const std::string& name) const {
    return look_up(type_ids_, name);
}

std::optional<FeatureId> Signature::find_feature(const std::string& name) const {
    return look_up(feature_ids_, name);
}

std::vector<std::string> Signature::type_names() const {
    return names(types_);
}

std::vector<std::string> Signature::feature_names() const {
    return names(features_);
}

const Restriction* Signature::restriction(TypeId type, FeatureId feature) const {
    const auto& all = types_[type].restrictions;
    const auto found = std::ranges::lower_bound(all, feature, {}, &Restriction::feature);
    return found != all.end() && found->feature == feature ? &*found : nullptr;
}

bool Signature::is_tightened(const Restriction& restriction) const {
    return restriction.value != features_[restriction.feature].value || restriction.atom ||
           restriction.members;
}

FeatureId Signature::add_feature(Feature feature) {
    const FeatureId id = features_.add(std::move(feature));
    feature_ids_.emplace(features_[id].name, id);
    for (const TypeId type : members(below(features_[id].introducer))) {
        types_[type].restrictions.push_back({id, features_[id].value});
    }
    return id;
}

void Signature::restrict(TypeId type, Restriction restriction) {
    auto& all = types_[type].restrictions;
    const auto place = std::ranges::find(all, restriction.feature, &Restriction::feature);
    *place = std::move(restriction);
}

TypeId Signature::add_internal_type(std::string name, TypeId parent) {
    IdVector<TypeId, std::vector<TypeId>> all_parents;
    for (const TypeId type : types()) {
        all_parents.add(parents(type));
    }
    const TypeId id = all_parents.add({parent});
    static_cast<Hierarchy&>(*this) = Hierarchy(std::move(all_parents));
    type_ids_.emplace(name, id);
    types_.add({std::move(name), {}, Type::Origin::internal, false, types_[parent].restrictions});
    return id;
}

}  // namespace hpsgc
