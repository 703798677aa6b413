#pragma once

#include <map>
#include <string>
#include <vector>

#include "grammar/grammar.hpp"
#include "support/limits.hpp"
#include "terms/term.hpp"

namespace hpsgc {

/// Kept as written, for descriptions that arrive at run time.
struct Macro {
    Term head;
    Term body;
    Span span;
    bool is_used = false;
};

/// A grammar's `macro` and `:=` definitions.
class Macros {
public:
    struct Definition {
        /// The parameters of a `:=` macro are already conjoined with their tags and guards.
        Macro macro;
        std::uint32_t variable_count = 0;
    };

    explicit Macros(const Limits& limits) : limits_(limits) {}

    void define(const Term& declaration);
    /// The term with every `@` call replaced, and with variables that are its own.
    [[nodiscard]] Term expand(const Term& term, VariableSupply& variables);
    [[nodiscard]] std::vector<Macro> all() const;

private:
    const Limits& limits_;
    std::map<std::string, std::vector<Definition>> definitions_;
};

/// Whether the term's arguments are Prolog terms, in which `@` means nothing.
[[nodiscard]] bool holds_prolog(const Term& term);

}  // namespace hpsgc
