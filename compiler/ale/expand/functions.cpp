#include "ale/expand/functions.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "terms/shapes.hpp"

namespace hpsgc {

void declare_function(const Term& modes, Grammar& grammar, Diagnostics& diagnostics) {
    if (modes.is("/", 2) && modes.args[1].kind == Term::Kind::number && modes.args[1].name != "0") {
        const std::size_t arity = count_of(modes.args[1], "an arity");
        declare_function(name_of(modes.args[0], "a relation"), arity, arity - 1, grammar,
                         diagnostics);
        return;
    }
    const auto is_result = [](const Term& mode) { return mode.is("-", 0); };
    if (modes.kind != Term::Kind::compound || std::ranges::count_if(modes.args, is_result) != 1) {
        throw GrammarError(modes.span,
                           "mark exactly one argument as the result, as in 'fun append(+,+,-)'");
    }
    const auto result = std::ranges::find_if(modes.args, is_result) - modes.args.begin();
    declare_function(modes, modes.args.size(), static_cast<std::size_t>(result), grammar,
                     diagnostics);
}

void declare_function(const Term& head, std::size_t arity, std::size_t result, Grammar& grammar,
                      Diagnostics& diagnostics) {
    if (arity == 1 && grammar.signature.find_type(head.name)) {
        throw GrammarError(head.span, fmt::format("'{}' is a type, so it cannot also be a function "
                                                  "without arguments",
                                                  head.name));
    }
    bool has_other_result = false;
    for (const Function& earlier : grammar.functions) {
        if (earlier.name == head.name && earlier.arity == arity) {
            if (earlier.result == result) {
                return;
            }
            has_other_result = true;
        }
    }
    if (has_other_result) {
        diagnostics.warning(head.span, fmt::format("{} has another result position too; a call "
                                                   "tries both",
                                                   indicator(head.name, arity)));
    }
    grammar.functions.push_back({head.name, arity, result});
}

}  // namespace hpsgc
