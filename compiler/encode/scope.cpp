#include "encode/scope.hpp"

#include "terms/shapes.hpp"

namespace hpsgc {

const Knowledge* Scope::find(VariableId tag) const {
    const auto alias = aliases_.find(tag);
    const auto found = known_.find(alias == aliases_.end() ? tag : alias->second.variable);
    return found == known_.end() ? nullptr : &found->second;
}

const Term& Scope::variable_for(const Term& tag) const {
    const auto alias = aliases_.find(tag.variable);
    return alias == aliases_.end() ? tag : alias->second;
}

void Scope::introduce(VariableId tag) {
    if (find(tag) == nullptr) {
        known_[tag] = {};
    }
}

Term Scope::import(Term term) {
    for_each_variable(term, [&](Term& each) {
        introduce(each.variable);
        each = Term(variable_for(each));
    });
    return term;
}

}  // namespace hpsgc
