#include <utility>

#include "terms/shapes.hpp"
#include "translate/sections.hpp"
#include "translate/type_clause_writer.hpp"

namespace hpsgc {

namespace {

void write_clause(const char* predicate, const Term& key, const TypeClause& clause,
                  const Origin& origin, bool is_pruned, Target& target) {
    TypeClauseWriter writer(target, clause);
    std::vector<Term> checks;
    if (is_pruned) {
        writer.run_deferred();
    } else {
        for (const std::size_t place : clause.deferred) {
            checks.push_back(compound("apply", {number(place + 1), writer.node()}));
        }
    }
    for (const Check& check : clause.checks) {
        const Term type = atom(target.encoding.signature[check.type].name);
        checks.push_back(compound("check", {type, writer.value_at(check.path)}));
    }
    writer.write(
        std::move(checks),
        [&](Term node, std::vector<Term> body, Term action) {
            return compound(predicate,
                            {key, std::move(node), list(std::move(body)), std::move(action)});
        },
        origin);
}

void write_cases(const Term& type, const std::vector<TypeId>& species, Target& target) {
    VariableSupply variables;
    std::vector<Term> arguments{type, variables.fresh("Node"), variables.fresh("Checks"),
                                variables.fresh("Action")};
    const Term head = compound("admissible", arguments);
    arguments[0] = variables.fresh("Species");
    const Term choice =
        compound("one_of", {arguments[0], names_of(species, target.encoding.signature)});
    target.program.add(
        compound(":-", {head, chain(",", {choice, compound("admissible", arguments)})}), {});
}

void write_type(TypeId type, const TypeTheory& theory, Target& target) {
    const Term name = atom(target.encoding.signature[type].name);
    const TypeTheory::Definition& definition = theory.definitions[type];
    if (!definition.species.empty()) {
        write_cases(name, definition.species, target);
        return;
    }
    for (const TypeClause& clause : definition.clauses) {
        write_clause("admissible", name, clause, origin_of(type, clause, target.encoding.grammar),
                     theory.is_pruned, target);
    }
}

}  // namespace

void write_type_clauses(Target& target, const TypeTheory& theory) {
    const Grammar& grammar = target.encoding.grammar;
    const Signature& signature = grammar.signature;
    target.program.section(
        "Type clauses",
        "admissible(Type, Node, Checks, Action): Node obeys the grammar if Action succeeds and "
        "the\n"
        "nodes in Checks do. These are the clauses of Götz and Meurers. Their bodies are lists so\n"
        "that a proof can choose what to check next.");
    for (const TypeId type : signature.types()) {
        const bool is_idle = theory.classes[type] == TypeClass::simple && theory.is_pruned &&
                             (!signature.is_species(type) || signature.is_internal(type) ||
                              theory.classes[TypeId::bot] == TypeClass::simple);
        if (!is_idle) {
            write_type(type, theory, target);
        }
    }
    for (std::size_t place = 0; place < theory.constraint_clauses.size(); ++place) {
        for (const TypeClause& clause : theory.constraint_clauses[place]) {
            write_clause("applied", number(place + 1), clause, grammar.constraints[place].origin,
                         theory.is_pruned, target);
        }
    }
}

}  // namespace hpsgc
