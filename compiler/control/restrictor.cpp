#include "control/restrictor.hpp"

#include <algorithm>
#include <functional>
#include <set>
#include <unordered_map>
#include <vector>

#include "analyse/local_tree.hpp"
#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

using Kind = Description::Kind;

/// A place where a declaration speaks of a feature.
struct Mention {
    const Description* value = nullptr;
    /// From the node that the declaration is about. It ends in the feature.
    Path path;
    /// Whether that node is a phrase which is being built.
    bool is_of_mother = false;
    bool is_test = false;
    /// Tells apart the nodes that paths start from. The mother has none.
    const Description* root = nullptr;
    /// The tags that the declaration only hands on to a concatenation or to this same feature.
    bool is_handed_on = false;
    /// What the declaration says of the node that has each feature of the path.
    std::vector<TypeId> bearers = {};
};

class MentionFinder {
public:
    explicit MentionFinder(const Concatenations& concatenations)
        : concatenations_(concatenations) {}

    void add(const Description& description, bool is_of_mother) {
        uses_.count_in(description);
        walk(description, is_of_mother, false);
    }

    void add(const Goal& goal, bool is_test = false) {
        if (goal.kind == Goal::Kind::equal && goal.arguments[0].kind == Kind::tag) {
            uses_.count_in(goal.arguments);
            walk(goal.arguments[1], mothers_.contains(goal.arguments[0].term->variable), is_test);
        } else {
            uses_.count_in(goal.term);
            uses_.count_in(goal.arguments);
            if (goal.kind == Goal::Kind::call) {
                note_call(goal.term.name, goal.arguments.size(), goal.arguments);
            }
            for (const Description& argument : goal.arguments) {
                walk(argument, false, is_test);
            }
        }
        for (const Goal& part : goal.parts) {
            add(part, is_test || (goal.kind == Goal::Kind::wait && &part == goal.parts.data()));
        }
    }

    void name_mother(const Term& tag) { mothers_.insert(tag.variable); }

    void end_declaration(std::vector<Mention>& all) {
        std::map<FeatureId, Occurrences> as_value;
        for (const Mention& mention : own_) {
            as_value[mention.path.back()].count_in(*mention.value);
        }
        for (Mention& mention : own_) {
            const Occurrences& same = as_value[mention.path.back()];
            mention.is_handed_on =
                has_only_tags(*mention.value) &&
                std::ranges::all_of(occurrences_in(*mention.value), [&](const auto& tag) {
                    return uses_.of(tag.first) <= same.of(tag.first) + joined_.of(tag.first);
                });
            for (auto end = mention.path.begin(); end != mention.path.end(); ++end) {
                const auto type = types_.find({mention.root, {mention.path.begin(), end}});
                mention.bearers.push_back(type == types_.end() ? TypeId::bot : type->second);
            }
            all.push_back(std::move(mention));
        }
        own_.clear();
        types_.clear();
        mothers_.clear();
        uses_.clear();
        joined_.clear();
    }

private:
    [[nodiscard]] bool has_only_tags(const Description& value) const {
        const bool passes_on =
            value.kind == Kind::tag || value.kind == Kind::all ||
            (value.kind == Kind::any && value.parts.size() == 1) ||
            (value.kind == Kind::call && concatenates(value.term->name, value.parts.size() + 1));
        return passes_on && std::ranges::all_of(
                                value.parts, [&](const auto& part) { return has_only_tags(part); });
    }

    [[nodiscard]] bool concatenates(const std::string& name, std::size_t arity) const {
        return concatenations_.relations.contains(indicator(name, arity));
    }

    void note_call(const std::string& name, std::size_t arity,
                   const std::vector<Description>& given) {
        if (concatenates(name, arity) &&
            std::ranges::all_of(given, [&](const auto& each) { return has_only_tags(each); })) {
            joined_.count_in(given);
        }
    }

    [[nodiscard]] bool is_joined_in_type(FeatureId feature) const {
        return std::ranges::any_of(concatenations_.types, [&](const auto& type) {
            return std::ranges::count(type.second, feature) > 0;
        });
    }

    void walk(const Description& root, bool is_of_mother, bool is_test) {
        walk(root, {nullptr, {}, is_of_mother, is_test, is_of_mother ? nullptr : &root}, true);
    }

