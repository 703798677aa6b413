#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "support/diagnostics.hpp"
#include "terms/term.hpp"

// Taking terms apart. Whatever has the wrong shape throws a GrammarError that says what is wanted.

namespace hpsgc {

[[nodiscard]] GrammarError expected(std::string_view wanted, const Term& found);

/// The term as an atom. A number serves as a name too.
[[nodiscard]] Term name_of(const Term& term, std::string_view wanted);
[[nodiscard]] const std::vector<Term>& members_of(const Term& term, std::string_view wanted);
[[nodiscard]] std::size_t count_of(const Term& term, std::string_view wanted);
/// The links of a chain of `,` or `;`. Any other term is its own only link.
[[nodiscard]] std::span<const Term> links_of(const Term& term, std::string_view functor);
/// The links as one chain. There must be at least one.
[[nodiscard]] Term chain(const std::string& functor, std::vector<Term> links);
[[nodiscard]] Term if_then_else(std::vector<Term> tests, Term then, Term otherwise);

/// "name/arity".
[[nodiscard]] std::string indicator(std::string_view name, std::size_t arity);
[[nodiscard]] std::string indicator(const Term& callable);

/// Whether some binding of the variables might make the terms equal.
[[nodiscard]] bool may_unify(const Term& one, const Term& other);

template <typename AnyTerm, typename Visit>
void for_each_variable(AnyTerm& term, const Visit& visit) {
    if (term.is_variable()) {
        visit(term);
        return;
    }
    for (auto& arg : term.args) {
        for_each_variable(arg, visit);
    }
}

/// For a term that had to be given up: none of its names will be reported as undeclared.
void excuse_names(const Term& term, Diagnostics& diagnostics);

/// Works through declarations, so that a fault in one does not hide those in the others.
template <typename Items, typename Action>
void for_each_reporting(Items& items, Diagnostics& diagnostics, const Action& action) {
    for (auto& item : items) {
        try {
            action(item);
        } catch (const GrammarError& error) {
            diagnostics.report(error.diagnostic());
        }
    }
}

}  // namespace hpsgc
