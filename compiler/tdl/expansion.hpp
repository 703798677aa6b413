#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "grammar/grammar.hpp"
#include "support/diagnostics.hpp"
#include "support/limits.hpp"

// Structures in which every node satisfies the constraint of its type. As in a compiled program, a
// value that is left out is the most general one that its feature allows.

namespace hpsgc::tdl {

enum class DagId : std::uint32_t { root = 0 };

struct DagNode {
    struct Arc {
        FeatureId feature{};
        DagId value{};
    };

    TypeId type{};
    /// What gave the node its type.
    Span cause;
    /// For an atom, in the description that it comes from.
    const Term* text = nullptr;
    std::vector<Arc> arcs = {};
};

/// Without cycles, and without values that say nothing.
using Dag = IdVector<DagId, DagNode>;

/// Something that rests on a faulty type is given up, with nothing more to report.
struct RestsOnFault {};

/// The expanded constraints of the types, each worked out when it is first asked for.
class Expansions {
public:
    /// `own` has what each type's definition and addenda say.
    Expansions(const Signature& types, const IdVector<TypeId, Description>& own,
               const Limits& bounds, Diagnostics& diagnostics);

    /// Reports the type's fault the first time, and throws RestsOnFault.
    const Dag& of(TypeId type);

    const Signature& signature;
    const Limits& limits;

private:
    enum class State : std::uint8_t { unseen, under_way, done, faulty };

    [[nodiscard]] Dag expand(TypeId type);

    const IdVector<TypeId, Description>& own_;
    Diagnostics& diagnostics_;
    IdVector<TypeId, State> states_;
    IdVector<TypeId, Dag> dags_;
    std::vector<TypeId> under_way_;
};

/// The structure of one definition, while it is built. A clash throws a GrammarError.
class Unifier {
public:
    Unifier(Expansions& types, Origin origin, TypeId type = TypeId::bot);

    void inherit(const Dag& dag);
    void add(const Description& description);

    [[nodiscard]] const DagNode& operator[](DagId node) { return nodes_[find(node)]; }
    [[nodiscard]] bool has(DagId node, FeatureId feature);
    /// The node gets the feature if it lacks it.
    DagId value(DagId node, FeatureId feature, Span cause = {});
    void drop(FeatureId feature);

    /// What can be reached from the roots, which are replaced by their places in it.
    [[nodiscard]] Dag extract(std::vector<DagId>& roots);
    [[nodiscard]] Dag extract();

private:
    struct Equation {
        DagId one{};
        DagId other{};
    };
    struct Extraction;

    DagId find(DagId node);
    DagId add_node(DagNode node);
    DagId copy(const Dag& dag, Span cause);
    void add(DagId node, const Description& description);
    void raise(DagId node, TypeId type, Span cause);
    void unify(DagId one, DagId other);
    void merge(DagId kept, DagId lost);
    void count_uses(DagId node, Extraction& state, std::size_t depth);
    std::optional<DagId> write(DagId node, std::optional<TypeId> implied, Extraction& state);
    [[nodiscard]] std::string place_of(DagId one, DagId other);
    [[noreturn]] void clash(DagId one, DagId other);
    [[noreturn]] void fail(const std::string& why, std::vector<Remark> remarks = {}) const;

    Expansions& types_;
    const Signature& signature_;
    Origin origin_;
    Dag nodes_;
    IdVector<DagId, DagId> merged_into_;
    std::vector<Equation> pending_;
    std::unordered_map<VariableId, DagId> tags_;
};

/// A description for each root. A node is spelt out where it is first reached.
[[nodiscard]] std::vector<Description> describe(const Dag& dag, const std::vector<DagId>& roots,
                                                VariableSupply& variables);

}  // namespace hpsgc::tdl
