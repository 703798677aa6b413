#include "encode/structure.hpp"

#include <algorithm>
#include <deque>
#include <string>
#include <utility>

#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

using Kind = Description::Kind;

/// How a node of the graph is written.
enum class Form {
    /// As a variable that holds all of it already.
    given,
    /// As a variable that may stay unbound, since each of its places implies its type.
    open,
    /// As the one variable that stands for it, built now as it goes to a place of another type.
    filled,
    term,
};

/// Where a node of the graph occurs.
struct Places {
    std::size_t references = 0;
    /// What an unbound variable would stand for in each place.
    std::vector<TypeId> implied;
    /// The Prolog variables that held it before.
    std::vector<Term> known;
    std::vector<const Term*> new_tags;
    std::vector<TypeId> member_types;
    std::string hint;
    bool needs_name = false;
    Form form = Form::term;
    std::optional<Term> name;
};

class StructureEncoder {
public:
    StructureEncoder(const Encoding& encoding, const Occurrences& uses, Scope& scope,
                     VariableSupply& variables)
        : encoding_(encoding),
          signature_(encoding.signature),
          uses_(uses),
          scope_(scope),
          variables_(variables),
          graph_(encoding.signature) {}

    Structure encode(std::span<const Root> roots) {
        std::vector<NodeId> nodes;
        for (const Root& root : roots) {
            nodes.push_back(graph_.add_node());
            graph_.raise(nodes.back(), root.implied);
            for (const Description* description : root.descriptions) {
                add(nodes.back(), *description);
            }
        }
        if (!graph_.clash()) {
            find_places(roots, nodes);
            add_required_values();
        }
        if (graph_.clash()) {
            result_.clash = graph_.clash();
            return std::move(result_);
        }
        for_each_node([&](NodeId node) { choose_name(node); });
        // These come first, since any other equation may bind the variable to a node of any type.
        for_each_node([&](NodeId node) {
            if (places(node).form == Form::filled) {
                result_.equations.push_back(filling_goal(node));
            }
        });
        for_each_node([&](NodeId node) { write_goals(node); });
        for (std::size_t root = 0; root < roots.size(); ++root) {
            result_.terms.push_back(roots[root].use == Root::Use::none ? Term{}
                                                                       : refer_to(nodes[root]));
        }
        for (const auto& [node, description] : remainders_) {
            result_.remainders.push_back({*places(node).name, description});
        }
        for_each_node([&](NodeId node) { record(node); });
        return std::move(result_);
    }

private:
    /// Adds structure ahead of the goals before it, unless one of those could tell the difference.
    void add(NodeId node, const Description& description) {
        graph_.work_at(description.span);
        if (is_blocked_ || description.kind == Kind::any || description.kind == Kind::call ||
            description.kind == Kind::inequation || description.kind == Kind::negation) {
            remainders_.emplace_back(node, &description);
            is_blocked_ |= is_order_sensitive(description, encoding_.order_sensitive);
        } else if (description.kind == Kind::all) {
            for (const Description& part : description.parts) {
                add(node, part);
            }
        } else if (description.kind == Kind::value) {
            add(graph_.value(node, description.feature), description.parts.front());
        } else {
            graph_.add(node, description);
            if (description.kind == Kind::tag) {
                add_tag(node, *description.term);
            }
        }
    }

    void add_tag(NodeId node, const Term& tag) {
        if (consumed_[tag.variable]++ > 0) {
            return;
        }
        tags_.emplace_back(node, &tag);
        if (const Knowledge* knowledge = scope_.find(tag.variable)) {
            graph_.raise(node, knowledge->type);
            graph_.unify(
                node,
                known_nodes_.try_emplace(scope_.variable_for(tag).variable, node).first->second);
        }
    }

    template <typename Visit>
    void for_each_node(const Visit& visit) {
        for (std::size_t place = 0; place < graph_.size(); ++place) {
            const auto node = static_cast<NodeId>(place);
            if (graph_.find(node) == node) {
                visit(node);
            }
        }
    }

    Places& places(NodeId node) {
        places_.resize(graph_.size());
        return places_[index(graph_.find(node))];
    }

    void add_place(NodeId value, FeatureId feature) {
        Places& own = places(value);
        ++own.references;
        own.implied.push_back(signature_[feature].value);
        own.hint = signature_[feature].name;
    }

