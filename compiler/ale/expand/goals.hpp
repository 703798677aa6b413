#pragma once

#include <optional>
#include <set>
#include <span>
#include <string>

#include "ale/expand/descriptions.hpp"
#include "grammar/goal.hpp"

namespace hpsgc {

/// Reads terms, their macros expanded, as goals. A fault throws a GrammarError.
class GoalReader {
public:
    GoalReader(Grammar& grammar, const DescriptionReader& descriptions)
        : grammar_(grammar), descriptions_(descriptions) {}

    /// The grammar's own relations take precedence over built-in ones of the same name.
    void declare_relation(std::string name_and_arity) {
        relations_.insert(std::move(name_and_arity));
    }

    [[nodiscard]] Goal goal(const Term& term) const;

private:
    [[nodiscard]] Goal disjunction(std::span<const Term> branches, Span span) const;
    [[nodiscard]] Goal call(const Term& term) const;
    [[nodiscard]] Goal wait(Term term) const;
    [[nodiscard]] Goal for_pairs(Term term) const;
    [[nodiscard]] Goal condition(const Term& term) const;
    [[nodiscard]] std::optional<Goal> word_order_relation(const Term& term) const;
    void make_local(Term& scope, const Term& local) const;

    Grammar& grammar_;
    const DescriptionReader& descriptions_;
    std::set<std::string> relations_;
};

}  // namespace hpsgc
