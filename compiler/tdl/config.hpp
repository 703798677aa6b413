#pragma once

#include <map>
#include <string>
#include <vector>

#include "support/diagnostics.hpp"
#include "tdl/syntax.hpp"

namespace hpsgc::tdl {

/// The settings of ACE's `config.tdl`.
struct Config {
    struct Word {
        std::string text;
        Span span;
    };

    FileId file{};
    std::map<std::string, std::vector<Word>> values;

    /// None, if the key is not set.
    [[nodiscard]] const std::vector<Word>& operator[](const std::string& key) const;
    /// The first word, in lower case.
    [[nodiscard]] std::string name(const std::string& key, const std::string& otherwise) const;
    /// Its features may have blanks or dots between them.
    [[nodiscard]] std::vector<std::string> path(const std::string& key,
                                                const std::string& otherwise) const;
    [[nodiscard]] bool is_on(const std::string& key) const;
    [[nodiscard]] ListTypes list_types() const;
};

/// Warns of each setting that would change what ACE finds, and has no effect here.
[[nodiscard]] Config read_config(FileId file, const Sources& sources, Diagnostics& diagnostics);

}  // namespace hpsgc::tdl
