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
    : grammar_(grammar), graph_(grammar.signature) {
    Tags& tags = tags_.emplace_back();
    for (const RuleItem& item : rule.body) {
        items_.push_back(add(item.description, tags));
        add(item.goal, tags);
    }
    add(rule.mother, tags);
}

NodeId LocalTree::add(const Description& description, Tags& tags) {
    const NodeId node = graph_.add_node();
    add(node, description, tags);
    return node;
}

void LocalTree::add(NodeId node, const Description& description, Tags& tags) {
    using Kind = Description::Kind;
    if (description.kind == Kind::tag) {
        graph_.unify(node, tags.nodes.try_emplace(description.term->variable, node).first->second);
    } else if (description.kind == Kind::value) {
        add(graph_.value(node, description.feature), description.parts.front(), tags);
    } else if (description.kind == Kind::all) {
        for (const Description& part : description.parts) {
            add(node, part, tags);
        }
    } else if (description.kind == Kind::any) {
        disjunctions_.push_back({node, &description, &tags});
    } else if (description.kind == Kind::call) {
        Call call{description.term->name, {}, tags.is_of_constraint};
        for (const Description& argument : description.parts) {
            call.arguments.push_back(add(argument, tags));
        }
        call.arguments.insert(call.arguments.begin() + description.result, node);
        calls_.push_back(std::move(call));
    } else {
        graph_.add(node, description);
    }
}

void LocalTree::add(const Goal& goal, Tags& tags) {
    if (goal.kind == Goal::Kind::all) {
        for (const Goal& part : goal.parts) {
            add(part, tags);
        }
    } else if (goal.kind == Goal::Kind::equal) {
        add(add(goal.arguments[0], tags), goal.arguments[1], tags);
    } else if (goal.kind == Goal::Kind::call) {
        Call call{goal.term.name, {}, tags.is_of_constraint};
        for (const Description& argument : goal.arguments) {
            call.arguments.push_back(add(argument, tags));
        }
        calls_.push_back(std::move(call));
    }
}

void LocalTree::add_consequences() {
    for (bool has_grown = true; has_grown && !graph_.clash();) {
        has_grown = false;
        const auto decide_each = [&](auto& undecided) {
            for (auto& each : std::exchange(undecided, {})) {
                if (tags_.size() < most_uses && decide(each)) {
                    has_grown = true;
                } else {
                    undecided.push_back(std::move(each));
                }
            }
        };
        decide_each(disjunctions_);
        decide_each(calls_);
        for (std::size_t place = 0; place < graph_.size() && tags_.size() < most_uses; ++place) {
            has_grown |= constrain(static_cast<NodeId>(place));
        }
    }
}

std::vector<LocalTree::Call> LocalTree::open_calls() const {
    std::vector<Call> open = calls_;
    open.insert(open.end(), half_followed_.begin(), half_followed_.end());
    return open;
}

bool LocalTree::constrain(NodeId node) {
    const std::size_t before = applied_.size();
    for (const Constraint& constraint : grammar_.constraints) {
        if (graph_.find(node) == node &&
            grammar_.signature.subsumes(constraint.type, graph_[node].type) &&
            applied_.emplace(node, &constraint).second) {
            Tags& tags = tags_.emplace_back(Tags{{{constraint.node.variable, node}}, true});
            add(node, constraint.description, tags);
            add(constraint.goal, tags);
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
        FeatureGraph trial = graph_;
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
        graph_.raise(nodes[place], shared_types[place]);
    }
    return possible.size() == 1 ? possible.front() : nullptr;
}

bool LocalTree::decide(const Disjunction& disjunction) {
    std::vector<const Description*> disjuncts;
    for (const Description& disjunct : disjunction.description->parts) {
        disjuncts.push_back(&disjunct);
    }
    const Description* only = only_way(disjuncts, {disjunction.node},
                                       [&](FeatureGraph& trial, const Description& disjunct) {
                                           trial.add(disjunction.node, disjunct);
                                       });
    if (only != nullptr) {
        add(disjunction.node, *only, *disjunction.tags);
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
        Tags& tags = tags_.emplace_back(Tags{{}, call.is_from_constraint});
        for (std::size_t place = 0; place < call.arguments.size(); ++place) {
            add(call.arguments[place], only->arguments[place], tags);
        }
        add(only->body, tags);
        if (waits_or_branches(only->body)) {
            half_followed_.push_back(call);
        }
    }
    return only != nullptr;
}

}  // namespace hpsgc
