#include "grammar/grammar.hpp"

namespace hpsgc {

namespace {

template <typename Declarations, typename Visit, typename... Members>
void visit_members(const Declarations& declarations, const Visit& visit, Members... members) {
    for (const auto& declaration : declarations) {
        (visit(declaration.*members), ...);
    }
}

}  // namespace

Occurrences occurrences_in(const Rule& rule) {
    Occurrences occurrences = occurrences_in(rule.mother, rule.afterwards);
    for (const RuleItem& item : rule.body) {
        occurrences.count_in(item.description);
        occurrences.count_in(item.goal);
    }
    return occurrences;
}

void for_each_goal(const Grammar& grammar, const std::function<void(const Goal&)>& visit) {
    const auto within = [&](const Goal& goal) { for_each_goal(goal, visit); };
    visit_members(grammar.implications, within, &Implication::goal);
    visit_members(grammar.constraints, within, &Constraint::goal);
    visit_members(grammar.relations, within, &RelationClause::body);
    visit_members(grammar.lexicon, within, &LexicalEntry::goal);
    visit_members(grammar.lexical_rules, within, &LexicalRule::condition, &LexicalRule::afterwards);
    visit_members(grammar.generalizations, within, &Generalization::goal);
    visit_members(grammar.rules, within, &Rule::afterwards);
    for (const Rule& rule : grammar.rules) {
        visit_members(rule.body, within, &RuleItem::goal);
    }
}

void for_each_description(const Grammar& grammar,
                          const std::function<void(const Description&)>& visit) {
    const auto within = [&](const Description& each) { for_each_part(each, visit); };
    const auto within_each = [&](const std::vector<Description>& all) {
        for (const Description& each : all) {
            within(each);
        }
    };
    visit_members(grammar.implications, within, &Implication::antecedent, &Implication::consequent);
    visit_members(grammar.constraints, within, &Constraint::description);
    visit_members(grammar.relations, within_each, &RelationClause::arguments);
    visit_members(grammar.lexicon, within, &LexicalEntry::description);
    visit_members(grammar.lexical_rules, within, &LexicalRule::input, &LexicalRule::output);
    visit_members(grammar.empty_categories, within, &EmptyCategory::description);
    visit_members(grammar.lp_statements, within, &LpStatement::earlier, &LpStatement::later);
    visit_members(grammar.head_domains, within, &HeadDomain::phrase);
    visit_members(grammar.rules, within, &Rule::mother);
    for (const Rule& rule : grammar.rules) {
        visit_members(rule.body, within, &RuleItem::description);
    }
    within_each(grammar.start_symbols);
    for_each_goal(grammar, [&](const Goal& goal) { within_each(goal.arguments); });
}

}  // namespace hpsgc
