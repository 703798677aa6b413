#include "control/purity.hpp"

#include <algorithm>

namespace hpsgc {

namespace {

/// Null if there is nothing to say against the goal.
using Complaint = const char* (*)(const Goal&);

const char* impurity_of(const Goal& goal) {
    switch (goal.kind) {
        case Goal::Kind::cut:
            return "runs a cut";
        case Goal::Kind::negation:
            return "runs \\+";
        case Goal::Kind::if_then_else:
            return "runs a conditional (->)";
        case Goal::Kind::identical:
            return "tests identity with =@";
        case Goal::Kind::prolog:
            return goal.term.is("fail", 0) || goal.term.is("false", 0) || goal.term.is("true", 0)
                       ? nullptr
                       : "calls Prolog";
        default:
            return nullptr;
    }
}

/// Which disjunct captures depends on which is known to hold first.
bool captures_in_disjunction(const Goal& wait) {
    Occurrences used;
    std::for_each(wait.parts.begin() + 1, wait.parts.end(),
                  [&](const Goal& branch) { used.count_in(branch); });
    bool captures = false;
    const auto look_at = [&](const Description& pattern) {
        captures |= std::ranges::any_of(occurrences_in(pattern),
                                        [&](const auto& tag) { return used.of(tag.first) > 0; });
    };
    for_each_goal(wait.parts.front(), [&](const Goal& test) {
        if (test.kind == Goal::Kind::equal) {
            for_each_part(test.arguments[1], [&](const Description& part) {
                if (part.kind == Description::Kind::any) {
                    look_at(part);
                }
            });
        } else if (test.kind == Goal::Kind::any) {
            for_each_goal(test, [&](const Goal& inner) {
                if (inner.kind == Goal::Kind::equal) {
                    look_at(inner.arguments[1]);
                }
            });
        }
    });
    return captures;
}

const char* reliance_of(const Goal& goal) {
    if (goal.kind == Goal::Kind::for_pairs) {
        return "runs for_pairs";
    }
    if (goal.kind == Goal::Kind::built_in && goal.term.name == "linearize") {
        return "runs linearize";
    }
    if (goal.kind == Goal::Kind::built_in && goal.term.name == "stand_in_order") {
        return "orders the daughters of an ID rule by a head domain";
    }
    if (goal.kind == Goal::Kind::wait && captures_in_disjunction(goal)) {
        return "has a disjunctive condition that captures a value";
    }
    return impurity_of(goal);
}

class Search {
public:
    Search(const CallGraph& calls, Complaint complaint) : calls_(calls), complaint_(complaint) {}

    std::optional<Obstacle> in(const Grammar& grammar) {
        for (const Constraint& constraint : grammar.constraints) {
            look(constraint.origin, constraint.description, constraint.goal);
        }
        for (const Rule& rule : grammar.rules) {
            look(rule.origin, rule.mother, rule.afterwards);
            for (const RuleItem& item : rule.body) {
                look(rule.origin, item.description, item.goal);
            }
        }
        // The lexicon is solved beforehand. Only the goals that it leaves waiting run later.
        for_each_goal(grammar, [&](const Goal& goal) {
            if (goal.kind == Goal::Kind::wait || goal.kind == Goal::Kind::for_pairs) {
                look({"goal that waits", "", goal.span}, {}, goal);
            }
        });
        return found_;
    }

private:
    void look(const Origin& origin, const Description& description, const Goal& goal) {
        const auto judge = [&](const Goal& part) {
            if (const char* text = found_ ? nullptr : complaint_(part)) {
                found_ = {origin, text};
            }
        };
        if (!found_) {
            calls_.visit(description, goal, judge, [](const Description& /*pure*/) {});
        }
    }

    const CallGraph& calls_;
    Complaint complaint_;
    std::optional<Obstacle> found_;
};

}  // namespace

std::optional<Obstacle> find_impurity(const Grammar& grammar, const CallGraph& calls) {
    return Search(calls, impurity_of).in(grammar);
}

std::optional<Obstacle> find_reliance_on_detail(const Grammar& grammar, const CallGraph& calls) {
    return Search(calls, reliance_of).in(grammar);
}

}  // namespace hpsgc
