#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "support/source.hpp"

namespace hpsgc {

/// Tells apart the variables of one clause. The reader numbers them from 0; each `_` is a new one.
enum class VariableId : std::uint32_t {};

/// A Prolog term, as read from a grammar or as written to a program.
///
/// Lists, and chains of `,` or of `;` that nest to the right, are flat, so that their length
/// costs no stack: `(a, b, c)` is one compound with three arguments.
struct Term {
    enum class Kind : std::uint8_t {
        atom,
        variable,
        /// `name` is the number in decimal Prolog syntax.
        number,
        /// `name` is the text between double quotes. It stands for a list of codes.
        string,
        compound,
        /// A list that ends in `[]`, which itself is the list without arguments.
        list,
        /// A list whose last argument is its tail.
        open_list,
    };

    Kind kind = Kind::atom;
    VariableId variable{};
    Span span;
    std::string name;
    std::vector<Term> args;

    [[nodiscard]] bool is_atom() const { return kind == Kind::atom; }
    [[nodiscard]] bool is_variable() const { return kind == Kind::variable; }
    [[nodiscard]] bool is_callable() const { return kind == Kind::atom || kind == Kind::compound; }
    [[nodiscard]] bool is(std::string_view functor, std::size_t arity) const {
        return is_callable() && args.size() == arity && name == functor;
    }
    /// A compound of that name, whatever its arity.
    [[nodiscard]] bool is_chain(std::string_view functor) const {
        return kind == Kind::compound && name == functor;
    }
};

[[nodiscard]] Term atom(std::string name, Span span = {});
[[nodiscard]] Term number(std::size_t value);
[[nodiscard]] Term variable(VariableId id, std::string name, Span span = {});
/// An atom if there are no arguments.
[[nodiscard]] Term compound(std::string name, std::vector<Term> args, Span span = {});
[[nodiscard]] Term list(std::vector<Term> members, Span span = {});
/// The members before `tail`, which is merged in if it is a list.
[[nodiscard]] Term open_list(std::vector<Term> members, Term tail, Span span = {});

}  // namespace hpsgc
