#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "grammar/feature_graph.hpp"
#include "grammar/grammar.hpp"

namespace hpsgc {

/// Descriptions and goals at compile time: a graph of what they say for certain, and lists of what
/// they leave to be decided. The declarations must outlive it.
class Unfolding {
public:
    /// One use of a declaration, with nodes of its own for the tags.
    enum class Use : std::uint32_t {};

    struct Call {
        std::string relation;
        std::vector<NodeId> arguments;
        bool is_from_constraint = false;
    };
    struct Disjunction {
        NodeId node{};
        const Description* description = nullptr;
        Use use{};
    };
    /// Any goal but a conjunction, an equation or a call.
    struct OpenGoal {
        const Goal* goal = nullptr;
        Use use{};
    };

    explicit Unfolding(const Signature& signature) : graph(signature) {}

    Use new_use(bool is_of_constraint);
    /// A use of the constraint's tags in which it speaks of that node.
    Use use_on(NodeId node, const Constraint& constraint);
    [[nodiscard]] std::size_t use_count() const { return uses_.size(); }
    [[nodiscard]] std::optional<NodeId> node_of(const Term& tag, Use use) const;
    void name(NodeId node, const Term& tag, Use use);

    NodeId add(const Description& description, Use use);
    void add(NodeId node, const Description& description, Use use);
    void add(const Goal& goal, Use use);
    void apply(const Constraint& constraint, NodeId node);
    void apply(const RelationClause& clause, const Call& call);

    FeatureGraph graph;
    std::vector<Call> calls;
    std::vector<Disjunction> disjunctions;
    std::vector<OpenGoal> goals;

private:
    struct Tags {
        std::unordered_map<VariableId, NodeId> nodes;
        bool is_of_constraint = false;
    };

    Call call_of(const std::string& relation, const std::vector<Description>& arguments, Use use);

    IdVector<Use, Tags> uses_;
};

}  // namespace hpsgc
