#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "terms/term.hpp"

namespace hpsgc {

/// Valid and distinct names for the variables of one clause, which must outlive this.
class VariableNames {
public:
    explicit VariableNames(const Term& clause);

    /// It is `_` for an occurrence that meets no other, even if there is one in another branch.
    [[nodiscard]] std::string_view operator[](const Term& occurrence) const;

private:
    struct Named {
        const Term* occurrence;
        std::size_t name;
    };

    std::vector<std::string> names_;
    /// In the order of their addresses.
    std::vector<Named> named_;
};

}  // namespace hpsgc
