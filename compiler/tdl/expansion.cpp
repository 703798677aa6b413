#include "tdl/expansion.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "tdl/types.hpp"

namespace hpsgc::tdl {

namespace {

class DagDescriber {
public:
    DagDescriber(const Dag& dag, const std::vector<DagId>& roots, VariableSupply& variables)
        : dag_(dag), variables_(variables), uses_(dag.size()), tags_(dag.size()) {
        for (const DagId root : roots) {
            ++uses_[root];
        }
        for (const DagNode& node : dag) {
            for (const DagNode::Arc& arc : node.arcs) {
                ++uses_[arc.value];
            }
        }
    }

    Description describe(DagId node) {
        if (tags_[node]) {
            return tagged(*tags_[node]);
        }
        const DagNode& contents = dag_[node];
        Description whole;
        if (uses_[node] > 1) {
            tags_[node] = variables_.fresh("_");
            whole.parts.push_back(tagged(*tags_[node]));
        }
        whole.parts.push_back(contents.text != nullptr ? as_atom(*contents.text)
                                                       : of_type(contents.type, contents.cause));
        for (const DagNode::Arc& arc : contents.arcs) {
            whole.parts.push_back(with_value(arc.feature, describe(arc.value)));
        }
        return whole;
    }

private:
    const Dag& dag_;
    VariableSupply& variables_;
    IdVector<DagId, std::size_t> uses_;
    IdVector<DagId, std::optional<Term>> tags_;
};

}  // namespace

Expansions::Expansions(const Signature& types, const IdVector<TypeId, Description>& own,
                       const Limits& bounds, Diagnostics& diagnostics)
    : signature(types),
      limits(bounds),
      own_(own),
      diagnostics_(diagnostics),
      states_(types.size()),
      dags_(types.size()) {}

const Dag& Expansions::of(TypeId type) {
    if (states_[type] == State::under_way) {
        std::string chain;
        for (auto each = std::ranges::find(under_way_, type); each != under_way_.end(); ++each) {
            chain += written_name(*each, signature) + " needs ";
        }
        const std::string name = written_name(type, signature);
        throw GrammarError(
            signature[type].span,
            fmt::format("type '{}' holds itself, so it has no end: {}{}", name, chain, name));
    }
    if (states_[type] == State::unseen) {
        states_[type] = State::under_way;
        under_way_.push_back(type);
        State outcome = State::faulty;
        try {
            dags_[type] = expand(type);
            outcome = State::done;
        } catch (const GrammarError& error) {
            diagnostics_.report(error.diagnostic());
        } catch (const RestsOnFault&) {
            outcome = State::faulty;
        }
        under_way_.pop_back();
        states_[type] = outcome;
    }
    if (states_[type] == State::faulty) {
        throw RestsOnFault{};
    }
    return dags_[type];
}

Dag Expansions::expand(TypeId type) {
    if (under_way_.size() > limits.nesting) {
        throw GrammarError({Severity::limit, signature[type].span,
                            fmt::format("types need each other more than {} deep (the limit "
                                        "--max-nesting)",
                                        limits.nesting)});
    }
    Origin origin{"type", written_name(type, signature), signature[type].span};
    if (signature[type].origin == Type::Origin::added) {
        // Such a type is placed at a subtype, which fails for the same reason.
        origin.kind = "this type's added supertype";
    }
    Unifier unifier(*this, std::move(origin), type);
    for (const TypeId parent : signature.parents(type)) {
        unifier.inherit(of(parent));
    }
    unifier.add(own_[type]);
    return unifier.extract();
}

std::vector<Description> describe(const Dag& dag, const std::vector<DagId>& roots,
                                  VariableSupply& variables) {
    DagDescriber describer(dag, roots, variables);
    std::vector<Description> descriptions;
    descriptions.reserve(roots.size());
    for (const DagId root : roots) {
        descriptions.push_back(describer.describe(root));
    }
    return descriptions;
}

}  // namespace hpsgc::tdl
