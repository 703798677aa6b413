#include <map>
#include <utility>

#include "analyse/rule_filter.hpp"
#include "lower/lower.hpp"
#include "terms/shapes.hpp"
#include "translate/sections.hpp"

namespace hpsgc {

namespace {

class RuleWriter {
public:
    RuleWriter(Target& target, const Rule& rule, std::size_t place)
        : target_(target),
          rule_(rule),
          number_(number(place + 1)),
          variables_(target.encoding.grammar.variables),
          filter_(rule_filter(rule, target.encoding.grammar, target.encoding.order_sensitive,
                              variables_)),
          first_(variables_.fresh("First")),
          builder_(target, rule.origin, uses(), variables_),
          start_(builder_.fresh("S0")),
          state_(start_) {}

    void write() {
        Term first = rule_.is_unordered ? add_unordered_body() : add_ordered_body();
        Term mother = builder_.name(rule_.mother);
        builder_.add(rule_.afterwards);
        warn_of_clash(builder_, rule_.origin, target_);
        target_.program.add(builder_.clause(compound("rule", {number_, std::move(first),
                                                              std::move(mother), start_, state_})),
                            rule_.origin);
        if (filter_.first) {
            write_filter({*filter_.first}, {});
        }
        if (!filter_.pair.empty()) {
            write_filter(filter_.pair, filter_.calls);
        }
    }

private:
    /// The filters use the first daughter again, so it needs a variable.
    [[nodiscard]] Occurrences uses() const {
        Occurrences all = occurrences_in(rule_);
        all[first_.variable] = filter_.first || !filter_.pair.empty() ? 2 : 1;
        return all;
    }

    void write_filter(const std::vector<Description>& daughters, const std::vector<Goal>& calls) {
        ClauseBuilder builder(target_, rule_.origin, occurrences_in(daughters, calls), variables_);
        std::vector<Term> arguments = builder.test(daughters);
        arguments.insert(arguments.begin(), number_);
        for (const Goal& call : calls) {
            builder.emit(compound("may_hold", {builder.auxiliary({}, [&] { builder.add(call); })}));
        }
        target_.program.add_auxiliary(
            builder.clause(compound(filter_predicate, std::move(arguments))), {});
    }

    /// A goal that moves through the chart.
    Term step(const char* predicate, Term subject) {
        const Term before = std::exchange(state_, builder_.fresh("S"));
        return compound(predicate, {std::move(subject), before, state_});
    }

    Term put_back_first() {
        builder_.emit(step("put_back", first_));
        return first_;
    }

    Term receive_first(const Description& daughter) {
        Term first;
        builder_.match(all_of({tagged(first_), daughter}), [&](Term node) {
            first = std::move(node);
            if (filter_.first) {
                // A test, since what the filter knows must not be there before its time.
                builder_.emit(compound(
                    "\\+", {compound("\\+", {compound(filter_predicate, {number_, first})})}));
            }
        });
        return first;
    }

    void add_daughter(const RuleItem& item) {
        const bool is_filtered = !filter_.pair.empty() && &item == &rule_.body[1];
        builder_.match(item.description, [&](Term node) {
            Term goal = step("daughter", std::move(node));
            if (is_filtered) {
                goal.name = "fitting_daughter";
                goal.args.insert(goal.args.begin(),
                                 {number_, builder_.scope().variable_for(first_)});
            }
            builder_.emit(std::move(goal));
        });
    }

    Term add_ordered_body() {
        std::span<const RuleItem> items = rule_.body;
        const bool starts_with_daughter = items.front().kind == RuleItem::Kind::daughter;
        Term first =
            starts_with_daughter ? receive_first(items.front().description) : put_back_first();
        for (const RuleItem& item : items.subspan(starts_with_daughter ? 1 : 0)) {
            if (item.kind == RuleItem::Kind::daughter) {
                add_daughter(item);
            } else if (item.kind == RuleItem::Kind::daughters) {
                builder_.emit(step("daughters", builder_.name(item.description)));
            } else {
                builder_.add(item.goal);
            }
        }
        return first;
    }

    /// Twins go in one group, which is used up from the left, so that they give one tree.
    Term add_unordered_body() {
        Term first = put_back_first();
        std::map<std::size_t, std::vector<Term>> groups;
        for (std::size_t place = 0; place < rule_.body.size(); ++place) {
            const RuleItem& item = rule_.body[place];
            if (item.kind == RuleItem::Kind::daughter) {
                builder_.introduce_shared(occurrences_in(item.description));
                const Term node = builder_.fresh("Daughter");
                groups[item.twin.value_or(place)].push_back(
                    builder_.auxiliary({node}, [&] { builder_.impose(node, item.description); }));
            }
        }
        std::vector<Term> daughters;
        daughters.reserve(groups.size());
        for (auto& [place, twins] : groups) {
            daughters.push_back(list(std::move(twins)));
        }
        Term sisters = step("sisters", list(std::move(daughters)));
        sisters.args.insert(sisters.args.begin(), atom(predicate_for_relation(in_order_relation)));
        builder_.emit(std::move(sisters));
        for (const RuleItem& item : rule_.body) {
            builder_.add(item.goal);
        }
        return first;
    }

    Target& target_;
    const Rule& rule_;
    Term number_;
    VariableSupply variables_;
    RuleFilter filter_;
    Term first_;
    ClauseBuilder builder_;
    Term start_;
    Term state_;
};

}  // namespace

void write_rules(Target& target) {
    target.program.section(
        "Rules",
        "rule(Number, First, Mother, S0, S) builds Mother over its first "
        "daughter and those that it\n"
        "takes from the chart, between the states S0 and S. fits(Number, ...) anticipates\n"
        "what the constraints will demand of its first daughters. may_hold(Goal) tries one of\n"
        "their calls, without waking or constraining anything. semantic_head(Number, Place)\n"
        "is for generation.");
    const auto& rules = target.encoding.grammar.rules;
    for (std::size_t place = 0; place < rules.size(); ++place) {
        RuleWriter(target, rules[place], place).write();
    }
    for (std::size_t place = 0; place < rules.size(); ++place) {
        std::size_t daughters = 0;
        for (const RuleItem& item : rules[place].body) {
            daughters += item.kind == RuleItem::Kind::goal ? 0 : 1;
            if (item.is_semantic_head) {
                target.program.add(
                    compound("semantic_head", {number(place + 1), number(daughters)}));
            }
        }
    }
}

}  // namespace hpsgc
