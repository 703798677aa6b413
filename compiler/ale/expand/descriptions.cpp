#include "ale/expand/descriptions.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include <fmt/format.h>

#include "grammar/alternatives.hpp"
#include "grammar/lists.hpp"
#include "support/suggest.hpp"
#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

bool is_call_of(const Function& function, const Term& term) {
    return term.is(function.name, function.arity - 1);
}

/// `X^D` marks X as local. All variables of a condition are, unless they are known outside.
const Term& without_locals(const Term& term) {
    return term.is("^", 2) && term.args[0].is_variable() ? without_locals(term.args[1]) : term;
}

/// In a closed world, `not(plus)` is `minus`.
Description as_type(Description value, TypeId general, const Signature& signature) {
    if (value.kind == Description::Kind::negation &&
        value.parts[0].kind == Description::Kind::type) {
        const std::vector<TypeId> others = complement(general, value.parts[0].type, signature);
        if (others.size() == 1) {
            return of_type(others.front(), value.span);
        }
    }
    return value;
}

}  // namespace

TypeId DescriptionReader::type(const Term& term) const {
    const Signature& signature = grammar_.signature;
    const std::string name = name_of(term, "a type").name;
    if (const auto found = signature.find_type(name)) {
        return *found;
    }
    const std::string hint = signature.find_feature(name)
                                 ? fmt::format("; it is a feature, so write '{}:Value'", name)
                                 : suggestion(name, signature.type_names());
    throw GrammarError(term.span, fmt::format("unknown type '{}'{}", name, hint));
}

FeatureId DescriptionReader::feature(const Term& term) const {
    const Signature& signature = grammar_.signature;
    const std::string name = name_of(term, "a feature").name;
    if (const auto found = signature.find_feature(name)) {
        return *found;
    }
    std::string hint = suggestion(name, signature.feature_names());
    if (hint.empty() && signature.find_type(name)) {
        hint = "; it is a type, so put a comma after it";
    }
    throw GrammarError(term.span, fmt::format("unknown feature '{}'{}", name, hint));
}

Path DescriptionReader::path(const Term& term) const {
    if (!term.is(":", 2) && term.kind != Term::Kind::list) {
        return {feature(term)};
    }
    Path whole;
    for (const Term& part : term.args) {
        std::ranges::copy(path(part), std::back_inserter(whole));
    }
    return whole;
}

std::vector<Description> DescriptionReader::descriptions(const std::vector<Term>& terms) const {
    std::vector<Description> all;
    all.reserve(terms.size());
    for (const Term& term : terms) {
        all.push_back(description(term));
    }
    return all;
}

Description DescriptionReader::read(const Term& term, bool is_condition) const {
    switch (term.kind) {
        case Term::Kind::variable:
            return tagged(term);
        case Term::Kind::atom:
        case Term::Kind::number:
            if (term.is("{}", 0) && !grammar_.signature.find_type("{}")) {
                return read_set(term, is_condition);
            }
            return is_function(term) ? read_call(term, is_condition)
                                     : of_type(type(term), term.span);
        case Term::Kind::list:
        case Term::Kind::open_list:
            return read_list(term, is_condition);
        case Term::Kind::compound:
            return read_compound(term, is_condition);
        case Term::Kind::string:
            break;
    }
    throw GrammarError(term.span, "a string is no description; write (a_ \"...\") for an atom");
}

Description DescriptionReader::read_compound(const Term& term, bool is_condition) const {
    if (term.is_chain(",") || term.is_chain(";")) {
        std::vector<Description> parts;
        parts.reserve(term.args.size());
        for (const Term& part : term.args) {
            parts.push_back(read(part, is_condition));
        }
        return term.name == "," ? all_of(std::move(parts), term.span)
                                : any_of(std::move(parts), term.span);
    }
    if (term.is(":", 2)) {
        const Path features = path(is_condition ? without_locals(term.args[0]) : term.args[0]);
        Description value = read(term.args[1], is_condition);
        if (!features.empty()) {
            value = as_type(std::move(value), grammar_.signature[features.back()].value,
                            grammar_.signature);
        }
        return at_path(features, std::move(value), term.span);
    }
    if (term.is("a_", 1)) {
        return as_atom(term.args[0]);
    }
    if (term.is("==", 2)) {
        return read_equation(term.args[0], term.args[1]);
    }
    if (term.is("=\\=", 1)) {
        Description inequation = all_of({read(term.args[0], is_condition)}, term.span);
        inequation.kind = Description::Kind::inequation;
        return inequation;
    }
    if (term.is("{}", 1) && !is_function(term)) {
        return read_set(term, is_condition);
    }
    if (term.is("not", 1) && !is_function(term)) {
        Description negation = all_of({read(term.args[0], true)}, term.span);
        negation.kind = Description::Kind::negation;
        return negation;
    }
    if (is_condition && &without_locals(term) != &term) {
        return read(without_locals(term), true);
    }
    if (is_condition && term.is("max", 1) && !is_function(term)) {
        std::vector<Description> species;
        for (const TypeId each : grammar_.signature.species(type(term.args[0]))) {
            species.push_back(of_type(each, term.span));
        }
        return any_of(std::move(species), term.span);
    }
    return read_call(term, is_condition);
}

