#include "support/diagnostics.hpp"

#include <fmt/format.h>
#include <algorithm>

#include <string_view>
#include <utility>

#include "support/excerpt.hpp"

namespace hpsgc {
namespace {

/// Errors and warnings are capped apart, so that warnings never crowd out an error.
constexpr std::size_t most_shown = 50;

bool is_failure(Severity severity) {
    return severity == Severity::error || severity == Severity::limit;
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
    report({Severity::note, span, std::move(text)});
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

std::string render(const Diagnostics& diagnostics, const Sources& sources) {
    std::string text;
    std::size_t failures = 0;
    std::size_t others = 0;
    std::size_t hidden = 0;
    // The passes find faults in their own order, and a writer mends them from the top down.
    std::vector<Diagnostic> in_order = diagnostics.all();
    std::ranges::stable_sort(in_order, {}, [](const Diagnostic& each) {
        return std::pair(each.span.file, each.span.begin);
    });
    for (const Diagnostic& diagnostic : in_order) {
        std::size_t& seen = is_failure(diagnostic.severity) ? failures : others;
        if (++seen <= most_shown) {
            text += render(diagnostic, sources);
        } else {
            ++hidden;
        }
    }
    if (hidden > 0) {
        text += fmt::format("hpsgc: note: {} more {} not shown\n", hidden,
                            hidden == 1 ? "message is" : "messages are");
    }
    return text;
}

}  // namespace hpsgc
