#include <span>
#include <string>
#include <utility>

#include "generate/sections.hpp"
#include "read/shapes.hpp"

namespace hpsgc {

namespace {

void write_relation_clause(const RelationClause& clause, const std::string& predicate,
                           std::span<const TypeId> implied, Target& target) {
    ClauseBuilder builder(target, clause.origin, occurrences_in(clause.arguments, clause.body));
    Term head = compound(predicate, builder.receive(clause.arguments, implied));
    builder.add(clause.body);
    // A clause that only an instance's types rule out is no fault.
    if (implied.empty()) {
        Origin origin = clause.origin;
        origin.kind = "this clause of " + origin.kind;
        warn_of_clash(builder, origin, target);
    }
    target.program.add(builder.clause(std::move(head)), clause.origin);
}

Term instance_fact(const Instance& instance, const Signature& signature) {
    std::vector<Term> types;
    types.reserve(instance.types.size());
    for (const TypeId type : instance.types) {
        types.push_back(atom(signature[type].name));
    }
    return compound("instance",
                    {atom(predicate_for_instance(instance, signature)),
                     atom(predicate_for_relation(instance.relation)), list(std::move(types))});
}

}  // namespace

void write_relations(Target& target) {
    target.program.section("Relations", "Each runs as Prolog does, on nodes.");
    for (const RelationClause& first : target.encoding.grammar.relations) {
        const auto& clauses = target.relations.at(indicator(first));
        if (clauses.front() != &first) {
            continue;
        }
        for (const RelationClause* clause : clauses) {
            write_relation_clause(*clause, predicate_for_relation(first.name), {}, target);
        }
    }
}

void write_instances(Target& target) {
    target.program.section(
        "Instances",
        "A relation, compiled again for arguments that have at least the types in its name. An\n"
        "unbound argument stands for its type, so the caller need not give it an attribute.\n"
        "instance(Predicate, Relation, Types) leads back to the relation.");
    const Signature& signature = target.encoding.signature;
    std::vector<Term> facts;
    while (const auto instance = target.instances.take_next()) {
        const std::string predicate = predicate_for_instance(*instance, signature);
        for (const RelationClause* clause : target.relations.at(indicator(*instance))) {
            write_relation_clause(*clause, predicate, instance->types, target);
        }
        facts.push_back(instance_fact(*instance, signature));
    }
    for (const Term& fact : facts) {
        target.program.add(fact, {});
    }
}

}  // namespace hpsgc
