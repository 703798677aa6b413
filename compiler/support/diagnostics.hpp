#pragma once

#include <array>
#include <cstddef>
#include <map>
#include <stdexcept>
#include <string>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>

#include "support/source.hpp"

namespace hpsgc {

/// A limit is an error too, but has an exit status of its own.
enum class Severity { note, warning, error, limit };

[[nodiscard]] constexpr bool is_failure(Severity severity) {
    return severity == Severity::error || severity == Severity::limit;
}

/// What a warning bears on. A command that is concerned with one is so with all before it.
enum class Bearing { theory, sentences, test_items, upkeep };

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
    Bearing bearing = Bearing::theory;
    /// Whether what it warns of may well be meant.
    bool is_doubt = false;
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
    /// A warning of what is legal and harmless, but may be a slip.
    void doubt(Span span, std::string text);

    // After an error, these keep out the messages that would only follow from it.

    /// Nothing more is said of this text.
    void write_off(Span span);
    /// The name may have been declared in what could not be read, so it is not missed.
    void excuse(std::string_view name);
    void excuse_all_names() { excuses_all_ = true; }

    [[nodiscard]] const std::vector<Diagnostic>& all() const { return all_; }
    [[nodiscard]] std::size_t count(Severity severity) const;
    /// Whether there is an error or a limit.
    [[nodiscard]] bool failed() const;

private:
    [[nodiscard]] bool is_in_wake(const Diagnostic& diagnostic) const;

    std::vector<Diagnostic> all_;
    std::unordered_set<std::string> told_;
    std::array<std::size_t, 4> counts_{};
    /// The end of each stretch, by its file and its start.
    std::map<std::pair<FileId, std::uint32_t>, std::uint32_t> written_off_;
    std::unordered_set<std::string> excused_;
    bool excuses_all_ = false;
};

/// `file:line:column: error: text`, the source line and a caret, and the same for each remark.
[[nodiscard]] std::string render(const Diagnostic& diagnostic, const Sources& sources);

/// What a command wants to be told.
struct View {
    Bearing bearing = Bearing::upkeep;
    /// Each message by itself, whatever it bears on.
    bool shows_all = false;
};

/// The gravest messages first, one for each mistake, and only the first few of a kind.
[[nodiscard]] std::string render(const Diagnostics& diagnostics, const Sources& sources,
                                 View view = {});
/// For a cache: the messages for every command that runs a grammar. `rendered_for` picks from them.
[[nodiscard]] std::string render_for_later(const Diagnostics& diagnostics, const Sources& sources);
[[nodiscard]] std::string_view rendered_for(Bearing bearing, std::string_view stored);

}  // namespace hpsgc
