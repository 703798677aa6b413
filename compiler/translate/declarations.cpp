#include <set>
#include <string>
#include <utility>

#include "terms/shapes.hpp"
#include "translate/sections.hpp"

namespace hpsgc {

namespace {

Term truth(bool value) {
    return atom(value ? "true" : "false");
}

bool has_sets(const Grammar& grammar) {
    bool found = false;
    for_each_description(grammar, [&](const Description& each) {
        found |= each.kind == Description::Kind::type && each.type == grammar.signature.set_type();
    });
    return found;
}

void write_settings(Target& target) {
    const Grammar& grammar = target.encoding.grammar;
    const Signature& signature = grammar.signature;
    const auto set = [&](const char* name, Term value) {
        target.program.add(compound("setting", {atom(name), std::move(value)}));
    };
    set("prolog", atom(target.prolog_module));
    set("lex_rule_depth", number(grammar.settings.lex_rule_depth));
    set("has_rules", truth(grammar.has_chart()));
    set("subtest", truth(grammar.settings.subsumption_test));
    set("has_sets", truth(has_sets(grammar)));
    if (grammar.settings.is_open_world) {
        set("world", atom("open"));
    }
    for (const Origin& origin : grammar.start_origins) {
        set("start_symbol",
            compound("-", {atom(origin.name), target.program.location(origin.span)}));
    }
    for (const auto& [name, value] : grammar.settings.others) {
        set(name.c_str(), value);
    }
    if (grammar.settings.edge_limit) {
        set("edgelimit", number(*grammar.settings.edge_limit));
    }
    if (grammar.phon_path) {
        set("phon_path", names_of(*grammar.phon_path, signature));
    }
    for (const LexicalType& each : grammar.lexical_types) {
        set("lexical_type", atom(signature[each.type].name));
    }
    for (const FeatureId feature : grammar.preferences.hidden_features) {
        set("hidden", atom(signature[feature].name));
    }
    for (const Term& declaration : grammar.settings.operators) {
        set("operator", declaration);
    }
    for (const auto& [origin, earlier, later] : grammar.encoded_statements) {
        target.program.add(
            compound("lp_statement", {atom(origin.name), target.program.location(origin.span),
                                      atom(signature[earlier].name), atom(signature[later].name)}));
    }
}

/// Without a lexicon, the words of a grammar are its types and the atoms that it mentions.
void write_spellings(Target& target) {
    const Grammar& grammar = target.encoding.grammar;
    std::set<std::string> words;
    if (!grammar.has_chart() && grammar.lexicon.empty()) {
        for_each_description(grammar, [&](const Description& each) {
            if (each.kind == Description::Kind::atom && each.term->is_atom()) {
                words.insert(each.term->name);
            }
        });
    }
    for (const std::string& word : words) {
        target.program.add(compound("spelling", {atom(word)}));
    }
}

Term in_module(Term clause, const std::string& module) {
    const auto qualify = [&](Term& term) { term = compound(":", {atom(module), std::move(term)}); };
    if (clause.is(":-", 1)) {
        qualify(clause.args[0]);
    } else if (clause.is("-->", 2)) {
        clause = compound(":-", {compound("add_grammar_rule", {atom(module), std::move(clause)})});
    } else {
        qualify(clause);
    }
    return clause;
}

}  // namespace

void write_declarations(Target& target) {
    const Grammar& grammar = target.encoding.grammar;
    target.program.section(
        "Declarations",
        "Settings, and the macros and functions that a query may use.\n"
        "function(Name, Arity, Result) is a relation with the place of its result.");
    write_settings(target);
    write_spellings(target);
    for (const Term& fact : grammar.notation) {
        target.program.add(fact);
    }
    for (const auto& [name, arity, result] : grammar.functions) {
        target.program.add(compound("function", {atom(name), number(arity), number(result + 1)}));
    }
    target.program.section("The grammar's own Prolog",
                           "It has a module to itself, along with start symbols and test items.");
    for (const Term& clause : grammar.prolog) {
        target.program.add(in_module(clause, target.prolog_module));
    }
}

}  // namespace hpsgc