    void find_places(std::span<const Root> roots, const std::vector<NodeId>& nodes) {
        for_each_node([&](NodeId node) {
            for (const FeatureGraph::Arc& arc : graph_[node].arcs) {
                add_place(arc.value, arc.feature);
            }
        });
        for (std::size_t root = 0; root < roots.size(); ++root) {
            Places& own = places(nodes[root]);
            ++own.references;
            own.needs_name |= roots[root].use == Root::Use::variable;
            if (roots[root].use != Root::Use::none) {
                own.implied.push_back(roots[root].implied);
            }
        }
        for (const auto& [node, tag] : tags_) {
            Places& own = places(node);
            const Term& variable = scope_.variable_for(*tag);
            if (scope_.find(tag->variable) == nullptr) {
                own.new_tags.push_back(tag);
                own.needs_name |= uses_.of(tag->variable) > consumed_[tag->variable];
            } else if (std::ranges::find(own.known, variable.variable, &Term::variable) ==
                       own.known.end()) {
                own.known.push_back(variable);
            }
        }
        for (const auto& [node, description] : remainders_) {
            places(node).needs_name = true;
        }
    }

    [[nodiscard]] const Knowledge& knowledge(const Term& variable) const {
        return *scope_.find(variable.variable);
    }

    /// Whether a variable that held the node before has all that its type requires.
    bool is_complete(NodeId node) {
        return std::ranges::any_of(places(node).known, [&](const Term& each) {
            return knowledge(each).is_built && knowledge(each).type == graph_[node].type;
        });
    }

    Form form_of(NodeId node) {
        const Places& own = places(node);
        const TypeId type = graph_[node].type;
        if (!graph_[node].arcs.empty() || !graph_[node].atoms.empty() ||
            !own.member_types.empty()) {
            return Form::term;
        }
        if (is_complete(node)) {
            return Form::given;
        }
        const auto is_own = [&](TypeId implied) { return implied == type; };
        if (encoding_.is_obliged[type] || signature_[type].extensional ||
            !std::ranges::all_of(own.known, is_own,
                                 [&](const Term& v) { return knowledge(v).type; })) {
            return Form::term;
        }
        const bool is_anchored = type == TypeId::bot || !own.implied.empty() || !own.known.empty();
        if (is_anchored && std::ranges::all_of(own.implied, is_own)) {
            return Form::open;
        }
        return own.known.size() == 1 ? Form::filled : Form::term;
    }

    /// A term must show the values that its type restricts further than an untouched one is.
    void add_required_values() {
        for_each_node([&](NodeId node) {
            const Type& type = signature_[graph_[node].type];
            if (form_of(node) != Form::term || (is_complete(node) && !type.extensional)) {
                return;
            }
            for (const Restriction& restriction : type.restrictions) {
                if (signature_.is_tightened(restriction) || type.extensional) {
                    // The values of an extensional type are its identity, and so occur twice.
                    places(require(node, restriction)).needs_name |= type.extensional;
                }
            }
        });
    }

    NodeId require(NodeId node, const Restriction& restriction) {
        const bool is_new = !graph_.find_value(node, restriction.feature);
        const NodeId value = graph_.value(node, restriction.feature);
        if (is_new) {
            add_place(value, restriction.feature);
        }
        if (restriction.atom) {
            Term& pattern = patterns_.emplace_back(*restriction.atom);
            for_each_variable(pattern, [&](Term& each) { each = variables_.fresh("_"); });
            graph_.add_atom(value, pattern);
        }
        if (restriction.members) {
            places(value).member_types.push_back(*restriction.members);
        }
        return value;
    }

    [[nodiscard]] std::vector<TypeId> new_obligations(NodeId node) {
        std::vector<TypeId> types = encoding_.obligations[graph_[node].type];
        for (const Term& variable : places(node).known) {
            std::erase_if(types, [&](TypeId type) {
                return signature_.subsumes(type, knowledge(variable).type);
            });
        }
        return types;
    }

    bool needs_narrowing(NodeId node) {
        return !encoding_.layout.is_plain(graph_[node].type) && !is_complete(node);
    }

    void choose_name(NodeId node) {
        Places& own = places(node);
        own.form = form_of(node);
        const bool has_goals = own.form == Form::term &&
                               (needs_narrowing(node) || !own.member_types.empty() ||
                                graph_[node].atoms.size() > 1 || !new_obligations(node).empty());
        if (!own.known.empty()) {
            own.name = own.known.front();
        } else if (own.references > 1 || own.needs_name || has_goals) {
            const bool has_tag = !own.new_tags.empty();
            own.name = has_tag ? *own.new_tags.front() : variables_.fresh("_");
            if (own.name->name == "_") {
                own.name->name = own.hint.empty() ? signature_[graph_[node].type].name : own.hint;
            }
        }
        for (const Term* tag : own.new_tags) {
            if (own.name) {
                scope_.alias(tag->variable, *own.name);
            }
        }
    }

    Term refer_to(NodeId node) {
        const Places& own = places(node);
        if (own.name) {
            return *own.name;
        }
        return own.form == Form::term ? term_for(node) : variables_.fresh("_");
    }

