#include <utility>

#include "grammar/lists.hpp"
#include "terms/shapes.hpp"
#include "translate/matching.hpp"
#include "translate/sections.hpp"

namespace hpsgc {

namespace {

Term ensure_clause(TypeId type, const Encoding& encoding) {
    VariableSupply variables;
    const std::vector<Term> arguments{atom(encoding.signature[type].name), variables.fresh("Node"),
                                      variables.fresh("Sub")};
    std::vector<Term> branches;
    for (const TypeId subtype : encoding.layout.plain_subtypes(type)) {
        std::vector<Term> tests;
        add_matches(arguments.back(), encoding.layout.term_within(subtype, type, variables),
                    variables, tests);
        branches.push_back(compound("->", {chain(",", std::move(tests)), atom("true")}));
    }
    branches.push_back(compound("narrow", arguments));
    return compound(":-", {compound("ensure", arguments), chain(";", std::move(branches))});
}

Term shape_clause(Term pattern, const Term& shape, VariableSupply& variables) {
    const Term node = variables.fresh("List");
    std::vector<Term> tests;
    add_matches(node, std::move(pattern), variables, tests);
    // A value that nothing has touched is the runtime's to build.
    for (const Term& value : shape.args) {
        tests.push_back(compound("nonvar", {value}));
    }
    return compound(":-", {compound("shape", {node, shape}), chain(",", std::move(tests))});
}

void write_list_shapes(const ListNames& names, Target& target) {
    const Signature& signature = target.encoding.signature;
    const Layout& layout = target.encoding.layout;
    const TypeId cell = signature[names.head].introducer;
    if (cell != signature[names.tail].introducer || signature.meet(cell, names.empty) ||
        !layout.is_plain(cell) || !layout.is_plain(names.empty)) {
        return;
    }
    VariableSupply variables;
    const Term head = variables.fresh("Hd");
    const Term tail = variables.fresh("Tl");
    const auto value = [&](FeatureId feature) -> std::optional<Term> {
        if (feature == names.head) {
            return head;
        }
        return feature == names.tail ? std::optional(tail) : std::nullopt;
    };
    target.program.add(shape_clause(layout.term(cell, {variables, value}),
                                    compound("cell", {head, tail}), variables));
    target.program.add(
        shape_clause(layout.term(names.empty, {variables}), atom("empty"), variables));
}

}  // namespace

void write_shortcuts(Target& target) {
    target.program.section(
        "Shortcuts",
        "These see in a term what the runtime would have to look up. ensure/3 is narrow/3, unless\n"
        "a level implies the type already. shape(List, Shape) takes a list apart, if it can.");
    const Encoding& encoding = target.encoding;
    for (const TypeId type : target.ensured) {
        target.program.add(ensure_clause(type, encoding));
    }
    if (const auto names = find_list_names(encoding.signature)) {
        write_list_shapes(*names, target);
    }
}

}  // namespace hpsgc
