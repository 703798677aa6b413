#include <map>
#include <utility>

#include "generate/sections.hpp"
#include "lower/lower.hpp"
#include "read/shapes.hpp"

namespace hpsgc {

namespace {

class RuleWriter {
public:
    RuleWriter(Target& target, const Rule& rule)
        : target_(target),
          rule_(rule),
          builder_(target, rule.origin, occurrences_in(rule)),
          start_(builder_.fresh("S0")),
          state_(start_) {}

    void write(std::size_t place) {
        Term first = rule_.is_unordered ? add_unordered_body() : add_ordered_body();
        Term mother = builder_.name(rule_.mother);
        builder_.add(rule_.afterwards);
        warn_of_clash(builder_, rule_.origin, target_);
        target_.program.add(builder_.clause(compound("rule", {number(place + 1), std::move(first),
                                                              std::move(mother), start_, state_})),
                            rule_.origin);
    }

private:
    /// A goal that moves through the chart.
    Term step(const char* predicate, Term subject) {
        const Term before = std::exchange(state_, builder_.fresh("S"));
        return compound(predicate, {std::move(subject), before, state_});
    }

    Term put_back_first() {
        Term first = builder_.fresh("First");
        builder_.emit(step("put_back", first));
        return first;
    }

    Term add_ordered_body() {
        std::span<const RuleItem> items = rule_.body;
        Term first;
        if (items.front().kind == RuleItem::Kind::daughter) {
            first = std::move(builder_.receive({items.front().description}).front());
            items = items.subspan(1);
        } else {
            first = put_back_first();
        }
        for (const RuleItem& item : items) {
            if (item.kind == RuleItem::Kind::daughter) {
                builder_.match(item.description,
                               [&](Term node) { return step("daughter", std::move(node)); });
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
    ClauseBuilder builder_;
    Term start_;
    Term state_;
};

}  // namespace

void write_rules(Target& target) {
    target.program.section("Rules",
                           "rule(Number, First, Mother, S0, S) builds Mother over its first "
                           "daughter and those that it\n"
                           "takes from the chart, between the states S0 and S.");
    const auto& rules = target.encoding.grammar.rules;
    for (std::size_t place = 0; place < rules.size(); ++place) {
        RuleWriter(target, rules[place]).write(place);
    }
}

}  // namespace hpsgc
