#include "signature/appropriateness.hpp"

#include <algorithm>
#include <string>
#include <unordered_map>
#include <utility>

#include <fmt/format.h>

#include "terms/shapes.hpp"
#include "terms/write_term.hpp"

namespace hpsgc {

namespace {

using Declaration = TypeDeclarations::Appropriateness;
using Declarations = std::vector<const Declaration*>;

TypeId bearer(const Signature& signature, const Declaration& declaration) {
    return *signature.find_type(declaration.type.name);
}

Restriction restriction_in(const Signature& signature, const Term& value) {
    Restriction restriction;
    if (value.is("a_", 1)) {
        restriction.value = signature.atom_type();
        if (!value.args[0].is_variable()) {
            restriction.atom = value.args[0];
        }
    } else if (value.is("set_of", 1)) {
        restriction.value = signature.set_type();
        if (value.args[0].name != "bot") {
            restriction.members = signature.find_type(value.args[0].name);
        }
    } else {
        restriction.value = *signature.find_type(value.name);
    }
    return restriction;
}

/// The most specific term that both describe, taking each variable as `_`.
Term combine_atoms(Term one, const Term& other) {
    if (one.is_variable()) {
        return other;
    }
    for (std::size_t arg = 0; arg < std::min(one.args.size(), other.args.size()); ++arg) {
        one.args[arg] = combine_atoms(std::move(one.args[arg]), other.args[arg]);
    }
    return one;
}

bool tighten(const Signature& signature, Restriction& restriction, const Restriction& further) {
    const auto value = signature.meet(restriction.value, further.value);
    if (!value) {
        return false;
    }
    restriction.value = *value;
    if (further.atom) {
        if (restriction.atom && !may_unify(*restriction.atom, *further.atom)) {
            return false;
        }
        restriction.atom = combine_atoms(*further.atom, restriction.atom.value_or(*further.atom));
    }
    if (further.members) {
        restriction.members =
            signature.meet(restriction.members.value_or(TypeId::bot), *further.members);
        return restriction.members.has_value();
    }
    return true;
}

const Declaration& introduction(const Signature& signature, const Declarations& declarations) {
    const Declaration& first = **std::ranges::min_element(
        declarations, {}, [&](const Declaration* each) { return bearer(signature, *each); });
    if (first.type.name == "bot") {
        throw GrammarError(first.feature.span,
                           "'bot' cannot have features; declare them on a subtype");
    }
    for (const Declaration* other : declarations) {
        if (!signature.subsumes(bearer(signature, first), bearer(signature, *other))) {
            throw GrammarError(
                {Severity::error,
                 other->feature.span,
                 fmt::format("feature '{}' is introduced by both '{}' and '{}'; declare it on a "
                             "common supertype, or rename one",
                             first.feature.name, first.type.name, other->type.name),
                 {{first.feature.span, "the other declaration is here"}}});
        }
    }
    return first;
}

GrammarError clash(const Signature& signature, TypeId type, const Declarations& declarations) {
    Diagnostic diagnostic{Severity::error, signature[type].span,
                          fmt::format("no value of feature '{}' meets all that '{}' demands of it",
                                      declarations.front()->feature.name, signature[type].name)};
    for (const Declaration* each : declarations) {
        if (signature.subsumes(bearer(signature, *each), type)) {
            diagnostic.remarks.push_back(
                {each->value.span,
                 fmt::format("'{}' demands {}", each->type.name, write_term(each->value))});
        }
    }
    return GrammarError(std::move(diagnostic));
}

void add_feature(Signature& signature, const Declarations& declarations) {
    const Declaration& first = introduction(signature, declarations);
    const TypeId introducer = bearer(signature, first);
    const FeatureId feature =
        signature.add_feature({first.feature.name, first.feature.span, introducer,
                               restriction_in(signature, first.value).value});
    std::unordered_multimap<TypeId, Restriction> own;
    for (const Declaration* each : declarations) {
        own.emplace(bearer(signature, *each), restriction_in(signature, each->value));
    }
    for (const TypeId type : members(signature.below(introducer))) {
        Restriction restriction{feature, TypeId::bot};
        bool is_consistent = true;
        for (const TypeId parent : signature.parents(type)) {
            const Restriction* inherited = signature.restriction(parent, feature);
            is_consistent &= inherited == nullptr || tighten(signature, restriction, *inherited);
        }
        for (auto [next, end] = own.equal_range(type); next != end; ++next) {
            is_consistent &= tighten(signature, restriction, next->second);
        }
        if (!is_consistent) {
            throw clash(signature, type, declarations);
        }
        signature.restrict(type, std::move(restriction));
    }
}

/// A type that needs a value of its own type has no finite most general structure.
void check_finite(const Signature& signature, Diagnostics& diagnostics) {
    enum class Mark { fresh, open, done };
    struct Step {
        TypeId type;
        std::size_t next = 0;
    };
    IdVector<TypeId, Mark> marks(signature.size(), Mark::fresh);
    std::vector<Step> path;
    const auto report = [&](TypeId type) {
        std::string features;
        for (auto step = std::ranges::find(path, type, &Step::type); step != path.end(); ++step) {
            const FeatureId taken = signature[step->type].restrictions[step->next - 1].feature;
            features += signature[taken].name + ":";
        }
        diagnostics.error(signature[type].span,
                          fmt::format("type '{0}' contains itself without end, at {1}{0}; let "
                                      "the value be a supertype that has other subtypes too",
                                      signature[type].name, features));
    };
    const auto enter = [&](TypeId type) {
        if (marks[type] == Mark::open) {
            report(type);
        } else if (marks[type] == Mark::fresh) {
            marks[type] = Mark::open;
            path.push_back({type});
        }
    };
    for (const TypeId start : signature.types()) {
        enter(start);
        while (!path.empty()) {
            Step& step = path.back();
            const auto& restrictions = signature[step.type].restrictions;
            if (step.next < restrictions.size()) {
                enter(restrictions[step.next++].value);
            } else {
                marks[step.type] = Mark::done;
                path.pop_back();
            }
        }
    }
}

}  // namespace

void add_features(Signature& signature, const std::vector<Declaration>& declarations,
                  Diagnostics& diagnostics) {
    std::vector<Declarations> by_feature;
    std::unordered_map<std::string, std::size_t> places;
    for (const Declaration& declaration : declarations) {
        const auto [place, is_new] = places.emplace(declaration.feature.name, by_feature.size());
        if (is_new) {
            by_feature.emplace_back();
        }
        by_feature[place->second].push_back(&declaration);
    }
    for_each_reporting(by_feature, diagnostics,
                       [&](const Declarations& group) { add_feature(signature, group); });
    check_finite(signature, diagnostics);
}

}  // namespace hpsgc
