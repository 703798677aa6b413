#include "grammar/goal.hpp"

#include <utility>

#include "terms/shapes.hpp"

namespace hpsgc {

Goal make_goal(Goal::Kind kind, std::vector<Goal> parts, Span span) {
    Goal goal;
    goal.kind = kind;
    goal.span = span;
    goal.parts = std::move(parts);
    return goal;
}

Goal conjunction(std::vector<Goal> parts) {
    std::erase_if(parts, [](const Goal& part) { return part.is_true(); });
    return parts.size() == 1 ? std::move(parts.front())
                             : make_goal(Goal::Kind::all, std::move(parts));
}

Goal failure() {
    return make_goal(Goal::Kind::any, {});
}

Goal describes(const Term& variable, Description description) {
    Goal goal = make_goal(Goal::Kind::equal, {}, description.span);
    goal.arguments.push_back(tagged(variable));
    goal.arguments.push_back(std::move(description));
    return goal;
}

Goal call_to(std::string relation, std::vector<Description> arguments, Span span) {
    Goal goal = built_in(atom(std::move(relation), span), std::move(arguments));
    goal.kind = Goal::Kind::call;
    return goal;
}

Goal built_in(Term predicate, std::vector<Description> arguments) {
    Goal goal = make_goal(Goal::Kind::built_in, {}, predicate.span);
    goal.term = std::move(predicate);
    goal.arguments = std::move(arguments);
    return goal;
}

Goal waiting(Demand demand, std::vector<Goal> condition_and_branches, Span span) {
    Goal goal = make_goal(Goal::Kind::wait, std::move(condition_and_branches), span);
    goal.demand = demand;
    return goal;
}

void for_each_goal(const Goal& goal, const std::function<void(const Goal&)>& visit) {
    visit(goal);
    for (const Goal& part : goal.parts) {
        for_each_goal(part, visit);
    }
}

void Occurrences::count_in(const Term& term) {
    for_each_variable(term, [&](const Term& each) { ++(*this)[each.variable]; });
}

void Occurrences::count_in(const Description& description) {
    for_each_part(description, [&](const Description& part) {
        if (part.term) {
            count_in(*part.term);
        }
    });
}

void Occurrences::count_in(const Goal& goal) {
    for_each_goal(goal, [&](const Goal& part) {
        count_in(part.term);
        for (const Description& argument : part.arguments) {
            count_in(argument);
        }
    });
}

std::size_t Occurrences::of(VariableId variable) const {
    const auto found = find(variable);
    return found == end() ? 0 : found->second;
}

}  // namespace hpsgc
