#include <algorithm>
#include <span>
#include <string>
#include <utility>

#include "terms/shapes.hpp"
#include "translate/sections.hpp"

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

Term bound_condition(const Bound& bound, const std::vector<Term>& arguments,
                     const Signature& signature) {
    std::vector<Term> demands;
    for (const std::set<Shrinking>& options : bound) {
        std::vector<Term> tests;
        tests.reserve(options.size());
        for (const auto& [place, descent] : options) {
            tests.push_back(compound("=", {compound("node", {arguments[place]}),
                                           compound("complete", {names_of(descent, signature)})}));
        }
        demands.push_back(chain(";", std::move(tests)));
    }
    return chain(",", std::move(demands));
}

void write_bounded(const Instance& instance, Target& target) {
    const Signature& signature = target.encoding.signature;
    VariableSupply variables;
    std::vector<Term> arguments(instance.types.size());
    std::ranges::generate(arguments, [&] { return variables.fresh("Node"); });
    const Instance inner{instance.relation, instance.types};
    const Term call = compound(inner.is_general() ? predicate_for_relation(inner.relation)
                                                  : predicate_for_instance(inner, signature),
                               arguments);
    const Term condition =
        bound_condition(target.control.bounds.at(indicator(instance)), arguments, signature);
    const Term waits =
        compound("->", {atom("is_patient"), compound("when_bounded", {condition, call})});
    target.program.add(
        compound(":-", {compound(predicate_for_instance(instance, signature), arguments),
                        chain(";", {waits, call})}),
        {});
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
        const auto& clauses = target.control.calls.clauses(indicator(first));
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
        "instance(Predicate, Relation, Types) leads back to the relation. A bounded one\n"
        "waits until it is sure to end, in a proof and on packed edges, where less is known.");
    const Signature& signature = target.encoding.signature;
    std::vector<Term> facts;
    while (const auto instance = target.instances.take_next()) {
        const std::string predicate = predicate_for_instance(*instance, signature);
        if (instance->is_bounded) {
            write_bounded(*instance, target);
        } else {
            for (const RelationClause* clause :
                 target.control.calls.clauses(indicator(*instance))) {
                write_relation_clause(*clause, predicate, instance->types, target);
            }
        }
        facts.push_back(instance_fact(*instance, signature));
    }
    for (const Term& fact : facts) {
        target.program.add(fact, {});
    }
}

}  // namespace hpsgc
