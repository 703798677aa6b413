#include "tdl/types.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include <fmt/format.h>

#include "signature/type_graph.hpp"
#include "support/suggest.hpp"

namespace hpsgc::tdl {

namespace {

using TypeIds = std::unordered_map<std::string, TypeId>;

TypeIds ids_in(const TypeGraph& graph) {
    TypeIds ids;
    for (const TypeId type : graph.types.ids()) {
        ids.emplace(graph.types[type].name, type);
    }
    return ids;
}

void report_undefined(const std::string& name, Span span, const TypeGraph& graph,
                      Diagnostics& diagnostics) {
    std::vector<std::string> names;
    for (const Type& type : graph.types) {
        names.push_back(type.name);
    }
    diagnostics.error(span, fmt::format("unknown type '{}'{}", name, suggestion(name, names)));
}

TypeGraph declared_types(const std::vector<Definition>& definitions, Diagnostics& diagnostics) {
    TypeGraph graph;
    graph.add({"bot", {}});
    for (const Definition& each : definitions) {
        if (each.name == "*top*") {
            diagnostics.error(each.span, "'*top*' is built in, and cannot be defined");
        } else if (!each.is_addendum) {
            graph.add({signature_name(each.name), each.span});
        }
    }
    const TypeIds ids = ids_in(graph);
    IdVector<TypeId, bool> has_parent(graph.types.size());
    for (const Definition& each : definitions) {
        const auto own = ids.find(signature_name(each.name));
        if (own == ids.end()) {
            report_undefined(each.name, each.span, graph, diagnostics);
            continue;
        }
        if (each.affix) {
            diagnostics.error(each.affix->span, "a type cannot have an affix; a lexical rule can");
        }
        for (const Value& part : each.body.parts) {
            if (part.kind != Value::Kind::type || own->second == TypeId::bot) {
                continue;
            }
            has_parent[own->second] = true;
            if (const auto parent = ids.find(signature_name(part.name)); parent != ids.end()) {
                graph.children[parent->second].push_back(own->second);
            } else {
                report_undefined(part.name, part.span, graph, diagnostics);
            }
        }
    }
    for (const TypeId type : has_parent.ids()) {
        if (!has_parent[type] && type != TypeId::bot) {
            diagnostics.warning(
                graph.types[type].span,
                fmt::format("type '{}' has no supertype, so it is put under '*top*'",
                            graph.types[type].name));
            graph.children[TypeId::bot].push_back(type);
        }
    }
    const auto add_internal = [&](const char* name, TypeId parent) {
        const TypeId type = graph.add({name, {}, Type::Origin::internal});
        graph.children[parent].push_back(type);
    };
    add_internal(literal_type, ids.contains("string") ? ids.at("string") : TypeId::bot);
    add_internal(Signature::atom_name, TypeId::bot);
    add_internal(Signature::set_name, TypeId::bot);
    return graph;
}

/// A feature at the top level of a type's definition.
struct Mention {
    std::string type;
    const Value* value = nullptr;
};

struct Introduction {
    std::string feature;
    std::vector<Mention> mentions;
    std::string type = {};
};

std::vector<Introduction> mentioned_features(const std::vector<Definition>& definitions) {
    std::vector<Introduction> all;
    std::unordered_map<std::string, std::size_t> places;
    for (const Definition& each : definitions) {
        for (const Value& part : each.body.parts) {
            if (part.kind == Value::Kind::feature) {
                const auto [place, is_new] = places.emplace(part.name, all.size());
                if (is_new) {
                    all.push_back({part.name, {}});
                }
                all[place->second].mentions.push_back({signature_name(each.name), &part});
            }
        }
    }
    return all;
}

/// Where several types introduce a feature, a new type above them all does so instead.
void find_introducers(std::vector<Introduction>& features, TypeGraph& graph,
                      Diagnostics& diagnostics) {
    const Hierarchy hierarchy = hierarchy_of(graph);
    const TypeIds ids = ids_in(graph);
    for (Introduction& each : features) {
        std::ranges::stable_sort(each.mentions, {}, [&](auto& one) { return ids.at(one.type); });
        std::vector<Mention> highest;
        TypeSet covered(hierarchy.size());
        for (const Mention& mention : each.mentions) {
            if (const TypeId type = ids.at(mention.type); !covered.test(index(type))) {
                covered |= hierarchy.below(type);
                highest.push_back(mention);
            }
        }
        each.type = highest.front().type;
        if (highest.size() == 1) {
            continue;
        }
        diagnostics.warning(
            highest[1].value->span,
            fmt::format("feature {} is introduced by both '{}' and '{}', which the LKB refuses",
                        in_capitals(each.feature), highest[0].type, highest[1].type),
            {{highest[0].value->span, "the other place"}});
        TypeId parent = ids.at(each.type);
        each.type = fmt::format("with({})", each.feature);
        const TypeId added = graph.add({each.type, highest[0].value->span, Type::Origin::added});
        for (const Mention& mention : highest) {
            graph.children[added].push_back(ids.at(mention.type));
            parent = hierarchy.join(parent, ids.at(mention.type));
        }
        graph.children[parent].push_back(added);
    }
}

/// The names that are made of the parents' grow too long here, and a note on each helps nobody.
TypeGraph with_glbs(TypeGraph sorted, const Limits& limits) {
    const TypeIds declared = ids_in(sorted);
    Diagnostics notes;
    TypeGraph complete = add_missing_meets(std::move(sorted), limits, notes);
    std::size_t count = 0;
    for (Type& type : complete.types) {
        if (!declared.contains(type.name)) {
            do {
                type.name = fmt::format("glbtype{}", ++count);
            } while (declared.contains(type.name));
        }
    }
    return complete;
}

/// The type that a value plainly has. What is unknown or clashes is reported with the constraint.
TypeId evident_type(const Value& value, TypeId known, const TypeIds& introducers,
                    const Signature& signature) {
    std::optional<TypeId> type;
    if (value.kind == Value::Kind::all) {
        for (const Value& part : value.parts) {
            known = evident_type(part, known, introducers, signature);
        }
    } else if (value.kind == Value::Kind::type) {
        type = signature.find_type(signature_name(value.name));
    } else if (value.kind == Value::Kind::feature && introducers.contains(value.name)) {
        type = introducers.at(value.name);
    }
    return signature.meet(known, type.value_or(known)).value_or(known);
}

void introduce(const std::vector<Introduction>& features, Signature& signature) {
    TypeIds introducers;
    for (const Introduction& each : features) {
        introducers.emplace(each.feature, *signature.find_type(each.type));
    }
    for (const Introduction& each : features) {
        TypeId value = TypeId::bot;
        for (const Mention& mention : each.mentions) {
            if (mention.type == each.type) {
                value = evident_type(mention.value->parts.front(), value, introducers, signature);
            }
        }
        signature.add_feature(
            {each.feature, each.mentions.front().value->span, introducers.at(each.feature), value});
    }
    signature.add_feature(
        {text_feature, {}, *signature.find_type(literal_type), signature.atom_type(), true});
}

}  // namespace

std::string signature_name(const std::string& written) {
    if (written == "*top*") {
        return "bot";
    }
    return written == "bot" || written == Signature::atom_name ? written + "'" : written;
}

std::string written_name(TypeId type, const Signature& signature) {
    const std::string& name = signature[type].name;
    return type == TypeId::bot ? "*top*" : name.substr(0, name.find('\''));
}

std::optional<Signature> signature_of(const std::vector<Definition>& types, const Limits& limits,
                                      Diagnostics& diagnostics) {
    const TypeGraph declared = declared_types(types, diagnostics);
    auto sorted = diagnostics.failed() ? std::nullopt : sort_types(declared, diagnostics);
    if (!sorted) {
        return std::nullopt;
    }
    std::vector<Introduction> features = mentioned_features(types);
    find_introducers(features, *sorted, diagnostics);
    TypeGraph complete = with_glbs(*sort_types(*sorted, diagnostics), limits);
    Hierarchy hierarchy = hierarchy_of(complete);
    Signature signature(std::move(hierarchy), std::move(complete.types));
    introduce(features, signature);
    return signature;
}

}  // namespace hpsgc::tdl
