#include "read/parser.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <optional>
#include <unordered_map>

#include "read/literals.hpp"
#include "read/prefix.hpp"
#include "read/syntax_error.hpp"

namespace hpsgc {
namespace {

using Kind = Token::Kind;
using Wanted = SyntaxError::Wanted;

/// What commas and bars mean between a pair of brackets.
enum class Context { term, arguments, list };

struct Enclosure {
    Context context = Context::term;
    std::optional<Token> opener;
};

struct Operand {
    Term term;
    /// Where it begins, with any brackets around it.
    std::uint32_t begin = 0;
    int priority = 0;
    /// How deep it nests. `a - b - c` grows downwards without any recursion of the parser.
    std::size_t height = 0;
};

/// The arguments of a term in the making.
struct Parts {
    std::vector<Term> terms;
    std::size_t height = 0;

    void add(Operand&& operand) {
        if (terms.empty()) {
            terms.reserve(2);
        }
        height = std::max(height, operand.height + 1);
        terms.push_back(std::move(operand.term));
    }
};

bool is_chain_name(std::string_view name) {
    return name == "," || name == ";";
}

/// `(a, (b, c))` is `(a, b, c)`.
void flatten(std::string_view name, std::vector<Term>& args) {
    if (args.size() >= 2 && args.back().is_chain(name) && args.back().args.size() >= 2) {
        std::vector<Term> rest = std::move(args.back().args);
        args.pop_back();
        std::ranges::move(rest, std::back_inserter(args));
    }
}

/// Precedence climbing. An exception ends its life, so it does not restore its state for one.
class Parser {
public:
    Parser(Lexer& lexer, const OperatorTable& operators, const Limits& limits)
        : lexer_(lexer), operators_(operators), limits_(limits) {}

    Term clause() {
        Operand whole = extend(operand(max_priority), max_priority);
        finish(".");
        return std::move(whole.term);
    }

    Operand primary() {
        const Token& next = lexer_.peek();
        if (!next.starts_term()) {
            fail(Wanted::term);
        }
        const Token token = lexer_.take();
        if (token.kind == Kind::open) {
            return bracketed(token);
        }
        if (token.is_name() && lexer_.peek().opens_arguments()) {
            return application(token);
        }
        return {leaf(token), token.span.begin};
    }

private:
    /// A term of at most that priority, one level further in.
    Operand nested(int most) {
        ++depth_;
        check_nesting(0);
        Operand result = extend(operand(most), most);
        --depth_;
        return result;
    }

    Operand operand(int most) {
        const Token& next = lexer_.peek();
        const Binding prefix = next.is_bare_name() ? operators_[next.text].prefix : Binding{};
        if (!prefix || !acts_as_prefix(lexer_, operators_)) {
            return primary();
        }
        // Where its priority is too high, as in `f: a_ x`, it takes the highest that fits.
        const Token token = lexer_.take();
        Parts parts;
        parts.add(nested(std::min(prefix.right, most)));
        return build(text_of(token), std::move(parts), token.span.begin,
                     std::min(prefix.priority, most));
    }

    /// Applies to `left` the infix and postfix operators that follow, as far as they fit.
    Operand extend(Operand left, int most) {
        const auto fits = [&](const Binding& binding) {
            return binding && binding.priority <= most && left.priority <= binding.left;
        };
        for (;;) {
            const std::string_view name = next_operator();
            const Roles roles = name.empty() ? Roles{} : operators_[name];
            const bool infix =
                fits(roles.infix) && (!roles.postfix || lexer_.peek(1).starts_term());
            if (!infix && !fits(roles.postfix)) {
                return left;
            }
            const Binding binding = infix ? roles.infix : roles.postfix;
            const std::uint32_t begin = left.begin;
            Parts parts;
            parts.add(std::move(left));
            lexer_.take();
            if (infix && is_chain_name(name)) {
                add_chain(name, binding, parts);
            } else if (infix) {
                parts.add(nested(binding.right));
            }
            left = build(std::string(name), std::move(parts), begin, binding.priority);
        }
    }

    /// Reads the rest of `a, b, c` in a loop, so that its length costs no stack.
    void add_chain(std::string_view name, Binding binding, Parts& parts) {
        Operand last = nested(binding.left);
        while (next_operator() == name) {
            parts.add(std::move(last));
            lexer_.take();
            last = nested(binding.left);
        }
        // Another operator of the same priority may go on from the last member.
        ++depth_;
        parts.add(extend(std::move(last), binding.right));
        --depth_;
        flatten(name, parts.terms);
    }

    /// The name under which the next token may be an operator here, or "".
    std::string_view next_operator() {
        const Token& token = lexer_.peek();
        switch (token.kind) {
            case Kind::comma:
                return enclosure_.context == Context::term ? "," : "";
            case Kind::bar:
                return enclosure_.context == Context::list || is_in_braces() ? "" : ";";
            case Kind::quoted_name:
                return token.text == "','" ? "" : token.text.substr(1, token.text.size() - 2);
            default:
                return token.is_bare_name() ? token.text : "";
        }
    }