    void walk(const Description& description, Mention place, bool is_certain) {
        if (description.kind == Kind::call) {
            note_call(description.term->name, description.parts.size() + 1, description.parts);
            for (const Description& argument : description.parts) {
                walk(argument, false, place.is_test);
            }
            return;
        }
        if (description.kind == Kind::value) {
            place.path.push_back(description.feature);
            place.value = description.parts.data();
            own_.push_back(place);
            if (is_joined_in_type(description.feature) && has_only_tags(*place.value)) {
                joined_.count_in(*place.value);
            }
        } else if (description.kind == Kind::type && is_certain) {
            types_.emplace(std::pair(place.root, place.path), description.type);
        } else if (description.kind == Kind::tag && place.path.empty() && place.is_of_mother) {
            name_mother(*description.term);
        }
        place.is_test |= description.kind == Kind::negation;
        for (const Description& part : description.parts) {
            walk(part, place,
                 is_certain && (description.kind == Kind::all || description.kind == Kind::value));
        }
    }

    const Concatenations& concatenations_;
    std::vector<Mention> own_;
    std::map<std::pair<const Description*, Path>, TypeId> types_;
    std::set<VariableId> mothers_;
    Occurrences uses_;
    Occurrences joined_;
};

class RestrictorFinder {
public:
    RestrictorFinder(const Theory& theory, const Backbone* backbone)
        : theory_(theory), signature_(theory.signature), mother_types_(signature_.size()) {
        for (const Rule& rule : theory.grammar.rules) {
            note_rule(rule);
        }
        for (const Schema& schema :
             backbone == nullptr ? std::vector<Schema>{} : backbone->schemata) {
            mother_types_ |= signature_.interacting(schema.sign.type);
            for (const Constituent& each : schema.constituents) {
                daughter_features_.insert(each.path.begin(),
                                          each.path.begin() + (each.path.empty() ? 0 : 1));
            }
        }
    }

    Restrictor derive(const Concatenations& concatenations) {
        find_mentions(concatenations);
        note_shared_daughters();
        Restrictor whole;
        for (const FeatureId feature : signature_.features()) {
            if (is_only_for_mother(feature) || daughter_features_.contains(feature)) {
                whole.values[feature].kind = Restrictor::Kind::cut;
            }
        }
        for (const Mention& mention : mentions_) {
            keep_what_is_seen(mention, false, whole);
        }
        Restrictor in_any_phrase = whole;
        for (const Mention& mention : mentions_) {
            keep_what_is_seen(mention, true, whole);
        }
        for (auto& [feature, value] : whole.values) {
            value.otherwise.assign(value.bearers.empty() ? 0 : 1, in_any_phrase.values[feature]);
        }
        for (const Mention& mention : mentions_) {
            if (mention.is_of_mother && is_collected(mention, whole)) {
                Restrictor* inner = &whole;
                for (const FeatureId feature : mention.path) {
                    inner = &inner->values[feature];
                }
                inner->kind = Restrictor::Kind::collected;
            }
        }
        return whole;
    }

private:
    [[nodiscard]] bool is_list_step(FeatureId feature) const {
        return theory_.lists && (feature == theory_.lists->head || feature == theory_.lists->tail);
    }

    void note_rule(const Rule& rule) {
        LocalTree tree(rule, theory_.grammar);
        tree.add_consequences();
        const FeatureGraph& graph = tree.graph();
        if (graph.clash()) {
            return;
        }
        mother_types_ |= signature_.interacting(graph[tree.mother()].type);
        for (const FeatureGraph::Arc& arc : graph[tree.mother()].arcs) {
            for (std::size_t place = 0; place < rule.body.size(); ++place) {
                const NodeId value = graph.find(arc.value);
                const NodeId daughter = graph.find(tree.item(place));
                const auto path = value == daughter ? Path{} : path_between(graph, value, daughter);
                if (path && std::ranges::count_if(
                                *path, [&](FeatureId step) { return !is_list_step(step); }) <= 1) {
                    daughter_features_.insert(arc.feature);
                }
            }
        }
    }

