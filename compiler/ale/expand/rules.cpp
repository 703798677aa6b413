#include "ale/expand/rules.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "terms/shapes.hpp"
#include "terms/write_term.hpp"

namespace hpsgc {

std::string label_of(const Term& name) {
    return name.is_atom() ? name.name : write_term(name);
}

namespace {

RuleItem read_item(const Term& item, const DescriptionReader& descriptions,
                   const GoalReader& goals) {
    if (item.is(">", 2)) {
        const Term& mark = item.args[0];
        if (mark.is("cat", 0) || mark.is("sem_head", 0)) {
            RuleItem daughter{RuleItem::Kind::daughter, descriptions.description(item.args[1]), {}};
            daughter.is_semantic_head = mark.is("sem_head", 0);
            return daughter;
        }
        if (mark.is("cats", 0)) {
            return {RuleItem::Kind::daughters, descriptions.description(item.args[1]), {}};
        }
        if (mark.is("goal", 0) || mark.is("sem_goal", 0)) {
            return {RuleItem::Kind::goal, {}, goals.goal(item.args[1])};
        }
    }
    throw GrammarError(item.span,
                       "expected cat>, cats>, goal>, sem_head> or sem_goal> here; a daughter with "
                       "commas in it needs brackets");
}

Rule read_phrase_rule(const Term& declaration, const DescriptionReader& descriptions,
                      const GoalReader& goals) {
    const Term& arrow = declaration.args[1];
    if (!arrow.is("===>", 2)) {
        throw expected("'Mother ===> Daughters'", arrow);
    }
    Rule rule;
    rule.origin = {"rule", label_of(declaration.args[0]), declaration.span};
    rule.mother = descriptions.description(arrow.args[0]);
    rule.is_unordered = declaration.name == "id_rule";
    rule.records_daughters = declaration.name == "##";
    for (const Term& item : links_of(arrow.args[1], ",")) {
        rule.body.push_back(read_item(item, descriptions, goals));
        if (rule.is_unordered && rule.body.back().kind == RuleItem::Kind::daughters) {
            throw GrammarError(item.span,
                               "an id_rule cannot have cats>; list each daughter with cat>");
        }
    }
    if (std::ranges::all_of(
            rule.body, [](const RuleItem& item) { return item.kind == RuleItem::Kind::goal; })) {
        throw GrammarError(arrow.args[1].span,
                           "a rule needs a daughter; write 'empty Description' for one with none");
    }
    return rule;
}

Term read_pattern(const Term& pattern) {
    const auto pieces = links_of(pattern, ",");
    for (const Term& piece : pieces) {
        if (piece.kind == Term::Kind::compound || piece.kind == Term::Kind::string) {
            throw expected("an atom, a variable or a list of characters", piece);
        }
    }
    return list({pieces.begin(), pieces.end()}, pattern.span);
}

Respelling read_morph(const Term& morph) {
    const bool is_conditional = morph.is("when", 2);
    const Term& change = is_conditional ? morph.args[0] : morph;
    if (!change.is("becomes", 2) && !change.is("became", 2)) {
        throw expected("'Pattern becomes Pattern'", change);
    }
    return {read_pattern(change.args[0]).args, read_pattern(change.args[1]).args,
            is_conditional ? morph.args[1] : atom("true")};
}

LexicalRule read_lexical_rule(const Term& declaration, const DescriptionReader& descriptions,
                              const GoalReader& goals) {
    const Term& body = declaration.args[1];
    if (!body.is("morphs", 2)) {
        throw GrammarError(body.span,
                           "a lexical rule must end in 'morphs'; write 'morphs X becomes X' "
                           "to keep the word as it is");
    }
    const bool is_conditional = body.args[0].is("if", 2);
    const Term& arrow = is_conditional ? body.args[0].args[0] : body.args[0];
    if (!arrow.is("**>", 2)) {
        throw expected("'Input **> Output'", arrow);
    }
    LexicalRule rule;
    rule.origin = {"lexical rule", label_of(declaration.args[0]), declaration.span};
    rule.input = descriptions.description(arrow.args[0]);
    rule.output = descriptions.description(arrow.args[1]);
    rule.condition = is_conditional ? goals.goal(body.args[0].args[1]) : Goal{};
    for (const Term& morph : links_of(body.args[1], ",")) {
        rule.respellings.push_back(read_morph(morph));
    }
    rule.spells_output = declaration.name == "##";
    return rule;
}

/// With a comma for its full stop, the declaration before a rule is read as part of the name.
void check_name(const Term& name) {
    if (name.args.size() != 2 || !name.args[1].is_chain(",")) {
        return;
    }
    for (const char* kind : {"--->", "macro", "if", "===>", "rule", "sub", "cons", "*>"}) {
        if (name.name == kind) {
            throw GrammarError(
                name.args[1].args.back().span,
                "the declaration before this rule ends in a comma; write a full stop");
        }
    }
}

void check_distinct(const Generalization& added, const Grammar& grammar) {
    for (const Generalization& earlier : grammar.generalizations) {
        if (earlier.subject == added.subject && earlier.origin.name == added.origin.name) {
            throw GrammarError({Severity::error,
                                added.origin.span,
                                fmt::format("a second 'forall' is named '{}'", added.origin.name),
                                {{earlier.origin.span, "the first is here"}}});
        }
    }
}

}  // namespace

void read_rule(const Term& declaration, const DescriptionReader& descriptions,
               const GoalReader& goals, Grammar& grammar) {
    check_name(declaration.args[0]);
    if (declaration.name == "lex_rule" ||
        (declaration.name == "##" && !declaration.args[1].is("===>", 2))) {
        grammar.lexical_rules.push_back(read_lexical_rule(declaration, descriptions, goals));
    } else {
        grammar.rules.push_back(read_phrase_rule(declaration, descriptions, goals));
    }
}

void read_generalization(const Term& declaration, const DescriptionReader& descriptions,
                         const GoalReader& goals, Grammar& grammar) {
    const Term& body = declaration.args[1];
    if (!body.is("do", 2) || body.args[0].args.size() != 2) {
        throw expected("'Pattern do Goal'", body);
    }
    const Term& pattern = body.args[0];
    const Term& shape = pattern.args[1];
    Generalization added;
    added.origin = {"forall", label_of(declaration.args[0]), declaration.span};
    added.key = pattern.args[0];
    std::vector<Term> tests{shape};
    if (pattern.name == "rule" && shape.is("===>", 2)) {
        added.subject = Generalization::Subject::rule;
        tests = shape.args;
    } else if (pattern.name == "lex_rule" && shape.is("morphs", 2) && shape.args[0].is("**>", 2)) {
        added.subject = Generalization::Subject::lexical_rule;
        tests = shape.args[0].args;
        added.change = shape.args[1];
        if (added.change.is("becomes", 2)) {
            added.change.name = "became";
        }
    } else if (pattern.name != "--->") {
        throw expected("the shape of an entry, a rule or a lexical rule", pattern);
    }
    std::vector<Goal> conditions;
    for (const Term& test : tests) {
        added.nodes.push_back(grammar.variables.fresh("Node"));
        conditions.push_back(describes(added.nodes.back(), descriptions.condition(test)));
    }
    added.goal =
        waiting(Demand::goal, {conjunction(std::move(conditions)), goals.goal(body.args[1])},
                declaration.span);
    check_distinct(added, grammar);
    grammar.generalizations.push_back(std::move(added));
}

}  // namespace hpsgc
