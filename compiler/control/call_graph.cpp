#include "control/call_graph.hpp"

#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

void visit_parts(const Goal& goal, const CallGraph::GoalVisitor& on_goal,
                 const CallGraph::DescriptionVisitor& on_description) {
    for_each_goal(goal, [&](const Goal& part) {
        on_goal(part);
        for (const Description& argument : part.arguments) {
            for_each_part(argument, on_description);
        }
    });
}

}  // namespace

CallGraph::CallGraph(const Grammar& grammar) {
    std::map<std::string, RelationSet> callees;
    for (const RelationClause& clause : grammar.relations) {
        relations_[indicator(clause)].clauses.push_back(&clause);
        callees[indicator(clause)].merge(callees_of(clause));
    }
    for (auto& [name, relation] : relations_) {
        std::vector<std::string> pending{name};
        while (!pending.empty()) {
            const RelationSet& next = callees[pending.back()];
            pending.pop_back();
            for (const std::string& callee : next) {
                if (relation.reached.insert(callee).second) {
                    pending.push_back(callee);
                }
            }
        }
    }
}

const CallGraph::Relation& CallGraph::find(const std::string& relation) const {
    const auto found = relations_.find(relation);
    return found == relations_.end() ? undefined_ : found->second;
}

const std::vector<const RelationClause*>& CallGraph::clauses(const std::string& relation) const {
    return find(relation).clauses;
}

bool CallGraph::leads_to(const std::string& caller, const std::string& callee) const {
    return find(caller).reached.contains(callee);
}

RelationSet CallGraph::recursive_relations() const {
    RelationSet recursive;
    for (const auto& [name, relation] : relations_) {
        if (relation.reached.contains(name)) {
            recursive.insert(name);
        }
    }
    return recursive;
}

void CallGraph::visit(const Description& description, const Goal& goal, const GoalVisitor& on_goal,
                      const DescriptionVisitor& on_description) const {
    RelationSet called;
    const DescriptionVisitor note_function = [&](const Description& part) {
        on_description(part);
        if (part.kind == Description::Kind::call) {
            called.insert(indicator(part.term->name, part.parts.size() + 1));
        }
    };
    const GoalVisitor note_call = [&](const Goal& part) {
        on_goal(part);
        if (part.kind == Goal::Kind::call) {
            called.insert(indicator(part.term.name, part.arguments.size()));
        }
    };
    for_each_part(description, note_function);
    visit_parts(goal, note_call, note_function);
    visit(called, on_goal, on_description);
}

void CallGraph::visit(const RelationSet& relations, const GoalVisitor& on_goal,
                      const DescriptionVisitor& on_description) const {
    RelationSet all = relations;
    for (const std::string& relation : relations) {
        all.insert(find(relation).reached.begin(), find(relation).reached.end());
    }
    for (const std::string& relation : all) {
        for (const RelationClause* clause : clauses(relation)) {
            for (const Description& argument : clause->arguments) {
                for_each_part(argument, on_description);
            }
            visit_parts(clause->body, on_goal, on_description);
        }
    }
}

}  // namespace hpsgc
