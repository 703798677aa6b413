#include "grammar/lists.hpp"

#include <utility>

namespace hpsgc {

Description ListNames::list_of(std::vector<Description> members, Description rest,
                               Span span) const {
    for (; !members.empty(); members.pop_back()) {
        std::vector<Description> cell;
        cell.push_back(with_value(head, std::move(members.back()), span));
        cell.push_back(with_value(tail, std::move(rest), span));
        rest = all_of(std::move(cell), span);
    }
    return rest;
}

std::optional<ListNames> find_list_names(const Signature& signature) {
    const auto empty = signature.find_type("e_list");
    const auto head = signature.find_feature("hd");
    const auto tail = signature.find_feature("tl");
    return empty && head && tail ? std::optional(ListNames{*empty, *head, *tail}) : std::nullopt;
}

}  // namespace hpsgc
