#pragma once

#include <set>
#include <utility>
#include <vector>

#include "analyse/unfolding.hpp"

namespace hpsgc {

/// What must hold of a rule's nodes once it has succeeded, whatever the order of its goals.
class LocalTree {
public:
    using Call = Unfolding::Call;

    /// Starts with what the rule's own descriptions say for certain.
    LocalTree(const Rule& rule, const Grammar& grammar);

    /// Adds the constraints of the nodes' types, and follows each call or disjunction that has
    /// only one way left to go. Recursion would go on for ever, so this stops after a while.
    void add_consequences();

    [[nodiscard]] const FeatureGraph& graph() const { return known_.graph; }
    /// The calls that must succeed, but wait or have more than one way to go.
    [[nodiscard]] std::vector<Call> open_calls() const;
    /// The node of the item at that place in the rule's body.
    [[nodiscard]] NodeId item(std::size_t place) const { return items_[place]; }
    [[nodiscard]] NodeId mother() const { return mother_; }

private:
    bool constrain(NodeId node);
    /// The one way that `take` can add to a graph, if there is just one. The nodes get the types
    /// that all possible ways give them.
    template <typename Way, typename Take>
    const Way* only_way(const std::vector<const Way*>& ways, const std::vector<NodeId>& nodes,
                        const Take& take);
    bool decide(const Unfolding::Disjunction& disjunction);
    bool decide(const Call& call);

    const Grammar& grammar_;
    Unfolding known_;
    std::vector<NodeId> items_;
    NodeId mother_{};
    /// Those with just one clause, which waits or branches.
    std::vector<Call> half_followed_;
    std::set<std::pair<NodeId, const Constraint*>> applied_;
};

[[nodiscard]] std::vector<const RelationClause*> clauses_for(const LocalTree::Call& call,
                                                             const Grammar& grammar);

}  // namespace hpsgc
