#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "encode/plain_types.hpp"
#include "grammar/grammar.hpp"
#include "terms/term.hpp"

// How a feature structure is a Prolog term.
//
// Some types are chosen so that any two of them are nested or disjoint. These *plain* types form a
// tree, and each is a level of the term: `sign(Id, Checks, phrase(Sub, Dtrs), Phon)`. Prolog's own
// unification then computes their meets. Any other type borrows the term of its *anchor*, the
// lowest plain type above it, and is an attribute on that level's open `Sub` variable. A
// *broad* type has no anchor, and is an attribute on the node itself.
//
// `Id` tells equal-looking nodes apart. `Checks` has a flag for each constraint that has been run.

namespace hpsgc {

enum class LevelId : std::uint32_t {};

class Layout {
public:
    struct Level {
        std::string name;
        /// For the outermost level of several top types that share subtypes, this is `bot`.
        TypeId type{};
        std::optional<LevelId> outer = {};
        bool has_subtypes = false;
        std::vector<FeatureId> features = {};
        /// How many flags the outermost level's `Checks` has. With none, it is left out.
        std::size_t flag_count = 0;
    };

    /// What to put in a term's places.
    struct Filling {
        /// Gives a new variable for each place that is left open.
        VariableSupply& variables;
        std::function<std::optional<Term>(FeatureId)> value = {};
        std::optional<Term> identity = {};
        std::optional<Term> subtype = {};
    };

    explicit Layout(const Grammar& grammar);

    [[nodiscard]] bool is_plain(TypeId type) const {
        return type == TypeId::bot || (has_anchor(type) && levels_[anchors_[type]].type == type);
    }
    /// The highest plain types below one that is not plain. None, if there are more than four.
    [[nodiscard]] const std::vector<TypeId>& plain_subtypes(TypeId type) const {
        return plain_subtypes_[type];
    }
    [[nodiscard]] const IdVector<LevelId, Level>& levels() const { return levels_; }

    /// The term for a node of the type, which must not be `bot` or that of the atoms.
    [[nodiscard]] Term term(TypeId type, const Filling& filling) const;
    /// The levels of a plain type that lie below the anchor of a supertype.
    [[nodiscard]] Term term_within(TypeId type, TypeId supertype, VariableSupply& variables) const;
    /// The term for one level alone.
    [[nodiscard]] Term term(const Level& level, const Filling& filling,
                            std::optional<Term> subtype) const;

    /// Where a type with constraints has its flag, counted from 1, and among how many.
    [[nodiscard]] std::size_t flag(TypeId type) const { return flags_[type]; }
    [[nodiscard]] std::size_t flag_count(TypeId type) const {
        return levels_[outermost(type)].flag_count;
    }

private:
    [[nodiscard]] bool has_anchor(TypeId type) const {
        return type != TypeId::bot && !broad_.test(index(type));
    }
    void add_levels(const Signature& signature, const TypeRoles& roles);
    void find_plain_subtypes(const Signature& signature);
    void assign_flags(const Grammar& grammar);
    [[nodiscard]] LevelId outermost(TypeId type) const;

    TypeSet broad_;
    IdVector<LevelId, Level> levels_;
    IdVector<TypeId, LevelId> anchors_;
    IdVector<TypeId, std::vector<TypeId>> plain_subtypes_;
    IdVector<TypeId, std::size_t> flags_;
};

}  // namespace hpsgc
