#include "signature/build_signature.hpp"

#include <string>
#include <unordered_map>
#include <utility>

#include <fmt/format.h>

#include "signature/appropriateness.hpp"
#include "signature/type_graph.hpp"
#include "support/suggest.hpp"
#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

class GraphBuilder {
public:
    explicit GraphBuilder(Diagnostics& diagnostics) : diagnostics_(diagnostics) {
        mention(atom("bot"));
    }

    TypeGraph build(const TypeDeclarations& declarations) {
        for_each_reporting(declarations.subtypes, diagnostics_,
                           [&](const auto& link) { add_subtype(link.parent, link.child); });
        for_each_reporting(declarations.types, diagnostics_, [&](const Term& t) { mention(t); });
        for_each_reporting(declarations.features, diagnostics_,
                           [&](const auto& feature) { mention_value(feature.value); });
        for_each_reporting(declarations.extensional, diagnostics_,
                           [&](const Term& type) { make_extensional(type); });
        adopt_orphans();
        for (const char* name : {Signature::atom_name, Signature::set_name}) {
            const TypeId type = graph_.add({name, {}, Type::Origin::internal});
            graph_.children[TypeId::bot].push_back(type);
        }
        return std::move(graph_);
    }

private:
    TypeId mention(const Term& name) {
        if (name.name == Signature::atom_name || name.name.starts_with('$')) {
            throw GrammarError(name.span, fmt::format("the type name '{}' is reserved", name.name));
        }
        const auto [place, is_new] = ids_.emplace(name.name, TypeId{});
        if (is_new) {
            place->second = graph_.add({name.name, name.span});
            has_parent_.add(false);
        }
        return place->second;
    }

    void mention_value(const Term& value) {
        if (value.is("set_of", 1)) {
            mention(name_of(value.args[0], "the type of the members"));
        } else if (!value.is("a_", 1)) {
            mention(name_of(value, "a type, (a_ Term) or set_of(Type)"));
        }
    }

    void add_subtype(const Term& parent, const Term& child) {
        if (child.name == "bot") {
            throw GrammarError(child.span,
                               "'bot' is the most general type and cannot be a subtype");
        }
        const TypeId above = mention(parent);
        const TypeId below = mention(child);
        graph_.children[above].push_back(below);
        has_parent_[below] = true;
    }

    void make_extensional(const Term& name) {
        const TypeId type = mention(name);
        if (!graph_.children[type].empty()) {
            throw GrammarError(
                name.span, fmt::format("'{}' has subtypes, so it cannot be extensional; list its "
                                       "most specific subtypes instead",
                                       name.name));
        }
        graph_.types[type].extensional = true;
    }

    void adopt_orphans() {
        std::vector<std::string> placed;
        std::vector<TypeId> orphans;
        for (const TypeId type : graph_.types.ids()) {
            if (has_parent_[type]) {
                placed.push_back(graph_.types[type].name);
            } else if (type != TypeId::bot) {
                orphans.push_back(type);
            }
        }
        for (const TypeId orphan : orphans) {
            const Type& type = graph_.types[orphan];
            diagnostics_.warning(
                type.span, fmt::format("type '{}' has no supertype, so it is put under 'bot'{}",
                                       type.name, suggestion(type.name, placed)));
            graph_.children[TypeId::bot].push_back(orphan);
        }
    }

    Diagnostics& diagnostics_;
    TypeGraph graph_;
    std::unordered_map<std::string, TypeId> ids_;
    IdVector<TypeId, bool> has_parent_;
};

}  // namespace

std::optional<Signature> build_signature(const TypeDeclarations& declarations, const Limits& limits,
                                         Diagnostics& diagnostics) {
    const std::size_t earlier_errors = diagnostics.count(Severity::error);
    const auto is_faulty = [&] { return diagnostics.count(Severity::error) > earlier_errors; };
    auto sorted = sort_types(GraphBuilder(diagnostics).build(declarations), diagnostics);
    if (!sorted || is_faulty()) {
        return std::nullopt;
    }
    TypeGraph complete = add_missing_meets(std::move(*sorted), limits, diagnostics);
    Hierarchy hierarchy = hierarchy_of(complete);
    Signature signature(std::move(hierarchy), std::move(complete.types));
    add_features(signature, declarations.features, diagnostics);
    return is_faulty() ? std::nullopt : std::optional(std::move(signature));
}

}  // namespace hpsgc
