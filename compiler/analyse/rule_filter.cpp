#include "analyse/rule_filter.hpp"

#include <unordered_map>
#include <utility>

#include "analyse/joining.hpp"
#include "analyse/local_tree.hpp"
#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

/// Turns a graph back into descriptions, without the values that would let anything through.
class Describer {
public:
    Describer(const FeatureGraph& graph, const Signature& signature, VariableSupply& variables)
        : graph_(graph), signature_(signature), variables_(variables) {}

    std::vector<Description> describe(const std::vector<NodeId>& roots) {
        for (const NodeId root : roots) {
            count_references(root);
        }
        std::vector<Description> descriptions;
        descriptions.reserve(roots.size());
        for (const NodeId root : roots) {
            descriptions.push_back(describe(graph_.find(root), TypeId::bot));
        }
        return descriptions;
    }

private:
    void count_references(NodeId node) {
        if (references_[graph_.find(node)]++ == 0) {
            for (const FeatureGraph::Arc& arc : graph_[node].arcs) {
                count_references(arc.value);
            }
        }
    }

    Description describe(NodeId node, TypeId implied) {
        Description whole;
        if (references_[node] > 1) {
            const auto [tag, is_new] = tags_.try_emplace(node, variables_.fresh("_"));
            whole.parts.push_back(tagged(tag->second));
            if (!is_new) {
                return whole;
            }
        }
        const TypeId type = graph_[node].type;
        if (type != implied) {
            whole.parts.push_back(of_type(type));
        }
        for (const FeatureGraph::Arc& arc : graph_[node].arcs) {
            Description value =
                describe(graph_.find(arc.value), signature_.restriction(type, arc.feature)->value);
            if (!value.parts.empty()) {
                whole.parts.push_back(with_value(arc.feature, std::move(value)));
            }
        }
        return whole;
    }

    const FeatureGraph& graph_;
    const Signature& signature_;
    VariableSupply& variables_;
    std::unordered_map<NodeId, std::size_t> references_;
    std::unordered_map<NodeId, Term> tags_;
};

/// The rule's own calls are left out, as they run before any constraint of the mother.
std::vector<LocalTree::Call> joining_calls(const LocalTree& tree, const Grammar& grammar,
                                           const RelationSet& order_sensitive) {
    std::vector<LocalTree::Call> calls;
    for (const LocalTree::Call& call : tree.open_calls()) {
        if (call.is_from_constraint &&
            !order_sensitive.contains(indicator(call.relation, call.arguments.size())) &&
            may_join(call, tree.item(0), tree.item(1), tree.graph(), grammar)) {
            calls.push_back(call);
        }
    }
    return calls;
}

void describe_pair(const LocalTree& tree, const std::vector<LocalTree::Call>& calls,
                   Describer describer, RuleFilter& filter) {
    std::vector<NodeId> roots{tree.item(0), tree.item(1)};
    for (const LocalTree::Call& call : calls) {
        roots.insert(roots.end(), call.arguments.begin(), call.arguments.end());
    }
    const std::vector<Description> descriptions = describer.describe(roots);
    auto next = descriptions.begin() + 2;
    filter.pair.assign(descriptions.begin(), next);
    for (const LocalTree::Call& call : calls) {
        const auto end = next + std::ssize(call.arguments);
        filter.calls.push_back(call_to(call.relation, {std::exchange(next, end), end}));
    }
}

}  // namespace

RuleFilter rule_filter(const Rule& rule, const Grammar& grammar, const RelationSet& order_sensitive,
                       VariableSupply& variables) {
    const auto is_daughter = [&](std::size_t place) {
        return place < rule.body.size() && rule.body[place].kind == RuleItem::Kind::daughter;
    };
    if (rule.is_unordered || !is_daughter(0)) {
        return {};
    }
    LocalTree tree(rule, grammar);
    const FeatureGraph written = tree.graph();
    tree.add_consequences();
    if (tree.graph().clash()) {
        return {};
    }
    const std::pair first{tree.item(0), tree.item(0)};
    RuleFilter filter;
    if (!tree.graph().subsumes(written, {first})) {
        filter.first =
            Describer(tree.graph(), grammar.signature, variables).describe({tree.item(0)}).front();
    }
    if (is_daughter(1)) {
        const auto calls = joining_calls(tree, grammar, order_sensitive);
        if (!calls.empty() ||
            !tree.graph().subsumes(written, {first, {tree.item(1), tree.item(1)}})) {
            describe_pair(tree, calls, Describer(tree.graph(), grammar.signature, variables),
                          filter);
        }
    }
    return filter;
}

}  // namespace hpsgc
