#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// How the parts of a program are named. The runtime's side is program/contract.pl. When programs
// come to offer or to call something new, they need a new format.

namespace hpsgc {

/// A compiled program begins with this and its format version.
inline constexpr std::string_view program_mark = "% hpsgc program, format ";
inline constexpr int program_format = 3;

/// The test that a rule's first daughters have to pass.
inline constexpr const char* filter_predicate = "fits";

/// The module of the grammar's own Prolog.
[[nodiscard]] std::string prolog_module_of(const std::string& module);

/// "relation append" for the writer's, and "generated legal" for the compiler's own "$legal".
[[nodiscard]] std::string predicate_for_relation(const std::string& name);
/// As in "instance append(list_sign, _, _)". A bounded one waits until its recursion will end.
[[nodiscard]] std::string predicate_for_instance(const std::string& relation,
                                                 const std::string& types, bool is_bounded);
/// As in "part 2 of principle phrase".
[[nodiscard]] std::string predicate_for_part(std::size_t number, const std::string& whole);

}  // namespace hpsgc
