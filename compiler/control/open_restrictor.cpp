#include "control/open_restrictor.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <vector>

namespace hpsgc {

namespace {

/// The paths that some descriptions speak of, and those at which each tag stands.
struct Places {
    std::set<Path> paths;
    std::map<VariableId, std::set<Path>> tags;

    void add(const Description& description, Path path = {}) {
        if (description.kind == Description::Kind::tag) {
            tags[description.term->variable].insert(path);
        } else if (description.kind == Description::Kind::value) {
            path.push_back(description.feature);
            paths.insert(path);
        }
        for (const Description& part : description.parts) {
            add(part, path);
        }
    }
};

Places places_in_daughters(const Rule& rule) {
    Places places;
    for (const RuleItem& item : rule.body) {
        places.add(item.description);
    }
    return places;
}

void add_own_features(const Description& sign, std::set<Path>& paths) {
    for (const Description& part : sign.parts) {
        if (part.kind == Description::Kind::value) {
            paths.insert({part.feature});
        }
    }
}

/// A value of the mother may hold the same value of a daughter, and so its whole history. The sign
/// holds the daughters in ARGS, and an appended list holds its parts in APPEND.
struct History {
    Path value;
    /// From the sign, through that value, to the daughter's.
    Path inner;
};

void add_histories(const Rule& rule, const Places& daughters, std::vector<History>& histories) {
    Places mother;
    mother.add(rule.mother);
    for (const auto& [tag, values] : daughters.tags) {
        for (const Path& value : values) {
            for (const Path& inner : mother.tags[tag]) {
                if (inner.size() > value.size() &&
                    std::equal(value.begin(), value.end(), inner.begin())) {
                    histories.push_back({value, inner});
                }
            }
        }
    }
}

/// The largest part of a history that no rule looks into. The daughters would keep all edges apart,
/// so they go even if one does.
Path unread_part(const History& history, const std::set<Path>& read, const Signature& signature) {
    Path path = history.value;
    while (path.size() < history.inner.size()) {
        const FeatureId next = history.inner[path.size()];
        const bool is_in_list = signature[next].name == "first" || signature[next].name == "rest";
        const bool is_first_step = path == history.value;
        path.push_back(next);
        if (history.value.empty() || !read.contains(path)) {
            path.resize(path.size() - (is_in_list && !is_first_step ? 1 : 0));
            return path;
        }
    }
    return {};
}

void leave_out(const Path& path, Restrictor& whole) {
    Restrictor* part = &whole;
    for (const FeatureId feature : path) {
        if (part->kind == Restrictor::Kind::keep) {
            part = &part->values[feature];
        }
    }
    if (part != &whole) {
        *part = {Restrictor::Kind::cut};
    }
}

}  // namespace

Restrictor derive_open_restrictor(const Grammar& grammar) {
    std::set<Path> written;
    std::set<Path> read;
    std::vector<History> histories;
    for (const Rule& rule : grammar.rules) {
        Places daughters = places_in_daughters(rule);
        add_own_features(rule.mother, written);
        add_histories(rule, daughters, histories);
        read.merge(daughters.paths);
    }
    for (const WordRule& each : grammar.word_rules) {
        add_own_features(each.rule.mother, written);
    }
    Restrictor restrictor;
    for (const History& history : histories) {
        leave_out(unread_part(history, read, grammar.signature), restrictor);
    }
    for (const Path& path : written) {
        if (!read.contains(path)) {
            leave_out(path, restrictor);
        }
    }
    for (const Path& path : grammar.gathering_paths) {
        leave_out(path, restrictor);
    }
    return restrictor;
}

}  // namespace hpsgc
