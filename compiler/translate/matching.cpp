#include "translate/matching.hpp"

#include <utility>

namespace hpsgc {

void add_matches(const Term& subject, Term pattern, VariableSupply& variables,
                 std::vector<Term>& goals) {
    std::vector<std::pair<Term, Term>> inner;
    for (Term& arg : pattern.args) {
        if (arg.kind == Term::Kind::compound || arg.is_atom()) {
            const Term part = variables.fresh(arg.name);
            inner.emplace_back(part, std::exchange(arg, part));
        }
    }
    if (pattern.is_atom()) {
        goals.push_back(compound("==", {subject, std::move(pattern)}));
    } else if (!pattern.is_variable()) {
        goals.push_back(compound("nonvar", {subject}));
        goals.push_back(compound("=", {subject, std::move(pattern)}));
    }
    for (auto& [part, rest] : inner) {
        add_matches(part, std::move(rest), variables, goals);
    }
}

std::vector<Term> value_matches(const Term& node, FeatureId feature, const Term& value,
                                const Encoding& encoding, VariableSupply& variables) {
    const Layout::Filling filling{variables, [&](FeatureId other) {
                                      return other == feature ? std::optional(value) : std::nullopt;
                                  }};
    std::vector<Term> goals;
    add_matches(node, encoding.layout.term(encoding.signature[feature].introducer, filling),
                variables, goals);
    goals.push_back(compound("nonvar", {value}));
    return goals;
}

}  // namespace hpsgc
