#pragma once

#include <array>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <unordered_set>
#include <vector>

#include "support/source.hpp"

namespace hpsgc {

/// A limit is an error too, but has an exit status of its own.
enum class Severity { note, warning, error, limit };

/// Points at a further culprit.
struct Remark {
    Span span;
    std::string text;
};

struct Diagnostic {
    Severity severity = Severity::error;
    Span span;
    std::string text;
    std::vector<Remark> remarks = {};
};

/// Gives up on one declaration. Whoever walks the declarations reports it and goes on.
class GrammarError : public std::runtime_error {
public:
    explicit GrammarError(Diagnostic diagnostic);
    GrammarError(Span span, std::string text);

    [[nodiscard]] const Diagnostic& diagnostic() const { return diagnostic_; }

private:
    Diagnostic diagnostic_;
};

class Diagnostics {
public:
    /// A repeat of an earlier message at the same place is dropped: a macro's fault is told once.
    void report(Diagnostic diagnostic);
    void error(Span span, std::string text, std::vector<Remark> remarks = {});
    void warning(Span span, std::string text, std::vector<Remark> remarks = {});
    void note(Span span, std::string text);

    [[nodiscard]] const std::vector<Diagnostic>& all() const { return all_; }
    [[nodiscard]] std::size_t count(Severity severity) const;
    /// Whether there is an error or a limit.
    [[nodiscard]] bool failed() const;

private:
    std::vector<Diagnostic> all_;
    std::unordered_set<std::string> told_;
    std::array<std::size_t, 4> counts_{};
};

/// `file:line:column: error: text`, the source line and a caret, and the same for each remark.
[[nodiscard]] std::string render(const Diagnostic& diagnostic, const Sources& sources);
/// All the messages, capped in number so that the first ones stay on the screen.
[[nodiscard]] std::string render(const Diagnostics& diagnostics, const Sources& sources);

}  // namespace hpsgc
