#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <vector>

#include "grammar/feature_graph.hpp"

// The words that a list spells, as far as a clause shows them. For a list of relations, read
// "relations" for "words".

namespace hpsgc {

/// Where a list or set has its words.
struct Lens {
    enum class Kind : std::uint8_t {
        /// Each member has one at the path, which is empty if the members are the words.
        word,
        /// Each member has a list of them at the path, as daughters and domain objects do.
        words,
    };

    Kind kind = Kind::word;
    Path path = {};

    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of a comparison for a pointer.
    auto operator<=>(const Lens&) const = default;
};

/// A word, or a stretch of words that the clause does not spell out.
struct Piece {
    /// It lies at the end of `rest`, a path of values that the clause does not mention.
    NodeId node{};
    Path rest = {};
    /// Nothing for a single word.
    std::optional<Lens> lens = {};

    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of a comparison for a pointer.
    auto operator<=>(const Piece&) const = default;
};

[[nodiscard]] Piece piece_at(const FeatureGraph& graph, NodeId node, const Path& path,
                             std::optional<Lens> lens);
/// What a member at the path adds to a list that is seen through the lens.
[[nodiscard]] Piece member_at(const FeatureGraph& graph, NodeId node, Path path, const Lens& lens);

/// How much of the order of its parts a whole keeps, from most to least.
enum class Order : std::uint8_t {
    /// They follow each other.
    sequence,
    /// They may interleave.
    shuffle,
    /// Their words may come in any order.
    bag,
};

/// Pieces, with what is certain about their order.
class Yield {
public:
    Yield() = default;
    explicit Yield(Piece piece) : pieces_{std::move(piece)}, later_{0} {}

    /// False if there would be too many pieces.
    [[nodiscard]] bool append(const Yield& other, Order order);

    /// In an order that agrees with all that is certain.
    [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }
    [[nodiscard]] bool is_sequence() const;
    /// Where the pieces of `part` are, leaving aside the places that are `taken`.
    [[nodiscard]] std::optional<std::vector<std::size_t>> find(
        const Yield& part, const std::vector<bool>& taken) const;
    /// Whether the pieces at these places come in this order, each as it is.
    [[nodiscard]] bool keeps_order(const std::vector<std::size_t>& places) const;

private:
    using Places = std::uint64_t;

    std::vector<Piece> pieces_;
    /// For each piece, those that come wholly after it.
    std::vector<Places> later_;
    /// The pieces whose own words may come in any order.
    Places scrambled_ = 0;
};

}  // namespace hpsgc
