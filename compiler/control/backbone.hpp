#pragma once

#include <compare>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "control/branch.hpp"
#include "control/purity.hpp"
#include "control/yield.hpp"

// A theory without rules has rules in it all the same. Each clause of a sign says which of its
// values are daughters and how their words make up its own, or else it is an entry.

namespace hpsgc {

struct Constituent {
    enum class Kind : std::uint8_t {
        daughter,
        /// A list of them.
        daughters,
        /// A word that the phrase itself brings.
        word,
    };

    Kind kind = Kind::daughter;
    Path path = {};

    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of a comparison for a pointer.
    auto operator<=>(const Constituent&) const = default;
};

using Constituents = std::vector<Constituent>;

/// A clause of a sign, with the values that the chart attends to when it uses the clause.
struct SignClause {
    TypeId type{};
    const TypeClause* clause = nullptr;
    /// Constrained values that belong to this sign alone. Each way to prove them is tried at once.
    std::vector<Path> own = {};
    /// Other constrained values. They are checked once there is only one way to do it.
    std::vector<Path> checked = {};
};

struct Schema {
    SignClause sign;
    Constituents constituents;
    /// What the values on the way to the daughters are when the clause has these constituents.
    std::map<Path, TypeId> types = {};
    /// Whether the clause may have other constituents too. A phrase that fits several belongs to
    /// the first, so `earlier` has those that come before these.
    bool has_rivals = false;
    std::vector<Constituents> earlier = {};
};

/// The clause of a sign without daughters.
struct Leaf {
    SignClause sign;
    bool is_empty = false;
    /// The name of its first word, if that is known.
    std::optional<std::string> first_word = {};
};

/// A feature whose words all end up in the list that the backbone is for.
struct Domain {
    FeatureId feature{};
    Lens lens;

    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of a comparison for a pointer.
    auto operator<=>(const Domain&) const = default;
};

/// How signs can be built bottom-up from the members of one list, such as PHON or RELS.
struct Backbone {
    Path measure;
    Order order = Order::sequence;
    /// If there are any, signs have their words in these until some clause linearizes them.
    std::vector<Domain> domains = {};
    std::vector<Schema> schemata = {};
    std::vector<Leaf> leaves = {};
    /// The species with the list that a proof has to take top-down.
    std::vector<TypeId> others = {};
};

struct Backbones {
    /// The one for PHON comes first.
    std::vector<Backbone> found;
    /// Why there is none for PHON, if signs have daughters.
    std::optional<Obstacle> obstacle;
};

[[nodiscard]] Backbones derive_backbones(const Theory& theory);

}  // namespace hpsgc
