#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "support/suggest.hpp"
#include "support/unicode.hpp"
#include "tdl/tables.hpp"

namespace hpsgc::tdl {

namespace {

std::vector<Spelling::Letter> letters_of(const std::string& pattern, Span span,
                                         const std::vector<LetterSet>& sets) {
    std::vector<Spelling::Letter> letters;
    const std::u32string codes = pattern == "*" ? U"" : characters(pattern);
    for (std::size_t place = 0; place < codes.size(); ++place) {
        const char32_t code = codes[place];
        if (place + 1 == codes.size() || (code != '\\' && code != '!' && code != '?')) {
            letters.push_back({{lower_case(code)}});
            continue;
        }
        if (code == '\\') {
            letters.push_back({{lower_case(codes[++place])}});
            continue;
        }
        std::string name(1, static_cast<char>(code));
        append_utf8(name, codes[place + 1]);
        const auto set = std::find_if(sets.rbegin(), sets.rend(),
                                      [&](const LetterSet& each) { return each.name == name; });
        if (set != sets.rend()) {
            letters.push_back({characters(lowered(set->letters)), code == '!' ? name : ""});
            ++place;
        } else if (code == '?') {
            letters.push_back({{code}});  // Many orthographies write a glottal stop so.
        } else {
            throw GrammarError(span, fmt::format("unknown letter set '{}'; write '\\!' for the "
                                                 "character itself",
                                                 name));
        }
    }
    return letters;
}

}  // namespace

std::vector<Spelling> spellings_of(const Affix& affix, const std::vector<LetterSet>& sets) {
    std::vector<Spelling> spellings;
    spellings.reserve(affix.pairs.size());
    for (const auto& [stem, form] : affix.pairs) {
        spellings.push_back({affix.is_prefix, letters_of(stem, affix.span, sets),
                             letters_of(form, affix.span, sets)});
    }
    return spellings;
}

void add_irregular_forms(const Config& config, const Files& files, std::vector<WordRule>& rules) {
    std::vector<std::string> names;
    names.reserve(rules.size());
    for (const WordRule& each : rules) {
        names.push_back(each.rule.origin.name);
    }
    for (const Config::Word& name : config["irregular-forms"]) {
        const auto file = files.read(name);
        for (const Line& line : file ? lines_of(*file, files.sources) : std::vector<Line>{}) {
            const auto words = statement_of(line);
            // The LKB reads the file as one string, so it has quotes around it.
            if (words.empty() || words == std::vector<std::string>{"\""}) {
                continue;
            }
            if (words.size() != 3) {
                files.diagnostics.warning(line.span,
                                          "expected 'form RULE stem'; this line is left out");
            } else if (const auto rule = std::ranges::find(names, words[1]); rule != names.end()) {
                rules[rule - names.begin()].irregular_forms.push_back({words[2], words[0]});
            } else {
                files.diagnostics.warning(
                    line.span, fmt::format("unknown lexical rule '{}', so this form is left out{}",
                                           words[1], suggestion(words[1], names)));
            }
        }
    }
}

}  // namespace hpsgc::tdl
