#pragma once

#include <functional>
#include <string>
#include <vector>

#include "analyse/type_clauses.hpp"
#include "translate/clause_builder.hpp"

namespace hpsgc {

/// Writes a type clause as a fact about its node, with all that is no structure left to an action.
class TypeClauseWriter {
public:
    /// Is given the term for the node, the terms that were to be imported, and the action.
    using Head = std::function<Term(Term, std::vector<Term>, Term)>;

    TypeClauseWriter(Target& target, const TypeClause& clause);

    [[nodiscard]] const Term& node() const { return node_; }
    /// A variable for the value at the end of the path.
    [[nodiscard]] Term value_at(const Path& path);
    void require(Description description) { parts_.push_back(std::move(description)); }
    /// Has the action run the constraints that were not multiplied out.
    void run_deferred();
    /// The `exposed` terms may have the variables from above.
    void write(std::vector<Term> exposed, const Head& head, const Origin& origin);

private:
    Target& target_;
    const TypeClause& clause_;
    VariableSupply variables_;
    Term node_;
    std::vector<Description> parts_;
    std::vector<Goal> goals_;
};

/// The place of the most specific constraint's disjunct, which says the most about the clause.
[[nodiscard]] Origin origin_of(TypeId type, const TypeClause& clause, const Grammar& grammar);

}  // namespace hpsgc