    Term term_for(NodeId node, std::optional<Term> subtype = {}) {
        const FeatureGraph::Node& contents = graph_[node];
        if (contents.type == signature_.atom_type()) {
            Term first =
                contents.atoms.empty() ? variables_.fresh("_") : scope_.import(*contents.atoms[0]);
            for (std::size_t other = 1; other < contents.atoms.size(); ++other) {
                result_.refinements.push_back(
                    compound("=", {first, scope_.import(*contents.atoms[other])}));
            }
            return compound(Signature::atom_name, {std::move(first)});
        }
        Layout::Filling filling{variables_, [&](FeatureId feature) {
                                    const auto value = graph_.find_value(node, feature);
                                    return value ? std::optional(refer_to(*value)) : std::nullopt;
                                }};
        filling.subtype = std::move(subtype);
        const Type& type = signature_[contents.type];
        if (type.extensional) {
            std::vector<Term> values;
            for (const Restriction& restriction : type.restrictions) {
                values.push_back(*filling.value(restriction.feature));
            }
            filling.identity = compound(type.name, std::move(values));
        }
        return encoding_.layout.term(contents.type, filling);
    }

    void write_goals(NodeId node) {
        const Places own = places(node);
        if (!own.name) {
            return;
        }
        const Term& name = *own.name;
        const Term type = atom(signature_[graph_[node].type].name);
        for (std::size_t other = 1; other < own.known.size(); ++other) {
            result_.equations.push_back(compound("=", {name, own.known[other]}));
            result_.changes_known_nodes = true;
        }
        if (own.form != Form::term) {
            return;
        }
        std::optional<Term> subtype;
        if (needs_narrowing(node)) {
            subtype = variables_.fresh("Sub");
            result_.refinements.push_back(compound("narrow", {type, name, *subtype}));
        }
        result_.equations.push_back(compound("=", {name, term_for(node, std::move(subtype))}));
        result_.changes_known_nodes |= !own.known.empty();
        for (const TypeId member : own.member_types) {
            result_.refinements.push_back(
                compound("members_are", {atom(signature_[member].name), name}));
        }
        for (const TypeId defined : new_obligations(node)) {
            result_.obligations.push_back(compound("obey", {atom(signature_[defined].name), name}));
        }
    }

    /// Makes the node's variable a new node of its type. If it is bound, it has that type already.
    Term filling_goal(NodeId node) {
        const Term name = *places(node).name;
        const Term type = atom(signature_[graph_[node].type].name);
        const bool has_values = std::ranges::any_of(
            signature_[graph_[node].type].restrictions,
            [&](const Restriction& each) { return signature_.is_tightened(each); });
        if (!has_values && encoding_.layout.is_plain(graph_[node].type)) {
            return compound("=", {name, term_for(node)});
        }
        Term fill = compound("skeleton", {type, name});
        if (signature_[graph_[node].type].restrictions.empty()) {
            const Term subtype = variables_.fresh("Sub");
            fill = compound(",", {compound("=", {name, term_for(node, subtype)}),
                                  compound("mark_new", {type, name, subtype})});
        }
        return compound(";",
                        {compound("->", {compound("var", {name}), std::move(fill)}), atom("true")});
    }

    void record(NodeId node) {
        const Places& own = places(node);
        const Knowledge now{graph_[node].type, own.form != Form::open};
        if (own.name) {
            scope_.record(*own.name, now);
        }
        for (const Term& variable : own.known) {
            scope_.record(variable, now);
        }
    }

    const Encoding& encoding_;
    const Signature& signature_;
    const Occurrences& uses_;
    Scope& scope_;
    VariableSupply& variables_;
    FeatureGraph graph_;
    Occurrences consumed_;
    std::vector<std::pair<NodeId, const Term*>> tags_;
    std::unordered_map<VariableId, NodeId> known_nodes_;
    std::vector<std::pair<NodeId, const Description*>> remainders_;
    /// A deque, so that references survive its growth.
    std::deque<Places> places_;
    std::deque<Term> patterns_;
    bool is_blocked_ = false;
    Structure result_;
};

}  // namespace

Term Structure::inlined(std::size_t root) const {
    Term term = terms[root];
    // A node's equation comes before those of its values.
    for (const Term& equation : equations) {
        for_each_variable(term, [&](Term& each) {
            if (each.variable == equation.args[0].variable) {
                each = equation.args[1];
            }
        });
    }
    return term;
}

Structure encode_structure(std::span<const Root> roots, const Encoding& encoding,
                           const Occurrences& uses, Scope& scope, VariableSupply& variables) {
    return StructureEncoder(encoding, uses, scope, variables).encode(roots);
}

}  // namespace hpsgc
