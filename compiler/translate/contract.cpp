#include "translate/contract.hpp"

#include <fmt/format.h>

#include "terms/write_term.hpp"

namespace hpsgc {

std::string prolog_module_of(const std::string& module) {
    return module + "_prolog";
}

std::string predicate_for_relation(const std::string& name) {
    return name.starts_with('$') ? "generated " + name.substr(1) : "relation " + name;
}

std::string predicate_for_instance(const std::string& relation, const std::string& types,
                                   bool is_bounded) {
    return fmt::format("{} {}({})", is_bounded ? "bounded" : "instance", quoted_atom(relation),
                       types);
}

std::string predicate_for_part(std::size_t number, const std::string& whole) {
    return fmt::format("part {} of {}", number, whole);
}

}  // namespace hpsgc
