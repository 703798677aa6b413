#include "translate/clause_builder.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "terms/shapes.hpp"

// Descriptions. Goals are in clause_builder_goals.cpp.

namespace hpsgc {

namespace {

std::vector<Root> as_arguments(const std::vector<Description>& descriptions,
                               std::span<const TypeId> implied = {}) {
    std::vector<Root> roots;
    roots.reserve(descriptions.size());
    for (const Description& description : descriptions) {
        roots.push_back({{&description}});
    }
    for (std::size_t place = 0; place < implied.size(); ++place) {
        roots[place].implied = implied[place];
    }
    return roots;
}

bool are_distinct_variables(const std::vector<Term>& terms) {
    std::unordered_set<VariableId> seen;
    return std::ranges::all_of(terms, [&](const Term& term) {
        return term.is_variable() && seen.insert(term.variable).second;
    });
}

Term conjoined(std::vector<Term> goals) {
    return goals.empty() ? atom("true") : chain(",", std::move(goals));
}

}  // namespace

ClauseBuilder::ClauseBuilder(Target& target, Origin origin, Occurrences uses)
    : ClauseBuilder(target, std::move(origin), std::move(uses), target.encoding.grammar.variables) {
}

ClauseBuilder::ClauseBuilder(Target& target, Origin origin, Occurrences uses,
                             VariableSupply variables)
    : target_(target), origin_(std::move(origin)), uses_(std::move(uses)), variables_(variables) {}

Structure ClauseBuilder::encode(const std::vector<Root>& roots) {
    Structure structure = encode_structure(roots, target_.encoding, uses_, scope_, variables_);
    if (structure.clash) {
        clash_ = clash_ ? clash_ : structure.clash;
        emit(atom("fail"));
        std::generate_n(std::back_inserter(structure.terms), roots.size(),
                        [&] { return fresh("_"); });
    }
    for (const Term& equation : structure.equations) {
        emit(equation);
    }
    return structure;
}

void ClauseBuilder::wake() {
    if (target_.encoding.wakes_goals && (goals_.empty() || !goals_.back().is("wake", 0))) {
        emit(atom("wake"));
    }
}

void ClauseBuilder::finish(Structure& structure, bool wakes) {
    add_refinements(structure);
    if (wakes || structure.changes_known_nodes) {
        wake();
    }
    std::ranges::move(structure.obligations, std::back_inserter(goals_));
    add_remainders(structure);
}

std::vector<Term> ClauseBuilder::receive(const std::vector<Description>& arguments,
                                         std::span<const TypeId> implied) {
    Structure structure = encode(as_arguments(arguments, implied));
    finish(structure, !structure.equations.empty() || !are_distinct_variables(structure.terms));
    return std::move(structure.terms);
}

std::vector<Term> ClauseBuilder::build(const std::vector<Description>& arguments,
                                       std::span<const TypeId> implied) {
    Structure structure = encode(as_arguments(arguments, implied));
    finish(structure, false);
    return std::move(structure.terms);
}

Term ClauseBuilder::name(const Description& description) {
    Structure structure = encode({{{&description}, Root::Use::variable}});
    finish(structure, false);
    return std::move(structure.terms.front());
}

void ClauseBuilder::match(const Description& description, const std::function<void(Term)>& fetch) {
    Structure structure = encode({{{&description}}});
    fetch(std::move(structure.terms.front()));
    finish(structure, true);
}

std::vector<Term> ClauseBuilder::test(const std::vector<Description>& arguments) {
    Structure structure = encode(as_arguments(arguments));
    add_refinements(structure);
    return std::move(structure.terms);
}

void ClauseBuilder::impose(const Term& node, const Description& description) {
    const Description tag = tagged(node);
    Structure structure = encode({{{&tag, &description}, Root::Use::none}});
    finish(structure, false);
}

void ClauseBuilder::add_refinements(Structure& structure) {
    const Encoding& encoding = target_.encoding;
    for (Term& goal : structure.refinements) {
        const auto type =
            goal.is("narrow", 3) ? encoding.signature.find_type(goal.args[0].name) : std::nullopt;
        if (type && !encoding.layout.plain_subtypes(*type).empty()) {
            target_.ensured.insert(*type);
            goal.name = "ensure";
        }
        emit(std::move(goal));
    }
}

void ClauseBuilder::add_remainders(const Structure& structure) {
    for (const auto& [node, description] : structure.remainders) {
        add_remainder(node, *description);
    }
}

void ClauseBuilder::add_remainder(const Term& node, const Description& description) {
    using Kind = Description::Kind;
    if (description.kind == Kind::any) {
        introduce_shared(occurrences_in(description));
        add_disjuncts(node, description);
    } else if (description.kind == Kind::negation) {
        add_negation(node, description.parts.front());
    } else if (description.kind == Kind::call) {
        std::vector<Description> arguments = description.parts;
        arguments.insert(arguments.begin() + description.result, tagged(node));
        add_call(description.term->name, arguments);
    } else if (description.kind == Kind::inequation) {
        emit(compound("differ", build({tagged(node), description.parts.front()})));
    } else {
        impose(node, description);
    }
}

void ClauseBuilder::introduce_shared(const Occurrences& inner) {
    for (const auto& [variable, count] : inner) {
        if (uses_.of(variable) > count) {
            scope_.introduce(variable);
        }
    }
}

Term ClauseBuilder::nested(const Action& action) {
    Scope scope = scope_;
    std::vector<Term> goals = std::exchange(goals_, {});
    auto clash = std::exchange(clash_, {});
    action();
    scope_ = std::move(scope);
    clash_ = std::move(clash);
    return conjoined(std::exchange(goals_, std::move(goals)));
}

/// A lexicon may be one disjunction, and Prolog takes quadratic time to compile so long a clause.
void ClauseBuilder::add_disjuncts(const Term& node, const Description& disjunction) {
    constexpr std::size_t most_branches = 32;
    const std::vector<Description>& parts = disjunction.parts;
    if (parts.size() <= most_branches) {
        add_choice(parts.size(), [&](std::size_t part) { impose(node, parts[part]); });
        return;
    }
    std::vector<Term> bodies;
    bodies.reserve(parts.size());
    for (const Description& part : parts) {
        bodies.push_back(nested([&] { impose(node, part); }));
    }
    emit(as_predicate({}, std::move(bodies)));
}

void ClauseBuilder::add_choice(std::size_t count, const std::function<void(std::size_t)>& branch) {
    std::vector<Term> branches;
    for (std::size_t place = 0; place < count; ++place) {
        Term goal = nested([&] { branch(place); });
        if (!goal.is("fail", 0)) {
            branches.push_back(std::move(goal));
        }
    }
    emit(branches.empty() ? atom("fail") : chain(";", std::move(branches)));
}

Term ClauseBuilder::auxiliary(const std::vector<Term>& parameters, const Action& action) {
    Term body = nested([&] {
        for (const Term& parameter : parameters) {
            scope_.introduce(parameter.variable);
        }
        action();
    });
    std::vector<Term> bodies;
    bodies.push_back(std::move(body));
    return as_predicate(parameters, std::move(bodies));
}

Term ClauseBuilder::as_predicate(const std::vector<Term>& parameters, std::vector<Term> bodies) {
    std::unordered_set<VariableId> passed;
    for (const Term& parameter : parameters) {
        passed.insert(parameter.variable);
    }
    std::vector<Term> shared;
    for (const Term& body : bodies) {
        for_each_variable(body, [&](const Term& each) {
            if (scope_.has_variable(each.variable) && passed.insert(each.variable).second) {
                shared.push_back(each);
            }
        });
    }
    Term goal = compound(target_.program.new_auxiliary(origin_), shared);
    shared.insert(shared.end(), parameters.begin(), parameters.end());
    for (Term& body : bodies) {
        target_.program.add_auxiliary(
            compound(":-", {compound(goal.name, shared), std::move(body)}), origin_);
    }
    return goal;
}

Term ClauseBuilder::clause(Term head) {
    if (goals_.empty()) {
        return head;
    }
    std::vector<Term> parts;
    parts.push_back(std::move(head));
    parts.push_back(conjoined(std::move(goals_)));
    return compound(":-", std::move(parts));
}

}  // namespace hpsgc
