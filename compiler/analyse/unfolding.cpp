#include "analyse/unfolding.hpp"

#include <utility>

namespace hpsgc {

Unfolding::Use Unfolding::new_use(bool is_of_constraint) {
    return uses_.add({{}, is_of_constraint});
}

Unfolding::Use Unfolding::use_on(NodeId node, const Constraint& constraint) {
    const Use use = new_use(true);
    name(node, constraint.node, use);
    return use;
}

std::optional<NodeId> Unfolding::node_of(const Term& tag, Use use) const {
    const auto& nodes = uses_[use].nodes;
    const auto found = nodes.find(tag.variable);
    return found == nodes.end() ? std::nullopt : std::optional(graph.find(found->second));
}

void Unfolding::name(NodeId node, const Term& tag, Use use) {
    graph.unify(node, uses_[use].nodes.try_emplace(tag.variable, node).first->second);
}

NodeId Unfolding::add(const Description& description, Use use) {
    const NodeId node = graph.add_node();
    add(node, description, use);
    return node;
}

Unfolding::Call Unfolding::call_of(const std::string& relation,
                                   const std::vector<Description>& arguments, Use use) {
    Call call{relation, {}, uses_[use].is_of_constraint};
    for (const Description& argument : arguments) {
        call.arguments.push_back(add(argument, use));
    }
    return call;
}

void Unfolding::add(NodeId node, const Description& description, Use use) {
    using Kind = Description::Kind;
    if (description.kind == Kind::tag) {
        name(node, *description.term, use);
    } else if (description.kind == Kind::value) {
        add(graph.value(node, description.feature), description.parts.front(), use);
    } else if (description.kind == Kind::all) {
        for (const Description& part : description.parts) {
            add(node, part, use);
        }
    } else if (description.kind == Kind::any) {
        disjunctions.push_back({node, &description, use});
    } else if (description.kind == Kind::call) {
        Call call = call_of(description.term->name, description.parts, use);
        call.arguments.insert(call.arguments.begin() + description.result, node);
        calls.push_back(std::move(call));
    } else {
        graph.add(node, description);
    }
}

void Unfolding::add(const Goal& goal, Use use) {
    if (goal.kind == Goal::Kind::all) {
        for (const Goal& part : goal.parts) {
            add(part, use);
        }
    } else if (goal.kind == Goal::Kind::equal) {
        add(add(goal.arguments[0], use), goal.arguments[1], use);
    } else if (goal.kind == Goal::Kind::call) {
        calls.push_back(call_of(goal.term.name, goal.arguments, use));
    } else {
        goals.push_back({&goal, use});
    }
}

void Unfolding::apply(const Constraint& constraint, NodeId node) {
    const Use use = use_on(node, constraint);
    add(node, constraint.description, use);
    add(constraint.goal, use);
}

void Unfolding::apply(const RelationClause& clause, const Call& call) {
    const Use use = new_use(call.is_from_constraint);
    for (std::size_t place = 0; place < call.arguments.size(); ++place) {
        add(call.arguments[place], clause.arguments[place], use);
    }
    add(clause.body, use);
}

}  // namespace hpsgc
