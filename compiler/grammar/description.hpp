#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "signature/signature.hpp"
#include "terms/term.hpp"

namespace hpsgc {

/// Hands out variables that no other declaration has, so that declarations can be conjoined.
class VariableSupply {
public:
    [[nodiscard]] Term fresh(std::string name) { return variable(reserve(1), std::move(name)); }
    /// The first of `count` consecutive ids.
    [[nodiscard]] VariableId reserve(std::uint32_t count) {
        return static_cast<VariableId>(std::exchange(next_, next_ + count));
    }

private:
    std::uint32_t next_ = 0;
};

/// What is said of one node, with macros, lists and path equations spelt out.
struct Description {
    enum class Kind : std::uint8_t {
        /// The node has `type`.
        type,
        /// The node is the one that the variable `term` stands for.
        tag,
        /// The node's `feature` has a value that the one part describes.
        value,
        /// Every part holds. Without parts, this describes anything.
        all,
        /// Some part holds.
        any,
        /// The node is not a new one that the one part describes.
        inequation,
        /// The one part does not describe the node.
        negation,
        /// The node is `a_ term`.
        atom,
        /// The relation named by `term` holds of the parts, with the node put in at `result`.
        call,
    };

    Kind kind = Kind::all;
    TypeId type{};
    FeatureId feature{};
    std::uint32_t result = 0;
    Span span;
    std::shared_ptr<const Term> term;
    std::vector<Description> parts;
};

using Path = std::vector<FeatureId>;

[[nodiscard]] Description of_type(TypeId type, Span span = {});
[[nodiscard]] Description tagged(const Term& variable);
[[nodiscard]] Description with_value(FeatureId feature, Description value, Span span = {});
[[nodiscard]] Description at_path(const Path& path, Description value, Span span = {});
[[nodiscard]] Description all_of(std::vector<Description> parts, Span span = {});
[[nodiscard]] Description any_of(std::vector<Description> parts, Span span = {});
[[nodiscard]] Description as_atom(Term term);
[[nodiscard]] Description function_call(Term name, std::vector<Description> arguments,
                                        std::size_t result);

/// Calls `visit` on the description and on every description in it, outermost first.
template <typename AnyDescription, typename Visit>
void for_each_part(AnyDescription& description, const Visit& visit) {
    visit(description);
    for (auto& part : description.parts) {
        for_each_part(part, visit);
    }
}

/// A copy that shares no variable with anything else.
[[nodiscard]] Description renamed(Description description, VariableSupply& variables);

}  // namespace hpsgc
