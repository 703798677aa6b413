#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "ale/expand/declarations.hpp"
#include "ale/load/signature_clauses.hpp"
#include "lower/lower.hpp"
#include "read/reader.hpp"
#include "signature/build_signature.hpp"

namespace hpsgc::test {

/// A grammar of one file without directives, taken as far as its declarations.
struct Expanded {
    explicit Expanded(const std::string& text, const Limits& limits = {}) {
        Reader reader(sources, sources.add("grammar.pl", text), limits, diagnostics);
        std::vector<Term> types;
        std::vector<Term> declarations;
        while (auto clause = reader.next(Operators())) {
            const bool is_type =
                clause->name == "sub" || clause->name == "intro" || clause->name == "ext";
            (is_type ? types : declarations).push_back(std::move(*clause));
        }
        if (auto types_in_order = build_signature(gather_type_declarations(types, {}, diagnostics),
                                                  limits, diagnostics)) {
            grammar.emplace(std::move(*types_in_order));
            expand_declarations(std::move(declarations), limits, *grammar, diagnostics);
        }
    }

    Grammar& lowered() {
        lower(*grammar, diagnostics);
        return *grammar;
    }

    [[nodiscard]] const Signature& signature() const { return grammar->signature; }
    [[nodiscard]] TypeId type(const std::string& name) const {
        return signature().find_type(name).value();
    }
    [[nodiscard]] FeatureId feature(const std::string& name) const {
        return signature().find_feature(name).value();
    }

    [[nodiscard]] std::string meet(const std::string& one, const std::string& other) const {
        const auto found = signature().meet(type(one), type(other));
        return found ? signature()[*found].name : "none";
    }

    /// The texts of all messages, one a line.
    [[nodiscard]] std::string messages() const {
        std::string texts;
        for (const Diagnostic& each : diagnostics.all()) {
            texts += each.text + "\n";
        }
        return texts;
    }

    Sources sources;
    Diagnostics diagnostics;
    std::optional<Grammar> grammar;
};

inline const std::string lists = "list sub [e_list, ne_list]. ne_list intro [hd:bot, tl:list].\n";

}  // namespace hpsgc::test
