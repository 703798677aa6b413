#include <algorithm>
#include <utility>

#include "terms/shapes.hpp"
#include "translate/sections.hpp"

namespace hpsgc {

namespace {

/// Declaration order, bent as little as `>>>` and `<<<` require.
IdVector<FeatureId, std::size_t> display_ranks(const Grammar& grammar) {
    const Preferences& preferences = grammar.preferences;
    IdVector<FeatureId, std::size_t> ranks(grammar.signature.features().size());
    IdVector<FeatureId, bool> is_seen(ranks.size());
    std::size_t next = 0;
    const std::function<void(FeatureId)> place = [&](FeatureId feature) {
        if (is_seen[feature]) {
            return;
        }
        is_seen[feature] = true;
        for (const auto& [earlier, later] : preferences.shown_before) {
            if (later == feature) {
                place(earlier);
            }
        }
        ranks[feature] = next++;
    };
    std::ranges::for_each(preferences.shown_first, place);
    for (const FeatureId feature : grammar.signature.features()) {
        place(feature);
    }
    return ranks;
}

void write_types(Target& target, const TypeClasses& classes) {
    const Signature& signature = target.encoding.signature;
    target.program.section(
        "Types",
        "type(Name, Number, Class, Subtypes): a type's number is above those of\n"
        "its supertypes. appropriate(Type, Pairs) lists features with their values.");
    for (const TypeId type : signature.types()) {
        std::vector<Term> subtypes;
        for (const TypeId child : signature.children(type)) {
            subtypes.push_back(atom(signature[child].name));
        }
        target.program.add(compound(
            "type", {atom(signature[type].name), number(index(type)),
                     atom(std::string(name_of(classes[type]))), list(std::move(subtypes))}));
    }
    const auto ranks = display_ranks(target.encoding.grammar);
    for (const TypeId type : signature.types()) {
        std::vector<Restriction> restrictions = signature[type].restrictions;
        std::ranges::sort(restrictions, {},
                          [&](const Restriction& each) { return ranks[each.feature]; });
        std::vector<Term> pairs;
        pairs.reserve(restrictions.size());
        for (const Restriction& each : restrictions) {
            pairs.push_back(compound(
                ":", {atom(signature[each.feature].name), atom(signature[each.value].name)}));
        }
        if (!pairs.empty()) {
            target.program.add(
                compound("appropriate", {atom(signature[type].name), list(std::move(pairs))}));
        }
    }
    for (const TypeId type : signature.types()) {
        if (signature[type].extensional) {
            target.program.add(compound("extensional", {atom(signature[type].name)}));
        }
    }
    for (const FeatureId id : signature.features()) {
        const Feature& feature = signature[id];
        target.program.add(
            compound("feature", {atom(feature.name), atom(signature[feature.introducer].name),
                                 atom(signature[feature.value].name)}));
    }
}

void write_levels(Target& target) {
    const Signature& signature = target.encoding.signature;
    const Layout& layout = target.encoding.layout;
    VariableSupply variables;
    for (const Layout::Level& level : layout.levels()) {
        const Term subtype = level.has_subtypes ? variables.fresh("Sub") : list({});
        target.program.add(compound("level", {layout.term(level, {variables}, subtype),
                                              atom(signature[level.type].name), subtype}));
    }
    for (const FeatureId feature : signature.features()) {
        const Term value = variables.fresh("Value");
        const Layout::Filling filling{variables, [&](FeatureId other) {
                                          return other == feature ? std::optional(value)
                                                                  : std::nullopt;
                                      }};
        target.program.add(
            compound("value", {atom(signature[feature].name),
                               layout.term(signature[feature].introducer, filling), value}));
    }
}

/// `skeleton` and `constrain`: what the description `type` compiles to, in two halves.
std::pair<Term, std::optional<Term>> new_node_clauses(TypeId type, Target& target) {
    const Term name = atom(target.encoding.signature[type].name);
    const Description description = of_type(type);
    ClauseBuilder builder(target, {}, {});
    Structure structure = builder.encode({{{&description}}});
    std::optional<Term> constrain;
    if (!structure.obligations.empty()) {
        ClauseBuilder obedient = builder;
        for (const Term& obligation : structure.obligations) {
            obedient.emit(obligation);
        }
        constrain = obedient.clause(compound("constrain", {name, structure.terms[0]}));
    }
    for (Term& refinement : structure.refinements) {
        // Narrowing a node ends in its skeleton, so the skeleton itself must set the attribute.
        if (refinement.is("narrow", 3) && refinement.args[0].name == name.name) {
            refinement.name = "mark";
        }
    }
    builder.add_refinements(structure);
    return {builder.clause(compound("skeleton", {name, structure.terms[0]})), std::move(constrain)};
}

}  // namespace

void write_signature(Target& target, const TypeClasses& classes) {
    write_types(target, classes);
    target.program.section(
        "Terms",
        "A node is a term with a level for each of its types that lies on one branch of the\n"
        "hierarchy. Its first argument is its identity. An unbound value is the most general\n"
        "one that the feature allows.\n"
        "\n"
        "level(Term, Type, Subtype) takes a level apart, and value(Feature, Node, Value) a node.\n"
        "skeleton(Type, Node) is a new node, and constrain(Type, Node) runs its constraints\n"
        "if the type is obliged/1. narrow(Type, Node, Subtype) adds a type that has no level.");
    write_levels(target);
    std::vector<Term> constrain_clauses;
    for (const TypeId type : target.encoding.signature.types()) {
        auto [skeleton, constrain] = new_node_clauses(type, target);
        target.program.add(skeleton);
        if (constrain) {
            constrain_clauses.push_back(std::move(*constrain));
        }
    }
    for (const Term& clause : constrain_clauses) {
        target.program.add(clause);
    }
    for (const Term& clause : constrain_clauses) {
        target.program.add(compound("obliged", {clause.args[0].args[0]}));
    }
}

}  // namespace hpsgc
