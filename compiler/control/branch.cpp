#include "control/branch.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "control/entailment.hpp"
#include "grammar/alternatives.hpp"
#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

// Recursion would go on for ever. Past these bounds, a branch simply knows less.
constexpr std::size_t most_uses = 300;
constexpr std::size_t most_opened = 5;
constexpr std::size_t most_ways = 64;
constexpr std::size_t most_splits = 400;

std::string callee_of(const Branch::Call& call) {
    return indicator(call.relation, call.arguments.size());
}

template <typename Item>
Item take_out(std::vector<Item>& items, std::size_t place) {
    Item item = std::move(items[place]);
    items.erase(items.begin() + static_cast<std::ptrdiff_t>(place));
    return item;
}

}  // namespace

Branch::Branch(const Theory& theory, const TypeClause& clause)
    : theory_(&theory), known_(theory.signature), arguments_{known_.graph.add_node()} {
    open(arguments_.front(), clause);
    simplify();
}

Branch::Branch(const Theory& theory, const RelationClause& clause,
               const std::vector<std::size_t>& lists)
    : theory_(&theory), known_(theory.signature), relation_(indicator(clause)) {
    arguments_.resize(clause.arguments.size());
    std::ranges::generate(arguments_, [&] { return known_.graph.add_node(); });
    for (const std::size_t place : lists) {
        known_.graph.raise(arguments_[place], theory.lists->list);
    }
    known_.apply(clause, {clause.name, arguments_});
    simplify();
}

Branch Branch::as_written(const Theory& theory, const TypeClause& clause,
                          const std::map<Path, TypeId>& types) {
    Branch branch(theory, TypeClause{});
    FeatureGraph& graph = branch.known_.graph;
    graph.add(branch.arguments_.front(), clause.description);
    for (const auto& [path, type] : types) {
        graph.add(branch.arguments_.front(), at_path(path, of_type(type)));
    }
    return branch;
}

void Branch::open(NodeId node, const TypeClause& clause) {
    const auto& constraints = theory_->grammar.constraints;
    opened_.push_back(node);
    const Unfolding::Use use = known_.new_use(true);
    known_.add(node, clause.description, use);
    for (const std::size_t place : clause.inherited) {
        known_.name(node, constraints[place].node, use);
        known_.add(constraints[place].goal, use);
    }
    for (const std::size_t place : clause.deferred) {
        known_.apply(constraints[place], node);
    }
}

bool Branch::is_opened(NodeId node) const {
    return std::ranges::any_of(
        opened_, [&](NodeId each) { return graph().find(each) == graph().find(node); });
}

bool Branch::follows(const Call& call) const {
    const CallGraph& calls = theory_->calls;
    const std::string callee = callee_of(call);
    return !calls.clauses(callee).empty() && known_.use_count() < most_uses &&
           callee != relation_ &&
           (!calls.is_recursive(callee) || calls.are_mutual(callee, relation_));
}

void Branch::simplify() {
    for (bool has_grown = true; has_grown && !is_refuted();) {
        has_grown = false;
        for (const Unfolding::OpenGoal& goal : std::exchange(known_.goals, {})) {
            if (take(goal)) {
                has_grown = true;
            } else {
                known_.goals.push_back(goal);
            }
        }
        for (Call& call : std::exchange(known_.calls, {})) {
            const auto& clauses = theory_->calls.clauses(callee_of(call));
            if (clauses.size() == 1 && follows(call)) {
                known_.apply(*clauses.front(), call);
                has_grown = true;
            } else {
                known_.calls.push_back(std::move(call));
            }
        }
    }
}

bool Branch::take(const Unfolding::OpenGoal& open) {
    const Goal& goal = *open.goal;
    if (goal.kind == Goal::Kind::wait) {
        const auto truth = entailment_of(goal.parts[0], open.use, known_, theory_->signature).truth;
        if (truth != Entailment::Truth::open) {
            enter(open, truth == Entailment::Truth::holds);
        }
        return truth != Entailment::Truth::open;
    }
    if (goal.kind == Goal::Kind::finally) {
        known_.add(goal.parts[0], open.use);
    } else if (goal.kind == Goal::Kind::built_in) {
        Call call{"$" + goal.term.name, {}};
        for (const Description& argument : goal.arguments) {
            call.arguments.push_back(known_.add(argument, open.use));
        }
        known_.calls.push_back(std::move(call));
    } else if (goal.kind == Goal::Kind::prolog) {
        has_failed_ |= goal.term.is("fail", 0);
    } else if (goal.kind == Goal::Kind::any) {
        has_failed_ |= goal.parts.empty();
        return goal.parts.empty();
    }
    return true;
}

