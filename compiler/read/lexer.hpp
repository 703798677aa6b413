#pragma once

#include <cstddef>
#include <deque>
#include <string_view>

#include "support/source.hpp"
#include "terms/token.hpp"

namespace hpsgc {

/// Cuts Prolog text into tokens as they are asked for. What is no token gets a kind that says so.
class Lexer {
public:
    /// The text must outlive the lexer and its tokens.
    Lexer(std::string_view text, FileId file);

    /// The reference is good until the token is taken.
    [[nodiscard]] const Token& peek(std::size_t distance = 0);
    Token take();
    /// The token taken last.
    [[nodiscard]] const Token& previous() const { return previous_; }
    /// Goes back, so that the token is the next again.
    void rewind(const Token& token);

private:
    Token scan();

    std::string_view text_;
    FileId file_;
    std::size_t offset_ = 0;
    std::deque<Token> ahead_;
    Token previous_;
};

}  // namespace hpsgc
