#include "translate/program_text.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "terms/shapes.hpp"
#include "terms/write_term.hpp"
#include "translate/contract.hpp"

namespace hpsgc {

namespace {

/// A name with a line end in it must not end its comment.
std::string comment_line(std::string text) {
    std::ranges::replace_if(
        text, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
    return fmt::format("\n% {}\n", text);
}

}  // namespace

void ProgramText::section(std::string_view title, std::string_view explanation) {
    text_ += std::exchange(auxiliaries_, {});
    heading_ = fmt::format("\n\n% ---- {} {:-<{}}\n%\n% ", title, "", 70 - title.size());
    for (const char character : explanation) {
        heading_ += character == '\n' ? "\n% " : std::string(1, character);
    }
    heading_ += "\n\n";
}

void ProgramText::write(std::string_view text) {
    text_ += std::exchange(heading_, {});
    text_ += text;
}

void ProgramText::comment(std::string_view text) {
    write(comment_line(std::string(text)));
}

void ProgramText::add(const Term& clause) {
    write(write_clause(clause));
}

void ProgramText::add(const Term& clause, const Origin& origin) {
    write(origin.kind.empty() ? "\n" : comment_line(describe(origin)));
    add(clause);
    note_origin(clause, origin);
}

std::string ProgramText::new_auxiliary(const Origin& origin) {
    const std::string stem = origin.name.empty() ? origin.kind : origin.kind + " " + origin.name;
    return predicate_for_part(++auxiliary_counts_[stem], stem);
}

void ProgramText::add_auxiliary(const Term& clause, const Origin& origin) {
    auxiliaries_ += "\n" + write_clause(clause);
    note_origin(clause, origin);
}

void ProgramText::note_origin(const Term& clause, const Origin& origin) {
    const Term& head = clause.is(":-", 2) ? clause.args[0] : clause;
    const std::size_t place = ++clause_counts_[indicator(head)];
    if (!origin.kind.empty()) {
        const Term source =
            compound("source", {atom(origin.kind), atom(origin.name), location(origin.span)});
        origins_ += write_term(compound("origin", {atom(head.name), number(head.args.size()),
                                                   number(place), source})) +
                    ".\n";
    }
}

std::string ProgramText::describe(const Origin& origin) const {
    std::string text = origin.name.empty() ? origin.kind : origin.kind + " " + origin.name;
    if (origin.span.file != FileId::none) {
        text += fmt::format(" ({}:{})", relative_name(sources_, origin.span.file),
                            sources_.position(origin.span).line);
    }
    return text;
}

std::string ProgramText::take() {
    heading_.clear();
    return std::exchange(text_, {});
}

std::string ProgramText::finish() {
    section("Origins",
            "origin(Name, Arity, Clause, Source) tells where in the grammar a clause is from.");
    write(origins_);
    return take();
}

}  // namespace hpsgc
