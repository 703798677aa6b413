#include "grammar/alternatives.hpp"

#include <algorithm>
#include <utility>

namespace hpsgc {

namespace {

using Kind = Description::Kind;

/// Stops counting just above `most`.
std::size_t count_alternatives(const Description& description, std::size_t most) {
    const bool is_sum = description.kind == Kind::any;
    std::size_t count = is_sum ? 0 : 1;
    if (is_sum || description.kind == Kind::all || description.kind == Kind::value) {
        for (const Description& part : description.parts) {
            const std::size_t own = count_alternatives(part, most);
            count = std::min(is_sum ? count + own : count * own, most + 1);
        }
    }
    return count;
}

std::vector<Description> multiply_out(const Description& description) {
    if (count_alternatives(description, 1) == 1 && description.kind != Kind::any) {
        return {description};
    }
    std::vector<Description> found;
    if (description.kind == Kind::any) {
        for (const Description& part : description.parts) {
            std::ranges::move(multiply_out(part), std::back_inserter(found));
        }
        return found;
    }
    found.push_back(description.kind == Kind::value
                        ? with_value(description.feature, {}, description.span)
                        : all_of({}, description.span));
    found.front().parts.clear();
    for (const Description& part : description.parts) {
        const std::vector<Description> choices = multiply_out(part);
        std::vector<Description> longer;
        for (const Description& start : found) {
            for (const Description& choice : choices) {
                longer.push_back(start);
                longer.back().parts.push_back(choice);
            }
        }
        found = std::move(longer);
    }
    return found;
}

}  // namespace

std::optional<std::vector<Description>> alternatives(const Description& description,
                                                     std::size_t most) {
    if (count_alternatives(description, most) > most) {
        return std::nullopt;
    }
    return multiply_out(description);
}

std::vector<TypeId> complement(TypeId general, TypeId excluded, const Signature& signature) {
    std::vector<TypeId> types;
    TypeSet taken = signature.below(excluded);
    for (const TypeId type : members(signature.below(general) - taken)) {
        if (!signature.below(type).intersects(taken)) {
            types.push_back(type);
            taken |= signature.below(type);
        }
    }
    return types;
}

std::size_t disjunct_count(const Description& description) {
    std::size_t count = 1;
    for_each_part(description, [&](const Description& part) {
        if (part.kind == Kind::any && !part.parts.empty()) {
            count += part.parts.size() - 1;
        }
    });
    return count;
}

}  // namespace hpsgc
