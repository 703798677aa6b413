#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include <fmt/format.h>

#include "grammar/lists.hpp"
#include "lower/lower.hpp"
#include "lower/lp_sides.hpp"
#include "terms/shapes.hpp"

// After Engelkamp, Erbach and Uszkoreit. A store has a boolean for each side of an LP statement.
// A projection's LP-STORE says which sides its domain has so far. A constituent that joins it turns
// LP-IN into LP-OUT, and says in LEFT and RIGHT which sides must not be there. Where the paper
// writes a disjunction for a value that is not known yet, a guard waits for it.

namespace hpsgc {

namespace {

constexpr const char* member_relation = "$lp member";
constexpr const char* lexical_head_relation = "$lp lexical head";

/// Names a side by the types at its leaves, much as the paper names `pro_plus_case_acc`.
std::string side_name(const Description& side, const Signature& signature) {
    std::string name;
    for_each_part(side, [&](const Description& part) {
        std::string word;
        if (part.kind == Description::Kind::type) {
            word = signature[part.type].name;
        } else if (part.kind == Description::Kind::value &&
                   part.parts[0].kind == Description::Kind::type) {
            word = signature[part.feature].name;
        }
        name += name.empty() || word.empty() ? word : "_" + word;
    });
    return name.empty() ? "any" : name;
}

class Encoder {
public:
    Encoder(Grammar& grammar, TypeId sign) : grammar_(grammar), sides_(grammar.signature) {
        Signature& signature = grammar.signature;
        const TypeId boolean = signature.add_internal_type("$bool", TypeId::bot);
        plus_ = signature.add_internal_type("$+", boolean);
        minus_ = signature.add_internal_type("$-", boolean);
        const TypeId store = signature.add_internal_type("$store", TypeId::bot);
        for (const LpStatement& statement : grammar.lp_statements) {
            const FeatureId earlier = flag_of(statement.earlier, store, boolean);
            const FeatureId later = flag_of(statement.later, store, boolean);
            grammar.encoded_statements.push_back({statement.origin, earlier, later});
        }
        store_ = add_feature("$lp-store", sign, store);
        in_ = add_feature("$lp-in", sign, store);
        out_ = add_feature("$lp-out", sign, store);
        left_ = add_feature("$left", sign, store);
        right_ = add_feature("$right", sign, store);
    }

    void encode() {
        define(member_relation, [&](const Term& node, FeatureId flag) {
            const Term same = grammar_.variables.fresh("Same");
            return std::pair(describes(node, as_member(flag)),
                             describes(node, all_of({at_path({in_, flag}, tagged(same)),
                                                     at_path({out_, flag}, tagged(same))})));
        });
        define(lexical_head_relation, [&](const Term& node, FeatureId flag) {
            return std::pair(describes(node, at_path({store_, flag}, of_type(plus_))),
                             describes(node, at_path({store_, flag}, of_type(minus_))));
        });
        for (const HeadDomain& domain : grammar_.head_domains) {
            add_principle(domain);
        }
    }

private:
    FeatureId add_feature(std::string name, TypeId introducer, TypeId value) {
        while (grammar_.signature.find_feature(name)) {
            name += '\'';
        }
        return grammar_.signature.add_feature({std::move(name), {}, introducer, value, true});
    }

    FeatureId flag_of(const Description& side, TypeId store, TypeId boolean) {
        const std::size_t place = sides_.place_of(side);
        if (place == flags_.size()) {
            flags_.push_back(
                add_feature("$" + side_name(side, grammar_.signature), store, boolean));
        }
        return flags_[place];
    }

    /// What a constituent says once it is known to fit the side.
    [[nodiscard]] Description as_member(FeatureId flag) const {
        std::vector<Description> parts{at_path({out_, flag}, of_type(plus_))};
        for (const EncodedStatement& statement : grammar_.encoded_statements) {
            if (statement.earlier == flag) {
                parts.push_back(at_path({left_, statement.later}, of_type(minus_)));
            }
            if (statement.later == flag) {
                parts.push_back(at_path({right_, statement.earlier}, of_type(minus_)));
            }
        }
        return all_of(std::move(parts));
    }

    /// A relation with a guard for each side; `outcomes` says what follows if it fits, and if not.
    template <typename Outcomes>
    void define(const char* name, const Outcomes& outcomes) {
        const Term node = grammar_.variables.fresh("Sign");
        std::vector<Goal> guards;
        for (std::size_t side = 0; side < flags_.size(); ++side) {
            auto [fits, differs] = outcomes(node, flags_[side]);
            Goal test = describes(node, renamed(sides_.all()[side], grammar_.variables));
            guards.push_back(waiting(Demand::restriction,
                                     {std::move(test), std::move(fits), std::move(differs)}, {}));
        }
        grammar_.relations.push_back(
            {origin(), name, {tagged(node)}, conjunction(std::move(guards))});
    }

    /// What a daughter says as it joins the domain, on the side where `towards_head` looks at it.
    [[nodiscard]] Description joining(const Term& member, FeatureId towards_head,
                                      const Term& before, const Term& after) const {
        return all_of({tagged(member), with_value(in_, tagged(before)),
                       with_value(towards_head, tagged(before)), with_value(out_, tagged(after))});
    }

