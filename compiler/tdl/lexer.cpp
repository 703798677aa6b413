#include "tdl/lexer.hpp"

#include <boost/spirit/home/x3.hpp>

#include "support/unicode.hpp"

namespace hpsgc::tdl {
namespace {

namespace x3 = boost::spirit::x3;
using Kind = Token::Kind;

/// One character that passes a test. X3's own classes see bytes, and assert on those of UTF-8.
template <bool (*Test)(char32_t)>
struct One : x3::parser<One<Test>> {
    using attribute_type = x3::unused_type;
    static constexpr bool has_attribute = false;

    template <typename... Unused>
    bool parse(const char*& first, const char* last, const Unused&... /*unused*/) const {
        const Character next = first == last ? Character{0, 0} : first_character({first, last});
        const bool passes = next.size > 0 && Test(next.code);
        first += passes ? next.size : 0;
        return passes;
    }
};

bool is_any(char32_t /*code*/) {
    return true;
}

bool is_blank(char32_t code) {
    return code == ' ' || (code >= '\t' && code <= '\r') ||
           (code > 0x7F && category(code) == Category::space);
}

bool is_in_name(char32_t code) {
    constexpr std::u32string_view reserved = U"!\"#$%&'(),./:;<=>[]^|";
    return code > ' ' && !is_blank(code) && reserved.find(code) == std::u32string_view::npos;
}

// No rule is recursive, so the stack is constant. The brackets are the parser's.
namespace grammar {

using x3::lit;

const One<is_any> any;
const One<is_blank> blank;
const One<is_in_name> in_name;

const auto line_comment = ';' >> *(any - '\n');
const auto block_comment = "#|" >> *(any - "|#") >> "|#";
const auto layout = *(blank | line_comment | block_comment);

const auto escape = '\\' >> any;
const auto name = +in_name;
const auto docstring = R"(""")" >> *(escape | (any - R"(""")")) >> R"(""")";
const auto string = !lit(R"(""")") >> '"' >> *(escape | (any - '"')) >> '"';
const auto unclosed = (lit('"') | "#|") >> *any;
const auto pattern = '^' >> *(escape | (any - '$' - '\n')) >> '$';
const auto punctuation =
    lit(":=") | ":+" | ":<" | "<!" | "!>" | "..." | '&' | '[' | ']' | '<' | '>' | ',' | '.' | '/';

const auto letters = +(escape | (any - blank - ')'));
const auto affix_start = '%' >> (lit("prefix") | "suffix");
const auto affix_pair = *blank >> '(' >> *blank >> letters >> +blank >> letters >> *blank >> ')';
const auto set_start = '%' >> *blank >> '(' >> *blank >>
                       (("letter-set" >> *blank >> '(' >> &lit('!')) |
                        ("wild-card" >> *blank >> '(' >> &lit('?')));
const auto set_name = any >> any;
const auto letter_set =
    set_start >> set_name >> +blank >> letters >> *blank >> ')' >> *blank >> ')';

const auto full_stop = '.' >> &(blank | ';' | x3::eoi);
const auto setting = +(any - blank - ';' - '"' - ":=" - full_stop);

}  // namespace grammar

class Cursor {
public:
    explicit Cursor(std::string_view text) : next_(text.data()), end_(next_ + text.size()) {}

    /// What the rule has matched. Nothing is taken if it fails.
    template <typename Rule>
    std::string_view take(const Rule& rule) {
        const char* const start = next_;
        if (!x3::parse(next_, end_, rule)) {
            next_ = start;
        }
        return {start, next_};
    }

    template <typename Rule>
    bool takes(const Rule& rule) {
        return !take(rule).empty();
    }

    [[nodiscard]] const char* place() const { return next_; }

private:
    const char* next_;
    const char* end_;
};

Kind next_in_tdl(Cursor& cursor) {
    using namespace grammar;
    return cursor.takes(name)                         ? Kind::name
           : cursor.takes(punctuation)                ? Kind::punctuation
           : cursor.takes('#' >> name)                ? Kind::tag
           : cursor.takes(docstring)                  ? Kind::docstring
           : cursor.takes(string)                     ? Kind::string
           : cursor.takes(':' >> name)                ? Kind::keyword
           : cursor.takes('\'' >> name)               ? Kind::symbol
           : cursor.takes(pattern)                    ? Kind::pattern
           : cursor.takes(affix_start >> +affix_pair) ? Kind::affix
           : cursor.takes(letter_set)                 ? Kind::letter_set
           : cursor.takes(unclosed)                   ? Kind::unclosed
           : cursor.takes(any)                        ? Kind::stray
                                                      : Kind::end;
}

Kind next_in_config(Cursor& cursor) {
    using namespace grammar;
    return cursor.takes(":=" | full_stop) ? Kind::punctuation
           : cursor.takes(string)         ? Kind::string
           : cursor.takes(unclosed)       ? Kind::unclosed
           : cursor.takes(setting)        ? Kind::name
                                          : Kind::end;
}

std::vector<Token> tokens(FileId file, std::string_view text, Kind (*next)(Cursor&)) {
    Cursor cursor(text);
    const auto offset = [&] { return static_cast<std::uint32_t>(cursor.place() - text.data()); };
    std::vector<Token> found;
    do {
        cursor.take(grammar::layout);
        const std::uint32_t begin = offset();
        const Kind kind = next(cursor);
        found.push_back({kind, text.substr(begin, offset() - begin), {file, begin, offset()}});
    } while (found.back().kind != Kind::end);
    return found;
}

}  // namespace

std::vector<Token> tdl_tokens(FileId file, std::string_view text) {
    return tokens(file, text, next_in_tdl);
}

std::vector<Token> config_tokens(FileId file, std::string_view text) {
    return tokens(file, text, next_in_config);
}

Affix affix_of(const Token& token) {
    using namespace grammar;
    Cursor cursor(token.text);
    Affix affix{cursor.take(affix_start) == "%prefix", {}, token.span};
    while (cursor.takes(*blank >> '(' >> *blank)) {
        Affix::Pair& pair = affix.pairs.emplace_back();
        pair.stem = cursor.take(letters);
        cursor.take(+blank);
        pair.form = cursor.take(letters);
        cursor.take(*blank >> ')');
    }
    return affix;
}

LetterSet letter_set_of(const Token& token) {
    using namespace grammar;
    Cursor cursor(token.text);
    cursor.take(set_start);
    const std::string_view variable = cursor.take(set_name);
    cursor.take(+blank);
    return {std::string(variable), unescaped(cursor.take(letters)), token.span};
}

}  // namespace hpsgc::tdl
