#include "ale/load/signature_facts.hpp"

#include <set>
#include <string>
#include <utility>

#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

using Indicators = std::set<std::string>;

void note_calls(const Term& goal, Indicators& called) {
    if (goal.kind == Term::Kind::compound) {
        called.insert(indicator(goal));
    }
    for (const Term& arg : goal.args) {
        note_calls(arg, called);
    }
}

void note_hooks(const Term& term, Indicators& called) {
    if (term.is(":-", 2) || term.is_chain("prolog")) {
        note_calls(term.args.back(), called);
    }
    for (const Term& arg : term.args) {
        note_hooks(arg, called);
    }
}

Indicators missing_predicates(const std::vector<Term>& prolog,
                              const std::vector<Term>& declarations) {
    Indicators called;
    for (const auto* terms : {&prolog, &declarations}) {
        for (const Term& term : *terms) {
            note_hooks(term, called);
        }
    }
    for (const Term& clause : prolog) {
        called.erase(indicator(clause.is(":-", 2) ? clause.args[0] : clause));
    }
    return called;
}

class FactWriter {
public:
    FactWriter(const Signature& signature, Indicators wanted)
        : signature_(signature), wanted_(std::move(wanted)) {}

    std::vector<Term> write() {
        for (const TypeId type : signature_.types()) {
            if (!signature_.is_internal(type) || type == signature_.atom_type()) {
                describe(type);
            }
        }
        for (const FeatureId feature : signature_.features()) {
            const Term feature_name = atom(signature_[feature].name);
            add("feature", {feature_name});
            add("introduce", {feature_name, name(signature_[feature].introducer)});
        }
        return std::move(facts_);
    }

private:
    void describe(TypeId type) {
        add("type", {name(type)});
        if (type != signature_.atom_type()) {
            add("non_a_type", {name(type)});
        }
        if (signature_.is_species(type)) {
            add("maximal", {name(type)});
        }
        if (signature_[type].extensional) {
            add("extensional", {name(type)});
        }
        for (const TypeId parent : signature_.parents(type)) {
            add("imm_sub_type", {name(parent), name(type)});
        }
        for (const Restriction& each : signature_[type].restrictions) {
            add("approp", {atom(signature_[each.feature].name), name(type), name(each.value)});
        }
        if (wanted_.contains("sub_type/2")) {
            for (const TypeId supertype : members(signature_.above(type))) {
                add("sub_type", {name(supertype), name(type)});
            }
        }
    }

    [[nodiscard]] Term name(TypeId type) const {
        return type == signature_.atom_type() ? compound("a_", {variable(VariableId{}, "_")})
                                              : atom(signature_[type].name);
    }

    void add(const char* predicate, std::vector<Term> args) {
        if (wanted_.contains(indicator(predicate, args.size()))) {
            facts_.push_back(compound(predicate, std::move(args)));
        }
    }

    const Signature& signature_;
    Indicators wanted_;
    std::vector<Term> facts_;
};

}  // namespace

std::vector<Term> signature_facts(const Signature& signature, const std::vector<Term>& prolog,
                                  const std::vector<Term>& declarations) {
    return FactWriter(signature, missing_predicates(prolog, declarations)).write();
}

}  // namespace hpsgc
