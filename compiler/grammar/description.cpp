#include "grammar/description.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

Description make(Description::Kind kind, Span span, std::vector<Description> parts = {}) {
    Description description;
    description.kind = kind;
    description.span = span;
    description.parts = std::move(parts);
    return description;
}

Description around_term(Description::Kind kind, Term term) {
    Description description = make(kind, term.span);
    description.term = std::make_shared<const Term>(std::move(term));
    return description;
}

}  // namespace

Description of_type(TypeId type, Span span) {
    Description description = make(Description::Kind::type, span);
    description.type = type;
    return description;
}

Description tagged(const Term& variable) {
    return around_term(Description::Kind::tag, variable);
}

Description as_atom(Term term) {
    return around_term(Description::Kind::atom, std::move(term));
}

Description function_call(Term name, std::vector<Description> arguments, std::size_t result) {
    Description call = around_term(Description::Kind::call, std::move(name));
    call.parts = std::move(arguments);
    call.result = static_cast<std::uint32_t>(result);
    return call;
}

Description with_value(FeatureId feature, Description value, Span span) {
    Description description = make(Description::Kind::value, span);
    description.feature = feature;
    description.parts.push_back(std::move(value));
    return description;
}

Description at_path(const Path& path, Description value, Span span) {
    std::for_each(path.rbegin(), path.rend(),
                  [&](FeatureId feature) { value = with_value(feature, std::move(value), span); });
    return value;
}

Description all_of(std::vector<Description> parts, Span span) {
    return make(Description::Kind::all, span, std::move(parts));
}

Description any_of(std::vector<Description> parts, Span span) {
    return parts.size() == 1 ? std::move(parts.front())
                             : make(Description::Kind::any, span, std::move(parts));
}

Description renamed(Description description, VariableSupply& variables) {
    std::unordered_map<VariableId, VariableId> fresh;
    for_each_part(description, [&](Description& part) {
        if (part.term) {
            Term copy = *part.term;
            for_each_variable(copy, [&](Term& each) {
                each.variable =
                    fresh.try_emplace(each.variable, variables.fresh({}).variable).first->second;
            });
            part.term = std::make_shared<const Term>(std::move(copy));
        }
    });
    return description;
}

}  // namespace hpsgc
