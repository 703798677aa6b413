#include <algorithm>
#include <utility>

#include "control/speller.hpp"

namespace hpsgc {

std::optional<Speller::Equation> Speller::equation_for(const Question& question) {
    if (!assumed_.empty() && assumed_.back().first == question) {
        return assumed_.back().second;
    }
    // Nothing that is remembered may rest on an assumption.
    if (std::ranges::any_of(assumed_, [&](const auto& proof) {
            return proof.first.predicate == question.predicate;
        })) {
        return std::nullopt;
    }
    if (const auto found = known_.find(question); found != known_.end()) {
        return found->second;
    }
    return known_[question] = find_equation(question);
}

std::set<Lens> Speller::lenses_in(const Question& question) const {
    const Signature& signature = theory_.signature;
    std::set<Lens> lenses{{}, question.whole.lens};
    const auto add_paths = [&](const auto& self, const Description& member, Path path) -> void {
        if (member.kind == Description::Kind::value) {
            path.push_back(member.feature);
            const TypeId value = signature[member.feature].value;
            if (signature.meet(value, lists_.cell)) {
                lenses.insert({Lens::Kind::words, path});
            }
            if (!signature.subsumes(lists_.list, value)) {
                if (member.parts[0].kind == Description::Kind::tag) {
                    lenses.insert({Lens::Kind::word, path});
                }
                self(self, member.parts[0], path);
            }
        } else if (member.kind == Description::Kind::all) {
            for (const Description& part : member.parts) {
                self(self, part, path);
            }
        }
    };
    const auto on_goal = [](const Goal& /*seen through its arguments*/) {};
    const auto on_description = [&](const Description& part) {
        if (part.kind == Description::Kind::value && part.feature == lists_.head) {
            add_paths(add_paths, part.parts[0], {});
        } else if (part.kind == Description::Kind::value && part.feature == measure_.back()) {
            lenses.insert({Lens::Kind::words, measure_});
        }
    };
    if (const auto* relation = std::get_if<std::string>(&question.predicate)) {
        theory_.calls.visit({*relation}, on_goal, on_description);
        return lenses;
    }
    for (const Constraint& constraint : theory_.grammar.constraints) {
        if (signature.meet(constraint.type, std::get<TypeId>(question.predicate))) {
            theory_.calls.visit(constraint.description, constraint.goal, on_goal, on_description);
        }
    }
    return lenses;
}

std::vector<std::vector<Speller::Part>> Speller::possible_parts(const Question& question) const {
    const Signature& signature = theory_.signature;
    const auto* type = std::get_if<TypeId>(&question.predicate);
    // All that is asked of a sign is whether another of its lists has the same words.
    if (type != nullptr && signature.restriction(*type, measure_.front()) != nullptr) {
        return {{{0, measure_, {}}}};
    }
    const std::set<Lens> lenses = lenses_in(question);
    std::vector<std::vector<Part>> all;
    const auto add = [&](std::size_t place, const Path& path, TypeId value) {
        if (place == question.whole.place && path == question.whole.path) {
            return;
        }
        std::vector<Part> views;
        for (const Lens& lens : lenses) {
            if (signature.meet(value, lists_.list) || value == signature.set_type()) {
                views.push_back({place, path, lens});
            }
        }
        if (!signature.subsumes(lists_.list, value) &&
            (type == nullptr || !signature.meet(value, *type) || value == TypeId::bot)) {
            views.push_back({place, path, question.whole.lens, true});
        }
        all.push_back(std::move(views));
    };
    if (type != nullptr) {
        for (const Restriction& each : signature[*type].restrictions) {
            add(0, {each.feature}, each.value);
        }
    } else {
        const auto& clauses = theory_.calls.clauses(std::get<std::string>(question.predicate));
        for (std::size_t place = 0; place < clauses.front()->arguments.size(); ++place) {
            add(place, {}, TypeId::bot);
        }
    }
    return all;
}

/// Finds the parts first, and then how much of their order is kept.
std::optional<Speller::Equation> Speller::find_equation(const Question& question) {
    constexpr std::size_t most_equations = 3000;
    std::vector<Equation> candidates(1);
    for (const std::vector<Part>& views : possible_parts(question)) {
        const std::size_t shorter = candidates.size();
        for (const Part& view : views) {
            for (std::size_t each = 0; each < shorter && candidates.size() < most_equations;
                 ++each) {
                candidates.emplace_back(Equation(candidates[each])).parts.push_back(view);
            }
        }
    }
    for (Equation& equation : candidates) {
        if (equation.parts.empty() || !proves(question, equation)) {
            continue;
        }
        do {
            if (proves(question, {equation.parts, Order::sequence})) {
                return Equation{equation.parts, Order::sequence};
            }
        } while (std::next_permutation(equation.parts.begin(), equation.parts.end()));
        if (proves(question, {equation.parts, Order::shuffle})) {
            equation.order = Order::shuffle;
        }
        return equation;
    }
    return std::nullopt;
}

bool Speller::proves(const Question& question, const Equation& equation) {
    std::set<FeatureId> features{measure_.back()};
    features.insert(question.whole.path.begin(), question.whole.path.end());
    const auto holds_throughout = [&](const Branch& branch) {
        const auto test = [&](const Branch& each) {
            return holds_in(each, question.whole, equation);
        };
        return branch.split_until(test, features).has_value();
    };
    assumed_.emplace_back(question, equation);
    bool holds = true;
    if (const auto* relation = std::get_if<std::string>(&question.predicate)) {
        std::vector<std::size_t> lists{question.whole.place};
        for (const Part& part : equation.parts) {
            if (!part.is_member) {
                lists.push_back(part.place);
            }
        }
        // A clause that is only for other arguments would be taken to hold.
        for (const RelationClause* clause : theory_.calls.clauses(*relation)) {
            const Branch on_lists(theory_, *clause, lists);
            holds = holds && holds_throughout(on_lists.is_refuted() ? Branch(theory_, *clause, {})
                                                                    : on_lists);
        }
    } else {
        for (const TypeId type : theory_.signature.species(std::get<TypeId>(question.predicate))) {
            for (const TypeClause& clause : theory_.clauses.definitions[type].clauses) {
                holds = holds && holds_throughout(Branch(theory_, clause));
            }
        }
    }
    assumed_.pop_back();
    return holds;
}

bool Speller::holds_in(const Branch& branch, const Part& whole, const Equation& equation) {
    std::vector<std::vector<Yield>> parts;
    for (const Part& part : equation.parts) {
        parts.push_back(spellings(branch, piece_of(branch.graph(), branch.arguments(), part)));
    }
    // Whether the parts from `next` on use up the yield, given the places of those before.
    const auto fill = [&](const auto& self, const Yield& yield, std::size_t next,
                          const std::vector<std::size_t>& earlier) -> bool {
        if (next == parts.size()) {
            return earlier.size() == yield.pieces().size() &&
                   (equation.order != Order::sequence || yield.keeps_order(earlier));
        }
        std::vector<bool> taken(yield.pieces().size());
        for (const std::size_t place : earlier) {
            taken[place] = true;
        }
        return std::ranges::any_of(parts[next], [&](const Yield& part) {
            const auto places = yield.find(part, taken);
            if (!places || (equation.order != Order::bag &&
                            !(part.is_sequence() && yield.keeps_order(*places)))) {
                return false;
            }
            std::vector<std::size_t> all = earlier;
            all.insert(all.end(), places->begin(), places->end());
            return self(self, yield, next + 1, all);
        });
    };
    return std::ranges::any_of(
        spellings(branch, piece_of(branch.graph(), branch.arguments(), whole)),
        [&](const Yield& yield) { return fill(fill, yield, 0, {}); });
}

}  // namespace hpsgc
