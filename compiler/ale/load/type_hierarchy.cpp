#include "ale/load/type_hierarchy.hpp"

#include <fmt/format.h>

#include <array>
#include <optional>

#include "read/lexer.hpp"
#include "read/literals.hpp"
#include "read/parser.hpp"
#include "read/syntax_error.hpp"
#include "support/unicode.hpp"
#include "terms/operators.hpp"

namespace hpsgc {
namespace {

using Kind = Token::Kind;

constexpr std::string_view heading = "type_hierarchy";

/// Finds the parent of each line, for one width of a tab.
class Outline {
public:
    explicit Outline(std::size_t tab_width) : tab_width_(tab_width) {}

    /// Adds the line with that index and margin, and gives the index of its parent.
    std::optional<std::size_t> add(std::size_t index, std::string_view margin) {
        std::size_t column = 0;
        for (const char32_t code : characters(margin)) {
            column += code == '\t' ? tab_width_ - column % tab_width_ : display_width(code);
        }
        while (!open_.empty() && open_.back().column >= column) {
            open_.pop_back();
        }
        const auto parent = open_.empty() ? std::nullopt : std::optional(open_.back().index);
        open_.push_back({index, column});
        return parent;
    }

    [[nodiscard]] std::size_t tab_width() const { return tab_width_; }

private:
    struct Line {
        std::size_t index;
        std::size_t column;
    };

    std::size_t tab_width_;
    std::vector<Line> open_;
};

class HierarchyReader {
public:
    HierarchyReader(const Sources& sources, FileId file, const Limits& limits,
                    Diagnostics& diagnostics)
        : text_(sources[file].text),
          lexer_(text_, file),
          limits_(limits),
          diagnostics_(diagnostics) {}

    std::vector<HierarchyLine> read() && {
        if (lexer_.peek().text != heading) {
            diagnostics_.report(expected("'type_hierarchy'", lexer_.peek()));
            return {};
        }
        lexer_.take();
        while (!lexer_.peek().ends_clause()) {
            read_line_or_skip_it();
        }
        if (const Token& rest = lexer_.peek(1); rest.kind != Kind::end_of_text) {
            diagnostics_.error(lexer_.peek().span,
                               "this full stop ends the hierarchy, but more follows; remove it",
                               {{rest.span, "this is not read"}});
            diagnostics_.excuse_all_names();
        }
        std::erase_if(lines_, [](const HierarchyLine& line) {
            return line.type.name == "bot" && line.parent.name == "bot" && line.features.empty();
        });
        return std::move(lines_);
    }

private:
    void read_line_or_skip_it() {
        const Token first = lexer_.peek();
        try {
            read_line(first);
            return;
        } catch (const SyntaxError& error) {
            const bool overran = error.opener && error.found.starts_line;
            diagnostics_.report(overran ? describe_unfinished(error)
                                        : describe(error, operators_.current()));
        } catch (const GrammarError& error) {
            diagnostics_.report(error.diagnostic());
        }
        lexer_.rewind(first);
        do {
            diagnostics_.excuse(written_name(lexer_.take()));
        } while (!at_line_end());
    }

    void read_line(const Token& first) {
        // `&` marks a type with several parents, but grammars use it too loosely to rely on.
        if (first.text == "&") {
            lexer_.take();
        }
        // The type is entered first, so that a fault in its features does not orphan its subtypes.
        Term type = name("a type");
        Term parent = place(type, first);
        lines_.push_back({std::move(type), std::move(parent), {}});
        while (!at_line_end()) {
            lines_.back().features.push_back(feature());
        }
    }

    Term feature() {
        Term feature = name("a feature");
        if (at_line_end() || lexer_.peek().text != ":") {
            throw GrammarError(feature.span,
                               fmt::format("expected ':' and a type after the feature '{}'; a "
                                           "subtype goes on a line of its own",
                                           feature.name));
        }
        const Token colon = lexer_.take();
        if (at_line_end()) {
            throw GrammarError(colon.span, "expected a type after ':'");
        }
        const bool has_brackets =
            lexer_.peek().kind == Kind::open || lexer_.peek(1).opens_arguments();
        Term value =
            has_brackets ? parse_primary(lexer_, operators_.current(), limits_) : name("a type");
        const Span span{feature.span.file, feature.span.begin, lexer_.previous().span.end};
        return compound(":", {std::move(feature), std::move(value)}, span);
    }

    Term name(std::string_view what) {
        const Token token = lexer_.take();
        if (token.is_name() && token.text != ":") {
            return atom(text_of(token), token.span);
        }
        Diagnostic diagnostic = expected(what, token);
        if (token.kind == Kind::variable || token.kind == Kind::number) {
            diagnostic.text += "; a name needs quotes unless it starts with a lower-case letter";
        }
        throw GrammarError(std::move(diagnostic));
    }

    bool at_line_end() { return lexer_.peek().starts_line || lexer_.peek().ends_clause(); }

    /// The parent of the line that begins with `first`.
    Term place(const Term& type, const Token& first) {
        std::string_view margin = text_.substr(0, first.span.begin);
        margin.remove_prefix(margin.rfind('\n') + 1);
        Term parent = type_at(outline_.add(lines_.size(), margin), type);
        for (Outline& outline : other_outlines_) {
            const Term other = type_at(outline.add(lines_.size(), margin), type);
            if (other.name != parent.name && !std::exchange(warned_of_tabs_, true)) {
                diagnostics_.warning(
                    type.span,
                    fmt::format("the indentation mixes tabs and spaces: '{}' is read as a subtype "
                                "of '{}', with tabs {} columns wide, but would be one of '{}' with "
                                "{}; indent with spaces only",
                                type.name, parent.name, outline_.tab_width(), other.name,
                                outline.tab_width()));
            }
        }
        return parent;
    }

    [[nodiscard]] Term type_at(std::optional<std::size_t> index, const Term& child) const {
        return index ? lines_[*index].type : atom("bot", child.span);
    }

    std::string_view text_;
    Lexer lexer_;
    const Limits& limits_;
    Diagnostics& diagnostics_;
    Operators operators_;
    std::vector<HierarchyLine> lines_;
    Outline outline_{8};
    /// The hierarchy as an editor with narrower tabs shows it.
    std::array<Outline, 2> other_outlines_{Outline(4), Outline(2)};
    bool warned_of_tabs_ = false;
};

}  // namespace

bool is_type_hierarchy(std::string_view text) {
    return Lexer(text, FileId::none).take().text == heading;
}

std::vector<HierarchyLine> read_type_hierarchy(const Sources& sources, FileId file,
                                               const Limits& limits, Diagnostics& diagnostics) {
    return HierarchyReader(sources, file, limits, diagnostics).read();
}

}  // namespace hpsgc
