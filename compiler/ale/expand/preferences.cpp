#include "ale/expand/preferences.hpp"

#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

/// Grammars share their display settings, so these may name features that one of them lacks.
void read_display(const Term& declaration, Grammar& grammar) {
    std::vector<FeatureId> features;
    for (const Term& name : declaration.args) {
        const auto feature = grammar.signature.find_feature(name_of(name, "a feature").name);
        if (!feature) {
            return;
        }
        features.push_back(*feature);
    }
    Preferences& preferences = grammar.preferences;
    if (declaration.name == "hidden_feat") {
        preferences.hidden_features.push_back(features[0]);
    } else if (declaration.name == ">>>") {
        preferences.shown_first.push_back(features[0]);
    } else {
        preferences.shown_before.emplace_back(features[0], features[1]);
    }
}

}  // namespace

void read_preference(const Term& declaration, const DescriptionReader& reader, Grammar& grammar) {
    const Term& subject = declaration.args[0];
    if (declaration.name == "phon_path") {
        grammar.phon_path = reader.path(subject);
    } else if (declaration.name == "type_order") {
        for (const Term& type : members_of(subject, "a list of types")) {
            grammar.preferences.type_order.push_back(reader.type(type));
        }
    } else if (declaration.name == "feature_order") {
        for (const Term& feature : members_of(subject, "a list of features")) {
            grammar.preferences.feature_order.push_back(reader.feature(feature));
        }
    } else {
        read_display(declaration, grammar);
    }
}

}  // namespace hpsgc
