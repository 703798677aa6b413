#pragma once

#include <vector>

#include "grammar/grammar.hpp"
#include "support/limits.hpp"
#include "terms/term.hpp"

namespace hpsgc {

/// Reads terms, their macros expanded, as descriptions. A fault throws a GrammarError.
class DescriptionReader {
public:
    DescriptionReader(Grammar& grammar, const Limits& limits)
        : grammar_(grammar), limits_(limits) {}

    [[nodiscard]] Description description(const Term& term) const { return read(term, false); }
    [[nodiscard]] std::vector<Description> descriptions(const std::vector<Term>& terms) const;
    /// A description that is tested, not imposed: it may use `^` and `max`, but no functions.
    [[nodiscard]] Description condition(const Term& term) const { return read(term, true); }

    [[nodiscard]] TypeId type(const Term& term) const;
    [[nodiscard]] FeatureId feature(const Term& term) const;
    /// `a:b` or `[a, b]`.
    [[nodiscard]] Path path(const Term& term) const;

private:
    [[nodiscard]] Description read(const Term& term, bool is_condition) const;
    [[nodiscard]] Description read_compound(const Term& term, bool is_condition) const;
    [[nodiscard]] Description read_list(const Term& term, bool is_condition) const;
    [[nodiscard]] Description read_set(const Term& term, bool is_condition) const;
    [[nodiscard]] Description read_equation(const Term& left, const Term& right) const;
    [[nodiscard]] Description read_call(const Term& term, bool is_condition) const;
    [[nodiscard]] bool is_function(const Term& term) const;

    Grammar& grammar_;
    const Limits& limits_;
};

}  // namespace hpsgc
