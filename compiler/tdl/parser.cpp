#include "tdl/parser.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "tdl/lexer.hpp"

namespace hpsgc::tdl {

namespace {

Value under(std::string feature, Span span, Value value) {
    Value whole{Value::Kind::feature, std::move(feature), span};
    whole.parts.push_back(std::move(value));
    return whole;
}

Value typed_pair(std::string type, Span span, Value one, Value other) {
    Value whole{Value::Kind::all, {}, span};
    whole.parts.push_back({Value::Kind::type, std::move(type), span});
    whole.parts.push_back(std::move(one));
    whole.parts.push_back(std::move(other));
    return whole;
}

class StatementParser {
public:
    StatementParser(std::vector<Token> tokens, const ListTypes& lists, const Limits& limits)
        : tokens_(std::move(tokens)), lists_(lists), limits_(limits) {}

    std::vector<Statement> statements(Diagnostics& diagnostics) {
        std::vector<Statement> all;
        while (peek().kind != Kind::end) {
            const std::size_t start = next_;
            try {
                all.push_back(statement());
            } catch (const GrammarError& error) {
                diagnostics.report(error.diagnostic());
                next_ = std::max(next_, start + 1);
                while (!starts_statement()) {
                    ++next_;
                }
            }
        }
        return all;
    }

private:
    using Kind = Token::Kind;

    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
        return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
    }

    const Token& take() { return tokens_[next_++]; }

    bool accept(std::string_view mark) {
        const bool is_there = peek().is(mark);
        next_ += is_there ? 1 : 0;
        return is_there;
    }

    bool accept_keyword(std::string_view word) {
        const bool is_there = peek().kind == Kind::keyword && lowered(peek().text) == word;
        next_ += is_there ? 1 : 0;
        return is_there;
    }

    [[nodiscard]] bool starts_definition() const {
        return peek().kind == Kind::name &&
               (peek(1).is(":=") || peek(1).is(":+") || peek(1).is(":<"));
    }

    [[nodiscard]] bool starts_statement() const {
        return starts_definition() || peek().kind == Kind::end || peek().kind == Kind::letter_set ||
               peek().text == ":begin" || peek().text == ":end" || peek().text == ":include";
    }

    [[noreturn]] void missing(std::string_view wanted) const {
        const Token& token = peek();
        if (token.kind == Kind::unclosed) {
            throw GrammarError({token.span.file, token.span.begin, token.span.begin + 1},
                               token.text.front() == '"' ? "this string is never closed"
                                                         : "this comment is never closed");
        }
        if (token.is("/")) {
            throw GrammarError(token.span, "default values, written with '/', are not supported");
        }
        if (token.text == "%") {
            throw GrammarError(token.span,
                               "expected '%suffix (STEM FORM)', '%prefix (STEM FORM)', "
                               "'%(letter-set (!x LETTERS))' or '%(wild-card (?x LETTERS))'");
        }
        if (next_ > 0 && starts_statement()) {
            throw GrammarError(tokens_[next_ - 1].span,
                               fmt::format("expected {} after this", wanted));
        }
        throw GrammarError(token.span, fmt::format("expected {}, but found '{}'", wanted,
                                                   token.text.substr(0, token.text.find('\n'))));
    }

    void expect(std::string_view mark, std::string_view wanted) {
        if (!accept(mark)) {
            missing(wanted);
        }
    }

    const Token& expect(Kind kind, std::string_view wanted) {
        if (peek().kind != kind || starts_definition()) {
            missing(wanted);
        }
        return take();
    }

    static std::string contents(const Token& token) {
        return unescaped(token.text.substr(1, token.text.size() - 2));
    }

    Statement statement() {
        if (peek().kind == Kind::letter_set) {
            return letter_set_of(take());
        }
        Statement found = peek().kind == Kind::keyword ? directive() : definition();
        expect(".",
               std::holds_alternative<Definition>(found) ? "'&' or a full stop" : "a full stop");
        return found;
    }

    Statement directive() {
        const Span span = peek().span;
        if (accept_keyword(":include")) {
            const Token& name = expect(Kind::string, "the name of a file in quotes");
            return Include{contents(name), name.span};
        }
        const bool begins = accept_keyword(":begin");
        if (!begins && !accept_keyword(":end")) {
            missing("':begin', ':end' or ':include'");
        }
        const bool is_instance = accept_keyword(":instance");
        if (!is_instance && !accept_keyword(":type")) {
            missing("':type' or ':instance'");
        }
        if (!begins) {
            return End{is_instance, span};
        }
        const bool has_status = is_instance && accept_keyword(":status");
        return Begin{is_instance, has_status ? lowered(expect(Kind::name, "a status").text) : "",
                     span};
    }

