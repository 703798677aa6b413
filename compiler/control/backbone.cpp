#include "control/backbone.hpp"

#include <algorithm>
#include <deque>
#include <functional>
#include <utility>
#include <variant>

#include <fmt/format.h>

#include "control/schemata.hpp"

namespace hpsgc {

namespace {

using Divider = std::function<std::optional<Division>(const Branch&)>;
using Derived = std::variant<Backbone, Obstacle>;

struct DividedClause {
    SignClause sign;
    std::vector<DividedBranch> branches;
};

std::vector<SignClause> clauses_of(const Signs& signs, const Theory& theory) {
    std::vector<SignClause> all;
    for (const TypeId type : signs.species()) {
        for (const TypeClause& clause : theory.clauses.definitions[type].clauses) {
            all.push_back({type, &clause});
        }
    }
    return all;
}

std::optional<std::vector<DividedBranch>> divide(const Branch& whole, const Divider& divider,
                                                 const std::set<FeatureId>& features) {
    std::vector<DividedBranch> divided;
    if (auto division = whole.is_refuted() ? std::nullopt : divider(whole)) {
        divided.push_back({whole, std::move(*division)});
        return divided;
    }
    const auto branches =
        whole.split_until([&](const Branch& each) { return divider(each).has_value(); }, features);
    if (!branches) {
        return std::nullopt;
    }
    for (const Branch& branch : *branches) {
        divided.push_back({branch, *divider(branch)});
    }
    return divided;
}

/// Blames the last constraint that speaks of the list.
Obstacle unclear(const SignClause& sign, FeatureId list, const Theory& theory) {
    const Signature& signature = theory.signature;
    const std::string subject =
        fmt::format("'{}' of a '{}'", signature[list].name, signature[sign.type].name);
    Obstacle obstacle{
        {"type", signature[sign.type].name, signature[sign.type].span},
        fmt::format("has no constraint that puts the {} together from its daughters'", subject)};
    for (const Constraint& constraint : theory.grammar.constraints) {
        const auto blame = [&](const Description& part) {
            if (part.kind == Description::Kind::value && part.feature == list) {
                obstacle = {constraint.origin,
                            fmt::format("does not show that the {} always has the words of its "
                                        "daughters, each once",
                                        subject)};
            }
        };
        if (signature.subsumes(constraint.type, sign.type)) {
            theory.calls.visit(
                constraint.description, constraint.goal, [](const Goal& /*any*/) {}, blame);
        }
    }
    return obstacle;
}

Derived assemble(Backbone backbone, const std::vector<DividedClause>& clauses, const Signs& signs,
                 const Theory& theory) {
    for (const auto& [sign, branches] : clauses) {
        add_clause(sign, branches, signs, theory, backbone);
    }
    // Without positions, nothing would tell which of two rivals a phrase belongs to.
    const auto rival = std::ranges::find_if(backbone.schemata, &Schema::has_rivals);
    if (backbone.order != Order::sequence && rival != backbone.schemata.end()) {
        return unclear(rival->sign, backbone.measure.back(), theory);
    }
    return backbone;
}

/// Whether a sign among the values has a list of which the clause says something, yet not all.
bool has_open_daughter(const Branch& branch, const Path& measure, const Signs& signs,
                       const Theory& theory) {
    return std::ranges::any_of(signs.places_in(branch), [&](Place place) {
        place.path.insert(place.path.end(), measure.begin(), measure.end());
        const Piece list = piece_at(branch.graph(), branch.arguments().front(), place.path, {});
        return signs.contains(place.type) && list.rest.empty() &&
               !theory.signature.subsumes(theory.lists->empty, branch.graph()[list.node].type) &&
               branch.graph()[list.node].arcs.empty();
    });
}

/// Whether the list ends in the value of another feature, as a difference list does.
bool has_shared_end(const Branch& branch, const Path& measure, const Theory& theory) {
    const FeatureGraph& graph = branch.graph();
    const Piece list = piece_at(graph, branch.arguments().front(), measure, {});
    std::set<NodeId> cells{list.node};
    NodeId end = list.node;
    for (auto tail = graph.find_value(end, theory.lists->tail); tail && cells.insert(*tail).second;
         tail = graph.find_value(end, theory.lists->tail)) {
        end = *tail;
    }
    std::size_t references = 0;
    for (std::size_t place = 0; place < graph.size(); ++place) {
        const auto node = static_cast<NodeId>(place);
        for (const FeatureGraph::Arc& arc : graph[node].arcs) {
            references += graph.find(node) == node && graph.find(arc.value) == end ? 1 : 0;
        }
    }
    return list.rest.empty() && cells.size() > 1 && references > 1;
}

Derived from_lists(const Path& measure, const Theory& theory) {
    const Signs signs(theory, {measure.front()});
    Speller speller(theory, measure);
    const Divider divider = [&](const Branch& branch) {
        return divide_list(branch, measure, signs, speller);
    };
    std::vector<SignClause> all = clauses_of(signs, theory);
    // A list that is no measure shows that in a phrase, and so spares us the lexicon.
    std::vector<DividedClause> clauses(all.size());
    std::map<TypeId, bool> is_phrasal;
    for (const TypeId type : signs.species()) {
        is_phrasal[type] = signs.may_have_daughters(type);
    }
    Backbone backbone{measure};
    for (const bool wants_phrases : {true, false}) {
        for (std::size_t place = 0; place < all.size(); ++place) {
            const SignClause& sign = all[place];
            if (is_phrasal[sign.type] != wants_phrases) {
                continue;
            }
            const Branch whole(theory, *sign.clause);
            auto branches = divide(whole, divider, {measure.back()});
            if (!branches && (wants_phrases || has_open_daughter(whole, measure, signs, theory) ||
                              has_shared_end(whole, measure, theory))) {
                return unclear(sign, measure.back(), theory);
            }
            clauses[place] = {sign, std::move(branches).value_or(std::vector<DividedBranch>{})};
        }
    }
    TypeSet wanted(theory.signature.size());
    for (const auto& [sign, branches] : clauses) {
        for (const auto& [branch, division] : branches) {
            if (division.daughter_count() == 0) {
                continue;
            }
            backbone.order = std::max(backbone.order, division.order);
            for (const Place& place : signs.places_in(branch)) {
                const Constituent daughter{Constituent::Kind::daughter, place.path};
                if (std::ranges::count(division.constituents, daughter) > 0) {
                    wanted |= theory.signature.below(place.type);
                }
            }
        }
    }
    // Such as domain objects, which may have any words.
    std::erase_if(clauses, [&](const DividedClause& each) {
        const TypeId type = each.sign.type;
        const bool is_free = !signs.is_constrained(type) && !wanted.test(index(type));
        if (is_free) {
            backbone.others.push_back(type);
        }
        return is_free;
    });
    return assemble(std::move(backbone), clauses, signs, theory);
}

class DomainFinder {
public:
    DomainFinder(const Path& measure, const Theory& theory)
        : theory_(theory), speller_(theory, measure), backbone_{measure, Order::bag} {
        features_.insert(measure.back());
        for (const FeatureId feature : theory.signature.features()) {
            if (theory.signature[feature].value == theory.signature.set_type()) {
                features_.insert(feature);
            }
        }
    }

