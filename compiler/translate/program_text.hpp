#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <unordered_map>

#include "grammar/grammar.hpp"
#include "support/source.hpp"
#include "terms/term.hpp"
#include "translate/locations.hpp"

namespace hpsgc {

/// A program as it is being written. It notes where in the grammar each clause comes from.
class ProgramText {
public:
    explicit ProgramText(const Sources& sources) : sources_(sources) {}

    /// A section that gets no clauses is left out.
    void section(std::string_view title, std::string_view explanation);
    void comment(std::string_view text);
    void add(const Term& clause);
    void add(const Term& clause, const Origin& origin);
    /// Adds a clause whose predicate is its own. It follows the section that is being written.
    [[nodiscard]] std::string new_auxiliary(const Origin& origin);
    void add_auxiliary(const Term& clause, const Origin& origin);

    [[nodiscard]] Term location(Span span) const { return location_of(span, sources_); }
    /// Takes away what has been written so far, except for auxiliary clauses.
    [[nodiscard]] std::string take();
    /// Adds the table of origins, and takes all that is left.
    [[nodiscard]] std::string finish();

private:
    void write(std::string_view text);
    void note_origin(const Term& clause, const Origin& origin);
    [[nodiscard]] std::string describe(const Origin& origin) const;

    const Sources& sources_;
    std::string text_;
    std::string heading_;
    std::string auxiliaries_;
    std::string origins_;
    std::unordered_map<std::string, std::size_t> clause_counts_;
    std::unordered_map<std::string, std::size_t> auxiliary_counts_;
};

}  // namespace hpsgc
