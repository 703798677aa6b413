#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "tdl/expansion.hpp"
#include "tdl/types.hpp"

namespace hpsgc::tdl {

struct Unifier::Extraction {
    IdVector<DagId, std::size_t> uses;
    IdVector<DagId, bool> is_open;
    IdVector<DagId, std::optional<DagId>> places;
    Dag dag = {};
};

Unifier::Unifier(Expansions& types, Origin origin, TypeId type)
    : types_(types), signature_(types.signature), origin_(std::move(origin)) {
    add_node({type, signature_[type].span});
}

DagId Unifier::find(DagId node) {
    while (merged_into_[node] != node) {
        node = merged_into_[node] = merged_into_[merged_into_[node]];
    }
    return node;
}

DagId Unifier::add_node(DagNode node) {
    if (nodes_.size() > types_.limits.expansion) {
        throw GrammarError({Severity::limit, origin_.span,
                            fmt::format("{} '{}' expands to more than {} nodes (the limit "
                                        "--max-expansion)",
                                        origin_.kind, origin_.name, types_.limits.expansion)});
    }
    return merged_into_.add(nodes_.add(std::move(node)));
}

DagId Unifier::copy(const Dag& dag, Span cause) {
    const std::size_t offset = nodes_.size();
    for (DagNode node : dag) {
        for (DagNode::Arc& arc : node.arcs) {
            arc.value = static_cast<DagId>(index(arc.value) + offset);
        }
        add_node(std::move(node));
    }
    const auto root = static_cast<DagId>(offset);
    nodes_[root].cause = cause;
    return root;
}

void Unifier::inherit(const Dag& dag) {
    unify(DagId::root, copy(dag, origin_.span));
}

void Unifier::add(const Description& description) {
    add(DagId::root, description);
}

void Unifier::add(DagId node, const Description& description) {
    switch (description.kind) {
        case Description::Kind::type:
            raise(node, description.type, description.span);
            break;
        case Description::Kind::tag:
            unify(tags_.emplace(description.term->variable, node).first->second, node);
            break;
        case Description::Kind::value:
            add(value(node, description.feature, description.span), description.parts.front());
            break;
        case Description::Kind::atom:
            unify(node,
                  add_node({signature_.atom_type(), description.span, description.term.get()}));
            break;
        default:
            for (const Description& part : description.parts) {
                add(node, part);
            }
    }
}

void Unifier::raise(DagId node, TypeId type, Span cause) {
    if (!signature_.subsumes(type, (*this)[node].type)) {
        unify(node, copy(types_.of(type), cause));
    }
}

bool Unifier::has(DagId node, FeatureId feature) {
    return signature_.subsumes(signature_[feature].introducer, (*this)[node].type);
}

DagId Unifier::value(DagId node, FeatureId feature, Span cause) {
    raise(node, signature_[feature].introducer, cause);
    const auto& arcs = (*this)[node].arcs;
    if (const auto arc = std::ranges::find(arcs, feature, &DagNode::Arc::feature);
        arc != arcs.end()) {
        return arc->value;
    }
    const DagId fresh = copy(types_.of(signature_[feature].value), signature_[feature].span);
    nodes_[find(node)].arcs.push_back({feature, fresh});
    return fresh;
}

void Unifier::drop(FeatureId feature) {
    std::erase_if(nodes_[find(DagId::root)].arcs,
                  [&](const DagNode::Arc& arc) { return arc.feature == feature; });
}

void Unifier::unify(DagId one, DagId other) {
    pending_.push_back({one, other});
    while (!pending_.empty()) {
        const Equation next = pending_.back();
        pending_.pop_back();
        if (find(next.one) != find(next.other)) {
            merge(find(next.one), find(next.other));
        }
    }
}

void Unifier::merge(DagId kept, DagId lost) {
    DagNode& node = nodes_[kept];
    DagNode& other = nodes_[lost];
    const auto meet = signature_.meet(node.type, other.type);
    if (!meet ||
        (node.text != nullptr && other.text != nullptr && node.text->name != other.text->name)) {
        clash(kept, lost);
    }
    const bool is_new = *meet != node.type && *meet != other.type;
    if (*meet != node.type || (node.text == nullptr && other.text != nullptr)) {
        node.cause = other.cause;
        node.text = other.text;
    }
    node.type = *meet;
    merged_into_[lost] = kept;
    for (const DagNode::Arc& arc : std::exchange(other.arcs, {})) {
        const auto same = std::ranges::find(node.arcs, arc.feature, &DagNode::Arc::feature);
        if (same == node.arcs.end()) {
            node.arcs.push_back(arc);
        } else {
            pending_.push_back({same->value, arc.value});
        }
    }
    if (is_new) {
        pending_.push_back({kept, copy(types_.of(*meet), node.cause)});
    }
}

/// The shortest path to either node, as words for a message.
std::string Unifier::place_of(DagId one, DagId other) {
    std::vector<std::pair<DagId, std::string>> queue{{find(DagId::root), ""}};
    IdVector<DagId, bool> is_seen(nodes_.size());
    for (std::size_t next = 0; next < queue.size(); ++next) {
        const auto [node, path] = queue[next];
        if (node == one || node == other) {
            return path.empty() ? "" : " at " + path.substr(1);
        }
        for (const DagNode::Arc& arc : nodes_[node].arcs) {
            if (const DagId value = find(arc.value); !is_seen[value]) {
                is_seen[value] = true;
                const Feature& feature = signature_[arc.feature];
                queue.emplace_back(
                    value, feature.internal ? path : path + "." + in_capitals(feature.name));
            }
        }
    }
    return "";
}

void Unifier::clash(DagId one, DagId other) {
    std::vector<std::string> names;
    std::vector<Remark> remarks;
    for (const DagId side : {one, other}) {
        const DagNode& node = nodes_[side];
        names.push_back(node.text != nullptr ? fmt::format("\"{}\"", node.text->name)
                        : signature_.is_internal(node.type)
                            ? "a string"
                            : fmt::format("'{}'", written_name(node.type, signature_)));
        if (node.cause.file != FileId::none) {
            remarks.push_back({node.cause, names.back() + " comes from here"});
        }
    }
    fail(fmt::format("{} and {} clash{}", names[0], names[1], place_of(one, other)),
         std::move(remarks));
}

void Unifier::fail(const std::string& why, std::vector<Remark> remarks) const {
    throw GrammarError(
        {Severity::error, origin_.span,
         fmt::format("nothing can satisfy {} '{}': {}", origin_.kind, origin_.name, why),
         std::move(remarks)});
}

void Unifier::count_uses(DagId node, Extraction& state, std::size_t depth) {
    if (state.is_open[node]) {
        fail(fmt::format("the node{} is a part of itself", place_of(node, node)));
    }
    if (depth > types_.limits.nesting) {
        throw GrammarError({Severity::limit, origin_.span,
                            fmt::format("{} '{}' is more than {} features deep (the limit "
                                        "--max-nesting)",
                                        origin_.kind, origin_.name, types_.limits.nesting)});
    }
    if (state.uses[node]++ == 0) {
        state.is_open[node] = true;
        std::ranges::sort(nodes_[node].arcs, {}, &DagNode::Arc::feature);
        for (const DagNode::Arc& arc : nodes_[node].arcs) {
            count_uses(find(arc.value), state, depth + 1);
        }
        state.is_open[node] = false;
    }
}

/// Nothing, if the node is just what its place implies.
std::optional<DagId> Unifier::write(DagId node, std::optional<TypeId> implied, Extraction& state) {
    std::optional<DagId>& place = state.places[node];
    const DagNode& old = nodes_[node];
    const auto begin = [&] {
        place = place ? *place : state.dag.add({old.type, old.cause, old.text});
    };
    if (place) {
        return place;
    }
    if (old.type != implied || old.text != nullptr || state.uses[node] > 1) {
        begin();
    }
    for (const DagNode::Arc& arc : old.arcs) {
        if (const auto value = write(find(arc.value), signature_[arc.feature].value, state)) {
            begin();
            state.dag[*place].arcs.push_back({arc.feature, *value});
        }
    }
    return place;
}

Dag Unifier::extract(std::vector<DagId>& roots) {
    const std::size_t size = nodes_.size();
    Extraction state{IdVector<DagId, std::size_t>(size), IdVector<DagId, bool>(size),
                     IdVector<DagId, std::optional<DagId>>(size)};
    for (const DagId root : roots) {
        count_uses(find(root), state, 0);
    }
    for (DagId& root : roots) {
        root = *write(find(root), std::nullopt, state);
    }
    return std::move(state.dag);
}

Dag Unifier::extract() {
    std::vector<DagId> roots{DagId::root};
    return extract(roots);
}

}  // namespace hpsgc::tdl
