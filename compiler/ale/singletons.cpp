#include "ale/singletons.hpp"

#include <algorithm>
#include <string>

#include <fmt/format.h>

#include "grammar/goal.hpp"
#include "support/suggest.hpp"
#include "terms/shapes.hpp"

namespace hpsgc {

void warn_of_singletons(const std::vector<Term>& declarations, Diagnostics& diagnostics) {
    for (const Term& declaration : declarations) {
        const Occurrences uses = occurrences_in(declaration);
        std::vector<const Term*> lonely;
        for_each_variable(declaration, [&](const Term& tag) {
            if (uses.of(tag.variable) == 1 && !tag.name.starts_with('_')) {
                lonely.push_back(&tag);
            }
        });
        for (auto place = lonely.begin(); place != lonely.end(); ++place) {
            const Term& tag = **place;
            // A misspelling leaves two tags alone, and the later one's message names both.
            if (tag.name.size() > 2 && std::any_of(place + 1, lonely.end(), [&](const Term* later) {
                    return !suggestion(later->name, {tag.name}).empty();
                })) {
                continue;
            }
            std::vector<std::string> others;
            for_each_variable(declaration, [&](const Term& other) {
                if (other.variable != tag.variable && other.name.size() > 2) {
                    others.push_back(other.name);
                }
            });
            const std::string hint = suggestion(tag.name, others);
            diagnostics.doubt(
                tag.span,
                fmt::format("the tag {} occurs only once{}", tag.name,
                            hint.empty() ? "; write _ if nothing is to be shared" : hint));
        }
    }
}

}  // namespace hpsgc
