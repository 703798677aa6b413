#include "translate/type_clause_writer.hpp"

#include <utility>

namespace hpsgc {

namespace {

TypeId first_type(const TypeClause& clause) {
    const Description& whole = clause.description;
    return whole.parts.empty() ? whole.type : whole.parts.front().type;
}

}  // namespace

TypeClauseWriter::TypeClauseWriter(Target& target, const TypeClause& clause)
    : target_(target),
      clause_(clause),
      variables_(target.encoding.grammar.variables),
      node_(variables_.fresh(target.encoding.signature[first_type(clause)].name)),
      parts_{tagged(node_), clause.description} {
    for (const std::size_t place : clause.inherited) {
        const Constraint& constraint = target.encoding.grammar.constraints[place];
        parts_.push_back(tagged(constraint.node));
        goals_.push_back(constraint.goal);
    }
}

Term TypeClauseWriter::value_at(const Path& path) {
    Term value = variables_.fresh(target_.encoding.signature[path.back()].name);
    require(at_path(path, tagged(value)));
    return value;
}

void TypeClauseWriter::run_deferred() {
    for (const std::size_t place : clause_.deferred) {
        goals_.push_back(built_in(compound("constraint", {number(place + 1)}), {tagged(node_)}));
    }
}

void TypeClauseWriter::write(std::vector<Term> exposed, const Head& head, const Origin& origin) {
    const Description whole = all_of(std::move(parts_));
    const Goal goal = conjunction(std::move(goals_));
    ClauseBuilder builder(target_, origin, occurrences_in(whole, goal, exposed), variables_);
    Structure structure = builder.encode({{{&whole}}});
    builder.add_refinements(structure);
    for (Term& term : exposed) {
        term = builder.scope().import(std::move(term));
    }
    Term action = atom("true");
    if (!structure.remainders.empty() || !goal.is_true()) {
        action = builder.auxiliary({}, [&] {
            builder.add_remainders(structure);
            builder.add(goal);
        });
    }
    target_.program.add(
        builder.clause(head(std::move(structure.terms[0]), std::move(exposed), std::move(action))),
        origin);
}

Origin origin_of(TypeId type, const TypeClause& clause, const Grammar& grammar) {
    if (clause.inherited.empty()) {
        return {};
    }
    const Description* disjunct = &clause.description.parts[clause.telling + 1];
    while (disjunct->span.file == FileId::none && !disjunct->parts.empty()) {
        disjunct = &disjunct->parts.back();
    }
    const bool is_placed = disjunct->span.file != FileId::none;
    const Constraint& constraint = grammar.constraints[clause.inherited[clause.telling]];
    return {"principle", grammar.signature[type].name,
            is_placed ? disjunct->span : constraint.origin.span};
}

}  // namespace hpsgc
