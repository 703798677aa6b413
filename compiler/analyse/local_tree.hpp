#pragma once

#include <deque>
#include <set>
#include <unordered_map>
#include <utility>
#include <vector>

#include "grammar/feature_graph.hpp"
#include "grammar/grammar.hpp"

namespace hpsgc {

/// What must hold of a rule's nodes once it has succeeded, whatever the order of its goals.
class LocalTree {
public:
    struct Call {
        std::string relation;
        std::vector<NodeId> arguments;
        bool is_from_constraint = false;
    };

    /// Starts with what the rule's own descriptions say for certain.
    LocalTree(const Rule& rule, const Grammar& grammar);

    /// Adds the constraints of the nodes' types, and follows each call or disjunction that has
    /// only one way left to go. Recursion would go on for ever, so this stops after a while.
    void add_consequences();

    [[nodiscard]] const FeatureGraph& graph() const { return graph_; }
    /// The calls that must succeed, but wait or have more than one way to go.
    [[nodiscard]] std::vector<Call> open_calls() const;
    /// The node of the item at that place in the rule's body.
    [[nodiscard]] NodeId item(std::size_t place) const { return items_[place]; }

private:
    /// The nodes for the tags in one use of a declaration.
    struct Tags {
        std::unordered_map<VariableId, NodeId> nodes;
        bool is_of_constraint = false;
    };

    struct Disjunction {
        NodeId node{};
        const Description* description = nullptr;
        Tags* tags = nullptr;
    };

    NodeId add(const Description& description, Tags& tags);
    void add(NodeId node, const Description& description, Tags& tags);
    void add(const Goal& goal, Tags& tags);
    bool constrain(NodeId node);
    /// The one way that `take` can add to a graph, if there is just one. The nodes get the types
    /// that all possible ways give them.
    template <typename Way, typename Take>
    const Way* only_way(const std::vector<const Way*>& ways, const std::vector<NodeId>& nodes,
                        const Take& take);
    bool decide(const Disjunction& disjunction);
    bool decide(const Call& call);

    const Grammar& grammar_;
    FeatureGraph graph_;
    std::vector<NodeId> items_;
    std::deque<Tags> tags_;
    std::vector<Disjunction> disjunctions_;
    std::vector<Call> calls_;
    /// Those with just one clause, which waits or branches.
    std::vector<Call> half_followed_;
    std::set<std::pair<NodeId, const Constraint*>> applied_;
};

[[nodiscard]] std::vector<const RelationClause*> clauses_for(const LocalTree::Call& call,
                                                             const Grammar& grammar);

}  // namespace hpsgc
