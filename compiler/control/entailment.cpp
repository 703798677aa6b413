#include "control/entailment.hpp"

#include <algorithm>
#include <unordered_map>

#include "grammar/alternatives.hpp"

namespace hpsgc {

namespace {

using Truth = Entailment::Truth;

class ConditionTester {
public:
    ConditionTester(Unfolding::Use use, Unfolding& known, const Signature& signature)
        : use_(use), known_(known), signature_(signature) {}

    Entailment test(const Goal& condition) {
        if (condition.kind == Goal::Kind::equal) {
            const auto node = node_of(*condition.arguments[0].term);
            return node ? test(*node, condition.arguments[1]) : Entailment{};
        }
        if (condition.kind == Goal::Kind::built_in) {
            return {};
        }
        return joined(condition.parts, condition.kind == Goal::Kind::all,
                      [&](const Goal& part) { return test(part); });
    }

private:
    template <typename Part, typename Test>
    static Entailment joined(const std::vector<Part>& parts, bool is_conjunction,
                             const Test& test) {
        const Truth decisive = is_conjunction ? Truth::fails : Truth::holds;
        Entailment whole{is_conjunction ? Truth::holds : Truth::fails};
        for (const Part& part : parts) {
            const Entailment own = test(part);
            if (own.truth == decisive) {
                return own;
            }
            if (own.truth == Truth::open && !whole.question) {
                whole = own;
            }
        }
        return whole;
    }

    [[nodiscard]] std::optional<NodeId> node_of(const Term& tag) const {
        const auto found = captured_.find(tag.variable);
        return found == captured_.end() ? known_.node_of(tag, use_) : found->second;
    }

    [[nodiscard]] Entailment test(NodeId node, TypeId type) const {
        const TypeId now = known_.graph[node].type;
        if (!signature_.meet(now, type)) {
            return {Truth::fails};
        }
        if (complement(now, type, signature_).empty()) {
            known_.graph.raise(node, type);
            return {Truth::holds};
        }
        return {Truth::open, {{node, type}}};
    }

    /// As `(e_list ; ne_list)` does for a list.
    [[nodiscard]] bool covers(const Description& disjunction, NodeId node) const {
        return std::ranges::all_of(signature_.species(known_.graph[node].type), [&](TypeId each) {
            return std::ranges::any_of(disjunction.parts, [&](const Description& part) {
                return part.kind == Description::Kind::type && signature_.subsumes(part.type, each);
            });
        });
    }

    Entailment test(NodeId node, const Description& pattern) {
        using Kind = Description::Kind;
        switch (pattern.kind) {
            case Kind::type:
                return test(node, pattern.type);
            case Kind::value: {
                const Entailment bearer = test(node, signature_[pattern.feature].introducer);
                return bearer.truth == Truth::holds
                           ? test(known_.graph.value(node, pattern.feature), pattern.parts[0])
                           : bearer;
            }
            case Kind::tag: {
                const auto other = node_of(*pattern.term);
                captured_.emplace(pattern.term->variable, other.value_or(node));
                return {!other || *other == known_.graph.find(node) ? Truth::holds : Truth::open};
            }
            case Kind::any:
            case Kind::all:
                if (pattern.kind == Kind::any && covers(pattern, node)) {
                    return {Truth::holds};
                }
                return joined(pattern.parts, pattern.kind == Kind::all,
                              [&](const Description& part) { return test(node, part); });
            case Kind::negation:
                return opposite(node, pattern.parts[0]);
            case Kind::atom:
                return test_atom(node, *pattern.term);
            default:
                return {};
        }
    }

    /// A tag in it may get its node later, so only types are trusted.
    Entailment opposite(NodeId node, const Description& pattern) {
        if (!occurrences_in(pattern).empty()) {
            return {};
        }
        Entailment inner = test(node, pattern);
        if (inner.truth != Truth::open) {
            inner.truth = inner.truth == Truth::holds ? Truth::fails : Truth::holds;
        }
        return inner;
    }

    [[nodiscard]] Entailment test_atom(NodeId node, const Term& term) const {
        for (const Term* known : known_.graph[node].atoms) {
            if (known->is_atom() && term.is_atom()) {
                return {known->name == term.name ? Truth::holds : Truth::fails};
            }
        }
        return {};
    }

    Unfolding::Use use_;
    Unfolding& known_;
    const Signature& signature_;
    std::unordered_map<VariableId, NodeId> captured_;
};

}  // namespace

Entailment entailment_of(const Goal& condition, Unfolding::Use use, Unfolding& known,
                         const Signature& signature) {
    return ConditionTester(use, known, signature).test(condition);
}

}  // namespace hpsgc
