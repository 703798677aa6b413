#include "tdl/read_grammar.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include <fmt/format.h>

#include "support/decode.hpp"
#include "support/suggest.hpp"
#include "tdl/descriptions.hpp"
#include "tdl/instances.hpp"
#include "tdl/tables.hpp"
#include "tdl/triggers.hpp"
#include "tdl/types.hpp"
#include "terms/shapes.hpp"

namespace hpsgc::tdl {

namespace {

/// Gives all that is said of each type, with what only repeats the signature.
IdVector<TypeId, Description> add_constraints(const std::vector<Definition>& types,
                                              Grammar& grammar, Diagnostics& diagnostics) {
    const Signature& signature = grammar.signature;
    IdVector<TypeId, Description> own(signature.size());
    for (const Definition& each : types) {
        const TypeId type = type_named(each.name, each.span, signature);
        own[type].parts.push_back(description_of(each, signature, grammar.variables, diagnostics));
        Description rest = beyond_signature(own[type].parts.back(), signature);
        if (!rest.parts.empty()) {
            grammar.constraints.push_back({{"type", each.name, each.span},
                                           type,
                                           grammar.variables.fresh("Node"),
                                           std::move(rest)});
        }
    }
    return own;
}

/// A fault in the roots of the generator does not keep the grammar from parsing.
std::vector<Term> roots_of(const std::vector<Config::Word>& names, Severity severity,
                           const Grammar& grammar, Diagnostics& diagnostics) {
    std::vector<std::string> instances;
    instances.reserve(grammar.functions.size());
    for (const Function& each : grammar.functions) {
        instances.push_back(each.name);
    }
    std::vector<Term> roots;
    for (const Config::Word& root : names) {
        const std::string name = lowered(root.text);
        if (std::ranges::find(instances, name) != instances.end()) {
            roots.push_back(atom(name));
        } else {
            diagnostics.report({severity, root.span,
                                fmt::format("there is no instance '{}' to be a root{}", name,
                                            suggestion(name, instances))});
        }
    }
    return roots;
}

void add_roots(const Config& config, Grammar& grammar, Diagnostics& diagnostics) {
    std::vector<Term> roots =
        roots_of(config["parsing-roots"], Severity::error, grammar, diagnostics);
    if (config["parsing-roots"].empty()) {
        diagnostics.warning(
            {config.file}, "'parsing-roots' is not set, so every edge over all words is a reading");
    } else if (!roots.empty()) {
        grammar.prolog.push_back(compound("root_symbol", {chain(";", std::move(roots))}));
    }
    roots = roots_of(config["generation-roots"], Severity::warning, grammar, diagnostics);
    if (!roots.empty()) {
        grammar.settings.others.emplace_back("generation_roots", chain(";", std::move(roots)));
    }
}

std::size_t most_affixes(const Config& config, Diagnostics& diagnostics) {
    const std::string text = config.name("ortho-max-rules", "7");
    std::size_t most = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), most);
    if (error != std::errc{} || end != text.data() + text.size()) {
        diagnostics.error(config["ortho-max-rules"].front().span, "expected a whole number");
    }
    return most;
}

std::string variable_type(const Config& config, const Signature& signature,
                          Diagnostics& diagnostics) {
    constexpr const char* usual = "semarg";
    std::string name = signature_name(config.name("semarg-type", usual));
    if (signature.find_type(name)) {
        return name;
    }
    const auto& given = config["semarg-type"];
    diagnostics.warning(given.empty() ? Span{config.file} : given.front().span,
                        fmt::format("there is no type '{}' to be the semarg-type, so {}", name,
                                    signature.find_type(usual) ? "'semarg' takes its place"
                                                               : "an MRS has no variables"));
    return usual;
}

/// Words are generated in lower case.
void add_accents_as_typed(const Sources& sources, Grammar& grammar) {
    std::map<std::string, std::string> as_typed;
    for (const SourceFile& each : sources.files()) {
        for (const auto& [text, typed] : each.as_typed) {
            as_typed.emplace(text, typed);
            as_typed.emplace(lowered(text), lowered(typed));
        }
    }
    for (const auto& [text, typed] : as_typed) {
        grammar.settings.others.emplace_back("as_typed", compound("-", {atom(text), atom(typed)}));
    }
}

