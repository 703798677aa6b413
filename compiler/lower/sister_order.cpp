#include <algorithm>
#include <string>
#include <unordered_map>
#include <utility>

#include <fmt/format.h>

#include "lower/lower.hpp"
#include "terms/shapes.hpp"
#include "terms/write_term.hpp"

namespace hpsgc {

namespace {

/// Equal for descriptions that differ at most in the names of variables which are theirs alone.
std::string fingerprint(const Description& daughter, const Occurrences& in_rule) {
    const Occurrences own = occurrences_in(daughter);
    std::unordered_map<VariableId, std::size_t> locals;
    std::string text;
    for_each_part(daughter, [&](const Description& part) {
        Term term = part.term ? *part.term : atom("");
        for_each_variable(term, [&](Term& each) {
            const VariableId id = each.variable;
            each.name = own.of(id) < in_rule.of(id)
                            ? fmt::format("S{}", index(id))
                            : fmt::format("L{}", locals.emplace(id, locals.size()).first->second);
        });
        text += fmt::format("{} {} {} {} {};", static_cast<int>(part.kind), index(part.type),
                            index(part.feature), part.parts.size(), write_term(term));
    });
    return text;
}

void find_twins(Rule& rule) {
    const Occurrences in_rule = occurrences_in(rule);
    std::unordered_map<std::string, std::size_t> first_places;
    for (std::size_t place = 0; place < rule.body.size(); ++place) {
        RuleItem& item = rule.body[place];
        if (item.kind == RuleItem::Kind::daughter) {
            const auto [first, is_new] =
                first_places.emplace(fingerprint(item.description, in_rule), place);
            if (!is_new) {
                item.twin = first->second;
            }
        }
    }
}

}  // namespace

void lower_sister_order(Grammar& grammar) {
    if (std::ranges::none_of(grammar.rules, &Rule::is_unordered)) {
        return;
    }
    for (Rule& rule : grammar.rules) {
        if (rule.is_unordered) {
            find_twins(rule);
        }
    }
    const auto define = [&](const Origin& origin, std::string name, const auto& body) {
        const Term left = grammar.variables.fresh("Left");
        const Term right = grammar.variables.fresh("Right");
        Goal goal = body(left, right);
        grammar.relations.push_back(
            {origin, std::move(name), {tagged(left), tagged(right)}, std::move(goal)});
    };
    std::vector<std::string> names;
    for (const LpStatement& statement : grammar.lp_statements) {
        names.push_back(fmt::format("$lp {} {}", names.size() + 1, statement.origin.name));
        define(statement.origin, names.back(), [&](const Term& left, const Term& right) {
            Goal reversed = conjunction(
                {describes(left, statement.later), describes(right, statement.earlier)});
            return waiting(Demand::restriction, {std::move(reversed), failure()},
                           statement.origin.span);
        });
    }
    define({}, in_order_relation, [&](const Term& left, const Term& right) {
        std::vector<Goal> calls;
        calls.reserve(names.size());
        for (const std::string& name : names) {
            calls.push_back(call_to(name, {tagged(left), tagged(right)}));
        }
        return conjunction(std::move(calls));
    });
}

}  // namespace hpsgc