    [[nodiscard]] bool is_in_braces() const {
        return enclosure_.opener && enclosure_.opener->text == "{";
    }

    Term leaf(const Token& token) {
        if (is_minus_sign(token, lexer_.peek())) {
            const Token digits = lexer_.take();
            return {.kind = Term::Kind::number,
                    .span = since(token.span.begin),
                    .name = "-" + decimal_of(digits)};
        }
        switch (token.kind) {
            case Kind::variable:
                return variable(variable_id(token.text), std::string(token.text), token.span);
            case Kind::number:
                return {.kind = Term::Kind::number, .span = token.span, .name = decimal_of(token)};
            case Kind::string:
                return {.kind = Term::Kind::string, .span = token.span, .name = text_of(token)};
            default:
                return atom(text_of(token), token.span);
        }
    }

    VariableId variable_id(std::string_view name) {
        const VariableId fresh{variable_count_};
        const VariableId id =
            name == "_" ? fresh : variables_.try_emplace(name, fresh).first->second;
        variable_count_ += id == fresh ? 1 : 0;
        return id;
    }

    Operand application(const Token& functor) {
        std::string name = text_of(functor);
        const Enclosure outer = std::exchange(enclosure_, {Context::arguments, lexer_.take()});
        Parts parts = sequence();
        close(outer);
        if (is_chain_name(name) && parts.terms.size() == 2) {
            flatten(name, parts.terms);
        }
        return build(std::move(name), std::move(parts), functor.span.begin, 0);
    }

    Operand bracketed(const Token& opener) {
        const std::uint32_t begin = opener.span.begin;
        const bool is_list = opener.text == "[";
        if (opener.text != "(" && take_if(closer_of(opener))) {
            return {is_list ? list({}, since(begin)) : atom("{}", since(begin)), begin};
        }
        const Enclosure outer =
            std::exchange(enclosure_, {is_list ? Context::list : Context::term, opener});
        // Outside a list the comma is an operator, so there is one part.
        Parts parts = sequence();
        const bool has_tail = opener.text != "(" && take_if("|");
        if (has_tail) {
            parts.add(nested(max_priority));
        }
        close(outer);
        if (opener.text == "{") {
            if (has_tail) {
                Operand inside = build("|", std::exchange(parts, {}), begin, 0);
                parts.add(std::move(inside));
            }
            return build("{}", std::move(parts), begin, 0);
        }
        if (is_list && !has_tail) {
            return {list(std::move(parts.terms), since(begin)), begin, 0, parts.height};
        }
        Term last = std::move(parts.terms.back());
        parts.terms.pop_back();
        return {is_list ? open_list(std::move(parts.terms), std::move(last), since(begin))
                        : std::move(last),
                begin, 0, parts.height};
    }

    Parts sequence() {
        Parts parts;
        do {
            parts.add(nested(max_priority));
        } while (take_if(","));
        return parts;
    }

    bool take_if(std::string_view text) {
        const bool found = lexer_.peek().text == text;
        if (found) {
            lexer_.take();
        }
        return found;
    }

    void close(const Enclosure& outer) {
        finish(closer_of(*enclosure_.opener));
        enclosure_ = outer;
    }

    void finish(std::string_view ending) {
        if (lexer_.peek().kind == Kind::symbol || !take_if(ending)) {
            const Roles roles = operators_[next_operator()];
            fail(roles.infix || roles.postfix ? Wanted::brackets : Wanted::continuation);
        }
    }

    Operand build(std::string name, Parts parts, std::uint32_t begin, int priority) {
        check_nesting(parts.height);
        return {compound(std::move(name), std::move(parts.terms), since(begin)), begin, priority,
                parts.height};
    }

    [[nodiscard]] Span since(std::uint32_t begin) const {
        return {lexer_.previous().span.file, begin, lexer_.previous().span.end};
    }

    void check_nesting(std::size_t height) const {
        if (depth_ + height > limits_.nesting) {
            throw GrammarError({Severity::limit, lexer_.previous().span,
                                fmt::format("brackets and operators nest deeper than the limit of "
                                            "{} (--max-nesting)",
                                            limits_.nesting)});
        }
    }

    [[noreturn]] void fail(Wanted wanted) {
        throw SyntaxError{wanted, lexer_.previous(), lexer_.peek(), enclosure_.opener};
    }

    Lexer& lexer_;
    const OperatorTable& operators_;
    const Limits& limits_;
    Enclosure enclosure_;
    std::size_t depth_ = 0;
    std::unordered_map<std::string_view, VariableId> variables_;
    std::uint32_t variable_count_ = 0;
};

}  // namespace

Term parse_clause(Lexer& lexer, const OperatorTable& operators, const Limits& limits) {
    return Parser(lexer, operators, limits).clause();
}

Term parse_primary(Lexer& lexer, const OperatorTable& operators, const Limits& limits) {
    return Parser(lexer, operators, limits).primary().term;
}

}  // namespace hpsgc
