#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "grammar/description.hpp"
#include "signature/signature.hpp"

namespace hpsgc {

enum class NodeId : std::uint32_t {};

/// Feature structures at compile time. A value exists only once something has mentioned it.
class FeatureGraph {
public:
    struct Arc {
        FeatureId feature{};
        NodeId value{};
    };
    struct Node {
        TypeId type{};
        std::vector<Arc> arcs = {};
        /// The terms that an `a_` atom must be equal to.
        std::vector<const Term*> atoms = {};
        /// The place that last narrowed the type.
        Span typed_at = {};
    };
    /// The first contradiction. After it, the graph is of no further use.
    struct Clash {
        Span span;
        std::string text;
        /// Where the other of two types is written, if that is known.
        Span earlier = {};

        [[nodiscard]] std::vector<Span> places() const {
            return earlier.file == FileId::none ? std::vector{span} : std::vector{earlier, span};
        }
    };

    explicit FeatureGraph(const Signature& signature) : signature_(&signature) {}

    NodeId add_node(TypeId type = TypeId::bot);
    /// The node that stands for all those that have been unified with this one.
    [[nodiscard]] NodeId find(NodeId node) const;
    [[nodiscard]] const Node& operator[](NodeId node) const { return nodes_[find(node)]; }
    [[nodiscard]] std::size_t size() const { return nodes_.size(); }
    [[nodiscard]] std::optional<NodeId> find_value(NodeId node, FeatureId feature) const;
    [[nodiscard]] const std::optional<Clash>& clash() const { return clash_; }

    void raise(NodeId node, TypeId type);
    NodeId value(NodeId node, FeatureId feature);
    void unify(NodeId one, NodeId other);
    void add_atom(NodeId node, const Term& term);
    /// Blames this place for a clash from now on.
    void work_at(Span span) { span_ = span.file == FileId::none ? span_ : span; }

    /// Adds what a description says for certain: not its disjunctions, calls or inequations.
    /// The description must outlive the graph.
    void add(NodeId node, const Description& description);
    /// The node of each tag that `add` has met.
    [[nodiscard]] const std::unordered_map<VariableId, NodeId>& tags() const { return tags_; }

    /// Whether all that this graph says at the first node of each pair, the other says at the
    /// second.
    [[nodiscard]] bool subsumes(FeatureGraph specific,
                                std::vector<std::pair<NodeId, NodeId>> pending) const;

private:
    void fail(std::string text, Span earlier = {});

    const Signature* signature_;
    IdVector<NodeId, Node> nodes_;
    IdVector<NodeId, NodeId> forward_;
    std::unordered_map<VariableId, NodeId> tags_;
    std::optional<Clash> clash_;
    Span span_;
};

/// The shortest path of at least one feature. The nodes must stand for themselves.
[[nodiscard]] std::optional<Path> path_between(const FeatureGraph& graph, NodeId from, NodeId to);

/// The graph of what the description says for certain. Its root is the first node.
[[nodiscard]] FeatureGraph graph_of(const Description& description, const Signature& signature,
                                    TypeId type = TypeId::bot);

}  // namespace hpsgc
