#pragma once

#include <vector>

#include "signature/signature.hpp"
#include "terms/term.hpp"

namespace hpsgc {

/// Facts for those of ALE's signature predicates that a grammar's Prolog calls but does not define.
[[nodiscard]] std::vector<Term> signature_facts(const Signature& signature,
                                                const std::vector<Term>& prolog,
                                                const std::vector<Term>& declarations);

}  // namespace hpsgc
