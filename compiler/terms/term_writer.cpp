#include "terms/term_writer.hpp"

#include <algorithm>

#include "terms/spelling.hpp"
#include "terms/token.hpp"

namespace hpsgc {
namespace {

/// Leaves room for the brackets and comma that follow a term.
constexpr std::size_t line_width = 96;
constexpr std::size_t step = 4;
/// Deeper terms are indented no further, or there would be more spaces than text.
constexpr std::size_t deepest_indent = 40;
constexpr std::size_t last_tight_column = 64;
constexpr int argument_priority = comma_priority - 1;
/// Operators from this priority up, that of `=`, stand between spaces.
constexpr int spaced_priority = 700;

Roles roles_of(std::string_view name) {
    static const OperatorTable table = OperatorTable::prolog();
    return table[name];
}

bool is_symbol(char c) {
    return is_symbol_character(static_cast<unsigned char>(c));
}

bool is_chain(const Term& term) {
    return term.args.size() >= 2 && (term.name == "," || term.name == ";");
}

}  // namespace

/// Writes on the current line, or not at all. It gives up as soon as the line is full, so trying
/// each level of a term in turn stays linear.
template <typename Write>
bool TermWriter::fits(const Write& write) {
    if (flat_) {
        write();
        return true;
    }
    const std::size_t start = text_.size();
    flat_ = true;
    stop_ = line_start_ + line_width;
    write();
    const bool fitted = !overflowed();
    flat_ = false;
    stop_ = std::string::npos;
    if (!fitted) {
        text_.resize(start);
    }
    return fitted;
}

/// Writes after the gap if that fits, or else on a new line. True if it took several lines.
template <typename Write>
bool TermWriter::place(std::string_view gap, std::size_t indent, bool on_new_line,
                       const Write& write) {
    // Where no space invites a break, one further in is better while there is room to get there.
    const bool stays = gap.empty() && text_.size() - line_start_ < last_tight_column;
    if (!stays) {
        const auto after_gap = [&] {
            text_ += gap;
            write();
        };
        if (!on_new_line && fits(after_gap)) {
            return false;
        }
        new_line(indent);
    }
    const std::size_t first_line = line_start_;
    write();
    return line_start_ != first_line;
}

void TermWriter::term(const Term& term, int most, std::size_t indent) {
    if (overflowed()) {
        return;
    }
    if (term.args.empty() || !fits([&] { form(term, most, indent); })) {
        form(term, most, indent);
    }
}

void TermWriter::operand(const Term& term, int most, std::size_t indent) {
    const Roles roles = term.is_atom() ? roles_of(term.name) : Roles{};
    if (roles.prefix || roles.infix || term.is("|", 0)) {
        text_ += '(';
        name(term.name);
        text_ += ')';
    } else {
        this->term(term, most, indent);
    }
}

void TermWriter::token(std::string_view text) {
    if (!text_.empty() && !text.empty() && is_symbol(text.front()) && is_symbol(text_.back())) {
        text_ += ' ';
    }
    text_ += text;
}

void TermWriter::new_line(std::size_t indent) {
    text_ += '\n';
    line_start_ = text_.size();
    text_.append(std::min(indent, deepest_indent), ' ');
}

void TermWriter::form(const Term& term, int most, std::size_t indent) {
    const std::span<const Term> args = term.args;
    switch (term.kind) {
        case Term::Kind::atom:
            return name(term.name);
        case Term::Kind::variable:
            if (names_ != nullptr) {
                return token((*names_)[term]);
            }
            return token(term.name.empty() ? std::string_view("_") : term.name);
        case Term::Kind::number:
            return token(term.name);
        case Term::Kind::string:
            return token(in_quotes(term.name, '"'));
        case Term::Kind::compound:
            return compound(term, most, indent);
        case Term::Kind::list:
            text_ += '[';
            members(args, indent + step);
            close(']', indent);
            return;
        case Term::Kind::open_list:
            text_ += '[';
            members(args.first(args.size() - 1), indent + step);
            text_ += '|';
            place("", indent + step, false,
                  [&] { operand(args.back(), argument_priority, indent + step); });
            close(']', indent);
            return;
    }
}

void TermWriter::compound(const Term& term, int most, std::size_t indent) {
    const std::size_t arity = term.args.size();
    const Roles roles = arity <= 2 || is_chain(term) ? roles_of(term.name) : Roles{};
    // `-(1)` is not `-1`, so the tight prefix operators keep their brackets.
    const bool is_prefix = arity == 1 && roles.prefix.priority >= spaced_priority;
    const Binding binding = is_prefix ? roles.prefix : arity >= 2 ? roles.infix : Binding{};
    if (term.is("{}", 1)) {
        text_ += '{';
        operand(term.args[0], max_priority, indent);
        text_ += '}';
        return;
    }
    if (!binding) {
        name(term.name);
        text_ += '(';
        members(term.args, indent + step);
        close(')', indent);
        return;
    }
    const bool bracket = binding.priority > most;
    text_ += bracket ? "(" : "";
    if (is_prefix) {
        token(term.name);
        text_ += ' ';
        operand(term.args[0], binding.right, indent);
    } else {
        infix(term, binding, indent);
    }
    text_ += bracket ? ")" : "";
}

void TermWriter::infix(const Term& term, Binding binding, std::size_t indent) {
    const bool is_comma = term.name == ",";
    const bool spaced = binding.priority >= spaced_priority || !is_symbol(term.name.front());
    // A path such as `a:b:c` nests to the right, but reads as one level.
    const std::size_t inner = spaced ? indent + step : indent;
    operand(term.args.front(), binding.left, indent);
    bool was_broken = false;
    for (std::size_t i = 1; i < term.args.size() && !overflowed(); ++i) {
        text_ += spaced && !is_comma ? " " : "";
        token(term.name);
        const int most = i + 1 == term.args.size() ? binding.right : binding.left;
        was_broken = place(spaced ? " " : "", indent + step, was_broken,
                           [&] { operand(term.args[i], most, inner); });
    }
}

void TermWriter::members(std::span<const Term> terms, std::size_t indent) {
    bool was_broken = false;
    for (std::size_t i = 0; i < terms.size() && !overflowed(); ++i) {
        text_ += i > 0 ? "," : "";
        was_broken = place(i > 0 ? " " : "", indent, was_broken,
                           [&] { term(terms[i], argument_priority, indent); });
    }
}

void TermWriter::close(char bracket, std::size_t indent) {
    if (!flat_ && text_.size() - line_start_ > line_width) {
        new_line(indent);
    }
    text_ += bracket;
}

void TermWriter::name(std::string_view name) {
    if (needs_quotes(name)) {
        token(in_quotes(name, '\''));
    } else {
        token(name);
    }
}

}  // namespace hpsgc
