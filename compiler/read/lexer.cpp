#include "read/lexer.hpp"

#include <algorithm>
#include <boost/spirit/home/x3.hpp>

#include "support/unicode.hpp"

namespace hpsgc {
namespace {

namespace x3 = boost::spirit::x3;
using Kind = Token::Kind;

/// One character that passes a test. X3's own classes see bytes, and assert on those of UTF-8.
template <typename Test>
struct CharacterThat : x3::parser<CharacterThat<Test>> {
    using attribute_type = x3::unused_type;
    static constexpr bool has_attribute = false;

    explicit constexpr CharacterThat(Test /*test*/) {}

    template <typename... Unused>
    bool parse(const char*& first, const char* last, const Unused&... /*unused*/) const {
        if (first == last) {
            return false;
        }
        const Character character = first_character({first, last});
        const bool passes = Test{}(character.code);
        first += passes ? character.size : 0;
        return passes;
    }
};

template <Category... Wanted>
constexpr CharacterThat of_category([](char32_t code) {
    const Category found = category(code);
    return ((found == Wanted) || ...);
});

template <char32_t First, char32_t Last>
constexpr CharacterThat between([](char32_t code) { return code >= First && code <= Last; });

// The grammar recognises and builds nothing, so a failed alternative leaves nothing behind. No rule
// is recursive, so its time is linear and its stack constant.
namespace grammar {

using enum Category;
using x3::lit;

const auto any = between<0, 0x10FFFF>;
const auto blank = of_category<space>;
const auto in_line = any - '\n';

const auto line_comment = '%' >> *in_line;
const auto block_comment = "/*" >> *(any - "*/") >> "*/";
const auto layout = *(blank | line_comment | block_comment);

const auto name_rest = *(of_category<letter, capital, digit, mark> | '_');
const auto word = of_category<letter, digit> >> name_rest;
const auto variable = (of_category<capital> | '_') >> name_rest;

const auto full_stop = '.' >> &(blank | '%' | x3::eoi);
const auto sign = CharacterThat([](char32_t code) { return is_symbol_character(code); });
// A symbol beyond ASCII stands alone, so that `f:±` needs no space.
const auto symbol_name = +sign | (of_category<symbol, mark> >> *of_category<mark>);

const auto decimal = between<'0', '9'>;
const auto hexadecimal = decimal | between<'a', 'f'> | between<'A', 'F'>;
const auto alphanumeric = decimal | between<'a', 'z'> | between<'A', 'Z'>;
const auto escape = '\\' >> ((('x' >> +hexadecimal | +between<'0', '7'>) >> -lit('\\')) |
                             ((lit('u') | 'U') >> +hexadecimal) | any);

const auto character_code = "0'" >> (escape | "''" | in_line);
const auto prefixed = '0' >> (lit('x') | 'o' | 'b') >> +hexadecimal;
const auto exponent = (lit('e') | 'E') >> -(lit('+') | '-') >> +decimal;
const auto number = character_code | prefixed |
                    (+decimal >> (('\'' >> +alphanumeric) | (-('.' >> +decimal) >> -exponent)));

auto quoted(char quote) {
    return quote >> *(escape | (lit(quote) >> quote) | (in_line - quote)) >> quote;
}

// It takes its line but for a full stop at the end, which most likely ends the clause.
const auto last_stop = '.' >> *(blank - '\n') >> (lit('\n') | '%' | x3::eoi);
const auto unclosed_quote = (lit('\'') | '"' | '`') >> *(escape | (in_line - last_stop));

template <typename Parser>
auto as(Kind kind, const Parser& parser) {
    return x3::omit[parser] >> x3::attr(kind);
}

// clang-format off
const auto token = as(Kind::comma,             lit(','))
                 | as(Kind::open,              lit('(') | '[' | '{')
                 | as(Kind::close,             lit(')') | ']' | '}')
                 | as(Kind::bar,               lit('|'))
                 | as(Kind::number,            number)
                 | as(Kind::word,              word)
                 | as(Kind::variable,          variable)
                 | as(Kind::full_stop,         full_stop)
                 | as(Kind::quoted_name,       quoted('\''))
                 | as(Kind::string,            quoted('"') | quoted('`'))
                 | as(Kind::unclosed_quote,    unclosed_quote)
                 | as(Kind::unclosed_comment,  "/*" >> *any)
                 | as(Kind::symbol,            symbol_name)
                 | as(Kind::control_character, any)
                 | as(Kind::end_of_text,       x3::eoi);
// clang-format on

}  // namespace grammar
}  // namespace

Lexer::Lexer(std::string_view text, FileId file) : text_(text), file_(file) {
    if (text.starts_with("#!")) {
        offset_ = std::min(text.find('\n'), text.size());
    }
}

const Token& Lexer::peek(std::size_t distance) {
    while (ahead_.size() <= distance) {
        ahead_.push_back(scan());
    }
    return ahead_[distance];
}

Token Lexer::take() {
    previous_ = peek();
    ahead_.pop_front();
    return previous_;
}

void Lexer::rewind(const Token& token) {
    ahead_.assign(1, Token(token));
    offset_ = ahead_.front().span.end;
}

Token Lexer::scan() {
    const char* const start = text_.data() + offset_;
    const char* const last = text_.data() + text_.size();
    const char* begin = start;
    x3::parse(begin, last, grammar::layout);

    Token token;
    const char* end = begin;
    x3::parse(end, last, grammar::token, token.kind);
    token.adjacent = begin == start;
    token.starts_line = offset_ == 0 || std::find(start, begin, '\n') != begin;
    token.text = {begin, end};
    token.span = {file_, static_cast<std::uint32_t>(begin - text_.data()),
                  static_cast<std::uint32_t>(end - text_.data())};
    offset_ = token.span.end;
    return token;
}

}  // namespace hpsgc
