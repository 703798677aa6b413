#include "tdl/config.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "support/suggest.hpp"
#include "tdl/lexer.hpp"

namespace hpsgc::tdl {

namespace {

constexpr std::string_view obeyed_keys =
    "grammar-top preprocessor preprocessor-modules variable-property-mapping irregular-forms "
    "orth-path parsing-roots deleted-daughters ortho-max-rules list-type cons-type null-type "
    "diff-list-type semantics-path semarg-type mrs-deleted-roles invent-ltop enable-icons "
    "mrs-icons-list icons-left icons-right mrs-rels-list mrs-hcons-list label-path "
    "generation-roots generation-trigger-rules";

/// These serve ACE's speed or its generator, and have no bearing on readings.
constexpr std::string_view idle_keys =
    "version quickcheck-code quickcheck-instance parsing-packing-restrictor hyper-active-rules "
    "lex-rels-path lex-carg-path lex-pred-path rule-rels-path handle-type top-hole-type "
    "parse-node-labels index-accessibility-filtering simplify-lexicon freezer-megabytes "
    "semantic-interface semantic-interface-2016 extra-erg-dag-stash";

void warn_if_ignored(const Token& token, const std::string& key, const Config& config,
                     Diagnostics& diagnostics) {
    const std::vector<std::string> known = words_of(fmt::format("{} {}", obeyed_keys, idle_keys));
    const std::string value = config.name(key, "no");
    if (std::ranges::find(known, key) == known.end() && !key.starts_with("generation-") &&
        value != "no" && value != "false" && value != "disabled") {
        diagnostics.warning(
            token.span, fmt::format("the setting '{}' is not supported, and has no effect{}", key,
                                    suggestion(key, known)));
    }
}

}  // namespace

const std::vector<Config::Word>& Config::operator[](const std::string& key) const {
    static const std::vector<Word> none;
    const auto found = values.find(key);
    return found == values.end() ? none : found->second;
}

std::string Config::name(const std::string& key, const std::string& otherwise) const {
    return (*this)[key].empty() ? otherwise : lowered((*this)[key].front().text);
}

std::vector<std::string> Config::path(const std::string& key, const std::string& otherwise) const {
    std::string text = values.contains(key) ? "" : otherwise;
    for (const Word& word : (*this)[key]) {
        text += " " + lowered(word.text);
    }
    std::ranges::replace(text, '.', ' ');
    return words_of(text);
}

bool Config::is_on(const std::string& key) const {
    const std::string value = name(key, "no");
    return value == "yes" || value == "true" || value == "enabled" || value == "on";
}

ListTypes Config::list_types() const {
    const ListTypes usual;
    return {name("list-type", usual.list), name("cons-type", usual.cons),
            name("null-type", usual.null), name("diff-list-type", usual.diff_list)};
}

Config read_config(FileId file, const Sources& sources, Diagnostics& diagnostics) {
    using Kind = Token::Kind;
    const std::vector<Token> tokens = config_tokens(file, sources[file].text);
    const auto is_key = [](auto token) { return token->kind == Kind::name && token[1].is(":="); };
    if (std::ranges::none_of(tokens,
                             [](const Token& each) { return each.text == "grammar-top"; })) {
        throw GrammarError({file},
                           "'grammar-top' is not set; a TDL grammar is named by its configuration "
                           "for ACE, such as ace/config.tdl");
    }
    Config config{file, {}};
    std::vector<const Token*> keys;
    for (auto token = tokens.begin(); token->kind != Kind::end;) {
        if (!is_key(token)) {
            throw GrammarError(token->span, "expected a setting, 'key := value.'");
        }
        const Token& key = *token;
        std::vector<Config::Word>& words = config.values[lowered(key.text)] = {};
        for (token += 2;
             token->kind == Kind::string || (token->kind == Kind::name && !is_key(token));
             ++token) {
            const std::string_view text = token->text;
            words.push_back({token->kind == Kind::name ? std::string(text)
                                                       : unescaped(text.substr(1, text.size() - 2)),
                             token->span});
        }
        if (token->is(".")) {
            ++token;
        } else if (token->kind == Kind::unclosed) {
            throw GrammarError({file, token->span.begin, token->span.begin + 1},
                               "this is never closed");
        } else {
            diagnostics.error(token[-1].span, "expected a full stop after this");
        }
        keys.push_back(&key);
    }
    if (config["grammar-top"].empty()) {
        throw GrammarError({file}, "'grammar-top' must name a file");
    }
    for (const Token* key : keys) {
        warn_if_ignored(*key, lowered(key->text), config, diagnostics);
    }
    return config;
}

}  // namespace hpsgc::tdl
