#include "ale/expand/declarations.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <utility>

#include <fmt/format.h>

#include "ale/expand/descriptions.hpp"
#include "ale/expand/functions.hpp"
#include "ale/expand/goals.hpp"
#include "ale/expand/macros.hpp"
#include "ale/expand/preferences.hpp"
#include "ale/expand/rules.hpp"
#include "grammar/feature_graph.hpp"
#include "terms/shapes.hpp"
#include "terms/write_term.hpp"

namespace hpsgc {

namespace {

/// Takes `goal G` off the end of a description, where the priorities leave it with the last part.
std::optional<Term> take_goal(Term& description) {
    if (description.is("goal", 2)) {
        Term goal = std::move(description.args[1]);
        description = Term(std::move(description.args[0]));
        return goal;
    }
    if (description.is_chain(";")) {
        return take_goal(description.args.back());
    }
    if (description.is_chain(",")) {
        std::vector<Term>& parts = description.args;
        for (auto part = parts.begin(); part != parts.end(); ++part) {
            if (auto first = take_goal(*part)) {
                std::vector<Term> goals{std::move(*first)};
                goals.insert(goals.end(), part + 1, parts.end());
                parts.erase(part + 1, parts.end());
                return chain(",", std::move(goals));
            }
        }
    }
    return std::nullopt;
}

class DeclarationReader {
public:
    DeclarationReader(const Limits& limits, Grammar& grammar, Diagnostics& diagnostics)
        : grammar_(grammar),
          diagnostics_(diagnostics),
          macros_(limits),
          descriptions_(grammar, limits),
          goals_(grammar, descriptions_) {}

    /// Macros, functions and relations may be used before they are defined.
    void define(const Term& declaration) {
        if (declaration.is("macro", 2) || declaration.is(":=", 2)) {
            macros_.define(declaration);
        } else if (declaration.is("fun", 1)) {
            declare_function(declaration.args[0], grammar_, diagnostics_);
        } else if (declaration.is("+++>", 2)) {
            const Term& head = relation_head(declaration);
            declare_function(head, head.args.size() + 1, head.args.size(), grammar_, diagnostics_);
            goals_.declare_relation(indicator(head.name, head.args.size() + 1));
        } else if (declaration.is("if", 2)) {
            goals_.declare_relation(indicator(relation_head(declaration)));
        }
    }

    void read(const Term& written) {
        static const std::set<std::string> defined{"macro", ":=", "fun"};
        if (defined.contains(written.name)) {
            return;
        }
        Term declaration = macros_.expand(written, grammar_.variables);
        const std::string& kind = written.name;
        if (kind == "--->" || kind == "~~>") {
            read_entry(declaration);
        } else if (kind == "cons" || kind == "*>" || kind == "fcr") {
            read_implication(declaration);
        } else if (kind == "if" || kind == "+++>") {
            read_relation(declaration);
        } else if (kind == "rule" || kind == "id_rule" || kind == "lex_rule" || kind == "##") {
            read_rule(declaration, descriptions_, goals_, grammar_);
        } else if (kind == "empty") {
            grammar_.empty_categories.push_back({{"empty category", "", declaration.span},
                                                 descriptions_.description(declaration.args[0])});
        } else if (kind == "forall" || kind == "forall_hook") {
            read_generalization(declaration, descriptions_, goals_, grammar_);
        } else if (kind == "semantics") {
            grammar_.generator_relations.push_back(indicator(declaration.args[0].name, 2));
            grammar_.settings.others.emplace_back("semantics", atom(declaration.args[0].name));
        } else if (kind == "lexical_type") {
            const Term& type = declaration.args[0];
            grammar_.lexical_types.push_back(
                {{"lexical type", type.name, declaration.span}, descriptions_.type(type)});
        } else if (kind == "lp") {
            read_lp_statement(declaration);
        } else if (kind == "head_domain") {
            read_head_domain(declaration);
        } else {
            read_preference(declaration, descriptions_, grammar_);
        }
    }

    /// The runtime reads these for itself. A fault matters only if they are used, so it warns.
    void check_start_symbol(const Term& fact) {
        const bool is_symbol = fact.is("root_symbol", 1) || fact.is("decl_symbol", 1) ||
                               fact.is("imp_symbol", 1) || fact.is("que_symbol", 1);
        if (!is_symbol && !fact.is("t", 5)) {
            return;
        }
        if (is_symbol) {
            grammar_.start_origins.push_back({"start symbol", fact.name, fact.span});
        }
        try {
            grammar_.start_symbols.push_back(descriptions_.description(
                macros_.expand(fact.args[is_symbol ? 0 : 2], grammar_.variables)));
        } catch (const GrammarError& error) {
            Diagnostic fault = error.diagnostic();
            if (fault.severity == Severity::error && fact.name != "root_symbol") {
                fault.severity = Severity::warning;
                fault.bearing = is_symbol ? Bearing::sentences : Bearing::test_items;
            }
            diagnostics_.report(std::move(fault));
        }
    }

    [[nodiscard]] std::vector<Macro> macros() const { return macros_.all(); }

private:
    static const Term& relation_head(const Term& declaration) {
        const Term& head = declaration.args[0];
        if (!head.is_callable() || head.is_chain(",") || head.is_chain(";")) {
            throw expected("the head of a relation", head);
        }
        return head;
    }

    Goal goal_after(Term& description) const {
        const auto goal = take_goal(description);
        return goal ? goals_.goal(*goal) : Goal{};
    }

    /// An atom, unless lists cannot have one and there is a type of that name.
    [[nodiscard]] Term as_member(const Term& word) const {
        const Signature& signature = grammar_.signature;
        const auto head = signature.find_feature("hd");
        const bool is_type = head && signature.find_type(word.name) &&
                             !signature.meet(signature[*head].value, signature.atom_type());
        return is_type ? word : compound("a_", {word});
    }

