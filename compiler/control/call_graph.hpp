#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "analyse/relations.hpp"

namespace hpsgc {

/// Which relations lead to which. A relation is named as in "append/3".
class CallGraph {
public:
    using GoalVisitor = std::function<void(const Goal&)>;
    using DescriptionVisitor = std::function<void(const Description&)>;

    explicit CallGraph(const Grammar& grammar);

    [[nodiscard]] const std::vector<const RelationClause*>& clauses(
        const std::string& relation) const;
    [[nodiscard]] bool leads_to(const std::string& caller, const std::string& callee) const;
    [[nodiscard]] bool is_recursive(const std::string& relation) const {
        return leads_to(relation, relation);
    }
    [[nodiscard]] bool are_mutual(const std::string& one, const std::string& other) const {
        return leads_to(one, other) && leads_to(other, one);
    }
    [[nodiscard]] RelationSet recursive_relations() const;

    /// Visits all that may run: each part, and each part of the relations that it leads to.
    void visit(const Description& description, const Goal& goal, const GoalVisitor& on_goal,
               const DescriptionVisitor& on_description) const;
    void visit(const RelationSet& relations, const GoalVisitor& on_goal,
               const DescriptionVisitor& on_description) const;

private:
    struct Relation {
        std::vector<const RelationClause*> clauses;
        RelationSet reached;
    };

    [[nodiscard]] const Relation& find(const std::string& relation) const;

    std::map<std::string, Relation> relations_;
    Relation undefined_;
};

}  // namespace hpsgc
