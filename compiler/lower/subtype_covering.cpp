#include "lower/lower.hpp"
#include "signature/covering.hpp"

namespace hpsgc {

void lower_subtype_covering(Grammar& grammar) {
    if (!grammar.settings.subtype_covering.value_or(false) || !grammar.has_chart()) {
        return;
    }
    const Signature& signature = grammar.signature;
    for (const TypeId type : members(deranged_types(signature))) {
        const Term node = grammar.variables.fresh(signature[type].name);
        grammar.constraints.push_back(
            {{"subtype covering", signature[type].name, signature[type].span},
             type,
             node,
             {},
             built_in(atom("covered"), {tagged(node)}),
             true});
    }
}

}  // namespace hpsgc
