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

}  // namespace hpsgc
