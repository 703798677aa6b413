#include "analyse/quick_check.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace hpsgc {

namespace {

constexpr std::size_t most_quick_paths = 40;
constexpr std::size_t longest_quick_path = 8;

/// For each path, the signs that have each type there. Places for daughters come first.
using Survey = std::map<Path, std::map<TypeId, std::vector<std::size_t>>>;

class Surveyor {
public:
    Surveyor(const Rule& rule, const Signature& signature, Survey& survey)
        : signature_(signature), survey_(survey) {
        const auto note_tags = [&](const Description& whole) {
            for (const Description& part : whole.parts) {
                if (part.kind == Description::Kind::tag && whole.kind == Description::Kind::all) {
                    tagged_.emplace(part.term->variable, &whole);
                }
            }
        };
        for (const RuleItem& item : rule.body) {
            for_each_part(item.description, note_tags);
        }
        for_each_part(rule.mother, note_tags);
    }

    void add(const Description& node, std::size_t sign) {
        const bool is_mention = node.kind == Description::Kind::tag;
        for (const Description& part :
             (is_mention ? *tagged_.at(node.term->variable) : node).parts) {
            if (part.kind == Description::Kind::type) {
                survey_[path_][part.type].push_back(sign);
            } else if (part.kind == Description::Kind::value && path_.size() < longest_quick_path &&
                       !signature_[part.feature].internal) {
                path_.push_back(part.feature);
                add(part.parts.front(), sign);
                path_.pop_back();
            }
        }
    }

private:
    const Signature& signature_;
    Survey& survey_;
    std::unordered_map<VariableId, const Description*> tagged_;
    Path path_;
};

struct QuickCandidate {
    QuickPath check;
    /// Each stands for a place and a sign that cannot fill it.
    std::vector<std::size_t> clashes = {};
};

std::vector<QuickCandidate> quick_candidates(const Survey& survey, std::size_t places,
                                             const Signature& signature) {
    std::vector<QuickCandidate> all;
    for (const auto& [path, signs] : survey) {
        QuickCandidate candidate{{path, {}}};
        for (const auto& [demanded, demanders] : signs) {
            for (const std::size_t place : demanders) {
                if (place >= places) {
                    continue;
                }
                candidate.check.demands[demanded].push_back(place);
                for (const auto& [type, bearers] : signs) {
                    if (!signature.interacting(demanded).test(index(type))) {
                        std::ranges::transform(bearers, std::back_inserter(candidate.clashes),
                                               [&](auto sign) { return sign * places + place; });
                    }
                }
            }
        }
        if (!candidate.clashes.empty()) {
            all.push_back(std::move(candidate));
        }
    }
    return all;
}

}  // namespace

std::vector<QuickPath> derive_quick_check(const Grammar& grammar) {
    const std::size_t rules = grammar.rules.size();
    const std::size_t places = 2 * rules + grammar.word_rules.size();
    Survey survey;
    std::size_t signs = places;
    const auto add = [&](const Rule& rule, std::size_t place) {
        Surveyor surveyor(rule, grammar.signature, survey);
        surveyor.add(rule.body.front().description, place);
        if (rule.body.size() > 1) {
            surveyor.add(rule.body[1].description, rules + place);
        }
        surveyor.add(rule.mother, signs++);
    };
    for (std::size_t place = 0; place < rules; ++place) {
        add(grammar.rules[place], place);
    }
    for (std::size_t place = 0; place < grammar.word_rules.size(); ++place) {
        add(grammar.word_rules[place].rule, 2 * rules + place);
    }
    std::vector<QuickCandidate> candidates = quick_candidates(survey, places, grammar.signature);
    std::vector<bool> is_found(signs * places);
    std::vector<QuickPath> chosen;
    while (!candidates.empty() && chosen.size() < most_quick_paths) {
        const auto best = std::ranges::max_element(
            candidates, {}, [](const QuickCandidate& each) { return each.clashes.size(); });
        chosen.push_back(std::move(best->check));
        for (const std::size_t clash : best->clashes) {
            is_found[clash] = true;
        }
        for (QuickCandidate& each : candidates) {
            std::erase_if(each.clashes, [&](std::size_t clash) { return is_found[clash]; });
        }
        std::erase_if(candidates, [](const QuickCandidate& each) { return each.clashes.empty(); });
    }
    return chosen;
}

}  // namespace hpsgc
