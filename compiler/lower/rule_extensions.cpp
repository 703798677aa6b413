#include <algorithm>
#include <string>
#include <utility>

#include <fmt/format.h>

#include "grammar/lists.hpp"
#include "lower/lower.hpp"
#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

using Subject = Generalization::Subject;

std::string relation_name(const Generalization& generalization) {
    return fmt::format("$forall {} {}", static_cast<int>(generalization.subject),
                       generalization.origin.name);
}

Goal prolog_goal(Term term) {
    Goal goal = make_goal(Goal::Kind::prolog, {}, term.span);
    goal.term = std::move(term);
    return goal;
}

/// Its arguments are the word or name, the nodes, and for a lexical rule the change of spelling.
RelationClause as_relation(const Generalization& generalization, VariableSupply& variables) {
    const Term key = variables.fresh("Name");
    RelationClause clause{generalization.origin, relation_name(generalization), {as_atom(key)}, {}};
    Goal goal = generalization.goal;
    for (const Term& node : generalization.nodes) {
        clause.arguments.push_back(tagged(node));
    }
    if (generalization.subject == Subject::lexical_rule) {
        const Term change = variables.fresh("Change");
        clause.arguments.push_back(as_atom(change));
        goal.parts[1] = conjunction(
            {prolog_goal(compound("=", {change, generalization.change})), goal.parts[1]});
    }
    clause.body =
        make_goal(Goal::Kind::if_then_else,
                  {prolog_goal(compound("=", {key, generalization.key})), std::move(goal), Goal{}});
    return clause;
}

class Extender {
public:
    explicit Extender(Grammar& grammar)
        : grammar_(grammar),
          generalizations_(std::exchange(grammar.generalizations, {})),
          lists_(find_list_names(grammar.signature)),
          phon_(grammar.signature.find_feature("phon")) {
        for (const Generalization& generalization : generalizations_) {
            grammar.relations.push_back(as_relation(generalization, grammar.variables));
        }
    }

    void extend_entries() {
        const std::vector arguments{tagged(grammar_.variables.fresh("Word")),
                                    tagged(grammar_.variables.fresh("Entry"))};
        Goal body = calls(Subject::entry, arguments);
        if (!body.is_true()) {
            grammar_.relations.push_back({{}, every_entry_relation, arguments, std::move(body)});
        }
    }

    void extend(Rule& rule) {
        const auto dtrs = grammar_.signature.find_feature("dtrs");
        const Term mother = grammar_.variables.fresh("Mother");
        const Term daughters = grammar_.variables.fresh("Daughters");
        Goal generalizations = calls(
            Subject::rule, {as_atom(atom(rule.origin.name)), tagged(mother), tagged(daughters)});
        const bool records = rule.records_daughters && lists_;
        if (!records && generalizations.is_true()) {
            return;
        }
        rule.afterwards = conjunction({std::move(rule.afterwards), std::move(generalizations)});
        if (!lists_) {
            throw GrammarError(rule.origin.span,
                               "a 'forall' on rules sees the daughters as a list, so it needs the "
                               "type 'e_list' and the features 'hd' and 'tl'");
        }
        list_daughters(rule, daughters);
        rule.mother = all_of({tagged(mother), std::move(rule.mother)});
        if (records && dtrs) {
            rule.mother.parts.push_back(with_value(*dtrs, tagged(daughters), rule.origin.span));
        }
        if (records && phon_) {
            Goal spell = built_in(atom("spell_phrase"), {tagged(daughters), tagged(mother)});
            rule.afterwards = conjunction({std::move(spell), std::move(rule.afterwards)});
        }
    }

    void extend(LexicalRule& rule) {
        VariableSupply& variables = grammar_.variables;
        rule.input_node = variables.fresh("Input");
        rule.output_node = variables.fresh("Output");
        rule.input_word = variables.fresh("Word0");
        rule.output_word = variables.fresh("Word");
        rule.change = variables.fresh("Change");
        rule.afterwards =
            calls(Subject::lexical_rule, {as_atom(atom(rule.origin.name)), tagged(rule.input_node),
                                          tagged(rule.output_node), as_atom(rule.change)});
        if (rule.spells_output && phon_ && lists_) {
            Description words =
                lists_->list_of({as_atom(rule.output_word)}, of_type(lists_->empty));
            rule.afterwards =
                conjunction({describes(rule.output_node, with_value(*phon_, std::move(words))),
                             std::move(rule.afterwards)});
        }
    }

private:
    [[nodiscard]] Goal calls(Subject subject, const std::vector<Description>& arguments) const {
        std::vector<Goal> goals;
        for (const Generalization& generalization : generalizations_) {
            if (generalization.subject == subject) {
                goals.push_back(call_to(relation_name(generalization), arguments));
            }
        }
        return conjunction(std::move(goals));
    }

    /// Tags each daughter, and ends the body with a goal that lists them.
    void list_daughters(Rule& rule, const Term& daughters) {
        std::vector<Goal> goals;
        Description rest = of_type(lists_->empty);
        std::for_each(rule.body.rbegin(), rule.body.rend(), [&](RuleItem& item) {
            if (item.kind == RuleItem::Kind::goal) {
                return;
            }
            const Description tag = tagged(grammar_.variables.fresh("Daughter"));
            item.description = all_of({tag, std::move(item.description)});
            if (item.kind == RuleItem::Kind::daughter) {
                rest = lists_->list_of({tag}, std::move(rest));
            } else {
                const Description joined = tagged(grammar_.variables.fresh("Daughters"));
                goals.push_back(built_in(atom("append_lists"), {tag, std::move(rest), joined}));
                rest = joined;
            }
        });
        goals.push_back(describes(daughters, std::move(rest)));
        rule.body.push_back({RuleItem::Kind::goal, {}, conjunction(std::move(goals))});
    }

    Grammar& grammar_;
    std::vector<Generalization> generalizations_;
    std::optional<ListNames> lists_;
    std::optional<FeatureId> phon_;
};

}  // namespace

void lower_rule_extensions(Grammar& grammar, Diagnostics& diagnostics) {
    Extender extender(grammar);
    extender.extend_entries();
    for_each_reporting(grammar.rules, diagnostics, [&](Rule& rule) { extender.extend(rule); });
    for (LexicalRule& rule : grammar.lexical_rules) {
        extender.extend(rule);
    }
}

}  // namespace hpsgc
