#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <unordered_map>
#include <vector>

#include "grammar/description.hpp"

namespace hpsgc {

/// Says what becomes of a goal that still waits when an analysis is complete.
enum class Demand : std::uint8_t {
    /// A `when` or `guard`. A proof needs some way to satisfy it; a parse lets it wait.
    goal,
    /// An implication. A proof gives an answer for each case; a parse lets it wait.
    principle,
    /// An LP statement or FCR. Proofs and parses both need some way to satisfy it.
    restriction,
};

/// The body of a relation, or a part of one. The condition of a wait is a goal too.
struct Goal {
    enum class Kind : std::uint8_t {
        /// Every part holds. Without parts, this is `true`.
        all,
        /// Some part holds. Without parts, this is `fail`.
        any,
        /// The parts are the test and the two branches.
        if_then_else,
        negation,
        cut,
        /// The grammar's relation named by `term` holds of the arguments.
        call,
        /// The runtime's predicate `term` holds of its own arguments and then these.
        built_in,
        /// Both arguments describe one node. In a condition, the first is a tag.
        equal,
        /// The arguments describe the same node already.
        identical,
        /// `term` is a goal of the grammar's Prolog.
        prolog,
        /// The second part runs once the first is entailed; a third, once it is disentailed.
        wait,
        /// The part runs for each pair of the third argument's members, tagged by the first two.
        for_pairs,
        /// The part runs when the rest of the analysis is done.
        finally,
    };

    Kind kind = Kind::all;
    Demand demand = Demand::goal;
    Span span;
    Term term;
    std::vector<Description> arguments;
    std::vector<Goal> parts;

    [[nodiscard]] bool is_true() const { return kind == Kind::all && parts.empty(); }
};

[[nodiscard]] Goal make_goal(Goal::Kind kind, std::vector<Goal> parts, Span span = {});
/// Leaves out parts that are `true`.
[[nodiscard]] Goal conjunction(std::vector<Goal> parts);
[[nodiscard]] Goal failure();
[[nodiscard]] Goal describes(const Term& variable, Description description);
[[nodiscard]] Goal call_to(std::string relation, std::vector<Description> arguments,
                           Span span = {});
[[nodiscard]] Goal built_in(Term predicate, std::vector<Description> arguments);
[[nodiscard]] Goal waiting(Demand demand, std::vector<Goal> condition_and_branches, Span span);

/// Calls `visit` on the goal and on every goal in it, outermost first.
void for_each_goal(const Goal& goal, const std::function<void(const Goal&)>& visit);

/// How often each variable occurs.
struct Occurrences : std::unordered_map<VariableId, std::size_t> {
    void count_in(const Term& term);
    void count_in(const Description& description);
    void count_in(const Goal& goal);
    template <typename Part>
    void count_in(const std::vector<Part>& parts) {
        for (const Part& part : parts) {
            count_in(part);
        }
    }
    [[nodiscard]] std::size_t of(VariableId variable) const;
};

template <typename... Parts>
[[nodiscard]] Occurrences occurrences_in(const Parts&... parts) {
    Occurrences occurrences;
    (occurrences.count_in(parts), ...);
    return occurrences;
}

}  // namespace hpsgc
