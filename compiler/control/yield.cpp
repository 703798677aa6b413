#include "control/yield.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace hpsgc {

Piece piece_at(const FeatureGraph& graph, NodeId node, const Path& path, std::optional<Lens> lens) {
    node = graph.find(node);
    auto step = path.begin();
    for (; step != path.end(); ++step) {
        const auto value = graph.find_value(node, *step);
        if (!value) {
            break;
        }
        node = *value;
    }
    return {node, {step, path.end()}, std::move(lens)};
}

Piece member_at(const FeatureGraph& graph, NodeId node, Path path, const Lens& lens) {
    path.insert(path.end(), lens.path.begin(), lens.path.end());
    return piece_at(graph, node, path,
                    lens.kind == Lens::Kind::words ? std::optional(Lens{}) : std::nullopt);
}

bool Yield::append(const Yield& other, Order order) {
    constexpr std::size_t most_pieces = 62;
    const std::size_t offset = pieces_.size();
    if (offset + other.pieces_.size() > most_pieces) {
        return false;
    }
    const Places added = ((Places{1} << other.pieces_.size()) - 1) << offset;
    for (Places& later : later_) {
        later |= order == Order::sequence ? added : 0;
    }
    for (const Places later : other.later_) {
        later_.push_back(order == Order::bag ? 0 : later << offset);
    }
    scrambled_ |= order == Order::bag ? added : other.scrambled_ << offset;
    pieces_.insert(pieces_.end(), other.pieces_.begin(), other.pieces_.end());
    return true;
}

bool Yield::is_sequence() const {
    std::vector<std::size_t> all(pieces_.size());
    std::iota(all.begin(), all.end(), 0);
    return keeps_order(all);
}

std::optional<std::vector<std::size_t>> Yield::find(const Yield& part,
                                                    const std::vector<bool>& taken) const {
    std::vector<std::size_t> places;
    for (const Piece& piece : part.pieces_) {
        std::size_t place = 0;
        while (place < pieces_.size() && (taken[place] || pieces_[place] != piece ||
                                          std::ranges::find(places, place) != places.end())) {
            ++place;
        }
        if (place == pieces_.size()) {
            return std::nullopt;
        }
        places.push_back(place);
    }
    return places;
}

bool Yield::keeps_order(const std::vector<std::size_t>& places) const {
    const auto has = [](Places all, std::size_t place) { return ((all >> place) & 1U) != 0; };
    for (std::size_t next = 0; next < places.size(); ++next) {
        if ((pieces_[places[next]].lens && has(scrambled_, places[next])) ||
            (next > 0 && !has(later_[places[next - 1]], places[next]))) {
            return false;
        }
    }
    return true;
}

}  // namespace hpsgc
