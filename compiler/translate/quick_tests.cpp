#include "translate/quick_tests.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "grammar/alternatives.hpp"
#include "terms/shapes.hpp"
#include "terms/write_term.hpp"
#include "translate/matching.hpp"

namespace hpsgc {

namespace {

bool names_only_types(const Description& description) {
    using Kind = Description::Kind;
    return description.kind != Kind::tag && description.kind != Kind::atom &&
           description.kind != Kind::inequation && description.kind != Kind::negation &&
           std::ranges::all_of(description.parts, names_only_types);
}

/// One way for a condition to hold: the node in that place fits the description.
struct Way {
    std::size_t place = 0;
    Description description;
};

/// Nothing unless the condition is a disjunction of descriptions of known nodes.
std::optional<std::vector<Way>> ways_of(const Goal& condition, const Scope& scope,
                                        std::vector<Term>& nodes) {
    constexpr std::size_t most_ways = 8;
    std::vector<Way> ways;
    for (const Goal& test : condition.kind == Goal::Kind::any ? std::span(condition.parts)
                                                              : std::span(&condition, 1)) {
        if (test.kind != Goal::Kind::equal || !names_only_types(test.arguments[1]) ||
            scope.find(test.arguments[0].term->variable) == nullptr) {
            return std::nullopt;
        }
        auto disjuncts = alternatives(test.arguments[1], most_ways);
        if (!disjuncts) {
            return std::nullopt;
        }
        for (Description& disjunct : *disjuncts) {
            ways.push_back({nodes.size(), std::move(disjunct)});
        }
        nodes.push_back(scope.variable_for(*test.arguments[0].term));
    }
    return ways;
}

/// The clauses of `surely` and `possibly`, with a zero for the condition's number.
std::vector<Term> clauses_for(const std::vector<Way>& ways, std::size_t node_count,
                              const Encoding& encoding) {
    const Term key = number(0);
    bool can_fail = node_count == 1;
    std::vector<Term> clauses;
    std::vector<Term> possibly;
    for (const auto& [place, description] : ways) {
        VariableSupply variables = encoding.grammar.variables;
        Scope inner;
        Structure structure =
            encode_structure(std::vector<Root>{{{&description}}}, encoding, {}, inner, variables);
        if (structure.clash) {
            continue;
        }
        const Term pattern = structure.inlined(0);
        std::vector<Term> subjects(node_count);
        std::ranges::generate(subjects, [&] { return variables.fresh("Node"); });
        std::vector<Term> goals;
        add_matches(subjects[place], pattern, variables, goals);
        if (structure.refinements.empty() && !goals.empty()) {
            clauses.push_back(compound(
                ":-", {compound("surely", {key, list(subjects)}), chain(",", std::move(goals))}));
        }
        can_fail &= description.kind != Description::Kind::type;
        possibly.push_back(compound("possibly", {key, list({pattern})}));
    }
    // A type alone is as soon tested in full.
    if (!can_fail) {
        possibly = {compound("possibly", {key, variable({}, "_")})};
    }
    std::ranges::move(possibly, std::back_inserter(clauses));
    return clauses;
}

}  // namespace

Term with_quick_tests(const Goal& condition, Term encoded, const Scope& scope, Target& target) {
    std::vector<Term> nodes;
    const auto ways = ways_of(condition, scope, nodes);
    if (!ways) {
        return encoded;
    }
    std::vector<Term> clauses = clauses_for(*ways, nodes.size(), target.encoding);
    std::string text;
    for (const Term& clause : clauses) {
        text += write_clause(clause);
    }
    const auto [known, is_new] =
        target.quick_tests.try_emplace(std::move(text), target.quick_tests.size() + 1);
    const Term key = number(known->second);
    if (is_new) {
        for (Term& clause : clauses) {
            (clause.is(":-", 2) ? clause.args[0] : clause).args[0] = key;
            target.program.add_auxiliary(clause, {});
        }
    }
    return compound("quick", {key, list(std::move(nodes)), std::move(encoded)});
}

}  // namespace hpsgc
