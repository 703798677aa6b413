#include "lower/lp_sides.hpp"

#include <algorithm>

#include "grammar/alternatives.hpp"
#include "grammar/feature_graph.hpp"

namespace hpsgc {

bool subsumes(const Description& general, const Description& specific, const Signature& signature) {
    constexpr std::size_t most_alternatives = 256;
    bool has_inequation = false;
    for_each_part(general, [&](const Description& part) {
        has_inequation |=
            part.kind == Description::Kind::inequation || part.kind == Description::Kind::negation;
    });
    const auto generals = alternatives(general, most_alternatives);
    const auto specifics = alternatives(specific, most_alternatives);
    if (has_inequation || !generals || !specifics) {
        return false;
    }
    return std::ranges::all_of(*specifics, [&](const Description& each) {
        const FeatureGraph lower = graph_of(each, signature);
        return lower.clash() || std::ranges::any_of(*generals, [&](const Description& candidate) {
                   const FeatureGraph upper = graph_of(candidate, signature);
                   return !upper.clash() && upper.subsumes(lower, {{NodeId{}, NodeId{}}});
               });
    });
}

bool relates_its_sides(const LpStatement& statement) {
    const Occurrences later = occurrences_in(statement.later);
    return std::ranges::any_of(occurrences_in(statement.earlier),
                               [&](const auto& use) { return later.of(use.first) > 0; });
}

std::size_t LpSides::place_of(const Description& side) {
    const auto same = std::ranges::find_if(sides_, [&](const Description& known) {
        return subsumes(known, side, signature_) && subsumes(side, known, signature_);
    });
    const auto place = static_cast<std::size_t>(same - sides_.begin());
    if (same == sides_.end()) {
        sides_.push_back(side);
    }
    return place;
}

}  // namespace hpsgc
