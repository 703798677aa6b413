#include <algorithm>
#include <utility>

#include "grammar/feature_graph.hpp"
#include "grammar/lists.hpp"
#include "lower/lower.hpp"

namespace hpsgc {

namespace {

constexpr const char* noting_relation = "$noted";
constexpr const char* order_relation = "$domain order";

TypeId value_at(const Path& path, const Signature& signature) {
    return path.empty() ? TypeId::bot : signature[path.back()].value;
}

/// Pollard and Sag keep the daughters in a structure of their own, under a feature of the phrase.
void move_to_phrase(HeadDomain& domain, const Signature& signature) {
    const TypeId sign = value_at(domain.daughters[domain.head], signature);
    if (sign == TypeId::bot || signature.join(domain.type, sign) != TypeId::bot) {
        return;
    }
    for (const FeatureId feature : signature.features()) {
        const Feature& holder = signature[feature];
        if (holder.value != TypeId::bot && signature.meet(holder.value, domain.type) &&
            signature.join(holder.introducer, sign) != TypeId::bot) {
            domain.type = holder.introducer;
            domain.phrase = with_value(feature, std::move(domain.phrase));
            for (Path& path : domain.daughters) {
                path.insert(path.begin(), feature);
            }
            return;
        }
    }
}

/// Such declarations cannot be meant for all phrases of their type.
bool is_for_some(const HeadDomain& domain, const Grammar& grammar) {
    const Signature& signature = grammar.signature;
    const auto overlaps = [&](const HeadDomain& other) {
        return signature.meet(other.type, domain.type).has_value();
    };
    return std::ranges::any_of(domain.daughters,
                               [](const Path& path) { return path.size() > 1; }) &&
           (std::ranges::count_if(grammar.head_domains, overlaps) > 1 ||
            std::ranges::any_of(domain.daughters,
                                [&](const Path& path) { return leads_to_list(path, signature); }));
}

Goal order_demand(const HeadDomain& domain, const Term& mother, const Term& sisters,
                  Grammar& grammar) {
    std::vector<Description> parts;
    std::vector<Term> daughters;
    for (const Path& path : domain.daughters) {
        const Term value = grammar.variables.fresh("Daughter");
        parts.push_back(at_path(path, tagged(value)));
        daughters.push_back(
            compound(leads_to_list(path, grammar.signature) ? "daughters" : "daughter", {value}));
    }
    Goal stand = built_in(compound("stand_in_order", {list(std::move(daughters)), sisters}), {});
    return waiting(Demand::restriction,
                   {describes(mother, renamed(domain.phrase, grammar.variables)),
                    conjunction({describes(mother, all_of(std::move(parts))), std::move(stand)})},
                   domain.origin.span);
}

}  // namespace

void place_head_domains(Grammar& grammar) {
    for (HeadDomain& domain : grammar.head_domains) {
        move_to_phrase(domain, grammar.signature);
    }
    for (HeadDomain& domain : grammar.head_domains) {
        if (is_for_some(domain, grammar)) {
            domain.phrase = all_of({std::move(domain.phrase)});
            for (const Path& path : domain.daughters) {
                domain.phrase.parts.push_back(at_path(path, {}));
            }
        }
    }
}

void lower_domain_order(Grammar& grammar) {
    if (grammar.head_domains.empty() || std::ranges::none_of(grammar.rules, &Rule::is_unordered)) {
        return;
    }
    VariableSupply& variables = grammar.variables;
    const Term sisters = variables.fresh("Sisters");
    const Term node = variables.fresh("Sign");
    const std::vector arguments{tagged(node), as_atom(sisters)};
    std::vector<Goal> demands;
    for (const HeadDomain& domain : grammar.head_domains) {
        demands.push_back(order_demand(domain, node, sisters, grammar));
    }
    grammar.relations.push_back({{},
                                 noting_relation,
                                 arguments,
                                 built_in(compound("note_sister", {sisters}), {tagged(node)})});
    grammar.relations.push_back({grammar.head_domains.front().origin, order_relation, arguments,
                                 conjunction(std::move(demands))});
    for (Rule& rule : grammar.rules) {
        if (!rule.is_unordered) {
            continue;
        }
        for (RuleItem& item : rule.body) {
            if (item.kind == RuleItem::Kind::daughter) {
                item.description =
                    all_of({std::move(item.description),
                            function_call(atom(noting_relation), {as_atom(sisters)}, 0)});
            }
        }
        rule.mother = all_of({tagged(node), std::move(rule.mother)});
        rule.afterwards = call_to(order_relation, arguments);
    }
}

}  // namespace hpsgc