    void find_mentions(const Concatenations& concatenations) {
        const Grammar& grammar = theory_.grammar;
        MentionFinder finder(concatenations);
        for (const Constraint& constraint : grammar.constraints) {
            finder.name_mother(constraint.node);
            finder.add(constraint.description, true);
            finder.add(constraint.goal);
            finder.end_declaration(mother_types_.test(index(constraint.type)) ? mentions_ : aside_);
        }
        for (const Rule& rule : grammar.rules) {
            finder.add(rule.mother, true);
            finder.add(rule.afterwards);
            for (const RuleItem& item : rule.body) {
                finder.add(item.description, false);
                finder.add(item.goal);
            }
            finder.end_declaration(mentions_);
        }
        for (const LexicalEntry& entry : grammar.lexicon) {
            finder.add(entry.description, true);
            finder.end_declaration(aside_);
        }
        const RelationSet reachable = reachable_relations(grammar);
        for (const RelationClause& clause : grammar.relations) {
            for (const Description& argument : clause.arguments) {
                finder.add(argument, false);
            }
            finder.add(clause.body);
            finder.end_declaration(reachable.contains(indicator(clause)) ? mentions_ : aside_);
        }
        for (const Description& start : grammar.start_symbols) {
            finder.add(start, false);
            finder.end_declaration(mentions_);
        }
        // What a word says of the signs that it selects, the chart meets in their edges.
        for (Mention& mention : aside_) {
            const auto member = std::ranges::find_if(mention.path, [&](FeatureId step) {
                return is_list_step(step) || holds_sign(step);
            });
            if (mention.is_of_mother && member < mention.path.end() - 1 &&
                !daughter_features_.contains(mention.path.front())) {
                mention.is_of_mother = false;
                mentions_.push_back(std::move(mention));
            }
        }
    }

    [[nodiscard]] bool holds_sign(FeatureId feature) const {
        return mother_types_.test(index(signature_[feature].value));
    }

    /// As `head_dtr` is one of the `dtrs`.
    void note_shared_daughters() {
        std::unordered_map<VariableId, std::set<FeatureId>> holders;
        for (const Mention& mention : mentions_) {
            const auto is_step = [&](FeatureId step) { return is_list_step(step); };
            if (!mention.is_of_mother ||
                !std::all_of(mention.path.begin() + 1, mention.path.end(), is_step)) {
                continue;
            }
            const Description& value = *mention.value;
            for (const Description& part :
                 value.kind == Kind::all ? value.parts : std::vector{value}) {
                if (part.kind == Kind::tag) {
                    holders[part.term->variable].insert(mention.path.front());
                }
            }
        }
        for (const auto& [tag, features] : holders) {
            if (std::ranges::any_of(
                    features, [&](FeatureId each) { return daughter_features_.contains(each); })) {
                daughter_features_.insert(features.begin(), features.end());
            }
        }
    }

    /// Whether the feature may hold much, and no rule ever looks for it on an edge.
    [[nodiscard]] bool is_only_for_mother(FeatureId feature) const {
        const Feature& declared = signature_[feature];
        const auto subtypes = members(signature_.below(declared.value));
        const auto is_its = [&](const Mention& each) { return each.path.back() == feature; };
        return mother_types_.test(index(declared.introducer)) && !is_words(feature) &&
               std::ranges::any_of(
                   subtypes, [&](TypeId each) { return !signature_[each].restrictions.empty(); }) &&
               std::ranges::any_of(mentions_, is_its) &&
               std::ranges::all_of(mentions_, [&](const Mention& each) {
                   return !is_its(each) || (each.is_of_mother && each.path.size() == 1);
               });
    }

    /// They are the same for all edges over one stretch.
    [[nodiscard]] bool is_words(FeatureId feature) const {
        const auto& phon = theory_.grammar.phon_path;
        return phon && std::ranges::count(*phon, feature) > 0;
    }

