#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <variant>
#include <vector>

#include "control/backbone.hpp"
#include "control/bounds.hpp"
#include "control/drivers.hpp"
#include "control/restrictor.hpp"

namespace hpsgc {

/// What the compiler finds out so that parses and proofs end, and end soon, with no control
/// statements. It points into the grammar and its clauses.
struct Control {
    CallGraph calls;
    /// Whether what fails on a node also fails on each that is more specific.
    bool is_monotonic = true;
    std::vector<Driver> drivers = {};
    std::map<std::string, Bound> bounds = {};
    Backbones backbones = {};
    /// Nothing for a grammar without a chart.
    std::variant<std::monostate, Restrictor, Obstacle> packing = {};
    Concatenations concatenations = {};
    /// For a theory without a backbone, the features that a table of its signs leaves out.
    std::set<FeatureId> untabled = {};
};

[[nodiscard]] Control derive_control(const Grammar& grammar, const TypeTheory& pruned);
/// For an open world, whose rules are expanded and call nothing.
[[nodiscard]] Control derive_open_control(const Grammar& grammar);

/// As in "the constraint on 'phrase' runs a cut".
[[nodiscard]] std::string describe(const Obstacle& obstacle);

}  // namespace hpsgc
