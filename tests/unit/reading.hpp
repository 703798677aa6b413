#pragma once

#include <string>
#include <utility>
#include <vector>

#include "read/reader.hpp"

namespace hpsgc::test {

/// One file, and what is said about it.
struct Input {
    explicit Input(std::string text, const char* path = "g.pl")
        : file(sources.add(path, std::move(text))) {}

    [[nodiscard]] std::string messages() const { return render(diagnostics, sources); }
    [[nodiscard]] std::string text_at(Span span) const {
        return sources[file].text.substr(span.begin, span.end - span.begin);
    }

    std::vector<Term> clauses(const Operators& operators = {}, const Limits& limits = {}) {
        std::vector<Term> terms;
        Reader reader(sources, file, limits, diagnostics);
        while (std::optional<Term> term = reader.next(operators)) {
            terms.push_back(*std::move(term));
        }
        return terms;
    }

    Sources sources;
    Diagnostics diagnostics;
    FileId file;
};

/// The term without operators or quotes, so that its structure shows: `<, a b>` for `(a, b)`.
inline std::string shape(const Term& term) {
    std::string args;
    for (const Term& argument : term.args) {
        const bool is_tail = term.kind == Term::Kind::open_list && &argument == &term.args.back();
        args += (is_tail ? " | " : " ") + shape(argument);
    }
    switch (term.kind) {
        case Term::Kind::compound:
            return "<" + term.name + args + ">";
        case Term::Kind::list:
        case Term::Kind::open_list:
            return "[" + args.erase(0, 1) + "]";
        case Term::Kind::string:
            return '"' + term.name + '"';
        default:
            return term.name;
    }
}

inline std::string repeated(const std::string& text, std::size_t times) {
    std::string result;
    for (std::size_t i = 0; i < times; ++i) {
        result += text;
    }
    return result;
}

}  // namespace hpsgc::test
