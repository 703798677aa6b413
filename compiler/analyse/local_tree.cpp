#include "analyse/local_tree.hpp"

#include <algorithm>

namespace hpsgc {

namespace {

constexpr std::size_t most_uses = 200;
/// Beyond this many ways, it is unlikely that one alone is left, and costly to find out.
constexpr std::size_t most_ways = 16;

bool waits_or_branches(const Goal& goal) {
    return goal.kind == Goal::Kind::wait || goal.kind == Goal::Kind::any ||
           std::ranges::any_of(goal.parts, waits_or_branches);
}

}  // namespace

LocalTree::LocalTree(const Rule& rule, const Grammar& grammar)
    : grammar_(grammar), known_(grammar.signature) {
    const Unfolding::Use use = known_.new_use(false);
    for (const RuleItem& item : rule.body) {
        items_.push_back(known_.add(item.description, use));
        known_.add(item.goal, use);
    }
    mother_ = known_.add(rule.mother, use);
}

void LocalTree::add_consequences() {
    for (bool has_grown = true; has_grown && !known_.graph.clash();) {
        has_grown = false;
        const auto decide_each = [&](auto& undecided) {
            for (auto& each : std::exchange(undecided, {})) {
                if (known_.use_count() < most_uses && decide(each)) {
                    has_grown = true;
                } else {
                    undecided.push_back(std::move(each));
                }
            }
        };
        decide_each(known_.disjunctions);
        decide_each(known_.calls);
        for (std::size_t place = 0; place < known_.graph.size() && known_.use_count() < most_uses;
             ++place) {
            has_grown |= constrain(static_cast<NodeId>(place));
        }
    }
}

std::vector<LocalTree::Call> LocalTree::open_calls() const {
    std::vector<Call> open = known_.calls;
    open.insert(open.end(), half_followed_.begin(), half_followed_.end());
    return open;
}

bool LocalTree::constrain(NodeId node) {
    const std::size_t before = applied_.size();
    for (const Constraint& constraint : grammar_.constraints) {
        if (known_.graph.find(node) == node &&
            grammar_.signature.subsumes(constraint.type, known_.graph[node].type) &&
            applied_.emplace(node, &constraint).second) {
            known_.apply(constraint, node);
        }
    }
    return applied_.size() > before;
}

template <typename Way, typename Take>
const Way* LocalTree::only_way(const std::vector<const Way*>& ways,
                               const std::vector<NodeId>& nodes, const Take& take) {
    if (ways.size() > most_ways) {
        return nullptr;
    }
    std::vector<const Way*> possible;
    std::vector<TypeId> shared_types(nodes.size());
    for (const Way* way : ways) {
        FeatureGraph trial = known_.graph;
        take(trial, *way);
        if (trial.clash()) {
            continue;
        }
        for (std::size_t place = 0; place < nodes.size(); ++place) {
            const TypeId type = trial[nodes[place]].type;
            shared_types[place] =
                possible.empty() ? type : grammar_.signature.join(shared_types[place], type);
        }
        possible.push_back(way);
    }
    for (std::size_t place = 0; place < nodes.size(); ++place) {
        known_.graph.raise(nodes[place], shared_types[place]);
    }
    return possible.size() == 1 ? possible.front() : nullptr;
}

bool LocalTree::decide(const Unfolding::Disjunction& disjunction) {
    std::vector<const Description*> disjuncts;
    for (const Description& disjunct : disjunction.description->parts) {
        disjuncts.push_back(&disjunct);
    }
    const Description* only = only_way(disjuncts, {disjunction.node},
                                       [&](FeatureGraph& trial, const Description& disjunct) {
                                           trial.add(disjunction.node, disjunct);
                                       });
    if (only != nullptr) {
        known_.add(disjunction.node, *only, disjunction.use);
    }
    return only != nullptr;
}

std::vector<const RelationClause*> clauses_for(const LocalTree::Call& call,
                                               const Grammar& grammar) {
    std::vector<const RelationClause*> clauses;
    for (const RelationClause& clause : grammar.relations) {
        if (clause.name == call.relation && clause.arguments.size() == call.arguments.size()) {
            clauses.push_back(&clause);
        }
    }
    return clauses;
}

bool LocalTree::decide(const Call& call) {
    const RelationClause* only =
        only_way(clauses_for(call, grammar_), call.arguments,
                 [&](FeatureGraph& trial, const RelationClause& clause) {
                     for (std::size_t place = 0; place < call.arguments.size(); ++place) {
                         trial.add(call.arguments[place], clause.arguments[place]);
                     }
                 });
    if (only != nullptr) {
        known_.apply(*only, call);
        if (waits_or_branches(only->body)) {
            half_followed_.push_back(call);
        }
    }
    return only != nullptr;
}

}  // namespace hpsgc
