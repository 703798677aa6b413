#include "analyse/relations.hpp"

#include <algorithm>
#include <map>
#include <vector>

#include <fmt/format.h>

#include "support/suggest.hpp"
#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

struct Call {
    std::string relation;
    Span span;
};

struct Calls : std::vector<Call> {
    void note(const Description& description) {
        if (description.kind == Description::Kind::call) {
            push_back({indicator(description.term->name, description.parts.size() + 1),
                       description.span});
        }
    }

    void note(const Goal& goal) {
        if (goal.kind == Goal::Kind::call) {
            push_back({indicator(goal.term.name, goal.arguments.size()), goal.span});
        }
    }

    void note_within(const std::vector<Description>& descriptions) {
        for (const Description& description : descriptions) {
            for_each_part(description, [&](const Description& part) { note(part); });
        }
    }
};

Calls calls_in(const RelationClause& clause) {
    Calls calls;
    calls.note_within(clause.arguments);
    for_each_goal(clause.body, [&](const Goal& goal) {
        calls.note(goal);
        calls.note_within(goal.arguments);
    });
    return calls;
}

Calls calls_in(const Grammar& grammar) {
    Calls calls;
    for_each_description(grammar, [&](const Description& each) { calls.note(each); });
    for_each_goal(grammar, [&](const Goal& each) { calls.note(each); });
    return calls;
}

}  // namespace

std::string indicator(const RelationClause& clause) {
    return indicator(clause.name, clause.arguments.size());
}

RelationSet callees_of(const RelationClause& clause) {
    RelationSet callees;
    for (Call& call : calls_in(clause)) {
        callees.insert(std::move(call.relation));
    }
    return callees;
}

bool is_order_sensitive(const Description& description, const RelationSet& sensitive) {
    if (description.kind == Description::Kind::call &&
        sensitive.contains(indicator(description.term->name, description.parts.size() + 1))) {
        return true;
    }
    return std::ranges::any_of(description.parts, [&](const Description& part) {
        return is_order_sensitive(part, sensitive);
    });
}

bool is_order_sensitive(const Goal& goal, const RelationSet& sensitive) {
    using Kind = Goal::Kind;
    const auto is_sensitive = [&](const auto& part) { return is_order_sensitive(part, sensitive); };
    return goal.kind == Kind::cut || goal.kind == Kind::negation || goal.kind == Kind::identical ||
           goal.kind == Kind::if_then_else || goal.kind == Kind::prolog ||
           goal.kind == Kind::finally ||
           (goal.kind == Kind::built_in && goal.term.name == "linearize") ||
           (goal.kind == Kind::call &&
            sensitive.contains(indicator(goal.term.name, goal.arguments.size()))) ||
           std::ranges::any_of(goal.arguments, is_sensitive) ||
           std::ranges::any_of(goal.parts, is_sensitive);
}

RelationSet order_sensitive_relations(const Grammar& grammar) {
    RelationSet sensitive;
    const auto is_sensitive = [&](const auto& part) { return is_order_sensitive(part, sensitive); };
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (const RelationClause& clause : grammar.relations) {
            if (is_sensitive(clause.body) || std::ranges::any_of(clause.arguments, is_sensitive)) {
                has_grown |= sensitive.insert(indicator(clause)).second;
            }
        }
    }
    return sensitive;
}

RelationSet reachable_relations(const Grammar& grammar) {
    // What is called more often in the grammar than in its relations is called from outside them.
    std::map<std::string, int> outside_calls;
    std::multimap<std::string, std::string> callees;
    for (const Call& call : calls_in(grammar)) {
        ++outside_calls[call.relation];
    }
    for (const RelationClause& clause : grammar.relations) {
        if (!clause.name.starts_with('$')) {
            for (const Call& call : calls_in(clause)) {
                --outside_calls[call.relation];
                callees.emplace(indicator(clause), call.relation);
            }
        }
    }
    std::vector<std::string> pending;
    for (const auto& [relation, count] : outside_calls) {
        if (count > 0) {
            pending.push_back(relation);
        }
    }
    RelationSet reached(pending.begin(), pending.end());
    while (!pending.empty()) {
        auto [callee, end] = callees.equal_range(pending.back());
        pending.pop_back();
        for (; callee != end; ++callee) {
            if (reached.insert(callee->second).second) {
                pending.push_back(callee->second);
            }
        }
    }
    return reached;
}

void check_calls(const Grammar& grammar, Diagnostics& diagnostics) {
    RelationSet defined;
    for (const RelationClause& clause : grammar.relations) {
        defined.insert(indicator(clause));
    }
    const RelationSet reachable = reachable_relations(grammar);
    for (const Call& call : calls_in(grammar)) {
        if (!defined.contains(call.relation)) {
            diagnostics.report(
                {reachable.contains(call.relation) ? Severity::error : Severity::warning,
                 call.span,
                 fmt::format("unknown relation '{}'{}", call.relation,
                             suggestion(call.relation, {defined.begin(), defined.end()})),
                 {},
                 Bearing::upkeep});
        }
    }
}

}  // namespace hpsgc