    void read_entry(Term& declaration) {
        const Term word = name_of(declaration.args[0], "a word");
        Goal goal = goal_after(declaration.args[1]);
        if (declaration.name == "~~>" && grammar_.signature.find_feature("phon")) {
            const Term phon =
                compound(":", {atom("phon"), list({as_member(word)}, word.span)}, word.span);
            declaration.args[1] = chain(",", {phon, std::move(declaration.args[1])});
        }
        grammar_.lexicon.push_back({{"entry", word.name, word.span},
                                    descriptions_.description(declaration.args[1]),
                                    std::move(goal)});
    }

    void read_implication(Term& declaration) {
        const bool is_fcr = declaration.name == "fcr";
        Term& rule = is_fcr ? declaration.args[1] : declaration;
        if (is_fcr && !rule.is("*>", 2)) {
            throw expected("'Antecedent *> Consequent' after 'fcr'", rule);
        }
        const Term& antecedent = rule.args[0];
        if (rule.name == "cons" && antecedent.is_atom() &&
            !grammar_.signature.find_type(antecedent.name)) {
            warn_of_unknown_type(antecedent);
            return;
        }
        Goal goal = goal_after(rule.args[1]);
        const Origin origin = is_fcr
                                  ? Origin{"fcr", label_of(declaration.args[0]), declaration.span}
                                  : Origin{"principle", "", declaration.span};
        grammar_.implications.push_back({origin, is_fcr ? Demand::restriction : Demand::principle,
                                         descriptions_.condition(antecedent),
                                         descriptions_.description(rule.args[1]), std::move(goal)});
    }

    /// ALE passes over such a constraint, and grammars in use rely on that.
    void warn_of_unknown_type(const Term& type) {
        try {
            (void)descriptions_.type(type);
        } catch (const GrammarError& error) {
            diagnostics_.warning(type.span,
                                 "this constraint is ignored: " + error.diagnostic().text);
        }
    }

    void read_relation(const Term& declaration) {
        const Term& head = relation_head(declaration);
        const Term& rest = declaration.args[1];
        RelationClause clause{{}, head.name, descriptions_.descriptions(head.args), {}};
        if (declaration.name == "if") {
            clause.body = goals_.goal(rest);
        } else if (rest.is("if", 2)) {
            clause.arguments.push_back(descriptions_.description(rest.args[0]));
            clause.body = goals_.goal(rest.args[1]);
        } else {
            clause.arguments.push_back(descriptions_.description(rest));
        }
        clause.origin = {"relation", indicator(head.name, clause.arguments.size()), head.span};
        grammar_.relations.push_back(std::move(clause));
    }

    void read_lp_statement(const Term& declaration) {
        const Term& order = declaration.args[1];
        if (!order.is("<", 2)) {
            throw expected("'Earlier < Later', with brackets around a side that has commas", order);
        }
        grammar_.lp_statements.push_back(
            {{"LP statement", label_of(declaration.args[0]), declaration.span},
             descriptions_.condition(order.args[0]),
             descriptions_.condition(order.args[1])});
    }

    void read_head_domain(const Term& declaration) {
        const Term& type = declaration.args[0];
        HeadDomain domain{{"head domain", type.is_atom() ? type.name : "", declaration.span},
                          descriptions_.condition(type)};
        domain.type = graph_of(domain.phrase, grammar_.signature)[NodeId{}].type;
        std::size_t heads = 0;
        for (const Term& daughter : members_of(declaration.args[1], "a list of daughters")) {
            const bool is_head = daughter.is("head", 1);
            if (is_head) {
                domain.head = domain.daughters.size();
                ++heads;
            }
            domain.daughters.push_back(descriptions_.path(is_head ? daughter.args[0] : daughter));
        }
        if (heads != 1) {
            throw GrammarError(declaration.args[1].span,
                               "mark exactly one of the daughters as head(Path)");
        }
        grammar_.head_domains.push_back(std::move(domain));
    }

    Grammar& grammar_;
    Diagnostics& diagnostics_;
    Macros macros_;
    DescriptionReader descriptions_;
    GoalReader goals_;
};

void define_set_relations(Grammar& grammar) {
    std::map<std::string, std::size_t> called;
    for_each_description(grammar, [&](const Description& each) {
        if (each.kind == Description::Kind::call &&
            (each.term->name == empty_set_relation || each.term->name == larger_set_relation)) {
            called.emplace(each.term->name, each.parts.size() + 1);
        }
    });
    for (const auto& [name, arity] : called) {
        std::vector<Description> arguments(arity);
        std::ranges::generate(arguments, [&] { return tagged(grammar.variables.fresh("Node")); });
        const Term predicate = atom(name == empty_set_relation ? "empty_set" : "larger_set");
        grammar.relations.push_back({{}, name, arguments, built_in(predicate, arguments)});
    }
}

}  // namespace

std::vector<Macro> expand_declarations(std::vector<Term> declarations, const Limits& limits,
                                       Grammar& grammar, Diagnostics& diagnostics) {
    if (const auto phon = grammar.signature.find_feature("phon")) {
        grammar.phon_path = Path{*phon};
    }
    DeclarationReader reader(limits, grammar, diagnostics);
    for_each_reporting(declarations, diagnostics, [&](const Term& each) { reader.define(each); });
    for_each_reporting(declarations, diagnostics,
                       [&](Term& each) { reader.read(std::exchange(each, {})); });
    for (const Term& fact : grammar.prolog) {
        reader.check_start_symbol(fact);
    }
    define_set_relations(grammar);
    return reader.macros();
}

}  // namespace hpsgc