    Statement definition() {
        if (!starts_definition()) {
            const bool has_name = peek().kind == Kind::name;
            next_ += has_name ? 1 : 0;
            missing(has_name ? "':=' or ':+'" : "a definition");
        }
        const Token& name = take();
        Definition found{lowered(name.text), name.span, take().is(":+"), {}};
        if (peek().kind == Kind::affix) {
            found.affix = affix_of(take());
        }
        if (found.is_addendum && skip_docstrings() && peek().is(".")) {
            return found;
        }
        do {
            skip_docstrings();
            add_term(found.body, 0);
            skip_docstrings();
        } while (accept("&"));
        return found;
    }

    bool skip_docstrings() {
        const std::size_t before = next_;
        while (peek().kind == Kind::docstring) {
            ++next_;
        }
        return next_ > before;
    }

    /// Each step of a path, and each member of a list, is one level deeper.
    Value conjunction(std::size_t depth) {
        if (depth > limits_.nesting) {
            throw GrammarError({Severity::limit, peek().span,
                                fmt::format("this lies more than {} features deep (the limit "
                                            "--max-nesting)",
                                            limits_.nesting)});
        }
        Value whole{Value::Kind::all, {}, peek().span};
        do {
            add_term(whole, depth);
        } while (accept("&"));
        return whole;
    }

    void add_term(Value& whole, std::size_t depth) {
        const Token& token = peek();
        if (accept("[")) {
            add_features(whole, depth);
        } else if (accept("<")) {
            whole.parts.push_back(list(token.span, depth));
        } else if (accept("<!")) {
            whole.parts.push_back(diff_list(token.span, depth));
        } else {
            whole.parts.push_back(leaf(token));
            ++next_;
            return;
        }
        if (!whole.parts.empty() && whole.parts.back().kind == Value::Kind::all) {
            std::vector<Value> inner = std::move(whole.parts.back().parts);
            whole.parts.pop_back();
            std::ranges::move(inner, std::back_inserter(whole.parts));
        }
    }

    [[nodiscard]] Value leaf(const Token& token) const {
        switch (starts_definition() ? Kind::end : token.kind) {
            case Kind::name:
                return {Value::Kind::type, lowered(token.text), token.span};
            case Kind::tag:
                return {Value::Kind::tag, lowered(token.text.substr(1)), token.span};
            case Kind::string:
                return {Value::Kind::string, contents(token), token.span};
            case Kind::symbol:
                return {Value::Kind::string, lowered(token.text.substr(1)), token.span};
            case Kind::pattern:
                return {Value::Kind::pattern, std::string(token.text), token.span};
            default:
                missing("a type, a string, a tag, '[' or '<'");
        }
    }

    void add_features(Value& whole, std::size_t depth) {
        if (accept("]")) {
            return;
        }
        do {
            std::vector<const Token*> path;
            do {
                path.push_back(&expect(Kind::name, "a feature"));
            } while (accept("."));
            Value value = conjunction(depth + path.size());
            for (auto step = path.rbegin(); step != path.rend(); ++step) {
                value = under(lowered((*step)->text), (*step)->span, std::move(value));
            }
            whole.parts.push_back(std::move(value));
        } while (accept(","));
        expect("]", "',', '&' or ']'");
    }

    [[nodiscard]] Value cells(std::vector<Value> members, Value rest) const {
        for (auto member = members.rbegin(); member != members.rend(); ++member) {
            const Span span = member->span;
            rest = typed_pair(lists_.cons, span, under("first", span, std::move(*member)),
                              under("rest", span, std::move(rest)));
        }
        return rest;
    }

    Value list(Span span, std::size_t depth) {
        std::vector<Value> members;
        Value rest{Value::Kind::type, lists_.null, span};
        while (members.empty() ? !peek().is(">") : accept(",")) {
            if (accept("...")) {
                rest.name = lists_.list;
                break;
            }
            members.push_back(conjunction(depth + members.size() + 1));
            if (accept(".")) {
                rest = conjunction(depth + members.size());
                break;
            }
        }
        expect(">", "',', '&' or '>'");
        return cells(std::move(members), std::move(rest));
    }

    Value diff_list(Span span, std::size_t depth) {
        std::vector<Value> members;
        while (members.empty() ? !peek().is("!>") : accept(",")) {
            members.push_back(conjunction(depth + members.size() + 2));
        }
        expect("!>", "',', '&' or '!>'");
        // No tag of the grammar has a blank in it.
        const Value last{Value::Kind::tag, fmt::format("last {}", span.begin), span};
        return typed_pair(lists_.diff_list, span,
                          under("list", span, cells(std::move(members), last)),
                          under("last", span, last));
    }

    std::vector<Token> tokens_;
    const ListTypes& lists_;
    const Limits& limits_;
    std::size_t next_ = 0;
};

}  // namespace

std::vector<Statement> read_statements(FileId file, const Sources& sources, const ListTypes& lists,
                                       const Limits& limits, Diagnostics& diagnostics) {
    return StatementParser(tdl_tokens(file, sources[file].text), lists, limits)
        .statements(diagnostics);
}

}  // namespace hpsgc::tdl