    /// Nothing unless some sign gets its words from a domain of one of its values.
    std::optional<Derived> derive() {
        for (bool has_grown = true; has_grown;) {
            const std::size_t before = backbone_.domains.size();
            const Signs signs = current_signs();
            for (const SignClause& sign : clauses_of(signs, theory_)) {
                for (const Branch& branch : decided(Branch(theory_, *sign.clause))) {
                    note_domains(branch, signs);
                }
            }
            has_grown = backbone_.domains.size() > before;
        }
        return is_inherited_ ? std::optional(divide_all()) : std::nullopt;
    }

private:
    [[nodiscard]] Signs current_signs() const {
        std::vector<FeatureId> features{backbone_.measure.front()};
        for (const Domain& domain : backbone_.domains) {
            features.push_back(domain.feature);
        }
        return {theory_, features};
    }

    [[nodiscard]] std::vector<Branch> decided(const Branch& whole) const {
        return whole
            .split_until([&](const Branch& each) { return !each.has_choice(features_); }, features_)
            .value_or(std::vector{whole});
    }

    std::set<Piece> contents_of_list(const Branch& branch) {
        return speller_.contents(branch,
                                 holdings(branch, backbone_.measure, {}, theory_.signature));
    }

    void note_domains(const Branch& branch, const Signs& signs) {
        const Signature& signature = theory_.signature;
        const NodeId root = branch.arguments().front();
        std::set<Piece> contents = contents_of_list(branch);
        contents.merge(speller_.contents(
            branch, holdings(branch, backbone_.measure, backbone_.domains, signature)));
        std::vector<Place> bearers = signs.places_in(branch);
        bearers.push_back({{}, branch.graph()[root].type});
        for (const Place& bearer : bearers) {
            // A list counts only on a recursive type that has no PHON to measure it by.
            for (const Restriction& each : signature[bearer.type].restrictions) {
                if (!signs.is_constrained(bearer.type) ||
                    (each.value != signature.set_type() &&
                     (bearer.path.empty() ||
                      signature.restriction(bearer.type, backbone_.measure.front()) != nullptr ||
                      !Signs(theory_, {each.feature}).may_have_daughters(bearer.type)))) {
                    continue;
                }
                Path path = bearer.path;
                path.push_back(each.feature);
                const Piece value = piece_at(branch.graph(), root, path, {});
                for (const Piece& piece : contents) {
                    if (piece.lens && piece.node == value.node && piece.rest == value.rest) {
                        add({each.feature, *piece.lens});
                        is_inherited_ |= !bearer.path.empty();
                    }
                }
            }
        }
    }

    void add(Domain domain) {
        auto& domains = backbone_.domains;
        if (std::ranges::find(domains, domain.feature, &Domain::feature) == domains.end()) {
            features_.insert(domain.feature);
            domains.push_back(std::move(domain));
        }
    }

