#include "grammar/feature_graph.hpp"

#include <algorithm>
#include <deque>
#include <unordered_set>
#include <utility>

#include <fmt/format.h>

#include "terms/shapes.hpp"
#include "terms/write_term.hpp"

namespace hpsgc {

NodeId FeatureGraph::add_node(TypeId type) {
    const NodeId node = nodes_.add({type});
    forward_.add(node);
    return node;
}

NodeId FeatureGraph::find(NodeId node) const {
    while (forward_[node] != node) {
        node = forward_[node];
    }
    return node;
}

std::optional<NodeId> FeatureGraph::find_value(NodeId node, FeatureId feature) const {
    const auto& arcs = (*this)[node].arcs;
    const auto arc = std::ranges::find(arcs, feature, &Arc::feature);
    return arc == arcs.end() ? std::nullopt : std::optional(find(arc->value));
}

void FeatureGraph::fail(std::string text, Span earlier) {
    if (!clash_) {
        clash_ = {span_, std::move(text), earlier};
    }
}

void FeatureGraph::raise(NodeId node, TypeId type) {
    const Signature& signature = *signature_;
    node = find(node);
    const TypeId old_type = nodes_[node].type;
    const auto meet = signature.meet(old_type, type);
    if (!meet) {
        fail(fmt::format("'{}' clashes with '{}'", signature[type].name, signature[old_type].name),
             nodes_[node].typed_at);
    } else if (*meet != old_type) {
        nodes_[node].type = *meet;
        nodes_[node].typed_at = span_;
        for (const Arc& arc : nodes_[node].arcs) {
            raise(arc.value, signature.restriction(*meet, arc.feature)->value);
        }
    }
}

NodeId FeatureGraph::value(NodeId node, FeatureId feature) {
    raise(node, (*signature_)[feature].introducer);
    if (const auto found = find_value(node, feature)) {
        return *found;
    }
    if (clash_) {
        return add_node();
    }
    const NodeId added = add_node(signature_->restriction((*this)[node].type, feature)->value);
    nodes_[find(node)].arcs.push_back({feature, added});
    return added;
}

void FeatureGraph::unify(NodeId one, NodeId other) {
    // The older node stays, so that chains of forwarding do not grow.
    const NodeId kept = std::min(find(one), find(other));
    const NodeId merged = std::max(find(one), find(other));
    if (kept == merged || clash_) {
        return;
    }
    const Node contents = std::exchange(nodes_[merged], {});
    forward_[merged] = kept;
    raise(kept, contents.type);
    for (const Term* term : contents.atoms) {
        add_atom(kept, *term);
    }
    for (const Arc& arc : contents.arcs) {
        unify(value(kept, arc.feature), arc.value);
    }
}

void FeatureGraph::add_atom(NodeId node, const Term& term) {
    raise(node, signature_->atom_type());
    auto& atoms = nodes_[find(node)].atoms;
    for (const Term* other : atoms) {
        if (!may_unify(term, *other)) {
            fail(fmt::format("'a_ {}' clashes with 'a_ {}'", write_term(term), write_term(*other)));
        }
    }
    atoms.push_back(&term);
}

void FeatureGraph::add(NodeId node, const Description& description) {
    work_at(description.span);
    switch (description.kind) {
        case Description::Kind::type:
            raise(node, description.type);
            break;
        case Description::Kind::tag:
            unify(node, tags_.try_emplace(description.term->variable, node).first->second);
            break;
        case Description::Kind::value:
            add(value(node, description.feature), description.parts.front());
            break;
        case Description::Kind::all:
            for (const Description& part : description.parts) {
                add(node, part);
            }
            break;
        case Description::Kind::atom:
            add_atom(node, *description.term);
            break;
        default:
            break;
    }
}

bool FeatureGraph::subsumes(FeatureGraph specific,
                            std::vector<std::pair<NodeId, NodeId>> pending) const {
    std::unordered_map<NodeId, NodeId> images;
    while (!pending.empty()) {
        const NodeId from = find(pending.back().first);
        const NodeId to = specific.find(pending.back().second);
        pending.pop_back();
        const auto [image, is_new] = images.emplace(from, to);
        const auto is_implied = [&](const Term* term) {
            return term->is_variable() ||
                   std::ranges::any_of(specific[to].atoms, [&](const Term* t) {
                       return write_term(*t) == write_term(*term);
                   });
        };
        if (image->second != to || !signature_->subsumes(nodes_[from].type, specific[to].type) ||
            !std::ranges::all_of(nodes_[from].atoms, is_implied)) {
            return false;
        }
        if (is_new) {
            for (const Arc& arc : nodes_[from].arcs) {
                pending.emplace_back(arc.value, specific.value(to, arc.feature));
            }
        }
    }
    return true;
}

std::optional<Path> path_between(const FeatureGraph& graph, NodeId from, NodeId to) {
    std::deque<std::pair<NodeId, Path>> pending{{from, {}}};
    std::unordered_set<NodeId> seen{from};
    for (; !pending.empty(); pending.pop_front()) {
        for (const FeatureGraph::Arc& arc : graph[pending.front().first].arcs) {
            const NodeId value = graph.find(arc.value);
            if (seen.insert(value).second) {
                pending.emplace_back(value, pending.front().second);
                pending.back().second.push_back(arc.feature);
                if (value == to) {
                    return pending.back().second;
                }
            }
        }
    }
    return std::nullopt;
}

FeatureGraph graph_of(const Description& description, const Signature& signature, TypeId type) {
    FeatureGraph graph(signature);
    graph.add(graph.add_node(type), description);
    return graph;
}

}  // namespace hpsgc
