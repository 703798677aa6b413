#include "ale/load/signature_clauses.hpp"

#include <optional>
#include <string>
#include <unordered_map>

#include <fmt/format.h>

#include "terms/shapes.hpp"
#include "terms/write_term.hpp"

namespace hpsgc {

namespace {

class Gatherer {
public:
    void add_clause(const Term& clause) {
        if (clause.is("ext", 1)) {
            add_extensional(clause);
            return;
        }
        const Term type = name_of(clause.args[0], "a type");
        found_.types.push_back(type);
        const Term& rest = clause.args[1];
        if (clause.is("intro", 2)) {
            add_intro(type, rest);
        } else if (rest.is("intro", 2)) {
            add_sub(type, rest.args[0]);
            add_intro(type, rest.args[1]);
        } else {
            add_sub(type, rest);
        }
    }

    void add_line(const HierarchyLine& line) {
        const Term type = name_of(line.type, "a type");
        if (type.name != "bot" || line.parent.name != "bot") {
            found_.subtypes.push_back({name_of(line.parent, "a type"), type});
        }
        add_features(type, line.features);
    }

    TypeDeclarations take() { return std::move(found_); }

private:
    void add_sub(const Term& type, const Term& subtypes) {
        const auto [earlier, is_first] = subs_.emplace(type.name, &subtypes);
        if (!is_first && write_term(*earlier->second) != write_term(subtypes)) {
            throw repeated(type, "subtypes", earlier->second->span);
        }
        for (const Term& subtype : members_of(subtypes, "a list of subtypes")) {
            found_.subtypes.push_back({type, name_of(subtype, "a type")});
        }
    }

    void add_intro(const Term& type, const Term& features) {
        const auto [earlier, is_first] = intros_.emplace(type.name, features.span);
        if (!is_first) {
            throw repeated(type, "features", earlier->second);
        }
        add_features(type, members_of(features, "a list of feature:type pairs"));
    }

    void add_features(const Term& type, const std::vector<Term>& pairs) {
        for (const Term& pair : pairs) {
            if (!pair.is(":", 2)) {
                throw expected("feature:type", pair);
            }
            found_.features.push_back({type, name_of(pair.args[0], "a feature"), pair.args[1]});
        }
    }

    void add_extensional(const Term& clause) {
        if (ext_) {
            throw GrammarError({Severity::error,
                                clause.span,
                                "a second 'ext' declaration; join the two lists",
                                {{*ext_, "the first is here"}}});
        }
        ext_ = clause.span;
        for (const Term& type : members_of(clause.args[0], "a list of types")) {
            found_.extensional.push_back(name_of(type, "a type"));
        }
    }

    static GrammarError repeated(const Term& type, const char* what, Span first) {
        return GrammarError(
            {Severity::error,
             type.span,
             fmt::format("the {} of '{}' are declared twice; join the two lists", what, type.name),
             {{first, "the first list is here"}}});
    }

    TypeDeclarations found_;
    std::unordered_map<std::string, const Term*> subs_;
    std::unordered_map<std::string, Span> intros_;
    std::optional<Span> ext_;
};

}  // namespace

TypeDeclarations gather_type_declarations(const std::vector<Term>& clauses,
                                          const std::vector<HierarchyLine>& lines,
                                          Diagnostics& diagnostics) {
    Gatherer gatherer;
    for_each_reporting(lines, diagnostics, [&](const auto& line) { gatherer.add_line(line); });
    for (const Term& clause : clauses) {
        try {
            gatherer.add_clause(clause);
        } catch (const GrammarError& error) {
            diagnostics.report(error.diagnostic());
            excuse_names(clause, diagnostics);
        }
    }
    return gatherer.take();
}

}  // namespace hpsgc
