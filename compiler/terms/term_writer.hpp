#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "terms/operators.hpp"
#include "terms/term.hpp"
#include "terms/variable_names.hpp"

namespace hpsgc {

/// Writes terms with SWI-Prolog's own operators.
class TermWriter {
public:
    /// Keeps to one line, and gives variables their own names.
    TermWriter() = default;
    /// Breaks long terms over lines.
    explicit TermWriter(const VariableNames& names) : names_(&names), flat_(false) {}

    /// In brackets if its priority is above `most`. Further lines begin right of `indent`.
    void term(const Term& term, int most, std::size_t indent);
    /// The same, but an atom that is an operator gets brackets too.
    void operand(const Term& term, int most, std::size_t indent);
    /// With a space before it if it would run together with the last.
    void token(std::string_view text);
    void new_line(std::size_t indent);

    [[nodiscard]] std::string text() && { return std::move(text_); }

private:
    template <typename Write>
    bool fits(const Write& write);
    template <typename Write>
    bool place(std::string_view gap, std::size_t indent, bool on_new_line, const Write& write);
    [[nodiscard]] bool overflowed() const { return text_.size() > stop_; }

    void form(const Term& term, int most, std::size_t indent);
    void compound(const Term& term, int most, std::size_t indent);
    void infix(const Term& term, Binding binding, std::size_t indent);
    void members(std::span<const Term> terms, std::size_t indent);
    void close(char bracket, std::size_t indent);
    void name(std::string_view name);

    const VariableNames* names_ = nullptr;
    std::string text_;
    std::size_t line_start_ = 0;
    bool flat_ = true;
    /// While a term is tried on the current line, the size of the text at which that is full.
    std::size_t stop_ = std::string::npos;
};

}  // namespace hpsgc
