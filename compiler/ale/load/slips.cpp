#include "ale/load/slips.hpp"

#include <algorithm>
#include <set>
#include <string>
#include <utility>

#include <fmt/format.h>

#include "read/syntax_error.hpp"
#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

const Term& first_link(const Term& term) {
    return term.is_chain(",") || term.is_chain(";") ? first_link(term.args[0]) : term;
}

bool is_rule_item(const Term& term) {
    static const std::set<std::string> marks{"cat", "cats", "goal", "sem_head", "sem_goal"};
    return term.is(">", 2) && term.args[0].is_atom() && marks.contains(term.args[0].name);
}

bool is_prolog_arrow(const Term& clause) {
    return clause.is("-->", 2) || clause.is("=>", 2) || clause.is("->", 2);
}

/// Prolog has these already.
bool is_goal_or_description(const Term& term) {
    static const std::set<std::string> built_in{",/2",  "=/2", "==/2",   "\\+/1", "!/0",
                                                "->/2", ">/2", "true/0", "fail/0"};
    return !term.is_callable() || term.is_chain(",") || term.is_chain(";") ||
           built_in.contains(indicator(term));
}

/// Prolog takes these for facts, which nothing will ask for.
bool is_idle_fact(const Term& term) {
    static const std::set<std::string> parts{"@/1",      "a_/1",   "=\\=/1", "=@/2",    "becomes/2",
                                             "became/2", "when/2", "goal/2", "prolog/1"};
    if (term.is(":", 2)) {
        return term.args[1].kind != Term::Kind::compound || is_idle_fact(term.args[1]) ||
               is_goal_or_description(term.args[1]);
    }
    return parts.contains(indicator(term));
}

std::optional<Diagnostic> wrong_arrow(const Term& clause) {
    const Term& left = clause.args[0];
    const Severity severity = clause.name == "-->" ? Severity::warning : Severity::error;
    if (is_rule_item(first_link(clause.args[1]))) {
        return Diagnostic{severity, left.span,
                          fmt::format("this is no rule, as its arrow is '{}'; write 'Name rule "
                                      "Mother ===> Daughters'",
                                      clause.name)};
    }
    if (clause.name == "->") {
        return Diagnostic{Severity::error, clause.span,
                          "no declaration has the arrow '->'; write '--->' in an entry, '===>' in "
                          "a rule, '**>' in a lexical rule and '*>' in a principle"};
    }
    return std::nullopt;
}

void add_names(const Term& term, std::set<std::string>& names) {
    if (term.is_atom()) {
        names.insert(term.name);
    }
    for (const Term& arg : term.args) {
        add_names(arg, names);
    }
}

}  // namespace

std::optional<Diagnostic> slip_in(const Term& clause, std::optional<Span> cut_off,
                                  const Sources& sources) {
    const Term& head = clause.is(":-", 2) ? clause.args[0] : clause;
    const auto loose = [&](Severity severity, std::string text) {
        Diagnostic slip{severity, head.span, std::move(text)};
        if (cut_off) {
            blame_full_stop(slip, *cut_off, "may need a comma for its full stop", sources);
        }
        return slip;
    };
    if (const Term& item = first_link(head); is_rule_item(item)) {
        return loose(Severity::error,
                     fmt::format("this {} stands outside a rule",
                                 item.args[0].name.ends_with("goal") ? "goal" : "daughter"));
    }
    if (head.is("===>", 2) || head.is("**>", 2) || head.is("morphs", 2)) {
        return Diagnostic{Severity::error, head.span,
                          fmt::format("this rule has no name; write 'Name {} ...'",
                                      head.name == "===>" ? "rule" : "lex_rule")};
    }
    if (is_prolog_arrow(clause)) {
        return wrong_arrow(clause);
    }
    if (clause.is("<", 2)) {
        return Diagnostic{Severity::error, head.span,
                          "this LP statement has no name; write 'Name lp Earlier < Later'"};
    }
    if (clause.is("=", 2) && clause.args[0].is_callable()) {
        return Diagnostic{Severity::error, head.span,
                          "'=' declares nothing; write 'Name macro Description' for a macro"};
    }
    if (is_goal_or_description(head)) {
        return loose(Severity::error,
                     expected("a declaration or a Prolog clause", head).diagnostic().text);
    }
    if (cut_off && is_idle_fact(clause)) {
        return loose(Severity::warning, "this stands outside a declaration, and has no effect");
    }
    return std::nullopt;
}

void warn_of_short_arrows(const std::vector<Term>& prolog, const std::vector<Term>& signature,
                          const std::vector<HierarchyLine>& hierarchy, Diagnostics& diagnostics) {
    if (std::ranges::none_of(prolog, is_prolog_arrow)) {
        return;
    }
    std::set<std::string> types;
    for (const Term& clause : signature) {
        add_names(clause, types);
    }
    for (const HierarchyLine& line : hierarchy) {
        types.insert(line.type.name);
    }
    for (const Term& clause : prolog) {
        types.erase(is_prolog_arrow(clause) || clause.is(":-", 2) ? clause.args[0].name
                                                                  : clause.name);
    }
    for (const Term& clause : prolog) {
        if (!is_prolog_arrow(clause) || !clause.args[0].is_atom()) {
            continue;
        }
        const Term& first = first_link(clause.args[1]);
        const Term& name = first.is(":", 2) ? first.args[0] : first;
        if (first.is("@", 1) || (name.is_atom() && types.contains(name.name))) {
            diagnostics.warning(clause.args[0].span,
                                fmt::format("'{}' makes this a Prolog clause; write '--->' in an "
                                            "entry and '*>' in a principle",
                                            clause.name));
        }
    }
}

}  // namespace hpsgc
