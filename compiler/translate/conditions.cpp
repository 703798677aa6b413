#include "translate/conditions.hpp"

#include <unordered_set>
#include <utility>
#include <vector>

#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

class ConditionEncoder {
public:
    ConditionEncoder(const Goal& whole, const Signature& signature, const Occurrences& uses,
                     Scope& scope)
        : whole_(occurrences_in(whole)),
          signature_(signature),
          uses_(uses),
          scope_(scope),
          outer_(scope) {}

    Term condition(const Goal& goal) {
        if (goal.kind == Goal::Kind::equal) {
            Term subject = node(*goal.arguments[0].term);
            return compound("=", {std::move(subject), pattern(goal.arguments[1])});
        }
        if (goal.kind == Goal::Kind::built_in) {
            std::vector<Term> arguments = goal.term.args;
            for (const Description& argument : goal.arguments) {
                arguments.push_back(node(*argument.term));
            }
            return compound(goal.term.name, std::move(arguments));
        }
        std::vector<Term> parts;
        for (const Goal& part : goal.parts) {
            parts.push_back(condition(part));
        }
        return parts.empty() ? atom("bot")
                             : chain(goal.kind == Goal::Kind::all ? "," : ";", std::move(parts));
    }

private:
    [[nodiscard]] bool is_local(const Term& tag) const {
        return outer_.find(tag.variable) == nullptr;
    }

    Term node(const Term& tag) {
        return compound(is_local(tag) ? "local" : "node", {scope_.import(tag)});
    }

    Term pattern(const Description& description) {
        using Kind = Description::Kind;
        switch (description.kind) {
            case Kind::type:
                return atom(signature_[description.type].name);
            case Kind::tag:
                return uses_.of(description.term->variable) == 1 && is_local(*description.term)
                           ? atom("bot")
                           : node(*description.term);
            case Kind::value:
                return compound(":", {atom(signature_[description.feature].name),
                                      pattern(description.parts[0])});
            case Kind::atom:
                return atom_pattern(*description.term);
            case Kind::inequation:
                return is_extensional(description.parts[0])
                           ? compound("not", {pattern(description.parts[0])})
                           : atom("bot");
            case Kind::negation:
                return negation(description.parts[0]);
            default:
                return junction(description);
        }
    }

    /// It lists the tags that have to get their nodes elsewhere in the condition.
    Term negation(const Description& description) {
        const Occurrences own = occurrences_in(description);
        std::vector<Term> shared;
        for_each_part(description, [&](const Description& part) {
            if (part.kind == Description::Kind::tag && is_local(*part.term) &&
                whole_.of(part.term->variable) > own.of(part.term->variable)) {
                shared.push_back(scope_.import(*part.term));
            }
        });
        return compound("unless", {pattern(description), list(std::move(shared))});
    }

    Term junction(const Description& description) {
        const bool is_conjunction = description.kind == Description::Kind::all;
        std::vector<Term> parts;
        for (const Description& part : description.parts) {
            parts.push_back(pattern(part));
        }
        if (parts.empty()) {
            return is_conjunction ? atom("bot") : compound("not", {atom("bot")});
        }
        return chain(is_conjunction ? "," : ";", std::move(parts));
    }

    Term atom_pattern(const Term& term) {
        std::vector<Term> locals;
        std::unordered_set<VariableId> seen;
        for_each_variable(term, [&](const Term& each) {
            if (is_local(each) && seen.insert(each.variable).second) {
                locals.push_back(each);
            }
        });
        return compound("a_", {scope_.import(term), list(std::move(locals))});
    }

    /// Whether a node that fits the description can be the very node that it describes.
    [[nodiscard]] bool is_extensional(const Description& description) const {
        using Kind = Description::Kind;
        bool has_identity = false;
        for_each_part(description, [&](const Description& part) {
            has_identity |= part.kind == Kind::atom ||
                            (part.kind == Kind::tag && uses_.of(part.term->variable) > 1) ||
                            (part.kind == Kind::type && signature_[part.type].extensional);
        });
        return has_identity;
    }

    Occurrences whole_;
    const Signature& signature_;
    const Occurrences& uses_;
    Scope& scope_;
    const Scope outer_;
};

}  // namespace

Term encode_condition(const Goal& condition, const Signature& signature, const Occurrences& uses,
                      Scope& scope) {
    return ConditionEncoder(condition, signature, uses, scope).condition(condition);
}

}  // namespace hpsgc
