#include "tdl/config.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "support/suggest.hpp"
#include "tdl/files.hpp"
#include "tdl/lexer.hpp"

namespace hpsgc::tdl {

namespace {

constexpr std::string_view obeyed_keys =
    "grammar-top preprocessor preprocessor-modules variable-property-mapping irregular-forms "
    "orth-path parsing-roots deleted-daughters ortho-max-rules list-type cons-type null-type "
    "diff-list-type semantics-path semarg-type mrs-deleted-roles invent-ltop enable-icons "
    "mrs-icons-list icons-left icons-right mrs-rels-list mrs-hcons-list label-path "
    "rule-rels-path generation-roots generation-trigger-rules generation-ignore-signs "
    "generation-ignore-lexemes generation-ignore-rules";

/// These serve ACE's speed or its generator, and have no bearing on readings.
constexpr std::string_view idle_keys =
    "version quickcheck-code quickcheck-instance parsing-packing-restrictor hyper-active-rules "
    "lex-rels-path lex-carg-path lex-pred-path handle-type top-hole-type "
    "parse-node-labels index-accessibility-filtering simplify-lexicon freezer-megabytes "
    "semantic-interface semantic-interface-2016 extra-erg-dag-stash";

void warn_if_ignored(const Token& token, const Config& config, Diagnostics& diagnostics) {
    const std::string key = lowered(token.text);
    const std::vector<std::string> known = words_of(fmt::format("{} {}", obeyed_keys, idle_keys));
    const std::string value = config.name(key, "no");
    if (std::ranges::find(known, key) == known.end() && !key.starts_with("generation-") &&
        value != "no" && value != "false" && value != "disabled") {
        diagnostics.warning(
            token.span, fmt::format("the setting '{}' is not supported, and has no effect{}", key,
                                    suggestion(key, known)));
    }
}

/// To ACE a configuration is TDL, so besides settings it may have environments and inclusions.
class ConfigReader {
public:
    explicit ConfigReader(const Files& files) : files_(files) {}

    Config read(FileId file) {
        config_.file = file;
        // A file of types, named by mistake, would otherwise get a syntax error.
        const std::string& text = files_.sources[file].text;
        if (text.find("grammar-top") != std::string::npos ||
            text.find(":config") != std::string::npos) {
            add_file(file);
        }
        if (!config_.values.contains("grammar-top")) {
            throw GrammarError({file},
                               "'grammar-top' is not set; a TDL grammar is named by its "
                               "configuration for ACE, such as ace/config.tdl");
        }
        if (config_["grammar-top"].empty()) {
            throw GrammarError({file}, "'grammar-top' must name a file");
        }
        for (const Token& key : keys_) {
            warn_if_ignored(key, config_, files_.diagnostics);
        }
        return std::move(config_);
    }

private:
    using Kind = Token::Kind;
    using Place = std::vector<Token>::const_iterator;

    static bool is_key(Place token) { return token->kind == Kind::name && token[1].is(":="); }

    void add_file(FileId file) {
        const std::vector<Token> tokens = config_tokens(file, files_.sources[file].text);
        for (auto token = tokens.begin(); token->kind != Kind::end;) {
            const Token& first = *token;
            if (is_key(token)) {
                keys_.push_back(first);
                config_.values[lowered(first.text)] = words(token += 2);
            } else if (first.text == ":begin") {
                environments_.push_back(words(++token));
            } else if (first.text == ":end" && !environments_.empty()) {
                words(++token);
                environments_.pop_back();
            } else if (first.text == ":include") {
                std::ranges::for_each(words(++token), [&](const auto& name) { include(name); });
            } else {
                throw GrammarError(first.span, "expected a setting, 'key := value.'");
            }
        }
    }

    /// Those up to the full stop, which is passed too.
    std::vector<Config::Word> words(Place& token) {
        std::vector<Config::Word> found;
        for (; token->kind == Kind::string || (token->kind == Kind::name && !is_key(token));
             ++token) {
            const std::string_view text = token->text;
            found.push_back({token->kind == Kind::name ? std::string(text)
                                                       : unescaped(text.substr(1, text.size() - 2)),
                             token->span});
        }
        if (token->is(".")) {
            ++token;
        } else if (token->kind == Kind::unclosed) {
            throw GrammarError({token->span.file, token->span.begin, token->span.begin + 1},
                               "this is never closed");
        } else {
            files_.diagnostics.warning(token[-1].span, "a full stop is missing after this");
        }
        return found;
    }

    void include(const Config::Word& name) {
        const auto said = [&](std::size_t place) {
            return environments_.empty() || environments_.back().size() <= place
                       ? ""
                       : lowered(environments_.back()[place].text);
        };
        if (said(0) == ":type" || said(0) == ":instance") {
            config_.inclusions.push_back({name, said(0) == ":instance", said(2)});
        } else if (++inclusions_ > files_.limits.nesting) {
            throw GrammarError({Severity::limit, name.span,
                                fmt::format("more than {} files of settings are included (the "
                                            "limit --max-nesting)",
                                            files_.limits.nesting)});
        } else if (const auto file = files_.read(files_.with_ending(name))) {
            add_file(*file);
        }
    }

    const Files& files_;
    Config config_;
    std::vector<Token> keys_;
    std::vector<std::vector<Config::Word>> environments_;
    std::size_t inclusions_ = 0;
};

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

Config read_config(FileId file, const Files& files) {
    return ConfigReader(files).read(file);
}

}  // namespace hpsgc::tdl
