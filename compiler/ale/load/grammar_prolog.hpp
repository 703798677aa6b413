#pragma once

#include <cstddef>
#include <vector>

#include "grammar/grammar.hpp"
#include "grammar/prolog_host.hpp"
#include "signature/signature.hpp"
#include "support/diagnostics.hpp"
#include "support/limits.hpp"
#include "terms/term.hpp"

namespace hpsgc {

/// The plain Prolog in a grammar. The host sees it only once something must be run.
class GrammarProlog {
public:
    GrammarProlog(PrologHost& host, const Limits& limits, Diagnostics& diagnostics)
        : host_(host), limits_(limits), diagnostics_(diagnostics) {}

    void add_clause(Term clause) { clauses_.push_back(std::move(clause)); }
    /// Runs a directive. One that is `lasting` is run again whenever the program is loaded.
    [[nodiscard]] bool run(const Term& goal, bool lasting);

    /// Replaces each declaration that has a Prolog body by its solutions.
    [[nodiscard]] std::vector<Term> compute(std::vector<Term> declarations);
    /// Defines those of ALE's signature predicates, such as `type/1`, that the grammar calls.
    void define_signature(const Signature& signature, const std::vector<Term>& declarations);

    /// Has the host take every clause, so that those which Prolog rejects are reported.
    void flush();
    /// Reports each way into the grammar's Prolog that the host does not find safe.
    void check_safety(const Grammar& grammar);

    /// Whether the clauses or goals name a way to read files, the clock or the environment.
    [[nodiscard]] bool looks_outside() const { return looks_outside_; }
    [[nodiscard]] const std::vector<Term>& clauses() const { return clauses_; }

private:
    std::vector<Term> solutions(const Term& declaration);
    void check_safe(const Term& goal, Span span);
    [[nodiscard]] std::string text_for_host(const Term& term);

    PrologHost& host_;
    const Limits& limits_;
    Diagnostics& diagnostics_;
    std::vector<Term> clauses_;
    std::size_t flushed_ = 0;
    bool looks_outside_ = false;
};

}  // namespace hpsgc
