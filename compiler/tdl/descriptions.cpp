#include "tdl/descriptions.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include <fmt/format.h>

#include "support/suggest.hpp"
#include "tdl/types.hpp"

namespace hpsgc::tdl {

namespace {

class NameResolver {
public:
    NameResolver(const Signature& signature, VariableSupply& variables, Diagnostics& diagnostics)
        : signature_(signature), variables_(variables), diagnostics_(diagnostics) {}

    Description resolve(const Value& value) {
        try {
            return resolved(value);
        } catch (const GrammarError& error) {
            diagnostics_.report(error.diagnostic());
            return {};
        }
    }

    void doubt_lone_tags() const {
        for (const auto& [name, tag] : tags_) {
            if (tag.uses == 1) {
                diagnostics_.report({Severity::warning,
                                     tag.variable.span,
                                     fmt::format("the tag '#{}' occurs only once, which the LKB "
                                                 "refuses",
                                                 name),
                                     {},
                                     Bearing::upkeep});
            }
        }
    }

private:
    struct Tag {
        Term variable;
        std::size_t uses = 0;
    };

    Description resolved(const Value& value) {
        switch (value.kind) {
            case Value::Kind::type:
                return of_type(type_named(value.name, value.span, signature_), value.span);
            case Value::Kind::string: {
                Description text = as_atom(atom(value.name, value.span));
                text.span = value.span;
                return with_value(*signature_.find_feature(text_feature), std::move(text),
                                  value.span);
            }
            case Value::Kind::pattern:
                throw GrammarError(value.span,
                                   "a regular expression as a value is not supported; it belongs "
                                   "to token mapping");
            case Value::Kind::tag:
                return tag(value);
            case Value::Kind::feature:
                return with_value(feature_named(value.name, value.span, signature_),
                                  resolve(value.parts.front()), value.span);
            default: {
                Description whole;
                whole.span = value.span;
                for (const Value& part : value.parts) {
                    whole.parts.push_back(resolve(part));
                }
                return whole;
            }
        }
    }

    Description tag(const Value& value) {
        Tag& found = tags_[value.name];
        if (found.uses++ == 0) {
            found.variable =
                variables_.fresh(value.name.starts_with("last ") ? "last" : value.name);
            found.variable.span = value.span;
        }
        Description description = tagged(found.variable);
        description.span = value.span;
        return description;
    }

    const Signature& signature_;
    VariableSupply& variables_;
    Diagnostics& diagnostics_;
    std::map<std::string, Tag> tags_;
};

bool holds_of_all(TypeId type, const Description& description, const Signature& signature) {
    if (description.kind == Description::Kind::all) {
        return std::ranges::all_of(description.parts, [&](const Description& part) {
            return holds_of_all(type, part, signature);
        });
    }
    return description.kind == Description::Kind::type &&
           signature.subsumes(description.type, type);
}

}  // namespace

TypeId type_named(const std::string& name, Span span, const Signature& signature) {
    if (const auto type = signature.find_type(signature_name(name))) {
        return *type;
    }
    throw GrammarError(
        span, fmt::format("unknown type '{}'{}", name, suggestion(name, signature.type_names())));
}

FeatureId feature_named(const std::string& name, Span span, const Signature& signature) {
    if (const auto feature = signature.find_feature(name)) {
        return *feature;
    }
    std::vector<std::string> names = signature.feature_names();
    std::ranges::transform(names, names.begin(), in_capitals);
    throw GrammarError(span, fmt::format("unknown feature '{}'{}", in_capitals(name),
                                         suggestion(in_capitals(name), names)));
}

Description description_of(const Definition& definition, const Signature& signature,
                           VariableSupply& variables, Diagnostics& diagnostics) {
    NameResolver resolver(signature, variables, diagnostics);
    Description description = resolver.resolve(definition.body);
    resolver.doubt_lone_tags();
    return description;
}

Description beyond_signature(Description description, const Signature& signature) {
    std::erase_if(description.parts, [&](const Description& part) {
        return part.kind == Description::Kind::type ||
               (part.kind == Description::Kind::value &&
                holds_of_all(signature[part.feature].value, part.parts.front(), signature));
    });
    return description;
}

}  // namespace hpsgc::tdl
