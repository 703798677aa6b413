#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "control/control.hpp"
#include "encode/structure.hpp"
#include "translate/contract.hpp"
#include "translate/instances.hpp"
#include "translate/program_text.hpp"

namespace hpsgc {

/// What all the generators of a program work with.
struct Target {
    const Encoding& encoding;
    ProgramText& program;
    /// The module of the grammar's own Prolog, where it cannot get in the way of what we generate.
    std::string prolog_module;
    const Control& control;
    Diagnostics& diagnostics;
    /// The numbers of the conditions that have clauses of their own, by the text of those.
    std::unordered_map<std::string, std::size_t> quick_tests = {};
    /// The types that need a clause of ensure/3.
    std::set<TypeId> ensured = {};
    Instances instances = {};
};

[[nodiscard]] Term restrictor_term(const Restrictor& restrictor, const Signature& signature);

/// Compiles descriptions and goals, in the order in which they are to run, into one clause.
class ClauseBuilder {
public:
    using Action = std::function<void()>;

    /// `uses` counts the variables of all that will be added.
    ClauseBuilder(Target& target, Origin origin, Occurrences uses);
    /// For descriptions with variables from beyond the grammar's supply.
    ClauseBuilder(Target& target, Origin origin, Occurrences uses, VariableSupply variables);

    /// Arguments for the head, which match whatever a caller passes. Unbound ones stand for the
    /// `implied` types, or else for `bot`.
    [[nodiscard]] std::vector<Term> receive(const std::vector<Description>& arguments,
                                            std::span<const TypeId> implied = {});
    /// Arguments for a goal.
    [[nodiscard]] std::vector<Term> build(const std::vector<Description>& arguments,
                                          std::span<const TypeId> implied = {});
    /// A variable for a node that is built at this point of the body.
    [[nodiscard]] Term name(const Description& description);
    /// Matches a node from elsewhere, which `fetch` is to unify with the pattern that it is given.
    void match(const Description& description, const std::function<void(Term)>& fetch);
    /// Arguments for the head of a clause that only tests them, and runs no constraints.
    [[nodiscard]] std::vector<Term> test(const std::vector<Description>& arguments);
    void impose(const Term& node, const Description& description);
    void add(const Goal& goal);
    void emit(Term goal) { goals_.push_back(std::move(goal)); }
    void wake();

    // The parts of `receive`, for a clause that runs no constraints and passes on what remains.
    [[nodiscard]] Structure encode(const std::vector<Root>& roots);
    /// Moves them out of the structure, with `ensure` for `narrow` where that can be quicker.
    void add_refinements(Structure& structure);
    void add_remainders(const Structure& structure);

    /// A goal that runs what `action` adds, in a clause of its own. The goal lacks `parameters`.
    /// Variables that the action shares with the rest of the clause must be introduced first.
    [[nodiscard]] Term auxiliary(const std::vector<Term>& parameters, const Action& action);
    /// Introduces those of the variables that are used beyond these occurrences.
    void introduce_shared(const Occurrences& inner);

    [[nodiscard]] Scope& scope() { return scope_; }
    [[nodiscard]] Term fresh(std::string name) { return variables_.fresh(std::move(name)); }
    /// Why the clause can never succeed, if it cannot.
    [[nodiscard]] const std::optional<FeatureGraph::Clash>& clash() const { return clash_; }
    [[nodiscard]] Term clause(Term head);

private:
    void finish(Structure& structure, bool wakes);
    void add_remainder(const Term& node, const Description& description);
    void add_negation(const Term& node, const Description& description);
    void add_call(const std::string& relation, const std::vector<Description>& arguments);
    /// The instance that spares the call from building nodes with attributes, if it needs one.
    [[nodiscard]] std::optional<Instance> instance_for(const std::string& relation,
                                                       const std::vector<Description>& arguments);
    /// Builds the nodes of variables that may be unbound, before they leave our sight.
    template <typename Part>
    void build_known(const Part& part);
    void add_control(const Goal& goal);
    void add_wait(const Goal& goal);
    void add_disjuncts(const Term& node, const Description& disjunction);
    void add_choice(std::size_t count, const std::function<void(std::size_t)>& branch);
    /// What the action adds, as one goal. What it learns is forgotten afterwards.
    [[nodiscard]] Term nested(const Action& action);
    /// A goal for a new predicate with these bodies, as `auxiliary` gives it.
    [[nodiscard]] Term as_predicate(const std::vector<Term>& parameters, std::vector<Term> bodies);
    [[nodiscard]] Term delayed(const Goal& goal, Demand demand);

    Target& target_;
    Origin origin_;
    Occurrences uses_;
    VariableSupply variables_;
    Scope scope_;
    std::vector<Term> goals_;
    std::optional<FeatureGraph::Clash> clash_;
};

}  // namespace hpsgc