    /// Whether the sign's own list bounds its domains, so that a chart can start from it.
    bool spells_domains(const Branch& branch) {
        const std::set<Piece> contents = contents_of_list(branch);
        return std::ranges::all_of(
            holdings(branch, backbone_.measure, backbone_.domains, theory_.signature),
            [&](const Piece& piece) { return contents.contains(piece); });
    }

    Derived divide_all() {
        const Signs signs = current_signs();
        const Divider divider = [&](const Branch& branch) {
            return divide_domains(branch, backbone_, signs, speller_, theory_.signature);
        };
        std::vector<DividedClause> clauses;
        std::set<TypeId> others;
        for (const SignClause& sign : clauses_of(signs, theory_)) {
            clauses.push_back({sign, {}});
            for (const Branch& branch : decided(Branch(theory_, *sign.clause))) {
                auto branches = divide(branch, divider, features_);
                if (!branches) {
                    return unclear(sign, backbone_.domains.front().feature, theory_);
                }
                std::ranges::move(*branches, std::back_inserter(clauses.back().branches));
                if (theory_.signature.restriction(sign.type, backbone_.measure.front()) !=
                        nullptr &&
                    !spells_domains(branch)) {
                    others.insert(sign.type);
                }
            }
        }
        backbone_.others.assign(others.begin(), others.end());
        return assemble(backbone_, clauses, signs, theory_);
    }

    const Theory& theory_;
    Speller speller_;
    Backbone backbone_;
    std::set<FeatureId> features_;
    bool is_inherited_ = false;
};

/// The paths from the type to lists, short of the parts of other signs.
std::vector<Path> list_paths(TypeId sign, const Theory& theory) {
    constexpr std::size_t longest = 6;
    constexpr std::size_t most_paths = 400;
    const Signature& signature = theory.signature;
    std::vector<Path> found;
    std::deque<std::pair<TypeId, Path>> pending{{sign, {}}};
    for (std::size_t count = 0; !pending.empty() && count < most_paths; ++count) {
        const auto [type, path] = pending.front();
        pending.pop_front();
        for (const Restriction& each : signature[type].restrictions) {
            Path longer = path;
            longer.push_back(each.feature);
            if (signature.subsumes(theory.lists->list, each.value)) {
                found.push_back(std::move(longer));
            } else if (longer.size() < longest && !signature.meet(each.value, sign)) {
                pending.emplace_back(each.value, std::move(longer));
            }
        }
    }
    return found;
}

/// Whether each phrase of the one backbone has as many daughters in the other.
bool has_all_daughters(const Backbone& other, const Backbone& backbone, const Theory& theory) {
    const auto size_of = [](const Schema& schema) {
        return Division{schema.constituents}.daughter_count() + schema.sign.own.size();
    };
    return std::ranges::all_of(backbone.schemata, [&](const Schema& schema) {
        return theory.signature.restriction(schema.sign.type, other.measure.front()) == nullptr ||
               std::ranges::any_of(other.schemata, [&](const Schema& twin) {
                   return twin.sign.clause == schema.sign.clause &&
                          size_of(twin) >= size_of(schema);
               });
    });
}

void add_other_measures(std::vector<Backbone>& found, const Theory& theory) {
    const Backbone& words = found.front();
    const FeatureId mark = words.domains.empty() ? words.measure.front() : words.domains[0].feature;
    // PHON may be introduced above the signs, for the sake of domain objects.
    std::set<Path> measures;
    for (const Schema& schema : words.schemata) {
        for (const TypeId type : members(theory.signature.above(schema.sign.type))) {
            if (theory.signature.restriction(type, mark) != nullptr) {
                std::ranges::move(list_paths(type, theory),
                                  std::inserter(measures, measures.end()));
            }
        }
    }
    measures.erase(words.measure);
    for (const Path& measure : measures) {
        Derived derived = from_lists(measure, theory);
        auto* backbone = std::get_if<Backbone>(&derived);
        if (backbone != nullptr && !backbone->schemata.empty() &&
            has_all_daughters(*backbone, found.front(), theory)) {
            found.push_back(std::move(*backbone));
        }
    }
}

}  // namespace

Backbones derive_backbones(const Theory& theory) {
    const Grammar& grammar = theory.grammar;
    if (grammar.has_chart() || !theory.lists || !grammar.phon_path || grammar.phon_path->empty()) {
        return {};
    }
    Derived derived = from_lists(*grammar.phon_path, theory);
    auto* backbone = std::get_if<Backbone>(&derived);
    if (backbone == nullptr || backbone->schemata.empty()) {
        derived = DomainFinder(*grammar.phon_path, theory).derive().value_or(std::move(derived));
        backbone = std::get_if<Backbone>(&derived);
    }
    if (backbone == nullptr) {
        return {{}, std::get<Obstacle>(derived)};
    }
    if (backbone->schemata.empty()) {
        return {};
    }
    if (auto impurity = find_impurity(grammar, theory.calls)) {
        impurity->text += ", whose outcome depends on the order in which signs are built";
        return {{}, std::move(impurity)};
    }
    Backbones backbones{{std::move(*backbone)}, {}};
    add_other_measures(backbones.found, theory);
    return backbones;
}

}  // namespace hpsgc