void add_gathering_paths(const Config& config, Grammar& grammar) {
    const auto add = [&](const std::vector<std::string>& names) {
        Path path;
        for (const std::string& name : names) {
            const auto feature = grammar.signature.find_feature(name);
            if (!feature) {
                return;
            }
            path.push_back(*feature);
        }
        grammar.gathering_paths.push_back(std::move(path));
    };
    add(config.path("orth-path", "stem"));
    if (const auto own = config.path("rule-rels-path", "c-cont"); !own.empty()) {
        add({own.front()});
    }
    for (const std::string list : {"rels", "hcons", "icons"}) {
        std::vector<std::string> names = config.path("semantics-path", "");
        const std::vector<std::string> within = config.path("mrs-" + list + "-list", list);
        if (!names.empty() && !within.empty()) {
            names.push_back(within.front());
            add(names);
        }
    }
}

void add_settings(const Config& config, Grammar& grammar, Diagnostics& diagnostics) {
    const auto set = [&](const char* name, Term value) {
        grammar.settings.others.emplace_back(name, std::move(value));
    };
    const auto set_path = [&](const char* name, const char* key, const char* otherwise) {
        std::vector<Term> features;
        for (const std::string& feature : config.path(key, otherwise)) {
            features.push_back(atom(feature));
        }
        set(name, list(std::move(features)));
    };
    for (const char* key : {"orth-path", "semantics-path"}) {
        for (const std::string& feature : config.path(key, "")) {
            (void)feature_named(feature, config[key].front().span, grammar.signature);
        }
    }
    set("most_affixes", number(most_affixes(config, diagnostics)));
    set("empty_list", atom(signature_name(config.list_types().null)));
    set_path("label_path", "label-path", "label-name");
    if (config["semantics-path"].empty()) {
        return;
    }
    set_path("semantics_path", "semantics-path", "");
    set_path("rels_path", "mrs-rels-list", "rels list");
    set_path("hcons_path", "mrs-hcons-list", "hcons list");
    set_path("deleted_roles", "mrs-deleted-roles", "");
    set("variable_type", atom(variable_type(config, grammar.signature, diagnostics)));
    set("invents_top", atom(config.is_on("invent-ltop") ? "true" : "false"));
    if (config.is_on("enable-icons")) {
        set_path("icons_path", "mrs-icons-list", "icons list");
        set_path("icons_left", "icons-left", "iarg1");
        set_path("icons_right", "icons-right", "iarg2");
    }
}

}  // namespace

std::optional<Grammar> read_grammar(const std::filesystem::path& configuration,
                                    const Limits& limits, Sources& sources,
                                    Diagnostics& diagnostics) {
    const auto file = read_source(configuration, {}, limits, sources, diagnostics);
    if (!file) {
        return std::nullopt;
    }
    const Files files{limits, sources, diagnostics};
    const Config config = read_config(*file, files);
    const Definitions definitions = read_definitions(config["grammar-top"].front(),
                                                     config.inclusions, config.list_types(), files);
    auto signature =
        diagnostics.failed() ? std::nullopt : signature_of(definitions.types, limits, diagnostics);
    if (!signature) {
        return std::nullopt;
    }
    Grammar grammar(std::move(*signature));
    grammar.settings.is_open_world = true;
    const auto own = add_constraints(definitions.types, grammar, diagnostics);
    Expansions types(grammar.signature, own, limits, diagnostics);
    for (const TypeId type : grammar.signature.types()) {
        try {
            (void)types.of(type);
        } catch (const RestsOnFault&) {
            continue;
        }
    }
    add_instances(definitions, config, types, grammar, diagnostics);
    if (!diagnostics.failed()) {
        add_roots(config, grammar, diagnostics);
        add_triggers(definitions, config, files, types, grammar);
        add_ungenerated(config, files, grammar);
        add_irregular_forms(config, files, grammar.word_rules);
    }
    grammar.tokenizer = read_tokenizer(config, files);
    grammar.property_maps = read_property_maps(config, files, grammar.signature);
    add_settings(config, grammar, diagnostics);
    add_gathering_paths(config, grammar);
    add_accents_as_typed(sources, grammar);
    return grammar;
}

}  // namespace hpsgc::tdl
