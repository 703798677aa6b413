#include <utility>

#include <fmt/format.h>

#include "terms/shapes.hpp"
#include "translate/sections.hpp"

namespace hpsgc {

namespace {

Term obey_clause(TypeId type, const std::vector<Term>& constraints, const Encoding& encoding) {
    VariableSupply variables;
    const Term node = variables.fresh("Node");
    const Term due = variables.fresh("Due");
    std::vector<Term> goals;
    for (const TypeId supertype : encoding.inherited_obligations(type)) {
        goals.push_back(compound("obey", {atom(encoding.signature[supertype].name), node}));
    }
    for (const Term& constraint : constraints) {
        goals.push_back(compound("constraint", {constraint, node}));
    }
    const Term claim = compound("due", {node, number(encoding.layout.flag(type)),
                                        number(encoding.layout.flag_count(type)), due});
    const Term run =
        compound("->", {compound("==", {due, atom("true")}), chain(",", std::move(goals))});
    return compound(":-", {compound("obey", {atom(encoding.signature[type].name), node}),
                           chain(",", {claim, compound(";", {run, atom("true")})})});
}

}  // namespace

bool warn_of_clash(const ClauseBuilder& builder, const Origin& origin, Target& target) {
    if (const auto& clash = builder.clash()) {
        target.diagnostics.warning(
            origin.span,
            fmt::format("{}{} can never apply", origin.kind,
                        origin.name.empty() ? "" : fmt::format(" '{}'", origin.name)),
            {{clash->span, clash->text}});
    }
    return builder.clash().has_value();
}

void write_contradiction(const ClauseBuilder& builder, const Origin& origin, Target& target) {
    if (const auto& clash = builder.clash()) {
        for (const Span place : clash->places()) {
            target.program.add(
                compound("contradiction", {target.program.location(origin.span),
                                           target.program.location(place), atom(clash->text)}));
        }
    }
}

void write_constraint(std::size_t place, Target& target) {
    const Constraint& constraint = target.encoding.grammar.constraints[place];
    ClauseBuilder builder(target, constraint.origin,
                          occurrences_in(constraint.description, constraint.goal));
    builder.scope().record(constraint.node, {constraint.type, true});
    builder.impose(constraint.node, constraint.description);
    builder.add(constraint.goal);
    target.program.add(builder.clause(compound("constraint", {number(place + 1), constraint.node})),
                       constraint.origin);
    write_contradiction(builder, constraint.origin, target);
}

void write_constraints(Target& target) {
    const Encoding& encoding = target.encoding;
    const auto& constraints = encoding.grammar.constraints;
    target.program.section(
        "Constraints",
        "obey(Type, Node) runs the constraints of a type, unless its flag on the node says that\n"
        "they have been run. defined(Type, Flag, Flags, Constraints) lists the same. `wake` runs\n"
        "the goals that a unification has set off.");
    IdVector<TypeId, std::vector<Term>> own(encoding.signature.size());
    for (std::size_t place = 0; place < constraints.size(); ++place) {
        const Constraint& constraint = constraints[place];
        own[constraint.type].push_back(number(place + 1));
        write_constraint(place, target);
    }
    const std::vector<TypeId> defined = members(encoding.defined);
    for (const TypeId type : defined) {
        target.program.add(obey_clause(type, own[type], encoding), {});
    }
    for (const TypeId type : defined) {
        target.program.add(compound(
            "defined", {atom(encoding.signature[type].name), number(encoding.layout.flag(type)),
                        number(encoding.layout.flag_count(type)), list(own[type])}));
    }
}

}  // namespace hpsgc
