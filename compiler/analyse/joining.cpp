#include "analyse/joining.hpp"

#include <algorithm>
#include <deque>
#include <set>
#include <utility>

#include "analyse/relations.hpp"
#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

std::set<NodeId> parts_of(NodeId root, const FeatureGraph& graph) {
    std::set<NodeId> parts;
    std::vector<NodeId> pending{root};
    while (!pending.empty()) {
        const NodeId node = graph.find(pending.back());
        pending.pop_back();
        if (parts.insert(node).second) {
            for (const FeatureGraph::Arc& arc : graph[node].arcs) {
                pending.push_back(arc.value);
            }
        }
    }
    return parts;
}

/// Whether `root` has gained some part that only `owner` had.
bool has_gained(NodeId root, NodeId owner, const FeatureGraph& before, const FeatureGraph& after) {
    const std::set<NodeId> had = parts_of(root, before);
    const std::set<NodeId> has = parts_of(root, after);
    return std::ranges::any_of(parts_of(owner, before), [&](NodeId part) {
        return !had.contains(part) && has.contains(after.find(part));
    });
}

/// The calls in a clause's body, whether they wait or not, with their arguments in the graph.
std::vector<LocalTree::Call> calls_in_body(const Goal& body, FeatureGraph& graph) {
    std::vector<LocalTree::Call> calls;
    for_each_goal(body, [&](const Goal& goal) {
        if (goal.kind == Goal::Kind::equal) {
            const NodeId node = graph.add_node();
            graph.add(node, goal.arguments.front());
            graph.add(node, goal.arguments.back());
        } else if (goal.kind == Goal::Kind::call) {
            LocalTree::Call& call = calls.emplace_back(LocalTree::Call{goal.term.name, {}});
            for (const Description& argument : goal.arguments) {
                graph.add(call.arguments.emplace_back(graph.add_node()), argument);
            }
        }
    });
    return calls;
}

}  // namespace

bool may_join(const LocalTree::Call& call, NodeId one, NodeId other, const FeatureGraph& graph,
              const Grammar& grammar) {
    constexpr std::size_t most_trials = 16;
    std::size_t trials = 0;
    // A second use of a clause in one graph would share its tags with the first.
    RelationSet entered;
    std::deque<std::pair<LocalTree::Call, FeatureGraph>> pending{{call, graph}};
    for (; !pending.empty(); pending.pop_front()) {
        const auto& [next, before] = pending.front();
        if (!entered.insert(indicator(next.relation, next.arguments.size())).second) {
            continue;
        }
        for (const RelationClause* clause : clauses_for(next, grammar)) {
            if (++trials > most_trials) {
                return false;
            }
            FeatureGraph trial = before;
            for (std::size_t place = 0; place < next.arguments.size(); ++place) {
                trial.add(next.arguments[place], clause->arguments[place]);
            }
            const auto inner = calls_in_body(clause->body, trial);
            if (trial.clash()) {
                continue;
            }
            if (has_gained(one, other, graph, trial) || has_gained(other, one, graph, trial)) {
                return true;
            }
            for (const LocalTree::Call& each : inner) {
                pending.emplace_back(each, trial);
            }
        }
    }
    return false;
}

}  // namespace hpsgc
