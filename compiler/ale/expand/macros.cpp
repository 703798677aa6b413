#include "ale/expand/macros.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include <fmt/format.h>

#include "support/suggest.hpp"
#include "terms/shapes.hpp"

namespace hpsgc {

bool holds_prolog(const Term& term) {
    return term.is("a_", 1) || term.is_chain("prolog") || term.is("becomes", 2) ||
           term.is("became", 2);
}

namespace {

using Definitions = std::map<std::string, std::vector<Macros::Definition>>;

std::uint32_t variable_count(const Term& term) {
    std::uint32_t count = 0;
    for_each_variable(term, [&](const Term& each) {
        count = std::max(count, static_cast<std::uint32_t>(each.variable) + 1);
    });
    return count;
}

void replace_parameter(Term& term, VariableId parameter, const Term& replacement) {
    if (term.is_variable() && term.variable == parameter) {
        term = replacement;
    } else if (!holds_prolog(term)) {
        for (Term& arg : term.args) {
            replace_parameter(arg, parameter, replacement);
        }
    }
}

/// Turns a `:=` definition into a plain macro: `m(X-t) := f:X` is `m(X) macro f:(Tag, t, X)`.
void share_parameters(Macros::Definition& definition) {
    const Occurrences uses = occurrences_in(definition.macro.body);
    for (Term& parameter : definition.macro.head.args) {
        std::vector<Term> parts;
        if (parameter.is("-", 2) && parameter.args[0].is_variable()) {
            parts.push_back(parameter.args[1]);
            parameter = Term(parameter.args[0]);
        }
        if (!parameter.is_variable()) {
            continue;
        }
        if (uses.of(parameter.variable) > 1) {
            parts.push_back(variable(static_cast<VariableId>(definition.variable_count++),
                                     parameter.name, parameter.span));
        }
        parts.push_back(parameter);
        replace_parameter(definition.macro.body, parameter.variable, chain(",", std::move(parts)));
    }
}

/// A term in one use of a macro, whose variables count from `base`. A list may lack a prefix.
struct Instance {
    const Term* term = nullptr;
    std::uint32_t base = 0;
    std::size_t skipped = 0;

    [[nodiscard]] VariableId variable() const {
        return static_cast<VariableId>(base + static_cast<std::uint32_t>(term->variable));
    }
    [[nodiscard]] bool is_list() const {
        return term->kind == Term::Kind::list || term->kind == Term::Kind::open_list;
    }
    [[nodiscard]] std::size_t length() const { return term->args.size() - skipped; }
    [[nodiscard]] Instance arg(std::size_t place) const {
        return {&term->args[skipped + place], base};
    }
    [[nodiscard]] Instance tail() const {
        const bool is_last = term->kind == Term::Kind::open_list && length() == 2;
        return is_last ? arg(1) : Instance{term, base, skipped + 1};
    }
};

class Expansion {
public:
    Expansion(Definitions& definitions, VariableSupply& variables, const Limits& limits)
        : definitions_(definitions), variables_(variables), limits_(limits) {}

    Term run(const Term& term) {
        whole_ = term.span;
        Term expanded = expand({&term, reserve(variable_count(term))}, false, 0);
        // A macro's head may bind a variable of its caller that was copied out before.
        return has_bound_caller_ ? expand({&expanded, 0}, false, 0) : expanded;
    }

private:
    std::uint32_t reserve(std::uint32_t count) {
        return static_cast<std::uint32_t>(variables_.reserve(count));
    }

    [[nodiscard]] Instance resolve(Instance instance) const {
        while (instance.term->is_variable()) {
            const auto bound = bindings_.find(instance.variable());
            if (bound == bindings_.end()) {
                break;
            }
            instance = bound->second;
        }
        return instance;
    }

    Term expand(Instance instance, bool is_prolog, std::size_t depth) {
        instance = resolve(instance);
        const Term& term = *instance.term;
        check_limits(depth);
        if (term.is_variable()) {
            return variable(instance.variable(), term.name, term.span);
        }
        if (!is_prolog && term.is("@", 1)) {
            return expand_call(resolve(instance.arg(0)), depth);
        }
        std::vector<Term> args;
        args.reserve(instance.length());
        for (std::size_t place = 0; place < instance.length(); ++place) {
            args.push_back(expand(instance.arg(place), is_prolog || holds_prolog(term), depth + 1));
        }
        if (term.kind == Term::Kind::open_list) {
            Term tail = std::move(args.back());
            args.pop_back();
            return open_list(std::move(args), std::move(tail), term.span);
        }
        return {term.kind, {}, term.span, term.name, std::move(args)};
    }