void Branch::enter(const Unfolding::OpenGoal& wait, bool holds) {
    const std::vector<Goal>& parts = wait.goal->parts;
    if (holds) {
        // The condition is added for what it captures. Its disjuncts are no choices of the proof.
        const auto [disjunctions, goals] = std::pair(known_.disjunctions, known_.goals);
        known_.add(parts[0], wait.use);
        std::tie(known_.disjunctions, known_.goals) = std::pair(disjunctions, goals);
        known_.add(parts[1], wait.use);
    } else if (parts.size() > 2) {
        known_.add(parts[2], wait.use);
    }
}

std::vector<Branch::Choice> Branch::choices() const {
    std::vector<Choice> all;
    for (std::size_t place = 0; place < known_.disjunctions.size(); ++place) {
        all.push_back({Choice::Kind::disjunction, place});
    }
    for (std::size_t place = 0; place < known_.goals.size(); ++place) {
        all.push_back({Choice::Kind::goal, place});
    }
    for (std::size_t place = 0; place < known_.calls.size(); ++place) {
        if (follows(known_.calls[place])) {
            all.push_back({Choice::Kind::call, place});
        }
    }
    const Grammar& grammar = theory_->grammar;
    for (std::size_t place = 0; place < graph().size() && opened_.size() < most_opened; ++place) {
        const auto node = static_cast<NodeId>(place);
        const TypeId type = graph()[node].type;
        const bool is_sign =
            grammar.phon_path && !grammar.phon_path->empty() &&
            grammar.signature.meet(type, grammar.signature[grammar.phon_path->front()].introducer);
        if (!opened_.empty() && graph().find(node) == node && !is_sign && !is_opened(node) &&
            theory_->clauses.classes[type] == TypeClass::constrained) {
            all.push_back({Choice::Kind::node, place});
        }
    }
    return all;
}

bool Branch::speaks_of(Choice choice, const std::set<FeatureId>& features) const {
    bool speaks = features.empty();
    const auto on_goal = [](const Goal& /*seen through its arguments*/) {};
    const auto on_description = [&](const Description& part) {
        speaks |= part.kind == Description::Kind::value && features.contains(part.feature);
    };
    const CallGraph& calls = theory_->calls;
    if (choice.kind == Choice::Kind::disjunction) {
        calls.visit(*known_.disjunctions[choice.place].description, {}, on_goal, on_description);
    } else if (choice.kind == Choice::Kind::goal) {
        calls.visit({}, *known_.goals[choice.place].goal, on_goal, on_description);
    } else if (choice.kind == Choice::Kind::call) {
        const Call& call = known_.calls[choice.place];
        calls.visit({callee_of(call)}, on_goal, on_description);
        for (std::size_t place = 0; place < graph().size(); ++place) {
            for (const FeatureId feature : features) {
                const auto value = graph().find_value(static_cast<NodeId>(place), feature);
                speaks |= std::ranges::any_of(call.arguments, [&](NodeId argument) {
                    return value == graph().find(argument);
                });
            }
        }
    } else {
        const TypeId type = graph()[static_cast<NodeId>(choice.place)].type;
        for (const Constraint& each : theory_->grammar.constraints) {
            if (theory_->signature.meet(type, each.type)) {
                calls.visit(each.description, each.goal, on_goal, on_description);
            }
        }
    }
    return speaks;
}

bool Branch::has_choice(const std::set<FeatureId>& features) const {
    return std::ranges::any_of(choices(), [&](Choice each) { return speaks_of(each, features); });
}