    /// The name of a relation on a list of daughters, and the stores before and after they join.
    std::string list_relation(FeatureId towards_head) {
        const bool is_left = towards_head == right_;
        std::string name = is_left ? "$lp members before" : "$lp members after";
        if (std::ranges::count(grammar_.relations, name, &RelationClause::name) > 0) {
            return name;
        }
        const ListNames lists = *find_list_names(grammar_.signature);
        const auto fresh = [&](const char* stem) { return grammar_.variables.fresh(stem); };
        const auto [all, member, others] =
            std::array{fresh("List"), fresh("Member"), fresh("Rest")};
        const auto [before, between, after] = std::array{fresh("In"), fresh("Store"), fresh("Out")};
        // The member next to the head joins first.
        const Description own = is_left ? joining(member, towards_head, between, after)
                                        : joining(member, towards_head, before, between);
        Goal more = conjunction({describes(all, lists.list_of({own}, tagged(others))),
                                 call_to(member_relation, {tagged(member)}),
                                 call_to(name, {tagged(others), tagged(is_left ? before : between),
                                                tagged(is_left ? between : after)})});
        Goal none =
            conjunction({describes(all, of_type(lists.empty)), describes(before, tagged(after))});
        Goal is_known = describes(all, any_of({of_type(lists.empty), of_type(lists.cell)}));
        grammar_.relations.push_back(
            {origin(),
             name,
             {tagged(all), tagged(before), tagged(after)},
             waiting(Demand::goal,
                     {std::move(is_known),
                      make_goal(Goal::Kind::any, {std::move(none), std::move(more)})},
                     {})});
        return name;
    }

    [[nodiscard]] Origin origin() const {
        return {"LP encoding", "", grammar_.head_domains.front().origin.span};
    }

    /// The paper's Left-Head and Right-Head LP-Principles, for any number of daughters.
    void add_principle(const HeadDomain& domain) {
        VariableSupply& variables = grammar_.variables;
        const Term head = variables.fresh("Head");
        Term store = variables.fresh("Store");
        std::vector<Description> parts{
            at_path(domain.daughters[domain.head],
                    all_of({tagged(head), with_value(store_, tagged(store))}))};
        std::vector<Goal> goals{start_domain(head)};
        const auto join = [&](std::size_t daughter, FeatureId towards_head) {
            const Term member = variables.fresh("Member");
            const Term before = std::exchange(store, variables.fresh("Store"));
            const Path& path = domain.daughters[daughter];
            if (leads_to_list(path, grammar_.signature)) {
                parts.push_back(at_path(path, tagged(member)));
                goals.push_back(call_to(list_relation(towards_head),
                                        {tagged(member), tagged(before), tagged(store)}));
            } else {
                parts.push_back(at_path(path, joining(member, towards_head, before, store)));
                goals.push_back(call_to(member_relation, {tagged(member)}));
            }
        };
        for (std::size_t daughter = domain.head; daughter-- > 0;) {
            join(daughter, right_);
        }
        for (std::size_t daughter = domain.head + 1; daughter < domain.daughters.size();
             ++daughter) {
            join(daughter, left_);
        }
        parts.push_back(with_value(store_, tagged(store)));
        Constraint principle{domain.origin, domain.type, variables.fresh("Phrase"),
                             all_of(std::move(parts), domain.origin.span),
                             conjunction(std::move(goals))};
        if (domain.phrase.kind != Description::Kind::type) {
            principle.goal = waiting_for({domain.origin, Demand::restriction, domain.phrase,
                                          std::exchange(principle.description, {}), principle.goal},
                                         principle.node);
        }
        grammar_.constraints.push_back(std::move(principle));
    }

    /// A head daughter that is no projection itself is the first member of its domain.
    [[nodiscard]] Goal start_domain(const Term& head) const {
        std::vector<Description> projections;
        for (const HeadDomain& domain : grammar_.head_domains) {
            projections.push_back(renamed(domain.phrase, grammar_.variables));
        }
        return waiting(Demand::restriction,
                       {describes(head, any_of(std::move(projections))), Goal{},
                        call_to(lexical_head_relation, {tagged(head)})},
                       {});
    }

    Grammar& grammar_;
    LpSides sides_;
    std::vector<FeatureId> flags_;
    TypeId plus_{}, minus_{};
    FeatureId store_{}, in_{}, out_{}, left_{}, right_{};
};

/// The most general type above all the phrases, short of `bot`. Their daughters have it too.
TypeId sign_type(const Grammar& grammar) {
    const Signature& signature = grammar.signature;
    TypeSet shared(signature.size());
    shared.set().reset(index(TypeId::bot));
    for (const HeadDomain& domain : grammar.head_domains) {
        shared &= signature.above(domain.type);
        for (const Path& path : domain.daughters) {
            if (!path.empty() && signature[path.back()].value != TypeId::bot &&
                !leads_to_list(path, signature)) {
                shared &= signature.above(signature[path.back()].value);
            }
        }
        if (shared.none()) {
            throw GrammarError(domain.origin.span,
                               "the phrases of head domains and their daughters need a common "
                               "supertype below 'bot', such as 'sign'");
        }
    }
    return members(shared).front();
}

void check_encodable(const Grammar& grammar) {
    for (const HeadDomain& domain : grammar.head_domains) {
        if (leads_to_list(domain.daughters[domain.head], grammar.signature)) {
            throw GrammarError(domain.origin.span,
                               "the head is a single daughter, but its path leads to a list");
        }
    }
    for (const LpStatement& statement : grammar.lp_statements) {
        if (relates_its_sides(statement)) {
            throw GrammarError(statement.origin.span,
                               "in a grammar with head domains, the two sides of an LP statement "
                               "cannot share a variable; write a statement for each value");
        }
    }
}

}  // namespace

void lower_head_domains(Grammar& grammar, Diagnostics& diagnostics) {
    if (grammar.head_domains.empty() || grammar.lp_statements.empty()) {
        return;
    }
    try {
        check_encodable(grammar);
        Encoder(grammar, sign_type(grammar)).encode();
    } catch (const GrammarError& error) {
        diagnostics.report(error.diagnostic());
    }
}

}  // namespace hpsgc
