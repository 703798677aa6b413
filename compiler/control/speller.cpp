#include "control/speller.hpp"

#include <algorithm>
#include <utility>

#include "terms/shapes.hpp"

// The lists of one branch. The proofs by induction are in speller_equations.cpp.

namespace hpsgc {

Speller::Speller(const Theory& theory, Path measure)
    : theory_(theory), lists_(*theory.lists), measure_(std::move(measure)) {}

Piece Speller::piece_of(const FeatureGraph& graph, const std::vector<NodeId>& arguments,
                        const Part& part) {
    return part.is_member ? member_at(graph, arguments[part.place], part.path, part.lens)
                          : piece_at(graph, arguments[part.place], part.path, part.lens);
}

std::optional<std::vector<Piece>> Speller::cell_of(const FeatureGraph& graph,
                                                   const Piece& piece) const {
    if (!piece.lens || !piece.rest.empty()) {
        return std::nullopt;
    }
    if (theory_.signature.subsumes(lists_.empty, graph[piece.node].type)) {
        return std::vector<Piece>{};
    }
    if (!graph.find_value(piece.node, lists_.head) && !graph.find_value(piece.node, lists_.tail)) {
        return std::nullopt;
    }
    return std::vector{member_at(graph, piece.node, {lists_.head}, *piece.lens),
                       piece_at(graph, piece.node, {lists_.tail}, piece.lens)};
}

std::vector<Speller::Definition> Speller::definitions(const Branch& branch, const Piece& piece) {
    std::vector<Definition> found;
    if (!piece.lens) {
        return found;
    }
    for (const Branch::Call& call : branch.calls()) {
        const std::string relation = indicator(call.relation, call.arguments.size());
        for (std::size_t place = 0; place < call.arguments.size() && piece.rest.empty(); ++place) {
            if (branch.graph().find(call.arguments[place]) != piece.node) {
                continue;
            }
            if (relation == "$linearize/2") {
                found.push_back({call.arguments, {{{1 - place, {}, *piece.lens}}, Order::bag}});
            } else if (!theory_.calls.is_recursive(relation)) {
                continue;
            } else if (auto equation = equation_for({relation, {place, {}, *piece.lens}})) {
                found.push_back({call.arguments, std::move(*equation)});
            }
        }
    }
    add_type_definitions(branch, piece, found);
    return found;
}

void Speller::add_type_definitions(const Branch& branch, const Piece& piece,
                                   std::vector<Definition>& found) {
    const FeatureGraph& graph = branch.graph();
    const auto try_bearer = [&](NodeId bearer, FeatureId feature) {
        const TypeId own = graph[bearer].type;
        const TypeId introducer = theory_.signature[feature].introducer;
        if (branch.is_opened(bearer) || theory_.clauses.classes[own] != TypeClass::constrained ||
            !theory_.signature.subsumes(introducer, own) || own == lists_.cell ||
            std::ranges::find(measure_, feature) != measure_.end()) {
            return;
        }
        for (const TypeId type : {introducer, own}) {
            if (auto equation = equation_for({type, {0, {feature}, *piece.lens}})) {
                found.push_back({{bearer}, std::move(*equation)});
                return;
            }
        }
    };
    if (piece.rest.size() == 1) {
        try_bearer(piece.node, piece.rest.front());
    }
    for (std::size_t place = 0; place < graph.size() && piece.rest.empty(); ++place) {
        const auto bearer = static_cast<NodeId>(place);
        for (const FeatureGraph::Arc& arc : graph[bearer].arcs) {
            if (graph.find(bearer) == bearer && graph.find(arc.value) == piece.node) {
                try_bearer(bearer, arc.feature);
            }
        }
    }
}

std::vector<Yield> Speller::spellings(const Branch& branch, const Piece& piece) {
    return spellings(branch, piece, {});
}

/// `used` has the cells and the arguments of the calls that led here, so that none is used twice.
std::vector<Yield> Speller::spellings(const Branch& branch, const Piece& piece,
                                      std::vector<std::vector<NodeId>> used) {
    std::vector<Yield> all;
    const auto add = [&](const std::vector<NodeId>& source, const std::vector<Piece>& parts,
                         Order order) {
        if (std::ranges::find(used, source) == used.end()) {
            used.push_back(source);
            std::ranges::move(joined(branch, parts, order, used), std::back_inserter(all));
            used.pop_back();
        }
    };
    if (const auto cell = cell_of(branch.graph(), piece)) {
        add({piece.node}, *cell, Order::sequence);
    } else {
        all.emplace_back(piece);
    }
    for (const auto& [arguments, equation] : definitions(branch, piece)) {
        std::vector<Piece> parts;
        for (const Part& part : equation.parts) {
            parts.push_back(piece_of(branch.graph(), arguments, part));
        }
        add(arguments, parts, equation.order);
    }
    return all;
}

std::vector<Yield> Speller::joined(const Branch& branch, const std::vector<Piece>& pieces,
                                   Order order, const std::vector<std::vector<NodeId>>& used) {
    constexpr std::size_t most_spellings = 512;
    std::vector<Yield> starts(1);
    for (const Piece& piece : pieces) {
        std::vector<Yield> longer;
        for (const Yield& next : spellings(branch, piece, used)) {
            for (Yield start : starts) {
                if (longer.size() < most_spellings && start.append(next, order)) {
                    longer.push_back(std::move(start));
                }
            }
        }
        starts = std::move(longer);
    }
    return starts;
}

std::set<Piece> Speller::contents(const Branch& branch, std::vector<Piece> pieces) {
    const FeatureGraph& graph = branch.graph();
    std::set<Piece> found;
    while (!pieces.empty()) {
        const Piece piece = std::move(pieces.back());
        pieces.pop_back();
        if (!found.insert(piece).second || !piece.lens) {
            continue;
        }
        for (const Yield& yield : spellings(branch, piece)) {
            std::ranges::copy(yield.pieces(), std::back_inserter(pieces));
        }
        for (const Branch::Call& call : branch.calls()) {
            if (call.arguments.size() != 2 || !piece.rest.empty() ||
                graph.find(call.arguments[1]) != piece.node) {
                continue;
            }
            if (call.relation == "$included") {
                pieces.push_back(piece_at(graph, call.arguments[0], {}, piece.lens));
            } else if (call.relation == "$element" || call.relation == "$only" ||
                       call.relation == "$first") {
                pieces.push_back(member_at(graph, call.arguments[0], {}, *piece.lens));
            }
        }
    }
    return found;
}

}  // namespace hpsgc
