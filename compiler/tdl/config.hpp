#pragma once

#include <map>
#include <string>
#include <vector>

#include "support/diagnostics.hpp"
#include "tdl/syntax.hpp"

namespace hpsgc::tdl {

struct Files;

/// The settings of ACE's `config.tdl`.
struct Config {
    struct Word {
        std::string text;
        Span span;
    };

    /// A file of TDL that the configuration itself includes.
    struct Inclusion {
        Word name;
        bool is_instance = false;
        std::string status;
    };

    FileId file{};
    std::map<std::string, std::vector<Word>> values = {};
    std::vector<Inclusion> inclusions = {};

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
[[nodiscard]] Config read_config(FileId file, const Files& files);

}  // namespace hpsgc::tdl
