#include "ale/load/grammar_prolog.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <utility>

#include <fmt/format.h>

#include "ale/load/signature_facts.hpp"
#include "read/reader.hpp"
#include "terms/shapes.hpp"
#include "terms/write_term.hpp"

namespace hpsgc {

namespace {

Diagnostic failure(const PrologError& error, Span span) {
    const bool is_limit = error.cause() == PrologError::Cause::limit;
    return {is_limit ? Severity::limit : Severity::error, span, error.what()};
}

void relocate(Term& term, Span span) {
    term.span = span;
    for (Term& arg : term.args) {
        relocate(arg, span);
    }
}

/// The predicate that a clause of any kind defines, applied to variables.
Term general_head(const Term& clause) {
    const bool is_grammar_rule = clause.is("-->", 2);
    const bool has_body =
        is_grammar_rule || clause.is(":-", 2) || clause.is("=>", 2) || clause.is("?=>", 2);
    const Term& head = has_body ? links_of(clause.args[0], ",").front() : clause;
    VariableSupply variables;
    std::vector<Term> args(head.args.size() + (is_grammar_rule ? 2 : 0));
    std::ranges::generate(args, [&] { return variables.fresh("_"); });
    return compound(head.name, std::move(args));
}

bool names_the_outside(const Term& term) {
    static const std::set<std::string> names{"open",
                                             "see",
                                             "consult",
                                             "ensure_loaded",
                                             "load_files",
                                             "csv_read_file",
                                             "csv_read_file_row",
                                             "phrase_from_file",
                                             "read_file_to_codes",
                                             "read_file_to_string",
                                             "read_file_to_terms",
                                             "exists_file",
                                             "directory_files",
                                             "expand_file_name",
                                             "getenv",
                                             "shell",
                                             "process_create",
                                             "get_time",
                                             "random",
                                             "random_between",
                                             "random_member"};
    return (term.kind == Term::Kind::compound && names.contains(term.name)) ||
           std::ranges::any_of(term.args, names_the_outside);
}

}  // namespace

std::string GrammarProlog::text_for_host(const Term& term) {
    looks_outside_ |= names_the_outside(term);
    return write_clause(term);
}

void GrammarProlog::flush() {
    for (; flushed_ < clauses_.size(); ++flushed_) {
        try {
            host_.add_clause(text_for_host(clauses_[flushed_]));
        } catch (const PrologError& error) {
            diagnostics_.report(failure(error, clauses_[flushed_].span));
        }
    }
}

bool GrammarProlog::run(const Term& goal, bool lasting) {
    flush();
    try {
        const bool succeeded = host_.run(text_for_host(goal));
        if (succeeded && lasting) {
            clauses_.push_back(compound(":-", {goal}, goal.span));
            ++flushed_;
        }
        return succeeded;
    } catch (const PrologError& error) {
        if (error.cause() != PrologError::Cause::unknown_predicate) {
            throw GrammarError(failure(error, goal.span));
        }
        diagnostics_.warning(goal.span, fmt::format("directive ignored: {}", error.what()));
        return true;
    }
}

std::vector<Term> GrammarProlog::solutions(const Term& declaration) {
    flush();
    Sources answers;
    try {
        answers.add({}, host_.solutions(text_for_host(compound("-", declaration.args))));
    } catch (const PrologError& error) {
        throw GrammarError(failure(error, declaration.args[1].span));
    }
    Diagnostics faults;
    Reader reader(answers, FileId{}, limits_, faults);
    const Operators operators;
    std::vector<Term> found;
    while (auto solution = reader.next(operators)) {
        found.push_back(std::move(solution->args.at(0)));
        relocate(found.back(), declaration.args[0].span);
    }
    for (const Diagnostic& fault : faults.all()) {
        diagnostics_.report({fault.severity, declaration.span, fault.text});
    }
    return found;
}

std::vector<Term> GrammarProlog::compute(std::vector<Term> declarations) {
    std::vector<Term> computed;
    computed.reserve(declarations.size());
    for_each_reporting(declarations, diagnostics_, [&](Term& declaration) {
        if (declaration.is(":-", 2)) {
            std::ranges::move(solutions(declaration), std::back_inserter(computed));
        } else {
            computed.push_back(std::move(declaration));
        }
    });
    return computed;
}

void GrammarProlog::define_signature(const Signature& signature,
                                     const std::vector<Term>& declarations) {
    std::ranges::move(signature_facts(signature, clauses_, declarations),
                      std::back_inserter(clauses_));
}

void GrammarProlog::check_safe(const Term& goal, Span span) {
    try {
        host_.check_safe(text_for_host(goal));
    } catch (const PrologError& error) {
        diagnostics_.report(failure(error, span));
    }
}

void GrammarProlog::check_safety(const Grammar& grammar) {
    flush();
    for_each_goal(grammar, [&](const Goal& goal) {
        if (goal.kind == Goal::Kind::prolog) {
            check_safe(goal.term, goal.span);
        }
    });
    for (const LexicalRule& rule : grammar.lexical_rules) {
        for (const Respelling& respelling : rule.respellings) {
            check_safe(respelling.condition, respelling.condition.span);
        }
    }
    // The runtime calls these by name.
    static const std::map<std::string, std::size_t> entry_points{{"tokenize_sentence_string", 3},
                                                                 {"root_symbol", 1},
                                                                 {"decl_symbol", 1},
                                                                 {"imp_symbol", 1},
                                                                 {"que_symbol", 1}};
    std::set<std::string> checked;
    for (const Term& clause : clauses_) {
        Term head = general_head(clause);
        const auto entry = entry_points.find(head.name);
        const bool is_entry =
            head.name == "t" || (entry != entry_points.end() && entry->second == head.args.size());
        if (is_entry && checked.insert(indicator(head)).second) {
            check_safe(head, clause.span);
        }
    }
}

}  // namespace hpsgc