Description DescriptionReader::read_list(const Term& term, bool is_condition) const {
    const auto lists = find_list_names(grammar_.signature);
    if (!lists) {
        throw GrammarError(
            term.span,
            "list brackets need the type 'e_list' and the features 'hd' and 'tl'; "
            "declare 'list sub [e_list, ne_list]. ne_list intro [hd:bot, tl:list].'");
    }
    if (term.args.size() > limits_.nesting) {
        throw GrammarError({Severity::limit, term.span,
                            fmt::format("this list nests more than {} deep (the limit "
                                        "--max-nesting)",
                                        limits_.nesting)});
    }
    std::vector<Description> members;
    members.reserve(term.args.size());
    for (const Term& member : term.args) {
        members.push_back(read(member, is_condition));
    }
    Description tail = of_type(lists->empty, term.span);
    if (term.kind == Term::Kind::open_list) {
        tail = std::move(members.back());
        members.pop_back();
    }
    return lists->list_of(std::move(members), std::move(tail), term.span);
}

Description DescriptionReader::read_set(const Term& term, bool is_condition) const {
    if (is_condition) {
        throw GrammarError(term.span,
                           "a condition cannot list the members of a set; use element/2");
    }
    const auto set = [&](const char* relation, std::vector<Description> arguments) {
        return all_of({of_type(grammar_.signature.set_type(), term.span),
                       function_call(atom(relation, term.span), std::move(arguments), 0)},
                      term.span);
    };
    Description rest = set(empty_set_relation, {});
    if (term.args.empty()) {
        return rest;
    }
    const Term& inside = term.args[0];
    const bool has_rest = inside.is("|", 2);
    if (has_rest) {
        rest = all_of({of_type(grammar_.signature.set_type()), description(inside.args[1])});
    }
    const auto listed = links_of(has_rest ? inside.args[0] : inside, ",");
    std::for_each(listed.rbegin(), listed.rend(), [&](const Term& member) {
        rest = set(larger_set_relation, {description(member), std::move(rest)});
    });
    return rest;
}

Description DescriptionReader::read_equation(const Term& left, const Term& right) const {
    // Under ALE 3's priorities, `f:[a]==[b]` is an equation at f.
    if (left.is(":", 2) && right.kind == Term::Kind::list) {
        return at_path(path(left.args[0]), read_equation(left.args[1], right), left.span);
    }
    const Term shared = grammar_.variables.fresh("Shared");
    return all_of({at_path(path(left), tagged(shared), left.span),
                   at_path(path(right), tagged(shared), right.span)},
                  left.span);
}

bool DescriptionReader::is_function(const Term& term) const {
    return std::ranges::any_of(grammar_.functions,
                               [&](const Function& each) { return is_call_of(each, term); });
}

Description DescriptionReader::read_call(const Term& term, bool is_condition) const {
    if (!is_function(term)) {
        std::vector<std::string> known;
        for (const Function& function : grammar_.functions) {
            known.push_back(indicator(function.name, function.arity - 1));
        }
        const std::string hint = suggestion(indicator(term), known);
        throw GrammarError(
            term.span,
            fmt::format("'{}' is neither a description nor a function{}", indicator(term),
                        hint.empty() ? "; a macro is called with '@'" : hint));
    }
    if (is_condition) {
        throw GrammarError(term.span, fmt::format("the function {} cannot be called in a condition",
                                                  indicator(term)));
    }
    std::vector<Description> calls;
    for (const Function& function : grammar_.functions) {
        if (is_call_of(function, term)) {
            calls.push_back(function_call(atom(term.name, term.span), descriptions(term.args),
                                          function.result));
        }
    }
    return any_of(std::move(calls), term.span);
}

}  // namespace hpsgc
