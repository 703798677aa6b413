#pragma once

#include <optional>
#include <set>

#include "control/backbone.hpp"
#include "control/local_signs.hpp"
#include "control/speller.hpp"

namespace hpsgc {

/// The constituents of a sign in one branch of its clause.
struct Division {
    Constituents constituents;
    Order order = Order::sequence;

    [[nodiscard]] std::size_t daughter_count() const;
};

/// Divides the list at the end of `measure` among the daughters. Nothing if a stretch of it may
/// have words that belong to none.
[[nodiscard]] std::optional<Division> divide_list(const Branch& branch, const Path& measure,
                                                  const Signs& signs, Speller& speller);

/// The pieces that hold a sign's words: its domains, or else the list at the end of `measure`.
[[nodiscard]] std::vector<Piece> holdings(const Branch& branch, const Path& measure,
                                          const std::vector<Domain>& domains,
                                          const Signature& signature);

/// The daughters are the signs whose domains all go into the mother's. Nothing if there is one
/// that may have daughters of its own, and whose words may get lost.
[[nodiscard]] std::optional<Division> divide_domains(const Branch& branch, const Backbone& backbone,
                                                     const Signs& signs, Speller& speller,
                                                     const Signature& signature);

}  // namespace hpsgc
