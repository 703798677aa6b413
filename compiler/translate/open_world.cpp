#include <algorithm>
#include <utility>

#include "terms/shapes.hpp"
#include "translate/matching.hpp"
#include "translate/sections.hpp"

// In an open world a constraint has one solution, and a node is never resolved to a subtype. So a
// type is solved once, a rule has its constraints in it already, and nodes need no flags.

namespace hpsgc {

namespace {

Term clause_of(Term head, std::vector<Term> goals) {
    return compound(":-", {std::move(head), chain(",", std::move(goals))});
}

/// All daughters are matched before any constraint of a new meet runs, and the mother comes last.
Term expanded_rule(const Rule& rule, const char* predicate, std::size_t place, Target& target) {
    ClauseBuilder builder(target, rule.origin, occurrences_in(rule));
    const Term start = builder.fresh("S0");
    Term state = start;
    Term first = builder.test({rule.body.front().description}).front();
    for (const RuleItem& item : std::span(rule.body).subspan(1)) {
        Structure daughter = builder.encode({{{&item.description}}});
        const Term before = std::exchange(state, builder.fresh("S"));
        builder.emit(compound("daughter", {std::move(daughter.terms.front()), before, state}));
        builder.add_refinements(daughter);
    }
    builder.wake();
    Structure mother = builder.encode({{{&rule.mother}, Root::Use::variable}});
    builder.add_refinements(mother);
    builder.wake();
    builder.emit(compound("acyclic_term", {mother.terms.front()}));
    return builder.clause(compound(
        predicate, {number(place + 1), std::move(first), mother.terms.front(), start, state}));
}

/// Each cut takes the place of a value in its level.
Term restricting_goal(const Restrictor& restrictor, const Term& node, const Encoding& encoding,
                      VariableSupply& variables) {
    std::vector<Term> goals;
    for (const auto& [feature, inner] : restrictor.values) {
        const Term value = variables.fresh(encoding.signature[feature].name);
        std::vector<Term> tests = value_matches(node, feature, value, encoding, variables);
        const std::vector<Term>& level = tests[tests.size() - 2].args;
        const auto place = std::ranges::find(level[1].args, value.variable, &Term::variable);
        Term goal = inner.kind == Restrictor::Kind::cut
                        ? compound("setarg", {number(place - level[1].args.begin() + 1), level[0],
                                              variables.fresh("_")})
                        : restricting_goal(inner, value, encoding, variables);
        goals.push_back(if_then_else(std::move(tests), std::move(goal), atom("true")));
    }
    return goals.empty() ? atom("true") : chain(",", std::move(goals));
}

}  // namespace

void write_restricting(Target& target) {
    target.program.comment(
        "restrict(Sign) takes out what the restrictor cuts, until backtracking.");
    VariableSupply variables;
    const Term sign = variables.fresh("Sign");
    target.program.add(clause_of(compound("restrict", {sign}),
                                 {restricting_goal(std::get<Restrictor>(target.control.packing),
                                                   sign, target.encoding, variables)}));
}

void write_solved_constraints(Target& target) {
    const Encoding& encoding = target.encoding;
    const auto& constraints = encoding.grammar.constraints;
    target.program.section(
        "Constraints",
        "definition(Type, Node) runs the constraints of a type. It has one solution, which\n"
        "obey(Type, Node) works out when it is first called, and keeps as solution(Type, Node).\n"
        "`wake` runs the constraints of the meets that a unification has brought about.");
    VariableSupply variables;
    const Term type = variables.fresh("Type");
    const Term node = variables.fresh("Node");
    target.program.add(clause_of(
        compound("obey", {type, node}),
        {compound("solve_type", {type}), compound("solution", {type, node}), atom("wake")}));
    IdVector<TypeId, std::vector<Term>> own(encoding.signature.size());
    for (std::size_t place = 0; place < constraints.size(); ++place) {
        own[constraints[place].type].push_back(number(place + 1));
        write_constraint(place, target);
    }
    for (const TypeId defined : members(encoding.defined)) {
        std::vector<Term> goals;
        for (const TypeId supertype : encoding.inherited_obligations(defined)) {
            goals.push_back(compound("obey", {atom(encoding.signature[supertype].name), node}));
        }
        for (const Term& constraint : own[defined]) {
            goals.push_back(compound("constraint", {constraint, node}));
        }
        target.program.add(
            clause_of(compound("definition", {atom(encoding.signature[defined].name), node}),
                      std::move(goals)));
        target.program.add(compound("defined", {atom(encoding.signature[defined].name), number(0),
                                                number(0), list(own[defined])}));
    }
}

void write_expanded_rules(Target& target) {
    const Grammar& grammar = target.encoding.grammar;
    target.program.section(
        "Rules",
        "rule(Number, First, Mother, S0, S) builds Mother over its first daughter and those that\n"
        "it takes from the chart, between the states S0 and S. word_rule/5 is a lexical rule.");
    for (std::size_t place = 0; place < grammar.rules.size(); ++place) {
        const Rule& rule = grammar.rules[place];
        target.program.add(expanded_rule(rule, "rule", place, target), rule.origin);
    }
    for (std::size_t place = 0; place < grammar.word_rules.size(); ++place) {
        const Rule& rule = grammar.word_rules[place].rule;
        target.program.add(expanded_rule(rule, "word_rule", place, target), rule.origin);
    }
}

}  // namespace hpsgc
