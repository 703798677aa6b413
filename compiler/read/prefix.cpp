#include "read/prefix.hpp"

namespace hpsgc {
namespace {

constexpr std::size_t farthest_look = 16;

/// A symbol before a bracket is more likely an operator, as in `cat>(a, b)`.
bool is_functor(Lexer& lexer, std::size_t at) {
    return lexer.peek(at).kind == Token::Kind::word && lexer.peek(at + 1).opens_arguments();
}

/// Operands and infix operators alternate, so in a run of infix names such as `: mod :` the token
/// after the run tells which are which.
bool starts_operand(Lexer& lexer, std::size_t at, const OperatorTable& operators) {
    const Token& token = lexer.peek(at);
    if (!token.is_bare_name() || at == farthest_look) {
        return token.starts_term();
    }
    const Roles roles = operators[token.text];
    return !roles.infix || roles.prefix || is_functor(lexer, at) ||
           !starts_operand(lexer, at + 1, operators);
}

}  // namespace

bool acts_as_prefix(Lexer& lexer, const OperatorTable& operators) {
    const Token& next = lexer.peek(1);
    if (!next.is_bare_name()) {
        return next.starts_term() && !next.opens_arguments() && !is_minus_sign(lexer.peek(), next);
    }
    const Roles roles = operators[next.text];
    const bool is_negative = !next.adjacent && is_minus_sign(next, lexer.peek(2));
    if (!roles.infix || is_functor(lexer, 1) || is_negative) {
        return true;
    }
    // A symbol is seldom an atom: `- - a` and `\+ =(a, b)`, but `mode - a` and `empty *>(a, b)`.
    if (lexer.peek().kind == Token::Kind::symbol &&
        (roles.prefix || lexer.peek(2).opens_arguments())) {
        return true;
    }
    // `multifile if/2`, but `empty sub []`.
    return !starts_operand(lexer, 2, operators);
}

}  // namespace hpsgc
