#include "control/constituents.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

namespace hpsgc {

namespace {

struct Candidate {
    Constituent constituent;
    bool may_be_silent = false;
    std::vector<Yield> spellings;
};

Path followed_by(Path path, const Path& more) {
    path.insert(path.end(), more.begin(), more.end());
    return path;
}

std::vector<Candidate> candidates_in(const Branch& branch, const Path& measure, const Signs& signs,
                                     Speller& speller) {
    using Kind = Constituent::Kind;
    const NodeId root = branch.arguments().front();
    std::vector<Candidate> candidates;
    for (const Place& place : signs.places_in(branch)) {
        const bool is_sign = signs.contains(place.type);
        if (signs.is_constrained(place.type) && (is_sign || place.type == TypeId::bot)) {
            const Piece own =
                piece_at(branch.graph(), root, followed_by(place.path, measure), Lens{});
            candidates.push_back({{Kind::daughter, place.path},
                                  is_sign && place.is_special,
                                  speller.spellings(branch, own)});
        }
        if (!is_sign) {
            const Lens lens{Lens::Kind::words, measure};
            candidates.push_back({{Kind::daughters, place.path},
                                  false,
                                  {Yield(piece_at(branch.graph(), root, place.path, lens))}});
        }
    }
    return candidates;
}

std::optional<Division> tile(const Yield& yield, const std::vector<Candidate>& candidates) {
    std::vector<bool> taken(yield.pieces().size());
    Division division{{}, yield.is_sequence() ? Order::sequence : Order::shuffle};
    std::map<std::size_t, Constituent> placed;
    for (const auto& [constituent, may_be_silent, spellings] : candidates) {
        for (const Yield& own : spellings) {
            const auto places = yield.find(own, taken);
            if (!places || (places->empty() && !may_be_silent)) {
                continue;
            }
            if (places->empty()) {
                division.constituents.push_back(constituent);
                break;
            }
            if (!own.is_sequence() || !yield.keeps_order(*places)) {
                division.order = Order::bag;
            } else if (places->back() - places->front() >= places->size()) {
                division.order = std::max(division.order, Order::shuffle);
            }
            for (const std::size_t place : *places) {
                taken[place] = true;
            }
            placed.emplace(places->front(), constituent);
            break;
        }
    }
    for (std::size_t place = 0; place < taken.size(); ++place) {
        if (!taken[place] && yield.pieces()[place].lens) {
            return std::nullopt;
        }
        if (!taken[place]) {
            placed.emplace(place, Constituent{Constituent::Kind::word});
        }
    }
    for (auto& [place, constituent] : placed) {
        division.constituents.push_back(std::move(constituent));
    }
    return division;
}

}  // namespace

std::size_t Division::daughter_count() const {
    return constituents.size() -
           std::ranges::count(constituents, Constituent::Kind::word, &Constituent::kind);
}

std::optional<Division> divide_list(const Branch& branch, const Path& measure, const Signs& signs,
                                    Speller& speller) {
    const auto candidates = candidates_in(branch, measure, signs, speller);
    const Piece whole = piece_at(branch.graph(), branch.arguments().front(), measure, Lens{});
    std::optional<Division> best;
    for (const Yield& yield : speller.spellings(branch, whole)) {
        auto division = tile(yield, candidates);
        if (division && (!best || std::tuple(best->daughter_count(), division->order) <
                                      std::tuple(division->daughter_count(), best->order))) {
            best = std::move(division);
        }
    }
    return best;
}

std::vector<Piece> holdings(const Branch& branch, const Path& measure,
                            const std::vector<Domain>& domains, const Signature& signature) {
    const FeatureGraph& graph = branch.graph();
    const NodeId root = branch.arguments().front();
    std::vector<Piece> pieces;
    for (const auto& [feature, lens] : domains) {
        if (signature.restriction(graph[root].type, feature) != nullptr) {
            pieces.push_back(piece_at(graph, root, {feature}, lens));
        }
    }
    if (pieces.empty()) {
        pieces.push_back(piece_at(graph, root, measure, Lens{}));
    }
    return pieces;
}

std::optional<Division> divide_domains(const Branch& branch, const Backbone& backbone,
                                       const Signs& signs, Speller& speller,
                                       const Signature& signature) {
    const NodeId root = branch.arguments().front();
    const auto own = holdings(branch, backbone.measure, backbone.domains, signature);
    const bool is_top = std::ranges::none_of(backbone.domains, [&](const Domain& domain) {
        return signature.restriction(branch.graph()[root].type, domain.feature) != nullptr;
    });
    const std::set<Piece> contents = speller.contents(branch, own);
    Division division{{}, Order::bag};
    for (const Place& place : signs.places_in(branch)) {
        if (!signs.contains(place.type) || !(place.is_special || is_top)) {
            continue;
        }
        std::size_t kept = 0;
        std::size_t lost = 0;
        for (const auto& [feature, lens] : backbone.domains) {
            if (signature.meet(place.type, signature[feature].introducer)) {
                const Path path = followed_by(place.path, {feature});
                ++(contents.contains(piece_at(branch.graph(), root, path, lens)) ? kept : lost);
            }
        }
        if (kept > 0 && lost == 0) {
            division.constituents.push_back({Constituent::Kind::daughter, place.path});
        } else if (signs.may_have_daughters(place.type)) {
            return std::nullopt;
        }
    }
    return division;
}

}  // namespace hpsgc
