#include "encode/encoding.hpp"

#include <algorithm>

namespace hpsgc {

namespace {

bool has_obliged_value(TypeId type, const Encoding& encoding) {
    const Signature& signature = encoding.signature;
    return std::ranges::any_of(signature[type].restrictions, [&](const Restriction& each) {
        return signature.is_tightened(each) && (!encoding.obligations[each.value].empty() ||
                                                has_obliged_value(each.value, encoding));
    });
}

/// Whether the meet of two types can have constraints that neither of them has.
bool meets_oblige(const Encoding& encoding) {
    const Signature& signature = encoding.signature;
    const auto types = signature.types();
    return std::any_of(types.begin(), types.end(), [&](TypeId type) {
        const auto& parents = signature.parents(type);
        const auto lacks_some = [&](TypeId parent) {
            return encoding.obligations[parent] != encoding.obligations[type];
        };
        return parents.size() > 1 &&
               (std::ranges::any_of(parents, lacks_some) || has_obliged_value(type, encoding));
    });
}

bool has_waiting_goals(const Grammar& grammar) {
    bool waits = false;
    for_each_goal(grammar, [&](const Goal& goal) {
        waits |= goal.kind == Goal::Kind::wait || goal.kind == Goal::Kind::built_in ||
                 goal.kind == Goal::Kind::for_pairs || goal.kind == Goal::Kind::finally;
    });
    for_each_description(grammar, [&](const Description& description) {
        waits |= description.kind == Description::Kind::negation;
    });
    return waits;
}

bool has_inequations(const Grammar& grammar) {
    bool has_some = false;
    for_each_description(grammar, [&](const Description& description) {
        has_some |= description.kind == Description::Kind::inequation;
    });
    return has_some;
}

}  // namespace

Encoding::Encoding(const Grammar& source)
    : grammar(source),
      signature(source.signature),
      layout(source),
      order_sensitive(order_sensitive_relations(source)),
      defined(source.signature.size()) {
    for (const Constraint& constraint : grammar.constraints) {
        defined.set(index(constraint.type));
    }
    for (const TypeId type : signature.types()) {
        obligations.add(defined.test(index(type)) ? std::vector{type}
                                                  : inherited_obligations(type));
    }
    for (const TypeId type : signature.types()) {
        is_obliged.add(!obligations[type].empty() || has_obliged_value(type, *this));
    }
    delays_goals = has_waiting_goals(grammar) || meets_oblige(*this);
    wakes_goals = delays_goals || has_inequations(grammar);
}

std::vector<TypeId> Encoding::inherited_obligations(TypeId type) const {
    std::vector<TypeId> all;
    for (const TypeId parent : signature.parents(type)) {
        std::ranges::copy(obligations[parent], std::back_inserter(all));
    }
    std::ranges::sort(all);
    std::vector<TypeId> lowest;
    for (auto each = all.begin(); each != all.end(); ++each) {
        if (std::none_of(each + 1, all.end(),
                         [&](TypeId later) { return signature.subsumes(*each, later); })) {
            lowest.push_back(*each);
        }
    }
    return lowest;
}

}  // namespace hpsgc
