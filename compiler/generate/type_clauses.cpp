#include <utility>

#include <fmt/format.h>

#include "generate/sections.hpp"
#include "read/shapes.hpp"

namespace hpsgc {

namespace {

template <typename Ids>
Term names_of(const Ids& ids, const Signature& signature) {
    std::vector<Term> names;
    names.reserve(ids.size());
    for (const auto id : ids) {
        names.push_back(atom(signature[id].name));
    }
    return list(std::move(names));
}

class TypeClauseWriter {
public:
    TypeClauseWriter(Target& target, const TypeTheory& theory)
        : target_(target), grammar_(target.encoding.grammar), theory_(theory) {}

    void write(const char* predicate, const Term& key, const TypeClause& clause,
               const Origin& origin) {
        const Signature& signature = grammar_.signature;
        VariableSupply variables = grammar_.variables;
        const Term node = variables.fresh(signature[first_type(clause)].name);
        std::vector<Description> parts{tagged(node), clause.description};
        std::vector<Goal> goals;
        std::vector<Term> checks;
        for (const std::size_t place : clause.inherited) {
            parts.push_back(tagged(grammar_.constraints[place].node));
            goals.push_back(grammar_.constraints[place].goal);
        }
        for (const std::size_t place : clause.deferred) {
            const Term constraint = number(place + 1);
            if (theory_.is_pruned) {
                goals.push_back(built_in(compound("constraint", {constraint}), {tagged(node)}));
            } else {
                checks.push_back(compound("apply", {constraint, node}));
            }
        }
        for (const Check& check : clause.checks) {
            const Term value = variables.fresh(signature[check.path.back()].name);
            parts.push_back(at_path(check.path, tagged(value)));
            checks.push_back(compound("check", {atom(signature[check.type].name), value}));
        }
        const Description whole = all_of(std::move(parts));
        const Goal goal = conjunction(std::move(goals));
        ClauseBuilder builder(target_, origin, occurrences_in(whole, goal, checks), variables);
        Structure structure = builder.encode({{{&whole}}});
        builder.add_refinements(structure);
        Term body = builder.scope().import(list(std::move(checks)));
        Term action = atom("true");
        if (!structure.remainders.empty() || !goal.is_true()) {
            action = builder.auxiliary({}, [&] {
                builder.add_remainders(structure);
                builder.add(goal);
            });
        }
        target_.program.add(
            builder.clause(
                compound(predicate, {key, structure.terms[0], std::move(body), std::move(action)})),
            origin);
    }

    void write_type(TypeId type) {
        const Signature& signature = grammar_.signature;
        const Term name = atom(signature[type].name);
        const TypeTheory::Definition& definition = theory_.definitions[type];
        if (!definition.species.empty()) {
            write_cases(name, definition.species);
            return;
        }
        for (const TypeClause& clause : definition.clauses) {
            write("admissible", name, clause, origin_of(type, clause));
        }
    }

private:
    static TypeId first_type(const TypeClause& clause) {
        const Description& whole = clause.description;
        return whole.parts.empty() ? whole.type : whole.parts.front().type;
    }

    /// The place of the most specific constraint's disjunct, which says the most about the clause.
    [[nodiscard]] Origin origin_of(TypeId type, const TypeClause& clause) const {
        if (clause.inherited.empty()) {
            return {};
        }
        const Description* disjunct = &clause.description.parts.back();
        while (disjunct->span.file == FileId::none && !disjunct->parts.empty()) {
            disjunct = &disjunct->parts.back();
        }
        const bool is_placed = disjunct->span.file != FileId::none;
        return {
            "principle", grammar_.signature[type].name,
            is_placed ? disjunct->span : grammar_.constraints[clause.inherited.back()].origin.span};
    }

    void write_cases(const Term& type, const std::vector<TypeId>& species) {
        VariableSupply variables;
        std::vector<Term> arguments{type, variables.fresh("Node"), variables.fresh("Checks"),
                                    variables.fresh("Action")};
        const Term head = compound("admissible", arguments);
        arguments[0] = variables.fresh("Species");
        const Term choice =
            compound("one_of", {arguments[0], names_of(species, grammar_.signature)});
        target_.program.add(
            compound(":-", {head, chain(",", {choice, compound("admissible", arguments)})}), {});
    }

    Target& target_;
    const Grammar& grammar_;
    const TypeTheory& theory_;
};

}  // namespace

void write_type_clauses(Target& target, const TypeTheory& theory, const Control& control) {
    const Grammar& grammar = target.encoding.grammar;
    const Signature& signature = grammar.signature;
    target.program.section(
        "Type clauses",
        "admissible(Type, Node, Checks, Action): Node obeys the grammar if Action succeeds and "
        "the\n"
        "nodes in Checks do. These are the clauses of Götz and Meurers. Their bodies are lists so\n"
        "that a proof can choose what to check next.");
    TypeClauseWriter writer(target, theory);
    for (const TypeId type : signature.types()) {
        const bool is_idle = theory.classes[type] == TypeClass::simple && theory.is_pruned &&
                             (!signature.is_species(type) || signature.is_internal(type) ||
                              theory.classes[TypeId::bot] == TypeClass::simple);
        if (!is_idle) {
            writer.write_type(type);
        }
    }
    for (std::size_t place = 0; place < theory.constraint_clauses.size(); ++place) {
        for (const TypeClause& clause : theory.constraint_clauses[place]) {
            writer.write("applied", number(place + 1), clause, grammar.constraints[place].origin);
        }
    }
    target.program.section(
        "Control",
        "driver(Feature, Descent): recursion ends once this value is complete along Descent.\n"
        "tabled(Type, Daughters): signs are tabled by their words, without these features.");
    target.program.add(compound("pruned", {atom(theory.is_pruned ? "true" : "false")}));
    for (const auto& [feature, descent] : control.drivers) {
        target.program.add(
            compound("driver", {atom(signature[feature].name), names_of(descent, signature)}));
    }
    if (const auto& tabulation = control.tabulation) {
        target.program.add(compound("tabled", {atom(signature[tabulation->sign].name),
                                               names_of(tabulation->daughters, signature)}));
    }
}

}  // namespace hpsgc
