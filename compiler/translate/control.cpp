#include <algorithm>
#include <utility>
#include <variant>

#include "terms/shapes.hpp"
#include "translate/sections.hpp"

namespace hpsgc {

namespace {

void write_obstacle(const char* subject, const Obstacle& obstacle, ProgramText& program) {
    program.add(compound("obstacle", {atom(subject), program.location(obstacle.origin.span),
                                      atom(describe(obstacle))}));
}

void write_concatenations(Target& target) {
    const Concatenations& all = target.control.concatenations;
    VariableSupply variables;
    const std::vector<Term> lists{variables.fresh("Front"), variables.fresh("Back"),
                                  variables.fresh("Whole")};
    for (const auto& [relation, places] : all.relations) {
        std::vector<Term> arguments(3);
        for (std::size_t role = 0; role < 3; ++role) {
            arguments[places.at(role)] = lists[role];
        }
        const std::string& name = target.control.calls.clauses(relation).front()->name;
        target.program.add(compound(
            "concatenation", {compound(predicate_for_relation(name), arguments), list(lists)}));
    }
    const Signature& signature = target.encoding.signature;
    for (const auto& [type, features] : all.types) {
        target.program.add(compound(
            "concatenation",
            {compound("type", {atom(signature[type].name)}), names_of(features, signature)}));
    }
}

}  // namespace

Term restrictor_term(const Restrictor& restrictor, const Signature& signature) {
    using Kind = Restrictor::Kind;
    if (restrictor.kind == Kind::cut || restrictor.kind == Kind::collected) {
        return atom(restrictor.kind == Kind::cut ? "cut" : "collected");
    }
    std::vector<Term> values;
    for (const auto& [feature, inner] : restrictor.values) {
        Term part = restrictor_term(inner, signature);
        if (!inner.bearers.empty()) {
            part = compound("only_in", {names_of(inner.bearers, signature), std::move(part),
                                        restrictor_term(inner.otherwise.front(), signature)});
        }
        values.push_back(compound("-", {atom(signature[feature].name), std::move(part)}));
    }
    return compound(restrictor.kind == Kind::keep ? "keep" : "type", {list(std::move(values))});
}

void write_control(Target& target, bool is_pruned) {
    const Signature& signature = target.encoding.signature;
    const Control& control = target.control;
    ProgramText& program = target.program;
    program.section(
        "Control",
        "driver(Feature, Descent): recursion ends once this value is complete along Descent.\n"
        "restrictor(Parts) says what a packed edge keeps, and speaks_of(Goal, Parts) what it\n"
        "keeps for an implication that waits. concatenation(Goal, Lists) is a goal that only\n"
        "appends two lists. obstacle(What, Location, Text) says why there is no packing, or no\n"
        "backbone. tabled(Type, Features): for want of a backbone, signs are tabled by their\n"
        "words, without these features.");
    program.add(compound("pruned", {atom(is_pruned ? "true" : "false")}));
    program.add(compound("monotonic", {atom(control.is_monotonic ? "true" : "false")}));
    for (const auto& [feature, descent] : control.drivers) {
        program.add(
            compound("driver", {atom(signature[feature].name), names_of(descent, signature)}));
    }
    if (!control.untabled.empty()) {
        const TypeId sign = signature[target.encoding.grammar.phon_path->front()].introducer;
        program.add(compound("tabled",
                             {atom(signature[sign].name), names_of(control.untabled, signature)}));
    }
    if (const auto* restrictor = std::get_if<Restrictor>(&control.packing)) {
        program.add(compound("restrictor", {restrictor_term(*restrictor, signature)}));
        write_concatenations(target);
    } else if (const auto* obstacle = std::get_if<Obstacle>(&control.packing)) {
        write_obstacle("packing", *obstacle, program);
    }
    if (control.backbones.obstacle) {
        write_obstacle("backbone", *control.backbones.obstacle, program);
    }
}

}  // namespace hpsgc
