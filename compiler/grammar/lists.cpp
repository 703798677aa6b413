#include "grammar/lists.hpp"

#include <utility>

namespace hpsgc {

Description ListNames::list_of(std::vector<Description> members, Description rest,
                               Span span) const {
    for (; !members.empty(); members.pop_back()) {
        std::vector<Description> values;
        values.push_back(with_value(head, std::move(members.back()), span));
        values.push_back(with_value(tail, std::move(rest), span));
        rest = all_of(std::move(values), span);
    }
    return rest;
}

bool leads_to_list(const Path& path, const Signature& signature) {
    const auto lists = find_list_names(signature);
    return lists && lists->list != TypeId::bot && !path.empty() &&
           signature.subsumes(lists->list, signature[path.back()].value);
}

std::optional<ListNames> find_list_names(const Signature& signature) {
    const auto empty = signature.find_type("e_list");
    const auto head = signature.find_feature("hd");
    const auto tail = signature.find_feature("tl");
    if (!empty || !head || !tail) {
        return std::nullopt;
    }
    const TypeId cell = signature[*head].introducer;
    return ListNames{*empty, *head, *tail, signature.join(*empty, cell), cell};
}

}  // namespace hpsgc
