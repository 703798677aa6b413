#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "tdl/tables.hpp"

namespace hpsgc::tdl {

namespace {

class ReppReader {
public:
    explicit ReppReader(const Files& files) : files_(files) {}

    void add_module(const Config::Word& name) {
        module_ = files_.path_of(name).stem().string();
        open_groups_ = {new_group(module_, name.span)};
        include(name);
        if (open_groups_.size() > 1) {
            files_.diagnostics.error(last_opening_, "this group is never closed with '#'");
        }
    }

    Tokenizer finish() {
        for (Tokenizer::Group& group : tokenizer_.groups) {
            std::erase_if(group.steps, [&](const Step& step) { return calls_nothing(step); });
        }
        for (std::size_t group = 0; group < tokenizer_.groups.size(); ++group) {
            refuse_recursion(group);
        }
        return std::move(tokenizer_);
    }

private:
    using Step = Tokenizer::Step;

    std::size_t new_group(const std::string& name, Span span) {
        if (!places_.emplace(name, tokenizer_.groups.size()).second) {
            files_.diagnostics.error(span, fmt::format("there is a group '{}' already", name));
        }
        tokenizer_.groups.push_back({name});
        return tokenizer_.groups.size() - 1;
    }

    void include(const Config::Word& name) {
        if (++inclusions_ > files_.limits.nesting) {
            throw GrammarError({Severity::limit, name.span,
                                fmt::format("more than {} REPP files are included (the limit "
                                            "--max-nesting)",
                                            files_.limits.nesting)});
        }
        if (const auto file = files_.read(name)) {
            for (const Line& line : lines_of(*file, files_.sources)) {
                if (!words_of(line.text).empty()) {
                    add_line(line.text.front(), std::string(line.text.substr(1)), line.span);
                }
            }
        }
    }

    void add_line(char mark, const std::string& rest, Span span) {
        const std::string word = rest.substr(0, rest.find_last_not_of(" \t") + 1);
        std::vector<Step>& steps = tokenizer_.groups[open_groups_.back()].steps;
        const std::size_t tab = rest.find('\t');
        if (mark == '!' && tab != std::string::npos) {
            const std::size_t start = std::min(rest.find_first_not_of('\t', tab), rest.size());
            steps.push_back({Step::Kind::rewrite, rest.substr(0, tab), span, rest.substr(start)});
        } else if (mark == '!') {
            files_.diagnostics.error(span,
                                     "expected a tab between the pattern and its replacement");
        } else if (mark == ':') {
            if (open_groups_.front() == 0) {
                tokenizer_.separator = {Step::Kind::rewrite, rest, span};
            }
        } else if (mark == '>') {
            const bool is_own = word.find_first_not_of("0123456789") == std::string::npos;
            steps.push_back({is_own ? Step::Kind::group_until_stable : Step::Kind::group_once,
                             is_own ? module_ + "#" + word : word, span});
        } else if (mark == '#' && !word.empty()) {
            open_groups_.push_back(new_group(module_ + "#" + word, span));
            last_opening_ = span;
        } else if (mark == '#' && open_groups_.size() > 1) {
            open_groups_.pop_back();
        } else if (mark == '<') {
            include({word, span});
        } else if (mark == '=') {
            files_.diagnostics.warning(span, "masks are not supported, so this has no effect");
        } else if (mark != ';' && mark != '@') {
            files_.diagnostics.error(span, mark == '#'
                                               ? "there is no group to close"
                                               : "a line of REPP begins with one of !:#><@;");
        }
    }

    /// A module is switched off by leaving it out of the configuration.
    [[nodiscard]] bool calls_nothing(const Step& step) const {
        const bool is_missing = step.kind != Step::Kind::rewrite && !places_.contains(step.text);
        if (is_missing && step.kind == Step::Kind::group_once) {
            files_.diagnostics.note(
                step.span,
                fmt::format("'{}' is not among the preprocessor-modules, so it is off", step.text));
        } else if (is_missing) {
            files_.diagnostics.error(step.span, "there is no such group");
        }
        return is_missing;
    }

    void refuse_recursion(std::size_t group) {
        if (!seen_.insert(group).second) {
            return;
        }
        callers_.insert(group);
        for (const Step& step : tokenizer_.groups[group].steps) {
            if (step.kind == Step::Kind::rewrite) {
                continue;
            }
            if (callers_.contains(places_.at(step.text)) ||
                callers_.size() > files_.limits.nesting) {
                throw GrammarError(step.span, "this group calls itself, or lies too deep");
            }
            refuse_recursion(places_.at(step.text));
        }
        callers_.erase(group);
    }

    const Files& files_;
    Tokenizer tokenizer_;
    std::map<std::string, std::size_t> places_;
    std::string module_;
    std::vector<std::size_t> open_groups_;
    Span last_opening_;
    std::size_t inclusions_ = 0;
    std::set<std::size_t> seen_;
    std::set<std::size_t> callers_;
};

}  // namespace

Tokenizer read_tokenizer(const Config& config, const Files& files) {
    ReppReader reader(files);
    if (!config["preprocessor"].empty()) {
        reader.add_module(config["preprocessor"].front());
        for (const Config::Word& name : config["preprocessor-modules"]) {
            reader.add_module(name);
        }
    }
    return reader.finish();
}

}  // namespace hpsgc::tdl
