#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "analyse/type_clauses.hpp"
#include "analyse/unfolding.hpp"
#include "control/call_graph.hpp"
#include "grammar/lists.hpp"

namespace hpsgc {

/// What the analyses of control work on.
struct Theory {
    const Grammar& grammar;
    const Signature& signature;
    const TypeTheory& clauses;
    const CallGraph& calls;
    std::optional<ListNames> lists;
};

/// A clause, followed along some of its choices. Whatever a proof of the clause builds fits one of
/// the branches that it splits into. Calls of recursive relations are left as they are.
class Branch {
public:
    using Call = Unfolding::Call;
    using Test = std::function<bool(const Branch&)>;

    /// Its one argument is the node that the clause is about.
    Branch(const Theory& theory, const TypeClause& clause);
    /// Relations that lead back to that of the clause are followed until they do. Arguments at
    /// the places of `lists` are taken to be lists.
    Branch(const Theory& theory, const RelationClause& clause,
           const std::vector<std::size_t>& lists);
    /// Only the structure that the clause has before any goal runs, with types at some paths.
    [[nodiscard]] static Branch as_written(const Theory& theory, const TypeClause& clause,
                                           const std::map<Path, TypeId>& types);

    [[nodiscard]] const FeatureGraph& graph() const { return known_.graph; }
    [[nodiscard]] const std::vector<NodeId>& arguments() const { return arguments_; }
    /// A built-in relation has a `$` before its name.
    [[nodiscard]] const std::vector<Call>& calls() const { return known_.calls; }
    [[nodiscard]] bool is_refuted() const { return has_failed_ || graph().clash().has_value(); }
    /// Whether the node's own constraints are a part of the branch.
    [[nodiscard]] bool is_opened(NodeId node) const;
    [[nodiscard]] bool has_open_goals() const {
        return !known_.goals.empty() || !known_.disjunctions.empty();
    }
    /// Whether a choice is left that speaks of one of the features. With none given, any counts.
    [[nodiscard]] bool has_choice(const std::set<FeatureId>& features = {}) const;

    /// Splits until every branch passes the test, taking first the choices that speak of the
    /// features. Nothing if some branch never passes.
    [[nodiscard]] std::optional<std::vector<Branch>> split_until(
        const Test& test, const std::set<FeatureId>& features = {}) const;

private:
    struct Choice {
        enum class Kind : std::uint8_t { disjunction, goal, call, node };
        Kind kind{};
        std::size_t place = 0;
    };

    void open(NodeId node, const TypeClause& clause);
    void simplify();
    bool take(const Unfolding::OpenGoal& open);
    void enter(const Unfolding::OpenGoal& wait, bool holds);
    [[nodiscard]] bool follows(const Call& call) const;
    [[nodiscard]] std::vector<Choice> choices() const;
    [[nodiscard]] bool speaks_of(Choice choice, const std::set<FeatureId>& features) const;
    /// Without the refuted ones. Nothing if there would be too many.
    [[nodiscard]] std::optional<std::vector<Branch>> split(Choice choice) const;
    [[nodiscard]] std::vector<Branch> cases_of(Unfolding::OpenGoal wait) const;
    bool split_into(const Test& test, const std::set<FeatureId>& features, std::size_t& budget,
                    std::vector<Branch>& passed) const;

    const Theory* theory_;
    Unfolding known_;
    std::vector<NodeId> arguments_;
    std::string relation_;
    std::vector<NodeId> opened_;
    bool has_failed_ = false;
};

}  // namespace hpsgc
