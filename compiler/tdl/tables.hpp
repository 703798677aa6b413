#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "grammar/grammar.hpp"
#include "tdl/config.hpp"
#include "tdl/files.hpp"

// The parts of a grammar that are not feature structures.

namespace hpsgc::tdl {

/// The ways in which the rule changes a spelling, with its letter sets looked up.
[[nodiscard]] std::vector<Spelling> spellings_of(const Affix& affix,
                                                 const std::vector<LetterSet>& sets);

/// Adds each line of `irregular-forms` to the rule that it names.
void add_irregular_forms(const Config& config, const Files& files, std::vector<WordRule>& rules);

/// From the REPP files that `preprocessor` and `preprocessor-modules` name.
[[nodiscard]] Tokenizer read_tokenizer(const Config& config, const Files& files);

/// From the file that `variable-property-mapping` names, if there is one.
[[nodiscard]] std::optional<std::vector<PropertyMap>> read_property_maps(
    const Config& config, const Files& files, const Signature& signature);

}  // namespace hpsgc::tdl
