#include "translate/instances.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "terms/shapes.hpp"
#include "terms/write_term.hpp"
#include "translate/contract.hpp"

namespace hpsgc {

bool Instance::is_general() const {
    return std::ranges::all_of(types, [](TypeId type) { return type == TypeId::bot; });
}

std::string indicator(const Instance& instance) {
    return indicator(instance.relation, instance.types.size());
}

std::string predicate_for_instance(const Instance& instance, const Signature& signature) {
    std::vector<std::string> types;
    types.reserve(instance.types.size());
    for (const TypeId type : instance.types) {
        types.push_back(type == TypeId::bot ? "_" : quoted_atom(signature[type].name));
    }
    return predicate_for_instance(instance.relation, fmt::format("{}", fmt::join(types, ", ")),
                                  instance.is_bounded);
}

bool Instances::request(const Instance& instance, std::size_t clause_count) {
    constexpr std::size_t most_clauses = 40;
    auto& known = requested_[indicator(instance)];
    if ((known.size() + 1) * clause_count <= most_clauses && known.insert(instance.types).second) {
        pending_.push_back(instance);
    }
    return known.contains(instance.types);
}

void Instances::request_bounded(const Instance& instance) {
    if (bounded_.emplace(instance.relation, instance.types).second) {
        pending_.push_back(instance);
    }
}

std::optional<Instance> Instances::take_next() {
    if (pending_.empty()) {
        return std::nullopt;
    }
    Instance next = std::move(pending_.front());
    pending_.pop_front();
    return next;
}

}  // namespace hpsgc
