#include <algorithm>
#include <utility>

#include "lower/lower.hpp"
#include "terms/shapes.hpp"
#include "translate/sections.hpp"

namespace hpsgc {

namespace {

void write_entry(const LexicalEntry& entry, bool has_generalizations, Target& target) {
    ClauseBuilder builder(target, entry.origin, occurrences_in(entry.description, entry.goal));
    const Term word = atom(entry.origin.name);
    Term node = builder.name(entry.description);
    if (has_generalizations) {
        builder.emit(
            compound(predicate_for_relation(every_entry_relation), {compound("a_", {word}), node}));
    }
    Term goal = entry.goal.is_true() ? atom("true")
                                     : builder.auxiliary({}, [&] { builder.add(entry.goal); });
    const Term place = target.program.location(entry.origin.span);
    warn_of_clash(builder, entry.origin, target);
    if (const auto& clash = builder.clash()) {
        for (const Span span : clash->places()) {
            target.program.add(compound(
                "clashing_entry", {word, place, target.program.location(span), atom(clash->text)}));
        }
    } else {
        target.program.add(
            builder.clause(compound("entry", {word, place, std::move(node), std::move(goal)})));
    }
}

}  // namespace

void write_open_lexicon(Target& target) {
    const Grammar& grammar = target.encoding.grammar;
    const bool has_generalizations = std::ranges::any_of(
        grammar.relations,
        [](const RelationClause& each) { return each.name == every_entry_relation; });
    for (const LexicalEntry& entry : grammar.lexicon) {
        write_entry(entry, has_generalizations, target);
    }
    for (const EmptyCategory& empty : grammar.empty_categories) {
        ClauseBuilder builder(target, empty.origin, occurrences_in(empty.description));
        Term node = builder.name(empty.description);
        if (!warn_of_clash(builder, empty.origin, target)) {
            target.program.add(builder.clause(compound(
                "empty_category", {target.program.location(empty.origin.span), std::move(node)})));
        }
    }
}

void write_lexical_rules(Target& target) {
    target.program.section("Lexical rules",
                           "lexical_rule(Number, Word0, Input, Word, Output). The lexicon below is "
                           "closed under them.");
    const auto& rules = target.encoding.grammar.lexical_rules;
    for (std::size_t place = 0; place < rules.size(); ++place) {
        const LexicalRule& rule = rules[place];
        const Description input = all_of({tagged(rule.input_node), rule.input});
        const Description output = all_of({tagged(rule.output_node), rule.output});
        Term templates = list({});
        for (const auto& [before, after, condition] : rule.respellings) {
            templates.args.push_back(compound("becomes", {list(before), list(after), condition}));
        }
        ClauseBuilder builder(
            target, rule.origin,
            occurrences_in(input, output, rule.condition, templates, rule.afterwards));
        Term from = std::move(builder.receive({input}).front());
        builder.add(rule.condition);
        Term to = builder.name(output);
        const Term morphs = compound(":", {atom(target.prolog_module), templates});
        builder.emit(builder.scope().import(
            compound("morph", {morphs, rule.input_word, rule.output_word, rule.change})));
        builder.wake();
        builder.add(rule.afterwards);
        warn_of_clash(builder, rule.origin, target);
        write_contradiction(builder, rule.origin, target);
        target.program.add(builder.clause(compound(
                               "lexical_rule", {number(place + 1), rule.input_word, std::move(from),
                                                rule.output_word, std::move(to)})),
                           rule.origin);
    }
}

}  // namespace hpsgc