    /// Makes room for a mention of some daughter's daughter, if it does or does not say in which
    /// type of daughter.
    void keep_what_is_seen(const Mention& mention, bool has_bearer, Restrictor& whole) const {
        const Path& path = mention.path;
        for (std::size_t start = mention.is_of_mother ? 1 : 0; start < path.size(); ++start) {
            if (!daughter_features_.contains(path[start]) ||
                (start == 1 && mention.is_of_mother && !holds_sign(path[0]))) {
                continue;
            }
            if (has_bearer != (mention.bearers[start] != TypeId::bot)) {
                continue;
            }
            if (has_bearer) {
                whole.values[path[start]].bearers.insert(mention.bearers[start]);
            }
            Restrictor* inner = &whole;
            for (std::size_t step = start; step < path.size(); ++step) {
                const Restrictor::Kind outer = inner->kind;
                if (inner != &whole && outer == Restrictor::Kind::keep) {
                    return;
                }
                inner = &inner->values.try_emplace(path[step], Restrictor{Restrictor::Kind::cut})
                             .first->second;
                if (inner->kind == Restrictor::Kind::cut) {
                    inner->kind = Restrictor::Kind::type;
                }
            }
            // A shared value is wanted whole, unless it would bring the rest of the tree with it.
            if (is_shared(*mention.value) && !holds_sign(path.back()) &&
                !is_list_step(path.back()) && !daughter_features_.contains(path.back()) &&
                !mention.is_handed_on) {
                *inner = {};
            }
        }
    }

    static bool is_shared(const Description& value) {
        return value.kind != Kind::type && value.kind != Kind::value &&
               (value.parts.empty() || value.kind == Kind::call ||
                std::ranges::any_of(value.parts, is_shared));
    }

    /// Whether the mention is of a list on the mother that nothing ever looks into.
    [[nodiscard]] bool is_collected(const Mention& own, const Restrictor& whole) const {
        const FeatureId list = own.path.back();
        const auto first = whole.values.find(own.path.front());
        if (!theory_.lists || !signature_.subsumes(theory_.lists->list, signature_[list].value) ||
            is_words(list) || daughter_features_.contains(own.path.front()) ||
            (first != whole.values.end() && first->second.kind == Restrictor::Kind::cut) ||
            std::any_of(own.path.begin(), own.path.end(),
                        [&](FeatureId step) { return is_list_step(step); }) ||
            std::any_of(own.path.begin(), own.path.end() - 1,
                        [&](FeatureId step) { return holds_sign(step); })) {
            return false;
        }
        return std::ranges::all_of(mentions_, [&](const Mention& other) {
            return other.path.back() != list || other.is_handed_on ||
                   (other.is_of_mother && other.path == own.path && !other.is_test);
        });
    }

    const Theory& theory_;
    const Signature& signature_;
    TypeSet mother_types_;
    std::set<FeatureId> daughter_features_;
    std::vector<Mention> mentions_;
    /// Those in declarations that have done their work before the chart is filled.
    std::vector<Mention> aside_;
};

void keep_described(const Description& description, Restrictor& restrictor) {
    if (restrictor.kind == Restrictor::Kind::keep || description.kind == Kind::type) {
        return;
    }
    if (description.kind == Kind::value) {
        const Restrictor type_alone{Restrictor::Kind::type};
        keep_described(
            description.parts[0],
            restrictor.values.try_emplace(description.feature, type_alone).first->second);
    } else if (description.kind == Kind::all || description.kind == Kind::any) {
        for (const Description& part : description.parts) {
            keep_described(part, restrictor);
        }
    } else {
        restrictor = {};
    }
}

}  // namespace

std::optional<Restrictor> restrictor_for(const Goal& implication) {
    const VariableId node = implication.parts[0].arguments[0].term->variable;
    Restrictor restrictor{Restrictor::Kind::type};
    std::size_t uses = 0;
    for_each_goal(implication, [&](const Goal& goal) {
        if (goal.kind == Goal::Kind::equal && goal.arguments[0].kind == Kind::tag &&
            goal.arguments[0].term->variable == node) {
            keep_described(goal.arguments[1], restrictor);
            ++uses;
        }
    });
    const bool needs_all =
        restrictor.kind == Restrictor::Kind::keep || occurrences_in(implication).of(node) > uses;
    return needs_all ? std::nullopt : std::optional(std::move(restrictor));
}

Restrictor derive_restrictor(const Theory& theory, const Backbone* backbone,
                             const Concatenations& concatenations) {
    return RestrictorFinder(theory, backbone).derive(concatenations);
}

}  // namespace hpsgc
