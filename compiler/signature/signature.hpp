#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "signature/hierarchy.hpp"
#include "support/source.hpp"
#include "terms/term.hpp"

namespace hpsgc {

enum class FeatureId : std::uint32_t {};

/// What a type demands of the value of one of its features.
struct Restriction {
    FeatureId feature{};
    TypeId value{};
    /// For `a_ Term`, unless the term is a variable.
    std::optional<Term> atom = {};
    /// For `set_of(Type)`, unless the type is `bot`.
    std::optional<TypeId> members = {};
};

struct Type {
    /// A type is `added` as a missing meet. `internal` ones serve atoms, sets and LP statements.
    enum class Origin : std::uint8_t { declared, added, internal };

    std::string name;
    Span span;
    Origin origin = Origin::declared;
    bool extensional = false;
    /// Inherited ones too, in the order of the features' ids.
    std::vector<Restriction> restrictions = {};
};

struct Feature {
    std::string name;
    Span span;
    TypeId introducer{};
    /// The restriction at the introducer, which is what a value that nobody has touched stands for.
    TypeId value{};
    bool internal = false;
};

/// Types and features, checked and complete.
class Signature : public Hierarchy {
public:
    static constexpr const char* atom_name = "a_";
    static constexpr const char* set_name = "$set";

    Signature(Hierarchy hierarchy, IdVector<TypeId, Type> types);

    [[nodiscard]] const Type& operator[](TypeId type) const { return types_[type]; }
    [[nodiscard]] const Feature& operator[](FeatureId feature) const { return features_[feature]; }
    [[nodiscard]] auto features() const { return features_.ids(); }
    [[nodiscard]] std::optional<TypeId> find_type(const std::string& name) const;
    [[nodiscard]] std::optional<FeatureId> find_feature(const std::string& name) const;
    [[nodiscard]] std::vector<std::string> type_names() const;
    [[nodiscard]] std::vector<std::string> feature_names() const;

    /// The type of all `a_` atoms.
    [[nodiscard]] TypeId atom_type() const { return type_ids_.at(atom_name); }
    [[nodiscard]] TypeId set_type() const { return type_ids_.at(set_name); }
    [[nodiscard]] bool is_internal(TypeId type) const {
        return types_[type].origin == Type::Origin::internal;
    }

    /// Null if the feature is not appropriate for the type.
    [[nodiscard]] const Restriction* restriction(TypeId type, FeatureId feature) const;
    /// Whether the restriction says more than an untouched value does.
    [[nodiscard]] bool is_tightened(const Restriction& restriction) const;

    /// Makes the feature appropriate for its introducer and all subtypes.
    FeatureId add_feature(Feature feature);
    void restrict(TypeId type, Restriction restriction);
    TypeId add_internal_type(std::string name, TypeId parent);

private:
    IdVector<TypeId, Type> types_;
    IdVector<FeatureId, Feature> features_;
    std::unordered_map<std::string, TypeId> type_ids_;
    std::unordered_map<std::string, FeatureId> feature_ids_;
};

}  // namespace hpsgc
