#pragma once

#include <compare>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <variant>
#include <vector>

#include "control/branch.hpp"
#include "control/yield.hpp"

namespace hpsgc {

/// Works out what a list is put together from.
///
/// What a recursive relation does to lists is proved by induction: an equation such as "the third
/// argument spells the first and then the second" must hold in each clause, if it holds of the
/// calls in that clause. A type that encodes a relation is treated alike. So nothing here depends
/// on how a relation is named or written.
class Speller {
public:
    /// `measure` leads from a sign to the list in question.
    Speller(const Theory& theory, Path measure);

    /// Each way to write the piece as a yield, with the piece itself among them unless it is a list
    /// whose cells are known.
    [[nodiscard]] std::vector<Yield> spellings(const Branch& branch, const Piece& piece);
    /// All pieces whose words are among those of the given ones. A set has those of its subsets.
    [[nodiscard]] std::set<Piece> contents(const Branch& branch, std::vector<Piece> pieces);

private:
    /// A relation, or a type whose one argument is the node.
    using Predicate = std::variant<std::string, TypeId>;
    /// A list at a path from an argument, or one member of such a list.
    struct Part {
        std::size_t place = 0;
        Path path = {};
        Lens lens = {};
        bool is_member = false;

        // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of a comparison for a pointer.
        auto operator<=>(const Part&) const = default;
    };
    struct Question {
        Predicate predicate;
        Part whole;

        // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of a comparison for a pointer.
        auto operator<=>(const Question&) const = default;
    };
    struct Equation {
        std::vector<Part> parts;
        Order order = Order::bag;
    };
    /// An equation that holds of some nodes in a branch.
    struct Definition {
        std::vector<NodeId> arguments;
        Equation equation;
    };

    std::vector<Yield> spellings(const Branch& branch, const Piece& piece,
                                 std::vector<std::vector<NodeId>> used);
    std::vector<Yield> joined(const Branch& branch, const std::vector<Piece>& pieces, Order order,
                              const std::vector<std::vector<NodeId>>& used);
    /// The first member and the rest, or none for the empty list. Nothing if neither is known.
    [[nodiscard]] std::optional<std::vector<Piece>> cell_of(const FeatureGraph& graph,
                                                            const Piece& piece) const;
    std::vector<Definition> definitions(const Branch& branch, const Piece& piece);
    void add_type_definitions(const Branch& branch, const Piece& piece,
                              std::vector<Definition>& found);

    std::optional<Equation> equation_for(const Question& question);
    std::optional<Equation> find_equation(const Question& question);
    /// For each list that the whole may be made of, the ways to see it.
    [[nodiscard]] std::vector<std::vector<Part>> possible_parts(const Question& question) const;
    [[nodiscard]] std::set<Lens> lenses_in(const Question& question) const;
    bool proves(const Question& question, const Equation& equation);
    bool holds_in(const Branch& branch, const Part& whole, const Equation& equation);
    static Piece piece_of(const FeatureGraph& graph, const std::vector<NodeId>& arguments,
                          const Part& part);

    const Theory& theory_;
    ListNames lists_;
    Path measure_;
    std::map<Question, std::optional<Equation>> known_;
    /// The proofs that are under way, the innermost last.
    std::vector<std::pair<Question, Equation>> assumed_;
};

}  // namespace hpsgc
