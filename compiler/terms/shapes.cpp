#include "terms/shapes.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include <fmt/format.h>

#include "terms/write_term.hpp"

namespace hpsgc {

namespace {

std::string sketch(const Term& term) {
    switch (term.kind) {
        case Term::Kind::variable:
            return fmt::format("the variable {}", term.name);
        case Term::Kind::compound:
            return fmt::format("a term built with '{}'", term.name);
        case Term::Kind::list:
        case Term::Kind::open_list:
            return "a list";
        case Term::Kind::string:
            return "a string";
        default:
            return fmt::format("'{}'", term.name);
    }
}

}  // namespace

GrammarError expected(std::string_view wanted, const Term& found) {
    return {found.span, fmt::format("expected {}, found {}", wanted, sketch(found))};
}

Term name_of(const Term& term, std::string_view wanted) {
    if (term.is_variable()) {
        throw GrammarError(
            term.span, fmt::format("expected {}, found the variable {}; a name that begins with a "
                                   "capital needs quotes",
                                   wanted, term.name));
    }
    if (!term.is_atom() && term.kind != Term::Kind::number) {
        throw expected(wanted, term);
    }
    return atom(term.name, term.span);
}

const std::vector<Term>& members_of(const Term& term, std::string_view wanted) {
    if (term.kind != Term::Kind::list) {
        throw expected(wanted, term);
    }
    return term.args;
}

std::size_t count_of(const Term& term, std::string_view wanted) {
    std::size_t count = 0;
    const char* const end = term.name.data() + term.name.size();
    const auto [stop, error] = std::from_chars(term.name.data(), end, count);
    if (term.kind != Term::Kind::number || error != std::errc{} || stop != end) {
        throw expected(wanted, term);
    }
    return count;
}

std::span<const Term> links_of(const Term& term, std::string_view functor) {
    return term.is_chain(functor) ? std::span(term.args) : std::span(&term, 1);
}

Term chain(const std::string& functor, std::vector<Term> links) {
    if (links.size() == 1) {
        return std::move(links.front());
    }
    const Span span = links.front().span;
    if (links.back().is_chain(functor)) {
        std::vector<Term> rest = std::move(links.back().args);
        links.pop_back();
        std::ranges::move(rest, std::back_inserter(links));
    }
    return compound(functor, std::move(links), span);
}

Term if_then_else(std::vector<Term> tests, Term then, Term otherwise) {
    return compound(";", {compound("->", {chain(",", std::move(tests)), std::move(then)}),
                          std::move(otherwise)});
}

std::string indicator(std::string_view name, std::size_t arity) {
    return fmt::format("{}/{}", name, arity);
}

std::string indicator(const Term& callable) {
    return indicator(callable.name, callable.args.size());
}

void excuse_names(const Term& term, Diagnostics& diagnostics) {
    diagnostics.excuse(term.name);
    for (const Term& arg : term.args) {
        excuse_names(arg, diagnostics);
    }
}

bool may_unify(const Term& one, const Term& other) {
    const auto is_loose = [](const Term& term) {
        return term.is_variable() || term.kind == Term::Kind::open_list ||
               term.kind == Term::Kind::string || term.is_chain(",") || term.is_chain(";");
    };
    return is_loose(one) || is_loose(other) ||
           (one.kind == other.kind && one.name == other.name &&
            std::ranges::equal(one.args, other.args, may_unify));
}

}  // namespace hpsgc
