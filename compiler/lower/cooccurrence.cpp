#include <algorithm>
#include <string>
#include <utility>

#include <fmt/format.h>

#include "lower/lower.hpp"

namespace hpsgc {

namespace {

constexpr const char* legal_relation = "$legal";

void define_legality(const std::vector<Implication>& restrictions, Grammar& grammar) {
    const Term category = grammar.variables.fresh("Category");
    std::vector<Goal> calls;
    for (const Implication& each : restrictions) {
        const std::string name = fmt::format("$fcr {} {}", calls.size() + 1, each.origin.name);
        grammar.relations.push_back(
            {each.origin, name, {tagged(category)}, waiting_for(each, category)});
        calls.push_back(call_to(name, {tagged(category)}));
    }
    grammar.relations.push_back(
        {{}, legal_relation, {tagged(category)}, conjunction(std::move(calls))});
}

}  // namespace

void lower_cooccurrence_restrictions(Grammar& grammar) {
    std::vector<Implication> restrictions;
    std::erase_if(grammar.implications, [&](const Implication& each) {
        if (grammar.has_chart() && each.demand == Demand::restriction) {
            restrictions.push_back(each);
            return true;
        }
        return false;
    });
    if (restrictions.empty()) {
        return;
    }
    define_legality(restrictions, grammar);
    const auto restrict = [](Description& category) {
        category = all_of({std::move(category), function_call(atom(legal_relation), {}, 0)});
    };
    for (LexicalEntry& entry : grammar.lexicon) {
        restrict(entry.description);
    }
    for (LexicalRule& rule : grammar.lexical_rules) {
        restrict(rule.output);
    }
    for (EmptyCategory& empty : grammar.empty_categories) {
        restrict(empty.description);
    }
    for (Rule& rule : grammar.rules) {
        restrict(rule.mother);
    }
}

}  // namespace hpsgc