    Term expand_call(Instance call, std::size_t depth) {
        if (!call.term->is_callable()) {
            throw expected("the name of a macro", *call.term);
        }
        const auto candidates = definitions_.find(indicator(*call.term));
        if (candidates == definitions_.end()) {
            throw undefined(*call.term);
        }
        for (Macros::Definition& definition : candidates->second) {
            const std::uint32_t base = reserve(definition.variable_count);
            trail_.clear();
            if (unify({&definition.macro.head, base}, call, 0)) {
                has_bound_caller_ |= std::ranges::any_of(
                    trail_, [&](VariableId bound) { return index(bound) < base; });
                definition.macro.is_used = true;
                open_calls_.push_back(call.term);
                Term body = expand({&definition.macro.body, base}, false, depth + 1);
                open_calls_.pop_back();
                return body;
            }
            for (const VariableId bound : trail_) {
                bindings_.erase(bound);
            }
        }
        throw GrammarError(
            call.term->span,
            fmt::format("no definition of macro {} fits these arguments", indicator(*call.term)));
    }

    bool unify(Instance head, Instance call, std::size_t depth) {
        head = resolve(head);
        call = resolve(call);
        check_limits(depth);
        if (!head.term->is_variable() && call.term->is_variable()) {
            std::swap(head, call);
        }
        if (head.term->is_variable()) {
            if (!call.term->is_variable() || call.variable() != head.variable()) {
                bindings_.emplace(head.variable(), call);
                trail_.push_back(head.variable());
            }
            return true;
        }
        if (head.is_list() && call.is_list() && head.length() > 0 && call.length() > 0) {
            return unify(head.arg(0), call.arg(0), depth + 1) &&
                   unify(head.tail(), call.tail(), depth + 1);
        }
        bool is_equal = head.term->kind == call.term->kind && head.term->name == call.term->name &&
                        head.length() == call.length();
        for (std::size_t place = 0; is_equal && place < head.length(); ++place) {
            is_equal = unify(head.arg(place), call.arg(place), depth + 1);
        }
        return is_equal;
    }

    void check_limits(std::size_t depth) {
        // The reader has bounded the nesting of what was written; macros may add as much again.
        if (depth > 2 * limits_.nesting) {
            throw GrammarError({Severity::limit, whole_,
                                fmt::format("macros nest more than {} deep here (the limit "
                                            "--max-nesting){}",
                                            limits_.nesting, loop())});
        }
        if (++size_ > limits_.expansion) {
            const std::string culprit =
                open_calls_.empty() ? "this declaration" : "macro " + indicator(*open_calls_[0]);
            throw GrammarError({Severity::limit, whole_,
                                fmt::format("{} expands to more than {} terms (the limit "
                                            "--max-expansion)",
                                            culprit, limits_.expansion)});
        }
    }

    /// The first macro that comes back to itself, and how.
    [[nodiscard]] std::string loop() const {
        for (auto last = open_calls_.begin(); last != open_calls_.end(); ++last) {
            auto call = std::find(open_calls_.begin(), last, *last);
            if (call != last) {
                std::string text = ": ";
                for (; call != last; ++call) {
                    text += indicator(**call) + " calls ";
                }
                return text + indicator(**last);
            }
        }
        return {};
    }

    [[nodiscard]] GrammarError undefined(const Term& call) const {
        std::vector<std::string> known;
        for (const auto& [name, definitions] : definitions_) {
            known.push_back(name);
        }
        return {call.span, fmt::format("unknown macro '{}'{}", indicator(call),
                                       suggestion(indicator(call), known))};
    }

    Definitions& definitions_;
    VariableSupply& variables_;
    const Limits& limits_;
    std::unordered_map<VariableId, Instance> bindings_;
    std::vector<VariableId> trail_;
    std::vector<const Term*> open_calls_;
    Span whole_;
    std::size_t size_ = 0;
    bool has_bound_caller_ = false;
};

}  // namespace

void Macros::define(const Term& declaration) {
    const Term& head = declaration.args[0];
    if (!head.is_callable()) {
        throw expected("the name of a macro", head);
    }
    if (head.is("@", 1)) {
        // It is defined all the same, so that its calls are not reported too.
        define(compound(declaration.name, {head.args[0], declaration.args[1]}));
        throw GrammarError(head.span, "a macro is defined without '@', and called with it");
    }
    Definition definition{{head, declaration.args[1], head.span}, variable_count(declaration)};
    if (declaration.name == ":=") {
        share_parameters(definition);
    }
    definitions_[indicator(head)].push_back(std::move(definition));
}

Term Macros::expand(const Term& term, VariableSupply& variables) {
    return Expansion(definitions_, variables, limits_).run(term);
}

std::vector<Macro> Macros::all() const {
    std::vector<Macro> macros;
    for (const auto& [name, definitions] : definitions_) {
        for (const Definition& definition : definitions) {
            macros.push_back(definition.macro);
        }
    }
    return macros;
}

}  // namespace hpsgc
