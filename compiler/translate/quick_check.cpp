#include "analyse/quick_check.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "terms/shapes.hpp"
#include "translate/matching.hpp"
#include "translate/sections.hpp"

namespace hpsgc {

namespace {

Term or_as_before(std::vector<Term> tests, Term goal, const Term& before, const Term& after) {
    return if_then_else(std::move(tests), std::move(goal), compound("=", {after, before}));
}

/// It is here and not in the runtime, since a call into a module that is not known is slow.
Term bar_clause() {
    VariableSupply variables;
    const auto [path, level, before, after, plain, inner, type, bits] =
        std::array{variables.fresh("Path"),   variables.fresh("Level"), variables.fresh("Barred0"),
                   variables.fresh("Barred"), variables.fresh("Plain"), variables.fresh("Sub"),
                   variables.fresh("Type"),   variables.fresh("Bits")};
    Term at_innermost = chain(
        ",",
        {if_then_else({compound("attvar", {inner})}, compound("narrowed_type", {inner, type}),
                      compound("=", {type, plain})),
         if_then_else({compound("known_bar", {type, path, bits})}, atom("true"),
                      compound("learn_bar", {type, path, bits})),
         or_as_before({compound("\\==", {bits, number(0)})},
                      compound("is", {after, compound("\\/", {before, bits})}), before, after)});
    Term descent =
        if_then_else({compound("nonvar", {inner}), compound("\\==", {inner, list({})})},
                     compound("bar", {path, inner, before, after}), std::move(at_innermost));
    return compound(":-", {compound("bar", {path, level, before, after}),
                           chain(",", {compound("level", {level, plain, inner}), descent})});
}

/// Writes a clause for each node of the tree that the paths form.
class QuickCheckWriter {
public:
    QuickCheckWriter(const std::vector<QuickPath>& checks, Target& target)
        : checks_(checks), target_(target), signature_(target.encoding.signature) {}

    void write(const Path& path, std::size_t own_number) {
        VariableSupply variables;
        const Term node = variables.fresh("Node");
        const Term before = variables.fresh("Barred0");
        Term state = before;
        std::vector<Term> goals;
        std::set<FeatureId> features;
        for (std::size_t place = 0; place < checks_.size(); ++place) {
            const Path& other = checks_[place].path;
            if (other == path) {
                state = variables.fresh("Barred");
                goals.push_back(bar(place, node, before, state, variables));
            } else if (other.size() > path.size() &&
                       std::equal(path.begin(), path.end(), other.begin())) {
                features.insert(other[path.size()]);
            }
        }
        std::vector<std::pair<Path, std::size_t>> longer;
        for (const FeatureId feature : features) {
            longer.emplace_back(path, ++count_).first.push_back(feature);
            const Term value = variables.fresh(signature_[feature].name);
            const Term earlier = std::exchange(state, variables.fresh("Barred"));
            goals.push_back(or_as_before(
                value_matches(node, feature, value, target_.encoding, variables),
                compound("barred", {number(count_), value, earlier, state}), earlier, state));
        }
        Term head = compound("barred", {number(own_number), node, before, state});
        target_.program.add(
            goals.empty() ? head : compound(":-", {std::move(head), chain(",", std::move(goals))}));
        for (const auto& [next, next_number] : longer) {
            write(next, next_number);
        }
    }

private:
    /// The levels above that of the type which the path implies are always the same.
    Term bar(std::size_t place, const Term& node, const Term& before, const Term& after,
             VariableSupply& variables) const {
        const Path& path = checks_[place].path;
        const TypeId implied = path.empty() ? TypeId::bot : signature_[path.back()].value;
        std::vector<Term> tests;
        if (implied != TypeId::bot) {
            add_matches(node, target_.encoding.layout.term(implied, {variables}), variables, tests);
        }
        const Term level = tests.empty() ? node : tests.back().args.front();
        Term goal = compound("bar", {number(place + 1), level, before, after});
        if (tests.size() <= 2) {
            return goal;
        }
        tests.pop_back();
        return or_as_before(std::move(tests), std::move(goal), before, after);
    }

    const std::vector<QuickPath>& checks_;
    Target& target_;
    const Signature& signature_;
    std::size_t count_ = 0;
};

}  // namespace

void write_quick_check(Target& target) {
    const Grammar& grammar = target.encoding.grammar;
    target.program.section(
        "Quick check",
        "barred(0, Node, 0, Bits) has a bit for each place that Node cannot fill: the first\n"
        "daughters of the rules, their second ones, and the daughters of the lexical rules.\n"
        "bar/4 adds those for the type at one path.\n"
        "quick_path(Number, Path, Demands) lists the types that places demand at a path.\n"
        "places(Rules, Unary) has the number of rules, and the places of those with one daughter.");
    const std::vector<QuickPath> checks = derive_quick_check(grammar);
    QuickCheckWriter(checks, target).write({}, 0);
    target.program.add(bar_clause());
    for (std::size_t place = 0; place < checks.size(); ++place) {
        Term demands = list({});
        for (const auto& [type, places] : checks[place].demands) {
            Term numbers = list({});
            std::ranges::transform(places, std::back_inserter(numbers.args), number);
            demands.args.push_back(
                compound("-", {atom(grammar.signature[type].name), std::move(numbers)}));
        }
        target.program.add(compound(
            "quick_path", {number(place + 1), names_of(checks[place].path, grammar.signature),
                           std::move(demands)}));
    }
    Term unary = list({});
    for (std::size_t place = 0; place < grammar.rules.size(); ++place) {
        if (grammar.rules[place].body.size() == 1) {
            unary.args.push_back(number(place));
        }
    }
    target.program.add(compound("places", {number(grammar.rules.size()), std::move(unary)}));
}

}  // namespace hpsgc
