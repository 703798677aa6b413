#include "support/diagnostics.hpp"

#include <fmt/format.h>
#include <algorithm>

#include <string_view>
#include <utility>

#include "support/consequences.hpp"
#include "support/excerpt.hpp"
#include "support/unicode.hpp"

namespace hpsgc {
namespace {

/// A capital may be the very slip, and a macro's name comes with its arity.
std::string bare_name(std::string_view name) {
    std::string bare;
    for (const char32_t code : characters(name.substr(0, name.rfind('/')))) {
        append_utf8(bare, lower_case(code));
    }
    return bare;
}

std::string_view label(Severity severity) {
    if (is_failure(severity)) {
        return "error";
    }
    return severity == Severity::warning ? "warning" : "note";
}

std::string message(Severity severity, Span span, std::string_view text, const Sources& sources) {
    if (span.file == FileId::none) {
        return fmt::format("hpsgc: {}: {}\n", label(severity), text);
    }
    const auto [line, column] = sources.position(span);
    const SourceFile& file = sources[span.file];
    const std::size_t start = file.line_starts[line - 1];
    const std::size_t size = span.end > span.begin ? span.end - span.begin : 0;
    return fmt::format("{}:{}:{}: {}: {}\n{}", file.path.string(), line, column, label(severity),
                       text, excerpt(sources.line(span), span.begin - start, size));
}

}  // namespace

GrammarError::GrammarError(Diagnostic diagnostic)
    : std::runtime_error(diagnostic.text), diagnostic_(std::move(diagnostic)) {}

GrammarError::GrammarError(Span span, std::string text)
    : GrammarError(Diagnostic{Severity::error, span, std::move(text)}) {}

void Diagnostics::report(Diagnostic diagnostic) {
    if (failed() && is_in_wake(diagnostic)) {
        return;
    }
    const auto severity = static_cast<std::size_t>(diagnostic.severity);
    std::string key =
        fmt::format("{} {} {} {}", severity, static_cast<std::size_t>(diagnostic.span.file),
                    diagnostic.span.begin, diagnostic.text);
    if (told_.insert(std::move(key)).second) {
        ++counts_.at(severity);
        all_.push_back(std::move(diagnostic));
    }
}

void Diagnostics::error(Span span, std::string text, std::vector<Remark> remarks) {
    report({Severity::error, span, std::move(text), std::move(remarks)});
}

void Diagnostics::warning(Span span, std::string text, std::vector<Remark> remarks) {
    report({Severity::warning, span, std::move(text), std::move(remarks)});
}

void Diagnostics::note(Span span, std::string text) {
    report({Severity::note, span, std::move(text), {}, Bearing::upkeep});
}

void Diagnostics::doubt(Span span, std::string text) {
    report({Severity::warning, span, std::move(text), {}, Bearing::upkeep, true});
}

void Diagnostics::write_off(Span span) {
    written_off_[{span.file, span.begin}] = span.end;
}

void Diagnostics::excuse(std::string_view name) {
    excused_.insert(bare_name(name));
}

bool Diagnostics::is_in_wake(const Diagnostic& diagnostic) const {
    const Span span = diagnostic.span;
    if (auto stretch = written_off_.upper_bound({span.file, span.begin});
        stretch != written_off_.begin()) {
        --stretch;
        if (stretch->first.first == span.file && span.begin < stretch->second) {
            return true;
        }
    }
    if (!misses_a_declaration(diagnostic.text)) {
        return false;
    }
    return excuses_all_ ||
           std::ranges::any_of(quoted_names(diagnostic.text), [&](const std::string& name) {
               return excused_.contains(bare_name(name));
           });
}

std::size_t Diagnostics::count(Severity severity) const {
    return counts_.at(static_cast<std::size_t>(severity));
}

bool Diagnostics::failed() const {
    return count(Severity::error) + count(Severity::limit) > 0;
}

std::string render(const Diagnostic& diagnostic, const Sources& sources) {
    std::string text = message(diagnostic.severity, diagnostic.span, diagnostic.text, sources);
    for (const Remark& remark : diagnostic.remarks) {
        text += message(Severity::note, remark.span, remark.text, sources);
    }
    return text;
}

}  // namespace hpsgc
