#include "terms/variable_names.hpp"

#include <algorithm>
#include <span>
#include <unordered_map>
#include <utility>

#include "terms/spelling.hpp"

namespace hpsgc {
namespace {

/// A clause is scope 0. A disjunction in its body is a scope, and so is each branch of that.
struct Scope {
    std::size_t parent = 0;
    /// The occurrences within it of the variable at hand.
    std::size_t count = 0;
    /// Which variable that is. Marking stale counts saves clearing them all for each.
    std::size_t round = 0;
};

struct Occurrence {
    const Term* term = nullptr;
    /// The clause, or a branch.
    std::size_t scope = 0;
    /// Its place among all the occurrences, as they are written.
    std::size_t place = 0;
};

class Occurrences {
public:
    explicit Occurrences(const Term& clause) {
        add_clause(clause);
        std::ranges::sort(all_, {}, [](const Occurrence& occurrence) {
            return std::pair(occurrence.term->variable, occurrence.place);
        });
    }

    /// For each variable that needs a name, the occurrences that do, in the order of the text.
    std::vector<std::span<const Occurrence>> shared() {
        std::vector<std::span<const Occurrence>> variables;
        for (auto first = all_.begin(); first != all_.end();) {
            const auto last = std::find_if(first, all_.end(), [&](const Occurrence& occurrence) {
                return occurrence.term->variable != first->term->variable;
            });
            if (const auto kept = without_lonely({first, last}); !kept.empty()) {
                variables.emplace_back(kept);
            }
            first = last;
        }
        std::ranges::sort(variables, {}, [](const auto& group) { return group.front().place; });
        return variables;
    }

private:
    void add_clause(const Term& clause) {
        if (clause.is(":", 2)) {
            add_data(clause.args[0], 0);
            add_clause(clause.args[1]);
        } else if (clause.is(":-", 2) || clause.is("-->", 2)) {
            add_data(clause.args[0], 0);
            add_goal(clause.args[1], 0);
        } else if (clause.is(":-", 1)) {
            add_goal(clause.args[0], 0);
        } else {
            add_data(clause, 0);
        }
    }

    void add_goal(const Term& goal, std::size_t scope) {
        if (goal.is_chain(";")) {
            const std::size_t disjunction = new_scope(scope);
            for (const Term& branch : goal.args) {
                add_goal(branch, new_scope(disjunction));
            }
        } else if (goal.is_chain(",") || goal.is("->", 2) || goal.is("*->", 2) ||
                   goal.is("\\+", 1)) {
            for (const Term& part : goal.args) {
                add_goal(part, scope);
            }
        } else {
            add_data(goal, scope);
        }
    }

    void add_data(const Term& term, std::size_t scope) {
        if (term.is_variable()) {
            all_.push_back({&term, scope, all_.size()});
        }
        for (const Term& argument : term.args) {
            add_data(argument, scope);
        }
    }

    std::size_t new_scope(std::size_t parent) {
        scopes_.push_back({parent});
        return scopes_.size() - 1;
    }

    std::span<Occurrence> without_lonely(std::span<Occurrence> group) {
        ++round_;
        for (const Occurrence& occurrence : group) {
            count(occurrence);
        }
        const auto lonely = [&](const Occurrence& occurrence) { return is_lonely(occurrence); };
        return {group.begin(), std::remove_if(group.begin(), group.end(), lonely)};
    }

    void count(const Occurrence& occurrence) {
        for (std::size_t index = occurrence.scope;; index = scopes_[index].parent) {
            Scope& scope = scopes_[index];
            scope.count = std::exchange(scope.round, round_) == round_ ? scope.count + 1 : 1;
            if (index == 0) {
                return;
            }
        }
    }

    /// Whether all other occurrences lie in other branches of the disjunctions around this one.
    [[nodiscard]] bool is_lonely(const Occurrence& occurrence) const {
        std::size_t inside = 1;
        for (std::size_t branch = occurrence.scope; scopes_[branch].count == inside;) {
            if (branch == 0) {
                return true;
            }
            const Scope& disjunction = scopes_[scopes_[branch].parent];
            inside = disjunction.count;
            branch = disjunction.parent;
        }
        return false;
    }

    std::vector<Occurrence> all_;
    std::vector<Scope> scopes_{Scope{}};
    std::size_t round_ = 0;
};

}  // namespace

VariableNames::VariableNames(const Term& clause) {
    Occurrences occurrences(clause);
    // For each name in use, the last number that was tried after it.
    std::unordered_map<std::string, std::size_t> taken;
    std::size_t nameless = 0;
    for (const std::span<const Occurrence> group : occurrences.shared()) {
        const std::string stem = variable_stem(group.front().term->name);
        std::string name = stem.empty() ? "V" + std::to_string(++nameless) : stem;
        while (!taken.try_emplace(name, 1).second) {
            name = stem.empty() ? "V" + std::to_string(++nameless)
                                : stem + std::to_string(++taken[stem]);
        }
        for (const Occurrence& occurrence : group) {
            named_.push_back({occurrence.term, names_.size()});
        }
        names_.push_back(std::move(name));
    }
    std::ranges::sort(named_, {}, &Named::occurrence);
}

std::string_view VariableNames::operator[](const Term& occurrence) const {
    const auto found = std::ranges::lower_bound(named_, &occurrence, {}, &Named::occurrence);
    if (found == named_.end() || found->occurrence != &occurrence) {
        return "_";
    }
    return names_[found->name];
}

}  // namespace hpsgc