std::vector<Branch> Branch::cases_of(Unfolding::OpenGoal wait) const {
    Branch base = *this;
    const auto question =
        entailment_of(wait.goal->parts[0], wait.use, base.known_, theory_->signature).question;
    std::vector<Branch> cases;
    if (!question) {
        for (const bool holds : {true, false}) {
            cases.emplace_back(base).enter(wait, holds);
        }
        return cases;
    }
    base.known_.goals.push_back(wait);
    std::vector<TypeId> types =
        complement(base.graph()[question->node].type, question->type, theory_->signature);
    types.insert(types.begin(), question->type);
    types.resize(std::min(types.size(), most_ways + 1));
    for (const TypeId type : types) {
        cases.emplace_back(base).known_.graph.raise(question->node, type);
    }
    return cases;
}

std::optional<std::vector<Branch>> Branch::split(Choice choice) const {
    Branch base = *this;
    std::vector<Branch> ways;
    const auto for_each_way = [&](const auto& all, const auto& follow) {
        for (auto way = all.begin(); way != all.end() && ways.size() <= most_ways; ++way) {
            follow(ways.emplace_back(base), *way);
        }
    };
    if (choice.kind == Choice::Kind::disjunction) {
        const auto chosen = take_out(base.known_.disjunctions, choice.place);
        for_each_way(chosen.description->parts, [&](Branch& way, const Description& part) {
            way.known_.add(chosen.node, part, chosen.use);
        });
    } else if (choice.kind == Choice::Kind::call) {
        const Call call = take_out(base.known_.calls, choice.place);
        for_each_way(
            theory_->calls.clauses(callee_of(call)),
            [&](Branch& way, const RelationClause* each) { way.known_.apply(*each, call); });
    } else if (choice.kind == Choice::Kind::node) {
        const auto node = static_cast<NodeId>(choice.place);
        for (const TypeId species : theory_->signature.species(graph()[node].type)) {
            for_each_way(theory_->clauses.definitions[species].clauses,
                         [&](Branch& way, const TypeClause& each) { way.open(node, each); });
        }
    } else if (const auto open = take_out(base.known_.goals, choice.place);
               open.goal->kind == Goal::Kind::any) {
        for_each_way(open.goal->parts,
                     [&](Branch& way, const Goal& part) { way.known_.add(part, open.use); });
    } else {
        ways = base.cases_of(open);
    }
    if (ways.size() > most_ways) {
        return std::nullopt;
    }
    for (Branch& way : ways) {
        way.simplify();
    }
    std::erase_if(ways, [](const Branch& way) { return way.is_refuted(); });
    return ways;
}

bool Branch::split_into(const Test& test, const std::set<FeatureId>& features, std::size_t& budget,
                        std::vector<Branch>& passed) const {
    struct Outcome {
        std::tuple<bool, bool, std::size_t> cost;
        std::vector<Branch> passing, failing;
    };
    if (budget == 0) {
        return false;
    }
    --budget;
    std::optional<Outcome> best;
    for (const Choice choice : choices()) {
        const bool is_aside = !speaks_of(choice, features);
        const bool is_node = choice.kind == Choice::Kind::node;
        if (best && best->cost < std::tuple(is_aside, is_node, 1U)) {
            continue;
        }
        auto ways = split(choice);
        if (!ways) {
            continue;
        }
        Outcome outcome;
        for (Branch& way : *ways) {
            (test(way) ? outcome.passing : outcome.failing).push_back(std::move(way));
        }
        outcome.cost = {is_aside, is_node, outcome.failing.size()};
        if (!best || outcome.cost < best->cost) {
            best = std::move(outcome);
        }
    }
    if (!best) {
        return false;
    }
    std::ranges::move(best->passing, std::back_inserter(passed));
    return std::ranges::all_of(best->failing, [&](const Branch& way) {
        return way.split_into(test, features, budget, passed);
    });
}

std::optional<std::vector<Branch>> Branch::split_until(const Test& test,
                                                       const std::set<FeatureId>& features) const {
    std::vector<Branch> passed;
    std::size_t budget = most_splits;
    if (is_refuted()) {
        return passed;
    }
    if (test(*this)) {
        return std::vector{*this};
    }
    return split_into(test, features, budget, passed) ? std::optional(std::move(passed))
                                                      : std::nullopt;
}

}  // namespace hpsgc
